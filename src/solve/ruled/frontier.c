#include "solve/ruled/frontier.h"

enum {
    HIGHEST_RANK = 1 << 20
};

int frontier_add(Frontier *frontier, const StateWord *state)
{
    if (frontier->states.count == frontier->capacity) {
        RESERVE(frontier->visits, frontier->states.count, frontier->capacity);
    }
    return key_set_add(&frontier->states, state);
}

void frontier_push(Frontier *frontier, int index, int rank)
{
    rank = min_int(rank, HIGHEST_RANK);
    if (rank >= frontier->rank_count) {
        frontier->ranks = RESIZE_ARRAY(IntList, frontier->ranks, 2 * rank + 1);
        while (frontier->rank_count <= 2 * rank) {
            frontier->ranks[frontier->rank_count++] = (IntList){0};
        }
    }
    list_add(&frontier->ranks[rank], index);
    frontier->lowest = min_int(frontier->lowest, rank);
    frontier->visits[index].is_open = true;
}

int frontier_pop(Frontier *frontier)
{
    for (; frontier->lowest < frontier->rank_count; frontier->lowest++) {
        IntList *rank = &frontier->ranks[frontier->lowest];
        while (rank->count > 0) {
            int index = rank->items[--rank->count];
            if (frontier->visits[index].is_open) {
                frontier->visits[index].is_open = false;
                return index;
            }
        }
    }
    return NONE;
}

void frontier_free(Frontier *frontier)
{
    for (int i = 0; i < frontier->rank_count; i++) {
        list_free(&frontier->ranks[i]);
    }
    free(frontier->ranks);
    key_set_free(&frontier->states);
    free(frontier->visits);
}
