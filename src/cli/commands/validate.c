#include "base/unicode.h"
#include "cli/output.h"
#include "cli/pack_builder.h"
#include "cli/page.h"
#include "cli/progress.h"
#include "cli/search_limit.h"
#include "cli/source.h"
#include "design/symmetry.h"
#include "format/write/lint.h"
#include "store/table_cache.h"
#include "ui/fit.h"
#include "ui/lesson/layout.h"
#include "words/quality.h"

#include <math.h>

#define DEFAULT_SECONDS 10.0
#define LEAST_TWIN_SECONDS 0.1 /* to spot a repeat, even if the level has used up its time */

enum {
    REMARK_COLUMN = 11
};

static const Option json_option = {.name = "--json",
                                   .help = "Print a line of JSON for each level."};

static const Option strict_option = {.name = "--strict",
                                     .help = "Count a level with a warning as not valid."};

static const Option time_limit_option = {.name = "--time-limit",
                                         .kind = OPTION_TEXT,
                                         .value = "SECONDS",
                                         .help =
                                             "Search each level for this long, not 10 seconds."};

static const Option quality_limit_option = {.name = "--search-limit",
                                            .kind = OPTION_NUMBER,
                                            .value = "N",
                                            .least = 1,
                                            .most = LLONG_MAX,
                                            .help =
                                                "Look at N boards for each measure of quality, not "
                                                "200000. Millions raise the other searches too."};

static const Option sort_option = {.name = "--sort", .help = "Report the easiest level first."};

static const Option into_option = {
    .name = "--into",
    .kind = OPTION_TEXT,
    .value = "FOLDER",
    .help = "Add each valid level to this pack's folder, but no repeats."};

/* By LintResult. */
static const struct {
    Status status;
    Role role;
    const char *badge;
    const char *words;
} RESULTS[] = {
    {STATUS_YES, ROLE_REACHABLE, "VALID", "valid"},
    {STATUS_UNFINISHED, ROLE_UNDECIDED, "UNDECIDED", "undecided"},
    {STATUS_NO, ROLE_UNREACHABLE, "NOT VALID", "not valid"},
    {STATUS_TROUBLE, ROLE_UNREACHABLE, "UNREADABLE", "unreadable"},
};

typedef struct {
    int number; /* in the order of the input */
    int twin;   /* as distinct_levels_add gives it */
    Lint lint;
} Report;

typedef struct {
    LintOptions options;
    ProgressLine progress;
    const Page *page; /* NULL for JSON */
    int counts[COUNT_OF(RESULTS)];
    int files;
    int lessons;
    int warnings;
    int repeats;
    LintResult worst;

    char **names; /* by number */
    int name_capacity;
    DistinctLevels distinct;

    bool sorts;
    Report *waiting; /* then, by number */
    int waiting_capacity;

    PackBuilder builder; /* with no path unless levels go into one */
    bool has_failed_to_add;
} Validator;

static void print_quality(const Page *page, const Lint *lint)
{
    Text line = {0};
    quality_add_measures(&line, lint->puzzle, &lint->quality);
    page_entry(page, REMARK_COLUMN, "quality", text_string(&line));
    if (lint->quality.is_measured) {
        text_cut(&line, 0);
        quality_add_parts(&line, lint->puzzle, &lint->quality);
        page_entry(page, REMARK_COLUMN, "parts", text_string(&line));
    }
    text_free(&line);
}

static void print_twin(const Page *page, Twin twin)
{
    char *line = twin.name ? text_new("Up to symmetry, this is the same level as %s.", twin.name)
                           : text_new("It is unknown whether this repeats an earlier level.");
    unicode_make_safe(line);
    page_entry(page, REMARK_COLUMN, "repeat", line);
    free(line);
}

static void print_lint(const Page *page, const char *file, const Lint *lint)
{
    char *name = alloc_string(file);
    unicode_make_safe(name);
    page_badge(page, RESULTS[lint->result].role, RESULTS[lint->result].badge, name);
    free(name);

    Text line = {0};
    if (lint->result != RESULT_UNREADABLE) {
        write_lint_figures(&line, lint);
        page_entry(page, REMARK_COLUMN, "figures", text_string(&line));
    }
    if (lint->difficulty.name) {
        print_quality(page, lint);
    }
    for (int i = 0; i < lint->remark_count; i++) {
        const Remark *remark = &lint->remarks[i];
        text_cut(&line, 0);
        text_format(&line, "%s [%s]", remark->text, lint_code_name(remark->code));
        page_entry(page, REMARK_COLUMN, lint_is_error(remark->code) ? "error" : "warning",
                   text_string(&line));
    }
    text_free(&line);
}

