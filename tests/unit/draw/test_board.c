#include "unit/harness.h"

#include "base/random.h"
#include "draw/board/board.h"
#include "graph/family/family.h"

#include <math.h>
#include <string.h>

static const Rect PLAY_AREA = {0, 0, 52, 18};

static const char *const FAMILIES[] = {"path:2",     "grid:2x2",  "grid:4x4",  "grid:10x10",
                                       "grid:20x20", "torus:4x3", "cycle:5",   "cycle:12",
                                       "cycle:30",   "theta0",    "petersen",  "cube",
                                       "tree:15",    "star:13",   "hex:12x12", "islands:3,2,3"};

/* A family with its pebbles in order, and a view of it. */
typedef struct {
    Puzzle *puzzle;
    BoardView *view;
    Scene scene;
} ScreenLayout;

static Puzzle *solved(const char *spec)
{
    Error error;
    FamilyGraph family;
    ck_assert(family_build(spec, &family, &error));

    Puzzle *puzzle = puzzle_new();
    puzzle->family = family.spec;
    puzzle->graph = family.graph;
    puzzle->shape = family.shape;
    puzzle->start = alloc_filled(family.graph.vertex_count, HOLE);
    for (int vertex = 0; vertex + 1 < family.graph.vertex_count; vertex++) {
        char *label = text_new("%d", vertex + 1);
        puzzle->start[vertex] = names_add(&puzzle->labels, label);
        free(label);
    }
    puzzle->goal = COPY_ARRAY(int, puzzle->start, family.graph.vertex_count);
    return puzzle;
}

static ScreenLayout screen_new(Puzzle *puzzle, ViewKind kind, Rect area)
{
    ScreenLayout layout = {puzzle, board_view_new(puzzle, kind), {.board = puzzle->start}};
    board_view_place(layout.view, area);
    return layout;
}

static void screen_free(ScreenLayout *layout)
{
    board_view_free(layout->view);
    puzzle_free(layout->puzzle);
}

/* The characters alone, as in a pipe. The caller frees them. */
static char *printed(const ScreenLayout *layout, bool ascii)
{
    Theme theme = theme_plain();
    Rect extent = board_view_extent(layout->view);
    Canvas canvas = canvas_new(extent.x + extent.width, extent.y + extent.height, &theme, ascii);
    board_draw(&canvas, layout->view, &layout->scene);

    Text text = {0};
    canvas_print(&canvas, false, &text);
    canvas_free(&canvas);
    return text_take(&text);
}

static void expect_picture(const ScreenLayout *layout, bool ascii, const char *expected)
{
    char *picture = printed(layout, ascii);
    ck_assert_msg(strcmp(picture, expected) == 0, "drew:\n%s", picture);
    free(picture);
}

static bool shows(const ScreenLayout *layout, bool ascii, const char *part)
{
    char *picture = printed(layout, ascii);
    bool is_there = strstr(picture, part) != NULL;
    free(picture);
    return is_there;
}

/* Every tile can be brought into sight, and each of its cells then belongs to it alone. */
static void expect_every_tile_clickable(const ScreenLayout *layout, Rect area)
{
    for (int vertex = 0; vertex < layout->puzzle->graph.vertex_count; vertex++) {
        board_view_follow(layout->view, vertex);
        Rect tile = board_view_tile(layout->view, vertex);
        for (int cell = 0; cell < tile.width * tile.height; cell++) {
            int x = tile.x + cell % tile.width;
            int y = tile.y + cell / tile.width;
            REQUIRE(rect_contains(area, x, y), "vertex %d is out of sight", vertex);
            REQUIRE(board_view_vertex_at(layout->view, x, y) == vertex, "%d is covered", vertex);
        }
    }
}

TEST(a_tray_has_a_frame_and_gaps)
{
    ScreenLayout layout = screen_new(solved("grid:2x2"), VIEW_BOARD, (Rect){0, 0, 15, 8});
    expect_picture(&layout, false,
                   "▄▄▄▄▄▄▄▄▄▄▄▄▄▄▄\n"
                   "█ ▄▄▄▄▄ ▄▄▄▄▄ █\n"
                   "█ █ 1 █ █ 2 █ █\n"
                   "█ █████ █████ █\n"
                   "█ ▄▄▄▄▄       █\n"
                   "█ █ 3 █   ·   █\n"
                   "█ █████       █\n"
                   "█▄▄▄▄▄▄▄▄▄▄▄▄▄█\n");
    expect_picture(&layout, true,
                   "###############\n"
                   "# +---+ +---+ #\n"
                   "# | 1 | | 2 | #\n"
                   "# +---+ +---+ #\n"
                   "# +---+       #\n"
                   "# | 3 |   .   #\n"
                   "# +---+       #\n"
                   "###############\n");
    screen_free(&layout);
}

