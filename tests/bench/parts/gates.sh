# shellcheck shell=bash disable=SC2154
# How many random puzzles with gates and tools stay undecided, at the default limits.
# GATES_FIRST_SEED chooses another set.

# gated_puzzle KIND VERTICES SEED: a random tree with a fifth as many edges again, and distinct
# pebbles. With KIND "crumbling", 40% to 100% of the edges bear 1 to 3 crossings. With "tools", 20%
# to 60% do, 30% are one-way, and there are one or two tools, each with places half of the time.
# The seed modulo 4 chooses the goal: 0 and 1 are the end of a legal random walk, 2 is that with two
# pebbles exchanged, and 3 is the end of a shorter walk that ignores the gates.
gated_puzzle() {
    awk -v kind="$1" -v n="$2" -v seed="$3" '
        function below(bound) {
            state = state * 48271 % 2147483647
            return int(state / 7) % bound
        }
        function add_edge(a, b,    e) {
            if (a == b || (a, b) in joined) return
            joined[a, b]; joined[b, a]
            e = edges++
            from[e] = below(2) ? a : b
            to[e] = a + b - from[e]
            one_way[e] = kind == "tools" && below(100) < 30
            uses[e] = below(100) < crumbling ? 1 + below(3) : -1
            text = text (e ? ", " : "") "{\"from\": " from[e] ", \"to\": " to[e] \
                (one_way[e] ? ", \"one_way\": true" : "") (uses[e] > 0 ? ", \"uses\": " uses[e] : "") "}"
        }
        function exchange(a, b,    held) {
            held = board[a]; board[a] = board[b]; board[b] = held
        }
        function walk(tries, is_legal,    e) {
            while (tries-- > 0) {
                e = below(edges)
                if (!board[from[e]] == !board[to[e]]) continue
                if (is_legal && (uses[e] == 0 || (one_way[e] && board[to[e]]))) continue
                uses[e]--
                exchange(from[e], to[e])
            }
        }
        function listed(    i, list) {
            for (i = 0; i < n; i++) list = list (i ? ", " : "") board[i]
            return "[" list "]"
        }
        function tool(which,    a, at) {
            a = below(n)
            if (below(2)) at = ", \"at\": [" a ", " (a + 1 + below(n - 1)) % n "]"
            return "\"" (which == 0 ? "swap" : which == 1 ? "lift" : "link") "\": {\"count\": 1" at "}"
        }
        BEGIN {
            state = seed * 1000 + n + (kind == "tools") * 500
            for (i = 0; i < 5; i++) below(2)
            crumbling = kind == "tools" ? 20 + below(41) : 40 + below(61)
            for (i = 1; i < n; i++) add_edge(i, below(2) ? i - 1 : below(i))
            while (edges < n - 1 + int(n / 5)) add_edge(below(n), below(n))
            holes = 1 + below(int(n / 3))
            for (i = 0; i < n; i++) {
                board[i] = i < holes ? 0 : i - holes + 1
                exchange(i, below(i + 1))
            }
            start = listed()
            walk(seed % 4 == 3 ? 10 * n : 100 * n, seed % 4 != 3)
            if (seed % 4 == 2) {
                do { a = below(n); b = below(n) } while (a == b || !board[a] || !board[b])
                exchange(a, b)
            }
            if (kind == "tools") {
                first = below(3)
                tools = tool(first)
                if (below(3) == 0) tools = tools ", " tool((first + 1) % 3)
                tools = ", \"tools\": {" tools "}"
            }
            printf "{\"graph\": {\"vertices\": %d, \"edges\": [%s]},\n", n, text
            printf " \"start\": %s,\n \"goal\": %s%s}\n", start, listed(), tools
        }'
}

# count_undecided KIND VERTICES COUNT: adds to $undecided, $total_time and $slowest. A puzzle counts
# if either of its verdicts is open.
count_undecided() {
    local seed first=${GATES_FIRST_SEED:-1}
    for ((seed = first; seed < first + $3; seed++)); do
        gated_puzzle "$1" "$2" "$seed" >"$scratch/gated.json"
        measured "$pebbles" check --json "$scratch/gated.json" >"$scratch/answer" || true
        grep -q '"verdict"' "$scratch/answer" || stop "no verdict for $1 $2 with seed $seed"
        if ((seed % 4 < 2)) && grep -q '"unreachable"' "$scratch/answer"; then
            stop "a wrong verdict for $1 $2 with seed $seed"
        fi
        if grep -q '"undecided"' "$scratch/answer"; then
            undecided=$((undecided + 1))
        fi
        total_time=$((total_time + cpu_microseconds))
        slowest=$((cpu_microseconds > slowest ? cpu_microseconds : slowest))
    done
}

part_gates() {
    local kind vertices undecided=0 total_time=0 slowest=0
    for kind in crumbling tools; do
        for vertices in 12 16 20; do
            count_undecided "$kind" "$vertices" 40
        done
    done
    row "240 with gates, 12 to 20 vertices" undecided "$undecided" 1 2
    row "" "mean time" "$total_time" 240000 "" ms

    local at_30=0
    for kind in crumbling tools; do
        undecided=0 total_time=0
        count_undecided "$kind" 30 40
        row "40 of 30 vertices, $kind" undecided "$undecided" 1 ""
        row "" "mean time" "$total_time" 40000 "" ms
        at_30=$((at_30 + undecided))
    done
    row "these 80 of 30 vertices" undecided "$at_30" 1 7
    row "all 320" slowest "$slowest" 1000 "" ms
}
