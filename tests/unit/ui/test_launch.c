#include "store/drafts.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/launch.h"
#include "ui/start.h"
#include "unit/harness.h"

#define LANE                                                                                       \
    "{\"title\": \"Lane\", \"graph\": \"path:3\", \"start\": [0, 0, 1], \"goal\": [1, 0, 0]}"
#define PACK                                                                                       \
    "{\"format\": 1, \"name\": \"week\", \"title\": \"Week one\", \"levels\": [{\"name\": "        \
    "\"lane\", \"puzzle\": " LANE "}]}"
#define LESSON                                                                                     \
    "{\"title\": \"Count\", \"steps\": [{\"text\": \"Drive home.\", \"board\": " LANE              \
    ", \"task\": \"solve\"}]}"

static int offers;
static int picks;

static void count_offer(const char *path)
{
    ck_assert(platform.storage->status(path).exists);
    offers++;
}

static void count_pick(void)
{
    picks++;
}

static char *write_file(const char *name, const char *text)
{
    char *path = alloc_string(home_path(name));
    ck_assert(atomic_file_save(path, text, &(Error){0}));
    return path;
}

TEST(a_page_opens_on_any_kind_of_file_and_never_ends)
{
    static const char *const cases[][2] = {
        {LANE, "REACHABLE"}, {PACK, "Week one"}, {LESSON, "Drive home."}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char *path = write_file("opening", cases[i][0]);
        Pilot *pilot = pilot_new();
        launch_page(&pilot->app, path);
        ASSERT_SEES(pilot, cases[i][1]);
        pilot_click(pilot, "q menu");
        pilot_press(pilot, "q Esc");
        ASSERT_SEES(pilot, "› Back to the activity");
        ASSERT_LACKS(pilot, "quit");
        pilot_press(pilot, "Enter");
        ASSERT_SEES(pilot, cases[i][1]);
        pilot_free(pilot);
        free(path);
    }
}

TEST(a_bad_file_is_explained_by_its_own_name)
{
    char *path = write_file("bad.json", "{\"graph\": ");
    Pilot *pilot = pilot_new();
    launch_page(&pilot->app, path);
    ASSERT_SEES(pilot, "│ bad.json");
    pilot_click(pilot, "Go back");
    ASSERT_SEES(pilot, "Levels");
    pilot_free(pilot);
    free(path);
}

TEST(the_menu_asks_for_a_path_unless_there_is_a_picker)
{
    free(write_file("lane.json", LANE));
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_click(pilot, "Open a file");

    platform.pick_file = count_pick;
    pilot_press(pilot, "Enter");
    platform.pick_file = NULL;
    ck_assert_int_eq(picks, 1);
    ASSERT_LACKS(pilot, "The path of");
    ck_assert(!pilot->app.wants_text);

    pilot_press(pilot, "Enter - Enter");
    ASSERT_SEES(pilot, "Type the name of a file.");
    ck_assert(pilot->app.wants_text);
    pilot_press(pilot, "Backspace");
    pilot_type(pilot, "~/lane.json");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "Lane");
    ck_assert(!pilot->app.wants_text);
    pilot_free(pilot);
}

TEST(only_a_file_that_the_user_asked_for_is_offered)
{
    Puzzle *puzzle = pilot_puzzle(LANE, NONE);
    Pilot *pilot = pilot_new();
    platform.offer_file = count_offer;
    play_open(&pilot->app, puzzle_copy(puzzle));
    pilot_press(pilot, "← ←");
    ASSERT_SEES(pilot, "SOLVED");
    int during_play = offers;
    bool is_saved = drafts_save(puzzle, home_path("lane.json"), &(Error){0});
    platform.offer_file = NULL;

    ck_assert(is_saved);
    ck_assert_int_eq(during_play, 0);
    ck_assert_int_eq(offers, 1);
    pilot_free(pilot);
    puzzle_free(puzzle);
}

TEST(a_pointer_reaches_each_arrow_of_a_footer_and_each_row_of_the_help)
{
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_click(pilot, "↓ choose");
    ASSERT_SEES(pilot, "› Levels");
    pilot_click(pilot, "↑↓ choose");
    ASSERT_SEES(pilot, "› Start playing");

    play_open(&pilot->app, pilot_puzzle("grid:3x3", NONE));
    pilot_click(pilot, "? help");
    pilot_click(pilot, "share");
    ASSERT_SEES(pilot, "Share this puzzle");
    pilot_free(pilot);
}
