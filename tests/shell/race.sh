#!/bin/bash
# The race in a real terminal, and its export from the command line.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

reports_any_motion() {
    [[ $(tmux_state mouse_all_flag)$(tmux_state mouse_any_flag) == "$1" ]]
}

turn_controls_on() {
    mkdir -p "$SCRATCH/home/.config/pebbles"
    cp "$SOURCE_DIR/tests/stored/race-controls-1.json" \
        "$SCRATCH/home/.config/pebbles/race.json"
}

race_with_hover() {
    turn_controls_on
    # shellcheck disable=SC2016
    tmux_start 80x24 bash -c 'echo $$ >pid; exec "$@"' - "$PEBBLES" race
    wait_for "Race: grid:4x4"
    wait_until reports_any_motion 11
}

test_motion_is_reported_only_to_the_race() {
    race_with_hover
    press '?'
    wait_until reports_any_motion 01
    press Escape
    wait_until reports_any_motion 11
    press C-l q
    wait_for_exit 0
    wait_until reports_any_motion 00
}

test_hovering_slides_and_is_off_while_suspended() {
    turn_controls_on
    tmux_start 80x24 bash --norc -i
    type_text "$(printf %q "$PEBBLES") race grid:2x2"$'\n'
    wait_for "Race: grid:2x2"
    press C-z
    wait_for Stopped
    wait_until reports_any_motion 00

    type_text $'fg\n'
    wait_until reports_any_motion 11
    press Space
    wait_for READY
    for place in "15 6" "35 6" "35 14" "15 14" "15 6" "35 6" "35 14" "15 14"; do
        type_text "$(mouse_report 35 "${place% *}" "${place#* }" M)"
    done
    wait_for_match 'RACING|SOLVED'
    press Escape
    wait_for_match 'DNF|SOLVED'
}

test_a_signal_ends_the_reports_and_keeps_a_dnf() {
    race_with_hover
    press Space a d
    wait_for RACING
    kill -TERM "$(<pid)"
    wait_for_exit 143
    wait_until reports_any_motion 00
    run "$PEBBLES" race --csv
    assert_matches stdout '^grid:4x4,1,1,[-0-9]+T[0-9:]+Z,DNF,,[12],'
}

test_the_export_of_one_board() {
    mkdir -p "$SCRATCH/home/.local/share/pebbles/races"
    cp "$SOURCE_DIR/tests/stored/race-1.jsonl" \
        "$SCRATCH/home/.local/share/pebbles/races/grid-2x2-1.jsonl"
    run "$PEBBLES" race grid:2x2 --csv
    assert_status 0
    assert_matches stdout '^grid:2x2,1,1,.*,solved,'
    run "$PEBBLES" race grid:3x3 --csv
    assert_equal "$(wc -l <stdout | tr -d ' ')" 1
}

test_a_level_is_refused() {
    run "$PEBBLES" race loyd
    assert_status 2
    assert_contains stderr "a race needs a family"
}

test_a_file_called_race_still_opens() {
    echo "1 2 3/4 5 6/8 7 0" >race
    tmux_start 80x24 "$PEBBLES" race
    wait_for UNREACHABLE
}

run_tests "$@"
