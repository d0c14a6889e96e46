#!/bin/bash
# libpebbles as a programmer meets it: installed, and found by pkg-config.
. "$(dirname "$0")/../lib.sh"

# `make check` gives the build's own compiler and flags.
read -ra compiler <<<"${LIBRARY_COMPILER:-cc}"

make_in_prefix() {
    MAKEFLAGS='' make -s -C "$(dirname "$PEBBLES")/.." "$1" DESTDIR= libdir="$SCRATCH/usr/lib" \
        includedir="$SCRATCH/usr/include" mandir="$SCRATCH/usr/man" >make.log
}

install_library() {
    [[ -f $(dirname "$PEBBLES")/lib/whole.o ]] || skip "libpebbles is not built"
    make_in_prefix install-library
    export PKG_CONFIG_PATH=$SCRATCH/usr/lib/pkgconfig
}

# The lines of the installed manual's display that starts with this line.
display() {
    sed -n "/^$1\$/,/^\.Ed/ { /^\./d; s/\\\\e/\\\\/g; p; }" usr/man/man3/libpebbles.3
}

# assert_example_runs FLAG...
assert_example_runs() {
    display '.Bd -literal' >example.c
    display '.Bd -literal -offset indent' >expected
    assert_contains expected unreachable
    "${compiler[@]}" -std=c99 -Wall -Wextra -Wpedantic -Werror example.c "$@" -o example
    run ./example
    assert_status 0
    assert_same_file stdout expected
    assert_empty stderr
}

test_the_example_runs_with_the_shared_library() {
    install_library
    # shellcheck disable=SC2046 # one word for each flag
    LD_LIBRARY_PATH=usr/lib assert_example_runs $(pkg-config --cflags --libs pebbles)
    readelf -d example >needed
    assert_contains needed '[libpebbles.so.0]'
}

test_the_example_runs_with_the_static_library() {
    install_library
    assert_example_runs -Iusr/include usr/lib/libpebbles.a
}

test_cplusplus_links_to_it() {
    need_command c++
    install_library
    printf '#include <pebbles.h>\nint main() { return pebbles_reachable(0, 0, 0, 0, 0); }\n' >use.cc
    c++ -Wall -Wpedantic -Werror -Iusr/include -c use.cc
    "${compiler[@]}" use.o usr/lib/libpebbles.a -o use
    ./use
}

test_it_exports_the_header_and_needs_only_libc() {
    [[ ${compiler[*]} != *-fsanitize* ]] || skip "a sanitizer adds names of its own"
    install_library
    grep -oE 'pebbles_[a-z_]+\(' usr/include/pebbles.h | tr -d '(' | sort >declared
    nm -g --defined-only usr/lib/libpebbles.a | awk 'NF == 3 { print $3 }' | sort >static
    nm -D --defined-only usr/lib/libpebbles.so | awk '{ print $3 }' | sort >shared
    assert_same_file static declared
    assert_same_file shared declared

    readelf -d usr/lib/libpebbles.so | grep NEEDED >needed
    run grep -v '\[libc\.' needed
    assert_empty stdout

    # Nothing that it calls can print or exit.
    nm -u usr/lib/libpebbles.a >called
    assert_contains called realloc
    run grep -E 'print|put|write|exit|abort|assert|std(out|err)' called
    assert_empty stdout
}

test_the_manual_has_every_name() {
    install_library
    local name
    grep -oE '\b(pebbles|PEBBLES)_[A-Za-z0-9_]{2,}' usr/include/pebbles.h | while read -r name; do
        assert_contains usr/man/man3/libpebbles.3 "$name"
    done
    need_command mandoc
    mandoc -Tlint -Wwarning usr/man/man3/libpebbles.3
}

test_uninstall_leaves_no_file() {
    install_library
    assert_equal "pebbles $(pkg-config --modversion pebbles)" "$("$PEBBLES" --version)"
    make_in_prefix uninstall-library
    assert_equal "$(find usr ! -type d)" ""
}

run_tests "$@"
