# shellcheck shell=bash disable=SC2154
# How long a search goes on past its time limit or Ctrl-C, and how soon a printed page comes.

readonly MOST_LATE_MS=500 MOST_PAGE_MS=1000

# late_row NAME FIGURE MILLISECONDS COMMAND...: the command should end after so long.
late_row() {
    local status=0
    measured "${@:4}" >/dev/null 2>"$scratch/said" || status=$?
    ((status == 0 || status == 3)) || stop "$1 failed: $(<"$scratch/said")"
    local late=$((microseconds - 1000 * $3))
    row "$1" "$2" $((late > 0 ? late : 0)) 1000 "$MOST_LATE_MS" ms
}

# past_limit NAME SECONDS ARGUMENT...
past_limit() {
    late_row "$1" "past $2 s" $((1000 * $2)) "$pebbles" "${@:3}" --time-limit "$2"
}

# past_interrupt SECONDS ARGUMENT...
past_interrupt() {
    late_row "" "past Ctrl-C" $((1000 * $1)) timeout --preserve-status -s INT "$1" "$pebbles" "${@:2}"
}

part_limits() {
    local command
    past_limit "solve grid:1000x1000" 5 solve grid:1000x1000 --seed 1
    past_limit "" 1 solve grid:1000x1000 --seed 1
    past_interrupt 3 solve grid:1000x1000 --seed 1
    past_limit "the same, optimal" 2 solve grid:1000x1000 --seed 1 --optimal
    past_limit "solve grid:700x700 in runs" 1 solve grid:700x700 --seed 1 --metric runs
    past_limit "solve tree:300000" 1 solve tree:300000 --holes 100000 --seed 1
    past_limit "solve grid:5x5, optimal" 2 solve grid:5x5 --seed 1 --optimal
    past_interrupt 2 solve grid:5x5 --seed 1 --optimal
    past_limit "solve loopover:16x16" 1 solve loopover:16x16 --seed 1
    past_limit "validate grid:300x300" 1 validate grid:300x300
    past_limit "generate topspin:200,4" 1 generate topspin:200,4 --hardest --seed 1

    crumbling 31
    past_limit "solve crumbling 31x31" 1 solve "$scratch/crumbling.json"
    for command in show explain "export --to svg"; do
        # shellcheck disable=SC2086
        measured "$pebbles" $command "$scratch/crumbling.json" >/dev/null || (($? == 3)) ||
            stop "$command failed"
        row "crumbling 31x31: $command" time "$microseconds" 1000 "$MOST_PAGE_MS" ms
    done
}
