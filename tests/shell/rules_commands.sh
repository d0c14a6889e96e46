#!/bin/bash
# The commands on puzzles with tools, and with one-way or crumbling edges.
. "$(dirname "$0")/../lib.sh"

# board VERTICES EDGES START GOAL [MORE KEYS]
board() {
    echo "{\"graph\": {\"vertices\": $1, \"edges\": [$2]}, \"start\": [$3], \"goal\": [$4]${5:+, $5}}"
}

one_way() {
    echo "{\"from\": $1, \"to\": $2, \"one_way\": true}"
}

once() {
    echo "{\"from\": $1, \"to\": $2, \"uses\": 1}"
}

# Two pebbles that must pass each other on a path.
passing() {
    board 3 '[0, 1], [1, 2]' '1, 2, 0' '0, 2, 1' "$1"
}

wrong_way() {
    board 3 "[0, 1], $(one_way 2 1)" '1, 0, 0' '0, 0, 1' "${1:-}"
}

# The pebbles can trade places only if the siding is crossed twice.
siding() {
    board 4 "[0, 1], [1, 2], {\"from\": 1, \"to\": 3, \"uses\": $1}" '1, 2, 0, 0' '2, 1, 0, 0' "${2:-}"
}

# A crowded board that only a search can decide.
tangle() {
    board 6 "$(once 0 1), $(once 1 2), $(once 2 3), $(once 3 4), $(once 4 5), $(once 5 0), $(once 0 3), $(once 1 4)" \
        '1, 2, 3, 4, 0, 0' '2, 1, 4, 3, 0, 0'
}

# expect STATUS FILTER VALUE COMMAND...
expect() {
    need_command jq
    run "$PEBBLES" "${@:4}" --json
    assert_status "$1"
    assert_equal "$(jq -c "$2" stdout)" "$3"
}

test_check_obeys_the_edges() {
    wrong_way >a.json
    expect 1 '[.verdict, .reason.kind, .reason.vertices, .relaxed]' '["unreachable","cut-off",[0],true]' check a.json
    siding 1 >a.json
    expect 1 .verdict '"unreachable"' check a.json
    siding 2 >a.json
    expect 0 .verdict '"reachable"' check a.json
    expect 0 '[has("relaxed"), has("with_tools")]' '[false,false]' check eight
}

test_printed_pages_obey_the_edges() {
    wrong_way >a.json
    for command in check show 'export --to svg' 'export --to tikz'; do
        # shellcheck disable=SC2086
        run "$PEBBLES" $command a.json
        assert_contains stdout UNREACHABLE
        assert_contains stdout 'cut off'
        assert_contains stdout 'lasting'
    done
}

test_a_stop_names_its_limit() {
    local board='8 6 7/2 5 4/3 0 1' stop='[.stopped, .limit_option]'
    expect 3 "$stop" '["boards","--search-limit"]' solve grid:4x3 --seed 1 --metric runs --optimal --search-limit 10
    assert_contains stderr 'limit on boards, which --search-limit sets'
    expect 3 "$stop" '["memory","--memory"]' solve grid:4x3 --seed 1 --metric lines --optimal --memory 1
    assert_contains stderr 'limit on memory of 1 MB, which --memory sets'
    expect 0 "$stop" '[null,null]' solve "$board" --search-limit 30000001
    assert_contains stderr 'at most 30000000 boards'
}

test_printed_pages_take_a_search_limit() {
    tangle >a.json
    for command in show explain 'export --to svg'; do
        # shellcheck disable=SC2086
        run "$PEBBLES" $command a.json --search-limit 1
        assert_contains stdout UNDECIDED
        [[ $command == export* ]] || assert_contains stdout --search-limit
    done
    expect 3 '[.verdict, .limit_option]' '["undecided","--search-limit"]' check a.json --search-limit 1
}

test_undecided() {
    tangle >a.json
    wrong_way >b.json
    expect 3 '[.verdict, .reason.kind, .repairs]' '["undecided","undecided",null]' check a.json --search-limit 0 --repairs
    expect 0 .verdict '"undecided"' check --batch a.json --search-limit 0
    run "$PEBBLES" check a.json b.json --search-limit 0
    assert_status 1
    assert_contains stdout UNDECIDED
}

test_verdict_with_tools() {
    passing '"tools": {"swap": 1}' >a.json
    expect 1 '[.verdict, .with_tools]' '["unreachable","reachable"]' check a.json
    run "$PEBBLES" check a.json
    assert_contains stdout 'With 1 swap, the goal can be reached.'

    wrong_way '"tools": {"swap": 1}' >a.json
    expect 1 '[.verdict, .with_tools]' '["unreachable","unreachable"]' check a.json
    expect 1 '[.with_tools, .moves]' '["unreachable",null]' solve a.json
}

test_repairs_hold_under_the_edges() {
    wrong_way >a.json
    expect 1 .repairs.swaps.status '"unknown"' check a.json --repairs
    board 3 "[0, 1], $(one_way 1 2)" '1, 2, 0' '0, 2, 1' >a.json
    expect 1 .repairs.swaps.status '"found"' check a.json --repairs
    board 3 "[0, 1], $(one_way 2 1)" '1, 2, 0' '0, 2, 1' >a.json
    expect 1 .repairs.swaps.status '"unknown"' check a.json --repairs
}

test_verify_reads_what_solve_prints() {
    passing '"tools": {"swap": 1}' >swap.json
    passing '"tools": {"lift": 1}' >lift.json
    passing '"tools": {"link": 1}' >link.json
    siding 2 >siding.json
    echo '{"graph": "grid:2x2", "start": [2, 1, 3, 0], "goal": [1, 2, 3, 0], "tools": {"swap": 1}}' >tray.json
    for puzzle in *.json; do
        for options in '' --json --optimal '--optimal --json'; do
            # shellcheck disable=SC2086
            "$PEBBLES" solve "$puzzle" $options >plan
            run "$PEBBLES" verify "$puzzle" plan
            assert_status 0
        done
    done
}

