#include "format/write/worksheet.h"

#include "draw/print/question.h"
#include "format/write/svg.h"
#include "format/write/tex.h"
#include "format/write/tikz.h"
#include "game/walls.h"
#include "words/pencil_proof.h"
#include "words/reason.h"

#include <inttypes.h>

/* The two documents have the same parts, and differ in what stands before and after each. */
typedef enum {
    PART_DOCUMENT,
    PART_NAME_LINE,
    PART_HEADING,
    PART_PARAGRAPH,
    PART_QUESTION,
    PART_KEY,
    PART_ANSWER,
    PART_VERDICT,
    PART_WORKING,
    PART_COUNT
} Part;

static const char
    *const MARKUP[][PART_COUNT][2] =
        {
            [WORKSHEET_HTML] =
                {
                    [PART_DOCUMENT] =
                        {"<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                         "<title>Reachable or not?</title>\n<style>\n"
                         "@page { margin: 13mm }\n"
                         "body { width: 490pt; margin: auto; color: #1f2430; background: white;\n"
                         "  font: 10.5pt/1.35 Helvetica, Arial, 'Liberation Sans', sans-serif }\n"
                         "h1 { font-size: 17pt; margin: 10pt 0 4pt }\n"
                         "p { margin: 0 0 9pt; overflow-wrap: anywhere }\n"
                         "svg { display: block }\n"
                         ".name { display: flex; gap: 6pt; padding-top: 10pt }\n"
                         ".name span { flex: 1; border-bottom: 0.5pt solid }\n"
                         ".name span:first-child { flex: 3 }\n"
                         ".question, .answer { break-inside: avoid }\n"
                         ".answer { padding-left: 18pt; text-indent: -18pt }\n"
                         ".key { break-before: page }\n"
                         "@media screen { .key { margin-top: 100vh } }\n"
                         "</style>\n</head>\n<body>\n",
                         "</body>\n</html>\n"},
                    [PART_NAME_LINE] = {"<div class=\"name\">Name <span></span> Date <span></span>",
                                        "</div>\n"},
                    [PART_HEADING] = {"<h1>", "</h1>\n"},
                    [PART_PARAGRAPH] = {"<p>", "</p>\n"},
                    [PART_QUESTION] = {"<div class=\"question\">\n", "</div>\n"},
                    [PART_KEY] = {"<section class=\"key\">\n", "</section>\n"},
                    [PART_ANSWER] = {"<p class=\"answer\">", "</p>\n"},
                    [PART_VERDICT] = {"<b>", "</b> "},
                    [PART_WORKING] = {"<br><i>Check:</i> ", ""},
                },
            [WORKSHEET_TEX] =
                {
                    [PART_DOCUMENT] = {"% Compile this with pdflatex. It also fits letterpaper.\n"
                                       "\\documentclass[a4paper]{article}\n"
                                       "\\usepackage[textwidth=491bp, vmargin=15mm]{geometry}\n"
                                       "\\usepackage{tikz}\n"
                                       "\\renewcommand{\\familydefault}{\\sfdefault}\n"
                                       "\\pagestyle{empty}\n\\raggedbottom\n"
                                       "\\begin{document}\n\\raggedright\n",
                                       "\\end{document}\n"},
                    [PART_NAME_LINE] =
                        {"Name \\rule{280bp}{0.4pt}\\hfill Date \\rule{130bp}{0.4pt}",
                         "\\par\\bigskip\n"},
                    [PART_HEADING] = {"{\\Large\\bfseries ", "\\par}\\medskip\n"},
                    [PART_PARAGRAPH] = {"", "\\par\\medskip\n"},
                    [PART_QUESTION] = {"", "\\par\n"},
                    [PART_KEY] = {"\\clearpage\n", ""},
                    [PART_ANSWER] = {"{\\interlinepenalty=9999 \\hangindent=18bp ",
                                     "\\par}\\medskip\n"},
                    [PART_VERDICT] = {"\\textbf{", "} "},
                    [PART_WORKING] = {"\\newline\\textsl{Check:} ", ""},
                },
};

typedef struct {
    WorksheetFormat format;
    Text *out;
    int spelled;
} Sheet;

static void begin(Sheet *sheet, Part part)
{
    text_add(sheet->out, MARKUP[sheet->format][part][0]);
}

