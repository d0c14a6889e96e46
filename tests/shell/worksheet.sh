#!/bin/bash
# The worksheet and quiz commands. tests/unit/teach/test_quiz.c checks the answers.
. "$(dirname "$0")/../lib.sh"

write_awkward() {
    cat >awkward.json <<'END'
{"title": "</h1><script> & \\end{document} 100% $x_1$ #1", "graph": "cycle:5",
 "start": ["<b>", "\\bye", "%{&", "中", 0], "goal": ["<b>", "\\bye", "%{&", "中", 0]}
END
}

test_the_stated_seed_gives_the_same_sheet() {
    run "$PEBBLES" worksheet grid:4x4 --count 3
    assert_status 0
    assert_equal "$(grep -c '<svg' stdout)" 3
    "$PEBBLES" worksheet grid:4x4 --count 3 --seed "$(grep -oE '[0-9]+$' stderr)" >again
    assert_same_file again stdout
}

test_the_questions_have_no_class_colours_and_no_fault_marks() {
    "$PEBBLES" worksheet islands:4,2,4 --seed 1 | sed '/<section/,$d' >questions
    grep -oE '#[0-9a-f]{6}' questions | sort -u | tr '\n' ' ' >colours
    assert_equal "$(cat colours)" '#1f2430 #8a909b #b4b8bf #ffffff '
    assert_lacks questions seed
}

test_text_stays_text_in_html() {
    write_awkward
    "$PEBBLES" worksheet awkward.json --seed 1 >sheet.html
    assert_lacks sheet.html '<script'
    assert_contains sheet.html '&#60;script&#62; &#38;'
    assert_equal "$(grep -o '<b>' sheet.html | wc -l)" 10
}

test_tex_compiles_with_the_key_on_a_page_of_its_own() {
    need_command pdflatex
    need_command pdftotext
    write_awkward
    run "$PEBBLES" worksheet awkward.json --seed 1 --count 2 --to tex
    assert_contains stderr 'U+4E2D'
    cp stdout sheet.tex
    pdflatex -halt-on-error -interaction=batchmode sheet.tex >/dev/null
    pdftotext -l 1 sheet.pdf questions
    pdftotext -f 2 sheet.pdf key
    assert_contains questions 'end{document}'
    assert_lacks questions 'Answer key'
    assert_contains key 'Answer key'
}

test_a_family_with_nothing_to_ask_is_refused() {
    for command in quiz worksheet; do
        run "$PEBBLES" "$command" grid:3x3 --holes 2
        assert_status 2
        assert_empty stdout
        assert_contains stderr 'try it with 1 hole'
    done
}

test_the_screens_say_what_they_need() {
    run "$PEBBLES" quiz
    assert_status 2
    assert_contains stderr 'needs a terminal'
    run "$PEBBLES" play --projector
    assert_status 2
    assert_contains stderr 'needs a PUZZLE'
}

run_tests "$@"
