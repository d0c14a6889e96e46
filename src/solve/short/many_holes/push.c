/* Pushing pebbles aside, towards their own homes where that can be done. */
#include "solve/short/many_holes/workspace.h"

#include <limits.h>

static void reach(Yard *yard, int vertex, int parent, int cost)
{
    Probe *push = &yard->push;
    if (probe_improve(push, vertex, parent, cost)) {
        bool is_crossed = yard->pebble_on[vertex] == NONE && parent != NONE;
        push->at[vertex].pebble = is_crossed ? push->at[parent].pebble : yard->pebble_on[vertex];
        agenda_add(&push->agenda, cost, vertex);
    }
}

void yard_offer(Yard *yard, int vertex, int cost)
{
    reach(yard, vertex, NONE, cost);
}

/* The hole that is cheapest to fill, or NONE. */
static int find_hole(Yard *yard, int still)
{
    Probe *push = &yard->push;
    int hole = NONE;
    int least = INT_MAX;
    while (push->agenda.count > 0 && agenda_least(&push->agenda) < least) {
        int cost = agenda_least(&push->agenda);
        int vertex = agenda_take(&push->agenda);
        int pebble = push->at[vertex].pebble;
        if (cost > push->at[vertex].cost) {
            continue;
        }
        if (pebble == NONE) {
            return vertex;
        }
        if (yard->pebble_on[vertex] == NONE && yard->use[vertex] != USE_CLEAR) {
            int total = cost + (yard->use[vertex] == USE_ROUTE ? IN_THE_WAY_PRICE : 0);
            hole = total < least ? vertex : hole;
            least = min_int(least, total);
        }

        yard->work++;
        FOR_EACH_NEIGHBOUR (next, yard->graph, vertex) {
            if (next != still && yard->use[next] != USE_CLOSED && cost < least) {
                reach(yard, next, vertex, cost + yard_push_price(yard, pebble, vertex, next));
            }
        }
    }
    return hole;
}

int yard_push(Yard *yard, int still)
{
    Reach *at = yard->push.at;
    int vertex = find_hole(yard, still);
    if (vertex == NONE) {
        return NONE;
    }

    /* Back along the line, turning its links round: each pebble takes the place of the next. */
    for (int ahead = NONE, behind = NONE;; ahead = vertex, vertex = behind) {
        behind = at[vertex].parent;
        at[vertex].parent = ahead;
        if (yard->pebble_on[vertex] != NONE) {
            for (int from = vertex; at[from].parent != NONE; from = at[from].parent) {
                yard_move(yard, from, at[from].parent);
            }
            at[vertex].parent = NONE;
        }
        if (behind == NONE) {
            return vertex;
        }
    }
}

void yard_clear(Yard *yard, const IntList *vertices, int still)
{
    for (int i = 0; i < vertices->count; i++) {
        yard->use[vertices->items[i]] = USE_CLEAR;
    }
    for (int i = 0; i < vertices->count; i++) {
        if (yard->pebble_on[vertices->items[i]] != NONE) {
            probe_begin(&yard->push);
            yard_offer(yard, vertices->items[i], 0);
            if (yard_push(yard, still) == NONE || effort_is_spent(yard->effort)) {
                break;
            }
        }
    }
    for (int i = 0; i < vertices->count; i++) {
        yard->use[vertices->items[i]] = USE_FREE;
    }
}
