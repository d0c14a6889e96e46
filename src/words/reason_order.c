/* Words for a class that holds the right pebbles, in an arrangement that its group cannot mend. */
#include "words/reason_internal.h"

static NamedRegion region_at_fault(const Analysis *analysis)
{
    const PebbleClass *own = &analysis->classes[analysis->fault.class_index];
    return own->home_kind == HOME_BLOCK ? region_of_block(analysis, own->home)
                                        : region_of_component(analysis, own->home);
}

static void say_cannot_sort(const Wording *wording)
{
    const Analysis *analysis = wording->analysis;
    if (analysis->class_count == 1) {
        text_add(wording->headline, "No moves can sort the pebbles.");
        return;
    }

    NamedRegion region = region_at_fault(analysis);
    wording_add_region(wording, wording->headline, "No moves can sort the pebbles of ", &region,
                       ".");
    named_region_free(&region);
}

static void add_three(const Wording *wording, const char *before, int first, int second, int third)
{
    wording_add_pebble(wording, wording->detail, before, first, ", ");
    wording_add_pebble(wording, wording->detail, "", second, ", ");
    wording_add_pebble(wording, wording->detail, "", third, "");
}

static void word_ring(const Wording *wording)
{
    const Fault *fault = &wording->analysis->fault;
    if (fault->has_twins) {
        say_cannot_sort(wording);
        text_add(wording->detail, "They can go round the ring but never overtake, and no turn of "
                                  "the ring gives the goal's pattern.");
        return;
    }

    const int *three = fault->pebbles.items;
    wording_add_pebble(wording, wording->headline, "Pebbles ", three[0], ", ");
    wording_add_pebble(wording, wording->headline, "", three[1], " and ");
    wording_add_pebble(wording, wording->headline, "", three[2], " are in the wrong sequence.");

    add_three(wording, "Round the ring they go ", three[0], three[1], three[2]);
    add_three(wording, ", but the goal has ", three[0], three[2], three[1]);
    text_add(wording->detail, ", and none can overtake.");
}

/* With the hole away, the number of swaps depends on its way home; that it is odd does not. */
static void word_parity(const Wording *wording)
{
    const Analysis *analysis = wording->analysis;
    const Fault *fault = &analysis->fault;
    const int *pebbles = fault->pebbles.items;

    if (fault->swaps == 1) {
        /* In the order that the goal has them. */
        wording_add_pebble(wording, wording->headline, "Pebbles ", pebbles[1], " and ");
        wording_add_pebble(wording, wording->headline, "", pebbles[0],
                           " cannot swap and leave the rest alone.");
    } else {
        say_cannot_sort(wording);
    }

    if (wording_hole_is_home(wording, analysis->forest.component[pebbles[0]])) {
        text_add(wording->detail, "Sorting them takes ");
        text_add_int(wording->detail, fault->swaps);
        text_add(wording->detail, fault->swaps == 1 ? " swap" : " swaps");
        text_add(wording->detail, ", an odd number. ");
    } else {
        text_add(wording->detail, "Once the hole is home, an odd number of swaps is left to do. ");
    }
    text_add(wording->detail, "Every round trip of the hole makes an even number.");
}

void reason_word_order(const Wording *wording)
{
    FaultKind kind = wording->analysis->fault.kind;

    if (kind == FAULT_RING) {
        word_ring(wording);
    } else if (kind == FAULT_PARITY) {
        word_parity(wording);
    } else {
        say_cannot_sort(wording);
        text_add(wording->detail, "On this shape, θ₀, one hole can make only 120 of the 720 "
                                  "arrangements of six pebbles. None of them gives the goal.");
    }
}
