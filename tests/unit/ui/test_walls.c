/* Walls, chessboards and metrics, from the file to the screen. */
#include "design/edit/edit.h"
#include "format/code.h"
#include "format/read/load.h"
#include "format/write/json.h"
#include "game/walls.h"
#include "support/pilot.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <string.h>

/* In these files a single quote stands for a double one. */
#define GRID(graph, more)                                                                          \
    "{'graph':{'family':'grid:3x2'," graph "},'start':[1,2,0,3,4,5],'goal':[1,2,3,4,5,0]" more "}"
#define ROW(more) "{'graph':'grid:4x1','start':[1,2,0,0],'goal':[0,0,1,2]," more "}"
#define KNIGHTS(graph)                                                                             \
    "{'graph':" graph ",'start':['W',0,'W',0,0,0,'B',0,'B'],'goal':['B',0,'B',0,0,0,'W',0,'W']}"

static Puzzle *try_load(const char *source, Error *error)
{
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = load_line(text, &(LoadOptions){.holes = NONE}, error);
    free(text);
    return puzzle;
}

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle = try_load(source, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

static Play *play_of(const Pilot *pilot)
{
    return (Play *)pilot->app.screens[0];
}

static Game *game_of(const Pilot *pilot)
{
    return play_of(pilot)->widget.game;
}

static bool is_searching(Pilot *pilot)
{
    Play *play = play_of(pilot);
    return hint_search_is_busy(play->hints.hint_search) ||
           verdict_tracker_is_busy(play->widget.tracker);
}

static Pilot *start(const char *source)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, load(source));
    pilot_settle(pilot, is_searching);
    return pilot;
}

static void click(Pilot *pilot, int vertex)
{
    pilot_screen(pilot);
    Rect tile = board_view_tile(play_of(pilot)->widget.view, vertex);
    pilot_send(pilot, (Event){EVENT_CLICK, 0, tile.x + tile.width / 2, tile.y + tile.height / 2});
}

static const char *const BAD_FILES[][2] = {
    {GRID("'walls':[[0,1],[0,4]]", ""),
     "\"walls\", item 2: in this family, \"0\" and \"4\" are not neighbours"},
    {GRID("'walls':[[1,1]]", ""), "\"walls\", item 1: in this family, \"1\" and \"1\" are not"},
    {GRID("'walls':[[0,9]]", ""), "\"walls\", item 1: there is no vertex \"9\""},
    {GRID("'walls':[0,1]", ""), "\"walls\", item 1: "},
    {GRID("'walls':[[0,1]],'edges':[{'from':1,'to':0,'uses':1}]", ""),
     "\"edges\": in this family, \"0\" and \"1\" have a wall between them"},
    {"{'format':2,'graph':{'vertices':2,'edges':[[0,1]],'walls':[[0,1]]},'start':[1,0]}",
     "only a tray or a family has \"walls\""},
};

TEST_EACH(a_bad_wall_is_refused_with_its_place, COUNT_OF(BAD_FILES))
{
    Error error;
    ck_assert_ptr_null(try_load(BAD_FILES[row][0], &error));
    ck_assert_msg(strstr(error.message, BAD_FILES[row][1]), "%s", error.message);
}

#define CELLS(shape, second)                                                                       \
    "{'graph':{'shape':'" shape "','vertices':[{'id':'a','x':0,'y':0},{'id':'b'," second "}],"     \
    "'walls':[['b','a']]},'start':[1,0],'goal':[0,1]}"

static const char *const WALLED[] = {
    GRID("'walls':[[1,0],[0,1],[2,5]],'edges':[{'from':3,'to':4,'uses':2}]", ""),
    KNIGHTS("{'family':'knight:3x3','walls':[[0,5]],'edges':[{'from':0,'to':7,'one_way':true}]}"),
    KNIGHTS("{'family':'torus:3x3','walls':[[0,2]]}"),
    KNIGHTS("{'family':'cycle:9','walls':[[8,0]]}"),
    CELLS("tray", "'x':1,'y':0"),
    CELLS("chessboard", "'x':1,'y':2"),
};

TEST_EACH(walls_come_back_from_a_file_of_format_2_and_from_a_code, COUNT_OF(WALLED))
{
    Puzzle *puzzle = load(WALLED[row]);
    Text json = {0};
    write_json_line(puzzle, &json);
    ck_assert_msg(strstr(json.chars, "\"format\": 2") && strstr(json.chars, "\"walls\""), "%s",
                  json.chars);

    char *code = code_write(puzzle);
    const char *sources[] = {json.chars, code};
    for (int i = 0; i < COUNT_OF(sources); i++) {
        Puzzle *again = load(sources[i]);
        ck_assert(puzzle_equals(puzzle, again));
        puzzle_free(again);
    }
    free(code);
    text_free(&json);
    puzzle_free(puzzle);
}

