/* Dealing that needs only the engine. Each draws uniformly and throws back what it cannot use. */
#include "design/generate/generate.h"

#include "engine/analysis.h"
#include "group/labels.h"
#include "group/shuffle.h"
#include "group/turn_group.h"
#include "rules/position.h"

static bool has_move(const Graph *graph, const int *board)
{
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (board[vertex] == HOLE && board[other] != HOLE) {
                return true;
            }
        }
    }
    return false;
}

void generate_reachable(const Graph *graph, const int *goal, Random *random, int *start)
{
    do {
        shuffle_reachable(graph, goal, random, start);
    } while (instance_is_solved(&(Instance){graph, start, goal}) && has_move(graph, goal));
}

/* A walk from the goal, whose steps can all be taken back. */
static void walk_from_goal(Puzzle *puzzle, Position goal, Random *random)
{
    enum {
        STEPS_FOR_EACH_VERTEX = 200,
        MOST_STEPS = 100000
    };
    OwnedPosition walk = position_copy(goal);
    int count = puzzle->graph.vertex_count;

    for (int left = min_int(count, MOST_STEPS / STEPS_FOR_EACH_VERTEX) * STEPS_FOR_EACH_VERTEX;
         left > 0; left--) {
        StepList steps = position_legal_steps(position_view(&walk),
                                              random_below(random, 2) ? STEP_TURN : STEP_SLIDE);
        if (steps.count > 0) {
            position_apply(&walk, steps.items[random_below(random, steps.count)]);
        }
        steps_free(&steps);
    }
    memcpy(puzzle->start, walk.board, (size_t)count * sizeof *walk.board);
    position_free(&walk);
}

/* Uniform where the group is known. A solved board is drawn again, unless it seems the only one. */
static void shuffle_by_turns(Puzzle *puzzle, Random *random)
{
    enum {
        MOST_DRAWS = 32
    };
    Rules reversible = {.turns = puzzle->rules.turns, .has_no_slides = puzzle->rules.has_no_slides};
    Position goal = {{&puzzle->graph, puzzle->goal, puzzle->goal}, &reversible};

    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        if (!turn_shuffle(goal, random, puzzle->start)) {
            walk_from_goal(puzzle, goal, random);
            return;
        }
        if (!position_is_solved(puzzle_position(puzzle))) {
            return;
        }
    }
}

void generate_start(Puzzle *puzzle, Random *random)
{
    if (puzzle->rules.turns.count > 0 || puzzle->rules.has_no_slides) {
        shuffle_by_turns(puzzle, random);
    } else {
        generate_reachable(&puzzle->graph, puzzle->goal, random, puzzle->start);
    }
}

/* How many pebbles of a class must be identical for its group to give every arrangement. */
static int alike_needed(const PebbleClass *pebble_class)
{
    switch (pebble_class->group) {
    case GROUP_ALTERNATING:
        return 2; /* swapping them mends the parity */
    case GROUP_PGL25:
        return 3; /* it takes the other three anywhere */
    case GROUP_CYCLIC:
        return pebble_class->size - 1;
    default:
        return 1;
    }
}

bool generate_all_are_reachable(const Graph *graph, const int *goal)
{
    Analysis *analysis = analysis_new((Instance){graph, goal, goal});
    int alike = labels_most_alike(goal, graph->vertex_count);
    int needed = analysis->pebble_count;

    if (analysis->pebble_count > 0 && analysis->forest.component_count > 1) {
        needed = graph->vertex_count;
    } else if (analysis->class_count == 1) {
        needed = alike_needed(&analysis->classes[0]);
    }
    analysis_free(analysis);
    return alike >= needed;
}

DealOutcome generate_unreachable(const Graph *graph, const int *goal, Random *random,
                                 const Effort *effort, int *start)
{
    if (generate_all_are_reachable(graph, goal)) {
        return DEAL_IMPOSSIBLE;
    }

    memcpy(start, goal, (size_t)graph->vertex_count * sizeof *start);
    do {
        random_shuffle(random, start, graph->vertex_count);
        if (!engine_reachable((Instance){graph, start, goal})) {
            return DEAL_DONE;
        }
    } while (!effort_is_spent(effort));
    return DEAL_UNSURE;
}

int generate_enough_holes(const Graph *graph)
{
    int count = graph->vertex_count;
    int *board = alloc_filled(count, 1);
    int holes = 0;

    for (bool is_enough = false; !is_enough && holes < count;) {
        board[holes++] = HOLE;
        Analysis *analysis = analysis_new((Instance){graph, board, board});
        is_enough = analysis->class_count <= 1;
        analysis_free(analysis);
    }
    free(board);
    return holes;
}
