# shellcheck shell=bash disable=SC2154
# Plans that get shorter with time. BOARDS is how many boards each row takes.

readonly deepcubea=${SHARED_DATA:+$SHARED_DATA/deepcubea} boards=${BOARDS:-5}
[[ $boards =~ ^[1-9][0-9]*$ ]] || stop "BOARDS must be a whole number above 0, not \"$boards\""

# improved SECONDS PUZZLE...: sets $length to the moves that verify counts. 0 is plain solve.
improved() {
    local option=(--improve "$1") result
    [[ $1 != 0 ]] || option=()
    "$pebbles" solve --json "${option[@]}" "${@:2}" >"$scratch/plan" || stop "solve ${*:2} failed"
    result=$("$pebbles" verify --json "${@:2}" "$scratch/plan") || stop "no valid plan for ${*:2}"
    [[ $result =~ \"length\":\ ([0-9]+) ]] || stop "verify gave no length"
    length=${BASH_REMATCH[1]}
}

# against_deepcubea SIDE SECONDS PERCENT
against_deepcubea() {
    local file=$deepcubea/puzzle$(($1 * $1 - 1)).txt ours=0 theirs=0 count=0 fields tiles
    [[ -f $file ]] || stop "there is no $file"
    while ((count < boards)) && read -ra fields; do
        tiles=${fields[*]:1:$1*$1}
        improved "$2" "$1x$1:${tiles// /,}"
        ours=$((ours + length)) theirs=$((theirs + fields[-1])) count=$((count + 1))
    done <"$file"
    row "DeepCubeA's first $count $1x$1, $2 s" "of its moves" $((100 * ours)) "$theirs" "$3" %
}

part_deepcubea() {
    if [[ ! -d $deepcubea ]]; then
        note "Skipped without a folder deepcubea in SHARED_DATA: DeepCubeA's boards."
        return
    fi
    against_deepcubea 5 1 103
    against_deepcubea 6 1 107
    against_deepcubea 7 1 115
    against_deepcubea 5 10 101
    against_deepcubea 6 10 103
    against_deepcubea 7 10 108
}

# gain SECONDS MOVES PUZZLE...
gain() {
    local before=0 after=0 seed
    for ((seed = 1; seed <= boards; seed++)); do
        improved 0 "${@:3}" --seed "$seed"
        before=$((before + length))
        improved "$1" "${@:3}" --seed "$seed"
        after=$((after + length))
    done
    row "$boards random ${*:3}" "plain solve" "$before" "$boards" ""
    row "" "in $1 s" "$after" "$boards" "$2"
}

part_improve() {
    gain 10 1050 grid:10x10
    gain 1 "" torus:7x7
    gain 1 "" hex:7x7
    gain 1 "" random-web:50
    gain 1 "" grid:10x10 --holes 10
    gain 1 "" grid:20x20
}
