/*
 * A ring is a wooden track, and a flip a turntable where it can be one. Any other turn is drawn as
 * lines from each place to the next. Solid shapes are measured in blocks, which are square.
 */
#include "draw/board/line.h"
#include "draw/board/turns.h"

enum {
    MOST_ALWAYS_DRAWN = 3
};

Style turn_style(const Canvas *canvas)
{
    return canvas_style(canvas, ROLE_CHOSEN);
}

/* Without colours, a solid shape would swallow the pebbles on it. */
static bool is_solid(const Canvas *canvas, const BoardView *view)
{
    return !canvas->ascii && view->kind == VIEW_BOARD &&
           canvas_style(canvas, ROLE_TRAY).paper != COLOUR_DEFAULT;
}

static void paint_block(Canvas *canvas, const BoardView *view, Spot block, Style filled)
{
    if (block.y < 0 || !rect_contains(canvas->clip, block.x, block.y / 2)) {
        return;
    }
    Cell *cell = canvas_cell(canvas, block.x, block.y / 2);
    if (!turn_tracks_share_room(view) || strstr(" ▀▄█", cell->text)) {
        paint_blocks(canvas, (Rect){block.x, block.y, 1, 1}, paint_of(filled));
    } else {
        cell->style = filled;
    }
}

static Point block_of(const BoardView *view, int vertex)
{
    return rect_middle(tile_blocks(board_view_tile(view, vertex)));
}

static void paint_bar(Canvas *canvas, const BoardView *view, const Point ends[2], double radius,
                      Style filled)
{
    Point from = ends[0];
    Point to = ends[1];
    Box box = box_around(ends, 2);
    Rect clip = canvas->clip;
    int right = (int)fmin(box.high.x + radius, clip.x + clip.width);
    int bottom = (int)fmin(box.high.y + radius, 2 * (clip.y + clip.height));

    for (int y = (int)fmax(box.low.y - radius, 2 * clip.y); y <= bottom; y++) {
        for (int x = (int)fmax(box.low.x - radius, clip.x); x <= right; x++) {
            if (segment_distance(from, to, (Point){x + 0.5, y + 0.5}) <= radius) {
                paint_block(canvas, view, (Spot){x, y}, filled);
            }
        }
    }
}

/* Tracks that cross are told apart by their shades. */
static void paint_track(Canvas *canvas, const BoardView *view, int turn)
{
    Style wood = canvas_style(canvas, ROLE_TRAY);
    wood.paper = (short)(turn % 2 ? paint_shaded(wood.paper) : wood.paper);
    EdgeList hops = turn_hops(view_turn(view, turn));
    for (int i = 0; i < hops.count; i++) {
        Point ends[] = {block_of(view, hops.items[i].from), block_of(view, hops.items[i].to)};
        paint_bar(canvas, view, ends, turn_track_radius(view, view->scale.tile), wood);
    }
    edges_free(&hops);
}

Rect turntable_cells(const BoardView *view, int turn)
{
    const IntList *points = &view_turn(view, turn)->points;
    Rect tile = board_view_tile(view, points->items[0]);
    Spot low = {tile.x, tile.y};
    Spot high = low;
    for (int i = 1; i < points->count; i++) {
        tile = board_view_tile(view, points->items[i]);
        low = (Spot){min_int(low.x, tile.x), min_int(low.y, tile.y)};
        high = (Spot){max_int(high.x, tile.x), max_int(high.y, tile.y)};
    }
    Rect tiles = {low.x, low.y, high.x - low.x + tile.width, high.y - low.y + tile.height};
    return rect_inset(tiles, -2, -TURNTABLE_ROWS);
}

