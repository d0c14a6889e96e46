#include "format/input.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/board/widget.h"
#include "ui/menu/screens.h"
#include "ui/play/play.h"
#include "ui/preferences.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <string.h>

#define SETTINGS ".config/pebbles/settings.json"
#define ONE_MOVE_LEFT "1 2 3/4 5 6/7 0 8"

static void store(const char *text)
{
    Error error;
    ck_assert(atomic_file_save(home_path(SETTINGS), text, &error));
}

/* As a new run of the program would. */
static void reload(const char *warning)
{
    Text warnings = {0};
    preferences = (Preferences){0};
    keys_reset();
    preferences_load(&warnings);
    ck_assert_msg(warning ? strstr(text_string(&warnings), warning) != NULL : warnings.length == 0,
                  "warned: %s", text_string(&warnings));
    text_free(&warnings);
}

static Pilot *play(const char *board)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(board, NONE));
    return pilot;
}

static void go_to_command(Pilot *pilot, const char *row)
{
    for (int i = 0; i < 100 && !pilot_sees(pilot, row); i++) {
        pilot_press(pilot, "↓");
    }
    ASSERT_SEES(pilot, row);
}

TEST(the_sample_of_format_1_is_read_and_written_back_the_same)
{
    Error error;
    char *sample = input_read(source_path("tests/stored/settings-1.json"), &error);
    store(sample);
    reload(NULL);
    ck_assert(preferences.arrows_move_hole && preferences.is_still);
    ck_assert_int_eq(keys_get(&BOARD_KEYS, BOARD_UNDO, 0), 'b');
    ck_assert_int_eq(keys_get(&BOARD_KEYS, BOARD_UNDO, 1), PRESS_CONTROL('u'));

    preferences_keep(SETTING_KEYS);
    char *written = input_read(home_path(SETTINGS), &error);
    ck_assert_str_eq(written, sample);
    free(written);
    free(sample);
}

TEST(the_tray_colours_are_remembered)
{
    preferences.view.tray_colours = TRAY_BY_FRINGE;
    preferences_keep(SETTING_TRAY_COLOURS);
    preferences_keep(SETTING_ARROWS);
    preferences = (Preferences){0};
    ck_assert_int_eq(preferences_faces(), FACES_BY_ROW);

    Text warnings = {0};
    preferences_load(&warnings);
    ck_assert_int_eq(preferences_faces(), FACES_BY_FRINGE);
    text_free(&warnings);
}

TEST(two_games_keep_each_others_settings)
{
    settings_keep(&(Settings){.is_still = true}, SETTING_ANIMATION);
    settings_keep(&(Settings){.arrows_move_hole = true}, SETTING_ARROWS);
    reload(NULL);
    ck_assert(preferences.arrows_move_hole && preferences.is_still);
}

TEST(the_form_changes_the_theme_at_once_and_keeps_every_row)
{
    Pilot *pilot = pilot_new();
    settings_form_open(&pilot->app);
    pilot_press(pilot, "→ → ↓ → ↓ Enter");
    ck_assert_str_eq(pilot->app.theme.name, "colour-blind");
    ASSERT_SEES(pilot, "‹ the hole ›");
    pilot_free(pilot);

    Settings settings = settings_read();
    ck_assert_str_eq(settings.theme, "colour-blind");
    ck_assert(settings.arrows_move_hole && settings.is_still);
    settings_free(&settings);
}

TEST_EACH(an_arrow_moves_the_pebble_or_the_hole, 2)
{
    preferences.arrows_move_hole = row;
    Pilot *pilot = play(ONE_MOVE_LEFT);
    pilot_press(pilot, row ? "→" : "←");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
}

TEST_EACH(with_animation_off_a_winning_move_shows_one_still_picture, 2)
{
    preferences.is_still = row;
    Pilot *pilot = play(ONE_MOVE_LEFT);
    pilot_screen(pilot);
    app_handle(&pilot->app, &(Event){.kind = EVENT_KEY, .key = PRESS_LEFT});
    ck_assert_int_eq(app_tick(&pilot->app) == NEVER, row);
    pilot_free(pilot);
}

