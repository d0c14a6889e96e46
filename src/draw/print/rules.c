/* Gates and tools for print. Each has a shape of its own, so that a copy in grey loses nothing. */
#include "draw/print/internal.h"
#include "words/labels.h"

enum {
    HEAD_LENGTH = 10,
    COUNT_SIZE = 8,
    TAG_SIZE = 6,
    NAME_SIZE = 7,
    NAME_COLUMNS = 14,
    FURTHEST_COUNT = 20, /* from an end, which keeps it clear of edges that cross half-way */
    ONE_WAY = 0x1C5FB0,
    CRUMBLING = 0xB34700,
    TOOL = 0x7B2FA8
};

/* The part of an edge that shows, as it comes up to one of its ends. */
typedef struct {
    Point tip;
    Point back; /* of length 1 */
    double length;
} Approach;

static Approach approach_to(const BoardFigure *drawing, int vertex, int from)
{
    Point way = board_figure_way(drawing, vertex, from);
    Point back = point_times(way, 1 / fmax(point_length(way), 1));
    double rim = board_figure_rim(drawing, back);
    return (Approach){
        point_plus(board_figure_centre(drawing, vertex), point_times(back, rim)), back,
        point_length(way) - (board_figure_wraps(drawing, vertex, from) ? rim : 2 * rim)};
}

static Point behind(Approach approach, double distance)
{
    return point_plus(approach.tip, point_times(approach.back, distance));
}

static void add_count(BoardFigure *drawing, Point centre, int crossings)
{
    char *number = text_new("%d", crossings);
    board_figure_add_tag(drawing, centre, CRUMBLING, COUNT_SIZE, number);
    free(number);
}

static int gate_ink(const Gate *gate)
{
    return gate_crumbles(gate) ? CRUMBLING : ONE_WAY;
}

static void add_lane(BoardFigure *drawing, const Gate *gate, int from, int to)
{
    int crossings = gate_crossings(gate, from);
    if (crossings == 0) {
        return;
    }

    Approach approach = approach_to(drawing, to, from);
    figure_add(&drawing->figure, (FigureMark){FIGURE_ARROWHEAD, behind(approach, HEAD_LENGTH),
                                              point_times(approach.back, -HEAD_LENGTH), NONE,
                                              .fill = gate_ink(gate)});
    if (crossings != UNLIMITED) {
        add_count(drawing, behind(approach, HEAD_LENGTH + COUNT_SIZE), crossings);
    }
}

void board_figure_style_gate(const Gate *gate, FigureMark *line)
{
    line->ink = gate_ink(gate);
    line->is_dashed = gate_crumbles(gate);
}

void board_figure_add_gates(BoardFigure *drawing)
{
    const Gates *gates = &drawing->puzzle->rules.gates;
    for (int i = 0; i < gates->count; i++) {
        const Gate *gate = &gates->items[i];
        if (gate->forth > 0 || gate->back > 0) {
            add_lane(drawing, gate, gate->from, gate->to);
            add_lane(drawing, gate, gate->to, gate->from);
        } else if (gate->either > 0) {
            Approach approach = approach_to(drawing, gate->to, gate->from);
            add_count(drawing, behind(approach, fmin(approach.length / 2, FURTHEST_COUNT)),
                      gate->either);
        }
    }
}

void board_figure_add_pairs(BoardFigure *drawing)
{
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &drawing->puzzle->rules.tools[kind];
        for (int i = 0; tool->count > 0 && i < tool->between.count; i++) {
            Point from = board_figure_centre(drawing, tool->between.items[i].from);
            Point way = point_minus(board_figure_centre(drawing, tool->between.items[i].to), from);
            figure_add(&drawing->figure, (FigureMark){FIGURE_LINE, from, way, TOOL, .weight = 0.6,
                                                      .is_dashed = true});
            board_figure_add_tag(drawing, point_plus(from, point_times(way, 0.5)), TOOL, TAG_SIZE,
                                 step_name(kind));
        }
    }
}

/* The tags of a vertex stand one below the other, from its lower rim. */
void board_figure_add_places(BoardFigure *drawing, const bool *is_named)
{
    const double tag_rise = 1.7 * TAG_SIZE;
    int *tags = NEW_ARRAY(int, drawing->puzzle->graph.vertex_count);
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &drawing->puzzle->rules.tools[kind];
        for (int i = 0; tool->count > 0 && i < tool->at.count; i++) {
            int vertex = tool->at.items[i];
            Point centre = board_figure_centre(drawing, vertex);
            centre.y += drawing->pebble.y / 2 + tag_rise * tags[vertex]++;
            board_figure_add_tag(drawing, centre, TOOL, TAG_SIZE, step_name(kind));
        }
    }
    for (int vertex = 0; is_named && vertex < drawing->puzzle->graph.vertex_count; vertex++) {
        if (is_named[vertex]) {
            Text id = {0};
            label_add_clipped(&id, names_get(&drawing->puzzle->vertex_ids, vertex), NAME_COLUMNS);
            Point centre = board_figure_centre(drawing, vertex);
            centre.y += drawing->pebble.y / 2 + tag_rise * tags[vertex];
            board_figure_add_tag(drawing, centre, FIGURE_QUIET, NAME_SIZE, text_string(&id));
            text_free(&id);
        }
    }
    free(tags);
}
