#!/bin/bash
# The commands homework and mark. tests/unit/format/test_homework.c marks a class of 30.
. "$(dirname "$0")/../lib.sh"

readonly SAMPLES=$SOURCE_DIR/tests/stored

test_a_late_student_changes_no_other_version() {
    printf 'Name,ID\nStudent 01,1\nStudent 01,2\n' >class.csv
    run "$PEBBLES" homework cosets class.csv --to terminal
    assert_status 0
    assert_contains stdout solver
    cp -r cosets-homework before
    printf 'Name,ID\nStudent 03,3\nStudent 01,2\nStudent 01,1\n' >class.csv
    run "$PEBBLES" homework cosets class.csv --to terminal
    assert_contains stdout 'Dealt 1 new version, and kept the 2'
    rm cosets-homework/students/Student-01*
    "$PEBBLES" homework cosets class.csv --to terminal >/dev/null 2>&1
    rm cosets-homework/students/Student-03*
    diff -r before/students cosets-homework/students

    run "$PEBBLES" homework wilson class.csv --to terminal --into cosets-homework
    assert_status 2
    assert_contains stderr 'another assignment'
}

test_a_version_holds_no_answers() {
    echo 'Student 01' >class.csv
    { cat "$SOURCE_DIR/puzzles/homework/wilson.txt" && echo 'lesson parity'; } >work.txt
    "$PEBBLES" homework work.txt class.csv --to terminal --seed 987654 >/dev/null 2>&1
    run grep -E '"(answer|hint|after|wrong|reveal|closing|solution)"|987654' work-homework/students/*
    assert_status 1
}

test_a_lesson_keeps_its_board_and_loses_its_notes() {
    echo 'Student 01' >class.csv
    echo '{"graph": "grid:2x2", "start": [1, 2, 3, 0], "goal": [1, 2, 3, 0]}' >square.json
    cat >own.json <<'END'
{"title": "T", "steps": [
 {"text": "?", "board": "square.json", "loops": {"a": [3, 2, 0, 1, 3]}, "setup": "a",
  "task": "permutation", "note": "telling"},
 {"text": "?", "task": "fewest_moves", "board": {"graph": "grid:2x2", "start": [1, 2, 0, 3],
  "goal": [1, 2, 3, 0], "par": 1, "description": "telling"}}]}
END
    echo 'lesson own.json' >work.txt
    run "$PEBBLES" homework work.txt class.csv --to terminal
    assert_contains stderr 'earlier'
    run grep -E '"par"|telling' work-homework/students/*
    assert_status 1
    # The setup is played as the step opens, so the board must be as it was before it.
    run grep -E '"start":\[+1,2[],[]+3,0' work-homework/students/*
    assert_status 0
}

test_names_stay_text() {
    printf 'Name;ID\n=1+1;007\n../<b>\\bye é;3-4\n' >class.csv
    echo 'order 6' >work.txt
    "$PEBBLES" homework work.txt class.csv --to paper >/dev/null
    "$PEBBLES" homework work.txt class.csv --to tex >/dev/null
    assert_contains work-homework/keys/versions.csv "'=1+1;\"=\"\"007\"\"\";"
    assert_contains work-homework/keys/versions.csv 'é;"=""3-4""";'
    assert_contains work-homework/students/b-bye-é-*-paper.html '&#60;b&#62;'
    assert_lacks work-homework/students/b-bye-é-*.tex '\bye'
    assert_equal "$(grep -c ', version ' work-homework/print-2.html)" 2
    assert_lacks work-homework/print-2.html 'Answer:'
    assert_lacks work-homework/print-2.html '<svg'
}

test_a_bad_line_is_named_and_nothing_is_written() {
    local line
    echo 'Student 01' >class.csv
    for line in 'ordre 6' 'order 99' 'order 6 moves=3' 'solve' 'solve grid:2x2 moves=9' \
        'reachable wheel:6' 'swap wheel:6 count=4' 'lesson nonesuch' 'format: 2'; do
        printf 'order 6\n%s\n' "$line" >work.txt
        run "$PEBBLES" homework work.txt class.csv --to terminal
        assert_status 2
        assert_contains stderr 'line 2'
        test ! -e work-homework
    done
}

test_the_stored_assignment_and_keys_still_work() {
    mkdir -p work/keys 'in/Student 01_17_assignsubmission_file'
    cp "$SAMPLES/homework-keys-1.json" work/keys/keys.json
    cp "$SAMPLES/homework-codes-1.csv" 'in/Student 01_17_assignsubmission_file'
    run "$PEBBLES" mark work in
    assert_status 0
    assert_contains stdout solver
    assert_matches work/marks/gradebook.csv '^Student 01,.*,marked,6,6,1,1,1,1,2'
    assert_matches work/marks/gradebook.csv '^Student 02,.*,marked,2,6,0,1,0,1,0'
    assert_contains work/marks/feedback/Student-02-* 'The right answer'
    run "$PEBBLES" mark work in
    assert_status 2
    assert_contains stderr --replace

    printf 'Name,ID\nStudent 01,001\nStudent 03,003\n' >class.csv
    run "$PEBBLES" homework "$SAMPLES/assignment-1.txt" class.csv --to terminal --into work
    assert_contains stdout 'Dealt 1 new version, and kept the 2'
    run "$PEBBLES" mark work in --replace
    assert_status 1
    assert_contains stdout 'Student 03'

    sed -i 's/^{"format":1/{"format":2/' work/keys/keys.json
    run "$PEBBLES" mark work in --replace
    assert_status 2
    assert_contains stderr upgrade
}

test_a_hand_in_is_found_under_a_name_in_any_encoding() {
    mkdir -p work/keys in
    cp "$SAMPLES/homework-keys-1.json" work/keys/keys.json
    cp "$SAMPLES/homework-codes-1.csv" $'in/Jos\xe9.csv' 2>/dev/null || return 0
    run "$PEBBLES" mark work in
    assert_contains stdout 'marked 2 of 2'
}

test_a_worksheet_can_keep_its_key_apart() {
    "$PEBBLES" worksheet cycle:5 --count 2 --seed 7 --key key.html >sheet.html
    assert_lacks sheet.html 'Answer key'
    assert_contains key.html 'Answer key'
    assert_contains key.html "$(grep -oE 'Version [0-9]{6}' sheet.html || echo none-on-the-sheet)"
    run "$PEBBLES" worksheet cycle:5 --key key.html
    assert_status 2
}

run_tests "$@"
