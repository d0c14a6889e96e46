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

static Pilot *explain(const char *line, int holes)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = pilot_puzzle(line, holes);
    why_open(&pilot->app, puzzle);
    puzzle_free(puzzle);
    return pilot;
}

#define TWO_TRIANGLES "[0, 1], [1, 2], [2, 0], [2, 3], [3, 4], [4, 5], [5, 6], [6, 4]"

TEST(each_island_folds_and_the_classes_come_back)
{
    Pilot *pilot = explain("{\"graph\": {\"vertices\": 7, \"edges\": [" TWO_TRIANGLES "]}, "
                           "\"start\": [1, 2, 0, 3, 0, 4, 5], \"goal\": [1, 2, 0, 3, 0, 4, 5]}",
                           NONE);
    pilot_press(pilot, "t");
    ASSERT_SEES(pilot, "Fold island A");
    ASSERT_SEES(pilot, "So far: 5 pebbles, 2 holes");
    pilot_wait(pilot, 2);
    ASSERT_SEES(pilot, "So far: 4 pebbles, 2 holes");
    pilot_press(pilot, "→ →");
    ASSERT_SEES(pilot, "The board: 5 pebbles, 2 holes");
    ASSERT_SEES(pilot, "The tree: 3 pebbles, 2 holes");
    pilot_press(pilot, "→ →");
    ASSERT_SEES(pilot, "{B}  →  4 5");
    pilot_free(pilot);
}

TEST(every_part_can_be_shown_even_if_one_holds_the_wrong_pebbles)
{
    Pilot *pilot = explain("{\"graph\": {\"vertices\": 8, \"edges\": [" TWO_TRIANGLES "]}, "
                           "\"start\": [1, 2, 0, 3, 0, 4, 5, 6], "
                           "\"goal\": [6, 2, 0, 3, 0, 4, 5, 1]}",
                           NONE);
    pilot_press(pilot, "Tab");
    ASSERT_SEES(pilot, "Take part 1 of 2");
    pilot_press(pilot, "t");
    ASSERT_SEES(pilot, "Fold island A");
    pilot_press(pilot, "Tab");
    ASSERT_SEES(pilot, "Yu builds no tree when there is no hole");
    pilot_press(pilot, "End");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_free(pilot);
}

TEST(a_large_board_pans_by_key_and_by_drag)
{
    Pilot *pilot = explain("grid:60x60", 1);
    pilot_screen(pilot);
    char *first = alloc_string(pilot_screen(pilot));
    pilot_press(pilot, "L J");
    ck_assert_str_ne(pilot_screen(pilot), first);
    pilot_press(pilot, "H K");
    ck_assert_str_eq(pilot_screen(pilot), first);

    pilot_send(pilot, (Event){EVENT_CLICK, .x = 20, .y = 10});
    pilot_send(pilot, (Event){EVENT_DRAG, .x = 10, .y = 6});
    ck_assert_str_ne(pilot_screen(pilot), first);
    pilot_send(pilot, (Event){EVENT_DRAG, .x = 20, .y = 10});
    ck_assert_str_eq(pilot_screen(pilot), first);
    free(first);
    pilot_free(pilot);
}
