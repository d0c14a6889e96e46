/* Draws each gate's sign: on its line in a free graph, and across the gap between tiles in a tray.
 */
#include "draw/board/internal.h"

Role gate_role(const Gate *gate)
{
    if (gate_is_gone(gate)) {
        return ROLE_RUBBLE;
    }
    return gate_crumbles(gate) ? ROLE_CRUMBLING : ROLE_ONE_WAY;
}

static void draw_sign(Canvas *canvas, ViewKind kind, const Gate *gate, SignDirection direction,
                      Point at)
{
    Text text = {0};
    sign_add_text(&text, kind, gate, direction, canvas->ascii);
    Rect cells = sign_cells(at, canvas_text_width(canvas, text_string(&text)));
    Style style = style_with(canvas_style(canvas, gate_role(gate)), STYLE_BOLD);
    if (rects_meet(cells, canvas->clip)) {
        label_draw(canvas, cells, style, text_string(&text));
    }
    text_free(&text);
}

/* A threshold that fills the gap, with the sign in its middle. */
static void draw_threshold(Canvas *canvas, ViewKind kind, const Gate *gate, SignDirection direction,
                           Rect gap)
{
    if (!rects_meet(gap, canvas->clip)) {
        return;
    }

    Text piece = {0};
    if (gate_crumbles(gate) && !gate_is_gone(gate)) {
        text_add(&piece, direction.x ? glyph_for(canvas, "╎", ":") : glyph_for(canvas, "╌", "~"));
    } else {
        sign_add_text(&piece, kind, gate, direction, canvas->ascii);
    }

    Spot middle = {gap.x + (gap.width - 1) / 2, gap.y + (gap.height - 1) / 2};
    int reach = direction.x ? (gap.height - 1) / 2 : (gap.width - 1) / 2;
    int stride = direction.x || gate_crumbles(gate) ? 1 : 2;
    for (int step = -(reach - reach % stride); step <= reach; step += stride) {
        canvas_text(canvas, middle.x + (direction.x ? 0 : step),
                    middle.y + (direction.x ? step : 0), canvas_style(canvas, gate_role(gate)),
                    text_string(&piece));
    }
    text_free(&piece);
    draw_sign(canvas, kind, gate, direction, (Point){middle.x + 0.5, middle.y + 0.5});
}

/* The cells on one side of a tile, so many columns wide or one row high. */
static Rect beside(Rect tile, SignDirection side, int columns)
{
    if (side.x) {
        return (Rect){side.x > 0 ? tile.x + tile.width : tile.x - columns, tile.y, columns,
                      tile.height};
    }
    return (Rect){tile.x, side.y > 0 ? tile.y + tile.height : tile.y - 1, tile.width, 1};
}

static void draw_in_tray(Canvas *canvas, const BoardView *view, const Gate *gate)
{
    Point along = point_minus(view->index.points[gate->to], view->index.points[gate->from]);
    SignDirection direction = sign_direction_of(along);
    Rect from = board_view_tile(view, gate->from);
    if (point_length(along) <= 1) {
        if (tray_gap(&view->scale).y > 0) {
            draw_threshold(canvas, view->kind, gate, direction,
                           beside(from, direction, tray_gap(&view->scale).x));
        }
        return;
    }

    /* Round a torus, the gate stands in the frame at both ends. */
    SignDirection out = {-direction.x, -direction.y};
    Rect gaps[] = {beside(from, out, view->scale.border.x),
                   beside(board_view_tile(view, gate->to), direction, view->scale.border.x)};
    for (int i = 0; view->kind == VIEW_BOARD && i < COUNT_OF(gaps); i++) {
        canvas_fill(canvas, gaps[i], style_plain(0));
        draw_threshold(canvas, view->kind, gate, out, gaps[i]);
    }
}

void gates_draw(Canvas *canvas, const BoardView *view)
{
    const Gates *gates = view_gates(view);
    Box sight = view_surroundings(view, canvas->clip);
    if (view_is_tray(view)) {
        for (int i = 0; i < gates->count; i++) {
            if (view_may_show(view, (Edge){gates->items[i].from, gates->items[i].to}, sight)) {
                draw_in_tray(canvas, view, &gates->items[i]);
            }
        }
        return;
    }

    SignPlace *places = signs_place(view, &view->scale);
    for (int i = 0; i < gates->count; i++) {
        const Gate *gate = &gates->items[i];
        if (!view_may_show(view, (Edge){gate->from, gate->to}, sight)) {
            continue;
        }
        SignPlace place = places ? places[i] : (SignPlace){0.5, true};
        Point from = rect_middle(board_view_tile(view, gate->from));
        Point along = point_minus(rect_middle(board_view_tile(view, gate->to)), from);
        if (place.has_room || view->kind == VIEW_BOARD) {
            draw_sign(canvas, view->kind, gate, sign_direction_of(along),
                      point_plus(from, point_times(along, place.share)));
        }
    }
    free(places);
}
