#include "cli/summary.h"

#include "cli/output.h"
#include "draw/verdict_role.h"
#include "group/group.h"
#include "words/labels.h"
#include "words/notation.h"
#include "words/verdict.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_CLASS_ROWS = 40,
    LONGEST_GROUP_NAME = 400,
    LONGEST_GROUPED_NUMBER = 45,
    COLUMN = 10
};

void summary_print_title(const Page *page, const Source *source, const Analysis *analysis)
{
    const Puzzle *puzzle = source->puzzle;
    int vertices = puzzle->graph.vertex_count;
    int edges = puzzle->graph.edge_count;
    int pebbles = analysis->pebble_count;

    Text counts = {0};
    text_format(&counts, "%d %s, %d edge%s, %d pebble%s, %d hole%s", vertices,
                vertices == 1 ? "vertex" : "vertices", edges, plural(edges), pebbles,
                plural(pebbles), vertices - pebbles, plural(vertices - pebbles));
    if (source->reading.is_shuffled) {
        text_format(&counts, "; shuffled with --seed %" PRIu64, source->reading.seed);
    }

    if (*puzzle->title) {
        page_paragraph(page, ROLE_HEADING, puzzle->title);
    }
    page_paragraph(page, ROLE_QUIET, text_string(&counts));
    text_cut(&counts, 0);
    reading_add_sentence(&counts, &source->reading, puzzle);
    page_paragraph(page, ROLE_QUIET, text_string(&counts));
    text_free(&counts);
}

static void print_tools(const Page *page, const Rules *rules, const Verdicts *verdicts)
{
    static const char *const endings[] = {[VERDICT_REACHABLE] = "the goal can be reached.",
                                          [VERDICT_UNREACHABLE] = "the goal is still out of reach.",
                                          [VERDICT_UNDECIDED] =
                                              "it is not known whether the goal can be reached."};
    bool is_needless = verdicts->sliding.verdict == VERDICT_REACHABLE;
    Text text = {0};

    text_add(&text, is_needless ? "The level grants " : "With ");
    verdict_add_tool_list(&text, rules);
    text_format(&text, ", %s", is_needless ? "but needs no tool." : endings[verdicts->with_tools]);
    output_print("\n");
    page_badge(page, verdict_role(verdicts->with_tools), "TOOLS", text_string(&text));
    text_free(&text);
}

void summary_print_verdict(const Page *page, const Findings *findings, const Verdicts *verdicts)
{
    const Puzzle *puzzle = findings->puzzle;
    Reason reason = verdict_reason(puzzle, findings->analysis, verdicts->sliding, REASON_IN_PRINT);
    Verdict verdict = verdicts->sliding.verdict;

    output_print("\n");
    page_badge(page, verdict_role(verdict), verdict_badge(verdict), text_string(&reason.headline));
    if (reason.detail.length > 0) {
        page_paragraph(page, ROLE_TEXT, text_string(&reason.detail));
    }
    reason_free(&reason);

    if (rules_have_tools(&puzzle->rules)) {
        print_tools(page, &puzzle->rules, verdicts);
    }
}

void summary_print_classes(const Page *page, const Findings *findings)
{
    Canvas canvas = page_canvas(page, page->text_width, MOST_CLASS_ROWS);
    canvas.height = legend_draw_classes(&canvas, canvas_area(&canvas), findings);

    output_print("\n");
    const char *note = verdict_gates_note(&findings->puzzle->rules);
    if (note) {
        page_paragraph(page, ROLE_QUIET, note);
    }
    page_print(page, &canvas);
}

/* Takes the digits, which are NULL where only the logarithm is known. */
static void add_number(Text *text, char *digits, double logarithm)
{
    if (!digits) {
        notation_add_power(text, logarithm);
    } else if (strlen(digits) <= LONGEST_GROUPED_NUMBER) {
        notation_add_digits(text, digits);
    } else {
        text_add(text, digits);
    }
    free(digits);
}

/* The factors go in the order of the classes above. */
static void print_group_name(const Page *page, const Findings *findings)
{
    const IntList *classes = &findings->legend->by_colour;
    Text text = {0};

    for (int i = 0; i < classes->count; i++) {
        if (text.length > LONGEST_GROUP_NAME) {
            text_add(&text, " × … (--json has it all)");
            break;
        }
        text_add(&text, i > 0 ? " × " : "");
        notation_add_class_group(&text, &findings->analysis->classes[classes->items[i]]);
    }
    if (classes->count == 0) {
        text_add(&text, "trivial: no pebble can take another's place.");
    } else if (classes->count > 1) {
        text_add(&text, ": one part for each class that can mix.");
    } else {
        static const char *const meanings[] = {
            [GROUP_SYMMETRIC] = "any order of",
            [GROUP_ALTERNATING] = "what an even number of swaps can do to",
            [GROUP_CYCLIC] = "the turns of a ring of",
            [GROUP_PGL25] = "a rare group, which gives only some orders of"};
        const PebbleClass *only = &findings->analysis->classes[classes->items[0]];
        text_format(&text, ": %s %d pebbles.", meanings[only->group], only->size);
    }
    page_entry(page, COLUMN, "name", text_string(&text));
    text_free(&text);
}

static bool is_one(const char *digits)
{
    return digits && strcmp(digits, "1") == 0;
}

static void print_group_order(const Page *page, const Analysis *analysis)
{
    char *digits = group_order(analysis);
    const char *ways = is_one(digits) ? " way" : " ways";
    Text text = {0};

    text_add(&text, "Sliding can arrange the pebbles in ");
    add_number(&text, digits, group_order_log10(analysis));
    text_format(&text, "%s, with every hole back in its place.", ways);
    page_entry(page, COLUMN, "order", text_string(&text));
    text_free(&text);
}

static void print_group_orbits(const Page *page, const Analysis *analysis)
{
    char *digits = group_orbits(analysis);
    Text text = {0};

    if (is_one(digits)) {
        text_add(&text, "Just 1: sliding can reach every arrangement.");
        free(digits);
    } else {
        text_add(&text, "The arrangements fall into ");
        add_number(&text, digits, group_orbits_log10(analysis));
        text_add(&text, " sets of equal size, and sliding never leads from one set to another.");
    }
    page_entry(page, COLUMN, "orbits", text_string(&text));
    text_free(&text);
}

void summary_print_group(const Page *page, const Findings *findings)
{
    page_heading(page, verdict_gates_note(&findings->puzzle->rules)
                           ? "Group (if every edge were two-way and lasting)"
                           : "Group (all that sliding can do)");
    print_group_name(page, findings);
    print_group_order(page, findings->analysis);
    print_group_orbits(page, findings->analysis);
    if (labels_repeat(findings->puzzle, findings->analysis, NONE)) {
        page_paragraph(page, ROLE_QUIET, "These count identical pebbles as different.");
    }
}

Status summary_status(Verdict verdict)
{
    static const Status statuses[] = {[VERDICT_REACHABLE] = STATUS_YES,
                                      [VERDICT_UNREACHABLE] = STATUS_NO,
                                      [VERDICT_UNDECIDED] = STATUS_UNFINISHED};
    return statuses[verdict];
}
