#!/bin/bash
# The terminal stays sound, whatever kind it is and however the game ends.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

# One Left solves it.
readonly BOARD='1 2 3/4 5 6/7 0 8'

# play [NAME=VALUE...] notes the game's process id, and the terminal's modes before it starts.
play() {
    # shellcheck disable=SC2016
    tmux_start 80x24 "$@" bash -c 'stty -g >modes; echo $$ >pid; exec "$@"' - "$PEBBLES" "$BOARD"
    wait_for REACHABLE
}

win() {
    press Left
    wait_for SOLVED
}

is_taken_over() {
    [[ $(tmux_state alternate_on)$(tmux_state mouse_sgr_flag)$(tmux_state cursor_flag) == 110 ]]
}

is_put_back() {
    [[ $(tmux_state alternate_on)$(tmux_state mouse_any_flag)$(tmux_state cursor_flag) == 001 ]] &&
        [[ $(stty -g <"$(tmux_state pane_tty)") == "$(<modes)" ]]
}

has_ended() {
    [[ $(ps -o stat= -p "$(<pid)") != *[RSDT]* ]]
}

colour_codes() {
    capture -e
    grep -oE $'\033''\[[0-9;]*m' screen | grep -E '[[;]([349]|10)[0-8][;m]' || true
}

test_quitting_puts_the_terminal_back() {
    play
    wait_until is_taken_over
    press q
    wait_for_exit 0
    wait_until is_put_back
}

test_ctrl_c_puts_the_terminal_back() {
    play
    press C-c
    wait_for_exit 130
    wait_until is_put_back
}

test_signals_put_the_terminal_back() {
    local signal
    for signal in TERM QUIT HUP; do
        play
        kill -s "$signal" "$(<pid)"
        wait_for_exit $((128 + $(kill -l "$signal")))
        wait_until is_put_back
    done
}

test_a_hang_up_ends_the_game() {
    need_command ps
    play
    tmux_stop
    wait_until has_ended
}

test_a_hang_up_ends_the_game_without_a_signal_too() {
    need_command ps
    need_command setsid
    play setsid --wait
    tmux_stop
    wait_until has_ended
}

test_ctrl_z_and_fg() {
    tmux_start 80x24 PS1='ready> ' PEBBLES="$PEBBLES" BOARD="$BOARD" bash --norc --noediting -i
    wait_for 'ready>'
    # shellcheck disable=SC2016
    type_text 'stty -g >modes; "$PEBBLES" "$BOARD"'$'\n'
    wait_for REACHABLE

    press C-z
    wait_for Stopped
    wait_until is_put_back

    resize 100x30
    type_text $'fg\n'
    wait_for REACHABLE
    wait_until is_taken_over
    win
    press C-c
    wait_until is_put_back
}

test_ctrl_l_repairs_the_screen() {
    play
    printf '\033[Hscribble' >"$(tmux_state pane_tty)"
    wait_for scribble
    press C-l
    wait_for REACHABLE
    assert_lacks screen scribble
}

write_count() {
    sed -n 's/^syscw: //p' "/proc/$(<pid)/io"
}

# A write for each cursor move would make dozens, and a terminal could show half a frame.
test_a_frame_goes_out_in_a_few_writes() {
    local before writes
    [[ -r /proc/self/io ]] || skip "the system does not count writes"
    play
    wait_for 'to go 1'
    wait_for quit
    printf '\033[2J' >"$(tmux_state pane_tty)"
    wait_for_no quit

    before=$(write_count)
    press C-l
    wait_for quit
    writes=$(($(write_count) - before))
    ((writes <= 15)) || fail "one screen took $writes writes"
}

looks_as_before() {
    capture && cmp -s screen before
}

test_a_box_over_wide_labels_leaves_no_trace() {
    tmux_start 80x24 LC_ALL=C.UTF-8 "$PEBBLES" '一 二 三/四 五 六/七 0 八' --goal '一 二 三/四 五 六/七 八 0'
    wait_for 'to go 1'
    wait_for quit
    cp screen before
    press '?'
    wait_for 'start again'
    press Escape
    wait_until looks_as_before
}

