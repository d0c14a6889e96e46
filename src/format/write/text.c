/*
 * A drawing is kept only if it reads back as the same puzzle. Otherwise the next form is tried, and
 * the last, a plain list of places and edges, can say anything.
 */
#include "format/write/text.h"

#include "format/read/text/text.h"
#include "format/write/text_art.h"
#include "format/write/text_lines.h"
#include "game/walls.h"
#include "graph/cells.h"

#include <string.h>

enum {
    MOST_IN_ART = 400, /* vertices */
    SPARSEST_TRAY = 50 /* spots for each cell */
};

typedef enum {
    FORM_TRAY,
    FORM_ART,
    FORM_UPRIGHT_ART, /* with no diagonals */
    FORM_LIST
} Form;

typedef enum {
    LAYER_START,
    LAYER_GOAL,
    LAYER_PLACES,
    LAYER_COUNT
} Layer;

typedef struct {
    const Puzzle *puzzle;
    int count;
    char **labels[LAYER_COUNT]; /* by vertex, as they are spelled */
    bool has_ids;               /* that are not the numbers of the vertices */

    Form form;
    bool has_places;
    bool has_positions;
    TextArt art;
    int *vertex_at; /* row by row, on a tray */
} Sketch;

static void spell_labels(Sketch *sketch)
{
    const Puzzle *puzzle = sketch->puzzle;
    for (Layer layer = 0; layer < LAYER_COUNT; layer++) {
        sketch->labels[layer] = NEW_ARRAY(char *, sketch->count);
    }
    for (int vertex = 0; vertex < sketch->count; vertex++) {
        int labels[] = {puzzle->start[vertex], puzzle_wanted(puzzle, vertex)};
        for (Layer layer = 0; layer < LAYER_PLACES; layer++) {
            bool is_open = layer == LAYER_GOAL && rules_have_partial_goal(&puzzle->rules);
            sketch->labels[layer][vertex] =
                labels[layer] == HOLE ? alloc_string(is_open ? "?" : ".")
                                      : text_lines_spell(puzzle_label(puzzle, labels[layer]));
        }

        Text id = {0};
        puzzle_add_vertex_id(puzzle, vertex, &id);
        sketch->labels[LAYER_PLACES][vertex] = text_lines_spell(id.chars);
        text_cut(&id, 0);
        text_add_int(&id, vertex);
        sketch->has_ids |= strcmp(id.chars, sketch->labels[LAYER_PLACES][vertex]) != 0;
        text_free(&id);
    }
}

static bool is_walled(const Sketch *sketch, int spot, int other_spot)
{
    const Puzzle *puzzle = sketch->puzzle;
    int from = sketch->vertex_at[spot];
    int to = sketch->vertex_at[other_spot];
    return puzzle->shape.kind == SHAPE_TRAY && from != NONE && to != NONE &&
           !graph_has_edge(&puzzle->graph, from, to);
}

static void add_tray(const Sketch *sketch, char *const *labels, Text *out)
{
    const Shape *shape = &sketch->puzzle->shape;
    int width = 1;
    for (int vertex = 0; vertex < sketch->count; vertex++) {
        width = max_int(width, text_width(labels[vertex]));
    }

    for (int row = 0; row < shape->rows; row++) {
        Text walls = {0};
        for (int column = 0; column < shape->columns; column++) {
            int spot = row * shape->columns + column;
            const char *label =
                sketch->vertex_at[spot] == NONE ? "#" : labels[sketch->vertex_at[spot]];
            text_add(out, column == 0 ? "" : is_walled(sketch, spot - 1, spot) ? "|" : " ");
            text_format(out, "%*s%s", width - text_width(label), "", label);
            if (row + 1 < shape->rows && is_walled(sketch, spot, spot + shape->columns)) {
                text_format(&walls, "%*s", column * (width + 1) - (int)walls.length, "");
                for (int i = 0; i < width; i++) {
                    text_add_char(&walls, '-');
                }
            }
        }
        text_format(out, "\n%s%s", text_string(&walls), walls.length > 0 ? "\n" : "");
        text_free(&walls);
    }
}

static void add_drawing(const Sketch *sketch, Layer layer, Text *out)
{
    static const char *const KEYS[] = {"Start", "Goal", "Places"};
    text_format(out, "\n%s:%s", KEYS[layer], sketch->form == FORM_LIST ? "" : "\n");
    if (sketch->form == FORM_TRAY) {
        add_tray(sketch, sketch->labels[layer], out);
    } else if (sketch->form != FORM_LIST) {
        text_art_add(&sketch->art, sketch->labels[layer], out);
    } else {
        for (int vertex = 0; vertex < sketch->count; vertex++) {
            text_lines_add_word(out, sketch->labels[layer][vertex]);
        }
        text_add_char(out, '\n');
    }
}

