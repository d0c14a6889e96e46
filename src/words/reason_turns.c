#include "words/reason_turns.h"

#include "words/labels.h"
#include "words/notation.h"

#include <limits.h>

enum {
    LABEL_COLUMNS = 16,
    CLASS_COLUMNS = 18
};

static bool only_turns(const Rules *rules)
{
    return rules->has_no_slides && rules->turns.count > 0;
}

const char *reason_moving(const Puzzle *puzzle)
{
    if (census_is_by_engine(&puzzle->rules)) {
        return puzzle->shape.kind == SHAPE_CHESS ? "jumping" : "sliding";
    }
    return only_turns(&puzzle->rules) ? "turning" : "moving";
}

const char *reason_moving_capital(const Puzzle *puzzle)
{
    if (census_is_by_engine(&puzzle->rules)) {
        return puzzle->shape.kind == SHAPE_CHESS ? "Jumping" : "Sliding";
    }
    return only_turns(&puzzle->rules) ? "Turning" : "Moving";
}

typedef struct {
    const Puzzle *puzzle;
    const Census *census;
    ReasonMedium medium;
    const char *move; /* "turn" or "move" */
    int holes;
    Reason reason;
} Facts;

static const char *holes_word(const Facts *facts)
{
    return facts->holes == 1 ? "hole" : "holes";
}

static const char *word_reachable(Facts *facts)
{
    Text *detail = &facts->reason.detail;
    text_format(&facts->reason.headline, "%s can reach the goal.",
                reason_moving_capital(facts->puzzle));
    if (facts->census->verdict.finding != TURNS_REACHABLE) {
        text_add(detail, "A search found a way.");
        return "route-found";
    }

    if (facts->holes > 0) {
        text_format(detail, "The %s can get to where the goal needs %s, and the %ss",
                    holes_word(facts), facts->holes == 1 ? "it" : "them", facts->move);
    } else {
        text_format(detail, "The %ss", facts->move);
    }
    if (count_is_one(facts->census->orbits)) {
        text_add(detail, " can make any arrangement.");
    } else {
        text_add(detail, " can make only some arrangements, but the goal's is one.");
    }
    return "reachable";
}

static const char *word_holes(Facts *facts)
{
    text_format(&facts->reason.headline, "The %s cannot get to where the goal needs %s.",
                holes_word(facts), facts->holes == 1 ? "it" : "them");
    text_format(&facts->reason.detail,
                "No sequence of %ss leaves the right %s empty, whatever it does to the pebbles.",
                facts->move, facts->holes == 1 ? "place" : "places");
    return "holes";
}

static const char *word_pebble(Facts *facts)
{
    const Puzzle *puzzle = facts->puzzle;
    int label = puzzle->start[facts->census->verdict.pebble];
    int alike = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        alike += puzzle->start[vertex] == label;
    }

    Text *headline = &facts->reason.headline;
    Text *detail = &facts->reason.detail;
    text_add(headline, alike > 1 ? "The pebbles labelled " : "Pebble ");
    label_add_clipped(headline, puzzle_label(puzzle, label),
                      facts->medium == REASON_IN_PRINT ? INT_MAX : LABEL_COLUMNS);
    text_add(headline, alike > 1          ? " cannot all be home."
                       : facts->holes > 0 ? " cannot end up at its home."
                                          : " can never get home.");
    if (facts->holes > 0) {
        text_format(detail, "With the %s as in the goal, a pebble", holes_word(facts));
    } else {
        text_add(detail, "A pebble");
    }
    text_format(detail, " stays on the places of its class, and %s.",
                alike > 1 ? "one class has too few of these" : "the goal wants this one elsewhere");
    return "class";
}

/* Nothing, where the odd classes hold all the pebbles that can change places. */
static void add_odd_classes(Text *text, const Facts *facts)
{
    const Census *census = facts->census;
    int others = -census->verdict.odd_class_count;
    for (int i = 0; i < census->class_count; i++) {
        others += census->classes[i].size > 1;
    }
    if (others == 0) {
        return;
    }

    IntList labels = {0};
    for (int i = 0; i < census->verdict.odd_class_count; i++) {
        IntList more = census_labels(census, census->verdict.odd_classes[i], facts->puzzle->start);
        for (int k = 0; k < more.count; k++) {
            list_add(&labels, more.items[k]);
        }
        list_free(&more);
    }
    text_add(text, "Among pebbles ");
    labels_add_runs(text, facts->puzzle, &labels,
                    facts->medium == REASON_IN_PRINT ? INT_MAX / 2 : CLASS_COLUMNS);
    text_add(text, ", ");
    list_free(&labels);
}

