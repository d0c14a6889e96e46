/*
 * Whether pebbles on a graph can slide from a start to a goal, decided in linear time.
 * libpebbles(3) is the manual. Every function is thread-safe, and none prints or exits.
 */
#ifndef PEBBLES_H
#define PEBBLES_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    PEBBLES_REACHABLE = 0,
    PEBBLES_UNREACHABLE = 1,
    PEBBLES_BAD_INPUT = 2,
    PEBBLES_NO_MEMORY = 3
} pebbles_status;

/* The orders into which moves can put the pebbles of one class. */
typedef enum {
    PEBBLES_GROUP_NONE = 0,        /* there is no such class */
    PEBBLES_GROUP_SYMMETRIC = 1,   /* every order */
    PEBBLES_GROUP_ALTERNATING = 2, /* those that an even number of swaps gives */
    PEBBLES_GROUP_CYCLIC = 3,      /* the turns of a ring */
    PEBBLES_GROUP_PGL25 = 4        /* 120 of the 720 orders of six pebbles */
} pebbles_group;

typedef enum {
    PEBBLES_REASON_NONE = 0,      /* the goal is reachable */
    PEBBLES_REASON_COMPONENT = 1, /* no path leads to where a pebble is wanted */
    PEBBLES_REASON_NO_HOLE = 2,   /* a pebble is out of place where nothing can move */
    PEBBLES_REASON_BLOCK = 3,     /* with one hole, a pebble would have to leave its block */
    PEBBLES_REASON_CORRIDOR = 4,  /* there are too few holes to get a pebble through a corridor */
    PEBBLES_REASON_RING = 5,      /* the order round a ring differs */
    PEBBLES_REASON_THETA0 = 6,    /* none of the 120 orders of PEBBLES_GROUP_PGL25 fits */
    PEBBLES_REASON_PARITY = 7     /* an alternating class needs an odd number of swaps */
} pebbles_reason;

typedef struct pebbles_analysis pebbles_analysis;

/*
 * `edges` holds two vertices for each edge. A board holds a label for each vertex, and 0 for a
 * hole. Pebbles that share a label are identical, and both boards must hold the same pebbles.
 */
pebbles_status pebbles_reachable(int32_t vertex_count, const int32_t *edges, size_t edge_count,
                                 const int32_t *start, const int32_t *goal);

/* The same test. It also sets `*analysis`: after a verdict to one that you free, else to NULL. */
pebbles_status pebbles_analyse(int32_t vertex_count, const int32_t *edges, size_t edge_count,
                               const int32_t *start, const int32_t *goal,
                               pebbles_analysis **analysis);
void pebbles_analysis_free(pebbles_analysis *analysis);

/* A class is a set of pebbles that can take one another's places. They are numbered from 0. */
int32_t pebbles_class_count(const pebbles_analysis *analysis);
pebbles_group pebbles_class_group(const pebbles_analysis *analysis, int32_t class_index);

/* The class of the pebble that starts on the vertex, or -1 if there is none. */
int32_t pebbles_class_of(const pebbles_analysis *analysis, int32_t vertex);

/* Why the goal is out of reach, and whether that concerns the pebble that starts on the vertex. */
pebbles_reason pebbles_why(const pebbles_analysis *analysis);
int pebbles_at_fault(const pebbles_analysis *analysis, int32_t vertex);

#ifdef __cplusplus
}
#endif

#endif
