#include "base/collate.h"
#include "base/unicode.h"
#include "format/homework/marking.h"
#include "format/homework/tree.h"

#include <strings.h>

enum {
    MOST_EXACT_DIGITS = 11, /* a spreadsheet shows a longer number as 1.2E+11 */
    MOST_MISSED = 5
};

typedef struct {
    Text *out;
    char delimiter;
    bool is_for_spreadsheet;
} Csv;

/* Whether a spreadsheet would show it as something else: 007, 1E5, 3-4, MAR1 or TRUE. */
static bool would_be_converted(const char *text)
{
    size_t length = strlen(text);
    if (strspn(text, DIGITS) == length) {
        return length > MOST_EXACT_DIGITS || (length > 1 && *text == '0');
    }
    char month[] = " --- ";
    for (size_t i = 0; i < 3 && i < length; i++) {
        month[i + 1] = (char)(text[i] | ' ');
    }
    bool is_date =
        strstr(" jan feb mar apr may jun jul aug sep oct nov dec ", month) && strpbrk(text, DIGITS);
    return !strpbrk(text, "\"@") && (is_digit(*text) || is_date || strcasecmp(text, "true") == 0 ||
                                     strcasecmp(text, "false") == 0);
}

/* Each cell is followed by the delimiter, which end_row takes back. */
static void add_text(const Csv *csv, const char *text)
{
    char start = text[strspn(text, " ")];
    char *cell = start && strchr("=+-@", start)                        ? text_new("'%s", text)
                 : csv->is_for_spreadsheet && would_be_converted(text) ? text_new("=\"%s\"", text)
                                                                       : alloc_string(text);
    unicode_make_safe(cell);
    const char *quote = strpbrk(cell, ",;\"") ? "\"" : "";
    text_add(csv->out, quote);
    for (const char *at = cell; *at; at++) {
        text_format(csv->out, "%s%c", *at == '"' ? "\"" : "", *at);
    }
    text_format(csv->out, "%s%c", quote, csv->delimiter);
    free(cell);
}

static void add_number(const Csv *csv, bool is_known, int number)
{
    if (is_known) {
        text_add_int(csv->out, number);
    }
    text_add_char(csv->out, csv->delimiter);
}

static void end_row(const Csv *csv)
{
    text_cut(csv->out, csv->out->length - 1);
    text_add(csv->out, "\r\n");
}

static bool is_asked(const Script *script, int step)
{
    return step < script->lesson->step_count && script->worth[step] > 0;
}

/* The first script that has this question, or NULL. */
static const Script *find_asked(const Gradebook *marking, int step)
{
    for (int i = 0; i < marking->count; i++) {
        if (is_asked(&marking->scripts[i], step)) {
            return &marking->scripts[i];
        }
    }
    return NULL;
}

static void add_headings(const Csv *csv, const Gradebook *marking, TableKind kind)
{
    if (kind == TABLE_UPLOAD) {
        add_text(csv, tree_text(marking->keys, "title"));
        return;
    }
    add_text(csv, "Version");
    add_text(csv, kind == TABLE_VERSIONS ? "File" : "Status");
    if (kind == TABLE_GRADEBOOK) {
        add_text(csv, "Score");
        add_text(csv, "Out of");
        for (int step = 0; step < marking->most_steps; step++) {
            if (find_asked(marking, step)) {
                text_format(csv->out, "Q%d%c", step + 1, csv->delimiter);
            }
        }
    }
}

static void add_results(const Csv *csv, const Gradebook *marking, const Script *script,
                        TableKind kind)
{
    bool is_marked = script->code != NULL;
    if (kind == TABLE_UPLOAD) {
        add_number(csv, is_marked, script->score);
        return;
    }
    add_text(csv, script->lesson->version.id);
    if (kind == TABLE_VERSIONS) {
        char *name = keys_file_name(script->student);
        add_text(csv, name);
        free(name);
        return;
    }
    add_text(csv, is_marked ? (script->has_rival ? "duplicate" : "marked")
                            : (script->has_damaged ? "damaged" : "missing"));
    add_number(csv, is_marked, script->score);
    add_number(csv, true, script->out_of);
    for (int step = 0; step < marking->most_steps; step++) {
        bool has_mark = is_marked && is_asked(script, step);
        if (find_asked(marking, step)) {
            add_number(csv, has_mark, has_mark && script->is_right[step] ? script->worth[step] : 0);
        }
    }
}

