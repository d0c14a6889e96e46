#!/usr/bin/env bash
# Kills, full disks and hang-ups lose nothing that was stored. tests/preload/mishaps.c causes them.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly BOARD='1 2 3/4 5 6/0 7 8' # two Lefts solve it
readonly CONFIG=home/.config/pebbles DATA=home/.local/share/pebbles
readonly STATE=home/.local/state/pebbles TABLES=home/.cache/pebbles/tables
readonly FULL='No space left'

LIBRARY_FOLDER=$(mktemp -d)
trap 'rm -rf "$LIBRARY_FOLDER"' EXIT

# Sets $preloading to the words that go before a command.
need_mishaps() {
    local library=$LIBRARY_FOLDER/mishaps.so
    need_command cc
    [[ $(uname) != Darwin ]] || skip "there is no LD_PRELOAD"
    [[ -f $library ]] ||
        cc -D_GNU_SOURCE -shared -fPIC -o "$library" "$SOURCE_DIR/tests/preload/mishaps.c" -ldl
    mkdir -p cues
    preloading=(env MISHAPS="$SCRATCH/cues" LD_PRELOAD="$library"
        ASAN_OPTIONS="${ASAN_OPTIONS-}:verify_asan_link_order=0")
}

# cue kill|full FOLDER
cue() {
    mkdir -p "$2"
    ln -s "$SCRATCH/$2" "cues/$1"
}

