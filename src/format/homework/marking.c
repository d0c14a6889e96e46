#include "format/homework/marking.h"

#include "base/natural_sort.h"
#include "base/platform.h"
#include "base/unicode.h"

#include "format/hand_in.h"
#include "format/input.h"

#include <strings.h>

enum {
    MOST_DEPTH = 6,
    MOST_FILE_BYTES = 64 << 20
};

bool marking_begin(Gradebook *marking, const cJSON *keys, Error *error)
{
    const cJSON *students = json_get(keys, "students");
    *marking = (Gradebook){keys, NEW_ARRAY(Script, cJSON_GetArraySize(students)), .count = 0};
    for (const cJSON *student = students->child; student; student = student->next) {
        Script *script = &marking->scripts[marking->count++];
        script->student = student;
        script->lesson = keys_lesson(student, true, error);
        if (!script->lesson) {
            return false;
        }
        int count = script->lesson->step_count;
        marking->most_steps = max_int(marking->most_steps, count);
        script->worth = NEW_ARRAY(int, count);
        script->is_right = NEW_ARRAY(bool, count);
        const cJSON *answer = json_get(student, "answers")->child;
        for (int i = 0; i < count; i++, answer = answer->next) {
            script->worth[i] = json_get(answer, "points")->valueint;
            script->out_of += script->worth[i];
        }
    }
    return true;
}

void marking_free(Gradebook *marking)
{
    for (int i = 0; i < marking->count; i++) {
        Script *script = &marking->scripts[i];
        lesson_free(script->lesson);
        hand_in_free(&script->hand_in);
        free(script->worth);
        free(script->is_right);
        free(script->code);
        free(script->place);
    }
    free(marking->scripts);
    for (int kind = 0; kind < TROUBLE_KINDS; kind++) {
        names_free(&marking->troubles[kind]);
    }
}

/* Takes the line. */
static void note(Gradebook *marking, Trouble kind, char *line)
{
    unicode_make_safe(line);
    names_add_exact(&marking->troubles[kind], line);
    free(line);
}

static Script *find_script(const Gradebook *marking, const char *version)
{
    for (int i = 0; i < marking->count; i++) {
        if (strcmp(marking->scripts[i].lesson->version.id, version) == 0) {
            return &marking->scripts[i];
        }
    }
    return NULL;
}

/* `is_right` may be NULL. */
static int score(const Script *script, const HandIn *hand_in, bool *is_right)
{
    int sum = 0;
    for (int i = 0; i < hand_in->count; i++) {
        bool is_so = homework_is_right(&script->lesson->steps[i], &hand_in->responses[i]);
        sum += is_so ? script->worth[i] : 0;
        if (is_right) {
            is_right[i] = is_so;
        }
    }
    return sum;
}

/* Takes the hand-in. */
static void take(Gradebook *marking, Script *script, HandIn hand_in, const char *place, double time)
{
    const Version *version = &script->lesson->version;
    char *code = hand_in_write(&hand_in);
    bool is_copy = script->code && strcmp(script->code, code) == 0;
    bool counts = !script->code || time >= script->time;
    if (is_copy) {
        note(marking, TROUBLE_DUPLICATE,
             text_new("%s (%s): %s has the same answers as %s", version->student, version->id,
                      place, script->place));
    } else if (script->code) {
        script->has_rival = true;
        note(marking, TROUBLE_DUPLICATE,
             text_new("%s (%s): %s scores %d, and %s scores %d; the later, %s, counts",
                      version->student, version->id, script->place, script->score, place,
                      score(script, &hand_in, NULL), counts ? place : script->place));
    }
    if (!counts) {
        hand_in_free(&hand_in);
        free(code);
        return;
    }
    hand_in_free(&script->hand_in);
    free(script->code);
    free(script->place);
    script->hand_in = hand_in;
    script->code = code;
    script->place = alloc_string(place);
    script->time = time;
    script->score = score(script, &hand_in, script->is_right);
}

