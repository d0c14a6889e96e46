/*
 * The class of a pebble depends only on where it stands and on how many holes lie each way from
 * there. So a place has a few options: each is a class, and a range for such a count.
 */
#ifndef PEBBLES_SOLVE_PARTIAL_OPTIONS_H
#define PEBBLES_SOLVE_PARTIAL_OPTIONS_H

#include "engine/analysis.h"

typedef struct {
    int class_index;

    /* From `least` to `most` holes lie beyond the edge to this neighbour. With NONE, they do not
     * all lie beyond any one of the place's exits. */
    int towards;
    int least;
    int most;
} ClassOption;

typedef struct {
    ClassOption *items;
    int count;
    int capacity;
} ClassOptions;

/* Finds classes by their homes, on a connected graph that is no cycle. */
typedef struct {
    const Analysis *analysis;
    int holes;
    int *class_of_home; /* by block with one hole, else by cluster; NULL with a single class */
    int *confined;      /* by index into the corridors' paths: the class with that rank there */
    int *step;          /* by vertex of a corridor, but for sites: how far along it lies */
} ClassIndex;

ClassIndex class_index_new(const Analysis *analysis);
void class_index_free(ClassIndex *index);

/* Whether a pebble on the vertex is of another class once all holes lie beyond this edge. */
bool class_index_is_exit(const ClassIndex *index, int vertex, int neighbour);

/* Appends the options of a vertex. Whatever the frame, just one of them holds. */
void class_index_list(const ClassIndex *index, int vertex, ClassOptions *options);

#endif
