/* The sign on a gate: what it says, and where along its edge it has room to stand. */
#include "draw/board/internal.h"

enum {
    LARGEST_SURVEY = 1 << 16, /* cells; on a larger sheet, each sign stands half-way */
    LEAST_SIGN_WIDTH = 2,     /* kept for every gate, so that the layout holds as they wear out */

    /* What it costs a sign to cover a cell, against a column's distance from half-way. */
    LINE_COST = 4,
    TAKEN_COST = 10000
};

SignDirection sign_direction_of(Point along)
{
    bool is_steep = fabs(along.y) * ROW_HEIGHT > fabs(along.x);
    return is_steep ? (SignDirection){0, along.y > 0 ? 1 : -1}
                    : (SignDirection){along.x > 0 ? 1 : -1, 0};
}

static void add_lane(Text *text, SignDirection direction, int crossings, bool ascii)
{
    /* By ASCII, by steepness, and then backwards or forwards. */
    static const char *const HEADS[2][2][2] = {{{"◀", "▶"}, {"▲", "▼"}}, {{"<", ">"}, {"^", "v"}}};
    if (crossings == 0) {
        return;
    }

    const char *head = HEADS[ascii][direction.y != 0][direction.x + direction.y > 0];
    text_add(text, direction.x > 0 ? "" : head);
    if (crossings != UNLIMITED) {
        text_add_int(text, crossings);
    }
    text_add(text, direction.x > 0 ? head : "");
}

void sign_add_text(Text *text, ViewKind kind, const Gate *gate, SignDirection direction, bool ascii)
{
    /* The lane that leads left or up is written first. */
    int lanes[] = {gate_crossings(gate, gate->from), gate_crossings(gate, gate->to)};
    if (direction.x + direction.y > 0) {
        swap_ints(&lanes[0], &lanes[1]);
        direction = (SignDirection){-direction.x, -direction.y};
    }
    SignDirection opposite = {-direction.x, -direction.y};
    bool is_two_way = lanes[0] > 0 && lanes[1] > 0;

    if (gate_is_gone(gate)) {
        text_add(text, ascii ? "x" : "×");
    } else if (kind == VIEW_MINIATURE) {
        /* Among bare labels, a count would read as a pebble. */
        add_lane(text, lanes[0] > 0 ? direction : opposite, is_two_way ? 0 : UNLIMITED, ascii);
    } else if (gate->forth == 0 && gate->back == 0) {
        /* With no arrowhead, a bare number would look like a pebble. */
        text_format(text, "%d%s", gate->either, ascii ? "x" : "×");
    } else {
        add_lane(text, direction, lanes[0], ascii);
        text_add(text, is_two_way ? " " : "");
        add_lane(text, opposite, lanes[1], ascii);
    }
}

static int sign_width(const BoardView *view, const Gate *gate)
{
    if (view->kind == VIEW_MINIATURE) {
        return 1;
    }

    Text text = {0};
    sign_add_text(&text, view->kind, gate, (SignDirection){1, 0}, true);
    int width = max_int(LEAST_SIGN_WIDTH, (int)text.length);
    text_free(&text);
    return width;
}

static bool have_one_sign(const Gate *a, const Gate *b)
{
    return a->forth == b->forth && a->back == b->back && a->either == b->either;
}

int signs_widest(const BoardView *view)
{
    const Gates *gates = view_gates(view);
    int widest = 0;
    for (int i = 0; i < gates->count; i++) {
        if (i == 0 || !have_one_sign(&gates->items[i - 1], &gates->items[i])) {
            widest = max_int(widest, sign_width(view, &gates->items[i]));
        }
    }
    return widest;
}

Rect sign_cells(Point at, int width)
{
    return (Rect){(int)floor(at.x - (width - 1) / 2.0), (int)floor(at.y), width, 1};
}

/* What covers each cell of a sheet. */
typedef struct {
    const BoardView *view;
    const Scale *scale;
    int *costs;
} Survey;

/* NULL off the sheet. The editor's sheet is its window, and vertices may lie beyond that. */
static int *cost_at(const Survey *survey, int x, int y)
{
    Rect sheet = {0, 0, survey->scale->sheet.x, survey->scale->sheet.y};
    return rect_contains(sheet, x, y) ? &survey->costs[y * sheet.width + x] : NULL;
}

