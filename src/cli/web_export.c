#include "cli/web_export.h"

#include "cli/output.h"
#include "cli/source.h"
#include "format/code.h"
#include "format/levels/pack.h"
#include "format/write/json.h"
#include "format/write/lesson.h"
#include "format/write/web_page.h"
#include "store/lessons.h"

/* Empties `bytes`. */
static bool write_page(const char *title, const char *name, Text *bytes, Text *out, Error *error)
{
    bool is_written = write_web_page(&(WebOpening){title, name, bytes}, out, error);
    text_free(bytes);
    return is_written;
}

/* Only a code holds the seed of a shuffle, which keeps the code short when a student shares it. */
static void add_puzzle(const Source *source, Text *bytes)
{
    char *code = source->reading.is_shuffled ? code_write(source->puzzle) : NULL;
    Puzzle *coded = code ? code_read(code, &(Error){0}) : NULL;
    if (coded && strcmp(coded->title, source->puzzle->title) == 0) {
        text_add(bytes, code);
    } else {
        write_json(source->puzzle, bytes);
    }
    puzzle_free(coded);
    free(code);
}

static bool export_puzzle(const Source *source, Text *out, Error *error)
{
    Text bytes = {0};
    add_puzzle(source, &bytes);
    return write_page(source->puzzle->title, "puzzle", &bytes, out, error);
}

static bool export_pack(const Arguments *arguments, Text *out, Error *error)
{
    Pack *pack = source_load_pack(arguments, arguments->operands[0], error);
    if (!pack) {
        return false;
    }
    Text bytes = {0};
    pack_write(pack, &bytes);
    bool is_written = write_page(pack->title, "pack.json", &bytes, out, error);
    pack_free(pack);
    return is_written;
}

static bool export_lesson(const Arguments *arguments, const char *path, Text *out, Error *error)
{
    if (!source_refuse_options(arguments, arguments->operands[0], "a lesson", error)) {
        return false;
    }
    Text warnings = {0};
    Text bytes = {0};
    Lesson *lesson = lessons_load(path, &warnings, error);
    output_warn(&warnings);
    text_free(&warnings);
    bool is_written = lesson && write_lesson_whole(path, &bytes, error) &&
                      write_page(lesson->title, "lesson.json", &bytes, out, error);
    lesson_free(lesson);
    return is_written;
}

static void warn_of_lesson(const Levels *lessons, int index, const char *name, const char *taken)
{
    if (index != NONE) {
        char *full = levels_full_name(lessons, index);
        output_complain("warning: this page opens the %s \"%s\"; for the lesson, write %s", taken,
                        name, full);
        free(full);
    }
}

/* As in every command, a name is a puzzle's before it is a pack's. A lesson's comes last. */
static bool export_name(const Arguments *arguments, const Levels *lessons, Text *out, Error *error)
{
    const char *name = arguments->operands[0];
    int namesake = levels_find(lessons, name);
    Source source;
    if (source_load(arguments, name, &source, error)) {
        warn_of_lesson(lessons, namesake, name, "puzzle");
        bool is_written = export_puzzle(&source, out, error);
        puzzle_free(source.puzzle);
        return is_written;
    }
    if (pack_exists(name)) {
        warn_of_lesson(lessons, namesake, name, "pack");
        return export_pack(arguments, out, error);
    }

    /* The error in a broken puzzle must not give way to a lesson of the same name. */
    int lesson = source_is_file_or_level(name) ? NONE : lessons_find(lessons, name, &(Error){0});
    return lesson != NONE && export_lesson(arguments, lessons->items[lesson].path, out, error);
}

bool web_export(const Arguments *arguments, Text *out, Error *error)
{
    if (arguments->operand_count == 0) {
        return write_web_page(NULL, out, error);
    }

    char *lesson_text = lessons_read_if_lesson(arguments->operands[0]);
    Levels lessons = levels_list_lessons();
    bool is_written = lesson_text ? export_lesson(arguments, arguments->operands[0], out, error)
                                  : export_name(arguments, &lessons, out, error);
    levels_free(&lessons);
    free(lesson_text);
    return is_written;
}
