/* The pebbles are carried to the goal's vertices, and the component falls under one case. */
#include "draw/explain/internal.h"
#include "words/labels.h"
#include "words/notation.h"

void explain_carry(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_CARRY, "What is left to do");
    Illustration *picture = &stage->picture;
    bool has_moved = false;
    int misplaced = 0;

    picture->shows_goal = true;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        has_moved |= picture->puzzle.start[vertex] != puzzle->start[vertex];
        if (picture->puzzle.start[vertex] != puzzle->goal[vertex]) {
            illustration_mark(picture, vertex, MARK_PICKED);
            picture->colours[vertex] = 0;
            misplaced++;
        }
    }

    text_add(&stage->idea,
             has_moved ? "Move the pebbles until they fill the goal's vertices, in any "
                         "arrangement, as drawn. Moves can be undone, so the answer is unchanged."
                       : "The pebbles already fill the goal's vertices.");
    if (misplaced == 0) {
        text_add(&stage->result, "Every pebble is then in place, so nothing is left to do.");
        return;
    }
    text_add(
        &stage->idea,
        " The permutation of this board turns the goal into it: in a bracket, each pebble goes "
        "where the next stands, and the last to the first. Its inverse, Π, is left to do.");
    if (labels_repeat(puzzle, analysis, NONE)) {
        text_add(&stage->idea, " Identical pebbles leave a choice of Π.");
    }
    text_add(&stage->working, "This board: ");
    notation_add_board_cycles(&stage->working, puzzle, analysis, EXPLAIN_MOST_LABELS / 2);
    text_add(&stage->working, "\nLeft to do: Π = ");
    notation_add_cycles(&stage->working, puzzle, analysis, EXPLAIN_MOST_LABELS / 2);
    text_format(&stage->result, "%d pebbles are out of place.", misplaced);
}

/* What a case is, and what follows from it. */
static const struct {
    const char *name;
    const char *idea;
    const char *result;
} CASES[] = {
    [CASE_NO_PEBBLE] = {"no pebble", "There is no pebble here.", "Nothing needs to move."},
    [CASE_NO_HOLE] = {"no hole", "Every vertex here is full, and a move needs a hole.",
                      "Nothing can move."},
    [CASE_CYCLE] = {"a ring", "This is one ring and nothing else.",
                    "The pebbles can go round, but never overtake."},
    [CASE_THETA0] =
        {"θ₀ with one hole",
         "This is θ₀ (theta nought): a hexagon with a centre joined to two opposite "
         "corners. Wilson proved in 1974 that one hole can make every arrangement in a block that "
         "holds a ring of odd length and is more than that ring, with just one exception.",
         "θ₀ has rings of length 5, and it is the exception."},
    [CASE_WILSON] = {"one block with one hole",
                     "This is a single block with one hole, and it is neither a plain ring nor θ₀, "
                     "the one exception, of 7 vertices. Wilson proved in 1974 that on any such "
                     "board all depends on whether some ring in it has an odd number of edges.",
                     "Here one has, so every arrangement can be reached."},
    [CASE_ONE_HOLE_BLOCKS] = {"several blocks with one hole",
                              "There is one hole, and each bridge counts as a block too. The hole "
                              "enters a block at the vertex nearest its own place, and must go "
                              "back by the same vertex. That returns the one pebble that had "
                              "stepped aside.",
                              "So each block shuffles its own pebbles, and no others."},
    [CASE_TWO_EDGE_CONNECTED] =
        {"no bridge, two holes or more",
         "Every edge here is on a ring, and this is more than a single ring. Two "
         "holes give room for a pebble to wait at a fork while another "
         "goes by.",
         "Any two pebbles can swap, so every arrangement can be reached."},
    [CASE_FEW_PEBBLES] = {"room to spare on the islands",
                          "The islands here could hold all the pebbles with three vertices to "
                          "spare. So the holes outnumber the edges of any corridor by two or more, "
                          "which is enough to mix its two sides.",
                          "Any two pebbles can swap, so every arrangement can be reached."},
    [CASE_TREE] = {"a tree, two holes or more",
                   "This is a tree: it has no ring. Pebbles can pass only at a junction, where "
                   "three edges or more meet, and getting there takes holes.",
                   "So we count holes along the tree."},
    [CASE_CONTRACTED_TREE] = {"islands and bridges, two holes or more",
                              "There are bridges, and too many pebbles to leave three vertices "
                              "free on the islands. Pebbles can pass on an island, but mixing the "
                              "two sides of a bridge takes holes.",
                              "So we fold the board into Yu's tree, and count holes along it."},
};

