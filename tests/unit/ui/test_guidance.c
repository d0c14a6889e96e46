/* Panels, "to go" as help, and hints in their order. */
#include "format/write/json.h"
#include "support/pilot.h"
#include "ui/editor/editor.h"
#include "ui/play/play.h"
#include "ui/preferences.h"
#include "ui/start.h"
#include "unit/harness.h"

#define TRAY "\"graph\": \"grid:3x2\", \"goal\": [1, 2, 3, 4, 5, 0], "
#define EASY TRAY "\"start\": [4, 1, 2, 5, 3, 0], \"par\": 6"
#define ODD TRAY "\"start\": [2, 1, 3, 4, 5, 0]"

static Play *play_of(const Pilot *pilot)
{
    return (Play *)pilot->app.screens[0];
}

static bool is_searching(Pilot *pilot)
{
    return hint_search_is_busy(play_of(pilot)->hints.hint_search) ||
           verdict_tracker_is_busy(play_of(pilot)->widget.tracker);
}

static void press(Pilot *pilot, const char *keys)
{
    pilot_press(pilot, keys);
    pilot_settle(pilot, is_searching);
}

static Pilot *start(const char *json)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(json, NONE));
    pilot_settle(pilot, is_searching);
    return pilot;
}

static ViewChoices stored_view(void)
{
    Settings settings = settings_read();
    ViewChoices view = settings.view;
    settings_free(&settings);
    return view;
}

static const struct {
    const char *json;
    const char *written;
} KEPT[] = {
    {"{" EASY ", \"hints\": [\"One.\", \"Two.\"]}", "\"Two.\""},
    {"{" EASY ", \"panels\": []}", "\"panels\": []"},
    {"{" EASY ", \"panels\": [\"group\", \"reason\"]}", "\"panels\": [\"reason\", \"group\"]"},
    {"{" EASY ", \"hints\": \"an older use\"}", "\"hints\": \"an older use\""},
    {"{" EASY ", \"author\": \"A\\nB\"}", "\"author\": \"A B\""},
    {"{" EASY ", \"author\": [1]}", "\"author\": [1]"},
    {"{" EASY ", \"solution\": \"# note\\nR2 # more\\nD\"}", "\"solution\": \"R2 ; D\""},
    {"{" EASY ", \"solution\": [[4,\n5]]}", "\"solution\": [[4, 5]]"},
    {"{" EASY ", \"solution\": \"[4\"}", "\"solution\": \"[4\""},
    {"{" EASY ", \"solution\": 12}", "\"solution\": 12"},
    {"{" EASY ", \"panels\": [3]}", "\"panels\": [3]"}};

TEST_EACH(keys_that_change_no_rule_are_written_back, COUNT_OF(KEPT))
{
    Puzzle *puzzle = pilot_puzzle(KEPT[row].json, NONE);
    Puzzle *copy = puzzle_copy(puzzle);
    Puzzle *plain = pilot_puzzle("{" EASY "}", NONE);
    Text out = {0};
    write_json(copy, &out);
    ck_assert_ptr_nonnull(strstr(text_string(&out), KEPT[row].written));
    ck_assert(puzzle_equals(puzzle, copy) && !puzzle_equals(puzzle, plain));
    text_free(&out);
    puzzle_free(puzzle);
    puzzle_free(copy);
    puzzle_free(plain);
}

TEST(the_first_level_shows_four_keys_and_no_mathematics)
{
    static const char *const untaught[] = {"Group", "Classes", "Left to do", "cheat",   "why",
                                           "to go", "hint",    "restart",    "shuffle", "par "};
    Pilot *pilot = pilot_new();
    play_push(&pilot->app, game_new(pilot_puzzle("{" EASY ", \"panels\": []}", NONE)), 0, true);
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "REACHABLE");
    ASSERT_SEES(pilot, "u undo");
    for (int i = 0; i < COUNT_OF(untaught); i++) {
        ASSERT_LACKS(pilot, untaught[i]);
    }

    press(pilot, "?");
    ASSERT_SEES(pilot, "Keys for this level");
    ASSERT_LACKS(pilot, "group lab");
    press(pilot, "?");
    ASSERT_SEES(pilot, "open the group lab");
    press(pilot, "Esc i");
    ASSERT_SEES(pilot, "Group");
    ck_assert(stored_view().shows_all_panels);
    press(pilot, "i");
    ASSERT_LACKS(pilot, "Group");
    pilot_free(pilot);
}

