#include "base/random.h"
#include "support/pilot.h"
#include "ui/lab/internal.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <time.h>

/* On theta0 in order, these take the hole round the upper half, and round the lower. */
#define UPPER "1 2 3 4 1"
#define LOWER "1 6 5 4 1"

static const char LOYD[] = "1 2 3 4/5 6 7 8/9 10 11 12/13 15 14 0";

static Pilot *start(const char *line, int holes)
{
    Pilot *pilot = pilot_new();
    lab_open_sorted(&pilot->app, pilot_puzzle(line, holes));
    return pilot;
}

static Lab *lab_of(const Pilot *pilot)
{
    return (Lab *)pilot->app.screens[0];
}

/* The labels in vertex order, with a dot for a hole. */
static void assert_board(const Pilot *pilot, const char *expected)
{
    const Lab *lab = lab_of(pilot);
    Text board = {0};
    for (int vertex = 0; vertex < lab_now(lab)->graph.vertex_count; vertex++) {
        text_add(&board, lab_now(lab)->start[vertex] == HOLE ? "." : lab_label_on(lab, vertex));
    }
    ck_assert_str_eq(text_string(&board), expected);
    text_free(&board);
}

static void trade(Pilot *pilot, const char *pair)
{
    time_t start = time(NULL);
    pilot_press(pilot, "t");
    pilot_press(pilot, pair);
    while (worker_is_busy(lab_of(pilot)->trader)) {
        pilot_nap(start);
        pilot_wait(pilot, 0.1);
    }
}

static void evaluate(Pilot *pilot, const char *expression)
{
    pilot_press(pilot, "=");
    pilot_type(pilot, expression);
    pilot_press(pilot, "Enter");
}

TEST(sliding_shows_the_permutation_and_keeps_the_coset)
{
    static const char *const slides[] = {"1", "2", "3", "4", "1"};
    Pilot *pilot = start("theta0", NONE);
    ASSERT_SEES(pilot, "the identity");
    for (int i = 0; i < COUNT_OF(slides); i++) {
        pilot_press(pilot, slides[i]);
        ASSERT_SEES(pilot, "Coset 1 of 6");
    }
    ASSERT_SEES(pilot, "(1 4 3 2)");
    ASSERT_SEES(pilot, "odd, order 4");
    ASSERT_SEES(pilot, "┃1┃ │2│ │3│ │4│ │5│ │6│");
    pilot_free(pilot);
}

TEST(a_swap_jumps_to_a_coset_that_no_slide_leaves)
{
    Pilot *pilot = start("grid:3x2", NONE);
    pilot_press(pilot, "s 1 2");
    ASSERT_SEES(pilot, "(1 2)");
    ASSERT_SEES(pilot, "│1│ ┃2┃");
    pilot_press(pilot, "→ ↓ ← ↑ →");
    ASSERT_SEES(pilot, "Coset 2 of 2");
    pilot_press(pilot, "o");
    ASSERT_SEES(pilot, "made of slides alone");
    pilot_press(pilot, "s 1 2");
    ASSERT_SEES(pilot, "Coset 1 of 2");
    ASSERT_SEES(pilot, "moves alone could have got here");
    pilot_free(pilot);
}

TEST(loops_generate_a_subgroup_and_then_the_group)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, "o");
    ASSERT_SEES(pilot, "nothing to keep");
    pilot_press(pilot, UPPER " o");
    ASSERT_SEES(pilot, "a (1 4 3 2)");
    ASSERT_SEES(pilot, "4 of 120");
    pilot_press(pilot, LOWER " o");
    ASSERT_SEES(pilot, "120 of 120");
    ASSERT_SEES(pilot, "the whole group");
    pilot_press(pilot, "x a");
    ASSERT_SEES(pilot, "4 of 120");
    ASSERT_LACKS(pilot, "(1 4 3 2)");
    pilot_press(pilot, "a");
    ASSERT_SEES(pilot, "no loop a");
    pilot_free(pilot);
}

TEST(an_open_loop_is_closed_on_request)
{
    Pilot *pilot = start("grid:2x2", NONE);
    pilot_press(pilot, "→ ↓ ← ↑ → o");
    ASSERT_SEES(pilot, "The loop is open");
    pilot_press(pilot, "n");
    ck_assert_int_eq(lab_of(pilot)->loops->count, 0);
    pilot_press(pilot, "o y");
    ASSERT_SEES(pilot, "3 of 3");
    assert_board(pilot, "123.");
    pilot_free(pilot);
}

