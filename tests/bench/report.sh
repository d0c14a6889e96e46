# shellcheck shell=bash disable=SC2034,SC2154
# What every part of the benchmarks shares. run.sh sets $work and $scratch.

readonly pebbles=src/pebbles programs=tests/bench

stop() {
    echo "bench: $*" >&2
    exit 2
}

# A line to print below the table.
note() {
    echo "$*" >>"$work/notes"
}

# Runs a command, and sets $microseconds (wall clock), $cpu_microseconds and $kib (peak resident).
measured() {
    local status=0
    "$programs/measure" "$scratch/figures" "$@" || status=$?
    read -r microseconds kib cpu_microseconds <"$scratch/figures"
    return "$status"
}

print_row() {
    printf '| %-36s | %-14s | %12s | %14s | %-6s |\n' "$@"
}

# compare RELATION NAME FIGURE TOTAL DIVISOR TARGET [UNIT]
compare() {
    local unit=${7:+ $7} value result
    read -r value result < <(awk -v relation="$1" -v total="$4" -v divisor="$5" -v target="$6" '
        BEGIN {
            value = total / divisor
            format = value >= 1000 || divisor == 1 ? "%.0f" : value >= 100 ? "%.1f" : "%.2f"
            is_met = relation == "<=" ? value <= target + 0 : value >= target + 0
            print sprintf(format, value), target == "" ? "" : is_met ? "met" : "MISSED"
        }') || stop "no figure for $2 $3"
    print_row "$2" "$3" "$value$unit" "${6:+$1 $6$unit}" "$result"
    [[ $result != MISSED ]] || touch "$work/missed"
}

# row NAME FIGURE TOTAL DIVISOR MOST [UNIT]: the figure is TOTAL / DIVISOR. MOST may be empty.
row() {
    compare "<=" "$@"
}

# row_at_least NAME FIGURE TOTAL DIVISOR LEAST [UNIT]
row_at_least() {
    compare ">=" "$@"
}

# crumbling SIDE: a grid with a hole in its corner, whose every edge bears two crossings.
crumbling() {
    awk -v side="$1" 'function edge(to) { printf "%s{\"from\": %d, \"to\": %d, \"uses\": 2}", comma, v, to; comma = "," }
    BEGIN {
        count = side * side
        printf "{\"graph\": {\"vertices\": %d, \"edges\": [", count
        for (v = 0; v < count; v++) {
            if (v % side < side - 1) edge(v + 1)
            if (v + side < count) edge(v + side)
        }
        printf "]}, \"start\": [0"
        for (v = 1; v < count; v++) printf ",%d", (v + 1) % (count - 1) + 1
        printf "], \"goal\": [0"
        for (v = 1; v < count; v++) printf ",%d", v
        print "]}"
    }' >"$scratch/crumbling.json"
}