void marking_write_table(const Gradebook *marking, TableKind kind, Text *out)
{
    bool has_semicolons = kind != TABLE_UPLOAD && *tree_text(marking->keys, "delimiter") == ';';
    Csv csv = {out, has_semicolons ? ';' : ',', kind != TABLE_UPLOAD};
    Names columns = {0};
    for (int i = 0; i < marking->count; i++) {
        const cJSON *cell;
        cJSON_ArrayForEach (cell, json_get(marking->scripts[i].student, "cells")) {
            names_add(&columns, cell->string);
        }
    }

    /* Without a byte-order mark, Excel misreads accents. */
    text_add(out, csv.is_for_spreadsheet ? "\xEF\xBB\xBF" : "");
    for (int column = 0; column < names_count(&columns); column++) {
        add_text(&csv, names_get(&columns, column));
    }
    add_headings(&csv, marking, kind);
    end_row(&csv);
    for (int i = 0; i < marking->count; i++) {
        const cJSON *cells = json_get(marking->scripts[i].student, "cells");
        for (int column = 0; column < names_count(&columns); column++) {
            add_text(&csv, tree_text(cells, names_get(&columns, column)));
        }
        add_results(&csv, marking, &marking->scripts[i], kind);
        end_row(&csv);
    }
    names_free(&columns);
}

static void add_response(const LessonStep *step, const Response *response, Text *out)
{
    if (lesson_reply(step) == REPLY_NONE) {
        TaskState state = homework_replay(step, &response->moves);
        text_format(out, "  Your moves %s.\n",
                    state == BOARD_TASK_DONE       ? "do the task"
                    : state == BOARD_TASK_TOO_LONG ? "get there, but they are too many"
                                                   : "do not do the task");
        return;
    }
    char *typed = alloc_string(homework_typed(step, response));
    unicode_make_safe(typed);
    text_format(out, "  Your answer: %s\n", typed);
    free(typed);
}

void marking_write_feedback(const Script *script, Text *out)
{
    const Lesson *lesson = script->lesson;
    text_format(out, "%s\n%s, version %s\n", lesson->title, lesson->version.student,
                lesson->version.id);
    if (!script->code) {
        text_add(out, script->has_damaged ? "The hand-in was damaged, and could not be marked.\n"
                                          : "Nothing was handed in.\n");
        return;
    }
    text_format(out, "Score: %d out of %d\n", script->score, script->out_of);
    for (int i = 0; i < lesson->step_count; i++) {
        const LessonStep *step = &lesson->steps[i];
        const Response *response = &script->hand_in.responses[i];
        bool is_answered = *homework_typed(step, response) || response->moves.count > 0;
        if (!is_asked(script, i)) {
            continue;
        }
        text_format(out, "\nQuestion %d: %s\n  %s\n", i + 1,
                    script->is_right[i] ? "right"
                    : is_answered       ? "wrong"
                                        : "not answered",
                    step->text);
        if (is_answered) {
            add_response(step, response, out);
        }
        if (!script->is_right[i] && step->answer) {
            text_format(out, "  %s: %s\n",
                        lesson_reply(step) == REPLY_NONE ? "One way" : "The right answer",
                        step->answer);
        }
        if (!script->is_right[i] && step->after) {
            text_format(out, "  %s\n", step->after);
        }
    }
}

static void add_most_missed(const Gradebook *marking, int marked, Text *out)
{
    int *misses = NEW_ARRAY(int, marking->most_steps);
    for (int i = 0; i < marking->count; i++) {
        const Script *script = &marking->scripts[i];
        for (int step = 0; script->code && step < marking->most_steps; step++) {
            misses[step] += is_asked(script, step) && !script->is_right[step];
        }
    }
    for (int rank = 0; rank < MOST_MISSED; rank++) {
        int worst = 0;
        for (int step = 0; step < marking->most_steps; step++) {
            worst = misses[step] > misses[worst] ? step : worst;
        }
        if (misses[worst] == 0) {
            break;
        }
        const cJSON *answers = json_get(find_asked(marking, worst)->student, "answers");
        char *topic = alloc_string(tree_text(cJSON_GetArrayItem(answers, worst), "topic"));
        unicode_make_safe(topic);
        text_format(out, "%s  Question %d (%s): %d of %d\n", rank == 0 ? "\nMissed most:\n" : "",
                    worst + 1, topic, misses[worst], marked);
        free(topic);
        misses[worst] = 0;
    }
    free(misses);
}

void marking_write_summary(const Gradebook *marking, Text *out)
{
    static const char *const headings[TROUBLE_KINDS] = {"Damaged", "Duplicate", "Foreign",
                                                        "Missing"};
    int marked = 0;
    for (int i = 0; i < marking->count; i++) {
        marked += marking->scripts[i].code != NULL;
    }
    text_format(out, "%s: marked %d of %d student%s.\n", marking->scripts[0].lesson->title, marked,
                marking->count, plural(marking->count));
    for (int kind = 0; kind < TROUBLE_KINDS; kind++) {
        const Names *lines = &marking->troubles[kind];
        for (int i = 0; i < names_count(lines); i++) {
            if (i == 0) {
                text_format(out, "\n%s:\n", headings[kind]);
            }
            text_format(out, "  %s\n", names_get(lines, i));
        }
    }
    add_most_missed(marking, marked, out);
}
