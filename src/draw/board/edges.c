/*
 * Edges run from the middle of one tile to the middle of the other, and the tiles then cover their
 * ends. Slanted ones are Braille, which has 2 × 4 dots to a cell. Level and upright ones are box
 * drawing, unless the board has slanted ones to match. Only the part of an edge that is in sight is
 * walked.
 */
#include "draw/board/line.h"
#include "draw/board/turns.h"

#include <string.h>

enum {
    DOTS_ACROSS = 2,
    DOTS_DOWN = 4
};

/* In ASCII, an edge is made of slashes between these slopes, in columns to a row. */
#define STEEPEST_SLASH 0.4
#define FLATTEST_SLASH 2.6

typedef enum {
    SOLID,
    DASHED,
    DOTTED
} Pattern;

typedef struct {
    Canvas *canvas;
    EdgeAppearance appearance;
    Point from; /* in cells */
    Point to;
    Pattern pattern;
    bool matches_slants; /* it is Braille even if it is straight */
} Stroke;

/* Takes a point in cells. */
typedef void Plot(const Stroke *stroke, Point at);

static Point flipped(Point point, bool flip)
{
    return flip ? (Point){point.y, point.x} : point;
}

static bool is_box_drawing(const Stroke *stroke)
{
    return (stroke->from.x == stroke->to.x || stroke->from.y == stroke->to.y) &&
           !stroke->matches_slants;
}

/* Whether the stroke's pattern leaves out this step. Box drawing has glyphs for its patterns. */
static bool skips(const Stroke *stroke, int step, int grain)
{
    if (stroke->pattern == SOLID || is_box_drawing(stroke)) {
        return false;
    }
    if (grain == 1) {
        return step % 2 != 0 && fabs(stroke->from.x - stroke->to.x) >
                                    FLATTEST_SLASH * fabs(stroke->from.y - stroke->to.y);
    }
    return stroke->pattern == DASHED ? step % 4 >= 2 : step % 3 != 0;
}

/* Plots the stroke once in each column of a raster, or in each row if `by_rows`. The raster has
 * `grain` steps to a cell. */
static void walk(const Stroke *stroke, bool by_rows, int grain, Plot *plot)
{
    const double nudge = 1e-9;
    Rect clip = stroke->canvas->clip;
    Point from = flipped(stroke->from, by_rows);
    Point to = flipped(stroke->to, by_rows);
    Point low = flipped((Point){clip.x, clip.y}, by_rows);
    Point high = flipped((Point){clip.x + clip.width, clip.y + clip.height}, by_rows);
    int first = (int)(grain * fmax(fmin(from.x, to.x), low.x));
    int end = (int)ceil(grain * fmin(fmax(from.x, to.x), high.x));

    for (int step = first; step < end; step++) {
        Point at = {(step + 0.5) / grain, 0};
        at.y = from.y + (to.y - from.y) * (at.x - from.x) / (to.x - from.x);

        /* A tie goes towards the stroke's middle, as it does in its mirror image. */
        at.y += 2 * at.y <= from.y + to.y ? nudge : -nudge;
        if (at.y >= low.y && at.y < high.y && !skips(stroke, step, grain)) {
            plot(stroke, flipped(at, by_rows));
        }
    }
}

static void put(const Stroke *stroke, Point at, const char *glyph)
{
    canvas_text(stroke->canvas, (int)at.x, (int)at.y, stroke->appearance.style, glyph);
}

static void plot_straight(const Stroke *stroke, Point at)
{
    /* By ASCII, by heaviness, and then level, upright and crossing. */
    static const char *const LINES[2][2][3] = {{{"─", "│", "┼"}, {"━", "┃", "╋"}},
                                               {{"-", "|", "+"}, {"=", "#", "#"}}};
    const char *const *lines = LINES[stroke->canvas->ascii][stroke->appearance.is_heavy];
    bool is_upright = stroke->from.x == stroke->to.x;
    if (stroke->pattern != SOLID && !stroke->appearance.is_heavy) {
        static const char *const BROKEN[2][2][2] = {{{"╍", "╏"}, {"·", "·"}},
                                                    {{"~", ":"}, {".", "."}}};
        put(stroke, at, BROKEN[stroke->canvas->ascii][stroke->pattern == DOTTED][is_upright]);
        return;
    }

    const char *before = canvas_cell(stroke->canvas, (int)at.x, (int)at.y)->text;

    bool crosses = strcmp(before, lines[!is_upright]) == 0 || strcmp(before, lines[2]) == 0;
    put(stroke, at, lines[crosses ? 2 : is_upright]);
}

/* A dense graph has very many dots, so this sets them in the cell's own bytes: in UTF-8, the first
 * six are the low bits of a Braille character's last byte, and the other two of its second. */
