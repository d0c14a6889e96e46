/* Sets an assignment: a version for each student, and the keys apart. */
#include "base/platform.h"
#include "cli/arguments.h"
#include "cli/homework_folder.h"
#include "cli/output.h"
#include "format/homework/class_list.h"
#include "format/homework/marking.h"
#include "format/homework/tree.h"
#include "format/paper/lesson_paper.h"
#include "format/write/web_page.h"
#include "store/lessons.h"

typedef enum {
    MEDIUM_WEB,
    MEDIUM_TERMINAL,
    MEDIUM_PAPER,
    MEDIUM_TEX
} Medium;

static const char *const SHEET_ENDINGS[] = {".html", ".json", "-paper.html", ".tex"};

static const Option to_option = {
    .name = "--to",
    .kind = OPTION_CHOICE,
    .value = "FORMAT",
    .help = "Write each version for the web (the default), terminal, paper or tex.",
    .choices = (const char *const[]){"web", "terminal", "paper", "tex", NULL}};

static const Option into_option = {.name = "--into",
                                   .kind = OPTION_TEXT,
                                   .value = "FOLDER",
                                   .help = "Write into this folder, and not NAME-homework."};

static const Option deal_seed_option = {.name = "--seed",
                                        .kind = OPTION_NUMBER,
                                        .value = "S",
                                        .help = "Deal the same versions every time.",
                                        .most = UINT64_MAX};

typedef struct {
    const char *folder;
    Medium medium;
    int spelled; /* see tex_add_text */
    int written; /* sheets */
} Setter;

static char *find_lesson(const char *name, Error *error)
{
    Levels lessons = levels_list_lessons();
    int index = lessons_find(&lessons, name, error);
    char *path = index == NONE ? NULL : alloc_string(lessons.items[index].path);
    levels_free(&lessons);
    return path;
}

/* The keys that the folder has, or new ones. NULL on an error. */
static cJSON *open_keys(const Arguments *arguments, const char *folder,
                        const Assignment *assignment, const cJSON *list, Error *error)
{
    uint64_t seed = arguments_number(arguments, &deal_seed_option, random_fresh_seed());
    char *path = text_new("%s/" KEYS_FILE, folder);
    cJSON *keys = NULL;
    if (platform.storage->status(path).is_taken) {
        keys = keys_read(path, error);
    } else if (homework_folder_has(folder, "keys") || homework_folder_has(folder, "students")) {
        error_set(error, "%s is missing, but the folder has other files; use --into with another",
                  path);
    } else {
        keys = keys_new(assignment, list, seed);
    }
    free(path);

    bool has_other_seed = arguments_has(arguments, &deal_seed_option) &&
                          seed != strtoull(tree_text(keys, "seed"), NULL, 10);
    if (keys &&
        (has_other_seed || strcmp(tree_text(keys, "assignment"), assignment->wording) != 0)) {
        error_set(error, "%s was made with another %s; use --into with another folder", folder,
                  has_other_seed ? "seed" : "assignment, or before this one changed");
        cJSON_Delete(keys);
        return NULL;
    }
    return keys;
}

static DocumentFormat format_of(const Setter *setter)
{
    return setter->medium == MEDIUM_TEX ? DOCUMENT_TEX : DOCUMENT_HTML;
}

static bool add_sheet(Setter *setter, const Script *script, Text *out, Error *error)
{
    if (setter->medium >= MEDIUM_PAPER) {
        Lesson *lesson = keys_lesson(script->student, false, error);
        bool is_read = lesson != NULL;
        setter->spelled += is_read ? write_lesson_paper(lesson, format_of(setter), out) : 0;
        lesson_free(lesson);
        return is_read;
    }

    Text file = {0};
    tree_print(json_get(script->student, "sheet"), setter->medium == MEDIUM_WEB ? &file : out);
    WebOpening opening = {script->lesson->title, "lesson.json", &file};
    bool is_added = setter->medium == MEDIUM_TERMINAL || write_web_page(&opening, out, error);
    text_add(out, setter->medium == MEDIUM_TERMINAL ? "\n" : "");
    text_free(&file);
    return is_added;
}

/* Only those of the student's files that are not there yet. */
static bool write_student(Setter *setter, const Script *script, Error *error)
{
    char *name = keys_file_name(script->student);
    char *sheet = text_new("students/%s%s", name, SHEET_ENDINGS[setter->medium]);
    char *key = text_new("keys/%s-key.%s", name, setter->medium == MEDIUM_TEX ? "tex" : "html");
    Text out = {0};
    bool is_written = true;
    if (!homework_folder_has(setter->folder, sheet)) {
        is_written = add_sheet(setter, script, &out, error) &&
                     homework_folder_write(setter->folder, sheet, &out, error);
        setter->written++;
    }
    if (is_written && !homework_folder_has(setter->folder, key)) {
        Document document = document_begin(format_of(setter), script->lesson->title, true, &out);
        lesson_paper_add_answers(&document, script->lesson);
        document_end(&document);
        is_written = homework_folder_write(setter->folder, key, &out, error);
    }
    text_free(&out);
    free(key);
    free(sheet);
    free(name);
    return is_written;
}

