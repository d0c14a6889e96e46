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

# The packs have proofs that take seconds, and classics.sh checks them.
test_the_campaign_and_the_lessons_have_no_warning() {
    local folders=("$SOURCE_DIR"/puzzles/{[0-9]*,extras,lessons})
    expect 0 '' --strict --time-limit inf "${folders[@]}"
    assert_equal "$(grep -c '' stdout)" "$(find "${folders[@]}" -name '*.json' | grep -c '')"
    grep '"verdict": "reachable"' stdout >reachable
    assert_lacks reachable '"par": null'
    assert_lacks reachable '"optimal": false'

    # No level of the campaign repeats another, or grants a tool that makes no difference.
    grep '/puzzles/[0-9]' reachable >campaign
    assert_contains campaign '"no_difference"'
    assert_lacks campaign '"repeated": true'
    assert_lacks campaign '"tools": ["'
}

test_figures() {
    expect 0 '' eight
    assert_contains stdout '{"file": "eight", "result": "valid", "valid": true, "errors": [], "warnings": [], "verdict": "reachable", "par": 14, "length": 14, "lower_bound": 14, "optimal": true, "boards": "181440", "difficulty": {"points": 14, "name": "medium"}, "quality": '
    run "$PEBBLES" validate eight odd-one
    assert_contains stdout 'Shortest plan 14 moves; 181,440 boards; difficulty 14, medium.'
    assert_contains stdout 'Unreachable on purpose'
    assert_contains stdout '2 levels: 2 valid; 0 warnings.'
}

test_a_large_count_of_solutions_has_commas() {
    echo '{"graph": "grid:8x8", "start": {"0": 1}, "goal": {"63": 1}}' >a.json
    run "$PEBBLES" validate a.json
    assert_contains stdout 'There are 3,432 shortest solutions.'
}

test_quality() {
    # The short cut is one-way into a dead end, and pebble 2 is only a bystander.
    echo '{"graph": {"vertices": ["a", "b", "c", "d", "e", "f"], "edges": [["a", "b"], ["b", "d"],
        ["a", "c"], ["c", "d"], {"from": "a", "to": "e", "one_way": true}]}, "tools": {"swap": {"at": ["e", "d"]}},
        "start": [1, 0, 0, 0, 0, 2], "goal": [0, 0, 0, 1, 0, 2]}' >a.json
    expect 0 needless_tools a.json
    assert_contains stdout '"quality": {"shortest_solutions": 2, "first_moves": {"count": 3, "losing": 1, "unknown": 0, "losing_share": 0.3333}, "greedy_wins": true, "no_difference": {"edges": [["a", "b"], ["a", "c"], ["a", "e"], ["b", "d"], ["c", "d"]], "tools": ["swap"], "pebbles": [{"label": "2", "vertex": "f"}]}, "unknown_difference": {"edges": [], "tools": [], "pebbles": []}}'
    run "$PEBBLES" validate a.json
    tr -s ' \n' ' ' <stdout >words
    assert_contains words 'There are 2 shortest solutions. Of 3 first moves, counting uses of a tool, 1 loses (33%). A greedy player wins.'
    assert_contains words 'the tool swap; the pebble 2.'

    expect 0 '' eight --search-limit 1
    assert_contains stdout '"shortest_solutions": null'
    assert_contains stdout '"greedy_wins": null'
    run "$PEBBLES" validate eight --search-limit 1
    assert_contains stdout 'The number of shortest solutions is unknown.'
}

test_a_stored_solution_is_replayed() {
    level a.json '"par": 2, "solution": "0 -> 1, 1 -> 2"'
    expect 0 '' a.json
    level a.json '"solution": "0 -> 1, 0 -> 1"'
    expect 1 bad_solution a.json
    assert_matches stdout 'Move 2.* is illegal'
    level a.json '"solution": "0 -> 1"'
    expect 1 bad_solution a.json
    assert_contains stdout 'does not win'
    level a.json '"solution": "0 ->"'
    expect 1 bad_solution a.json
    level a.json '"par": 2, "solution": "0 -> 1, 1 -> 0, 0 -> 1, 1 -> 2"'
    expect 0 long_solution a.json
    assert_contains stdout 'takes 4 moves, but the par is 2'
}

test_lines_are_sorted_and_put_in_a_pack_without_repeats() {
    {
        "$PEBBLES" generate grid:3x2 --moves 12 --seed 1
        echo '123/456/708'
        echo
        echo '123/450/786'
        echo '{"graph":'
        echo '213/456/780'
        "$PEBBLES" generate grid:3x2 --moves 5 --seed 1
    } >lines
    expect 2 'unreadable unreachable' - --sort --into mine <lines
    assert_equal "$(cut -d '"' -f 4 stdout | xargs)" '-:2 -:4 -:7 -:1 -:5 -:6'
    assert_equal "$(grep -c '"repeated": true, "same_as": "-:2"' stdout)" 1
    assert_equal "$(echo mine/*)" 'mine/01-level-1.json mine/02-level-2.json mine/03-level-3.json'

    level 7-short.json
    expect 0 '' 7-short.json --into mine
    assert_contains mine/04-short.json '"par": 2'
    "$PEBBLES" pack make mine >mine.json
    expect 0 '' mine.json --strict
    assert_equal "$(grep -o '"par": [0-9]*' stdout | cut -d ' ' -f 2 | xargs)" '1 5 12 2'
    expect 0 '' mine.json/short crane --into other
    assert_equal "$(echo other/*)" 'other/01-short.json other/02-crane.json'

    run "$PEBBLES" validate eight --into mine.json
    assert_status 2
    assert_contains stderr 'not a folder'
}

test_a_pack_gets_each_level_once() {
    level wrong.json '"par": 9'
    level right.json '"title": "Lane"'
    expect 1 wrong_par wrong.json right.json --into mine
    assert_equal "$(echo mine/*)" mine/01-right.json

    echo '{"graph": "path:3", "start": [0, 0, 1], "goal": [1, 0, 0]}' >mirror.json
    echo '{"title": "Lane", "graph": "path:2", "start": [1, 0], "goal": [0, 1]}' >new.json
    run "$PEBBLES" validate mirror.json new.json --into mine
    assert_contains stdout 'Added 1 level to mine, and left out 1 that it has already.'
    assert_equal "$(echo mine/*)" 'mine/01-right.json mine/02-new.json'
    assert_contains mine/02-new.json '"title": "Lane 2"'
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

test_levels_from_one_sketch_get_different_titles() {
    printf 'Title: Kite\nStart:\n1 2 3\n4 5 .\n\nGoal:\n1 2 3\n4 5 .\n' >sketch.txt
    "$PEBBLES" generate sketch.txt --moves 4-9 --count 2 --seed 1 >lines
    run "$PEBBLES" validate lines --into mine
    assert_contains mine/02-level-2.json '"title": "Kite 2"'
}

run_tests "$@"
