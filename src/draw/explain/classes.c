/* The classes, a pebble that is wanted outside its own, and the holes that it lacks. */
#include "draw/explain/internal.h"
#include "words/labels.h"
#include "words/notation.h"
#include "words/reason_internal.h"

static void add_class_row(const Explanation *explanation, Text *text, int colour)
{
    static const char *const meanings[] = {[GROUP_SYMMETRIC] = "any arrangement",
                                           [GROUP_ALTERNATING] = "even numbers of swaps",
                                           [GROUP_CYCLIC] = "turns of a ring",
                                           [GROUP_PGL25] = "120 of the 720 arrangements"};
    const Analysis *analysis = explanation->findings.analysis;
    int class_index = explanation->legend.by_colour.items[colour];
    IntList labels = labels_of_class(analysis, class_index);

    board_add_symbol(text, colour);
    text_add(text, " = {");
    labels_add_runs(text, explanation->findings.puzzle, &labels, EXPLAIN_LIST_COLUMNS);
    text_format(text, "}: %s, ", meanings[analysis->classes[class_index].group]);
    notation_add_class_group(text, &analysis->classes[class_index]);
    list_free(&labels);
}

static void conclude_classes(const Analysis *analysis, Text *result)
{
    FaultKind fault = analysis->fault.kind;
    int restricted = 0;
    for (int i = 0; i < analysis->class_count; i++) {
        restricted += analysis->classes[i].group != GROUP_SYMMETRIC;
    }

    if (fault == FAULT_NO_HOLE || fault == FAULT_BLOCK || fault == FAULT_CORRIDOR) {
        text_add(result, "Does the goal keep each pebble in its class?");
    } else if (restricted == 0) {
        text_add(result, "The goal keeps each pebble in its class, and that is all it takes here.");
    } else {
        text_add(result, "The goal keeps each pebble in its class. That leaves the arrangement "
                         "within each class.");
        if (restricted > 1 && fault == FAULT_NONE) {
            text_format(result, " %d classes need a test, and all pass; one of each kind follows.",
                        restricted);
        }
    }
}

void explain_classes(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_CLASSES, "The classes");
    int colours = explanation->legend.by_colour.count;
    int alone = analysis->class_count - colours;
    explain_colour_classes(explanation, &stage->picture);

    text_add(&stage->idea, "Pebbles that can take one another's places, with every hole back "
                           "where it was, form a class. The rearrangements that moves can make "
                           "in a class are its group, whose name ends each row.");
    if (labels_repeat(explanation->findings.puzzle, analysis, NONE)) {
        text_add(&stage->idea, " Here identical pebbles count as different.");
    }
    for (int row = 0; row < colours && explain_start_row(&stage->working, row, colours); row++) {
        add_class_row(explanation, &stage->working, row);
    }
    if (alone > 0) {
        text_format(&stage->working, "%s%d pebble%s in a class of one", colours > 0 ? "\n" : "",
                    alone, alone == 1 ? "" : "s, each");
    }
    if (explanation->own_analysis) {
        text_add(&stage->result, "No pebble can change its class.");
    } else {
        conclude_classes(analysis, &stage->result);
    }
}

/* The vertex that the pebble at fault was carried to. */
static int find_stray(const Analysis *analysis)
{
    int vertex = 0;
    while (analysis->origin[vertex] != analysis->fault.pebbles.items[0]) {
        vertex++;
    }
    return vertex;
}

static void word_dead_end(const Analysis *analysis, const NamedRegion *dead_end,
                          ExplainStage *stage)
{
    int behind = reason_pebbles_behind(analysis, dead_end);
    int steps = dead_end->vertices.count - 1 - behind;

    text_add(&stage->idea, "The marked corridor is a dead end, and its ");
    if (behind > 0) {
        notation_add_ordinal(&stage->idea, behind + 1);
        text_add(&stage->idea, " ");
    }
    text_format(&stage->idea,
                "deepest pebble would have to be replaced. Pushed in as far as it goes, that "
                "pebble is %d edge%s from the passing place. To get out it needs a hole for each "
                "edge, and one more to step aside.",
                steps, plural(steps));
    text_format(&stage->working, "Holes needed: %d + 1 = %d\n", steps, steps + 1);
}

static void add_holes(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_HOLES, "Count the holes");
    NamedRegion region = region_of_corridor(analysis, analysis->fault.corridor);
    const int *path = region.vertices.items;
    int length = region.vertices.count - 1;
    int tips = corridor_dead_ends(analysis, analysis->fault.corridor);
    EdgeList heavy = {0};

    explain_colour_classes(explanation, &stage->picture);
    for (int step = 0; step <= length; step++) {
        illustration_mark(&stage->picture, path[step], MARK_ZONE);
        edges_add(&heavy, path[step], path[min_int(step + 1, length)]);
    }
    illustration_stress(&stage->picture, &heavy);

    stage->result_role = ROLE_BAD;
    if (tips == 0 && reason_blames_trapped_pebble(analysis)) {
        text_add(&stage->idea,
                 "One of the two marked places belongs to a pebble that is trapped in the marked "
                 "corridor. To pass another, it must get to an end with a hole to spare there. "
                 "Each step uses up a hole on that side, and they run out first.");
    } else if (tips == 0) {
        text_format(&stage->idea,
                    "The marked corridor parts the two classes. It is %d edge%s long. For pebbles "
                    "from its two sides to trade places takes a hole for each edge, and one at "
                    "each end to step aside into.",
                    length, plural(length));
        text_format(&stage->working, "Holes needed: %d + %d = %d\n", length, SPARE_HOLES_TO_CROSS,
                    length + SPARE_HOLES_TO_CROSS);
    } else if (tips == 1) {
        word_dead_end(analysis, &region, stage);
    } else {
        text_add(&stage->idea, "The marked corridor is closed at both ends, with nowhere to pass.");
    }
    text_format(&stage->working, "Holes here: %d",
                analysis->components[analysis->forest.component[path[0]]].holes);
    text_add(&stage->result, tips < 2 ? "There are too few." : "No number of holes would do.");
    named_region_free(&region);
}

void explain_stray(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    const Fault *fault = &analysis->fault;
    ExplainStage *stage = explain_add_carried(explanation, EXPLAIN_STRAY, "In the wrong class");
    int stray = find_stray(analysis);
    int label = carried_label(analysis, stray);
    int held = 0;
    int wanted = 0;

    for (int i = 0; i < analysis->classes[fault->class_index].size; i++) {
        int vertex = class_members(analysis, fault->class_index)[i];
        held += carried_label(analysis, vertex) == label;
        wanted += analysis->frame[vertex] == label;
    }
    explain_colour_classes(explanation, &stage->picture);
    illustration_mark(&stage->picture, stray, MARK_FAULT);
    illustration_mark(&stage->picture, fault->wanted, MARK_PICKED);
    stage->picture.shows_goal = true;

    text_add(&stage->idea, "Whenever the holes are where the goal has them, each class fills the "
                           "same vertices as now.");
    explain_add_label(explanation, &stage->idea, " Look at the marked pebble ", label);
    text_add(&stage->idea, ". The goal wants that label on the other marked vertex, which belongs "
                           "to another class.");
    text_format(&stage->working, "Its class has %d pebble%s", held, plural(held));
    explain_add_label(explanation, &stage->working, " labelled ", label);
    text_format(&stage->working, ".\nThe goal wants %d on those vertices.", wanted);
    stage->result_role = ROLE_BAD;
    text_add(&stage->result, "No pebble can change its class.");

    if (fault->kind == FAULT_CORRIDOR) {
        add_holes(explanation);
    }
}
