#!/bin/bash
# pebbles explain.
. "$(dirname "$0")/../lib.sh"

test_the_status_is_the_verdict() {
    run "$PEBBLES" explain loyd --ascii
    assert_status 1
    assert_empty stderr
    assert_contains stdout "Pi = (14 15)"
    assert_contains stdout "With 1 swap, you can still win."
    run "$PEBBLES" explain theta0 --seed 1
    assert_status 0
    assert_contains stdout "120 arrangements"
    run "$PEBBLES" explain no-such-level
    assert_status 2
    assert_empty stdout
}

test_a_corridor_shows_both_counts_of_holes() {
    run "$PEBBLES" explain stranded
    assert_contains stdout "Holes needed: 2 + 2 = 4"
    assert_contains stdout "Holes here: 3"
}

# Two triangles and a corridor, as part 2, after a ring of three.
readonly TWO_PARTS='{"graph": {"vertices": 10, "edges": [[0, 1], [1, 2], [2, 0], [3, 4], [4, 5],
    [5, 3], [5, 6], [6, 7], [7, 8], [8, 9], [9, 7]]},
    "start": ["x", 0, 0, 1, 2, 0, "r\"d", 0, 4, 5], "goal": ["x", 0, 0, 1, 2, 0, "r\"d", 0, 4, 5]}'

test_json_is_that_of_check_with_the_tree_instance() {
    local line
    line=$("$PEBBLES" check - --json <<<"$TWO_PARTS")
    run "$PEBBLES" explain - --json <<<"$TWO_PARTS"
    assert_status 0
    assert_contains stdout "${line%\}}, "
    assert_contains stdout '"contraction": {"vertices": 5, "edges": [[0, 1], [0, 2], [2, 3], [3, 4]], "start": [0, 1, 2, 0, 3], "stands_for": {"1": [1, 2], "2": ["r\"d"], "3": [4, 5]}, "started_on": {"1": [3, 4], "2": [6], "3": [8, 9]}, "islands": [{"hub": 0, "leaf": 1}, {"hub": 3, "leaf": 4}], "board_vertices": [[5], [3, 4], [6], [7], [8, 9]], "classes": [[1], [2], [3]], "part": 2}}'
}

test_json_has_no_tree_where_yu_builds_none() {
    local puzzle
    for puzzle in "grid:3x3 --holes 2" "path:5 --holes 2" "islands:3,2,3 --holes 1" \
        "islands:3,2,3 --holes 4" topspin:6,4; do
        # shellcheck disable=SC2086
        run "$PEBBLES" explain $puzzle --seed 1 --json
        assert_contains stdout '"contractions": [], "contraction": null}'
    done
    run "$PEBBLES" explain loyd --json
    assert_status 1
}

test_any_part_can_be_explained() {
    run "$PEBBLES" explain - <<<"$TWO_PARTS"
    assert_contains stdout "Take part 2 of 2"
    assert_contains stdout "{B} stands for 1 2"
    run "$PEBBLES" explain - --part 1 <<<"$TWO_PARTS"
    assert_contains stdout "Yu builds no tree for a ring."
    run "$PEBBLES" explain - --part 1 --json <<<"$TWO_PARTS"
    assert_contains stdout '"contraction": null'
    run "$PEBBLES" explain - --part 3 <<<"$TWO_PARTS"
    assert_status 2
    assert_contains stderr "only 2 parts"
}

test_the_board_and_its_inverse_are_told_apart() {
    run "$PEBBLES" explain - --ascii <<<'{"graph": "complete:5", "start": [4, 1, 2, 3, 0], "goal": [1, 2, 3, 4, 0]}'
    assert_contains stdout "This board: (1 2 3 4)"
    assert_contains stdout "Left to do: Pi = (1 4 3 2)"
}

test_knights_never_slide() {
    local level
    for level in "$SOURCE_DIR"/puzzles/10-knights/*.json; do
        run "$PEBBLES" explain "$level"
        assert_contains stdout "by jumping"
        assert_equal "$(grep -ci slid stdout)" 0
    done
}

test_a_huge_board_gets_a_short_page() {
    local puzzle
    for puzzle in grid:150x150 cycle:20000 "path:20000 --holes 3" star:1000 \
        cycle:1000 wheel:500 complete:200 grid:31x31; do
        # shellcheck disable=SC2086
        run "$PEBBLES" explain $puzzle --seed 1
        assert_status 0
        assert_contains stdout "pictures are left"
        assert_equal "$(($(wc -c <stdout) < 5000))" 1
    done
}

test_boards_with_nothing_to_move() {
    run "$PEBBLES" explain - <<<'{"graph": {"vertices": 1, "edges": []}, "start": [0], "goal": [0]}'
    assert_status 0
    run "$PEBBLES" explain - <<<'{"graph": "path:2", "start": [1, 2], "goal": [2, 1]}'
    assert_status 1
    assert_contains stdout "Nothing can move."
}

run_tests "$@"
