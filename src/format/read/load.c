/* A source is a file, a code, a daily puzzle, some text, a family or a level's name, tried in that
 * order. */
#include "format/read/load.h"

#include "base/limits.h"
#include "design/generate/daily.h"
#include "format/code.h"
#include "format/input.h"
#include "format/levels/pack.h"
#include "format/read/formats.h"
#include "format/read/load_internal.h"
#include "format/read/reader_common.h"
#include "format/read/source.h"
#include "graph/family/family.h"

#include <string.h>
#include <strings.h>

#define DAILY "daily"

/* The sources that are no text in some format. */
typedef enum {
    SOURCE_CODE,
    SOURCE_DAILY,
    SOURCE_FAMILY,
    SOURCE_LEVEL,
    SOURCE_TEXT
} SourceKind;

static const Reading READINGS[] = {
    [SOURCE_CODE] = {.format = "code", .noun = "a share code"},
    [SOURCE_DAILY] = {.format = DAILY, .noun = "a daily puzzle"},
    [SOURCE_FAMILY] = {.format = "family", .noun = "a family"},
    [SOURCE_LEVEL] = {.format = "level", .noun = "a level"},
};

const char *load_format_name(int index)
{
    return index < COUNT_OF(READINGS) ? READINGS[index].format
                                      : formats_name(index - COUNT_OF(READINGS));
}

static SourceKind forced_kind(const char *from)
{
    int kind = 0;
    while (kind < COUNT_OF(READINGS) && strcasecmp(from, READINGS[kind].format) != 0) {
        kind++;
    }
    return (SourceKind)kind;
}

/* Takes a puzzle that was made whole, or NULL after an error. */
static bool adopt(Load *load, Puzzle *puzzle, SourceKind kind, Error *error)
{
    load->reading = READINGS[kind];
    if (!puzzle) {
        return false;
    }
    puzzle_free(load->puzzle);
    load->puzzle = puzzle;
    return load_refuse_scenario(load->options, error) && load_apply_options(load, error);
}

static bool is_daily(const char *source)
{
    return strcasecmp(source, DAILY) == 0 || strncasecmp(source, DAILY ":", strlen(DAILY ":")) == 0;
}

static bool read_daily(Load *load, const char *source, Error *error)
{
    const char *date = is_daily(source) ? strchr(source, ':') : source;
    int day = date ? daily_read_date(date + (*date == ':')) : daily_today();
    if (day == NONE) {
        return error_set(
            error, "%.46s: expected a date from 2000 to 2178, as in " DAILY ":2031-02-28", source);
    }
    return adopt(load, daily_puzzle(day), SOURCE_DAILY, error);
}

static bool read_named_text(Load *load, const char *text, const char *name, Error *error)
{
    const char *from = load->options->from;
    load->warnings.file = name;
    size_t warned = load->warnings.lines ? load->warnings.lines->length : 0;

    /* A title may start as a code does. */
    bool must_be_code = from && forced_kind(from) == SOURCE_CODE;
    bool may_be_code = must_be_code || (!from && code_recognises(text));
    Puzzle *coded = may_be_code ? code_read(text, error) : NULL;
    bool is_code = coded || must_be_code || (may_be_code && !strpbrk(text, " \t"));
    if (is_code ? !adopt(load, coded, SOURCE_CODE, error) : !load_read_text(load, text, error)) {
        if (pack_recognises(text)) {
            if (load->warnings.lines) {
                text_cut(load->warnings.lines, warned); /* of the pack's own keys */
            }
            error_set(error,
                      "this is a pack, not one level; \"pebbles pack add FILE\" installs it");
        }
        return error_locate(error, "%s", name);
    }

    if (!*load->puzzle->title && !load->options->for_editing) {
        const char *slash = strrchr(name, '/');
        reader_set_title(load->puzzle, slash ? slash + 1 : name);
    }
    return true;
}

static bool read_file(Load *load, const char *path, const char *name, Error *error)
{
    char *text = input_read_warily(path, load->warnings.lines, error);
    bool read = text && read_named_text(load, text, name, error);
    free(text);
    return read;
}

static bool read_family(Load *load, const char *spec, Error *error)
{
    load->reading = READINGS[SOURCE_FAMILY];
    load->is_random = family_is_random(spec);
    return reader_draw_family(load->puzzle, spec, load->options->seed, error) &&
           ((load_refuse_scenario(load->options, error) && load_deal(load, error)) ||
            error_locate(error, "%s",
                         load->is_random ? load->puzzle->title : load->puzzle->family));
}

static bool read_level(Load *load, const char *name, Error *error)
{
    char *path = source_find_level(name, error);
    bool read = path && read_file(load, path, name, error);
    load->reading.format = READINGS[SOURCE_LEVEL].format;
    load->reading.noun = READINGS[SOURCE_LEVEL].noun;
    free(path);
    return read;
}

static SourceKind guess_kind(const char *source)
{
    if (code_recognises(source)) {
        return SOURCE_CODE;
    }
    if (is_daily(source)) {
        return SOURCE_DAILY;
    }
    if (source_names_chapter(source)) {
        return SOURCE_LEVEL;
    }
    if (source_is_text(source)) {
        return SOURCE_TEXT;
    }
    return source_is_family(source) ? SOURCE_FAMILY : SOURCE_LEVEL;
}

