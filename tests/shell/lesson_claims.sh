#!/bin/bash
# Holds what the shipped lessons say to GAP. The claims of puzzles/lessons/NN-name.json are in
# tests/gap/lessons/NN-name.g.
. "$(dirname "$0")/../lib.sh"

# Prints an object from each one-line board of the lessons to its puzzle.
list_named_boards() {
    local board
    jq -r '.steps[].board | strings' "$@" | sort -u | while read -r board; do
        "$PEBBLES" export "$board" | jq --arg board "$board" '{($board): .}'
    done | jq -s 'add // {}'
}

# Prints two lines for each step of the lessons: its puzzle, and a GAP call that records its words.
list_steps() {
    jq -r --argjson named "$(list_named_boards "$@")" '
    def gap_record: "rec(" + ([to_entries[] | "\(.key) := \(.value | tojson)"] | join(", ")) + ")";
    def prose: [.text, .after, .hint, (.wrong // {})[]] | map(values) | join(" ");
    (input_filename | sub(".*/(?<name>.*)[.]json"; "\(.name)")) as $lesson
    | foreach .steps[] as $step ({};
        if $step.board then {puzzle: ($step.board | if type == "string" then $named[.] else . end),
                             loops: {}} else . end
        | .loops += ($step.loops // {} | map_values(arrays))
        | .puzzle.goal = ($step.goal // .puzzle.goal)
        | .puzzle.start = (if $step.sorted then .puzzle.goal else $step.start // .puzzle.start end);
        (.puzzle | tojson),
        "AddStep(\($lesson | tojson), puzzle, G, leftToDo, \(.loops | gap_record), \(
            $step | {prose: prose, answer: (.answer // "" | tostring)} | gap_record));")
    ' "$@"
}

test_gap_confirms_every_claim() {
    need_command gap
    need_command jq
    local puzzle previous='' call claims
    # The first lesson is read once more under another name, for which there are no claims.
    cp "$SOURCE_DIR"/puzzles/lessons/01-*.json ./unclaimed.json
    list_steps "$SOURCE_DIR"/puzzles/lessons/*.json ./unclaimed.json >steps
    {
        cat "$SOURCE_DIR/tests/gap/lesson_tools.g"
        while read -r puzzle && read -r call; do
            [ "$puzzle" = "$previous" ] || "$PEBBLES" export - --to gap <<<"$puzzle"
            previous=$puzzle
            printf '%s\n' "$call"
        done <steps
        for claims in "$SOURCE_DIR"/tests/gap/lessons/*.g; do
            echo "lesson := \"$(basename "$claims" .g)\";;"
            cat "$claims"
        done
        # Both ways of being wrong must be noticed.
        echo 'lesson := "06-theta";; Step(4); Says("6 × 5 × 4", false); Says("a heptagon", true);'
        echo 'Finish();'
    } >all.g

    run gap -q -b -A --quitonbreak all.g
    assert_empty stderr
    assert_status 0
    assert_equal "$(cat stdout)" "06-theta 4: false: 6 × 5 × 4
06-theta 4: never said: a heptagon
unclaimed: the lesson has no claims
$(cat "$SOURCE_DIR"/tests/gap/lessons/*.g | grep -cE '^ *(Says|Answer)\(') claims hold"
}

run_tests "$@"
