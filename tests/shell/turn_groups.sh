#!/bin/bash
# The groups of random turns, against GAP.
. "$(dirname "$0")/../lib.sh"

# Writes the puzzles to `puzzles`, and GAP's view of each to standard output. The turns keep a system
# of blocks and fix some of them, so the groups are often imprimitive or intransitive.
write_random_turns() {
    awk -v count="$1" '
    function below(limit) { state = state * 16807 % 2147483647; return state % limit }
    function shuffle(items, size,   i, j) {
        for (i = 0; i < size; i++) { j = below(i + 1); items[i] = items[j]; items[j] = i }
    }
    function listed(items,   i, text) { for (i = 0; i < n; i++) text = text (i ? "," : "") items[i] + 1; return text }
    function cycles(   point, at, text, cycle, seen) {
        for (point = 0; point < n; point++) {
            cycle = ""
            for (at = point; !(at in seen) && image[at] != at; at = image[at]) { seen[at]; cycle = cycle (cycle == "" ? "" : ",") at }
            if (cycle != "") text = text (text == "" ? "" : ",") "[" cycle "]"
        }
        return text
    }
    function draw_image(   block, i) {
        shuffle(outer, moving)
        for (block = 0; block < blocks; block++) {
            if (block == 0 || !is_diagonal) shuffle(inner, size)
            for (i = 0; i < size; i++) image[block * size + i] = (block < moving ? outer[block] : block) * size + inner[i]
        }
    }
    BEGIN {
        for (state = 1; count--;) {
            size = 2 + below(6); blocks = 2 + below(6); n = size * blocks
            moving = 1 + below(blocks); is_diagonal = !below(4); turns = generators = ""
            for (turn = 1 + below(3); turn--;) {
                do draw_image(); while (cycles() == "")
                turns = turns "{\"name\":\"t" turn "\",\"cycles\":[" cycles() "]}" (turn ? "," : "")
                generators = generators "PermList([" listed(image) "]),"
            }
            draw_image()
            for (i = 0; i < n; i++) goal[i] = i
            printf "{\"graph\":\"cycle:%d\",\"slides\":false,\"turns\":[%s],\"start\":[%s],\"goal\":[%s]}\n", n, turns, listed(image), listed(goal) >"puzzles"
            printf "G := Group(%s());; Print(PermList([%s]) in G, \" \", Size(G), \"\\n\");\n", generators, listed(image)
        }
    }'
}

test_orders_and_verdicts_agree_with_gap() {
    need_command gap
    { echo 'SizeScreen([1000, 24]);;' && write_random_turns 80; } >all.g
    run gap -q -b -A --quitonbreak <all.g
    assert_status 0
    mv stdout expected
    assert_contains expected true
    assert_contains expected false

    run "$PEBBLES" check --json --batch puzzles
    sed -E 's/^\{"verdict": "([a-z]*)".*"group": \{[^}]*"order": "([0-9]*)".*/\1 \2/
            s/^reachable/true/; s/^unreachable/false/' stdout >found
    assert_equal "$(cat found)" "$(cat expected)"
}

run_tests "$@"
