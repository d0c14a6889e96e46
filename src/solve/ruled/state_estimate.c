#include "solve/ruled/state_estimate.h"

#include "graph/bfs.h"
#include "solve/ruled/gate_analysis.h"

enum {
    MOST_DISTANCES = 2000000,
    FAR = 200 /* where no path leads, or only a longer one */
};

static void measure(const StateSpace *space, int code, int *distance)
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
        FOR_EACH_NEIGHBOUR (other, space->origin.instance.graph, vertex) {
            if (!bfs_has_reached(&bfs, other) && gates_allow(space->origin, other, vertex, 1)) {
                bfs_reach(&bfs, other, vertex);
            }
        }
    }
    bfs_free(&bfs);
}

int *state_distances(const StateSpace *space)
{
    if ((long long)space->labels.count * space->vertex_count > MOST_DISTANCES) {
        return NULL;
    }
    int *distances = NEW_ARRAY(int, space->labels.count * space->vertex_count);
    for (int code = HOLE + 1; code < space->labels.count; code++) {
        measure(space, code, distances + (size_t)code * (size_t)space->vertex_count);
    }
    return distances;
}

/* A swap may spare two pebbles their journeys, and a lift one. A link may make any of them short.
 */
StateEstimate state_estimate(const StateSpace *space, const int *distances, const StateWord *state)
{
    int count = space->vertex_count;
    int astray = 0;
    int total = 0;
    int longest = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        int code = slot_get(&space->board[vertex], state);
        if (code != HOLE && code != state_space_goal(space, state, vertex)) {
            int distance = distances ? max_int(1, distances[code * count + vertex]) : 1;
            astray++;
            total += distance;
            longest = max_int(longest, distance);
        }
    }

    int swaps = min_int(astray, slot_get(&space->tools[STEP_SWAP], state));
    int spared =
        min_int(astray, 2 * swaps + min_int(astray, slot_get(&space->tools[STEP_LIFT], state)));
    bool has_links = space->origin.rules->tools[STEP_LINK].count > 0;
    int at_least = max_int(astray - spared, has_links ? 0 : total - spared * longest);
    return (StateEstimate){total, at_least, astray == 0};
}
