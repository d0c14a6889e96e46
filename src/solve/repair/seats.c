#include "solve/repair/seats.h"

#include "group/labels.h"
#include "solve/repair/search.h"

enum {
    MOST_FITTING_WORK = 1 << 24,
    SAMPLED_TURNS = 4
};

/* What a class needs at least. */
typedef struct {
    int changes; /* seats that must get another label */
    int swaps;   /* for a class of the right pebbles, all different: swaps among themselves */
    int fit;
} Need;

/* Comparing every turn of a ring takes quadratic time. */
static bool can_try_every_fit(const Seats *seats, const PebbleClass *pebble_class)
{
    return pebble_class->group == GROUP_PGL25 ||
           (long long)pebble_class->size * seats->count <= MOST_FITTING_WORK;
}

static int fit_count(const Seats *seats, const PebbleClass *pebble_class)
{
    if (pebble_class->group == GROUP_PGL25) {
        return THETA0_ORDER;
    }
    return can_try_every_fit(seats, pebble_class) ? pebble_class->size
                                                  : min_int(SAMPLED_TURNS, pebble_class->size);
}

Seats seats_new(const Analysis *analysis, Instance instance)
{
    int count = analysis->pebble_count;
    int label_limit = labels_limit(instance.start, instance.graph->vertex_count);
    Seats seats = {
        .analysis = analysis,
        .count = count,
        .label_limit = label_limit,
        .price = count,
        .have = NEW_ARRAY(int, count),
        .want = NEW_ARRAY(int, count),
        .wanted_in = alloc_filled(label_limit, NONE),
        .thetas = NEW_ARRAY(Theta0Element *, analysis->class_count),
        .tally = NEW_ARRAY(int, label_limit),
        .place = NEW_ARRAY(int, label_limit),
        .next = NEW_ARRAY(int, count),
        .circles = bfs_new(analysis->class_count),
    };

    for (int seat = 0; seat < count; seat++) {
        int vertex = analysis->members[seat];
        seats.have[seat] = instance.start[analysis->origin[vertex]];
        seats.want[seat] = instance.goal[vertex];
        seats.has_twins |= seats.wanted_in[seats.want[seat]] != NONE;
        seats.wanted_in[seats.want[seat]] = analysis->class_of[vertex];
    }
    for (int i = 0; i < analysis->class_count; i++) {
        const PebbleClass *pebble_class = &analysis->classes[i];
        if (pebble_class->group == GROUP_PGL25) {
            seats.thetas[i] = NEW_ARRAY(Theta0Element, THETA0_ORDER);
            theta0_elements(analysis, i, seats.thetas[i]);
        }
        if (class_is_rigid(pebble_class)) {
            seats.price += (long long)pebble_class->size * fit_count(&seats, pebble_class) / 4;
        }
    }
    return seats;
}

void seats_free(Seats *seats)
{
    for (int i = 0; i < seats->analysis->class_count; i++) {
        free(seats->thetas[i]);
    }
    free((void *)seats->thetas);
    free(seats->have);
    free(seats->want);
    free(seats->wanted_in);
    free(seats->tally);
    free(seats->place);
    free(seats->next);
    bfs_free(&seats->circles);
}

/* The label that a fit puts on the class's seat number `index`. Fit 0 is the goal itself. */
static int fitted(const Seats *seats, int class_index, int fit, int index)
{
    const PebbleClass *pebble_class = &seats->analysis->classes[class_index];
    int turned = index + fit - (index + fit < pebble_class->size ? 0 : pebble_class->size);
    const Theta0Element *theta = seats->thetas[class_index];

    return seats->want[pebble_class->first + (theta ? theta[fit].from[index] : turned)];
}

/* Counts the pebbles that must leave the class, and notes in `place` where it wants each label. */
static int count_strays(Seats *seats, const PebbleClass *pebble_class, bool *has_twins)
{
    const int *want = seats->want + pebble_class->first;
    const int *have = seats->have + pebble_class->first;
    int strays = 0;

    for (int i = 0; i < pebble_class->size; i++) {
        *has_twins |= seats->tally[want[i]]++ > 0;
        seats->place[want[i]] = i;
    }
    for (int i = 0; i < pebble_class->size; i++) {
        strays += seats->tally[have[i]]-- <= 0;
    }
    for (int i = 0; i < pebble_class->size; i++) {
        seats->tally[want[i]] = 0;
        seats->tally[have[i]] = 0;
    }
    return strays;
}