char *load_level_name(const Levels *levels, int index)
{
    const Level *level = &levels->items[index];
    char *name = levels_unique_name(levels, index);
    if (level->pack && source_is_text(name)) {
        free(name);
        return alloc_string(level->path);
    }
    if (level->pack || (guess_kind(name) == SOURCE_LEVEL && name[0] != '-')) {
        return name;
    }
    free(name);
    return levels_full_name(levels, index);
}

/* `quote` says whether an error in text should start by repeating it. */
static bool read_source(Load *load, const char *source, bool quote, Error *error)
{
    const char *from = load->options->from;
    SourceKind kind = from ? forced_kind(from) : guess_kind(source);
    bool may_be_file = !from || kind == SOURCE_TEXT || kind == SOURCE_CODE;
    if (may_be_file && (source_is_file(source) || (from && source_is_path(source)))) {
        return read_file(load, source, source, error);
    }

    switch (kind) {
    case SOURCE_CODE:
        return adopt(load, code_read(source, error), kind, error);
    case SOURCE_DAILY:
        return read_daily(load, source, error);
    case SOURCE_FAMILY:
        return read_family(load, source, error);
    case SOURCE_LEVEL:
        return read_level(load, source, error);
    default:
        return load_read_text(load, source, error) ||
               (quote &&
                error_locate(error, "\"%.60s%s\"", source, strlen(source) > 60 ? "..." : ""));
    }
}

static Load begin(const LoadOptions *options)
{
    return (Load){puzzle_new(), options, {options->warnings, NULL}, .reading = {0}};
}

static bool check_lengths(const Names *names, const char *noun, Error *error)
{
    for (int i = 0; names->chars.length > MAX_NAME_BYTES && i < names_count(names); i++) {
        if (strlen(names_get(names, i)) > MAX_NAME_BYTES) {
            return error_set(error, "the %s \"%.40s...\" is longer than the limit of %d bytes",
                             noun, names_get(names, i), MAX_NAME_BYTES);
        }
    }
    return true;
}

static bool check_names(const Load *load, Error *error)
{
    return (check_lengths(&load->puzzle->labels, "label", error) &&
            check_lengths(&load->puzzle->vertex_ids, "id", error)) ||
           (load->warnings.file && error_locate(error, "%s", load->warnings.file));
}

static Puzzle *finish(Load *load, bool read, Error *error)
{
    Puzzle *puzzle = load->puzzle;
    if (!read || !check_names(load, error)) {
        puzzle_free(puzzle);
        return NULL;
    }
    if (!*puzzle->title && !load->options->for_editing) {
        reader_set_title(puzzle, puzzle->family ? puzzle->family : "Puzzle");
    }
    if (load->options->reading) {
        *load->options->reading = load->reading;
        load->options->reading->seed = load->options->seed;
    }
    return puzzle;
}

Puzzle *load_level(const Level *level, const LoadOptions *options, Error *error)
{
    if (level->trouble) {
        error_set(error, "%s", level->trouble);
        return NULL;
    }
    Load load = begin(options);
    Puzzle *puzzle = finish(&load,
                            level->text ? read_named_text(&load, level->text, level->path, error)
                                        : read_file(&load, level->path, level->path, error),
                            error);

    /* In a pack, the number and the ending of a file are no part of a title. */
    if (puzzle && level->pack && strcmp(puzzle->title, strrchr(level->path, '/') + 1) == 0) {
        reader_set_title(puzzle, level->name);
    }
    return puzzle;
}

/* PACK/LEVEL is tried last, so that no pack can change what another source means. */
static Puzzle *load_source(const char *source, bool quote, const LoadOptions *options, Error *error)
{
    Load load = begin(options);
    Puzzle *puzzle = finish(&load, read_source(&load, source, quote, error), error);
    if (puzzle || (options->from && forced_kind(options->from) != SOURCE_LEVEL)) {
        return puzzle;
    }

    Levels levels = {0};
    int level = source_find_in_pack(source, &levels, error);
    puzzle = level == NONE ? NULL : load_level(&levels.items[level], options, error);
    if (puzzle && options->reading) {
        options->reading->format = READINGS[SOURCE_LEVEL].format;
        options->reading->noun = READINGS[SOURCE_LEVEL].noun;
    }
    levels_free(&levels);
    return puzzle;
}

Puzzle *load_puzzle(const char *source, const LoadOptions *options, Error *error)
{
    if (strcmp(source, "-") != 0) {
        return load_source(source, true, options, error);
    }
    Load load = begin(options);
    return finish(&load, read_file(&load, source, input_name(source), error), error);
}

Puzzle *load_line(const char *line, const LoadOptions *options, Error *error)
{
    bool may_be_text = !options->from || forced_kind(options->from) == SOURCE_TEXT;
    if (may_be_text && (json_format.bears_mark(line) || source_is_plain_board(line))) {
        Load load = begin(options);
        return finish(&load, load_read_text(&load, line, error), error);
    }

    line += strspn(line, " \t");
    size_t length = strlen(line);
    while (length > 0 && (line[length - 1] == ' ' || line[length - 1] == '\t')) {
        length--;
    }
    char *source = text_new("%.*s", (int)length, line);
    Puzzle *puzzle = load_source(source, false, options, error);
    free(source);
    return puzzle;
}

Puzzle *load_text(const char *text, const char *name, const LoadOptions *options, Error *error)
{
    Load load = begin(options);
    return finish(&load, read_named_text(&load, text, name, error), error);
}
