#!/bin/bash
# Files as people and other programs write them.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

need_dot_reader() {
    run "$PEBBLES" check 'graph { a -- b }'
    ! grep -q 'without Graphviz' stderr || skip "built without Graphviz"
}

# Saves the text in each way, and requires the same answer. Further arguments go to check.
assert_read_alike() {
    local text=$1 form
    shift
    printf '%b' "$text" >clean
    printf '\xef\xbb\xbf%b' "$text" >marked
    sed 's/$/\r/' clean >crlf
    iconv -f UTF-8 -t UTF-16 crlf >wide
    iconv -f UTF-8 -t WINDOWS-1252 clean >legacy
    printf '\n\n%b\n\n' "$text" >gaps

    "$PEBBLES" check --json "$@" - <clean >expected
    for form in marked crlf wide legacy gaps; do
        run "$PEBBLES" check --json "$@" - <"$form"
        assert_same_file stdout expected
        assert_lacks stderr Windows-1252
    done
}

test_a_doubtful_encoding_is_named() {
    printf 'é è\nê \xff\n' >mixed
    run "$PEBBLES" check mixed
    assert_matches stderr 'mixed: line 2: the byte 0xFF .* other characters are UTF-8'

    printf '{"graph": "path:3", "start": ["é", "\x80", 0], "goal": [0, "é", "€"]}\n' >stray
    run "$PEBBLES" check --batch stray
    assert_status 0
    assert_contains stderr 'line 1: the byte 0x80'
    run "$PEBBLES" export stray
    assert_contains stdout '"é", "€",'

    printf '\xbc\xd7 \xd2\xd2\n\xb1\xfb 0\n' >gbk
    run "$PEBBLES" check gbk
    assert_matches stderr 'gbk: line 1: the byte 0xBC .* such as GBK'
    run "$PEBBLES" validate --json gbk
    assert_contains stdout 'such as GBK'
}

test_two_spellings_of_an_accent_are_one_name() {
    local graph='"graph": {"vertices": ["café", "b"], "edges": [["café", "b"]]}'
    run "$PEBBLES" check '{'"$graph"', "start": {"cafè": 1}, "goal": [0, 1]}'
    assert_contains stderr 'did you mean "café"'
    run "$PEBBLES" check '{'"$graph"', "start": ["\u1112\u1161\u11ab", 0], "goal": [0, "한"]}'
    assert_status 0
    run "$PEBBLES" check '{'"$graph"', "start": ["é", "e\u0301"], "goal": ["e\u0301", "é"]}'
    assert_status 1
    assert_contains stderr 'two different pebbles are both called'
}

test_edge_lists_in_any_encoding() {
    assert_read_alike 'From;To\ncafé;hub\nhub;east\n' --seed 1 --holes 0
    assert_contains expected café
}

test_dot_in_any_encoding() {
    need_dot_reader
    assert_read_alike 'graph {\ncafé -- hub\ncafé [Start=é]\nhub [GOAL=é]\n}\n'
    assert_contains expected café
}

test_nauty_agrees_on_every_graph() {
    need_command nauty-geng
    nauty-geng -qc 7 | "$PEBBLES" check --batch - >survey
    assert_equal "$(grep -c '"vertices": 7,' survey)" 853

    # 70 vertices need the long size, and sparse6 pads specially at powers of two.
    { nauty-geng -q 4 && nauty-genrang -g -q -S1 -P1/30 70 3; } >dense
    nauty-copyg -qsh dense sparse
    "$PEBBLES" check --seed 1 --batch dense | sed 's/"title": "[^"]*"//' >expected
    "$PEBBLES" check --seed 1 --batch sparse | sed 's/"title": "[^"]*"//' >actual
    assert_same_file actual expected
    assert_equal "$(sed 's/.*"edges": \([0-9]*\).*/\1/' expected)" \
        "$(nauty-showg -eq dense | awk 'NF == 2 && !skip { print $2; skip = $2; next }
                                        { skip -= NF / 2 }')"
}

test_dot_round_trips_through_graphviz() {
    need_command dot
    need_dot_reader
    cat >awkward.json <<'END'
{"title": "<b> & \\N \"x\"", "par": 1,
 "graph": {"vertices": ["%1", "node", "a\\", "猫 &lt;"],
           "edges": [["%1", "猫 &lt;"], ["node", "a\\"], ["node", "猫 &lt;"]]},
 "start": ["\\N", "\"", "&amp;", 0], "goal": [0, "\"", "&amp;", "\\N"]}
END
    local puzzle
    for puzzle in awkward.json "$SOURCE_DIR"/puzzles/{,extras/}[0-9]*/*.json; do
        "$PEBBLES" export "$puzzle" --to dot >first.dot
        dot -Tcanon first.dot >canon.dot
        "$PEBBLES" export canon.dot --to dot >second.dot
        assert_same_file second.dot first.dot
    done

    "$PEBBLES" export awkward.json --to dot | dot -Tsvg >drawn.svg
    assert_contains drawn.svg '>goal \N<'
    assert_contains drawn.svg '>&amp;amp;<'
}

test_labels_keep_their_columns() {
    run "$PEBBLES" show $'猫 e\u0301 שלום/\u2764\ufe0f \U1F469\u200d\U1F52C x\u200f/1 2 0'
    assert_contains stdout $'e\u0301'
    assert_contains stdout $'שלום\u200e'
    assert_lacks stdout $'\ufe0f'
    assert_lacks stdout $'\u200d'
    assert_lacks stdout $'\u200f'
    assert_equal "$(sed -n 's/^\(█.*█\).*/\1/p' stdout | while read -r row; do
        wc -L <<<"$row"
    done | sort -u | wc -l)" 1
}

test_controls_in_file_names_stay_off_the_terminal() {
    local name=$'a\e[2J\u202e' command file
    echo 'a -- b' >"$name.txt"
    echo 'graph { "'$'\e''[2J' >"$name.dot"
    for command in show check solve; do
        for file in "$name.txt" "$name.dot" "$name.none"; do
            run "$PEBBLES" "$command" "$file"
            cat stdout stderr >>all
        done
    done
    assert_contains all 'a?[2J?.dot'
    assert_lacks all $'\e'
    assert_lacks all $'\u202e'
}

run_tests "$@"
