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
        run grep -vE "include *\"($allowed)/[a-z0-9_/]+\.h\"" includes
        assert_empty stdout
    done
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

run_tests "$@"
