#include "format/input.h"
#include "support/pilot.h"
#include "ui/editor/editor.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <string.h>
#include <unistd.h>

static const char TWO_MOVES[] = "1 2 3/4 0 5/7 8 6";

/* A path of four in the shape of a C, whose two pebbles must pass each other. */
static const char STUCK[] = "L J H Enter → Enter Enter ← Enter";

static Pilot *start(const char *line)
{
    ck_assert_int_eq(chdir(home_path("")), 0);
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = line ? pilot_puzzle(line, NONE) : NULL;
    editor_open(&pilot->app, puzzle, NULL, NULL);
    puzzle_free(puzzle);
    pilot_screen(pilot);
    return pilot;
}

static Editor *editor_of(const Pilot *pilot)
{
    return (Editor *)pilot->app.screens[0];
}

static const Puzzle *level_of(const Pilot *pilot)
{
    return edit_puzzle(editor_of(pilot)->edit);
}

static bool is_working(Pilot *pilot)
{
    Editor *editor = editor_of(pilot);
    return worker_is_busy(editor->judge) || worker_is_busy(editor->repairer) ||
           (editor->analysed.phase == PHASE_REACHABLE && hint_search_is_busy(editor->hint_search));
}

static void mouse_at(Pilot *pilot, EventKind kind, int x, int y)
{
    pilot_send(pilot, (Event){kind, 0, x, y});
}

static void mouse_on(Pilot *pilot, EventKind kind, int vertex)
{
    pilot_screen(pilot);
    Rect tile = board_view_tile(editor_of(pilot)->analysed.view, vertex);
    mouse_at(pilot, kind, tile.x + tile.width / 2, tile.y + tile.height / 2);
}

static void drag(Pilot *pilot, int from, int to)
{
    mouse_on(pilot, EVENT_CLICK, from);
    if (from != to) {
        mouse_on(pilot, EVENT_DRAG, to);
    }
    mouse_on(pilot, EVENT_RELEASE, to);
}

static bool file_has(const char *path, const char *part)
{
    Error error;
    char *text = input_read(path, &error);
    bool has = text && strstr(text, part);
    free(text);
    return has;
}

TEST_EACH(each_repair_takes_one_key_and_one_undo, REPAIR_KINDS)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, STUCK);
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_settle(pilot, is_working);
    pilot_press(pilot, (char[]){(char)('1' + row), '\0'});
    ASSERT_LACKS(pilot, "UNREACHABLE");
    ck_assert_int_eq(level_of(pilot)->graph.edge_count, row == REPAIR_EDGE ? 4 : 3);
    pilot_press(pilot, "u");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_free(pilot);
}

TEST(a_finished_turn_shows_while_the_cursor_is_on_it)
{
    Pilot *pilot = start("{\"graph\": \"grid:3x2\", \"start\": [1, 2, 3, 4, 5, null],"
                         "\"goal\": [1, 2, 3, 4, 5, null], \"turns\": ["
                         "{\"name\": \"spin\", \"cycles\": [[0, 1, 4, 3]]},"
                         "{\"name\": \"flip\", \"cycles\": [[0, 2]]}]}");
    const char *const keys[] = {"→", "→", "↓"};
    const char *const places[] = {"xx.xx.", "x.x...", "......"};
    for (int i = 0; i < COUNT_OF(keys); i++) {
        pilot_press(pilot, keys[i]);
        pilot_screen(pilot);
        unsigned char marks[6] = {0};
        editor_show_finished_turn(editor_of(pilot), marks);
        for (int vertex = 0; vertex < COUNT_OF(marks); vertex++) {
            ck_assert_int_eq(marks[vertex], places[i][vertex] == 'x' ? MARK_TOOL : 0);
        }
    }
    pilot_free(pilot);
}