/* Every sheet in one document. Its name has their number, so a late student overwrites nothing. */
static bool write_print_run(const Setter *setter, const Gradebook *class, Error *error)
{
    char *name =
        text_new("print-%d.%s", class->count, setter->medium == MEDIUM_TEX ? "tex" : "html");
    Text out = {0};
    Document document =
        document_begin(format_of(setter), class->scripts->lesson->title, false, &out);
    for (int i = 0; i < class->count; i++) {
        document_open(&document, PART_SECTION);
        lesson_paper_add_steps(&document, class->scripts[i].lesson);
        document_close(&document, PART_SECTION);
    }
    document_end(&document);
    bool is_written = homework_folder_has(setter->folder, name) ||
                      homework_folder_write(setter->folder, name, &out, error);
    text_free(&out);
    free(name);
    return is_written;
}

/* The keys go first, so that no sheet is ever without its key. */
static bool write_folder(Setter *setter, const cJSON *keys, bool has_grown, Error *error)
{
    Gradebook class;
    Text out = {0};
    bool is_written = marking_begin(&class, keys, error);
    if (is_written && has_grown) {
        tree_print(keys, &out);
        text_add_char(&out, '\n');
        is_written = homework_folder_write(setter->folder, KEYS_FILE, &out, error);
        marking_write_table(&class, TABLE_VERSIONS, &out);
        is_written =
            is_written && homework_folder_write(setter->folder, "keys/versions.csv", &out, error);
    }
    for (int i = 0; i < class.count && is_written; i++) {
        is_written = write_student(setter, &class.scripts[i], error);
    }
    if (is_written && setter->medium >= MEDIUM_PAPER) {
        is_written = write_print_run(setter, &class, error);
    }
    text_free(&out);
    marking_free(&class);
    return is_written;
}

static void report(const Setter *setter, int known, int count)
{
    Text out = {0};
    text_format(&out, "Dealt %d new version%s", count - known, plural(count - known));
    if (known > 0) {
        text_format(&out, ", and kept the %d from before", known);
    }
    text_format(&out, ".\nWrote %d sheet%s to %s/students. Give each student their own.\n",
                setter->written, plural(setter->written), setter->folder);
    text_format(&out, "The answers are in %s/keys. Keep that folder to yourself.\n",
                setter->folder);
    text_add(&out, setter->medium >= MEDIUM_PAPER
                       ? "The file print-N beside it has every sheet. Mark them against the keys.\n"
                       : "When the work is in, \"pebbles mark\" marks it.\n");
    text_add(&out, SOLVER_WARNING);
    output_drain(&out);
    text_free(&out);
    output_warn_of_spelling(setter->spelled, "paper");
}

static void warn_of_lessons(const Assignment *assignment)
{
    for (int i = 0; i < assignment->count; i++) {
        if (assignment->exercises[i].lesson) {
            output_complain(
                "warning: line %d: a lesson's steps build on each other, so the text of "
                "one may tell the answer to an earlier one; read a sheet first",
                assignment->exercises[i].line);
        }
    }
}

static bool has_medium(Medium medium, Error *error)
{
    Text page = {0};
    Error cause;
    bool has_it = medium != MEDIUM_WEB || write_web_page(NULL, &page, &cause) ||
                  error_set(error, "%.500s; or use --to terminal, paper or tex", cause.message);
    text_free(&page);
    return has_it;
}

static bool set(const Arguments *arguments, const Assignment *assignment, const cJSON *list,
                Error *error)
{
    const char *into = arguments_text(arguments, &into_option);
    char *folder = into ? alloc_string(into) : text_new("%s-homework", assignment->name);
    Setter setter = {folder, (Medium)arguments_number(arguments, &to_option, 0), 0, 0};
    cJSON *keys = homework_folder_check(folder, error) && has_medium(setter.medium, error)
                      ? open_keys(arguments, folder, assignment, list, error)
                      : NULL;
    int known = cJSON_GetArraySize(json_get(keys, "students"));
    bool is_set = keys && keys_add_students(keys, assignment, list, error);
    int count = cJSON_GetArraySize(json_get(keys, "students"));
    is_set = is_set && write_folder(&setter, keys, count > known, error);
    if (is_set) {
        report(&setter, known, count);
        warn_of_lessons(assignment);
    }
    cJSON_Delete(keys);
    free(folder);
    return is_set;
}

static Status run_homework(const Arguments *arguments)
{
    Error error;
    Text warnings = {0};
    Assignment *assignment = assignment_load(arguments->operands[0], find_lesson, &error);
    cJSON *list = assignment ? class_list_read(arguments->operands[1], &warnings, &error) : NULL;
    output_warn(&warnings);
    bool is_set = list && set(arguments, assignment, list, &error);
    text_free(&warnings);
    cJSON_Delete(list);
    assignment_free(assignment);
    return is_set ? STATUS_YES : output_complain("%s", error.message);
}

const Command homework_command = {
    .name = "homework",
    .operands = "ASSIGNMENT LIST",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Make each student a version of an assignment.",
    .description =
        "ASSIGNMENT is a text file with a question on each line, or one that is built in: parity, "
        "cosets or wilson. LIST is the class as CSV, from a spreadsheet or a learning platform. "
        "The versions go to the folder students, and their answers to the folder keys.\n\n"
        "Run it again to add a late student, or to write another format. The versions and sheets "
        "that exist stay as they are.\n\n"
        "A student could get the answers from the solver in pebbles, and nothing can detect that.",
    .examples = "pebbles homework parity LIST\n"
                "pebbles homework week3.txt LIST --to paper --into week3",
    .options = (const Option *const[]){&to_option, &into_option, &deal_seed_option, NULL},
    .yields_to_puzzle = true,
    .run = run_homework,
};
