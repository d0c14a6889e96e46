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

TEST(a_solution_can_be_paused_stepped_and_taken_over)
{
    Pilot *pilot = start(HARDEST_EIGHT, NONE);
    pilot_press(pilot, "p Space");
    int moves = play_of(pilot)->widget.game->moves;
    pilot_wait(pilot, 3);
    pilot_press(pilot, "→ → → ←");
    ck_assert_int_eq(play_of(pilot)->widget.game->moves, moves + 2);

    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "Your turn");
    pilot_settle(pilot, is_searching);
    pilot_press(pilot, "p ↑ ↑");
    pilot_wait(pilot, 3);
    ASSERT_SEES(pilot, "31 moves in");
    pilot_free(pilot);
}

TEST(an_unreachable_board_gets_no_hint)
{
    Pilot *pilot = start("2 1/3 0", NONE);
    pilot_press(pilot, "t");
    ASSERT_SEES(pilot, "No slides can reach the goal");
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
