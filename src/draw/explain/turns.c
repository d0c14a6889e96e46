/* The argument about a board with turns: the moves, the classes, the group, and the test. */
#include "draw/explain/internal.h"
#include "words/labels.h"
#include "words/notation.h"
#include "words/reason_turns.h"

static int hole_count(const Explanation *explanation)
{
    const Census *census = explanation->legend.census;
    return census->vertex_count - census->pebble_count;
}

/* Its picture keeps the rules, so that the turns are drawn. */
static ExplainStage *add_stage(Explanation *explanation, ExplainKind kind, const char *title)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    ExplainStage *stage = explain_add(explanation, kind, title, puzzle);
    stage->picture.puzzle.rules = puzzle->rules;
    if (kind >= EXPLAIN_CLASSES) {
        memcpy(stage->picture.colours, explanation->legend.colours,
               (size_t)puzzle->graph.vertex_count * sizeof(int));
        stage->picture.shows_symbols = explanation->legend.by_colour.count > 1;
    }
    return stage;
}

static void add_question(Explanation *explanation)
{
    const Rules *rules = &explanation->findings.puzzle->rules;
    const Census *census = explanation->legend.census;
    int holes = hole_count(explanation);
    ExplainStage *stage = add_stage(explanation, EXPLAIN_QUESTION, "The question");
    stage->picture.shows_goal = true;

    text_add(&stage->idea,
             rules->turns.count == 0
                 ? "This puzzle has no turns, and its pebbles do not slide."
                 : "A turn moves several pebbles at once, and can be made forwards or backwards.");
    text_add(&stage->idea, holes > 0 ? " An empty place is a hole." : "");
    text_add(&stage->idea,
             rules->has_no_slides ? "" : " A pebble may also move along an edge into a hole.");
    text_add(&stage->idea,
             rules_have_tools(rules) ? " The tools are set aside until the verdict." : "");
    text_format(&stage->working, "%d place%s, %d turn%s\n%d pebble%s", census->vertex_count,
                plural(census->vertex_count), rules->turns.count, plural(rules->turns.count),
                census->pebble_count, plural(census->pebble_count));
    if (holes > 0) {
        text_format(&stage->working, ", %d hole%s", holes, plural(holes));
    }
    text_format(&stage->result, "Can %s lead to the goal?",
                reason_moving(explanation->findings.puzzle));
}

static bool is_odd(const Turn *turn)
{
    return (turn->points.count - turn->ends.count) % 2 == 1;
}

static void add_turn_row(Text *text, const Puzzle *puzzle, const Turn *turn)
{
    Permutation permutation = permutation_identity(puzzle->graph.vertex_count);
    turn_apply(turn, true, permutation.image);
    text_format(text, "%s: ", turn->name);
    notation_add_permutation(text, puzzle, puzzle->start, &permutation, EXPLAIN_MOST_LABELS / 3);
    text_add(text, is_odd(turn) ? ", odd" : ", even");
    permutation_free(&permutation);
}

static void add_turns(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Turns *turns = &puzzle->rules.turns;
    ExplainStage *stage = add_stage(explanation, EXPLAIN_TURNS, "The turns");
    IntList allowed = {0};
    bool has_odd = false;
    for (int i = 0; i < turns->count; i++) {
        int needed = turn_needed_hole(&turns->items[i], false);
        int needed_back = turn_needed_hole(&turns->items[i], true);
        if (needed == NONE || puzzle->start[needed] == HOLE || puzzle->start[needed_back] == HOLE) {
            list_add(&allowed, i);
        }
        has_odd |= is_odd(&turns->items[i]);
    }

    text_add(&stage->idea,
             "Each turn is a permutation. In a cycle such as (1 2 3), each pebble goes to where "
             "the next one stands now, and the last to where the first stands. A cycle takes one "
             "swap fewer than its length, and a turn is odd or even as its number of swaps is.");
    text_add(&stage->idea, hole_count(explanation) > 0 ? " A hole is written ○." : "");
    if (allowed.count < turns->count) {
        text_format(&stage->idea, " A turn may need a hole, so only %d of the %d can be made now.",
                    allowed.count, turns->count);
    }
    for (int row = 0; row < allowed.count && explain_start_row(&stage->working, row, allowed.count);
         row++) {
        add_turn_row(&stage->working, puzzle, &turns->items[allowed.items[row]]);
    }
    text_add(&stage->result, has_odd || hole_count(explanation) > 0
                                 ? "What can they do, one after another?"
                                 : "Every turn is even, and so is any sequence of them.");
    list_free(&allowed);
}

