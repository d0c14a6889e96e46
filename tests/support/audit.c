#include "support/audit.h"

#include "engine/zone.h"
#include "group/group.h"

#include <math.h>

enum {
    PGL25_ORDER = 120
};

static long long factorial(int count)
{
    return count <= 1 ? 1 : count * factorial(count - 1);
}

static long long order_of_kind(GroupKind kind, int size)
{
    switch (kind) {
    case GROUP_ALTERNATING:
        return factorial(size) / 2;
    case GROUP_CYCLIC:
        return size;
    case GROUP_PGL25:
        return size == 6 ? PGL25_ORDER : 0;
    default:
        return factorial(size);
    }
}

static bool zone_is(const Analysis *analysis, int class_index, int expected)
{
    IntList zone = zone_of_class(analysis, class_index);
    bool same = zone.count == set_size(expected);
    for (int i = 0; i < zone.count; i++) {
        same &= set_has(expected, zone.items[i]) && (i == 0 || zone.items[i - 1] < zone.items[i]);
    }
    list_free(&zone);
    return same;
}

static bool ring_turns(const Oracle *oracle, const int *members, int size)
{
    int image[ORACLE_MOST_VERTICES];
    for (int vertex = 0; vertex < ORACLE_MOST_VERTICES; vertex++) {
        image[vertex] = vertex;
    }
    for (int i = 0; i < size; i++) {
        image[members[i]] = members[(i + 1) % size];
    }
    return oracle_permits(oracle, image);
}

static const char *audit_class(const Oracle *oracle, const Analysis *analysis, int index)
{
    const PebbleClass *class = &analysis->classes[index];
    const int *members = class_members(analysis, index);
    CLAIM(class->size > 0);

    int set = 0;
    for (int i = 0; i < class->size; i++) {
        set |= 1 << members[i];
        CLAIM(analysis->class_of[members[i]] == index);
        CLAIM(i == 0 || class->group == GROUP_CYCLIC || members[i - 1] < members[i]);
        for (int j = 0; j < i; j++) {
            CLAIM(class_is_swappable(class) == oracle_can_swap(oracle, members[i], members[j]));
        }
    }
    CLAIM(set == oracle->class_of[members[0]] && set_size(set) == class->size);
    CLAIM(order_of_kind(class->group, class->size) == oracle->class_order[members[0]]);
    CLAIM(class->group != GROUP_CYCLIC || ring_turns(oracle, members, class->size));
    CLAIM(zone_is(analysis, index, oracle->zone_of[members[0]]));
    return NULL;
}

/* Frees the digits. */
static bool number_is(char *digits, double logarithm, long long expected)
{
    bool same = digits && strtoll(digits, NULL, 10) == expected;
    free(digits);
    return same && fabs(logarithm - log10((double)expected)) < 1e-6;
}

const char *audit_group(const Oracle *oracle, const Analysis *analysis)
{
    int classed = 0;
    for (int index = 0; index < analysis->class_count; index++) {
        const char *complaint = audit_class(oracle, analysis, index);
        if (complaint) {
            return complaint;
        }
        classed += analysis->classes[index].size;
    }
    CLAIM(classed == set_size(oracle->frame) && classed == analysis->pebble_count);

    long long order = oracle->group.count;
    long long orbits = factorial(classed) / order;
    CLAIM(number_is(group_order(analysis), group_order_log10(analysis), order));
    CLAIM(number_is(group_orbits(analysis), group_orbits_log10(analysis), orbits));
    return NULL;
}

static bool start_classes_follow_origin(const Analysis *analysis)
{
    int *classes = analysis_start_classes(analysis);
    bool same = true;
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        same &= (classes[vertex] == NONE) == (analysis->instance.start[vertex] == HOLE);
        same &= analysis->origin[vertex] == NONE ||
                classes[analysis->origin[vertex]] == analysis->class_of[vertex];
    }
    free(classes);
    return same;
}

static const char *audit_target(const Oracle *oracle, const Analysis *analysis)
{
    bool framed_by_goal = analysis->fault.kind != FAULT_COMPONENT;
    int targets = 0;

    for (int vertex = 0; vertex < oracle->vertex_count; vertex++) {
        CLAIM(!framed_by_goal || analysis->frame[vertex] == analysis->instance.goal[vertex]);
        if (set_has(oracle->frame, vertex)) {
            CLAIM(analysis->target[vertex] >= 0);
            CLAIM(analysis->frame[analysis->target[vertex]] == carried_label(analysis, vertex));
            targets |= 1 << analysis->target[vertex];
        }
    }
    CLAIM(targets == oracle->frame);
    CLAIM(!framed_by_goal ||
          oracle_permits(oracle, analysis->target) == analysis_reachable(analysis));
    return NULL;
}

/* Two ways of carrying the start onto the frame differ by a permutation of the group. */
const char *audit_reduction(const Oracle *oracle, const Analysis *analysis)
{
    int carry[ORACLE_MOST_VERTICES];
    int difference[ORACLE_MOST_VERTICES];
    CLAIM(oracle_carry(oracle, analysis->instance.start, carry));

    for (int vertex = 0; vertex < oracle->vertex_count; vertex++) {
        int origin = analysis->origin[vertex];
        if (set_has(oracle->frame, vertex)) {
            CLAIM(origin != NONE && analysis->instance.start[origin] != HOLE);
            difference[vertex] = carry[origin];
        } else {
            CLAIM(origin == NONE && analysis->target[vertex] == NONE);
            CLAIM(analysis->class_of[vertex] == NONE);
        }
    }
    CLAIM(oracle_permits(oracle, difference));
    CLAIM(start_classes_follow_origin(analysis));
    return audit_target(oracle, analysis);
}
