#include "graph/turns.h"

#include <string.h>

Turn *turns_add(Turns *turns, const char *name)
{
    RESERVE(turns->items, turns->count, turns->capacity);
    Turn *turn = &turns->items[turns->count++];
    *turn = (Turn){.name = alloc_string(name), .hole = NONE};
    return turn;
}

void turn_end_cycle(Turn *turn)
{
    int start = turn_cycle_start(turn, turn->ends.count);
    if (turn->points.count - start < 2) {
        turn->points.count = start;
    } else {
        list_add(&turn->ends, turn->points.count);
    }
}

int turn_image(const Turn *turn, bool is_back, int vertex)
{
    int at = list_find(&turn->points, vertex);
    if (at == NONE) {
        return vertex;
    }

    int cycle = 0;
    while (turn->ends.items[cycle] <= at) {
        cycle++;
    }
    int start = turn_cycle_start(turn, cycle);
    int length = turn->ends.items[cycle] - start;
    return turn->points.items[start + wrap_int(at - start + (is_back ? -1 : 1), length)];
}

int turn_needed_hole(const Turn *turn, bool is_back)
{
    return is_back && turn->hole != NONE ? turn_image(turn, false, turn->hole) : turn->hole;
}

void turn_apply(const Turn *turn, bool is_back, int *board)
{
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        const int *points = turn->points.items + turn_cycle_start(turn, cycle);
        int last = turn->ends.items[cycle] - turn_cycle_start(turn, cycle) - 1;
        for (int i = 0; i < last; i++) {
            int at = is_back ? i : last - 1 - i;
            swap_ints(&board[points[at]], &board[points[at + 1]]);
        }
    }
}

int turns_find(const Turns *turns, const char *name)
{
    for (int i = 0; i < turns->count; i++) {
        if (strcmp(turns->items[i].name, name) == 0) {
            return i;
        }
    }
    return NONE;
}

Turns turns_copy(const Turns *turns)
{
    Turns copy = {0};
    for (int i = 0; i < turns->count; i++) {
        const Turn *turn = &turns->items[i];
        Turn *added = turns_add(&copy, turn->name);
        *added = (Turn){added->name, list_copy(&turn->points), list_copy(&turn->ends), turn->hole};
    }
    return copy;
}

void turns_free(Turns *turns)
{
    for (int i = 0; i < turns->count; i++) {
        free(turns->items[i].name);
        list_free(&turns->items[i].points);
        list_free(&turns->items[i].ends);
    }
    free(turns->items);
    *turns = (Turns){0};
}

bool turns_equal(const Turns *a, const Turns *b)
{
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++) {
        const Turn *first = &a->items[i];
        const Turn *second = &b->items[i];
        same = first->hole == second->hole && strcmp(first->name, second->name) == 0 &&
               list_equals(&first->points, &second->points) &&
               list_equals(&first->ends, &second->ends);
    }
    return same;
}
