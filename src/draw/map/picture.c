/* Every board as a node, and every move as a line. Each orbit has a plot in a grid of them. */
#include "draw/board/line.h"
#include "draw/map/map.h"
#include "graph/geometry.h"
#include "solve/board_moves.h"

typedef struct {
    const StateMap *state_map;
    const Point *points;
    int count;
    int node_width;
    int node_height;
    Rect nodes[STATE_MAP_MOST_NODES];
} Picture;

/* Stretches the orbit over its plot, though not so far that it loses its shape. */
static void place_orbit(Picture *picture, int first, int end, Rect plot)
{
    const double least_widening = 1.25; /* in columns to a row; 2 is true to shape */
    const double most_widening = 4;
    const double tiny = 1e-6;
    const Point *points = picture->points;
    Box box = box_around(points + first, end - first);
    Point low = box.low;
    Point high = box.high;

    Point room = {plot.width - picture->node_width, plot.height - picture->node_height};
    Point most = {(room.x + tiny) / (high.x - low.x + tiny * tiny),
                  (room.y + tiny) / (high.y - low.y + tiny * tiny)};
    Point scale = {fmin(most.x, most.y * most_widening), fmin(most.y, most.x / least_widening)};
    scale.x = high.y - low.y < tiny ? most.x : scale.x;
    scale.y = high.x - low.x < tiny ? most.y : scale.y;

    /* Rounding from the middle keeps a symmetric orbit so. */
    for (int node = first; node < end; node++) {
        int x = (int)lround(scale.x * (points[node].x - (low.x + high.x) / 2));
        int y = (int)lround(scale.y * (points[node].y - (low.y + high.y) / 2));
        int reach_x = (int)room.x / 2;
        int reach_y = (int)room.y / 2;
        picture->nodes[node] = (Rect){plot.x + reach_x + clamp_int(x, -reach_x, reach_x),
                                      plot.y + reach_y + clamp_int(y, -reach_y, reach_y),
                                      picture->node_width, picture->node_height};
    }
}

/* The least space between two nodes, in columns; 0 if they touch, and less if they overlap. */
static int least_gap(const Picture *picture)
{
    int least = STATE_MAP_MOST_NODES;
    for (int node = 0; node < picture->count; node++) {
        for (int other = 0; other < node; other++) {
            int across = abs(picture->nodes[node].x - picture->nodes[other].x);
            int down = abs(picture->nodes[node].y - picture->nodes[other].y);
            least = min_int(
                least, max_int(across - picture->node_width, 2 * (down - picture->node_height)));
        }
    }
    return least;
}

int map_place_nodes(const Point *points, int count, Rect area, int node_width, Rect *nodes)
{
    Picture picture = {NULL, points, count, node_width, 1, {{0}}};
    if (area.width < node_width) {
        return NONE;
    }
    place_orbit(&picture, 0, count, area);
    for (int node = 0; node < count; node++) {
        nodes[node] = picture.nodes[node];
    }
    return least_gap(&picture);
}

/* Returns the least gap, which is negative if the plots are too small. */
static int place_in_grid(Picture *picture, Rect area, int columns)
{
    const IntList *ends = &picture->state_map->orbit_ends;
    int rows = (ends->count + columns - 1) / columns;
    int width = area.width / columns;
    int height = (area.height + 1) / rows;
    if (width - 2 < picture->node_width || height - 1 < picture->node_height) {
        return NONE;
    }

    for (int orbit = 0; orbit < ends->count; orbit++) {
        Rect plot = {area.x + orbit % columns * width + 1, area.y + orbit / columns * height,
                     width - 2, height - 1};
        place_orbit(picture, orbit > 0 ? ends->items[orbit - 1] : 0, ends->items[orbit],
                    rect_inset(plot, plot.width > 3 * picture->node_width + 2, 0));
    }
    return least_gap(picture);
}

/* Takes the grid that keeps the nodes farthest apart, or of those the one with the fewest empty
 * plots, and returns its least gap. */
static int place(Picture *picture, Rect area)
{
    int best_columns = 1;
    int best_gap = NONE;
    int orbits = picture->state_map->orbit_ends.count;
    for (int columns = 1; columns <= orbits; columns++) {
        int gap = place_in_grid(picture, area, columns);
        if (gap > best_gap ||
            (gap == best_gap && wrap_int(-orbits, columns) <= wrap_int(-orbits, best_columns))) {
            best_gap = gap;
            best_columns = columns;
        }
    }
    return place_in_grid(picture, area, best_columns);
}

