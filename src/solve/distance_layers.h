/* The boards that can reach a goal, numbered from 0 (the goal) in order of distance. Any graph.
 * Under a partial goal every board that meets it is at distance 0, and the pebbles whose labels it
 * does not name all bear one label, which changes no distance. */
#ifndef PEBBLES_SOLVE_DISTANCE_LAYERS_H
#define PEBBLES_SOLVE_DISTANCE_LAYERS_H

#include "base/effort.h"
#include "rules/rules.h"

typedef struct DistanceLayers DistanceLayers;

/* The boards at one distance have the numbers first .. first + count - 1. */
typedef struct {
    int first;
    int count;
} Layer;

/* Only the goal, so far. It copies its arguments, and ignores gates and tools. NULL if too many
 * boards meet a partial goal. */
DistanceLayers *distance_layers_new(const Graph *graph, const int *goal, const Rules *rules);
void distance_layers_free(DistanceLayers *layers);

/* Lists layers out to that distance. It stops early once it has met more than `most` boards. */
void distance_layers_extend(DistanceLayers *layers, int distance, int most, const Effort *effort);

/* How many boards fit in that many 64-bit words. Each needs about 12 bytes more. */
int distance_layers_room(const DistanceLayers *layers, int words);

/* False if the space surely has more than `most` boards. It lists none. O(V + E). */
bool distance_layers_may_fit(const DistanceLayers *layers, int most);

/* All of these count complete layers only. */
bool distance_layers_is_whole(const DistanceLayers *layers);
int distance_layers_count(const DistanceLayers *layers);
int distance_layers_farthest(const DistanceLayers *layers);
Layer distance_layers_layer(const DistanceLayers *layers,
                            int distance); /* empty beyond the farthest */

void distance_layers_board(const DistanceLayers *layers, int number, int *board);
int distance_layers_distance(const DistanceLayers *layers, int number);

/* The number of a board with the goal's labels, or NONE if it is not listed. */
int distance_layers_find(const DistanceLayers *layers, const int *board);

/* The goal as the layers label it. The caller frees it. */
int *distance_layers_merged_goal(const Graph *graph, const int *goal, const Rules *rules);

#endif
