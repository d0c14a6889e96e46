#include "cli/summary.h"

#include "cli/output.h"
#include "draw/verdict_role.h"
#include "words/notation.h"
#include "words/reason_turns.h"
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
    if (puzzle->rules.turns.count > 0) {
        text_format(&counts, ", %d turn%s", puzzle->rules.turns.count,
                    plural(puzzle->rules.turns.count));
    }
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
    Reason reason = findings_reason(findings, verdicts->sliding, REASON_IN_PRINT);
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
    summary_print_limit(page, verdicts);
}

void summary_print_limit(const Page *page, const Verdicts *verdicts)
{
    if (verdicts_are_undecided(verdicts)) {
        page_paragraph(page, ROLE_QUIET,
                       "A higher --search-limit lets the search look at more boards.");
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

static void add_number(Text *text, Count count)
{
    if (!count.digits) {
        notation_add_power(text, count.log10);
    } else if (strlen(count.digits) <= LONGEST_GROUPED_NUMBER) {
        notation_add_digits(text, count.digits);
    } else {
        text_add(text, count.digits);
    }
}

/* What a class's group does to its pebbles, by the letter that its name begins with. */
static const char *meaning_of(const char *name)
{
    switch (strchr(name, ' ') ? '\0' : name[0]) {
    case 'S':
        return "any arrangement of";
    case 'A':
        return "what an even number of swaps can do to";
    case 'C':
        return "the turns of a ring of";
    case 'D':
        return "the turns and flips of a polygon, as arrangements of";
    case 'M':
    case 'P':
        return "a rare group, which gives only some arrangements of";
    default:
        return "only some arrangements of";
    }
}

/* The factors go in the order of the classes above. */
static void add_factors(Text *text, const Legend *legend)
{
    const IntList *classes = &legend->by_colour;
    for (int i = 0; i < classes->count; i++) {
        if (text->length > LONGEST_GROUP_NAME) {
            text_add(text, " × … (--json has it all)");
            break;
        }
        text_add(text, i > 0 ? " × " : "");
        notation_add_group(
            text, census_class_name(legend->census, &legend->census->classes[classes->items[i]]));
    }
    if (classes->count == 0) {
        text_add(text, "trivial: no pebble can take another's place.");
    } else if (classes->count > 1) {
        text_add(text, ": one part for each class that can mix.");
    } else {
        const CensusClass *only = &legend->census->classes[classes->items[0]];
        text_format(text, ": %s %d pebbles.", meaning_of(census_class_name(legend->census, only)),
                    only->size);
    }
}

static void print_group_name(const Page *page, const Legend *legend)
{
    const Census *census = legend->census;
    Text text = {0};

    if (!census->name) {
        text_add(&text, "This program has no name for it.");
    } else if (census->is_product) {
        add_factors(&text, legend);
    } else {
        notation_add_group(&text, census->name);
        text_add(&text, ".");
    }
    if (!census->is_product) {
        text_add(&text, " The classes are tied: what is done to one limits another.");
    }
    page_entry(page, COLUMN, "name", text_string(&text));
    text_free(&text);
}

static void print_group_order(const Page *page, const Census *census, const Puzzle *puzzle)
{
    bool has_holes = census->is_by_engine || census->pebble_count < census->vertex_count;
    Text text = {0};

    text_format(&text, "%s can arrange the pebbles in ", reason_moving_capital(puzzle));
    add_number(&text, census->order);
    text_format(&text, " way%s%s.", count_is_one(census->order) ? "" : "s",
                has_holes ? ", with every hole back in its place" : "");
    page_entry(page, COLUMN, "order", text_string(&text));
    text_free(&text);
}

static void print_group_cosets(const Page *page, const Census *census, const Puzzle *puzzle)
{
    Text text = {0};

    if (count_is_one(census->orbits)) {
        text_format(&text, "Just 1: %s can reach every arrangement.", reason_moving(puzzle));
    } else {
        text_add(&text, "The arrangements on the same places fall into ");
        add_number(&text, census->orbits);
        text_format(&text, " sets of equal size, and %s never leads from one set to another.",
                    reason_moving(puzzle));
    }
    page_entry(page, COLUMN, "cosets", text_string(&text));
    text_free(&text);
}

void summary_print_group(const Page *page, const Findings *findings)
{
    const Rules *rules = &findings->puzzle->rules;
    const Census *census = findings->legend->census;
    char *heading = text_new("Group (all that %s can do)", reason_moving(findings->puzzle));
    page_heading(page, verdict_gates_note(rules) ? "Group (if every edge were two-way and lasting)"
                                                 : heading);
    free(heading);
    if (!census->is_known) {
        page_paragraph(page, ROLE_QUIET,
                       turn_group_applies(rules)
                           ? "It is not known: too many pebbles move, or the holes can lie in too "
                             "many ways."
                           : "It is not worked out for turns beside one-way or crumbling edges.");
        return;
    }

    print_group_name(page, findings->legend);
    print_group_order(page, census, findings->puzzle);
    print_group_cosets(page, census, findings->puzzle);
    if (census_has_twins(census, NONE, findings->puzzle->start)) {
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