TEST(there_is_room_for_six_loops)
{
    Pilot *pilot = start("theta0", NONE);
    for (int i = 0; i <= LAB_MOST_LOOPS; i++) {
        pilot_press(pilot, UPPER " o");
    }
    ASSERT_SEES(pilot, "room for 6 loops");
    ASSERT_SEES(pilot, "f (1 4 3 2)");
    pilot_free(pilot);
}

TEST(a_loop_plays_slide_by_slide_and_one_undo_takes_it_back)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o a");
    pilot_wait(pilot, 0.6);
    ASSERT_SEES(pilot, "PLAYING");
    ck_assert(!lab_read(lab_of(pilot))->holes_are_home);
    pilot_wait(pilot, 1);
    assert_board(pilot, "234156.");
    pilot_press(pilot, "u");
    assert_board(pilot, "123456.");

    pilot_press(pilot, "6 1 A Enter");
    assert_board(pilot, "412356.");
    pilot_press(pilot, "a a a a a Enter");
    assert_board(pilot, "123456.");
    pilot_free(pilot);
}

static const struct {
    const char *expression;
    const char *cycles;
    const char *board;
} EXPRESSIONS[] = {
    {"a b", "(1 5 6) (2 4 3)", "634215."}, {"a^2", "(1 3) (2 4)", "341256."},
    {"b^-1", "(1 6 5 4)", "423561."},      {"a^b", "(2 4 5 3)", "135246."},
    {"[a,b]", "(1 4) (3 5)", "425136."},
};

TEST_EACH(an_expression_is_played_from_the_start, COUNT_OF(EXPRESSIONS))
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o " LOWER " o 1 2");
    evaluate(pilot, EXPRESSIONS[row].expression);
    ASSERT_SEES(pilot, EXPRESSIONS[row].cycles);
    pilot_wait(pilot, 6);
    assert_board(pilot, EXPRESSIONS[row].board);
    pilot_free(pilot);
}

TEST(a_bad_expression_changes_nothing)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o 1");
    evaluate(pilot, "a z");
    ASSERT_SEES(pilot, "column 3");
    pilot_press(pilot, "Esc");
    assert_board(pilot, ".234561");
    pilot_free(pilot);
}

TEST(two_pebbles_trade_places_with_all_else_restored)
{
    Pilot *pilot = start("grid:3x2", 2);
    trade(pilot, "1 3");
    ASSERT_SEES(pilot, "The trade of 1 and 3");
    pilot_wait(pilot, 13);
    assert_board(pilot, "3214..");
    pilot_free(pilot);
}

TEST(parity_forbids_a_trade_and_allows_a_three_cycle)
{
    Pilot *pilot = start("grid:3x2", NONE);
    trade(pilot, "1 2");
    ASSERT_SEES(pilot, "No trade");
    pilot_press(pilot, "Enter");
    pilot_wait(pilot, 13);
    ASSERT_SEES(pilot, "The 3-cycle of 1, 2 and ");
    ASSERT_SEES(pilot, "even, order 3");
    ck_assert_str_eq(lab_label_on(lab_of(pilot), 1), "1");
    pilot_free(pilot);
}

TEST(theta0_has_no_trade_and_no_three_cycle)
{
    Pilot *pilot = start("theta0", NONE);
    trade(pilot, "1 2");
    ASSERT_SEES(pilot, "No trade");
    ASSERT_LACKS(pilot, "Watch the 3-cycle");
    pilot_free(pilot);
}

TEST(an_enter_after_each_label_is_harmless)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, "s 1 Enter 2 Enter");
    assert_board(pilot, "213456.");
    trade(pilot, "3 Enter 4 Enter");
    ASSERT_SEES(pilot, "No trade");
    pilot_press(pilot, "Esc + 6 Enter");
    ASSERT_SEES(pilot, "With 2 holes");
    pilot_free(pilot);
}

