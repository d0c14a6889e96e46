#include "group/census.h"

#include "group/big_number.h"
#include "group/group.h"
#include "group/labels.h"
#include "rules/step.h"

#include <math.h>

static void fill_from_engine(Census *census, const Analysis *analysis)
{
    Text name = {0};
    census->class_count = analysis->class_count;
    census->classes = NEW_ARRAY(CensusClass, analysis->class_count);
    for (int i = 0; i < analysis->class_count; i++) {
        const PebbleClass *from = &analysis->classes[i];
        census->classes[i] = (CensusClass){from->first, from->size,
                                           class_is_swappable(from) ? SWAPS_ANY : SWAPS_NONE, 0};
        text_cut(&name, 0);
        class_group_name(from, &name);
        census->classes[i].name = (unsigned)names_add(&census->class_names, name.chars);
    }
    for (int i = 0; i < analysis->pebble_count; i++) {
        census->members[i] = analysis->origin[analysis->members[i]];
    }

    text_cut(&name, 0);
    group_name(analysis, &name);
    census->name = text_take(&name);
    census->is_known = true;
    census->is_product = true;
    census->order = (Count){group_order(analysis), group_order_log10(analysis)};
    census->orbits = (Count){group_orbits(analysis), group_orbits_log10(analysis)};
}

static Count count_of(const mpz_t number)
{
    return (Count){big_number_spell(number), big_number_log10(number, 1)};
}

/* Any swap within an orbit has a conjugate that moves its first vertex. */
static Swaps swaps_of(const TurnGroup *group, const TurnClass *orbit)
{
    const int *vertices = orbit->vertices.items;
    Swaps swaps = orbit->is_swappable ? SWAPS_ANY : SWAPS_NONE;
    for (int i = 1; swaps == SWAPS_NONE && i < orbit->vertices.count; i++) {
        Permutation swap = permutation_identity(group->vertex_count);
        swap_ints(&swap.image[vertices[0]], &swap.image[vertices[i]]);
        swaps = subgroup_contains(group->subgroup, &swap) ? SWAPS_SOME : SWAPS_NONE;
        permutation_free(&swap);
    }
    return swaps;
}

static void fill_from_turns(Census *census, const TurnGroup *group)
{
    census->class_count = group->class_count;
    census->classes = NEW_ARRAY(CensusClass, group->class_count);
    for (int i = 0, first = 0; i < group->class_count; i++) {
        const TurnClass *from = &group->classes[i];
        census->classes[i] = (CensusClass){first, from->vertices.count, swaps_of(group, from), 0};
        census->classes[i].name =
            (unsigned)names_add(&census->class_names, from->name ? from->name : "");
        for (int k = 0; k < from->vertices.count; k++) {
            census->members[first++] = from->vertices.items[k];
        }
    }
    for (int i = 0; i < census->verdict.odd_class_count; i++) {
        census->verdict.odd_classes[i] = group->class_of[census->verdict.odd_classes[i]];
    }

    census->name = alloc_string(group->name);
    census->is_known = true;
    census->is_product = group->is_product;
    census->order = count_of(group->order);
    census->orbits = count_of(group->index);
}

Census *census_new(Position position, const Analysis *analysis)
{
    int size = position.instance.graph->vertex_count;
    Census *census = NEW(Census);
    census->is_by_engine = census_is_by_engine(position.rules);
    census->has_partial_goal = rules_have_partial_goal(position.rules);
    census->vertex_count = size;
    census->pebble_count = size - labels_count_holes(position.instance.start, size);
    census->members = NEW_ARRAY(int, census->pebble_count);
    if (census->is_by_engine) {
        fill_from_engine(census, analysis);
        return census;
    }

    TurnGroup *group = turn_group_new(position);
    census->verdict = turn_group_verdict(group, position);
    if (group) {
        fill_from_turns(census, group);
    }
    turn_group_free(group);
    return census;
}

void census_free(Census *census)
{
    if (census) {
        free(census->classes);
        names_free(&census->class_names);
        free(census->members);
        free(census->name);
        free(census->order.digits);
        free(census->orbits.digits);
        free(census);
    }
}

/* Undoing the step on the list of all vertices leaves each one's image in its place. */
void census_follow(Census *census, const Turns *turns, Step step)
{
    Permutation moved = permutation_identity(census->vertex_count);
    step_permute(turns, step_inverse(step), moved.image);
    for (int i = 0; census->is_known && i < census->pebble_count; i++) {
        census->members[i] = moved.image[census->members[i]];
    }
    if (census->verdict.pebble != NONE) {
        census->verdict.pebble = moved.image[census->verdict.pebble];
    }
    permutation_free(&moved);
}

int *census_classes_by_vertex(const Census *census)
{
    int *class_of = alloc_filled(census->vertex_count, NONE);
    for (int i = 0; i < census->class_count; i++) {
        for (int member = 0; member < census->classes[i].size; member++) {
            class_of[census_members(census, i)[member]] = i;
        }
    }
    return class_of;
}

IntList census_labels(const Census *census, int class_index, const int *board)
{
    IntList labels = {0};
    for (int i = 0; i < census->classes[class_index].size; i++) {
        list_add(&labels, board[census_members(census, class_index)[i]]);
    }
    return labels;
}

bool census_has_twins(const Census *census, int class_index, const int *board)
{
    if (class_index == NONE) {
        return labels_most_alike(board, census->vertex_count) > 1;
    }
    IntList labels = census_labels(census, class_index, board);
    bool has_twins = labels_most_alike(labels.items, labels.count) > 1;
    list_free(&labels);
    return has_twins;
}

bool count_is_one(Count count)
{
    return count.digits && strcmp(count.digits, "1") == 0;
}
