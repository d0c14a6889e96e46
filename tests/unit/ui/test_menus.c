#include "design/generate/generate.h"
#include "format/code.h"
#include "graph/family/family.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/menu/screens.h"
#include "ui/start.h"
#include "ui/widgets/family_form.h"
#include "unit/harness.h"

#include <string.h>

#define LEVEL(title, more)                                                                         \
    "{\"title\": \"" title "\", \"graph\": \"grid:3x2\", \"goal\": [1,2,3,4,5,0], " more "}"

static void write_file(const char *relative, const char *text)
{
    Error error;
    ck_assert(atomic_file_save(home_path(relative), text, &error));
}

/* A campaign of its own. Two lefts win Alpha. */
static Pilot *start(void (*open)(App *app))
{
    write_file("data/puzzles/01-one/title.txt", "Chapter one\n");
    write_file("data/puzzles/01-one/01-a.json",
               LEVEL("Alpha", "\"start\": [1,2,3,0,4,5], \"par\": 2"));
    write_file("data/puzzles/01-one/02-b.json",
               LEVEL("Beta", "\"start\": [1,2,0,4,5,3], \"par\": 1, \"hide_verdict\": true"));
    write_file("data/puzzles/02-two/01-c.json",
               LEVEL("Gamma", "\"start\": [2,1,3,4,5,0], \"tools\": {\"swap\": 1}"));
    setenv("PEBBLES_DATA", home_path("data"), 1);

    Pilot *pilot = pilot_new();
    open(&pilot->app);
    return pilot;
}

TEST(the_first_row_follows_the_player)
{
    Pilot *pilot = start(menu_open);
    ASSERT_SEES(pilot, "› Start playing");
    pilot_press(pilot, "Enter ← Esc");
    ASSERT_SEES(pilot, "› Continue");
    ASSERT_SEES(pilot, "1 move so far");

    pilot_press(pilot, "Enter ← Esc");
    ASSERT_SEES(pilot, "› Next level");
    ASSERT_SEES(pilot, "Beta");
    ASSERT_SEES(pilot, "1 of 3 solved · ★ 3");
    pilot_free(pilot);
}

TEST(a_code_opens_its_puzzle_and_a_bad_one_is_refused)
{
    Puzzle *puzzle = pilot_puzzle("1 2 3/4 5 6/7 0 8", NONE);
    char *code = code_write(puzzle);
    Pilot *pilot = start(menu_open);
    pilot_click(pilot, "Enter a code");
    pilot_press(pilot, "Enter x Enter");
    ASSERT_SEES(pilot, "Type or paste");
    pilot_press(pilot, "Backspace");
    pilot_type(pilot, code);
    pilot_press(pilot, "Enter ←");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_free(pilot);
    free(code);
    puzzle_free(puzzle);
}

TEST(the_browser_steps_over_headings_by_key_wheel_and_click)
{
    Pilot *pilot = start(browser_open);
    ASSERT_SEES(pilot, "Chapter one");
    ASSERT_SEES(pilot, "par 2");
    pilot_send(pilot, (Event){.kind = EVENT_WHEEL, .key = PRESS_UP});
    ASSERT_SEES(pilot, "› Alpha");
    pilot_press(pilot, "↑");
    ASSERT_SEES(pilot, "› Gamma");
    ASSERT_SEES(pilot, "1 swap");
    pilot_click(pilot, "Chapter one");
    pilot_press(pilot, "↑");
    ASSERT_SEES(pilot, "› Beta");
    ASSERT_LACKS(pilot, "par 1");
    pilot_press(pilot, "→");
    ASSERT_SEES(pilot, "› Gamma");
    pilot_click(pilot, "Alpha");
    pilot_click(pilot, "› Alpha");
    ASSERT_SEES(pilot, "REACHABLE");
    pilot_free(pilot);
}

