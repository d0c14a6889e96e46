#!/bin/bash
# Usage: run.sh FOLDER SECONDS [TARGET...]
#
# Runs FOLDER/build/fuzzer on each target in turn, and fails if it finds anything. Corpora grow in
# FOLDER/corpus from run to run. Findings and logs go to FOLDER/findings.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
folder=$(cd "$1" && pwd)
seconds=$2
shift 2
(($# > 0)) || set -- puzzles boards graphs maps plans themes lessons saves packs \
    assignments students hand-ins

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME XDG_CACHE_HOME
export HOME=$work/home PEBBLES_DATA=$here/../.. UBSAN_OPTIONS=print_stacktrace=1
export LSAN_OPTIONS=suppressions=$here/leaks.txt:print_suppressions=0

fuzz() {
    local target=$1 corpus=$folder/corpus/$1
    mkdir -p "$HOME" "$corpus" "$work/$target"
    (cd "$work/$target" && "$here/seeds.sh" "$target" "$work/$target.dict") || return
    cd "$HOME"
    FUZZ_TARGET=$target "$folder/build/fuzzer" -max_total_time="$seconds" -max_len=2048 \
        -timeout=20 -print_final_stats=1 -dict="$work/$target.dict" \
        -artifact_prefix="$folder/findings/$target-" \
        "$corpus" "$work/$target" "$here/cases/$target" </dev/null
}

# The last number that follows these words in a log.
figure() {
    sed -n "s/.*$1 *\([0-9][0-9]*\).*/\1/p" "$2" | tail -n 1
}

status=0
mkdir -p "$folder/findings"
printf '%-8s %10s %9s  %s\n' target runs coverage findings
for target; do
    log=$folder/findings/$target.log
    findings=none
    if ! (fuzz "$target") >"$log" 2>&1; then
        findings="$(sed -n 's/.*Test unit written to //p' "$log") (see $log)"
        status=1
    fi
    printf '%-8s %10s %9s  %s\n' "$target" "$(figure executed_units: "$log")" \
        "$(figure ' cov:' "$log")" "$findings"
done
exit $status
