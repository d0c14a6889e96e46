#include "teach/element.h"

#include "base/text.h"
#include "group/cayley.h"
#include "group/coset.h"
#include "group/turn_group.h"
#include "solve/optimal/optimal.h"
#include "solve/turns/turns.h"

enum {
    MOST_PROVED = 16, /* vertices: on more, no search for a shortest plan */
    PROOF_WORK = 400000,
    PROOF_MEMORY = 32 << 20
};

int *element_apply(const int *home, const Permutation *element)
{
    int *board = NEW_ARRAY(int, element->size);
    for (int vertex = 0; vertex < element->size; vertex++) {
        board[element->image[vertex]] = home[vertex];
    }
    return board;
}

static void add_turn(Turns *turns, const Permutation *permutation)
{
    char *name = text_new("%d", turns->count);
    Turn *turn = turns_add(turns, name);
    Cycles cycles = permutation_cycles(permutation);
    for (int cycle = 0; cycle < cycles.count; cycle++) {
        for (int i = 0; i < cycle_length(&cycles, cycle); i++) {
            list_add(&turn->points, cycle_points(&cycles, cycle)[i]);
        }
        turn_end_cycle(turn);
    }
    cycles_free(&cycles);
    free(name);
}

/* The generators become the turns of a puzzle with no holes, whose goal is the element. */
static bool solve_as_turns(const Permutation *generators, int count, const Permutation *element,
                           const Effort *effort, IntList *word)
{
    Rules rules = {.has_no_slides = true};
    for (int g = 0; g < count; g++) {
        add_turn(&rules.turns, &generators[g]);
    }
    Graph graph = graph_build(element->size, &(EdgeList){0});
    int *start = NEW_ARRAY(int, element->size);
    for (int vertex = 0; vertex < element->size; vertex++) {
        start[vertex] = vertex + 1;
    }
    int *goal = element_apply(start, element);

    RuledSolution solution = turns_solve((Position){{&graph, start, goal}, &rules}, effort);
    for (int i = 0; i < solution.steps.count; i++) {
        list_add(word, 2 * solution.steps.items[i].from + solution.steps.items[i].to);
    }
    steps_free(&solution.steps);
    free(goal);
    free(start);
    graph_free(&graph);
    rules_free(&rules);
    return solution.has_plan;
}

bool element_find_word(const Permutation *generators, int count, const Permutation *element,
                       const Effort *effort, IntList *word)
{
    Subgroup *group = subgroup_new(generators, count);
    bool is_member = group && subgroup_contains(group, element);
    bool is_small = is_member && subgroup_small_order(group, ELEMENT_MOST_LISTED) != NONE;
    subgroup_free(group);
    if (!is_small) {
        return is_member && solve_as_turns(generators, count, element, effort, word);
    }

    Cayley *cayley = cayley_new(generators, count, element->size, ELEMENT_MOST_LISTED);
    *word = cayley_word(cayley, cayley_find(cayley, element));
    cayley_free(cayley);
    return true;
}

Outcome element_find_steps(Position home, const Permutation *element, const Effort *effort,
                           StepList *steps)
{
    const Graph *graph = home.instance.graph;
    Rules rules = {.turns = home.rules->turns, .has_no_slides = home.rules->has_no_slides};
    int *start = board_told_apart(home.instance.start, graph->vertex_count);
    int *goal = element_apply(start, element);
    Position position = {{graph, start, goal}, &rules};

    RuledSolution solution;
    if (graph->vertex_count <= MOST_PROVED && !turn_group_applies(&rules)) {
        Optimiser *optimiser = optimiser_new(
            (OptimalOptions){.threads = 1, .memory_limit = PROOF_MEMORY, .work_limit = PROOF_WORK});
        solution = solve_ruled_optimal(optimiser, position, effort);
        optimiser_free(optimiser);
    } else {
        solution = solve_ruled_short(position, effort);
    }
    *steps = solution.steps;
    free(start);
    free(goal);
    return solution.has_plan ? SOLVE_DONE : solution.outcome;
}
