# shellcheck shell=bash disable=SC2154
# Partial goals: the slowest verdict known on 60 vertices with 4 holes, and a plan on a large tray.

# A tree with two colours of pebble, found by hill climbing on the time that the verdict takes.
write_hard_tree() {
    local start=....aaaaaaaaaaaaaaaaaaaaaaaaabaabaaaaababababababababaaabbba
    local goal=.a.a.aaa.a..aa.aa..a.a..aaa..baaaa..bb.ab..a..a..aaa..a.bb..
    local -A parent=([12]=5 [24]=17 [36]=29 [39]=1 [44]=29 [48]=41)
    local vertex edges='' starts='' goals=''

    for ((vertex = 0; vertex < ${#start}; vertex++)); do
        ((vertex == 0)) || edges+=", [${parent[$vertex]:-$((vertex - 1))}, $vertex]"
        [[ ${start:vertex:1} == . ]] || starts+=", \"$vertex\": \"${start:vertex:1}\""
        [[ ${goal:vertex:1} == . ]] || goals+=", \"$vertex\": \"${goal:vertex:1}\""
    done
    echo "{\"graph\": {\"vertices\": ${#start}, \"edges\": [${edges#,}]}, \"start\": {${starts#,}},"
    echo " \"goal\": {${goals#,}}, \"partial_goal\": true}"
}

part_partial() {
    write_hard_tree >"$scratch/tree.json"
    measured "$pebbles" check --json "$scratch/tree.json" >"$scratch/answer" || true
    grep -q '"kind": "together"' "$scratch/answer" || stop "the hard tree got a wrong verdict"
    row "partial goal, 60 vertices, 4 holes" "verdict" "$cpu_microseconds" 1000 100 ms

    echo "{\"graph\": \"grid:30x30\", \"start\": [$(seq -s, 899), 0], \"goal\": {\"899\": 1}," \
        '"partial_goal": true}' >"$scratch/tray.json"
    measured "$pebbles" solve "$scratch/tray.json" >"$scratch/plan" || stop "no plan for the tray"
    "$pebbles" verify "$scratch/tray.json" "$scratch/plan" >/dev/null || stop "a wrong plan"
    row "30x30, one pebble to the far corner" "moves" \
        "$(sed -n '1s/^# \([0-9]*\) moves.*/\1/p' "$scratch/plan")" 1 300
    row "" "processor time" "$cpu_microseconds" 1000 500 ms
}