has_size() {
    [[ $(stty size <"$(tmux_state pane_tty)") == "${1#*x} ${1%x*}" ]]
}

test_any_size_is_survived() {
    local size
    play
    for size in 40x12 20x5 1x1 1x40 200x1 300x90 80x24; do
        resize "$size"
        wait_until has_size "$size"
    done
    win
}

test_no_key_is_dropped() {
    local keys=() i
    for ((i = 0; i < 150; i++)); do
        keys+=(Right Left)
    done
    play
    press "${keys[@]}"
    win
    assert_matches screen '\b301\b'
}

test_the_mouse_works_past_column_223() {
    tmux_start 700x24 "$PEBBLES" "$BOARD"
    wait_for REACHABLE
    click_on '  8  '
    ((column > 223)) || fail "the tile is at column $column"
    wait_for SOLVED
}

test_keys_come_from_the_terminal_when_the_puzzle_is_piped() {
    # shellcheck disable=SC2016
    tmux_start 80x24 bash -c 'echo "$2" | "$1" play -' - "$PEBBLES" "$BOARD"
    wait_for REACHABLE
    win
}

test_256_colours() {
    play
    colour_codes >codes
    assert_contains codes '48;5;75'
}

test_8_colours() {
    play TERM=screen
    colour_codes >codes
    assert_contains codes '[46m'
    assert_lacks codes ';5;'
}

test_direct_colour() {
    infocmp xterm-direct >/dev/null 2>&1 || skip "xterm-direct is not installed"
    play TERM=xterm-direct
    colour_codes >codes
    assert_contains codes '48;2;95;175;255'
}

test_no_colour_when_refused_or_missing() {
    local setting
    for setting in NO_COLOR=1 TERM=vt100; do
        play "$setting"
        colour_codes >codes
        assert_empty codes
        win
    done
}

test_ascii_outside_utf8() {
    play LC_ALL=C
    assert_equal "$(LC_ALL=C tr -d ' -~\n' <screen)" ''
    assert_lacks screen '??'
    win
}

test_ascii_on_the_linux_console() {
    play LC_ALL=C.UTF-8 TERM=linux
    assert_equal "$(LC_ALL=C tr -d ' -~\n' <screen)" ''
    win
}

test_a_page_is_ascii_on_the_linux_console_but_not_in_a_file() {
    tmux_start 80x60 TERM=linux "$PEBBLES" show "$BOARD"
    wait_for_exit 0
    wait_for REACHABLE
    assert_equal "$(LC_ALL=C tr -d ' -~\n' <screen)" ''

    TERM=linux "$PEBBLES" show "$BOARD" >page
    assert_contains page '✓'
}

style_of() {
    grep -oE "("$'\033''\[[0-9;]*m)+'"$1" screen | tail -n 1 | sed "s/$1\$//"
}

# Tiles this small have no room for a tick. 97 and 98 are home, and 99 is not.
test_home_is_marked_where_colour_cannot_be_underlined() {
    local type
    for type in linux putty; do
        infocmp $type >/dev/null 2>&1 || skip "$type is not installed"
        tmux_start 60x20 TERM=$type "$PEBBLES" "10x10:$(seq -s , 1 98),0,99"
        wait_for REACHABLE
        wait_for quit
        capture -e
        assert_equal "$(style_of 97)" "$(style_of 98)"
        [[ $(style_of 98) != "$(style_of 99)" ]] || fail "$type does not mark a tile as home"
    done
}

test_a_key_with_alt_does_not_leave_the_level() {
    play
    type_text $'\033\t\033b\033q'
    win
}

test_an_unusable_terminal_type_is_explained() {
    local type
    for type in nonesuch dumb ''; do
        tmux_start 200x24 TERM="$type" "$PEBBLES" "$BOARD"
        wait_for_exit 2
        wait_for 'set TERM'
        assert_contains screen "$type"
    done
}

run_tests "$@"