static const char *word_parity(Facts *facts)
{
    Text *headline = &facts->reason.headline;
    add_odd_classes(headline, facts);
    bool is_part = headline->length > 0;
    text_add(headline,
             is_part ? "an odd number of swaps is left." : "An odd number of swaps is left to do.");
    if (facts->holes > 0) {
        text_format(&facts->reason.detail,
                    "That is with the %s as in the goal. Any %ss that bring %s back there make an "
                    "even number%s.",
                    holes_word(facts), facts->move, facts->holes == 1 ? "it" : "them",
                    is_part ? " among these" : "");
    } else {
        text_format(&facts->reason.detail,
                    "Each turn makes an even number of swaps%s, so the number left stays odd, and "
                    "is never 0.",
                    is_part ? " among them" : "");
    }
    return "parity";
}

static const char *word_not_in_group(Facts *facts)
{
    const Census *census = facts->census;
    Text *detail = &facts->reason.detail;
    text_format(&facts->reason.headline, "No sequence of %ss sorts the pebbles.", facts->move);
    if (census->is_known) {
        text_format(detail, "The %ss can make ", facts->move);
        notation_add_count(detail, census->order);
        text_format(detail, " arrangement%s", count_is_one(census->order) ? "" : "s");
        text_add(detail, facts->holes > 0 ? " on any one set of places" : "");
        text_add(detail, ", and none meets the goal.");
    } else {
        text_format(detail, "Nothing in the group of the %ss meets the goal.", facts->move);
    }
    return "not-in-group";
}

static const char *word_unreachable(Facts *facts)
{
    const Rules *rules = &facts->puzzle->rules;
    if (rules->turns.count == 0) {
        text_add(&facts->reason.headline, "Nothing can move, and the board is not at its goal.");
        text_add(&facts->reason.detail, "This puzzle has no slides and no turns.");
        return "no-moves";
    }

    switch (facts->census->verdict.finding) {
    case TURNS_HOLES:
        return word_holes(facts);
    case TURNS_PEBBLE:
        return word_pebble(facts);
    case TURNS_PARITY:
        return word_parity(facts);
    case TURNS_NOT_IN_GROUP:
        return word_not_in_group(facts);
    default:
        text_format(&facts->reason.headline, "No sequence of %ss reaches the goal.", facts->move);
        text_add(&facts->reason.detail, "Every way that the rules allow has been ruled out.");
        return "no-route";
    }
}

static const char *word_verdict(Facts *facts, Verdict verdict)
{
    const Puzzle *puzzle = facts->puzzle;
    if (position_is_solved(puzzle_position(puzzle))) {
        text_add(&facts->reason.headline, rules_have_partial_goal(&puzzle->rules)
                                              ? "Every pebble that matters is home."
                                              : "Every pebble is home.");
        text_add(&facts->reason.detail, "The board matches the goal.");
        return "solved";
    }
    if (verdict == VERDICT_UNDECIDED) {
        text_format(&facts->reason.headline, "It is not known whether %s can reach the goal.",
                    reason_moving(puzzle));
        text_add(&facts->reason.detail,
                 "No quick test settles it, and the search stopped before it had tried every way.");
        return "undecided";
    }
    return verdict == VERDICT_REACHABLE ? word_reachable(facts) : word_unreachable(facts);
}

Reason reason_for_turns(const Puzzle *puzzle, const Census *census, Verdict verdict,
                        ReasonMedium medium)
{
    Facts facts = {.puzzle = puzzle,
                   .census = census,
                   .medium = medium,
                   .move = only_turns(&puzzle->rules) ? "turn" : "move",
                   .holes = census->vertex_count - census->pebble_count};
    facts.reason.kind = word_verdict(&facts, verdict);
    return facts.reason;
}
