#include "base/random.h"
#include "support/brute_rules.h"
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

static const char HARDEST_EIGHT[] = "8 6 7/2 5 4/3 0 1";

static Play *play_of(const Pilot *pilot)
{
    return (Play *)pilot->app.screens[0];
}

static bool is_searching(Pilot *pilot)
{
    return hint_search_is_busy(play_of(pilot)->hints.hint_search);
}

static Pilot *start(const char *line, int holes)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(line, holes));
    pilot_settle(pilot, is_searching);
    return pilot;
}

TEST(the_moves_to_go_are_exact_and_can_be_hidden)
{
    Pilot *pilot = start(HARDEST_EIGHT, NONE);
    ASSERT_SEES(pilot, "to go 31");
    pilot_press(pilot, "←");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "to go 30");
    pilot_press(pilot, "d");
    ASSERT_LACKS(pilot, "to go");
    pilot_free(pilot);
}

TEST(a_win_is_compared_with_the_optimum)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle("1 2 3/4 0 5/7 8 6", NONE));
    pilot_press(pilot, "→ ← ← ↑");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "It can be done in 2");
    pilot_press(pilot, "r ← ↑");
    ASSERT_SEES(pilot, "2 is the fewest possible");
    pilot_free(pilot);
}

static const struct {
    const char *line;
    int holes;
} HINTED[] = {{"theta0", 1}, {"tree:9", 4}, {"islands:3,2,3", 4}, {"grid:9x8", 66}, {"cycle:7", 2}};

/* Each hint shortens the way, whatever the solver finds meanwhile and wherever the player strayed.
 */
TEST_EACH(following_hints_wins, COUNT_OF(HINTED))
{
    Pilot *pilot = start(HINTED[row].line, HINTED[row].holes);
    pilot_press(pilot, "← ↑ → t");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "First get");
    pilot_press(pilot, "t");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "Hint: slide pebble");

    int most = hint_plan_length(hint_search_plan(play_of(pilot)->hints.hint_search));
    for (int i = 0; i < most && !play_of(pilot)->is_won; i++) {
        pilot_press(pilot, i % 2 == 0 ? "t" : "Enter t");
    }
    ASSERT_SEES(pilot, "SOLVED");
    ASSERT_SEES(pilot, "assisted");
    ASSERT_LACKS(pilot, "best");
    pilot_free(pilot);
}

static Pilot *start_in_metric(const char *line, Metric metric)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = pilot_puzzle(line, NONE);
    ck_assert(puzzle_set_metric(puzzle, metric, &(Error){0}));
    play_open(&pilot->app, puzzle);
    pilot_settle(pilot, is_searching);
    return pilot;
}

TEST(the_rest_of_a_line_is_not_counted_in_the_moves_to_go)
{
    Pilot *pilot = start_in_metric("1 2 3/0 4 5/7 8 6", METRIC_LINES);
    ASSERT_SEES(pilot, "to go 2");
    pilot_press(pilot, "←");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "to go 1");
    pilot_press(pilot, "←");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "to go 1");
    pilot_free(pilot);

    pilot = start_in_metric("1 2 3/4 5 6/0 7 8", METRIC_LINES);
    pilot_press(pilot, "←");
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "this move can win");
    pilot_free(pilot);
}

#define SMALL_TRAY "{\"graph\": \"grid:3x2\", \"start\": [4, 0, 3, 2, 1, 0], "
#define SMALL_TURN "\"turns\": [{\"name\": \"top\", \"cycles\": [[0, 1, 2]]}]"
#define SMALL_GOAL "\"goal\": {\"0\": 1, \"2\": 2, \"5\": 4}, \"partial_goal\": true"

static const char *const WANDERED[] = {
    SMALL_TRAY "\"goal\": [1, 2, 3, 4, 0, 0]}",
    SMALL_TRAY SMALL_TURN ", \"goal\": [1, 2, 3, 4, 0, 0]}", SMALL_TRAY SMALL_GOAL "}",
    SMALL_TRAY SMALL_TURN ", " SMALL_GOAL ", \"tools\": {\"swap\": 1}}"};

