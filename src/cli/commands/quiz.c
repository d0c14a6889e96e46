/* The quiz and the worksheet, which ask the same questions. */
#include "cli/appearance.h"
#include "cli/output.h"
#include "cli/source.h"
#include "format/write/worksheet.h"
#include "frontend/curses/terminal.h"
#include "store/stored.h"
#include "ui/classroom/classroom.h"

#include <inttypes.h>

static const char USUAL_PUZZLE[] = "grid:3x3";

static const Option count_option = {.name = "--count",
                                    .kind = OPTION_NUMBER,
                                    .value = "N",
                                    .help = "Ask N questions, not 10.",
                                    .least = 1,
                                    .most = QUIZ_MOST_QUESTIONS};

static const Option near_option = {.name = "--near",
                                   .help = "Deal nearly solved boards, to work out in the head."};

/* In the order of DocumentFormat. */
static const Option to_option = {.name = "--to",
                                 .kind = OPTION_CHOICE,
                                 .value = "FORMAT",
                                 .help = "Write html (the default) or tex.",
                                 .choices = (const char *const[]){"html", "tex", NULL}};

static const Option key_option = {.name = "--key",
                                  .kind = OPTION_TEXT,
                                  .value = "FILE",
                                  .help = "Write the answers to a new file, and not on the sheet."};

/* NULL, after saying why, on an error. */
static Quiz *load_quiz(const Arguments *arguments)
{
    const char *name = arguments->operand_count > 0 ? arguments->operands[0] : USUAL_PUZZLE;
    Source source;
    Error error;
    Quiz *quiz = NULL;

    if (source_load(arguments, name, &source, &error)) {
        QuizRequest request = {(int)arguments_number(arguments, &count_option, QUIZ_USUAL_COUNT),
                               source.reading.seed, arguments_has(arguments, &near_option)};
        quiz = quiz_new(source.puzzle, request, &error);
        puzzle_free(source.puzzle);
    }
    if (!quiz) {
        output_complain("%s", error.message);
    }
    return quiz;
}

static Status run_quiz(const Arguments *arguments)
{
    App app;
    Quiz *quiz = appearance_prepare_app(arguments, &app) ? load_quiz(arguments) : NULL;
    if (!quiz) {
        return STATUS_TROUBLE;
    }
    if (!terminal_is_available()) {
        quiz_free(quiz);
        return output_complain("a quiz needs a terminal; \"pebbles worksheet PUZZLE\" prints one");
    }

    quiz_open(&app, quiz, arguments_has(arguments, &projector_option));
    return appearance_run_app(&app);
}

static Status run_worksheet(const Arguments *arguments)
{
    const char *key_path = arguments_text(arguments, &key_option);
    if (key_path && platform.storage->status(key_path).is_taken) {
        return output_complain("--key: %s exists; remove it, or name another file", key_path);
    }
    Quiz *quiz = load_quiz(arguments);
    if (!quiz) {
        return STATUS_TROUBLE;
    }
    if (!arguments_has(arguments, &seed_option)) {
        output_complain("dealing with --seed %" PRIu64, quiz->request.seed);
    }

    Text out = {0};
    Text key = {0};
    DocumentFormat format = (DocumentFormat)arguments_number(arguments, &to_option, 0);
    output_warn_of_spelling(write_worksheet(quiz, format, &out, key_path ? &key : NULL), "html");
    Error error;
    bool has_key = !key_path || atomic_file_write(key_path, key.chars, WRITE_DURABLE, &error);
    if (has_key) {
        output_drain(&out);
    }
    text_free(&out);
    text_free(&key);
    quiz_free(quiz);
    return has_key ? STATUS_YES : output_complain("%s", error.message);
}

const Command quiz_command = {
    .name = "quiz",
    .operands = "[PUZZLE]",
    .most_operands = 1,
    .summary = "Take a quiz: reachable or not?",
    .description = "Deals starts for the puzzle's goal, of which about half can reach it, and asks "
                   "which. Each answer gets its reason, and the score comes at the end. With no "
                   "PUZZLE it asks about grid:3x3.",
    .examples = "pebbles quiz --near\n"
                "pebbles quiz cycle:6 --count 5 --projector",
    .options = (const Option *const[]){&count_option, &near_option, &projector_option,
                                       SOURCE_OPTIONS, APPEARANCE_OPTIONS, NULL},
    .deals_afresh = true,
    .run = run_quiz,
};

const Command worksheet_command = {
    .name = "worksheet",
    .operands = "PUZZLE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Write a quiz to print, with its answer key.",
    .description = "Writes a sheet of \"reachable or not?\" questions to standard output, and on a "
                   "new page the answers with their reasons. Print the html from a browser, or run "
                   "pdflatex on the tex. The same --seed, --count and --near give the same "
                   "questions, here and in \"pebbles quiz\".",
    .examples = "pebbles worksheet grid:4x4 --near --seed 7 > sheet.html\n"
                "pebbles worksheet grid:4x4 --near --key key.html > sheet.html\n"
                "pebbles worksheet theta0 --count 6 --to tex > sheet.tex",
    .options = (const Option *const[]){&count_option, &near_option, &to_option, &key_option,
                                       SOURCE_OPTIONS, NULL},
    .deals_afresh = true,
    .run = run_worksheet,
};