static void add_edges_and_walls(const Sketch *sketch, Text *out)
{
    const Puzzle *puzzle = sketch->puzzle;
    char *const *ids = sketch->labels[LAYER_PLACES];
    bool are_implied = puzzle->family || puzzle->shape.kind != SHAPE_FREE;
    bool are_walls_drawn = sketch->form == FORM_TRAY && puzzle->shape.kind == SHAPE_TRAY;
    EdgeList walls = are_implied && !are_walls_drawn ? puzzle_walls(puzzle) : (EdgeList){0};
    EdgeList edges = are_implied ? (EdgeList){0} : graph_edges(&puzzle->graph);
    for (int i = 0; are_implied && i < puzzle->rules.gates.count; i++) {
        const Gate *gate = &puzzle->rules.gates.items[i];
        if (!gate_is_gone(gate)) {
            edges_add(&edges, gate->from, gate->to);
        }
    }
    text_lines_add_pairs(puzzle, "Edges:", sketch->art.rows ? &sketch->art.listed : &edges, ids,
                         out);
    text_lines_add_pairs(puzzle, "Walls:", &walls, ids, out);
    edges_free(&edges);
    edges_free(&walls);
}

static bool is_in_reading_order(const Sketch *sketch)
{
    const Shape *shape = &sketch->puzzle->shape;
    bool is_tray = sketch->form == FORM_TRAY;
    const int *vertex_at = is_tray ? sketch->vertex_at : sketch->art.vertex_at;
    int spots = is_tray ? shape->columns * shape->rows : sketch->art.columns * sketch->art.rows;
    for (int spot = 0, next = 0; spot < spots; spot++) {
        if (vertex_at[spot] != NONE && vertex_at[spot] != next++) {
            return false;
        }
    }
    return true;
}

/* Gives whether any line names a place. */
static bool add_rules(const Sketch *sketch, Text *out)
{
    char *const *ids = sketch->labels[LAYER_PLACES];
    bool names_places = text_lines_add_tools(sketch->puzzle, ids, out);
    names_places |= text_lines_add_turns(sketch->puzzle, ids, out);

    size_t length = out->length;
    add_edges_and_walls(sketch, out);
    if (!is_in_reading_order(sketch)) {
        text_add(out, "Order:");
        for (int vertex = 0; vertex < sketch->count; vertex++) {
            text_lines_add_word(out, ids[vertex]);
        }
        text_add_char(out, '\n');
    }
    return names_places || out->length > length;
}

static void add_positions(const Sketch *sketch, Text *out)
{
    text_add(out, "Positions:");
    for (int vertex = 0; vertex < sketch->count; vertex++) {
        Text pair = {0};
        json_add_number(&pair, sketch->puzzle->shape.points[vertex].x);
        text_add_char(&pair, ',');
        json_add_number(&pair, sketch->puzzle->shape.points[vertex].y);
        text_lines_add_word(out, pair.chars);
        text_free(&pair);
    }
    text_add_char(out, '\n');
}

static void add_level(const Sketch *sketch, Text *out)
{
    const Puzzle *puzzle = sketch->puzzle;
    const Shape *shape = &puzzle->shape;
    Text rules = {0};
    bool names_places = add_rules(sketch, &rules);
    bool has_places = !puzzle->family && (names_places || sketch->has_places || sketch->has_ids ||
                                          sketch->form == FORM_LIST);

    /* Plain rows mean a grid if they are full, and otherwise a tray. */
    bool is_full = sketch->count == shape->columns * shape->rows;
    bool is_plain =
        sketch->form == FORM_TRAY && shape->kind == SHAPE_TRAY &&
        (puzzle->family ? strstr(puzzle->family, "grid:") == puzzle->family && !names_places
                        : !is_full || has_places);
    const char *graph = puzzle->family ? puzzle->family : cells_name(shape->kind);

    text_lines_add_header(puzzle, out);
    if (graph && !is_plain) {
        text_format(out, "Graph: %s\n", graph);
    }
    text_add(out, text_string(&rules));
    if (sketch->has_positions) {
        add_positions(sketch, out);
    }
    for (int layer = 0; layer < (has_places ? LAYER_COUNT : LAYER_PLACES); layer++) {
        add_drawing(sketch, (Layer)layer, out);
    }
    text_free(&rules);
}

static bool prepare_tray(Sketch *sketch)
{
    const Shape *shape = &sketch->puzzle->shape;
    if (shape->kind == SHAPE_FREE ||
        (long long)shape->columns * shape->rows > (long long)SPARSEST_TRAY * sketch->count) {
        return false;
    }
    sketch->vertex_at = alloc_filled(shape->columns * shape->rows, NONE);
    for (int vertex = 0; vertex < sketch->count; vertex++) {
        Point point = shape->points[vertex];
        sketch->vertex_at[(int)point.y * shape->columns + (int)point.x] = vertex;
    }
    return true;
}

