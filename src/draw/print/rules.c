/* Gates and tools for print. Each has a shape of its own, so that a copy in grey loses nothing. */
#include "draw/print/internal.h"

enum {
    HEAD_LENGTH = 10,
    COUNT_SIZE = 8,
    TAG_SIZE = 6,
    FURTHEST_COUNT = 20, /* from an end, which keeps it clear of edges that cross half-way */
    ONE_WAY = 0x1C5FB0,
    CRUMBLING = 0xB34700,
    TOOL = 0x7B2FA8
};

/* Words on a white plate. */
static void add_tag(Sketch *sketch, Point centre, int ink, double size, const char *words)
{
    const double padding = 4;
    double room = size * figure_text_width(words);
    Point plate = {fmax(room, size) + padding, size + padding};
    sketch_add_box(
        sketch, centre, plate,
        (FigureMark){.ink = ink, .fill = FIGURE_PAPER, .weight = 0.7, .radius = plate.y / 2});

    Text text = {0};
    text_add(&text, words);
    sketch_add_text(sketch, centre, (Point){room, size}, ink, &text);
}

/* The part of an edge that shows, as it comes up to one of its ends. */
typedef struct {
    Point tip;
    Point back; /* of length 1 */
    double length;
} Approach;

static Approach approach_to(const Sketch *sketch, int vertex, int from)
{
    Point way = sketch_way(sketch, vertex, from);
    Point back = point_times(way, 1 / fmax(point_length(way), 1));
    double rim = sketch_rim(sketch, back);
    return (Approach){point_plus(sketch_centre(sketch, vertex), point_times(back, rim)), back,
                      point_length(way) - (sketch_wraps(sketch, vertex, from) ? rim : 2 * rim)};
}

static Point behind(Approach approach, double distance)
{
    return point_plus(approach.tip, point_times(approach.back, distance));
}

static void add_count(Sketch *sketch, Point centre, int crossings)
{
    char *number = text_new("%d", crossings);
    add_tag(sketch, centre, CRUMBLING, COUNT_SIZE, number);
    free(number);
}

static int gate_ink(const Gate *gate)
{
    return gate_crumbles(gate) ? CRUMBLING : ONE_WAY;
}

static void add_lane(Sketch *sketch, const Gate *gate, int from, int to)
{
    int crossings = gate_crossings(gate, from);
    if (crossings == 0) {
        return;
    }

    Approach approach = approach_to(sketch, to, from);
    figure_add(&sketch->figure, (FigureMark){FIGURE_ARROWHEAD, behind(approach, HEAD_LENGTH),
                                             point_times(approach.back, -HEAD_LENGTH), NONE,
                                             .fill = gate_ink(gate)});
    if (crossings != UNLIMITED) {
        add_count(sketch, behind(approach, HEAD_LENGTH + COUNT_SIZE), crossings);
    }
}

void sketch_style_gate(const Gate *gate, FigureMark *line)
{
    line->ink = gate_ink(gate);
    line->is_dashed = gate_crumbles(gate);
}

void sketch_add_gates(Sketch *sketch)
{
    const Gates *gates = &sketch->puzzle->rules.gates;
    for (int i = 0; i < gates->count; i++) {
        const Gate *gate = &gates->items[i];
        if (gate->forth > 0 || gate->back > 0) {
            add_lane(sketch, gate, gate->from, gate->to);
            add_lane(sketch, gate, gate->to, gate->from);
        } else if (gate->either > 0) {
            Approach approach = approach_to(sketch, gate->to, gate->from);
            add_count(sketch, behind(approach, fmin(approach.length / 2, FURTHEST_COUNT)),
                      gate->either);
        }
    }
}

void sketch_add_pairs(Sketch *sketch)
{
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &sketch->puzzle->rules.tools[kind];
        for (int i = 0; tool->count > 0 && i < tool->between.count; i++) {
            Point from = sketch_centre(sketch, tool->between.items[i].from);
            Point way = point_minus(sketch_centre(sketch, tool->between.items[i].to), from);
            figure_add(&sketch->figure, (FigureMark){FIGURE_LINE, from, way, TOOL, .weight = 0.6,
                                                     .is_dashed = true});
            add_tag(sketch, point_plus(from, point_times(way, 0.5)), TOOL, TAG_SIZE,
                    step_name(kind));
        }
    }
}

/* The tags of a vertex stand one below the other, from its lower rim. */
void sketch_add_places(Sketch *sketch)
{
    const double tag_rise = 1.7 * TAG_SIZE;
    int *tags = NEW_ARRAY(int, sketch->puzzle->graph.vertex_count);
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &sketch->puzzle->rules.tools[kind];
        for (int i = 0; tool->count > 0 && i < tool->at.count; i++) {
            int vertex = tool->at.items[i];
            Point centre = sketch_centre(sketch, vertex);
            centre.y += sketch->pebble.y / 2 + tag_rise * tags[vertex]++;
            add_tag(sketch, centre, TOOL, TAG_SIZE, step_name(kind));
        }
    }
    free(tags);
}
