#include "cli/web_export.h"

#include "cli/material.h"
#include "cli/output.h"
#include "format/code.h"
#include "format/levels/levels.h"
#include "format/write/json.h"
#include "format/write/lesson.h"
#include "format/write/web_page.h"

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

static bool write_material(const Material *material, Text *out, Error *error)
{
    Text bytes = {0};
    WebOpening opening;
    bool is_whole = true;
    if (material->lesson) {
        opening = (WebOpening){material->lesson->title, "lesson.json", &bytes};
        is_whole = write_lesson_whole(material->lesson_path, &bytes, error);
    } else if (material->pack) {
        opening = (WebOpening){material->pack->title, "pack.json", &bytes};
        pack_write(material->pack, &bytes);
    } else {
        opening = (WebOpening){material->source.puzzle->title, "puzzle", &bytes};
        add_puzzle(&material->source, &bytes);
    }
    bool is_written = is_whole && write_web_page(&opening, out, error);
    text_free(&bytes);
    return is_written;
}

static void warn_of_namesake_lesson(const char *name, const char *taken)
{
    Levels lessons = levels_list_lessons();
    int index = levels_find(&lessons, name);
    if (index != NONE) {
        char *full = levels_full_name(&lessons, index);
        output_complain("warning: this page opens the %s \"%s\"; for the lesson, write %s", taken,
                        name, full);
        free(full);
    }
    levels_free(&lessons);
}

bool web_export(const Arguments *arguments, Text *out, Error *error)
{
    if (arguments->operand_count == 0) {
        return write_web_page(NULL, out, error);
    }

    Material material;
    if (!material_load(arguments, &material, error)) {
        return false;
    }
    if (!material.lesson) {
        warn_of_namesake_lesson(arguments->operands[0], material.pack ? "pack" : "puzzle");
    }
    bool is_written = write_material(&material, out, error);
    material_free(&material);
    return is_written;
}
