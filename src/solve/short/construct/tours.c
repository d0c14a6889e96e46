/* Tours of a theta, worked out by following just the pebbles that matter. No move is made here. */
#include "solve/short/construct/theta.h"

#include <limits.h>

/* An inner vertex, by its steps from the near fork; or the far fork, whose path is NONE. */
typedef struct {
    int path;
    int depth;
} Place;

typedef struct {
    Place places[TRIO];
} Trio;

/* Pebbles are parked on the siding. The other two paths make a loop that turns without them. */
typedef struct {
    int siding;
    int feeder;
    int spare;
} Roles;

static const Place FAR_FORK = {NONE, 0};
static const int ORDERS[][TRIO] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                   {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

static bool same_place(Place a, Place b)
{
    return a.path == b.path && a.depth == b.depth;
}

static Trio locate(const Theta *theta, const int vertices[TRIO])
{
    Trio trio = {{FAR_FORK, FAR_FORK, FAR_FORK}};
    for (int i = 0; i < TRIO; i++) {
        for (int path = 0; path < THETA_PATHS; path++) {
            int depth = list_find(&theta->paths[path], vertices[i]);
            if (depth != NONE && depth <= theta_inner(theta, path)) {
                trio.places[i] = (Place){path, depth};
            }
        }
    }
    return trio;
}

/* A lap moves each pebble on its two paths one place against the hole. */
static Place after_lap(const Theta *theta, Place place, int out, int back)
{
    if (place.path == NONE) {
        place = (Place){out, theta_inner(theta, out) + 1};
    }
    if (place.path == out) {
        if (place.depth > 1) {
            return (Place){out, place.depth - 1};
        }
        place = (Place){back, 0};
    }
    if (place.path == back) {
        return place.depth < theta_inner(theta, back) ? (Place){back, place.depth + 1} : FAR_FORK;
    }
    return place;
}

static Place after_tour(const Theta *theta, Place place, const Tour *tour)
{
    for (int i = 0; i + 1 < tour->count; i += 2) {
        place = after_lap(theta, place, tour->items[i], tour->items[i + 1]);
    }
    return place;
}

/* Going straight back along a path undoes it. */
static void add_path(Tour *tour, int path)
{
    if (tour->count > 0 && tour->items[tour->count - 1] == path) {
        tour->count--;
    } else {
        list_add(tour, path);
    }
}

static void add_tour(Tour *tour, const Tour *more, bool backwards)
{
    for (int i = 0; i < more->count; i++) {
        add_path(tour, more->items[backwards ? more->count - 1 - i : i]);
    }
}

long long tour_moves(const Theta *theta, const Tour *tour)
{
    long long moves = 0;
    for (int i = 0; i < tour->count; i++) {
        moves += theta_inner(theta, tour->items[i]) + 1;
    }
    return moves;
}

typedef struct {
    const Theta *theta;
    Trio trio;
    Tour tour;
} Gathering;

static void run_laps(Gathering *gathering, int out, int back, int laps)
{
    for (; laps > 0; laps--) {
        add_path(&gathering->tour, out);
        add_path(&gathering->tour, back);
        for (Place *place = gathering->trio.places; place < gathering->trio.places + TRIO;
             place++) {
            *place = after_lap(gathering->theta, *place, out, back);
        }
    }
}

/* Brings a pebble to the front of the feeder, and leaves those parked before it where they are. */
static void fetch(Gathering *gathering, Roles roles, const Place *place)
{
    const Theta *theta = gathering->theta;
    if (place->path == roles.siding) {
        int laps = theta_inner(theta, roles.siding) + 1 - place->depth;
        run_laps(gathering, roles.spare, roles.siding, laps);
        run_laps(gathering, roles.feeder, roles.spare, 1);
        run_laps(gathering, roles.siding, roles.spare, laps);
    }

    int loop = theta_inner(theta, roles.feeder) + theta_inner(theta, roles.spare) + 1;
    int laps = place->path == roles.feeder  ? place->depth - 1
               : place->path == roles.spare ? loop - place->depth
                                            : theta_inner(theta, roles.feeder);
    if (2 * laps <= loop) {
        run_laps(gathering, roles.feeder, roles.spare, laps);
    } else {
        run_laps(gathering, roles.spare, roles.feeder, loop - laps);
    }
}

static bool can_gather(const Theta *theta, Roles roles)
{
    return theta_inner(theta, roles.siding) >= 2 && theta_inner(theta, roles.feeder) >= 1;
}

/* Parks two pebbles at the front of the siding, and leaves the third at the front of the feeder. */
static Tour gather(const Theta *theta, Roles roles, const Trio *trio, const int order[TRIO])
{
    Gathering gathering = {theta, *trio, {0}};

    for (int i = 0; i < TRIO; i++) {
        const Place *place = &gathering.trio.places[order[i]];
        if (i == 0 && place->path == roles.siding) {
            run_laps(&gathering, roles.siding, roles.spare, place->depth - 1);
        } else {
            fetch(&gathering, roles, place);
            run_laps(&gathering, roles.feeder, roles.siding, i < TRIO - 1);
        }
    }
    return gathering.tour;
}

Tour tour_gather(const Theta *theta, int avoided, const int trio[TRIO])
{
    Roles roles = {(avoided + 1) % THETA_PATHS, (avoided + 2) % THETA_PATHS, avoided};
    if (!can_gather(theta, roles)) {
        swap_ints(&roles.siding, &roles.feeder);
    }

    Trio places = locate(theta, trio);
    return gather(theta, roles, &places, ORDERS[0]);
}

static Roles roles_in_order(int index)
{
    return (Roles){ORDERS[index][0], ORDERS[index][1], ORDERS[index][2]};
}

/*
 * A tour that moves just three pebbles, or an empty one if these roles give none.
 *
 * One lap of a loop with three pebbles does. Else take the paths in turn, twice over. If the spare
 * is a single edge, that moves three. If not, it trades two pebbles at each fork. Park one such
 * pair, and trade once more with the loop turned on by two: the parked pair is restored, and the
 * two trades in the loop share one pebble, unless the loop holds four. Only θ0 has no other loop.
 */
static Tour basic_turn(const Theta *theta, Roles roles)
{
    int s = roles.siding;
    int f = roles.feeder;
    int x = roles.spare;
    int loop = theta_inner(theta, f) + theta_inner(theta, x) + 1;
    int lap[] = {f, x};
    int trade[] = {s, x, f, s, x, f};
    int parked_trade[] = {s, f, s, x, f, s, x, s};
    Tour tour = {0};

    if (loop == TRIO) {
        add_tour(&tour, &(Tour){lap, COUNT_OF(lap), 0}, false);
    } else if (theta_inner(theta, x) == 0) {
        add_tour(&tour, &(Tour){trade, COUNT_OF(trade), 0}, false);
    } else if (can_gather(theta, roles) && loop != TRIO + 1) {
        for (int half = 0; half < 2; half++) {
            add_tour(&tour, &(Tour){parked_trade, COUNT_OF(parked_trade), 0}, false);
            add_tour(&tour, &(Tour){lap, COUNT_OF(lap), 0}, half);
            add_tour(&tour, &(Tour){lap, COUNT_OF(lap), 0}, half);
        }
    }
    return tour;
}

static Tour shortest_basic_turn(const Theta *theta)
{
    Tour best = {0};
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        Tour tour = basic_turn(theta, roles_in_order(i));
        if (best.count == 0 ||
            (tour.count > 0 && tour_moves(theta, &tour) < tour_moves(theta, &best))) {
            list_free(&best);
            best = tour;
        } else {
            list_free(&tour);
        }
    }
    return best;
}

