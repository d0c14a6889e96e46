#!/bin/bash
# export --to html, with a small stand-in for the built page.
. "$(dirname "$0")/../lib.sh"

use_data() {
    mkdir -p data/web
    ln -s "$SOURCE_DIR/puzzles" "$SOURCE_DIR/themes" data
    export PEBBLES_DATA=$SCRATCH/data
}

use_page() {
    use_data
    cat >data/web/pebbles.html <<'END'
<!doctype html>
<html><head><title>Pebbles</title></head><body>
<script id="opening" type="application/octet-stream"></script>
<script>const decoy = '<title>' + '<script id="opening"';</script>
</body></html>
END
}

# Leaves the page in stdout, and the file that it opens on in `opening`.
export_page() {
    run "$PEBBLES" export "$@" --to html
    assert_status 0
    sed -n 's|^<script id="opening"[^>]*>\(.*\)</script>$|\1|p' stdout | base64 -d >opening
}

test_the_whole_game_is_the_built_page() {
    use_page
    export_page
    cmp stdout data/web/pebbles.html
    run "$PEBBLES" export --to svg
    assert_status 2
    assert_contains stderr "export needs PUZZLE"
}

test_a_missing_or_cut_page_says_what_to_run() {
    use_page
    head -n 3 data/web/pebbles.html >short.html
    mv short.html data/web/pebbles.html
    for cause in "is damaged" "has not been built"; do
        run "$PEBBLES" export loyd --to html
        assert_status 2
        assert_empty stdout
        assert_contains stderr "$cause"
        assert_contains stderr '"./quickstart web"'
        rm -f data/web/pebbles.html
    done
}

# The three lengths end base64 in its three ways.
test_a_title_stays_text_and_the_puzzle_is_whole() {
    use_page
    for tail in é éa éab; do
        echo '{"title": "</title></script>&'$tail'", "graph": "path:2",
               "start": ["</script>", 0], "goal": [0, "</script>"]}' >odd.json
        export_page odd.json
        assert_contains stdout "<title>&#60;/title&#62;&#60;/script&#62;&#38;$tail</title>"
        assert_equal "$(grep -o '</script>' stdout | wc -l)" 2
        "$PEBBLES" export odd.json | cmp - opening
    done
}

test_a_shuffle_keeps_its_seed() {
    use_page
    export_page grid:4x4 --seed 7 --holes 2
    assert_equal "$("$PEBBLES" export opening)" "$("$PEBBLES" export grid:4x4 --seed 7 --holes 2)"
    assert_equal "$(cat opening)" "$("$PEBBLES" export grid:4x4 --seed 7 --holes 2 --to code)"
}

test_a_pack_goes_in_as_one_file() {
    use_page
    mkdir set
    echo "Title: Week one" >set/pack.txt
    "$PEBBLES" export loyd >set/1-first.json
    export_page set
    assert_contains stdout "<title>Week one</title>"
    "$PEBBLES" pack make set | cmp - opening
    run "$PEBBLES" export set --seed 1 --to html
    assert_status 2
    assert_contains stderr "--seed is for one puzzle, and set is a pack"
}

# shellcheck disable=SC2031 # the harness sets XDG_DATA_HOME in the same subshell
test_a_level_comes_before_a_lesson_of_its_name() {
    use_page
    local lesson=$SOURCE_DIR/puzzles/lessons/04-parity.json
    for name in parity 4 "$lesson"; do
        export_page "$name"
        cmp opening "$lesson"
        assert_empty stderr
    done

    mkdir -p "$XDG_DATA_HOME/pebbles/levels"
    "$PEBBLES" export loyd >"$XDG_DATA_HOME/pebbles/levels/parity.json"
    export_page parity
    assert_contains stderr "for the lesson, write lessons/parity"
    "$PEBBLES" export loyd | cmp - opening
    export_page lessons/parity
    cmp opening "$lesson"
}

test_a_lesson_takes_its_own_boards_along() {
    use_page
    mkdir class
    echo '{"graph": "path:3", "start": ["Zed", 0, 0], "goal": [0, 0, "Zed"]}' >class/lane.json
    echo '{"title": "Lane", "steps": [{"text": "Go.", "board": "lane.json", "task": "solve"}]}' \
        >class/lesson.json
    export_page class/lesson.json
    rm -r class
    assert_contains opening Zed
    mv opening moved.json
    export_page moved.json
    assert_contains stdout "<title>Lane</title>"
}

run_tests "$@"
