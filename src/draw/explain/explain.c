/* Chooses the stages, and writes the first and the last: the two that mind the rules. */
#include "draw/explain/internal.h"
#include "words/reason_turns.h"
#include "words/verdict.h"

static bool has_gates(const Puzzle *puzzle)
{
    return verdict_gates_note(&puzzle->rules) != NULL;
}

static void add_question(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    int vertices = puzzle->graph.vertex_count;
    int pebbles = explanation->findings.analysis->pebble_count;
    ExplainStage *stage = explain_add(explanation, EXPLAIN_QUESTION, "The question", puzzle);
    stage->picture.puzzle.rules = puzzle->rules;
    stage->picture.shows_goal = true;

    text_add(&stage->idea, "Each place is a vertex, and an edge joins two neighbours. An empty "
                           "vertex is a hole. ");
    text_add(&stage->idea,
             puzzle->shape.kind == SHAPE_CHESS
                 ? "Here the edges are a knight's moves, and a pebble jumps along one into a hole."
                 : "A pebble slides along an edge into a hole.");
    if (rules_have_partial_goal(&puzzle->rules)) {
        text_add(&stage->idea,
                 " The goal is partial: each open place, marked ?, may end up holding anything.");
    }
    if (has_gates(puzzle)) {
        text_add(&stage->idea, " Until the verdict, we treat every edge as two-way and lasting.");
    }
    if (rules_have_tools(&puzzle->rules)) {
        text_add(&stage->idea, " The tools are set aside until the verdict.");
    }
    text_format(&stage->working, "%d %s, %d edge%s\n%d pebble%s, %d hole%s", vertices,
                vertices_word(vertices), puzzle->graph.edge_count, plural(puzzle->graph.edge_count),
                pebbles, plural(pebbles), vertices - pebbles, plural(vertices - pebbles));
    text_format(&stage->result, "Can %s lead to the goal?", reason_moving(puzzle));
}

/* The one at fault or, with no fault, the one with most pebbles. */
static int main_component(const Analysis *analysis)
{
    if (!analysis_reachable(analysis)) {
        return analysis->forest.component[analysis->fault.pebbles.items[0]];
    }

    const Component *components = analysis->components;
    int best = 0;
    for (int i = 1; i < analysis->forest.component_count; i++) {
        if (components[i].vertices - components[i].holes >
            components[best].vertices - components[best].holes) {
            best = i;
        }
    }
    return best;
}

/* Settles the part if none was chosen, and returns its component. */
static int choose_part(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    IntList parts = parts_in_order(analysis);
    if (explanation->part == NONE) {
        explanation->part = list_find(&parts, main_component(analysis));
    }
    int component = parts.items[explanation->part];
    list_free(&parts);
    return component;
}

static int *number_islands(const Analysis *analysis)
{
    int *numbers = alloc_filled(analysis->blocks.island_count, NONE);
    int count = 0;
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int island = analysis->blocks.island_of[vertex];
        if (island != NONE && numbers[island] == NONE) {
            numbers[island] = count++;
        }
    }
    return numbers;
}

/* Any class of the chosen component counts as larger than all the others. */
static long long weight_of_class(const Analysis *analysis, int class_index, int chosen)
{
    bool is_chosen = analysis->forest.component[class_members(analysis, class_index)[0]] == chosen;
    return (long long)is_chosen * analysis->pebble_count + analysis->classes[class_index].size;
}

/* The class with this group whose order is worth testing: the one at fault, or else the largest. */
static int class_to_test(const Analysis *analysis, GroupKind group, int chosen)
{
    if (!analysis_reachable(analysis)) {
        return analysis->classes[analysis->fault.class_index].group == group
                   ? analysis->fault.class_index
                   : NONE;
    }

    int best = NONE;
    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].group == group &&
            (best == NONE ||
             weight_of_class(analysis, i, chosen) > weight_of_class(analysis, best, chosen))) {
            best = i;
        }
    }
    return best;
}

static void add_tests_of_order(Explanation *explanation, int chosen)
{
    static const struct {
        GroupKind group;
        void (*add)(Explanation *explanation, int class_index);
    } tests[] = {{GROUP_CYCLIC, explain_ring},
                 {GROUP_ALTERNATING, explain_parity},
                 {GROUP_PGL25, explain_theta0}};

    for (int i = 0; i < COUNT_OF(tests); i++) {
        int class_index = class_to_test(explanation->findings.analysis, tests[i].group, chosen);
        if (class_index != NONE) {
            tests[i].add(explanation, class_index);
        }
    }
}