/* With the par that the search has proved, if the level has none. */
static void add_to_folder(Validator *validator, const char *name, Lint *lint)
{
    Error error;
    if (lint->puzzle->par == NONE && lint_has_shortest(lint)) {
        lint->puzzle->par = (int)lint->most_moves;
    }
    if (!pack_builder_add(&validator->builder, name, lint->puzzle, &error)) {
        output_complain("%s", error.message);
        validator->has_failed_to_add = true;
    }
}

/* Frees the report's lint. */
static void deliver(Validator *validator, Report *report)
{
    const char *name = validator->names[report->number];
    Lint *lint = &report->lint;
    Twin twin = {report->twin != SYMMETRY_UNKNOWN,
                 report->twin >= 0 ? validator->names[report->twin] : NULL};

    if (validator->page) {
        print_lint(validator->page, name, lint);
        if (twin.name || !twin.is_known) {
            print_twin(validator->page, twin);
        }
    } else {
        Text line = {0};
        write_lint_json(&line, name, lint, twin);
        output_drain(&line);
        text_free(&line);
    }
    output_flush(); /* the next may take a while */

    if (validator->builder.path && !validator->has_failed_to_add && lint->puzzle &&
        lint->result == RESULT_VALID) {
        add_to_folder(validator, name, lint);
    }
    lint_free(lint);
}

/* A level with no difficulty comes last, and equals stay in their order. */
static int compare_difficulties(const void *first, const void *second)
{
    const Report *a = first;
    const Report *b = second;
    if (!a->lint.difficulty.name != !b->lint.difficulty.name) {
        return a->lint.difficulty.name ? -1 : 1;
    }
    long long gap = a->lint.difficulty.points - b->lint.difficulty.points;
    gap = gap == 0 && a->lint.difficulty.name ? a->lint.least_moves - b->lint.least_moves : gap;
    return gap != 0 ? (gap > 0) - (gap < 0) : a->number - b->number;
}

static bool prepare(void *context)
{
    Validator *validator = context;
    validator->progress.started = clock_seconds();
    return !output_has_failed();
}

static void take_lint(void *context, const char *name, Lint lint)
{
    Validator *validator = context;
    Report report = {validator->files, NONE, lint};
    progress_erase(&validator->progress);
    if (lint.puzzle) {
        Effort effort = {.deadline = fmax(validator->progress.started + validator->options.seconds,
                                          clock_seconds() + LEAST_TWIN_SECONDS)};
        report.twin = distinct_levels_add(&validator->distinct, puzzle_position(lint.puzzle),
                                          report.number, &effort);
        report.twin = report.number == 0 ? NONE : report.twin;
    }

    RESERVE(validator->names, report.number, validator->name_capacity);
    validator->names[validator->files++] = alloc_string(name);
    validator->lessons += lint.steps > 0;
    validator->repeats += report.twin >= 0;
    validator->counts[lint.result]++;
    validator->worst = lint.result > validator->worst ? lint.result : validator->worst;
    for (int i = 0; i < lint.remark_count; i++) {
        validator->warnings += !lint_is_error(lint.remarks[i].code);
    }

    if (validator->sorts) {
        RESERVE(validator->waiting, report.number, validator->waiting_capacity);
        validator->waiting[report.number] = report;
    } else {
        deliver(validator, &report);
    }
}

static void print_totals(const Validator *validator)
{
    Text line = {0};
    const char *mark = ":";

    text_format(&line, "%d %s", validator->files, validator->lessons > 0 ? "files" : "levels");
    for (int i = 0; i < COUNT_OF(RESULTS); i++) {
        if (validator->counts[i] > 0) {
            text_format(&line, "%s %d %s", mark, validator->counts[i], RESULTS[i].words);
            mark = ",";
        }
    }
    text_format(&line, "; %d warning%s", validator->warnings, plural(validator->warnings));
    if (validator->repeats > 0) {
        text_format(&line, "; %d repeat%s", validator->repeats, plural(validator->repeats));
    }
    text_add_char(&line, '.');
    output_print("\n");
    page_paragraph(validator->page, ROLE_HEADING, text_string(&line));
    text_free(&line);
}

