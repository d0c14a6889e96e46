#include "cli/material.h"

#include "cli/output.h"
#include "store/lessons.h"

/* In a new string, or NULL. The error in a broken puzzle must not give way to a lesson of the same
 * name. */
static char *find_listed_lesson(const char *name)
{
    Levels lessons = levels_list_lessons();
    int index = source_is_file_or_level(name) ? NONE : lessons_find(&lessons, name, &(Error){0});
    char *path = index == NONE ? NULL : alloc_string(lessons.items[index].path);
    levels_free(&lessons);
    return path;
}

static bool load(const Arguments *arguments, Material *material, Text *warnings, Error *error)
{
    const char *name = arguments->operands[0];
    char *lesson_text = lessons_read_if_lesson(name);
    if (lesson_text) {
        free(lesson_text);
        material->lesson_path = alloc_string(name);
    } else if (source_load(arguments, name, &material->source, error)) {
        return true;
    } else if (pack_exists(name)) {
        return source_refuse_options(arguments, name, "a pack", error) &&
               (material->pack = pack_load(name, warnings, error)) != NULL;
    } else {
        material->lesson_path = find_listed_lesson(name);
    }
    return material->lesson_path && source_refuse_options(arguments, name, "a lesson", error) &&
           (material->lesson = lessons_load(material->lesson_path, warnings, error)) != NULL;
}

bool material_load(const Arguments *arguments, Material *material, Error *error)
{
    *material = (Material){0};
    Text warnings = {0};
    bool is_loaded = load(arguments, material, &warnings, error);
    output_warn(&warnings);
    text_free(&warnings);
    if (!is_loaded) {
        material_free(material);
    }
    return is_loaded;
}

void material_free(Material *material)
{
    puzzle_free(material->source.puzzle);
    pack_free(material->pack);
    lesson_free(material->lesson);
    free(material->lesson_path);
}
