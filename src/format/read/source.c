#include "format/read/source.h"

#include "base/collate.h"
#include "base/platform.h"
#include "format/input.h"
#include "format/levels/pack.h"
#include "format/read/formats.h"
#include "format/read/reader_common.h"
#include "graph/family/family.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define CELL_MARKS " \t,;"

bool source_is_plain_board(const char *source)
{
    const char *cells = source + rows_size_prefix(source);
    return !cells[strspn(cells, DIGITS CELL_MARKS "/_.")] && strpbrk(cells, CELL_MARKS);
}

bool source_is_path(const char *source)
{
    const char *dot = strrchr(source, '.');
    bool has_extension = dot && isalpha((unsigned char)dot[1]);
    return has_extension || source[0] == '/' || source[0] == '~' ||
           strstr(source, "./") == source || strstr(source, "../") == source;
}

/* As in "0-1-2-0" or "a-b,b-c". A level's name may have hyphens too, but has no such marks. */
static bool is_edge_run(const char *source)
{
    return strchr(source, '-') && !strpbrk(source, "/.:") &&
           (strpbrk(source, CELL_MARKS) || !source[strspn(source, DIGITS "-")]);
}

/* As in "12305a649b87defc": a square of cells, with none twice. */
static bool is_hexadecimal_board(const char *source)
{
    size_t length = strlen(source);
    bool is_board = length >= strlen("0123456789a") && strchr(source, '0');
    for (size_t i = 0; is_board && i < length; i++) {
        is_board = source[i] == '/' ||
                   (isalnum((unsigned char)source[i]) && strchr(source, source[i]) == source + i);
    }
    return is_board;
}

/* As in "ABC/D_E/GHF": equally long rows, with a sign for a hole. */
static bool is_lettered_board(const char *source)
{
    size_t width = strcspn(source, "/");
    size_t length = strlen(source);
    bool is_board = width > 1 && length > width && (length + 1) % (width + 1) == 0 &&
                    strpbrk(source, "_.") && !strstr(source, "../");
    for (size_t i = 0; is_board && i < length; i++) {
        is_board = i % (width + 1) == width
                       ? source[i] == '/'
                       : isalnum((unsigned char)source[i]) || strchr("_.#", source[i]);
    }

    /* A mistyped "maps/a.gv" is still a missing file. */
    const char *dot = strrchr(source, '.');
    return is_board && !(dot && dot > strrchr(source, '/') && islower((unsigned char)dot[1])) &&
           !platform.storage->status(source).exists;
}

bool source_is_text(const char *source)
{
    char first = source[strspn(source, " \t\n")];
    if ((first && strchr("{[(", first)) || strstr(source, "([") || is_hexadecimal_board(source) ||
        rows_size_prefix(source) || graph6_format.bears_mark(source) ||
        dot_format.bears_mark(source) || is_edge_run(source) || is_lettered_board(source)) {
        return true;
    }
    if (source_is_path(source) || strchr(source, ':')) {
        return false;
    }

    bool has_cells = strpbrk(source, CELL_MARKS) && strpbrk(source, DIGITS "/\n_.");
    return has_cells ||
           (strpbrk(source, DIGITS) && !source[strspn(source, DIGITS "/\n_.#-")] && first != '-');
}

static int find_outside_packs(const Levels *levels, const char *source)
{
    int index = levels_find(levels, source);
    return index != NONE && !levels->items[index].pack ? index : NONE;
}

bool source_names_chapter(const char *source)
{
    size_t length = strspn(source, "abcdefghijklmnopqrstuvwxyz-");
    if (length < 2 || source[length] != '/') {
        return false;
    }
    Levels levels = levels_list();
    bool is_level = find_outside_packs(&levels, source) != NONE;
    levels_free(&levels);
    return is_level;
}

