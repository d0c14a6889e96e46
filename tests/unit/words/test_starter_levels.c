/* Each starter level is what its description says it is. */
#include "format/read/load.h"
#include "support/space.h"
#include "unit/harness.h"
#include "words/reason.h"

enum {
    MOST_BOARDS = 200000
};

/* `moves` is the shortest win; NONE where there is none, or too many boards to search. */
static const struct {
    const char *name, *kind, *decided_by;
    int classes, moves;
} LEVELS[] = {
    {"first-steps", "reachable", "wilson", 1, 4},
    {"eight", "reachable", "wilson", 1, 14},
    {"fifteen", "reachable", "wilson", 1, NONE},
    {"carousel", "reachable", "cycle", 1, 12},
    {"shunting", "reachable", "tree", 1, 16},
    {"loyd", "parity", "wilson", 1, NONE},
    {"tricky-six", "reachable", "theta0", 1, 12},
    {"two-islands", "reachable", "contracted-tree", 3, 16},
    {"crossing", "reachable", "few-pebbles", 1, 12},
};

TEST_EACH(each_starter_level_has_its_verdict, COUNT_OF(LEVELS))
{
    Text warnings = {0};
    Error error;
    Puzzle *puzzle =
        load_puzzle(LEVELS[row].name, &(LoadOptions){.holes = NONE, .warnings = &warnings}, &error);
    ck_assert_msg(puzzle, "%s", error.message);
    ck_assert_str_eq(text_string(&warnings), "");

    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_IN_PRINT);
    ck_assert_str_eq(reason.kind, LEVELS[row].kind);
    ck_assert_str_eq(reason_case_name(analysis_case(analysis)), LEVELS[row].decided_by);
    ck_assert_int_eq(analysis->class_count, LEVELS[row].classes);

    if (LEVELS[row].moves != NONE) {
        Space *space = space_explore(&puzzle->graph, puzzle->start, MOST_BOARDS);
        ck_assert_int_eq(space_distance(space, puzzle->goal), LEVELS[row].moves);
        space_free(space);
    }
    reason_free(&reason);
    analysis_free(analysis);
    puzzle_free(puzzle);
}
