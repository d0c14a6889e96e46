/*
 * A chessboard shows no mesh of edges: everyone knows how a knight jumps. It shows the moves of the
 * piece under the cursor, and the jumps that break the usual rule, which are walls and gates.
 * A square fills its vertex's cells, and the piece is a smaller tile in its middle.
 */
#include "draw/board/internal.h"

/* Without two tones of wood, the dark squares are a pattern. */
static bool is_painted(const Canvas *canvas, const BoardView *view)
{
    Paint wood = paint_of(canvas_style(canvas, ROLE_TRAY));
    return !canvas->ascii && view->kind == VIEW_BOARD && paint_shaded(wood) != wood;
}

/* The one cell on the label's row, in the middle of a square. */
static Spot middle_of(Rect square)
{
    return (Spot){square.x + square.width / 2, square.y + (square.height - 1) / 2};
}

static void draw_square(Canvas *canvas, const BoardView *view, int vertex)
{
    Rect square = board_view_tile(view, vertex);
    Point point = view->index.points[vertex];
    bool is_dark = (int)(point.x + point.y) % 2 == 1;
    Style wood = canvas_style(canvas, ROLE_TRAY);

    if (is_painted(canvas, view)) {
        /* An even square stands half a row higher, so that the label's row is in its middle. */
        Rect blocks = {square.x, 2 * square.y - (square.height % 2 == 0), square.width,
                       2 * square.height};
        paint_blocks(canvas, blocks, is_dark ? paint_shaded(paint_of(wood)) : paint_of(wood));
    } else if (is_dark) {
        for (int i = 0; i < square.width * square.height; i++) {
            canvas_text(canvas, square.x + i % square.width, square.y + i / square.width,
                        style_outline(wood), glyph_for(canvas, "░", ":"));
        }
    } else {
        Spot middle = middle_of(square);
        canvas_text(canvas, middle.x, middle.y, canvas_style(canvas, ROLE_HOLE),
                    glyph_for(canvas, "·", "."));
    }
}

/* Writes on a square in the wood's own ink, and keeps its colour. A cell that two squares share
 * is left alone. */
static void write_on_square(Canvas *canvas, const BoardView *view, Spot at, Role role,
                            const char *glyph)
{
    if (!rect_contains(canvas->clip, at.x, at.y)) {
        return;
    }
    Style style = canvas_style(canvas, role);
    if (is_painted(canvas, view)) {
        const Cell *cell = canvas_cell(canvas, at.x, at.y);
        if (cell->text[0] != ' ') {
            return;
        }
        Style under = cell->style;
        style = under.paper == COLOUR_DEFAULT ? style : canvas_style(canvas, ROLE_TRAY);
        style.paper = under.paper;
    }
    canvas_text(canvas, at.x, at.y, style, glyph);
}

/* Two jumps cross at their middles, so each sign stands a little towards the upper square. */
static void draw_jump(Canvas *canvas, const BoardView *view, Edge jump, Role role, const char *sign)
{
    const double sign_share = 0.4;
    bool is_downwards = view->index.points[jump.from].y < view->index.points[jump.to].y;
    Spot from = middle_of(board_view_tile(view, is_downwards ? jump.from : jump.to));
    Spot to = middle_of(board_view_tile(view, is_downwards ? jump.to : jump.from));
    Point start = {from.x + 0.5, from.y + 0.5};
    Point along = {to.x - from.x, to.y - from.y};

    int steps = (int)fmax(fabs(along.x) / ROW_HEIGHT, along.y);
    for (int i = 0; !sign && i <= steps; i++) {
        Point at = point_plus(start, point_times(along, (double)i / steps));
        write_on_square(canvas, view, (Spot){(int)floor(at.x), (int)floor(at.y)}, role,
                        glyph_for(canvas, "•", "*"));
    }
    if (sign) {
        Rect cells = sign_cells(point_plus(start, point_times(along, sign_share)),
                                canvas_text_width(canvas, sign));
        canvas_fill(canvas, rect_inset(cells, -1, 0), style_plain(0));
        canvas_text(canvas, cells.x, cells.y, style_with(canvas_style(canvas, role), STYLE_BOLD),
                    sign);
    }
}

