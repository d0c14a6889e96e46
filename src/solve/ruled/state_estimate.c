#include "solve/ruled/state_estimate.h"

#include "graph/bfs.h"
#include "solve/ruled/gate_analysis.h"

enum {
    MOST_DISTANCES = 2000000,
    FAR = 200 /* where no path leads, or only a longer one */
};

/* Joins each vertex to those that a turn carries it to. */
static Graph turn_graph(const StateSpace *space)
{
    const Turns *turns = &space->origin.rules->turns;
    EdgeList edges = {0};
    for (int index = 0; index < turns->count; index++) {
        const Turn *turn = &turns->items[index];
        for (int cycle = 0; cycle < turn->ends.count; cycle++) {
            int end = turn->ends.items[cycle];
            for (int i = turn_cycle_start(turn, cycle), before = end - 1; i < end; before = i++) {
                edges_add(&edges, turn->points.items[before], turn->points.items[i]);
            }
        }
    }
    Graph graph = graph_build(space->vertex_count, &edges);
    edges_free(&edges);
    return graph;
}

static void measure(const StateSpace *space, const Graph *turned, int code, int *distance)
{
    Bfs bfs = bfs_new(space->vertex_count);
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        distance[vertex] = min_int(FAR, space->vertex_count);
        if (space->goal[vertex] == code) {
            bfs_reach(&bfs, vertex, NONE);
        }
    }

    FOR_EACH_QUEUED (vertex, &bfs) {
        distance[vertex] = min_int(FAR, bfs.depth[vertex]);
        bfs_expand(&bfs, turned, vertex);
        if (space->origin.rules->has_no_slides) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (other, space->origin.instance.graph, vertex) {
            if (!bfs_has_reached(&bfs, other) && gates_allow(space->origin, other, vertex, 1)) {
                bfs_reach(&bfs, other, vertex);
            }
        }
    }
    bfs_free(&bfs);
}

static int *measure_all(const StateSpace *space)
{
    if ((long long)space->labels.count * space->vertex_count > MOST_DISTANCES) {
        return NULL;
    }
    int *distances = NEW_ARRAY(int, space->labels.count * space->vertex_count);
    Graph turned = turn_graph(space);
    for (int code = HOLE + 1; code < space->labels.count; code++) {
        measure(space, &turned, code, distances + (size_t)code * (size_t)space->vertex_count);
    }
    graph_free(&turned);
    return distances;
}

/* In slides. Each line is walked from its front, where no slide can come before. */
static int longest_line(const StateSpace *space)
{
    int longest = 1;
    for (int front = 0; front < space->vertex_count; front++) {
        FOR_EACH_NEIGHBOUR (other, &space->graph, front) {
            if (state_space_behind(space, (Step){STEP_SLIDE, front, other}) != NONE) {
                continue;
            }
            int length = 0;
            for (Step slide = {STEP_SLIDE, other, front}; slide.from != NONE; length++) {
                slide = (Step){STEP_SLIDE, state_space_behind(space, slide), slide.from};
            }
            longest = max_int(longest, length);
        }
    }
    return longest;
}

StateEstimator state_estimator_new(const StateSpace *space, Metric metric)
{
    const Turns *turns = &space->origin.rules->turns;
    int most_moved = metric == METRIC_LINES ? longest_line(space) : 1;
    for (int i = 0; i < turns->count; i++) {
        most_moved = max_int(most_moved, turns->items[i].points.count);
    }
    return (StateEstimator){measure_all(space), metric, most_moved};
}

void state_estimator_free(StateEstimator *estimator)
{
    free(estimator->distances);
}

/* The journeys that pebbles have yet to make, each by a different one. */
typedef struct {
    int count;
    int total;
    int longest;
} Journeys;

static void add_journey(Journeys *journeys, int length)
{
    journeys->count++;
    journeys->total += length;
    journeys->longest = max_int(journeys->longest, length);
}

/* Where a label has pebbles to spare, all that is known is that one must come to each place. */
static Journeys find_journeys(const StateSpace *space, const int *distances, const StateWord *state)
{
    int count = space->vertex_count;
    const int *spare = space->spare.items;
    Journeys journeys = {0};

    for (int vertex = 0; vertex < count; vertex++) {
        int code = state_pebble(space, state, vertex);
        int wanted = state_space_goal(space, state, vertex);
        if (code == wanted) {
            continue;
        }
        if (code != HOLE && spare[code] == 0) {
            add_journey(&journeys, distances ? max_int(1, distances[code * count + vertex]) : 1);
        }
        if (wanted > HOLE && spare[wanted] > 0) {
            add_journey(&journeys, 1);
        }
    }
    return journeys;
}

/*
 * A swap may spare two pebbles their journeys, and a lift one. A link may make any of them short,
 * and so may a run. A move takes no pebble more than one step otherwise, and one that is under way
 * costs nothing.
 */
StateEstimate state_estimate(const StateSpace *space, const StateEstimator *estimator,
                             const StateWord *state)
{
    Journeys journeys = find_journeys(space, estimator->distances, state);
    int astray = journeys.count;
    int swaps = min_int(astray, slot_get(&space->tools[STEP_SWAP], state));
    int spared =
        min_int(astray, 2 * swaps + min_int(astray, slot_get(&space->tools[STEP_LIFT], state)));
    bool has_short_cuts =
        space->origin.rules->tools[STEP_LINK].count > 0 || estimator->metric == METRIC_RUNS;

    int steps =
        max_int(astray - spared, has_short_cuts ? 0 : journeys.total - spared * journeys.longest);
    int at_least = max_int((steps + estimator->most_moved - 1) / estimator->most_moved,
                           has_short_cuts || spared > 0 ? 0 : journeys.longest);
    at_least -= at_least > 0 && slot_get(&space->last_to, state) > 0;
    return (StateEstimate){journeys.total, at_least, astray == 0};
}
