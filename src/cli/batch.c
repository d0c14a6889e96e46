#include "cli/batch.h"

#include "base/random.h"
#include "cli/output.h"
#include "format/input.h"
#include "format/write/report.h"
#include "graph/family/family.h"

#include <string.h>

const Option batch_option = {.name = "--batch",
                             .kind = OPTION_TEXT,
                             .value = "FILE",
                             .help = "Read a puzzle from each line of FILE (- is standard input), "
                                     "and print a line of JSON for each."};

enum {
    SEED_LIMIT = 1000000000 /* short enough to type */
};

typedef struct {
    const Arguments *arguments;
    BatchAnswer *answer;
    void *context;
    Random seeds; /* for the lines that name a family */
    bool has_ended;
} Batch;

static bool answer_line(Batch *batch, const char *line, Text *out, Error *error)
{
    if (line[strspn(line, " \t")] == '\0') {
        return true;
    }

    Source source;
    uint64_t seed = random_next(&batch->seeds) % SEED_LIMIT;
    if (!source_load_line(batch->arguments, line, seed, &source, error)) {
        return false;
    }
    batch->has_ended = !batch->answer(batch->context, &source, out);
    puzzle_free(source.puzzle);
    return true;
}

Status batch_run(const Arguments *arguments, BatchAnswer *answer, void *context)
{
    if (arguments->operand_count > 0) {
        return output_complain("--batch takes the place of PUZZLE, so \"%s\" is one too many",
                               arguments->operands[0]);
    }
    Error error;
    LineReader *reader = input_open(arguments_text(arguments, &batch_option), &error);
    if (!reader) {
        return output_complain("%s", error.message);
    }

    Batch batch = {arguments, answer, context, {random_fresh_seed()}, false};
    Status status = STATUS_YES;
    Text out = {0};
    family_remember(true);
    while (!batch.has_ended && !output_has_failed()) {
        const char *line;
        LineStatus got = input_next_line(reader, &line, &error);
        if (got == LINE_END || got == LINE_FAILED) {
            status = got == LINE_END ? status : output_complain("%s", error.message);
            break;
        }
        if (got == LINE_BAD || !answer_line(&batch, line, &out, &error)) {
            error_locate(&error, "line %lld", input_line_number(reader));
            report_add_error(&out, &error);
            status = STATUS_TROUBLE;
        }

        output_drain(&out);
        if (input_may_wait(reader)) {
            output_flush();
        }
    }
    family_remember(false);
    input_add_doubt(reader, &out);
    output_warn(&out);
    text_free(&out);
    input_close(reader);
    return batch.has_ended ? STATUS_UNFINISHED : status;
}
