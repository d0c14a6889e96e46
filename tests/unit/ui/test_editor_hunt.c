#include "store/stored.h"
#include "support/brute_rules.h"
#include "support/pilot.h"
#include "ui/editor/editor.h"
#include "ui/preferences.h"
#include "ui/start.h"
#include "unit/harness.h"

static Pilot *start(const char *line)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = line ? pilot_puzzle(line, NONE) : NULL;
    editor_open(&pilot->app, puzzle, NULL, NULL);
    puzzle_free(puzzle);
    return pilot;
}

static const Puzzle *level_of(const Pilot *pilot)
{
    return edit_puzzle(((Editor *)pilot->app.screens[0])->edit);
}

static bool is_hunting(Pilot *pilot)
{
    return pilot_sees(pilot, "HUNTING");
}

static void expect_true_par(const Puzzle *level, int least, int most)
{
    ck_assert(level->par >= least && level->par <= most);
    ck_assert_int_eq(brute_rules_fewest_moves(puzzle_position(level), NULL, 1000), level->par);
}

TEST(enter_takes_a_candidate_and_undo_takes_it_back)
{
    Pilot *pilot = start("grid:3x2");
    Puzzle *before = puzzle_copy(level_of(pilot));
    pilot_press(pilot, "g h");
    pilot_settle(pilot, is_hunting);
    ASSERT_SEES(pilot, "21 moves");
    ASSERT_SEES(pilot, "proved to be the hardest");

    pilot_press(pilot, "↓ Enter");
    ASSERT_SEES(pilot, "The start takes 20 moves");
    expect_true_par(level_of(pilot), 20, 20);
    pilot_press(pilot, "u");
    ck_assert(puzzle_equals(level_of(pilot), before));
    puzzle_free(before);
    pilot_free(pilot);
}

TEST(a_range_is_checked_and_can_ask_for_one_solution)
{
    Pilot *pilot = start("grid:3x2");
    pilot_press(pilot, "g o m 9 - 7 Enter");
    ASSERT_SEES(pilot, "as in 7-9");
    pilot_press(pilot, "Esc g m 7 - 9 Enter");
    pilot_settle(pilot, is_hunting);
    ASSERT_SEES(pilot, "7-9 moves, with one shortest solution");
    pilot_press(pilot, "Enter");
    expect_true_par(level_of(pilot), 7, 9);
    pilot_free(pilot);
}

TEST(escape_cancels_a_hunt_that_is_under_way)
{
    Pilot *pilot = start("1 2 3 4/5 6 7 8/9 10 11 12/13 14 0 15");
    pilot_press(pilot, "g h");
    ASSERT_SEES(pilot, "HUNTING");
    pilot_press(pilot, "Esc");
    ck_assert_int_eq(pilot->app.screen_count, 1);
    ASSERT_LACKS(pilot, "not saved");
    pilot_free(pilot);
}

TEST(it_says_why_there_is_nothing_to_choose)
{
    Pilot *pilot = start("grid:3x2");
    pilot_press(pilot, "g 5");
    pilot_settle(pilot, is_hunting);
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "No board is rated fiendish.");
    pilot_free(pilot);

    pilot = start(NULL);
    pilot_press(pilot, "g");
    ASSERT_SEES(pilot, "A hunt needs a start and a goal");
    pilot_free(pilot);
}

TEST(older_settings_keep_the_key_that_the_hunt_uses)
{
    ck_assert(atomic_file_save(home_path(".config/pebbles/settings.json"),
                               "{\"format\": 1, \"keys\": {\"desk.title\": [\"g\"]}}",
                               &(Error){0}));
    Text warnings = {0};
    preferences_load(&warnings);
    ck_assert_str_eq(text_string(&warnings), "");
    Pilot *pilot = start("grid:3x2");
    pilot_press(pilot, "g");
    ASSERT_SEES(pilot, "Title");
    ASSERT_LACKS(pilot, "Hunt");
    pilot_free(pilot);
}
