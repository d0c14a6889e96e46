/*
 * Trading two pebbles, with two holes or more. They are brought side by side, and then as a pair
 * to a fork, a vertex with three edges or more: one stands on it and two more of its neighbours
 * are empty. There they trade places, and the way there is played backwards.
 */
#include "solve/short/construct/work.h"

#include <limits.h>

/* Slots: the pair, and a pebble that is followed while the pair pushes it about. */
enum {
    FIRST,
    SECOND,
    BYSTANDER
};

enum {
    FORK_DEGREE = 3
};

typedef enum {
    TACTIC_STAY,   /* the leader is on a fork already */
    TACTIC_MARCH,  /* on to the next fork */
    TACTIC_BOUNCE, /* one step on, so that holes can get past the fork behind, and back */
    TACTIC_COUNT
} Tactic;

typedef struct {
    int leader; /* the slot of the pebble on the fork */
    int bays[2];
} Stance;

static int partner(int slot)
{
    return slot == FIRST ? SECOND : FIRST;
}

static bool is_fork(const Work *work, int vertex)
{
    return graph_degree(work->graph, vertex) >= FORK_DEGREE;
}

static int clear_beside(Work *work, int vertex, int except)
{
    const Graph *graph = work->graph;
    return work_clear_one(work, graph->neighbours + graph->first[vertex],
                          graph_degree(graph, vertex), except);
}

/* Empties up to two neighbours of the fork; the first is not `except`. */
static void clear_bays(Work *work, int fork, int except, int bays[2])
{
    list_add(&work->reserved, fork);
    bays[0] = clear_beside(work, fork, except);
    list_add(&work->reserved, bays[0]);
    bays[1] = bays[0] == NONE ? NONE : clear_beside(work, fork, NONE);
    work->reserved.count = 0;
}

/* Makes no move unless it succeeds. */
static bool take_stance(Work *work, int leader, Stance *stance)
{
    if (!is_fork(work, work->at[leader])) {
        return false;
    }

    int before = work->length;
    stance->leader = leader;
    clear_bays(work, work->at[leader], NONE, stance->bays);
    if (stance->bays[1] == NONE) {
        work_rewind(work, before);
    }
    return stance->bays[1] != NONE;
}

static void advance(Work *work, int leader, int hole)
{
    int left = work->at[leader];
    work_slide(work, left, hole);
    work_slide(work, work->at[partner(leader)], left);
}

/*
 * Steps on to a hole, and says whether a stance follows. A leader on a fork cuts its branches off
 * from each other, so the bays are emptied first. On a cycle, the hole that the pair leaves behind
 * can come round to be one bay. The first try may have emptied that very one, hence a second.
 */
static bool enter(Work *work, int leader, int hole, Stance *stance)
{
    int before = work->length;
    int bays[2] = {NONE, NONE};

    for (int tries = 0; tries < 2 && is_fork(work, hole); tries++) {
        clear_bays(work, hole, bays[0], bays);
        advance(work, leader, hole);
        if (take_stance(work, leader, stance)) {
            return true;
        }
        work_rewind(work, before);
    }
    advance(work, leader, hole);
    return take_stance(work, partner(leader), stance);
}

/* Gives up once the trail is longer than `limit`. */
static bool try_tactic(Work *work, Tactic tactic, int leader, int limit, Stance *stance)
{
    if (tactic == TACTIC_STAY) {
        return take_stance(work, leader, stance);
    }

    int behind = work->at[partner(leader)];
    do {
        int hole = clear_beside(work, work->at[leader], NONE);
        if (hole == NONE) {
            return false;
        }
        if (enter(work, leader, hole, stance)) {
            return true;
        }
        if (tactic == TACTIC_BOUNCE) {
            return enter(work, partner(leader), behind, stance);
        }
    } while (!is_fork(work, work->at[leader]) && work->length <= limit && !work_must_stop(work));
    return false;
}

/* Takes the pair to a fork by the tactic with fewest moves. */
static bool find_stance(Work *work, Stance *stance)
{
    int before = work->length;
    int shortest = INT_MAX;
    Tactic best = TACTIC_COUNT;
    int best_leader = FIRST;

    for (Tactic tactic = 0; tactic < TACTIC_COUNT && best != TACTIC_STAY; tactic++) {
        for (int leader = FIRST; leader <= SECOND; leader++) {
            if (try_tactic(work, tactic, leader, shortest, stance) && work->length < shortest) {
                shortest = work->length;
                best = tactic;
                best_leader = leader;
            }
            work_rewind(work, before);
        }
    }
    return best != TACTIC_COUNT && try_tactic(work, best, best_leader, shortest, stance);
}

/* Trades the pair at a fork. Returns the trail's length on arriving there, or NONE. */
static int trade_at_fork(Work *work)
{
    Stance stance;
    if (!find_stance(work, &stance)) {
        return NONE;
    }

    int arrival = work->length;
    int fork = work->at[stance.leader];
    int behind = work->at[partner(stance.leader)];
    work_slide(work, fork, stance.bays[0]);
    work_slide(work, behind, fork);
    work_slide(work, fork, stance.bays[1]);
    work_slide(work, stance.bays[0], fork);
    work_slide(work, fork, behind);
    work_slide(work, stance.bays[1], fork);
    return arrival;
}

/*
 * Gets the first pebble nearer to the second, past one that cannot be pushed aside and so is of
 * their class. Trading with it and mirroring the way to the fork always gains a step. Walking on
 * from the fork is far shorter, so that is tried first.
 */
static int overtake(Work *work, int distance, int *ahead)
{
    int before = work->length;
    work->at[BYSTANDER] = work->at[SECOND];
    work->at[SECOND] = *ahead;
    int arrival = trade_at_fork(work);
    if (arrival == NONE) {
        return NONE;
    }

    int traded = work->length;
    work->at[SECOND] = work->at[BYSTANDER];
    int left = work_approach(work, FIRST, SECOND, ahead);
    if (left < distance) {
        return left;
    }

    work_rewind(work, traded);
    work_mirror(work, before, arrival);
    return work_approach(work, FIRST, SECOND, ahead);
}

void construct_swap(Work *work, int first, int second)
{
    int before = work->length;
    work->at[FIRST] = first;
    work->at[SECOND] = second;
    work->guarded = 1U << FIRST | 1U << SECOND;

    int ahead = NONE;
    int distance = work_approach(work, FIRST, SECOND, &ahead);
    while (distance > 1 && !work_must_stop(work)) {
        distance = overtake(work, distance, &ahead);
    }

    int arrival = distance == 1 ? trade_at_fork(work) : NONE;
    if (arrival != NONE) {
        work_mirror(work, before, arrival);
    }
}
