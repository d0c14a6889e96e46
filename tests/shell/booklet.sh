#!/bin/bash
# shellcheck disable=SC2016 # the dollar signs are text
# export --to booklet and booklet-tex.
. "$(dirname "$0")/../lib.sh"

write_yard() {
    cat >"$1" <<END
{"title": "Yard", ${2:-}
 "graph": {"vertices": [{"id": "west", "x": 0, "y": 0}, {"id": "points", "x": 1, "y": 0},
                        {"id": "east", "x": 2, "y": 0}, {"id": "siding", "x": 1, "y": 1}],
           "edges": [["west", "points"], ["points", "east"], ["points", "siding"]]},
 "start": {"west": "P", "east": "Q"}, "goal": {"west": "Q", "east": "P"}}
END
}

write_awkward_pack() {
    mkdir set
    cat >set/pack.txt <<'END'
Title: </title><script> \end{document}
Author: [A] & $B_1$ 100% #1
END
    cat >set/1.json <<'END'
{"title": "[x] </h2> }{ \\bye", "description": "<script> \\input{x} 中", "hints": ["[%] <i>"],
 "graph": {"vertices": ["<u>", "}%", "\\c"], "edges": [["<u>", "}%"], ["}%", "\\c"]]},
 "start": ["</text>", 0, 0], "goal": [0, 0, "</text>"]}
END
}

# The booklet's text, with a line for each element.
words_of() {
    "$PEBBLES" export "$@" --to booklet | sed -e '1,/<body>/d' -e 's/<[^>]*>//g'
}

# Turns a list such as "1–2. P: a → b → c;" into a plan.
listed_moves() {
    grep '→' | tr ';' '\n' | sed -e 's/.*: //' -e 's/\.\? *$//' |
        awk -F ' → ' '{ for (i = 1; i < NF; i++) print $i " -> " $(i + 1) }'
}

test_the_listed_moves_reach_the_goal_in_par() {
    local level
    for level in guarini shunting rope-bridge long-strides; do
        words_of "$level" >words
        listed_moves <words >plan
        run "$PEBBLES" verify "$level" plan
        assert_status 0
        assert_contains stdout "in $(grep -oP 'Par: \K[0-9]+' words) move"
    done
}

test_the_boards_cover_each_move_once_and_in_order() {
    words_of guarini | grep -oP '^Moves? \K[0-9–]+$' | sed 's/–/ /' |
        while read -r first last; do seq "$first" "${last:-$first}"; done >moves
    assert_equal "$(cat moves)" "$(seq 16)"
}

test_a_stored_solution_is_printed_and_a_wrong_one_is_not() {
    local moves='east -> points, points -> siding, west -> points, points -> east'
    write_yard long.json \
        "\"par\": 6, \"solution\": \"west -> points, points -> west, $moves, siding -> points, points -> west\","
    words_of long.json >words
    assert_contains words '8 moves, which is over par.'
    assert_contains words '1–2. P: west → points → west;'

    write_yard wrong.json "\"solution\": \"$moves\","
    words_of wrong.json >words 2>stderr
    assert_contains stderr 'does not reach the goal'
    assert_contains words '6 moves, the fewest possible.'
}

test_a_long_solution_is_shown_at_intervals() {
    local there_and_back
    there_and_back=$(printf 'L R %.0s' {1..30})
    echo "{\"graph\": \"grid:2x2\", \"start\": [1, 2, 0, 3], \"goal\": [1, 2, 3, 0],
           \"solution\": \"${there_and_back}L\"}" >long.json
    words_of long.json >words
    assert_equal "$(grep -oP '^After move \K.*' words | xargs)" '10 20 30 40 50 60'
}

test_places_are_named_where_the_words_mention_them() {
    write_yard yard.json '"hints": ["Use the siding."],'
    words_of yard.json >words
    sed '/^Hints/,$d' words >front
    assert_equal "$(grep -cx siding front)" 2
    assert_lacks front points

    words_of stranded | sed -n '/^Solution/,$p' >back
    assert_contains back 'It cannot be done. Pebble Cat cannot get to vertex f.'
    assert_matches back '^f$'
}

