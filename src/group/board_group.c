#include "group/board_group.h"

#include "group/census.h"
#include "group/hole_patterns.h"
#include "group/labels.h"
#include "group/loops.h"

static Permutation permutation_of(Position position, const StepList *steps)
{
    int size = position.instance.graph->vertex_count;
    Permutation origins = permutation_identity(size);
    for (int i = 0; i < steps->count; i++) {
        step_permute(&position.rules->turns, steps->items[i], origins.image);
    }
    Permutation permutation = permutation_identity(size);
    for (int vertex = 0; vertex < size; vertex++) {
        if (position.instance.start[vertex] != HOLE) {
            permutation.image[origins.image[vertex]] = vertex;
        }
    }
    permutation_free(&origins);
    return permutation;
}

static bool find_sliding_loops(Position position, BoardGroup *group)
{
    const Graph *graph = position.instance.graph;
    int holes = labels_count_holes(position.instance.start, graph->vertex_count);
    if (graph->vertex_count - holes > SUBGROUP_MOST_POINTS || holes > 4 * SUBGROUP_MOST_POINTS) {
        return false;
    }
    Loops loops = loops_find(graph, position.instance.start);
    bool is_whole = !loops_are_cut_short(&loops);
    group->loops = NEW_ARRAY(StepList, loops.count);
    for (; is_whole && group->count < loops.count; group->count++) {
        const Plan *plan = &loops.items[group->count].plan;
        for (int i = 0; i < plan->count; i++) {
            steps_add(&group->loops[group->count],
                      (Step){STEP_SLIDE, plan->moves[i].from, plan->moves[i].to});
        }
    }
    loops_free(&loops);
    return is_whole;
}

static bool find_turning_loops(Position position, BoardGroup *group)
{
    HolePatterns *patterns = hole_patterns_new(position);
    if (!patterns) {
        return false;
    }
    group->loops = NEW_ARRAY(StepList, patterns->loop_count);
    for (; group->count < patterns->loop_count; group->count++) {
        hole_patterns_add_loop(patterns, group->count, &group->loops[group->count]);
    }
    hole_patterns_free(patterns);
    return true;
}

BoardGroup board_group_new(Position position)
{
    BoardGroup group = {0};
    bool is_found = census_is_by_engine(position.rules) ? find_sliding_loops(position, &group)
                                                        : find_turning_loops(position, &group);
    group.generators = NEW_ARRAY(Permutation, group.count);
    for (int i = 0; i < group.count; i++) {
        group.generators[i] = permutation_of(position, &group.loops[i]);
    }
    group.subgroup = is_found ? subgroup_new(group.generators, group.count) : NULL;
    if (!group.subgroup) {
        board_group_free(&group);
    }
    return group;
}

void board_group_free(BoardGroup *group)
{
    for (int i = 0; i < group->count; i++) {
        permutation_free(&group->generators[i]);
        steps_free(&group->loops[i]);
    }
    free(group->generators);
    free(group->loops);
    subgroup_free(group->subgroup);
    *group = (BoardGroup){0};
}