TEST(the_par_is_the_proved_optimum_and_a_play_test_comes_back)
{
    Pilot *pilot = start(TWO_MOVES);
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "Fewest moves: 2");
    pilot_press(pilot, "= p ← ↑");
    ASSERT_SEES(pilot, "SOLVED");
    pilot_press(pilot, "e");
    ck_assert_int_eq(pilot->app.screen_count, 1);
    ASSERT_SEES(pilot, "Par: 2");

    pilot_press(pilot, "p ← ↑");
    ASSERT_SEES(pilot, "Enter done");
    pilot_press(pilot, "Enter");
    ck_assert_int_eq(pilot->app.screen_count, 1);
    pilot_free(pilot);
}

TEST(the_mouse_alone_draws_joins_moves_and_deletes)
{
    Pilot *pilot = start(NULL);
    mouse_at(pilot, EVENT_CLICK, 17, 7);
    mouse_at(pilot, EVENT_DRAG, 25, 7);
    mouse_at(pilot, EVENT_DRAG, 25, 11);
    mouse_at(pilot, EVENT_RELEASE, 25, 11);
    ck_assert_int_eq(level_of(pilot)->graph.edge_count, 2);
    pilot_click(pilot, "u undo");
    ck_assert_int_eq(level_of(pilot)->graph.vertex_count, 0);
    pilot_click(pilot, "m more");
    pilot_click(pilot, "Redo");

    drag(pilot, 0, 2);
    ck_assert(graph_has_edge(&level_of(pilot)->graph, 0, 2));
    Rect first = board_view_tile(editor_of(pilot)->analysed.view, 0);
    mouse_at(pilot, EVENT_OTHER_CLICK, first.x + first.width + 1, first.y + 1);
    ck_assert(!graph_has_edge(&level_of(pilot)->graph, 0, 1));

    double before = level_of(pilot)->shape.points[1].x;
    mouse_on(pilot, EVENT_CLICK, 1);
    mouse_at(pilot, EVENT_DRAG, first.x + 18, first.y + 1);
    mouse_at(pilot, EVENT_RELEASE, first.x + 18, first.y + 1);
    ck_assert(level_of(pilot)->shape.points[1].x == before + 1);

    drag(pilot, 1, 1);
    drag(pilot, 1, 1);
    drag(pilot, 0, 0);
    ck_assert(level_of(pilot)->start[0] != HOLE && level_of(pilot)->goal[1] != HOLE);
    mouse_on(pilot, EVENT_OTHER_CLICK, 0);
    ck_assert_int_eq(level_of(pilot)->goal[1], HOLE);
    mouse_on(pilot, EVENT_OTHER_CLICK, 0);
    ck_assert_int_eq(level_of(pilot)->graph.vertex_count, 2);
    pilot_free(pilot);
}

TEST(a_half_made_level_says_what_it_lacks)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, "L L Enter Enter ← Enter → x");
    ASSERT_SEES(pilot, "The goal still needs pebble 1");
    pilot_press(pilot, "s Enter");
    ASSERT_SEES(pilot, "Saved level.json as a draft");
    pilot_press(pilot, "Tab ← ← Enter");
    ASSERT_SEES(pilot, "✓ REACHABLE");
    pilot_free(pilot);
}

TEST(a_grid_stays_a_tray_with_new_cells_and_walls)
{
    Pilot *pilot = start(TWO_MOVES);
    pilot_press(pilot, "H");
    ck_assert_int_eq(level_of(pilot)->shape.kind, SHAPE_TRAY);
    ck_assert_int_eq(editor_of(pilot)->cursor.vertex, 9);
    pilot_press(pilot, "→ c →");
    ASSERT_SEES(pilot, "put a wall");
    pilot_press(pilot, "Enter c ←");
    ck_assert_int_eq(level_of(pilot)->shape.kind, SHAPE_TRAY);
    ck_assert(!graph_has_edge(&level_of(pilot)->graph, 0, 1));
    ASSERT_SEES(pilot, "remove the wall");
    pilot_press(pilot, "Enter");
    ck_assert(graph_has_edge(&level_of(pilot)->graph, 0, 1));
    pilot_free(pilot);
}

