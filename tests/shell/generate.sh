#!/bin/bash
. "$(dirname "$0")/../lib.sh"

# The start of each level on standard input, as a list with commas.
starts() {
    tr -d ' ' | sed 's/.*"start":\[\([^]]*\)\].*/\1/'
}

test_a_seed_always_deals_the_same() {
    while read -r expected request; do
        read -ra words <<<"$request"
        assert_equal "$("$PEBBLES" generate "${words[@]}" --seed 7 | starts)" "$expected"
    done <<'END'
2,0,5,3,7,6,4,8,1 grid:3x3
5,8,2,4,0,3,1,7,6 grid:3x3 --unreachable
8,6,7,2,5,4,3,0,1 grid:3x3 --hardest
4,3,0,2,8,5,1,7,6 grid:3x3 --moves 12
5,1,3,7,9,0,11,4,13,8,2,15,14,10,12,6 grid:4x4 --moves 30
1,2,4,10,15,6,7,3,5,13,11,12,8,20,0,16,17,18,9,14,21,22,23,19,24 grid:5x5 --moves 20
0,2,1,3,0,0,6,5,4 random-tree:9
3,7,6,2,8,9,1,0,5,4 random-web:10
3,7,6,2,8,9,5,4,0,0,1,0 random-islands:12
END
}

test_a_fresh_seed_is_stated() {
    run "$PEBBLES" generate fifteen --count 3
    assert_status 0
    "$PEBBLES" generate fifteen --count 3 --seed "$(grep -oE '[0-9]+$' stderr)" >again
    assert_same_file again stdout
}

test_the_par_is_the_shortest_plan() {
    for family in grid:3x3 grid:4x4 grid:10x10; do
        "$PEBBLES" generate "$family" --moves 24 --seed 1 >level.json
        assert_matches level.json '"par": ?24'
        run "$PEBBLES" solve level.json --optimal --json
        assert_contains stdout '"length": 24, "optimal": true'
    done
}

test_unreachable_levels_are_declared_so() {
    for family in grid:4x4 random-tree:9 random-web:10 random-islands:12; do
        "$PEBBLES" generate "$family" --unreachable --count 5 --seed 1 >levels
        assert_equal "$(sort -u levels | grep -cE '"unreachable": ?true')" 5
        assert_equal "$("$PEBBLES" check --batch levels | grep -c '"verdict": "unreachable"')" 5
    done
}

test_refusals_say_why() {
    while IFS='|' read -r expected request reason; do
        read -ra words <<<"$request"
        run "$PEBBLES" generate "${words[@]}"
        assert_status "$expected"
        assert_contains stderr "$reason"
        assert_empty stdout
    done <<'END'
1|theta0 --moves 30|the farthest is only 29 moves away
1|petersen --unreachable|no unreachable board exists
2|cube --moves 3 --hardest|give one of them
2|random-tree:3|from 4 to 1000
3|grid:4x4 --hardest|too many boards
1|theta0 --moves 30-40|no board is 30 to 40 moves from the goal
1|grid:3x3 --moves 31 --unique|and has only one shortest solution
1|grid:4x4 --moves 5 --difficulty hard|and is rated hard
2|cube --moves 9-5|as in 5-9
2|cube --moves 5-|a range such as 20-30
2|cube --moves 0|from 1 to 1000000
2|cube --unreachable --unique|give one of them
2|cube --hardest --difficulty easy|give one of them
3|grid:4x4 --moves 90-99 --time-limit 0.05|time ran out
3|grid:4x4 --hardest --unique --time-limit 0.000001|time ran out
END
}

test_a_range_is_kept_and_proved() {
    "$PEBBLES" generate grid:4x4 --moves 20-24 --unique --count 4 --seed 1 >levels
    assert_equal "$(sort -u levels | grep -cE '"par": ?2[0-4]')" 4
    assert_equal "$("$PEBBLES" solve --optimal --batch levels | grep -oE '"length": [0-9]+' | tr -dc 0-9)" \
        "$(grep -oE '"par": ?[0-9]+' levels | tr -dc 0-9)"
}

test_the_hardest_so_far_is_printed_and_called_so() {
    run "$PEBBLES" generate grid:4x3 --hardest --time-limit 0.1 --seed 1
    assert_status 3
    assert_matches stdout '"par": ?[0-9]+'
    assert_contains stderr 'a harder one may exist'

    run "$PEBBLES" generate grid:3x2 --hardest --time-limit 60 --seed 1
    assert_status 0
    assert_matches stdout '"par": ?21'
    assert_empty stderr
}

test_a_closed_pipe_ends_it() {
    trap '' PIPE
    "$PEBBLES" generate grid:4x4 --count 10000000 --seed 1 2>stderr | head -n 2 >levels
    assert_equal "$(grep -c start levels)" 2
    assert_empty stderr
}

run_tests "$@"
