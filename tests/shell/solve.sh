#!/bin/bash
# solve and verify, as a user or a script meets them.
. "$(dirname "$0")/../lib.sh"
. "$SOURCE_DIR/tests/tmux.sh"

readonly EASY="1 2 3/4 0 6/7 5 8" HARDEST="8 6 7/2 5 4/3 0 1"
readonly SWAPPED="1 2 3 4/5 6 7 8/9 10 11 12/13 15 14 0"

write_siding() {
    printf '%s\n' "type octile" "height 2" "width 3" map ... @.@ >siding.map
    printf 'version 1\n0\tsiding.map\t3\t2\t0\t0\t2\t0\t2\n0\tsiding.map\t3\t2\t2\t0\t0\t0\t2\n' >siding.scen
}

# verdict STATUS TEXT ARGUMENT...
verdict() {
    run "$PEBBLES" verify "${@:3}"
    assert_status "$1"
    cat stdout stderr >both
    assert_contains both "$2"
}

# The length of the plan that the last command printed as JSON.
printed_length() {
    grep -o '"length": [0-9]*' stdout | cut -d ' ' -f 2
}

test_improve_uses_up_its_seconds_and_succeeds() {
    run "$PEBBLES" solve grid:7x7 --seed 1 --json --improve 0.2
    assert_status 0
    assert_empty stderr
    cp stdout plan
    verdict 0 "$(printed_length) moves" grid:7x7 --seed 1 plan
}

test_improve_stops_at_a_proof_and_at_a_lower_time_limit() {
    run "$PEBBLES" solve "$HARDEST" --improve 1000 --json
    assert_status 0
    assert_contains stdout '"length": 31, "optimal": true'
    run "$PEBBLES" solve grid:6x6 --seed 1 --improve 1000 --time-limit 0.1 --json
    assert_status 3
    assert_contains stdout '"stopped": "time"'
}

test_improve_refuses_what_it_cannot_do() {
    run "$PEBBLES" solve "$EASY" --improve soon
    assert_status 2
    assert_contains stderr "--improve needs a number of seconds"
    run "$PEBBLES" solve "$EASY" --improve 1 --optimal
    assert_status 2
    assert_contains stderr "not both"
    run "$PEBBLES" solve grid:5x5 --seed 1 --metric lines --improve 0.01
    assert_status 0
    assert_contains stderr "--improve shortens only plain slides"
}

test_the_json_is_as_promised() {
    run "$PEBBLES" solve "$EASY" --optimal --json
    assert_status 0
    assert_empty stderr
    assert_equal "$(cat stdout)" \
        '{"verdict": "reachable", "length": 2, "optimal": true, "moves": [[7, 4], [8, 7]], "lower_bound": 2, "read_as": "board"}'
}

test_the_text_names_tiles_and_ways() {
    run "$PEBBLES" solve "1 2 3/4 5 6/0 7 8" --optimal
    assert_matches stdout '^# 2 moves, which is optimal'
    assert_matches stdout '^L2$'
    run "$PEBBLES" solve "$EASY" --optimal --long
    assert_matches stdout '^2\. slide 8 from 8 to 7$'
}

test_verify_reads_all_that_solve_prints() {
    for puzzle in grid:4x3 petersen theta0 cycle:6 "$HARDEST" "1 2/3 0"; do
        for spelling in --json --long --optimal; do
            "$PEBBLES" solve "$puzzle" "$spelling" >plan
            verdict 0 "VALID" "$puzzle" plan
            verdict 0 '"valid": true' "$puzzle" - --json <plan
        done
    done
}

test_a_shuffle_needs_its_seed() {
    "$PEBBLES" solve grid:3x3 --seed 5 >plan
    assert_contains plan "--seed 5"
    verdict 1 "NOT VALID" grid:3x3 plan --seed 6
    grep -v '^#' plan >bare
    verdict 2 "give the --seed" grid:3x3 bare
    verdict 0 "VALID" grid:3x3 bare --seed 5
}

test_an_unreachable_goal_gets_the_reason() {
    run "$PEBBLES" solve "$SWAPPED" --optimal
    assert_status 1
    assert_contains stdout "UNREACHABLE: Pebbles 14 and 15"
    cp stdout plan
    verdict 1 "misses the goal" "$SWAPPED" plan

    run "$PEBBLES" solve "$SWAPPED" --json
    assert_status 1
    assert_contains stdout '{"verdict": "unreachable", "reason": {"kind": "parity"'
    cp stdout plan
    verdict 1 "misses the goal" "$SWAPPED" plan
}

