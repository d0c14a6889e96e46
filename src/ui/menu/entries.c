/* What the main menu offers. A new entry is a row of ENTRIES. */
#include "design/generate/daily.h"
#include "format/code.h"
#include "format/data.h"
#include "format/read/load.h"
#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/classroom/classroom.h"
#include "ui/daily/calendar.h"
#include "ui/daily/result.h"
#include "ui/lab/lab.h"
#include "ui/launch.h"
#include "ui/lesson/lesson.h"
#include "ui/menu/menu.h"
#include "ui/menu/screens.h"
#include "ui/play/level.h"
#include "ui/race/race.h"
#include "ui/start.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/family_form.h"

static void show_saved_game(Menu *menu)
{
    card_show_saved(&menu->card, &menu->saves.items[0]);
}

static void open_saved_game(Menu *menu)
{
    if (!play_continue(menu->screen.app, menu->saves.items[0].name)) {
        menu->notice = alloc_string("That game is open in another window, or has gone.");
        menu->push_count = NONE;
    }
}

static void show_next_level(Menu *menu)
{
    const CatalogueItem *item = catalogue_item(&menu->catalogue, menu->next_level);
    card_show(&menu->card, puzzle_copy(item->puzzle));
    card_add_record(&menu->card, &item->record);
}

static void open_next_level(Menu *menu)
{
    Error error;
    if (!level_open(menu->screen.app, NULL, menu->next_level, &error)) {
        menu->notice = alloc_string(error.message);
    }
}

static void show_daily(Menu *menu)
{
    card_show(&menu->card, daily_puzzle(daily_today()));
    Record record = record_find(menu->card.preview.puzzle);
    card_add_record(&menu->card, &record);
    record_free(&record);

    Dailies dailies = dailies_read();
    Streak streak = dailies_streak(&dailies, daily_today());
    if (streak.best > 0) {
        text_add(&menu->card.caption, "\n");
        daily_add_streak(&menu->card.caption, streak);
    }
    dailies_free(&dailies);
}

static void play_freely(App *app, Puzzle *puzzle, void *context)
{
    (void)context;
    play_open(app, puzzle);
}

static void open_free_play(App *app)
{
    family_form_open(app, (FamilyRequest){"Free play", "play", play_freely, NULL, true});
}

static bool play_code(void *context, const char *line, Error *error)
{
    Puzzle *puzzle = code_read(line, error);
    if (puzzle) {
        play_open_or_resume(context, puzzle);
    }
    return puzzle != NULL;
}

static void open_code(App *app)
{
    dialog_ask(app, (TextRequest){"Enter a code", "Type or paste it. A code starts with pb-", NULL,
                                  play_code, app});
}

static bool open_typed_path(void *context, const char *line, Error *error)
{
    if (line[0] == '\0' || strcmp(line, "-") == 0) {
        return error_set(error, "Type the name of a file.");
    }
    char *path = data_expand_home(line);
    bool is_open = launch_open(context, path, error);
    free(path);
    return is_open;
}

static void open_file(App *app)
{
    if (!stored_pick_file()) {
        dialog_ask(app, (TextRequest){"Open a file", "The path of a puzzle, a pack or a lesson:",
                                      NULL, open_typed_path, app});
    }
}

static void reopen(App *app)
{
    launch_open_or_explain(app, app->opening);
}

static void open_lab(Menu *menu)
{
    Error error;
    Puzzle *puzzle = load_line(LAB_USUAL_BOARD, &(LoadOptions){.holes = NONE}, &error);
    if (puzzle) {
        lab_open_sorted(menu->screen.app, puzzle);
    } else {
        menu->notice = alloc_string(error.message);
    }
}

static void open_editor(App *app)
{
    editor_open(app, NULL, NULL, NULL);
}

static const MenuEntry OPENING = {"Back to the activity", "open", reopen,
                                  "Go back to the puzzle, pack or lesson that this page opens on.",
                                  .picture = "grid:3x3"};
static const MenuEntry CONTINUE = {"Continue", "continue", .act = open_saved_game,
                                   .show = show_saved_game};
static const MenuEntry GAMES = {"Unfinished games", "open", games_open,
                                "Go on with any game that you have left, or delete it.",
                                .picture = "grid:4x3"};
static const MenuEntry FIRST_LEVEL = {"Start playing", "play", .act = open_next_level,
                                      .show = show_next_level};
static const MenuEntry NEXT_LEVEL = {"Next level", "play", .act = open_next_level,
                                     .show = show_next_level};
static const MenuEntry ANY_LEVEL = {"Beat your best", "open", browser_open,
                                    "No level is left to solve. Can you win each one at par?",
                                    .picture = "grid:4x4"};

static const MenuEntry NO_LEVELS = {"No levels found", "open", browser_open,
                                    "Install the levels, or let PEBBLES_DATA name their folder.",
                                    .picture = "grid:4x4"};

static const MenuEntry ENTRIES[] = {
    {"Levels", "open", browser_open,
     "Each level has one idea of its own. Play them in any order, and win stars.",
     .picture = "grid:3x3"},
    {"Lessons", "open", lesson_list_open,
     "Permutations, parity, cosets and more, by doing and predicting on live boards.",
     .picture = "grid:3x2"},
    {"Daily puzzle", "open", calendar_open, .show = show_daily},
    {"Free play", "open", open_free_play, "Choose a shape, a size and the number of holes.",
     .picture = "petersen"},
    {"Race", "open", race_open_form,
     "Solve shuffles against the clock, with averages, bests and replays.", .picture = "grid:4x4"},
    {"Quiz", "open", quiz_open_form, "Reachable or not? Ten boards of a shape that you choose.",
     .picture = "cycle:6"},
    {"Enter a code", "open", open_code, "Play the very puzzle that a friend has played.",
     .picture = "cycle:8"},
    {"Open a file", "open", open_file, "Open a puzzle, a pack or a lesson that you were given.",
     .picture = "grid:4x2"},
    {"Group lab", "open", .act = open_lab,
     .caption = "Watch permutations and cosets as you slide, and build a group from loops.",
     .picture = LAB_USUAL_BOARD},
    {"Editor", "open", open_editor, "Draw a level of your own. It is checked and rated as you go.",
     .picture = "theta0"},
    {"Settings", "open", settings_form_open, "Colours, arrows, animation and keys.",
     .picture = "wheel:7"},
};

/* The rows before ENTRIES. */
static int count_leading(const Menu *menu)
{
    return (menu->screen.app->opening ? 1 : 0) + (menu->saves.count > 0 ? 2 : 1);
}

int menu_entry_count(const Menu *menu)
{
    return count_leading(menu) + COUNT_OF(ENTRIES);
}

const MenuEntry *menu_entry(Menu *menu, int row)
{
    if (row >= count_leading(menu)) {
        return &ENTRIES[row - count_leading(menu)];
    }
    if (menu->screen.app->opening && row == 0) {
        return &OPENING;
    }
    if (menu->saves.count > 0) {
        return row == count_leading(menu) - 1 ? &GAMES : &CONTINUE;
    }
    if (menu->next_level == NONE) {
        return menu->catalogue.levels.count > 0 ? &ANY_LEVEL : &NO_LEVELS;
    }
    return catalogue_total(&menu->catalogue).solved == 0 ? &FIRST_LEVEL : &NEXT_LEVEL;
}