/* A drawing that lacks most of its edges would mislead. */
static bool prepare_art(Sketch *sketch, bool is_exact)
{
    const Puzzle *puzzle = sketch->puzzle;
    if (puzzle->family || puzzle->shape.kind != SHAPE_FREE || sketch->count > MOST_IN_ART ||
        puzzle->graph.edge_count == 0 || (is_exact && !puzzle->shape.points)) {
        return false;
    }

    int *widths = NEW_ARRAY(int, sketch->count);
    for (int vertex = 0; vertex < sketch->count; vertex++) {
        for (int layer = 0;
             layer < (sketch->has_ids || sketch->has_places ? LAYER_COUNT : LAYER_PLACES);
             layer++) {
            widths[vertex] = max_int(widths[vertex], text_width(sketch->labels[layer][vertex]));
        }
    }
    Puzzle *laid_out = puzzle_copy(puzzle);
    puzzle_lay_out(laid_out);
    sketch->art = text_art_new(puzzle, laid_out->shape.points, widths, sketch->form == FORM_ART);
    puzzle_free(laid_out);
    free(widths);
    return 3 * sketch->art.shown >= 2 * puzzle->graph.edge_count;
}

static bool has_same_positions(const Puzzle *puzzle, const Puzzle *other)
{
    bool same = true;
    for (int i = 0; same && i < puzzle->graph.vertex_count; i++) {
        same = puzzle->shape.points[i].x == other->shape.points[i].x &&
               puzzle->shape.points[i].y == other->shape.points[i].y;
    }
    return same;
}

/* Plans name labels and places, so those must come back as well as the rules. */
static bool has_same_names(const Puzzle *puzzle, const Puzzle *other)
{
    Text id = {0};
    bool same = true;
    for (int i = 0; same && i < puzzle->graph.vertex_count; i++) {
        text_cut(&id, 0);
        puzzle_add_vertex_id(puzzle, i, &id);
        same = puzzle_find_vertex(other, id.chars) == i &&
               strcmp(puzzle_label(puzzle, puzzle->start[i]),
                      puzzle_label(other, other->start[i])) == 0;
    }
    text_free(&id);
    return same;
}

static bool try_form(Sketch *sketch, bool is_exact, Text *out)
{
    Text text = {0};
    Puzzle *again = puzzle_new();
    Error ignored;
    bool is_sound =
        sketch->form == FORM_TRAY ? prepare_tray(sketch) : prepare_art(sketch, is_exact);
    if (is_sound) {
        add_level(sketch, &text);
        is_sound = read_text_puzzle(text.chars, true, again, &(Warnings){0}, &ignored) &&
                   puzzle_plays_alike(sketch->puzzle, again) &&
                   has_same_names(sketch->puzzle, again);
    }
    if (is_sound) {
        sketch->has_positions =
            is_exact && sketch->form != FORM_TRAY && !has_same_positions(sketch->puzzle, again);
        add_level(sketch, out);
    }

    puzzle_free(again);
    text_free(&text);
    text_art_free(&sketch->art);
    free(sketch->vertex_at);
    sketch->vertex_at = NULL;
    return is_sound;
}

static void write_sketch(const Puzzle *puzzle, bool is_exact, Text *out)
{
    Sketch sketch = {.puzzle = puzzle, .count = puzzle->graph.vertex_count};
    spell_labels(&sketch);

    /* A place with no line needs the drawing of the places, and that needs room for their names. */
    bool is_written = try_form(&sketch, is_exact, out);
    for (int attempt = 0; !is_written && attempt < 4; attempt++) {
        sketch.form = attempt < 2 ? FORM_ART : FORM_UPRIGHT_ART;
        sketch.has_places = attempt % 2;
        is_written = try_form(&sketch, is_exact, out);
    }
    if (!is_written) {
        sketch.form = FORM_LIST;
        sketch.has_positions = puzzle->shape.points && !puzzle->family && sketch.count > 0;
        add_level(&sketch, out);
    }

    for (Layer layer = 0; layer < LAYER_COUNT; layer++) {
        for (int vertex = 0; vertex < sketch.count; vertex++) {
            free(sketch.labels[layer][vertex]);
        }
        free((void *)sketch.labels[layer]);
    }
}

void write_text(const Puzzle *puzzle, Text *out)
{
    write_sketch(puzzle, false, out);
}

void write_text_exactly(const Puzzle *puzzle, Text *out)
{
    write_sketch(puzzle, true, out);
}
