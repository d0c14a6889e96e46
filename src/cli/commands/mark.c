#include "base/platform.h"
#include "cli/arguments.h"
#include "cli/homework_folder.h"
#include "cli/output.h"
#include "format/homework/marking.h"

static const Option into_option = {.name = "--into",
                                   .kind = OPTION_TEXT,
                                   .value = "FOLDER",
                                   .help = "Write into this folder, and not HOMEWORK/marks."};

static const Option replace_option = {.name = "--replace",
                                      .help = "Replace the marks that are there."};

static bool check_places(const Arguments *arguments, const char *folder, Error *error)
{
    static const char *const outputs[] = {"gradebook.csv", "upload.csv", "summary.txt", "feedback"};
    for (int i = 1; i < arguments->operand_count; i++) {
        const char *path = arguments->operands[i];
        if (strcmp(path, "-") != 0 && !platform.storage->status(path).exists) {
            return error_set(error, "there is no file or folder \"%.200s\"", path);
        }
    }
    for (int i = 0; i < COUNT_OF(outputs) && !arguments_has(arguments, &replace_option); i++) {
        if (homework_folder_has(folder, outputs[i])) {
            return error_set(error, "%s/%s exists; add --replace to replace it, or use --into",
                             folder, outputs[i]);
        }
    }
    return homework_folder_check(folder, error);
}

static bool write_marks(const Gradebook *marking, const char *folder, Error *error)
{
    Text out = {0};
    marking_write_table(marking, TABLE_GRADEBOOK, &out);
    bool is_written = homework_folder_write(folder, "gradebook.csv", &out, error);
    marking_write_table(marking, TABLE_UPLOAD, &out);
    is_written = is_written && homework_folder_write(folder, "upload.csv", &out, error);
    marking_write_summary(marking, &out);
    is_written = is_written && homework_folder_write(folder, "summary.txt", &out, error);
    for (int i = 0; i < marking->count && is_written; i++) {
        char *name = keys_file_name(marking->scripts[i].student);
        char *file = text_new("feedback/%s.txt", name);
        marking_write_feedback(&marking->scripts[i], &out);
        is_written = homework_folder_write(folder, file, &out, error);
        free(file);
        free(name);
    }
    text_free(&out);
    return is_written;
}

static Status mark(const Arguments *arguments, Gradebook *marking, const char *folder)
{
    for (int i = 1; i < arguments->operand_count; i++) {
        marking_add_path(marking, arguments->operands[i]);
    }
    int troubles = marking_end(marking);
    Error error;
    if (!write_marks(marking, folder, &error)) {
        return output_complain("%s", error.message);
    }
    Text out = {0};
    marking_write_summary(marking, &out);
    text_format(&out, "\nThe gradebook and the feedback are in %s.\n" SOLVER_WARNING, folder);
    output_drain(&out);
    text_free(&out);
    return troubles > 0 ? STATUS_NO : STATUS_YES;
}

static Status run_mark(const Arguments *arguments)
{
    const char *homework = arguments->operands[0];
    const char *into = arguments_text(arguments, &into_option);
    if (!homework_folder_has(homework, KEYS_FILE)) {
        return output_complain("there is no %s/" KEYS_FILE "; name first the folder that "
                               "\"pebbles homework\" wrote",
                               homework);
    }

    char *folder = into ? alloc_string(into) : text_new("%s/marks", homework);
    char *path = text_new("%s/" KEYS_FILE, homework);
    Error error;
    Gradebook marking = {0};
    cJSON *keys = check_places(arguments, folder, &error) ? keys_read(path, &error) : NULL;
    bool is_ready =
        keys && (marking_begin(&marking, keys, &error) || error_locate(&error, "%s", path));
    Status status =
        is_ready ? mark(arguments, &marking, folder) : output_complain("%s", error.message);
    marking_free(&marking);
    cJSON_Delete(keys);
    free(path);
    free(folder);
    return status;
}

const Command mark_command = {
    .name = "mark",
    .operands = "HOMEWORK HAND-IN...",
    .least_operands = 2,
    .most_operands = ANY_NUMBER,
    .summary = "Mark homework, and write a gradebook and feedback.",
    .description =
        "HOMEWORK is the folder that \"pebbles homework\" wrote. Each HAND-IN is a student's file, "
        "a folder of them, or a CSV or text file of pasted codes. Every answer is checked against "
        "the keys, and every move is replayed.\n\n"
        "Damaged, duplicate, foreign and missing hand-ins are listed, and the rest are marked. The "
        "exit status is 1 if any is listed.\n\n"
        "A student could get the answers from the solver in pebbles, and nothing can detect that.",
    .examples = "pebbles mark HOMEWORK submissions\n"
                "pebbles mark HOMEWORK responses.csv late.txt --replace",
    .options = (const Option *const[]){&into_option, &replace_option, NULL},
    .yields_to_puzzle = true,
    .run = run_mark,
};
