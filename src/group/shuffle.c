/*
 * The boards that reach the goal match, one to one, the pairs of a group element and a choice of
 * filled vertices. So draw both uniformly: permute the goal, and carry it to those vertices.
 */
#include "group/shuffle.h"

#include "engine/analysis.h"
#include "engine/carry.h"
#include "engine/theta0.h"

/* `labels` holds the class's labels, member by member. */
static void permute_theta0(const Analysis *analysis, int class_index, Random *random, int *labels)
{
    const int *members = class_members(analysis, class_index);
    Theta0Element elements[THETA0_ORDER];
    theta0_elements(analysis, class_index, elements);

    const Theta0Element *chosen = &elements[random_below(random, THETA0_ORDER)];
    for (int i = 0; i < THETA0_PEBBLES; i++) {
        labels[i] = analysis->frame[members[chosen->from[i]]];
    }
}

static void permute_class(const Analysis *analysis, int class_index, Random *random, int *labels)
{
    const PebbleClass *pebble_class = &analysis->classes[class_index];
    const int *members = class_members(analysis, class_index);
    int size = pebble_class->size;
    int turn = pebble_class->group == GROUP_CYCLIC ? random_below(random, size) : 0;

    for (int i = 0; i < size; i++) {
        labels[i] = analysis->frame[members[(i + turn) % size]];
    }
    if (pebble_class->group == GROUP_PGL25) {
        permute_theta0(analysis, class_index, random, labels);
    } else if (pebble_class->group != GROUP_CYCLIC) {
        bool odd = random_shuffle(random, labels, size) % 2 == 1;
        if (odd && pebble_class->group == GROUP_ALTERNATING) {
            swap_ints(&labels[0], &labels[1]);
        }
    }
}

static int *permute_goal(const Analysis *analysis, Random *random)
{
    int *board = NEW_ARRAY(int, analysis->instance.graph->vertex_count);
    int *labels = NEW_ARRAY(int, analysis->pebble_count);

    for (int i = 0; i < analysis->class_count; i++) {
        permute_class(analysis, i, random, labels + analysis->classes[i].first);
    }
    for (int i = 0; i < analysis->pebble_count; i++) {
        board[analysis->members[i]] = labels[i];
    }
    free(labels);
    return board;
}

/* Marks as many vertices of each component as it has pebbles, each set as likely as any other. */
static void choose_filled(const Analysis *analysis, Random *random, int *filled)
{
    for (int i = 0; i < analysis->forest.component_count; i++) {
        const int *vertices = forest_vertices(&analysis->forest, i);
        int holes = analysis->components[i].holes;

        for (int left = analysis->components[i].vertices; left > 0; left--) {
            bool is_hole = holes > 0 && random_below(random, left) < holes;
            filled[vertices[left - 1]] = !is_hole;
            holes -= is_hole;
        }
    }
}

void shuffle_reachable(const Graph *graph, const int *goal, Random *random, int *start)
{
    Analysis *analysis = analysis_new((Instance){graph, goal, goal});
    int *permuted = permute_goal(analysis, random);

    choose_filled(analysis, random, start);
    int *origin = carry_pebbles(&analysis->forest, permuted, start);
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        start[vertex] = origin[vertex] == NONE ? HOLE : permuted[origin[vertex]];
    }

    free(origin);
    free(permuted);
    analysis_free(analysis);
}
