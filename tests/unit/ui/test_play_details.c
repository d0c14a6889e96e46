/* What the play screen says and shows of a level: its keys, its clock and its small tiles. */
#include "format/levels/levels.h"
#include "store/records.h"
#include "support/pilot.h"
#include "ui/editor/editor.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "ui/widgets/card.h"
#include "unit/harness.h"

#include <regex.h>

static Pilot *start(const char *line)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(line, NONE));
    return pilot;
}

static bool matches(const char *text, const char *pattern)
{
    regex_t regex;
    ck_assert_int_eq(regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB), 0);
    bool is_match = regexec(&regex, text, 0, NULL, 0) == 0;
    regfree(&regex);
    return is_match;
}

TEST(one_key_flips_to_the_goal_and_the_next_only_flips_back)
{
    Pilot *pilot = start("1 2 3 / 4 5 6 / 0 7 8");
    const Play *play = (Play *)pilot->app.screens[0];
    pilot_press(pilot, "=");
    ASSERT_SEES(pilot, "THE GOAL");
    pilot_press(pilot, "←");
    ASSERT_LACKS(pilot, "THE GOAL");
    ck_assert_int_eq(play->widget.game->moves, 0);
    pilot_press(pilot, "←");
    ck_assert_int_eq(play->widget.game->moves, 1);
    pilot_free(pilot);
}

TEST(the_small_goal_is_whole_or_gives_way_to_the_large_one)
{
    Pilot *pilot = start("grid:8x8");
    ASSERT_SEES(pilot, " 1  2  3  4  5  6  7  8");
    ASSERT_SEES(pilot, "57 58 59 60 61 62 63");
    pilot_free(pilot);

    pilot = start("grid:10x10");
    ASSERT_SEES(pilot, "It does not fit here");
    pilot_press(pilot, "=");
    ck_assert(matches(pilot_screen(pilot), " 1[^0-9]+2[^0-9]+3[^0-9]+4.*97[^0-9]+98[^0-9]+99"));
    pilot_free(pilot);
}

TEST(a_level_names_the_players_own_keys)
{
    keys_set((KeySlot){&PLAY_KEYS, PLAY_LIFT, 0}, '=');
    Pilot *pilot = start("weeding");
    ASSERT_SEES(pilot, "Press = to lift");
    pilot_free(pilot);

    Card card = {0};
    card_show(&card, pilot_puzzle("weeding", NONE));
    ck_assert_ptr_nonnull(strstr(text_string(&card.caption), "Press = to lift"));
    card_clear(&card);
    keys_reset();
}

TEST(the_editor_names_the_players_own_keys)
{
    keys_set((KeySlot){&CURSOR_KEYS, CURSOR_DRAW_LEFT, 0}, '=');
    keys_set((KeySlot){&CURSOR_KEYS, CURSOR_DRAW_LEFT, 1}, '+');
    Pilot *pilot = pilot_new();
    editor_open(&pilot->app, NULL, NULL, NULL);
    ASSERT_SEES(pilot, "Draw with = Shift-↑↓→,");
    pilot_press(pilot, "?");
    ASSERT_SEES(pilot, "draw a path (+ K J L)");
    pilot_free(pilot);
    keys_reset();
}

TEST(unknown_braces_stay_text)
{
    Pilot *pilot = start("{\"graph\": \"path:2\", \"start\": [0, 1], \"goal\": [1, 0],"
                         "\"description\": \"{1, 2} {{board.left*}} {play.no} {play.swap*\","
                         "\"closing\": \"Now {play.restart}, or {}\"}");
    ASSERT_SEES(pilot, "{1, 2} {←↑↓→} {play.no} {play.swap*");
    pilot_press(pilot, "←");
    ASSERT_SEES(pilot, "Now r, or {}");
    pilot_free(pilot);
}

