#include "graph/gates.h"

#include <string.h>

static Gate closed_gate(int from, int to)
{
    return (Gate){.from = min_int(from, to), .to = max_int(from, to)};
}

static int compare_ends(const void *first, const void *second)
{
    const Gate *a = first;
    const Gate *b = second;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

/* The index of the gate between these ends, or NONE. */
static int find_index(const Gates *gates, int from, int to)
{
    if (gates->count == 0) {
        return NONE;
    }
    Gate key = closed_gate(from, to);
    const Gate *found = bsearch(&key, gates->items, (size_t)gates->count, sizeof key, compare_ends);
    return found ? (int)(found - gates->items) : NONE;
}

const Gate *gates_find(const Gates *gates, int from, int to)
{
    int index = find_index(gates, from, to);
    return index == NONE ? NULL : &gates->items[index];
}

int gate_crossings(const Gate *gate, int from)
{
    int own = from == gate->from ? gate->forth : gate->back;
    return own == UNLIMITED || gate->either == UNLIMITED ? UNLIMITED : own + gate->either;
}

void gate_cross(Gate *gate, int from)
{
    int *own = from == gate->from ? &gate->forth : &gate->back;
    int *spent = *own > 0 ? own : &gate->either;
    *spent -= *spent != UNLIMITED;
}

void gates_add(Gates *gates, Passage passage)
{
    Gate gate = closed_gate(passage.from, passage.to);
    int *own = passage.from < passage.to ? &gate.forth : &gate.back;
    *(passage.is_one_way ? own : &gate.either) = passage.uses;

    RESERVE(gates->items, gates->count, gates->capacity);
    gates->items[gates->count++] = gate;
}

static int add_uses(int a, int b)
{
    return a == UNLIMITED || b == UNLIMITED ? UNLIMITED : min_int(a + b, MAX_USES);
}

static void merge_repeats(Gates *gates)
{
    int kept = 0;
    for (int i = 0; i < gates->count; i++) {
        Gate gate = gates->items[i];
        if (kept > 0 && compare_ends(&gates->items[kept - 1], &gate) == 0) {
            const Gate *earlier = &gates->items[--kept];
            gate.forth = add_uses(gate.forth, earlier->forth);
            gate.back = add_uses(gate.back, earlier->back);
            gate.either = add_uses(gate.either, earlier->either);
        }
        gates->items[kept++] = gate;
    }
    gates->count = kept;
}

/* Where one direction is open for ever, only the other has any need of `either`. */
static Gate simplest_form(Gate gate)
{
    if (gate.forth == UNLIMITED || gate.back == UNLIMITED || gate.either == UNLIMITED) {
        gate.forth = add_uses(gate.forth, gate.either);
        gate.back = add_uses(gate.back, gate.either);
        gate.either = 0;
    }
    return gate;
}

void gates_settle(Gates *gates, const EdgeList *plain)
{
    if (gates->count == 0) {
        return;
    }
    qsort(gates->items, (size_t)gates->count, sizeof(Gate), compare_ends);
    merge_repeats(gates);

    for (int i = 0; plain && i < plain->count; i++) {
        int index = find_index(gates, plain->items[i].from, plain->items[i].to);
        if (index != NONE) {
            gates->items[index].either = UNLIMITED;
        }
    }

    int kept = 0;
    for (int i = 0; i < gates->count; i++) {
        Gate gate = simplest_form(gates->items[i]);
        if (gate.from != gate.to && (gate.forth != UNLIMITED || gate.back != UNLIMITED)) {
            gates->items[kept++] = gate;
        }
    }
    gates->count = kept;
}

int gate_passages(const Gate *gate, Passage passages[GATE_MOST_PASSAGES])
{
    const Passage all[GATE_MOST_PASSAGES] = {{gate->from, gate->to, true, gate->forth},
                                             {gate->to, gate->from, true, gate->back},
                                             {gate->from, gate->to, false, gate->either}};
    int count = 0;
    for (int i = 0; i < GATE_MOST_PASSAGES; i++) {
        if (all[i].uses > 0) {
            passages[count++] = all[i];
        }
    }
    return count;
}

void gates_put(Gates *gates, Gate gate)
{
    int index = find_index(gates, gate.from, gate.to);
    if (index == NONE) {
        RESERVE(gates->items, gates->count, gates->capacity);
        index = gates->count++;
        for (; index > 0 && compare_ends(&gates->items[index - 1], &gate) > 0; index--) {
            gates->items[index] = gates->items[index - 1];
        }
    }
    gates->items[index] = gate;
}

void gates_remove(Gates *gates, int from, int to)
{
    int index = find_index(gates, from, to);
    if (index != NONE) {
        gates->count--;
        memmove(&gates->items[index], &gates->items[index + 1],
                sizeof(Gate) * (size_t)(gates->count - index));
    }
}

Gates gates_copy(const Gates *gates)
{
    int count = gates->count;
    return (Gates){count > 0 ? COPY_ARRAY(Gate, gates->items, count) : NULL, count, count};
}

void gates_free(Gates *gates)
{
    free(gates->items);
    *gates = (Gates){0};
}

bool gates_equal(const Gates *a, const Gates *b)
{
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->items, b->items, sizeof(Gate) * (size_t)a->count) == 0);
}