/* Draws the dotted lines, or else the signs that go on top of them all. */
static void draw_walls_and_gates(Canvas *canvas, const BoardView *view, bool as_signs)
{
    Box sight = view_surroundings(view, canvas->clip);
    for (int i = 0; i < view->walls.count; i++) {
        if (view_may_show(view, view->walls.items[i], sight)) {
            draw_jump(canvas, view, view->walls.items[i], ROLE_BAD,
                      as_signs ? glyph_for(canvas, "×", "x") : NULL);
        }
    }

    const Gates *gates = view_gates(view);
    for (const Gate *gate = gates->items; gate && gate < gates->items + gates->count; gate++) {
        Edge jump = {gate->from, gate->to};
        if (view_may_show(view, jump, sight)) {
            Point way = point_minus(view->index.points[jump.to], view->index.points[jump.from]);
            Text sign = {0};
            sign_add_text(&sign, view->kind, gate,
                          sign_direction_of((Point){way.x * ROW_HEIGHT, way.y}), canvas->ascii);
            draw_jump(canvas, view, jump, gate_role(gate), as_signs ? text_string(&sign) : NULL);
            text_free(&sign);
        }
    }
}

static void draw_moves(Canvas *canvas, const BoardView *view, const Scene *scene, int vertex)
{
    Style style = style_with(canvas_style(canvas, ROLE_ACTIVE_HOLE), STYLE_BOLD);
    FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
        const Gate *gate = gates_find(view_gates(view), vertex, other);
        if (scene->board[other] == HOLE && (!gate || gate_crossings(gate, vertex) > 0)) {
            Spot middle = middle_of(board_view_tile(view, other));
            canvas_text(canvas, middle.x - 1, middle.y, style, glyph_for(canvas, " ● ", "(o)"));
        }
    }
}

void chessboard_draw(Canvas *canvas, const BoardView *view, const Scene *scene,
                     const IntList *in_sight)
{
    for (int i = 0; i < in_sight->count; i++) {
        draw_square(canvas, view, in_sight->items[i]);
    }
    if (view->kind == VIEW_MINIATURE) {
        return;
    }

    draw_walls_and_gates(canvas, view, false);
    draw_walls_and_gates(canvas, view, true);
    for (int i = 0; scene->marks && i < in_sight->count; i++) {
        if (scene->marks[in_sight->items[i]] & MARK_SELECTED) {
            draw_moves(canvas, view, scene, in_sight->items[i]);
        }
    }
}

/* The square shows on every side of the piece that it has room for. */
static Rect piece_cells(const BoardView *view, Rect square)
{
    int height = square.height <= 3 ? max_int(1, square.height - 1) : (square.height - 2) | 1;
    int least = view->scale.label_width + 2;
    Rect cells = rect_inset(square, square.height > 3 && square.width >= least + 4 ? 2 : 1, 0);
    return (Rect){cells.x, middle_of(square).y - (height - 1) / 2, cells.width, height};
}

void chessboard_draw_tile(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    if (!tile->label && !(tile->marks & ~MARK_FADED)) {
        return;
    }

    Tile piece = *tile;
    piece.cells = piece_cells(view, tile->cells);
    if (view->kind == VIEW_MINIATURE) {
        canvas_fill(canvas, piece.cells, style_plain(0));
        miniature_draw_tile(canvas, view, &piece);
        return;
    }

    if (!tile->label && tile->marks == MARK_ACTIVE) {
        Spot middle = middle_of(tile->cells);
        canvas_text(canvas, middle.x - 1, middle.y,
                    style_with(canvas_style(canvas, ROLE_ACTIVE_HOLE), STYLE_BOLD | STYLE_REVERSE),
                    "[+]");
        return;
    }

    /* A mark has the screen's own paper behind it, since its colour was chosen for that. */
    if (!tile->label || (tile->marks & MARK_FADED) || !is_painted(canvas, view)) {
        Rect plate = piece.cells;
        plate.height -= 1 - plate.height % 2;
        canvas_fill(canvas, plate, style_plain(0));
    }
    tile_draw(canvas, view, &piece);
}
