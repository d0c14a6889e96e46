/* Pebbles get in one another's way most where their homes are close, so groups are made compact. */
#include "solve/optimal/estimate.h"

#include "graph/distances.h"

#include <limits.h>

enum {
    MOST_PASSES = 8
};

typedef struct {
    int count;
    int size;        /* of a group */
    int *homes;      /* by pebble */
    int *line;       /* the pebbles, group after group */
    int **distances; /* [pebble][vertex] */
} Grouping;

/* How far the pebble at one place in the line is from those in a stretch of it. */
static int spread(const Grouping *grouping, int place, int first, int end)
{
    const int *distances = grouping->distances[grouping->line[place]];
    int sum = 0;
    for (int other = first; other < min_int(end, grouping->count); other++) {
        sum += distances[grouping->homes[grouping->line[other]]];
    }
    return sum;
}

static int spread_in_group(const Grouping *grouping, int place)
{
    int first = place - place % grouping->size;
    return spread(grouping, place, first, first + grouping->size);
}

/* Each group starts with the most outlying pebble that is left, and takes in the nearest. */
static void gather_groups(Grouping *grouping)
{
    for (int place = 0; place < grouping->count; place++) {
        int first = place - place % grouping->size;
        int best = place;
        int least = INT_MAX;
        for (int other = place; other < grouping->count; other++) {
            int cost = place == first ? -spread(grouping, other, place, grouping->count)
                                      : spread(grouping, other, first, place);
            if (cost < least) {
                least = cost;
                best = other;
            }
        }
        swap_ints(&grouping->line[place], &grouping->line[best]);
    }
}

static bool exchange_pebbles(Grouping *grouping)
{
    bool has_improved = false;
    for (int one = 0; one < grouping->count; one++) {
        for (int other = 0; other < one - one % grouping->size; other++) {
            int before = spread_in_group(grouping, one) + spread_in_group(grouping, other);
            swap_ints(&grouping->line[one], &grouping->line[other]);
            if (spread_in_group(grouping, one) + spread_in_group(grouping, other) < before) {
                has_improved = true;
            } else {
                swap_ints(&grouping->line[one], &grouping->line[other]);
            }
        }
    }
    return has_improved;
}

static void improve(Grouping *grouping, const Graph *graph)
{
    grouping->distances = NEW_ARRAY(int *, grouping->count);
    for (int pebble = 0; pebble < grouping->count; pebble++) {
        grouping->distances[pebble] = distances_from(graph, grouping->homes[pebble]);
    }

    gather_groups(grouping);
    for (int pass = 0; pass < MOST_PASSES && exchange_pebbles(grouping);) {
        pass++;
    }

    for (int pebble = 0; pebble < grouping->count; pebble++) {
        free(grouping->distances[pebble]);
    }
    free(grouping->distances);
}

int *choose_seats(const Problem *problem, int group_size)
{
    int vertex_count = problem->graph.vertex_count;
    Grouping grouping = {.size = group_size,
                         .homes = NEW_ARRAY(int, problem->pebble_count),
                         .line = NEW_ARRAY(int, problem->pebble_count)};
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        if (problem->goal[vertex] != HOLE) {
            grouping.line[grouping.count] = grouping.count;
            grouping.homes[grouping.count++] = vertex;
        }
    }
    if (group_size > 1) {
        improve(&grouping, &problem->graph);
    }

    int *seats = alloc_filled(vertex_count, NONE);
    for (int place = 0; place < grouping.count; place++) {
        seats[grouping.homes[grouping.line[place]]] =
            place / group_size * LARGEST_GROUP + place % group_size;
    }
    free(grouping.homes);
    free(grouping.line);
    return seats;
}
