#!/bin/bash
# shellcheck disable=SC2016 # the dollar signs are text
# Levels that are drawn as text. Random puzzles make the round trip in unit/design/test_edit.c.
. "$(dirname "$0")/../lib.sh"

STORED=$SOURCE_DIR/tests/stored/drawn-1.txt

# reads_as TEXT PIECE...: the level's JSON, with no spaces, has each piece.
reads_as() {
    printf '%b' "$1" >level.txt
    run "$PEBBLES" export level.txt
    assert_status 0
    tr -d ' \n' <stdout >flat
    for piece in "${@:2}"; do
        assert_contains flat "$piece"
    done
}

refuses() {
    printf '%b' "$1" >level.txt
    run "$PEBBLES" check level.txt
    assert_status 2
    assert_contains stderr "$2"
}

test_trays_have_gaps_walls_and_open_places() {
    reads_as 'Start:\n# A #\nB . C\nGoal:\n# B #\n? ? A\n' '"start":["A","B",0,"C"]' \
        '"goal":["B",0,0,"A"],"partial_goal":true'
    reads_as '1 2|3\n  -\n4 5 .\n\n2 1|3\n  -\n4 5 .\n' '"walls":[[1,2],[1,4]]'
    reads_as '1 2 3\n  --\n4 5 .\n\n2 1 3\n  --\n4 5 .\n' '"walls":[[1,4]]'
    reads_as '# A #\nB . C\n\n# A #\nC . B\n' '"start":["A","B",0,"C"]'
    reads_as 'Tools: 2 swaps\nStart: AB/C_\nGoal: BA/C_\n' '"grid:2x2"' '"swap":2'
}

test_line_art_has_only_the_edges_that_are_drawn() {
    reads_as '1-2-3\n|   |\n4-5-0\n\n1-2-3\n|   |\n4-0-5\n' '[[0,1],[0,3],[1,2],[2,5],[3,4],[4,5]]'
    reads_as '1<--.\nv  /\n| /\n|/\n2\n\n2<--.\nv  /\n| /\n|/\n1\n' \
        '[{"from":1,"to":0,"one_way":true},{"from":0,"to":2,"one_way":true},[1,2]]'
    reads_as '1->-+\n    |\n    .\n\n.->-+\n    |\n    1\n' '[{"from":0,"to":1,"one_way":true}]'
}

test_the_stored_level_opens_whole() {
    reads_as "$(sed 's/\\/\\\\/g' "$STORED")" '"Alevelthatgoesonovertwolines."' '"author":"Pebbles"' \
        '["First.","Second."]' '"par":1' '"solution":"3"' '["classes","group","left-to-do"]' \
        '"redcar":{"colour":"red"}' '"swap":{"count":1,"at":["a","b"]}' '[["a","b","d"]]' \
        '{"from":"a","to":"b","uses":2},["a","c"],["a","d"],{"from":"b","to":"f","one_way":true},["b","d"],["b","e"],{"from":"e","to":"f","one_way":true},["c","d"]]'
}

test_a_level_survives_a_message() {
    "$PEBBLES" export "$STORED" >wanted
    for change in 's/^/    /' 's/^/\t/' 's/$/\r/' 's/^/> > /; s/ *$//' 's/ /\xc2\xa0/g' \
        '1s/^/```text\n/; $s/$/\n```/'; do
        sed "$change" "$STORED" >pasted.txt
        run "$PEBBLES" export pasted.txt
        assert_same_file stdout wanted
    done
}

