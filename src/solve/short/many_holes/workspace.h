/* The board as many_holes_plan works on it. Each pebble goes by its home: the vertex it is bound
 * for. */
#ifndef PEBBLES_SOLVE_SHORT_MANY_HOLES_WORKSPACE_H
#define PEBBLES_SOLVE_SHORT_MANY_HOLES_WORKSPACE_H

#include "base/effort.h"
#include "base/heap.h"
#include "graph/bfs.h"
#include "graph/distances.h"
#include "solve/short/methods.h"

/* Prices, in which a step of the walking pebble costs STEP_PRICE. */
enum {
    VERTICES_PER_CHECK = 4096 /* that a search takes between polls of the effort */
};

enum {
    STEP_PRICE = 6,
    HOMEWARD_PRICE = 1,   /* to push a pebble one step towards its home */
    DRIFT_PRICE = 3,      /* more for a push that gets it no nearer, and twice that for farther */
    IN_THE_WAY_PRICE = 8, /* to leave it on the route ahead */
    BLOCK_PRICE = 3,      /* the least that a pebble on the route is expected to cost */
    JAM_PRICE = 12        /* and the most */
};

typedef struct {
    int round; /* the rest holds only in the search's current round */
    int cost;
    int parent;
    int pebble; /* in a push: the one that would slide on from here */
} Reach;

/* A cheapest-path search that starts afresh in constant time. */
typedef struct {
    Reach *at;
    int round;
    Heap heap;
} PathSearch;

typedef enum {
    USE_FREE,
    USE_ROUTE, /* better left empty */
    USE_CLEAR, /* pebbles may cross it, but none may be pushed to rest on it */
    USE_CLOSED
} Use;

typedef struct {
    const Graph *graph;
    const Effort *effort;
    Distances *distances;
    const int *goal;
    int *pebble_on; /* by vertex; NONE at a hole */
    int *place_of;  /* by pebble */
    bool *has_twin; /* by pebble */
    Use *use;       /* by vertex */
    PathSearch route;
    PathSearch push;
    Bfs bfs;
    Plan plan;
    long long work; /* vertices searched */
} Workspace;

static inline void path_search_begin(PathSearch *search)
{
    search->round++;
    search->heap.count = 0;
}

static inline bool path_search_has_reached(const PathSearch *search, int vertex)
{
    return search->at[vertex].round == search->round;
}

/* Records a way to the vertex if it is the cheapest yet, and says whether it is. */
static inline bool path_search_improve(PathSearch *search, int vertex, int parent, int cost)
{
    if (path_search_has_reached(search, vertex) && search->at[vertex].cost <= cost) {
        return false;
    }
    search->at[vertex] = (Reach){search->round, cost, parent, NONE};
    return true;
}

/* The instance must outlive the workspace. */
Workspace workspace_new(Instance instance, Distances *distances, const Effort *effort);
void workspace_free(Workspace *workspace);

void workspace_move(Workspace *workspace, int from, int to);

/* Takes back all but the first `count` moves. */
void workspace_rewind(Workspace *workspace, int count);

static inline void workspace_put(Workspace *workspace, int pebble, int vertex)
{
    workspace->pebble_on[vertex] = pebble;
    workspace->place_of[pebble] = vertex;
}

static inline bool workspace_are_twins(const Workspace *workspace, int pebble, int other)
{
    return other != NONE && workspace->goal[pebble] == workspace->goal[other];
}

/* Gives each pebble a home with its label; identical pebbles share theirs out by distance. */
void workspace_match(Workspace *workspace, const int *start);
void workspace_trade_homes(Workspace *workspace, int pebble, int other);

/* Gives the home to a nearer twin, if that makes the two ways no longer in all. */
void workspace_rematch(Workspace *workspace, int home);

/* What it costs to push a pebble along an edge. */
static inline int workspace_push_price(Workspace *workspace, int pebble, int from, int to)
{
    int drift = distances_between(workspace->distances, to, pebble) -
                distances_between(workspace->distances, from, pebble);
    return HOMEWARD_PRICE + DRIFT_PRICE * (drift + 1);
}

/*
 * A push empties one of the vertices offered, by shifting a line of pebbles towards a hole, and
 * chooses the cheapest. It returns that vertex, or NONE. `still` is a vertex to keep off, or NONE.
 */
void workspace_offer(Workspace *workspace, int vertex, int cost);
int workspace_push(Workspace *workspace, int still);

/* Empties as many of the vertices as it can, in their order, and leaves them free for any use. */
void workspace_clear(Workspace *workspace, const IntList *vertices, int still);

/* Brings a pebble home through open vertices. If it cannot, it makes no move. */
bool workspace_fetch(Workspace *workspace, int pebble);

/* The nearest vertex that passes the test, by way of open ones; or NONE. */
typedef bool VertexTest(const Workspace *workspace, int vertex, const void *context);
int workspace_find(Workspace *workspace, int source, VertexTest *test, const void *context);

/* The vertices that the last search tested, in order. The next search overwrites them. */
static inline IntList workspace_seen(const Workspace *workspace)
{
    return (IntList){workspace->bfs.order, workspace->bfs.next, workspace->bfs.next};
}

#endif
