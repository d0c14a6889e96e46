/* Checks a caller's arrays, runs the engine on them, and keeps what pebbles.h tells of. */
#include "lib/pebbles.h"

#include "engine/analysis.h"
#include "lib/scope.h"

enum {
    MOST_ITEMS = 500000000, /* vertices, or edges: the engine counts up to twice as far in an int */
    DIGIT_BITS = 8,
    DIGITS = 1 << DIGIT_BITS
};

struct pebbles_analysis {
    int vertex_count;
    int *class_of;
    bool *at_fault;
    int class_count;
    PebbleClass *classes;
    FaultKind fault;
};

typedef struct {
    int32_t vertex_count;
    const int32_t *edges;
    size_t edge_count;
    const int32_t *start;
    const int32_t *goal;
    pebbles_analysis **analysis; /* NULL for the verdict alone */
    pebbles_status status;
} Request;

typedef struct {
    uint32_t label;
    int vertex;
} Placement;

static bool is_well_formed(const Request *request)
{
    int32_t count = request->vertex_count;
    if (count < 0 || count > MOST_ITEMS || request->edge_count > MOST_ITEMS ||
        (count > 0 && !(request->start && request->goal)) ||
        (request->edge_count > 0 && !request->edges)) {
        return false;
    }
    for (size_t i = 0; i < 2 * request->edge_count; i++) {
        if (request->edges[i] < 0 || request->edges[i] >= count) {
            return false;
        }
    }
    return true;
}

/* The holes come first. A radix sort takes linear time whatever the labels are. */
static Placement *sort_by_label(const int32_t *board, int count)
{
    Placement *sorted = RESIZE_ARRAY(Placement, NULL, count);
    Placement *spare = RESIZE_ARRAY(Placement, NULL, count);
    uint32_t bits_left = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        sorted[vertex] = (Placement){(uint32_t)board[vertex], vertex};
        bits_left |= sorted[vertex].label;
    }
    for (int shift = 0; bits_left != 0; shift += DIGIT_BITS, bits_left >>= DIGIT_BITS) {
        int next[DIGITS + 1] = {0};
        for (int i = 0; i < count; i++) {
            next[(sorted[i].label >> shift) % DIGITS + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            next[digit] += next[digit - 1];
        }
        Placement *before = sorted;
        sorted = spare;
        spare = before;
        for (int i = 0; i < count; i++) {
            sorted[next[(before[i].label >> shift) % DIGITS]++] = before[i];
        }
    }
    free(spare);
    return sorted;
}

/* The engine indexes by label, so these count from 1. False if the boards' pebbles differ. */
static bool renumber_labels(const Request *request, int *start, int *goal)
{
    Placement *from = sort_by_label(request->start, request->vertex_count);
    Placement *to = sort_by_label(request->goal, request->vertex_count);
    int number = HOLE;
    int i = 0;

    for (; i < request->vertex_count && from[i].label == to[i].label; i++) {
        number += from[i].label != (i > 0 ? from[i - 1].label : HOLE);
        start[from[i].vertex] = number;
        goal[to[i].vertex] = number;
    }
    free(from);
    free(to);
    return i == request->vertex_count;
}

static Graph build_graph(const Request *request)
{
    int count = (int)request->edge_count;
    EdgeList edges = {RESIZE_ARRAY(Edge, NULL, count), count, count};
    for (int i = 0; i < count; i++) {
        edges.items[i] = (Edge){request->edges[2 * i], request->edges[2 * i + 1]};
    }
    Graph graph = graph_build(request->vertex_count, &edges);
    edges_free(&edges);
    return graph;
}

static pebbles_analysis *summarise(const Analysis *analysis)
{
    int count = analysis->instance.graph->vertex_count;
    pebbles_analysis summary = {
        .vertex_count = count,
        .class_of = analysis_start_classes(analysis),
        .at_fault = NEW_ARRAY(bool, count),
        .class_count = analysis->class_count,
        .classes = COPY_ARRAY(PebbleClass, analysis->classes, analysis->class_count),
        .fault = analysis->fault.kind,
    };
    for (int i = 0; i < analysis->fault.pebbles.count; i++) {
        summary.at_fault[analysis->fault.pebbles.items[i]] = true;
    }
    return COPY_ARRAY(pebbles_analysis, &summary, 1);
}

