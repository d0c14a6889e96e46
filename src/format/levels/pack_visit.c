#include "format/levels/pack_internal.h"

#include "base/collate.h"
#include "base/names.h"
#include "format/input.h"
#include "format/read/load.h"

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

/* `visits_levels` is false to hear only of trouble. */
static void walk_pack(Walk *walk, const char *path, bool visits_levels)
{
    Error error;
    Pack *pack = pack_read(path, NULL, &error);
    if (!pack) {
        walk->visit(walk->context, path, error.message);
        walk->visits++;
    }
    for (int i = 0; pack && visits_levels && i < pack->count; i++) {
        report(walk, pack->levels[i].path, NULL);
    }
    pack_free(pack);
}

static bool has_start_line(const char *line)
{
    while (line && strncasecmp(line + strspn(line, " \t\n"), "start:", strlen("start:")) != 0) {
        line = *line ? strchr(line + 1, '\n') : NULL;
    }
    return line != NULL;
}

/* A folder without pack.txt may hold notes beside its levels. A damaged drawing is told from those
 * by its line "Start:". */
static bool is_drawing(const char *path)
{
    char *text = input_read(path, &(Error){0});
    bool has_start = has_start_line(text);
    Reading reading = {.format = ""};
    if (text && !has_start) {
        LoadOptions options = {.holes = NONE, .reading = &reading, .for_editing = true};
        puzzle_free(load_text(text, path, &options, &(Error){0}));
    }
    free(text);
    return has_start || strcmp(reading.format, "text") == 0;
}

static void walk_file(Walk *walk, const char *path, bool may_be_level, bool is_in_pack)
{
    const char *suffix = strrchr(path, '.');
    bool is_json = suffix && strcasecmp(suffix, ".json") == 0;
    if (is_json && pack_is_at(path)) {
        walk_pack(walk, path, true);
    } else if (is_json || (may_be_level && (is_in_pack || is_drawing(path)))) {
        report(walk, path, NULL);
    }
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
    Names levels = pack_level_files(folder, NULL);
    char *words = pack_path_in(folder, PACK_WORDS_FILE);
    bool is_pack = stat(words, &status) == 0;
    if (is_pack && names_count(&levels) > 0) {
        walk_pack(walk, folder, false);
    }
    for (int i = 0; i < count; i++) {
        char *path = pack_path_in(folder, entries[i]->d_name);
        if (!walk_folder(walk, path)) {
            walk_file(walk, path, names_find(&levels, entries[i]->d_name) != NONE, is_pack);
        }
        free(path);
        free(entries[i]);
    }
    free((void *)entries);
    free(words);
    names_free(&levels);
    return true;
}

/* The path of the pack, unless the source is a puzzle too. */
static char *find_pack(const char *source)
{
    char *path = levels_find_pack(source);
    Puzzle *puzzle = path ? load_puzzle(source, &(LoadOptions){.holes = NONE}, &(Error){0}) : NULL;
    if (puzzle) {
        free(path);
        path = NULL;
    }
    puzzle_free(puzzle);
    return path;
}

bool pack_visit(const char *path, PackVisitor *visit, void *context)
{
    Walk walk = {.visit = visit, .context = context};
    bool is_folder = walk_folder(&walk, path);

    char *pack = walk.visits == 0 ? find_pack(path) : NULL;
    if (pack) {
        walk_pack(&walk, pack, true);
    } else if (is_folder && walk.visits == 0) {
        report(&walk, path, "this folder holds no .json files or drawn levels");
    }
    free(pack);
    names_free(&walk.folders);
    return walk.visits > 0;
}
