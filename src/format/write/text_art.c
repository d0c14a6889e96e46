#include "format/write/text_art.h"

#include "format/read/text/text.h"

#include <math.h>
#include <string.h>

enum {
    MOST_COLUMNS = 160,
    MOST_ROWS = 100,
    FINEST_LATTICE = 10, /* steps along the longer side */
    SHORTEST_DASH = 3,
    RESERVED = 1 /* in `strokes`: a label may cover this spot */
};

typedef struct {
    const Puzzle *puzzle;
    const int *widths;
    int widest;
    bool has_diagonals;
    TextArt best;
} Search;

void text_art_free(TextArt *art)
{
    free(art->strokes);
    free(art->vertex_at);
    edges_free(&art->listed);
    *art = (TextArt){0};
}

static int left_of_middle(int width)
{
    return (width - 1) / 2;
}

/* A label needs a free spot on each side, and no other label above or below it. */
static bool place(TextArt *art, int vertex, int spot, int width)
{
    int first = spot - left_of_middle(width);
    for (int at = first - 1; at <= first + width; at++) {
        if (art->strokes[at] || art->strokes[at - art->columns] ||
            art->strokes[at + art->columns]) {
            return false;
        }
    }
    memset(art->strokes + first, RESERVED, (size_t)width);
    art->vertex_at[spot] = vertex;
    return true;
}

/* From the earlier spot to the later. `arrow` is 1 if it leads only that way, and -1 if only back.
 * Gives whether there was room. */
static bool stroke(const Search *search, TextArt *art, int from, int to, int arrow)
{
    int across = to % art->columns - from % art->columns;
    int down = to / art->columns - from / art->columns;
    int step = down ? art->columns + across / down : 1;
    bool is_diagonal = across && down;
    if (is_diagonal && (!search->has_diagonals || across % down || abs(across / down) > 2)) {
        return false;
    }

    int width = search->widths[art->vertex_at[from]];
    int first = from + (down ? step : width - left_of_middle(width));
    int last = to - (down ? step : left_of_middle(search->widths[art->vertex_at[to]]) + 1);
    bool is_free = first <= last;
    for (int at = first; is_free && at <= last; at += step) {
        is_free = !art->strokes[at];
    }
    if (!is_free) {
        return false;
    }

    const char *marks = !down ? "<->" : !across ? "^|v" : across > 0 ? "\\\\\\" : "///";
    for (int at = first; at <= last; at += step) {
        art->strokes[at] = marks[1];
    }
    art->strokes[arrow > 0 ? last : first] = marks[1 + arrow];

    /* A dash goes on under a label, in case another drawing has a shorter one there. */
    for (int at = from + 1; !down && at < to; at++) {
        art->strokes[at] = (char)(art->strokes[at] == RESERVED ? '-' : art->strokes[at]);
    }
    return true;
}

static void draw_edge(const Search *search, TextArt *art, const int *spots, Edge edge)
{
    const Gate *gate = gates_find(&search->puzzle->rules.gates, edge.from, edge.to);
    Passage passages[GATE_MOST_PASSAGES];
    int from = min_int(spots[edge.from], spots[edge.to]);
    int to = max_int(spots[edge.from], spots[edge.to]);
    bool is_straight =
        from / art->columns == to / art->columns || from % art->columns == to % art->columns;
    bool is_arrow =
        gate && is_straight && gate_passages(gate, passages) == 1 && passages[0].uses == UNLIMITED;
    int arrow = !is_arrow ? 0 : spots[passages[0].from] == from ? 1 : -1;

    bool is_shown = stroke(search, art, from, to, arrow);
    art->shown += is_shown;
    if (!is_shown || (gate && !is_arrow)) {
        edges_add(&art->listed, edge.from, edge.to);
    }
}