static Point middle_of(const Survey *survey, int vertex)
{
    return rect_middle(scale_tile(survey->scale, survey->view->index.points[vertex]));
}

static void take(const Survey *survey, Rect cells)
{
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x; x < cells.x + cells.width; x++) {
            int *cell = cost_at(survey, x, y);
            if (cell) {
                *cell += TAKEN_COST;
            }
        }
    }
}

/* Adds to the cost of each cell that the line passes through. */
static void trace(const Survey *survey, int from, int to, int cost)
{
    Point start = middle_of(survey, from);
    Point along = point_minus(middle_of(survey, to), start);
    int steps = 2 * (int)fmax(fabs(along.x), fabs(along.y));
    const int *last = cost_at(survey, (int)start.x, (int)start.y);

    for (int step = 1; step < steps; step++) {
        Point at = point_plus(start, point_times(along, (double)step / steps));
        int *cell = cost_at(survey, (int)at.x, (int)at.y);
        if (cell && cell != last) {
            *cell += cost;
        }
        last = cell;
    }
}

static void survey_board(const Survey *survey)
{
    const BoardView *view = survey->view;
    bool is_bare = view->kind == VIEW_BOARD && survey->scale->tile.x <= view->label_width;
    for (int vertex = 0; vertex < view->index.count; vertex++) {
        /* A count right beside a bare label would read as part of it. */
        take(survey,
             rect_inset(scale_tile(survey->scale, view->index.points[vertex]), -is_bare, 0));
        FOR_EACH_NEIGHBOUR (other, &view->puzzle->graph, vertex) {
            if (other > vertex) {
                trace(survey, vertex, other, LINE_COST);
            }
        }
    }

    const Gates *gates = view_gates(view);
    for (int i = 0; i < gates->count; i++) {
        if (gate_is_gone(&gates->items[i])) {
            trace(survey, gates->items[i].from, gates->items[i].to, LINE_COST);
        }
    }
}

static double cost_of(const Survey *survey, Rect cells)
{
    double cost = 0;
    for (int x = cells.x; x < cells.x + cells.width; x++) {
        const int *cell = cost_at(survey, x, cells.y);
        cost += cell ? *cell : TAKEN_COST;
    }
    return cost;
}

/* Near half-way, clear of other lines, and where its own line runs through the middle of a row. */
static SignPlace place_sign(const Survey *survey, const Gate *gate)
{
    Point from = middle_of(survey, gate->from);
    Point along = point_minus(middle_of(survey, gate->to), from);
    int steps = (int)(fmax(fabs(along.x), 2 * fabs(along.y)));
    double length = hypot(along.x, ROW_HEIGHT * along.y);
    int width = sign_width(survey->view, gate);

    SignPlace best = {0.5, false};
    double least = TAKEN_COST;
    trace(survey, gate->from, gate->to, -LINE_COST);
    for (int step = 1; step < steps; step++) {
        double share = (double)step / steps;
        Point at = point_plus(from, point_times(along, share));
        double cost = cost_of(survey, sign_cells(at, width)) + length * fabs(share - 0.5) +
                      LINE_COST * fabs(at.y - floor(at.y) - 0.5);
        if (cost < least) {
            least = cost;
            best = (SignPlace){share, true};
        }
    }
    trace(survey, gate->from, gate->to, LINE_COST);

    if (best.has_room) {
        Point at = point_plus(from, point_times(along, best.share));
        take(survey, rect_inset(sign_cells(at, width), -1, 0));
    }
    return best;
}

SignPlace *signs_place(const BoardView *view, const Scale *scale)
{
    const Gates *gates = view_gates(view);
    if (gates->count == 0 || (double)scale->sheet.x * scale->sheet.y > LARGEST_SURVEY) {
        return NULL;
    }

    Survey survey = {view, scale, alloc_filled(scale->sheet.x * scale->sheet.y, 0)};
    survey_board(&survey);
    SignPlace *places = NEW_ARRAY(SignPlace, gates->count);
    for (int i = 0; i < gates->count; i++) {
        places[i] = place_sign(&survey, &gates->items[i]);
    }
    free(survey.costs);
    return places;
}

bool signs_have_room(const BoardView *view, const Scale *scale)
{
    SignPlace *places = signs_place(view, scale);
    bool has_room = true;
    for (int i = 0; places && i < view_gates(view)->count; i++) {
        has_room = has_room && places[i].has_room;
    }
    free(places);
    return has_room;
}
