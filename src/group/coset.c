/*
 * Number the frame's vertices as the analysis lists them, class by class, and each pebble by its
 * vertex in the goal. A board is then a row of numbers, and the group shuffles each class's stretch
 * of it. So a coset's number has two digits for each class: which of the pebbles still unplaced
 * the class holds, and which of its own cosets their order lies in. The goal's are all 0.
 */
#include "group/coset.h"

#include "engine/carry.h"
#include "engine/theta0.h"
#include "group/big_number.h"
#include "group/group.h"
#include "group/labels.h"

#include <limits.h>

enum {
    THETA0_FREE_PEBBLES = 3
};

int *board_told_apart(const int *board, int vertex_count)
{
    int *distinct = NEW_ARRAY(int, vertex_count);
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        distinct[vertex] = board[vertex] == HOLE ? HOLE : vertex + 1;
    }
    return distinct;
}

static bool holes_can_get_home(const Forest *forest, const int *home, const int *board)
{
    for (int component = 0; component < forest->component_count; component++) {
        const int *vertices = forest_vertices(forest, component);
        int surplus = 0;
        for (int i = 0; i < forest_size(forest, component); i++) {
            surplus += (board[vertices[i]] == HOLE) - (home[vertices[i]] == HOLE);
        }
        if (surplus != 0) {
            return false;
        }
    }
    return true;
}

/* Each pebble of `home` goes to the vertex that its label is carried to. */
static CosetStatus follow_labels(int count, const int *home, const int *board, const int *origin,
                                 Permutation *so_far)
{
    int *carried_to =
        alloc_filled(max_int(labels_limit(home, count), labels_limit(board, count)), NONE);
    CosetStatus status = COSET_FOUND;
    for (int vertex = 0; vertex < count; vertex++) {
        if (home[vertex] != HOLE) {
            int *place = &carried_to[board[origin[vertex]]];
            status = *place == NONE ? status : COSET_TWINS;
            *place = vertex;
        }
    }
    for (int vertex = 0; vertex < count && status == COSET_FOUND; vertex++) {
        if (home[vertex] != HOLE) {
            so_far->image[vertex] = carried_to[home[vertex]];
            carried_to[home[vertex]] = NONE;
            status = so_far->image[vertex] == NONE ? COSET_NO_WAY : status;
        }
    }
    free(carried_to);
    return status;
}

CosetStatus coset_so_far(const Graph *graph, const int *home, const int *board, Permutation *so_far)
{
    Forest forest = carry_forest(graph, home);
    CosetStatus status = COSET_NO_WAY;

    if (holes_can_get_home(&forest, home, board)) {
        int *origin = carry_pebbles(&forest, board, home);
        Permutation found = permutation_identity(graph->vertex_count);
        status = follow_labels(graph->vertex_count, home, board, origin, &found);
        if (status == COSET_FOUND) {
            *so_far = found;
        } else {
            permutation_free(&found);
        }
        free(origin);
    }
    forest_free(&forest);
    return status;
}

/* Whether the pebble can walk its whole path now, and then be in the way of no other. */
static bool may_walk(const IntList *path, const int *board, const int *crossings)
{
    for (int i = 1; i < path->count; i++) {
        if (board[path->items[i]] != HOLE) {
            return false;
        }
    }
    return path->count > 1 && crossings[path->items[path->count - 1]] == 1;
}

/* The carry says where each pebble ends. They walk there one at a time, each when it may. */
Plan coset_way_home(const Graph *graph, const int *home, const int *board)
{
    int count = graph->vertex_count;
    Forest forest = carry_forest(graph, home);
    int *origin = carry_pebbles(&forest, board, home);
    IntList *paths = NEW_ARRAY(IntList, count);
    int *crossings = NEW_ARRAY(int, count); /* by vertex: the paths on it that are still to walk */

    for (int vertex = 0; vertex < count; vertex++) {
        if (origin[vertex] != NONE && origin[vertex] != vertex) {
            paths[vertex] = forest_path(&forest, origin[vertex], vertex);
            for (int i = 0; i < paths[vertex].count; i++) {
                crossings[paths[vertex].items[i]]++;
            }
        }
    }

    Plan plan = {0};
    int *now = COPY_ARRAY(int, board, count);
    for (bool any_walked = true; any_walked;) {
        any_walked = false;
        for (IntList *path = paths; path < paths + count; path++) {
            if (may_walk(path, now, crossings)) {
                crossings[path->items[0]]--;
                for (int i = 1; i < path->count; i++) {
                    plan_add(&plan, path->items[i - 1], path->items[i]);
                    swap_ints(&now[path->items[i - 1]], &now[path->items[i]]);
                    crossings[path->items[i]]--;
                }
                list_free(path);
                any_walked = true;
            }
        }
    }

    free(now);
    free(crossings);
    free(paths);
    free(origin);
    forest_free(&forest);
    return plan;
}