TEST(an_enter_after_a_pause_has_not_let_the_pick_go)
{
    Pilot *pilot = start("cycle:21", NONE);
    pilot_press(pilot, "s 2");
    pilot_wait(pilot, 3);
    pilot_press(pilot, "Enter 5 Enter");
    ASSERT_SEES(pilot, "(2 5)");
    pilot_free(pilot);
}

TEST(very_many_cosets_are_numbered_as_they_are_met)
{
    Pilot *pilot = start("cycle:21", NONE);
    pilot_press(pilot, "s 3 5");
    ASSERT_SEES(pilot, "Coset 2 of about");
    pilot_press(pilot, "s 6 7 ← ← ←");
    ASSERT_SEES(pilot, "Coset 3 of about");
    pilot_press(pilot, "s 6 7");
    ASSERT_SEES(pilot, "Coset 2 of about");
    pilot_press(pilot, "r");
    ASSERT_SEES(pilot, "Coset 1 of about");
    pilot_free(pilot);
}

static int count_ticks(Pilot *pilot)
{
    int count = 0;
    for (const char *at = pilot_screen(pilot); (at = strstr(at, "✓")); at++) {
        count++;
    }
    return count;
}

TEST(ticks_are_for_the_puzzles_goal)
{
    Pilot *pilot = pilot_new();
    lab_open(&pilot->app, pilot_puzzle(LOYD, NONE));
    ASSERT_SEES(pilot, "The goal is in another coset");
    ck_assert_int_eq(count_ticks(pilot), 13);
    pilot_press(pilot, "↓");
    ck_assert_int_eq(count_ticks(pilot), 12);
    pilot_press(pilot, "+ 5");
    ck_assert_int_eq(count_ticks(pilot), 0);
    pilot_free(pilot);
}

TEST(a_goal_with_its_hole_out_of_reach_is_in_no_coset)
{
    Pilot *pilot = pilot_new();
    lab_open(&pilot->app, pilot_puzzle("{\"graph\": {\"vertices\": 3, \"edges\": [[0, 1]]}, "
                                       "\"start\": [1, 0, 2], \"goal\": [1, 2, 0]}",
                                       NONE));
    ASSERT_SEES(pilot, "The goal is in none");
    pilot_free(pilot);
}

TEST(tips_on_a_ring_ask_for_what_can_be_done)
{
    Pilot *pilot = start("cycle:4", 2);
    ASSERT_SEES(pilot, "until 'So far' shows");
    pilot_free(pilot);

    pilot = start("cycle:4", 1);
    pilot_press(pilot, "1 2 3 1 o");
    ASSERT_SEES(pilot, "It is cyclic");
    pilot_press(pilot, "a");
    ASSERT_SEES(pilot, "on places (1 3 2)");
    pilot_free(pilot);
}

TEST(a_key_that_several_screens_use_is_traded_with_them_all)
{
    KeySlot up = {&BOARD_KEYS, BOARD_UP, 1};
    KeySlot other;
    ck_assert(keys_rebind(up, 'w', &other));
    Text keys = {0};
    keys_add_prose(&keys, "{play.why}{lab.why}{vote.why}");
    ck_assert(keys_rebind(up, 'k', &other));
    keys_add_prose(&keys, " {play.why}{lab.why}{vote.why}");
    keys_reset();
    ck_assert_str_eq(text_string(&keys), "kkk www");
    text_free(&keys);
}

TEST(holes_merge_classes_and_cosets)
{
    Pilot *pilot = start("star:5", NONE);
    pilot_press(pilot, "+ 4");
    ASSERT_SEES(pilot, "With 2 holes: 1 class and 1 coset.");
    pilot_press(pilot, "-");
    ASSERT_SEES(pilot, "With 1 hole: 4 classes and 24 cosets.");
    pilot_press(pilot, "- -");
    ASSERT_SEES(pilot, "no hole to fill");
    pilot_press(pilot, "+ 1 + 2 + 3 + 4 + 5 +");
    ASSERT_SEES(pilot, "no pebbles on this board");
    pilot_free(pilot);
}

