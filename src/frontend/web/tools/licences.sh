#!/bin/bash
# licences.sh SOURCE_FOLDER LIBRARIES_FOLDER: prints the notices of all that the page holds.
set -euo pipefail
libraries=$2
emscripten=$(em-config EMSCRIPTEN_ROOT)

heading() {
    printf '\n\n===== %s =====\n\n' "$1"
}

# library NAME PACKAGE
library() {
    heading "$1, from Debian's source package $2 $(cat "$libraries/$2/fetched-version")"
}

echo "This page holds pebbles and the libraries below."
heading pebbles
cat "$1/LICENSE"
library cJSON cjson
cat "$libraries/cjson/LICENSE"
library Expat expat
cat "$libraries/expat/expat/COPYING"
library utf8proc utf8proc
cat "$libraries/utf8proc/LICENSE.md"

heading Emscripten
if [[ -f $emscripten/LICENSE ]]; then
    cat "$emscripten/LICENSE"
else
    sed -n '/^Copyright:/,/^License/{/^License/q;p}' /usr/share/doc/emscripten/copyright
    awk -v RS= '/^License: Expat\n/' /usr/share/doc/emscripten/copyright
fi
heading musl
cat "$emscripten/system/lib/libc/musl/COPYRIGHT"

library mini-gmp gmp
sed -n '1,/\*\//p' "$libraries/gmp/mini-gmp/mini-gmp.c"
echo
echo "To link this page with another mini-gmp, take the source of pebbles, run \"make web\", change"
echo "the files in web/libraries/gmp/mini-gmp, and run \"make web\" again."
echo
cat "$libraries/gmp/COPYING.LESSERv3" "$libraries/gmp/COPYINGv3"