TEST(text_is_edited_by_characters)
{
    Pilot *pilot = start(TWO_MOVES);
    pilot_press(pilot, "t q 石 é ← Backspace x End ! Enter r 0 Enter");
    ck_assert_str_eq(level_of(pilot)->title, "qxé!");
    ck_assert_int_eq(pilot->app.screen_count, 2);
    pilot_press(pilot, "Backspace 石 Enter");
    ck_assert_str_eq(puzzle_label(level_of(pilot), level_of(pilot)->goal[0]), "石");
    pilot_free(pilot);
}

static const char *const WAYS_OUT[] = {"q", "Esc", "? q", "p q", "F q"};

TEST_EACH(every_way_out_asks_about_changes, COUNT_OF(WAYS_OUT))
{
    Pilot *pilot = start(TWO_MOVES);
    pilot_press(pilot, "t x Enter");
    pilot_press(pilot, WAYS_OUT[row]);
    ASSERT_SEES(pilot, "not saved.");
    pilot_press(pilot, "s Enter");
    ck_assert(!app_is_running(&pilot->app));
    ck_assert(file_has("x.json", "\"x\""));
    pilot_free(pilot);
}

TEST(saving_asks_before_replacing_and_survives_failure)
{
    Pilot *pilot = start(TWO_MOVES);
    pilot_press(pilot, "t a Enter s Enter S b Enter t z Enter S a Enter");
    ASSERT_SEES(pilot, "already a file called a.json");
    ck_assert(!file_has("a.json", "\"z\""));
    pilot_press(pilot, "r");
    ck_assert(file_has("a.json", "\"z\""));

    pilot_press(pilot, "t y Enter S a . j s o n / c Enter");
    ASSERT_SEES(pilot, "Your work is still here");
    pilot_press(pilot, "Enter c Enter");
    ck_assert(file_has("c.json", "\"y\""));
    pilot_free(pilot);
}

static const char *const PICTURES[] = {"petersen", "theta0", "wheel:9", "cube", "torus:3x3"};

TEST_EACH(the_arrows_reach_every_vertex, COUNT_OF(PICTURES))
{
    Pilot *pilot = start(PICTURES[row]);
    Editor *editor = editor_of(pilot);
    Random random = {1};
    IntList seen = {0};
    for (int step = 0; step < 20000; step++) {
        if (step % 12 == 0) {
            editor->cursor = (Site){0, level_of(pilot)->shape.points[0]};
        }
        editor_use_cursor(editor, random_below(&random, CURSOR_RIGHT + 1));
        if (editor->cursor.vertex != NONE && list_find(&seen, editor->cursor.vertex) == NONE) {
            list_add(&seen, editor->cursor.vertex);
        }
    }
    ck_assert_int_eq(seen.count, level_of(pilot)->graph.vertex_count);
    list_free(&seen);
    pilot_free(pilot);
}

TEST_EACH(any_input_at_any_size_can_be_undone, 3)
{
    static const char keys[] = "hjklHJKLHJKL\n\n\nxxcv\tuyfnCa=!123N";
    Pilot *pilot = start(row == 0 ? NULL : row == 1 ? TWO_MOVES : "petersen");
    int count = level_of(pilot)->graph.vertex_count;
    Random random = {(uint64_t)row};
    for (int step = 0; step < 500 && pilot->app.screen_count == 1; step++) {
        pilot->width = step % 50 < 45 ? 80 : 1 + random_below(&random, 60);
        pilot->height = step % 50 < 45 ? 24 : 1 + random_below(&random, 14);
        pilot_screen(pilot);
        Event key = {.key = keys[random_below(&random, (int)strlen(keys))]};
        Event mouse = {EVENT_CLICK + random_below(&random, 4), 0, random_below(&random, 50),
                       random_below(&random, max_int(1, pilot->height - 1))};
        pilot_send(pilot, random_below(&random, 2) ? key : mouse);
    }

    if (pilot->app.screen_count > 1) {
        pilot_press(pilot, "Esc");
    }
    for (int step = 0; step < 500 && edit_can_undo(editor_of(pilot)->edit); step++) {
        pilot_press(pilot, "u");
    }
    ck_assert_int_eq(level_of(pilot)->graph.vertex_count, count);
    ck_assert(!edit_has_changes(editor_of(pilot)->edit));
    pilot_free(pilot);
}