static void single_out_component(const Analysis *analysis, Illustration *picture, int component)
{
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (analysis->forest.component[vertex] != component) {
            picture->marks[vertex] = MARK_FADED;
        } else if (analysis->frame[vertex] == HOLE) {
            illustration_mark(picture, vertex, MARK_PICKED);
        }
    }
}

static void list_other_parts(const Analysis *analysis, Text *text, int component)
{
    int counts[COUNT_OF(CASES)] = {0};
    for (int i = 0; i < analysis->forest.component_count; i++) {
        counts[analysis->components[i].decided_by] += i != component;
    }
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        if (counts[i] > 0) {
            text_format(text, "\n%d other part%s: %s", counts[i], plural(counts[i]), CASES[i].name);
        }
    }
}

/* The case of the paper that settles a component without a contraction, or NULL. */
static const char *case_without_contraction(const Explanation *explanation, int component)
{
    static const char *const cases[] = {[CASE_NO_PEBBLE] = NULL,
                                        [CASE_NO_HOLE] = "when there is no hole",
                                        [CASE_CYCLE] = "for a ring",
                                        [CASE_THETA0] = "for θ₀",
                                        [CASE_WILSON] = "for a single block",
                                        [CASE_ONE_HOLE_BLOCKS] = "when there is one hole",
                                        [CASE_TWO_EDGE_CONNECTED] = "when there is no bridge",
                                        [CASE_FEW_PEBBLES] = "for so few pebbles",
                                        [CASE_TREE] = NULL,
                                        [CASE_CONTRACTED_TREE] =
                                            "for a lone island with two vertices to spare"};
    return contraction_tree(&explanation->contraction, component)
               ? NULL
               : cases[explanation->findings.analysis->components[component].decided_by];
}

void explain_case(Explanation *explanation, int component)
{
    const Analysis *analysis = explanation->findings.analysis;
    const Component *own = &analysis->components[component];
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_CASE, "The case that applies");
    int pebbles = own->vertices - own->holes;
    single_out_component(analysis, &stage->picture, component);

    if (analysis->forest.component_count > 1) {
        text_format(&stage->idea, "Take part %d of %d, which is not faded. ", explanation->part + 1,
                    analysis->forest.component_count);
    }
    text_add(&stage->idea, CASES[own->decided_by].idea);
    text_format(&stage->working, "Case: %s\n%d pebble%s, %d hole%s", CASES[own->decided_by].name,
                pebbles, plural(pebbles), own->holes, plural(own->holes));
    list_other_parts(analysis, &stage->working, component);

    const char *yus_case = case_without_contraction(explanation, component);
    if (yus_case) {
        text_format(&stage->working, "\nYu builds no tree %s.", yus_case);
    }
    if (yus_case && own->decided_by == CASE_CONTRACTED_TREE) {
        text_add(&stage->result, "But all the pebbles fit on the one island with two holes, and "
                                 "there any two can swap. So every arrangement can be reached.");
        return;
    }

    /* The root is the hole, so the next vertex has a pebble. */
    bool is_two_coloured =
        own->decided_by == CASE_WILSON &&
        analysis->classes[analysis->class_of[forest_vertices(&analysis->forest, component)[1]]]
                .group == GROUP_ALTERNATING;
    text_add(&stage->result,
             is_two_coloured ? "Here none has, so with the hole home, moves can do just what an "
                               "even number of swaps can. A swap makes two pebbles trade places."
                             : CASES[own->decided_by].result);
}