static void draw_lines(Canvas *canvas, const Picture *picture, const MapScene *scene, int here)
{
    const StateMap *state_map = scene->state_map;
    for (int node = 0; node < state_map->node_count; node++) {
        Role role = node < state_map->orbit_ends.items[0] ? ROLE_GOOD : ROLE_EDGE;
        FOR_EACH_NEIGHBOUR (other, &state_map->moves, node) {
            if (other > node) {
                line_draw(canvas, picture->nodes[node], picture->nodes[other],
                          canvas_style(canvas, role), false);
            }
        }
    }
    if (scene->jumped_from) {
        line_draw(canvas, picture->nodes[state_map_find(state_map, scene->jumped_from)],
                  picture->nodes[here], canvas_style(canvas, ROLE_WARNING), true);
    }
}

static void draw_thumbnails(Canvas *canvas, const Picture *picture, const Thumbnail *thumbnail,
                            int here)
{
    for (int node = 0; node < picture->state_map->node_count; node++) {
        Role role = node == here ? ROLE_CHOSEN : node == 0 ? ROLE_REACHABLE : ROLE_PEBBLE;
        thumbnail_draw(canvas, picture->nodes[node], canvas_style(canvas, role), thumbnail,
                       state_map_board(picture->state_map, node));
    }

    Rect goal = picture->nodes[0];
    Rect you = picture->nodes[here];
    Style style = style_with(canvas_style(canvas, ROLE_KEY), STYLE_BOLD);
    for (int y = you.y; y < you.y + you.height; y++) {
        canvas_text(canvas, you.x - 1, y, style, "▶");
        canvas_text(canvas, you.x + you.width, y, style, "◀");
    }
    canvas_text(canvas, goal.x + goal.width, goal.y, canvas_style(canvas, ROLE_GOOD), "★");
}

static const char *here_sign(const Canvas *canvas, bool has_thumbnails)
{
    return has_thumbnails ? "▶ ◀" : canvas->ascii ? "@" : "◉";
}

static void draw_dots(Canvas *canvas, const Picture *picture, int here)
{
    for (int node = 0; node < picture->state_map->node_count; node++) {
        Role role = node < picture->state_map->orbit_ends.items[0] ? ROLE_GOOD : ROLE_QUIET;
        const char *sign = node == here ? here_sign(canvas, false) : node == 0 ? "★" : "○";
        canvas_text(canvas, picture->nodes[node].x, picture->nodes[node].y,
                    canvas_style(canvas, node == here ? ROLE_CHOSEN : role), sign);
    }
}

bool map_draw_picture(Canvas *canvas, Rect area, const MapScene *scene)
{
    int here = state_map_find(scene->state_map, scene->puzzle->start);
    if (here == NONE) {
        return false;
    }

    Rect room = {area.x, area.y, area.width, area.height - 1};
    Thumbnail thumbnail = thumbnail_of(canvas, scene->puzzle);
    Picture picture = {scene->state_map, scene->state_map->points, scene->state_map->node_count,
                       thumbnail.width,  thumbnail.height,         {{0}}};
    bool has_thumbnails = thumbnail.width > 0 && place(&picture, room) > 0;
    if (!has_thumbnails) {
        picture.node_width = picture.node_height = 1;
        if (place(&picture, room) < 0) {
            return false;
        }
    }

    draw_lines(canvas, &picture, scene, here);
    if (has_thumbnails) {
        draw_thumbnails(canvas, &picture, &thumbnail, here);
    } else {
        draw_dots(canvas, &picture, here);
    }

    bool slides =
        board_moves_are_slides(&scene->puzzle->rules) && scene->puzzle->shape.kind != SHAPE_CHESS;
    char *key = text_new("%s you are here   ★ the goal   %s", here_sign(canvas, has_thumbnails),
                         scene->jumped_from ? "··· your swap"
                         : slides           ? "── one slide"
                                            : "── one move");
    canvas_centre(canvas, (Rect){area.x, room.y + room.height, area.width, 1},
                  canvas_style(canvas, ROLE_QUIET), key);
    free(key);
    return true;
}
