/* The boards that can reach a goal, numbered from 0 (the goal) in order of distance. Any graph. */
#ifndef PEBBLES_SOLVE_DISTANCE_LAYERS_H
#define PEBBLES_SOLVE_DISTANCE_LAYERS_H

#include "base/effort.h"
#include "rules/plan.h"

typedef struct Atlas Atlas;

/* The boards at one distance have the numbers first .. first + count - 1. */
typedef struct {
    int first;
    int count;
} Layer;

/* Only the goal, so far. It copies both arguments. */
Atlas *atlas_new(const Graph *graph, const int *goal);
void atlas_free(Atlas *atlas);

/* Lists layers out to that distance. It stops early once it has met more than `most` boards. */
void atlas_extend(Atlas *atlas, int distance, int most, const Effort *effort);

/* How many boards fit in that many 64-bit words. Each needs about 12 bytes more. */
int atlas_room(const Atlas *atlas, int words);

/* False if the space surely has more than `most` boards. It lists none. O(V + E). */
bool atlas_may_fit(const Atlas *atlas, int most);

/* All of these count complete layers only. */
bool atlas_is_whole(const Atlas *atlas);
int atlas_count(const Atlas *atlas);
int atlas_farthest(const Atlas *atlas);
Layer atlas_layer(const Atlas *atlas, int distance); /* empty beyond the farthest */

void atlas_board(const Atlas *atlas, int number, int *board);
int atlas_distance(const Atlas *atlas, int number);

/* The number of a board with the goal's labels, or NONE if it is not listed. */
int atlas_find(const Atlas *atlas, const int *board);

#endif