TEST(the_editor_puts_a_wall_and_takes_it_away)
{
    static const char *const BOARDS[] = {KNIGHTS("'grid:3x3'"), KNIGHTS("'knight:3x3'")};
    static const int NEIGHBOURS[] = {1, 5};
    for (int i = 0; i < COUNT_OF(BOARDS); i++) {
        Puzzle *puzzle = load(BOARDS[i]);
        Edit *edit = edit_new(puzzle);
        ck_assert(edit_cut(edit, 0, NEIGHBOURS[i]));
        ck_assert(edit_puzzle(edit)->family && puzzle_has_walls(edit_puzzle(edit)));
        ck_assert(edit_join(edit, 0, NEIGHBOURS[i]) && puzzle_equals(edit_puzzle(edit), puzzle));

        ck_assert(edit_cut(edit, 0, NEIGHBOURS[i]) && edit_delete_vertex(edit, 7));
        ck_assert(edit_puzzle(edit)->shape.kind == puzzle->shape.kind);
        ck_assert(!edit_puzzle(edit)->family && puzzle_has_walls(edit_puzzle(edit)));
        edit_free(edit);
        puzzle_free(puzzle);
    }
}

TEST(knights_are_joined_where_their_distances_multiply_to_two)
{
    for (int size = 0; size < 36; size++) {
        int width = size % 6 + 1;
        char *source =
            text_new("{'graph':'knight:%dx%d','start':{},'goal':{}}", width, size / 6 + 1);
        Puzzle *puzzle = load(source);
        for (int a = 0; a < puzzle->graph.vertex_count; a++) {
            for (int b = 0; b < a; b++) {
                int product = abs((a % width - b % width) * (a / width - b / width));
                ck_assert(graph_has_edge(&puzzle->graph, a, b) == (product == 2));
            }
        }
        ck_assert(!puzzle_has_walls(puzzle));
        puzzle_free(puzzle);
        free(source);
    }
}

/* The board alone, in ASCII. */
static Canvas sketch(const Puzzle *puzzle, BoardView *view, Rect area, const Theme *theme)
{
    Canvas canvas = canvas_new(area.width, area.height, theme, true);
    board_view_place(view, area);
    board_draw(&canvas, view, &(Scene){.board = puzzle->start});
    return canvas;
}

static bool has_wall_between(const Canvas *canvas, Rect first, Rect second)
{
    int x = first.x + first.width / 2;
    int y = first.y + (first.height - 1) / 2;
    bool is_seen = false;
    while (!rect_contains(second, x, y)) {
        is_seen |= canvas_cell(canvas, x, y)->text[0] == '#';
        x += second.x > first.x;
        y += second.y > first.y;
    }
    return is_seen;
}

TEST(a_wall_shows_exactly_where_an_edge_is_missing_at_every_size)
{
    Puzzle *puzzle = load(GRID("'walls':[[0,1],[2,5],[1,4]]", ""));
    Puzzle *whole = load(GRID("'walls':[]", ""));
    EdgeList edges = graph_edges(&whole->graph);
    Theme theme = theme_plain();
    for (int size = 0; size < 2 * 16 * 18; size++) {
        BoardView *view = board_view_new(puzzle, size % 2 ? VIEW_MINIATURE : VIEW_BOARD);
        Rect area = {0, 0, 15 + 3 * (size / 2 % 16), 5 + size / 32};
        Canvas canvas = sketch(puzzle, view, area, &theme);
        for (int i = 0; i < edges.count; i++) {
            Edge edge = edges.items[i];
            ck_assert_msg(has_wall_between(&canvas, board_view_tile(view, edge.from),
                                           board_view_tile(view, edge.to)) !=
                              graph_has_edge(&puzzle->graph, edge.from, edge.to),
                          "%d-%d in %dx%d", edge.from, edge.to, area.width, area.height);
        }
        canvas_free(&canvas);
        board_view_free(view);
    }
    edges_free(&edges);
    puzzle_free(whole);
    puzzle_free(puzzle);
}

