#include "format/levels/levels.h"

#include "base/collate.h"
#include "format/data.h"
#include "format/input.h"

#include <string.h>
#include <strings.h>

/* What follows the "NN-" that gives a chapter or a level its place. */
static const char *without_number(const char *name)
{
    size_t digits = strspn(name, DIGITS);
    return digits > 0 && name[digits] == '-' ? name + digits + 1 : name;
}

static void add_chapter(Levels *levels, const char *folder, const char *chapter, bool is_own)
{
    Names files = data_list(folder, ".json");

    for (int i = 0; i < names_count(&files); i++) {
        const char *file = names_get(&files, i);
        RESERVE(levels->items, levels->count, levels->capacity);
        levels->items[levels->count++] = (Level){
            .name = alloc_string(without_number(file)),
            .chapter = alloc_string(chapter),
            .path = text_new("%s/%s.json", folder, file),
            .is_own = is_own,
        };
    }
    names_free(&files);
}

/* Only numbered folders are chapters, which leaves room for others beside them. */
static void add_chapters(Levels *levels, const char *root)
{
    Names entries = data_list(root, "");

    for (int i = 0; i < names_count(&entries); i++) {
        const char *entry = names_get(&entries, i);
        if (without_number(entry) != entry) {
            char *folder = text_new("%s/%s", root, entry);
            add_chapter(levels, folder, without_number(entry), false);
            free(folder);
        }
    }
    names_free(&entries);
}

Levels levels_list(void)
{
    Levels levels = {0};
    char *root = data_shipped_folder("puzzles");
    char *extras = root ? text_new("%s/extras", root) : NULL;

    add_chapters(&levels, root);
    int first_extra = levels.count;
    add_chapters(&levels, extras);
    for (int i = first_extra; i < levels.count; i++) {
        levels.items[i].is_extra = true;
    }
    free(extras);
    free(root);

    char *own = data_user_path(USER_DATA, "levels");
    add_chapter(&levels, own, OWN_CHAPTER, true);
    free(own);
    return levels;
}

Levels levels_list_lessons(void)
{
    Levels lessons = {0};
    char *root = data_shipped_folder("puzzles");
    char *shipped = root ? text_new("%s/lessons", root) : NULL;
    char *own = data_user_path(USER_DATA, "lessons");

    add_chapter(&lessons, shipped, "lessons", false);
    add_chapter(&lessons, own, OWN_CHAPTER, true);
    free(own);
    free(shipped);
    free(root);
    return lessons;
}

void levels_free(Levels *levels)
{
    for (int i = 0; i < levels->count; i++) {
        free(levels->items[i].name);
        free(levels->items[i].chapter);
        free(levels->items[i].path);
    }
    free(levels->items);
    *levels = (Levels){0};
}

static char *file_name(const Level *level)
{
    const char *file = strrchr(level->path, '/') + 1;
    return text_new("%s/%.*s", level->chapter, (int)(strlen(file) - strlen(".json")), file);
}

int levels_find(const Levels *levels, const char *name)
{
    const char *slash = strchr(name, '/');
    size_t length = slash ? (size_t)(slash - name) : 0;
    int found = NONE;

    for (int i = 0; i < levels->count; i++) {
        const Level *level = &levels->items[i];
        if (slash && (strncasecmp(level->chapter, name, length) != 0 || level->chapter[length])) {
            continue;
        }

        /* Files differ, so an exact match with one settles it. */
        char *file = slash ? file_name(level) : NULL;
        bool is_file = file && strcmp(file, name) == 0;
        free(file);
        if (is_file) {
            return i;
        }
        const char *bare = slash ? slash + 1 : name;
        bool has_moved = slash && !level->is_own && strcmp(level->name, without_number(bare)) == 0;
        if (found == NONE && (has_moved || strcasecmp(level->name, bare) == 0)) {
            found = i;
        }
    }
    return found;
}

char *levels_unique_name(const Levels *levels, int index)
{
    const Level *level = &levels->items[index];
    if (levels_find(levels, level->name) == index) {
        return alloc_string(level->name);
    }
    return levels_full_name(levels, index);
}

char *levels_full_name(const Levels *levels, int index)
{
    const Level *level = &levels->items[index];
    char *name = text_new("%s/%s", level->chapter, level->name);
    if (levels_find(levels, name) == index) {
        return name;
    }
    free(name);
    return file_name(level);
}

char *levels_chapter_title(const Level *level)
{
    if (level->is_extra) {
        return alloc_string("Extras");
    }
    const char *slash = strrchr(level->path, '/');
    char *path = text_new("%.*stitle.txt", slash ? (int)(slash + 1 - level->path) : 0, level->path);
    Error error;
    char *title = input_read(path, &error);
    free(path);

    if (!title) {
        return alloc_string(level->is_own ? "Your levels" : level->chapter);
    }
    title[strcspn(title, "\n")] = '\0';
    return title;
}
