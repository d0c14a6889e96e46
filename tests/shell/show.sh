#!/bin/bash
# pebbles show and pebbles list.
. "$(dirname "$0")/../lib.sh"

# Each label from 1 to COUNT is on the board and in the goal.
assert_labels_twice() {
    local found
    found=$(grep -oE '[0-9]+' stdout | sort -n | uniq -d | awk -v most="$1" '$1 >= 1 && $1 <= most')
    assert_equal "$found" "$(seq "$1")"
}

test_board_goal_and_verdict() {
    run "$PEBBLES" show loyd
    assert_status 0
    assert_empty stderr
    assert_labels_twice 15
    assert_contains stdout Goal
    assert_contains stdout UNREACHABLE
}

test_fits_the_width() {
    for width in 30 60; do
        run "$PEBBLES" show grid:4x4 --seed 1 --width "$width"
        assert_labels_twice 15
        (($(wc -L <stdout) <= width)) || fail_on_file stdout "is wider than $width"
    done
}

test_a_large_board_is_never_cut() {
    for family in grid:40x5 grid:2x100 cycle:200; do
        run "$PEBBLES" show "$family" --seed 1 --width 40
        assert_status 0
        assert_labels_twice 199
    done
}

test_a_board_too_large_to_print_is_refused() {
    run "$PEBBLES" show path:250001
    assert_status 2
    assert_empty stdout
    assert_contains stderr "too large to print: it has 250001 vertices, and the limit is 250000"

    local family
    for family in cycle:2000 cycle:100000 star:20000; do
        run "$PEBBLES" show "$family"
        assert_status 2
        assert_empty stdout
        assert_contains stderr "the limit of 4000000 character cells"
    done
}

test_colour_only_when_wanted() {
    export TERM=xterm-256color
    run "$PEBBLES" show loyd
    assert_lacks stdout $'\e'
    run env NO_COLOR=1 "$PEBBLES" show loyd --color always
    assert_contains stdout '8;5;'
    run env TERM=xterm "$PEBBLES" show loyd --color always
    assert_contains stdout $'\e['
    assert_lacks stdout '8;5;'
}

test_a_terminal_gets_colour_unless_told_otherwise() {
    script -qec true /dev/null >/dev/null 2>&1 || skip "util-linux's script is not installed"
    export TERM=xterm-256color
    run script -qec "\"\$PEBBLES\" show loyd" /dev/null
    assert_contains stdout '8;5;'
    for command in "NO_COLOR=1 \"\$PEBBLES\"" "\"\$PEBBLES\" --color never"; do
        run script -qec "$command show loyd" /dev/null
        assert_contains stdout UNREACHABLE
        assert_lacks stdout $'\e'
    done
}

test_ascii_outside_utf8() {
    for arguments in "show theta0 --seed 1" "check loyd" list; do
        read -ra words <<<"$arguments"
        run "$PEBBLES" "${words[@]}" --ascii
        mv stdout asked
        run env LC_ALL=C "$PEBBLES" "${words[@]}"
        assert_same_file stdout asked
        assert_equal "$(LC_ALL=C tr -d ' -~\n' <stdout)" ""
    done
}

test_list_has_levels_families_and_themes() {
    run "$PEBBLES" list
    assert_status 0
    assert_matches stdout '^  loyd +[^ ]+ Loyd'
    assert_matches stdout '^  grid:WxH +[A-Za-z]'
    assert_matches stdout '^  light$'
}

run_tests "$@"
