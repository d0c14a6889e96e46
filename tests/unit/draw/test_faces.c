/* What the board shows beside the labels: faces, classes, and the goal. */
#include "draw/board/board.h"
#include "draw/faces.h"
#include "format/read/load.h"
#include "format/write/json.h"
#include "graph/geometry.h"
#include "store/themes.h"
#include "support/named.h"
#include "support/pilot.h"
#include "unit/harness.h"

#include <string.h>

static const Rect AREA = {0, 0, 49, 19};

static Puzzle *with_pebbles(const char *pebbles, Text *warnings)
{
    char *json = text_new("{\"graph\": \"path:4\", \"start\": [\"R\", 2, 3, 0], "
                          "\"goal\": [\"R\", 2, 3, 0], \"pebbles\": %s}",
                          pebbles);
    Error error;
    Puzzle *puzzle =
        load_text(json, "level", &(LoadOptions){.holes = NONE, .warnings = warnings}, &error);
    ck_assert_msg(puzzle, "%s", error.message);
    free(json);
    return puzzle;
}

static int hue_of(const Puzzle *puzzle, const char *label)
{
    Face *faces = faces_new(puzzle);
    int hue = faces ? faces[names_find(&puzzle->labels, label)].hue : NONE;
    free(faces);
    return hue;
}

TEST(black_is_shaded_and_white_is_blank_whichever_comes_first)
{
    Puzzle *puzzle =
        with_pebbles("{\"R\": {\"colour\": \"black\"}, \"3\": {\"colour\": \"white\"}}", NULL);
    Face *faces = faces_new(puzzle);
    Theme theme = theme_plain();
    theme = theme_reduced(&theme, 0);
    ck_assert_str_eq(face_pattern(&theme, faces[names_find(&puzzle->labels, "R")].rank, false),
                     "▒");
    ck_assert_str_eq(face_pattern(&theme, faces[names_find(&puzzle->labels, "3")].rank, false),
                     " ");
    free(faces);
    puzzle_free(puzzle);
}

TEST(a_levels_colours_are_read_copied_and_written_back_as_format_1)
{
    Text text = {0};
    Puzzle *puzzle = with_pebbles("{\"R\": {\"colour\": \"green\"}}", &text);
    ck_assert_str_eq(text_string(&text), "");

    Puzzle *copy = puzzle_copy(puzzle);
    ck_assert_int_eq(hue_of(copy, "R"), HUE_GREEN);
    ck_assert_int_eq(hue_of(copy, "2"), NONE);
    write_json(copy, &text);
    ck_assert(strstr(text.chars, "\"pebbles\": {\"R\": {\"colour\": \"green\"}}"));
    ck_assert(strstr(text.chars, "\"format\": 1"));
    text_free(&text);
    puzzle_free(copy);
    puzzle_free(puzzle);
}

static const char *const MISTAKES[][2] = {
    {"3", "expected an object"},
    {"{\"Q\": {\"colour\": \"red\"}}", "no pebble has the label \"Q\""},
    {"{\"R\": \"red\"}", "an object such as"},
    {"{\"R\": {\"colour\": \"mauve\"}}", "white or black"},
    {"{\"R\": {\"color\": \"red\"}}", "\"colour\""},
};

TEST_EACH(a_mistake_in_the_colours_is_only_a_warning, COUNT_OF(MISTAKES))
{
    Text warnings = {0};
    Puzzle *puzzle = with_pebbles(MISTAKES[row][0], &warnings);
    ck_assert_msg(strstr(text_string(&warnings), MISTAKES[row][1]), "%s", text_string(&warnings));
    ck_assert_int_eq(hue_of(puzzle, "R"), NONE);
    text_free(&warnings);
    puzzle_free(puzzle);
}

static const struct {
    const char *board, *label;
    int hue;
} TWINS[] = {
    {"R R B B .", "R", HUE_RED},       {"R R B B .", "B", HUE_BLUE}, {"W W B B .", "B", HUE_BLACK},
    {"A A O O .", "A", HUE_BLUE},      {"a a a a .", "a", NONE},     {"R G B Y .", "R", NONE},
    {"x x red red .", "red", HUE_RED},
};

TEST_EACH(twins_get_the_hues_that_their_labels_suggest, COUNT_OF(TWINS))
{
    Puzzle *puzzle = named_puzzle("path:5", TWINS[row].board, TWINS[row].board);
    ck_assert_int_eq(hue_of(puzzle, TWINS[row].label), TWINS[row].hue);
    puzzle_free(puzzle);
}

typedef struct {
    Theme theme;
    Puzzle *puzzle;
    BoardView *view;
    Canvas canvas;
} Drawing;

static void draw(Drawing *drawing, Puzzle *puzzle, const char *theme, Scene scene)
{
    Error error;
    ck_assert(themes_load(theme, &drawing->theme, NULL, &error));
    puzzle_lay_out(puzzle);
    drawing->puzzle = puzzle;
    drawing->view = board_view_new(puzzle, VIEW_BOARD);
    drawing->canvas = canvas_new(AREA.width, AREA.height, &drawing->theme, false);
    scene.board = puzzle->start;
    board_view_place(drawing->view, AREA);
    board_draw(&drawing->canvas, drawing->view, &scene);
}

static void drawing_free(Drawing *drawing)
{
    canvas_free(&drawing->canvas);
    board_view_free(drawing->view);
    puzzle_free(drawing->puzzle);
}

/* The first cell of the label's row. */
static const Cell *body_of(const Drawing *drawing, int vertex)
{
    Rect tile = board_view_tile(drawing->view, vertex);
    return canvas_cell(&drawing->canvas, tile.x, tile.y + (tile.height - 1) / 2);
}

