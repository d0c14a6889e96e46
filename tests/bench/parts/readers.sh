# shellcheck shell=bash disable=SC2154
# The readers at three sizes, and check --batch. An answer that does not fit its input stops the run.

readonly SIZES=(100x100 400x250 1000x1000) MOST_TIME_GROWTH=25 MOST_MEMORY_GROWTH=11
# The scenario names its map "sample".
readonly input=$scratch/sample output=$scratch/output

# sample KIND WxH [COUNT]
sample() {
    "$programs/sample" "$1" "${2%x*}" "${2#*x}" "${@:3}"
}

# expect TEXT ARGUMENT...: measures the program, whose output must hold the text.
expect() {
    measured "$pebbles" "${@:2}" >"$output" || (($? != 2)) || stop "${*:2} failed"
    grep -qF -- "$1" "$output" || stop "${*:2} did not say $1"
}

# Each of these takes a kind of sample and a size, and measures one run.
run_check() {
    sample "$1" "$2" >"$input"
    expect "\"vertices\": $((${2/x/*})), " check --json --search-limit 0 "$input" "${@:3}"
}

run_map() {
    sample scenario "$2" >"$scratch/scenario"
    run_check "$1" "$2" --scen "$scratch/scenario"
}

run_verify() {
    local count=$((${2/x/*}))
    local board="{\"$((count - 2))\": 1}"
    sample "$1" "$2" >"$input"
    expect "{\"valid\": true, \"length\": $count," verify --json \
        "{\"graph\": \"grid:$2\", \"start\": $board, \"goal\": $board}" "$input"
}

run_export() {
    sample strings "$2" >"$input"
    expect "v$((${2/x/*} - 1))" export --to "$1" "$input"
}

# growth NAME RUN KIND [SIZE...]: compares the last two sizes, and notes the figures of all.
growth() {
    local size times=() peaks=() cells="" sizes=("${@:4}")
    ((${#sizes[@]})) || sizes=("${SIZES[@]}")
    for size in "${sizes[@]}"; do
        "$2" "$3" "$size"
        times+=("$cpu_microseconds") peaks+=("$kib")
        cells+=" $((cpu_microseconds / 1000)) ms, $((kib / 1024)) MB |"
    done
    note "| $1 |$cells"
    ((${#sizes[@]} > 1)) || return 0
    row "$1, 10^6 over 10^5" time "${times[-1]}" "${times[-2]}" "$MOST_TIME_GROWTH"
    row "" memory "${peaks[-1]}" "${peaks[-2]}" "$MOST_MEMORY_GROWTH"
}

part_readers() {
    note "| Input | 10^4 vertices | 10^5 | 10^6 |"
    note "| --- | ---: | ---: | ---: |"
    growth "JSON, integer ids" run_check integers
    growth "JSON, string ids" run_check strings
    growth "JSON, object boards" run_check objects
    growth "JSON, positions" run_check positions
    growth "JSON, gates" run_check gates
    growth "Edge list" run_check edges
    if "$pebbles" check 'graph { a -- b }' &>/dev/null; then
        growth DOT run_check dot
    fi
    growth graph6 run_check graph6 "${SIZES[0]}"
    growth sparse6 run_check sparse6
    growth "Rows of text" run_check rows
    growth "MovingAI" run_map map
    growth "Plan as text" run_verify plan
    growth "Plan as JSON" run_verify json-plan
    growth "Export to JSON" run_export json
    growth "Export to DOT" run_export dot
}

# run_batch KIND COUNT: about half of the boards must be reachable.
run_batch() {
    sample "$1" 4x4 "$2" >"$input"
    local counts
    counts=$(measured "$pebbles" check --batch "$input" | cut -d '"' -f 4 |
        awk '{ seen[$0]++ } END { print seen["reachable"] + 0, seen["unreachable"] + 0 }') ||
        stop "check --batch failed"
    read -r _ kib cpu_microseconds <"$scratch/figures"
    ((${counts/ /+} == $2 && (${counts/ /-}) ** 2 < 25 * $2)) ||
        stop "$2 random boards cannot have these numbers of each verdict: $counts"
}

# batch NAME KIND
batch() {
    local few=10000 many=500000 few_kib
    run_batch "$2" $few
    few_kib=$kib
    run_batch "$2" $many
    row_at_least "Batch of 15-puzzles, $1" "a second" $((many * 1000000)) "$cpu_microseconds" 100000
    row "" "peak memory" "$kib" 1024 "" MB
    row "" "growth, 50x" "$kib" "$few_kib" 1.2
}

part_batch() {
    batch "as boards" board
    batch "as JSON" family
}
