/* Placing and scrolling: which part of the sheet is where on the screen. */
#include "base/unicode.h"
#include "draw/board/turns.h"
#include "draw/lettering.h"
#include "graph/cells.h"

/* Kept free at each end of a direction that scrolls, for the sign that there is more. */
enum {
    SIGN_COLUMNS = 2,
    SIGN_ROWS = 1
};

static void find_walls(BoardView *view)
{
    EdgeList missing = cells_walls(&view->puzzle->shape, &view->puzzle->graph);
    view->walls.count = 0;
    for (int i = 0; i < missing.count; i++) {
        Edge wall = missing.items[i];
        if (!gates_find(view_gates(view), wall.from, wall.to)) {
            edges_add(&view->walls, wall.from, wall.to);
        }
    }
    view->has_had_walls |= view->walls.count > 0;
    edges_free(&missing);
}

static bool has_slants(const BoardView *view)
{
    const double hair = 1e-6 * view->index.spacing;
    const Point *points = view->index.points;
    for (int vertex = 0; !view_is_tray(view) && vertex < view->index.count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
            Point way = point_minus(points[other], points[vertex]);
            if (fabs(way.x) > hair && fabs(way.y) > hair) {
                return true;
            }
        }
    }
    return false;
}

/* The area, less the bar of buttons. */
static Rect sheet_area(const BoardView *view)
{
    Rect area = view->area;
    area.height -= view->bar_width > 0 && area.height > 0;
    return area;
}

static void choose_scale(BoardView *view)
{
    Rect room = sheet_area(view);
    view->scale = scale_choose(view, (Spot){room.width, room.height});
}

/* Measures what the rules add to the drawing. */
static void measure(BoardView *view)
{
    turn_shapes_free(&view->turns);
    view->turns = turn_shapes_new(view->puzzle, view->index.points);
    view->bar_width = turn_bar_width(view);
    view->sign_width = signs_widest(view);
    view->has_slants = has_slants(view);
    find_walls(view);
    choose_scale(view);
}

BoardView *board_view_new(const Puzzle *puzzle, ViewKind kind)
{
    BoardView *view = NEW(BoardView);
    view->puzzle = puzzle;
    view->kind = kind;
    view->index = board_index_new(&puzzle->graph, &puzzle->shape);

    view->faces = faces_new(puzzle);
    view->label_width = 1;
    for (int label = 0; label < names_count(&puzzle->labels); label++) {
        int width = unicode_string_width(puzzle_label(puzzle, label));
        view->next_label_width = clamp_int(width, view->next_label_width, view->label_width);
        view->label_width = max_int(view->label_width, width);
        view->has_hues |= view->faces && view->faces[label].hue != NONE;
    }
    measure(view);
    return view;
}

void board_view_refresh(BoardView *view)
{
    board_index_refresh(&view->index, &view->puzzle->graph, &view->puzzle->shape);
    measure(view);
}

const TurnShapes *board_view_turns(const BoardView *view)
{
    return &view->turns;
}

