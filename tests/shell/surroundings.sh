#!/usr/bin/env bash
# Every command, where output fails, the terminal is of no use, or the locale is unusual.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly SCREENS=(play edit lab quiz learn race)
readonly PRINTING=(
    --help --version list 'help solve' 'check loyd' 'check grid:9x9 --seed 1 --json'
    'check --batch batch.txt' 'show askew.json' 'explain loyd'
    'solve askew.json --optimal --time-limit 600.5' 'solve --batch batch.txt' 'verify askew.json plan.txt'
    'validate askew.json --json --time-limit 600.5' 'generate cycle:5 --seed 1 --count 2'
    'export askew.json --to '{json,dot,svg,tikz,gap,code,text,booklet}
    'pack make set' 'homework work.txt class.csv --to paper' 'mark work-homework plan.txt --replace'
    'worksheet cycle:5 --seed 1 --count 2 --to '{html,tex}
)

# The keys are in capitals, as a Turkish locale does not lower I to i.
write_inputs() {
    cat >askew.json <<'END'
{"TITLE": "Askew", "weight": 0.25, "START": [1, 2, 0], "GOAL": [0, 2, 1],
 "GRAPH": {"EDGES": [["a", "b"], ["b", "c"], ["c", "a"]],
           "VERTICES": [{"ID": "a", "x": 0.5, "y": 0}, {"ID": "b", "x": 2.25, "y": 0.125},
                        {"ID": "c", "x": 1.5, "y": 1.75}]}}
END
    echo 'ORDER 6 POINTS=2' >work.txt
    printf 'FIRST NAME,LAST NAME,ID\nStudent,01,1\n' >class.csv
    "$PEBBLES" homework work.txt class.csv --to paper --seed 1 >/dev/null
    mkdir set
    cp askew.json set
    printf '1 2/0 3\n2 1/3 0\n' >batch.txt
    "$PEBBLES" solve askew.json >plan.txt 2>/dev/null
}

# Prints all that the commands print, with their statuses.
print_everything() {
    local command
    for command in "${PRINTING[@]}"; do
        # shellcheck disable=SC2086
        env "$@" "$PEBBLES" $command 2>&1 || echo "status $?"
    done
}

test_no_command_is_left_out() {
    local name
    "$PEBBLES" --help | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p' >names
    assert_contains names check
    while read -r name; do
        [[ " ${SCREENS[*]} ${PRINTING[*]} " == *" $name "* ]] || fail "$name is not tested here"
    done <names
}

test_a_full_disk_is_reported() {
    local command
    [[ -w /dev/full ]] || skip "no /dev/full"
    write_inputs
    for command in "${PRINTING[@]}"; do
        run sh -c "\"\$PEBBLES\" $command >/dev/full"
        assert_status 2
        assert_contains stderr 'cannot write to standard output: No space left'
    done
}

# Descriptor 4 becomes a pipe whose reader has already gone.
open_closed_pipe() {
    mkfifo pipe
    exec 3<>pipe
    exec 4>pipe 3<&-
}

test_a_closed_pipe_ends_a_command_quietly() {
    local command
    write_inputs
    open_closed_pipe
    for command in "${PRINTING[@]}"; do
        run sh -c "trap '' PIPE; exec \"\$PEBBLES\" $command >&4"
        assert_status 2
        assert_lacks stderr 'standard output'
    done
}

test_printing_needs_no_terminal_type() {
    write_inputs
    print_everything TERM=xterm >usual
    print_everything -u TERM >actual
    assert_same_file actual usual
}

test_printing_on_a_dumb_terminal_has_no_colour() {
    local setting
    for setting in TERM=dumb '-u TERM'; do
        # shellcheck disable=SC2086
        tmux_start 80x40 env $setting "$PEBBLES" show loyd
        wait_for UNREACHABLE
        capture -e
        assert_lacks screen $'\033'
    done
}

test_every_screen_explains_an_unusable_terminal_type() {
    local command setting
    for command in "${SCREENS[@]}"; do
        for setting in TERM=nonesuch TERM=dumb '-u TERM'; do
            # shellcheck disable=SC2086
            tmux_start 200x24 env $setting "$PEBBLES" "$command"
            wait_for_exit 2
            wait_for 'set TERM'
        done
    done
}

test_the_c_locale_gets_ascii_text_and_the_same_files() {
    local command
    write_inputs
    for command in "${PRINTING[@]}"; do
        # shellcheck disable=SC2086
        run env LC_ALL=C "$PEBBLES" $command
        ((status < 2)) || assert_status 0
        if [[ $command =~ ^(export|pack|worksheet|generate)|--json|--batch ]]; then
            # shellcheck disable=SC2086
            "$PEBBLES" $command >usual 2>/dev/null
            assert_same_file stdout usual
        else
            assert_equal "$(LC_ALL=C tr -d ' -~\n' <stdout)" ''
        fi
    done
}

test_every_screen_is_ascii_in_the_c_locale() {
    local command
    for command in "${SCREENS[@]}" 'learn parity'; do
        # shellcheck disable=SC2086
        tmux_start 80x24 LC_ALL=C "$PEBBLES" $command
        wait_for_match '\? (help|keys)'
        assert_equal "$(LC_ALL=C tr -d ' -~\n' <screen)" ''
        assert_lacks screen '??'
    done
}

# Turkish has a decimal comma, and its own rule for the case of I. Leaving out its collation makes
# it quick to build. Sets $turkish to its variables.
need_turkish() {
    need_command localedef
    printf '%s\ncopy "%s"\nEND %s\n' LC_CTYPE tr_TR LC_CTYPE LC_NUMERIC tr_TR LC_NUMERIC >turkish
    mkdir locales
    localedef -c -f UTF-8 -i ./turkish locales/tr_TR.UTF-8 >/dev/null 2>&1 || true
    turkish=(LOCPATH="$SCRATCH/locales:/usr/lib/locale" LC_ALL= LANG=C LANGUAGE=C
        LC_CTYPE=tr_TR.UTF-8 LC_NUMERIC=tr_TR.UTF-8)
    [[ $(env "${turkish[@]}" locale decimal_point 2>/dev/null) == , ]] ||
        skip "the sources of the locales are not installed"
}

test_a_decimal_comma_and_a_dotless_i_change_nothing() {
    need_turkish
    write_inputs
    print_everything >usual
    assert_contains usual '"x": 2.25'
    assert_lacks usual 'status 2'
    print_everything "${turkish[@]}" >actual
    assert_same_file actual usual

    run env "${turkish[@]}" "$PEBBLES" solve loyd --time-limit 0,5
    assert_status 2
    assert_contains stderr '0,5'

    tmux_start 80x24 "${turkish[@]}" "$PEBBLES" edit askew.json
    wait_for 'Editor · Askew'
    press t X Enter s
    wait_for 'Saved askew.json'
    assert_contains askew.json '"x": 2.25'
}

run_tests "$@"