test_the_front_keeps_a_hidden_verdict() {
    write_yard yard.json '"hide_verdict": true, "par": 6,'
    words_of yard.json >words
    assert_contains words 'Can it be done?'
    assert_lacks words 'Par:'
}

test_tools_and_turns_are_in_the_solution() {
    words_of weeding >words
    assert_contains words 'It takes a tool.'
    assert_contains words 'lift E at'
    words_of wraparound >words
    assert_matches words '9\. (row|column) [0-9] (left|right|up|down)\.'
}

test_keys_stay_off_the_paper() {
    write_yard yard.json '"description":
        "Press {play.lift} to lift one. {board.undo} undoes. Win, or press {play.call}. Keep {this}.",'
    words_of yard.json >words
    assert_contains words 'Lift one. Win, or call it impossible. Keep {this}.'
}

test_pictures_show_the_colours_of_pebbles() {
    "$PEBBLES" export guarini --to svg --plain >plain.svg
    assert_equal "$(grep -c 'fill="#ffffff">B<' plain.svg)" 4
    assert_equal "$(grep -c '<rect.*fill="#1f2430"' plain.svg)" 4
}

test_text_stays_text_in_html() {
    write_awkward_pack
    "$PEBBLES" export set --to booklet >set.html
    assert_lacks set.html '<script'
    assert_lacks set.html '<u>'
    assert_lacks set.html '<i>'
    assert_contains set.html '[A] &#38; $B_1$'
    assert_equal "$(grep -c '</text>' set.html)" "$(grep -c '<text' set.html)"
}

test_tex_compiles_with_the_solutions_at_the_back() {
    need_command pdflatex
    need_command pdftotext
    write_awkward_pack
    run "$PEBBLES" export set --to booklet-tex
    assert_contains stderr 'U+4E2D'
    cp stdout set.tex
    pdflatex -halt-on-error -interaction=batchmode set.tex >/dev/null
    assert_lacks set.log 'Missing character'
    assert_lacks set.log Overfull
    pdftotext -l 3 set.pdf front
    pdftotext -f 4 set.pdf back
    assert_contains front 'end{document}'
    assert_contains front Hints
    assert_lacks front Solution
    assert_contains back Solution
}

test_a_lesson_has_its_answers_apart() {
    cat >lesson.json <<'END'
{"title": "<b>Square", "closing": "The moral.", "steps": [
 {"text": "How many laps?", "board": "grid:2x2", "sorted": true, "loops": {"a": [3, 2, 0, 1, 3]},
  "task": "order", "word": "a", "choices": [2, 3], "hint": "Follow one.", "after": "Three it is."},
 {"text": "Solve it.", "board": "3 1/2 0", "task": "solve"}]}
END
    words_of lesson.json >all
    sed '/^Hints: /,$d' all >front
    sed '1,/^Answers: /d' all >back
    assert_contains front '&#60;b&#62;Square'
    assert_contains front 'How many laps?'
    assert_contains front 'b.  3'
    assert_contains all 'Follow one.'
    for secret in 'Answer: 3. Three it is.' 'Slide 2, 3, 1, 2.' 'The moral.'; do
        assert_contains back "$secret"
        assert_lacks front "$secret"
    done
    assert_lacks front 'Follow one.'
}

test_every_shipped_lesson_prints_with_all_its_characters() {
    for lesson in "$SOURCE_DIR"/puzzles/lessons/*.json; do
        run "$PEBBLES" export "$lesson" --to booklet-tex
        assert_status 0
        assert_empty stderr
    done
    assert_equal "$(words_of 4)" "$(words_of lessons/parity)"
}

test_refusals_say_why() {
    run "$PEBBLES" export grid:30x30 --to booklet
    assert_status 2
    assert_empty stdout
    assert_contains stderr 'holds up to 400'
    write_awkward_pack
    run "$PEBBLES" export set --to booklet --holes 2
    assert_status 2
    assert_contains stderr 'is a pack'
    run "$PEBBLES" export loyd --to svg --time-limit 1
    assert_status 2
    assert_contains stderr 'is for booklets'
}

run_tests "$@"
