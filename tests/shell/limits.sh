#!/bin/bash
# Past a limit of docs/limits.md, or out of memory, each command says so and exits 2.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly GIB=1048576 LITTLE=65536 BOARD='1 2 3/4 5 6/7 0 8'
readonly COMMANDS=(check show explain solve generate "export --to json" worksheet)

# capped KIB ARGUMENT...
capped() (
    ulimit -v "$1"
    exec "$PEBBLES" "${@:2}"
)

can_cap() {
    (capped $LITTLE --version) &>/dev/null
}

need_cap() {
    can_cap || skip "this build cannot start under ulimit -v, as with ASan"
}

# refused TEXT ARGUMENT..., under a cap of 1 GiB where the build allows one.
refused() {
    local cap=$GIB
    can_cap || cap=$(ulimit -v)
    run capped "$cap" "${@:2}"
    assert_status 2
    assert_contains stderr "$1"
}

runs_out() {
    run capped $LITTLE "$@"
    assert_status 2
    assert_equal "$(<stderr)" "pebbles: out of memory"
}

repeat() {
    head -c "$2" /dev/zero | tr '\0' "$1"
}

test_every_command_refuses_a_huge_family() {
    for command in "${COMMANDS[@]}"; do
        # shellcheck disable=SC2086
        refused "10000000000 vertices, and the limit is 20000000" $command grid:100000x100000
        # shellcheck disable=SC2086
        refused "4999950000 edges, and the limit is 50000000" $command complete:100000
    done
    refused "the limit is 20000000" verify grid:100000x100000 R
}

test_a_small_file_cannot_ask_for_a_huge_graph() {
    refused "to 20000000" check '{"graph": {"vertices": 20000001, "edges": []}}'
    refused "to 20000000" check ':~~~~~~~~'
    printf 'type octile\nheight 100000\nwidth 100000\nmap\n' >huge.map
    refused "the limit is 20000000" check huge.map
}

test_a_huge_file_is_refused_unread() {
    dd if=/dev/null of=huge bs=1048576 seek=769 2>/dev/null
    refused "huge: this is larger than the limit of 768 MiB" check huge
    refused "larger than the limit of 768 MiB" check "$BOARD" --goal huge
}

test_a_batch_goes_on_after_a_huge_line() {
    need_cap
    repeat 1 $((1 << 20)) >m
    run capped $GIB check --batch - < <(
        printf 'm\n%.0s' {1..769} | xargs cat
        printf '\ncomplete:100000\n%s\n' "$BOARD"
    )
    assert_status 2
    assert_contains stdout "line 1: the line is longer than the limit of 768 MiB"
    assert_contains stdout "line 2: complete:100000: that is 4999950000 edges"
    assert_contains stdout '"verdict": "reachable"'
}

test_nesting_has_a_limit() {
    { printf '{"title": ' && repeat '[' 100000; } >deep.json
    refused "nested more than 64 deep" check deep.json
    refused "nested more than 64 deep" verify "$BOARD" deep.json
}

test_labels_and_ids_have_a_limit() {
    local name
    name=$(repeat a 10000)
    run "$PEBBLES" check --json "2x1:$name,0"
    assert_status 0
    refused "is longer than the limit of 10000 bytes" check "2x1:${name}a,0"
    echo "${name}a -- b" >edges.txt
    refused 'edges.txt: the id "aaaa' check edges.txt
}

test_running_out_of_memory_is_a_message() {
    need_cap
    for command in "${COMMANDS[@]}"; do
        # shellcheck disable=SC2086
        runs_out $command grid:4000x4000
    done
    runs_out check - < <(yes || true)
    runs_out check - < <(printf '{"notes": [' && yes 1, | head -n 1000000 && echo '1]}')
}

test_dot_with_too_many_edges_is_refused_before_they_are_made() {
    "$PEBBLES" check 'graph { a -- b }' &>/dev/null || skip "built without Graphviz"
    echo "graph { {$(seq -s ' ' 1 8000)} -- {$(seq -s ' ' 8001 16000)} }" >sets.dot
    refused "line 1: this brings the graph to 64000000 edges, past the limit of 50000000" \
        check sets.dot
}

test_graphviz_runs_out_of_memory_alike() {
    need_cap
    "$PEBBLES" check 'graph { a -- b }' &>/dev/null || skip "built without Graphviz"
    echo "graph { {$(seq 1 3000)} -- {$(seq 3001 6000)} }" >dense.dot
    run capped $LITTLE check dense.dot
    assert_status 2
    assert_equal "$(tail -n 1 stderr)" "pebbles: out of memory" # Graphviz may have spoken first
}

test_a_search_does_without_threads_that_do_not_fit() {
    need_cap
    run capped $LITTLE solve --optimal --json --threads 64 '8 6 7/2 5 4/3 0 1'
    assert_status 0
    assert_contains stdout '"length": 31, "optimal": true'
}

test_the_terminal_is_put_back_when_memory_runs_out() {
    need_cap
    need_command prlimit
    # shellcheck disable=SC2016
    tmux_start 80x24 bash -c 'stty -g >modes; echo $$ >pid; exec "$@"' - "$PEBBLES" grid:200x200
    wait_for REACHABLE
    prlimit --pid "$(<pid)" --as=$((($(ps -o vsz= -p "$(<pid)") + 256) * 1024))
    press t # a hint needs more
    wait_for_exit 2
    wait_for "pebbles: out of memory"
    assert_equal "$(tmux_state alternate_on)$(tmux_state cursor_flag)" 01
    assert_equal "$(stty -g <"$(tmux_state pane_tty)")" "$(<modes)"
}

run_tests "$@"
