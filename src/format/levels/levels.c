#include "format/levels/levels.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "format/data.h"
#include "format/levels/pack.h"

#include <string.h>
#include <strings.h>

static void add_files(Levels *levels, const char *folder, const char *ending, const char *chapter,
                      bool is_own)
{
    Names files = data_list(folder, ending);

    for (int i = 0; i < names_count(&files); i++) {
        const char *file = names_get(&files, i);
        if (strcmp(ending, ".txt") == 0 && pack_is_note(file)) {
            continue;
        }
        RESERVE(levels->items, levels->count, levels->capacity);
        levels->items[levels->count++] = (Level){
            .name = alloc_string(pack_without_number(file)),
            .chapter = alloc_string(chapter),
            .path = text_new("%s/%s%s", folder, file, ending),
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
        if (pack_without_number(entry) != entry) {
            char *folder = text_new("%s/%s", root, entry);
            add_files(levels, folder, ".json", pack_without_number(entry), false);
            free(folder);
        }
    }
    names_free(&entries);
}

Levels levels_list_built_in(void)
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
    return levels;
}

/* `name` is NULL for the one that the pack gives itself. */
static void add_pack(Levels *levels, const char *path, const char *name, bool is_own)
{
    Error error;
    Pack *pack = pack_read(path, NULL, &error);
    const char *chapter = name ? name : pack ? pack->name : path;

    for (int i = 0; i < (pack ? pack->count : 1); i++) {
        RESERVE(levels->items, levels->count, levels->capacity);
        levels->items[levels->count++] = (Level){
            .name = alloc_string(pack ? pack->levels[i].name : chapter),
            .chapter = alloc_string(chapter),
            .path = alloc_string(pack ? pack->levels[i].path : path),
            .is_own = is_own,
            .pack = alloc_string(path),
            .title = alloc_string(pack ? pack->title : chapter),
            .author = pack ? alloc_string(pack->author) : NULL,
            .description = pack ? alloc_string(pack->description) : NULL,
            .text = pack ? alloc_string(pack->levels[i].text) : NULL,
            .trouble = pack ? NULL : alloc_string(error.message),
        };
    }
    pack_free(pack);
}

/* Where the packs of one kind lie, and the names of what is there. */
typedef struct {
    PackKind kind;
    char *path;
    Names names;
} PacksOfKind;

static PacksOfKind open_packs(PackKind kind)
{
    char *path = kind == PACK_SHIPPED
                     ? data_shipped_folder("puzzles/packs")
                     : data_user_path(USER_DATA, kind == PACK_INSTALLED ? PACKS_FOLDER : "levels");
    return (PacksOfKind){kind, path, data_list(path, kind == PACK_INSTALLED ? ".json" : "")};
}

static void close_packs(PacksOfKind *folder)
{
    names_free(&folder->names);
    free(folder->path);
}

/* NULL if the entry is no pack. */
static char *pack_path(const PacksOfKind *folder, int entry)
{
    bool is_file = folder->kind == PACK_INSTALLED;
    char *path =
        text_new("%s/%s%s", folder->path, names_get(&folder->names, entry), is_file ? ".json" : "");
    if (is_file || (platform.storage->status(path).is_folder && pack_is_at(path))) {
        return path;
    }
    free(path);
    return NULL;
}

/* The user's packs come first, so that one which a later release ships takes no name from them. */
Levels levels_list(void)
{
    Levels levels = levels_list_built_in();
    char *own = data_user_path(USER_DATA, "levels");
    add_files(&levels, own, ".json", OWN_CHAPTER, true);
    add_files(&levels, own, ".txt", OWN_CHAPTER, true);
    free(own);

    for (PackKind kind = PACK_HAND_MADE; kind <= PACK_SHIPPED; kind++) {
        PacksOfKind folder = open_packs(kind);
        for (int i = 0; i < names_count(&folder.names); i++) {
            char *path = pack_path(&folder, i);
            if (path) {
                add_pack(&levels, path, names_get(&folder.names, i), kind != PACK_SHIPPED);
            }
            free(path);
        }
        close_packs(&folder);
    }
    return levels;
}

