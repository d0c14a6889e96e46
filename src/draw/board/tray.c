/* The wooden toy: a slab, with a place carved out for each vertex. What is left is frame and walls.
 */
#include "draw/board/internal.h"

/* The cells from the first tile to the last. */
static Rect floor_of(const BoardView *view)
{
    Rect sheet = {view->window.x - view->scroll.x, view->window.y - view->scroll.y,
                  view->scale.sheet.x, view->scale.sheet.y};
    return rect_inset(sheet, view->scale.border.x, view->scale.border.y);
}

/* The blocks of the tiles that fill these cells, and of the gap round them. */
static Rect hollow_of(const BoardView *view, Rect cells)
{
    Spot tile = view->scale.tile;
    Rect blocks = tile_blocks((Rect){cells.x, cells.y, cells.width, tile.y});
    blocks.height += 2 * (cells.height - tile.y);
    bool is_tight = view->scale.border.x == TIGHT_BORDER.x;
    return is_tight ? blocks : rect_inset(blocks, -1, -1);
}

static bool has_place(const BoardView *view, Point position)
{
    Rect tile = view_tile_at(view, position);
    IntList near = {0};
    view_find(view, INDEX_POINTS, tile, &near);
    bool is_found = false;
    for (int i = 0; i < near.count; i++) {
        is_found = is_found || point_distance(view->index.points[near.items[i]], position) == 0;
    }
    list_free(&near);
    return is_found;
}

typedef void Carve(Canvas *canvas, const BoardView *view, Rect cells);

/* Each place, and where tiles stand well apart, the floor that joins it to those beside it. */
static void carve_places(Canvas *canvas, const BoardView *view, const IntList *in_sight,
                         Carve *carve)
{
    Spot gap = tray_gap(&view->scale);
    for (int i = 0; i < in_sight->count; i++) {
        Rect tile = board_view_tile(view, in_sight->items[i]);
        carve(canvas, view, tile);
        if (gap.y == 0) {
            continue;
        }

        Point at = view->index.points[in_sight->items[i]];
        bool right = has_place(view, (Point){at.x + 1, at.y});
        bool below = has_place(view, (Point){at.x, at.y + 1});
        int width = right ? 2 * tile.width + gap.x : tile.width;
        int height = below ? 2 * tile.height + gap.y : tile.height;
        bool is_open = right && below && has_place(view, (Point){at.x + 1, at.y + 1});
        carve(canvas, view, (Rect){tile.x, tile.y, width, is_open ? height : tile.height});
        carve(canvas, view, (Rect){tile.x, tile.y, tile.width, height});
    }
}

static void carve_slab(Canvas *canvas, const BoardView *view, Rect cells)
{
    paint_blocks(canvas, hollow_of(view, cells), PAINT_PAPER);
}

static void carve_sketch(Canvas *canvas, const BoardView *view, Rect cells)
{
    (void)view;
    canvas_fill(canvas, rect_inset(cells, -1, 0), style_plain(0));
}

static void draw_slab(Canvas *canvas, const BoardView *view, const IntList *in_sight)
{
    Paint wood = paint_of(canvas_style(canvas, ROLE_TRAY));
    int thickness = view->scale.border.y;
    Rect slab = rect_inset(hollow_of(view, floor_of(view)), -thickness, -thickness);
    paint_blocks(canvas, slab, wood);

    const Shape *shape = &view->puzzle->shape;
    if ((long long)shape->columns * shape->rows == view->index.count) {
        carve_slab(canvas, view, floor_of(view));
    } else {
        carve_places(canvas, view, in_sight, carve_slab);
    }
}

/* For ASCII and miniatures: walls are a pattern, and the frame is a line. */
static void draw_sketch(Canvas *canvas, const BoardView *view, const IntList *in_sight)
{
    Style wood = style_outline(canvas_style(canvas, ROLE_TRAY));
    Spot border = view->scale.border;
    Rect slab = rect_inset(floor_of(view), -min_int(border.x, 2), -min_int(border.y, 1));
    slab.height -= view->scale.tile.y % 2 == 0;

    Rect clip = canvas->clip;
    for (int y = max_int(slab.y, clip.y); y < min_int(slab.y + slab.height, clip.y + clip.height);
         y++) {
        for (int x = max_int(slab.x, clip.x); x < min_int(slab.x + slab.width, clip.x + clip.width);
             x++) {
            canvas_text(canvas, x, y, wood, glyph_for(canvas, "▒", "#"));
        }
    }

    Rect kept = canvas_clip(canvas, rect_inset(slab, border.x > 0, border.y > 0));
    carve_places(canvas, view, in_sight, carve_sketch);
    canvas->clip = kept;
}

/* Whether an edge leads from the vertex across the whole torus, along its row or its column. */
static bool wraps_round(const BoardView *view, int vertex, bool along_row)
{
    FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
        Point way = point_minus(view->index.points[other], view->index.points[vertex]);
        if (fabs(along_row ? way.x : way.y) > 1) {
            return true;
        }
    }
    return false;
}

/* Each row and column of a torus that wraps round leaves through a door in the frame. */
static void draw_doors(Canvas *canvas, const BoardView *view, int vertex)
{
    Point point = view->index.points[vertex];
    Rect tile = board_view_tile(view, vertex);
    Spot border = view->scale.border;
    Style style = canvas_style(canvas, ROLE_QUIET);

    bool is_left = point.x == 0;
    if (wraps_round(view, vertex, true)) {
        Rect door = {is_left ? tile.x - border.x : tile.x + tile.width,
                     tile.y + (tile.height - 1) / 2, border.x, 1};
        int x = is_left ? door.x + border.x / 3 : door.x + border.x - 1 - border.x / 3;
        canvas_fill(canvas, door, style_plain(0));
        canvas_text(canvas, x, door.y, style, glyph_for(canvas, "↔", is_left ? "<" : ">"));
    }

    bool is_top = point.y == 0;
    if (wraps_round(view, vertex, false)) {
        Rect door = {tile.x, is_top ? tile.y - border.y : tile.y + tile.height, tile.width,
                     border.y};
        door.y -= !is_top && canvas->ascii && tile.height % 2 == 0;
        canvas_fill(canvas, rect_inset(door, (tile.width - 1) / 3, 0), style_plain(0));
        canvas_text(canvas, tile.x + tile.width / 2, is_top ? tile.y - 1 : door.y, style,
                    glyph_for(canvas, "↕", is_top ? "^" : "v"));
    }
}

void tray_draw(Canvas *canvas, const BoardView *view, const IntList *in_sight)
{
    if (canvas->ascii || view->kind == VIEW_MINIATURE) {
        draw_sketch(canvas, view, in_sight);
    } else {
        draw_slab(canvas, view, in_sight);
    }
    walls_draw(canvas, view);

    if (view->puzzle->shape.kind == SHAPE_TORUS && view->kind == VIEW_BOARD &&
        !view->puzzle->rules.has_no_slides) {
        for (int i = 0; i < in_sight->count; i++) {
            draw_doors(canvas, view, in_sight->items[i]);
        }
    }
}
