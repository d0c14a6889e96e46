/* Chooses the scale. A free graph tries sizes in turn, and takes the first that reads clearly. */
#include "draw/board/turns.h"

enum {
    SHORTEST_CUT_LABEL = 4,
    LONGEST_FITTED_LABEL = 200,
    LONGEST_SCROLLING_LABEL = 12
};

/* Keeps every cell of a sheet, and twice that, within an int. */
#define LARGEST_SHEET 2e8

static const TileSize BOARD_SIZES[] = {
    {{11, 5}, 4, STRICT, 7, 1.3},   {{9, 5}, 2, STRICT, 5, 1.3},    {{7, 3}, 2, STRICT, 4, 1.3},
    {{5, 3}, 2, STRICT, 2, 1.45},   {{5, 1}, 2, STRICT, 3, 1.5},    {{3, 1}, 2, STRICT, 2, 1.6},
    {{3, 1}, 2, STRICT, 1, 2.2},    {{3, 1}, 2, MAY_NEAR, 1, 2.2},  {{1, 1}, 0, MAY_NEAR, 1, 2.2},
    {{3, 1}, 2, MAY_GRAZE, 1, 2.2}, {{1, 1}, 0, MAY_GRAZE, 1, 2.2}, {{3, 1}, 2, MAY_COVER, 1, 2.2},
    {{3, 1}, 2, MAY_TOUCH, 0, 2.2}, {{1, 1}, 0, MAY_COVER, 1, 4},   {{1, 1}, 0, MAY_TOUCH, 0, 4},
};

/* Where nothing slides, no edge needs to show between the tiles. */
static const TileSize TOY_SIZES[] = {
    {{9, 5}, 2, MAY_COVER, 2, 1},   {{7, 3}, 2, MAY_COVER, 1, 1},   {{5, 3}, 2, MAY_COVER, 1, 1.2},
    {{4, 2}, 2, MAY_TOUCH, 0, 1.4}, {{3, 1}, 2, MAY_TOUCH, 0, 1.6},
};

static const TileSize LARGE_SIZES[] = {
    {{21, 11}, 2, STRICT, 6, 1.3}, {{17, 9}, 2, STRICT, 5, 1.3}, {{13, 7}, 2, STRICT, 4, 1.3},
    {{11, 7}, 2, STRICT, 3, 1.45}, {{9, 5}, 2, STRICT, 3, 1.45}, {{7, 4}, 2, STRICT, 2, 1.6},
    {{5, 4}, 2, STRICT, 1, 1.6},
};

static const TileSize MINIATURE_SIZES[] = {
    {{1, 1}, 0, STRICT, 2, 1.3},
    {{1, 1}, 0, STRICT, 1, 2.5},
    {{1, 1}, 0, MAY_NEAR, 1, 2.5},
    {{1, 1}, 0, MAY_TOUCH, 0, 2.5},
};

/* Where the points stand on a lattice, makes its step a whole number of cells: even spacing. */
static Scale evened(const BoardView *view, Scale scale)
{
    const BoardIndex *index = &view->index;
    int least = view->puzzle->rules.has_no_slides ? 1 : 2;
    Point step = index->step;
    Point cells = {floor(step.x * scale.factor.x + 1e-6), floor(step.y * scale.factor.y + 1e-6)};
    if (cells.x >= least) {
        scale.factor.x = cells.x / step.x;
        scale.anchor.x = index->bounds.low.x;
    }
    if (cells.y >= least) {
        scale.factor.y = cells.y / step.y;
        scale.anchor.y = index->bounds.low.y;
    }
    return scale;
}

/* Spreads the graph over the room, with the nearest vertices at most `most_rows` apart. */
static bool try_size(const BoardView *view, Spot room, TileSize size, double most_rows,
                     Scale *scale)
{
    const double most_squeeze = 1.25;
    const BoardIndex *index = &view->index;
    Spot border = turn_tracks_border(view, size.tile);
    Spot spare = {room.x - size.tile.x - 2 * border.x, room.y - size.tile.y - 2 * border.y};
    if (spare.x < 0 || spare.y < 0 ||
        (double)index->count * size.tile.x * size.tile.y > (double)room.x * room.y) {
        return false;
    }

    Point span = box_size(index->bounds);
    Point most = {span.x > 0 ? spare.x / span.x : INFINITY,
                  span.y > 0 ? spare.y / span.y : INFINITY};
    Point factor = {0, fmin(most.y, most_rows / index->spacing)};
    factor.x = fmin(most.x, factor.y * ROW_HEIGHT * size.stretch);
    factor.y = fmin(factor.y, factor.x / ROW_HEIGHT * fmax(most_squeeze, size.stretch - 0.5));

    Point middle = point_plus(index->bounds.low, point_times(span, 0.5));
    Scale plain = {.tile = size.tile, .factor = factor, .anchor = middle, .border = border};
    Scale fullest = evened(view, plain);

    /* Rounding from the middle takes an even number of cells. */
    plain.factor.x = fmin(factor.x, span.x > 0 ? (spare.x - spare.x % 2) / span.x : INFINITY);
    plain.factor.y = fmin(factor.y, span.y > 0 ? (spare.y - spare.y % 2) / span.y : INFINITY);
    Scale choices[] = {fullest, evened(view, plain), plain};
    for (int i = 0; i < COUNT_OF(choices); i++) {
        *scale = scale_around(choices[i], index->bounds);
        if (scale_reads_clearly(view, scale, room, size)) {
            return true;
        }
    }
    return false;
}