/* Block letters are capitals, so they would confuse labels that use both cases. */
static const char *widest_in_blocks(const Puzzle *puzzle)
{
    const char *widest = NULL;
    bool has_small = false;
    bool has_capital = false;

    for (int label = 1; label < names_count(&puzzle->labels); label++) {
        const char *name = puzzle_label(puzzle, label);
        int width = lettering_width(name, 1);
        if (width == 0) {
            return NULL;
        }
        has_small |= strpbrk(name, "abcdefghijklmnopqrstuvwxyz") != NULL;
        has_capital |= strpbrk(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != NULL;
        widest = !widest || width > lettering_width(widest, 1) ? name : widest;
    }
    return has_small && has_capital ? NULL : widest;
}

void board_view_enlarge(BoardView *view, bool is_large)
{
    if (view->is_large != is_large) {
        view->is_large = is_large;
        view->widest_in_blocks = is_large ? widest_in_blocks(view->puzzle) : NULL;
        choose_scale(view);
    }
}

void board_view_free(BoardView *view)
{
    if (view) {
        board_index_free(&view->index);
        edges_free(&view->walls);
        turn_shapes_free(&view->turns);
        free(view->faces);
        free(view);
    }
}

static void keep_on_sheet(BoardView *view)
{
    view->scroll.x = clamp_int(view->scroll.x, 0, view->scale.sheet.x - view->window.width);
    view->scroll.y = clamp_int(view->scroll.y, 0, view->scale.sheet.y - view->window.height);
}

void board_view_place(BoardView *view, Rect area)
{
    area = rect_inset(area, 0, 0);
    bool is_resized = area.width != view->area.width || area.height != view->area.height;
    view->area = area;
    if (is_resized) {
        choose_scale(view);
    }
    area = sheet_area(view);

    Spot sheet = view->scale.sheet;
    Spot tile = view->scale.tile;
    bool signs_beside = sheet.x > area.width && area.width >= tile.x + 2 * SIGN_COLUMNS;
    bool signs_above = sheet.y > area.height && area.height >= tile.y + 2 * SIGN_ROWS;
    Rect inside = rect_inset(area, signs_beside ? SIGN_COLUMNS : 0, signs_above ? SIGN_ROWS : 0);
    view->window = rect_centred(inside, sheet.x, sheet.y);
    keep_on_sheet(view);
}

Rect board_view_extent(const BoardView *view)
{
    Spot sheet = view->scale.sheet;
    return rect_centred(view->area, max_int(sheet.x, view->bar_width),
                        sheet.y + (view->bar_width > 0));
}

bool board_view_scrolls(const BoardView *view)
{
    return view->scale.sheet.x > view->area.width || view->scale.sheet.y > sheet_area(view).height;
}

bool board_view_shed_edges(BoardView *view)
{
    Scale scale;
    if (board_view_scrolls(view) && view->kind == VIEW_MINIATURE && !view_is_tray(view) &&
        scale_without_edges(view, (Spot){view->area.width, view->area.height}, &scale)) {
        view->scale = scale;
        board_view_place(view, view->area);
    }
    return !board_view_scrolls(view);
}

bool board_view_hides_edges(const BoardView *view)
{
    return view->scale.hides_edges;
}

/* The nearest scroll, along one direction, that shows a tile with up to `margin` either side. */
static int scroll_to_show(int scroll, int window, int start, int length, int margin)
{
    margin = clamp_int(margin, 0, (window - length) / 2);
    return min_int(max_int(scroll, start + length + margin - window), start - margin);
}

void board_view_follow(BoardView *view, int vertex)
{
    if (vertex < 0 || vertex >= view->index.count) {
        return;
    }

    const Scale *scale = &view->scale;
    Rect tile = scale_tile(scale, view->index.points[vertex]);
    Point margin = point_times(scale->factor, 2 * view->index.spacing);
    view->scroll.x =
        scroll_to_show(view->scroll.x, view->window.width, tile.x, tile.width, (int)margin.x);
    view->scroll.y =
        scroll_to_show(view->scroll.y, view->window.height, tile.y, tile.height, (int)margin.y);
    keep_on_sheet(view);
}

void board_view_pan(BoardView *view, int across, int down)
{
    view->scroll.x += across;
    view->scroll.y += down;
    keep_on_sheet(view);
}

Rect view_tile_at(const BoardView *view, Point position)
{
    Rect tile = scale_tile(&view->scale, position);
    tile.x += view->window.x - view->scroll.x;
    tile.y += view->window.y - view->scroll.y;
    return tile;
}

Rect board_view_tile(const BoardView *view, int vertex)
{
    return view_tile_at(view, view->index.points[vertex]);
}

Point view_position_at(const BoardView *view, int x, int y)
{
    const double least_factor = 1e-30;
    const Scale *scale = &view->scale;
    x += view->scroll.x - view->window.x - scale->shift.x;
    y += view->scroll.y - view->window.y - scale->shift.y;
    return point_plus(scale->anchor, (Point){x / fmax(scale->factor.x, least_factor),
                                             y / fmax(scale->factor.y, least_factor)});
}

Box view_surroundings(const BoardView *view, Rect cells)
{
    Spot tile = view->scale.tile;
    tile.x += max_int(view->sign_width,
                      2 * view->has_had_walls); /* a tray's floor reaches across its gaps */
    return (Box){view_position_at(view, cells.x - tile.x - 2, cells.y - tile.y - 2),
                 view_position_at(view, cells.x + cells.width + 2, cells.y + cells.height + 2)};
}

bool view_may_show(const BoardView *view, Edge ends, Box sight)
{
    const Point *points = view->index.points;
    return boxes_near(box_around((Point[]){points[ends.from], points[ends.to]}, 2), sight, 0);
}

void view_find(const BoardView *view, IndexLayer layer, Rect cells, IntList *found)
{
    board_index_find(&view->index, layer, view_surroundings(view, cells), found);
}

int board_view_vertex_at(const BoardView *view, int x, int y)
{
    if (!rect_contains(view->window, x, y)) {
        return NONE;
    }

    IntList near = {0};
    view_find(view, INDEX_POINTS, (Rect){x, y, 1, 1}, &near);
    int vertex = NONE;
    for (int i = 0; i < near.count; i++) {
        if (rect_contains(board_view_tile(view, near.items[i]), x, y)) {
            vertex = near.items[i];
        }
    }
    list_free(&near);
    return vertex;
}
