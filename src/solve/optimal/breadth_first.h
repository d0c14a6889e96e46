/* The boards round a centre, in breadth-first order. It grows in steps that are all short. */
#ifndef PEBBLES_SOLVE_OPTIMAL_BREADTH_FIRST_H
#define PEBBLES_SOLVE_OPTIMAL_BREADTH_FIRST_H

#include "solve/optimal/problem.h"

typedef struct {
    const Problem *problem;
    uint64_t *boards; /* packed */
    int *parents;     /* the board that each was first reached from */
    int count;
    int capacity;
    int *slots;   /* a hash table, twice the capacity, of board numbers plus one */
    int indexed;  /* the boards from here on are still to go in a new table */
    int expanded; /* the boards from here on are still to have their moves made */
    IntList ends; /* ends[d] boards are at most d moves away; whole layers only */

    int *board; /* scratch */
    Move *moves;
} Ball;

void ball_start(Ball *ball, const Problem *problem, const int *centre);
void ball_free(Ball *ball);

/* Returns the work done, or 0 if the ball would outgrow that many bytes. */
int ball_grow(Ball *ball, size_t memory_limit);
size_t ball_memory(const Ball *ball);

/* The board's number, or NONE. Not while it is being indexed. */
int ball_find(const Ball *ball, const uint64_t *packed);

/* The board's distance, or NONE if it is not within the radius. Not while it is being indexed. */
int ball_distance(const Ball *ball, const uint64_t *packed);

static inline bool ball_is_indexed(const Ball *ball)
{
    return ball->indexed == ball->count;
}

static inline int ball_radius(const Ball *ball)
{
    return ball->ends.count - 1;
}

static inline uint64_t *ball_board(const Ball *ball, int number)
{
    return ball->boards + (size_t)number * (size_t)ball->problem->words;
}

#endif
