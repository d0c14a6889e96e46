#include "cli/output.h"
#include "cli/picture.h"
#include "cli/search_limit.h"
#include "cli/summary.h"
#include "ui/screen_layout.h"
#include "words/verdict.h"

enum {
    MOST_VERTICES = 250000
};

/* None where there is a tool: the pebbles at fault are seldom where it belongs. */
static unsigned char *mark_faults(const Findings *findings, GroundedVerdict grounded)
{
    IntList blamed = findings_blamed(findings, &grounded);
    unsigned char *marks = NEW_ARRAY(unsigned char, findings->puzzle->graph.vertex_count);
    for (int i = 0; i < blamed.count && !rules_have_tools(&findings->puzzle->rules); i++) {
        marks[blamed.items[i]] = MARK_FAULT;
    }
    return marks;
}

#define OTHER_WAYS "\"pebbles play\" scrolls it, and \"pebbles check\" gives the verdict"

static Status refuse_vertices(int count)
{
    return output_complain("this board is too large to print: it has %d vertices, and the limit is "
                           "%d; " OTHER_WAYS,
                           count, MOST_VERTICES);
}

static Status refuse_drawing(void)
{
    return output_complain("this board is too large to print: its drawing does not fit the limit "
                           "of %d character cells, with at most %d on a side; " OTHER_WAYS,
                           PICTURE_MOST_CELLS, PICTURE_MOST_SIDE);
}

static void print_puzzle(const Page *page, const Source *source, Picture board, const Picture *goal,
                         long long search_limit)
{
    const Puzzle *puzzle = source->puzzle;
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Legend legend = legend_new(puzzle, analysis);
    Findings findings = {puzzle, analysis, &legend};
    Verdicts verdicts = verdicts_find(puzzle, analysis, search_limit, &(Effort){0});
    unsigned char *marks = mark_faults(&findings, verdicts.sliding);
    bool has_tool_places = screen_mark_tools(&puzzle->rules, marks);
    const Tool *link = &puzzle->rules.tools[STEP_LINK];
    board.scene = (Scene){.board = puzzle->start,
                          .goal = puzzle->goal,
                          .colours = legend.colours,
                          .shows_symbols = legend.by_colour.count > 1,
                          .faces = FACES_BY_LABEL,
                          .classes_lead = legend_leads(&legend),
                          .marks = marks,
                          .links = link->count > 0 ? &link->between : NULL};

    summary_print_title(page, source, analysis);
    picture_print(page, &board, goal);
    if (rules_have_partial_goal(&puzzle->rules)) {
        page_paragraph(page, ROLE_QUIET, "A place marked ? may end up holding anything.");
    }
    if (has_tool_places) {
        page_paragraph(page, ROLE_QUIET, "The marks show the places that a tool is kept to.");
    }
    summary_print_verdict(page, &findings, &verdicts);
    summary_print_classes(page, &findings);

    free(marks);
    legend_free(&legend);
    analysis_free(analysis);
}

/* The pictures are fitted first, so that a refusal waits for no search. */
static Status print_if_it_fits(const Page *page, const Source *source, long long search_limit)
{
    const Puzzle *puzzle = source->puzzle;
    Picture board = picture_new(puzzle, VIEW_BOARD, (Scene){0}, page->width);
    Picture goal = {0};
    if (board.area.width > 0) {
        goal = picture_new(puzzle, VIEW_MINIATURE, (Scene){.board = puzzle->goal, .is_goal = true},
                           page->width);
    }
    bool fits = goal.area.width > 0;
    if (fits) {
        print_puzzle(page, source, board, &goal, search_limit);
    }
    board_view_free(board.view);
    board_view_free(goal.view);
    return fits ? STATUS_YES : refuse_drawing();
}

static Status run_show(const Arguments *arguments)
{
    Page page;
    Source source;
    Error error;

    if (!page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }
    if (!source_load(arguments, arguments->operands[0], &source, &error)) {
        return output_complain("%s", error.message);
    }
    int count = source.puzzle->graph.vertex_count;
    if (count > MOST_VERTICES) {
        puzzle_free(source.puzzle);
        return refuse_vertices(count);
    }

    puzzle_lay_out(source.puzzle);
    long long search_limit =
        search_limit_read(arguments, &search_limit_option, verdicts_brief_search(source.puzzle));
    Status status = print_if_it_fits(&page, &source, search_limit);
    puzzle_free(source.puzzle);
    return status;
}

const Command show_command = {
    .name = "show",
    .operands = "PUZZLE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Print the board, its goal and the verdict.",
    .description =
        "Prints the board in colour, with its goal, the verdict and the classes, without "
        "taking over the screen. A board that cannot fit the width is printed wider, "
        "and never cut. The exit status is 0 whatever the verdict.",
    .examples = "pebbles show theta0\n"
                "pebbles show grid:40x40 --color always | less -RS",
    .options = (const Option *const[]){&search_limit_option, SOURCE_OPTIONS, PAGE_OPTIONS, NULL},
    .run = run_show,
};
