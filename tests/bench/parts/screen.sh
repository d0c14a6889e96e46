# shellcheck shell=bash disable=SC2154
# What a player waits for: the first screen, the answer to a key, and the layout of a graph.

export TERM=xterm-256color
size=(80 24)

# drive QUIET_MS COUNT PASTED KEYS ARGUMENT...: sets $wall, $busy and $bytes to the medians, and
# the same names with _worst to the 99th percentiles.
drive() {
    local figures
    figures=$(LC_ALL=C.UTF-8 "$programs/terminal" "${size[@]}" "${@:1:4}" "$pebbles" "${@:5}") ||
        stop "cannot drive pebbles ${*:5}"
    read -r wall wall_worst busy busy_worst bytes _ <<<"$figures"
}

# timing_rows NAME WORST MILLISECONDS
timing_rows() {
    row "$1" "median" "$wall" 1000 "$3" ms
    row "" "$2" "$wall_worst" 1000 "$3" ms
    ((busy == 0)) || row "" "busy, $2" "$busy_worst" 1000 "$3" ms
}

# first_screen NAME ARGUMENT...
first_screen() {
    drive 0 15 "" "" "${@:2}"
    timing_rows "first screen: $1" worst 50
}

# keys NAME PASTED KEYS ARGUMENT...
keys() {
    drive 6 150 "${@:2}"
    timing_rows "key: $1" "99%" 5
    row "" "median sent" "$bytes" 1 "" B
    rm -rf "$XDG_STATE_HOME"
}

# repeat COUNT TEXT
repeat() {
    local blanks
    printf -v blanks '%*s' "$1" ''
    echo "${blanks// /$2}"
}

first_screens() {
    local levels
    first_screen menu
    first_screen "loyd" loyd
    first_screen "thin-ice (gates)" thin-ice
    first_screen grid:4x4 grid:4x4
    first_screen grid:100x100 grid:100x100
    levels=$("$programs/veteran") || stop "cannot fill the home folder"
    first_screen "menu, $levels won, 20 saved"
    keys "menu, $levels won, 20 saved" "" "j j j j j j j j j k k k k k k k k k"
}

# The seeds put the hole where this round of slides has room.
slides() {
    local round="h j l k" any=$'. \r . \r u u , \r u'
    keys grid:4x4 "" "$round" grid:4x4 --seed 1
    keys grid:100x100 "" "$round" grid:100x100 --seed 1
    keys "100x100, 3 holes" "" "$round" grid:100x100 --seed 1 --holes 3
    keys "100x100, 10,000 moves in" "$(repeat 2500 hjlk)" "$round" grid:100x100 --seed 1
    keys "thin-ice (gates)" "" "$any" thin-ice
    keys "last-straw (tools)" "" "$any" last-straw
    crumbling 6
    keys "6x6, every edge a gate" "" "h k u u k h u u" "$scratch/crumbling.json"
    size=(200 60)
    keys "100x100 on 200x60 cells" "" "$round" grid:100x100 --seed 1
    size=(80 24)
}

other_screens() {
    keys "level browser" $'j\r' "$(repeat 59 "j ")$(repeat 58 "k ")k"
    keys "why, 100x100" w "$(repeat 4 $'\e[C ')"$'\e[H' grid:100x100 --seed 1
    keys "lab, 4x4" g "h j l k" grid:4x4 --seed 1
    keys "editor, 4x4" e "l x u j x u h k" grid:4x4 --seed 1
}

part_screen() {
    first_screens

    drive 40 24 "" "h j l k" grid:4x4 --seed 1
    row "animated slide: grid:4x4" "first frame" "$wall" 1000 5 ms
    row "" "all frames" "$bytes" 1 "" B
    drive 6 8 "" $'\f' grid:4x4 --seed 1
    row "whole screen: grid:4x4" "sent" "$bytes" 1 "" B

    # Without animation, all that is sent between two keys answers the first.
    mkdir -p "$XDG_CONFIG_HOME/pebbles"
    echo '{"format": 1, "animation": false}' >"$XDG_CONFIG_HOME/pebbles/settings.json"
    slides
    other_screens
}

part_layout() {
    local kind goal vertices layout
    for goal in 200:100 10000:2000; do
        vertices=${goal%:*}
        for kind in tree glued tangle grid; do
            layout=$("$programs/layout" "$kind" "$vertices" "$scratch/puzzle.json") ||
                stop "cannot lay out a $kind"
            row "$kind, $vertices vertices" "layout" "$layout" 1000 "${goal#*:}" ms
            drive 0 3 "" "" "$scratch/puzzle.json"
            row "" "first screen" "$wall" 1000 "${goal#*:}" ms
            ((busy == 0)) || row "" "of that, busy" "$busy" 1000 "${goal#*:}" ms
        done
    done

    local uncrossed ungrazed uncovered
    read -r uncrossed ungrazed uncovered layout < <("$programs/layout" planar) ||
        stop "cannot draw the planar graphs"
    row_at_least "200 planar graphs, 80x24" "no crossing" "$uncrossed" 2 95 %
    row_at_least "" "no graze" "$ungrazed" 2 95 %
    row_at_least "" "no edge hidden" "$uncovered" 2 95 %
    row "" "slowest layout" "$layout" 1000 100 ms
}