static void add_code(Gradebook *marking, const char *code, const char *place, double time)
{
    HandIn hand_in;
    Error error;
    bool is_read = hand_in_read(code, &hand_in, &error);
    Script *script = find_script(marking, hand_in.version);
    if (is_read && !script) {
        note(
            marking, TROUBLE_FOREIGN,
            text_new("%s: version %s is not of this assignment and class", place, hand_in.version));
    } else if (is_read && (hand_in.count == script->lesson->step_count ||
                           error_set(&error, "it answers %d steps, and the version has %d",
                                     hand_in.count, script->lesson->step_count))) {
        take(marking, script, hand_in, place, time);
        return;
    } else if (script) {
        script->has_damaged = true;
        note(marking, TROUBLE_DAMAGED,
             text_new("%s (%s): %s: %s", script->lesson->version.student, hand_in.version, place,
                      error.message));
    } else {
        note(marking, TROUBLE_DAMAGED, text_new("%s: %s", place, error.message));
    }
    hand_in_free(&hand_in);
}

void marking_add_text(Gradebook *marking, const char *text, const char *name, double time)
{
    const char *code = hand_in_find(text);
    bool has_several = code && hand_in_find(code + 1);
    if (!code) {
        note(marking, TROUBLE_DAMAGED, text_new("%s: it holds no hand-in code", name));
    }
    for (int line = 1; code; code = hand_in_find(code + 1)) {
        double saved = hand_in_time(text, code, time);
        for (; text < code; text++) {
            line += *text == '\n';
        }
        char *place = has_several ? text_new("%s:%d", name, line) : alloc_string(name);
        add_code(marking, code, place, saved);
        free(place);
    }
}

/* The paths of all that is not hidden. Unlike data_list, it keeps names in any encoding, as an
 * unpacked ZIP file may have them. */
static Names list_folder(const char *folder)
{
    Names entries = platform.storage->list(folder);
    const char **names = NEW_ARRAY(const char *, names_count(&entries));
    for (int i = 0; i < names_count(&entries); i++) {
        names[i] = names_get(&entries, i);
    }
    natural_sort(names, names_count(&entries));

    Names paths = {0};
    const char *gap = folder[strlen(folder) - 1] == '/' ? "" : "/";
    for (int i = 0; i < names_count(&entries); i++) {
        char *path = text_new("%s%s%s", folder, gap, names[i]);
        if (names[i][0] != '.') {
            names_add_exact(&paths, path);
        }
        free(path);
    }
    free((void *)names);
    names_free(&entries);
    return paths;
}

static void add_path(Gradebook *marking, const char *path, int depth)
{
    FileStatus status = platform.storage->status(path);
    if (status.is_folder && status.is_readable && depth < MOST_DEPTH) {
        Names paths = list_folder(path);
        for (int i = 0; i < names_count(&paths); i++) {
            add_path(marking, names_get(&paths, i), depth + 1);
        }
        names_free(&paths);
        return;
    }

    /* In a folder, what has no size may be a pipe, which would never end. */
    if (status.size > MOST_FILE_BYTES || (depth > 0 && status.size == 0)) {
        note(marking, TROUBLE_DAMAGED,
             text_new("%s: it is %s", path, status.size > 0 ? "too large for a hand-in" : "empty"));
        return;
    }
    Error error;
    const char *dot = strrchr(path, '.');
    char *text = input_read(path, &error);
    if (text) {
        marking_add_text(marking, text, input_name(path), status.time);
    } else if (dot && strcasecmp(dot, ".zip") == 0) {
        note(marking, TROUBLE_DAMAGED, text_new("%s: unpack it, and give the folder", path));
    } else {
        note(marking, TROUBLE_DAMAGED, alloc_string(error.message));
    }
    free(text);
}

void marking_add_path(Gradebook *marking, const char *path)
{
    add_path(marking, path, 0);
}

int marking_end(Gradebook *marking)
{
    for (int i = 0; i < marking->count; i++) {
        const Script *script = &marking->scripts[i];
        if (!script->code && !script->has_damaged) {
            note(marking, TROUBLE_MISSING,
                 text_new("%s (%s)", script->lesson->version.student, script->lesson->version.id));
        }
    }
    int count = 0;
    for (int kind = 0; kind < TROUBLE_KINDS; kind++) {
        count += names_count(&marking->troubles[kind]);
    }
    return count;
}
