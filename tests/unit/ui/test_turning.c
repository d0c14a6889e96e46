/* Turns as a player meets them. Boards are compared with ones that are written out by hand. */
#include "support/pilot.h"
#include "ui/board/turning.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

static Pilot *pilot;

static BoardWidget *widget(void)
{
    return &((Play *)pilot->app.screens[0])->widget;
}

/* JSON may use ' for ". The pebbles start in order, and the goal has the first two exchanged. */
static void open_in_order(const char *spec)
{
    char *line = alloc_string(spec);
    for (char *quote = line; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = pilot_puzzle(line, NONE);
    memcpy(puzzle->start, puzzle->goal, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    swap_ints(&puzzle->goal[0], &puzzle->goal[1]);
    free(line);

    pilot = pilot_new();
    play_open_trial(&pilot->app, puzzle);
    pilot_screen(pilot);
}

/* What the first vertices hold, with _ for a hole. */
static void assert_board(const char *wanted)
{
    const Puzzle *puzzle = widget()->game->now;
    Text board = {0};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int label = puzzle->start[vertex];
        text_format(&board, "%s ", label == HOLE ? "_" : puzzle_label(puzzle, label));
    }
    ck_assert_msg(strncmp(text_string(&board), wanted, strlen(wanted)) == 0 &&
                      text_string(&board)[strlen(wanted)] == ' ',
                  "the board is %s, and not %s", board.chars, wanted);
    text_free(&board);
}

static void point(EventKind kind, int key, int vertex)
{
    Rect tile = board_view_tile(widget()->view, vertex);
    pilot_send(pilot, (Event){kind, key, tile.x + tile.width / 2, tile.y + (tile.height - 1) / 2});
}

TEST(topspin_by_keys)
{
    open_in_order("topspin:8,4");
    pilot_press(pilot, "→");
    assert_board("8 1 2 3 4 5 6 7");
    pilot_press(pilot, "↑");
    assert_board("3 2 1 8 4 5 6 7");
    pilot_press(pilot, "← Space");
    assert_board("4 8 1 2 5 6 7 3");
    pilot_press(pilot, "u u u u y");
    assert_board("8 1 2 3 4 5 6 7");
    pilot_free(pilot);
}

TEST(topspin_by_mouse)
{
    open_in_order("topspin:20,4");
    point(EVENT_CLICK, 0, 1);
    point(EVENT_RELEASE, 0, 1);
    assert_board("4 3 2 1 5");
    pilot_wait(pilot, 1);
    pilot_click(pilot, "flip");
    assert_board("1 2 3 4 5");

    point(EVENT_CLICK, 0, 0);
    point(EVENT_DRAG, 0, 3);
    point(EVENT_RELEASE, 0, 3);
    assert_board("18 19 20 1 2");
    point(EVENT_WHEEL, PRESS_UP, 10);
    assert_board("19 20 1 2");
    pilot_wait(pilot, 1);
    pilot_click(pilot, "↺");
    assert_board("20 1 2");
    pilot_free(pilot);
}

TEST(each_hungarian_ring_has_its_own_arrows)
{
    open_in_order("hungarian");
    pilot_press(pilot, "→");
    assert_board("20 1 2 3 4 5 6");
    pilot_press(pilot, "← ↓");
    assert_board("38 2 3 4 5 34 7");
    pilot_free(pilot);
}

TEST(loopover_carries_the_framed_pebble)
{
    open_in_order("loopover:3x3");
    pilot_press(pilot, "→ ↓");
    assert_board("3 8 2 4 1 6 7 5 9");
    pilot_press(pilot, "Shift-↓ ←");
    assert_board("3 8 2 4 1 6 5 9 7");
    pilot_press(pilot, "Space ← Space ↑");
    assert_board("3 8 6 4 1 7 5 9 2");
    point(EVENT_CLICK, 0, 0);
    point(EVENT_DRAG, 0, 2);
    point(EVENT_DRAG, 0, 5);
    assert_board("8 6 2 4 1 3 5 9 7");
    pilot_free(pilot);
}

/* The hole is on point 12, and one line is 12, 0, 2 and 8. */
TEST(m13_shows_a_line_before_it_is_used)
{
    open_in_order("m13");
    pilot_press(pilot, "3");
    ASSERT_SEES(pilot, "This moves 3 into the hole, and swaps 1 with 9.");
    assert_board("1 2 3 4");
    pilot_press(pilot, "Enter");
    assert_board("9 2 _ 4 5 6 7 8 1 10 11 12 3");

    point(EVENT_CLICK, 0, 5);
    ck_assert_int_eq(widget()->game->done, 1);
    point(EVENT_CLICK, 0, 5);
    assert_board("9 2 6 12 5 _ 7 8 1 10 11 4 3");
    pilot_press(pilot, "1 Enter");
    ck_assert_int_eq(widget()->game->now->start[8], HOLE);
    pilot_free(pilot);
}

TEST(turns_beside_slides_take_the_shifted_arrows)
{
    open_in_order("{'graph': 'grid:3x2', 'start': [1, 2, 3, 4, 5, null],"
                  "'goal': [1, 2, 3, 4, 5, null], 'turns': ["
                  "{'name': 'spin', 'cycles': [[0, 3, 4, 1]]},"
                  "{'name': 'ends', 'cycles': [[0, 2]], 'hole': 5},"
                  "{'name': 'top', 'cycles': [[0, 1, 2]]}]}");
    pilot_press(pilot, "Shift-→");
    assert_board("4 1 3 5 2 _");
    pilot_press(pilot, "→ Shift-↓ Shift-→");
    ASSERT_SEES(pilot, "needs the marked place to be empty");
    pilot_press(pilot, "Esc ←");
    pilot_click(pilot, "ends");
    assert_board("3 1 4 5 2 _");
    pilot_free(pilot);
}

TEST(a_flip_is_seen_on_its_way)
{
    open_in_order("topspin:20,4");
    app_handle(&pilot->app, &(Event){.kind = EVENT_KEY, .key = PRESS_DOWN});
    pilot_wait(pilot, 0.06);
    char *midway = alloc_string(pilot_screen(pilot));
    pilot_wait(pilot, 0.3);
    const char *landed = pilot_screen(pilot);
    size_t above_buttons = (size_t)(strstr(landed, "ring") - landed);
    ck_assert_int_ne(strncmp(midway, landed, above_buttons), 0);
    ck_assert_int_eq(widget()->turning.moving.from, NONE);
    free(midway);
    pilot_free(pilot);
}

static const char *const TOYS[] = {"topspin:20,4", "hungarian", "loopover:5x5", "m13"};

/* Whatever a hint might propose, the key that it names makes just that turn. */
TEST(advice_names_the_key_that_works)
{
    for (int toy = 0; toy < COUNT_OF(TOYS); toy++) {
        open_in_order(TOYS[toy]);
        const Puzzle *now = widget()->game->now;
        size_t size = sizeof(int) * (size_t)now->graph.vertex_count;
        StepList steps = position_legal_steps(puzzle_position(now), STEP_TURN);
        ck_assert_int_gt(steps.count, 1);
        for (int i = 0; i < steps.count; i++) {
            Puzzle *wanted = puzzle_copy(now);
            turn_apply(&now->rules.turns.items[steps.items[i].from], steps.items[i].to,
                       wanted->start);
            Text advice = {0};
            turning_propose(widget(), steps.items[i]);
            turning_add_advice(&advice, widget(), steps.items[i]);
            pilot_press(pilot, strrchr(advice.chars, ' ') + 1);
            ck_assert_msg(memcmp(now->start, wanted->start, size) == 0, "%s", advice.chars);
            pilot_press(pilot, "u");
            text_free(&advice);
            puzzle_free(wanted);
        }
        steps_free(&steps);
        pilot_free(pilot);
    }
}

TEST(toys_and_their_goals_fit_the_standard_window)
{
    for (int toy = 0; toy < COUNT_OF(TOYS); toy++) {
        open_in_order(TOYS[toy]);
        ck_assert_msg(!board_view_scrolls(widget()->view), "%s", TOYS[toy]);
        ck_assert_int_ge(board_view_tile(widget()->view, 0).width, 4);
        ck_assert_msg(!board_view_scrolls(((Play *)pilot->app.screens[0])->goal_view), "%s",
                      TOYS[toy]);
        pilot_free(pilot);
    }
}
