#!/bin/bash
. "$(dirname "$0")/../lib.sh"

# level FILE [KEYS]: one that takes two moves.
level() {
    echo "{${2:+$2, }"'"graph": "path:3", "start": [1, 0, 0], "goal": [0, 0, 1]}' >"$1"
}

# expect STATUS CODES ARGUMENT...
expect() {
    run "$PEBBLES" validate --json "${@:3}"
    assert_status "$1"
    assert_equal "$(grep -o '"code": "[a-z_]*' stdout | cut -d '"' -f 4 | xargs)" "$2"
}

test_the_shipped_pack_has_no_warning() {
    expect 0 '' --strict --time-limit inf "$SOURCE_DIR/puzzles"
    assert_equal "$(grep -c '' stdout)" "$(find "$SOURCE_DIR/puzzles/" -name '*.json' | grep -c '')"
    grep '"verdict": "reachable"' stdout >reachable
    assert_lacks reachable '"par": null'
    assert_lacks reachable '"optimal": false'
}

test_figures() {
    expect 0 '' eight
    assert_equal "$(cat stdout)" '{"file": "eight", "result": "valid", "valid": true, "errors": [], "warnings": [], "verdict": "reachable", "par": 14, "length": 14, "lower_bound": 14, "optimal": true, "boards": "181440", "difficulty": {"points": 14, "name": "medium"}}'
    run "$PEBBLES" validate eight odd-one
    assert_contains stdout 'Shortest plan 14 moves; 181,440 boards; difficulty 14, medium.'
    assert_contains stdout 'Unreachable on purpose'
    assert_contains stdout '2 levels: 2 valid; 0 warnings.'
}

test_errors() {
    expect 1 unreachable '2 1/3 0'
    expect 1 already_solved '1 2/3 0'
    level a.json '"unreachable": true'
    expect 1 reachable a.json
    for par in 0 1 3; do
        level a.json "\"par\": $par"
        expect 1 wrong_par - <a.json
        assert_contains stdout 'the shortest plan has 2 moves'
    done
    expect 1 wrong_par \
        '{"graph": "path:3", "start": [2, 1, 0], "goal": [1, 2, 0], "unreachable": true, "par": 2}'
}

# The start is the goal turned half round: its pebbles are 112 steps from home in all.
far_level() {
    echo "{\"graph\": \"grid:5x5\", \"par\": $1, \"start\": [0, $(seq -s , 24 -1 1)]," \
        "\"goal\": [$(seq -s , 24), 0]}" >far.json
}

test_a_par_that_is_not_settled_is_neither_passed_nor_refuted() {
    far_level 152
    expect 3 unproved_par far.json --time-limit 0.05
    assert_contains stdout '"result": "undecided", "valid": false'
    assert_contains stdout '"optimal": false'
    expect 1 unproved_par far.json --time-limit 0.05 --strict
    expect 1 'already_solved unproved_par' '1 2/3 0' far.json --time-limit 0.05
}

test_a_bound_refutes_a_par() {
    far_level 10
    expect 1 wrong_par far.json --time-limit 0.05
    assert_contains stdout 'every plan has at least'
}

test_warnings_fail_only_when_strict() {
    level a.json '"titel": "x"'
    expect 0 unknown_key a.json
    expect 1 unknown_key a.json --strict
    level a.json "\"\$schema\": \"puzzle.schema.json\""
    expect 0 '' a.json --strict
    expect 0 shuffled cycle:5
    expect 0 'shuffled too_large' grid:30x1
    expect 0 stuck_pebbles \
        '{"graph": {"vertices": 4, "edges": [[0, 1], [2, 3]]}, "start": [1, 0, 7, 8], "goal": [0, 1, 7, 8]}'
    assert_matches stdout '2 pebbles can never move.*7.*8'
}

# placed POSITION: of a vertex beside one at (0, 0).
placed() {
    echo '{"graph": {"vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b"'"$1"'},
        {"id": "c", "x": 5, "y": 0}], "edges": [["a", "b"], ["b", "c"]]},
        "start": [1, 0, 0], "goal": [0, 0, 1]}'
}

test_positions() {
    expect 0 '' "$(placed ', "x": 1, "y": 0')"
    expect 0 overlap "$(placed ', "x": 0, "y": 0')"
    expect 0 overlap "$(placed ', "x": 0.01, "y": 0')"
    assert_contains stdout '\"a\" and \"b\"'
    expect 0 reader "$(placed '')"
}

test_every_file_is_reported_and_the_worst_wins() {
    mkdir -p pack/deep pack/.hidden empty
    level pack/10.json
    level pack/2.json '"par": 9'
    echo '{"graph": 1,}' | tee pack/deep/broken.json pack/notes.txt >pack/.hidden/a.json
    ln -s .. pack/deep/loop
    expect 2 'wrong_par unreadable unreadable unreadable' pack/ missing.json empty eight
    assert_equal "$(cut -d '"' -f 4 stdout | xargs)" \
        'pack/2.json pack/10.json pack/deep/broken.json missing.json empty eight'
}

test_a_name_cannot_steer_the_terminal() {
    mkdir pack
    level $'pack/a\e[31m.json'
    run "$PEBBLES" validate pack
    assert_status 0
    assert_lacks stdout $'\e'
}

test_usage() {
    run "$PEBBLES" validate
    assert_status 2
    run "$PEBBLES" validate eight --time-limit soon
    assert_status 2
    assert_contains stderr 'number of seconds'
}

run_tests "$@"
