#!/bin/bash
# What the commands say about goals in which only some pebbles matter.
. "$(dirname "$0")/../lib.sh"

# partial GRAPH START GOAL [MORE]: writes puzzle.json.
partial() {
    echo "{\"graph\": $1, \"start\": $2, \"goal\": $3, \"partial_goal\": true${4:+, $4}}" >puzzle.json
}

test_a_reachable_goal_says_nothing_of_how_it_was_filled_in() {
    partial '"grid:3x3"' '[2, 1, 3, 4, 5, 6, 7, 8, 0]' '{"0": 1, "1": 2}'
    run "$PEBBLES" check puzzle.json
    assert_status 0
    assert_contains stdout 'The 2 pebbles that matter can both get home.'
    run "$PEBBLES" check --json puzzle.json
    assert_contains stdout '"grounds": "partial", "searched": 0, "case": "wilson"'
}

test_the_reason_names_the_pebble_that_cannot_get_there() {
    partial '"path:5"' '["red", "blue", "green", 0, 0]' '{"4": "red"}'
    run "$PEBBLES" check --json puzzle.json
    assert_status 1
    assert_contains stdout '"kind": "corridor", "text": "Pebble red cannot get to vertex 4.'
    assert_contains stdout '"vertices": [0]}'
    run "$PEBBLES" explain puzzle.json
    assert_status 1
    assert_contains stdout 'The pebbles that matter'
}

test_the_reason_leaves_out_pebbles_that_are_not_to_blame() {
    partial '"path:7"' '[1, 2, 3, 4, 0, 0, 0]' '{"1": 2, "3": 1, "6": 4}'
    run "$PEBBLES" check --json puzzle.json
    assert_contains stdout '"kind": "together", "text": "Pebbles 2 and 1 cannot both get home.'
}

test_repairs_change_no_more_than_the_goal_needs() {
    partial '"path:5"' '["red", "blue", "green", 0, 0]' '{"4": "red"}'
    run "$PEBBLES" check --json --repairs puzzle.json
    assert_contains stdout '"swaps": {"status": "found", "steps": [[0, 2]], "minimal": true'
    assert_contains stdout '"edge": {"status": "found"'
    partial '"path:5"' '["blue", "red", "green", 0, 0]' '{"0": "red"}'
    run "$PEBBLES" check --json --repairs puzzle.json
    assert_contains stdout '"removal": {"status": "found", "steps": [[0, null]], "minimal": true'
}

test_a_large_tray_gets_a_plan_that_verifies() {
    partial '"grid:30x30"' "[$(seq -s, 899), 0]" '{"899": 1}'
    "$PEBBLES" solve puzzle.json >plan
    run "$PEBBLES" verify puzzle.json plan
    assert_status 0
}

test_pictures_mark_open_places_and_leave_out_the_filling() {
    partial '"grid:2x2"' '["red", "blue", "green", 0]' '{"3": "red"}'
    local command
    for command in 'show --width 80' 'export --to svg' 'export --to tikz'; do
        # shellcheck disable=SC2086 # a command and its flags
        "$PEBBLES" $command puzzle.json >picture
        assert_equal "$(grep -v 'anything\|xml' picture | grep -o '?' | wc -l)" 3
    done
}

run_tests "$@"
