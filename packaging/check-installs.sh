#!/bin/bash
# check-installs.sh TARBALL DEB [TEST...] installs pebbles in each way that it ships, uses it with
# its source gone, and removes it. `make check-installs` runs this. It takes minutes.
#
# CI builds with gcc, as the package does, so the other two builds here use clang, or else $CC.
# The package is only unpacked, unless INSTALL_DEB=1 lets dpkg install and purge it, as root.
. "$(dirname "$0")/../tests/lib.sh"
. "$(dirname "$0")/../tests/tmux.sh"

tarball=$(realpath "$1")
deb=$(realpath "$2")
shift 2
unset PEBBLES_DATA MAKEFLAGS MFLAGS MAKELEVEL

assert_plays() {
    tmux_start 80x24 "$1" '1 2 3/4 5 6/7 0 8'
    wait_for REACHABLE
    press Left
    wait_for_match '[Ss]olved|SOLVED'

    tmux_start 80x24 "$1" loyd
    wait_for UNREACHABLE
    press q
    wait_for_exit 0

    tmux_start 80x24 "$1" learn parity
    wait_for_match '[Pp]arity'
    tmux_stop
}

# assert_works PREFIX
assert_works() {
    local pebbles=$1/bin/pebbles file name
    run "$pebbles" list --width 200
    assert_status 0
    for file in "$SOURCE_DIR"/{puzzles/*,themes}/*.json; do
        name=$(basename "$file" .json)
        assert_matches stdout "(^| )${name#[0-9][0-9]-}([ ,]|$)"
    done
    assert_plays "$pebbles"
    if [[ -d $1/share/pebbles/web ]]; then
        run "$pebbles" export parity --to html
        assert_status 0
    fi

    for file in man/man6/pebbles.6 man/man5/pebbles.5 man/man3/libpebbles.3 \
        pebbles/puzzle.schema.json \
        'bash-completion/*/pebbles.bash' 'zsh/*/_pebbles' 'fish/*/pebbles.fish'; do
        compgen -G "$1/share/$file*" >/dev/null || fail "$1/share/$file is missing"
    done
    for file in libpebbles.a libpebbles.so libpebbles.so.0 pebbles.pc pebbles.h; do
        [[ -e $(find "$1/lib" "$1/include" -name "$file") ]] || fail "$1 lacks $file"
    done
}

# assert_dot_status PREFIX STATUS
assert_dot_status() {
    echo 'graph { a -- b }' >edge.dot
    run "$1/bin/pebbles" export edge.dot --to json
    assert_status "$2"
}

# install_and_uninstall DOT_STATUS CONFIGURE_FLAG, from the folder called source
install_and_uninstall() {
    local prefix=$SCRATCH/prefix
    (cd source && ./configure --quiet --prefix="$prefix" --enable-werror CC="${CC:-clang}" "$2")
    make -s -C source -j"$(nproc)" install >make.log

    tar -cf source.tar source
    rm -rf source
    assert_works "$prefix"
    assert_dot_status "$prefix" "$1"

    # Folders that packages share, such as bin, may stay.
    tar -xf source.tar
    make -s -C source uninstall >make.log
    assert_equal "$(find "$prefix" ! -type d -o -name '*pebbles*')" ""
}

test_tarball() {
    mkdir source
    tar -xzf "$tarball" -C source --strip-components=1
    install_and_uninstall 0 --with-graphviz
}

test_clone() {
    [[ -e $SOURCE_DIR/.git ]] || skip "the source is not a git repository"
    git clone --quiet "file://$SOURCE_DIR" source
    autoreconf -i source 2>autoreconf.log || fail "$(<autoreconf.log)"
    install_and_uninstall 2 --without-graphviz
}

test_deb_unpacked() {
    dpkg-deb --field "$deb" Depends >depends
    for library in libc6 libcjson libgmp libncursesw libutf8proc libcgraph; do
        assert_contains depends "$library"
    done

    dpkg-deb --extract "$deb" root
    assert_contains root/usr/share/doc/pebbles/copyright "Permission is hereby granted"
    assert_works "$SCRATCH/root/usr"
    assert_dot_status root/usr 0
}

test_deb_installed() {
    [[ ${INSTALL_DEB-} == 1 ]] || skip "INSTALL_DEB is not 1"
    [[ ! -e /usr/bin/pebbles ]] || skip "pebbles is installed already"

    # A container may be set to leave manuals out.
    dpkg --path-include='/usr/share/*' --install "$deb" >dpkg.log
    (
        trap 'dpkg --purge pebbles >dpkg.log' EXIT
        (assert_works /usr)
    )
    assert_equal "$(find /usr/bin /usr/include /usr/lib /usr/share -name '*pebbles*')" ""
}

run_tests "$@"
