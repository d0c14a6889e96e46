/* Every shipped level reads well at 80×24, and is won by clicks on the real play screen. */
#include "format/levels/levels.h"
#include "format/replay.h"
#include "game/impossible_claim.h"
#include "solve/ruled/judge.h"
#include "store/catalogue.h"
#include "support/pilot.h"
#include "ui/board/turning.h"
#include "ui/play/level.h"
#include "ui/play/play.h"
#include "unit/harness.h"

#include <string.h>

enum {
    PARTS = 8, /* into which the levels are dealt, to keep each test short */
    LEAST_LEVELS_IN_CHAPTER = 6,
    INTRODUCTION_WIDTH = 49,
    CLOSING_WIDTH = 63
};

static void click_on(Pilot *pilot, const Play *play, int vertex)
{
    Rect tile = board_view_tile(play->widget.view, vertex);
    pilot_send(
        pilot,
        (Event){.kind = EVENT_CLICK, .x = tile.x + tile.width / 2, .y = tile.y + tile.height / 2});
}

/* A key that begins a label too has to be pressed twice. */
static void press_command(Pilot *pilot, const Play *play, const char *key)
{
    pilot_press(pilot, key);
    if (play->widget.typing.doubted_key == key[0]) {
        pilot_press(pilot, key);
    }
}

static void take_step(Pilot *pilot, Play *play, Step step)
{
    static const char *const keys[TOOL_COUNT] = {
        [STEP_SWAP] = "s", [STEP_LIFT] = "x", [STEP_LINK] = "c"};
    const Game *game = play->widget.game;
    int before = game->done;

    if (step.kind == STEP_TURN) {
        /* Each shape of turn has keys of its own, so the screen gets this one as a redo. */
        ck_assert(turning_make(&play->widget, step));
        press_command(pilot, play, "u");
        press_command(pilot, play, "y");
    } else if (step.kind == STEP_SLIDE) {
        /* The pebble comes first, since a click on a hole sends whichever pebble is in hand. */
        click_on(pilot, play, step.from);
    } else {
        press_command(pilot, play, keys[step.kind]);
    }
    if (game->done == before && step.kind != STEP_SLIDE) {
        click_on(pilot, play, step.from);
    }
    if (game->done == before) {
        click_on(pilot, play, step.to);
    }
    REQUIRE(game->done == before + 1, "a step is refused in\n%s", pilot_screen(pilot));
}

/* A stored solution saves a search that may take seconds. tests/shell/classics.sh has the proofs.
 */
static StepList plan_in_par(const Puzzle *puzzle, Optimiser *optimiser)
{
    if (puzzle->solution) {
        StepList steps = {0};
        Replay replay;
        Error error;
        ck_assert_msg(replay_solution(puzzle, &replay, &steps, &error), "%s", error.message);
        text_free(&replay.reason);
        return steps;
    }

    RuledSolution best = solve_ruled_optimal(optimiser, puzzle_position(puzzle), &(Effort){0});
    ck_assert_msg(best.has_plan && best.lower_bound == puzzle->par, "%s: the par is wrong",
                  puzzle->title);
    return best.steps;
}

static void win_in_par(Pilot *pilot, Play *play, Optimiser *optimiser)
{
    const Game *game = play->widget.game;
    StepList steps = plan_in_par(game->puzzle, optimiser);
    for (int i = 0; i < steps.count; i++) {
        take_step(pilot, play, steps.items[i]);
    }
    ck_assert_int_eq(game->moves, game->puzzle->par);
    steps_free(&steps);
}

static void win_by_calling(Pilot *pilot, const Play *play)
{
    Game *game = play->widget.game;
    ck_assert(game->puzzle->hides_verdict);
    ASSERT_LACKS(pilot, "UNREACHABLE");

    char keys[] = "! 1";
    keys[2] = (char)('1' + claim_choices_new(game->now, game_analysis(game), true).right);
    pilot_press(pilot, keys);
}

static void assert_fits_two_lines(const Pilot *pilot, const char *text, int width)
{
    Canvas canvas = canvas_new(pilot->width, pilot->height, &pilot->app.theme, false);
    ck_assert_ptr_nonnull(text);
    Text words = {0};
    keys_add_prose(&words, text);
    ck_assert_msg(canvas_wrapped_height(&canvas, width, words.chars) <= 2, "too long: %s", text);
    ck_assert_msg(!strchr(words.chars, '{'), "no such command: %s", text);
    text_free(&words);
    canvas_free(&canvas);
}

static void play_level(int level, Optimiser *optimiser)
{
    Pilot *pilot = pilot_new();
    Error error;
    ck_assert_msg(level_open(&pilot->app, NULL, level, &error), "%s", error.message);
    Play *play = (Play *)pilot->app.screens[0];
    const Puzzle *puzzle = play->widget.game->puzzle;

    ASSERT_SEES(pilot, puzzle->title);
    ASSERT_LACKS(pilot, "s cheat");
    assert_fits_two_lines(pilot, puzzle->description, INTRODUCTION_WIDTH);
    assert_fits_two_lines(pilot, puzzle->closing, CLOSING_WIDTH);
    for (int i = 0; i < names_count(&puzzle->guidance.hints); i++) {
        assert_fits_two_lines(pilot, names_get(&puzzle->guidance.hints, i), CLOSING_WIDTH);
    }

    if (claim_wins(puzzle)) {
        win_by_calling(pilot, play);
    } else {
        win_in_par(pilot, play, optimiser);
    }
    ck_assert_msg(play->is_won && !game_is_assisted(play->widget.game), "no win in\n%s",
                  pilot_screen(pilot));
    ASSERT_SEES(pilot, strrchr(puzzle->closing, ' ') + 1);
    pilot_free(pilot);
}

TEST_EACH(every_level_is_won_on_the_play_screen, PARTS)
{
    Levels levels = levels_list();
    Optimiser *optimiser = optimiser_new((OptimalOptions){0});
    ck_assert_int_gt(levels.count, row);

    for (int level = row; level < levels.count; level += PARTS) {
        play_level(level, optimiser);
    }
    optimiser_free(optimiser);
    levels_free(&levels);
}

TEST(no_chapter_is_short)
{
    Catalogue catalogue = catalogue_open();
    ck_assert_int_gt(catalogue.levels.count, 0);

    for (int level = 0; level < catalogue.levels.count; level++) {
        REQUIRE(!catalogue_starts_chapter(&catalogue, level) ||
                    catalogue_chapter_total(&catalogue, level).levels >= LEAST_LEVELS_IN_CHAPTER,
                "%s is short", catalogue.levels.items[level].chapter);
    }
    catalogue_free(&catalogue);
}

TEST(each_level_has_a_name_of_its_own_and_a_chapter_with_a_title)
{
    Levels levels = levels_list_built_in();
    ck_assert_int_gt(levels.count, 0);

    for (int level = 0; level < levels.count; level++) {
        const Level *item = &levels.items[level];
        char *title = levels_chapter_title(item);
        ck_assert_int_eq(levels_find(&levels, item->name), level);
        ck_assert_str_ne(title, item->chapter);
        free(title);
    }
    levels_free(&levels);
}