static Trio moved_by(const Theta *theta, const Tour *turn)
{
    Trio moved = {{FAR_FORK}};
    for (int path = 0; path < THETA_PATHS; path++) {
        for (Place place = {path, 1}; place.depth <= theta_inner(theta, path); place.depth++) {
            if (!same_place(after_tour(theta, place, turn), place)) {
                moved.places[0] = place;
            }
        }
    }
    for (int i = 1; i < TRIO; i++) {
        moved.places[i] = after_tour(theta, moved.places[i - 1], turn);
    }
    return moved;
}

typedef struct {
    const Theta *theta;
    Trio trio;
    Tour turn;
    Tour trial;
    Tour best;
    long long fewest_moves;
} Contest;

/* Tries the basic turn after `there` and the undoing of `back`, and the same way home. */
static void offer(Contest *contest, const Tour *there, const Tour *back)
{
    Tour *trial = &contest->trial;
    trial->count = 0;
    add_tour(trial, there, false);
    add_tour(trial, back, true);
    add_tour(trial, &contest->turn, false);
    add_tour(trial, back, false);
    add_tour(trial, there, true);

    long long moves = tour_moves(contest->theta, trial);
    const Place *places = contest->trio.places;
    for (int step = 1; step < TRIO && moves < contest->fewest_moves; step++) {
        if (same_place(after_tour(contest->theta, places[0], trial), places[step]) &&
            same_place(after_tour(contest->theta, places[step], trial), places[TRIO - step])) {
            contest->fewest_moves = moves;
            contest->best.count = 0;
            add_tour(&contest->best, trial, step != 1);
        }
    }
}

/* The trio and the pebbles of the basic turn gather on the same places, in any orders. */
static void offer_gatherings(Contest *contest, Roles roles, const Trio *moved)
{
    Tour backs[COUNT_OF(ORDERS)];
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        backs[i] = gather(contest->theta, roles, moved, ORDERS[i]);
    }
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        Tour there = gather(contest->theta, roles, &contest->trio, ORDERS[i]);
        for (int j = 0; j < COUNT_OF(ORDERS); j++) {
            offer(contest, &there, &backs[j]);
        }
        list_free(&there);
    }
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        list_free(&backs[i]);
    }
}

Tour tour_turn(const Theta *theta, const int trio[TRIO])
{
    Contest contest = {theta, locate(theta, trio), shortest_basic_turn(theta), {0}, {0}, LLONG_MAX};
    Trio moved = moved_by(theta, &contest.turn);
    Tour none = {0};

    /* Where no path is long enough for a siding, one lap at most lines the trio up. */
    offer(&contest, &none, &none);
    for (int i = 0; i < COUNT_OF(ORDERS); i++) {
        Roles roles = roles_in_order(i);
        offer(&contest, &(Tour){(int[]){roles.feeder, roles.spare}, 2, 0}, &none);
        if (can_gather(theta, roles)) {
            offer_gatherings(&contest, roles, &moved);
        }
    }

    list_free(&contest.turn);
    list_free(&contest.trial);
    return contest.best;
}