withdraw_cues() {
    rm -f cues/*
}

start() {
    need_mishaps
    # shellcheck disable=SC2016
    tmux_start 120x30 bash -c 'echo $$ >pid; exec "$@"' - "${preloading[@]}" "$PEBBLES" "$@"
}

assert_no_litter() {
    assert_equal "$(find . -name '*.tmp' -o -name '*.damaged')" ''
}

# holds FILE TEXT
holds() {
    grep -qsF -- "$2" "$1"
}

# survives FILE ACTION TEXT [KIND]: the action writes the text into the file. Under a full disk or a
# kill the file stays as it was, and afterwards the action works. The mark on screen names the KIND.
survives() {
    cp "$1" before
    need_mishaps
    cue full "${1%/*}"
    "$2"
    wait_until is_told "$FULL"
    assert_same_file "$1" before
    assert_no_litter
    if [[ -n ${4-} ]]; then
        wait_for "! $4 not saved"
        press q
        wait_for_exit 2
        wait_until is_told "was not saved"
    fi

    withdraw_cues
    cue kill "${1%/*}"
    "$2"
    wait_for_exit 137
    assert_same_file "$1" before

    withdraw_cues
    "$2"
    wait_until holds "$1" "$3"
    assert_no_litter
}

# Wherever the lines break, in a box or not.
is_told() {
    capture && tr -cd '[:alpha:]' <screen | grep -qF -- "${1// /}"
}

retitle() {
    wait_for 'Editor ·'
    press t C-u
    type_text "$1"
    press Enter
}

save_level() {
    start edit levels/mine.json
    wait_for_match 'Editor ·|Unsaved work'
    retitle Changed
    press s
}

save_level_afresh() {
    rm -rf "$STATE/recovery"
    save_level
}

test_a_level_survives() {
    mkdir levels
    "$PEBBLES" export "$BOARD" >levels/mine.json
    survives levels/mine.json save_level_afresh Changed

    # Neither a user's file nor that of a live writer is litter.
    touch levels/notes.99999999-0.tmp "levels/other.json.pebbles-$$-0.tmp"
    "$PEBBLES" export "$BOARD" >levels/mine.json
    save_level_afresh
    wait_until holds levels/mine.json Changed
    rm levels/notes.99999999-0.tmp "levels/other.json.pebbles-$$-0.tmp"
    "$PEBBLES" validate levels/ >/dev/null
}

win() {
    rm -rf "$STATE/games"
    start "$BOARD"
    wait_for 'moves 0'
    press Left Left
}

test_a_record_survives() {
    start "$BOARD"
    wait_for 'moves 0'
    press Down Up Left Left
    wait_for 'best 4'
    press q
    wait_for_exit 0
    survives "$(find "$DATA/records" -name '*.json')" win '"moves": 2' win
}

change_theme() {
    start
    wait_for Settings
    press Up Enter
    wait_for Animation
    press Down Down Enter
}

test_settings_survive() {
    mkdir -p "$CONFIG"
    cp "$SOURCE_DIR/tests/stored/settings-1.json" "$CONFIG/settings.json"
    chmod u+w "$CONFIG/settings.json"
    survives "$CONFIG/settings.json" change_theme '"animation": true' settings
    assert_contains "$CONFIG/settings.json" '"theme": "light"'
}

finish_lesson() {
    start learn short
    wait_for 'Solve it'
    press Left
}

test_finished_lessons_survive() {
    mkdir -p "$STATE" "$DATA/lessons"
    cat "$SOURCE_DIR/tests/stored/lessons-1.json" >"$STATE/lessons.json"
    echo '{"title": "Short", "steps": [{"text": "Solve it.", "board": "1 2/0 3", "task": "solve"}]}' \
        >"$DATA/lessons/short.json"
    survives "$STATE/lessons.json" finish_lesson '"parity", "yours/knots", "yours/short"' lesson
}

# Leaves a game of one move running.
begin_game() {
    start "$BOARD"
    wait_for 'moves 0'
    press Down
    wait_for 'moves 1'
}

# continue_game MOVES
continue_game() {
    withdraw_cues
    start
    wait_for Continue
    press Enter
    wait_for 'where you left it'
    assert_contains screen "moves $1"
}

test_a_saved_game_survives_a_kill() {
    begin_game
    cue kill "$STATE/games"
    press Down
    wait_for_exit 137
    continue_game 1

    # The first write after continuing is of the whole file.
    cue kill "$STATE/games"
    press Down
    wait_for_exit 137
    continue_game 1
}

test_a_saved_game_survives_a_full_disk() {
    begin_game
    cue full "$STATE/games"
    press Down
    wait_until is_told "$FULL"
    press Left
    wait_for 'moves 3'
    assert_contains screen '! game not saved'
    press C-c
    wait_for_exit 130
    wait_for 'not saved at move 3, and will go on from move 1'
    continue_game 1
    assert_no_litter
}

test_the_mark_goes_once_there_is_room() {
    begin_game
    cue full "$STATE/games"
    press Down
    wait_for '! game not saved'
    withdraw_cues
    wait_for_no 'not saved'
    press q
    wait_for_exit 0
    continue_game 2
}

test_a_game_is_saved_on_leaving_once_there_is_room() {
    begin_game
    cue full "$STATE/games"
    press Down
    wait_until is_told "$FULL"
    withdraw_cues
    press C-c
    wait_for_exit 130
    continue_game 2
}

# Leaves an editor running, with work that is not saved.
begin_editing() {
    start edit "$BOARD"
    retitle First
    wait_for 'Editor · First'
}

recover_work() {
    withdraw_cues
    start edit
    click_on 'Carry on with it'
    wait_for 'Editor · First'
}

test_unsaved_work_survives_a_kill() {
    begin_editing
    cue kill "$STATE/recovery"
    retitle Second
    wait_for_exit 137
    recover_work
}

test_unsaved_work_survives_a_full_disk() {
    begin_editing
    cue full "$STATE/recovery"
    retitle Second
    wait_for 'no safety copy'
    kill -9 "$(<pid)"
    wait_for_exit 137
    recover_work
    assert_no_litter
}

test_work_that_has_no_copy_is_reported_at_the_end() {
    begin_editing
    cue full "$STATE/recovery"
    retitle Second
    wait_for 'no safety copy'
    press Right
    wait_for_no 'Save often'
    assert_contains screen '! safety copy not saved'
    kill "$(<pid)"
    wait_for_exit 143
    wait_for 'changes in the editor were not saved'
}

test_a_search_survives_its_cache() {
    local solve=("$PEBBLES" solve '14 13 15 7/11 12 9 5/6 0 2 1/4 8 10 3'
        --goal '0 1 2 3/4 5 6 7/8 9 10 11/12 13 14 15' --optimal --json)
    need_mishaps
    cue full "$TABLES"
    "${preloading[@]}" "${solve[@]}" >despite
    assert_equal "$(ls "$TABLES")" ''

    withdraw_cues
    cue kill "$TABLES"
    run "${preloading[@]}" "${solve[@]}" 2>/dev/null
    assert_status 137
    "${solve[@]}" >after
    compgen -G "$TABLES/*.table" >/dev/null || fail "no table was kept"
    "${solve[@]}" >cached
    assert_equal "$(cut -d, -f1-3 after)" "$(cut -d, -f1-3 despite)"
    assert_equal "$(cut -d, -f1-3 cached)" "$(cut -d, -f1-3 despite)"
}

has_ended() {
    [[ $(ps -o stat= -p "$(<pid)") != *[RSDT]* ]]
}

hang_up() {
    need_command ps
    tmux_stop
    wait_until has_ended
}

test_a_hang_up_keeps_the_game() {
    begin_game
    hang_up
    continue_game 1
}

test_a_hang_up_keeps_unsaved_work() {
    begin_editing
    hang_up
    recover_work
}

# In a session of its own the program gets no signal, and must notice by itself.
test_a_hang_up_ends_every_screen() {
    local command
    need_command setsid
    for command in '' edit 'edit grid:5x5' lab quiz learn 'learn parity'; do
        # shellcheck disable=SC2016,SC2086
        tmux_start 80x24 setsid --wait bash -c 'echo $$ >pid; exec "$@"' - "$PEBBLES" $command
        wait_for_match '[a-z]'
        assert_equal "$(tmux_state alternate_on)" 1
        hang_up
    done
}

test_games_are_saved_without_locks() {
    need_mishaps
    touch cues/no-locks
    begin_game
    hang_up
    continue_game 1
}

# moved NAME lists the levels of an installation that has been moved, started under that name.
moved() {
    # shellcheck disable=SC2016
    run "${preloading[@]}" PATH="$SCRATCH/moved/bin:$PATH" \
        bash -c 'exec -a "$0" moved/bin/pebbles list' "$1"
}

test_the_levels_are_found_without_proc() {
    local name
    need_mishaps
    touch cues/no-proc
    mkdir -p moved/bin moved/share/pebbles/puzzles/01-only
    cp "$PEBBLES" moved/bin/pebbles
    "$PEBBLES" export "$BOARD" >moved/share/pebbles/puzzles/01-only/01-nomad.json
    for name in pebbles moved/bin/pebbles; do
        moved "$name"
        assert_contains stdout nomad
    done
    moved ./nonesuch
    assert_lacks stdout nomad
}

test_a_pack_is_added_whole_or_not_at_all() {
    local packs=home/.local/share/pebbles/packs mishap
    need_mishaps
    "$PEBBLES" pack add "$SOURCE_DIR/tests/stored/pack-1.json" >/dev/null
    cp "$packs/yard.json" before
    sed 's/Nudge/Shove/' before >newer.pack
    for mishap in kill full; do
        cue "$mishap" "$packs"
        run "${preloading[@]}" "$PEBBLES" pack add newer.pack --replace 2>/dev/null
        assert_same_file "$packs/yard.json" before
        withdraw_cues
    done
    assert_contains stderr "$FULL"
    "$PEBBLES" pack add newer.pack --replace >/dev/null
    assert_same_file "$packs/yard.json" newer.pack
    assert_equal "$(ls -A "$packs")" yard.json
}

run_tests "$@"
