#!/usr/bin/env bash
# Saved games, daily puzzles and codes, through the real program.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

test_a_killed_game_continues() {
    # shellcheck disable=SC2016
    tmux_start 80x24 bash -c 'echo $$ >pid; exec "$@"' - "$PEBBLES" "1 2 3/4 5 6/0 7 8"
    wait_for "moves 0"
    press Down Down Left
    wait_for "moves 3"
    press u
    wait_for "moves 2"
    kill -9 "$(<pid)"
    wait_for_exit 137

    tmux_start 80x24 "$PEBBLES"
    wait_for Continue
    press Enter
    wait_for "where you left it"
    wait_for "moves 2"
    press C-r
    wait_for "moves 3"
    press u u u Left Left
    wait_for "best 2"
    press q
    wait_for_exit 0

    tmux_start 80x24 "$PEBBLES" 3x3:1,2,3,4,5,6,0,7,8
    wait_for "best 2"
}

# opens_at MOVES PUZZLE...: then makes some moves if the game is new, and quits.
opens_at() {
    local moves=$1
    shift
    tmux_start 80x24 "$PEBBLES" "$@"
    wait_for "moves $moves"
    if ((moves == 0)); then
        press Left Right Left
        wait_for_match "moves [1-3]"
    fi
    press q
    wait_for_exit 0
}

test_a_puzzle_that_is_opened_again_goes_on() {
    opens_at 0 fifteen
    opens_at 3 fifteen

    # The same tray, as a family, is another puzzle; so is another seed, goal or number of holes.
    opens_at 0 grid:4x4 --seed 1
    opens_at 0 grid:4x4 --seed 2
    opens_at 0 grid:4x4 --holes 2
    opens_at 0 grid:4x4 --goal "2 1 3 4/5 6 7 8/9 10 11 12/13 14 15 0"
    opens_at 0 grid:4x3
    for puzzle in grid:4x3 "grid:4x4 --seed 1" "grid:4x4 --holes 2"; do
        # shellcheck disable=SC2086
        tmux_start 80x24 "$PEBBLES" $puzzle
        wait_for "where you left it"
    done
}

test_a_code_stands_for_its_puzzle() {
    "$PEBBLES" export daily:2031-02-28 >daily.json
    "$PEBBLES" export daily.json --to code >code.txt
    "$PEBBLES" export "$(<code.txt)" >typed.json
    "$PEBBLES" export code.txt >read.json
    assert_same_file typed.json daily.json
    assert_same_file read.json daily.json

    run "$PEBBLES" check daily
    assert_status 0
    run "$PEBBLES" check "$(<code.txt)7"
    assert_status 2
}

test_a_daily_result_is_printed_after_quitting() {
    tmux_start 80x24 "$PEBBLES" --ascii daily:2001-01-01
    wait_for "moves 0"
    press Left Up Up Left Down Right Right Up Left Left
    wait_for "printed when you quit"
    press q
    wait_for_exit 0
    assert_equal "$(tmux_state alternate_on)" 0
    wait_for_match '^Pebbles 2001-01-01: \*{3} 10 moves in [0-9:]+$'
}

run_tests "$@"
