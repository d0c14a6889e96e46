/*
 * The goal is reachable when each class holds the labels that the goal wants there, and its group
 * has a permutation that sorts them.
 */
#include "base/prefetch.h"
#include "engine/fault.h"
#include "engine/pairing.h"
#include "engine/ring.h"
#include "engine/stages.h"
#include "engine/theta0.h"

/*
 * The fewest swaps that sort the class. Cutting each vertex out of its cycle in turn reads memory
 * in order, which is several times as fast on a large board as walking the cycles. `next` starts
 * as a copy of the targets; it and the class's `source` are used up.
 */
static int count_swaps(Pairing *pairing, int *next, const int *members, int size)
{
    int *previous = pairing->source;
    int swaps = 0;

    for (int i = 0; i < size; i++) {
        int vertex = members[i];
        if (i + PREFETCH_AHEAD < size) {
            PREFETCH(&next[previous[members[i + PREFETCH_AHEAD]]]);
            PREFETCH(&previous[next[members[i + PREFETCH_AHEAD]]]);
        }
        swaps += next[vertex] != vertex;
        next[previous[vertex]] = next[vertex];
        previous[next[vertex]] = previous[vertex];
    }
    return swaps;
}

/* Two identical pebbles can exchange targets, which turns an odd permutation into an even one. */
static void test_parity(Pairing *pairing, int class_index)
{
    Analysis *analysis = pairing->analysis;
    const int *members = class_members(analysis, class_index);
    int size = analysis->classes[class_index].size;
    int *next = pairing->below; /* spare, between pairings */

    for (int i = 0; i < size; i++) {
        next[members[i]] = analysis->target[members[i]];
    }
    int swaps = count_swaps(pairing, next, members, size);
    if (swaps % 2 == 0) {
        return;
    }

    Edge twins = pairing_find_twins(pairing, members, size);
    if (twins.from != NONE) {
        swap_ints(&analysis->target[twins.from], &analysis->target[twins.to]);
    } else if (analysis_reachable(analysis)) {
        fault_blame_misplaced(analysis, FAULT_PARITY, class_index);
        analysis->fault.swaps = swaps;
    }
}

static void test_group(Pairing *pairing, int class_index)
{
    Analysis *analysis = pairing->analysis;
    const PebbleClass *pebble_class = &analysis->classes[class_index];

    switch (pebble_class->group) {
    case GROUP_SYMMETRIC:
        break;
    case GROUP_ALTERNATING:
        test_parity(pairing, class_index);
        break;
    case GROUP_CYCLIC:
        if (!ring_test(analysis, class_index) && analysis_reachable(analysis)) {
            Edge twins = pairing_find_twins(pairing, class_members(analysis, class_index),
                                            pebble_class->size);
            fault_blame_ring(analysis, class_index, twins.from != NONE);
        }
        break;
    case GROUP_PGL25:
        if (!theta0_test(analysis, class_index) && analysis_reachable(analysis)) {
            fault_blame_misplaced(analysis, FAULT_THETA0, class_index);
        }
        break;
    }
}

static bool is_sorted(const Analysis *analysis, const int *members, int size)
{
    for (int i = 0; i < size; i++) {
        if (analysis->target[members[i]] != members[i]) {
            return false;
        }
    }
    return true;
}

void verdict_decide(Analysis *analysis, int label_limit)
{
    const Forest *forest = &analysis->forest;
    Pairing pairing = pairing_start(analysis, label_limit);
    bool *complete = NEW_ARRAY(bool, analysis->class_count);
    bool any_stray = false;

    for (int i = 0; i < analysis->class_count; i++) {
        const int *members = class_members(analysis, i);
        int size = analysis->classes[i].size;
        complete[i] =
            is_sorted(analysis, members, size) || pairing_extend(&pairing, members, size) == 0;
        any_stray |= !complete[i];
    }
    for (int i = 0; any_stray && i < forest->component_count; i++) {
        pairing_extend(&pairing, forest_vertices(forest, i), forest_size(forest, i));
    }

    if (analysis->fault.kind == FAULT_COMPONENT) {
        fault_find_class(analysis);
    } else if (any_stray) {
        fault_blame_strays(analysis);
    }
    for (int i = 0; i < analysis->class_count; i++) {
        if (complete[i]) {
            test_group(&pairing, i);
        }
    }

    free(complete);
    pairing_free(&pairing);
}