TEST(a_reason_hidden_alone_is_a_secret)
{
    preferences.view.shows_all_panels = true;
    Pilot *pilot =
        start("{\"graph\": \"cycle:4\", \"start\": [0, 1, 2, 3], \"goal\": [1, 2, 3, 0], "
              "\"par\": 3, \"panels\": [\"classes\", \"group\", \"left-to-do\"]}");
    ASSERT_SEES(pilot, "REACHABLE");
    ASSERT_SEES(pilot, "Group");
    ASSERT_LACKS(pilot, "ring");
    press(pilot, "i");
    ASSERT_LACKS(pilot, "ring");

    press(pilot, "w n");
    ck_assert(pilot->app.screen_count == 1 && !game_is_assisted(play_of(pilot)->widget.game));
    press(pilot, "w y");
    ck_assert(pilot->app.screen_count == 2 && game_is_assisted(play_of(pilot)->widget.game));
    pilot_free(pilot);
}

TEST(a_level_shows_the_panels_that_it_lists)
{
    Pilot *pilot = start("{" EASY ", \"panels\": [\"reason\", \"left-to-do\"]}");
    ASSERT_SEES(pilot, "Left to do");
    ASSERT_SEES(pilot, "w why");
    ASSERT_LACKS(pilot, "Group");
    pilot_free(pilot);
}

TEST(the_distance_is_help_where_there_is_a_par)
{
    Pilot *pilot = start("{" EASY "}");
    press(pilot, "→ d n m n");
    ASSERT_LACKS(pilot, "to go");
    ASSERT_LACKS(pilot, "assisted");
    press(pilot, "d y");
    ASSERT_SEES(pilot, "to go");
    ck_assert(stored_view().shows_distance_in_levels);
    press(pilot, "d");
    ASSERT_SEES(pilot, "assisted");
    press(pilot, "r →");
    ASSERT_LACKS(pilot, "assisted");
    press(pilot, "m y");
    ck_assert(game_is_assisted(play_of(pilot)->widget.game));
    pilot_free(pilot);
}

TEST(hints_go_from_sentences_to_a_subgoal_to_a_move)
{
    Pilot *pilot = start("{" EASY ", \"hints\": [\"A nudge.\", \"Try {board.undo}.\"]}");
    press(pilot, "t");
    ASSERT_SEES(pilot, "A nudge.");
    press(pilot, "t");
    ASSERT_SEES(pilot, "Try u.");
    ASSERT_SEES(pilot, "costs this game's stars");
    ASSERT_LACKS(pilot, "assisted");
    press(pilot, "t");
    ASSERT_SEES(pilot, "First get 5 home.");
    ASSERT_SEES(pilot, "assisted");
    press(pilot, "t");
    ASSERT_SEES(pilot, "Hint: slide pebble 3");
    pilot_free(pilot);
}

static const char *const PLANNED[] = {
    "{" EASY "}",
    "{" ODD ", \"tools\": {\"swap\": {\"count\": 1, \"at\": [4, 5]}}}",
    "{" ODD ", \"tools\": {\"lift\": 1}}",
    "{" ODD ", \"tools\": {\"link\": 1}}",
    ("{\"graph\": \"grid:3x2\", \"start\": [4, 0, 3, 2, 1, 0], \"goal\": {\"0\": 1}, "
     "\"partial_goal\": true}"),
    "loopover:3x2",
    "topspin:6,4",
    "knight:3x3"};

