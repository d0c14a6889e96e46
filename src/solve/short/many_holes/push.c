/* Pushing pebbles aside, towards their own homes where that can be done. */
#include "solve/short/many_holes/workspace.h"

#include <limits.h>

static void reach(Workspace *workspace, int vertex, int parent, int cost)
{
    PathSearch *push = &workspace->push;
    if (path_search_improve(push, vertex, parent, cost)) {
        bool is_crossed = workspace->pebble_on[vertex] == NONE && parent != NONE;
        push->at[vertex].pebble =
            is_crossed ? push->at[parent].pebble : workspace->pebble_on[vertex];
        heap_add(&push->heap, cost, vertex);
    }
}

void workspace_offer(Workspace *workspace, int vertex, int cost)
{
    reach(workspace, vertex, NONE, cost);
}

/* The hole that is cheapest to fill, or NONE. */
static int find_hole(Workspace *workspace, int still)
{
    PathSearch *push = &workspace->push;
    int hole = NONE;
    int least = INT_MAX;
    for (int taken = 1; push->heap.count > 0 && heap_least(&push->heap) < least; taken++) {
        if (taken % VERTICES_PER_CHECK == 0 && effort_is_spent(workspace->effort)) {
            return NONE;
        }
        int cost = heap_least(&push->heap);
        int vertex = heap_take(&push->heap);
        int pebble = push->at[vertex].pebble;
        if (cost > push->at[vertex].cost) {
            continue;
        }
        if (pebble == NONE) {
            return vertex;
        }
        if (workspace->pebble_on[vertex] == NONE && workspace->use[vertex] != USE_CLEAR) {
            int total = cost + (workspace->use[vertex] == USE_ROUTE ? IN_THE_WAY_PRICE : 0);
            hole = total < least ? vertex : hole;
            least = min_int(least, total);
        }

        workspace->work += work_of_vertex(workspace->graph, vertex);
        FOR_EACH_NEIGHBOUR (next, workspace->graph, vertex) {
            if (next != still && workspace->use[next] != USE_CLOSED && cost < least) {
                reach(workspace, next, vertex,
                      cost + workspace_push_price(workspace, pebble, vertex, next));
            }
        }
    }
    return hole;
}

int workspace_push(Workspace *workspace, int still)
{
    Reach *at = workspace->push.at;
    int vertex = find_hole(workspace, still);
    if (vertex == NONE) {
        return NONE;
    }

    /* Back along the line, turning its links round: each pebble takes the place of the next. */
    for (int ahead = NONE, behind = NONE;; ahead = vertex, vertex = behind) {
        behind = at[vertex].parent;
        at[vertex].parent = ahead;
        if (workspace->pebble_on[vertex] != NONE) {
            for (int from = vertex; at[from].parent != NONE; from = at[from].parent) {
                workspace_move(workspace, from, at[from].parent);
            }
            at[vertex].parent = NONE;
        }
        if (behind == NONE) {
            return vertex;
        }
    }
}

void workspace_clear(Workspace *workspace, const IntList *vertices, int still)
{
    for (int i = 0; i < vertices->count; i++) {
        workspace->use[vertices->items[i]] = USE_CLEAR;
    }
    for (int i = 0; i < vertices->count; i++) {
        if (workspace->pebble_on[vertices->items[i]] != NONE) {
            path_search_begin(&workspace->push);
            workspace_offer(workspace, vertices->items[i], 0);
            if (workspace_push(workspace, still) == NONE || effort_is_spent(workspace->effort)) {
                break;
            }
        }
    }
    for (int i = 0; i < vertices->count; i++) {
        workspace->use[vertices->items[i]] = USE_FREE;
    }
}
