/* The exact words for known boards. test_reason_claims.c checks that such words are true. */
#include "support/named.h"
#include "unit/harness.h"
#include "words/reason.h"

#include <string.h>

#define TRIANGLES "islands:3,2,3"
#define APART "0-1 1-2 3-4"

static const struct {
    const char *graph, *start, *goal;
    const char *kind, *decided_by, *words;
} PRINTED[] = {
    {"path:2", ". .", ". .", "solved", "no-pebble", "There are no pebbles to move."},
    {"path:2", "a b", "a b", "solved", "no-hole", "Every pebble is home."},
    {"path:2", "a b", "b a", "no-hole", "no-hole", "Pebble a is out of place and cannot move."},
    {"path:3", "a . .", ". . a", "reachable", "tree", "The only pebble has a clear way home."},
    {"path:3", "a b .", ". a b", "reachable", "one-hole-blocks", "No pebble has to pass another."},
    {"path:4", "a b . .", "b a . .", "corridor", "tree", "cannot pass each other on the path,"},
    {APART, "a . . b .", "b . . a .", "component", "tree", "cannot get to vertex 3."},
    {APART, "a a . b .", "a b . a .", "component", "one-hole-blocks",
     "It holds 2 of them, and the goal wants 1 there."},
    {APART, "a . . b .", ". a . . b", "reachable", "tree", "Each part of the board"},
    {"cycle:4", "1 2 3 .", "2 3 1 .", "reachable", "cycle", "in the right sequence round the ring"},
    {"cycle:4", "1 3 2 .", "1 2 3 .", "ring", "cycle", "go 1, 3, 2, but the goal has 1, 2, 3,"},
    {"cycle:5", "a a b b .", "a b a b .", "ring", "cycle", "no turn of the ring"},
    {"theta0", "2 1 3 4 5 6 .", "1 2 3 4 5 6 .", "theta0", "theta0", "only 120 of the 720"},
    {"theta0", ". 2 3 4 5 6 1", "1 2 3 4 5 6 .", "reachable", "theta0", "The goal is among them."},
    {"theta0", "2 1 3 4 5 . .", "1 2 3 4 5 . .", "reachable", "two-edge-connected", "2 holes"},
    {"grid:3x2", "1 2 3 5 4 .", "1 2 3 4 5 .", "parity", "wilson",
     "4 and 5 cannot swap and leave the rest alone. Sorting them takes 1 swap,"},
    {"grid:3x2", "1 2 3 5 . 4", "1 2 3 4 5 .", "parity", "wilson", "Once the hole is home, an odd"},
    {"grid:3x2", "2 1 3 5 4 .", "1 2 3 4 5 .", "reachable", "wilson", "an even number of swaps"},
    {"grid:3x2", "1 1 3 5 4 .", "1 1 3 4 5 .", "reachable", "wilson", "identical pebbles"},
    {"complete:4", "2 1 3 .", "1 2 3 .", "reachable", "wilson", "Any two pebbles can swap"},
    {TRIANGLES, "4 2 . 3 . 1 5", "1 2 . 3 . 4 5", "corridor", "contracted-tree",
     "Mixing the two sides of the bridge between vertices 2 and 4 takes 4 holes, and this board "
     "has 2."},
    {TRIANGLES, "3 2 . 1 . 4 5", "1 2 . 3 . 4 5", "corridor", "contracted-tree",
     "is trapped on the bridge between vertices 2 and 4"},
    {"theta:2,1,3", "2 1 3 4 5 6 7 .", "1 2 3 4 5 6 7 .", "reachable", "wilson",
     "a ring of odd length, and it is not just a ring or θ₀."},
    {TRIANGLES, "3 2 . . . 1 .", "1 2 . . . 3 .", "reachable", "few-pebbles", "three places"},
    {TRIANGLES, "5 2 3 . 4 1 6", "1 2 3 . 4 5 6", "block", "one-hole-blocks",
     "can never leave the triangle on vertices 0, 1 and 2."},
    {"tadpole:3,3", "1 2 . . 4 3", "1 2 . . 3 4", "corridor", "contracted-tree",
     "the 2nd deepest pebble in the dead end between vertices 5 and"},
};

TEST_EACH(printed_reasons_fit_their_boards, COUNT_OF(PRINTED))
{
    Puzzle *puzzle = named_puzzle(PRINTED[row].graph, PRINTED[row].start, PRINTED[row].goal);
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_IN_PRINT);
    char *words = text_new("%s %s", text_string(&reason.headline), text_string(&reason.detail));

    ck_assert_str_eq(reason.kind, PRINTED[row].kind);
    ck_assert_str_eq(reason_case_name(analysis_case(analysis)), PRINTED[row].decided_by);
    ck_assert_msg(strstr(words, PRINTED[row].words), "%s", words);

    free(words);
    reason_free(&reason);
    analysis_free(analysis);
    puzzle_free(puzzle);
}

static const struct {
    const char *start, *goal, *headline;
} POINTED[] = {
    {"4 2 . 3 . 1 5", "1 2 . 3 . 4 5", "Pebble 4 cannot get to the right-hand triangle."},

    /* With a third hole, it can stand on that triangle's corner. */
    {"4 2 . . . 1 5", "1 2 . . . 4 5", "Pebble 4 cannot get to its place in the goal."},
    {"4 2 . . 1 . 5", "1 2 . . 4 . 5", "Pebble 4 and the holes cannot all be home at once."},
    {"a a . . . b b", "a b . . . a b", "The pebbles marked a and the holes cannot all get home."},
    {"a-very-long-locomotive 2 . 3 . 1 5", "1 2 . 3 . a-very-long-locomotive 5",
     "Pebble a-very-l…omotive cannot get to the right-hand triangle."},
};

TEST_EACH(headlines_on_screen_point_only_where_a_pebble_cannot_go, COUNT_OF(POINTED))
{
    static const Point points[] = {{0, 0}, {0, 2}, {1, 1}, {2, 1}, {3, 1}, {4, 0}, {4, 2}};
    Puzzle *puzzle = named_puzzle(TRIANGLES, POINTED[row].start, POINTED[row].goal);
    puzzle->shape.points = COPY_ARRAY(Point, points, COUNT_OF(points));
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_ON_SCREEN);

    ck_assert_str_eq(text_string(&reason.headline), POINTED[row].headline);
    ck_assert_ptr_nonnull(strstr(text_string(&reason.detail), "sides of the bridge takes 4 holes"));

    reason_free(&reason);
    analysis_free(analysis);
    puzzle_free(puzzle);
}
