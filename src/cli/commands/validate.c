#include "base/unicode.h"
#include "cli/output.h"
#include "cli/page.h"
#include "cli/progress.h"
#include "cli/source.h"
#include "format/levels/pack.h"
#include "format/write/lint.h"
#include "store/table_cache.h"
#include "ui/fit.h"
#include "ui/lesson/layout.h"

#define DEFAULT_SECONDS 10.0

enum {
    REMARK_COLUMN = 11
};

static const Option json_option = {.name = "--json", .help = "Print a line of JSON for each file."};

static const Option strict_option = {.name = "--strict",
                                     .help = "Count a level with a warning as not valid."};

static const Option time_limit_option = {.name = "--time-limit",
                                         .kind = OPTION_TEXT,
                                         .value = "SECONDS",
                                         .help =
                                             "Search each level for this long, not 10 seconds."};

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
    LintOptions options;
    ProgressLine progress;
    const Page *page; /* NULL for JSON */
    int counts[COUNT_OF(RESULTS)];
    int files;
    int lessons;
    int warnings;
    LintResult worst;
} Validator;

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
    for (int i = 0; i < lint->remark_count; i++) {
        const Remark *remark = &lint->remarks[i];
        text_cut(&line, 0);
        text_format(&line, "%s [%s]", remark->text, lint_code_name(remark->code));
        page_entry(page, REMARK_COLUMN, lint_is_error(remark->code) ? "error" : "warning",
                   text_string(&line));
    }
    text_free(&line);
}

static void validate_one(void *context, const char *file, const char *trouble)
{
    Validator *validator = context;
    if (output_has_failed()) {
        return;
    }

    validator->progress.started = clock_seconds();
    Lint lint = trouble ? lint_unreadable(trouble) : lint_source(file, &validator->options);
    progress_erase(&validator->progress);

    if (validator->page) {
        print_lint(validator->page, file, &lint);
    } else {
        Text line = {0};
        write_lint_json(&line, file, &lint);
        output_drain(&line);
        text_free(&line);
    }
    output_flush(); /* the next may take a while */

    validator->files++;
    validator->lessons += lint.steps > 0;
    validator->counts[lint.result]++;
    validator->worst = lint.result > validator->worst ? lint.result : validator->worst;
    for (int i = 0; i < lint.remark_count; i++) {
        validator->warnings += !lint_is_error(lint.remarks[i].code);
    }
    lint_free(&lint);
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
    text_format(&line, "; %d warning%s.", validator->warnings, plural(validator->warnings));
    output_print("\n");
    page_paragraph(validator->page, ROLE_HEADING, text_string(&line));
    text_free(&line);
}

static Status run_validate(const Arguments *arguments)
{
    Page page;
    Error error;
    Validator validator = {.options = {.seconds = DEFAULT_SECONDS,
                                       .from = arguments_text(arguments, &from_option),
                                       .fits = fit_standard_window,
                                       .step_fits = lesson_step_fits,
                                       .closing_fits = lesson_closing_fits,
                                       .is_strict = arguments_has(arguments, &strict_option)},
                           .page = arguments_has(arguments, &json_option) ? NULL : &page};

    if (!arguments_seconds(arguments, &time_limit_option, &validator.options.seconds, &error)) {
        return output_complain("%s", error.message);
    }
    if (validator.page && !page_open(arguments, &page)) {
        return STATUS_TROUBLE;
    }

    validator.options.optimiser = optimiser_new((OptimalOptions){
        .store = &table_cache, .report = progress_show, .context = &validator.progress});
    for (int i = 0; i < arguments->operand_count; i++) {
        const char *name = arguments->operands[i];
        if (strcmp(name, "-") == 0 || !pack_visit(name, validate_one, &validator)) {
            validate_one(&validator, name, NULL);
        }
    }
    optimiser_free(validator.options.optimiser);

    if (validator.page && validator.files > 1) {
        print_totals(&validator);
    }
    return RESULTS[validator.worst].status;
}

const Command validate_command = {
    .name = "validate",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = ANY_NUMBER,
    .summary = "Find mistakes in levels and lessons.",
    .description =
        "Reports each level's errors and warnings, its shortest plan, how many boards it can "
        "reach, and a computed difficulty. A FILE may also be a level's name, - for standard "
        "input, or a folder, which stands for every .json file in it or below it. A "
        "lesson's file is checked too: its tasks, its answers and its fit.\n\n"
        "The exit status is 2 if a file is unreadable, or else 1 if a level is not valid, or else "
        "3 if a par or a verdict was neither proved nor refuted in time, or else 0.",
    .examples = "pebbles validate my-level.json\n"
                "pebbles validate levels/ --strict --json\n"
                "pebbles validate fifteen --time-limit 60",
    .options = (const Option *const[]){&json_option, &strict_option, &time_limit_option,
                                       &from_option, PAGE_OPTIONS, NULL},
    .run = run_validate,
};
