#include "draw/board/editor_grid.h"

#include "draw/board/internal.h"

enum {
    WIDEST_LABEL = 8,
    ROOMY_ROWS = 30 /* from this height on, the largest tiles leave enough room to draw in */
};

/* A tile, and the gap between two, in cells. Each is a step smaller than the one before. */
static const struct {
    Spot tile;
    Spot gap;
} ZOOMS[] = {{{7, 3}, {5, 3}}, {{5, 3}, {3, 1}}, {{3, 1}, {3, 2}}, {{3, 1}, {1, 1}}};

EditorGrid editor_grid_for(const BoardView *view)
{
    const BoardIndex *index = &view->index;
    return (EditorGrid){.unit = index->spacing > 0 ? index->spacing : 1,
                        .origin = index->points[0]};
}

bool editor_grid_suits(const EditorGrid *grid, const BoardView *view)
{
    const double finest = 0.65;
    const double coarsest = 4;
    double squares = view->index.spacing / grid->unit;
    return view->index.count < 2 || (squares > finest && squares < coarsest);
}

static Scale scale_at(const EditorGrid *grid, const BoardView *view)
{
    Scale scale = {.tile = ZOOMS[grid->zoom].tile,
                   .label_width = min_int(view->label_width, WIDEST_LABEL),
                   .anchor = grid->origin};
    scale.tile.x = max_int(scale.tile.x, (scale.label_width + 2) | 1);
    int gap = max_int(ZOOMS[grid->zoom].gap.x, view->sign_width | 1);
    scale.factor = (Point){(scale.tile.x + gap) / grid->unit,
                           (scale.tile.y + ZOOMS[grid->zoom].gap.y) / grid->unit};
    return scale;
}

/* How far from the centre a tile can be, and still be whole. */
static Point reach_of(Scale scale, Rect area)
{
    return (Point){fmax(0, area.width - scale.tile.x - 1) / 2 / scale.factor.x,
                   fmax(0, area.height - scale.tile.y - 1) / 2 / scale.factor.y};
}

static void bring_into_sight(EditorGrid *grid, Point reach, Point point)
{
    grid->centre.x = fmin(fmax(grid->centre.x, point.x - reach.x), point.x + reach.x);
    grid->centre.y = fmin(fmax(grid->centre.y, point.y - reach.y), point.y + reach.y);
}

static bool holds(const EditorGrid *grid, const BoardView *view, Rect area)
{
    Point reach = reach_of(scale_at(grid, view), area);
    Point size = box_size(view->index.bounds);
    return size.x <= 2 * reach.x && size.y <= 2 * reach.y;
}

static void place_graph(EditorGrid *grid, BoardView *view, Rect area, Point cursor)
{
    Box bounds = view->index.bounds;
    if (area.width != grid->area.width || area.height != grid->area.height) {
        grid->zoom = area.height < ROOMY_ROWS;
        grid->centre = point_times(point_plus(bounds.low, bounds.high), 0.5);
    }
    while (grid->zoom + 1 < COUNT_OF(ZOOMS) && !holds(grid, view, area)) {
        grid->zoom++;
    }

    Scale scale = scale_at(grid, view);
    Point reach = reach_of(scale, area);
    if (view->index.count > 0 && holds(grid, view, area)) {
        bring_into_sight(grid, reach, bounds.low);
        bring_into_sight(grid, reach, bounds.high);
    }
    bring_into_sight(grid, reach, cursor);

    Rect middle = scale_tile(&scale, grid->centre);
    scale.shift = (Spot){(area.width - scale.tile.x) / 2 - middle.x,
                         (area.height - scale.tile.y) / 2 - middle.y};
    scale.sheet = (Spot){area.width, area.height};
    view->scale = scale;
    view->area = view->window = grid->area = area;
    view->scroll = (Spot){0, 0};
}

/* A tray has its usual look, with room for one more tile on each side. */
static void place_tray(BoardView *view, Rect area, Point cursor)
{
    const Shape *shape = &view->puzzle->shape;
    board_view_place(view, rect_inset(area, max_int(3, area.width / (shape->columns + 3)),
                                      max_int(1, area.height / (shape->rows + 4))));

    IntList near = {0};
    board_index_find(
        &view->index, INDEX_POINTS,
        (Box){point_minus(cursor, (Point){1.5, 1.5}), point_plus(cursor, (Point){1.5, 1.5})},
        &near);
    int nearest = NONE;
    double least = INFINITY;
    for (int i = 0; i < near.count; i++) {
        double distance = point_distance(view->index.points[near.items[i]], cursor);
        nearest = distance < least ? near.items[i] : nearest;
        least = fmin(least, distance);
    }
    board_view_follow(view, nearest);
    list_free(&near);
}

void editor_grid_place(EditorGrid *grid, BoardView *view, Rect area, Point cursor)
{
    if (view_is_tray(view)) {
        place_tray(view, area, cursor);
        grid->area = (Rect){0};
    } else {
        place_graph(grid, view, area, cursor);
    }
}

