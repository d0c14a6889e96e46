/* Carries the pebbles onto the frame, and looks in each class's group for an order that suits. */
#include "engine/carry.h"
#include "engine/theta0.h"
#include "solve/partial/internal.h"

typedef struct {
    const Analysis *analysis; /* of the carried board */
    const int *wanted;
    RepairBudget *budget;
    int *source;  /* by frame vertex: the one whose pebble goes there */
    int *waiting; /* by label: the top of a stack of members that hold it; NONE between classes */
    int *below;   /* by vertex: the next in its stack */
    bool *is_taken;
} Arrangement;

static bool suits(const Arrangement *arrangement, int place, int source)
{
    int label = arrangement->wanted[place];
    return label == HOLE || label == arrangement->analysis->frame[source];
}

static void take(Arrangement *arrangement, int place, int source)
{
    arrangement->source[place] = source;
    arrangement->is_taken[source] = true;
}

/* Any order will do. A pebble stays where it is if it can. */
static bool deal(Arrangement *arrangement, const int *members, int size)
{
    const int *board = arrangement->analysis->frame;
    const int *wanted = arrangement->wanted;
    bool is_enough = true;

    for (int i = 0; i < size; i++) {
        int vertex = members[i];
        if (wanted[vertex] == board[vertex]) {
            take(arrangement, vertex, vertex);
        } else {
            arrangement->below[vertex] = arrangement->waiting[board[vertex]];
            arrangement->waiting[board[vertex]] = vertex;
        }
    }
    for (int i = 0; is_enough && i < size; i++) {
        int *top = &arrangement->waiting[wanted[members[i]]];
        if (!suits(arrangement, members[i], members[i]) && (is_enough = *top != NONE)) {
            take(arrangement, members[i], *top);
            *top = arrangement->below[*top];
        }
    }
    for (int i = 0, next = 0; i < size; i++) {
        arrangement->waiting[board[members[i]]] = NONE;
        if (wanted[members[i]] == HOLE) {
            while (arrangement->is_taken[members[next]]) {
                next++;
            }
            take(arrangement, members[i], members[next]);
        }
    }
    return is_enough;
}

static bool is_odd(Arrangement *arrangement, const int *members, int size)
{
    bool *is_unseen = arrangement->is_taken; /* all of the class, once it is dealt */
    int cycles = 0;
    for (int i = 0; i < size; i++) {
        cycles += is_unseen[members[i]];
        for (int at = members[i]; is_unseen[at]; at = arrangement->source[at]) {
            is_unseen[at] = false;
        }
    }
    return (size - cycles) % 2 == 1;
}

/* Exchanges two pebbles without harm: identical ones, or two that do not matter. */
static bool change_parity(Arrangement *arrangement, const int *members, int size)
{
    const int *board = arrangement->analysis->frame;
    int *source = arrangement->source;
    Edge pair = {NONE, NONE};
    int open = NONE;

    for (int i = 0; i < size; i++) {
        int place = members[i];
        int *twin = &arrangement->waiting[board[source[place]]];
        bool is_open = arrangement->wanted[place] == HOLE;
        if (*twin != NONE || (is_open && open != NONE)) {
            pair = (Edge){*twin != NONE ? *twin : open, place};
        }
        *twin = place;
        open = is_open ? place : open;
    }
    for (int i = 0; i < size; i++) {
        arrangement->waiting[board[members[i]]] = NONE;
    }
    if (pair.from != NONE) {
        swap_ints(&source[pair.from], &source[pair.to]);
    }
    return pair.from != NONE;
}

static ObstacleKind turn_ring(Arrangement *arrangement, const int *members, int size)
{
    IntList places = {0};
    for (int i = 0; i < size; i++) {
        if (arrangement->wanted[members[i]] != HOLE) {
            list_add(&places, i);
        }
    }

    ObstacleKind obstacle = OBSTACLE_RING;
    for (int turn = 0; turn < size && obstacle == OBSTACLE_RING; turn++) {
        int fit = 0;
        while (fit < places.count && suits(arrangement, members[places.items[fit]],
                                           members[(places.items[fit] + turn) % size])) {
            fit++;
        }
        if (fit == places.count) {
            obstacle = OBSTACLE_NONE;
            for (int i = 0; i < size; i++) {
                take(arrangement, members[i], members[(i + turn) % size]);
            }
        } else if (fit > 0 && !repair_budget_spend(arrangement->budget, fit)) {
            obstacle = OBSTACLE_UNKNOWN;
        }
    }
    list_free(&places);
    return obstacle;
}

static bool order_theta0(Arrangement *arrangement, int class_index)
{
    const int *members = class_members(arrangement->analysis, class_index);
    Theta0Element elements[THETA0_ORDER] = {0};
    theta0_elements(arrangement->analysis, class_index, elements);

    bool fits = false;
    for (int e = 0; !fits && e < THETA0_ORDER; e++) {
        fits = true;
        for (int i = 0; i < THETA0_PEBBLES; i++) {
            take(arrangement, members[i], members[elements[e].from[i]]);
            fits &= suits(arrangement, members[i], members[elements[e].from[i]]);
        }
    }
    return fits;
}

static ObstacleKind arrange_class(Arrangement *arrangement, int class_index)
{
    const int *members = class_members(arrangement->analysis, class_index);
    int size = arrangement->analysis->classes[class_index].size;
    GroupKind group = arrangement->analysis->classes[class_index].group;

    if (group == GROUP_CYCLIC) {
        return turn_ring(arrangement, members, size);
    }
    if (group == GROUP_PGL25) {
        return order_theta0(arrangement, class_index) ? OBSTACLE_NONE : OBSTACLE_THETA0;
    }
    if (!deal(arrangement, members, size)) {
        return OBSTACLE_TOGETHER;
    }
    bool is_in_group = group == GROUP_SYMMETRIC || !is_odd(arrangement, members, size) ||
                       change_parity(arrangement, members, size);
    return is_in_group ? OBSTACLE_NONE : OBSTACLE_PARITY;
}

ObstacleKind partial_arrange(Instance instance, const int *frame, RepairBudget *budget, int *origin)
{
    int count = instance.graph->vertex_count;
    Forest forest = carry_forest(instance.graph, frame);
    int *carried_from = carry_pebbles(&forest, instance.start, frame);
    int *carried = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        carried[vertex] = frame[vertex] == HOLE ? HOLE : instance.start[carried_from[vertex]];
    }

    Analysis *analysis = analysis_new((Instance){instance.graph, carried, carried});
    Arrangement arrangement = {.analysis = analysis,
                               .wanted = instance.goal,
                               .budget = budget,
                               .source = NEW_ARRAY(int, count),
                               .waiting = alloc_filled(count + 1, NONE),
                               .below = NEW_ARRAY(int, count),
                               .is_taken = NEW_ARRAY(bool, count)};
    ObstacleKind obstacle = OBSTACLE_NONE;
    for (int i = 0; i < analysis->class_count && obstacle == OBSTACLE_NONE; i++) {
        obstacle = arrange_class(&arrangement, i);
    }
    for (int vertex = 0; obstacle == OBSTACLE_NONE && vertex < count; vertex++) {
        origin[vertex] = frame[vertex] == HOLE ? NONE : carried_from[arrangement.source[vertex]];
    }

    free(arrangement.source);
    free(arrangement.waiting);
    free(arrangement.below);
    free(arrangement.is_taken);
    analysis_free(analysis);
    free(carried);
    free(carried_from);
    forest_free(&forest);
    return obstacle;
}