TEST_EACH(the_plan_passes_through_its_subgoal, COUNT_OF(PLANNED))
{
    Pilot *pilot = start(PLANNED[row]);
    Play *play = play_of(pilot);
    press(pilot, "t");
    Subgoal subgoal = play->hints.subgoal;
    ck_assert_int_ne(subgoal.kind, SUBGOAL_NONE);
    while (!subgoal_is_reached(&subgoal, puzzle_position(play->widget.game->now))) {
        ck_assert(!play->is_won);
        press(pilot, "t");
    }
    ck_assert_int_gt(play->widget.game->done, 0);
    pilot_free(pilot);
}

TEST(on_a_ring_that_turns_the_subgoal_is_a_pair)
{
    Pilot *pilot = start("topspin:8,4");
    press(pilot, "t");
    ASSERT_SEES(pilot, " next to ");
    pilot_free(pilot);
}

TEST(a_wrong_call_reads_the_same_whatever_the_hidden_verdict)
{
    static const char *const boards[] = {"{" EASY ", \"hide_verdict\": true}",
                                         "{" ODD ", \"hide_verdict\": true}"};
    Text answers[2] = {0};
    for (int i = 0; i < 2; i++) {
        Pilot *pilot = start(boards[i]);
        press(pilot, "!");
        pilot_click(pilot, "A ring keeps");
        text_add(&answers[i], board_widget_prompt(&play_of(pilot)->widget));
        ASSERT_SEES(pilot, "Wrong call");
        pilot_free(pilot);
    }
    ck_assert_str_eq(text_string(&answers[0]), text_string(&answers[1]));
    text_free(&answers[0]);
    text_free(&answers[1]);
}

TEST(no_pebble_is_blamed_while_a_tool_is_left)
{
    Pilot *pilot = start("{" ODD "}");
    ASSERT_SEES(pilot, "╍");
    pilot_free(pilot);
    pilot = start(PLANNED[1]);
    ASSERT_LACKS(pilot, "╍");
    ASSERT_SEES(pilot, "◆");
    pilot_free(pilot);
}

TEST(an_older_setting_may_use_the_key_for_panels)
{
    Settings settings = {0};
    settings_add_keys(&settings, "board.up", "i", "");
    settings_keep(&settings, SETTING_KEYS);
    settings_free(&settings);
    Text warnings = {0};
    preferences_load(&warnings);
    ck_assert_str_eq(text_string(&warnings), "");

    Pilot *pilot = start("{" TRAY "\"start\": [1, 2, 0, 4, 5, 3]}");
    press(pilot, "i");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
}

TEST(view_choices_hold_in_the_next_run)
{
    Pilot *pilot = start("grid:3x2");
    press(pilot, "d v");
    pilot_free(pilot);
    preferences = (Preferences){0};
    preferences_load(&(Text){0});

    pilot = start("grid:2x3");
    ASSERT_SEES(pilot, "HIDDEN");
    press(pilot, "v");
    ASSERT_LACKS(pilot, "to go");
    press(pilot, "d");
    ASSERT_SEES(pilot, "to go");
    pilot_free(pilot);
}

static bool is_rating(Pilot *pilot)
{
    return hint_search_is_busy(((Editor *)pilot->app.screens[0])->hint_search);
}

TEST(the_editor_writes_author_hints_and_solution)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = pilot_puzzle("1 2 3/4 0 5/7 8 6", NONE);
    editor_open(&pilot->app, puzzle, NULL, NULL);
    puzzle_free(puzzle);
    const Edit *edit = ((Editor *)pilot->app.screens[0])->edit;

    pilot_press(pilot, "W a M e Enter W h a Enter W h b Enter W h c Enter W 2 Backspace Enter W r");
    pilot_settle(pilot, is_rating);
    pilot_press(pilot, "=");
    const Puzzle *level = edit_puzzle(edit);
    ck_assert_str_eq(level->author, "Me");
    ck_assert_int_eq(names_count(&level->guidance.hints), 2);
    ck_assert_str_eq(names_get(&level->guidance.hints, 1), "c");
    ck_assert(panels_hide_reason_alone(level->guidance.panels));
    ck_assert_str_eq(level->solution, "5 -> 4; 8 -> 5");

    pilot_press(pilot, "C");
    ck_assert(!edit_puzzle(edit)->solution && edit_puzzle(edit)->par == NONE);
    pilot_free(pilot);
}
