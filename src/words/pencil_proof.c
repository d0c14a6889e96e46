#include "words/pencil_proof.h"

#include "solve/ruled/judge.h"
#include "words/labels.h"

enum {
    MOST_SLIDES = 80,
    MOST_SOLVED_VERTICES = 16
};

static int place_of(const int *board, int label)
{
    int vertex = 0;
    while (board[vertex] != label) {
        vertex++;
    }
    return vertex;
}

static const char *name_of(const Puzzle *puzzle, int label)
{
    return label == HOLE ? "hole" : puzzle_label(puzzle, label);
}

/* The permutation that turns the goal into the board. Returns the swaps that it takes. */
static int add_cycles(Text *text, const Puzzle *puzzle, const int *board)
{
    int count = puzzle->graph.vertex_count;
    bool *is_done = NEW_ARRAY(bool, count);
    int swaps = 0;

    for (int first = 0; first < count; first++) {
        if (is_done[first] || board[first] == puzzle->goal[first]) {
            continue;
        }
        for (int at = first; !is_done[at]; at = place_of(board, puzzle->goal[at])) {
            is_done[at] = true;
            text_format(text, "%s%s", at == first ? " (" : " ", name_of(puzzle, puzzle->goal[at]));
            swaps += at != first;
        }
        text_add(text, ")");
    }
    free(is_done);
    return swaps;
}

static int hole_distance(const Puzzle *puzzle)
{
    int home = place_of(puzzle->goal, HOLE);
    Forest forest = forest_grow(&puzzle->graph, &(IntList){.items = &home, .count = 1});
    IntList path = forest_path(&forest, place_of(puzzle->start, HOLE), home);
    int distance = path.count - 1;
    list_free(&path);
    forest_free(&forest);
    return distance;
}

/* On a graph of two colours, each slide is one swap with the hole, and changes the hole's colour.
 */
static void add_parity(Text *text, const Puzzle *puzzle)
{
    int steps = hole_distance(puzzle);
    text_add(text, steps > 0 ? "Count the hole as a pebble. The cycles are" : "The cycles are");
    int swaps = add_cycles(text, puzzle, puzzle->start);
    text_format(text, ": %d swap%s. ", swaps, plural(swaps));
    if (steps == 0) {
        text_format(text, "The hole is home, and %d is %s.", swaps, swaps % 2 ? "odd" : "even");
    } else {
        text_format(text, "The hole is %d step%s from home, and %d + %d is %s.", steps,
                    plural(steps), swaps, steps, (swaps + steps) % 2 ? "odd" : "even");
    }
}

static void add_ring_order(Text *text, const Puzzle *puzzle, const int *board, const IntList *ring)
{
    int first = 0;
    while (puzzle->goal[ring->items[first]] == HOLE) {
        first++;
    }
    int offset = list_find(ring, place_of(board, puzzle->goal[ring->items[first]]));
    for (int i = 0; i < ring->count; i++) {
        int label = board[ring->items[(offset + i) % ring->count]];
        if (label != HOLE) {
            text_format(text, " %s", name_of(puzzle, label));
        }
    }
}

static void add_ring(Text *text, const Puzzle *puzzle)
{
    IntList ring = {0};
    for (int at = 0, last = NONE; ring.count < puzzle->graph.vertex_count;) {
        int next = NONE;
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, at) {
            next = next == NONE && other != last ? other : next;
        }
        list_add(&ring, at);
        last = at;
        at = next;
    }

    text_add(text, "Going the same way round, the start reads");
    add_ring_order(text, puzzle, puzzle->start, &ring);
    text_add(text, " and the goal reads");
    add_ring_order(text, puzzle, puzzle->goal, &ring);
    text_add(text, ".");
    list_free(&ring);
}

/* Appends "Slide 3 1 2", for a way to `end`. False, with nothing added, if it is too long. */
static bool add_slides(Text *text, const Puzzle *puzzle, const int *end)
{
    Position position = {{&puzzle->graph, puzzle->start, end}, &puzzle->rules};
    RuledSolution ruled = solve_ruled_short(position, &(Effort){0});
    bool is_short = ruled.has_plan && ruled.steps.count <= MOST_SLIDES;
    int *board = COPY_ARRAY(int, puzzle->start, puzzle->graph.vertex_count);
    const char *verb = puzzle->shape.kind == SHAPE_CHESS ? "Jump" : "Slide";

    for (int i = 0; is_short && i < ruled.steps.count; i++) {
        Step step = ruled.steps.items[i];
        text_format(text, "%s %s", i == 0 ? verb : "", name_of(puzzle, board[step.from]));
        swap_ints(&board[step.from], &board[step.to]);
    }
    steps_free(&ruled.steps);
    free(board);
    return is_short;
}

/* The group of θ₀ is sharply 3-transitive. So one reachable board has the hole and any three
 * pebbles home, and if that is not the goal then none is. */
static void add_theta0(Text *text, const Puzzle *puzzle, const Analysis *analysis)
{
    const int *places = class_members(analysis, 0) + 3;
    int *end = COPY_ARRAY(int, puzzle->goal, puzzle->graph.vertex_count);
    Instance instance = {&puzzle->graph, puzzle->start, end};

    /* These two swaps, in turn, go through all six orders of the other three. */
    for (int turn = 0; !engine_reachable(instance); turn++) {
        swap_ints(&end[places[turn % 2]], &end[places[turn % 2 + 1]]);
    }
    bool is_there = instance_is_solved(&instance);
    if (is_there || add_slides(text, puzzle, end)) {
        text_add(text, is_there ? "All is home but for" : ". Then all is home but for");
        add_cycles(text, puzzle, end);
        text_add(text, ". On θ₀, a round trip of the hole that leaves three pebbles in place "
                       "leaves all six in place.");
    }
    free(end);
}

void pencil_proof_add(Text *text, const Puzzle *puzzle, const Analysis *analysis)
{
    Instance instance = puzzle_instance(puzzle);
    if (analysis->forest.component_count != 1 || labels_repeat(puzzle, analysis, NONE) ||
        instance_is_solved(&instance)) {
        return;
    }

    const Component *whole = &analysis->components[0];
    bool is_reachable = analysis_reachable(analysis);
    if (whole->decided_by == CASE_CYCLE) {
        add_ring(text, puzzle);
    } else if (whole->decided_by == CASE_WILSON &&
               analysis->classes[0].group == GROUP_ALTERNATING) {
        add_parity(text, puzzle);
    } else if (whole->decided_by == CASE_THETA0 && !is_reachable) {
        add_theta0(text, puzzle, analysis);
    } else if (is_reachable && whole->holes == 1 && whole->vertices <= MOST_SOLVED_VERTICES &&
               add_slides(text, puzzle, puzzle->goal)) {
        text_add(text, " to reach the goal.");
    }
}
