#include "cli/batch.h"
#include "cli/output.h"
#include "cli/search_limit.h"
#include "cli/summary.h"
#include "format/write/report.h"
#include "words/repair.h"

static const Option json_option = {.name = "--json",
                                   .help = "Print a line of JSON for each puzzle."};

static const Option repairs_option = {
    .name = "--repairs",
    .help = "For an unreachable goal, offer swaps, an edge to add, and pebbles to take off."};

static const Option search_option = {
    .name = "--search-limit",
    .kind = OPTION_NUMBER,
    .value = "N",
    .help = "Under special edges or tools, search N boards, not 2000000.",
    .most = LLONG_MAX};

enum {
    REPAIR_COLUMN = 12
};

typedef struct {
    bool wants_repairs;
    long long search_limit;
} Request;

static Verdict add_json(const Source *source, const Request *request, Text *line)
{
    const Puzzle *puzzle = source->puzzle;
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Verdicts verdicts = verdicts_find(puzzle, analysis, request->search_limit, &(Effort){0});
    Verdict verdict = verdicts.sliding.verdict;

    report_add(line, puzzle, analysis, &verdicts, &source->reading);
    analysis_free(analysis);

    if (request->wants_repairs && verdict == VERDICT_UNREACHABLE) {
        Repairs repairs = repairs_find(puzzle, &(Effort){0});
        report_insert_repairs(line, puzzle, &repairs);
        repairs_free(&repairs);
    } else if (request->wants_repairs) {
        report_insert_repairs(line, puzzle, NULL);
    }
    return verdict;
}

static bool answer_batch(void *request, const Source *source, Text *line)
{
    add_json(source, request, line);
    return true;
}

static void print_repairs(const Page *page, const Puzzle *puzzle)
{
    static const char *const terms[] = {
        [REPAIR_SWAPS] = "swap", [REPAIR_EDGE] = "join", [REPAIR_REMOVAL] = "take off"};
    Repairs repairs = repairs_find(puzzle, &(Effort){0});
    bool are_sought = census_is_by_engine(&puzzle->rules);

    page_heading(page, are_sought ? "Repairs (one is enough)" : "Repairs");
    for (int kind = 0; kind < (are_sought ? REPAIR_KINDS : 1); kind++) {
        Text sentence = {0};
        repair_add_sentence(&sentence, puzzle, &repairs.offers[kind]);
        page_entry(page, REPAIR_COLUMN, are_sought ? terms[kind] : "none", text_string(&sentence));
        text_free(&sentence);
    }
    repairs_free(&repairs);
}

static Verdict print_text(const Page *page, const Source *source, const Request *request)
{
    Analysis *analysis = analysis_new(puzzle_instance(source->puzzle));
    Legend legend = legend_new(source->puzzle, analysis);
    Findings findings = {source->puzzle, analysis, &legend};
    Verdicts verdicts =
        verdicts_find(source->puzzle, analysis, request->search_limit, &(Effort){0});

    summary_print_title(page, source, analysis);
    summary_print_verdict(page, &findings, &verdicts);
    if (request->wants_repairs && verdicts.sliding.verdict == VERDICT_UNREACHABLE) {
        print_repairs(page, source->puzzle);
    }
    summary_print_classes(page, &findings);
    summary_print_group(page, &findings);

    legend_free(&legend);
    analysis_free(analysis);
    return verdicts.sliding.verdict;
}

/* In JSON if `page` is NULL. */
static Status check_one(const Arguments *arguments, const Request *request, const Page *page,
                        const char *name)
{
    Source source;
    Error error;
    Text line = {0};
    Status status;

    if (source_load(arguments, name, &source, &error)) {
        status = summary_status(page ? print_text(page, &source, request)
                                     : add_json(&source, request, &line));
        puzzle_free(source.puzzle);
    } else {
        status = output_complain("%s", error.message);
        if (!page && arguments->operand_count > 1) {
            report_add_error(&line, &error); /* keeps the lines in step with the puzzles */
        }
    }
    output_drain(&line);
    text_free(&line);
    return status;
}

/* As in validate, a plain no outweighs a doubt. */
static Status worse(Status first, Status second)
{
    static const int ranks[] = {
        [STATUS_YES] = 0, [STATUS_UNFINISHED] = 1, [STATUS_NO] = 2, [STATUS_TROUBLE] = 3};
    return ranks[first] > ranks[second] ? first : second;
}

static Status run_check(const Arguments *arguments)
{
    Request request = {arguments_has(arguments, &repairs_option),
                       search_limit_read(arguments, &search_option, JUDGE_USUAL_SEARCH)};
    if (arguments_has(arguments, &batch_option)) {
        output_expect_much();
        return batch_run(arguments, answer_batch, &request);
    }
    if (arguments->operand_count == 0) {
        return output_complain("check needs a PUZZLE, as in \"pebbles check loyd\"");
    }

    Page page;
    bool is_json = arguments_has(arguments, &json_option);
    if (!is_json && !page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }

    Status worst = STATUS_YES;
    for (int i = 0; i < arguments->operand_count && !output_has_failed(); i++) {
        output_print(i > 0 && !is_json ? "\n\n" : "");
        worst = worse(
            worst, check_one(arguments, &request, is_json ? NULL : &page, arguments->operands[i]));
    }
    return worst;
}

const Command check_command = {
    .name = "check",
    .operands = "PUZZLE...",
    .most_operands = ANY_NUMBER,
    .summary = "Say whether the goal can be reached, and why.",
    .description =
        "Says whether the moves can reach the goal, and why. It also gives the classes of "
        "pebbles that can take one another's places, and the puzzle's group. If the level grants "
        "tools, it says whether they can win.\n\n"
        "The exit status is 2 for bad input, or else 1 if the moves cannot reach a goal, or else 3 "
        "if one is undecided, or else 0. With --batch it is 2 if a line was bad, and otherwise 0.",
    .examples = "pebbles check \"1 2 3/4 5 6/8 7 0\"\n"
                "pebbles check petersen --holes 2 --json\n"
                "pebbles check loyd --repairs\n"
                "pebbles check --batch boards.txt",
    .options = (const Option *const[]){&json_option, &repairs_option, &search_option, &batch_option,
                                       SOURCE_OPTIONS, PAGE_OPTIONS, NULL},
    .run = run_check,
};
