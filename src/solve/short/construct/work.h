/*
 * The board that the construction works on. Moves go on a trail first, where they can be taken
 * back or played in reverse, and join the plan when a step is complete.
 */
#ifndef PEBBLES_SOLVE_SHORT_CONSTRUCT_WORK_H
#define PEBBLES_SOLVE_SHORT_CONSTRUCT_WORK_H

#include "base/effort.h"
#include "engine/analysis.h"
#include "graph/bfs.h"
#include "rules/plan.h"

enum {
    WORK_SLOTS = 6,
    TRIO = 3
};

typedef struct {
    const Graph *graph;
    const Effort *effort;
    Plan *plan;
    int *board;

    Move *trail;
    int length; /* of the trail */
    int capacity;

    int at[WORK_SLOTS]; /* where each pebble that is being followed stands */
    unsigned guarded;   /* a bit for each slot whose pebble must not be pushed */
    IntList reserved;   /* holes that pebbles may cross but not fill */

    Bfs bfs; /* with room for two nodes to a vertex */
    IntList path;
    int *fed_by; /* by vertex, for paths.c; NONE between calls */
} Work;

Work work_start(Instance instance, const Effort *effort, Plan *plan);
void work_free(Work *work);

/* Whether the effort is spent or the plan is too long. Once true, it stays true. */
bool work_must_stop(Work *work);

void work_slide(Work *work, int from, int to);

/* Takes the hole on path[first] to path[last], in either direction. */
void work_walk_hole(Work *work, const int *path, int first, int last);

/* Moves the pebbles on a path up, so that its first vertex is emptied and its last filled. */
void work_shift(Work *work, const IntList *path);

/* Takes back moves until the trail has this length. */
void work_rewind(Work *work, int length);

/* Plays the moves first .. end - 1 of the trail backwards, as further moves. */
void work_mirror(Work *work, int first, int end);

/* Hands the trail to the plan, without the moves that are undone at once. */
void work_commit(Work *work);

/* Empties whichever vertex is nearest a hole, and returns it; or NONE, with no move made. */
int work_clear_one(Work *work, const int *vertices, int count, int except);

/*
 * Walks one followed pebble towards another by a shortest path, pushing unguarded pebbles aside,
 * until it is next to it or stuck. Returns the distance left, and in `ahead` the next vertex.
 */
int work_approach(Work *work, int mover, int other, int *ahead);

/*
 * The steps of construct_plan. Each permutes a few pebbles, leaves all else as it was, and puts
 * its moves on the trail. One that is stopped part of the way leaves legal moves there.
 */

/* Does the whole permutation that the analysis has left to do, and commits it. The pebbles must
 * be on the frame already. It overwrites their labels on the working board. */
void construct_sort(Work *work, const Analysis *analysis);

/* With two holes or more, off a cycle: trades two pebbles of one class. */
void construct_swap(Work *work, int first, int second);

/* With one hole: sends each of three pebbles to the next one's vertex. They are of one block,
 * which is neither a cycle nor θ0. */
void construct_turn(Work *work, int hole, const int trio[TRIO]);

/* With one hole: sends three pebbles of a θ0 block to three of its vertices, which decides where
 * its other three go. */
void construct_theta0(Work *work, int hole, const int trio[TRIO], const int targets[TRIO]);

#endif
