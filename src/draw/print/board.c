/* One board for print: tiles in a tray, or pebbles on lines. */
#include "draw/board/board.h"
#include "draw/print/internal.h"
#include "game/walls.h"
#include "graph/cells.h"
#include "words/labels.h"

enum {
    LABEL_SIZE = 12,
    LABEL_COLUMNS = 20,
    LABEL_PADDING = 7,
    PEBBLE_HEIGHT = 26,
    TILE_HEIGHT = 32,
    WIDEST_PEBBLE = 68,
    TILE_GAP = 3,
    WALL_GAP = 8,
    SHORTEST_EDGE = 18,
    GATE_LENGTH = 28,
    ARROW_GAP = 12,
    ARROW_MARGIN = 14,
    TAG_MARGIN = 8,
    INLAY_RIM = 4,
    RIM = 4,
    MARGIN = 7,
    BADGE = 11,
    WOOD = 0xD9BD94,
    WELL = 0xF7F1E6,
    SQUARE_GAP = 10,
    EDGE = 0x8A909B
};

static double pebble_width(const Puzzle *puzzle, double height)
{
    double width = height;
    for (int label = 1; label < names_count(&puzzle->labels); label++) {
        double text = LABEL_SIZE * figure_text_width(puzzle_label(puzzle, label));
        width = fmax(width, text + LABEL_PADDING);
    }
    return fmin(width, WIDEST_PEBBLE);
}

static double least_distance(const Point *points, int count)
{
    double least = INFINITY;
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < i; j++) {
            Point between = point_minus(points[i], points[j]);
            double square = point_dot(between, between);
            least = square > 0 && square < least ? square : least;
        }
    }
    return isinf(least) ? 1 : sqrt(least);
}

/* A tray shows no edges, but for its gates, its links and the stubs of a torus. */
static void add_edges(BoardFigure *drawing)
{
    const Puzzle *puzzle = drawing->puzzle;
    if (drawing->is_tray && puzzle->rules.has_no_slides) {
        return;
    }
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
            const Gate *gate = gates_find(&puzzle->rules.gates, vertex, other);
            FigureMark line = {FIGURE_LINE, board_figure_centre(drawing, vertex),
                               board_figure_way(drawing, vertex, other), .ink = EDGE,
                               .weight = 1.6};
            if (gate) {
                board_figure_style_gate(gate, &line);
            }
            bool is_implied =
                drawing->is_tray && cells_are_joined(&puzzle->shape, puzzle->shape.points[vertex],
                                                     puzzle->shape.points[other]);
            if (board_figure_wraps(drawing, vertex, other) ||
                (vertex < other && (gate || !is_implied))) {
                figure_add(&drawing->figure, line);
            }
        }
    }
}

static void add_symbol(BoardFigure *drawing, Point centre, int colour)
{
    double inset = drawing->is_tray ? BADGE / 2.0 - 1 : 2;
    Point corner = {centre.x + drawing->pebble.x / 2 - inset,
                    centre.y - drawing->pebble.y / 2 + inset};
    board_figure_add_box(
        drawing, corner, (Point){BADGE, BADGE},
        (FigureMark){
            .ink = FIGURE_INK, .fill = FIGURE_PAPER, .weight = 0.5, .radius = BADGE / 2.0});

    Text symbol = {0};
    board_add_symbol(&symbol, colour);
    board_figure_add_text(drawing, corner, (Point){BADGE - 2, BADGE - 4}, FIGURE_INK, &symbol);
}

static void add_open_place(BoardFigure *drawing, Point centre)
{
    board_figure_add_box(drawing, centre, drawing->pebble,
                         (FigureMark){.ink = EDGE,
                                      .fill = drawing->is_tray ? WELL : FIGURE_PAPER,
                                      .weight = 1,
                                      .radius = drawing->is_tray ? RIM : PEBBLE_HEIGHT / 2,
                                      .is_dashed = true});
    Text mark = {0};
    text_add(&mark, "?");
    board_figure_add_text(drawing, centre, (Point){LABEL_SIZE, LABEL_SIZE}, EDGE, &mark);
}

