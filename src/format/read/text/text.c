/* Translates the lines that hold one value each, and hands the whole to the JSON reader. */
#include "format/read/text/internal.h"

#include "base/collate.h"
#include "format/read/json.h"

#include <string.h>

typedef enum {
    VALUE_PROSE,
    VALUE_NUMBER,
    VALUE_FLAG,
    VALUE_OTHER
} ValueKind;

/* An error of the JSON reader is about the first of these that it names. */
static const struct {
    const char *json;
    TextKey key;
    ValueKind kind;
} FIELDS[] = {
    {"title", TEXT_TITLE, VALUE_PROSE},
    {"author", TEXT_AUTHOR, VALUE_PROSE},
    {"description", TEXT_DESCRIPTION, VALUE_PROSE},
    {"closing", TEXT_CLOSING, VALUE_PROSE},
    {"solution", TEXT_SOLUTION, VALUE_PROSE},
    {"metric", TEXT_METRIC, VALUE_PROSE},
    {"par", TEXT_PAR, VALUE_NUMBER},
    {"unreachable", TEXT_UNREACHABLE, VALUE_FLAG},
    {"hide_verdict", TEXT_HIDE_VERDICT, VALUE_FLAG},
    {"draft", TEXT_DRAFT, VALUE_FLAG},
    {"slides", TEXT_SLIDES, VALUE_FLAG},
    {NULL, TEXT_HIDE_REASON, VALUE_FLAG},
    {NULL, TEXT_PARTIAL_GOAL, VALUE_FLAG},
    {"tools", TEXT_TOOLS, VALUE_OTHER},
    {"turns", TEXT_TURN, VALUE_OTHER},
    {"graph\": \"edges", TEXT_EDGES, VALUE_OTHER},
    {"graph\": \"walls", TEXT_WALLS, VALUE_OTHER},
    {"graph", TEXT_GRAPH, VALUE_OTHER},
    {"graph", TEXT_START, VALUE_OTHER},
    {"goal", TEXT_GOAL, VALUE_OTHER},
};

static bool read_number(const Section *section, long long *number, Error *error)
{
    char *value = section_prose(section);
    bool is_number = *value && !value[strspn(value, DIGITS)];
    *number = strtoll(value, NULL, 10);
    free(value);
    return is_number || error_set(error, "line %d: expected a whole number after \"%s:\"",
                                  section->line, sections_key_name(section->key));
}

static bool check_version(const Sections *sections, Error *error)
{
    const Section *section = sections_find(sections, TEXT_VERSION);
    long long version = TEXT_FORMAT;
    return !section || (read_number(section, &version, error) &&
                        (version <= TEXT_FORMAT ||
                         error_set(error,
                                   "line %d: this drawing is in format %lld, and this version "
                                   "reads up to %d; upgrade pebbles",
                                   section->line, version, TEXT_FORMAT)));
}

static void add_prose(Translation *translation, const Section *section)
{
    char *prose = section_prose(section);
    json_add_string(&translation->json, prose);
    free(prose);
}

static bool add_field(Translation *translation, int field, Error *error)
{
    const Section *section = sections_find(&translation->sections, FIELDS[field].key);
    ValueKind kind = FIELDS[field].kind;
    long long number = 0;
    if (!section || kind == VALUE_OTHER) {
        return true;
    }
    if (kind == VALUE_FLAG && section_flag(section) == NONE) {
        return error_set(error, "line %d: expected yes or no after \"%s:\"", section->line,
                         sections_key_name(section->key));
    }
    if (kind == VALUE_NUMBER && !read_number(section, &number, error)) {
        return false;
    }
    if (!FIELDS[field].json) {
        return true;
    }

    text_format(&translation->json, ", \"%s\": ", FIELDS[field].json);
    if (kind == VALUE_PROSE) {
        add_prose(translation, section);
    } else if (kind == VALUE_NUMBER) {
        text_add_int(&translation->json, number);
    } else {
        text_add(&translation->json, section_flag(section) ? "true" : "false");
    }
    return true;
}

static void add_hints(Translation *translation)
{
    translation_add_item(translation, "\"hints\": [");
    for (int i = 0; i < translation->sections.count; i++) {
        if (translation->sections.items[i].key == TEXT_HINT) {
            translation_add_item(translation, "");
            add_prose(translation, &translation->sections.items[i]);
        }
    }
    text_add(&translation->json, "]");
}

static void add_panels(Translation *translation)
{
    const Section *section = sections_find(&translation->sections, TEXT_PANELS);
    if (!section) {
        return;
    }

    char *names = section_prose(section);
    translation_add_item(translation, "\"panels\": [");
    for (const char *at = names; *(at += strspn(at, ", ")); at += strcspn(at, ", ")) {
        char *name = text_new("%.*s", (int)strcspn(at, ", "), at);
        translation_add_item(translation, "");
        json_add_string(&translation->json, name);
        free(name);
    }
    text_add(&translation->json, "]");
    free(names);
}

