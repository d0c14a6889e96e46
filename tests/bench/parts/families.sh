# shellcheck shell=bash disable=SC2154
# Every family at about 100, 1,000 and 10,000 vertices: time must grow no faster than the plan.
# FAMILIES is a regular expression that chooses families, and SIZES lists the sizes to run.

# A move may cost this many times what it cost one size down, or this many times the floor.
readonly growth=4 floor_nanoseconds=5000
readonly sizes=(100 1000 10000)

# A family, its holes, and its arguments at each size. "-" is a size that it cannot have.
# "over" marks a plan that passes the limit on length, and "long" one that would take too long here.
family_table() {
    cat <<'END'
grid           1 10x10    32x32   100x100
grid           3 10x10    32x32   100x100
torus          1 10x10    32x32   100x100
torus          3 10x10    32x32   long
hex            1 10x10    32x32   100x100
hex            3 10x10    32x32   long
triangle       1 14       44      141
triangle       3 14       44      long
knight         1 10x10    32x32   100x100
knight         3 10x10    32x32   long
complete       1 100      1000    10000
complete       3 100      1000    long
cycle          1 100      1000    long
cycle          3 100      1000    long
path           1 100      1000    10000
path           3 100      1000    10000
star           1 100      1000    10000
star           3 100      1000    10000
tree           1 100      1000    10000
tree           3 100      1000    long
wheel          1 100      1000    long
wheel          3 100      1000    10000
bipartite      1 2,98     2,998   2,9998
bipartite      3 2,98     2,998   2,9998
theta          1 33,33,32 over    over
theta          3 33,33,32 over    over
prism          1 50       500     over
prism          3 50       500     over
islands        1 50,2,50  500,2,500 long
islands        3 50,2,50  over    over
tadpole        1 50,50    500,500 5000,5000
tadpole        3 50,50    over    over
topspin        1 100,4    -       -
topspin        3 100,4    -       -
loopover       1 10x10    -       -
loopover       3 10x10    -       -
random-tree    1 100      1000    -
random-tree    3 100      1000    -
random-web     1 100      1000    -
random-web     3 100      1000    -
random-islands 1 100      1000    -
random-islands 3 100      1000    -
END
}

readonly one_size=(theta0 petersen cube hungarian m13)

require_every_family() {
    local family
    for family in $("$pebbles" list | awk -F '[ :]+' '/^Families/ { on = 1; next }
                                                     !NF { on = 0 } on { print $2 }'); do
        [[ " ${one_size[*]} $(family_table | cut -d ' ' -f 1 | xargs) " == *" $family "* ]] ||
            stop "the family $family is not in the table of families.sh"
    done
}

# time_plan PUZZLE HOLES: writes the moves, and the processor time beyond reading, to its folder.
time_plan() {
    local scratch=$scratch/$1-$2 puzzle=("$1" --holes "$2" --seed 1) reading result
    mkdir "$scratch"
    measured "$pebbles" check "${puzzle[@]}" >/dev/null || stop "check $* failed"
    reading=$((2 * cpu_microseconds)) # solve also copies the graph, a component at a time
    measured "$pebbles" solve --json "${puzzle[@]}" >"$scratch/plan" || stop "solve $* failed"
    result=$("$pebbles" verify --json "${puzzle[@]}" "$scratch/plan") || stop "no valid plan for $*"
    [[ $result =~ \"length\":\ ([0-9]+) ]] || stop "verify gave no length"
    rm "$scratch/plan"
    echo "${BASH_REMATCH[1]} $((cpu_microseconds > reading ? cpu_microseconds - reading : 0))" \
        >"$scratch/result"
}

# read_result PUZZLE HOLES: sets $moves and $spent.
read_result() {
    read -r moves spent <"$scratch/$1-$2/result" || stop "no result for $*"
}

is_run() {
    [[ $1 =~ ^[0-9] && " ${SIZES:-${sizes[*]}} " == *" $2 "* ]]
}

# Two at a time, as the figures are processor times.
time_plans() {
    local family holes rest arguments i
    while read -r family holes rest; do
        read -ra arguments <<<"$rest"
        for i in "${!sizes[@]}"; do
            is_run "${arguments[i]}" "${sizes[i]}" || continue
            (($(jobs -pr | wc -l) < 2)) || wait -n || true
            time_plan "$family:${arguments[i]}" "$holes" </dev/null &
        done
    done <"$scratch/table"
    wait
}

# report_family FAMILY HOLES ARGUMENTS...
report_family() {
    local arguments=("${@:3}") most="" i steps each
    for i in "${!sizes[@]}"; do
        if ! is_run "${arguments[i]}" "${sizes[i]}"; then
            echo "$1 ($2) at ${sizes[i]}" >>"$scratch/skipped${arguments[i]}"
            continue
        fi
        read_result "$1:${arguments[i]}" "$2"
        # A plan of a few moves still has to look at every vertex.
        steps=$((moves > sizes[i] ? moves : sizes[i]))
        each=$((1000 * spent / steps))
        row "$1:${arguments[i]} --holes $2" "moves" "$moves" 1 ""
        row "" "time a move" "$each" 1000 "$most" us
        most=$((growth * (each > floor_nanoseconds ? each : floor_nanoseconds) / 1000))
    done
}

# note_skipped MARK REASON
note_skipped() {
    [[ ! -f $scratch/skipped$1 ]] ||
        note "$2, with the holes in brackets: $(paste -sd , "$scratch/skipped$1" | sed 's/,/, /g')."
}

# against_grid PUZZLE HOLES
against_grid() {
    [[ -d $scratch/grid:32x32-1 && -d $scratch/$1-$2 ]] || return 0
    read_result grid:32x32 1
    local grid=$spent
    read_result "$1" "$2"
    row "$1 --holes $2" "/ grid:32x32" "$spent" "$grid" 5
}

part_families() {
    local line family
    require_every_family
    family_table | awk -v wanted="^(${FAMILIES:-.*})$" '$1 ~ wanted' >"$scratch/table"
    time_plans
    while read -ra line; do
        report_family "${line[@]}"
    done <"$scratch/table"
    against_grid star:1000 3
    against_grid wheel:1000 1
    against_grid bipartite:2,998 1

    for family in "${one_size[@]}"; do
        [[ $family =~ ^(${FAMILIES:-.*})$ ]] || continue
        time_plan "$family" 1
        read_result "$family" 1
        row "$family, of one size" "moves" "$moves" 1 ""
    done
    note_skipped - "Too large for the family, or for the group of its turns"
    note_skipped over "Plans that pass the limit of 40,000,000 moves"
    note_skipped long "Left out to save time"
}