/* The lattice starts at 0. It becomes the best if it shows more edges. */
static void try_lattice(Search *search, const Point *lattice, int across, int down)
{
    const Graph *graph = &search->puzzle->graph;
    double right = 0;
    double bottom = 0;
    for (int i = 0; i < graph->vertex_count; i++) {
        right = fmax(right, lattice[i].x * across);
        bottom = fmax(bottom, lattice[i].y * down);
    }
    if (right + search->widest > MOST_COLUMNS || bottom > MOST_ROWS) {
        return;
    }

    int margin = search->widest + 1;
    TextArt art = {.columns = (int)lround(right) + 2 * margin + 1, .rows = (int)lround(bottom) + 3};
    art.strokes = NEW_ARRAY(char, art.columns *art.rows);
    art.vertex_at = alloc_filled(art.columns * art.rows, NONE);
    int *spots = NEW_ARRAY(int, graph->vertex_count);
    bool fits = true;
    for (int i = 0; fits && i < graph->vertex_count; i++) {
        spots[i] = ((int)lround(lattice[i].y * down) + 1) * art.columns +
                   (int)lround(lattice[i].x * across) + margin;
        fits = place(&art, i, spots[i], search->widths[i]);
    }

    EdgeList edges = fits ? graph_edges(graph) : (EdgeList){0};
    for (int i = 0; i < edges.count; i++) {
        draw_edge(search, &art, spots, edges.items[i]);
    }
    if (art.shown > search->best.shown) {
        text_art_free(&search->best);
        search->best = art;
    } else {
        text_art_free(&art);
    }
    edges_free(&edges);
    free(spots);
}

/* Long labels need wider steps, and a diagonal then needs taller ones. */
static void try_pitches(Search *search, const Point *lattice)
{
    int wide = max_int(TEXT_UNIT_COLUMNS, search->widest + SHORTEST_DASH);
    int tall = (wide + 1) / 2;
    try_lattice(search, lattice, wide, TEXT_UNIT_ROWS);
    try_lattice(search, lattice, 2 * tall, tall);
    try_lattice(search, lattice, tall, tall);
}

TextArt text_art_new(const Puzzle *puzzle, const Point *points, const int *widths,
                     bool has_diagonals)
{
    int count = puzzle->graph.vertex_count;
    Search search = {.puzzle = puzzle, .widths = widths, .has_diagonals = has_diagonals};
    Point low = {INFINITY, INFINITY};
    Point high = {-INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        search.widest = max_int(search.widest, widths[i]);
        low = (Point){fmin(low.x, points[i].x), fmin(low.y, points[i].y)};
        high = (Point){fmax(high.x, points[i].x), fmax(high.y, points[i].y)};
    }

    /* The positions as they are come first, so that a level that was drawn keeps its drawing. */
    Point *lattice = NEW_ARRAY(Point, count);
    for (int i = 0; i < count; i++) {
        lattice[i] = (Point){points[i].x - low.x, points[i].y - low.y};
    }
    try_lattice(&search, lattice, TEXT_UNIT_COLUMNS, TEXT_UNIT_ROWS);
    try_pitches(&search, lattice);

    Point size = {high.x > low.x ? high.x - low.x : 1, high.y > low.y ? high.y - low.y : 1};
    for (int steps = 0; steps < FINEST_LATTICE * FINEST_LATTICE; steps++) {
        int across = steps % FINEST_LATTICE + 1;
        int down = steps / FINEST_LATTICE + 1;
        if (search.best.shown == puzzle->graph.edge_count) {
            break;
        }
        for (int i = 0; i < count; i++) {
            lattice[i] = (Point){round((points[i].x - low.x) / size.x * across),
                                 round((points[i].y - low.y) / size.y * down)};
        }
        try_pitches(&search, lattice);
    }
    free(lattice);
    return search.best;
}

static int find_left_edge(const TextArt *art, char *const *labels)
{
    int left = art->columns;
    for (int spot = 0; spot < art->columns * art->rows; spot++) {
        if (art->vertex_at[spot] != NONE) {
            int width = text_width(labels[art->vertex_at[spot]]);
            left = min_int(left, spot % art->columns - left_of_middle(width));
        }
    }
    return left;
}

void text_art_add(const TextArt *art, char *const *labels, Text *out)
{
    int left = find_left_edge(art, labels);
    for (int row = 1; row + 1 < art->rows; row++) {
        int at = row * art->columns + left;
        int end = (row + 1) * art->columns;
        for (int spot = at; spot <= end; spot++) {
            int vertex = spot < end ? art->vertex_at[spot] : NONE;
            int width = vertex == NONE ? 1 : text_width(labels[vertex]);
            for (; (vertex != NONE || spot == end) && at < spot - left_of_middle(width); at++) {
                text_add_char(out, (char)(art->strokes[at] > RESERVED ? art->strokes[at] : ' '));
            }
            if (vertex != NONE) {
                text_add(out, labels[vertex]);
                at += width;
            }
        }
        while (out->chars[out->length - 1] == ' ') {
            text_cut(out, out->length - 1);
        }
        text_add_char(out, '\n');
    }
}