/* A path of two, with a pebble that must go from left to right. */
static const char ONE_STEP[] = "L Enter Enter ← Enter";

static void press_and_settle(Pilot *pilot, const char *keys)
{
    pilot_press(pilot, keys);
    pilot_settle(pilot, is_working);
}

TEST(a_one_way_edge_is_made_turned_and_opened_and_the_verdict_follows)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, ONE_STEP);
    pilot_press(pilot, "→ > ← Enter");
    ASSERT_SEES(pilot, "◀");
    ASSERT_LACKS(pilot, "✓ REACHABLE");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "UNREACHABLE");
    ASSERT_LACKS(pilot, "Nothing to repair");

    press_and_settle(pilot, "> → >");
    ASSERT_SEES(pilot, "▶");
    ASSERT_SEES(pilot, "✓ REACHABLE");
    ASSERT_SEES(pilot, "Fewest moves: 1");
    ASSERT_LACKS(pilot, "shuffle can be won");
    pilot_press(pilot, "← > → Enter");
    ck_assert(rules_are_plain(&level_of(pilot)->rules));
    pilot_free(pilot);
}

TEST(the_par_goes_the_long_way_round_a_one_way_edge)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, ONE_STEP);
    press_and_settle(pilot, "J L K");
    ASSERT_SEES(pilot, "Fewest moves: 1");
    press_and_settle(pilot, "> ← Enter");
    pilot_press(pilot, "=");
    ck_assert_int_eq(level_of(pilot)->par, 3);
    pilot_free(pilot);
}

TEST(a_repair_is_offered_only_if_it_works_through_the_gates)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, STUCK);
    press_and_settle(pilot, "% → Enter Enter % ↑ Enter Enter % ← Enter Enter");
    ck_assert_int_eq(level_of(pilot)->rules.gates.count, 3);
    press_and_settle(pilot, "> → Enter ↓ > ↑ Enter");
    press_and_settle(pilot, "↓ > ← Enter");
    ASSERT_SEES(pilot, "No edge found");
    press_and_settle(pilot, "1");
    ASSERT_LACKS(pilot, "UNREACHABLE");
    pilot_free(pilot);
}

TEST(a_click_on_an_edge_sets_its_way_and_its_crossings)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, ONE_STEP);
    pilot_screen(pilot);
    Rect tile = board_view_tile(editor_of(pilot)->analysed.view, 0);
    mouse_at(pilot, EVENT_CLICK, tile.x + tile.width + 1, tile.y + 1);
    pilot_click(pilot, "One way, to the right");
    mouse_at(pilot, EVENT_CLICK, tile.x + tile.width + 1, tile.y + 1);
    pilot_click(pilot, "Set its crossings");
    pilot_press(pilot, "x Enter");
    ASSERT_SEES(pilot, "Type a whole number");
    pilot_press(pilot, "Backspace 7 Enter");
    ASSERT_SEES(pilot, "7▶");
    ck_assert_int_eq(gate_crossings(gates_find(&level_of(pilot)->rules.gates, 0, 1), 0), 7);

    pilot_press(pilot, "% → Enter 0 Enter");
    ck_assert_int_eq(gate_crossings(gates_find(&level_of(pilot)->rules.gates, 0, 1), 0), UNLIMITED);
    pilot_free(pilot);
}

TEST(a_level_that_only_its_tools_can_win_may_say_that_it_is_unreachable)
{
    Pilot *pilot = start("loyd");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "With its tools, it can be won.");
    ASSERT_LACKS(pilot, "But the level");
    pilot_free(pilot);
}

