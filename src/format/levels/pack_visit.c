#include "format/levels/pack.h"

#include "base/collate.h"
#include "base/names.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct {
    PackVisitor *visit;
    void *context;
    Names folders; /* by device and inode, so that links cannot lead round in a circle */
    int visits;
} Walk;

static int is_shown(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static int compare_entries(const struct dirent **first, const struct dirent **second)
{
    return collate((*first)->d_name, (*second)->d_name);
}

static void report(Walk *walk, const char *path, const char *cause)
{
    char *trouble = cause ? text_new("%s: %s", path, cause) : NULL;
    walk->visit(walk->context, path, trouble);
    walk->visits++;
    free(trouble);
}

static bool is_new_folder(Walk *walk, const struct stat *status)
{
    char *key = text_new("%llu %llu", (unsigned long long)status->st_dev,
                         (unsigned long long)status->st_ino);
    int known = names_count(&walk->folders);
    bool is_new = names_add(&walk->folders, key) == known;
    free(key);
    return is_new;
}

static bool walk_folder(Walk *walk, const char *folder)
{
    struct stat status;
    if (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode)) {
        return false;
    }
    if (!is_new_folder(walk, &status)) {
        return true;
    }

    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_shown, compare_entries);
    if (count < 0) {
        report(walk, folder, strerror(errno));
    }
    for (int i = 0; i < count; i++) {
        const char *suffix = strrchr(entries[i]->d_name, '.');
        char *path = text_new("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                              entries[i]->d_name);
        if (!walk_folder(walk, path) && suffix && strcasecmp(suffix, ".json") == 0) {
            report(walk, path, NULL);
        }
        free(path);
        free(entries[i]);
    }
    free((void *)entries);
    return true;
}

bool pack_visit(const char *path, PackVisitor *visit, void *context)
{
    Walk walk = {.visit = visit, .context = context};
    bool is_folder = walk_folder(&walk, path);

    if (is_folder && walk.visits == 0) {
        report(&walk, path, "this folder holds no .json files");
    }
    names_free(&walk.folders);
    return is_folder;
}