/* `opening` ends with the bracket. */
static bool add_list(Translation *translation, TextKey key, const char *opening,
                     ItemReader *read_item, Error *error)
{
    if (!sections_find(&translation->sections, key)) {
        return true;
    }
    translation_add_item(translation, opening);
    bool read = lists_read(translation, key, read_item, error);
    text_add(&translation->json, strchr(opening, '[') ? "]" : "}");
    return read;
}

static bool translate(Translation *translation, Error *error)
{
    text_format(&translation->json, "{\"format\": %d", PUZZLE_FORMAT);
    for (int field = 0; field < COUNT_OF(FIELDS); field++) {
        if (!add_field(translation, field, error)) {
            return false;
        }
    }
    add_hints(translation);
    add_panels(translation);

    bool read = board_translate(translation, error) &&
                add_list(translation, TEXT_TOOLS, "\"tools\": {", lists_read_tool, error) &&
                add_list(translation, TEXT_TURN, "\"turns\": [", lists_read_turn, error) &&
                add_list(translation, TEXT_COLOURS, "\"pebbles\": {", lists_read_colour, error);
    text_add(&translation->json, "}");
    return read;
}

/* Puts the line of the key in place of its name, in an error of the JSON reader. */
static bool locate_key(const Sections *sections, Error *error)
{
    const Error cause = *error;
    for (int field = 0; cause.message[0] == '"' && field < COUNT_OF(FIELDS); field++) {
        const Section *section = sections_find(sections, FIELDS[field].key);
        const char *name = FIELDS[field].json;
        size_t length = name ? strlen(name) : 0;
        if (section && name && strncmp(cause.message + 1, name, length) == 0 &&
            cause.message[length + 1] == '"') {
            return error_set(error, "%s on line %d%s", sections_key_name(section->key),
                             section->line, cause.message + length + 2);
        }
    }
    return false;
}

/* The family decides which cell is which, so rows that are drawn must be its own. */
static bool check_family_rows(const Translation *translation, const Puzzle *puzzle, Error *error)
{
    const Drawing *start = &translation->start;
    bool has_rows =
        translation->is_family && start->form == FORM_TRAY && puzzle->shape.kind != SHAPE_FREE;
    for (int i = 0; has_rows && i < start->cell_count; i++) {
        Point drawn = start->cells[i].point;
        if (drawn.x != puzzle->shape.points[i].x || drawn.y != puzzle->shape.points[i].y) {
            return token_refuse(start->cells[i].token, error,
                                "%s has no cell here; it is %d across and %d down", puzzle->family,
                                puzzle->shape.columns, puzzle->shape.rows);
        }
    }
    return true;
}

/* A sketch may draw its holes as o or *, which are pebbles here. */
static void warn_of_no_hole(const Puzzle *puzzle, const Warnings *warnings)
{
    bool can_move = puzzle->rules.turns.count > 0 || rules_have_tools(&puzzle->rules);
    for (int vertex = 0; !can_move && vertex < puzzle->graph.vertex_count; vertex++) {
        can_move = puzzle->start[vertex] == HOLE;
    }
    if (!can_move && !puzzle->is_draft) {
        json_warn(warnings, "the board has no hole, so nothing can move; draw a hole as .");
    }
}

static void translation_free(Translation *translation)
{
    sections_free(&translation->sections);
    drawing_free(&translation->start);
    drawing_free(&translation->goal);
    drawing_free(&translation->places);
    names_free(&translation->ids);
    names_free(&translation->coloured);
    free(translation->graph);
    free(translation->order);
    free(translation->is_ordered);
    free(translation->is_joined);
    free(translation->is_listed);
    text_free(&translation->json);
}

bool read_text_puzzle(const char *text, bool for_editing, Puzzle *puzzle, const Warnings *warnings,
                      Error *error)
{
    char *plain = sections_undress(text);
    Translation translation = {0};
    bool is_cut = sections_read(plain, &translation.sections, error);

    /* A later format may have keys that this one lacks, so its number is the better message. */
    bool read = check_version(&translation.sections, error) && is_cut &&
                translate(&translation, error) &&
                (read_json_puzzle(translation.json.chars, for_editing, puzzle, warnings, error) ||
                 locate_key(&translation.sections, error)) &&
                check_family_rows(&translation, puzzle, error);
    if (read) {
        warn_of_no_hole(puzzle, warnings);
    }
    puzzle->guidance.panels.hides[PANEL_REASON] |=
        sections_say_yes(&translation.sections, TEXT_HIDE_REASON);
    translation_free(&translation);
    free(plain);
    return read;
}