Point editor_grid_snap(const EditorGrid *grid, const BoardView *view, Point position)
{
    const Shape *shape = &view->puzzle->shape;
    if (view_is_tray(view)) {
        return (Point){fmin(fmax(round(position.x), -1), shape->columns),
                       fmin(fmax(round(position.y), -1), shape->rows)};
    }
    Point squares = point_times(point_minus(position, grid->origin), 1 / grid->unit);
    return point_plus(grid->origin,
                      point_times((Point){round(squares.x), round(squares.y)}, grid->unit));
}

static Point squared(Rect cells)
{
    Point middle = rect_middle(cells);
    return (Point){middle.x, middle.y * ROW_HEIGHT};
}

Edge editor_grid_edge_at(const BoardView *view, int x, int y)
{
    Edge nearest = {NONE, NONE};
    double least = ROW_HEIGHT;
    const Graph *graph = &view->puzzle->graph;
    bool shows_edges = !view_is_tray(view) || tray_gap(&view->scale).y > 0;
    for (int vertex = 0; shows_edges && vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            double distance = segment_distance(squared(board_view_tile(view, vertex)),
                                               squared(board_view_tile(view, other)),
                                               squared((Rect){x, y, 1, 1}));
            bool wraps = view_is_tray(view) &&
                         point_distance(view->index.points[vertex], view->index.points[other]) > 1;
            if (distance < least && !wraps) {
                least = distance;
                nearest = (Edge){vertex, other};
            }
        }
    }
    return nearest;
}

Point editor_grid_position(const BoardView *view, int x, int y)
{
    return view_position_at(view, x - view->scale.tile.x / 2, y - (view->scale.tile.y - 1) / 2);
}

bool editor_grid_covers(const BoardView *view, Point position, int x, int y)
{
    return rect_contains(view_tile_at(view, position), x, y);
}

static bool is_blank(const Canvas *canvas, int x, int y)
{
    return rect_contains(canvas->clip, x, y) && canvas_cell(canvas, x, y)->text[0] == ' ' &&
           !style_is_filled(canvas_cell(canvas, x, y)->style);
}

/* Where the graph goes on out of sight. */
static void draw_signs(Canvas *canvas, const BoardView *view)
{
    Style style = canvas_style(canvas, ROLE_KEY);
    Rect area = view->area;
    Rect first = view_tile_at(view, view->index.bounds.low);
    Rect last = view_tile_at(view, view->index.bounds.high);
    Spot middle = {area.x + area.width / 2, area.y + area.height / 2};

    if (first.x < area.x) {
        canvas_text(canvas, area.x, middle.y, style, glyph_for(canvas, "◀", "<"));
    }
    if (last.x + last.width > area.x + area.width) {
        canvas_text(canvas, area.x + area.width - 1, middle.y, style, glyph_for(canvas, "▶", ">"));
    }
    if (first.y < area.y) {
        canvas_text(canvas, middle.x, area.y, style, glyph_for(canvas, "▲", "^"));
    }
    if (last.y + last.height > area.y + area.height) {
        canvas_text(canvas, middle.x, area.y + area.height - 1, style, glyph_for(canvas, "▼", "v"));
    }
}

void editor_grid_draw(Canvas *canvas, const EditorGrid *grid, const BoardView *view)
{
    if (view_is_tray(view)) {
        return;
    }

    Rect area = view->area;
    Rect kept = canvas_clip(canvas, area);
    Rect first = view_tile_at(
        view, editor_grid_snap(grid, view, editor_grid_position(view, area.x, area.y)));
    Spot step = {(int)lround(view->scale.factor.x * grid->unit),
                 (int)lround(view->scale.factor.y * grid->unit)};
    for (int y = first.y + first.height / 2; y < area.y + area.height; y += step.y) {
        for (int x = first.x + first.width / 2; x < area.x + area.width; x += step.x) {
            if (is_blank(canvas, x, y) && board_view_vertex_at(view, x, y) == NONE) {
                canvas_text(canvas, x, y, canvas_style(canvas, ROLE_RULE),
                            glyph_for(canvas, "·", "."));
            }
        }
    }
    if (view->index.count > 0) {
        draw_signs(canvas, view);
    }
    canvas->clip = kept;
}

void editor_grid_draw_cursor(Canvas *canvas, const BoardView *view, Point position)
{
    Style style = style_with(canvas_style(canvas, ROLE_SELECTED), STYLE_BOLD);
    Rect cells = view_tile_at(view, position);
    Rect line = {cells.x + cells.width / 2 - 1, cells.y + (cells.height - 1) / 2, 3, 1};
    canvas_text(canvas, line.x, line.y, style, "[+]");
}

void editor_grid_draw_thread(Canvas *canvas, const BoardView *view, Point from, Point to)
{
    Point start = rect_middle(view_tile_at(view, from));
    Point along = point_minus(rect_middle(view_tile_at(view, to)), start);
    int steps = (int)fmin(fmax(fabs(along.x) / 2, fabs(along.y)), canvas->width);

    for (int i = 1; i < steps; i++) {
        Point at = point_plus(start, point_times(along, (double)i / steps));
        if (board_view_vertex_at(view, (int)at.x, (int)at.y) == NONE) {
            canvas_text(canvas, (int)at.x, (int)at.y, canvas_style(canvas, ROLE_SELECTED),
                        glyph_for(canvas, "•", "*"));
        }
    }
}
