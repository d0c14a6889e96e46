/* The optimal solver's breadth-first search, grown round the goal until it has no more boards to
 * find. */
#include "solve/distance_layers.h"

#include "group/count_all.h"
#include "group/group.h"
#include "group/labels.h"
#include "solve/optimal/breadth_first.h"

#include <limits.h>
#include <math.h>

enum {
    WORK_BETWEEN_LOOKS = 1 << 16,
    MOST_GOAL_WORDS = 1 << 20
};

struct DistanceLayers {
    Problem problem;
    Rules rules;
    BoardMoves moves;
    int *merged; /* by label: the one that stands for it */
    BreadthFirst bfs;
};

static int *merge_labels(const Graph *graph, const int *goal, const Rules *rules)
{
    int limit = labels_limit(goal, graph->vertex_count);
    int *merged = NEW_ARRAY(int, limit);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (!rules_leave_open(rules, vertex)) {
            merged[goal[vertex]] = goal[vertex];
        }
    }
    for (int label = HOLE + 1, other = HOLE; label < limit; label++) {
        if (merged[label] == HOLE) {
            other = other == HOLE ? label : other;
            merged[label] = other;
        }
    }
    return merged;
}

static int *relabelled(const int *board, int count, const int *merged)
{
    int *copy = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        copy[vertex] = merged[board[vertex]];
    }
    return copy;
}

int *distance_layers_merged_goal(const Graph *graph, const int *goal, const Rules *rules)
{
    int *merged = merge_labels(graph, goal, rules);
    int *board = relabelled(goal, graph->vertex_count, merged);
    free(merged);
    return board;
}

/* Every way to fill the open vertices. False if there are too many. */
static bool add_other_goals(DistanceLayers *layers)
{
    const Problem *problem = &layers->problem;
    IntList open = {0};
    IntList filling = {0};
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        if (rules_leave_open(&layers->rules, vertex)) {
            list_add(&open, vertex);
            list_add(&filling, problem->goal[vertex]);
        }
    }

    long long ways = open.count > 0 ? count_arrangements(filling.items, filling.count).exact : 1;
    bool fits = ways != NONE && ways <= max_int(1, distance_layers_room(layers, MOST_GOAL_WORDS));
    int *board = COPY_ARRAY(int, problem->goal, problem->graph.vertex_count);
    for (; fits && ways > 1; ways--) {
        board_next_arrangement(filling.items, filling.count);
        for (int i = 0; i < open.count; i++) {
            board[open.items[i]] = filling.items[i];
        }
        breadth_first_add_centre(&layers->bfs, board);
    }
    free(board);
    list_free(&open);
    list_free(&filling);
    return fits;
}

DistanceLayers *distance_layers_new(const Graph *graph, const int *goal, const Rules *rules)
{
    DistanceLayers *layers = NEW(DistanceLayers);
    layers->merged = merge_labels(graph, goal, rules);
    int *board = relabelled(goal, graph->vertex_count, layers->merged);
    layers->problem = problem_new((Instance){graph, board, board});
    free(board);

    layers->rules = rules_copy(rules);
    layers->moves = board_moves_new(&layers->problem.graph, &layers->rules);
    breadth_first_start(&layers->bfs, &layers->problem, layers->problem.goal);
    if (!add_other_goals(layers)) {
        distance_layers_free(layers);
        return NULL;
    }
    return layers;
}

void distance_layers_free(DistanceLayers *layers)
{
    if (layers) {
        breadth_first_free(&layers->bfs);
        board_moves_free(&layers->moves);
        rules_free(&layers->rules);
        free(layers->merged);
        problem_free(&layers->problem);
        free(layers);
    }
}

void distance_layers_extend(DistanceLayers *layers, int distance, int most, const Effort *effort)
{
    BreadthFirst *bfs = &layers->bfs;
    long long work = 0;

    while (!distance_layers_is_whole(layers) && breadth_first_radius(bfs) < distance &&
           bfs->boards.count <= most) {
        work += 1 + (board_moves_are_slides(&layers->rules)
                         ? breadth_first_grow(bfs, SIZE_MAX)
                         : breadth_first_grow_by(bfs, &layers->moves));
        if (work > WORK_BETWEEN_LOOKS) {
            if (effort_is_spent(effort)) {
                break;
            }
            work = 0;
        }
    }
    while (!breadth_first_is_indexed(bfs)) {
        breadth_first_grow(bfs, SIZE_MAX);
    }
}

int distance_layers_room(const DistanceLayers *layers, int words)
{
    return words / max_int(1, layers->problem.words);
}

/* Distinct pebbles have a board for each group element and each choice of holes. Identical ones
 * can merge no more of those than they have orders among themselves. Turns beside the slides,
 * and more goals, only add boards. */
bool distance_layers_may_fit(const DistanceLayers *layers, int most)
{
    if (layers->rules.has_no_slides) {
        return true;
    }

    const Problem *problem = &layers->problem;
    Analysis *analysis = analysis_new((Instance){&problem->graph, problem->goal, problem->goal});
    double digits = group_order_log10(analysis);

    for (int i = 0; i < analysis->forest.component_count; i++) {
        const Component *component = &analysis->components[i];
        for (int hole = 0; hole < component->holes; hole++) {
            digits += log10(component->vertices - hole) - log10(hole + 1);
        }
    }

    int *met = NEW_ARRAY(int, problem->label_count + 1);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        if (problem->goal[vertex] != HOLE) {
            digits -= log10(++met[problem->goal[vertex]]);
        }
    }
    free(met);
    analysis_free(analysis);
    return digits < log10(most + 0.5); /* the half keeps rounding out of it */
}

bool distance_layers_is_whole(const DistanceLayers *layers)
{
    return layers->bfs.expanded == layers->bfs.boards.count;
}

int distance_layers_count(const DistanceLayers *layers)
{
    return layers->bfs.ends.items[breadth_first_radius(&layers->bfs)];
}

/* The search of a whole space ends with an empty layer. */
int distance_layers_farthest(const DistanceLayers *layers)
{
    return breadth_first_radius(&layers->bfs) - distance_layers_is_whole(layers);
}

Layer distance_layers_layer(const DistanceLayers *layers, int distance)
{
    if (distance > distance_layers_farthest(layers)) {
        return (Layer){distance_layers_count(layers), 0};
    }
    const int *ends = layers->bfs.ends.items;
    int first = distance > 0 ? ends[distance - 1] : 0;
    return (Layer){first, ends[distance] - first};
}

void distance_layers_board(const DistanceLayers *layers, int number, int *board)
{
    const Problem *problem = &layers->problem;
    problem_unpack(problem, breadth_first_board(&layers->bfs, number), board);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        board[vertex] = problem->labels.items[board[vertex]];
    }
}

int distance_layers_distance(const DistanceLayers *layers, int number)
{
    return breadth_first_distance(&layers->bfs, breadth_first_board(&layers->bfs, number));
}

int distance_layers_find(const DistanceLayers *layers, const int *board)
{
    int *merged = relabelled(board, layers->problem.graph.vertex_count, layers->merged);
    int *own = problem_board(&layers->problem, merged);
    uint64_t *packed = NEW_ARRAY(uint64_t, layers->problem.words);
    problem_pack(&layers->problem, own, packed);

    int number = key_set_find(&layers->bfs.boards, packed);
    free(packed);
    free(own);
    free(merged);
    return number < distance_layers_count(layers) ? number : NONE;
}