/* Appends a digit for each item: how many of the later ones are less. Sorted items give 0. */
static void append_order(mpz_t number, const int *items, int count)
{
    for (int i = 0; i < count; i++) {
        unsigned long less = 0;
        for (int j = i + 1; j < count; j++) {
            less += items[j] < items[i];
        }
        mpz_mul_ui(number, number, (unsigned long)(count - i));
        mpz_add_ui(number, number, less);
    }
}

/* One turn of the ring brings its least pebble to the front. */
static void append_ring(mpz_t number, const Permutation *order)
{
    int size = order->size;
    int front = list_find(&(IntList){order->image, size, size}, 0);
    int *turned = NEW_ARRAY(int, size);

    for (int i = 0; i < size; i++) {
        turned[i] = order->image[(front + i) % size];
    }
    append_order(number, turned + 1, size - 1);
    free(turned);
}

/* PGL(2,5) is sharply 3-transitive: just one element brings the three least to the front. */
static void append_theta0(mpz_t number, const Permutation *order, const Analysis *analysis,
                          int class_index)
{
    Theta0Element elements[THETA0_ORDER] = {0};
    theta0_elements(analysis, class_index, elements);

    for (int e = 0; e < THETA0_ORDER; e++) {
        int moved[THETA0_PEBBLES];
        for (int i = 0; i < THETA0_PEBBLES; i++) {
            moved[i] = order->image[elements[e].from[i]];
        }
        if (moved[0] == 0 && moved[1] == 1 && moved[2] == 2) {
            append_order(number, moved + THETA0_FREE_PEBBLES, THETA0_PEBBLES - THETA0_FREE_PEBBLES);
        }
    }
}

/* `order` gives each member of the class the rank, within the class, of the pebble on it. */
static void append_class_coset(mpz_t number, const Permutation *order, const Analysis *analysis,
                               int class_index)
{
    switch (analysis->classes[class_index].group) {
    case GROUP_SYMMETRIC:
        break;
    case GROUP_ALTERNATING:
        mpz_mul_ui(number, number, 2);
        mpz_add_ui(number, number, permutation_sign(order) < 0);
        break;
    case GROUP_CYCLIC:
        append_ring(number, order);
        break;
    case GROUP_PGL25:
        append_theta0(number, order, analysis, class_index);
        break;
    }
}

/*
 * `seats` has the pebbles that no earlier class holds, in order, each as the place where it sits.
 * Appends the class's choice among them, by the combinatorial number system, and takes those out.
 */
static void append_class(mpz_t number, IntList *seats, const Analysis *analysis, int class_index)
{
    const PebbleClass *pebble_class = &analysis->classes[class_index];
    Permutation order = permutation_identity(pebble_class->size);
    int chosen = 0;
    mpz_t term;

    mpz_init(term);
    mpz_bin_uiui(term, (unsigned long)seats->count, (unsigned long)pebble_class->size);
    mpz_mul(number, number, term);
    for (int i = 0; i < seats->count; i++) {
        int member = seats->items[i] - pebble_class->first;
        if (member < pebble_class->size) {
            order.image[member] = chosen++;
            mpz_bin_uiui(term, (unsigned long)i, (unsigned long)chosen);
            mpz_add(number, number, term);
        } else {
            seats->items[i - chosen] = seats->items[i];
        }
    }
    seats->count -= chosen;
    mpz_clear(term);

    append_class_coset(number, &order, analysis, class_index);
    permutation_free(&order);
}

static void find_number(mpz_t number, const Analysis *analysis, const Permutation *so_far)
{
    int *seat_of = NEW_ARRAY(int, so_far->size);
    IntList seats = {0};

    for (int seat = 0; seat < analysis->pebble_count; seat++) {
        seat_of[analysis->members[seat]] = seat;
    }
    for (int pebble = 0; pebble < analysis->pebble_count; pebble++) {
        list_add(&seats, seat_of[so_far->image[analysis->members[pebble]]]);
    }
    for (int i = 0; i < analysis->class_count; i++) {
        append_class(number, &seats, analysis, i);
    }
    list_free(&seats);
    free(seat_of);
}

Coset coset_find(Instance instance)
{
    Coset coset = {.small_number = NONE, .small_count = NONE};
    Permutation so_far = {0};
    coset.status = coset_so_far(instance.graph, instance.goal, instance.start, &so_far);
    if (coset.status != COSET_FOUND) {
        return coset;
    }

    Analysis *analysis = analysis_new((Instance){instance.graph, instance.goal, instance.goal});
    coset.count = group_orbits(analysis);
    if (coset.count) {
        mpz_t number;
        mpz_t count;
        mpz_init(number);
        mpz_init_set_str(count, coset.count, 10);
        find_number(number, analysis, &so_far);
        coset.number = big_number_spell(number);
        if (mpz_cmp_si(count, INT_MAX) <= 0) {
            coset.small_number = (int)mpz_get_si(number);
            coset.small_count = (int)mpz_get_si(count);
        }
        mpz_clear(number);
        mpz_clear(count);
    } else {
        coset.status = COSET_TOO_MANY;
    }
    analysis_free(analysis);
    permutation_free(&so_far);
    return coset;
}

void coset_free(Coset *coset)
{
    free(coset->number);
    free(coset->count);
    coset->number = coset->count = NULL;
}
