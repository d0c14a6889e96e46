#!/usr/bin/env bash
# Packs: making, installing, removing, naming and playing them.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly DATA=home/.local/share/pebbles

# level FILE TITLE [VERTICES]: one pebble that has to go right to the end of a path.
level() {
    local size=${3:-2}
    mkdir -p "$(dirname "$1")"
    printf '{"title": "%s", "graph": "path:%d", "start": {"0": 1}, "goal": {"%d": 1}, "par": %d}\n' \
        "$2" "$size" $((size - 1)) $((size - 1)) >"$1"
}

make_yard() {
    level yard/2-short.json Short
    level yard/10-long.json Long 3
    printf 'Title: The yard\nAuthor: A shunter\nDescription: Two\n  lines.\n' >yard/pack.txt
    "$PEBBLES" pack make yard >yard.pack
}

# refuses CAUSE WORD...
refuses() {
    local cause=$1
    shift
    run "$PEBBLES" "$@"
    assert_status 2
    assert_empty stdout
    assert_contains stderr "$cause"
}

test_a_folder_becomes_one_file() {
    make_yard
    assert_equal "$(grep -o '"name": "[a-z]*"' yard.pack | cut -d'"' -f4 | xargs)" 'yard short long'
    assert_contains yard.pack '"description": "Two lines."'
    run "$PEBBLES" pack make yard.pack
    assert_same_file stdout yard.pack

    echo '1 2/0 3' | tee yard/11-short.txt yard/README.txt >yard/sketch
    run env -C yard "$PEBBLES" pack make .
    assert_contains stdout '"name": "yard"'
    assert_contains stdout '"name": "11-short"'
    assert_lacks stdout README
    assert_contains stderr 'sketch: left out'
}

test_a_fault_is_refused_with_its_place() {
    make_yard
    sed 's/path:3/path:0/' yard.pack >bad.pack
    refuses 'bad.pack/long: "graph"' pack add bad.pack
    sed 's/"long"/"SHORT"/' yard.pack >bad.pack
    refuses 'level 2: an earlier level' pack add bad.pack
    sed '2s/1/2/' yard.pack >bad.pack
    refuses upgrade bad.pack
    head -c 200 yard.pack >bad.pack
    refuses 'bad.pack: line 8' pack add bad.pack
    (echo '// a comment' && cat yard.pack) >bad.pack
    refuses 'bad.pack: line 1' pack add bad.pack
    refuses 'not a pack' pack add yard/2-short.json
    printf '{\n"graph" 1}' >yard/3-bad.json
    refuses 'yard/3-bad.json: line 2' pack make yard
    echo 'Titel: x' >yard/pack.txt
    refuses 'yard/pack.txt: line 1' pack make yard
    [[ ! -e $DATA ]] || fail "something was installed"
}

test_adding_stays_in_its_folder_and_overwrites_nothing_unasked() {
    local name
    make_yard
    for name in .. ../x /x .hidden '' 'a\\u001b'; do
        sed "s|\"yard\"|\"$name\"|" yard.pack >bad.pack
        refuses 'cannot be a name' pack add bad.pack
    done
    refuses 'cannot be a name' pack add yard.pack --name ../x
    refuses 'a chapter' pack add yard.pack --name Parity

    mkdir -p "$DATA/packs"
    echo precious >outside
    ln -s "$SCRATCH/outside" "$DATA/packs/yard.json"
    ln -s "$SCRATCH/outside" "$DATA/packs/.adding"
    refuses --replace pack add yard.pack
    "$PEBBLES" pack add yard.pack --replace >/dev/null
    refuses --replace pack add yard.pack --name YARD
    run "$PEBBLES" pack add - <yard.pack
    assert_contains stdout 'already have'
    assert_equal "$(cat outside) $(ls -A "$DATA/packs")" 'precious yard.json'
}

