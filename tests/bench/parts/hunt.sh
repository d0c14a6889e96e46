# shellcheck shell=bash disable=SC2154
# The hardest start that a hunt finds in its time. A par that solve does not confirm stops the run.

# hunt_for NAME SECONDS LEAST PUZZLE: each hunt starts with no stored tables.
hunt_for() {
    local status=0 par
    rm -rf "$XDG_CACHE_HOME"
    "$pebbles" generate "$4" --hardest --time-limit "$2" --seed 1 >"$scratch/level.json" \
        2>"$scratch/said" || status=$?
    ((status == 0 || status == 3)) || stop "the hunt on $1 failed: $(<"$scratch/said")"
    [[ $(<"$scratch/level.json") =~ \"par\":\ ?([0-9]+) ]] || stop "the hunt on $1 gave no par"
    par=${BASH_REMATCH[1]}
    "$pebbles" solve --optimal --json "$scratch/level.json" >"$scratch/plan" ||
        stop "the level for $1 was not solved"
    grep -q "\"length\": $par, \"optimal\": true" "$scratch/plan" || stop "$1 has a wrong par"
    row_at_least "$1, $2 s" "hardest found" "$par" 1 "$3" moves
}

# tray SIZE PEBBLES KEY: a tray with one hole and one more key of the level format.
tray() {
    local board
    board="[$(seq -s , "$2"), null]"
    echo "{\"graph\": \"grid:$1\", \"start\": $board, \"goal\": $board, $3}" >"$scratch/tray.json"
}

part_hunt() {
    hunt_for grid:4x3 20 49 grid:4x3
    hunt_for grid:6x2 5 "" grid:6x2
    hunt_for grid:4x4 20 "" grid:4x4
    hunt_for topspin:12,4 5 "" topspin:12,4
    tray 4x3 11 '"metric": "lines"'
    hunt_for "grid:4x3 in lines" 20 "" "$scratch/tray.json"
    tray 3x3 8 '"tools": {"swap": 1}'
    hunt_for "grid:3x3 with a swap" 5 "" "$scratch/tray.json"
}
