#!/bin/bash
# assemble.sh PAGE_FOLDER BUILT_FOLDER: prints index.html, with each line `@include NAME@` replaced
# by the file of that name in one of the two folders.
set -euo pipefail

while IFS= read -r line; do
    if [[ $line =~ ^\ *@include\ ([a-z_.-]+)@$ ]]; then
        file=$1/${BASH_REMATCH[1]}
        [[ -f $file ]] || file=$2/${BASH_REMATCH[1]}
        if grep -niE '</script|</style|<!--' "$file" >&2; then
            echo "assemble.sh: that line of $file would end its element" >&2
            exit 1
        fi
        cat "$file"
    else
        printf '%s\n' "$line"
    fi
done <"$1/index.html"
