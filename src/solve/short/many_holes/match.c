/* Which of several identical pebbles goes to which of their homes. */
#include "base/random.h"
#include "solve/short/many_holes/workspace.h"

enum {
    TRADE_ROUNDS = 4,
    TRADES_PER_TWIN = 100
};

void yard_trade_homes(Yard *yard, int pebble, int other)
{
    int place = yard->place_of[pebble];
    yard_put(yard, pebble, yard->place_of[other]);
    yard_put(yard, other, place);
}

/* How much shorter two pebbles' ways would be if they traded homes. */
static int gain_of_trade(Yard *yard, int pebble, int other)
{
    Ruler *ruler = yard->ruler;
    int here = yard->place_of[pebble];
    int there = yard->place_of[other];
    return ruler_distance(ruler, here, pebble) + ruler_distance(ruler, there, other) -
           ruler_distance(ruler, here, other) - ruler_distance(ruler, there, pebble);
}

static bool holds_pebble(const Yard *yard, int vertex, const void *pebble)
{
    return yard->pebble_on[vertex] == *(const int *)pebble;
}

void yard_rematch(Yard *yard, int home)
{
    if (!yard->has_twin[home]) {
        return;
    }
    IntList nearer = {0};
    yard_flood(yard, home, holds_pebble, &home, &nearer);
    int best = home;
    int most = NONE;
    for (int i = 0; i < nearer.count; i++) {
        int other = yard->pebble_on[nearer.items[i]];
        if (yard_are_twins(yard, home, other) && gain_of_trade(yard, home, other) > most) {
            most = gain_of_trade(yard, home, other);
            best = other;
        }
    }
    yard_trade_homes(yard, home, best);
    list_free(&nearer);
}

typedef struct {
    const int *start;
    int label;
} Vacancy;

static bool fills_vacancy(const Yard *yard, int vertex, const void *context)
{
    const Vacancy *vacancy = context;
    return vacancy->start[vertex] == vacancy->label && yard->pebble_on[vertex] == NONE;
}

/* Pebbles on a home keep it, and each other home takes the nearest pebble left. */
static void match_nearest(Yard *yard, const int *start, const IntList *homes)
{
    Vacancy vacancy = {start, yard->goal[homes->items[0]]};
    for (int i = 0; i < homes->count; i++) {
        yard->has_twin[homes->items[i]] = true;
        if (start[homes->items[i]] == vacancy.label) {
            yard_put(yard, homes->items[i], homes->items[i]);
        }
    }
    IntList seen = {0};
    for (int i = 0; i < homes->count && !effort_is_spent(yard->effort); i++) {
        if (start[homes->items[i]] != vacancy.label) {
            yard_flood(yard, homes->items[i], fills_vacancy, &vacancy, &seen);
            yard_put(yard, homes->items[i], seen.items[seen.count - 1]);
        }
    }
    list_free(&seen);
}

/* Trades that gain nothing are made too, as they lead on to others. */
static void trade_in_pairs(Yard *yard, const IntList *homes)
{
    Random random = {0};
    int trades = min_int(TRADES_PER_TWIN, homes->count);
    for (int i = 0; i < TRADE_ROUNDS * homes->count && !effort_is_spent(yard->effort); i++) {
        int pebble = homes->items[i % homes->count];
        for (int trade = 0; trade < trades && yard->place_of[pebble] != pebble; trade++) {
            int other = homes->items[random_below(&random, homes->count)];
            if (gain_of_trade(yard, pebble, other) >= 0) {
                yard_trade_homes(yard, pebble, other);
            }
            yard->work++;
        }
    }
}

void yard_match(Yard *yard, const int *start)
{
    int count = yard->graph->vertex_count;
    int labels = 1;
    for (int vertex = 0; vertex < count; vertex++) {
        labels = max_int(labels, start[vertex] + 1);
    }
    int *first_home = alloc_filled(labels, NONE);
    int *next_home = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        next_home[vertex] = first_home[yard->goal[vertex]];
        first_home[yard->goal[vertex]] = vertex;
    }

    IntList homes = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        int *home = &first_home[start[vertex]];
        for (homes.count = 0; start[vertex] != HOLE && *home != NONE; *home = next_home[*home]) {
            list_add(&homes, *home);
        }
        if (homes.count == 1) {
            yard_put(yard, homes.items[0], vertex);
        } else if (homes.count > 1) {
            match_nearest(yard, start, &homes);
            trade_in_pairs(yard, &homes);
        }
    }
    list_free(&homes);
    free(first_home);
    free(next_home);
}
