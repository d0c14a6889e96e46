/*
 * The program finds a build tree by where it stands itself, so no build path is compiled in. In an
 * out-of-tree build, configure links the shipped folders into that tree.
 */
#include "format/data.h"

#include "base/natural_sort.h"
#include "base/platform.h"
#include "base/unicode.h"

#include <string.h>
#include <unistd.h>

/* The Makefile gives the real one. */
#ifndef PKGDATADIR
#define PKGDATADIR "/usr/local/share/" PACKAGE
#endif

static const char *program_name;

/* From the program's folder: to a mark that must exist, and to the data. They cover src/pebbles,
 * the test programs, and an installation that has been moved. */
static const struct {
    const char *mark;
    const char *data;
} NEARBY[] = {
    {"../config.status", ".."},
    {"../../config.status", "../.."},
    {"../share/" PACKAGE, "../share/" PACKAGE},
};

static const struct {
    const char *variable;
    const char *under_home;
} USER_FOLDERS[] = {
    [USER_CONFIG] = {"XDG_CONFIG_HOME", ".config"},
    [USER_DATA] = {"XDG_DATA_HOME", ".local/share"},
    [USER_STATE] = {"XDG_STATE_HOME", ".local/state"},
    [USER_CACHE] = {"XDG_CACHE_HOME", ".cache"},
};

void data_set_program(const char *invoked_as)
{
    program_name = invoked_as;
}

static char *search_path(const char *name)
{
    const char *folders = getenv("PATH");
    char *found = NULL;

    while (folders && *folders && !found) {
        int length = (int)strcspn(folders, ":");
        char *path = text_new("%.*s%s%s", length, folders, length ? "/" : "", name);
        found = access(path, X_OK) == 0 ? platform.storage->resolve(path) : NULL;
        free(path);
        folders += length + (folders[length] == ':');
    }
    return found;
}

static char *find_program(void)
{
    char *path = platform.storage->resolve("/proc/self/exe");
    if (path || !program_name) {
        return path;
    }
    return strchr(program_name, '/') ? platform.storage->resolve(program_name)
                                     : search_path(program_name);
}

/* Takes the path, and gives its plain form if it is a folder. */
static char *as_folder(char *path)
{
    char *folder =
        platform.storage->status(path).is_folder ? platform.storage->resolve(path) : NULL;
    free(path);
    return folder;
}

static char *find_near_program(const char *name)
{
    char *home = find_program();
    char *slash = home ? strrchr(home, '/') : NULL;
    char *folder = NULL;

    for (int i = 0; slash && !folder && i < COUNT_OF(NEARBY); i++) {
        *slash = '\0';
        char *mark = text_new("%s/%s", home, NEARBY[i].mark);
        if (platform.storage->status(mark).exists) {
            folder = as_folder(text_new("%s/%s/%s", home, NEARBY[i].data, name));
        }
        free(mark);
    }
    free(home);
    return folder;
}

char *data_shipped_folder(const char *name)
{
    const char *chosen = getenv("PEBBLES_DATA");
    if (chosen && *chosen) {
        return as_folder(text_new("%s/%s", chosen, name));
    }

    char *folder = find_near_program(name);
    return folder ? folder : as_folder(text_new("%s/%s", PKGDATADIR, name));
}

/* The XDG rules say to ignore a path that is not absolute. */
char *data_user_path(UserFolder folder, const char *relative)
{
    const char *base = getenv(USER_FOLDERS[folder].variable);
    if (base && base[0] == '/') {
        return text_new("%s/%s/%s", base, PACKAGE, relative);
    }

    const char *home = getenv("HOME");
    if (!home || !*home) {
        return NULL;
    }
    return text_new("%s/%s/%s/%s", home, USER_FOLDERS[folder].under_home, PACKAGE, relative);
}

char *data_expand_home(const char *typed)
{
    const char *home = getenv("HOME");
    bool is_at_home = home && strncmp(typed, "~/", 2) == 0;
    return text_new("%s%s", is_at_home ? home : "", typed + is_at_home);
}

Names data_list(const char *folder, const char *suffix)
{
    Names entries = folder ? platform.storage->list(folder) : (Names){0};
    const char **stems = NEW_ARRAY(const char *, names_count(&entries));
    int count = 0;
    for (int i = 0; i < names_count(&entries); i++) {
        const char *name = names_get(&entries, i);
        int length = (int)strlen(name) - (int)strlen(suffix);
        if (name[0] != '.' && length > 0 && strcmp(name + length, suffix) == 0) {
            stems[count++] = text_new("%.*s", length, name);
        }
    }
    natural_sort(stems, count);

    Names sorted = {0};
    for (int i = 0; i < count; i++) {
        if (unicode_string_is_safe(stems[i])) {
            names_add_exact(&sorted, stems[i]);
        }
        free((void *)stems[i]);
    }
    free((void *)stems);
    names_free(&entries);
    return sorted;
}
