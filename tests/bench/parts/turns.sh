# shellcheck shell=bash disable=SC2154
# Verdicts and plans for boards with turns. A wrong answer stops the run.

# turn_plans FAMILY SEEDS MEAN_MOVES MILLISECONDS [MOST_MOVES]: with the last, each must be optimal.
turn_plans() {
    local seed result moves=0 longest=0 slowest=0
    for ((seed = 1; seed <= $2; seed++)); do
        measured "$pebbles" solve --json "$1" --seed "$seed" >"$scratch/plan" || stop "solve $1 failed"
        result=$("$pebbles" verify --json "$1" --seed "$seed" "$scratch/plan") ||
            stop "no valid plan for $1 with seed $seed: $result"
        [[ $result =~ \"length\":\ ([0-9]+) ]] || stop "verify gave no length"
        [[ -z ${5:-} ]] || grep -q '"optimal": true' "$scratch/plan" ||
            stop "the plan for $1 with seed $seed is not proved optimal"
        moves=$((moves + BASH_REMATCH[1]))
        longest=$((BASH_REMATCH[1] > longest ? BASH_REMATCH[1] : longest))
        slowest=$((microseconds > slowest ? microseconds : slowest))
    done
    row "$2 random $1" "mean moves" "$moves" "$2" "$3"
    row "" "most moves" "$longest" 1 "${5:-}"
    row "" "slowest" "$slowest" 1000 "$4" ms
}

# turn_verdict_time NAME MILLISECONDS PUZZLE...
turn_verdict_time() {
    measured "$pebbles" check --json "${@:3}" >"$scratch/verdict" || stop "$1 is not reachable"
    grep -q '"grounds": "group"' "$scratch/verdict" || stop "the group did not decide $1"
    row "$1" verdict "$microseconds" 1000 "$2" ms
}

# wreath_puzzle SIZE BLOCKS: three random turns, each of which permutes the blocks and the places in
# each block. The start is one turn from the goal. With SIZE 1 they are any permutations.
wreath_puzzle() {
    awk -v size="$1" -v blocks="$2" '
        function shuffle(items, count,    i, j) {
            for (i = 0; i < count; i++) {
                seed = seed * 16807 % 2147483647
                j = seed % (i + 1)
                items[i] = items[j]
                items[j] = i
            }
        }
        function cycles(    point, at, text, cycle, seen) {
            for (point = 0; point < n; point++) {
                cycle = ""
                for (at = point; !(at in seen) && image[at] != at; at = image[at]) {
                    seen[at]
                    cycle = cycle (cycle == "" ? "" : ",") at
                }
                if (cycle != "") text = text (text == "" ? "" : ",") "[" cycle "]"
            }
            return text
        }
        BEGIN {
            seed = 1
            n = size * blocks
            for (turn = 0; turn < 3; turn++) {
                shuffle(outer, blocks)
                for (block = 0; block < blocks; block++) {
                    shuffle(inner, size)
                    for (i = 0; i < size; i++) image[block * size + i] = outer[block] * size + inner[i]
                }
                turns = turns (turn ? "," : "") "{\"name\": \"t" turn "\", \"cycles\": [" cycles() "]}"
            }
            for (i = 0; i < n; i++) {
                start = start (i ? "," : "") image[i] + 1
                goal = goal (i ? "," : "") i + 1
            }
            printf "{\"graph\": \"cycle:%d\", \"slides\": false, \"turns\": [%s], ", n, turns
            printf "\"start\": [%s], \"goal\": [%s]}\n", start, goal
        }'
}

part_turns() {
    local family shape
    for family in topspin:20,4 hungarian loopover:5x5 m13; do
        turn_verdict_time "$family" 50 "$family" --seed 1
    done
    for family in topspin:200,4 topspin:199,4 topspin:200,3 loopover:20x10; do
        turn_verdict_time "$family" 1000 "$family" --seed 1
    done
    for shape in "1 200" "2 100" "10 20" "50 4" "100 2"; do
        wreath_puzzle "${shape% *}" "${shape#* }" >"$scratch/wreath.json"
        turn_verdict_time "random turns, ${shape#* } blocks of ${shape% *}" 1000 "$scratch/wreath.json"
    done

    turn_plans topspin:20,4 20 300 2000
    turn_plans hungarian 20 1000 2000
    turn_plans loopover:5x5 20 "" 2000
    turn_plans m13 50 "" 2000 9
}
