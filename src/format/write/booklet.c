#include "format/write/booklet.h"

#include "draw/print/strip.h"
#include "format/write/move_list.h"
#include "words/metric.h"
#include "words/printed_prose.h"
#include "words/rule_key.h"
#include "words/verdict.h"

enum {
    MOST_LISTED_STEPS = 1000,
    MOST_TITLES_ON_COVER = 18
};

static const char *title_of(const BookletEntry *entry)
{
    return entry->puzzle->title[0] ? entry->puzzle->title : entry->name;
}

static void add_title(Document *document, const Booklet *booklet, int index)
{
    if (booklet->title) {
        document_add(document, PART_SUBHEADING, "%d. %s", index + 1,
                     title_of(&booklet->entries[index]));
    }
}

/* The prose may be NULL. */
static void add_prose(Document *document, Part part, const char *prose)
{
    char *printed = printed_prose(prose ? prose : "");
    if (printed[0]) {
        document_add(document, part, "%s", printed);
    }
    free(printed);
}

static void add_strip(Document *document, BoardStrip strip, const char *description)
{
    document_add_figures(document, strip.figures, strip.count, description);
    free(strip.figures);
}

static void add_cover(Document *document, const Booklet *booklet)
{
    document_open(document, PART_COVER);
    document_add(document, PART_TITLE, "%s", booklet->title);
    if (booklet->author) {
        document_add(document, PART_BYLINE, "%s", booklet->author);
    }
    add_prose(document, PART_PARAGRAPH, booklet->description);
    add_strip(document, strip_of_cover(booklet->entries[0].puzzle, DOCUMENT_WIDTH),
              "The first puzzle");
    if (booklet->count <= MOST_TITLES_ON_COVER) {
        document_open(document, PART_LIST);
        for (int i = 0; i < booklet->count; i++) {
            document_add(document, PART_ITEM, "%s", title_of(&booklet->entries[i]));
        }
        document_close(document, PART_LIST);
    }
    document_add(document, PART_NOTE,
                 "Move the pebbles from the start to the goal. Coins or scraps of paper will do. "
                 "The solutions are at the back.");
    document_close(document, PART_COVER);
}

static bool is_proved_shortest(const RuledSolution *solution)
{
    return solution->has_plan && solution->slides == solution->lower_bound;
}

/* A par would give away a hidden verdict. */
static void add_target(Document *document, const BookletEntry *entry)
{
    const Puzzle *puzzle = entry->puzzle;
    int par = puzzle->par != NONE                    ? puzzle->par
              : is_proved_shortest(&entry->solution) ? entry->solution.slides
                                                     : NONE;
    if (puzzle->hides_verdict || entry->verdicts.with_tools == VERDICT_UNREACHABLE) {
        document_add(document, PART_STRONG, "Can it be done? ");
    } else if (par != NONE) {
        document_add(document, PART_STRONG, "Par: %d %s%s. ", par,
                     metric_unit(puzzle->rules.metric), plural(par));
    }
}

/* By vertex: whether the level's words mention it. The caller frees them. */
static bool *places_mentioned(const Puzzle *puzzle)
{
    bool *is_named = NEW_ARRAY(bool, puzzle->graph.vertex_count);
    printed_prose_find_places(puzzle, puzzle->description ? puzzle->description : "", is_named);
    printed_prose_find_places(puzzle, puzzle->closing ? puzzle->closing : "", is_named);
    for (int i = 0; i < names_count(&puzzle->guidance.hints); i++) {
        printed_prose_find_places(puzzle, names_get(&puzzle->guidance.hints, i), is_named);
    }
    return is_named;
}

static void add_puzzle(Document *document, const Booklet *booklet, int index)
{
    const BookletEntry *entry = &booklet->entries[index];
    const Puzzle *puzzle = entry->puzzle;
    document_open(document, PART_BLOCK);
    add_title(document, booklet, index);
    if (puzzle->author && !(booklet->author && strcmp(booklet->author, puzzle->author) == 0)) {
        document_add(document, PART_NOTE, "%s", puzzle->author);
    }
    add_prose(document, PART_PARAGRAPH, puzzle->description);

    bool *is_named = places_mentioned(puzzle);
    add_strip(document, strip_of_puzzle(puzzle, is_named, DOCUMENT_WIDTH), "The start or the goal");
    free(is_named);

    Text rules = {0};
    rule_key_add_slide(&rules, puzzle);
    rule_key_add_signs(&rules, puzzle);
    document_open(document, PART_NOTE);
    add_target(document, entry);
    document_add_text(document, text_string(&rules));
    document_close(document, PART_NOTE);
    document_close(document, PART_BLOCK);
    text_free(&rules);
}

/* The caller frees them. */
static Names printed_hints(const Puzzle *puzzle)
{
    Names hints = {0};
    for (int i = 0; i < names_count(&puzzle->guidance.hints); i++) {
        char *hint = printed_prose(names_get(&puzzle->guidance.hints, i));
        if (hint[0]) {
            names_add(&hints, hint);
        }
        free(hint);
    }
    return hints;
}

