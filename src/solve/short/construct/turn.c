/*
 * Turning three pebbles, with one hole. In a block, an edge and a vertex lie on a ring, and any
 * other vertex lies on an ear of it. So once the hole is next to one of the three, a theta holds
 * them all. A tour of it turns them, and the way there is played backwards.
 */
#include "solve/short/construct/theta.h"

/* Returns the slot of the pebble that the hole stops beside. */
static int bring_hole_near(Work *work, int *hole)
{
    Bfs *bfs = &work->bfs;
    bfs_start(bfs, *hole);

    for (;;) {
        int vertex = bfs_take(bfs);
        for (int slot = 0; slot < TRIO; slot++) {
            if (work->at[slot] == vertex) {
                work->path.count = 0;
                *hole = bfs->parent[vertex];
                bfs_trace(bfs, *hole, &work->path);
                work_walk_hole(work, work->path.items, work->path.count - 1, 0);
                return slot;
            }
        }
        bfs_expand(bfs, work->graph, vertex);
    }
}

/* Takes the hole to the nearer fork, and makes that the near one. */
static void park_hole(Work *work, Theta *theta, int hole)
{
    const IntList *path = theta->paths;
    while (list_find(path, hole) == NONE) {
        path++;
    }
    if (2 * list_find(path, hole) >= path->count) {
        for (int i = 0; i < THETA_PATHS; i++) {
            list_reverse(&theta->paths[i]);
        }
    }
    work_walk_hole(work, path->items, list_find(path, hole), 0);
}

static Theta enclose_trio(Work *work, int hole)
{
    int slot = bring_hole_near(work, &hole);
    int third = work->at[(slot + 2) % TRIO];
    IntList edge = {(int[]){hole, work->at[slot]}, 2, 0};
    IntList walks[] = {paths_fan(work, work->at[(slot + 1) % TRIO], &edge), edge};
    IntList *ring = &walks[0];
    IntList ear = list_find(ring, third) == NONE ? paths_fan(work, third, ring)
                                                 : paths_ear(work, walks, COUNT_OF(walks));

    Theta theta = theta_from_ring(ring, &ear);
    park_hole(work, &theta, hole);
    list_free(ring);
    list_free(&ear);
    return theta;
}

/* Plays a tour and frees it. If it must stop, it does so between laps. */
static void play(Work *work, const Theta *theta, Tour tour)
{
    for (int i = 0; i < tour.count && (i % 2 || !work_must_stop(work)); i++) {
        const IntList *path = &theta->paths[tour.items[i]];
        int far = path->count - 1;
        work_walk_hole(work, path->items, i % 2 ? far : 0, i % 2 ? 0 : far);
    }
    list_free(&tour);
}

static IntList ring_without(const Theta *theta, int dropped)
{
    const IntList *out = &theta->paths[(dropped + 1) % THETA_PATHS];
    const IntList *back = &theta->paths[(dropped + 2) % THETA_PATHS];
    IntList ring = {0};

    for (int i = 0; i < out->count; i++) {
        list_add(&ring, out->items[i]);
    }
    for (int i = back->count - 2; i > 0; i--) {
        list_add(&ring, back->items[i]);
    }
    return ring;
}

/* The ear, carried on along the dropped path to a fork if it ends there. Both of its ends may, in
 * which case, or if it would close on itself, the result is empty. */
static IntList extend_ear(const IntList *ear, const IntList *dropped, int step)
{
    IntList longer = {COPY_ARRAY(int, ear->items, ear->count), ear->count, ear->count};

    for (int end = 0; end < 2; end++) {
        int at = list_find(dropped, longer.items[longer.count - 1]);
        while (at > 0 && at < dropped->count - 1) {
            at += step;
            list_add(&longer, dropped->items[at]);
        }
        list_reverse(&longer);
    }
    if (longer.items[0] == longer.items[longer.count - 1]) {
        longer.count = 0;
    }
    return longer;
}

/* θ0 cannot turn three pebbles, but with any ear, one of its rings makes a theta that can. */
static void leave_theta0(Work *work, Theta *theta)
{
    IntList ear = paths_ear(work, theta->paths, THETA_PATHS);

    for (int choice = 0; choice < 2 * THETA_PATHS && theta_is_theta0(theta); choice++) {
        int dropped = choice / 2;
        IntList ring = ring_without(theta, dropped);
        IntList longer = extend_ear(&ear, &theta->paths[dropped], choice % 2 ? 1 : -1);
        Theta other = longer.count > 0 ? theta_from_ring(&ring, &longer) : (Theta){0};

        if (longer.count > 0 && !theta_is_theta0(&other)) {
            play(work, theta, tour_gather(theta, dropped, work->at));
            park_hole(work, &other, theta->paths[dropped].items[0]);
            theta_free(theta);
            *theta = other;
        } else {
            theta_free(&other);
        }
        list_free(&ring);
        list_free(&longer);
    }
    list_free(&ear);
}

typedef struct {
    Theta theta;
    Tour tour;
    long long moves; /* with the way there and back */
} Approach;

/* Where there is room, it pays to walk two pebbles up to the third, the `host`, so that the theta
 * is small. With NONE, they all stay put. */
static Approach approach(Work *work, int hole, int host)
{
    int before = work->length;
    for (int guest = 1; host != NONE && guest < TRIO; guest++) {
        int ahead = NONE;
        work_approach(work, (host + guest) % TRIO, host, &ahead);
    }
    if (work->length > before) {
        hole = work->trail[work->length - 1].from;
    }

    Approach result = {.theta = enclose_trio(work, hole)};
    if (theta_is_theta0(&result.theta)) {
        leave_theta0(work, &result.theta);
    }
    if (!work_must_stop(work)) {
        result.tour = tour_turn(&result.theta, work->at);
    }
    result.moves = 2LL * (work->length - before) + tour_moves(&result.theta, &result.tour);
    return result;
}

static long long moves_needed(Work *work, int hole, int host)
{
    int before = work->length;
    Approach trial = approach(work, hole, host);

    work_rewind(work, before);
    theta_free(&trial.theta);
    list_free(&trial.tour);
    return trial.moves;
}

static void play_and_return(Work *work, int before, Theta theta, Tour tour)
{
    int arrival = work->length;
    play(work, &theta, tour);
    if (!work_must_stop(work)) {
        work_mirror(work, before, arrival);
    }
    theta_free(&theta);
}

void construct_turn(Work *work, int hole, const int trio[TRIO])
{
    int before = work->length;
    memcpy(work->at, trio, TRIO * sizeof *trio);
    work->guarded = (1U << TRIO) - 1;

    int best_host = NONE;
    long long fewest = moves_needed(work, hole, NONE);
    for (int host = 0; host < TRIO; host++) {
        long long moves = moves_needed(work, hole, host);
        if (moves < fewest) {
            fewest = moves;
            best_host = host;
        }
    }

    Approach best = approach(work, hole, best_host);
    play_and_return(work, before, best.theta, best.tour);
}

/* PGL(2,5) has just one element that takes three given pebbles to three given places. */
void construct_theta0(Work *work, int hole, const int trio[TRIO], const int targets[TRIO])
{
    int before = work->length;
    memcpy(work->at, trio, TRIO * sizeof *trio);
    memcpy(work->at + TRIO, targets, TRIO * sizeof *targets);

    Theta theta = enclose_trio(work, hole);
    Tour tour = tour_gather(&theta, 0, work->at);
    Tour back = tour_gather(&theta, 0, work->at + TRIO);
    while (back.count > 0) {
        list_add(&tour, back.items[--back.count]);
    }

    list_free(&back);
    play_and_return(work, before, theta, tour);
}
