/*
 * A quick way to swap every pebble into a bin that wants it. A bin is a whole class, or one seat
 * of a rigid class; it is named by its first seat. Each swap settles a pebble, and the best settle
 * two, so those are made first.
 */
#include "solve/repair/seats.h"

/* How far down a list to look for a better partner. */
enum {
    LOOK_AHEAD = 8
};

/* Both kinds of list are linked through seats, and end in NONE. */
typedef struct {
    int *have;
    int *bin_of;
    int *strays; /* by bin: the seats whose pebbles must leave */
    int *next_stray;
    int *wishes; /* by label: seats that stand for their bins' wish for one more */
    int *next_wish;
    EdgeList swaps;
} Bins;

static void push(int *head, int *next, int seat)
{
    next[seat] = *head;
    *head = seat;
}

static void add_bin(Bins *bins, int *tally, const int *aim, int first, int end)
{
    for (int seat = first; seat < end; seat++) {
        bins->bin_of[seat] = first;
        tally[aim[seat]]++;
    }
    for (int seat = first; seat < end; seat++) {
        if (tally[bins->have[seat]] > 0) {
            tally[bins->have[seat]]--;
        } else {
            push(&bins->strays[first], bins->next_stray, seat);
        }
    }
    for (int seat = first; seat < end; seat++) {
        if (tally[aim[seat]] > 0) {
            tally[aim[seat]]--;
            push(&bins->wishes[aim[seat]], bins->next_wish, seat);
        }
    }
}

static void add_bins(Bins *bins, Seats *seats)
{
    int *aim = COPY_ARRAY(int, seats->want, seats->count);

    for (int i = 0; i < seats->analysis->class_count; i++) {
        const PebbleClass *pebble_class = &seats->analysis->classes[i];
        int width = pebble_class->size;
        if (class_is_rigid(pebble_class)) {
            seats_aim(seats, i, aim);
            width = 1;
        }
        for (int j = 0; j < pebble_class->size; j += width) {
            add_bin(bins, seats->tally, aim, pebble_class->first + j,
                    pebble_class->first + j + width);
        }
    }
    free(aim);
}

/* The link to the bin's wish for the label, or NULL if none is in sight. */
static int *find_wish(Bins *bins, int bin, int label)
{
    int *wish = &bins->wishes[label];
    for (int i = 0; i < LOOK_AHEAD && *wish != NONE; i++, wish = &bins->next_wish[*wish]) {
        if (bins->bin_of[*wish] == bin) {
            return wish;
        }
    }
    return NULL;
}

/* Grants the wish with the seat's pebble, in exchange for a stray of the wishing bin. */
static void trade(Bins *bins, int seat, int *wish, int *stray)
{
    edges_add(&bins->swaps, seat, *stray);
    swap_ints(&bins->have[seat], &bins->have[*stray]);
    *wish = bins->next_wish[*wish];
    *stray = bins->next_stray[*stray];
}

/* Settles the seat if that takes no swap, or one. */
static bool settle(Bins *bins, int seat)
{
    int bin = bins->bin_of[seat];
    int *own = find_wish(bins, bin, bins->have[seat]);
    int *wish = &bins->wishes[bins->have[seat]];

    for (int i = 0; !own && i < LOOK_AHEAD && *wish != NONE; i++) {
        int *stray = &bins->strays[bins->bin_of[*wish]];
        for (int j = 0; !own && j < LOOK_AHEAD && *stray != NONE; j++) {
            own = find_wish(bins, bin, bins->have[*stray]);
            stray = own ? stray : &bins->next_stray[*stray];
        }
        if (own) {
            trade(bins, seat, wish, stray);
            own = find_wish(bins, bin, bins->have[seat]);
        } else {
            wish = &bins->next_wish[*wish];
        }
    }
    if (own) {
        *own = bins->next_wish[*own];
    }
    return own != NULL;
}

static void empty_bin(Bins *bins, int bin, bool at_any_cost)
{
    int *link = &bins->strays[bin];

    while (*link != NONE) {
        if (settle(bins, *link)) {
            *link = bins->next_stray[*link];
        } else if (at_any_cost) {
            int *wish = &bins->wishes[bins->have[*link]];
            trade(bins, *link, wish, &bins->strays[bins->bin_of[*wish]]);
        } else {
            link = &bins->next_stray[*link];
        }
    }
}

EdgeList seats_sort(Seats *seats)
{
    int *before = COPY_ARRAY(int, seats->have, seats->count);
    Bins bins = {
        .have = seats->have,
        .bin_of = NEW_ARRAY(int, seats->count),
        .strays = alloc_filled(seats->count, NONE),
        .next_stray = NEW_ARRAY(int, seats->count),
        .wishes = alloc_filled(seats->label_limit, NONE),
        .next_wish = NEW_ARRAY(int, seats->count),
    };

    add_bins(&bins, seats);
    for (int pass = 0; pass < 2; pass++) {
        for (int bin = 0; bin < seats->count; bin++) {
            empty_bin(&bins, bin, pass > 0);
        }
    }
    for (int i = 0; i < seats->analysis->class_count; i++) {
        Edge swap = seats_parity_swap(seats, i);
        if (swap.from != NONE) {
            edges_add(&bins.swaps, swap.from, swap.to);
        }
    }

    free(seats->have);
    seats->have = before;
    free(bins.bin_of);
    free(bins.strays);
    free(bins.next_stray);
    free(bins.wishes);
    free(bins.next_wish);
    return bins.swaps;
}
