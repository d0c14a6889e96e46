/*
 * A lower bound on the moves to go: the sum of the tables of groups of pebbles. A symmetry that
 * keeps the goal gives another view of a board, which is just as far away, so the best view counts.
 */
#ifndef PEBBLES_SOLVE_OPTIMAL_ESTIMATE_H
#define PEBBLES_SOLVE_OPTIMAL_ESTIMATE_H

#include "solve/optimal/pattern_database.h"

enum {
    MOST_VIEWS = 4
};

/* Pebbles go by the vertex of the goal that they are paired with: their home. */
typedef struct {
    int *image; /* by vertex */
    int *seats; /* by home: the pebble's group times LARGEST_GROUP, plus its place there */
    int *ways;  /* by index in the graph's neighbours: which way out of its vertex the image is */
} View;

typedef struct {
    const Problem *problem;
    int group_size;
    int group_count;
    Shapes full;
    Shapes rest; /* for the last group, if it is smaller */
    PatternDatabase *tables;
    View views[MOST_VIEWS];
    int view_count;
} Estimate;

/* About the work that building takes; or NONE if there can be no such tables in that memory. */
long long estimate_cost(const Problem *problem, int group_size, size_t memory);

/* NULL if the budget or the memory runs out, or if it may not build a table that is not stored. */
Estimate *estimate_new(const Problem *problem, int group_size, Budget *budget, size_t memory,
                       bool may_build);
void estimate_free(Estimate *estimate);
size_t estimate_memory(const Estimate *estimate);

/* Takes the home of the pebble on each vertex, or NONE. Places each group, and returns the sum. */
int estimate_place(const Estimate *estimate, const View *view, const int *homes, Placing *placings);

/* Seats for groups of that size, but for the last, whose homes lie close together. */
int *choose_seats(const Problem *problem, int group_size);

/* The plain view first, then some that group the pebbles differently. Returns their count. */
int choose_views(const Problem *problem, const int *seats, View *views);
void view_free(View *view);

#endif
