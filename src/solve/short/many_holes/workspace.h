/* The board as roomy_plan works on it. Each pebble goes by its home: the vertex it is bound for. */
#ifndef PEBBLES_SOLVE_SHORT_MANY_HOLES_WORKSPACE_H
#define PEBBLES_SOLVE_SHORT_MANY_HOLES_WORKSPACE_H

#include "base/heap.h"
#include "base/effort.h"
#include "rules/plan.h"
#include "graph/distances.h"

/* Prices, in which a step of the walking pebble costs STEP_PRICE. */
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
    Agenda agenda;
} Probe;

typedef enum {
    USE_FREE,
    USE_ROUTE, /* better left empty */
    USE_CLEAR, /* pebbles may cross it, but none may be pushed to rest on it */
    USE_CLOSED
} Use;

typedef struct {
    const Graph *graph;
    const Effort *effort;
    Ruler *ruler;
    const int *goal;
    int *pebble_on; /* by vertex; NONE at a hole */
    int *place_of;  /* by pebble */
    bool *has_twin; /* by pebble */
    Use *use;       /* by vertex */
    Probe route;
    Probe push;
    Plan plan;
    long long work; /* vertices searched */
} Yard;

static inline void probe_begin(Probe *probe)
{
    probe->round++;
    probe->agenda.count = 0;
}

static inline bool probe_has_reached(const Probe *probe, int vertex)
{
    return probe->at[vertex].round == probe->round;
}

/* Records a way to the vertex if it is the cheapest yet, and says whether it is. */
static inline bool probe_improve(Probe *probe, int vertex, int parent, int cost)
{
    if (probe_has_reached(probe, vertex) && probe->at[vertex].cost <= cost) {
        return false;
    }
    probe->at[vertex] = (Reach){probe->round, cost, parent, NONE};
    return true;
}

/* The instance must outlive the yard. */
Yard yard_new(Instance instance, Ruler *ruler, const Effort *effort);
void yard_free(Yard *yard);

void yard_move(Yard *yard, int from, int to);

/* Takes back all but the first `count` moves. */
void yard_rewind(Yard *yard, int count);

static inline void yard_put(Yard *yard, int pebble, int vertex)
{
    yard->pebble_on[vertex] = pebble;
    yard->place_of[pebble] = vertex;
}

static inline bool yard_are_twins(const Yard *yard, int pebble, int other)
{
    return other != NONE && yard->goal[pebble] == yard->goal[other];
}

/* Gives each pebble a home with its label; identical pebbles share theirs out by distance. */
void yard_match(Yard *yard, const int *start);
void yard_trade_homes(Yard *yard, int pebble, int other);

/* Gives the home to a nearer twin, if that makes the two ways no longer in all. */
void yard_rematch(Yard *yard, int home);

/* What it costs to push a pebble along an edge. */
static inline int yard_push_price(Yard *yard, int pebble, int from, int to)
{
    int drift = ruler_distance(yard->ruler, to, pebble) - ruler_distance(yard->ruler, from, pebble);
    return HOMEWARD_PRICE + DRIFT_PRICE * (drift + 1);
}

/*
 * A push empties one of the vertices offered, by shifting a line of pebbles towards a hole, and
 * chooses the cheapest. It returns that vertex, or NONE. `still` is a vertex to keep off, or NONE.
 */
void yard_offer(Yard *yard, int vertex, int cost);
int yard_push(Yard *yard, int still);

/* Empties as many of the vertices as it can, in their order, and leaves them free for any use. */
void yard_clear(Yard *yard, const IntList *vertices, int still);

/* Brings a pebble home through open vertices. If it cannot, it makes no move. */
bool yard_fetch(Yard *yard, int pebble);

/* The nearest vertices first, through open ones, up to the first that passes the test. */
typedef bool VertexTest(const Yard *yard, int vertex, const void *context);
bool yard_flood(Yard *yard, int source, VertexTest *test, const void *context, IntList *seen);

#endif
