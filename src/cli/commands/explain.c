#include "draw/explain/explain.h"
#include "cli/contraction_json.h"
#include "cli/output.h"
#include "cli/picture.h"
#include "cli/search_limit.h"
#include "cli/summary.h"
#include "format/write/report.h"

static const Option json_option = {
    .name = "--json", .help = "Print the JSON of check, with Yu's tree instance added."};

static const Option part_option = {.name = "--part",
                                   .kind = OPTION_NUMBER,
                                   .value = "N",
                                   .help = "On a board in separate parts, explain part N.",
                                   .least = 1,
                                   .most = INT_MAX};

enum {
    MOST_DRAWN_VERTICES = 1000
};

static void print_picture(const Page *page, const Puzzle *puzzle, const Illustration *picture)
{
    Picture board =
        picture_new_compact(&picture->puzzle, VIEW_BOARD, illustration_scene(picture), page->width);
    Picture goal = picture_new_compact(
        puzzle, VIEW_MINIATURE, (Scene){.board = puzzle->goal, .is_goal = true}, page->width);

    if (board.area.width > 0) {
        picture_print(page, &board, picture->shows_goal && goal.area.width > 0 ? &goal : NULL);
    } else {
        page_paragraph(page, ROLE_QUIET, "This picture is too large to print.");
    }
    board_view_free(board.view);
    board_view_free(goal.view);
}

/* Small pictures stand side by side, and so get half the page each. */
static void print_pair(const Page *page, const ExplainStage *stage)
{
    const Illustration *both[] = {&stage->picture, &stage->second};
    int half = (page->width - PICTURE_GAP) / 2;
    int width = 3 * stage->picture.puzzle.graph.vertex_count <= half ? half : page->width;
    Picture pictures[COUNT_OF(both)];
    for (int i = 0; i < COUNT_OF(both); i++) {
        pictures[i] =
            picture_new_compact(&both[i]->puzzle, VIEW_BOARD, illustration_scene(both[i]), width);
    }

    if (pictures[0].area.width > 0 && pictures[1].area.width > 0) {
        picture_print_pair(page, &pictures[0], text_string(&both[0]->caption), &pictures[1],
                           text_string(&both[1]->caption));
    } else {
        page_paragraph(page, ROLE_QUIET, "These pictures are too large to print.");
    }
    board_view_free(pictures[0].view);
    board_view_free(pictures[1].view);
}

/* Lays the puzzle out, unless it is plain that it cannot fit. */
static bool is_worth_drawing(const Page *page, Puzzle *puzzle)
{
    if (puzzle->graph.vertex_count > MOST_DRAWN_VERTICES) {
        return false;
    }
    puzzle_lay_out(puzzle);
    Picture board = picture_new_compact(puzzle, VIEW_BOARD, (Scene){0}, page->width);
    board_view_free(board.view);
    return board.area.width > 0;
}

static void print_text(const Page *page, Role role, const Text *text)
{
    if (text->length > 0) {
        output_print("\n");
        page_paragraph(page, role, text_string(text));
    }
}

static void print_stages(const Page *page, const Explanation *explanation, bool draws)
{
    for (int i = 0; i < explanation->count && !output_has_failed(); i++) {
        const ExplainStage *stage = &explanation->stages[i];
        char *heading = text_new("%d. %s", i + 1, stage->title);
        output_print("\n");
        page_heading(page, heading);
        free(heading);

        if (draws && illustration_exists(&stage->second)) {
            print_pair(page, stage);
        } else if (draws) {
            print_picture(page, explanation->findings.puzzle, &stage->picture);
        }
        print_text(page, ROLE_TEXT, &stage->idea);
        print_text(page, ROLE_KEY, &stage->working);
        print_text(page, stage->result_role, &stage->result);
    }
}

static void print_page(const Page *page, const Source *source, const Analysis *analysis,
                       const Verdicts *verdicts, int part)
{
    Puzzle *puzzle = source->puzzle;
    bool draws = is_worth_drawing(page, puzzle);
    if (!draws) {
        /* With no positions, the words name a place by its vertices. */
        free(puzzle->shape.points);
        puzzle->shape = (Shape){0};
    }
    Explanation *explanation = explanation_of_part(puzzle, analysis, part);
    explanation_conclude(explanation,
                         (KnownVerdicts){true, true, verdicts->sliding, verdicts->with_tools});

    summary_print_title(page, source, analysis);
    if (!draws) {
        page_paragraph(page, ROLE_QUIET,
                       "This board is too large to print at every stage, so the pictures are left "
                       "out. The explanation in \"pebbles play\" has them.");
    }
    print_stages(page, explanation, draws);
    summary_print_limit(page, verdicts);
    if (part == NONE && analysis->forest.component_count > 1 && explanation->part != NONE) {
        output_print("\n");
        page_paragraph(page, ROLE_QUIET,
                       "For the case and the tree of another part, add --part N.");
    }
    explanation_free(explanation);
}

/* In JSON if `page` is NULL. */
static Status explain(const Page *page, const Source *source, const Analysis *analysis, int part,
                      long long search_limit)
{
    int parts = analysis->forest.component_count;
    if (part >= parts) {
        return output_complain("--part %d: this board has only %d part%s", part + 1, parts,
                               plural(parts));
    }

    Verdicts verdicts = verdicts_find(source->puzzle, analysis, search_limit, &(Effort){0});
    if (page) {
        print_page(page, source, analysis, &verdicts, part);
    } else {
        Text line = {0};
        report_add(&line, source->puzzle, analysis, &verdicts, &source->reading);
        contraction_json_insert(&line, source->puzzle, analysis, part);
        output_drain(&line);
        text_free(&line);
    }
    return summary_status(verdicts.sliding.verdict);
}

static Status run_explain(const Arguments *arguments)
{
    Page page;
    Source source;
    Error error;
    bool is_json = arguments_has(arguments, &json_option);

    if (!is_json && !page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }
    if (!source_load(arguments, arguments->operands[0], &source, &error)) {
        return output_complain("%s", error.message);
    }

    int number = (int)arguments_number(arguments, &part_option, 0);
    long long search_limit =
        search_limit_read(arguments, &search_limit_option, verdicts_brief_search(source.puzzle));
    Analysis *analysis = analysis_new(puzzle_instance(source.puzzle));
    Status status = explain(is_json ? NULL : &page, &source, analysis, number ? number - 1 : NONE,
                            search_limit);
    analysis_free(analysis);
    puzzle_free(source.puzzle);
    return status;
}

const Command explain_command = {
    .name = "explain",
    .operands = "PUZZLE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Print the whole argument, stage by stage.",
    .description =
        "Walks through the argument that decides this board, with the graph drawn at each stage: "
        "its blocks and bridges, the permutation left to do, the case, Yu's tree, the classes "
        "and the verdict. The last stage minds the level's own edges and tools.\n\n"
        "The exit status is 0 if sliding can reach the goal, 1 if it cannot, 3 if that is "
        "undecided, and 2 for bad input.",
    .examples = "pebbles explain loyd\n"
                "pebbles explain islands:3,2,3 --holes 2 --json\n"
                "pebbles explain theta0 --color always | less -R",
    .options = (const Option *const[]){&json_option, &part_option, &search_limit_option,
                                       SOURCE_OPTIONS, PAGE_OPTIONS, NULL},
    .run = run_explain,
};
