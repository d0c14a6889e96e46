# shellcheck shell=bash disable=SC2154
# The web page in Chromium: its size, its first screen, a key, and the verdict beside the native one.

readonly page=web/pebbles.html

# in_browser ARGUMENT...: sets the array $times to what tests/web/bench.js prints.
in_browser() {
    local figures
    figures=$(PEBBLES=$pebbles PEBBLES_PAGE=$page node "$here/../web/bench.js" "$@") ||
        stop "cannot measure in the browser: $*"
    read -ra times <<<"$figures"
}

# page_rows NAME WORST MILLISECONDS ARGUMENT...
page_rows() {
    in_browser "${@:4}"
    row "page, $1" median "${times[0]}" 1000 "$3" ms
    row "" "$2" "${times[1]}" 1000 "$3" ms
}

# verdict_rows NAME IN_THE_PAGE NATIVE
verdict_rows() {
    row "page, verdict: $1" "in the page" "$2" 1000 "" ms
    row "" native "$3" 1000 "" ms
    row "" "times as long" "$2" "$3" 3
}

# engine_rows NAME KIND VERTICES HOLES: both sides analyse the same shuffled board.
engine_rows() {
    local figures
    figures=$("$programs/engine" "${@:2}") || stop "the engine failed on $1"
    "$programs/describe" "${@:2}" >"$scratch/subject.json"
    in_browser verdict "$scratch/subject.json"
    verdict_rows "$1" "${times[0]}" "${figures% *}"
}

part_web() {
    if [[ ! -f $page ]]; then
        note "Skipped without the built page (./quickstart web): the part web."
        return
    fi
    row "page" size "$(wc -c <"$page")" $((1 << 20)) 3 MB
    if ! node "$here/../web/bench.js" chromium 2>/dev/null; then
        note "Skipped without Chromium and Playwright (see make check-web): the page's times."
        return
    fi

    page_rows "first screen: menu" worst 1000 start
    page_rows "first screen: loyd" worst 1000 start loyd
    page_rows "key: grid:4x4" 99% 16 keys "h j l k" grid:4x4 --seed 1
    page_rows "key: grid:100x100" 99% 16 keys "h j l k" grid:100x100 --seed 1
    page_rows "key: during a search" 99% 16 busy "h u k u"
    engine_rows "300x300 grid" grid 90000 1
    engine_rows "tree of 10^5" tree 100000 3
    in_browser search
    verdict_rows "by search" "${times[@]}"
}