/* An ellipse, a little squared so that it holds the corners of its tiles. */
static void paint_turntable(Canvas *canvas, const BoardView *view, Rect cells)
{
    const double squareness = 2.4;
    Rect blocks = tile_blocks(rect_inset(cells, 0, TURNTABLE_ROWS));
    blocks = rect_inset(blocks, 0, -2 * TURNTABLE_ROWS);
    Point middle = rect_middle(blocks);
    Rect clip = canvas->clip;
    int right = min_int(blocks.x + blocks.width, clip.x + clip.width);
    int bottom = min_int(blocks.y + blocks.height, 2 * (clip.y + clip.height));

    for (int y = max_int(blocks.y, 2 * clip.y); y < bottom; y++) {
        for (int x = max_int(blocks.x, clip.x); x < right; x++) {
            double across = fabs(x + 0.5 - middle.x) * 2 / blocks.width;
            double down = fabs(y + 0.5 - middle.y) * 2 / blocks.height;
            if (pow(across, squareness) + pow(down, squareness) <= 1) {
                paint_block(canvas, view, (Spot){x, y}, turn_style(canvas));
            }
        }
    }
}

static void draw_turntable(Canvas *canvas, const BoardView *view, int turn)
{
    Rect cells = turntable_cells(view, turn);
    if (is_solid(canvas, view)) {
        paint_turntable(canvas, view, cells);
    } else {
        cells.height -= view->scale.tile.y % 2 == 0;
        frame_draw(canvas, rect_inset(cells, 1, 1), canvas_style(canvas, ROLE_KEY),
                   glyph_for(canvas, "╭╮╰╯─│", "..''=|"));
    }
}

/* A ring's lines bear arrowheads, which show the way that its right-hand button turns it. */
static void draw_hops(Canvas *canvas, const BoardView *view, int turn, Style style, bool is_dotted)
{
    const TurnShape *shape = &view->turns.items[turn];
    EdgeList hops = turn_hops(view_turn(view, turn));
    for (int i = 0; i < hops.count; i++) {
        Edge hop = hops.items[i];
        Rect from = tile_for_lines(view, shape->is_reversed ? hop.to : hop.from);
        Rect to = tile_for_lines(view, shape->is_reversed ? hop.from : hop.to);
        bool is_edge = shape->has_room && graph_has_edge(&view->puzzle->graph, hop.from, hop.to);
        if (!is_edge && (shape->form == TURN_RING || hop.from < hop.to)) {
            line_draw(canvas, from, to, style, is_dotted);
        }
        if (shape->form == TURN_RING && !shape->has_room && view->kind == VIEW_BOARD) {
            Point along = point_minus(rect_middle(to), rect_middle(from));
            Point at = point_plus(rect_middle(from), point_times(along, 0.5));
            SignDirection way = sign_direction_of(along);
            canvas_text(canvas, (int)at.x, (int)at.y, style,
                        way.x != 0 ? (way.x < 0 ? "◀" : "▶") : (way.y < 0 ? "▲" : "▼"));
        }
    }
    edges_free(&hops);
}

static void draw_outline(Canvas *canvas, const BoardView *view, int turn, Style style,
                         bool has_pairs)
{
    IntList outline = turn_outline(view_turn(view, turn), view->index.points);
    for (int i = 0; i < outline.count; i++) {
        int from = outline.items[i];
        int to = outline.items[(i + 1) % outline.count];
        if (has_pairs || turn_image(view_turn(view, turn), false, from) != to) {
            line_draw(canvas, board_view_tile(view, from), board_view_tile(view, to), style,
                      canvas->ascii && !has_pairs);
        }
    }
    list_free(&outline);
}

/* A still picture has no chosen hole move, so it shows the line of each that can be made. */
static bool can_be_made(const Turn *turn, const int *board)
{
    return board[turn->hole] == HOLE || board[turn_needed_hole(turn, true)] == HOLE;
}

/* Lines through one hole share no pebble, so the first pebble's place gives each its own colour. */
static Style line_style(const Canvas *canvas, const Turn *turn, const int *board)
{
    int first = NONE;
    for (int i = 0; i < turn->points.count; i++) {
        int vertex = turn->points.items[i];
        first = board[vertex] != HOLE && (first == NONE || vertex < first) ? vertex : first;
    }
    return style_lettering(theme_class(canvas->theme, first));
}

