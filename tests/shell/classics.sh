#!/bin/bash
# The Classics pack against the figures in its sources, which docs/classics.md cites.
. "$(dirname "$0")/../lib.sh"

PACK=$SOURCE_DIR/puzzles/packs/classics

# The published number of moves. A bare number in a comment is that of the puzzle in Dudeney's
# Amusements in Mathematics.
declare -A PUBLISHED=(
    [six-pawns]=15         # Rouse Ball, First Problem with Pawns
    [four-knights]=16      # 341
    [four-frogs]=7         # 341
    [lodging-house]=17     # 220
    [six-frogs]=21         # 214
    [eight-engines]=17     # 221
    [victoria-cross]=18    # 218
    [letter-blocks]=23     # 219
    [flanders-wheel]=28    # Gardner's note to Puzzles and Curious Problems, 254
    [broken-board]=40      # Don Berg's solution
    [siberian-dungeons]=14 # 404
    [spanish-dungeon]=37   # 403
    [magic-fifteen]=50     # Puzzles and Curious Problems, 245
    [kennels]=46           # 344
    [prison-exercise]=66   # 343
    [motor-garage]=43      # 224
)

# These proofs take seconds, so the benchmark's part `metrics` makes them.
PROVED_IN_THE_BENCHMARK=' kennels motor-garage '

# field KEY FILE: the value of a line of a drawn level, with the indented lines that continue it.
field() {
    awk -v key="$1:" '/^[^ ]|^$/ { wanted = $1 == key && sub(/^[^ ]* /, "") } wanted' "$2"
}

test_each_level_is_credited_and_has_the_published_par() {
    local file name levels=("$PACK"/[0-9]*)
    assert_equal "${#levels[@]}" "${#PUBLISHED[@]}"
    for file in "${levels[@]}"; do
        name=$(basename "$file" .txt)
        name=${name#*-}
        assert_equal "$name $(field Par "$file")" "$name ${PUBLISHED[$name]}"
        [[ $(field Author "$file") ]] || fail "$name has no author"
        assert_contains "$SOURCE_DIR/docs/classics.md" "| \`$name\` | ${PUBLISHED[$name]} "
    done
}

test_each_stored_solution_takes_the_published_number_of_moves() {
    local name
    for name in "${!PUBLISHED[@]}"; do
        field Solution "$PACK"/*-"$name".txt >plan
        run "$PEBBLES" verify --json "$PACK"/*-"$name".txt plan
        assert_status 0
        assert_matches stdout "\"length\": ${PUBLISHED[$name]}[,}]"
    done
}

test_the_solver_proves_the_published_figures() {
    local name
    for name in "${!PUBLISHED[@]}"; do
        [[ $PROVED_IN_THE_BENCHMARK != *" $name "* ]] || continue
        run "$PEBBLES" solve --optimal "$PACK"/*-"$name".txt
        assert_status 0
        assert_matches stdout "^# ${PUBLISHED[$name]} .*which is optimal"
    done
}

# Dudeney counts the shortest solutions of 221 and 218, which checks the boards once more.
test_there_are_as_many_shortest_solutions_as_the_sources_say() {
    run "$PEBBLES" validate --strict --json classics/eight-engines
    assert_contains stdout '"shortest_solutions": 3,'
    run "$PEBBLES" validate --strict --json classics/victoria-cross
    assert_contains stdout '"shortest_solutions": 6,'
}

# The stored solution is computed, so Dudeney's longer one is what ties this board to his.
test_dudeneys_own_answer_solves_the_flanders_wheel() {
    run "$PEBBLES" verify classics/flanders-wheel \
        'A N D A F L N D A F D N L D R S D L N A F R S E R S L N A L'
    assert_status 0
    assert_contains stdout 'in 30 moves'
}

run_tests "$@"
