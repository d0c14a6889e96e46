#include "store/themes.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "base/unicode.h"
#include "format/data.h"
#include "format/input.h"
#include "format/read/reader_common.h"
#include "format/theme_file.h"

#include <stdio.h>
#include <string.h>

#define DEFAULT_NAME "default"
#define FOLDER "themes"
#define SUFFIX ".json"

/* Frees the folder's name. NULL if it has no such theme. */
static char *find_in(char *folder, const char *name)
{
    char *path = folder ? text_new("%s/%s" SUFFIX, folder, name) : NULL;
    free(folder);
    if (path && !platform.storage->status(path).exists) {
        free(path);
        return NULL;
    }
    return path;
}

static char *find_shipped(const char *name)
{
    return find_in(data_shipped_folder(FOLDER), name);
}

/* The user's theme hides a shipped one of the same name. */
static char *find_theme(const char *name)
{
    if (strchr(name, '/')) {
        return alloc_string(name);
    }

    char *path = find_in(data_user_path(USER_CONFIG, FOLDER), name);
    path = path ? path : find_shipped(name);
    return !path && strstr(name, SUFFIX) ? alloc_string(name) : path;
}

static bool read_theme(const char *path, Theme *theme, Text *warnings, Error *error)
{
    char *text = input_read(path, error);
    if (!text) {
        return false;
    }

    bool is_read = theme_file_parse(text, theme, &(Warnings){warnings, path}, error);
    free(text);
    return is_read || error_locate(error, "%s", path);
}

static bool refuse_name(const char *name, Error *error)
{
    Names names = themes_list();
    char *hint = reader_suggest(&names, name);
    error_set(error, "there is no theme called \"%s\"%s", name,
              *hint ? hint : "; \"pebbles list\" names them all");
    free(hint);
    names_free(&names);
    return false;
}

/* A theme's file need only say how it differs from the shipped default. */
static bool read_over_default(const char *path, Theme *theme, Text *warnings, Error *error)
{
    char *base = find_shipped(DEFAULT_NAME);
    bool is_read = !base || read_theme(base, theme, NULL, error);
    free(base);
    return is_read && read_theme(path, theme, warnings, error);
}

bool themes_load(const char *name, Theme *theme, Text *warnings, Error *error)
{
    Theme loaded = theme_plain();
    const char *wanted = name ? name : DEFAULT_NAME;
    char *path = find_theme(wanted);
    bool is_loaded = true;

    if (path) {
        is_loaded = read_over_default(path, &loaded, warnings, error);
    } else if (strcmp(wanted, DEFAULT_NAME) != 0) {
        is_loaded = refuse_name(wanted, error);
    }
    free(path);

    if (is_loaded) {
        const char *slash = strrchr(wanted, '/');
        snprintf(loaded.name, sizeof loaded.name, "%s", slash ? slash + 1 : wanted);
        unicode_make_safe(loaded.name);
        *theme = loaded;
    }
    return is_loaded;
}

/* Frees the folder's name. */
static void add_themes(Names *names, char *folder)
{
    Names found = data_list(folder, SUFFIX);
    for (int i = 0; i < names_count(&found); i++) {
        names_add_exact(names, names_get(&found, i));
    }
    names_free(&found);
    free(folder);
}

Names themes_list(void)
{
    Names names = {0};
    names_add(&names, DEFAULT_NAME);
    add_themes(&names, data_shipped_folder(FOLDER));
    add_themes(&names, data_user_path(USER_CONFIG, FOLDER));
    return names;
}
