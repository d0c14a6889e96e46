/* A pack as a folder: a file for each level, and its own words in pack.txt. */
#include "format/levels/pack_internal.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "base/unicode.h"
#include "format/data.h"
#include "format/input.h"
#include "format/json/json.h"

#include <string.h>
#include <strings.h>

static const char *const LEVEL_ENDINGS[] = {"json",    "txt", "text", "level", "code", "dot", "gv",
                                            "graphml", "gml", "g6",   "edges", "csv",  "map", NULL};

bool pack_is_note(const char *stem)
{
    static const char *const STEMS[] = {"pack",    "title",   "readme", "license",
                                        "licence", "copying", NULL};
    return json_is_known(stem, STEMS);
}

char *pack_path_in(const char *folder, const char *file)
{
    return text_new("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", file);
}

static char *stem_of(const char *file)
{
    const char *dot = strrchr(file, '.');
    return text_new("%.*s", (int)(dot ? (size_t)(dot - file) : strlen(file)), file);
}

/* data_list passes over these in silence. */
static void warn_of_unsafe_names(const char *folder, Text *warnings)
{
    Names entries = platform.storage->list(folder);
    for (int i = 0; i < names_count(&entries); i++) {
        if (!unicode_string_is_safe(names_get(&entries, i))) {
            char *path = pack_path_in(folder, names_get(&entries, i));
            unicode_make_safe(path);
            json_warn(&(Warnings){warnings, path}, "left out, because its name is not plain UTF-8");
            free(path);
        }
    }
    names_free(&entries);
}

Names pack_level_files(const char *folder, Text *warnings)
{
    Names entries = data_list(folder, "");
    Names files = {0};

    for (int i = 0; i < names_count(&entries); i++) {
        const char *file = names_get(&entries, i);
        const char *dot = strrchr(file, '.');
        char *stem = stem_of(file);
        char *path = pack_path_in(folder, file);
        bool is_json = dot && strcasecmp(dot, ".json") == 0;
        bool may_be_level = (is_json || !pack_is_note(stem)) && file[strlen(file) - 1] != '~';

        if (platform.storage->status(path).is_folder) {
            json_warn(&(Warnings){warnings, path}, "left out, because a pack holds no folders");
        } else if (strcasecmp(file, "pack.json") == 0) {
            json_warn(&(Warnings){warnings, path}, "left out, because no level may be called that");
        } else if (may_be_level && dot && json_is_known(dot + 1, LEVEL_ENDINGS)) {
            names_add_exact(&files, file);
        } else if (may_be_level) {
            json_warn(&(Warnings){warnings, path},
                      "left out; if it is a level, end its name with .txt or .json");
        }
        free(path);
        free(stem);
    }
    names_free(&entries);
    return files;
}

/* The shortest of NAME, NN-NAME and NN-NAME.txt that is free. */
static bool add_level(Pack *pack, const char *folder, const char *file, Error *error)
{
    char *stem = stem_of(file);
    const char *const names[] = {pack_without_number(stem), stem, file};
    const char *name = NULL;
    for (int i = 0; !name && i < COUNT_OF(names); i++) {
        error_set(error, "its name differs from another level's only in letter case");
        if (pack_check_name(names[i], error) && pack_lacks_level(pack, names[i])) {
            name = names[i];
        }
    }

    RESERVE(pack->levels, pack->count, pack->capacity);
    PackLevel *level = &pack->levels[pack->count++];
    *level = (PackLevel){.name = alloc_string(name), .path = pack_path_in(folder, file)};
    free(stem);
    return level->name || error_locate(error, "%s", level->path);
}

static char **field_of(Pack *pack, const char *line)
{
    const struct {
        const char *key;
        char **field;
    } fields[] = {
        {"title:", &pack->title}, {"author:", &pack->author}, {"description:", &pack->description}};

    for (int i = 0; i < COUNT_OF(fields); i++) {
        if (strncasecmp(line, fields[i].key, strlen(fields[i].key)) == 0) {
            return fields[i].field;
        }
    }
    return NULL;
}

static void add_words(char **field, const char *words)
{
    Text text = {0};
    text_add(&text, *field ? *field : "");
    for (words += strspn(words, " \t"); *words; words += strspn(words, " \t")) {
        int length = (int)strcspn(words, " \t");
        text_format(&text, "%s%.*s", text.length > 0 ? " " : "", length, words);
        words += length;
    }
    if (text.length > 0) {
        free(*field);
        *field = text_take(&text);
        unicode_make_safe(*field);
    }
    text_free(&text);
}

/* A description may run over several lines. */
static bool read_words(Pack *pack, const char *path, Error *error)
{
    char *text = input_read(path, error);
    bool read = text != NULL;
    char **last = NULL;
    char *line = text;

    for (int number = 1; read && *line; number++) {
        char *end = strchr(line, '\n');
        *end = '\0';
        line += strspn(line, " \t");
        char **field = field_of(pack, line);
        if (field && *field) {
            read = error_set(error, "%s: line %d: \"%.*s\" comes twice", path, number,
                             (int)strcspn(line, ":") + 1, line);
        } else if (field) {
            add_words(field, strchr(line, ':') + 1);
            last = field;
        } else if (last == &pack->description) {
            add_words(last, line);
        } else if (*line) {
            read = error_set(error,
                             "%s: line %d: expected Title:, Author: or Description:, but found "
                             "\"%.40s\"",
                             path, number, line);
        }
        line = end + 1;
    }
    free(text);
    return read;
}

/* The last name in the path, or the folder's true one if that is "." or "..". */
static char *name_of(const char *folder)
{
    char *path = alloc_string(folder);
    for (size_t end = strlen(path); end > 1 && path[end - 1] == '/'; end--) {
        path[end - 1] = '\0';
    }
    char *resolved = path[strlen(path) - 1] == '.' ? platform.storage->resolve(path) : NULL;
    const char *whole = resolved ? resolved : path;
    const char *slash = strrchr(whole, '/');
    char *name = alloc_string(slash ? slash + 1 : whole);
    unicode_make_safe(name);
    free(resolved);
    free(path);
    return name;
}

char *pack_chapter_title(const char *folder)
{
    char *path = pack_path_in(folder, "title.txt");
    char *title = input_read(path, &(Error){0});
    free(path);
    if (title) {
        title[strcspn(title, "\n")] = '\0';
        unicode_make_safe(title);
    }
    return title;
}

bool pack_read_folder(Pack *pack, const char *folder, Text *warnings, Error *error)
{
    Names files = pack_level_files(folder, warnings);
    char *words = pack_path_in(folder, PACK_WORDS_FILE);
    pack->name = name_of(folder);
    warn_of_unsafe_names(folder, warnings);

    bool read = names_count(&files) > 0 ||
                error_set(error, "%s: %s", folder,
                          platform.storage->status(folder).is_readable
                              ? "this folder holds no levels, such as .txt or .json files"
                              : "this folder cannot be read");
    for (int i = 0; read && i < names_count(&files); i++) {
        read = add_level(pack, folder, names_get(&files, i), error);
    }
    read = read && (!platform.storage->status(words).is_taken || read_words(pack, words, error));
    if (read && !pack->title) {
        pack->title = pack_chapter_title(folder);
    }
    free(words);
    names_free(&files);
    return read;
}
