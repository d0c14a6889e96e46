/* Turns, partial goals and metrics, as files and plans spell them. */
#include "unit/harness.h"

#include "format/read/load.h"
#include "format/replay.h"
#include "format/write/json.h"
#include "game/fingerprint.h"

#include <string.h>

/* In these files a single quote stands for a double one. */
#define RING(turns) "{'graph': 'cycle:4', 'start': [2, 3, 0, 1], 'goal': [1, 2, 3, 0], " turns "}"
#define TURNS                                                                                      \
    "'slides': false, 'turns': [{'name': 'ring', 'cycles': [[0, 1, 2, 3]]},"                       \
    "{'name': 'a b', 'cycles': [[2, 3], [0, 1]], 'hole': 2}]"
#define TRAY(more) "{'graph': 'grid:3x2', 'start': [1, 2, 0, 3, 0, 0], " more "}"
#define CORNER "'goal': {'5': 2}, 'partial_goal': true"

static Puzzle *try_load(const char *source, Error *error)
{
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = load_line(text, &(LoadOptions){.holes = NONE}, error);
    free(text);
    return puzzle;
}

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle = try_load(source, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

static const char *const BAD_FILES[][2] = {
    {RING("'turns': [{'cycles': [[0, 1], [2, 1]]}]"),
     "\"turns\", item 1: \"cycles\", item 2: the vertex \"1\" comes twice"},
    {RING("'turns': [{'cycles': [[0, 9]]}]"), "item 1: there is no vertex \"9\""},
    {RING("'turns': [{'cycles': [[0, 1]], 'hole': 7}]"), "\"hole\": there is no vertex"},
    {RING("'turns': [{'cycles': [[0]]}]"), "the turn moves nothing"},
    {RING("'turns': [{'cycles': [0, 1]}]"), "expected a list of vertices"},
    {RING("'turns': [{'name': 'a', 'cycles': [[0, 1]]}, {'name': 'a', 'cycles': [[1, 2]]}]"),
     "item 2: item 1 already has the name"},
    {RING("'metric': 'lines'"), "\"metric\": only a tray has lines"},
    {RING("'metric': 'miles'"), "\"metric\": expected"},
    {TRAY("'goal': {'4': 9}, 'partial_goal': true"),
     "\"goal\": vertex \"4\" wants the pebble \"9\""},
    {TRAY("'goal': {'4': 1, '5': 1}, 'partial_goal': true"), "vertex \"5\" wants the pebble"},
    {"topspin:5,6", "the turntable"},
};

TEST_EACH(bad_input_names_its_place, COUNT_OF(BAD_FILES))
{
    Error error;
    ck_assert(!try_load(BAD_FILES[row][0], &error));
    ck_assert_msg(strstr(error.message, BAD_FILES[row][1]), "%s", error.message);
}

static const char *const FILES[] = {
    RING("'format': 1"),
    RING(TURNS),
    RING("'slides': false"),
    RING("'metric': 'runs'"),
    TRAY(CORNER),
    TRAY(CORNER ", 'metric': 'lines'"),
    "topspin:8,4",
    "hungarian",
    "loopover:3x2",
    "m13",
    "{'graph': 'topspin:3,2', 'turns': [], 'start': [2, 3, 1], 'goal': [1, 2, 3]}",
};

TEST_EACH(each_rule_is_written_as_format_2_and_changes_the_fingerprint, COUNT_OF(FILES))
{
    Puzzle *puzzle = load(FILES[row]);
    Text text = {0};
    write_json(puzzle, &text);
    ck_assert_ptr_nonnull(strstr(text.chars, row == 0 ? "\"format\": 1" : "\"format\": 2"));

    Puzzle *again = load(text.chars);
    ck_assert(puzzle_equals(puzzle, again));
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        Puzzle *other = load(FILES[i]);
        ck_assert(fingerprint_equals(fingerprint_of(again), fingerprint_of(other)) == (i == row));
        puzzle_free(other);
    }
    puzzle_free(again);
    puzzle_free(puzzle);
    text_free(&text);
}

static const char *const PLANS[][3] = {
    {RING(TURNS), "turn ring", "reaches the goal in 1 move."},
    {RING(TURNS),
     "[{\"turn\": \"ring\", \"back\": true}, {\"turn\": \"ring\"}, {\"turn\": \"ring\"}]",
     "in 3 moves"},
    {RING(TURNS), "turn \"a b\"; turn \"a b\" back; turn ring", "in 3 moves"},
    {RING(TURNS), "turn \"a b\" back", "the turn a b back needs vertex 3 empty, but pebble 1"},
    {RING(TURNS), "turn flip", "there is no turn called \"flip\""},
    {RING(TURNS), "1 -> 2", "no pebble slides in this puzzle"},
    {TRAY(CORNER), "1 -> 2; 2 -> 5", "in 2 moves"},
    {TRAY(CORNER), "1 -> 2", "1 pebble is out of place"},
    {TRAY(CORNER ", 'metric': 'runs'"), "1 -> 2; 2 -> 5; 0 -> 1", "in 2 moves"},
    {TRAY(CORNER ", 'metric': 'lines'"), "1 -> 2; 0 -> 1; 3 -> 0; 2 -> 5", "in 3 moves"},
    {TRAY(CORNER ", 'tools': {'lift': 1}"), "lift from 1 goal 5", "in 0 moves"},
    {TRAY(CORNER ", 'tools': {'lift': 1}"), "lift from 0 goal 4; 1 -> 2; 2 -> 5", "in 2 moves"},
    {TRAY(CORNER ", 'tools': {'lift': 1}"), "lift from 1 goal 4", "does not have pebble 2"},
};

TEST_EACH(plans_are_replayed_and_counted_under_each_rule, COUNT_OF(PLANS))
{
    Error error;
    Replay replay;
    Puzzle *puzzle = load(PLANS[row][0]);
    PlanReader *reader = read_plan_open(PLANS[row][1], &error);
    ck_assert_msg(reader && replay_plan(puzzle, reader, LETTERS_TILE, &replay, &error), "%s",
                  error.message);
    ck_assert_msg(strstr(replay.reason.chars, PLANS[row][2]), "%s", replay.reason.chars);
    text_free(&replay.reason);
    read_plan_close(reader);
    puzzle_free(puzzle);
}