TEST(neither_an_arrow_nor_a_row_passes_a_wall)
{
    Pilot *pilot = start(GRID("'walls':[[0,1],[2,5]]", ""));
    pilot_press(pilot, "↑");
    ASSERT_SEES(pilot, "Pebble 5 cannot go there: a wall is in the way.");
    click(pilot, 0);
    ck_assert_int_eq(game_of(pilot)->done, 0);
    click(pilot, 1);
    ck_assert_int_eq(game_of(pilot)->done, 1);
    pilot_free(pilot);
}

TEST(a_link_takes_a_wall_away_and_leaves_a_tray)
{
    Game *game = game_new(load(GRID("'walls':[[1,2]]", ",'tools':{'link':1}")));
    ck_assert(game_act(game, (GameStep){STEP_LINK, 1, 2, false}));
    ck_assert(game->now->shape.kind == SHAPE_TRAY && !puzzle_has_walls(game->now));
    game_undo(game);
    ck_assert(game->now->shape.kind == SHAPE_TRAY && puzzle_has_walls(game->now));
    game_free(game);
}

TEST(guarini_takes_sixteen_jumps_by_mouse)
{
    static const int RING[] = {0, 5, 6, 1, 8, 3, 2, 7};
    Pilot *pilot = start(KNIGHTS("'knight:3x3'"));
    ASSERT_LACKS(pilot, "●");
    for (int jump = 0; jump < 16; jump++) {
        int place = 2 * jump + jump / 4;
        click(pilot, RING[place % 8]);
        click(pilot, RING[(place + 1) % 8]);
    }
    pilot_wait(pilot, 5);
    ASSERT_SEES(pilot, "16 moves in");
    pilot_free(pilot);
}

TEST(keys_choose_a_knight_and_its_square)
{
    Pilot *pilot = start(KNIGHTS("'knight:3x3'"));
    pilot_press(pilot, "→ →");
    ASSERT_SEES(pilot, "●");
    ASSERT_SEES(pilot, "[+]");
    pilot_press(pilot, "Enter u Enter Tab Enter");
    const Game *game = game_of(pilot);
    ck_assert_int_eq(game->done, 1);
    ck_assert_int_eq(game->history[0].from, 2);
    pilot_free(pilot);
}

TEST(a_click_on_a_square_out_of_reach_says_why)
{
    Pilot *pilot = start(KNIGHTS("{'family':'knight:3x3','walls':[[0,5]]}"));
    ASSERT_SEES(pilot, "×");
    click(pilot, 0);
    click(pilot, 5);
    ASSERT_SEES(pilot, "a wall is in the way");
    click(pilot, 1);
    ASSERT_SEES(pilot, "jumps like a knight");
    ck_assert_int_eq(game_of(pilot)->done, 0);
    pilot_free(pilot);
}

static void slide(Pilot *pilot, int from, int to)
{
    ck_assert(board_widget_act(&play_of(pilot)->widget, (GameStep){STEP_SLIDE, from, to, false}));
}

TEST(runs_are_counted_through_undo_and_earn_stars)
{
    Pilot *pilot = start(ROW("'metric':'runs','par':2"));
    slide(pilot, 1, 2);
    slide(pilot, 2, 3);
    ASSERT_SEES(pilot, "runs 1 ");
    slide(pilot, 0, 1);
    ASSERT_SEES(pilot, "runs 2 ");
    pilot_press(pilot, "u u");
    ASSERT_SEES(pilot, "runs 1 ");
    pilot_press(pilot, "y y →");
    pilot_wait(pilot, 5);
    ASSERT_SEES(pilot, "2 runs in");
    ASSERT_SEES(pilot, "★ ★ ★");
    ASSERT_SEES(pilot, "best 2 ");
    pilot_free(pilot);
}

TEST(a_click_that_shifts_a_row_is_one_line)
{
    Pilot *pilot = start(ROW("'metric':'lines'"));
    click(pilot, 0);
    ck_assert_int_eq(game_of(pilot)->done, 2);
    ASSERT_SEES(pilot, "lines 1 ");
    pilot_free(pilot);
}

TEST(the_losing_slide_is_named_by_its_run)
{
    Pilot *pilot =
        start("{'graph':{'family':'grid:4x1','edges':[{'from':2,'to':3,'one_way':true}]},"
              "'start':[0,7,0,0],'goal':[7,0,0,0],'metric':'runs'}");
    slide(pilot, 1, 2);
    slide(pilot, 2, 3);
    pilot_settle(pilot, is_searching);
    ASSERT_SEES(pilot, "lost by a slide in run 1 (pebble 7)");
    pilot_free(pilot);
}