TEST(a_missing_cell_is_a_wall)
{
    Puzzle *puzzle = solved("path:3");
    puzzle->shape = (Shape){SHAPE_TRAY, 2, 2, puzzle->shape.points};
    puzzle->shape.points[2] = (Point){1, 1};
    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, (Rect){0, 0, 11, 4});
    expect_picture(&layout, true,
                   "###########\n"
                   "# [1] [2] #\n"
                   "#####  .  #\n"
                   "###########\n");
    screen_free(&layout);
}

TEST(a_torus_has_gates_only_where_it_wraps)
{
    ScreenLayout layout = screen_new(solved("torus:3x2"), VIEW_BOARD, PLAY_AREA);
    ck_assert(shows(&layout, false, "↔"));
    ck_assert(!shows(&layout, false, "↕"));
    screen_free(&layout);
}

TEST(a_miniature_takes_no_more_than_it_needs)
{
    ScreenLayout layout = screen_new(solved("theta0"), VIEW_MINIATURE, (Rect){0, 0, 25, 6});
    Rect extent = board_view_extent(layout.view);
    ck_assert_int_eq(extent.height, 5);
    ck_assert(shows(&layout, false, "1⠤⠤⠤○⠤⠤⠤4"));
    screen_free(&layout);

    layout = screen_new(solved("grid:4x3"), VIEW_MINIATURE, (Rect){0, 0, 11, 3});
    expect_picture(&layout, false, " 1  2  3  4\n 5  6  7  8\n 9 10 11  ·\n");
    screen_free(&layout);
}

TEST_EACH(tiles_never_collide, COUNT_OF(FAMILIES))
{
    const Rect areas[] = {PLAY_AREA, {3, 2, 25, 6}, {1, 1, 120, 42}};
    for (int i = 0; i < 2 * COUNT_OF(areas); i++) {
        ScreenLayout layout =
            screen_new(solved(FAMILIES[row]), i % 2 ? VIEW_MINIATURE : VIEW_BOARD, areas[i / 2]);
        expect_every_tile_clickable(&layout, areas[i / 2]);
        screen_free(&layout);
    }
}

TEST_EACH(drawing_stays_inside_any_area, COUNT_OF(FAMILIES))
{
    Theme theme = theme_plain();
    Random random = {row};
    ScreenLayout layout =
        screen_new(solved(FAMILIES[row]), row % 3 ? VIEW_BOARD : VIEW_MINIATURE, PLAY_AREA);
    int count = layout.puzzle->graph.vertex_count;
    unsigned char *marks = NEW_ARRAY(unsigned char, count);
    Glide glide = {count - 1,
                   layout.puzzle->graph.neighbours[layout.puzzle->graph.first[count - 1]], 0};
    layout.scene = (Scene){.board = layout.puzzle->start,
                           .goal = layout.puzzle->start,
                           .marks = marks,
                           .glides = &glide,
                           .glide_count = 1};

    for (int round = 0; round < 60; round += 1 + round / 12) {
        Rect area = {2, 1, random_below(&random, round + 1), random_below(&random, round / 3 + 1)};
        Canvas canvas = canvas_new(area.width + 4, area.height + 2, &theme, round % 2);
        marks[random_below(&random, count)] = (unsigned char)random_below(&random, 2 * MARK_FADED);
        glide.progress = round % 11 / 10.0;
        board_view_place(layout.view, area);
        board_view_follow(layout.view, random_below(&random, count));
        board_draw(&canvas, layout.view, &layout.scene);

        for (int cell = 0; cell < canvas.width * canvas.height; cell++) {
            REQUIRE(
                rect_contains(area, cell % canvas.width, cell / canvas.width) ||
                    (strcmp(canvas.cells[cell].text, " ") == 0 && !canvas.cells[cell].style.flags),
                "drew outside %d by %d", area.width, area.height);
        }
        canvas_free(&canvas);
    }
    free(marks);
    screen_free(&layout);
}

