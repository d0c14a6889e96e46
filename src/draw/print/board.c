/* One board for print: tiles in a tray, or pebbles on lines. */
#include "draw/board/board.h"
#include "draw/print/internal.h"
#include "words/labels.h"

enum {
    LABEL_SIZE = 12,
    LABEL_COLUMNS = 20,
    LABEL_PADDING = 7,
    PEBBLE_HEIGHT = 26,
    TILE_HEIGHT = 32,
    WIDEST_PEBBLE = 68,
    TILE_GAP = 3,
    SHORTEST_EDGE = 18,
    GATE_LENGTH = 28,
    RIM = 4,
    MARGIN = 7,
    BADGE = 11,
    WOOD = 0xD9BD94,
    WELL = 0xF7F1E6,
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

Point sketch_centre(const Sketch *sketch, int vertex)
{
    Point point = point_minus(sketch->puzzle->shape.points[vertex], sketch->low);
    return (Point){sketch->margin + sketch->pebble.x / 2 + point.x * sketch->step.x,
                   sketch->margin + sketch->pebble.y / 2 + point.y * sketch->step.y};
}

void sketch_add_box(Sketch *sketch, Point centre, Point size, FigureMark look)
{
    look.kind = FIGURE_BOX;
    look.at = point_minus(centre, point_times(size, 0.5));
    look.size = size;
    figure_add(&sketch->figure, look);
}

bool sketch_wraps(const Sketch *sketch, int from, int to)
{
    const Point *points = sketch->puzzle->shape.points;
    return sketch->is_tray && point_distance(points[from], points[to]) > 1;
}

double sketch_rim(const Sketch *sketch, Point direction)
{
    Point half = point_times(sketch->pebble, 0.5);
    return half.y + (half.x - half.y) * direction.x * direction.x;
}

Point sketch_way(const Sketch *sketch, int from, int to)
{
    Point way = point_minus(sketch_centre(sketch, to), sketch_centre(sketch, from));
    if (!sketch_wraps(sketch, from, to)) {
        return way;
    }
    Point out = point_times(way, -1 / point_length(way));
    return point_times(out, sketch_rim(sketch, out) + sketch->margin);
}

/* A tray shows no edges, but for its gates and the stubs of a torus. */
static void add_edges(Sketch *sketch)
{
    const Puzzle *puzzle = sketch->puzzle;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
            const Gate *gate = gates_find(&puzzle->rules.gates, vertex, other);
            FigureMark line = {FIGURE_LINE, sketch_centre(sketch, vertex),
                               sketch_way(sketch, vertex, other), .ink = EDGE, .weight = 1.6};
            if (gate) {
                sketch_style_gate(gate, &line);
            }
            if (sketch_wraps(sketch, vertex, other) ||
                (vertex < other && (gate || !sketch->is_tray))) {
                figure_add(&sketch->figure, line);
            }
        }
    }
}

void sketch_add_text(Sketch *sketch, Point centre, Point size, int ink, Text *text)
{
    size.y = fmin(size.y, size.x / figure_text_width(text_string(text)));
    centre.y += 0.35 * size.y;
    figure_add(&sketch->figure, (FigureMark){FIGURE_TEXT, centre, size, ink, .text = text->chars,
                                             .is_bold = true, .is_centred = true});
    text_free(text);
}

static void add_letter(Sketch *sketch, Point centre, int colour)
{
    double inset = sketch->is_tray ? BADGE / 2.0 - 1 : 2;
    Point corner = {centre.x + sketch->pebble.x / 2 - inset,
                    centre.y - sketch->pebble.y / 2 + inset};
    sketch_add_box(
        sketch, corner, (Point){BADGE, BADGE},
        (FigureMark){
            .ink = FIGURE_INK, .fill = FIGURE_PAPER, .weight = 0.5, .radius = BADGE / 2.0});

    Text letter = {0};
    board_add_letter(&letter, colour);
    sketch_add_text(sketch, corner, (Point){BADGE - 2, BADGE - 4}, FIGURE_INK, &letter);
}

static void add_vertex(Sketch *sketch, const FigureScene *scene, int vertex)
{
    Point centre = sketch_centre(sketch, vertex);
    FigureMark look = {
        .ink = NONE, .fill = WELL, .radius = sketch->is_tray ? RIM : PEBBLE_HEIGHT / 2};
    if (scene->board[vertex] == HOLE) {
        const double ring = PEBBLE_HEIGHT / 2.0;
        FigureMark open = {.ink = EDGE, .fill = FIGURE_PAPER, .weight = 1.6, .radius = ring / 2};
        sketch_add_box(sketch, centre, sketch->is_tray ? sketch->pebble : (Point){ring, ring},
                       sketch->is_tray ? look : open);
        return;
    }

    int colour = scene->colours ? scene->colours[vertex] : NONE;
    bool is_at_fault = scene->at_fault && scene->at_fault[vertex];
    look.fill = scene->colours ? figure_class_colour(colour) : FIGURE_PAPER;
    look.ink = is_at_fault ? FIGURE_FAULT : FIGURE_INK;
    look.weight = is_at_fault ? 2.4 : 0.8;
    sketch_add_box(sketch, centre, sketch->pebble, look);

    Text label = {0};
    label_add_clipped(&label, puzzle_label(sketch->puzzle, scene->board[vertex]), LABEL_COLUMNS);
    sketch_add_text(sketch, centre, (Point){sketch->pebble.x - LABEL_PADDING, LABEL_SIZE},
                    FIGURE_INK, &label);
    if (scene->shows_letters && colour != NONE) {
        add_letter(sketch, centre, colour);
    }
}

/* Between the nearest pebbles: room for an arrowhead and its count, or for one at each end. */
static double gap_for(const Puzzle *puzzle)
{
    const Gates *gates = &puzzle->rules.gates;
    int gap = puzzle->shape.kind == SHAPE_FREE ? SHORTEST_EDGE : TILE_GAP;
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
    return fmax(wood, rules_have_tools(&puzzle->rules) ? GATE_LENGTH : MARGIN);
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
    double gap = gap_for(puzzle);
    double wood = is_tray && puzzle->rules.gates.count > 0 ? gap / 2 + 1 : RIM;
    double margin = margin_for(puzzle, wood);
    double unit = is_tray ? 1 : least_distance(puzzle->shape.points, count);
    Point step = {(pebble.x + gap) / unit, ((is_tray ? pebble.y : pebble.x) + gap) / unit};
    Box box = box_around(puzzle->shape.points, count);

    Sketch sketch = {.puzzle = puzzle, is_tray, pebble, step, box.low, margin};
    sketch.figure.size = (Point){box_size(box).x * step.x + pebble.x + 2 * margin,
                                 box_size(box).y * step.y + pebble.y + 2 * margin};

    /* The tray is a patch of wood under each cell, so it takes any outline. */
    for (int vertex = 0; is_tray && vertex < count; vertex++) {
        sketch_add_box(&sketch, sketch_centre(&sketch, vertex),
                       point_plus(pebble, (Point){2 * wood, 2 * wood}),
                       (FigureMark){.ink = NONE, .fill = WOOD, .radius = RIM / 2.0});
    }
    add_edges(&sketch);
    sketch_add_pairs(&sketch);
    sketch_add_gates(&sketch);
    for (int vertex = 0; vertex < count; vertex++) {
        add_vertex(&sketch, scene, vertex);
    }
    sketch_add_places(&sketch);
    return sketch.figure;
}
