/* The hunts, against a brute force that solves every arrangement under all the rules. */
#include "design/generate/generate.h"
#include "design/quality.h"
#include "support/brute_rules.h"
#include "support/pilot.h"
#include "unit/harness.h"

#include <limits.h>

enum {
    PLACES = 5,
    CODES = 3125, /* boards of five places that hold 0 to 4 */
    BRUTE_LIMIT = 100000
};

#define HOUSE "{\"vertices\": 5, \"edges\": [[0, 1], [1, 2], [2, 3], [3, 0], [2, 4], "
#define PLAIN HOUSE "[3, 4]]}"
#define ONE_WAY HOUSE "{\"from\": 3, \"to\": 4, \"one_way\": true}]}"
#define CRUMBLING HOUSE "{\"from\": 3, \"to\": 4, \"uses\": 1}]}"
#define LEVEL(graph, boards, rest) "{\"graph\": " graph ", " boards rest "}"
#define THREE "\"start\": [1, 2, 3, null, null], \"goal\": [1, 2, 3, null, null]"
#define FOUR "\"start\": [1, 2, 3, 4, null], \"goal\": [1, 2, 3, 4, null]"
#define TWINS "\"start\": [1, 1, 2, 3, null], \"goal\": [1, 1, 2, 3, null]"
#define PARTIAL                                                                                    \
    "\"start\": [1, 2, 3, 4, null], \"goal\": [1, 2, null, null, null], \"partial_goal\": true"

static const char *const LEVELS[] = {
    LEVEL(PLAIN, FOUR, ""),
    LEVEL(PLAIN, TWINS, ""),
    LEVEL(PLAIN, THREE, ", \"metric\": \"runs\""),
    LEVEL(PLAIN, PARTIAL, ""),
    LEVEL("\"cycle:5\"", FOUR, ", \"turns\": [{\"name\": \"t\", \"cycles\": [[0, 1, 3]]}]"),
    LEVEL("\"cycle:5\"", FOUR, ", \"tools\": {\"swap\": 1}"),
    LEVEL("\"path:5\"", THREE, ", \"tools\": {\"link\": 1}"),
    LEVEL("\"path:5\"", THREE, ", \"tools\": {\"lift\": 1}"),
    LEVEL(ONE_WAY, TWINS, ""),
    LEVEL(CRUMBLING, THREE, ", \"metric\": \"runs\""),
    LEVEL(CRUMBLING, PARTIAL, ""),
};

/* The fewest moves from each arrangement, by its code. */
typedef struct {
    int moves[CODES];
    int hardest;
    int hardest_unique;         /* or NONE */
    int within;                 /* how many arrangements take 2 or 3 moves */
    bool is_unreachable[CODES]; /* by moves alone, and yet won with the tools if there are any */
    bool has_unreachable;
} Truth;

static int code_of(const int *board)
{
    int code = 0;
    for (int place = PLACES - 1; place >= 0; place--) {
        code = code * PLACES + board[place];
    }
    return code;
}

static bool is_unique(const Puzzle *level)
{
    return quality_count_solutions(puzzle_position(level), NONE, BRUTE_LIMIT, &(Effort){0}) == 1;
}

/* Makes the code the start, and says whether that has the goal's pebbles. */
static bool arrange(Puzzle *puzzle, int code)
{
    int excess[PLACES] = {0};
    for (int place = 0; place < PLACES; place++, code /= PLACES) {
        puzzle->start[place] = code % PLACES;
        excess[puzzle->start[place]]++;
        excess[puzzle->goal[place]]--;
    }
    return memcmp(excess, (int[PLACES]){0}, sizeof excess) == 0;
}

static Truth truth_of(Puzzle *puzzle)
{
    Truth truth = {.hardest_unique = NONE};
    for (int code = 0; code < CODES; code++) {
        if (!arrange(puzzle, code)) {
            continue;
        }
        int moves = brute_rules_fewest_moves(puzzle_position(puzzle), NULL, BRUTE_LIMIT);
        ck_assert_int_ne(moves, BRUTE_TOO_MANY);
        truth.moves[code] = moves;
        truth.hardest = max_int(truth.hardest, moves);
        truth.within += moves == 2 || moves == 3;
        Rules bare = rules_without_tools(&puzzle->rules);
        truth.is_unreachable[code] =
            !rules_have_tools(&puzzle->rules)
                ? moves == NONE
                : moves != NONE &&
                      brute_rules_fewest_moves((Position){puzzle_instance(puzzle), &bare}, NULL,
                                               BRUTE_LIMIT) == NONE;
        truth.has_unreachable |= truth.is_unreachable[code];
        if (moves > max_int(0, truth.hardest_unique) && is_unique(puzzle)) {
            truth.hardest_unique = moves;
        }
    }
    return truth;
}

