#include "base/random.h"
#include "base/unsaved.h"
#include "format/input.h"
#include "graph/family/family.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/race/internal.h"
#include "unit/harness.h"

#include <stdio.h>
#include <unistd.h>

static const double KEY_SECONDS = 0.2; /* that the pilot waits after each key */

static Pilot *start(const char *family)
{
    Pilot *pilot = pilot_new();
    race_open(&pilot->app, pilot_puzzle(family, NONE));
    return pilot;
}

static Race *race_of(const Pilot *pilot)
{
    return (Race *)pilot->app.screens[0];
}

/* On grid:2x2, going round one way meets every board. Moves are a quarter of a second apart. */
static int solve(Pilot *pilot)
{
    static const char *const keys[] = {"←", "↑", "↓", "→"}; /* by where the hole is */
    Race *race = race_of(pilot);
    pilot_press(pilot, "Space");
    while (race->stage != RACE_OVER) {
        pilot->app.now += 0.25 - KEY_SECONDS;
        pilot_press(pilot, keys[race->widget.active_hole]);
    }
    return race->widget.game->moves;
}

static void make_a_move(Pilot *pilot, const char *across)
{
    pilot_press(pilot, "Space");
    char key[] = {across[race_of(pilot)->widget.active_hole % 4 == 0], '\0'};
    pilot_press(pilot, key);
}

static Event hover_over(Pilot *pilot, int vertex)
{
    pilot_screen(pilot);
    Rect tile = board_view_tile(race_of(pilot)->widget.view, vertex);
    return (Event){EVENT_HOVER, 0, tile.x + tile.width / 2, tile.y + tile.height / 2};
}

static int count_stored(const char *family)
{
    RaceLog log = race_log_read(family, 1);
    int count = log.solves.count;
    race_log_free(&log);
    return count;
}

static void append(const char *text)
{
    char *path = data_user_path(USER_DATA, "races/grid-2x2-1.jsonl");
    ck_assert(atomic_file_write(path, text, WRITE_APPEND, &(Error){0}));
    free(path);
}

TEST(the_clock_runs_from_the_first_move_to_the_last)
{
    Pilot *pilot = start("grid:2x2");
    int moves = solve(pilot);
    pilot_wait(pilot, 5);
    pilot_press(pilot, "← ↑ → ↓");
    ck_assert_int_eq(race_clock(race_of(pilot)), (moves - 1) * 250);
    ck_assert_int_eq(race_of(pilot)->widget.game->moves, moves);
    ASSERT_SEES(pilot, "SOLVED");

    pilot_press(pilot, "r");
    pilot_wait(pilot, 0.8 - KEY_SECONDS + (moves - 1) * 0.25 - 0.05);
    ASSERT_LACKS(pilot, "That was your solve.");
    pilot_wait(pilot, 0.1);
    ASSERT_SEES(pilot, "That was your solve.");
    pilot_free(pilot);
}

TEST(the_clock_goes_on_under_the_help_and_there_is_no_undo)
{
    random_pin_fresh_seeds(1);
    Pilot *pilot = start("grid:4x4");
    make_a_move(pilot, "lh");
    double started = pilot->app.now - KEY_SECONDS;
    pilot_press(pilot, "u t ?");
    pilot_wait(pilot, 3);
    pilot_press(pilot, "Esc");
    ck_assert_int_eq(race_clock(race_of(pilot)), lround((pilot->app.now - started) * 1000));
    ASSERT_SEES(pilot, "1 move");
    ASSERT_LACKS(pilot, "REACHABLE");
    pilot_free(pilot);
}

TEST(every_way_of_leaving_a_solve_is_a_dnf)
{
    Pilot *pilot = start("grid:4x4");
    pilot_press(pilot, "Space Space");
    ck_assert_int_eq(count_stored("grid:4x4"), 0);
    make_a_move(pilot, "lh");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "DNF");
    make_a_move(pilot, "lh");
    make_a_move(pilot, "lh");
    pilot_free(pilot);

    RaceLog log = race_log_read("grid:4x4", 1);
    ck_assert_int_eq(log.solves.count, 3);
    ck_assert_int_eq(solves_best(&log.solves, 1), NONE);
    race_log_free(&log);
}

TEST(space_costs_no_solve_where_the_board_uses_it)
{
    Pilot *pilot = start("loopover:4x4");
    pilot_press(pilot, "Space ← Space");
    ASSERT_SEES(pilot, "RACING");
    pilot_free(pilot);
}

