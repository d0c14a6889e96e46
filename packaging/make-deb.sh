#!/bin/sh
# make-deb.sh pebbles-VERSION.tar.gz builds a Debian package from a release, and leaves it in the
# current folder. The tests run only if DEB_BUILD_OPTIONS is set, and lacks "nocheck".
set -eu

if ! command -v dh >/dev/null || ! command -v dpkg-buildpackage >/dev/null; then
    echo "make-deb.sh: run this first, as root: apt-get install build-essential debhelper" >&2
    exit 2
fi

release=$(basename "$1" .tar.gz)
address=${DEBEMAIL:-$(git config user.email 2>/dev/null || echo pebbles@example.org)}
maintainer="${DEBFULLNAME:-The pebbles developers} <$address>"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM

write_control() {
    MAINTAINER=$maintainer awk '/^Maintainer:/ { $2 = ENVIRON["MAINTAINER"] } { print }' \
        packaging/debian/control
}

write_changelog() {
    printf 'pebbles (%s-1) unstable; urgency=medium\n\n' "${release#pebbles-}"
    printf '  * Built from %s.tar.gz.\n\n' "$release"
    printf ' -- %s  %s\n' "$maintainer" "$(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")"
}

write_copyright() {
    echo "Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/"
    printf 'Upstream-Name: pebbles\n\nFiles: *\n'
    sed -n 's/^Copyright (c)/Copyright:/p' LICENSE
    echo "License: Expat"
    sed -n '/^Permission/,$ { s/^$/./; s/^/ /p; }' LICENSE
    if [ -f web/pebbles.html ]; then
        printf '\nFiles: web/*\nCopyright: The authors of pebbles and of the libraries below\n'
        echo "License: Expat and LGPL-3+"
        tr -d '\f' <web/licences.txt | sed 's/^[[:space:]]*$/./; s/^/ /'
    fi
}

tar -xzf "$1" -C "$work"
(
    cd "$work/$release"
    cp -R packaging/debian debian
    write_control >debian/control
    write_changelog >debian/changelog
    write_copyright >debian/copyright

    # The calling make's options are not meant for this build.
    unset MAKEFLAGS MFLAGS MAKELEVEL
    DEB_BUILD_OPTIONS=${DEB_BUILD_OPTIONS-nocheck terse noautodbgsym} \
        dpkg-buildpackage --build=binary --no-sign --jobs=auto
)
mv -v "$work"/*.deb .