TEST(a_ring_stays_symmetric_at_every_size)
{
    ScreenLayout layout = screen_new(solved("cycle:12"), VIEW_BOARD, PLAY_AREA);
    for (int width = 30; width < 130; width++) {
        board_view_place(layout.view, (Rect){0, 0, width, width / 3});
        Rect top = board_view_tile(layout.view, 0);
        for (int vertex = 1; vertex < 6; vertex++) {
            Rect right = board_view_tile(layout.view, vertex);
            Rect left = board_view_tile(layout.view, 12 - vertex);
            REQUIRE(left.y == right.y && left.x + right.x == 2 * top.x, "skew at %d", width);
        }
    }
    screen_free(&layout);
}

/* In columns; a row is two columns high. */
static double gap_between(Rect from, Rect to, Rect tile)
{
    const int steps = 200;
    double least = INFINITY;
    for (int step = 0; step <= steps; step++) {
        double x = from.x + from.width / 2.0 + (double)(to.x - from.x) * step / steps;
        double y = from.y + from.height / 2.0 + (double)(to.y - from.y) * step / steps;
        least = fmin(least, hypot(fmax(0, fmax(tile.x - x, x - tile.x - tile.width)),
                                  2 * fmax(0, fmax(tile.y - y, y - tile.y - tile.height))));
    }
    return least;
}

/* On the board and in a miniature, at each size where the edges are drawn at all. */
TEST_EACH(no_edge_grazes_a_tile_or_is_hidden, 2)
{
    ScreenLayout layout =
        screen_new(solved("petersen"), row ? VIEW_MINIATURE : VIEW_BOARD, PLAY_AREA);
    EdgeList edges = graph_edges(&layout.puzzle->graph);
    int judged = 0;

    for (int rows = row ? 4 : 14; rows < 40; rows++) {
        board_view_place(layout.view, (Rect){0, 0, 5 * rows / 2, rows});
        for (int i = 0; i < edges.count && !board_view_scrolls(layout.view); i++, judged++) {
            Edge edge = edges.items[i];
            Rect from = board_view_tile(layout.view, edge.from);
            Rect to = board_view_tile(layout.view, edge.to);
            REQUIRE(abs(from.x - to.x) > from.width || abs(from.y - to.y) > from.height,
                    "%d-%d is hidden in %d rows", edge.from, edge.to, rows);
            for (int vertex = 0; vertex < layout.puzzle->graph.vertex_count; vertex++) {
                REQUIRE(vertex == edge.from || vertex == edge.to ||
                            gap_between(from, to, board_view_tile(layout.view, vertex)) >= 0.5,
                        "%d-%d grazes %d in %d rows", edge.from, edge.to, vertex, rows);
            }
        }
    }
    ck_assert_int_gt(judged, 20 * edges.count);
    edges_free(&edges);
    screen_free(&layout);
}

TEST(tiles_grow_with_the_window)
{
    ScreenLayout layout = screen_new(solved("theta0"), VIEW_BOARD, PLAY_AREA);
    ck_assert_int_eq(board_view_tile(layout.view, 0).height, 3);
    board_view_place(layout.view, (Rect){0, 0, 120, 42});
    ck_assert_int_eq(board_view_tile(layout.view, 0).height, 5);
    board_view_place(layout.view, (Rect){0, 0, 24, 7});
    ck_assert_int_eq(board_view_tile(layout.view, 0).height, 1);
    ck_assert(!board_view_scrolls(layout.view));
    screen_free(&layout);
}

TEST(signs_point_to_where_there_is_more)
{
    ScreenLayout layout = screen_new(solved("grid:100x100"), VIEW_BOARD, PLAY_AREA);
    ck_assert(board_view_scrolls(layout.view));
    ck_assert(shows(&layout, false, "▶") && shows(&layout, false, "▼"));
    ck_assert(!shows(&layout, false, "◀") && !shows(&layout, false, "▲"));

    board_view_follow(layout.view, 9999);
    ck_assert(shows(&layout, false, "9999") && shows(&layout, false, "◀") &&
              shows(&layout, false, "▲"));
    ck_assert(!shows(&layout, false, "▶") && !shows(&layout, false, "▼"));
    screen_free(&layout);
}

TEST_EACH(wild_positions_still_give_each_vertex_a_tile, 4)
{
    const Point wild[][4] = {{{0, 0}, {0, 0}, {0, 0}, {0, 0}},
                             {{0, 0}, {1, 0}, {1, 0}, {1, 1}},
                             {{-1e308, 0}, {1e-300, 0}, {0, 1e-300}, {1e308, 5}},
                             {{NAN, 0}, {INFINITY, 1}, {2, -INFINITY}, {3, 3}}};
    Puzzle *puzzle = solved("cycle:4");
    memcpy(puzzle->shape.points, wild[row], sizeof wild[row]);

    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    ck_assert(!board_view_scrolls(layout.view));
    expect_every_tile_clickable(&layout, PLAY_AREA);
    screen_free(&layout);
}

