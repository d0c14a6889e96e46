#include "solve/ruled/gate_analysis.h"

#include "group/labels.h"
#include "solve/repair/search.h"

#include <stdint.h>

enum {
    LABELS_AT_ONCE = 64,
    CUT_OFF_WORK = 4000000
};

/* Strongly connected components, by Tarjan's method. No arc leads to a later one. */
typedef struct {
    int *component; /* by vertex */
    IntList order;  /* the vertices, component by component */
} Strands;

typedef struct {
    Position position;
    int crossings;
    Strands strands;
    IntList path;
    IntList open; /* seen, and in no component yet */
    int *height;  /* by vertex: its index in `open`; NONE until it is seen */
    int *low;
    int *next; /* by vertex: how many of its neighbours have been tried */
} Descent;

static void enter(Descent *descent, int vertex)
{
    descent->height[vertex] = descent->low[vertex] = descent->open.count;
    list_add(&descent->open, vertex);
    list_add(&descent->path, vertex);
}

static void leave(Descent *descent, int vertex)
{
    descent->path.count--;
    if (descent->low[vertex] < descent->height[vertex]) {
        return;
    }
    while (descent->open.count > descent->height[vertex]) {
        int member = descent->open.items[--descent->open.count];
        descent->strands.component[member] = vertex;
        list_add(&descent->strands.order, member);
    }
}

/* An arc to a new vertex is looked at again on the way back. */
static void advance(Descent *descent)
{
    const Graph *graph = descent->position.instance.graph;
    int vertex = descent->path.items[descent->path.count - 1];
    if (descent->next[vertex] == graph_degree(graph, vertex)) {
        leave(descent, vertex);
        return;
    }

    int other = graph->neighbours[graph->first[vertex] + descent->next[vertex]];
    if (descent->strands.component[other] != NONE ||
        !gates_allow(descent->position, vertex, other, descent->crossings)) {
        descent->next[vertex]++;
    } else if (descent->height[other] == NONE) {
        enter(descent, other);
    } else {
        descent->low[vertex] = min_int(descent->low[vertex], descent->low[other]);
        descent->next[vertex]++;
    }
}

/* Over the arcs that bear so many crossings. A component is named by one of its vertices. */
static Strands strands_find(Position position, int crossings)
{
    int count = position.instance.graph->vertex_count;
    Descent descent = {.position = position,
                       .crossings = crossings,
                       .strands = {.component = alloc_filled(count, NONE)},
                       .height = alloc_filled(count, NONE),
                       .low = NEW_ARRAY(int, count),
                       .next = NEW_ARRAY(int, count)};

    for (int root = 0; root < count; root++) {
        if (descent.height[root] == NONE) {
            enter(&descent, root);
        }
        while (descent.path.count > 0) {
            advance(&descent);
        }
    }
    list_free(&descent.path);
    list_free(&descent.open);
    free(descent.height);
    free(descent.low);
    free(descent.next);
    return descent.strands;
}

static void strands_free(Strands *strands)
{
    free(strands->component);
    list_free(&strands->order);
}

Graph gates_safe_part(Position position)
{
    const Graph *graph = position.instance.graph;
    Strands strands = strands_find(position, UNLIMITED);
    EdgeList edges = {0};

    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (strands.component[vertex] == strands.component[other] &&
                gates_allow(position, vertex, other, UNLIMITED)) {
                edges_add(&edges, vertex, other);
            }
        }
    }
    Graph safe = graph_build(graph->vertex_count, &edges);
    edges_free(&edges);
    strands_free(&strands);
    return safe;
}

Graph gates_useful_part(Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    Strands strands = strands_find(position, 1);
    const int *component = strands.component;
    int *surplus = NEW_ARRAY(int, count);
    bool *is_fed = NEW_ARRAY(bool, count);
    EdgeList edges = {0};

    for (int vertex = 0; vertex < count; vertex++) {
        surplus[component[vertex]] +=
            (instance.start[vertex] != HOLE) - (instance.goal[vertex] != HOLE);
    }
    for (int i = count - 1; i >= 0; i--) {
        int vertex = strands.order.items[i];
        bool may_send = is_fed[component[vertex]] || surplus[component[vertex]] > 0;
        FOR_EACH_NEIGHBOUR (other, instance.graph, vertex) {
            bool leaves = component[other] != component[vertex];
            if ((may_send || !leaves) && gates_allow(position, vertex, other, 1)) {
                edges_add(&edges, vertex, other);
                is_fed[component[other]] |= leaves;
            }
        }
    }

    Graph useful = graph_build(count, &edges);
    edges_free(&edges);
    free(surplus);
    free(is_fed);
    strands_free(&strands);
    return useful;
}

static uint64_t label_bit(int label, int first_label)
{
    int index = label - first_label;
    return index >= 0 && index < LABELS_AT_ONCE ? (uint64_t)1 << index : 0;
}

/* Gathers, for each component, the labels that are wanted there or downstream. */
static int cut_off_among(Position position, const Strands *strands, int first_label)
{
    Instance instance = position.instance;
    const int *component = strands->component;
    uint64_t *wanted = NEW_ARRAY(uint64_t, strands->order.count);
    uint64_t spare = 0; /* a partial goal can do without some pebble of each of these */

    for (int i = 0; i < strands->order.count; i++) {
        int vertex = strands->order.items[i];
        if (rules_leave_open(position.rules, vertex)) {
            spare |= label_bit(instance.goal[vertex], first_label);
        }
        wanted[component[vertex]] |= label_bit(instance.goal[vertex], first_label);
        FOR_EACH_NEIGHBOUR (other, instance.graph, vertex) {
            if (component[other] != component[vertex] && gates_allow(position, vertex, other, 1)) {
                wanted[component[vertex]] |= wanted[component[other]];
            }
        }
    }

    int pebble = NONE;
    for (int vertex = 0; vertex < strands->order.count && pebble == NONE; vertex++) {
        if (label_bit(instance.start[vertex], first_label) & ~wanted[component[vertex]] & ~spare) {
            pebble = vertex;
        }
    }
    free(wanted);
    return pebble;
}

int gates_cut_off(Position position)
{
    Strands strands = strands_find(position, 1);
    int limit = labels_limit(position.instance.start, position.instance.graph->vertex_count);
    long long work = CUT_OFF_WORK;
    int pebble = NONE;

    for (int label = HOLE + 1; label < limit && pebble == NONE && work > 0;
         label += LABELS_AT_ONCE) {
        pebble = cut_off_among(position, &strands, label);
        work -= repair_budget_price(position.instance.graph);
    }
    strands_free(&strands);
    return pebble;
}
