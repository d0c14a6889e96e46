/* Draws a scene from the back to the front: tray or edges, gates, tiles, gliding pebbles, scroll
 * signs. */
#include "draw/board/turns.h"

static Tile tile_at(const BoardView *view, const Scene *scene, int vertex)
{
    Tile tile = {.cells = board_view_tile(view, vertex), .colour = NONE, .dress.hue = NONE};
    tile.marks = scene->marks ? scene->marks[vertex] : 0;
    bool is_open = rules_leave_open(&view->puzzle->rules, vertex);
    if (scene->is_goal && is_open) {
        tile.label = "?";
        tile.marks |= MARK_FADED;
        tile.is_open = true;
        return tile;
    }
    int label = scene->board[vertex];
    if (label == HOLE) {
        return tile;
    }

    tile.label = puzzle_label(view->puzzle, label);
    tile.colour = scene->colours ? scene->colours[vertex] : NONE;
    tile.dress = dress_of(view, scene, label);
    tile.shows_symbol = scene->shows_symbols && tile.colour != NONE;
    tile.is_home = scene->goal && scene->goal[vertex] == label && !is_open;

    Point point = view->index.points[vertex];
    tile.is_shaded = view_is_tray(view) && !view_is_chessboard(view) && tile.cells.height == 1 &&
                     (int)(point.x + point.y) % 2;
    return tile;
}

static void draw_tile(Canvas *canvas, const BoardView *view, const Tile *tile)
{
    if (!rects_meet(rect_inset(tile->cells, -1, -1), canvas->clip)) {
        return;
    }
    if (view_is_chessboard(view)) {
        chessboard_draw_tile(canvas, view, tile);
    } else if (view->kind == VIEW_MINIATURE) {
        miniature_draw_tile(canvas, view, tile);
    } else {
        tile_draw(canvas, view, tile);
    }
}

static bool is_turning(const Scene *scene)
{
    return scene->turns && scene->turns->moving.from != NONE;
}

static bool is_gliding(const BoardView *view, const Scene *scene, int vertex)
{
    if (is_turning(scene) &&
        turn_image(view_turn(view, scene->turns->moving.from), false, vertex) != vertex) {
        return true;
    }
    for (int i = 0; i < scene->glide_count; i++) {
        if (scene->glides[i].to == vertex) {
            return true;
        }
    }
    return false;
}

/* Draws the tile moved by so many cells. Only a tall, plain face can stand between two rows. */
static void draw_moved(Canvas *canvas, const BoardView *view, Tile tile, Point by)
{
    bool by_halves = tile.cells.height > 2 && !canvas->ascii && (tile.marks & ~MARK_ZONE) == 0;
    int halves = by_halves ? (int)lround(2 * by.y) : 2 * (int)lround(by.y);
    tile.is_lowered = halves % 2 != 0;
    tile.cells.x += (int)lround(by.x);
    tile.cells.y += (halves - tile.is_lowered) / 2;
    draw_tile(canvas, view, &tile);
}

/* How a pebble gets from one place to another. */
typedef struct {
    bool may_wrap; /* round a tray */
    double bow;    /* to its left half-way, as a share of the distance */
} GlidePath;

static void draw_glide(Canvas *canvas, const BoardView *view, const Scene *scene, Glide glide,
                       GlidePath path)
{
    Tile tile = tile_at(view, scene, glide.to);
    double left = 1 - fmax(0, fmin(glide.progress, 1));
    tile.is_home = tile.is_home && left == 0;
    tile.marks &= left == 0 ? ~0 : ~MARK_TOOL; /* which belongs to the place */
    Point back =
        point_minus(rect_middle(board_view_tile(view, glide.from)), rect_middle(tile.cells));

    Point apart = point_minus(view->index.points[glide.from], view->index.points[glide.to]);
    double distance = point_length(apart);
    if (!path.may_wrap || distance <= 1) {
        Point aside = {-back.y * ROW_HEIGHT, back.x / ROW_HEIGHT};
        aside = point_times(aside, path.bow * sin(M_PI * left));
        draw_moved(canvas, view, tile, point_plus(point_times(back, left), aside));
        return;
    }

    /* Round a torus, the pebble leaves at one side as it comes in at the other. */
    Point step = point_times(back, 1 / distance);
    Rect kept = canvas_clip(canvas, board_view_tile(view, glide.from));
    draw_moved(canvas, view, tile, point_plus(back, point_times(step, 1 - left)));
    canvas->clip = kept;
    canvas_clip(canvas, tile.cells);
    draw_moved(canvas, view, tile, point_times(step, -left));
    canvas->clip = kept;
}