static TileSize widened(TileSize size, int label_width)
{
    size.tile.x = max_int(size.tile.x, label_width + size.padding);
    if (size.tile.y > 2) {
        size.tile.x |= 1; /* so that an upright edge meets its middle */
    }
    return size;
}

static bool fit_miniature(const BoardView *view, Spot room, int label_width, Scale *scale)
{
    for (int i = 0; i < COUNT_OF(MINIATURE_SIZES); i++) {
        TileSize size = widened(MINIATURE_SIZES[i], label_width);

        if (size.tolerance == MAY_TOUCH && !view->puzzle->rules.has_no_slides) {
            return false; /* with some of its edges hidden, it would show another graph */
        }

        /* A cramped one needs all the room it can get. */
        int most = 2 * label_width + 8;
        for (int halves = size.tolerance != MAY_TOUCH ? 2 : most; halves <= most; halves++) {
            if (try_size(view, room, size, halves / 2.0, scale)) {
                return true;
            }
        }
    }
    return false;
}

static bool fit_graph(const BoardView *view, Spot room, int label_width, Scale *scale)
{
    if (view->kind == VIEW_MINIATURE) {
        return fit_miniature(view, room, label_width, scale);
    }

    for (int i = 0; view->is_large && i < COUNT_OF(LARGE_SIZES); i++) {
        TileSize size = widened(LARGE_SIZES[i], max_int(label_width, large_tile_width(view) - 2));
        if (try_size(view, room, size, 3 * size.tile.y, scale)) {
            return true;
        }
    }
    for (int i = 0; view->puzzle->rules.has_no_slides && i < COUNT_OF(TOY_SIZES); i++) {
        TileSize size = widened(TOY_SIZES[i], label_width);
        if (try_size(view, room, size, 2 * size.tile.y + 2, scale)) {
            return true;
        }
    }
    for (int i = 0; i < COUNT_OF(BOARD_SIZES); i++) {
        TileSize size = widened(BOARD_SIZES[i], label_width);
        double most_rows = fmax(2 * size.tile.y + 4, size.tile.x);
        if (try_size(view, room, size, most_rows, scale)) {
            return true;
        }
    }
    return false;
}

static Scale scrolling_graph(const BoardView *view, int label_width)
{
    const BoardIndex *index = &view->index;
    int width = label_width + (view->kind == VIEW_BOARD ? 2 : 0);
    int across = width + 2 + view->sign_width;
    int down = clamp_int(across / 2, 2, view->kind == VIEW_BOARD ? 3 : 2);

    Point span = box_size(index->bounds);
    double unit = fmax(index->spacing, fmax(span.x, span.y) * across / LARGEST_SHEET);
    Scale scale = {
        .tile = {width, 1}, .factor = {across / unit, down / unit}, .anchor = index->bounds.low};
    scale.border = turn_tracks_border(view, scale.tile);
    return scale_around(scale, index->bounds);
}

/* In a diagram, a lone long label is known by its start. */
static int shortest_label_width(const BoardView *view)
{
    int shortest = min_int(view->label_width, SHORTEST_CUT_LABEL);
    bool is_diagram = view->kind == VIEW_MINIATURE && !view_is_tray(view);
    return is_diagram ? clamp_int(view->next_label_width, min_int(shortest, 2), shortest)
                      : shortest;
}

bool scale_without_edges(const BoardView *view, Spot room, Scale *scale)
{
    const double most_rows = 2;
    for (int width = min_int(view->label_width, LONGEST_SCROLLING_LABEL);
         width >= shortest_label_width(view); width--) {
        TileSize size = {{width, 1}, 0, NO_EDGES, 0, 4};
        if (try_size(view, room, size, most_rows, scale) ||
            try_size(view, room, size, room.y, scale)) {
            scale->label_width = width;
            scale->hides_edges = true;
            return true;
        }
    }
    return false;
}

/* Smaller tiles come first, then shorter labels, and scrolling last. */
Scale scale_choose(const BoardView *view, Spot room)
{
    bool is_tray = view_is_tray(view);
    int shortest = shortest_label_width(view);
    int longest = min_int(view->label_width, LONGEST_FITTED_LABEL);

    for (int width = longest; width >= shortest; width -= 1 + width / 12) {
        Scale scale;
        if (is_tray ? fit_tray(view, room, width, &scale) : fit_graph(view, room, width, &scale)) {
            scale.label_width = width;
            return scale;
        }
    }

    int width = min_int(view->label_width, LONGEST_SCROLLING_LABEL);
    Scale scale = is_tray ? scrolling_tray(view, width) : scrolling_graph(view, width);
    scale.label_width = width;
    return scale;
}
