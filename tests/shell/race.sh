#!/bin/bash
# The race in a real terminal, and its export from the command line.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

reports_any_motion() {
    [[ $(tmux_state mouse_all_flag)$(tmux_state mouse_any_flag) == "$1" ]]
}

race_with_hover() {
    mkdir -p "${XDG_CONFIG_HOME:-$HOME/.config}/pebbles"
    cp "$SOURCE_DIR/tests/stored/race-controls-1.json" "${XDG_CONFIG_HOME:-$HOME/.config}/pebbles/race.json"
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
    mkdir -p "${XDG_DATA_HOME:-$HOME/.local/share}/pebbles/races"
    cp "$SOURCE_DIR/tests/stored/race-1.jsonl" \
        "${XDG_DATA_HOME:-$HOME/.local/share}/pebbles/races/grid-2x2-1.jsonl"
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

run_tests "$@"