/* The true moves of what is dealt; INT_MAX if it is proved that nothing can be. */
static int deal(const Puzzle *puzzle, const Truth *truth, DealRequest request)
{
    Error error;
    Puzzle *level;
    Dealer *dealer = dealer_new(puzzle, request, 1);
    DealOutcome outcome = dealer_next(dealer, &(Effort){0}, &level, &error);
    ck_assert(outcome == (level ? DEAL_DONE : DEAL_IMPOSSIBLE));

    int moves = level ? truth->moves[code_of(level->start)] : INT_MAX;
    if (level) {
        ck_assert(rules_equal(&level->rules, &puzzle->rules));
        ck_assert(level->par == moves || (level->par == NONE && request.kind <= DEAL_UNREACHABLE));
        ck_assert(request.kind != DEAL_UNREACHABLE || truth->is_unreachable[code_of(level->start)]);
        ck_assert(!request.is_unique || is_unique(level));
    }
    if (level && request.difficulty) {
        ck_assert_str_eq(difficulty_of(puzzle_position(level), moves).name, request.difficulty);
    }
    puzzle_free(level);
    dealer_free(dealer);
    return moves;
}

/* Under a partial goal, starts that differ only in the pebbles that it leaves out count as one. */
static void expect_whole_range(const Puzzle *puzzle, const Truth *truth)
{
    bool is_dealt[CODES] = {0};
    int count = truth->within / (rules_have_partial_goal(&puzzle->rules) ? 2 : 1);
    Dealer *dealer = dealer_new(puzzle, (DealRequest){DEAL_MOVES, 2, .most_moves = 3}, 2);
    for (int i = 0; i <= count; i++) {
        Puzzle *level;
        ck_assert(dealer_next(dealer, &(Effort){0}, &level, &(Error){0}) == DEAL_DONE);
        int code = code_of(level->start);
        ck_assert(level->par == truth->moves[code] && level->par >= 2 && level->par <= 3);
        ck_assert(i == count || !is_dealt[code]);
        is_dealt[code] = true;
        puzzle_free(level);
    }
    dealer_free(dealer);
}

TEST_EACH(every_request_is_met_under_every_rule, COUNT_OF(LEVELS))
{
    Puzzle *puzzle = pilot_puzzle(LEVELS[row], NONE);
    Truth truth = truth_of(puzzle);
    int beyond = truth.hardest + 1;

    ck_assert_int_eq(deal(puzzle, &truth, (DealRequest){.kind = DEAL_HARDEST}), truth.hardest);
    ck_assert_int_eq(deal(puzzle, &truth, (DealRequest){DEAL_HARDEST, .is_unique = true}),
                     truth.hardest_unique == NONE ? INT_MAX : truth.hardest_unique);
    ck_assert_int_eq(
        deal(puzzle, &truth, (DealRequest){DEAL_MOVES, truth.hardest, .most_moves = 99}),
        truth.hardest);
    ck_assert_int_eq(deal(puzzle, &truth, (DealRequest){DEAL_MOVES, beyond, .most_moves = 99}),
                     INT_MAX);
    ck_assert_int_eq(deal(puzzle, &truth, (DealRequest){.kind = DEAL_UNREACHABLE}) < INT_MAX,
                     truth.has_unreachable);
    ck_assert_int_lt(deal(puzzle, &truth, (DealRequest){.difficulty = "gentle"}), beyond);
    ck_assert_int_eq(
        deal(puzzle, &truth, (DealRequest){.difficulty = "easy"}) < beyond,
        difficulty_of((Position){{&puzzle->graph, puzzle->goal, puzzle->goal}, &puzzle->rules},
                      truth.hardest)
                .points >= 5);
    int shuffled = deal(puzzle, &truth, (DealRequest){.kind = DEAL_SHUFFLE});
    ck_assert(shuffled >= 0 && shuffled < beyond);
    expect_whole_range(puzzle, &truth);
    puzzle_free(puzzle);
}

static void stop_after_a_while(void *context, int hardest, int boards)
{
    (void)hardest;
    atomic_store((atomic_bool *)context, boards >= 150);
}

/* The published maximum for this tray is 53. */
TEST(a_hunt_that_is_stopped_gives_its_best_in_order_and_claims_no_proof)
{
    atomic_bool is_stopped = false;
    Puzzle *puzzle = pilot_puzzle("grid:4x3", NONE);
    Optimiser *optimiser = optimiser_new((OptimalOptions){0});
    Dealer *dealer = dealer_new(puzzle,
                                (DealRequest){DEAL_HARDEST, .takes_best_so_far = true,
                                              .report = stop_after_a_while, .context = &is_stopped},
                                1);
    for (int i = 0, before = 53; i < 3; i++) {
        Puzzle *level;
        ck_assert(dealer_next(dealer, &(Effort){.cancelled = &is_stopped}, &level, &(Error){0}) ==
                  DEAL_BEST_SO_FAR);
        Solution solution = optimiser_solve(optimiser, puzzle_instance(level), &(Effort){0});
        ck_assert(solution_is_optimal(&solution) && solution.plan.count == level->par);
        ck_assert(level->par > 30 && level->par <= before);
        before = level->par;
        plan_free(&solution.plan);
        puzzle_free(level);
    }
    dealer_free(dealer);
    optimiser_free(optimiser);
    puzzle_free(puzzle);
}
