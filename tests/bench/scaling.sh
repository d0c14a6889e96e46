#!/bin/bash
# Usage: scaling.sh PROGRAM [KIND...]. Counts the engine's instructions at two sizes, and fails if
# ten times the size costs more than 11.5 times as many.
set -euo pipefail

readonly program=$1 small=10000 large=100000 most_percent=1150
if ! command -v valgrind >/dev/null; then
    echo "This benchmark needs valgrind (on Debian: apt-get install valgrind)." >&2
    exit 2
fi
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
shift
(($#)) || set -- grid cycle path star tree glued

# count KIND VERTICES HOLES: callgrind writes the shuffle to VERTICES.1, the verdicts to VERTICES.2,
# and the contraction to VERTICES.
count() {
    local holes=$3
    [[ $holes != half ]] || holes=$(($2 / 2))
    valgrind --quiet --tool=callgrind --toggle-collect=engine_reachable \
        --toggle-collect=shuffle_reachable --dump-after=shuffle_reachable \
        --toggle-collect=contraction_new --dump-before=contraction_new \
        --callgrind-out-file="$scratch/$2" "$program" "$1" "$2" "$holes"
}

instructions() {
    awk '$1 == "summary:" { print $2 }' "$scratch/$1"
}

# cells SUFFIX: the instructions for each vertex at the larger size, and the ratio.
cells() {
    local few many percent
    few=$(instructions "$small$1")
    many=$(instructions "$large$1")
    percent=$((100 * many / few))
    printf ' %d | %d.%02d |' $((many / large)) $((percent / 100)) $((percent % 100))
    ((100 * many <= most_percent * few)) || status=1
}

status=0
echo "| Graph | Holes | Two verdicts | Ratio | Shuffle | Ratio | Contraction | Ratio |"
echo "| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |"
for kind; do
    for holes in 1 3 half; do
        count "$kind" "$small" "$holes"
        count "$kind" "$large" "$holes"
        printf '| %s | %s |' "$kind" "$holes"
        cells .2
        cells .1
        cells ""
        echo
    done
done
exit "$status"
