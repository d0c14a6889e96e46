#!/bin/bash
# Usage: seeds.sh TARGET DICTIONARY
#
# Fills the working folder with seeds made from the project's own files, by $PEBBLES and jq. The
# dictionary is awkward.dict and the short strings of the readers' code, so it keeps up with them.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
levels=("$source"/puzzles/0*/*.json)

# each_level COMMAND...: a seed for each level, which the command is given last.
each_level() {
    for i in "${!levels[@]}"; do
        "$@" "${levels[i]}" >"$1-$i"
    done
}

dot() { "$PEBBLES" export --to dot "$1"; }
drawing() { "$PEBBLES" export --to text "$1"; }
edges() { jq -r '.graph.edges?[]? | arrays | join(" ")' "$1"; }
rows() { jq -r '.start | arrays | flatten | join(" ")' "$1"; }
pack() { jq -c '{format: 1, name: "p", title, levels: [{name: "a", puzzle: .}]}' "$1"; }
draft() { jq -c '{format: 1, path: "/a%20b.json"}, .' "$1"; }
game() { jq -c '{format: 1, fingerprint: "", title}, ., {count: 0}' "$1"; }

plan() {
    jq -c 'del(.description, .closing)' "$1"
    echo %%
    "$PEBBLES" solve --time-limit 0.2 "$1" || true
}

# A grid level, with a wall for each hole of its start.
map() {
    jq -r 'select(.graph | strings | startswith("grid:")) | (.start | flatten) as $cells
        | (.graph[5:] | split("x") | map(tonumber)) as [$width, $height]
        | "type octile", "height \($height)", "width \($width)", "map",
          (range($height) as $y | $cells[$y * $width:($y + 1) * $width]
           | map(if . == 0 then "@" else "." end) | join(""))' "$1"
}

# Each step as a lesson of its own, with the board and loops that it inherits.
lesson_steps() {
    jq -c 'foreach .steps[] as $step ({};
            if $step.board then {} else {board, loops, holes, seed} end + $step)
        | del(.hint, .after, (.[] | nulls)) | .text = "T" | .wrong[]? = "W"
        | {format: 1, title: "T", steps: [.]}' "$source"/puzzles/lessons/*.json |
        awk '{ seed = "step-" NR; print $0 "\n%%\n" (NR % 2 ? "(1 2 3)" : "[a,b]^2") > seed
               close(seed) }'
}

case $1 in
puzzles)
    cp "${levels[@]}" .
    cp "$source"/tests/stored/drawn-* .
    each_level drawing
    readers="format/read/json*.c format/read/text/*.c format/json/*.c graph/family/family.c"
    ;;
boards)
    "$PEBBLES" export --to code loyd >code-of-a-level
    "$PEBBLES" export --to code --seed 1 petersen >code-of-a-shuffle
    "$PEBBLES" export --to code "a b/0 a" >code-of-a-board
    each_level rows
    "$PEBBLES" list | awk '/^Families/, /^$/ { if (NF > 1) print $1 }' |
        sed "s/[[:upper:]]/3/g" | split -l 1 - family-
    readers="format/read/board/rows*.c format/read/table.c format/read/load.c"
    readers+=" graph/family/family.c"
    ;;
graphs)
    each_level dot
    each_level edges
    readers="format/read/graph/dot.c format/read/graph/dot_*.c format/read/graph/edge*.c"
    readers+=" format/read/graph/graph6.c"
    ;;
maps)
    each_level map
    readers="format/read/movingai.c"
    ;;
plans)
    each_level plan
    readers="format/read/plan*.c format/compass.c"
    ;;
themes)
    cp "$source"/themes/*.json "$source"/tests/stored/settings-* .
    readers="format/theme_file.c store/settings.c ui/keys.c ui/key_tables.c"
    ;;
lessons)
    lesson_steps
    readers="format/read/lesson.c format/read/lesson/*.c teach/lesson.c teach/reply.c"
    readers+=" group/word_parse.c"
    ;;
saves)
    cp "$source"/tests/stored/* .
    each_level draft
    each_level game
    readers="store/save_file.c store/records.c store/drafts.c store/history.c"
    ;;
packs)
    cp "$source"/tests/stored/pack-* "$source"/tests/fuzz/cases/packs/* .
    each_level pack
    readers="format/levels/pack_f*.c format/levels/pack_name.c"
    ;;
assignments)
    cp "$source"/puzzles/homework/*.txt "$source"/tests/stored/assignment-* .
    readers="format/homework/assignment.c format/homework/*_questions.c graph/family/family.c"
    ;;
students)
    printf 'Student,ID,Section\n    Points Possible,,\n"01, Student",1,A\n' >commas
    printf 'Algebra\n\nFirst name;Surname;Email\nStudent;01;a@example.org\n' >semicolons
    printf 'Student 01\nStudent 02\n' >names
    readers="format/homework/class_list.c format/read/table.c"
    ;;
hand-ins)
    cp "$source"/tests/stored/hand-in-* "$source"/tests/stored/homework-codes-* .
    readers="format/hand_in.c"
    ;;
*)
    echo "There is no target \"$1\"." >&2
    exit 2
    ;;
esac

cd "$source/src"
{
    cat ../tests/fuzz/awkward.dict
    # shellcheck disable=SC2086 # the list holds patterns
    grep -ohE '"([^"\\]|\\.)*"' $readers | grep -E '^"[^\\%]{1,16}"$' | grep -v '\.h"' | sort -u |
        perl -pe 's/[\x80-\xff]/sprintf "\\x%02x", ord $&/ge'
} >"$2"