/* Returns whether there were any, and so whether a section is open. */
static bool add_hints(Document *document, const Booklet *booklet)
{
    bool is_open = false;
    for (int i = 0; i < booklet->count; i++) {
        Names hints = printed_hints(booklet->entries[i].puzzle);
        if (names_count(&hints) > 0) {
            if (!is_open) {
                document_open(document, PART_SECTION);
                document_add(document, PART_HEADING, "Hints");
                is_open = true;
            }
            document_open(document, PART_BLOCK);
            add_title(document, booklet, i);
            document_open(document, PART_LIST);
            for (int hint = 0; hint < names_count(&hints); hint++) {
                document_add(document, PART_ITEM, "%s", names_get(&hints, hint));
            }
            document_close(document, PART_LIST);
            document_close(document, PART_BLOCK);
        }
        names_free(&hints);
    }
    return is_open;
}

/* Why the goal cannot be reached without tools. Returns whether that names places. */
static bool add_reason(Document *document, const BookletEntry *entry, const char *verdict)
{
    Analysis *analysis = analysis_new(puzzle_instance(entry->puzzle));
    Reason reason =
        verdict_reason(entry->puzzle, analysis, entry->verdicts.sliding, REASON_IN_PRINT);
    text_format(&reason.headline, " %s", text_string(&reason.detail));
    bool names_places = strstr(reason.headline.chars, " vert") != NULL;

    document_open(document, PART_PARAGRAPH);
    document_add(document, PART_STRONG, "%s ", verdict);
    document_add_text(document, reason.headline.chars);
    document_close(document, PART_PARAGRAPH);
    reason_free(&reason);
    analysis_free(analysis);
    return names_places;
}

static void add_length(Document *document, const BookletEntry *entry)
{
    const Puzzle *puzzle = entry->puzzle;
    int length = entry->solution.slides;
    char *closing = printed_prose(puzzle->closing ? puzzle->closing : "");
    document_open(document, PART_PARAGRAPH);
    document_add(document, PART_STRONG, "%d %s%s%s. ", length, metric_unit(puzzle->rules.metric),
                 plural(length),
                 is_proved_shortest(&entry->solution)          ? ", the fewest possible"
                 : puzzle->par != NONE && length > puzzle->par ? ", which is over par"
                                                               : "");
    document_add_text(document, closing);
    document_close(document, PART_PARAGRAPH);
    free(closing);
}

static void add_moves(Document *document, const BookletEntry *entry)
{
    const StepList *steps = &entry->solution.steps;
    bool is_listed = steps->count <= MOST_LISTED_STEPS;
    bool has_key = is_listed && move_list_names_places(entry->puzzle, steps);
    if (entry->verdicts.sliding.verdict == VERDICT_UNREACHABLE) {
        has_key |= add_reason(document, entry, "It takes a tool.");
    }
    add_length(document, entry);
    add_strip(document, strip_of_solution(entry->puzzle, steps, has_key, DOCUMENT_WIDTH),
              "A stage of the solution");
    if (!is_listed) {
        document_add(document, PART_NOTE, "There are too many moves to list.");
    } else if (steps->count > 0) {
        move_list_add(document, entry->puzzle, steps);
    }
}

static void add_solution(Document *document, const Booklet *booklet, int index)
{
    const BookletEntry *entry = &booklet->entries[index];
    document_open(document, PART_BLOCK);
    if (index == 0) {
        document_add(document, PART_HEADING, "Solution%s", plural(booklet->count));
    }
    add_title(document, booklet, index);
    if (entry->solution.has_plan) {
        add_moves(document, entry);
    } else if (entry->verdicts.with_tools == VERDICT_UNREACHABLE) {
        bool has_tools = rules_have_tools(&entry->puzzle->rules);
        if (add_reason(document, entry,
                       has_tools ? "It cannot be done, even with the tools."
                                 : "It cannot be done.")) {
            add_strip(document, strip_of_places(entry->puzzle, DOCUMENT_WIDTH), "The places");
        }
        add_prose(document, PART_PARAGRAPH, entry->puzzle->closing);
    } else {
        document_add(document, PART_PARAGRAPH, "%s",
                     entry->verdicts.with_tools == VERDICT_REACHABLE
                         ? "It can be done, but the search stopped before it found the moves."
                         : "The search stopped before it could tell whether this can be done.");
    }
    document_close(document, PART_BLOCK);
}

int write_booklet(const Booklet *booklet, DocumentFormat format, Text *out)
{
    const char *title = booklet->title ? booklet->title : title_of(&booklet->entries[0]);
    Document document = document_begin(format, title, booklet->title != NULL, out);
    if (booklet->title) {
        add_cover(&document, booklet);
        document_open(&document, PART_SECTION);
    }
    document_add(&document, PART_HEADING, "%s", booklet->title ? "Puzzles" : title);
    for (int i = 0; i < booklet->count; i++) {
        add_puzzle(&document, booklet, i);
    }
    if (booklet->title) {
        document_close(&document, PART_SECTION);
    }

    /* A single puzzle's hints and solution share the back of its sheet. */
    bool is_open = add_hints(&document, booklet);
    if (is_open && booklet->title) {
        document_close(&document, PART_SECTION);
    }
    if (!is_open || booklet->title) {
        document_open(&document, PART_SECTION);
    }
    for (int i = 0; i < booklet->count; i++) {
        add_solution(&document, booklet, i);
    }
    document_close(&document, PART_SECTION);
    document_end(&document);
    return document.spelled;
}
