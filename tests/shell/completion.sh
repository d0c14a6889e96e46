#!/bin/bash
# What the program offers, and what Tab then does in each real shell.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

readonly SCRIPTS=$SOURCE_DIR/completions

offers() {
    "$PEBBLES" --complete "$@" | cut -f 1 | paste -s -d ' ' -
}

# help_terms HEADING ARGUMENT...: the first word of each entry under that heading.
help_terms() {
    "$PEBBLES" "${@:2}" | sed -n "/^$1/,/^\$/s/^  \\([a-z-][^ ]*\\).*/\\1/p" | paste -s -d ' ' -
}

test_commands_and_options_are_those_of_the_help() {
    local commands
    commands=$(help_terms Commands --help)
    [[ $commands == play*help ]]
    assert_equal "$(offers '')" "$commands"
    assert_equal "$(offers)" "$commands"
    assert_equal "$(offers help '')" "$commands"
    for command in $commands; do
        assert_equal "$(offers "$command" -)" "$(help_terms Options help "$command")"
    done
}

test_values() {
    assert_equal "$(offers export loyd --to '')" "json dot svg tikz gap code text booklet booklet-tex html"
    assert_equal "$(offers worksheet --to '')" "html tex"
    assert_equal "$(offers show --color=a)" "--color=auto --color=always"
    assert_equal "$(offers --theme '')" "$(help_terms Themes list)"
    assert_equal "$(offers check --batch '')" :files
    assert_equal "$(offers check --seed '')" ""
    assert_equal "$(offers check --json=)" ""
    assert_equal "$(offers check --unknown=)" ""
}

test_operands() {
    assert_equal "$(offers the)" "theta0 theta: :files"
    assert_equal "$(offers --seed 3 check loyd --json loy)" "loyd :files"
    assert_equal "$(offers learn '')" "$(help_terms Lessons list) :files"
    assert_equal "$(offers validate '')" :files
    assert_equal "$(offers verify loyd loy)" :files
    assert_equal "$(offers check -- --)" :files
    assert_equal "$(offers show loyd '')" ""
    assert_equal "$(offers loyd '')" ""
    assert_equal "$(offers list '')" ""
}

test_own_levels() {
    local levels=home/.local/share/pebbles/levels
    mkdir -p "$levels"
    touch "$levels/zebra.json" "$levels/"$'zig\nzag.json'
    assert_equal "$(offers play z)" "zebra :files"
}

# tab TYPED FINISHED. The @ shows where the cursor came to rest.
tab() {
    type_text "pebbles $1"
    press Tab
    type_text @
    wait_for "> pebbles $2@"
    press C-u
    wait_for_no @
}

# try_shell COMMAND...: a shell that has loaded its script, and prompts with "ready> ".
try_shell() {
    mkdir -p bin work/shelf
    ln -s "$PEBBLES" bin/pebbles
    touch "work/my level.json" work/shelf/deep.json
    cd work || fail "no folder"
    tmux_start 100x24 PATH="$SCRATCH/bin:$PATH" "$@"
    wait_for "ready>"

    tab "works" "worksheet "
    tab "loy" "loyd "
    tab "check --rep" "check --repairs "
    tab "export loyd --to s" "export loyd --to svg "
    tab "export loyd --to=ti" "export loyd --to=tikz "
    tab "--theme hi" "--theme high-contrast "
    tab "learn comm" "learn commutators "
    tab "solve toru" "solve torus:"
    tab "show grid:3x3 --wi" "show grid:3x3 --width "
    tab "show --seed=3 loy" "show --seed=3 loyd "
    tab 'check "1 2/3 0" --js' 'check "1 2/3 0" --json '
    tab "edit my" 'edit my\ level.json '
    tab "verify grid:3x3 she" "verify grid:3x3 shelf/"
    tab "check --batch=shelf/d" "check --batch=shelf/deep.json "
    tab "check --seed my" "check --seed my"
}

test_bash() {
    printf 'PS1="ready> "\n. %q\n' "$SCRIPTS/pebbles.bash" >bashrc
    try_shell INPUTRC=/dev/null bash --noprofile --rcfile "$SCRATCH/bashrc"
}

test_zsh() {
    need_command zsh
    printf 'PS1="ready> "\nfpath=(%q %s)\nautoload compinit\ncompinit -u -D\nbindkey -e\n' \
        "$SCRIPTS" "\$fpath" >.zshrc
    try_shell ZDOTDIR="$SCRATCH" zsh --no-global-rcs
}

test_fish() {
    need_command fish
    # Without this folder, fish would start to read every manual page in the background.
    mkdir -p home/{.local/share,.cache}/fish/generated_completions
    try_shell SCRIPTS="$SCRIPTS" fish --init-command "
        function fish_prompt; echo -n 'ready> '; end
        set fish_autosuggestion_enabled 0
        set --prepend fish_complete_path \$SCRIPTS"
}

run_tests "$@"