static void print_additions(const Page *page, const PackBuilder *builder)
{
    Text line = {0};
    text_format(&line, "Added %d level%s to %s", builder->added, plural(builder->added),
                builder->path);
    if (builder->repeats > 0) {
        text_format(&line, ", and left out %d that it has already", builder->repeats);
    }
    text_add_char(&line, '.');
    unicode_make_safe(line.chars);
    page_paragraph(page, ROLE_TEXT, line.chars);
    text_free(&line);
}

static void finish(Validator *validator)
{
    if (validator->waiting) {
        qsort(validator->waiting, (size_t)validator->files, sizeof(Report), compare_difficulties);
        for (int i = 0; i < validator->files; i++) {
            deliver(validator, &validator->waiting[i]);
        }
    }
    if (validator->page && validator->files > 1) {
        print_totals(validator);
    }
    if (validator->page && validator->builder.path) {
        print_additions(validator->page, &validator->builder);
    }
}

static void validator_free(Validator *validator)
{
    for (int i = 0; i < validator->files; i++) {
        free(validator->names[i]);
    }
    free((void *)validator->names);
    free(validator->waiting);
    distinct_levels_free(&validator->distinct);
    pack_builder_free(&validator->builder);
}

static Status run_validate(const Arguments *arguments)
{
    Page page;
    Error error;
    Validator validator = {.options = {.seconds = DEFAULT_SECONDS,
                                       .boards = search_limit_read(arguments, &quality_limit_option,
                                                                   QUALITY_USUAL_SEARCH),
                                       .from = arguments_text(arguments, &from_option),
                                       .fits = fit_standard_window,
                                       .step_fits = lesson_step_fits,
                                       .closing_fits = lesson_closing_fits,
                                       .is_strict = arguments_has(arguments, &strict_option)},
                           .page = arguments_has(arguments, &json_option) ? NULL : &page,
                           .sorts = arguments_has(arguments, &sort_option)};
    const char *into = arguments_text(arguments, &into_option);

    if (!arguments_seconds(arguments, &time_limit_option, &validator.options.seconds, &error)) {
        return output_complain("%s", error.message);
    }
    if (validator.page && !page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }
    if (into && !pack_builder_open(&validator.builder, into, validator.options.seconds, &error)) {
        return output_complain("%s", error.message);
    }

    validator.options.optimiser = optimiser_new((OptimalOptions){.store = &table_cache,
                                                                 .shortens = true,
                                                                 .report = progress_show,
                                                                 .context = &validator.progress});
    for (int i = 0; i < arguments->operand_count; i++) {
        lint_each(arguments->operands[i], &validator.options,
                  &(LintVisitor){prepare, take_lint, &validator});
    }
    optimiser_free(validator.options.optimiser);
    finish(&validator);
    validator_free(&validator);
    return validator.has_failed_to_add ? STATUS_TROUBLE : RESULTS[validator.worst].status;
}

const Command validate_command = {
    .name = "validate",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "Find mistakes in levels and lessons.",
    .description =
        "Reports each level's errors and warnings, its shortest plan, how many boards it can "
        "reach, and a computed difficulty. It counts the shortest solutions and the first moves "
        "that lose, tries a greedy player, and names the edges, tools and pebbles that make no "
        "difference. It replays a stored solution, and spots levels that are the same up to "
        "symmetry.\n\n"
        "A FILE may also be a level's name, a pack, - for standard input, or a folder, which "
        "stands for every level in it or below it. A file may hold a puzzle on each line, as "
        "generate writes them. A lesson's file is checked too: its tasks, its answers and its "
        "fit.\n\n"
        "The exit status is 2 if a file is unreadable, or else 1 if a level is not valid, or else "
        "3 if a par or a verdict was neither proved nor refuted in time, or else 0.",
    .examples = "pebbles validate my-level.json\n"
                "pebbles validate levels/ --strict --json\n"
                "pebbles generate grid:3x3 --count 8 | pebbles validate - --sort --into my-pack\n"
                "pebbles validate fifteen --time-limit 60",
    .options = (const Option *const[]){&json_option, &strict_option, &time_limit_option,
                                       &quality_limit_option, &sort_option, &into_option,
                                       &from_option, PAGE_OPTIONS, NULL},
    .run = run_validate,
};
