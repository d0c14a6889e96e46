#include "draw/legend.h"

#include "words/reason_turns.h"
#include "words/verdict.h"

#include <limits.h>

typedef struct {
    int rank;
    int class_index;
} Ranked;

static int compare_ranked(const void *first, const void *second)
{
    const Ranked *left = first;
    const Ranked *right = second;
    return left->rank != right->rank ? left->rank - right->rank
                                     : left->class_index - right->class_index;
}

/* Its least place; or its least label, where the frame is not one that the goal asks for. */
static int rank_of(const Census *census, const Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    bool has_places = analysis->fault.kind != FAULT_COMPONENT && !census->has_partial_goal;
    int least = INT_MAX;

    for (int i = 0; i < analysis->classes[class_index].size; i++) {
        least = min_int(least, has_places ? members[i] : carried_label(analysis, members[i]));
    }
    return least;
}

/* A census of turns follows the pebbles, so its own order is steady. */
Legend legend_of_census(const Census *census, const Analysis *analysis)
{
    Legend legend = {.colours = alloc_filled(census->vertex_count, NONE), .census = census};
    Ranked *ranked = NEW_ARRAY(Ranked, census->class_count);
    int count = 0;

    for (int i = 0; i < census->class_count; i++) {
        if (census->classes[i].size > 1) {
            ranked[count++] = (Ranked){census->is_by_engine ? rank_of(census, analysis, i) : 0, i};
        }
    }
    qsort(ranked, (size_t)count, sizeof *ranked, compare_ranked);

    for (int colour = 0; colour < count; colour++) {
        int class_index = ranked[colour].class_index;
        const int *members = census_members(census, class_index);

        list_add(&legend.by_colour, class_index);
        for (int i = 0; i < census->classes[class_index].size; i++) {
            legend.colours[members[i]] = colour;
        }
    }
    free(ranked);
    return legend;
}

Legend legend_new(const Puzzle *puzzle, const Analysis *analysis)
{
    Census *census = census_new(puzzle_position(puzzle), analysis);
    Legend legend = legend_of_census(census, analysis);
    legend.own_census = census;
    return legend;
}

void legend_free(Legend *legend)
{
    free(legend->colours);
    list_free(&legend->by_colour);
    census_free(legend->own_census);
    *legend = (Legend){0};
}

Reason findings_reason(const Findings *findings, GroundedVerdict grounded, ReasonMedium medium)
{
    const Census *census = findings->legend->census;
    return census->is_by_engine
               ? verdict_reason(findings->puzzle, findings->analysis, grounded, medium)
               : reason_for_turns(findings->puzzle, census, grounded.verdict, medium);
}

IntList findings_blamed(const Findings *findings, GroundedVerdict *grounded)
{
    const Census *census = findings->legend->census;
    if (census->is_by_engine) {
        return verdict_blamed(findings->analysis, grounded);
    }
    grounded->pebble = grounded->verdict == VERDICT_UNREACHABLE ? census->verdict.pebble : NONE;
    return (IntList){.items = &grounded->pebble, .count = grounded->pebble != NONE};
}

/* Twins of several colours get none. */
static int *goal_colours_by_label(const Findings *findings)
{
    const int unmet = NONE - 1;
    const Puzzle *puzzle = findings->puzzle;
    int count = puzzle->graph.vertex_count;
    int *by_label = alloc_filled(names_count(&puzzle->labels), unmet);
    int *colours = NEW_ARRAY(int, count);

    for (int vertex = 0; vertex < count; vertex++) {
        int *known = &by_label[puzzle->start[vertex]];
        int colour = findings->legend->colours[vertex];
        *known = *known == unmet || *known == colour ? colour : NONE;
    }
    for (int vertex = 0; vertex < count; vertex++) {
        colours[vertex] = max_int(NONE, by_label[puzzle_wanted(puzzle, vertex)]);
    }
    free(by_label);
    return colours;
}

/* A pebble keeps its colour in the goal. Twins may differ, and then the targets tell them apart. */
int *legend_goal_colours(const Findings *findings)
{
    if (!findings->legend->census->is_by_engine ||
        rules_have_partial_goal(&findings->puzzle->rules)) {
        return goal_colours_by_label(findings);
    }
    const Puzzle *puzzle = findings->puzzle;
    const Analysis *analysis = findings->analysis;
    int count = puzzle->graph.vertex_count;
    int *by_label = alloc_filled(names_count(&puzzle->labels), NONE);
    int *colours = NEW_ARRAY(int, count);

    for (int vertex = 0; vertex < count; vertex++) {
        by_label[puzzle->start[vertex]] = findings->legend->colours[vertex];
    }
    for (int vertex = 0; vertex < count; vertex++) {
        colours[vertex] = by_label[puzzle->goal[vertex]];
    }
    for (int vertex = 0; vertex < count; vertex++) {
        int target = analysis->target[vertex];
        if (target != NONE && puzzle->goal[target] == carried_label(analysis, vertex)) {
            colours[target] = findings->legend->colours[analysis->origin[vertex]];
        }
    }
    free(by_label);
    return colours;
}
