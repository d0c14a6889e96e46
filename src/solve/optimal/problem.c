#include "solve/optimal/problem.h"

#include "graph/bfs.h"
#include "graph/degree.h"
#include "group/labels.h"

static int measure_reach(const Graph *graph)
{
    Bfs bfs = bfs_new(graph->vertex_count);
    int reach = bfs.depth[bfs_run(&bfs, graph, 0)];
    bfs_free(&bfs);
    return reach;
}

static IntList distinct_labels(const int *board, int count)
{
    IntList labels = {0};
    list_add(&labels, HOLE);
    for (int i = 0; i < count; i++) {
        list_add(&labels, board[i]);
    }
    list_sort(&labels);

    int kept = 1;
    for (int i = 1; i < labels.count; i++) {
        if (labels.items[i] != labels.items[kept - 1]) {
            labels.items[kept++] = labels.items[i];
        }
    }
    labels.count = kept;
    return labels;
}

Problem problem_new(Instance instance)
{
    int count = instance.graph->vertex_count;
    Problem problem = {.graph = graph_copy(instance.graph),
                       .labels = distinct_labels(instance.goal, count),
                       .reach = measure_reach(instance.graph),
                       .label_bits = 1};
    problem.label_count = problem.labels.count - 1;
    problem.goal = problem_board(&problem, instance.goal);

    problem.hole_count = labels_count_holes(problem.goal, count);
    problem.most_neighbours = graph_max_degree(instance.graph);
    problem.pebble_count = count - problem.hole_count;

    while ((uint64_t)problem.label_count >> problem.label_bits) {
        problem.label_bits *= 2;
    }
    problem.words = (count * problem.label_bits + WORD_BITS - 1) / WORD_BITS;
    return problem;
}

void problem_free(Problem *problem)
{
    graph_free(&problem->graph);
    list_free(&problem->labels);
    free(problem->goal);
}

int *problem_board(const Problem *problem, const int *given)
{
    bool has_gaps = problem->labels.items[problem->label_count] != problem->label_count;
    if (!has_gaps) {
        return COPY_ARRAY(int, given, problem->graph.vertex_count);
    }
    int *board = NEW_ARRAY(int, problem->graph.vertex_count);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        int low = 0;
        for (int high = problem->label_count; low < high;) {
            int middle = (low + high) / 2;
            if (problem->labels.items[middle] < given[vertex]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        board[vertex] = low;
    }
    return board;
}

int problem_moves(const Problem *problem, const int *board, Move *moves)
{
    const Graph *graph = &problem->graph;
    int count = 0;

    if (problem->hole_count == 1) {
        int hole = 0;
        while (board[hole] != HOLE) {
            hole++;
        }
        FOR_EACH_NEIGHBOUR (from, graph, hole) {
            moves[count++] = (Move){from, hole};
        }
        return count;
    }

    for (int from = 0; from < graph->vertex_count; from++) {
        if (board[from] == HOLE) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (to, graph, from) {
            if (board[to] == HOLE) {
                moves[count++] = (Move){from, to};
            }
        }
    }
    return count;
}

void problem_pack(const Problem *problem, const int *board, uint64_t *packed)
{
    memset(packed, 0, (size_t)problem->words * sizeof *packed);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        packed_toggle(problem, packed, vertex, board[vertex]);
    }
}

void problem_unpack(const Problem *problem, const uint64_t *packed, int *board)
{
    unsigned bits = (unsigned)problem->label_bits;
    uint64_t mask = (UINT64_C(1) << bits) - 1;
    unsigned count = (unsigned)problem->graph.vertex_count;
    for (unsigned vertex = 0, bit = 0; vertex < count; vertex++, bit += bits) {
        board[vertex] = (int)(packed[bit / WORD_BITS] >> bit % WORD_BITS & mask);
    }
}
