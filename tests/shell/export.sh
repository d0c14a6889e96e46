#!/bin/bash
# Each export goes to its real consumer.
. "$(dirname "$0")/../lib.sh"

# Every ASCII mark, several scripts, a long label, and a character that XML forbids.
write_awkward() {
    cat >awkward.json <<'END'
{"title": "</title> & \\end{document} 100% \"$x_1^2$\" #1 ~ -- ]]> \\",
 "graph": {"vertices": ["a\"", "b\\", 2, 3, 4, 5], "edges": [["a\"","b\\"],["b\\",2],[2,"a\""],[2,3],[3,4],[4,5]]},
 "start": ["!\"#$%&'()*+,-./", ":;<=>?@[\\]^_`{|}~", "中文😀Жש\uffff", "éŁßθ₀×Ő", "a very long label that goes on and on", 0],
 "goal": [":;<=>?@[\\]^_`{|}~", "!\"#$%&'()*+,-./", "中文😀Жש\uffff", "éŁßθ₀×Ő", "a very long label that goes on and on", 0]}
END
}

# random_puzzles COUNT: sparse graphs, some in pieces, some with identical pebbles.
random_puzzles() {
    awk -v count="$1" '
    function below(limit) { state = state * 16807 % 2147483647; return state % limit }
    function joined(   i, text) { for (i = 0; i < n; i++) text = text (i ? "," : "") board[i]; return text }
    BEGIN {
        for (state = 1; count--;) {
            n = 3 + below(8); holes = below(4); kinds = below(2) ? n : 2 + below(3); edges = "[0,1]"
            for (i = 2; i < n; i++) if (below(12)) edges = edges ",[" below(i) "," i "]"
            for (i = below(5); i--;) edges = edges ",[" below(n) "," below(n) "]"
            for (i = 0; i < n; i++) board[i] = i < holes ? 0 : 1 + i % kinds
            start = joined()
            for (k = 1 + below(3); k--;) { i = below(n); j = below(n); t = board[i]; board[i] = board[j]; board[j] = t }
            printf "{\"graph\":{\"vertices\":%d,\"edges\":[%s]},\"start\":[%s],\"goal\":[%s]}\n", n, edges, start, joined()
        }
    }'
}

run_gap() {
    run gap -q -b -A --quitonbreak <"$1"
}

test_json_reads_back() {
    write_awkward
    "$PEBBLES" export awkward.json >first.json
    "$PEBBLES" export first.json --to json >second.json
    assert_same_file second.json first.json
    assert_equal "$("$PEBBLES" check first.json --json)" "$("$PEBBLES" check awkward.json --json)"
}

test_dot_draws() {
    need_command dot
    "$PEBBLES" export loyd --to dot | dot -Tsvg >loyd.svg
    assert_contains loyd.svg '>15<'
}

test_walls_are_printed_and_come_back_from_dot() {
    need_command dot
    local graph
    for graph in '"grid:3x2", "walls": [[0, 1]]' '"knight:3x2", "walls": [[0, 5]]'; do
        echo "{\"graph\": {\"family\": $graph}, \"start\": {\"0\": 1}, \"goal\": {\"2\": 1}}" \
            >level.json
        "$PEBBLES" export level.json --to dot >level.dot
        run "$PEBBLES" export level.dot --to json
        assert_contains stdout '"walls"'
        assert_equal "$(cat stdout)" "$("$PEBBLES" export level.json --to json)"
    done
    run "$PEBBLES" export level.json --to svg
    assert_contains stdout 'crossed out'
}

test_svg_gives_the_answer_unless_plain() {
    run "$PEBBLES" export loyd --to svg
    assert_status 0
    assert_contains stdout '>UNREACHABLE<'
    assert_contains stdout 'no two can swap (group A₁₅)'
    assert_equal "$(grep -c 'fill="#8ec5fc"' stdout)" 31 # two boards and the legend

    run "$PEBBLES" export loyd --to svg --plain
    assert_equal "$(grep -c '>15<' stdout)" 2
    assert_lacks stdout REACHABLE
    assert_lacks stdout '#8ec5fc'
}

test_svg_renders() {
    need_command rsvg-convert
    write_awkward
    "$PEBBLES" export awkward.json --to svg >awkward.svg
    assert_contains awkward.svg '&#60;/title&#62; &#38;'
    assert_contains awkward.svg '中文😀Жש'
    rsvg-convert awkward.svg >awkward.png
    assert_contains awkward.png PNG
}

test_tikz_compiles() {
    need_command pdflatex
    kpsewhich tikz.sty >/dev/null || skip "TikZ is not installed"
    write_awkward
    run "$PEBBLES" export awkward.json --to tikz
    assert_contains stderr 'written as codes'
    cp stdout awkward.tex

    run pdflatex -halt-on-error -interaction=nonstopmode awkward.tex
    assert_status 0
    assert_contains stdout '(1 page'
    assert_lacks awkward.log 'Missing character'
}

test_gap_agrees() {
    need_command gap
    write_awkward
    local number=0 puzzle
    {
        for puzzle in loyd theta0 petersen cycle:6 awkward.json; do
            "$PEBBLES" export "$puzzle" --to gap
            printf '%s\n' 'Print(Size(G), " ", leftToDo in G, " ", PebblesAgrees(), "\n");'
        done
        while read -r puzzle; do
            "$PEBBLES" export - --to gap <<<"$puzzle"
            printf 'Print("puzzle %d ", PebblesAgrees(), "\\n");\n' $((++number))
        done < <(random_puzzles 60)
    } >all.g

    run_gap all.g
    assert_status 0
    assert_empty stderr
    assert_equal "$(head -n 5 stdout | xargs)" \
        "653837184000 false true 120 true true 362880 true true 5 true true 2 true true"
    assert_equal "$(grep -c '^puzzle .* true$' stdout)" 60
}

test_gap_catches_a_false_claim_and_an_illegal_move() {
    need_command gap
    {
        "$PEBBLES" export loyd --to gap | sed 's/reachable := false/reachable := true/'
        printf '%s\n' 'Print(PebblesAgrees(), "\n");'
        echo 'PebblesPermutation(puzzle, [[1,16],[16,1]]);'
    } >forged.g
    run_gap forged.g
    assert_matches stdout '^false$'
    assert_contains stderr 'illegal move'
}

test_refusals_say_why() {
    run "$PEBBLES" export loyd --to png
    assert_status 2
    assert_contains stderr tikz
    run "$PEBBLES" export loyd --to gap --plain
    assert_status 2
    assert_contains stderr 'for pictures'

    for format in gap tikz svg; do
        run "$PEBBLES" export grid:150x150 --to "$format"
        assert_status 2
        assert_empty stdout
        assert_contains stderr 'holds up to'
    done
    run "$PEBBLES" export grid:60x60 --to tikz
    assert_status 2
    assert_contains stderr 'try --to svg'
}

run_tests "$@"
