/* The tests of a class's sequence round a ring, and of its parity. */
#include "draw/explain/internal.h"
#include "words/labels.h"

enum {
    MOST_SWAPS = 16
};

static bool is_at_fault(const Analysis *analysis, int class_index)
{
    return !analysis_reachable(analysis) && analysis->fault.class_index == class_index;
}

/* Reads the board once round the ring, from the member that has this index. */
static void add_round(const Explanation *explanation, Text *text, const int *board, int class_index,
                      int first)
{
    const Analysis *analysis = explanation->findings.analysis;
    int size = analysis->classes[class_index].size;
    for (int i = 0; i < min_int(size, EXPLAIN_MOST_LABELS); i++) {
        int vertex = class_members(analysis, class_index)[(first + i) % size];
        explain_add_label(explanation, text, " ", board[vertex]);
    }
    text_add(text, size > EXPLAIN_MOST_LABELS ? " …" : "");
}

static void blame_three(const Explanation *explanation, ExplainStage *stage)
{
    const Analysis *analysis = explanation->findings.analysis;
    const IntList *three = &analysis->fault.pebbles;
    static const int orders[2][3] = {{0, 1, 2}, {0, 2, 1}};
    static const char *const openings[] = {"Here they go ", ", but the goal has "};

    for (int order = 0; order < COUNT_OF(orders); order++) {
        for (int i = 0; i < three->count; i++) {
            explain_add_label(explanation, &stage->result, i == 0 ? openings[order] : ", ",
                              analysis->instance.start[three->items[orders[order][i]]]);
        }
    }
    text_add(&stage->result, ". One would have to overtake.");
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (list_find(three, analysis->origin[vertex]) != NONE) {
            illustration_mark(&stage->picture, vertex, MARK_FAULT);
        }
    }
}

void explain_ring(Explanation *explanation, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    const int *members = class_members(analysis, class_index);
    bool fails = is_at_fault(analysis, class_index);
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_RING, "Read round the ring");
    explain_single_out(explanation, &stage->picture, class_index);
    stage->picture.shows_goal = true;

    /* From the first pebble at fault, the two sequences differ at once. */
    int first = 0;
    while (fails && analysis->origin[members[first]] != analysis->fault.pebbles.items[0]) {
        first++;
    }
    int first_in_goal = 0;
    while (members[first_in_goal] != analysis->target[members[first]]) {
        first_in_goal++;
    }

    text_add(&stage->idea,
             "On a ring no pebble can overtake, so the sequence round it never changes. "
             "Read the board and the goal the same way round, from the same label.");
    text_add(&stage->working, "Here:");
    add_round(explanation, &stage->working, stage->picture.puzzle.start, class_index, first);
    text_add(&stage->working, "\nGoal:");
    add_round(explanation, &stage->working, analysis->frame, class_index, first_in_goal);

    stage->result_role = fails ? ROLE_BAD : ROLE_GOOD;
    if (!fails) {
        text_add(&stage->result, "The sequences agree, so turning the ring is enough.");
    } else if (analysis->fault.has_twins) {
        text_add(&stage->result, "The sequences differ, whichever pebble the reading starts from.");
    } else {
        blame_three(explanation, stage);
    }
    if (stage->picture.focus == NONE) {
        stage->picture.focus = members[first];
    }
}

/* The depth-first tree stays inside a block, so its levels two-colour one with no odd ring. */
static void add_colouring(Explanation *explanation, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    const Blocks *blocks = &analysis->blocks;
    int head = blocks->items[analysis->classes[class_index].home].head;
    ExplainStage *stage =
        explain_add(explanation, EXPLAIN_COLOURING, "Two colours", explanation->findings.puzzle);
    Illustration *picture = &stage->picture;

    illustration_clear(picture);
    for (int i = 0; i < analysis->instance.graph->vertex_count; i++) {
        int vertex = blocks->order[i];
        if (vertex == head || analysis->class_of[vertex] == class_index) {
            int colour = vertex == head ? 0 : 1 - picture->colours[blocks->parent[vertex]];
            illustration_write(picture, vertex, colour == 0 ? "X" : "O", NONE, colour);
        } else {
            illustration_write(picture, vertex, "·", NONE, NONE);
            picture->marks[vertex] = MARK_FADED;
        }
    }
    illustration_mark(picture, head, MARK_PICKED);

    text_add(&stage->idea, "Colour the vertices X and O like a chessboard: every edge joins an X "
                           "to an O. So the hole changes colour at each move, and takes an even "
                           "number of moves to come back to the marked vertex. Each move is a "
                           "swap, of the hole with a pebble.");
    if (blocks->count > 1) {
        text_add(&stage->idea, " A trip outside this block leaves it as it was.");
    }
    text_add(&stage->working, "X → O → X → O → … → X");
    text_add(&stage->result, "Every round trip of the hole makes an even number of swaps.");
}

/* Fills each vertex in turn with the pebble that belongs there, and returns the count. */
static int list_swaps(const Explanation *explanation, ExplainStage *stage, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    const int *members = class_members(analysis, class_index);
    int size = analysis->classes[class_index].size;
    int *target = COPY_ARRAY(int, analysis->target, analysis->instance.graph->vertex_count);
    int *source = NEW_ARRAY(int, analysis->instance.graph->vertex_count);
    int swaps = 0;

    for (int i = 0; i < size; i++) {
        source[target[members[i]]] = members[i];
        if (target[members[i]] != members[i]) {
            illustration_mark(&stage->picture, members[i], MARK_PICKED);
        }
    }
    for (int i = 0; i < size; i++) {
        int vertex = members[i];
        if (target[vertex] == vertex) {
            continue;
        }
        if (++swaps <= MOST_SWAPS) {
            explain_add_label(explanation, &stage->working, swaps > 1 ? ", " : "",
                              analysis->frame[vertex]);
            explain_add_label(explanation, &stage->working, "↔", analysis->frame[target[vertex]]);
        }
        target[source[vertex]] = target[vertex];
        source[target[vertex]] = source[vertex];
    }
    if (swaps > MOST_SWAPS) {
        text_format(&stage->working, " … and %d more", swaps - MOST_SWAPS);
    }
    free(target);
    free(source);
    return swaps;
}

void explain_parity(Explanation *explanation, int class_index)
{
    add_colouring(explanation, class_index);

    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_SWAPS, "Count the swaps");
    explain_single_out(explanation, &stage->picture, class_index);
    stage->picture.shows_goal = true;
    stage->result_role = is_at_fault(analysis, class_index) ? ROLE_BAD : ROLE_GOOD;

    if (labels_repeat(explanation->findings.puzzle, analysis, class_index)) {
        text_add(&stage->idea, "Two pebbles of this class are identical. Swapping them changes "
                               "nothing that shows, but turns an odd count of swaps into an even "
                               "one.");
        text_add(&stage->result, "So the count can be made even. This block is more than a ring, "
                                 "so by Wilson's theorem that is enough.");
        return;
    }

    text_add(&stage->idea,
             "Now sort the pebbles by hand, two at a time. Another way may take more swaps, but "
             "odd stays odd and even stays even: each swap changes the number of pairs that are "
             "the wrong way round by an odd amount.");
    int swaps = list_swaps(explanation, stage, class_index);
    text_format(&stage->result, "%d swap%s: %s", swaps, plural(swaps),
                swaps % 2 ? "an odd number. Round trips of the hole make only even numbers."
                          : "an even number. This block is more than a ring, so by Wilson's "
                            "theorem that is enough.");
}