TEST(no_shipped_level_spells_out_a_default_key)
{
    /* A lone ? is no key here: it marks the open places of a partial goal. */
    const char *key = "[Pp]ress [^{]| [b-z!#] |Tab|Enter|Esc|arrow key|←";
    Levels levels = levels_list();
    ck_assert_int_gt(levels.count, 0);
    for (int i = 0; i < levels.count; i++) {
        Puzzle *puzzle = pilot_puzzle(levels.items[i].path, NONE);
        REQUIRE(!puzzle->description || !matches(puzzle->description, key), "%s",
                puzzle->description);
        REQUIRE(!puzzle->closing || !matches(puzzle->closing, key), "%s", puzzle->closing);
        puzzle_free(puzzle);
    }
    levels_free(&levels);
}

static double best_time(const Pilot *pilot)
{
    Record record = record_find(((const Play *)pilot->app.screens[0])->widget.game->puzzle);
    double seconds = record.seconds;
    ck_assert_int_eq(record.moves, 2);
    record_free(&record);
    return seconds;
}

TEST_EACH(redone_moves_bring_their_time_back, 6)
{
    static const char *const endings[] = {"r y ←",   "r r y r y ←", "← r y y",
                                          "o r y ←", "o r o y ←",   "r o y ←"};
    Pilot *pilot = start("1 2 3/4 5 6/0 7 8");
    pilot_press(pilot, "←");
    pilot_wait(pilot, 20);
    pilot_press(pilot, endings[row]);
    ck_assert_double_ge(best_time(pilot), 19);
    pilot_free(pilot);
}

TEST(fresh_moves_after_a_restart_are_timed_afresh)
{
    Pilot *pilot = start("1 2 3/4 5 6/0 7 8");
    pilot_press(pilot, "←");
    pilot_wait(pilot, 20);
    pilot_press(pilot, "r ← u y ←");
    ck_assert_double_lt(best_time(pilot), 2);
    pilot_free(pilot);
}

TEST(a_restart_does_not_clear_the_saved_clock)
{
    Pilot *pilot = start("1 2 3/4 5 6/0 7 8");
    pilot_press(pilot, "←");
    pilot_wait(pilot, 20);
    pilot_press(pilot, "r");
    pilot_free(pilot);

    pilot = pilot_new();
    play_open_or_resume(&pilot->app, pilot_puzzle("1 2 3/4 5 6/0 7 8", NONE));
    pilot_press(pilot, "y ←");
    ck_assert_double_ge(best_time(pilot), 19);
    pilot_free(pilot);
}

TEST_EACH(a_class_symbol_touches_neither_label_nor_tool_mark, 2)
{
    Pilot *pilot = start(row ? "two-islands" : "smugglers");
    for (int size = 0; size < 120; size++) {
        pilot->width = 30 + size / 2;
        pilot->height = 12 + size / 2 % 4 * 4;
        pilot->app.ascii = size % 2;
        const char *screen = pilot_screen(pilot);
        REQUIRE(!matches(screen, "[AB][1-7XYZ]|◆[AB]"), "%.3000s", screen);
    }
    pilot->width = 80;
    pilot->height = 24;
    pilot->app.ascii = false;
    ASSERT_SEES(pilot, row ? "♥ 5 ✓" : "┃♣ X  ┃");
    pilot_free(pilot);
}

TEST(the_goal_miniature_has_no_digits_but_its_labels)
{
    Puzzle *puzzle = pilot_puzzle("thin-ice", NONE);
    puzzle_lay_out(puzzle);
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(26, 9, &theme, false);
    BoardView *view = board_view_new(puzzle, VIEW_MINIATURE);
    board_view_place(view, canvas_area(&canvas));
    board_draw(&canvas, view, &(Scene){.board = puzzle->goal});

    Text picture = {0};
    canvas_print(&canvas, false, &picture);
    ck_assert_msg(matches(picture.chars, "^[^0-9]*1[^0-9]+2[^0-9]+3[^0-9]*$"), "%s", picture.chars);
    text_free(&picture);
    board_view_free(view);
    canvas_free(&canvas);
    puzzle_free(puzzle);
}
