#include "solve/ruled/state_estimate.h"

#include "solve/ruled/gate_analysis.h"

enum {
    MOST_DISTANCES = 2000000,
    FAR = 200 /* where no path leads, or only a longer one */
};

static void measure(const Maze *maze, int code, int *distance)
{
    IntList queue = {0};
    for (int vertex = 0; vertex < maze->vertex_count; vertex++) {
        distance[vertex] = maze->goal[vertex] == code ? 0 : min_int(FAR, maze->vertex_count);
        if (distance[vertex] == 0) {
            list_add(&queue, vertex);
        }
    }

    for (int i = 0; i < queue.count; i++) {
        int vertex = queue.items[i];
        FOR_EACH_NEIGHBOUR (other, maze->origin.instance.graph, vertex) {
            if (distance[other] > distance[vertex] + 1 &&
                traffic_allows(maze->origin, other, vertex, 1)) {
                distance[other] = distance[vertex] + 1;
                list_add(&queue, other);
            }
        }
    }
    list_free(&queue);
}

int *maze_distances(const Maze *maze)
{
    if ((long long)maze->labels.count * maze->vertex_count > MOST_DISTANCES) {
        return NULL;
    }
    int *distances = NEW_ARRAY(int, maze->labels.count * maze->vertex_count);
    for (int code = HOLE + 1; code < maze->labels.count; code++) {
        measure(maze, code, distances + (size_t)code * (size_t)maze->vertex_count);
    }
    return distances;
}

/* A swap may spare two pebbles their journeys, and a lift one. A link may make any of them short.
 */
Reckoning maze_reckon(const Maze *maze, const int *distances, const Word *state)
{
    int count = maze->vertex_count;
    int astray = 0;
    int total = 0;
    int longest = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        int code = slot_get(&maze->board[vertex], state);
        if (code != HOLE && code != maze_goal(maze, state, vertex)) {
            int distance = distances ? max_int(1, distances[code * count + vertex]) : 1;
            astray++;
            total += distance;
            longest = max_int(longest, distance);
        }
    }

    int swaps = min_int(astray, slot_get(&maze->tools[STEP_SWAP], state));
    int spared =
        min_int(astray, 2 * swaps + min_int(astray, slot_get(&maze->tools[STEP_LIFT], state)));
    bool has_links = maze->origin.rules->tools[STEP_LINK].count > 0;
    int at_least = max_int(astray - spared, has_links ? 0 : total - spared * longest);
    return (Reckoning){total, at_least, astray == 0};
}
