#!/bin/bash
# parity.sh PROGRAM SCRIPT: runs the same commands in the native program and, under node, in the
# objects that the page is linked from. Verdicts, deals, layouts, plans and codes must not differ by
# a byte, although the compiler, the C library, GMP and the size of a long all do.
set -euo pipefail
program=$1 script=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export HOME=$work LC_ALL=C.UTF-8
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME XDG_CACHE_HOME
count=0 failures=0

# Only the time taken may differ.
outcome() {
    { "$@" 2>&1 || echo "status $?"; } | sed -E 's/"seconds": ?[0-9.e-]+//g'
}

compare() {
    outcome "$program" "$@" >"$work/native"
    outcome node "$script" "$@" >"$work/web"
    count=$((count + 1))
    if grep -q '^status 2$' "$work/native" || ! cmp -s "$work/native" "$work/web"; then
        failures=$((failures + 1))
        echo "differs or fails: pebbles $*"
        diff "$work/native" "$work/web" | head -n 6 | cut -c 1-300 || true
    fi
}

families=(grid:5x4 torus:4x4 hex:4x3 triangle:5 tree:20 wheel:9 theta0 petersen 'islands:5,3,6'
    knight:4x4 'topspin:12,4' hungarian loopover:4x4 m13 random-tree:30 random-web:25
    random-islands:30)

"$program" list | sed -nE 's/^  ([a-z/-]+) +·.*/\1/p' >"$work/levels"
[[ -s $work/levels ]]
compare check --json --batch "$work/levels"
compare solve --json --batch "$work/levels"

for family in "${families[@]}"; do
    compare generate "$family" --seed 7 --count 20
    cat "$work/native" >>"$work/deals"
    compare export "$family" --seed 4000000007 --to code
    compare show "$family" --seed 3 --width 100 --color always
done
compare check --json --repairs --batch "$work/deals"
awk 'NR % 10 == 0' "$work/deals" >"$work/some"
compare solve --json --batch "$work/some"

# Graphs that come with no coordinates are laid out by forces, where any rounding would grow.
for size in 8 15 30 60 150; do
    for ((vertex = 1; vertex < size; vertex++)); do
        echo "v$vertex v$((vertex * 7919 % 101 % vertex))"
        ((vertex % 3)) || echo "v$vertex v$(((vertex + 1) % size))"
    done >"$work/graph.edges"
    compare export "$work/graph.edges" --seed 1 --to json
done

for day in 04 05 06 07 08 09 10; do
    compare export "daily:2027-01-$day" --to code
done
compare generate grid:3x3 --seed 5 --moves 20-24 --unique --count 5
compare generate random-islands:12 --seed 5 --unreachable --count 20
compare solve fifteen --optimal --threads 1 --json
compare check grid:40x40 --seed 1 --json
compare explain theta0 --seed 2 --width 80 --color never
compare worksheet grid:4x4 --near --seed 9

echo "$count commands, of which $failures differ or fail"
((failures == 0))