TEST(a_win_earns_stars_and_can_be_replayed)
{
    Pilot *pilot = start(browser_open);
    pilot_press(pilot, "r");
    ASSERT_SEES(pilot, "no game to replay");
    pilot_press(pilot, "Enter ← → ← ← Esc");
    ASSERT_SEES(pilot, "★··");
    ASSERT_SEES(pilot, "best 4");

    pilot_press(pilot, "r Space");
    pilot_wait(pilot, 3);
    ASSERT_SEES(pilot, "move 0 of 4");
    pilot_press(pilot, "→ → ←");
    ASSERT_SEES(pilot, "move 1 of 4");
    pilot_press(pilot, "↓ Space");
    pilot_wait(pilot, 1);
    ASSERT_SEES(pilot, "move 2 of 4");
    pilot_wait(pilot, 3);
    ASSERT_SEES(pilot, "SOLVED");

    /* To finish it by hand sets no record. */
    pilot_press(pilot, "← Enter ← Esc");
    ASSERT_SEES(pilot, "best 4");
    pilot_free(pilot);
}

TEST(an_edited_copy_joins_the_users_levels_beside_a_bad_file)
{
    write_file(".local/share/pebbles/levels/broken.json", "{\"graph\": \"grid:2x2\"}");
    Pilot *pilot = start(browser_open);
    pilot_press(pilot, "e s Enter Esc ↑");
    ASSERT_SEES(pilot, "Your levels");
    ASSERT_SEES(pilot, "› Alpha");
    ASSERT_LACKS(pilot, "edit a copy");
    pilot_press(pilot, "↑ Enter");
    ASSERT_SEES(pilot, "› broken");
    ASSERT_SEES(pilot, "cannot be played");
    ASSERT_SEES(pilot, "missing");
    pilot_free(pilot);
}

static void open_playback(App *app)
{
    Puzzle *puzzle = pilot_puzzle("1 2 3/4 5 6/7 0 8", NONE);
    GameStep move = {STEP_SLIDE, 8, 7, false};
    playback_open(app, puzzle, &(Record){.history = &move, .history_count = 1});
    puzzle_free(puzzle);
}

TEST_EACH(every_menu_is_drawn_at_any_size, 5)
{
    void (*const screens[])(App *) = {menu_open, browser_open, settings_form_open, key_form_open,
                                      open_playback};
    Pilot *pilot = start(screens[row]);
    for (pilot->height = 0; pilot->height < 30; pilot->height += 1 + pilot->height / 3) {
        for (pilot->width = 0; pilot->width < 100; pilot->width += 1 + pilot->width / 3) {
            REQUIRE(pilot_sees(pilot, "quit") || pilot->width < 40 || pilot->height < 2,
                    "no footer at %d×%d", pilot->width, pilot->height);
        }
    }
    pilot_free(pilot);
}

static void check_unsolved(App *app, Puzzle *puzzle, void *context)
{
    (void)app;
    ++*(int *)context;
    ck_assert_mem_ne(puzzle->start, puzzle->goal, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    puzzle_free(puzzle);
}

TEST(free_play_never_deals_a_solved_board)
{
    int dealt = 0;
    Pilot *pilot = pilot_new();
    family_form_open(&pilot->app,
                     (FamilyRequest){"Free play", "play", check_unsolved, &dealt, true});
    pilot_press(pilot, "↓ 2 ↓ 1");
    for (int i = 0; i < 30; i++) {
        pilot_press(pilot, "Enter");
    }
    ck_assert_int_eq(dealt, 30);
    pilot_free(pilot);
}

static void check_holes(App *app, Puzzle *puzzle, void *context)
{
    (void)app;
    int holes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        holes += puzzle->start[vertex] == HOLE;
    }
    ck_assert_int_eq(holes, generate_enough_holes(&puzzle->graph));
    *(int *)context = holes;
    puzzle_free(puzzle);
}

TEST(a_random_tree_starts_with_enough_holes)
{
    int holes = 0;
    Pilot *pilot = pilot_new();
    family_form_open(&pilot->app, (FamilyRequest){"Free play", "play", check_holes, &holes, false});
    for (int i = 0; i < family_count() && !pilot_sees(pilot, "random-tree"); i++) {
        pilot_press(pilot, "←");
    }
    pilot_press(pilot, "Enter");
    ck_assert_int_gt(holes, 1);
    pilot_free(pilot);
}