test_solve_counts_slides_alone() {
    passing '"tools": {"link": 1}' >a.json
    expect 0 '[.verdict, .with_tools, .length, .optimal, .moves[0].tool, .moves[1]]' \
        '["unreachable","reachable",1,true,"link",[0,2]]' solve --optimal a.json
    { siding 2 && siding 1; } >boards.txt
    expect 0 '[.verdict, .length]' $'["reachable",6]\n["unreachable",null]' solve --optimal --batch boards.txt
}

# refused PLAN KIND NUMBER
refused() {
    expect 1 '[.reason.kind, .illegal_move]' "[\"$2\",$3]" verify a.json "$1"
}

test_verify_names_the_cause() {
    wrong_way >a.json
    refused '0 -> 1; 1 -> 2' wrong_way 2
    siding 1 >a.json
    refused '1 -> 3; 3 -> 1' crumbled 2
    refused 'swap between 0 and 1' no_tool 1

    passing '"tools": {"swap": {"count": 1, "at": [1, 2]}, "lift": 1, "link": 1}' >a.json
    refused 'swap between 0 and 1' wrong_place 1
    refused 'swap between 1 and 2' no_pebble 1
    refused '1 -> 2; 0 -> 1; swap between 1 and 2; swap between 1 and 2' no_tool 4
    refused 'lift 2 from 0 goal 2' wrong_pebble 1
    refused 'lift from 0 goal 1' not_wanted 1
    refused 'link from 0 to 0' same_vertex 1
    refused '[{"tool": "link", "from": 0, "to": 1}]' joined 1
    expect 0 .length 0 verify a.json 'lift 1 from 0 goal 2'

    for plan in 'swap 0 and 1' 'link from 0' '[{"tool": "saw"}]' '[{"tool": "swap", "from": 0}]'; do
        run "$PEBBLES" verify a.json "$plan"
        assert_status 2
    done
}

test_validate() {
    local codes='[(.errors + .warnings)[].code]'
    passing '"tools": {"link": 1}, "par": 1' >a.json
    expect 0 "[$codes, .length, .difficulty.points]" '[[],1,1]' validate a.json
    passing '"tools": {"link": 1}, "par": 2' >a.json
    expect 1 "$codes" '["wrong_par"]' validate a.json
    wrong_way '"tools": {"swap": 1}' >a.json
    expect 1 "$codes" '["unwinnable"]' validate a.json
    siding 2 '"tools": {"link": 1}' >a.json
    expect 0 "$codes" '["needless_tools"]' validate a.json
    siding 1 >a.json
    expect 1 "$codes" '["unreachable"]' validate a.json
    siding 2 '"par": 6' >a.json
    expect 0 "[$codes, .boards]" '[[],null]' validate a.json
}

test_plans_are_counted_in_the_metric() {
    local eight='1 2 3/0 4 5/7 8 6' counts='[.length, .lower_bound, .optimal, (.moves | length)]'
    expect 0 "$counts" '[2,2,true,3]' solve "$eight" --metric lines
    expect 0 .length 2 verify "$eight" 'L2 U' --metric lines
    expect 0 .length 3 verify "$eight" 'L2 U' --metric runs

    board 3 '[0, 1], [1, 2]' '1, 0, 0' '0, 0, 1' '"metric": "runs"' >a.json
    expect 0 "$counts + [.metric]" '[1,1,true,2,"runs"]' solve a.json --optimal
    expect 0 "$counts + [.metric]" '[2,2,true,2,null]' solve a.json --metric slides
    run "$PEBBLES" solve a.json
    assert_contains stdout '# 1 move, which is optimal'
    run "$PEBBLES" solve a.json --metric lines
    assert_status 2
    assert_contains stderr '--metric lines: only a tray has lines'
}

test_large_boards_get_plans_in_every_metric() {
    need_command jq
    for metric in runs lines; do
        "$PEBBLES" solve grid:12x12 --holes 40 --seed 1 --metric $metric --json >plan.json
        assert_equal "$(jq '.lower_bound <= .length and .length < (.moves | length)' plan.json)" true
        expect 0 .length "$(jq .length plan.json)" verify grid:12x12 plan.json --holes 40 --metric $metric
    done
}

test_turns_are_moves_and_print_as_turns() {
    board 4 '[0, 1], [2, 3]' '1, 2, 3, 0' '2, 1, 0, 3' '"turns": [{"name": "flip", "cycles": [[0, 1]]}]' >a.json
    expect 0 '[.length, .optimal]' '[2,true]' solve a.json
    "$PEBBLES" solve a.json >plan.txt
    assert_contains plan.txt 'turn flip'
    assert_lacks plan.txt tool
    expect 0 .length 2 verify a.json plan.txt
}

test_rules_are_never_ignored() {
    siding 2 >edges.json
    passing '"tools": {"swap": 1}' >tools.json
    run "$PEBBLES" export edges.json --to gap
    assert_status 2
    assert_empty stdout
    assert_contains stderr crumbling
    for request in edges.json:--hardest tools.json:--hardest tools.json:--unreachable; do
        "$PEBBLES" generate "${request%:*}" "${request#*:}" --seed 1 >dealt.json
        run "$PEBBLES" validate dealt.json
        assert_status 0
    done
    run "$PEBBLES" export tools.json --to gap
    assert_status 0
    assert_contains stderr 'leaves the tools out'
}

run_tests "$@"