static void end(Sheet *sheet, Part part)
{
    text_add(sheet->out, MARKUP[sheet->format][part][1]);
}

static void add_text(Sheet *sheet, const char *string)
{
    if (sheet->format == WORKSHEET_HTML) {
        xml_add_text(sheet->out, string);
    } else {
        sheet->spelled += tex_add_text(sheet->out, string);
    }
}

PRINTF_LIKE(3, 4) static void add_part(Sheet *sheet, Part part, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);

    begin(sheet, part);
    add_text(sheet, text_string(&text));
    end(sheet, part);
    text_free(&text);
}

static void add_question(Sheet *sheet, const Puzzle *puzzle, int number)
{
    Figure figure = figure_of_question(puzzle, number);
    begin(sheet, PART_QUESTION);
    if (sheet->format == WORKSHEET_HTML) {
        write_svg_element(&figure, "The start and the goal", sheet->out);
    } else {
        sheet->spelled += write_tikz_picture(&figure, sheet->out);
    }
    end(sheet, PART_QUESTION);
    figure_free(&figure);
}

/* The pictures show no vertex ids, so places are pointed at as on screen. Returns whether the
 * working has cycles. */
static bool add_answer(Sheet *sheet, const Puzzle *puzzle, int number)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = reason_new(puzzle, analysis, REASON_ON_SCREEN);
    Text working = {0};
    pencil_proof_add(&working, puzzle, analysis);

    begin(sheet, PART_ANSWER);
    add_part(sheet, PART_VERDICT, "%d. %s.", number,
             analysis_reachable(analysis) ? "Reachable" : "Unreachable");
    text_format(&reason.headline, " %s", text_string(&reason.detail));
    add_text(sheet, text_string(&reason.headline));
    if (working.length > 0) {
        add_part(sheet, PART_WORKING, "%s", working.chars);
    }
    end(sheet, PART_ANSWER);

    bool has_cycles = strchr(text_string(&working), '(') != NULL;
    text_free(&working);
    reason_free(&reason);
    analysis_free(analysis);
    return has_cycles;
}

static void add_key(Sheet *sheet, const Quiz *quiz)
{
    const char *title = quiz->questions[0]->title;
    begin(sheet, PART_KEY);
    add_part(sheet, PART_HEADING, "Answer key");
    add_part(sheet, PART_PARAGRAPH, "%s%sseed %" PRIu64 "%s", title, title[0] ? ", " : "",
             quiz->request.seed, quiz->request.is_near ? ", nearly solved boards" : "");

    bool has_cycles = false;
    for (int i = 0; i < quiz->request.count; i++) {
        has_cycles |= add_answer(sheet, quiz->questions[i], i + 1);
    }
    if (has_cycles) {
        add_part(sheet, PART_PARAGRAPH,
                 "In a cycle, each pebble belongs where the next one stands, and the last where "
                 "the first stands. Each cycle takes one swap fewer than its length.");
    }
    end(sheet, PART_KEY);
}

int write_worksheet(const Quiz *quiz, WorksheetFormat format, Text *out)
{
    const Puzzle *first = quiz->questions[0];
    Sheet sheet = {format, out, 0};

    begin(&sheet, PART_DOCUMENT);
    begin(&sheet, PART_NAME_LINE);
    end(&sheet, PART_NAME_LINE);
    add_part(&sheet, PART_HEADING, "Reachable or not?%s%s", first->title[0] ? " " : "",
             first->title);
    add_part(&sheet, PART_PARAGRAPH,
             "%s%s%s Can such moves turn the start into the goal? Tick a box, and "
             "give your reason.",
             first->shape.kind == SHAPE_FREE
                 ? "A move slides one pebble along a line into a hole (a small ring)."
             : first->shape.kind == SHAPE_CHESS
                 ? "A move takes one pebble to an empty square, by a knight's jump."
                 : "A move slides one tile into an empty place next to it.",
             first->shape.kind == SHAPE_TORUS
                 ? " A tile may leave at one side and come in at the other."
                 : "",
             first->shape.kind != SHAPE_FREE && puzzle_has_walls(first) ? " Nothing passes a wall."
                                                                        : "");
    for (int i = 0; i < quiz->request.count; i++) {
        add_question(&sheet, quiz->questions[i], i + 1);
    }
    add_key(&sheet, quiz);
    end(&sheet, PART_DOCUMENT);
    return sheet.spelled;
}
