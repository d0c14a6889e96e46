/*
 * Everything that the engine finds out about an instance, stage by stage. The stages fill it in,
 * and analysis.h runs them.
 *
 * The start's pebbles are first carried, by legal moves, to the vertices that the goal fills: the
 * frame. What is left is a permutation of the frame, and the classes are sets of frame vertices.
 */
#ifndef PEBBLES_ENGINE_RESULTS_H
#define PEBBLES_ENGINE_RESULTS_H

#include "engine/board.h"
#include "engine/sites.h"
#include "graph/blocks.h"
#include "graph/forest.h"

/* The branch of the algorithm that handles a connected component. */
typedef enum {
    CASE_NO_PEBBLE,
    CASE_NO_HOLE,
    CASE_CYCLE,
    CASE_THETA0,             /* with one hole */
    CASE_WILSON,             /* one hole, any other 2-connected graph */
    CASE_ONE_HOLE_BLOCKS,    /* one hole, block by block */
    CASE_TWO_EDGE_CONNECTED, /* this and the rest have two holes or more */
    CASE_FEW_PEBBLES,        /* at least three fewer pebbles than vertices on islands */
    CASE_TREE,
    CASE_CONTRACTED_TREE,
} Case;

typedef struct {
    Case decided_by;
    int vertices;
    int holes;
} Component;

/* A class of one pebble counts as symmetric. */
typedef enum {
    GROUP_SYMMETRIC,
    GROUP_ALTERNATING,
    GROUP_CYCLIC,
    GROUP_PGL25
} GroupKind;

/* What holds a class together, and what its `home` then numbers. */
typedef enum {
    HOME_VERTEX,    /* the vertex of a pebble that cannot move */
    HOME_COMPONENT, /* the component that the class fills */
    HOME_BLOCK,     /* the block, with one hole */
    HOME_SITE,      /* the first site of a cluster of merged sites */
    HOME_CORRIDOR,  /* the corridor that confines a single pebble */
} HomeKind;

/* Pebbles that can take one another's places, all counted as distinct. */
typedef struct {
    GroupKind group;
    HomeKind home_kind;
    int home;
    int first; /* its frame vertices are members[first .. first + size - 1] */
    int size;
} PebbleClass;

typedef enum {
    FAULT_NONE,
    FAULT_COMPONENT, /* the goal wants a pebble in a part of the graph that no edge leads to */
    FAULT_NO_HOLE,   /* a pebble is out of place where nothing can move */
    FAULT_BLOCK,     /* with one hole, a pebble would have to leave its block */
    FAULT_CORRIDOR,  /* there are too few holes to get a pebble through or out of a corridor */
    FAULT_RING,      /* the order round a ring differs */
    FAULT_THETA0,    /* none of the 120 permutations fits */
    FAULT_PARITY,    /* an odd permutation on a two-colourable block */
} FaultKind;

/*
 * The first reason found why the goal is out of reach. The first four kinds list every pebble that
 * cannot get to where it is wanted, of whatever class, and the other fields describe the first of
 * them. The last three kinds list pebbles of one class. For a ring of distinct pebbles, those are
 * three, in their order round the ring; the goal has them in the other order.
 */
typedef struct {
    FaultKind kind;
    int class_index; /* the class of the first pebble at fault */
    IntList pebbles; /* the pebbles at fault, by the vertex that each starts on */
    int wanted;      /* for the first four kinds: where the goal wants the first of them */
    int corridor;    /* for FAULT_CORRIDOR: the one in the way */
    int swaps;       /* for FAULT_PARITY: the fewest swaps that sort the class */
    bool has_twins;  /* for FAULT_RING: some pebbles are identical, so all are listed */
} Fault;

typedef struct {
    Instance instance; /* borrowed */
    int pebble_count;

    Forest forest; /* rooted at holes of the frame */
    Component *components;
    Blocks blocks; /* from the same roots */
    Sites sites;   /* empty unless some component needs its tree */

    /* The goal, except on a component that holds the wrong pebbles: there, the start. */
    const int *frame;
    int *own_frame;

    /* Both are indexed by frame vertex, and are NONE at its holes. The targets lead to the frame,
     * so after FAULT_COMPONENT they do not lead to the goal. */
    int *origin; /* the vertex where the pebble that was carried here started */
    int *target; /* the permutation left to do: where that pebble has to go */

    int *class_of; /* by frame vertex; NONE at its holes */
    int *members;  /* class by class; in ring order for a cyclic class, else increasing */
    PebbleClass *classes;
    int class_count;
    int class_capacity;

    Fault fault;
} Analysis;

static inline bool analysis_reachable(const Analysis *analysis)
{
    return analysis->fault.kind == FAULT_NONE;
}

static inline const int *class_members(const Analysis *analysis, int class_index)
{
    return analysis->members + analysis->classes[class_index].first;
}

/* The label of the pebble that was carried to a frame vertex. */
static inline int carried_label(const Analysis *analysis, int vertex)
{
    return analysis->instance.start[analysis->origin[vertex]];
}

/* What the sites were found from. */
static inline SitesInput analysis_sites_input(const Analysis *analysis)
{
    return (SitesInput){analysis->instance.graph, &analysis->forest, &analysis->blocks,
                        analysis->frame};
}

#endif
