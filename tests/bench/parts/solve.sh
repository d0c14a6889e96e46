# shellcheck shell=bash disable=SC2154
# The solver's parts. A plan that is missing or wrong stops the run.

readonly data=${SHARED_DATA:-} korf_goal="0 1 2 3/4 5 6 7/8 9 10 11/12 13 14 15"
[[ -z $data || (-f $data/korf100.txt && -d $data/mapf) ]] || stop "$data lacks korf100.txt or mapf"

has_data() {
    [[ -n $data ]] || note "Skipped without SHARED_DATA: $1."
    [[ -n $data ]]
}

# Runs solve, and sets $microseconds and $kib. A search that stops early still has a plan to replay.
timed_solve() {
    measured "$pebbles" solve --json "$@" >"$scratch/plans" || (($? == 3)) ||
        stop "solve $* failed"
}

# replay PLAN PUZZLE...: sets $length to the moves that verify counts.
replay() {
    local result
    result=$("$pebbles" verify --json "${@:2}" "$1") || stop "no valid plan for ${*:2}: $result"
    [[ $result =~ \"length\":\ ([0-9]+) ]] || stop "verify gave no length"
    length=${BASH_REMATCH[1]}
}

# require_optimum PLAN MOVES NAME, after replay. Succeeds if the plan was proved optimal.
require_optimum() {
    grep -q '"optimal": true' "$1" || return 1
    ((length == $2)) || stop "$3: $length moves are called optimal, but the optimum is $2"
}

begin_set() {
    count=0 moves=0 slowest=0
}

sample() {
    timed_solve "$@"
    replay "$scratch/plans" "$@"
    count=$((count + 1)) moves=$((moves + length))
    slowest=$((microseconds > slowest ? microseconds : slowest))
}

# end_set NAME MOVES MILLISECONDS
end_set() {
    row "$1" "mean moves" "$moves" "$count" "$2"
    row "" "slowest" "$slowest" 1000 "$3" ms
}

# Sets $map to the arguments for a scenario.
choose_map() {
    map=("$data/mapf/$1.map" --scen "$data/mapf/$1.scen")
}

# Prints each instance as its optimum, a space and its board.
korf_instances() {
    awk 'NF == 18 { board = $2; for (i = 3; i <= 17; i++) board = board "," $i; print $18, "4x4:" board }' \
        "$data/korf100.txt"
}

# short_grids SIZE SEEDS MOVES MILLISECONDS
short_grids() {
    begin_set
    for ((seed = 1; seed <= $2; seed++)); do
        sample "grid:$1" --seed "$seed"
    done
    end_set "$2 random $1" "$3" "$4"
}

# short_map AGENTS MOVES MILLISECONDS
short_map() {
    choose_map random-32-32-20
    begin_set
    for _ in 1 2 3 4 5; do
        sample "${map[@]}" --agents "$1"
    done
    end_set "random-32-32-20, $1 agents" "$2" "$3"
}

part_short() {
    if has_data "short plans for Korf's 100"; then
        begin_set
        while read -r _ board; do
            sample "$board" --goal "$korf_goal"
        done < <(korf_instances)
        end_set "Korf's 100" 65 50
    fi
    short_grids 5x5 100 150 200
    short_grids 10x10 20 1800 1000
    short_grids 20x20 5 17000 2000
    if has_data "short plans for random-32-32-20"; then
        short_map 100 2600 30
        short_map 400 21000 300
    fi
}

# large_one NAME PUZZLE...
large_one() {
    begin_set
    sample "${@:2}"
    row "$1" "moves" "$length" 1 ""
    row "" "time" "$microseconds" 1000000 30 s
    row "" "peak memory" "$kib" 1024 1024 MB
}

part_large() {
    large_one "random 50x50" grid:50x50 --seed 1
    has_data "every scenario with all its agents" || return 0
    for scenario in "$data"/mapf/*.scen; do
        name=$(basename "$scenario" .scen)
        choose_map "$name"
        large_one "$name, $(grep -c '\.map' "$scenario") agents" "${map[@]}"
    done
}

# korf_run CACHE SECONDS
korf_run() {
    timed_solve --optimal --batch "$scratch/boards" --goal "$korf_goal"
    local total=0 unproved=0
    while read -r optimum board; do
        read -r plan <&3 || stop "the batch ends before $board"
        echo "$plan" >"$scratch/plan"
        replay "$scratch/plan" "$board" --goal "$korf_goal"
        require_optimum "$scratch/plan" "$optimum" "$board" || unproved=$((unproved + 1))
        total=$((total + length))
    done < <(korf_instances) 3<"$scratch/plans"

    row "Korf's 100, optimal, $1 cache" "total moves" "$total" 1 5305
    row "" "unproved" "$unproved" 1 0
    row "" "time" "$microseconds" 1000000 "$2" s
    row "" "peak memory" "$kib" 1024 "" MB
}

part_korf() {
    has_data "optimal plans for Korf's 100" || return 0
    korf_instances | cut -d ' ' -f 2 >"$scratch/boards"
    rm -rf "$XDG_CACHE_HOME"
    mkdir "$XDG_CACHE_HOME"
    korf_run cold 4
    korf_run warm 1
    row "" "tables" "$(find "$XDG_CACHE_HOME" -type f -exec cat {} + | wc -c)" $((1 << 20)) 128 MB
}

part_hard() {
    has_data "the six small hard instances" || return 0
    for known in tree:12 corners:32 tunnel:49 string:20 loop-chain:98 connector:58; do
        local name=${known%:*} optimum=${known#*:}
        rm -rf "$XDG_CACHE_HOME"
        choose_map "$name"
        timed_solve --optimal "${map[@]}"
        replay "$scratch/plans" "${map[@]}"
        require_optimum "$scratch/plans" "$optimum" "$name" || row "$name" "unproved" 1 1 0
        row "$name, optimal" "moves" "$length" 1 "$optimum"
        row "" "time" "$microseconds" 1000000 5 s
    done
}

# metric_one NAME MOVES MILLISECONDS METRIC PUZZLE
metric_one() {
    timed_solve --optimal --metric "$4" "$5"
    replay "$scratch/plans" --metric "$4" "$5"
    require_optimum "$scratch/plans" "$2" "$1" || row "$1" "unproved" 1 1 0
    row "$1, optimal" "$4" "$length" 1 "$2"
    row "" "time" "$microseconds" 1000 "$3" ms
    row "" "peak memory" "$kib" 1024 "" MB
}

part_metrics() {
    metric_one "Dudeney's motor garage" 43 10000 runs classics/motor-garage
    metric_one "Dudeney's kennels" 46 10000 slides classics/kennels
    metric_one "An 8-puzzle of 31 slides" 20 100 lines "8 6 7/2 5 4/3 0 1"
}
