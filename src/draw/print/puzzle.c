/* A whole puzzle for print, set from the top down. The figure's height is the place reached. */
#include "draw/print/figure.h"

#include "base/unicode.h"
#include "draw/board/board.h"
#include "draw/legend.h"
#include "game/verdicts.h"
#include "words/labels.h"
#include "words/notation.h"
#include "words/rule_key.h"
#include "words/verdict.h"

#include <math.h>

enum {
    MARGIN = 12,
    GUTTER = 28,
    LEAST_WIDTH = 340,
    TITLE_SIZE = 16,
    TEXT_SIZE = 10,
    SWATCH = 13,
    MOST_LINES = 10,
    MOST_LEGEND_ROWS = 10,
    LEGEND_COLUMNS = 44,
    GOOD = 0x1A7037
};

#define LEADING 1.4

/* Wraps the string between the look's x and the right margin. */
static void add_paragraph(Figure *figure, FigureMark appearance, const char *string)
{
    const int longest_line = 100;
    appearance.kind = FIGURE_TEXT;
    appearance.size.x = figure->size.x - MARGIN - appearance.at.x;

    for (int lines = 1; *string; lines++) {
        double room = lines == MOST_LINES ? INFINITY : appearance.size.x / appearance.size.y;
        const char *end = unicode_wrap(string, room, figure_character_width);
        char *words = text_new("%.*s", (int)(end - string), string);
        Text line = {0};
        label_add_clipped(&line, words, longest_line);

        appearance.text = line.chars;
        appearance.at.y = figure->size.y + appearance.size.y;
        figure_add(figure, appearance);
        figure->size.y += LEADING * appearance.size.y;
        string = end + strspn(end, " \n");
        text_free(&line);
        free(words);
    }
}

static FigureMark prose(int ink, bool is_bold)
{
    return (FigureMark){.at.x = MARGIN, .size.y = TEXT_SIZE, .ink = ink, .is_bold = is_bold};
}

/* The key to the signs on the boards. */
static void add_rules(Figure *figure, const Puzzle *puzzle)
{
    Text text = {0};
    text_add(&text, puzzle->shape.kind == SHAPE_CHESS ? "Each pebble jumps like a knight. " : "");
    rule_key_add_signs(&text, puzzle);
    if (text.length > 0) {
        add_paragraph(figure, prose(FIGURE_QUIET, false), text_string(&text));
        figure->size.y += TEXT_SIZE / 2.0;
    }
    text_free(&text);
}

/* Uses up the boards. */
static Figure figure_of_boards(const Puzzle *puzzle, Figure boards[2], FigureOptions options)
{
    Point size = boards[0].size;
    double room = (options.width - 2 * MARGIN - GUTTER) / 2;
    double scale = fmin(1, fmin(room / size.x, options.height / size.y));
    double width = fmax(2 * (scale * size.x + MARGIN) + GUTTER, fmin(LEAST_WIDTH, options.width));
    double column = (width - 2 * MARGIN - GUTTER) / 2;
    Figure figure = {.size = {width, MARGIN}};

    FigureMark title = prose(FIGURE_INK, true);
    title.size.y = TITLE_SIZE;
    add_paragraph(&figure, title, puzzle->title);

    char headings[][sizeof "Start"] = {"Start", "Goal"};
    double top = figure.size.y + 2 * TEXT_SIZE;
    for (int i = 0; i < 2; i++) {
        double middle = MARGIN + column / 2 + i * (column + GUTTER);
        figure_add(&figure, (FigureMark){FIGURE_TEXT,
                                         {middle, top - TEXT_SIZE / 2.0},
                                         {column, TEXT_SIZE},
                                         FIGURE_QUIET,
                                         .text = headings[i],
                                         .is_bold = true,
                                         .is_centred = true});
        figure_place(&figure, &boards[i], (Point){middle - scale * size.x / 2, top}, scale);
        figure_free(&boards[i]);
    }
    figure.size.y = top + scale * size.y + MARGIN;
    add_rules(&figure, puzzle);
    return figure;
}

static void add_verdict(Figure *figure, const Findings *findings, Verdicts verdicts)
{
    GroundedVerdict sliding = verdicts.sliding;
    static const int INKS[] = {[VERDICT_REACHABLE] = GOOD,
                               [VERDICT_UNREACHABLE] = FIGURE_FAULT,
                               [VERDICT_UNDECIDED] = FIGURE_INK};
    const Puzzle *puzzle = findings->puzzle;
    Reason reason = findings_reason(findings, sliding, REASON_ON_SCREEN);

    add_paragraph(figure, prose(INKS[sliding.verdict], true), verdict_badge(sliding.verdict));
    add_paragraph(figure, prose(FIGURE_INK, false), text_string(&reason.headline));
    add_paragraph(figure, prose(FIGURE_QUIET, false), text_string(&reason.detail));
    if (rules_have_tools(&puzzle->rules)) {
        Text line = {0};
        verdict_add_tools(&line, &puzzle->rules, sliding.verdict, verdicts.with_tools);
        add_paragraph(figure, prose(INKS[verdicts.with_tools], true), text_string(&line));
        text_free(&line);
    }
    if (verdict_gates_note(&puzzle->rules)) {
        add_paragraph(figure, prose(FIGURE_QUIET, false), verdict_gates_note(&puzzle->rules));
    }
    figure->size.y += TEXT_SIZE / 2.0;
    reason_free(&reason);
}