TEST(a_key_in_use_is_traded_and_the_footer_and_its_buttons_follow)
{
    Pilot *pilot = pilot_new();
    key_form_open(&pilot->app);
    go_to_command(pilot, "› undo");
    pilot_press(pilot, "Enter r");
    ASSERT_SEES(pilot, "r belonged to \"restart\" (The game), which now has u.");
    pilot_free(pilot);
    reload(NULL);

    pilot = play(ONE_MOVE_LEFT);
    ASSERT_SEES(pilot, "r undo");
    pilot_press(pilot, "→ ↓ r");
    ASSERT_SEES(pilot, "moves 1");
    pilot_click(pilot, "r undo");
    ASSERT_SEES(pilot, "moves 0");
    pilot_free(pilot);
}

TEST_EACH(keys_can_be_reset, 2)
{
    Pilot *pilot = pilot_new();
    key_form_open(&pilot->app);
    go_to_command(pilot, "› undo");
    pilot_press(pilot, "Enter t");
    ck_assert_int_eq(keys_get(&PLAY_KEYS, PLAY_HINT, 0), 'u');
    pilot_press(pilot, row ? "R" : "r");
    pilot_free(pilot);
    reload(NULL);
    ck_assert_int_eq(keys_get(&BOARD_KEYS, BOARD_UNDO, 0), 'u');
    ck_assert_int_eq(keys_get(&PLAY_KEYS, PLAY_HINT, 0), 't');
}

TEST(no_run_of_changes_makes_a_clash_or_leaves_a_command_with_no_key)
{
    int table_count = 1;
    while (ALL_KEY_TABLES[table_count]) {
        table_count++;
    }

    int refusals = 0;
    for (int i = 0; i < 600; i++) {
        const KeyTable *table = ALL_KEY_TABLES[i % table_count];
        KeySlot other;
        refusals += !keys_rebind((KeySlot){table, i * 7 / 3 % table->count, i / 5 % 2},
                                 'a' + i * 11 % 26, &other);
    }
    ck_assert_int_gt(refusals, 0);
    ck_assert_int_lt(refusals, 600);

    for (int i = 0; i < table_count; i++) {
        const KeyTable *table = ALL_KEY_TABLES[i];
        for (int at = 0; at < table->count * KEYS_PER_COMMAND; at++) {
            KeySlot slot = {table, at / KEYS_PER_COMMAND, at % KEYS_PER_COMMAND};
            int key = keys_get(table, slot.command, slot.choice);
            REQUIRE(!keys_clash(slot, key).table, "%s, slot %d clashes", table->name, at);
            REQUIRE(key != 0 || slot.choice > 0 || table->bindings[slot.command].keys[0] == 0,
                    "%s, slot %d has no key", table->name, at);
        }
    }
}

TEST(prose_names_the_keys_as_they_are)
{
    Text text = {0};
    keys_set((KeySlot){&BOARD_KEYS, BOARD_UNDO, 0}, PRESS_HOME);
    keys_add_prose(&text, "{board.undo} undoes {this} {board.undo");
    ck_assert_str_eq(text.chars, "Home undoes {this} {board.undo");
    text_free(&text);
}

static const char *const BAD_KEYS[][2] = {
    {"\"board.undo\": [\"q\"]", "\"board.undo\" and \"common.quit\" share the key \"q\""},
    {"\"board.undo\": [\"Ctrl-Z\"]", "cannot have the key \"Ctrl-Z\""},
    {"\"board.undo\": [\"b\"], \"board.fly\": [\"f\"]", "there is no command \"board.fly\""},
};

TEST_EACH(stored_keys_that_cannot_work_give_way_to_the_usual_ones, COUNT_OF(BAD_KEYS))
{
    char *text = text_new("{\"format\": 1, \"keys\": {%s}}", BAD_KEYS[row][0]);
    store(text);
    free(text);
    reload(BAD_KEYS[row][1]);
    ck_assert_int_eq(keys_get(&BOARD_KEYS, BOARD_UNDO, 0), 'u');
}

TEST(the_menu_tells_of_damaged_settings)
{
    store("{\"format\": 1, \"arrows\": \"up\"}");
    reload(NULL);
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    ASSERT_SEES(pilot, "damaged");
    pilot_free(pilot);
}
