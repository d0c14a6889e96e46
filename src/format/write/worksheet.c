#include "format/write/worksheet.h"

#include "base/random.h"
#include "draw/print/question.h"
#include "game/walls.h"
#include "words/pencil_proof.h"
#include "words/reason.h"
#include "words/rule_key.h"

#include <inttypes.h>

/* The pictures show no vertex ids, so places are pointed at as on screen. Returns whether the
 * working has cycles. */
static bool add_answer(Document *sheet, const Puzzle *puzzle, int number)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_ON_SCREEN);
    Text working = {0};
    pencil_proof_add(&working, puzzle, analysis);

    document_open(sheet, PART_ENTRY);
    document_add(sheet, PART_STRONG, "%d. %s.", number,
                 analysis_reachable(analysis) ? "Reachable" : "Unreachable");
    text_format(&reason.headline, " %s", text_string(&reason.detail));
    document_add_text(sheet, " ");
    document_add_text(sheet, text_string(&reason.headline));
    if (working.length > 0) {
        document_add_empty(sheet, PART_LINE_BREAK);
        document_add(sheet, PART_EMPHASIS, "Check:");
        document_add_text(sheet, " ");
        document_add_text(sheet, working.chars);
    }
    document_close(sheet, PART_ENTRY);

    bool has_cycles = strchr(text_string(&working), '(') != NULL;
    text_free(&working);
    reason_free(&reason);
    analysis_free(analysis);
    return has_cycles;
}

static void add_key(Document *sheet, const Quiz *quiz)
{
    const char *title = quiz->questions[0]->title;
    document_add(sheet, PART_HEADING, "Answer key");
    document_add(sheet, PART_PARAGRAPH, "%s%sseed %" PRIu64 "%s", title, title[0] ? ", " : "",
                 quiz->request.seed, quiz->request.is_near ? ", nearly solved boards" : "");

    bool has_cycles = false;
    for (int i = 0; i < quiz->request.count; i++) {
        has_cycles |= add_answer(sheet, quiz->questions[i], i + 1);
    }
    if (has_cycles) {
        document_add(
            sheet, PART_PARAGRAPH,
            "Cycles turn the goal into the board: each pebble stands on the next one's home, and "
            "the last on the first one's. Each cycle takes one swap fewer than its length.");
    }
}

/* It tells sheets apart without giving away the seed, from which the key can be made. */
static void add_version(Document *sheet, const Quiz *quiz)
{
    const uint64_t versions = 1000000;
    Random random = {0};
    for (int i = 0; i < quiz->request.count; i++) {
        for (int vertex = 0; vertex < quiz->questions[i]->graph.vertex_count; vertex++) {
            random.state = random_next(&random) ^ (uint64_t)quiz->questions[i]->start[vertex];
        }
    }
    document_add(sheet, PART_NOTE, "Version %06" PRIu64, random_next(&random) % versions);
}

static int write_key_apart(const Quiz *quiz, DocumentFormat format, Text *out)
{
    Document key = document_begin(format, "Answer key", false, out);
    add_version(&key, quiz);
    add_key(&key, quiz);
    document_end(&key);
    return key.spelled;
}

int write_worksheet(const Quiz *quiz, DocumentFormat format, Text *out, Text *key)
{
    const Puzzle *first = quiz->questions[0];
    Document sheet = document_begin(format, "Reachable or not?", false, out);
    Text slide = {0};
    rule_key_add_slide(&slide, first);

    document_add_empty(&sheet, PART_NAME_LINE);
    if (key) {
        add_version(&sheet, quiz);
    }
    document_add(&sheet, PART_HEADING, "Reachable or not?%s%s", first->title[0] ? " " : "",
                 first->title);
    document_add(
        &sheet, PART_PARAGRAPH,
        "%s%sCan such moves turn the start into the goal? Tick a box, and give your reason.",
        text_string(&slide),
        first->shape.kind != SHAPE_FREE && puzzle_has_walls(first) ? "Nothing passes a wall. "
                                                                   : "");
    text_free(&slide);
    for (int i = 0; i < quiz->request.count; i++) {
        Figure figure = figure_of_question(quiz->questions[i], i + 1);
        document_add_figures(&sheet, &figure, 1, "The start and the goal");
    }
    if (!key) {
        document_open(&sheet, PART_SECTION);
        add_key(&sheet, quiz);
        document_close(&sheet, PART_SECTION);
    }
    document_end(&sheet);
    return sheet.spelled + (key ? write_key_apart(quiz, format, key) : 0);
}
