#include "cli/pack_builder.h"

#include "base/platform.h"
#include "format/data.h"
#include "format/levels/pack.h"
#include "format/read/load.h"
#include "format/read/reader_common.h"
#include "format/read/source.h"
#include "format/write/json.h"
#include "store/stored.h"

#include <string.h>

/* Without the folders, the leading number and the ending. */
static char *level_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *file = pack_without_number(slash ? slash + 1 : path);
    const char *dot = strrchr(file, '.');
    return text_new("%.*s", (int)(dot ? (size_t)(dot - file) : strlen(file)), file);
}

/* Returns false if the level is known to repeat an earlier one. */
static bool remember(PackBuilder *builder, const Puzzle *puzzle)
{
    Effort effort = {.deadline = clock_seconds() + builder->seconds};
    return distinct_levels_add(&builder->distinct, puzzle_position(puzzle), 0, &effort) < 0;
}

/* A level that cannot be read, such as a draft, is passed over. */
static bool remember_levels(PackBuilder *builder, Error *error)
{
    Pack *pack = pack_read(builder->path, NULL, error);
    if (!pack) {
        return false;
    }
    for (int i = 0; i < pack->count; i++) {
        Puzzle *puzzle =
            load_puzzle(pack->levels[i].path, &(LoadOptions){.holes = NONE}, &(Error){0});
        if (puzzle) {
            remember(builder, puzzle);
            names_add(&builder->titles, puzzle->title);
        }
        puzzle_free(puzzle);
    }
    pack_free(pack);
    return true;
}

bool pack_builder_open(PackBuilder *builder, const char *path, double seconds, Error *error)
{
    *builder = (PackBuilder){.path = path, .seconds = seconds};
    FileStatus status = platform.storage->status(path);
    if (*path == '\0' || (status.is_taken && !status.is_folder)) {
        return error_set(error, "--into: \"%s\" is not a folder", path);
    }
    if (pack_is_at(path) && !remember_levels(builder, error)) {
        return false;
    }

    Names files = data_list(path, "");
    for (int i = 0; i < names_count(&files); i++) {
        char *name = level_name(names_get(&files, i));
        long long number = strtoll(names_get(&files, i), NULL, 10);
        if (number > builder->last_number && number < INT_MAX) {
            builder->last_number = number;
        }
        names_add(&builder->names, name);
        free(name);
    }
    names_free(&files);
    return true;
}

void pack_builder_free(PackBuilder *builder)
{
    names_free(&builder->names);
    names_free(&builder->titles);
    distinct_levels_free(&builder->distinct);
}

static bool is_free(const PackBuilder *builder, const char *name)
{
    bool is_free = pack_check_name(name, &(Error){0});
    for (int i = 0; is_free && i < names_count(&builder->names); i++) {
        is_free = !pack_names_match(names_get(&builder->names, i), name);
    }
    return is_free;
}

/* A file has one, and so has a level of the campaign or of a pack. */
static bool has_own_name(const char *source)
{
    char *path =
        source_is_file(source) ? alloc_string(source) : source_find_level(source, &(Error){0});
    bool has_name = path != NULL;
    free(path);

    const char *slash = strrchr(source, '/');
    char *pack = slash ? text_new("%.*s", (int)(slash - source), source) : NULL;
    has_name = has_name || (pack && source_is_file(pack));
    free(pack);
    return has_name;
}

/* A reader takes a missing title from the family, or from where the text came from. */
static bool has_own_title(const Puzzle *puzzle, const char *source)
{
    const char *slash = strrchr(source, '/');
    return (!puzzle->family || strcmp(puzzle->title, puzzle->family) != 0) &&
           strcmp(puzzle->title, slash ? slash + 1 : source) != 0 &&
           strncmp(puzzle->title, "standard input", strlen("standard input")) != 0;
}

bool pack_builder_add(PackBuilder *builder, const char *source, const Puzzle *puzzle, Error *error)
{
    if (!remember(builder, puzzle)) {
        builder->repeats++;
        return true;
    }

    long long number = ++builder->last_number;
    char *name = level_name(source);
    if (!has_own_name(source) || !is_free(builder, name)) {
        free(name);
        name = text_new("level-%lld", number);
    }
    names_add(&builder->names, name);

    Puzzle *titled = puzzle_copy(puzzle);
    bool has_title = has_own_title(puzzle, source);
    if (!has_title || names_find(&builder->titles, puzzle->title) != NONE) {
        char *title = text_new("%s %lld", has_title ? puzzle->title : "Level", number);
        reader_set_title(titled, title);
        free(title);
    }
    names_add(&builder->titles, titled->title);
    Text text = {0};
    write_json(titled, &text);
    char *path = text_new("%s/%02lld-%s.json", builder->path, number, name);
    bool is_written = platform.storage->status(path).is_taken
                          ? error_set(error, "%s: this file exists already", path)
                          : atomic_file_write(path, text_string(&text), WRITE_QUICK, error);
    builder->added += is_written;
    free(path);
    free(name);
    text_free(&text);
    puzzle_free(titled);
    return is_written;
}
