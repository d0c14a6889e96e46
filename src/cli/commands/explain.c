#include "draw/explain/explain.h"
#include "cli/output.h"
#include "cli/picture.h"
#include "cli/summary.h"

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

        if (draws) {
            print_picture(page, explanation->findings.puzzle, &stage->picture);
        }
        print_text(page, ROLE_TEXT, &stage->idea);
        print_text(page, ROLE_KEY, &stage->working);
        print_text(page, stage->result_role, &stage->result);
    }
}

static Status run_explain(const Arguments *arguments)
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

    Puzzle *puzzle = source.puzzle;
    bool draws = is_worth_drawing(&page, puzzle);
    if (!draws) {
        /* With no positions, the words name a place by its vertices. */
        free(puzzle->shape.points);
        puzzle->shape = (Shape){0};
    }
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Verdicts verdicts = verdicts_find(puzzle, analysis, JUDGE_USUAL_SEARCH, &(Effort){0});
    Explanation *explanation = explanation_new(puzzle, analysis);
    explanation_conclude(explanation,
                         (KnownVerdicts){true, true, verdicts.sliding, verdicts.with_tools});

    summary_print_title(&page, &source, analysis);
    if (!draws) {
        page_paragraph(&page, ROLE_QUIET,
                       "This board is too large to print at every stage, so the pictures are left "
                       "out. The explanation in \"pebbles play\" has them.");
    }
    print_stages(&page, explanation, draws);

    explanation_free(explanation);
    analysis_free(analysis);
    puzzle_free(puzzle);
    return summary_status(verdicts.sliding.verdict);
}

const Command explain_command = {
    .name = "explain",
    .operands = "PUZZLE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Print the whole argument, stage by stage.",
    .description =
        "Walks through the argument that decides this board, with the graph drawn at each stage: "
        "its blocks and bridges, the permutation left to do, the case, the classes and the "
        "verdict. The last stage minds the level's own edges and tools.\n\n"
        "The exit status is 0 if sliding can reach the goal, 1 if it cannot, 3 if that is "
        "undecided, and 2 for bad input.",
    .examples = "pebbles explain loyd\n"
                "pebbles explain theta0 --color always | less -R",
    .options = (const Option *const[]){SOURCE_OPTIONS, PAGE_OPTIONS, NULL},
    .run = run_explain,
};
