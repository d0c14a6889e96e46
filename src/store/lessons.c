#include "store/lessons.h"

#include "base/collate.h"
#include "base/nearest.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "store/stored.h"

enum {
    FORMAT = 1,
    MOST_DIGITS = 6,
    MOST_IN_PART = 6
};

int lessons_find(const Levels *lessons, const char *name, Error *error)
{
    int index = levels_find(lessons, name);
    size_t digits = strspn(name, DIGITS);
    if (index == NONE && digits > 0 && digits <= MOST_DIGITS && name[digits] == '\0') {
        index = (int)strtol(name, NULL, 10) - 1;
    }
    if (index >= 0 && index < lessons->count) {
        return index;
    }

    Nearest nearest = {.typed = name};
    Text hint = {0};
    for (int i = 0; i < lessons->count; i++) {
        nearest_offer(&nearest, lessons->items[i].name);
    }
    if (digits > 0 || !nearest_suggest(&nearest, &hint)) {
        text_add(&hint, "; \"pebbles list\" names the lessons");
    }
    error_set(error, "there is no lesson or file \"%.200s\"%s", name, text_string(&hint));
    text_free(&hint);
    return NONE;
}

/* The three classes of docs/teaching.md. A lesson keeps its number, so they are not in runs. */
static const struct {
    const char *title;
    const char *names[MOST_IN_PART + 1];
} PARTS[] = {
    {"Permutations and parity", {"permutations", "inverses", "rings", "parity", "three-cycles"}},
    {"Subgroups, orbits and cosets", {"commutators", "orbits", "lagrange", "topspin", "m13"}},
    {"Wilson and Yu", {"theta", "islands", "corridors", "wilson", "mobius", "yu"}},
    {"More lessons", {NULL}},
};

static int part_of(const Level *lesson)
{
    for (int part = 0; part < COUNT_OF(PARTS) && !lesson->is_own; part++) {
        for (const char *const *name = PARTS[part].names; *name; name++) {
            if (strcmp(*name, lesson->name) == 0) {
                return part;
            }
        }
    }
    return COUNT_OF(PARTS) - 1;
}

const char *lessons_part(const Level *lesson)
{
    return PARTS[part_of(lesson)].title;
}

IntList lessons_path(const Levels *lessons)
{
    IntList path = {0};
    for (int part = 0; part < COUNT_OF(PARTS); part++) {
        for (int i = 0; i < lessons->count; i++) {
            if (part_of(&lessons->items[i]) == part) {
                list_add(&path, i);
            }
        }
    }
    return path;
}

int lessons_next(const Levels *lessons, int index)
{
    IntList path = lessons_path(lessons);
    int next = NONE;
    for (int i = 1; i < path.count; i++) {
        next = path.items[i - 1] == index ? path.items[i] : next;
    }
    list_free(&path);
    return next;
}

Lesson *lessons_load(const char *path, Text *warnings, Error *error)
{
    Lesson *lesson = read_lesson_file(path, warnings, error);
    if (lesson && !lesson_prepare(lesson, error)) {
        error_locate(error, "%s", input_name(path));
        lesson_free(lesson);
        return NULL;
    }
    return lesson;
}

char *lessons_read_if_lesson(const char *path)
{
    /* A pipe has no size, and could not be read a second time. */
    FileStatus status = platform.storage->status(path);
    char *text = status.size > 0 && !status.is_folder ? input_read(path, &(Error){0}) : NULL;
    if (text && !read_lesson_recognises(text)) {
        free(text);
        return NULL;
    }
    return text;
}

typedef struct {
    Names finished;
    const char *addition;
} Update;

static bool read_file(const cJSON *root, void *state, Error *error)
{
    const cJSON *list = json_require(root, "finished", error);
    if (!cJSON_IsArray(list)) {
        return list && json_expected(list, "a list", error);
    }

    Names finished = {0};
    for (const cJSON *item = list->child; item; item = item->next) {
        if (!cJSON_IsString(item)) {
            names_free(&finished);
            return json_expected(item, "a lesson's name", error);
        }
        names_add_exact(&finished, item->valuestring);
    }
    ((Update *)state)->finished = finished;
    return true;
}

static void write_file(void *state, Text *out)
{
    Update *update = state;
    names_add_exact(&update->finished, update->addition);
    text_format(out, "{\n  \"format\": %d,\n  \"finished\": [", FORMAT);
    for (int i = 0; i < names_count(&update->finished); i++) {
        text_add(out, i > 0 ? ", " : "");
        json_add_string(out, names_get(&update->finished, i));
    }
    text_add(out, "]\n}\n");
}

static const StoredFile FILE_OF_FINISHED = {USER_STATE, "lessons.json", FORMAT, read_file,
                                            write_file};

/* The user's own lesson may have the name of a shipped one. */
static char *stored_name(const Level *lesson)
{
    return text_new("%s%s", lesson->is_own ? OWN_CHAPTER "/" : "", lesson->name);
}

bool *lessons_finished(const Levels *lessons)
{
    Update update = {0};
    bool *is_finished = NEW_ARRAY(bool, lessons->count);
    stored_read(&FILE_OF_FINISHED, &update);
    for (int i = 0; i < lessons->count; i++) {
        char *name = stored_name(&lessons->items[i]);
        is_finished[i] = names_find(&update.finished, name) != NONE;
        free(name);
    }
    names_free(&update.finished);
    return is_finished;
}

void lessons_keep_finished(const Level *lesson)
{
    char *name = stored_name(lesson);
    Update update = {.addition = name};
    char *loss = text_new("the lesson \"%s\" was not saved as finished", lesson->name);
    stored_update(&FILE_OF_FINISHED, &update, (Loss){"lesson", loss});
    free(loss);
    names_free(&update.finished);
    free(name);
}
