#!/bin/bash
# Runs the examples in README.md, CONTRIBUTING.md, docs/, the manual pages and the help.
#
# - A command in a code block must exit with 0, or as its comment says: "# exit 1".
# - One that follows "$ " must also print the lines below it.
# - One in running text, a manual page or the help may give either verdict, 0 or 1, or leave out its
#   operands.
# - One that needs a terminal must open its screen in tmux.
# - One with a word in capitals, such as PUZZLE, is not run, but its options must exist.
. "$(dirname "$0")/../lib.sh"
. "$(dirname "$0")/../tmux.sh"

# These three print a line for each example: its allowed statuses, the command, and any output with
# \n for its line breaks. Tabs stand between.
markdown_examples() {
    awk '
        function finish() {
            if (command ~ /^pebbles( |$)|^[a-z][^|]*\| pebbles /)
                print (match(command, /# .*exit [0-9]/) ? substr(command, RSTART + RLENGTH - 1, 1) : 0) \
                    "\t" command "\t" output
            command = output = ""
            has_prompt = 0
        }
        /^ *```/ { finish(); is_fenced = !is_fenced; next }
        is_fenced || (/^    / && (is_indented || previous == "")) {
            is_indented = !is_fenced
            if (is_indented) sub(/^    /, "")
            if (command ~ /[|\\]$/) { sub(/\\$/, "", command); command = command $0 }
            else if (has_prompt && !/^\$ /) output = output $0 "\\n"
            else { finish(); has_prompt = sub(/^\$ /, ""); command = $0 }
            next
        }
        {
            finish()
            is_indented = 0
            previous = $0
            prose = prose " " $0
        }
        END {
            finish()
            gsub(/\\\|/, "|", prose)
            count = split(prose, spans, "`")
            for (i = 2; i < count; i += 2) if (spans[i] ~ /^pebbles( |$)/) print "01\t" spans[i]
        }' "$1"
}

manual_examples() {
    sed -nE 's/^\.(Dl|Ql) (\$ )?((.*\| )?pebbles .*)/01\t\3/p' "$1" | sed 's/ [.,]$//'
}

help_examples() {
    "$PEBBLES" help "$@" | sed -n '/^Examples/,$s/^ *\(pebbles.*\)/01\t\1/p'
}

# The files that examples take for granted, and the programs that only receive their output.
set_stage() {
    mkdir bin levels yard
    ln -s "$PEBBLES" bin/pebbles
    ln -s "$SOURCE_DIR/puzzles" puzzles
    printf '#!/bin/sh\nexec cat\n' | tee bin/less >bin/pdflatex
    chmod +x bin/less bin/pdflatex
    PATH=$SCRATCH/bin:$PATH
    printf '%s\n' "1 2 3/4 5 6/7 0 8" "1 2 3/4 5 6/8 7 0" >boards.txt
    pebbles export first-steps | tee first.json yard/01-siding.json my-level.json >levels/one.json
    declare -gA seen=()
}

check_options() {
    local name option
    read -r _ name _ <<<"$1"
    [[ $name == [a-z]* ]] || name=play
    pebbles help "$name" >options
    while read -r option; do
        assert_matches options "^  $option( |\$)"
    done < <(grep -oE -- '--[a-z-]+' <<<"${1/--complete/}" || true)
}

screen_is_open() {
    [[ ! -e $SCRATCH/exit-status ]] || fail "$1: it did not open"$'\n'"$(tmux_do capture-pane -p)"
    [[ $(tmux_state alternate_on) == 1 ]] && screen_matches '[a-z]'
}

# A home of its own keeps a hung-up editor from offering its work to the next example.
check_opens() {
    command -v tmux >/dev/null || return 0
    tmux_start 80x24 XDG_STATE_HOME="$(mktemp -d "$SCRATCH/state-XXXXXX")" bash -c "$1"
    wait_until screen_is_open "$1"
    press C-c
}

# The web page may not have been built, so an example that exports it gets a stand-in.
data_for() {
    [[ $1 == *export*'--to html'* ]] || return 0
    if [[ ! -d $SCRATCH/shipped ]]; then
        mkdir -p "$SCRATCH/shipped/web"
        ln -s "$SOURCE_DIR/puzzles" "$SOURCE_DIR/themes" "$SCRATCH/shipped"
        echo '<title></title><script id="opening"></script></html>' >"$SCRATCH/shipped/web/pebbles.html"
    fi
    echo "$SCRATCH/shipped"
}

# check_example STATUSES COMMAND OUTPUT
check_example() {
    local words=${2%% #*} program
    if [[ ${words//\"*\"/} =~ \ \[?[A-Z]{3} || $words =~ \ [A-Z]( |$) && $words != *\"* ]]; then
        check_options "$words"
        return
    fi
    for program in jq geng; do
        [[ " $words" != *" $program "* ]] || command -v "$program" >/dev/null || return 0
    done

    run env PEBBLES_DATA="$(data_for "$2")" bash -o pipefail -c "$2"
    if grep -q 'needs a terminal' stderr; then
        check_opens "$2"
        return
    fi
    [[ $1 != 01 ]] || ! grep -qE '^pebbles: [a-z]+ needs (a )?[A-Z]+' stderr || return 0
    [[ $status == ["$1"] ]] || assert_status "$1"
    [[ -z $3 ]] || assert_equal "$(cat stdout stderr)" "$(printf '%s' "${3//\\n/$'\n'}")"
}

# Reads examples, and checks each new one.
check_examples() {
    local statuses command output
    while IFS=$'\t' read -r statuses command output; do
        if [[ -z ${seen[$statuses$command$output]-} ]]; then
            seen[$statuses$command$output]=1
            check_example "$statuses" "$command" "$output" </dev/null
        fi
    done
}

test_every_example_works() {
    set_stage
    for page in "$SOURCE_DIR"/{README,CONTRIBUTING}.md "$SOURCE_DIR"/docs/*.md; do
        check_examples < <(markdown_examples "$page")
    done
    ((${#seen[@]} > 40)) || fail "only ${#seen[@]} examples were found in the docs"

    for page in "$SOURCE_DIR"/man/pebbles.[56]; do
        manual_examples "$page" >examples
        assert_contains examples pebbles
        check_examples <examples
    done
    for name in $(pebbles --complete '' | cut -f 1); do
        help_examples "$name" >examples
        assert_contains examples pebbles
        check_examples <examples
    done
}

# shellcheck disable=SC2016 # the backquotes are Markdown
test_a_stale_example_fails() {
    set_stage
    for page in '```sh\npebbles check loyd\n```' '    pebbles check eight # exit 1' \
        '```console\n$ pebbles solve first-steps\nR\n```' 'Try `pebbles\ngone`.' \
        '`pebbles quiz loyd --far`' '`pebbles check PUZZLE --far`'; do
        printf '%b\n' "$page" >page.md
        markdown_examples page.md >examples
        ! (check_examples <examples 2>complaint) || fail "this passed: $page"
        assert_matches complaint 'exit status|got|does not match'
    done
}

# The names by which links refer to a page's headings.
anchors() {
    sed -n 's/^##* //p' "$1" | LC_ALL=C tr 'A-Z ' 'a-z-' | LC_ALL=C tr -cd 'a-z0-9\n-'
}

test_links_lead_somewhere() {
    local page link file target
    cd "$SOURCE_DIR" || fail "no source folder"
    for page in CONTRIBUTING.md docs/*.md; do
        assert_contains README.md "]($page)"
    done
    while IFS=: read -r page link; do
        link=${link#"]("}
        file=${link%%#*}
        target=$(dirname "$page")/${file:-$(basename "$page")}
        [[ -e $target ]] || fail "$page links to $link, which is missing"
        [[ $link != *#* ]] || grep -qxF -- "${link#*#}" <<<"$(anchors "$target")" ||
            fail "$page links to $link, but there is no such heading"
    done < <(grep -oE '\]\([^):]+\)' README.md CONTRIBUTING.md docs/*.md | sed 's/.$//')
}

test_the_pages_that_the_source_names_exist() {
    local page
    cd "$SOURCE_DIR" || fail "no source folder"
    while read -r page; do
        [[ -f $page ]] || fail "the source names $page, which is missing"
    done < <(grep -rhoE --include='*.[ch356]' --include='*.sh' --include='*.am' 'docs/[a-z]+\.md' \
        src tests man packaging | sort -u)
}

run_tests "$@"