static void answer(void *context)
{
    Request *request = context;
    int *start = RESIZE_ARRAY(int, NULL, request->vertex_count);
    int *goal = RESIZE_ARRAY(int, NULL, request->vertex_count);

    if (renumber_labels(request, start, goal)) {
        Graph graph = build_graph(request);
        Analysis *analysis = analysis_new((Instance){&graph, start, goal});
        request->status = analysis_reachable(analysis) ? PEBBLES_REACHABLE : PEBBLES_UNREACHABLE;
        if (request->analysis) {
            *request->analysis = summarise(analysis); /* the last step that can fail */
        }
        analysis_free(analysis);
        graph_free(&graph);
    }
    free(start);
    free(goal);
}

pebbles_status pebbles_analyse(int32_t vertex_count, const int32_t *edges, size_t edge_count,
                               const int32_t *start, const int32_t *goal,
                               pebbles_analysis **analysis)
{
    Request request = {vertex_count, edges, edge_count, start, goal, analysis, PEBBLES_BAD_INPUT};
    if (analysis) {
        *analysis = NULL;
    }
    if (!is_well_formed(&request)) {
        return PEBBLES_BAD_INPUT;
    }
    return scope_run(answer, &request) ? request.status : PEBBLES_NO_MEMORY;
}

pebbles_status pebbles_reachable(int32_t vertex_count, const int32_t *edges, size_t edge_count,
                                 const int32_t *start, const int32_t *goal)
{
    return pebbles_analyse(vertex_count, edges, edge_count, start, goal, NULL);
}

void pebbles_analysis_free(pebbles_analysis *analysis)
{
    if (analysis) {
        free(analysis->class_of);
        free(analysis->at_fault);
        free(analysis->classes);
        free(analysis);
    }
}

int32_t pebbles_class_count(const pebbles_analysis *analysis)
{
    return analysis ? analysis->class_count : 0;
}

pebbles_group pebbles_class_group(const pebbles_analysis *analysis, int32_t class_index)
{
    static const pebbles_group groups[] = {
        [GROUP_SYMMETRIC] = PEBBLES_GROUP_SYMMETRIC,
        [GROUP_ALTERNATING] = PEBBLES_GROUP_ALTERNATING,
        [GROUP_CYCLIC] = PEBBLES_GROUP_CYCLIC,
        [GROUP_PGL25] = PEBBLES_GROUP_PGL25,
    };
    bool exists = class_index >= 0 && class_index < pebbles_class_count(analysis);
    return exists ? groups[analysis->classes[class_index].group] : PEBBLES_GROUP_NONE;
}

int32_t pebbles_class_of(const pebbles_analysis *analysis, int32_t vertex)
{
    bool exists = analysis && vertex >= 0 && vertex < analysis->vertex_count;
    return exists ? analysis->class_of[vertex] : NONE;
}

pebbles_reason pebbles_why(const pebbles_analysis *analysis)
{
    static const pebbles_reason reasons[] = {
        [FAULT_NONE] = PEBBLES_REASON_NONE,         [FAULT_COMPONENT] = PEBBLES_REASON_COMPONENT,
        [FAULT_NO_HOLE] = PEBBLES_REASON_NO_HOLE,   [FAULT_BLOCK] = PEBBLES_REASON_BLOCK,
        [FAULT_CORRIDOR] = PEBBLES_REASON_CORRIDOR, [FAULT_RING] = PEBBLES_REASON_RING,
        [FAULT_THETA0] = PEBBLES_REASON_THETA0,     [FAULT_PARITY] = PEBBLES_REASON_PARITY,
    };
    return analysis ? reasons[analysis->fault] : PEBBLES_REASON_NONE;
}

int pebbles_at_fault(const pebbles_analysis *analysis, int32_t vertex)
{
    return pebbles_class_of(analysis, vertex) != NONE && analysis->at_fault[vertex];
}
