/* The greedy player, and the campaign's resistance to it. */
#include "design/greedy.h"
#include "format/levels/levels.h"
#include "support/pilot.h"
#include "unit/harness.h"

#include <string.h>

enum {
    MOST_POSITIONS = 20000,
    LEAST_HINTS = 2
};

#define LINE_OF_TWO "\"graph\":\"path:2\",\"start\":[2,1],\"goal\":[1,2]"
#define TURNED_RING                                                                                \
    "\"graph\":\"cycle:4\",\"slides\":false,\"goal\":[1,2,3,4],"                                   \
    "\"turns\":[{\"name\":\"a\",\"cycles\":[[0,1,2,3]]}]"

static const struct {
    const char *puzzle;
    GreedyResult result;
} CASES[] = {
    {"1 2 3/0 4 5", GREEDY_WINS},
    /* Both first moves take a pebble off its home. */
    {"{\"graph\":\"grid:3x2\",\"start\":[1,2,3,0,5,4],\"goal\":[1,2,3,0,4,5]}", GREEDY_STUCK},
    {"passing-place", GREEDY_STUCK},
    {"{" LINE_OF_TWO "}", GREEDY_STUCK},
    {"{" LINE_OF_TWO ",\"tools\":{\"swap\":1}}", GREEDY_WINS},
    {"{" TURNED_RING ",\"start\":[3,4,1,2]}", GREEDY_WINS},
    {"{" TURNED_RING ",\"start\":[2,1,3,4]}", GREEDY_STUCK},
    /* The distance follows the arrows. */
    {"{\"graph\":{\"vertices\":[\"a\",\"b\",\"c\",\"d\"],\"edges\":[{\"from\":\"b\",\"to\":\"a\","
     "\"one_way\":true},[\"b\",\"c\"],[\"c\",\"d\"],[\"d\",\"a\"]]},"
     "\"start\":[1,0,0,0],\"goal\":[0,1,0,0]}",
     GREEDY_WINS},
    /* A pebble that the goal leaves out steps aside for nothing. */
    {"{\"graph\":\"path:3\",\"start\":[1,2,0],\"goal\":[0,1,0],\"partial_goal\":true}",
     GREEDY_WINS},
};

TEST_EACH(the_greedy_player_never_steps_away_from_home, COUNT_OF(CASES))
{
    Puzzle *puzzle = pilot_puzzle(CASES[row].puzzle, NONE);
    ck_assert_int_eq(greedy_play(puzzle_position(puzzle), MOST_POSITIONS, &(Effort){0}),
                     CASES[row].result);
    puzzle_free(puzzle);
}

TEST(the_greedy_player_says_when_it_runs_out_of_room)
{
    Puzzle *puzzle = pilot_puzzle("1 2 3/0 4 5", NONE);
    ck_assert_int_eq(greedy_play(puzzle_position(puzzle), 1, &(Effort){0}), GREEDY_UNDECIDED);
    puzzle_free(puzzle);
}

/* These levels introduce a rule, and may be as easy as they like. */
static const char *const INTRODUCTIONS[] = {
    "carousel", "roundabout", "special-delivery", "first-jump", "thirteen-points",
};

static bool introduces_a_rule(const Level *level)
{
    bool is_listed = false;
    for (int i = 0; i < COUNT_OF(INTRODUCTIONS); i++) {
        is_listed = is_listed || strcmp(INTRODUCTIONS[i], level->name) == 0;
    }
    return is_listed;
}

TEST(after_chapter_one_no_level_falls_to_the_greedy_player)
{
    Levels levels = levels_list();
    Text fallen = {0};
    ck_assert_int_gt(levels.count, 0);

    for (int i = 0; i < levels.count; i++) {
        const Level *level = &levels.items[i];
        if (level_is_in_campaign(level) && strcmp(level->chapter, levels.items[0].chapter) != 0 &&
            !introduces_a_rule(level)) {
            Puzzle *puzzle = pilot_puzzle(level->path, NONE);
            if (greedy_play(puzzle_position(puzzle), MOST_POSITIONS, &(Effort){0}) !=
                GREEDY_STUCK) {
                text_format(&fallen, " %s", level->name);
            }
            puzzle_free(puzzle);
        }
    }
    ck_assert_str_eq(text_string(&fallen), "");
    levels_free(&levels);
}

TEST(every_level_has_a_nudge_and_an_idea)
{
    Levels levels = levels_list();
    ck_assert_int_gt(levels.count, 0);

    for (int i = 0; i < levels.count; i++) {
        Puzzle *puzzle = pilot_puzzle(levels.items[i].path, NONE);
        REQUIRE(names_count(&puzzle->guidance.hints) >= LEAST_HINTS, "%s needs more hints",
                levels.items[i].name);
        puzzle_free(puzzle);
    }
    levels_free(&levels);
}