/* It bends towards the middle of the board, away from the pebbles between its ends. */
static void draw_exchange(Canvas *canvas, const BoardView *view, Edge pair, double radius,
                          Role role)
{
    const int pieces = 8;
    const double pull = 0.6;
    Point from = block_of(view, pair.from);
    Point to = block_of(view, pair.to);
    Point half_way = point_times(point_plus(from, to), 0.5);
    Point inwards = point_minus(rect_middle(tile_blocks(view->window)), half_way);
    inwards =
        point_times(inwards, fmin(pull, point_distance(from, to) / fmax(point_length(inwards), 1)));
    Style style = canvas_style(canvas, role);

    if (!is_solid(canvas, view)) {
        Point bend = point_plus(half_way, point_times(inwards, 0.5));
        Rect knee = {(int)bend.x, (int)bend.y / 2, 1, 1};
        line_draw(canvas, board_view_tile(view, pair.from), knee, style, false);
        line_draw(canvas, knee, board_view_tile(view, pair.to), style, false);
        return;
    }

    Point ends[] = {from, from};
    for (int i = 1; i <= pieces; i++) {
        double share = (double)i / pieces;
        ends[i % 2] = point_plus(point_plus(from, point_times(point_minus(to, from), share)),
                                 point_times(inwards, 2 * share * (1 - share)));
        paint_bar(canvas, view, ends, radius, (Style){COLOUR_DEFAULT, style.ink, 0});
    }
}

/* The line that the move uses: bars join the places that it exchanges, and dots the rest. */
static void draw_hole_move(Canvas *canvas, const BoardView *view, int index)
{
    const Turn *turn = view_turn(view, index);
    draw_outline(canvas, view, index, canvas_style(canvas, ROLE_QUIET), false);
    for (int i = 0; i < turn->points.count; i += 2) {
        Edge pair = {turn->points.items[i], turn->points.items[i + 1]};
        bool has_hole = pair.from == turn->hole || pair.to == turn->hole;
        draw_exchange(canvas, view, pair, has_hole ? 1 : 0.6, has_hole ? ROLE_KEY : ROLE_WARNING);
    }
}

/* For a turn with no room of its own. Beside slides, a line that is not chosen is dotted. */
static void draw_lines(Canvas *canvas, const BoardView *view, const Scene *scene, int index)
{
    const Turn *turn = view_turn(view, index);
    bool is_chosen = scene->turns && scene->turns->chosen == index;
    if (view->turns.items[index].form != TURN_HOLE_MOVE) {
        if (is_chosen || view->turns.count <= MOST_ALWAYS_DRAWN) {
            draw_hops(canvas, view, index, canvas_style(canvas, is_chosen ? ROLE_KEY : ROLE_TOOL),
                      !is_chosen && !view->puzzle->rules.has_no_slides);
        }
    } else if (is_chosen) {
        draw_hole_move(canvas, view, index);
    } else if (!scene->turns && can_be_made(turn, scene->board)) {
        draw_outline(canvas, view, index, line_style(canvas, turn, scene->board), true);
    }
}

void turn_tracks_draw(Canvas *canvas, const BoardView *view, const Scene *scene)
{
    const TurnShapes *shapes = &view->turns;
    bool is_board = view->kind == VIEW_BOARD;
    for (int i = 0; is_board && i < shapes->count; i++) {
        if (!shapes->items[i].has_room) {
            draw_lines(canvas, view, scene, i);
        }
    }

    for (int i = 0; i < shapes->count; i++) {
        bool is_track = shapes->items[i].form == TURN_RING && shapes->items[i].has_room;
        if (is_track && is_solid(canvas, view)) {
            paint_track(canvas, view, i);
        } else if (is_track) {
            draw_hops(canvas, view, i, canvas_style(canvas, ROLE_EDGE),
                      !view->puzzle->rules.has_no_slides);
        }
    }

    for (int i = 0; is_board && i < shapes->count; i++) {
        if (shapes->items[i].form == TURN_FLIP && shapes->items[i].has_room) {
            draw_turntable(canvas, view, i);
        }
    }
}