/* The colour that the level gives a label, or NONE. Red, green and blue differ in grey too. */
static int face_colour(const BoardFigure *drawing, int label)
{
    static const int COLOURS[HUE_COUNT] = {
        [HUE_RED] = 0xEE6F66,    [HUE_ORANGE] = 0xFFB866,    [HUE_YELLOW] = 0xFFF0A0,
        [HUE_GREEN] = 0x7FCB86,  [HUE_CYAN] = 0xB5EEF0,      [HUE_BLUE] = 0xB0D3FA,
        [HUE_PURPLE] = 0xBFA0EE, [HUE_PINK] = 0xFFC8DC,      [HUE_BROWN] = 0xBE9468,
        [HUE_GREY] = 0xC4C7CC,   [HUE_WHITE] = FIGURE_PAPER, [HUE_BLACK] = FIGURE_INK};
    int hue = drawing->faces ? drawing->faces[label].hue : NONE;
    return hue == NONE ? NONE : COLOURS[hue];
}

/* Where the body shows the class, the face is an inlay. */
static void add_pebble(BoardFigure *drawing, const FigureScene *scene, int vertex, double radius)
{
    Point centre = board_figure_centre(drawing, vertex);
    int colour = scene->colours ? scene->colours[vertex] : NONE;
    int face = face_colour(drawing, scene->board[vertex]);
    bool is_at_fault = scene->at_fault && scene->at_fault[vertex];
    FigureMark body = {.ink = is_at_fault     ? FIGURE_FAULT
                              : scene->is_key ? EDGE
                                              : FIGURE_INK,
                       .fill = scene->colours ? figure_class_colour(colour)
                               : face != NONE ? face
                                              : FIGURE_PAPER,
                       .weight = is_at_fault ? 2.4 : 0.8,
                       .radius = scene->is_key ? 0 : radius};
    board_figure_add_box(drawing, centre, drawing->pebble, body);
    if (scene->colours && face != NONE) {
        board_figure_add_box(
            drawing, centre, point_minus(drawing->pebble, (Point){2 * INLAY_RIM, 2 * INLAY_RIM}),
            (FigureMark){.ink = NONE, .fill = face, .radius = fmax(radius - INLAY_RIM, 2)});
    }

    Text label = {0};
    label_add_clipped(&label, puzzle_label(drawing->puzzle, scene->board[vertex]), LABEL_COLUMNS);
    board_figure_add_text(drawing, centre, (Point){drawing->pebble.x - LABEL_PADDING, LABEL_SIZE},
                          face == FIGURE_INK ? FIGURE_PAPER : FIGURE_INK, &label);
    if (scene->shows_symbols && colour != NONE) {
        add_symbol(drawing, centre, colour);
    }
}

static void add_vertex(BoardFigure *drawing, const FigureScene *scene, int vertex)
{
    Point centre = board_figure_centre(drawing, vertex);
    if (scene->is_goal && rules_leave_open(&drawing->puzzle->rules, vertex)) {
        add_open_place(drawing, centre);
        return;
    }
    FigureMark appearance = {
        .ink = NONE, .fill = WELL, .radius = drawing->is_tray ? RIM : PEBBLE_HEIGHT / 2};
    if (drawing->puzzle->shape.kind == SHAPE_CHESS) {
        appearance.radius = TILE_HEIGHT / 2.0;
        if (scene->board[vertex] == HOLE) {
            return;
        }
    }
    if (scene->board[vertex] == HOLE) {
        const double ring = PEBBLE_HEIGHT / 2.0;
        FigureMark open = {.ink = EDGE, .fill = FIGURE_PAPER, .weight = 1.6, .radius = ring / 2};
        board_figure_add_box(drawing, centre,
                             drawing->is_tray ? drawing->pebble : (Point){ring, ring},
                             drawing->is_tray ? appearance : open);
        return;
    }
    add_pebble(drawing, scene, vertex, appearance.radius);
}

/* A tray is a patch of wood under each cell, so it takes any outline. Squares alternate. */
static void add_ground(BoardFigure *drawing, int vertex, double wood)
{
    const Shape *shape = &drawing->puzzle->shape;
    Point size = point_plus(drawing->pebble, (Point){2 * wood, 2 * wood});
    FigureMark ground = {.ink = NONE, .fill = WOOD, .radius = RIM / 2.0};
    if (shape->kind == SHAPE_CHESS) {
        bool is_dark = (int)(shape->points[vertex].x + shape->points[vertex].y) % 2 == 1;
        ground = (FigureMark){.ink = WOOD, .fill = is_dark ? WOOD : WELL, .weight = 0.8};
        size = drawing->step;
    }
    board_figure_add_box(drawing, board_figure_centre(drawing, vertex), size, ground);
}

