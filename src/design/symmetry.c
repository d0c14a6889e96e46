/* A level becomes a coloured graph, with a node for each vertex and more for labels and rules. */
#include "design/symmetry.h"

#include "group/labels.h"

enum {
    ARC_VERTEX,
    ARC_METRIC,
    ARC_EDGE,     /* with the crossings for this direction alone */
    ARC_SHARED,   /* with the crossings for either */
    ARC_START,    /* from a label */
    ARC_GOAL,     /* the same */
    ARC_OPEN,     /* to anything, in a partial goal */
    ARC_TOOL,     /* with its kind */
    ARC_USES,     /* on a tool */
    ARC_PLACE,    /* from a tool */
    ARC_PAIR,     /* with the tool's kind */
    ARC_INVERSE,  /* between a turn's two directions */
    ARC_HOLE,     /* from a direction */
    ARC_CARRIES,  /* from a direction, to the passage of one pebble */
    ARC_LEAVES,   /* from a passage */
    ARC_ARRIVES,  /* the same */
    ARC_LINE_END, /* from three vertices in a line */
    ARC_LINE_MIDDLE
};

static void add_both_ways(ColouredGraph *graph, Edge ends, int kind, int value)
{
    coloured_graph_add(graph, ends.from, ends.to, kind, value);
    coloured_graph_add(graph, ends.to, ends.from, kind, value);
}

/* One node stands for all the labels that the goal does not name. */
static void add_boards(ColouredGraph *graph, Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    int *nodes = alloc_filled(labels_limit(instance.start, count), graph->node_count++);
    int unnamed = nodes[HOLE];

    for (int vertex = 0; vertex < count; vertex++) {
        int label = instance.goal[vertex];
        coloured_graph_add(graph, vertex, vertex, ARC_VERTEX, 0);
        if (rules_leave_open(position.rules, vertex)) {
            coloured_graph_add(graph, vertex, vertex, ARC_OPEN, 0);
        } else if (label != HOLE) {
            nodes[label] = nodes[label] == unnamed ? graph->node_count++ : nodes[label];
            coloured_graph_add(graph, nodes[label], vertex, ARC_GOAL, 0);
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        if (instance.start[vertex] != HOLE) {
            coloured_graph_add(graph, nodes[instance.start[vertex]], vertex, ARC_START, 0);
        }
    }
    free(nodes);
}

static void add_edges(ColouredGraph *graph, Position position)
{
    for (int from = 0; from < position.instance.graph->vertex_count; from++) {
        FOR_EACH_NEIGHBOUR (to, position.instance.graph, from) {
            const Gate *gate = gates_find(&position.rules->gates, from, to);
            int own = !gate ? UNLIMITED : gate->from == from ? gate->forth : gate->back;
            coloured_graph_add(graph, from, to, ARC_EDGE, own);
            if (gate) {
                coloured_graph_add(graph, from, to, ARC_SHARED, gate->either);
            }
        }
    }
}

static bool may_join(Position position, int from, int to)
{
    return graph_has_edge(position.instance.graph, from, to) ||
           (position.rules->tools[STEP_LINK].count > 0 && from != to &&
            rules_allow_place(position.rules, (Step){STEP_LINK, from, to}));
}

static void add_lines(ColouredGraph *graph, Position position)
{
    int count = position.instance.graph->vertex_count;
    for (int middle = 0; middle < count; middle++) {
        for (int front = 0; front < count; front++) {
            Step first = {STEP_SLIDE, middle, front};
            for (int back = may_join(position, middle, front) ? 0 : front; back < front; back++) {
                if (step_cost_after(position.rules, &first, (Step){STEP_SLIDE, back, middle}) ==
                        0 &&
                    may_join(position, back, middle)) {
                    int line = graph->node_count++;
                    coloured_graph_add(graph, line, front, ARC_LINE_END, 0);
                    coloured_graph_add(graph, line, back, ARC_LINE_END, 0);
                    coloured_graph_add(graph, line, middle, ARC_LINE_MIDDLE, 0);
                }
            }
        }
    }
}

static void add_tool(ColouredGraph *graph, const Tool *tool, int kind)
{
    int node = graph->node_count++;
    coloured_graph_add(graph, node, node, ARC_TOOL, kind);
    coloured_graph_add(graph, node, node, ARC_USES, tool->count);
    for (int i = 0; i < tool->at.count; i++) {
        coloured_graph_add(graph, node, tool->at.items[i], ARC_PLACE, 0);
    }
    for (int i = 0; i < tool->between.count; i++) {
        add_both_ways(graph, tool->between.items[i], ARC_PAIR, kind);
    }
}

/* A turn can be made either way, so a mirror may pair it with another's inverse. */
static void add_turn(ColouredGraph *graph, const Turn *turn)
{
    int forth = graph->node_count;
    graph->node_count += 2;
    add_both_ways(graph, (Edge){forth, forth + 1}, ARC_INVERSE, 0);

    for (int is_back = 0; is_back < 2; is_back++) {
        int hole = turn_needed_hole(turn, is_back);
        if (hole != NONE) {
            coloured_graph_add(graph, forth + is_back, hole, ARC_HOLE, 0);
        }
        for (int i = 0; i < turn->points.count; i++) {
            int from = turn->points.items[i];
            int passage = graph->node_count++;
            coloured_graph_add(graph, forth + is_back, passage, ARC_CARRIES, 0);
            coloured_graph_add(graph, passage, from, ARC_LEAVES, 0);
            coloured_graph_add(graph, passage, turn_image(turn, is_back, from), ARC_ARRIVES, 0);
        }
    }
}

static ColouredGraph colour_level(Position position)
{
    const Rules *rules = position.rules;
    ColouredGraph graph = {.node_count = position.instance.graph->vertex_count};

    add_boards(&graph, position);
    if (!rules->has_no_slides) {
        int node = graph.node_count++;
        coloured_graph_add(&graph, node, node, ARC_METRIC, (int)rules->metric);
        add_edges(&graph, position);
        if (rules->metric == METRIC_LINES) {
            add_lines(&graph, position);
        }
    }
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        if (rules->tools[kind].count > 0) {
            add_tool(&graph, &rules->tools[kind], kind);
        }
    }
    for (int i = 0; i < rules->turns.count; i++) {
        add_turn(&graph, &rules->turns.items[i]);
    }
    return graph;
}

int distinct_levels_add(DistinctLevels *levels, Position position, int number, const Effort *effort)
{
    if (position.instance.graph->vertex_count > SYMMETRY_MOST_VERTICES) {
        return SYMMETRY_UNKNOWN;
    }
    DistinctLevel level = {colour_level(position), .number = number};
    level.invariant = coloured_graph_invariant(&level.graph);

    int answer = NONE;
    for (int i = 0; i < levels->count; i++) {
        const DistinctLevel *earlier = &levels->items[i];
        Isomorphism match = earlier->invariant == level.invariant
                                ? coloured_graphs_match(&earlier->graph, &level.graph, effort)
                                : ISOMORPHISM_NONE;
        if (match == ISOMORPHISM_FOUND) {
            coloured_graph_free(&level.graph);
            return earlier->number;
        }
        answer = match == ISOMORPHISM_UNKNOWN ? SYMMETRY_UNKNOWN : answer;
    }
    RESERVE(levels->items, levels->count, levels->capacity);
    levels->items[levels->count++] = level;
    return answer;
}

void distinct_levels_free(DistinctLevels *levels)
{
    for (int i = 0; i < levels->count; i++) {
        coloured_graph_free(&levels->items[i].graph);
    }
    free(levels->items);
    *levels = (DistinctLevels){0};
}
