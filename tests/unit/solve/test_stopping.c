/* Searches keep their limits. The clock is a fake, which advances by one each time it is read. */
#include "unit/harness.h"

#include "base/platform.h"
#include "format/read/load.h"
#include "solve/bound.h"
#include "solve/ruled/judge.h"

enum {
    LAST_DEADLINE = 1000,
    MOST_LATE_POLLS = 100 /* each loop that is under way, and each later phase, may ask once */
};

static int polls;

static double count_polls(void)
{
    return ++polls;
}

static Puzzle *deal(const char *family, int holes)
{
    Error error;
    Puzzle *puzzle = load_puzzle(family, &(LoadOptions){.holes = holes, .seed = 1}, &error);
    ck_assert_ptr_nonnull(puzzle);
    return puzzle;
}

static const struct {
    const char *family;
    int holes;
    Metric metric;
} CASES[] = {{"grid:12x12", 1, METRIC_SLIDES}, {"grid:20x20", 200, METRIC_SLIDES},
             {"tree:200", 40, METRIC_SLIDES},  {"grid:5x5", 1, METRIC_RUNS},
             {"grid:5x5", 2, METRIC_LINES},    {"topspin:20,4", NONE, METRIC_SLIDES}};

/* None of these can be proved in so few polls, so a search that never asked would hang. */
TEST_EACH(a_search_ends_soon_after_any_deadline, COUNT_OF(CASES))
{
    Puzzle *puzzle = deal(CASES[row].family, CASES[row].holes);
    puzzle->rules.metric = CASES[row].metric;
    double (*real_clock)(void) = platform.seconds;
    platform.seconds = count_polls;

    for (int deadline = 1; deadline <= LAST_DEADLINE; deadline *= 4) {
        Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
        polls = 0;
        RuledSolution ruled = solve_ruled_optimal(optimiser, puzzle_position(puzzle),
                                                  &(Effort){.deadline = deadline});
        ck_assert_int_eq(ruled.outcome, SOLVE_STOPPED);
        ck_assert_int_le(polls, deadline + MOST_LATE_POLLS);
        steps_free(&ruled.steps);
        optimiser_free(optimiser);
    }
    platform.seconds = real_clock;
    puzzle_free(puzzle);
}

TEST(a_deadline_cuts_a_long_bound_short_but_not_a_quick_one)
{
    static const char *const FAMILIES[] = {"grid:10x10", "grid:60x60"};
    double (*real_clock)(void) = platform.seconds;
    platform.seconds = count_polls;
    polls = 1;

    for (int is_long = 0; is_long < COUNT_OF(FAMILIES); is_long++) {
        Puzzle *puzzle = deal(FAMILIES[is_long], 1);
        long long whole = bound_by_distances(puzzle_instance(puzzle), &(Effort){0});
        long long late = bound_by_distances(puzzle_instance(puzzle), &(Effort){.deadline = 1});
        ck_assert(is_long ? late < whole : late == whole);
        puzzle_free(puzzle);
    }
    platform.seconds = real_clock;
}