TEST(wasd_is_remembered_and_guards_against_quitting)
{
    Pilot *pilot = start("grid:4x4");
    make_a_move(pilot, "da");
    ASSERT_SEES(pilot, "Press o to turn WASD on.");
    pilot_press(pilot, "o");
    pilot_free(pilot);

    pilot = start("grid:4x4");
    make_a_move(pilot, "da");
    pilot_press(pilot, "q e r");
    ASSERT_SEES(pilot, "RACING");
    pilot_free(pilot);
}

TEST(the_hole_follows_the_pointer_once_they_have_met)
{
    Pilot *pilot = start("grid:4x4");
    pilot_press(pilot, "m");
    pilot_free(pilot);

    pilot = start("grid:4x4");
    pilot_press(pilot, "Space");
    BoardWidget *widget = &race_of(pilot)->widget;
    int hole = widget->active_hole;
    pilot_send(pilot, hover_over(pilot, hole ^ 1));
    ck_assert_int_eq(widget->game->done, 0);
    pilot_send(pilot, hover_over(pilot, hole));
    pilot_send(pilot, hover_over(pilot, hole ^ 5));
    ck_assert_int_eq(widget->game->done, 0);
    pilot_send(pilot, hover_over(pilot, hole ^ 2));
    ck_assert_int_eq(widget->game->done, 2);
    ck_assert_int_eq(widget->active_hole, hole ^ 2);

    pilot_press(pilot, "?");
    pilot_screen(pilot);
    ck_assert(!pilot->app.wants_hover);
    pilot_free(pilot);
}

TEST(two_programs_and_bad_lines_lose_no_solve)
{
    Pilot *first = start("grid:2x2");
    Pilot *second = start("grid:2x2");
    solve(first);
    append("\n{\"format\": 2}\n{\"format\": 1, \"fam");
    solve(second);
    solve(first);
    ck_assert_int_eq(race_of(first)->log.solves.count, 3);
    ck_assert_int_eq(count_stored("grid:2x2"), 3);
    pilot_free(first);
    pilot_free(second);
}

TEST(a_solve_that_cannot_be_stored_is_marked_and_stored_later)
{
    char *obstacle = data_user_path(USER_DATA, "races");
    ck_assert(atomic_file_save(obstacle, "", &(Error){0}));
    Pilot *pilot = start("grid:2x2");
    solve(pilot);
    ASSERT_SEES(pilot, "! solve not saved");
    pilot_press(pilot, "b");
    ASSERT_SEES(pilot, "› grid:2x2");
    pilot_press(pilot, "Esc");

    ck_assert_int_eq(remove(obstacle), 0);
    solve(pilot);
    ck_assert_ptr_null(unsaved_kind());
    ck_assert_int_eq(count_stored("grid:2x2"), 2);
    pilot_free(pilot);
    free(obstacle);
}

TEST(an_export_replaces_no_file)
{
    ck_assert_int_eq(chdir(home_path("")), 0);
    Pilot *pilot = start("grid:2x2");
    solve(pilot);
    pilot_press(pilot, "e Enter");
    ASSERT_SEES(pilot, "Your solves are now in solves.csv.");
    char *text = input_read("solves.csv", &(Error){0});
    ck_assert_ptr_nonnull(strstr(text, ",seed\ngrid:2x2,1,1,"));
    free(text);

    pilot_press(pilot, "t e");
    ASSERT_SEES(pilot, "solves-2.csv");
    pilot_type(pilot, "solves.csv");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "already a file");
    pilot_free(pilot);
}

TEST(every_family_deals_what_the_loader_deals)
{
    for (int i = 0; i < family_count(); i++) {
        Puzzle *first = pilot_puzzle(family_info(i)->example, NONE);
        RaceLog log = race_log_read(race_family_of(first), race_holes_of(first));
        Puzzle *again = race_deal(&log, 1, &(Error){0});
        REQUIRE(again && puzzle_plays_alike(first, again), "%s", log.family);
        race_log_free(&log);
        puzzle_free(first);
        puzzle_free(again);
    }
}

TEST(solves_of_format_1_open_and_replay)
{
    char *text = input_read(source_path("tests/stored/race-1.jsonl"), &(Error){0});
    char *path = data_user_path(USER_DATA, "races/grid-2x2-1.jsonl");
    ck_assert(atomic_file_save(path, text, &(Error){0}));
    Pilot *pilot = start("grid:2x2");
    ck_assert_int_eq(race_of(pilot)->log.solves.count, 2);
    pilot_press(pilot, "b Enter");
    pilot_wait(pilot, 10);
    ASSERT_SEES(pilot, "That was your solve.");
    pilot_free(pilot);
    free(path);
    free(text);
}