/* The fewest swaps to a fit, for the right pebbles, all different. It follows count_strays. */
static int count_swaps(Seats *seats, int class_index, int fit)
{
    const PebbleClass *pebble_class = &seats->analysis->classes[class_index];
    int *next = seats->next;
    int swaps = 0;

    for (int i = 0; i < pebble_class->size; i++) {
        next[seats->place[seats->have[pebble_class->first + i]]] =
            seats->place[fitted(seats, class_index, fit, i)];
    }
    for (int i = 0; i < pebble_class->size; i++) {
        for (; next[i] != i; swaps++) {
            swap_ints(&next[i], &next[next[i]]);
        }
    }
    return swaps;
}

/* A turn that leaves one of a few pebbles, spread round the ring, where it is. */
static int sampled_turn(const Seats *seats, const PebbleClass *ring, int sample)
{
    int index = ring->size / SAMPLED_TURNS * sample;
    return wrap_int(seats->place[seats->have[ring->first + index]] - index, ring->size);
}

static Need class_need(Seats *seats, int class_index)
{
    const PebbleClass *pebble_class = &seats->analysis->classes[class_index];
    bool has_twins = false;
    int strays = count_strays(seats, pebble_class, &has_twins);
    bool is_plain = strays == 0 && !has_twins;

    if (pebble_class->group == GROUP_ALTERNATING && is_plain) {
        int parity = count_swaps(seats, class_index, 0) % 2;
        return (Need){2 * parity, parity, 0};
    }
    if (!class_is_rigid(pebble_class)) {
        return (Need){strays, 0, 0};
    }

    bool is_exact = can_try_every_fit(seats, pebble_class);
    Need need = {pebble_class->size, pebble_class->size + 1, 0};
    for (int i = 0; i < fit_count(seats, pebble_class) && need.changes > 0; i++) {
        int fit = is_exact ? i : sampled_turn(seats, pebble_class, i);
        int changes = 0;
        for (int j = 0; j < pebble_class->size; j++) {
            changes += seats->have[pebble_class->first + j] != fitted(seats, class_index, fit, j);
        }

        bool may_win = is_plain && changes < 2 * need.swaps;
        int swaps = may_win ? count_swaps(seats, class_index, fit) : changes;
        need.changes = min_int(need.changes, changes);
        need.fit = swaps < need.swaps ? fit : need.fit;
        need.swaps = min_int(need.swaps, swaps);
    }
    return (Need){is_exact ? need.changes : strays, is_exact && is_plain ? need.swaps : 0,
                  need.fit};
}

void seats_aim(Seats *seats, int class_index, int *aim)
{
    const PebbleClass *pebble_class = &seats->analysis->classes[class_index];
    int fit = class_need(seats, class_index).fit;

    for (int i = 0; i < pebble_class->size; i++) {
        aim[pebble_class->first + i] = fitted(seats, class_index, fit, i);
    }
}

Edge seats_parity_swap(Seats *seats, int class_index)
{
    const PebbleClass *pebble_class = &seats->analysis->classes[class_index];
    if (pebble_class->group != GROUP_ALTERNATING || class_need(seats, class_index).swaps == 0) {
        return (Edge){NONE, NONE};
    }

    int seat = pebble_class->first;
    while (seats->have[seat] == seats->want[seat]) {
        seat++;
    }
    return (Edge){seat, pebble_class->first + seats->place[seats->have[seat]]};
}

/*
 * A swap changes two seats. Where all pebbles differ, more can be said: the classes fall into
 * circles that trade pebbles only among themselves, no swap between circles helps, and it takes
 * n - 1 swaps to link the n classes of a circle.
 */
int seats_bound(Seats *seats)
{
    const Analysis *analysis = seats->analysis;
    Bfs *circles = &seats->circles;
    int all_changes = 0;
    int bound = 0;

    bfs_clear(circles);
    for (int first = 0; first < analysis->class_count; first++) {
        if (bfs_has_reached(circles, first)) {
            continue;
        }
        int changes = 0;
        int swaps = 0;
        bfs_reach(circles, first, NONE);
        FOR_EACH_QUEUED (index, circles) {
            const PebbleClass *pebble_class = &analysis->classes[index];
            Need need = class_need(seats, index);
            changes += need.changes;
            swaps += need.swaps + (index != first);
            for (int j = 0; j < pebble_class->size; j++) {
                bfs_reach(circles, seats->wanted_in[seats->have[pebble_class->first + j]], index);
            }
        }
        all_changes += changes;
        bound += max_int(swaps, (changes + 1) / 2);
    }
    return seats->has_twins ? (all_changes + 1) / 2 : bound;
}
