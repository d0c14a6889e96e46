/* From a file, a code or a name to its screen. */
#include "ui/launch.h"

#include "base/random.h"
#include "base/unicode.h"
#include "format/input.h"
#include "format/json/json.h"
#include "format/levels/pack.h"
#include "format/read/load.h"
#include "format/read/source.h"
#include "ui/lesson/lesson.h"
#include "ui/play/level.h"
#include "ui/start.h"
#include "ui/widgets/dialog.h"

/* PACK/LEVEL goes on to that pack's next level, unless options have made it another puzzle. */
static bool open_in_pack(App *app, const char *source, const Puzzle *puzzle)
{
    Error error;
    Levels levels = {0};
    int level = source_find_in_pack(source, &levels, &error);
    Puzzle *listed = level == NONE ? NULL : level_load(&levels.items[level], &error);
    bool is_open = listed && puzzle_equals(listed, puzzle) &&
                   level_open(app, levels.items[level].pack, level, &error);
    puzzle_free(listed);
    levels_free(&levels);
    return is_open;
}

void launch_puzzle(App *app, const char *source, Puzzle *puzzle, bool is_any_deal)
{
    if (is_any_deal) {
        play_open_any_deal(app, puzzle);
    } else if (open_in_pack(app, source, puzzle)) {
        puzzle_free(puzzle);
    } else {
        play_open_or_resume(app, puzzle);
    }
}

bool launch_check_pack(const char *source, Error *error)
{
    char *path = levels_find_pack(source);
    Levels levels = levels_list_pack(path ? path : source);
    bool is_sound = !levels.items[0].trouble || error_set(error, "%s", levels.items[0].trouble);
    levels_free(&levels);
    free(path);
    return is_sound;
}

/* A copy of a listed lesson is that lesson, so that it can be ticked off and lead to the next. */
static int find_listed_lesson(const char *text)
{
    Levels lessons = levels_list_lessons();
    int found = NONE;
    for (int i = 0; found == NONE && i < lessons.count; i++) {
        char *listed = input_read(lessons.items[i].path, &(Error){0});
        found = listed && strcmp(listed, text) == 0 ? i : NONE;
        free(listed);
    }
    levels_free(&lessons);
    return found;
}

bool launch_is_homework(const char *path)
{
    char *text = lessons_read_if_lesson(path);
    cJSON *root = text ? json_parse(text, &(Error){0}) : NULL;
    bool is_homework = json_get(root, "homework") != NULL;
    cJSON_Delete(root);
    free(text);
    return is_homework;
}

static bool open_lesson(App *app, const char *path, const char *text, Error *error)
{
    Lesson *lesson = lessons_load(path, NULL, error);
    if (lesson && !lesson_is_homework(lesson)) {
        lesson_list_open(app); /* to which its last step leads */
    }
    if (lesson) {
        lesson_open(app, lesson, find_listed_lesson(text));
    }
    return lesson != NULL;
}

static bool open_puzzle_or_pack(App *app, const char *source, Error *error)
{
    Reading reading = {0};
    LoadOptions options = {.holes = NONE, .seed = random_fresh_seed(), .reading = &reading};
    Puzzle *puzzle = load_line(source, &options, error);
    if (puzzle) {
        launch_puzzle(app, source, puzzle, reading.is_shuffled);
        return true;
    }
    if (!pack_exists(source) || !launch_check_pack(source, error)) {
        return false;
    }
    pack_open(app, source);
    return true;
}

bool launch_open(App *app, const char *source, Error *error)
{
    char *text = lessons_read_if_lesson(source);
    bool is_open =
        text ? open_lesson(app, source, text, error) : open_puzzle_or_pack(app, source, error);
    free(text);
    return is_open;
}

void launch_open_or_explain(App *app, const char *source)
{
    Error error;
    if (!launch_open(app, source, &error)) {
        /* The folder in which a front end has put a file means nothing to its user. */
        const char *slash = source_is_file(source) ? strrchr(source, '/') : NULL;
        size_t folder = slash ? (size_t)(slash + 1 - source) : 0;
        char *message = error.message + (strncmp(error.message, source, folder) == 0 ? folder : 0);
        unicode_make_safe(message);
        dialog_choose(app, (ChoiceRequest){.title = "This cannot be opened",
                                           .text = message,
                                           .choices = &(DialogChoice){0, "Go back"},
                                           .count = 1});
    }
}
