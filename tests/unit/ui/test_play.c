#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

static const char TWO_MOVES[] = "1 2 3/4 0 5/7 8 6";
static const char LOYD[] = "1 2 3 4/5 6 7 8/9 10 11 12/13 15 14 0";

static Pilot *start(const char *line, int holes)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(line, holes));
    return pilot;
}

static BoardWidget *widget_of(const Pilot *pilot)
{
    return &((Play *)pilot->app.screens[0])->widget;
}

static void click_vertex(Pilot *pilot, int vertex)
{
    pilot_screen(pilot);
    Rect tile = board_view_tile(widget_of(pilot)->view, vertex);
    pilot_send(pilot, (Event){EVENT_CLICK, 0, tile.x + tile.width / 2, tile.y + tile.height / 2});
}

static const char *const WINNING_KEYS[] = {"← ↑", "h k", "5 6", "/ 5 / 6", "→ u ← u y ↑"};

TEST_EACH(every_way_of_sliding_wins, COUNT_OF(WINNING_KEYS))
{
    Pilot *pilot = start(TWO_MOVES, NONE);
    ASSERT_SEES(pilot, "REACHABLE");
    pilot_press(pilot, WINNING_KEYS[row]);
    ASSERT_SEES(pilot, "SOLVED");
    ASSERT_SEES(pilot, "moves 2   best 2");

    pilot_press(pilot, "→ ↓");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
}

TEST(a_click_slides_a_whole_row_and_one_undo_takes_it_back)
{
    Pilot *pilot = start("1 2 3/4 5 6/0 7 8", NONE);
    click_vertex(pilot, 8);
    ASSERT_SEES(pilot, "SOLVED");
    ASSERT_SEES(pilot, "moves 2");
    pilot_click(pilot, "undo");
    ASSERT_SEES(pilot, "moves 0");
    pilot_free(pilot);
}

TEST(a_swap_turns_the_verdict_and_can_be_undone)
{
    Pilot *pilot = start(LOYD, NONE);
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_press(pilot, "s 2 3");
    ASSERT_LACKS(pilot, "UNREACHABLE");
    ASSERT_SEES(pilot, "assisted");

    pilot_press(pilot, "u");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_press(pilot, "s 1 4 1 5");
    ASSERT_SEES(pilot, "SOLVED");
    ASSERT_LACKS(pilot, "best");
    pilot_free(pilot);
}

TEST(a_label_that_begins_another_waits_for_a_pause)
{
    Pilot *pilot = start("2 3 4 5/6 7 8 9/10 11 12 13/14 15 1 0", NONE);
    pilot_press(pilot, "1");
    ASSERT_SEES(pilot, "moves 0");
    pilot_wait(pilot, 1);
    ASSERT_SEES(pilot, "moves 1");
    pilot_free(pilot);
}

TEST(undo_brings_back_the_board_from_before_a_shuffle)
{
    Pilot *pilot = start(LOYD, NONE);
    pilot_press(pilot, "→ n");
    ASSERT_LACKS(pilot, "UNREACHABLE");
    pilot_press(pilot, "u");
    ASSERT_SEES(pilot, "UNREACHABLE");
    ASSERT_SEES(pilot, "moves 1");
    pilot_free(pilot);
}

TEST(the_clock_runs_from_the_first_move_to_the_win)
{
    Pilot *pilot = start(TWO_MOVES, NONE);
    ck_assert(app_tick(&pilot->app) == NEVER);
    pilot_wait(pilot, 30);
    pilot_press(pilot, "←");
    pilot_wait(pilot, 65);
    pilot_press(pilot, "↑");
    pilot_wait(pilot, 30);
    ASSERT_SEES(pilot, "2 moves in 1:05");
    ck_assert(app_tick(&pilot->app) == NEVER);
    pilot_free(pilot);
}

static void press_until(Pilot *pilot, const char *key, const int *value, int wanted)
{
    for (int i = 0; i < widget_of(pilot)->game->now->graph.vertex_count && *value != wanted; i++) {
        pilot_press(pilot, key);
    }
    ck_assert_int_eq(*value, wanted);
}

static const char *const CROWDED[] = {"wheel:13", "star:13", "complete:6", "torus:3x3"};

TEST_EACH(every_legal_move_can_be_made_from_the_keyboard, COUNT_OF(CROWDED))
{
    Pilot *pilot = start(CROWDED[row], 3);
    BoardWidget *widget = widget_of(pilot);
    int count = widget->game->now->graph.vertex_count;

    for (int pair = 0; pair < count * count; pair++) {
        GameStep move = {STEP_SLIDE, pair / count, pair % count, false};
        if (game_allows(widget->game, move)) {
            press_until(pilot, "Tab", &widget->active_hole, move.to);
            press_until(pilot, ".", &widget->selected, move.from);
            pilot_press(pilot, "Enter");
            ck_assert_int_eq(widget->game->done, 1);
            ck_assert_int_eq(widget->game->history[0].from, move.from);
            ck_assert_int_eq(widget->game->history[0].to, move.to);
            pilot_press(pilot, "u");
        }
    }
    ck_assert_int_eq(widget->game->history_count, 1);
    pilot_free(pilot);
}

TEST(arrows_wrap_round_a_torus)
{
    Pilot *pilot = start("{\"graph\":\"torus:3x3\",\"start\":[1,2,3,4,5,6,0,8,7],"
                         "\"goal\":[1,2,3,4,5,6,7,8,0]}",
                         NONE);
    pilot_press(pilot, "→");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
}

TEST(the_menu_leads_to_levels_and_to_free_play)
{
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "REACHABLE");
    pilot_press(pilot, "Esc");
    pilot_click(pilot, "Free play");
    pilot_press(pilot, "Enter ↓ → ↓ 3 ↓ → Enter");
    ASSERT_SEES(pilot, "grid:5x3");
    ASSERT_SEES(pilot, "next hole");

    pilot_press(pilot, "q");
    ck_assert(!app_is_running(&pilot->app));
    pilot_free(pilot);
}

TEST(any_size_of_window_can_be_drawn)
{
    Pilot *pilot = start("islands:3,2,3", 2);
    for (int round = 0; round < 2; round++) {
        for (pilot->height = 0; pilot->height < 26; pilot->height += 1 + pilot->height / 6) {
            for (pilot->width = 0; pilot->width < 82; pilot->width += 1 + pilot->width / 5) {
                ck_assert(pilot_sees(pilot, "quit") || pilot->width < 40 || pilot->height < 24 ||
                          round == 1);
            }
        }
        ck_assert(pilot_sees(pilot, "Help") == (round == 1));
        pilot_press(pilot, "?");
    }
    pilot_free(pilot);
}

TEST(no_key_means_two_things_in_a_game)
{
    const KeyTable *tables[] = {&COMMON_KEYS, &BOARD_KEYS, &PLAY_KEYS};
    IntList seen = {0};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        for (int at = 0; at < tables[i]->count * KEYS_PER_COMMAND; at++) {
            int key = tables[i]->bindings[at / KEYS_PER_COMMAND].keys[at % KEYS_PER_COMMAND];
            ck_assert(key == 0 || list_find(&seen, key) == NONE);
            list_add(&seen, key);
        }
    }
    list_free(&seen);
}
