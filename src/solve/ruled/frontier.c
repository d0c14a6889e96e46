#include "solve/ruled/frontier.h"

enum {
    FIRST_CAPACITY = 16,
    HIGHEST_RANK = 1 << 20
};

static int *place_for(const Frontier *frontier, const StateWord *state)
{
    StateWord hash = 0;
    for (int i = 0; i < frontier->words; i++) {
        hash ^= state[i];
        hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }

    size_t size = (size_t)frontier->words * sizeof *state;
    size_t mask = 2 * (size_t)frontier->capacity - 1;
    size_t at = hash & mask;
    while (frontier->table[at] != NONE &&
           memcmp(frontier_state(frontier, frontier->table[at]), state, size) != 0) {
        at = (at + 1) & mask;
    }
    return &frontier->table[at];
}

static void grow(Frontier *frontier)
{
    frontier->capacity = max_int(FIRST_CAPACITY, 2 * frontier->capacity);
    frontier->states = RESIZE_ARRAY(StateWord, frontier->states,
                                    (size_t)frontier->capacity * (size_t)frontier->words);
    frontier->visits = RESIZE_ARRAY(Visit, frontier->visits, frontier->capacity);

    free(frontier->table);
    frontier->table = alloc_filled(2 * frontier->capacity, NONE);
    for (int i = 0; i < frontier->count; i++) {
        *place_for(frontier, frontier_state(frontier, i)) = i;
    }
}

int frontier_add(Frontier *frontier, const StateWord *state)
{
    if (frontier->count == frontier->capacity) {
        grow(frontier);
    }
    int *place = place_for(frontier, state);
    if (*place == NONE) {
        size_t words = (size_t)frontier->words;
        *place = frontier->count++;
        memcpy(frontier->states + (size_t)*place * words, state, words * sizeof *state);
    }
    return *place;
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
    free(frontier->states);
    free(frontier->visits);
    free(frontier->table);
}