static void plot_dot(const Stroke *stroke, Point at)
{
    static const char NO_DOTS[] = "\xE2\xA0\x80";
    static const int BITS[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    Cell *cell = canvas_cell(stroke->canvas, (int)at.x, (int)at.y);
    char *text = cell->text;
    if (text[0] != NO_DOTS[0] || (text[1] & ~3) != NO_DOTS[1]) {
        if (text[0] != ' ' && !stroke->appearance.is_heavy) {
            return; /* a straight line stays whole */
        }
        put(stroke, at, NO_DOTS);
    }

    int bit = BITS[(int)(at.y * DOTS_DOWN) % DOTS_DOWN][(int)(at.x * DOTS_ACROSS) % DOTS_ACROSS];
    text[1] = (char)(text[1] | bit >> 6);
    text[2] = (char)(text[2] | (bit & 0x3F));
    cell->style = stroke->appearance.style;
}

static void plot_ascii(const Stroke *stroke, Point at)
{
    static const char *const BY_HEIGHT[] = {"'", "-", "."};
    Point along = point_minus(stroke->to, stroke->from);
    double slope = fabs(along.x / along.y);

    const char *glyph = along.x * along.y > 0 ? "\\" : "/";
    if (stroke->appearance.is_heavy) {
        glyph = "#";
    } else if (stroke->pattern != SOLID) {
        glyph = stroke->pattern == DOTTED ? "." : slope > FLATTEST_SLASH ? "~" : ":";
    } else if (slope < STEEPEST_SLASH) {
        glyph = "|";
    } else if (slope > FLATTEST_SLASH) {
        glyph = BY_HEIGHT[(int)(at.y * COUNT_OF(BY_HEIGHT)) % COUNT_OF(BY_HEIGHT)];
    }
    put(stroke, at, glyph);
}

static void draw_braille(Stroke stroke)
{
    Point along = point_minus(stroke.to, stroke.from);
    bool is_steep = fabs(along.y) * DOTS_DOWN > fabs(along.x) * DOTS_ACROSS;
    Point aside = is_steep ? (Point){1.0 / DOTS_ACROSS, 0} : (Point){0, 1.0 / DOTS_DOWN};

    int reach = stroke.appearance.is_heavy || stroke.pattern == DASHED;
    for (int side = -reach; side <= reach; side += 2) {
        Stroke strand = stroke;
        strand.from = point_plus(stroke.from, point_times(aside, side / 2.0));
        strand.to = point_plus(stroke.to, point_times(aside, side / 2.0));
        walk(&strand, is_steep, is_steep ? DOTS_DOWN : DOTS_ACROSS, plot_dot);
    }
}

static void draw_stroke(const Stroke *stroke)
{
    Point along = point_minus(stroke->to, stroke->from);
    if (is_box_drawing(stroke)) {
        walk(stroke, along.x == 0, 1, plot_straight);
    } else if (stroke->canvas->ascii) {
        walk(stroke, fabs(along.x / along.y) <= FLATTEST_SLASH, 1, plot_ascii);
    } else {
        draw_braille(*stroke);
    }
}

void line_draw(Canvas *canvas, Rect from, Rect to, Style style, bool is_dotted)
{
    draw_stroke(&(Stroke){canvas,
                          {style, false},
                          rect_middle(from),
                          rect_middle(to),
                          is_dotted ? DOTTED : SOLID,
                          false});
}

static Stroke stroke_of(Canvas *canvas, const BoardView *view, Edge edge, Role role,
                        Pattern pattern)
{
    return (Stroke){canvas,
                    {canvas_style(canvas, role), false},
                    rect_middle(tile_for_lines(view, edge.from)),
                    rect_middle(tile_for_lines(view, edge.to)),
                    pattern,
                    view->has_slants && !canvas->ascii};
}

/* Draws the edges that look as usual, or else the gates and the ones that the scene picks out. */
static void draw_layer(Canvas *canvas, const BoardView *view, const Scene *scene,
                       const IntList *vertices, bool picked_out)
{
    Style usual = canvas_style(canvas, ROLE_EDGE);
    for (int i = 0; i < vertices->count; i++) {
        int vertex = vertices->items[i];
        FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
            if (other < vertex) {
                continue;
            }
            const Gate *gate = gates_find(view_gates(view), vertex, other);
            Stroke stroke =
                stroke_of(canvas, view, (Edge){vertex, other}, gate ? gate_role(gate) : ROLE_EDGE,
                          gate && gate_crumbles(gate) ? DASHED : SOLID);
            if (view->is_large && !gate) {
                stroke.appearance = (EdgeAppearance){style_plain(STYLE_BOLD), true};
            }
            if (scene->style_edge) {
                scene->style_edge(scene->context, (Edge){vertex, other}, &stroke.appearance);
            }
            if ((gate || stroke.appearance.is_heavy || stroke.appearance.style.ink != usual.ink) ==
                picked_out) {
                draw_stroke(&stroke);
            }
        }
    }
}

void links_draw(Canvas *canvas, const BoardView *view, const EdgeList *links)
{
    for (int i = 0; i < links->count; i++) {
        Edge link = links->items[i];
        if (!graph_has_edge(&view->puzzle->graph, link.from, link.to)) {
            Stroke stroke = stroke_of(canvas, view, link, ROLE_TOOL, DOTTED);
            draw_stroke(&stroke);
        }
    }
}

static void draw_rubble(Canvas *canvas, const BoardView *view, const Gate *gate)
{
    Stroke stroke = stroke_of(canvas, view, (Edge){gate->from, gate->to}, ROLE_RUBBLE, DOTTED);
    draw_stroke(&stroke);
}

void edges_draw(Canvas *canvas, const BoardView *view, const Scene *scene)
{
    IntList vertices = {0};
    view_find(view, INDEX_EDGES, canvas->clip, &vertices);

    const Gates *gates = view_gates(view);
    for (int i = 0; i < gates->count; i++) {
        if (gate_is_gone(&gates->items[i])) {
            draw_rubble(canvas, view, &gates->items[i]);
        }
    }

    draw_layer(canvas, view, scene, &vertices, false);
    if (view->is_large || scene->style_edge || gates->count > 0) {
        draw_layer(canvas, view, scene, &vertices, true);
    }
    list_free(&vertices);
}
