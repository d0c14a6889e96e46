#!/bin/bash
# Holds the source to the table of folders in docs/architecture.md.
. "$(dirname "$0")/../lib.sh"

folders() {
    # shellcheck disable=SC2016 # the backquotes are Markdown's
    sed -n '/^| Folder | Job /,/^$/s/^| `\([a-z]*\)` .*/\1/p' "$SOURCE_DIR/docs/architecture.md"
}

# files FOLDER PATTERN: the paths from that folder of the source tree, at any depth.
files() {
    (cd "$SOURCE_DIR/$1" && find . -name "$2") | cut -c3- | sort
}

test_the_table_has_every_folder() {
    assert_equal "$(folders | sort)" "$(files src '*.[ch]' | cut -d/ -f1 | sort -u)"
}

test_a_folder_includes_only_from_those_above_it() {
    local folder allowed=
    for folder in $(folders); do
        allowed+=${allowed:+|}$folder
        grep -rnE --include='*.[ch]' '^ *# *include *"' "$SOURCE_DIR/src/$folder" >includes
        run grep -vE "include *\"($allowed)/[a-z0-9_/]+\.(h|def)\"" includes
        assert_empty stdout
    done
}

# The calls and headers by which code would reach files, threads or the time past base/platform.h.
SYSTEM_CALLS='f?open(at)?|opendir|scandir|[fl]?stat|access|realpath|readlink|mkdir|remove|rename'
SYSTEM_CALLS+='|link|unlink|flock|read|write|close|pipe|time|clock|clock_gettime|gettimeofday'
SYSTEM_CALLS+='|(nano|u)?sleep|pthread_create|thrd_create'
SYSTEM_HEADERS='dirent|fcntl|poll|pthread|sched|signal|threads|sys/[a-z]*'

# assert_no_line PATTERN FOLDER...: in those folders of src.
assert_no_line() {
    local pattern=$1
    shift
    run grep -rnE --include='*.[ch]' "$pattern" "${@/#/$SOURCE_DIR/src/}"
    assert_empty stdout
    assert_status 1
}

test_screens_and_the_store_reach_the_system_only_through_the_platform() {
    assert_no_line "(^|[^>.[:alnum:]_])($SYSTEM_CALLS)\(" ui store game design teach words draw
    assert_no_line "include *<($SYSTEM_HEADERS)\.h>" ui store game design teach words draw
}

test_screens_keep_things_only_through_the_store() {
    assert_no_line 'wake_|_wake|platform\.|atomic_file|file_lock|getenv|<unistd\.h>' ui
}

test_no_folder_has_more_than_25_source_files() {
    files src '*.c' | sed 's|/[^/]*$||' | sort | uniq -c | awk '$1 > 25' >too_large
    assert_empty too_large
}

test_unit_tests_mirror_the_folders_and_have_unique_names() {
    files tests/unit 'test_*.c' >suites
    run grep -vE "^($(folders | paste -sd'|' -))/" suites
    assert_empty stdout

    sed 's|.*/||' suites | sort | uniq -d >repeated
    assert_empty repeated
}

# `make check` gives the build's own compiler and flags.
test_all_headers_compile_in_one_file() {
    local compiler=${HEADER_COMPILER:-cc -D_GNU_SOURCE $(pkg-config --cflags libcjson)}
    { files src '*.h' && files tests/support '*.h' | sed 's|^|support/|'; } |
        sed 's/.*/#include "&"/' >all.c

    # shellcheck disable=SC2086 # a command and its flags
    run $compiler -std=c11 -fsyntax-only -I"$SOURCE_DIR/src" -I"$SOURCE_DIR/tests" all.c
    assert_status 0
}

# The uses that close a circle and are allowed to: the user and the used, as regular expressions.
allowed_circles() {
    grep -v '^#' <<'END'
# The table of commands names each one, and help, lists and errors of usage read that table.
cli/command cli/(help|commands/.*)
# A share code may name a level, which has to be loaded, and the loader takes share codes.
format/code format/levels/match
# The workspace matches identical pebbles as it is made, and the matching searches the workspace.
solve/short/many_holes/workspace solve/short/many_holes/match
# Each screen keeps its keys beside its code. Rebinding and the settings need all of those tables.
ui/(key_tables|preferences) ui/.*/.*
# The game opens these screens, and each can open a game or takes the game's keys.
ui/play/play ui/(classroom|editor|lab|map)/.*
# The first file of a screen hands work to the others, which use its keys and its messages.
ui/editor/.* ui/editor/(editor|commands|cursor)
ui/lab/.* ui/lab/lab
ui/lesson/.* ui/lesson/lesson
ui/play/.* ui/play/play
END
}

# Prints "USER USED" wherever one module's object needs a symbol that another's defines. It leaves
# out src/lib and src/frontend/web, which are built apart and which no module of the program uses.
uses() {
    local built=${PEBBLES%/*}
    files src '*.c' | sed '/^lib\//d; /^frontend\/web\//d; s/c$/o/' >objects
    (cd "$built" && xargs nm -A -P -g) <objects >symbols
    awk '{ sub(/\.o:$/, "", $1) }
         $3 == "U" { needs[$1, $2] } $3 != "U" { home[$2] = $1 }
         END { for (need in needs) {
                   split(need, part, SUBSEP)
                   if (part[2] in home) print part[1], home[part[2]] } }' symbols | sort -u
}

test_modules_use_each_other_in_no_new_circle() {
    [[ -f ${PEBBLES%/*}/cli/main.o ]] || skip "the program is not in its build folder"
    uses >all
    assert_contains all 'cli/main cli/arguments'
    allowed_circles >allowed
    grep -vxEf allowed all >others

    run tsort others
    assert_empty stderr
}

run_tests "$@"
