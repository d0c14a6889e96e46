#!/usr/bin/env bash
# What the first release stored still opens, and what a later one stores is left alone. The unit
# suites open the samples of records, saved games, settings and finished lessons.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly SAMPLES=$SOURCE_DIR/tests/stored STATE=home/.local/state/pebbles

# newer SAMPLE PATH
newer() {
    mkdir -p "$(dirname "$2")"
    sed 's/"format": 1/"format": 999/' "$SAMPLES/$1" | tee before >"$2"
}

test_the_puzzle_opens_whole() {
    local part
    run "$PEBBLES" export "$SAMPLES/puzzle-1.json"
    assert_empty stderr
    tr -d ' \n' <stdout >packed
    for part in '"Café"' '"Everykey."' '"Done."' '"id":"c","x":1.5,"y":2' '"one_way":true' \
        '"uses":2' '"count":2,"at":["a","b"]' '"lift":1' '"between":[["a","c"]]' '"par":1' \
        '"hide_verdict":true'; do
        assert_contains packed "$part"
    done
    "$PEBBLES" verify "$SAMPLES/puzzle-1.json" 'c -> d' >/dev/null
}

test_the_puzzles_and_codes_of_format_2_open_whole() {
    local sample part
    for sample in puzzle-2 turns-2; do
        "$PEBBLES" export "$SAMPLES/$sample.json" >"$sample"
        run "$PEBBLES" export "$(cat "$SAMPLES/$sample.code")"
        assert_same_file stdout "$sample"
    done
    cat puzzle-2 turns-2 | tr -d ' \n' >packed
    for part in '"metric":"runs"' '"cycles":[[2,5],[1,4]],"hole":5' '"goal":[3,0,0,0,0,"red"]' \
        '"partial_goal":true' '"slides":false'; do
        assert_contains packed "$part"
    done
}

test_the_lesson_opens_whole() {
    "$PEBBLES" validate --strict "$SAMPLES/lesson-1.json" "$SAMPLES/lesson-2.json" >/dev/null
    tmux_start 80x24 "$PEBBLES" learn "$SAMPLES/lesson-1.json"
    wait_for 'step 1 of 4'
    wait_for 'Round the square'
}

test_the_theme_opens_whole() {
    run env TERM=xterm-256color "$PEBBLES" show loyd --color always --theme "$SAMPLES/theme-1.json"
    assert_empty stderr
    assert_contains stdout '38;5;166'
    assert_contains stdout '48;5;201'
    assert_contains stdout '48;5;123'
}

test_unsaved_work_opens() {
    mkdir -p "$STATE/recovery"
    cp "$SAMPLES/unsaved-1.draft" "$STATE/recovery"
    tmux_start 80x24 "$PEBBLES" edit
    click_on 'Carry on with it'
    wait_for 'Editor · Half'
}

test_newer_puzzles_lessons_and_themes_are_refused() {
    local use
    for use in 'puzzle check' 'puzzle edit' 'lesson learn' 'theme show loyd --theme'; do
        newer "${use%% *}-1.json" new.json
        # shellcheck disable=SC2086
        run "$PEBBLES" ${use#* } ./new.json
        assert_status 2
        assert_contains stderr 'upgrade pebbles'
        assert_same_file new.json before
    done
}

test_newer_settings_are_left_alone() {
    newer settings-1.json home/.config/pebbles/settings.json
    tmux_start 80x24 "$PEBBLES"
    wait_for 'newer version'
    press Up Enter
    wait_for Animation
    press Down Down Enter
    wait_for_match 'Animation.* off'
    press C-c
    wait_for_exit 130
    assert_same_file home/.config/pebbles/settings.json before
}

test_newer_finished_lessons_are_left_alone() {
    newer lessons-1.json "$STATE/lessons.json"
    mkdir -p "home/.local/share/pebbles/lessons"
    echo '{"title": "Short", "steps": [{"text": "Go.", "board": "1 2/0 3", "task": "solve"}]}' \
        >"home/.local/share/pebbles/lessons/short.json"
    tmux_start 120x30 "$PEBBLES" learn short
    wait_for Go.
    press Left
    wait_for 'newer version'
    assert_same_file "$STATE/lessons.json" before
}

test_the_pack_opens_whole() {
    local part
    mkdir -p home/.local/share/pebbles/packs
    cp "$SAMPLES/pack-1.json" home/.local/share/pebbles/packs/yard.json
    run "$PEBBLES" pack make yard
    assert_empty stderr
    for part in '"Café sidings"' '"The pebbles project"' 'coffee break' '"Traditional"' \
        '"Go right."' '"0 -> 1"' '"name": "turns"' '"name": "flip"'; do
        assert_contains stdout "$part"
    done
    "$PEBBLES" verify yard/nudge '0 -> 1' >/dev/null
}

run_tests "$@"
