/* The explanation's screen. */
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/why/why.h"
#include "unit/harness.h"

static Pilot *play(const char *line)
{
    Pilot *pilot = pilot_new();
    play_push(&pilot->app, game_new(pilot_puzzle(line, NONE)), NONE, false);
    return pilot;
}

TEST(loyds_prize_is_explained_stage_by_stage)
{
    Pilot *pilot = play("loyd");
    pilot_press(pilot, "w ←");
    ASSERT_SEES(pilot, "stage 1 of 8");
    pilot_press(pilot, "→ →");
    ASSERT_SEES(pilot, "Π = (14 15)");
    pilot_press(pilot, "→ → → →");
    ASSERT_SEES(pilot, "14↔15");
    ASSERT_SEES(pilot, "1 swap: an odd number");
    pilot_press(pilot, "→ →");
    ASSERT_SEES(pilot, "UNREACHABLE by sliding");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "moves 0");
    ASSERT_LACKS(pilot, "assisted");
    pilot_free(pilot);
}

TEST(the_position_is_explained_as_it_stands)
{
    Pilot *pilot = play("1 2 3/4 5 6/7 8 0");
    pilot_press(pilot, "s 1 2 w End");
    ASSERT_SEES(pilot, "UNREACHABLE by sliding");
    pilot_free(pilot);
}

TEST(explaining_a_hidden_verdict_is_assistance)
{
    Pilot *pilot = play("buffers");
    ASSERT_LACKS(pilot, "assisted");
    pilot_press(pilot, "w w");
    ASSERT_SEES(pilot, "assisted");
    pilot_free(pilot);
}

TEST(the_last_stage_minds_one_way_edges)
{
    Pilot *pilot = play("{\"graph\": {\"vertices\": 2, \"edges\": [{\"from\": 1, \"to\": 0, "
                        "\"one_way\": true}]}, \"start\": [1, 0], \"goal\": [0, 1]}");
    pilot_press(pilot, "w End");
    ASSERT_SEES(pilot, "cut off");
    ASSERT_SEES(pilot, "UNREACHABLE by sliding");
    pilot_free(pilot);
}

static const char *const LEVELS[] = {"loyd",     "five-in-six", "theta0",  "mirror",
                                     "stranded", "two-islands", "buffers", "roundabout"};

TEST_EACH(every_stage_fits_the_usual_screen_and_survives_any_other, COUNT_OF(LEVELS))
{
    static const int sizes[][2] = {{1, 1}, {9, 3}, {40, 12}, {75, 2}, {80, 24}};
    Pilot *pilot = play(LEVELS[row]);
    pilot_press(pilot, "w");
    if (pilot_sees(pilot, "w again")) { /* a pebble is labelled W */
        pilot_press(pilot, "w");
    }
    for (int stage = 0; !pilot_sees(pilot, "Why: The verdict"); stage++) {
        ck_assert_int_lt(stage, 20);
        pilot_press(pilot, "→");
        for (int i = 0; i < COUNT_OF(sizes); i++) {
            pilot->width = sizes[i][0];
            pilot->height = sizes[i][1];
            pilot_screen(pilot);
        }
        ASSERT_LACKS(pilot, "▼ more");
    }
    pilot_free(pilot);
}

TEST(long_text_scrolls)
{
    Pilot *pilot = play("loyd");
    pilot->width = 40;
    pilot->height = 12;
    pilot_press(pilot, "w");
    ASSERT_SEES(pilot, "▼ more");
    ASSERT_LACKS(pilot, "Can sliding");
    pilot_press(pilot, "↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓");
    ASSERT_SEES(pilot, "Can sliding");
    pilot_free(pilot);
}

TEST(a_board_that_scrolls_is_in_sight_at_a_stage_with_no_marks)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = pilot_puzzle("tree:300", 3);
    why_open(&pilot->app, puzzle);
    puzzle_free(puzzle);
    pilot_press(pilot, "→");
    ASSERT_SEES(pilot, "Blocks and bridges");
    ASSERT_SEES(pilot, "·");
    pilot_free(pilot);
}