test_verify_names_the_first_illegal_move() {
    printf '# a plan\nU\n\nU\n' >plan
    verdict 1 "Move 2, on line 4, is illegal: U slides a tile up, but there is none below" "$EASY" plan
    verdict 1 '"length": 1, "illegal_move": 2, "reason": {"kind": "no_pebble"' "$EASY" plan --json
    verdict 1 "after 1 legal move, 1 pebble is out of place" "$EASY" U
    verdict 0 "in 2 moves" "$EASY" "5 8"
    verdict 1 "use --letters hole" "$EASY" dr
    verdict 0 "in 2 moves" "$EASY" dr --letters hole
    verdict 2 "neither a file nor moves" "$EASY" plan.txt
    verdict 2 "cannot both come from standard input" - -
}

test_a_search_that_stops_gives_its_best() {
    run "$PEBBLES" solve grid:5x5 --seed 1 --optimal --time-limit 0.3 --json
    assert_status 3
    assert_matches stdout '"optimal": false, .*"lower_bound": [1-9][0-9]+, "stopped": "time"'
    assert_contains stderr "--time-limit of 0.3 s"
    assert_lacks stderr "Ctrl-C"
}

test_progress_shows_on_a_terminal_and_ctrl_c_keeps_the_plan() {
    need_command tmux
    # shellcheck disable=SC2016
    tmux_start 80x24 bash -c 'exec "$0" solve grid:5x5 --seed 1 --optimal >plan' "$PEBBLES"
    wait_for_match "[0-9]+ to [0-9]+ moves"
    press C-c
    wait_for_exit 3
    wait_for "interrupted; this is the best plan so far"
    assert_contains plan "The shortest plan has at least"
    verdict 0 "VALID" grid:5x5 plan
}

test_a_batch_keeps_in_step() {
    printf '%s\n' "$HARDEST" "$SWAPPED" "1 2/3" "$EASY" >boards
    run "$PEBBLES" solve --batch boards --optimal
    assert_status 2
    assert_equal "$(grep -oE '"length": [0-9a-z]+|"error": "line 3' stdout | tr '\n' ' ')" \
        '"length": 31 "length": null "error": "line 3 "length": 2 '
    sed -i 3d boards
    run "$PEBBLES" solve --batch boards
    assert_status 0
}

test_bad_usage() {
    for limit in 0 -1 soon 1,5 nan; do
        run "$PEBBLES" solve "$EASY" --time-limit="$limit"
        assert_status 2
        assert_contains stderr "--time-limit needs a number of seconds"
    done
    run "$PEBBLES" solve
    assert_status 2
    assert_contains stderr "needs a PUZZLE"
}

test_a_map_is_a_puzzle() {
    write_siding
    run "$PEBBLES" solve siding.map --scen siding.scen --agents 1 --optimal --json
    assert_contains stdout '"moves": [["0,0", "1,0"], ["1,0", "2,0"]]'
    "$PEBBLES" solve siding.map --scen siding.scen --optimal >plan
    verdict 0 "in 6 moves" siding.map plan --scen siding.scen
    "$PEBBLES" solve siding.map --holes 2 >plan
    verdict 0 "VALID" siding.map plan --holes 2
}

test_map_options_need_a_map() {
    write_siding
    verdict 2 "--agents needs a scenario" siding.map U --agents 1
    verdict 2 "--scen applies only to a MovingAI map" loyd U --scen siding.scen
    verdict 2 "--scen applies only to a MovingAI map" cube U --scen siding.scen
    verdict 2 "this looks like a scenario" siding.scen U
    verdict 2 "--holes applies only to a family" siding.map U --scen siding.scen --holes 2
    verdict 2 "--agents is 3, but the scenario has only 2" siding.map U --scen siding.scen --agents 3
}

test_the_manual_has_every_json_key() {
    {
        "$PEBBLES" solve grid:5x5 --optimal --time-limit 0.01 --json 2>stderr || true
        "$PEBBLES" verify "$EASY" UL --json
    } | grep -oE '"[a-z_]+":' | tr -d '":' >keys
    assert_contains keys stopped
    while read -r key; do
        assert_matches "$SOURCE_DIR/man/pebbles.6" "^\.It Li .*\b$key\b|^\.Li $key\b"
    done <keys
}

run_tests "$@"
