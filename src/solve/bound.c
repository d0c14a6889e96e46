#include "solve/bound.h"

#include "graph/bfs.h"
#include "group/labels.h"

enum {
    SEVERAL = -2,
    HUB_DEGREE = 16,
    EDGE_ALLOWANCE = 200000000,
    EDGES_PAST_DEADLINE = 2000000,
    EDGES_BETWEEN_CHECKS = 100000
};

typedef struct {
    Instance instance;
    Bfs bfs;
    int *next_wanting; /* by vertex: the next one that wants the same label */
    int *holding;      /* by label: the vertex that starts with it, NONE or SEVERAL */
    long long edges_seen;
} Survey;

/* Searches outwards from the label's goal vertices, and adds up the steps after each first one. */
static long long further_steps(Survey *survey, int first_wanting)
{
    const Instance *instance = &survey->instance;
    int label = instance->goal[first_wanting];
    Bfs *bfs = &survey->bfs;

    bfs_clear(bfs);
    for (int vertex = first_wanting; vertex != NONE; vertex = survey->next_wanting[vertex]) {
        bfs_reach(bfs, vertex, NONE);
    }

    /* A lone pebble is looked up among a hub's neighbours, which saves listing them. */
    int place = bfs->count == 1 ? survey->holding[label] : NONE;
    long long steps = 0;
    for (int missing = bfs->count; missing > 0 && bfs->next < bfs->count;) {
        int vertex = bfs_take(bfs);
        if (instance->start[vertex] == label) {
            steps += max_int(bfs->depth[vertex] - 1, 0);
            missing--;
        }
        if (place >= 0 && graph_degree(instance->graph, vertex) >= HUB_DEGREE &&
            graph_has_edge(instance->graph, vertex, place)) {
            bfs_reach(bfs, place, vertex);
            return max_int(bfs->depth[place] - 1, 0);
        }
        survey->edges_seen += graph_degree(instance->graph, vertex);
        bfs_expand(bfs, instance->graph, vertex);
    }
    return steps;
}

long long bound_by_distances(Instance instance, const Effort *effort)
{
    int count = instance.graph->vertex_count;
    int label_limit = labels_limit(instance.goal, count);
    Survey survey = {instance, bfs_new(count), NEW_ARRAY(int, count),
                     alloc_filled(label_limit, NONE), 0};
    int *first_wanting = alloc_filled(label_limit, NONE);
    long long bound = 0;

    for (int vertex = 0; vertex < count; vertex++) {
        bound += instance.start[vertex] != HOLE && instance.start[vertex] != instance.goal[vertex];
        if (instance.start[vertex] < label_limit) {
            int *holding = &survey.holding[instance.start[vertex]];
            *holding = *holding == NONE ? vertex : SEVERAL;
        }
        survey.next_wanting[vertex] = first_wanting[instance.goal[vertex]];
        first_wanting[instance.goal[vertex]] = vertex;
    }

    long long next_check = EDGES_BETWEEN_CHECKS;
    for (int label = 1; label < label_limit && survey.edges_seen < EDGE_ALLOWANCE; label++) {
        if (survey.edges_seen >= next_check) {
            next_check = survey.edges_seen + EDGES_BETWEEN_CHECKS;
            Effort undated = {.cancelled = effort->cancelled};
            if (effort_is_spent(survey.edges_seen < EDGES_PAST_DEADLINE ? &undated : effort)) {
                break;
            }
        }
        if (first_wanting[label] != NONE) {
            bound += further_steps(&survey, first_wanting[label]);
        }
    }

    free(first_wanting);
    bfs_free(&survey.bfs);
    free(survey.next_wanting);
    free(survey.holding);
    return bound;
}