/* Pebbles that change places pass on opposite sides, as they do on a turntable. */
static void draw_turning(Canvas *canvas, const BoardView *view, const Scene *scene)
{
    const double bow = 0.25;
    Step step = scene->turns->moving;
    TurnForm form = view->turns.items[step.from].form;
    GlidePath path = {form == TURN_LINE, form == TURN_FLIP ? bow : 0};
    EdgeList hops = turn_hops(view_turn(view, step.from));
    for (int i = 0; i < hops.count; i++) {
        Edge hop = hops.items[i];
        Glide glide = {step.to ? hop.to : hop.from, step.to ? hop.from : hop.to,
                       scene->turns->progress};
        if (scene->board[glide.to] != HOLE) {
            draw_glide(canvas, view, scene, glide, path);
        }
    }
    edges_free(&hops);
}

static void draw_scroll_signs(Canvas *canvas, const BoardView *view)
{
    Style style = canvas_style(canvas, ROLE_KEY);
    Rect area = view->area;
    Rect window = view->window;
    Spot middle = {window.x + window.width / 2, window.y + window.height / 2};

    if (window.x > area.x && view->scroll.x > 0) {
        canvas_text(canvas, area.x, middle.y, style, glyph_for(canvas, "◀", "<"));
    }
    if (window.x > area.x && view->scroll.x + window.width < view->scale.sheet.x) {
        canvas_text(canvas, area.x + area.width - 1, middle.y, style, glyph_for(canvas, "▶", ">"));
    }
    if (window.y > area.y && view->scroll.y > 0) {
        canvas_text(canvas, middle.x, area.y, style, glyph_for(canvas, "▲", "^"));
    }
    if (window.y > area.y && view->scroll.y + window.height < view->scale.sheet.y) {
        canvas_text(canvas, middle.x, area.y + area.height - 1, style, glyph_for(canvas, "▼", "v"));
    }
}

void board_draw(Canvas *canvas, const BoardView *view, const Scene *scene)
{
    Rect kept = canvas_clip(canvas, view->area);
    canvas_fill(canvas, board_view_extent(view), style_plain(0));
    draw_scroll_signs(canvas, view);
    Rect whole = canvas->clip;
    if (board_view_scrolls(view)) {
        canvas_clip(canvas, view->window);
    }

    IntList in_sight = {0};
    view_find(view, INDEX_POINTS, canvas->clip, &in_sight);
    if (view_is_chessboard(view)) {
        chessboard_draw(canvas, view, scene, &in_sight);
    } else if (view_is_tray(view)) {
        tray_draw(canvas, view, &in_sight);
    }
    if (scene->links) {
        links_draw(canvas, view, scene->links);
    }
    if (!view_is_tray(view) && !view->scale.hides_edges) {
        edges_draw(canvas, view, scene);
        turn_tracks_draw(canvas, view, scene);
    }
    if (!view_is_chessboard(view) && !view->scale.hides_edges) {
        gates_draw(canvas, view);
    }

    for (int i = 0; i < in_sight.count; i++) {
        Tile tile = tile_at(view, scene, in_sight.items[i]);
        bool is_passed = false; /* a track shows no holes under pebbles that go round it */
        if (is_gliding(view, scene, in_sight.items[i])) {
            is_passed = is_turning(scene) && tile.label;
            tile = (Tile){.cells = tile.cells, .colour = NONE, .marks = tile.marks & MARK_TOOL};
        }
        if (!is_passed) {
            draw_tile(canvas, view, &tile);
        }
        if (!is_passed && scene->shows_wanted) {
            dress_draw_wanted(canvas, view, scene, in_sight.items[i]);
        }
    }

    Rect window = canvas->clip;
    canvas->clip = whole;
    turn_buttons_draw(canvas, view, scene->turns);
    canvas->clip = window;

    for (int i = 0; i < scene->glide_count; i++) {
        Glide glide = scene->glides[i];
        GlidePath path = {view->puzzle->shape.kind == SHAPE_TORUS &&
                              graph_has_edge(&view->puzzle->graph, glide.from, glide.to),
                          0};
        draw_glide(canvas, view, scene, glide, path);
    }
    if (is_turning(scene)) {
        draw_turning(canvas, view, scene);
    }
    walls_underline(canvas, view);

    list_free(&in_sight);
    canvas->clip = kept;
}