static void add_classes(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Census *census = explanation->legend.census;
    const IntList *coloured = &explanation->legend.by_colour;
    int alone = census->class_count - coloured->count;
    ExplainStage *stage = add_stage(explanation, EXPLAIN_CLASSES, "The classes");

    text_format(&stage->idea,
                "Pebbles that can take one another's places%s form a class. It is an orbit of the "
                "puzzle's group.",
                hole_count(explanation) > 0 ? ", with every hole back where it was," : "");
    for (int row = 0;
         row < coloured->count && explain_start_row(&stage->working, row, coloured->count); row++) {
        IntList labels = census_labels(census, coloured->items[row], puzzle->start);
        board_add_symbol(&stage->working, row);
        text_add(&stage->working, " = {");
        labels_add_runs(&stage->working, puzzle, &labels, EXPLAIN_LIST_COLUMNS);
        text_format(&stage->working, "}: %s",
                    legend_swap_note(&explanation->findings, coloured->items[row]));
        list_free(&labels);
    }
    if (alone > 0) {
        text_format(&stage->working, "%s%d pebble%s in a class of one",
                    coloured->count > 0 ? "\n" : "", alone, alone == 1 ? "" : "s, each");
    }

    TurnFinding finding = census->verdict.finding;
    text_add(&stage->result, finding == TURNS_PEBBLE ? "The goal wants a pebble outside its class."
                             : finding == TURNS_HOLES
                                 ? "But the goal needs a hole where the moves cannot leave one."
                                 : "Which arrangements can the pebbles be put in?");
}

static void add_group(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Census *census = explanation->legend.census;
    ExplainStage *stage = add_stage(explanation, EXPLAIN_GROUP, "The group");

    text_format(&stage->idea,
                "All the rearrangements that %s can make%s form a group, and their number is its "
                "order. The method of Schreier and Sims counts them without listing them. It "
                "counts the places that one pebble can get to, then those that the next can get to "
                "while the first ends where it was, and so on, and multiplies the counts.",
                reason_moving(puzzle),
                hole_count(explanation) > 0 ? ", with every hole back where it was," : "");
    if (census_has_twins(census, NONE, puzzle->start)) {
        text_add(&stage->idea, " Here identical pebbles count as different.");
    }
    if (census->name) {
        notation_add_group(&stage->working, census->name);
        text_add(&stage->working, ", ");
    }
    text_add(&stage->working, "order ");
    notation_add_count(&stage->working, census->order);

    if (count_is_one(census->orbits)) {
        text_add(&stage->result, "That is every arrangement of the pebbles.");
    } else {
        text_add(&stage->result, "That is 1 in ");
        notation_add_count(&stage->result, census->orbits);
        text_add(&stage->result, " of all arrangements of the pebbles.");
    }
}

/* Only where one permutation, and no other, leads to the goal. */
static void add_left_to_do(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    Permutation left;
    if (!legend_find_left_to_do(puzzle, &left)) {
        return;
    }
    bool is_member = explanation->legend.census->verdict.finding == TURNS_REACHABLE;
    ExplainStage *stage = add_stage(explanation, EXPLAIN_MEMBER, "What is left to do");
    stage->picture.shows_goal = true;

    text_add(&stage->idea,
             "One permutation turns this board into the goal: each pebble belongs where the next "
             "one in its cycle stands now. The goal can be reached exactly when this permutation "
             "is in the group. The same method tests that, by taking the pebbles home one by one.");
    notation_add_permutation(&stage->working, puzzle, puzzle->start, &left, EXPLAIN_MOST_LABELS);
    text_add(&stage->working, permutation_sign(&left) > 0 ? "\nIt is even." : "\nIt is odd.");
    text_add(&stage->result, is_member ? "It is in the group." : "It is not in the group.");
    permutation_free(&left);
}

static void add_unknown(Explanation *explanation)
{
    const Rules *rules = &explanation->findings.puzzle->rules;
    ExplainStage *stage = add_stage(explanation, EXPLAIN_GROUP, "The group");
    text_add(&stage->idea,
             turn_group_applies(rules)
                 ? "Too many pebbles move, or the holes can lie in too many ways, to work out the "
                   "group of this board."
                 : "With one-way or crumbling edges, a move cannot always be taken back, so the "
                   "moves need not form a group.");
    text_add(&stage->result, "The classes and the group are not known.");
}

void explain_turns(Explanation *explanation)
{
    const Census *census = explanation->legend.census;
    add_question(explanation);
    if (explanation->findings.puzzle->rules.turns.count == 0) {
        return;
    }

    add_turns(explanation);
    if (!census->is_known) {
        add_unknown(explanation);
        return;
    }
    add_classes(explanation);
    if (census->verdict.finding != TURNS_PEBBLE && census->verdict.finding != TURNS_HOLES) {
        add_group(explanation);
        add_left_to_do(explanation);
    }
}