test_a_doubtful_drawing_is_refused_at_its_place() {
    refuses 'Start:\n1--.--\nGoal:\n.--1\n' 'line 2, column 6: the right end of this "-" meets no'
    refuses 'Start:\n1--.\n |\n2--3\nGoal:\n.--1\n' 'line 3, column 2: the upper end'
    refuses 'Start:\n1-+-.\n  |\n  2\nGoal:\n1\n' 'line 2, column 3: a + is a corner of one line, but 3'
    refuses 'Start:\n1-><-.\nGoal:\n.--1\n' 'line 2, column 4: the arrows of this line point at'
    refuses 'Start:\n1-->.\nGoal:\n.---1\n' 'line 4, column 2: this line has another direction'
    refuses 'Start:\n1--.  oops\nGoal:\n.--1  oops\n' 'line 2, column 7: no line leads to "oops"'
    refuses 'Format: 1\nStart:\n1 #\n2 .\nGoal:\n# 1\n2 .\n' 'line 6, column 3: the shape differs'
    refuses 'Start:\n1--2--.\nGoal:\n?--1--.\n' 'line 4, column 7: a partial goal cannot ask for a hole'
    refuses 'Edges: 1-2\nStart:\n1--.--2\nGoal:\n2--.--1\n' 'line 1, column 8: the places have no names'
    refuses 'Par: 1\nTols: swap\nStart:\n1--.\nGoal:\n.--1\n' 'line 2: a drawn level has no key "Tols"'
    refuses 'Colours: 1 red, 01 blue\nStart:\n1--.\nGoal:\n.--1\n' 'line 1, column 17: "1" has a colour'
    refuses 'Metric: far\nStart:\n1--.\nGoal:\n.--1\n' 'Metric on line 1: expected "slides"'
    refuses '1 2\n---\n3 0\n\n1 2\n---\n0 3\n' 'add --from'
    refuses 'Tools: swap\nStart: 1 2 3 0\nGoal: 2 1 3 0\n' 'line 2: draw the board below'
    refuses 'Format: 2\nNew: key\nStart:\n1--.\nGoal:\n.--1\n' 'upgrade pebbles'
    refuses 'Graph: torus:4x3\nStart: 123/456/789/ab.\nGoal: 123/456/789/ab.\n' 'it is 4 across and 3 down'
}

test_older_formats_keep_their_texts() {
    for case in 'start-goal Start:\n1 2\n3 0\nGoal:\n1 2\n0 3\n' 'edges a-b\nb-c\n\nc-d\nd-a\n' \
        'start-goal Start:\n# my board\n1 2 3\n4 5 0\nGoal:\n# my board\n1 2 3\n4 0 5\n' \
        'adjacency start: hall turn\nhall: start turn goal\nturn: start hall\ngoal: hall\n' 'board Title: Mine\nStart:\n1 2\n3 0\n'; do
        printf '%b' "${case#* }" >old.txt
        run "$PEBBLES" check --json old.txt
        assert_contains stdout "\"read_as\": \"${case%% *}\""
    done
}

test_lettered_rows_are_a_board_on_the_command_line() {
    run "$PEBBLES" check ABC/D_E/GHF
    assert_status 0
    assert_contains stdout '8 pebbles, 1 hole'
    run "$PEBBLES" check maps/a.gv
    assert_contains stderr 'No such file'
}

test_every_drawing_in_the_manual_is_a_level() {
    awk '/^```text/ { file = "example-" ++count; next } /^```/ { file = "" } file { print > file }' \
        "$SOURCE_DIR/docs/drawing.md"
    for example in example-*; do
        run "$PEBBLES" check --json "$example"
        assert_contains stdout '"read_as": "text"'
    done
}

test_signs_that_a_sketch_may_mean_otherwise() {
    local crossed='1---2\n|\\ /|\n| X |\n|/ \\|\n3---.\n'
    printf '%b\n%b' "$crossed" "$crossed" >crossed.txt
    run "$PEBBLES" check crossed.txt
    assert_status 2
    assert_contains stderr "line 3, column 3: this X looks like two lines crossing"

    printf 'A---o---B\n\nB---o---A\n' >rings.txt
    run "$PEBBLES" check rings.txt
    assert_contains stderr "add --from text"
    run "$PEBBLES" check rings.txt --from text
    assert_contains stderr "the board has no hole"
}

run_tests "$@"
