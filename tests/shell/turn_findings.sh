#!/bin/bash
# What the commands say of boards with turns, and whether GAP agrees.
. "$(dirname "$0")/../lib.sh"

# board TURNS START GOAL [MORE]: a puzzle on six places whose edges are only drawn.
board() {
    printf '{"graph":"cycle:6","slides":false,"turns":[%s],"start":[%s],"goal":[%s]%s}\n' "$@"
}

TWO_RINGS='{"name":"a","cycles":[[0,1,2]]},{"name":"b","cycles":[[3,4]]}'

# random_puzzles COUNT: with and without slides, holes, turns that need one, twins and open places.
random_puzzles() {
    awk -v count="$1" '
    function below(limit) { state = state * 16807 % 2147483647; return state % limit }
    function joined(a, from, to,   i, text) { for (i = from; i < to; i++) text = text (i > from ? "," : "") a[i]; return text }
    function mix(a, swaps,   i, j, t) { while (swaps--) { i = below(n); j = below(n); t = a[i]; a[i] = a[j]; a[j] = t } }
    BEGIN {
        for (state = 1; count--;) {
            n = 5 + below(5); holes = below(3); kinds = below(3) ? n : 3; turns = ""
            for (i = 0; i < n; i++) { board[i] = i < holes ? 0 : 1 + i % kinds; place[i] = i }
            for (k = below(4); k--;) {
                mix(place, 2 * n); cut = 2 + below(3)
                cycles = "[" joined(place, 0, cut) "]"
                if (cut + 2 <= n && below(2)) cycles = cycles ",[" joined(place, cut, cut + 2) "]"
                need = holes && !below(3) ? ",\"hole\":" place[0] : ""
                turns = turns (turns ? "," : "") "{\"name\":\"t" k "\",\"cycles\":[" cycles "]" need "}"
            }
            start = joined(board, 0, n); mix(board, 1 + below(3)); is_partial = !below(4)
            for (i = 0; is_partial && i < n - 1; i++) if (below(2)) board[i] = 0
            if (is_partial && !board[n - 1]) { is_partial = 0; split(start, old, ","); for (i = 0; i < n; i++) board[i] = old[i + 1] }
            printf "{\"graph\":\"path:%d\",\"slides\":%s,\"turns\":[%s],\"start\":[%s],\"goal\":[%s],\"partial_goal\":%s}\n", n, below(3) ? "false" : "true", turns, start, joined(board, 0, n), is_partial ? "true" : "false"
        }
    }'
}

test_check_gives_the_group_of_the_turns() {
    run "$PEBBLES" check m13 --seed 1 --json
    assert_status 0
    assert_contains stdout '"case": "turns"'
    assert_contains stdout '"group": {"name": "M12", "order": "95040"}, "orbits": "5040"'
    assert_lacks stdout relaxed

    board "$TWO_RINGS" 4,2,3,1,5,6 1,2,3,4,5,6 >stray.json
    run "$PEBBLES" check stray.json --json
    assert_status 1
    assert_contains stdout '"kind": "class"'
    assert_contains stdout '{"vertices": [0, 1, 2], "group": "C3", "swappable": false}'
    assert_contains stdout '{"vertices": [3, 4], "group": "S2", "swappable": true}'
}

test_parity_names_the_class_that_is_always_even() {
    board "$TWO_RINGS" 2,1,3,5,4,6 1,2,3,4,5,6 >odd.json
    run "$PEBBLES" solve odd.json --json
    assert_status 1
    assert_contains stdout '"kind": "parity", "text": "Among pebbles 1'
    assert_contains stdout '3, an odd number of swaps is left.'

    run "$PEBBLES" check odd.json --repairs
    assert_contains stdout 'Repairs are not sought'
}

test_a_toy_is_described_without_slides_or_holes() {
    local command
    board "$TWO_RINGS" 2,1,3,5,4,6 1,2,3,4,5,6 >odd.json
    for command in check show explain; do
        "$PEBBLES" "$command" topspin:8,4 --seed 1 >>said
        "$PEBBLES" "$command" odd.json >>said || true
    done
    assert_contains said 'Turning can reach the goal.'
    run grep -iE 'slid|two-way|[^0] hole' said
    assert_empty stdout
}

test_an_unknown_group_is_null() {
    run "$PEBBLES" check loopover:20x20 --seed 1 --json --search-limit 0
    assert_contains stdout '"classes": null, "group": {"name": null, "order": null}, "orbits": null'
}

test_a_worksheet_refuses_turns() {
    run "$PEBBLES" worksheet hungarian
    assert_status 2
    assert_contains stderr 'this puzzle has turns'
}

test_gap_agrees() {
    need_command gap
    local puzzle
    {
        for puzzle in topspin:20,4 hungarian loopover:3x3 m13; do
            "$PEBBLES" export "$puzzle" --seed 1 --to gap
            printf '%s\n' 'Print(Size(G), " ", leftToDo in G, " ", PebblesAgrees(), "\n");'
        done
        while read -r puzzle; do
            "$PEBBLES" export - --to gap <<<"$puzzle"
            printf '%s\n' 'Print("random ", puzzle.claims.reachable, " ", PebblesAgrees(), "\n");'
        done < <(random_puzzles "${RANDOM_TURNS:-80}")
    } >all.g

    run gap -q -b -A --quitonbreak <all.g
    assert_status 0
    assert_empty stderr
    assert_equal "$(head -n 4 stdout | xargs)" "2432902008176640000 true true \
523022617466601111760007224100074291200000000 true true 181440 true true 95040 true true"
    assert_equal "$(grep -cE '^random (true|false) true$' stdout)" "${RANDOM_TURNS:-80}"
    assert_contains stdout 'random true true'
    assert_contains stdout 'random false true'
}

run_tests "$@"
