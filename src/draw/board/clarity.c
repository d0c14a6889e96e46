/* Judges a free graph's drawing at one scale: do its tiles stand apart, and do its edges show? */
#include "draw/board/internal.h"

/* A miniature with edges. It may be cramped, but it must never suggest an edge that is not there.
 */
static bool is_diagram(const BoardView *view)
{
    return view->kind == VIEW_MINIATURE && !view->puzzle->rules.has_no_slides;
}

/* How much of the edge between two tiles lies outside both, in columns. */
static double edge_showing(Rect from, Rect to)
{
    double across = abs(to.x - from.x);
    double down = abs(to.y - from.y);
    double hidden = 1 / fmax(across / from.width, down / from.height);
    return (1 - hidden) * hypot(across, ROW_HEIGHT * down) + 1e-6;
}

/* Notes the vertex on each cell of the sheet. False if two tiles overlap or touch side by side. */
static bool claim_cells(const BoardIndex *index, const Scale *scale, int *owners)
{
    for (int vertex = 0; vertex < index->count; vertex++) {
        Rect tile = scale_tile(scale, index->points[vertex]);
        for (int y = tile.y; y < tile.y + tile.height; y++) {
            int *row = owners + y * scale->sheet.x;
            for (int x = max_int(0, tile.x - 1); x <= tile.x + tile.width; x++) {
                if (x < scale->sheet.x && row[x] != NONE) {
                    return false;
                }
            }
            for (int x = tile.x; x < tile.x + tile.width; x++) {
                row[x] = vertex;
            }
        }
    }
    return true;
}

/* Whether the line between two points of the sheet comes within `margin` columns of the tile.
 * It does unless an axis or the line itself parts them. */
static bool grazes(Point from, Point to, Rect tile, double margin)
{
    Point reach = {tile.width / 2.0 + margin, tile.height / 2.0 + margin / ROW_HEIGHT};
    Point half = point_times(point_minus(to, from), 0.5);
    Point offset = point_minus(rect_middle(tile), point_plus(from, half));

    /* The margin is round at the corners. */
    double across = (tile.width * fabs(half.y) + tile.height * fabs(half.x)) / 2 +
                    margin * point_length((Point){half.y, half.x / ROW_HEIGHT});
    return fabs(offset.x) < reach.x + fabs(half.x) && fabs(offset.y) < reach.y + fabs(half.y) &&
           fabs(point_cross(half, offset)) < across;
}

/* Whether rounding has made a sloping edge level, or another tile hides part of it or, unless that
 * is allowed, is grazed by it. A vertex that truly lies on the edge does not count: no size would
 * help. A bare label has no outline, so an edge that passes right beside one seems to end there. */
static bool misleads(const BoardView *view, const Scale *scale, const int *owners, Edge edge,
                     Tolerance tolerance)
{
    const BoardIndex *index = &view->index;
    const Point *points = index->points;
    Point from = rect_middle(scale_tile(scale, points[edge.from]));
    Point to = rect_middle(scale_tile(scale, points[edge.to]));
    Point along = point_minus(to, from);
    Point truly = point_minus(points[edge.to], points[edge.from]);
    if (along.y == 0 && 2 * fabs(truly.y) > fabs(truly.x)) {
        return true;
    }

    int margin = is_diagram(view);
    double clearance = tolerance == STRICT ? 0.95 : 0.5;
    int steps = (int)fmax(fabs(along.x), ROW_HEIGHT * fabs(along.y));

    for (int step = 1; step < steps; step++) {
        Point at = point_plus(from, point_times(along, (double)step / steps));
        for (int near = 0; near < 9; near++) {
            Spot aside = {near % 3 - 1, near / 3 - 1};
            int x = clamp_int((int)at.x + aside.x, 0, scale->sheet.x - 1);
            int y = clamp_int((int)at.y + aside.y, 0, scale->sheet.y - 1);
            int owner = owners[y * scale->sheet.x + x];
            if (owner == NONE || owner == edge.from || owner == edge.to) {
                continue;
            }
            bool hides = aside.y == 0 && abs(aside.x) <= margin;
            if ((hides || (tolerance < MAY_GRAZE &&
                           grazes(from, to, scale_tile(scale, points[owner]), clearance))) &&
                segment_distance(points[edge.from], points[edge.to], points[owner]) >
                    index->spacing / 10) {
                return true;
            }
        }
    }
    return false;
}

static bool edges_show(const BoardView *view, const Scale *scale, const int *owners, TileSize size)
{
    const BoardIndex *index = &view->index;
    for (int vertex = 0; vertex < index->count; vertex++) {
        Rect tile = scale_tile(scale, index->points[vertex]);
        FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
            if (other > vertex &&
                (edge_showing(tile, scale_tile(scale, index->points[other])) < size.least_edge ||
                 ((size.tolerance <= MAY_GRAZE || is_diagram(view)) &&
                  misleads(view, scale, owners, (Edge){vertex, other}, size.tolerance)))) {
                return false;
            }
        }
    }
    return true;
}

/* Flat tiles, one directly above the other, look joined, and so they must be. */
static bool strangers_touch(const BoardView *view, const Scale *scale, const int *owners)
{
    for (int cell = scale->sheet.x; cell < scale->sheet.x * scale->sheet.y; cell++) {
        int above = owners[cell - scale->sheet.x];
        if (above != NONE && owners[cell] != NONE &&
            !graph_has_edge(&view->puzzle->graph, above, owners[cell])) {
            return true;
        }
    }
    return false;
}

/* In constant time, this turns down most scales that are too small for a large graph. */
static bool closest_tiles_touch(const BoardIndex *index, const Scale *scale)
{
    if (index->closest.from == index->closest.to) {
        return false;
    }
    Rect a = scale_tile(scale, index->points[index->closest.from]);
    Rect b = scale_tile(scale, index->points[index->closest.to]);
    return abs(a.x - b.x) <= a.width && abs(a.y - b.y) < a.height;
}

bool scale_reads_clearly(const BoardView *view, const Scale *scale, Spot room, TileSize size)
{
    if (scale->sheet.x > room.x || scale->sheet.y > room.y ||
        closest_tiles_touch(&view->index, scale)) {
        return false;
    }

    int *owners = alloc_filled(scale->sheet.x * scale->sheet.y, NONE);
    if (size.tolerance == NO_EDGES) {
        bool stand_apart = claim_cells(&view->index, scale, owners);
        free(owners);
        return stand_apart;
    }
    bool is_clear = claim_cells(&view->index, scale, owners) &&
                    edges_show(view, scale, owners, size) &&
                    (size.tile.y > 1 || (view->kind == VIEW_MINIATURE && !is_diagram(view)) ||
                     !strangers_touch(view, scale, owners));
    free(owners);

    /* A cramped miniature does without the signs that have no room. */
    bool needs_signs = view->kind == VIEW_BOARD || size.least_edge > 1;
    return is_clear && (!needs_signs || signs_have_room(view, scale));
}