test_only_an_installed_pack_is_removed() {
    make_yard
    level "$DATA/levels/mine/a.json" Mine
    level shipped/puzzles/packs/theirs/a.json Theirs
    export PEBBLES_DATA=$SCRATCH/shipped
    "$PEBBLES" pack add yard.pack >/dev/null
    "$PEBBLES" list >listed
    for name in yard/long mine/a theirs/a; do
        assert_contains listed "$name"
    done

    refuses 'your own work' pack remove mine
    refuses 'your own levels' pack add yard.pack --name mine --replace
    refuses 'cannot be removed' pack remove theirs
    refuses 'no pack called' pack remove ../levels/mine/a
    "$PEBBLES" pack remove YARD >/dev/null
    assert_equal "$(find "$DATA" -type f)" "$DATA/levels/mine/a.json"
}

test_a_pack_takes_no_name_that_works() {
    make_yard
    level 1/02.json Digits
    level 1/cube.json Impostor
    "$PEBBLES" pack add 1 >/dev/null
    run "$PEBBLES" pack add 1 --name loyd
    assert_contains stdout 'pebbles loyd/'
    mv 1/02.json 1/03.json
    "$PEBBLES" pack add 1 --name 12 >/dev/null
    mv 1 "$DATA/parity"
    mkdir "$DATA/levels"
    mv "$DATA/parity" "$DATA/levels"
    for name in loyd 12/03 parity/cube; do
        "$PEBBLES" export "$name" >now
        XDG_DATA_HOME=/nowhere "$PEBBLES" export "$name" >before
        assert_same_file now before
    done
    for name in loyd/cube:Impostor yard/long:Long yard.pack/LONG:Long; do
        run "$PEBBLES" export "${name%:*}"
        assert_contains stdout "${name#*:}"
    done
    refuses '"yard.pack/short"' solve yard.pack
    assert_lacks stderr warning
    refuses 'did you mean "long"' check yard/lnog
}

test_validate_takes_every_form() {
    make_yard
    "$PEBBLES" pack add yard.pack --name other >/dev/null
    echo '1 2/0 3' >yard/3-plain.txt
    "$PEBBLES" validate --json yard yard.pack other >lines
    assert_equal "$(grep -c '' lines)" 7
}

test_a_pack_is_played_through_and_an_update_keeps_its_stars() {
    make_yard
    level yard/3-again.json Short # the same puzzle twice must not lead round in a circle
    tmux_start 80x24 "$PEBBLES" yard
    wait_for 'solved 0 of 3'
    wait_for 'A shunter'
    press Enter Right
    wait_for 'next level'
    press Enter Right
    wait_for 'next level'
    press Enter Right Right
    wait_for 'done'
    press Enter
    wait_for 'solved 3 of 3'

    tmux_start 80x24 "$PEBBLES" yard.pack/short
    wait_for Short
    press Right
    wait_for 'next level'

    "$PEBBLES" pack add yard.pack >/dev/null
    level yard/2-short.json Renamed
    level yard/10-long.json Long 4
    "$PEBBLES" pack add yard --replace >/dev/null
    "$PEBBLES" list >listed
    assert_matches listed 'yard/short +★★★ Renamed'
    assert_matches listed 'yard/long +··· Long'
}

test_a_loose_text_level_is_listed() {
    mkdir -p home/.local/share/pebbles/levels
    printf '1 2\n0 3\n' >home/.local/share/pebbles/levels/sketch.txt
    run "$PEBBLES" check yours/sketch
    assert_contains stdout REACHABLE

    level $DATA/levels/sketch.json Namesake
    echo 'These are my levels.' >$DATA/levels/README.txt
    run "$PEBBLES" list
    assert_empty stderr
    assert_contains stdout yours/sketch.txt
    run "$PEBBLES" export yours/sketch.txt
    assert_contains stdout grid:2x2
}

test_validate_finds_every_drawing_in_a_folder() {
    level loose/a.json A
    printf 'A-.-B\n\n.-A-B\n' >loose/keyless.txt
    printf '> Start:\n> A-.\n> Goal:\n> .-A\n' >loose/quoted.txt
    echo 'Draw some more.' >loose/plans.txt
    run "$PEBBLES" validate --json loose
    assert_status 0
    assert_equal "$(cut -d '"' -f 4 stdout | xargs)" 'loose/a.json loose/keyless.txt loose/quoted.txt'
}

run_tests "$@"