static void add_argument(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    FaultKind fault = analysis->fault.kind;
    bool is_partial = explanation->own_analysis != NULL;

    if (analysis->forest.component_count > 1 && !is_partial) {
        explain_parts(explanation);
    }
    if ((fault == FAULT_COMPONENT && explanation->part == NONE) || analysis->pebble_count == 0) {
        return;
    }

    int component = choose_part(explanation);
    explanation->island_numbers = number_islands(analysis);
    explanation->contraction = contraction_new(analysis);
    explain_blocks(explanation);
    if (!is_partial && fault != FAULT_COMPONENT) {
        explain_carry(explanation);
    }
    explain_case(explanation, component);
    const TreeInstance *tree = contraction_tree(&explanation->contraction, component);
    if (tree) {
        explain_tree(explanation, tree);
    }
    if (fault == FAULT_COMPONENT) {
        return;
    }
    explain_classes(explanation);
    if (is_partial) {
        explain_partial_goal(explanation);
    } else if (fault == FAULT_NO_HOLE || fault == FAULT_BLOCK || fault == FAULT_CORRIDOR) {
        explain_stray(explanation);
    } else {
        add_tests_of_order(explanation, component);
    }
}

Explanation *explanation_new(const Puzzle *puzzle, const Analysis *analysis)
{
    return explanation_of_part(puzzle, analysis, NONE);
}

Explanation *explanation_of_part(const Puzzle *puzzle, const Analysis *analysis, int part)
{
    Explanation *explanation = NEW(Explanation);
    explanation->part = part;
    if (rules_have_partial_goal(&puzzle->rules)) {
        explanation->own_analysis =
            analysis_new((Instance){&puzzle->graph, puzzle->start, puzzle->start});
        analysis = explanation->own_analysis;
    }
    explanation->legend = legend_new(puzzle, analysis);
    explanation->findings = (Findings){puzzle, analysis, &explanation->legend};
    if (explanation->legend.census->is_by_engine) {
        add_question(explanation);
        add_argument(explanation);
    } else {
        explain_turns(explanation);
    }

    Illustration *last = &explain_add(explanation, EXPLAIN_VERDICT, "The verdict", puzzle)->picture;
    last->puzzle.rules = puzzle->rules;
    last->shows_goal = true;
    last->shows_symbols = explanation->legend.by_colour.count > 1;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        last->colours[vertex] = explanation->legend.colours[vertex];
    }
    explanation_conclude(explanation, (KnownVerdicts){0});
    return explanation;
}

static void add_tools(Text *text, const Rules *rules, KnownVerdicts known)
{
    if (known.has_with_tools) {
        text_add(text, "\n");
        verdict_add_tools(text, rules, known.sliding.verdict, known.with_tools);
    } else {
        text_add(text, "\nWhether the tools can win is still being worked out.");
    }
}

void explanation_conclude(Explanation *explanation, KnownVerdicts known)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = &explanation->stages[explanation->count - 1];
    text_cut(&stage->idea, 0);
    text_cut(&stage->result, 0);

    if (has_gates(puzzle) && !explanation->own_analysis) {
        text_format(&stage->idea,
                    "If every edge were two-way and lasting, the goal would be %s. Now for the "
                    "edges as they are. ",
                    analysis_reachable(analysis) ? "reachable" : "out of reach");
    }
    if (!known.has_sliding) {
        text_add(&stage->result, "The verdict is still being worked out.");
        return;
    }

    Reason reason = findings_reason(&explanation->findings, known.sliding,
                                    puzzle->shape.points ? REASON_ON_SCREEN : REASON_IN_PRINT);
    text_format(&stage->idea, "%s %s", text_string(&reason.headline), text_string(&reason.detail));
    reason_free(&reason);

    IntList blamed = findings_blamed(&explanation->findings, &known.sliding);
    for (int i = 0; i < blamed.count; i++) {
        illustration_mark(&stage->picture, blamed.items[i], MARK_FAULT);
    }

    static const Role roles[] = {[VERDICT_REACHABLE] = ROLE_GOOD,
                                 [VERDICT_UNREACHABLE] = ROLE_BAD,
                                 [VERDICT_UNDECIDED] = ROLE_WARNING};
    bool tools_differ = known.has_with_tools && known.with_tools != known.sliding.verdict;
    stage->result_role = tools_differ ? ROLE_WARNING : roles[known.sliding.verdict];
    text_format(&stage->result, "%s by %s.", verdict_badge(known.sliding.verdict),
                reason_moving(puzzle));
    if (rules_have_tools(&puzzle->rules)) {
        add_tools(&stage->result, &puzzle->rules, known);
    }
}

void explanation_free(Explanation *explanation)
{
    for (int i = 0; i < explanation->count; i++) {
        ExplainStage *stage = &explanation->stages[i];
        text_free(&stage->idea);
        text_free(&stage->working);
        text_free(&stage->result);
        free(stage->own_title);
        illustration_free(&stage->picture);
        illustration_free(&stage->second);
        illustration_free(&stage->unfolded);
        edges_free(&stage->ways);
    }
    legend_free(&explanation->legend);
    contraction_free(&explanation->contraction);
    free(explanation->island_numbers);
    analysis_free(explanation->own_analysis);
    free(explanation);
}