Levels levels_list_pack(const char *path)
{
    Levels levels = {0};
    char *shipped = data_shipped_folder("puzzles/packs");
    add_pack(&levels, path, NULL, !shipped || strncmp(path, shipped, strlen(shipped)) != 0);
    free(shipped);
    return levels;
}

char *levels_find_pack_of_kind(const char *name, PackKind kind)
{
    PacksOfKind folder = open_packs(kind);
    int exact = names_find(&folder.names, name);
    char *path = exact != NONE ? pack_path(&folder, exact) : NULL;

    for (int i = 0; !path && i < names_count(&folder.names); i++) {
        if (pack_names_match(names_get(&folder.names, i), name)) {
            path = pack_path(&folder, i);
        }
    }
    close_packs(&folder);
    return path;
}

/* NAME/ is the pack even where NAME is a puzzle or a command. */
char *levels_find_pack(const char *source)
{
    if (pack_is_at(source)) {
        return alloc_string(source);
    }
    size_t length = strcspn(source, "/");
    if (source[length] != '\0' && source[length + 1] != '\0') {
        return NULL;
    }

    char *name = text_new("%.*s", (int)length, source);
    char *path = NULL;
    for (PackKind kind = PACK_HAND_MADE; !path && kind <= PACK_SHIPPED; kind++) {
        path = levels_find_pack_of_kind(name, kind);
    }
    free(name);
    return path;
}

Levels levels_list_lessons(void)
{
    Levels lessons = {0};
    char *root = data_shipped_folder("puzzles");
    char *shipped = root ? text_new("%s/lessons", root) : NULL;
    char *own = data_user_path(USER_DATA, "lessons");

    add_files(&lessons, shipped, ".json", "lessons", false);
    add_files(&lessons, own, ".json", OWN_CHAPTER, true);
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
        free(levels->items[i].pack);
        free(levels->items[i].title);
        free(levels->items[i].author);
        free(levels->items[i].description);
        free(levels->items[i].text);
        free(levels->items[i].trouble);
    }
    free(levels->items);
    *levels = (Levels){0};
}

static bool is_json(const Level *level)
{
    const char *ending = strrchr(level->path, '.');
    return ending && strcasecmp(ending, ".json") == 0;
}

static char *file_name(const Level *level)
{
    const char *file = strrchr(level->path, '/') + 1;
    size_t length = strlen(file) - (is_json(level) ? strlen(".json") : 0);
    return text_new("%s/%.*s", level->chapter, (int)length, file);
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
        if (level->pack) {
            found = found == NONE && slash && pack_names_match(level->name, slash + 1) ? i : found;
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
        bool has_moved =
            slash && !level->is_own && strcmp(level->name, pack_without_number(bare)) == 0;
        if (found == NONE && (has_moved || strcasecmp(level->name, bare) == 0)) {
            found = i;
        }
    }
    return found;
}

char *levels_unique_name(const Levels *levels, int index)
{
    const Level *level = &levels->items[index];
    if (!level->pack && levels_find(levels, level->name) == index) {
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
    return level->pack ? alloc_string(level->path) : file_name(level);
}

char *levels_chapter_title(const Level *level)
{
    if (level->is_extra || level->pack) {
        return alloc_string(level->pack ? level->title : "Extras");
    }
    const char *slash = strrchr(level->path, '/');
    char *folder = text_new("%.*s/", (int)(slash - level->path), level->path);
    char *title = pack_chapter_title(folder);
    free(folder);
    return title ? title : alloc_string(level->is_own ? "Your levels" : level->chapter);
}

bool level_is_editable(const Level *level)
{
    return level->is_own && !level->text && !level->trouble && is_json(level);
}