TEST(a_tool_is_granted_and_tied_to_places_and_pairs)
{
    Pilot *pilot = start(NULL);
    pilot_press(pilot, STUCK);
    press_and_settle(pilot, "i c Enter");
    ASSERT_SEES(pilot, "With its tools, it can be won.");
    ASSERT_SEES(pilot, "Fewest moves: 3");

    pilot_press(pilot, "i");
    pilot_click(pilot, "Mark where a link works");
    drag(pilot, 0, 0);
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "With its tools, it still cannot be won.");
    pilot_press(pilot, "Enter");
    drag(pilot, 0, 3);
    press_and_settle(pilot, "Esc b");
    const Tool *link = &level_of(pilot)->rules.tools[STEP_LINK];
    ck_assert(link->at.count == 0 && link->between.count == 1);
    ck_assert(level_of(pilot)->graph.edge_count == 3 && level_of(pilot)->hides_verdict);
    ASSERT_SEES(pilot, "Fewest moves: 4");

    pilot_press(pilot, "i");
    pilot_click(pilot, "Let a link work anywhere");
    ck_assert_int_eq(level_of(pilot)->rules.tools[STEP_LINK].between.count, 0);
    pilot_free(pilot);
}

TEST(gates_are_drawn_while_vertices_lie_outside_the_window)
{
    Pilot *pilot = start("theta0");
    Editor *editor = editor_of(pilot);
    editor_toggle_one_way(editor, (Edge){0, 1});
    editor_refresh(editor);
    ck_assert_int_eq(level_of(pilot)->rules.gates.count, 1);

    for (pilot->height = 1; pilot->height < 12; pilot->height++) {
        pilot_press(pilot, "↓ ↓ → → ↑ ↑ ↑ ← ← ←");
    }
    ASSERT_SEES(pilot, "Editor");
    pilot_free(pilot);
}

TEST(a_turn_is_drawn_named_given_a_hole_and_deleted)
{
    Pilot *pilot = start("2 1 3/4 5 6/7 8 0");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_press(pilot, "T n Enter → Enter → Enter x ← ← Enter Esc");
    pilot_type(pilot, "flip");
    pilot_press(pilot, "Enter");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "Fewest moves: 1");
    ASSERT_SEES(pilot, "Difficulty");

    pilot_press(pilot, "T ↓ Enter e");
    drag(pilot, 8, 8);
    const Turn *turn = &level_of(pilot)->rules.turns.items[0];
    ck_assert(strcmp(turn->name, "flip") == 0 && turn->points.count == 2 && turn->hole == 8);

    pilot_press(pilot, "T ↓ Enter x R s");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "UNREACHABLE");
    ASSERT_LACKS(pilot, "Repairs");
    pilot_press(pilot, "u u");
    ASSERT_SEES(pilot, "1 turn and slides");
    pilot_free(pilot);
}

static bool is_measuring(Pilot *pilot)
{
    return worker_is_busy(editor_of(pilot)->measurer);
}

TEST(the_quality_is_measured_and_a_spare_edge_is_shown)
{
    Pilot *pilot = start("1 2 3/0 4 5");
    Editor *editor = editor_of(pilot);
    pilot_settle(pilot, is_working);
    pilot_press(pilot, "M");
    pilot_settle(pilot, is_measuring);
    ASSERT_SEES(pilot, "There is only one shortest solution.");
    ASSERT_SEES(pilot, "Show the edge 0–1");

    pilot_press(pilot, "↓ Enter");
    ASSERT_SEES(pilot, "makes no difference");
    ck_assert(list_equals(&editor->changed, &(IntList){(int[]){0, 1}, 2, 2}));
    pilot_free(pilot);

    pilot = start("2 1/3 0");
    pilot_press(pilot, "M");
    ASSERT_SEES(pilot, "known to be winnable");
    pilot_free(pilot);
}

TEST(a_partial_goal_and_a_metric_change_the_par)
{
    Pilot *pilot = start("3 1 2/0 0 0");
    pilot_press(pilot, "*");
    ASSERT_SEES(pilot, "only pebble 3 matters");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "Fewest moves: 4");
    pilot_press(pilot, "R 2");
    pilot_settle(pilot, is_working);
    ASSERT_SEES(pilot, "Fewest moves: 3");
    pilot_free(pilot);
}