static bool look_alike(const Drawing *drawing, int a, int b)
{
    return style_equals(body_of(drawing, a)->style, body_of(drawing, b)->style) &&
           strcmp(body_of(drawing, a)->text, body_of(drawing, b)->text) == 0;
}

static bool bears(const Drawing *drawing, int vertex, const char *character)
{
    Rect tile = board_view_tile(drawing->view, vertex);
    bool is_there = false;
    for (int i = 0; i < tile.width * tile.height; i++) {
        Cell *cell =
            canvas_cell(&drawing->canvas, tile.x + i % tile.width, tile.y + i / tile.width);
        is_there |= strcmp(cell->text, character) == 0;
    }
    return is_there;
}

static const char *const THEMES[] = {"default", "light", "mono", "colour-blind", "high-contrast"};

TEST_EACH(twins_look_alike_and_others_differ_in_every_theme, COUNT_OF(THEMES))
{
    Drawing drawing;
    draw(&drawing, named_puzzle("cycle:5", "x x y y .", "y y x x ."), THEMES[row],
         (Scene){.faces = FACES_BY_LABEL});
    ck_assert(look_alike(&drawing, 0, 1) && look_alike(&drawing, 2, 3));
    ck_assert(!look_alike(&drawing, 1, 2));
    drawing_free(&drawing);
}

TEST(classes_that_lead_fill_the_body)
{
    Drawing drawing;
    draw(&drawing, named_puzzle("cycle:5", "x y x y .", "y y x x ."), "default",
         (Scene){
             .faces = FACES_BY_LABEL, .colours = (int[]){0, 0, 1, 1, NONE}, .classes_lead = true});
    ck_assert(look_alike(&drawing, 0, 1) && !look_alike(&drawing, 0, 2));
    drawing_free(&drawing);
}

TEST_EACH(a_tray_is_coloured_by_where_each_pebble_belongs, 2)
{
    Drawing drawing;
    draw(&drawing, pilot_puzzle("1 3 4 / 5 2 6 / 7 8 0", NONE), "default",
         (Scene){.faces = row ? FACES_BY_FRINGE : FACES_BY_ROW});
    ck_assert(look_alike(&drawing, 0, 1) && !look_alike(&drawing, 0, 3));
    ck_assert(look_alike(&drawing, 0, 2) == row);
    ck_assert(look_alike(&drawing, 2, 3) == !row);
    drawing_free(&drawing);
}

TEST_EACH(a_place_bears_the_label_that_it_wants_unless_the_goal_leaves_it_open, 2)
{
    Error error;
    Drawing drawing;
    Puzzle *puzzle = named_puzzle("grid:2x2", "1 2 3 .", row ? ". 1 . 2" : "3 1 . 2");
    ck_assert(!row || puzzle_open_goal(puzzle, &error));
    draw(&drawing, puzzle, "default", (Scene){.shows_wanted = true});
    ck_assert(bears(&drawing, 1, "1") && bears(&drawing, 1, "2") && bears(&drawing, 3, "2"));
    ck_assert(bears(&drawing, 0, "3") == !row);
    drawing_free(&drawing);
}

TEST(a_tray_of_ten_by_ten_spreads_over_its_room)
{
    Drawing drawing;
    draw(&drawing, pilot_puzzle("grid:10x10", NONE), "default", (Scene){0});
    ck_assert(!board_view_scrolls(drawing.view));
    ck_assert_int_ge(board_view_extent(drawing.view).width, 44);
    drawing_free(&drawing);
}

static bool has_character_in(const Canvas *canvas, const char *start)
{
    bool is_there = false;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        is_there |= strncmp(canvas->cells[i].text, start, strlen(start)) == 0;
    }
    return is_there;
}

TEST_EACH(edges_are_all_box_drawing_or_all_braille, 2)
{
    const char *braille = "\xE2\xA0";
    Drawing drawing;
    const char *board = row ? "1 2 3 4 5 6 7" : "1 2 3 4";
    draw(&drawing, named_puzzle(row ? "theta0" : "path:4", board, board), "default", (Scene){0});
    ck_assert(has_character_in(&drawing.canvas, braille) == row);
    ck_assert(has_character_in(&drawing.canvas, "─") == !row);
    drawing_free(&drawing);
}

static Point centre_of(const BoardView *view, int vertex)
{
    Rect tile = board_view_tile(view, vertex);
    return (Point){tile.x + tile.width / 2.0, tile.y + tile.height / 2.0};
}

static const char *const CROWDED[] = {"petersen", "cube", "tree:15", "cycle:12", "islands:4,3,4"};

TEST_EACH(no_edge_of_a_miniature_runs_through_a_third_label, COUNT_OF(CROWDED))
{
    Puzzle *puzzle = pilot_puzzle(CROWDED[row], NONE);
    puzzle_lay_out(puzzle);
    BoardView *view = board_view_new(puzzle, VIEW_MINIATURE);
    EdgeList edges = graph_edges(&puzzle->graph);
    int fitted = 0;
    for (int rows = 3; rows < 18; rows++) {
        board_view_place(view, (Rect){0, 0, 40, rows});
        fitted += !board_view_scrolls(view);
        for (int i = 0; !board_view_scrolls(view) && i < edges.count; i++) {
            Edge edge = edges.items[i];
            for (int other = 0; other < puzzle->graph.vertex_count; other++) {
                double apart = segment_distance(centre_of(view, edge.from),
                                                centre_of(view, edge.to), centre_of(view, other));
                ck_assert_msg(other == edge.from || other == edge.to || apart > 0.4, "%d rows",
                              rows);
            }
        }
    }
    ck_assert_int_gt(fitted, 0);
    edges_free(&edges);
    board_view_free(view);
    puzzle_free(puzzle);
}