/* Rows go through tile heights from 1 to 5, in Unicode and in ASCII. */
TEST_EACH(every_mark_has_a_shape_of_its_own, 10)
{
    const unsigned char kinds[] = {0,          MARK_SELECTED, MARK_PICKED,
                                   MARK_FAULT, MARK_ZONE,     MARK_FADED};
    ScreenLayout layout =
        screen_new(solved("grid:2x2"), VIEW_BOARD, (Rect){0, 0, 40, 4 + row / 2 * 2});

    for (int vertex = 0; vertex < 4; vertex += 3) {
        Names pictures = {0};
        for (int i = 0; i < COUNT_OF(kinds); i++) {
            unsigned char marks[4] = {0};
            marks[vertex] = vertex == 3 && kinds[i] == MARK_FADED ? MARK_ACTIVE : kinds[i];
            layout.scene.marks = marks;
            char *picture = printed(&layout, row % 2);
            ck_assert_int_eq(names_add(&pictures, picture), i);
            free(picture);
        }
        names_free(&pictures);
    }
    screen_free(&layout);
}

TEST(a_tile_bears_its_symbol_and_its_tick)
{
    ScreenLayout layout = screen_new(solved("path:2"), VIEW_BOARD, (Rect){0, 0, 20, 3});
    layout.scene.goal = layout.puzzle->start;
    layout.scene.colours = (int[]){1, NONE};
    layout.scene.shows_symbols = true;
    expect_picture(&layout, true,
                   "+-----+      .-----.\n"
                   "|@ 1 *|------:     :\n"
                   "+-----+      '-----'\n");
    screen_free(&layout);
}

TEST(a_pebble_glides_by_half_rows)
{
    Puzzle *puzzle = solved("grid:1x2");
    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, (Rect){0, 0, 9, 8});
    layout.scene.glides = &(Glide){.from = 1, .to = 0, .progress = 0.5};
    layout.scene.glide_count = 1;
    expect_picture(&layout, false,
                   "▄▄▄▄▄▄▄▄▄\n"
                   "█       █\n"
                   "█   ·   █\n"
                   "█ █ 1 █ █\n"
                   "█ █████ █\n"
                   "█ ▀▀▀▀▀ █\n"
                   "█       █\n"
                   "█▄▄▄▄▄▄▄█\n");
    screen_free(&layout);
}

TEST(slanted_edges_are_braille_or_slashes)
{
    Puzzle *puzzle = solved("path:3");
    memcpy(puzzle->shape.points, (Point[]){{0, 0}, {1, 1}, {2, 0}}, 3 * sizeof(Point));
    ScreenLayout layout = screen_new(puzzle, VIEW_MINIATURE, (Rect){0, 0, 7, 3});
    expect_picture(&layout, false, " 1   ○\n  ⢣ ⡜\n   2\n");
    expect_picture(&layout, true, " 1   o\n  \\ /\n   2\n");
    screen_free(&layout);
}

static void make_heavy(const void *context, Edge edge, EdgeAppearance *appearance)
{
    appearance->is_heavy = edge.from == *(const int *)context;
}

TEST(the_scene_can_pick_out_an_edge)
{
    ScreenLayout layout = screen_new(solved("path:3"), VIEW_MINIATURE, (Rect){0, 0, 7, 1});
    layout.scene.style_edge = make_heavy;
    layout.scene.context = &(int){1};
    expect_picture(&layout, false, "1──2━━○\n");
    screen_free(&layout);
}

TEST(a_label_is_cut_only_when_it_must_be)
{
    Puzzle *puzzle = solved("path:2");
    puzzle->start[0] = names_add(&puzzle->labels, "marmalade cat");
    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    ck_assert(shows(&layout, false, "marmalade cat"));

    board_view_place(layout.view, (Rect){0, 0, 17, 5});
    ck_assert(!board_view_scrolls(layout.view));
    ck_assert(shows(&layout, false, "marmala…"));
    screen_free(&layout);
}

