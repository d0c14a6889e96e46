#include "words/reason.h"

#include "base/unicode.h"
#include "words/reason_internal.h"

#include <limits.h>

enum {
    DETAIL_COLUMNS = 118, /* two lines, less what wrapping may waste */
};

const char *reason_case_name(Case decided_by)
{
    static const char *const names[] = {
        [CASE_NO_PEBBLE] = "no-pebble",
        [CASE_NO_HOLE] = "no-hole",
        [CASE_CYCLE] = "cycle",
        [CASE_THETA0] = "theta0",
        [CASE_WILSON] = "wilson",
        [CASE_ONE_HOLE_BLOCKS] = "one-hole-blocks",
        [CASE_TWO_EDGE_CONNECTED] = "two-edge-connected",
        [CASE_FEW_PEBBLES] = "few-pebbles",
        [CASE_TREE] = "tree",
        [CASE_CONTRACTED_TREE] = "contracted-tree",
    };
    return names[decided_by];
}

/* Returns the kind. */
static const char *word_verdict(const Wording *wording)
{
    static const char *const kinds[] = {
        [FAULT_NONE] = "reachable", [FAULT_COMPONENT] = "component", [FAULT_NO_HOLE] = "no-hole",
        [FAULT_BLOCK] = "block",    [FAULT_CORRIDOR] = "corridor",   [FAULT_RING] = "ring",
        [FAULT_THETA0] = "theta0",  [FAULT_PARITY] = "parity",
    };
    const Instance *instance = &wording->analysis->instance;
    FaultKind kind = wording->analysis->fault.kind;

    if (instance_is_solved(instance)) {
        text_add(wording->headline, wording->analysis->pebble_count > 0
                                        ? "Every pebble is home."
                                        : "There are no pebbles to move.");
        text_add(wording->detail, "The board matches the goal.");
        return "solved";
    }

    if (kind == FAULT_NONE) {
        reason_word_reachable(wording);
    } else if (kind == FAULT_RING || kind == FAULT_THETA0 || kind == FAULT_PARITY) {
        reason_word_order(wording);
    } else {
        reason_word_stray(wording);
    }
    return kinds[kind];
}

static bool fits_screen(const Reason *reason)
{
    return unicode_string_width(text_string(&reason->headline)) <= REASON_LINE_COLUMNS &&
           unicode_string_width(text_string(&reason->detail)) <= DETAIL_COLUMNS;
}

/* On screen, labels are clipped no more than it takes to fit. */
Reason reason_new(const Puzzle *puzzle, const Analysis *analysis, ReasonMedium medium)
{
    static const int label_columns[] = {INT_MAX, 16, 11, 8, 5};
    Reason reason = {0};

    for (int i = 0; i < COUNT_OF(label_columns); i++) {
        Wording wording = {puzzle,           analysis,         medium,
                           label_columns[i], &reason.headline, &reason.detail};
        text_cut(&reason.headline, 0);
        text_cut(&reason.detail, 0);
        reason.kind = word_verdict(&wording);
        if (medium == REASON_IN_PRINT || fits_screen(&reason)) {
            break;
        }
    }
    return reason;
}

void reason_free(Reason *reason)
{
    text_free(&reason->headline);
    text_free(&reason->detail);
}