bool source_is_family(const char *source)
{
    if (strchr(source, ':')) {
        return family_is_named(source) || (!source_is_path(source) && !strchr(source, '/'));
    }
    for (int i = 0; i < family_count(); i++) {
        if (strcasecmp(family_info(i)->syntax, source) == 0) {
            return true;
        }
    }
    return false;
}

static void refuse_name(const char *source, const Levels *levels, Error *error)
{
    Names names = {0};
    for (int i = 0; i < levels->count; i++) {
        const Level *level = &levels->items[i];
        if (level->pack && pack_names_match(level->name, source)) {
            error_set(error, "a level of a pack goes by its full name: \"%s/%s\"", level->chapter,
                      level->name);
            names_free(&names);
            return;
        }
        names_add(&names, level->pack ? level->chapter : level->name);
    }
    for (int i = 0; i < family_count(); i++) {
        names_add(&names, family_info(i)->example);
    }

    char *hint = reader_suggest(&names, source);
    const char *advice = levels->count > 0 ? "; \"pebbles list\" shows the names"
                                           : "; no levels are installed (see PEBBLES_DATA)";
    error_set(error, "there is no file, level or family called \"%.80s\"%s", source,
              *hint ? hint : advice);
    free(hint);
    names_free(&names);
}

static void refuse_source(const char *source, const Levels *levels, Error *error)
{
    FamilyGraph unbuilt; /* a family that needs sizes fails, and says how to give them */

    if (family_is_named(source)) {
        family_build(source, &unbuilt, error);
    } else if (platform.storage->status(source).exists || source_is_path(source) ||
               strchr(source, '/')) {
        error_set(error, "%.300s: no such file", source);
        free(input_read(source, error)); /* for the system's own account of the cause */
    } else {
        refuse_name(source, levels, error);
    }
}

char *source_find_level(const char *source, Error *error)
{
    Levels levels = levels_list();
    int index = find_outside_packs(&levels, source);
    char *path = index == NONE ? NULL : alloc_string(levels.items[index].path);

    if (!path) {
        refuse_source(source, &levels, error);
    }
    levels_free(&levels);
    return path;
}

/* `name` is NULL where the source is the pack itself. */
static void refuse_pack(const char *pack, const char *name, const Levels *levels, Error *error)
{
    Names names = {0};
    for (int i = 0; i < levels->count; i++) {
        names_add(&names, levels->items[i].name);
    }
    const char *first = levels->items[0].name;
    char *hint = name ? reader_suggest(&names, name) : NULL;

    if (levels->items[0].trouble) {
        error_set(error, "%s", levels->items[0].trouble);
    } else if (!name) {
        error_set(error,
                  "%s: this is a pack of %d level%s; name one, as in \"%s%s%s\", or play them all "
                  "with \"pebbles %s\"",
                  pack, levels->count, plural(levels->count), pack,
                  pack[strlen(pack) - 1] == '/' ? "" : "/", first, pack);
    } else if (*hint) {
        error_set(error, "%s: this pack has no level \"%.80s\"%s", pack, name, hint);
    } else {
        error_set(error, "%s: this pack has no level \"%.80s\"; its first is \"%s\"", pack, name,
                  first);
    }
    free(hint);
    names_free(&names);
}

int source_find_in_pack(const char *source, Levels *levels, Error *error)
{
    char *pack = alloc_string(source);
    char *name = NULL;
    bool is_file = source_is_file(source);
    char *path = is_file && !pack_is_at(source) ? NULL : levels_find_pack(source);
    if (!path && !is_file && (name = strrchr(pack, '/')) != NULL) {
        *name++ = '\0';
        path = source_is_path(name) && platform.storage->status(pack).is_folder
                   ? NULL
                   : levels_find_pack(pack);
    }

    int found = NONE;
    if (path) {
        *levels = levels_list_pack(path);
        for (int i = 0; name && i < levels->count; i++) {
            found = pack_names_match(levels->items[i].name, name) ? i : found;
        }
        if (found == NONE) {
            refuse_pack(pack, name, levels, error);
        }
    }
    free(path);
    free(pack);
    return found;
}