TEST(the_lab_leaves_the_game_alone_and_marks_the_goals_coset)
{
    Pilot *pilot = pilot_new();
    play_open_trial(&pilot->app, pilot_puzzle(LOYD, NONE));
    pilot_press(pilot, "g");
    ASSERT_SEES(pilot, "┗━┛ ╰★╯");
    pilot_press(pilot, "s 2 3 → ↓");
    ASSERT_SEES(pilot, "╰─╯ ┗★┛");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "moves 0");
    ASSERT_SEES(pilot, "UNREACHABLE");
    ASSERT_LACKS(pilot, "assisted");
    pilot_free(pilot);
}

static const char *const PEEKS[] = {"g Esc", "m Esc", "w Esc", "o v o", "o v r o"};

TEST_EACH(a_peek_at_the_verdict_outlasts_a_restart, 2 * COUNT_OF(PEEKS))
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = pilot_puzzle("2 1/3 0", NONE);
    puzzle->hides_verdict = row % 2 == 0;
    puzzle->meant_unreachable = row % 2 == 1;
    play_open_trial(&pilot->app, puzzle);
    pilot_press(pilot, "o o");
    ASSERT_LACKS(pilot, "assisted");
    pilot_press(pilot, PEEKS[row / 2]);
    pilot_press(pilot, "r");
    ASSERT_SEES(pilot, "assisted");
    pilot_free(pilot);
}

TEST(gates_and_twins_are_set_aside)
{
    Pilot *pilot = start("{\"graph\": {\"vertices\": 3, \"edges\": [[0, 1], [2, 0], {\"from\": 2, "
                         "\"to\": 1, \"one_way\": true}]}, \"start\": [7, 7, 0], \"goal\": [7, 7, "
                         "0]}",
                         NONE);
    ASSERT_SEES(pilot, "The lab has no tools");
    pilot_type(pilot, "/7.2/7.1/7.2");
    ASSERT_SEES(pilot, "(7.1 7.2)");
    pilot_free(pilot);
}

TEST(the_map_and_the_argument_open_from_the_lab)
{
    Pilot *pilot = start("grid:2x2", NONE);
    pilot_press(pilot, "m");
    ck_assert_int_eq(pilot->app.screen_count, 2);
    pilot_press(pilot, "Esc w");
    ck_assert_int_eq(pilot->app.screen_count, 2);
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "Group lab");
    pilot_free(pilot);
}

TEST(the_menu_opens_the_lab_and_the_lab_another_board)
{
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_click(pilot, "Group lab");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "Coset 1 of 6");
    pilot_press(pilot, UPPER " o n Enter");
    ASSERT_SEES(pilot, "Group lab: grid");
    ASSERT_SEES(pilot, "the identity");
    ASSERT_LACKS(pilot, "Loops make");
    pilot_free(pilot);
}

/* Every show must be legal from wherever the keys have left the board, in a window of any size. */
TEST(any_keys_at_any_size_keep_slides_within_the_coset)
{
    static const char *const boards[] = {"theta0", "grid:3x3", "cycle:6", "path:4"};
    static const char *const keys[] = {"←", "↑", "↓",       "→", "←", "↑",   "↓", "→",
                                       "a", "B", "o Enter", "u", "y", "+ 1", "-", "x Enter"};
    Random random = {1};
    for (int i = 0; i < COUNT_OF(boards); i++) {
        Pilot *pilot = start(boards[i], NONE);
        for (int step = 0; step < 150; step++) {
            pilot_press(pilot, keys[random_below(&random, COUNT_OF(keys))]);
            pilot->width = 1 + random_below(&random, 100);
            pilot->height = 1 + random_below(&random, 30);
            pilot_screen(pilot);
            pilot_press(pilot, "Esc Esc");

            const LabReading *reading = lab_read(lab_of(pilot));
            ck_assert_int_eq(reading->coset.small_number, 0);
        }
        pilot_free(pilot);
    }
}

static bool is_searching(Pilot *pilot)
{
    return lab_is_searching(lab_of(pilot));
}

static void ask_member(Pilot *pilot, const char *cycles)
{
    pilot_type(pilot, cycles);
    pilot_press(pilot, "Enter");
    pilot_settle(pilot, is_searching);
    lab_show_finish(lab_of(pilot));
}