/* Follows the plan, strays from it or undoes a step. */
static void wander(Game *game, const HintPlan *plan, Random *random)
{
    int choice = random_below(random, 4);
    StepList steps =
        position_legal_steps(puzzle_position(game->now), choice == 0 ? STEP_TURN : STEP_SLIDE);
    if (choice == 1 && plan->steps.count > 0) {
        steps.count = 0;
        steps_add(&steps, hint_plan_next(plan));
    }
    if (choice == 2 || steps.count == 0) {
        game_undo(game);
    } else {
        Step step = steps.items[random_below(random, steps.count)];
        ck_assert(game_act(game, (GameStep){step.kind, step.from, step.to, false}));
    }
    steps_free(&steps);
}

static void check_plan(const HintPlan *plan, Position position, const Step *last, int fewest)
{
    StepList steps = {0};
    for (int i = plan->steps.count - 1; i >= 0; i--) {
        steps_add(&steps, plan->steps.items[i]);
    }
    ck_assert_int_le(plan->lower_bound, fewest);
    ck_assert(!plan->is_known || brute_rules_length(position, last, &steps) == plan->length);
    steps_free(&steps);
}

TEST_EACH(the_moves_to_go_agree_with_brute_force, METRIC_COUNT *COUNT_OF(WANDERED))
{
    Puzzle *puzzle = pilot_puzzle(WANDERED[row / METRIC_COUNT], NONE);
    ck_assert(puzzle_set_metric(puzzle, (Metric)(row % METRIC_COUNT), &(Error){0}));
    Game *game = game_new(puzzle);
    HintSearch *search = hint_search_new(NULL);
    const HintPlan *plan = hint_search_plan(search);
    Random random = {(uint64_t)row};

    for (int i = 0; i < 30; i++) {
        Position position = puzzle_position(game->now);
        Step step = game->done > 0 ? plain_step(game->history[game->done - 1]) : (Step){0};
        const Step *last = game->done > 0 ? &step : NULL;
        int fewest = brute_rules_fewest_moves(position, last, 10000);

        hint_search_track_after(search, position, last);
        for (time_t start = time(NULL); hint_search_is_busy(search); pilot_nap(start)) {
            check_plan(plan, position, last, fewest);
            hint_search_track_after(search, position, last);
        }
        check_plan(plan, position, last, fewest);
        ck_assert_int_eq(hint_plan_distance(plan), fewest);
        wander(game, plan, &random);
    }
    hint_search_free(search);
    game_free(game);
}

TEST(a_solution_can_be_paused_stepped_and_taken_over)
{
    Pilot *pilot = start(HARDEST_EIGHT, NONE);
    pilot_press(pilot, "p y Space");
    int moves = play_of(pilot)->widget.game->moves;
    pilot_wait(pilot, 3);
    pilot_press(pilot, "→ → → ←");
    ck_assert_int_eq(play_of(pilot)->widget.game->moves, moves + 2);

    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "Your turn");
    pilot_settle(pilot, is_searching);
    pilot_press(pilot, "p y ↑ ↑");
    pilot_wait(pilot, 3);
    ASSERT_SEES(pilot, "31 moves in");
    pilot_free(pilot);
}

TEST(an_unreachable_board_gets_no_hint)
{
    Pilot *pilot = start("2 1/3 0", NONE);
    pilot_press(pilot, "t");
    ASSERT_SEES(pilot, "No moves can reach the goal");
    ASSERT_LACKS(pilot, "assisted");
    pilot_free(pilot);
}

TEST(a_large_board_is_solved_only_on_request_which_can_be_withdrawn)
{
    Pilot *pilot = start("grid:60x60", 1);
    ck_assert(!hint_search_has_answer(play_of(pilot)->hints.hint_search));
    pilot_press(pilot, "t Esc");
    ck_assert(!hint_search_is_busy(play_of(pilot)->hints.hint_search));
    ASSERT_LACKS(pilot, "Looking for");
    pilot_free(pilot);
}

TEST(the_plan_for_a_large_board_is_shortened_once_it_has_been_asked_for)
{
    Puzzle *puzzle = pilot_puzzle("torus:9x8", 1);
    Position position = puzzle_position(puzzle);
    HintSearch *search = hint_search_new(NULL);
    const HintPlan *plan = hint_search_plan(search);
    int first_length = 0;

    hint_search_track(search, position);
    hint_search_ask(search);
    for (time_t start = time(NULL); hint_search_is_busy(search); pilot_nap(start)) {
        hint_search_track(search, position);
        first_length = first_length > 0 ? first_length : plan->steps.count;
    }
    ck_assert_int_lt(plan->steps.count, first_length);
    hint_search_free(search);
    puzzle_free(puzzle);
}