TEST(class_symbols_never_run_out)
{
    const int colours[] = {0, 4, 5, 6, 29, 30};
    Text text = {0};
    for (int i = 0; i < COUNT_OF(colours); i++) {
        board_add_symbol(&text, colours[i]);
        text_add_char(&text, ' ');
    }
    ck_assert_str_eq(text_string(&text), "♣ ▲ ♣♣ ♣♥ ▲▲ ♣♣♣ ");
    text_free(&text);
}

static int count_of(const char *picture, const char *glyph)
{
    int count = 0;
    for (const char *at = strstr(picture, glyph); at; at = strstr(at + 1, glyph)) {
        count++;
    }
    return count;
}

static const char *const GATED[] = {"path:2", "grid:3x3", "grid:4x4",   "cycle:12", "theta0",
                                    "cube",   "petersen", "complete:5", "star:9",   "tree:15"};

/* The board is empty, so that no label can be taken for a count. */
TEST_EACH(every_gate_has_room_for_its_sign, 2 * COUNT_OF(GATED))
{
    bool ascii = row % 2;
    Puzzle *puzzle = solved(GATED[row / 2]);
    memset(puzzle->start, 0, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    EdgeList edges = graph_edges(&puzzle->graph);
    for (int i = 0; i < edges.count; i++) {
        gates_put(&puzzle->rules.gates, (Gate){edges.items[i].from, edges.items[i].to, .forth = 8});
    }

    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    char *picture = printed(&layout, ascii);
    int signs = ascii ? count_of(picture, "8>") + count_of(picture, "<8") +
                            count_of(picture, "^8") + count_of(picture, "v8")
                      : count_of(picture, "8▶") + count_of(picture, "◀8") +
                            count_of(picture, "▲8") + count_of(picture, "▼8");
    ck_assert_msg(signs == edges.count && !board_view_scrolls(layout.view), "drew:\n%s", picture);
    free(picture);
    edges_free(&edges);
    screen_free(&layout);
}

static const struct {
    Gate gate;
    const char *sign;
} SIGNS[] = {
    {{0, 1, UNLIMITED, 0, 0}, "->-"}, {{0, 1, 0, UNLIMITED, 0}, "-<-"},  {{0, 1, 0, 0, 3}, "~3x~"},
    {{0, 1, 12, 0, 0}, "~12>~"},      {{0, 1, UNLIMITED, 1, 0}, "<1 >"}, {{0, 1, 0, 1, 2}, "<3 2>"},
    {{0, 1, 0, 0, 0}, ".x."},
};

TEST_EACH(a_sign_gives_the_crossings_left_each_way, COUNT_OF(SIGNS))
{
    Puzzle *puzzle = solved("path:2");
    gates_put(&puzzle->rules.gates, SIGNS[row].gate);
    if (gate_is_gone(&SIGNS[row].gate)) {
        graph_free(&puzzle->graph);
        puzzle->graph = graph_build(2, &(EdgeList){0});
    }

    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    char *picture = printed(&layout, true);
    ck_assert_msg(strstr(picture, SIGNS[row].sign), "drew:\n%s", picture);
    free(picture);
    screen_free(&layout);
}

TEST_EACH(an_arrow_round_a_torus_points_the_way_that_the_pebble_leaves, 2)
{
    Puzzle *puzzle = solved("torus:3x3");
    gates_put(&puzzle->rules.gates, (Gate){0, row ? 6 : 2, .forth = 9});
    ScreenLayout layout = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    char *picture = printed(&layout, false);
    ck_assert_msg(count_of(picture, row ? "▲9" : "◀9") == 2, "drew:\n%s", picture);
    free(picture);
    screen_free(&layout);
}

TEST_EACH(a_refreshed_view_draws_as_a_new_one_does, COUNT_OF(FAMILIES))
{
    Puzzle *puzzle = solved(FAMILIES[row]);
    ScreenLayout old = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    int last = puzzle->graph.vertex_count - 1;
    graph_join(&puzzle->graph, 0, last);
    gates_put(&puzzle->rules.gates, (Gate){0, last, .forth = 120});
    puzzle->shape.kind = SHAPE_FREE;

    board_view_refresh(old.view);
    board_view_place(old.view, PLAY_AREA);
    ScreenLayout fresh = screen_new(puzzle, VIEW_BOARD, PLAY_AREA);
    char *refreshed = printed(&old, false);
    char *expected = printed(&fresh, false);
    ck_assert_str_eq(refreshed, expected);

    free(refreshed);
    free(expected);
    board_view_free(old.view);
    screen_free(&fresh);
}
