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
