# shellcheck shell=bash
# For tests that drive the real program in a real terminal. Source it after lib.sh:
#
#     test_help() {
#         tmux_start 80x24 "$PEBBLES" loyd
#         wait_for UNREACHABLE
#         press '?'
#         wait_for undo
#         press Escape q
#         wait_for_exit 0
#     }
#
# Each test has a tmux server of its own, which ends with the test. Columns and rows count from 0.

WAIT_SECONDS=${WAIT_SECONDS:-20}

tmux_do() {
    tmux -u -f /dev/null -S "$SCRATCH/tmux-$tmux_count" "$@"
}

# Closes the terminal, which hangs up on whatever runs in it.
tmux_stop() {
    tmux_do kill-server 2>/dev/null || true
}

# tmux_start WIDTHxHEIGHT [NAME=VALUE...] COMMAND...
# The terminal outlives the command. It replaces one that the test started before.
tmux_start() {
    local size=$1
    shift
    need_command tmux
    [[ -z ${tmux_count-} ]] || tmux_stop
    tmux_count=$((${tmux_count-0} + 1))
    trap tmux_stop EXIT

    rm -f "$SCRATCH/exit-status"
    cat >"$SCRATCH/tmux-command" <<END
trap : INT QUIT
ulimit -c 0
env TERM=screen-256color $(printf '%q ' "$@")
echo \$? >$(printf %q "$SCRATCH/exit-status")
exec cat >/dev/null
END
    tmux_do new-session -d -x "${size%x*}" -y "${size#*x}" -c "$PWD" bash "$SCRATCH/tmux-command"
}

# Saves the screen in $SCRATCH/screen. With -e, escape codes give its colours.
# shellcheck disable=SC2120
capture() {
    tmux_do capture-pane -p "$@" >"$SCRATCH/screen"
}

# Prints a tmux format variable, such as alternate_on.
tmux_state() {
    tmux_do display-message -p "#{$1}"
}

# Repeats a command until it succeeds.
wait_until() {
    local deadline=$((SECONDS + WAIT_SECONDS))
    until "$@"; do
        if ((SECONDS > deadline)); then
            capture || true
            fail "gave up waiting for: $*"$'\n'"$(cat "$SCRATCH/screen")"
        fi
        sleep 0.02
    done
}

screen_has() {
    capture && grep -qF -- "$1" "$SCRATCH/screen"
}

screen_lacks() {
    capture && ! grep -qF -- "$1" "$SCRATCH/screen"
}

screen_matches() {
    capture && grep -qE -- "$1" "$SCRATCH/screen"
}

# These three leave the screen that they waited for in $SCRATCH/screen.
wait_for() {
    wait_until screen_has "$1"

    # A frame arrives in several writes, so the first match may have caught half of one.
    cp "$SCRATCH/screen" "$SCRATCH/first-match"
    sleep 0.02
    screen_has "$1" || mv "$SCRATCH/first-match" "$SCRATCH/screen"
}

wait_for_no() {
    wait_until screen_lacks "$1"
}

wait_for_match() {
    wait_until screen_matches "$1"
}

# wait_for_exit STATUS
wait_for_exit() {
    wait_until test -s "$SCRATCH/exit-status"
    assert_equal "$(<"$SCRATCH/exit-status")" "$1"
}

# Takes tmux's key names: Left, Enter, Escape, Tab, BTab, Space, BSpace, C-z, S-Up, a.
# A key that came right after Escape would be that key with Alt, so there is a pause.
press() {
    local key keys=()
    for key; do
        keys+=("$key")
        if [[ $key == Escape ]]; then
            tmux_do send-keys -- "${keys[@]}"
            keys=()
            sleep 0.2
        fi
    done
    ((${#keys[@]} == 0)) || tmux_do send-keys -- "${keys[@]}"
}

type_text() {
    tmux_do send-keys -l -- "${1/%;/\\;}"
}

# resize WIDTHxHEIGHT
resize() {
    tmux_do resize-window -x "${1%x*}" -y "${1#*x}"
}

# mouse_report CODE COLUMN ROW M|m, where m is a release
mouse_report() {
    printf '\033[<%d;%d;%d%s' "$1" $(($2 + 1)) $(($3 + 1)) "$4"
}

# click COLUMN ROW
click() {
    type_text "$(mouse_report 0 "$1" "$2" M)$(mouse_report 0 "$1" "$2" m)"
}

right_click() {
    type_text "$(mouse_report 2 "$1" "$2" M)$(mouse_report 2 "$1" "$2" m)"
}

# drag COLUMN ROW TO_COLUMN TO_ROW
drag() {
    type_text "$(mouse_report 0 "$1" "$2" M)$(mouse_report 32 "$3" "$4" M)"
    type_text "$(mouse_report 0 "$3" "$4" m)"
}

# wheel up|down COLUMN ROW
wheel() {
    local -A codes=([up]=64 [down]=65)
    type_text "$(mouse_report "${codes[$1]}" "$2" "$3" M)"
}

# Waits for a text, and sets $column and $row to the middle of its first appearance.
locate() {
    local line before
    wait_for "$1"
    row=0
    while IFS= read -r line && [[ $line != *"$1"* ]]; do
        row=$((row + 1))
    done <"$SCRATCH/screen"
    before=${line%%"$1"*}
    column=$(($(wc -L <<<"$before") + ${#1} / 2))
}

click_on() {
    locate "$1"
    click "$column" "$row"
}