/* Between the nearest pebbles: room for an arrowhead and its count, or for one at each end. */
static double gap_for(const Puzzle *puzzle)
{
    const Gates *gates = &puzzle->rules.gates;
    if (puzzle->shape.kind == SHAPE_CHESS) {
        return SQUARE_GAP;
    }
    int gap = puzzle->shape.kind == SHAPE_FREE ? SHORTEST_EDGE
              : puzzle_has_walls(puzzle)       ? WALL_GAP
                                               : TILE_GAP;
    for (int i = 0; i < gates->count; i++) {
        const Gate *gate = &gates->items[i];
        bool has_two_lanes = (gate->forth > 0 || gate->back > 0) &&
                             gate_crossings(gate, gate->from) > 0 &&
                             gate_crossings(gate, gate->to) > 0;
        gap = max_int(gap, has_two_lanes ? 2 * GATE_LENGTH : GATE_LENGTH);
    }
    return gap;
}

static double margin_for(const Puzzle *puzzle, double wood)
{
    if (puzzle->shape.kind == SHAPE_TORUS && puzzle->rules.gates.count > 0) {
        return GATE_LENGTH;
    }
    int tags = 0;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        tags += puzzle->rules.tools[kind].at.count > 0;
    }
    return fmax(wood, MARGIN + tags * TAG_MARGIN);
}

/* The room that the scene's own marks add round the outermost pebbles. */
static double margin_for_scene(const Puzzle *puzzle, const FigureScene *scene)
{
    for (int vertex = 0; scene->is_named && vertex < puzzle->graph.vertex_count; vertex++) {
        if (scene->is_named[vertex]) {
            return TAG_MARGIN;
        }
    }
    bool wraps = puzzle->shape.kind == SHAPE_TORUS && !puzzle->rules.has_no_slides;
    return scene->steps && wraps ? ARROW_MARGIN : 0;
}

Figure figure_of_board(const Puzzle *puzzle, const FigureScene *scene)
{
    int count = puzzle->graph.vertex_count;
    if (count == 0) {
        return (Figure){.size = {PEBBLE_HEIGHT, PEBBLE_HEIGHT}};
    }
    bool is_tray = puzzle->shape.kind != SHAPE_FREE;
    double height = is_tray ? TILE_HEIGHT : PEBBLE_HEIGHT;
    Point pebble = {pebble_width(puzzle, height), height};
    TurnShapes turns = turn_shapes_new(puzzle, puzzle->shape.points);
    double gap = fmax(gap_for(puzzle), board_figure_turns_need_gaps(&turns) ? SHORTEST_EDGE : 0);
    if (scene->steps) {
        bool has_room_on_tiles = is_tray && !board_figure_is_wide(pebble);
        gap = fmax(gap, has_room_on_tiles ? ARROW_GAP : SHORTEST_EDGE + ARROW_GAP / 2);
    }
    double wood = is_tray && gap > TILE_GAP ? gap / 2 + 1 : RIM;
    double margin = fmax(margin_for(puzzle, wood), board_figure_turn_margin(&turns));
    margin += margin_for_scene(puzzle, scene);
    double unit = is_tray ? 1 : least_distance(puzzle->shape.points, count);
    Point step = {(pebble.x + gap) / unit, ((is_tray ? pebble.y : pebble.x) + gap) / unit};
    Box box = box_around(puzzle->shape.points, count);

    Puzzle now = *puzzle;
    if (scene->now) {
        now.graph = scene->now->graph;
        now.rules = scene->now->rules;
    }
    BoardFigure drawing = {
        .puzzle = &now, is_tray, pebble, step, box.low, margin, turns, faces_new(puzzle)};
    drawing.figure.size = (Point){box_size(box).x * step.x + pebble.x + 2 * margin,
                                  box_size(box).y * step.y + pebble.y + 2 * margin};

    for (int vertex = 0; is_tray && vertex < count; vertex++) {
        add_ground(&drawing, vertex, wood);
    }
    board_figure_add_walls(&drawing);
    board_figure_add_tracks(&drawing);
    add_edges(&drawing);
    board_figure_add_turns(&drawing, scene->board);
    board_figure_add_pairs(&drawing);
    board_figure_add_gates(&drawing);
    board_figure_add_turn_steps(&drawing, scene->steps);
    for (int vertex = 0; vertex < count; vertex++) {
        add_vertex(&drawing, scene, vertex);
    }
    board_figure_add_places(&drawing, scene->is_named);
    board_figure_add_steps(&drawing, scene->steps);
    free(drawing.faces);
    turn_shapes_free(&drawing.turns);
    return drawing.figure;
}