TEST(an_orbit_times_a_stabilizer_is_the_order)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o Tab p 1");
    ASSERT_SEES(pilot, "6 × 20 = 120");
    pilot_press(pilot, "p 2");
    ASSERT_SEES(pilot, "30 × 4 = 120");
    pilot_click(pilot, "H: kept loops");
    ASSERT_SEES(pilot, "4 × 1 = 4");
    pilot_free(pilot);

    pilot = start("m13", NONE);
    pilot_press(pilot, "p 5");
    ASSERT_SEES(pilot, "12 × 7,920 = 95,040");
    pilot_free(pilot);
}

TEST(a_typed_permutation_is_judged_and_played)
{
    Pilot *pilot = start("grid:3x2", NONE);
    ask_member(pilot, "(1 2)");
    ASSERT_SEES(pilot, "(1 2) is not in the group. It is odd");
    ask_member(pilot, "(1 2)(3 4)");
    assert_board(pilot, "21435.");
    pilot_press(pilot, "o");
    ask_member(pilot, "(1 2 3)");
    ASSERT_SEES(pilot, "but not in H");
    assert_board(pilot, "31245.");
    pilot_free(pilot);

    pilot = start("topspin:8,4", NONE);
    ask_member(pilot, "(1 2)");
    ASSERT_SEES(pilot, "is in the group, and in H");
    assert_board(pilot, "21345678");
    pilot_free(pilot);
}

TEST(a_subgroups_elements_and_cosets_are_listed)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o Tab Tab g");
    pilot_click(pilot, "(1 3) (2 4)");
    pilot_settle(pilot, is_searching);
    lab_show_finish(lab_of(pilot));
    assert_board(pilot, "341256.");
    pilot_click(pilot, "Cosets");
    ASSERT_SEES(pilot, "30 cosets of size 4");
    ASSERT_SEES(pilot, "gH and Hg are the same");
    pilot_press(pilot, "r " LOWER);
    ASSERT_SEES(pilot, "gH and Hg differ");
    pilot_free(pilot);
}

TEST(the_cayley_diagram_follows_the_board)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, UPPER " o g");
    pilot_click(pilot, "Cayley");
    ASSERT_SEES(pilot, "a²");
    ASSERT_SEES(pilot, "You are at the lit node");
    pilot_press(pilot, LOWER);
    ASSERT_SEES(pilot, "The board is not in this group");
    pilot_free(pilot);
}

TEST(theta0_is_named_by_the_projective_line_in_one_view)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_click(pilot, "Möbius");
    ask_member(pilot, "(0 1 2 3 4)");
    ASSERT_SEES(pilot, "x → x+1");
    ask_member(pilot, "(0 inf)(2 3)");
    ASSERT_SEES(pilot, "x → 1/x");
    pilot_press(pilot, "s 0 i");
    ASSERT_SEES(pilot, "no Möbius map");
    pilot_press(pilot, "r Tab");
    assert_board(pilot, "123456.");
    pilot_free(pilot);
}

TEST(every_view_takes_any_keys_and_clicks_at_any_size)
{
    static const char *const boards[] = {"theta0", "topspin:6,4", "star:4", "loopover:2x3"};
    static const char *const keys[] = {"←", "↑", "↓", "→",   "Tab", "Tab",     "Tab",    "g",
                                       "a", ">", "-", "p 1", "+ 2", "o Enter", "x Enter"};
    Random random = {2};
    for (int i = 0; i < COUNT_OF(boards); i++) {
        Pilot *pilot = start(boards[i], NONE);
        lab_of(pilot)->is_large = i % 2;
        for (int step = 0; step < 80; step++) {
            pilot_press(pilot, keys[random_below(&random, COUNT_OF(keys))]);
            pilot->width = 1 + random_below(&random, 100);
            pilot->height = 2 + random_below(&random, 30);
            pilot_screen(pilot);
            pilot_send(pilot, (Event){EVENT_CLICK, 0, random_below(&random, pilot->width),
                                      random_below(&random, pilot->height - 1)});
            pilot_press(pilot, "Esc Esc");
            ck_assert_int_eq(lab_read(lab_of(pilot))->way_home, VERDICT_REACHABLE);
        }
        pilot_free(pilot);
    }
}

TEST(the_help_says_what_tab_does_here)
{
    Pilot *pilot = start("theta0", NONE);
    pilot_press(pilot, "?");
    ASSERT_SEES(pilot, "go to the next view");
    ASSERT_LACKS(pilot, "mark the next hole");
    pilot_free(pilot);
}