/* Uses up the labels. */
static void add_legend_row(Figure *figure, const Puzzle *puzzle, int colour, IntList labels,
                           const char *remark)
{
    Point corner = {MARGIN, figure->size.y};
    figure_add(figure, (FigureMark){FIGURE_BOX,
                                    corner,
                                    {SWATCH, SWATCH},
                                    FIGURE_INK,
                                    figure_class_colour(colour),
                                    .weight = 0.5,
                                    .radius = 3});
    Text text = {0};
    if (colour != NONE) {
        board_add_symbol(&text, colour);
        figure_add(figure, (FigureMark){FIGURE_TEXT,
                                        {corner.x + SWATCH / 2.0, corner.y + 9.4},
                                        {SWATCH, 8},
                                        FIGURE_INK,
                                        .text = text.chars,
                                        .is_bold = true,
                                        .is_centred = true});
        text_cut(&text, 0);
    }

    labels_add_runs(&text, puzzle, &labels, LEGEND_COLUMNS);
    text_format(&text, ": %s", remark);
    FigureMark appearance = prose(FIGURE_INK, false);
    appearance.at.x += 1.5 * SWATCH;
    add_paragraph(figure, appearance, text_string(&text));
    figure->size.y += 2;
    text_free(&text);
    list_free(&labels);
}

static void add_legend(Figure *figure, const Findings *findings)
{
    const Census *census = findings->legend->census;
    if (!census->is_known) {
        return;
    }
    const IntList *classes = &findings->legend->by_colour;
    int shown = classes->count > MOST_LEGEND_ROWS ? MOST_LEGEND_ROWS - 1 : classes->count;
    Text text = {0};

    for (int colour = 0; colour < shown; colour++) {
        int class_index = classes->items[colour];
        text_add(&text, legend_swap_note(findings, class_index));
        if (*census_class_name(census, &census->classes[class_index])) {
            text_add(&text, " (group ");
            notation_add_group(&text, census_class_name(census, &census->classes[class_index]));
            text_add(&text, ")");
        }
        add_legend_row(figure, findings->puzzle, colour,
                       census_labels(census, class_index, findings->puzzle->start),
                       text_string(&text));
        text_cut(&text, 0);
    }
    if (shown < classes->count) {
        text_format(&text, "and %d more classes", classes->count - shown);
        add_paragraph(figure, prose(FIGURE_QUIET, false), text_string(&text));
    }
    text_free(&text);

    IntList lone = {0};
    for (int vertex = 0; vertex < findings->puzzle->graph.vertex_count; vertex++) {
        if (findings->puzzle->start[vertex] != HOLE && findings->legend->colours[vertex] == NONE) {
            list_add(&lone, findings->puzzle->start[vertex]);
        }
    }
    if (lone.count > 0) {
        add_legend_row(figure, findings->puzzle, NONE, lone,
                       lone.count == 1 ? "in a class of its own" : "each in a class of its own");
    }
}

static Figure figure_of_findings(const Findings *findings, FigureOptions options)
{
    const Puzzle *puzzle = findings->puzzle;
    bool *at_fault = NEW_ARRAY(bool, puzzle->graph.vertex_count);
    long long limit = options.search_limit ? options.search_limit : verdicts_brief_search(puzzle);
    Verdicts verdicts = verdicts_find(puzzle, findings->analysis, limit, &(Effort){0});
    IntList blamed = findings_blamed(findings, &verdicts.sliding);
    for (int i = 0; i < blamed.count; i++) {
        at_fault[blamed.items[i]] = true;
    }

    int *colours = legend_goal_colours(findings);
    bool has_symbols = findings->legend->by_colour.count > 1;
    FigureScene start = {puzzle->start, findings->legend->colours, has_symbols,
                         .at_fault = at_fault};
    FigureScene goal = {puzzle->goal, colours, has_symbols, .is_goal = true};
    Figure boards[] = {figure_of_board(puzzle, &start), figure_of_board(puzzle, &goal)};
    free(colours);
    free(at_fault);

    Figure figure = figure_of_boards(puzzle, boards, options);
    add_verdict(&figure, findings, verdicts);
    add_legend(&figure, findings);
    figure.size.y += MARGIN / 2.0;
    return figure;
}

Figure figure_of_puzzle(const Puzzle *puzzle, FigureOptions options)
{
    if (!options.shows_answer) {
        Figure boards[] = {
            figure_of_board(puzzle, &(FigureScene){.board = puzzle->start}),
            figure_of_board(puzzle, &(FigureScene){.board = puzzle->goal, .is_goal = true})};
        return figure_of_boards(puzzle, boards, options);
    }

    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Legend legend = legend_new(puzzle, analysis);
    Figure figure = figure_of_findings(&(Findings){puzzle, analysis, &legend}, options);
    legend_free(&legend);
    analysis_free(analysis);
    return figure;
}
