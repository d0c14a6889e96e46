/* Which of several identical pebbles goes to which of their homes. */
#include "base/random.h"
#include "group/labels.h"
#include "solve/short/many_holes/workspace.h"

enum {
    TRADE_ROUNDS = 4,
    TRADES_PER_TWIN = 100
};

void workspace_trade_homes(Workspace *workspace, int pebble, int other)
{
    int place = workspace->place_of[pebble];
    workspace_put(workspace, pebble, workspace->place_of[other]);
    workspace_put(workspace, other, place);
}

/* How much shorter two pebbles' ways would be if they traded homes. */
static int gain_of_trade(Workspace *workspace, int pebble, int other)
{
    Distances *distances = workspace->distances;
    int here = workspace->place_of[pebble];
    int there = workspace->place_of[other];
    return distances_between(distances, here, pebble) + distances_between(distances, there, other) -
           distances_between(distances, here, other) - distances_between(distances, there, pebble);
}

static bool holds_pebble(const Workspace *workspace, int vertex, const void *pebble)
{
    return workspace->pebble_on[vertex] == *(const int *)pebble;
}

void workspace_rematch(Workspace *workspace, int home)
{
    if (!workspace->has_twin[home]) {
        return;
    }
    workspace_find(workspace, home, holds_pebble, &home);
    IntList nearer = workspace_seen(workspace);
    int best = home;
    int most = NONE;
    for (int i = 0; i < nearer.count; i++) {
        int other = workspace->pebble_on[nearer.items[i]];
        if (workspace_are_twins(workspace, home, other) &&
            gain_of_trade(workspace, home, other) > most) {
            most = gain_of_trade(workspace, home, other);
            best = other;
        }
    }
    workspace_trade_homes(workspace, home, best);
}

typedef struct {
    const int *start;
    int label;
} Vacancy;

static bool fills_vacancy(const Workspace *workspace, int vertex, const void *context)
{
    const Vacancy *vacancy = context;
    return vacancy->start[vertex] == vacancy->label && workspace->pebble_on[vertex] == NONE;
}

/* Pebbles on a home keep it, and each other home takes the nearest pebble left. */
static void match_nearest(Workspace *workspace, const int *start, const IntList *homes)
{
    Vacancy vacancy = {start, workspace->goal[homes->items[0]]};
    for (int i = 0; i < homes->count; i++) {
        workspace->has_twin[homes->items[i]] = true;
        if (start[homes->items[i]] == vacancy.label) {
            workspace_put(workspace, homes->items[i], homes->items[i]);
        }
    }
    for (int i = 0; i < homes->count && !effort_is_spent(workspace->effort); i++) {
        if (start[homes->items[i]] != vacancy.label) {
            workspace_put(workspace, homes->items[i],
                          workspace_find(workspace, homes->items[i], fills_vacancy, &vacancy));
        }
    }
}

/* Trades that gain nothing are made too, as they lead on to others. */
static void trade_in_pairs(Workspace *workspace, const IntList *homes)
{
    Random random = {0};
    int trades = min_int(TRADES_PER_TWIN, homes->count);
    for (int i = 0; i < TRADE_ROUNDS * homes->count && !effort_is_spent(workspace->effort); i++) {
        int pebble = homes->items[i % homes->count];
        for (int trade = 0; trade < trades && workspace->place_of[pebble] != pebble; trade++) {
            int other = homes->items[random_below(&random, homes->count)];
            if (gain_of_trade(workspace, pebble, other) >= 0) {
                workspace_trade_homes(workspace, pebble, other);
            }
            workspace->work++;
        }
    }
}

void workspace_match(Workspace *workspace, const int *start)
{
    int count = workspace->graph->vertex_count;
    int *first_home = alloc_filled(labels_limit(start, count), NONE);
    int *next_home = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        next_home[vertex] = first_home[workspace->goal[vertex]];
        first_home[workspace->goal[vertex]] = vertex;
    }

    IntList homes = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        int *home = &first_home[start[vertex]];
        for (homes.count = 0; start[vertex] != HOLE && *home != NONE; *home = next_home[*home]) {
            list_add(&homes, *home);
        }
        if (homes.count == 1) {
            workspace_put(workspace, homes.items[0], vertex);
        } else if (homes.count > 1) {
            match_nearest(workspace, start, &homes);
            trade_in_pairs(workspace, &homes);
        }
    }
    list_free(&homes);
    free(first_home);
    free(next_home);
}
