#!/bin/bash
# Holds the JSON Schema to the reader, through a validator that is not ours.
. "$(dirname "$0")/../lib.sh"

readonly PAIR='"start": [1, 0], "goal": [0, 1]'

# Prints "good" or "bad" for each file.
ask_schema() {
    local python
    for python in /usr/bin/python3 python3 ''; do
        [[ -n $python ]] || skip "python3-jsonschema is not installed"
        "$python" -c 'import jsonschema' 2>/dev/null && break
    done
    "$python" - "$SOURCE_DIR/schema/${kind:-puzzle}.schema.json" "$@" <<'END'
import json, sys, jsonschema
schema, *samples = (json.load(open(path, encoding="utf-8")) for path in sys.argv[1:])
jsonschema.Draft7Validator.check_schema(schema)
for sample in samples:
    print("good" if jsonschema.Draft7Validator(schema).is_valid(sample) else "bad")
END
}

# both_say ANSWER FILE...
both_say() {
    local expected=$1 file answer
    shift
    ask_schema "$@" >answers
    assert_equal "$(grep -c '' answers)" $#
    for file; do
        read -r answer
        [[ $answer == "$expected" ]] || fail "the schema calls this $answer: $(cat "$file")"
        run "$PEBBLES" "${reader:-check}" --json "$file"
        if ((status == 2)); then answer=bad; else answer=good; fi
        [[ $answer == "$expected" ]] || fail "the reader calls this $answer: $(cat "$file")"
    done <answers
}

# Each of these prints a puzzle for each argument.
with_key() {
    printf '{"graph": "path:2", '"$PAIR"', %s}\n' "$@"
}

with_graph() {
    printf '{"graph": %s, "start": {}, "goal": {}}\n' "$@"
}

with_vertex() {
    printf '{"graph": {"vertices": [%s], "edges": []}, "start": {}, "goal": {}}\n' "$@"
}

with_edge() {
    printf '{"graph": {"vertices": 2, "edges": [%s]}, '"$PAIR"'}\n' "$@"
}

with_board() {
    local board
    for board; do
        printf '{"graph": "path:2", "start": %s, "goal": %s}\n' "$board" "$board"
    done
}

test_shipped_levels() {
    both_say good "$SOURCE_DIR"/puzzles/{,extras/}[0-9]*/*.json
}

test_good_samples() {
    {
        with_key '"format": 1' '"title": "θ"' '"title": null' '"par": 0' '"par": 2.0' \
            '"unreachable": true' '"draft": false' '"tools": {}' '"author": "unknown keys pass"'
        with_graph '"petersen"' '{"vertices": 1, "edges": []}' \
            '{"shape": "tray", "vertices": [{"id": 0, "x": -1, "y": 0}]}'
        with_vertex '"a", 7' '{"id": "a"}' '{"id": 1, "x": 0.5, "y": 1e9}' '{"id": 1, "x": null}'
        with_edge '[0, "1"]' '[0, 0]' '{"from": 0, "to": 1, "one_way": false}'
        with_edge '{"from": 0, "to": 1, "one_way": true}' '{"from": 0, "to": 1, "uses": 3}'
        with_graph '{"family": "path:2", "walls": [[0, 1]]}'
        with_graph '{"family": "path:2", "edges": [{"from": 1, "to": 0, "uses": 1}]}'
        with_key '"hide_verdict": true' '"tools": {"swap": 1, "lift": {"at": [0]}, "link": null}' \
            '"tools": {"swap": {"count": 0, "between": [[0, "1"]]}}'
        with_board '["", null]' '["赤", -3]' '{"1": 999999999999999}'
    } | split -l 1 - sample
    both_say good sample*
}

test_bad_samples() {
    {
        echo '{"graph": "path:2", "start": [1, 0]}'
        echo "{$PAIR}"
        with_key '"format": 3' '"format": "1"' '"title": 3' '"description": []' '"closing": true' \
            '"par": -1' '"par": 1.5' '"par": "3"' '"unreachable": 1' '"tools": 1'
        with_graph null 4 '""' '{"vertices": 2}' '{"edges": []}' '{"vertices": 0, "edges": []}' \
            '{"vertices": 1, "edges": null}' '{"vertices": 1, "edges": [], "shape": "round"}' \
            '{"shape": "tray", "vertices": 2}' '{"shape": "tray", "vertices": ["a"]}' \
            '{"shape": "tray", "vertices": [{"id": 0, "x": 0.5, "y": 0}]}'
        with_vertex '' '""' null 1.5 '{"x": 0, "y": 0}' '{"id": 1, "x": 0}' \
            '{"id": 1, "x": "0", "y": 0}' '{"id": 1, "x": 2e9, "y": 0}'
        with_edge 0 '[0]' '[0, 1, 0]' '[0, null]' '{"from": 0}' '{"from": 0, "to": 1, "one_way": 1}'
        with_edge '{"from": 0, "to": 1, "uses": 0}' '{"from": 0, "to": 1, "uses": "2"}'
        with_graph '{"family": "path:2", "walls": [0, 1]}' '{"family": "path:2", "walls": [[0]]}'
        with_graph '{"family": 3}' '{"family": "path:2", "shape": "tray"}'
        with_key '"hide_verdict": 1' '"tools": {"swap": -1}' '"tools": {"swap": true}' \
            '"tools": {"swap": {"at": []}}' '"tools": {"lift": {"between": [[0, 1]]}}' \
            '"tools": {"link": {"between": [[0, 0]]}}' '"tools": {"link": {"between": [0, 1]}}'
        with_board '"1 0"' null '[]' '[[1], [0]]' '[true, 0]' '[1.5, 0]' '["a\n", 0]' '{"0": 1e15}'
    } | split -l 1 - sample
    both_say bad sample*
}

test_lessons() {
    local kind=lesson reader=validate
    both_say good "$SOURCE_DIR"/puzzles/lessons/*.json
    printf '{"title": "T", "steps": [{"text": "x", "board": "theta0", %s}]}\n' \
        '"task": "sing"' '"task": "watch"' '"task": "number"' '"show": ["all"]' '"sorted": 1' \
        '"loops": {"ab": "a"}' '"task": "order", "choices": [1]' '"task": "solve", "within": -1' |
        split -l 1 - sample
    both_say bad sample*
}

test_packs() {
    local kind=pack edit number=0 sample=$SOURCE_DIR/tests/stored/pack-1.json
    for edit in '2s/1/2/' 's/"yard"/"..\/x"/' 's/"nudge"/""/' 's/"puzzle"/"level"/' \
        's/"Café sidings"/3/'; do
        number=$((number + 1))
        sed "$edit" "$sample" >"sample$number"
        run "$PEBBLES" pack make "sample$number"
        assert_status 2
    done
    ask_schema "$sample" sample* >answers
    assert_equal "$(xargs <answers)" 'good bad bad bad bad bad'
}

run_tests "$@"
