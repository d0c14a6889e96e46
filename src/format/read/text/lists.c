/* The lines that list things: edges, walls, tools, turns and colours. */
#include "format/read/text/internal.h"

#include "base/collate.h"
#include "format/read/board/rows.h"
#include "format/read/reader_common.h"

#include <string.h>

void translation_add_item(Translation *translation, const char *text)
{
    Text *json = &translation->json;
    text_add(json, strchr("[{", json->chars[json->length - 1]) ? "" : ", ");
    text_add(json, text);
}

void translation_add_id(Translation *translation, const char *before, int cell)
{
    translation_add_item(translation, before);
    if (names_count(&translation->ids) > 0) {
        json_add_string(&translation->json, names_get(&translation->ids, cell));
    } else {
        text_add_int(&translation->json, cell);
    }
}

void translation_add_passage(Translation *translation, Passage passage)
{
    Text *json = &translation->json;
    bool is_pair = passage_is_plain(passage);
    translation_add_id(translation, is_pair ? "[" : "{\"from\": ", passage.from);
    translation_add_id(translation, is_pair ? "" : "\"to\": ", passage.to);
    text_add(json, passage.is_one_way ? ", \"one_way\": true" : "");
    if (passage.uses != UNLIMITED) {
        text_format(json, ", \"uses\": %d", passage.uses);
    }
    text_add(json, is_pair ? "]" : "}");
}

const Token *cursor_peek(const Cursor *cursor)
{
    return cursor->next < cursor->tokens.count ? &cursor->tokens.items[cursor->next] : NULL;
}

static bool take_mark(Cursor *cursor, const char *marks)
{
    bool is_next = token_is_mark(cursor_peek(cursor), marks);
    cursor->next += is_next;
    return is_next;
}

static bool take_word(Cursor *cursor, const char *word)
{
    bool is_next = token_is(cursor_peek(cursor), word);
    cursor->next += is_next;
    return is_next;
}

static bool is_at_name(const Cursor *cursor)
{
    return cursor_peek(cursor) && !cursor_peek(cursor)->mark;
}

static bool expect(const Cursor *cursor, const char *wanted, Error *error)
{
    const Token *token = cursor_peek(cursor);
    return token
               ? token_refuse(token, error, "expected %s, but found \"%.80s\"", wanted, token->name)
               : token_refuse(&cursor->tokens.items[cursor->next - 1], error,
                              "expected %s after this", wanted);
}

static bool take_count(Cursor *cursor, int *count)
{
    const char *name = is_at_name(cursor) ? cursor_peek(cursor)->name : "";
    long long value = strtoll(name, NULL, 10);
    if (!*name || name[strspn(name, DIGITS)] || value > MAX_USES) {
        return false;
    }
    *count = (int)value;
    cursor->next++;
    return true;
}

/* With no drawing of the places, "1-3" would seem to join two pebbles. So only a family's places
 * go by their numbers. */
bool cursor_read_place(Cursor *cursor, int *cell, Error *error)
{
    const Translation *translation = cursor->translation;
    const Token *token = cursor_peek(cursor);
    if (!is_at_name(cursor)) {
        return expect(cursor, "the name of a place", error);
    }
    if (translation->is_family) {
        int count = translation->start.cell_count;
        return (take_count(cursor, cell) && *cell < count) ||
               token_refuse(token, error, "a family's places are numbered from 0 to %d", count - 1);
    }
    if (!translation->places.section) {
        return token_refuse(token, error,
                            "the places have no names yet; draw the board again under "
                            "\"Places:\", with a name on each");
    }

    cursor->next++;
    *cell = names_find(&translation->ids, token->name);
    if (*cell == NONE) {
        char *hint = reader_suggest(&translation->ids, token->name);
        token_refuse(token, error, "\"Places:\" has no \"%.80s\"%s", token->name, hint);
        free(hint);
    }
    return *cell != NONE;
}

/* Reads what follows a place in "a-b", "a->b" or "a<-b". */
static bool read_link(Cursor *cursor, int from, Passage *passage, int *to, Error *error)
{
    bool leads_back = take_mark(cursor, "<");
    bool has_dash = false;
    while (take_mark(cursor, "-")) {
        has_dash = true;
    }
    bool leads_on = take_mark(cursor, ">");
    if (!leads_back && !has_dash && !leads_on) {
        return expect(cursor, "- and a second place", error);
    }
    if (!cursor_read_place(cursor, to, error)) {
        return false;
    }
    *passage = (Passage){leads_back ? *to : from, leads_back ? from : *to, leads_on != leads_back,
                         UNLIMITED};
    return true;
}

/* A listed edge takes the place of a drawn one, so the two must not disagree. */
static bool check_drawn_arrow(const Cursor *cursor, Passage passage, Error *error)
{
    const Drawing *start = &cursor->translation->start;
    const DrawnLine *line = drawing_find_line(start, passage.from, passage.to);
    if (!line || start->form != FORM_ART) {
        return true;
    }

    cursor->translation->is_listed[line - start->lines] = true;
    int arrow = !passage.is_one_way ? 0 : passage.from < passage.to ? 1 : -1;
    return line->arrow == 0 || line->arrow == arrow ||
           token_refuse(&cursor->tokens.items[cursor->next - 1], error,
                        "this edge is drawn with another direction, on line %d", line->token->line);
}

bool lists_read_edge(Cursor *cursor, Error *error)
{
    int place = NONE;
    if (!cursor_read_place(cursor, &place, error)) {
        return false;
    }

    int links = 0;
    do {
        Passage passage = {0};
        if (!read_link(cursor, place, &passage, &place, error) ||
            !check_drawn_arrow(cursor, passage, error)) {
            return false;
        }
        if (links++ > 0 && token_is(cursor_peek(cursor), "uses")) {
            return token_refuse(cursor_peek(cursor), error,
                                "give each crumbling edge on its own, as in a-b uses 2");
        }
        if (take_word(cursor, "uses") && (!take_count(cursor, &passage.uses) || !passage.uses)) {
            cursor->next -= passage.uses == 0;
            return expect(cursor, "a number of crossings from 1 up", error);
        }
        translation_add_passage(cursor->translation, passage);
        cursor->translation->is_joined[passage.from] = true;
        cursor->translation->is_joined[passage.to] = true;
    } while (token_is_mark(cursor_peek(cursor), "<->"));
    return true;
}

bool lists_read_wall(Cursor *cursor, Error *error)
{
    Passage pair = {.uses = UNLIMITED};
    if (!cursor_read_place(cursor, &pair.from, error) ||
        !(take_mark(cursor, "-|") || expect(cursor, "- and a second place", error)) ||
        !cursor_read_place(cursor, &pair.to, error)) {
        return false;
    }
    translation_add_passage(cursor->translation, pair);
    return true;
}

static bool add_place(Cursor *cursor, Error *error)
{
    int cell = NONE;
    if (!cursor_read_place(cursor, &cell, error)) {
        return false;
    }
    translation_add_id(cursor->translation, "", cell);
    return true;
}

static bool read_tool_places(Cursor *cursor, const char *word, ItemReader *read, Error *error)
{
    if (!take_word(cursor, word)) {
        return true;
    }
    text_format(&cursor->translation->json, ", \"%s\": [", word);
    do {
        if (!read(cursor, error)) {
            return false;
        }
    } while (is_at_name(cursor) && !token_is(cursor_peek(cursor), "between"));
    text_add(&cursor->translation->json, "]");
    return true;
}

/* "swap 2", "2 swaps" or "swap", and then perhaps "at a b" and "between a-b c-d". */
bool lists_read_tool(Cursor *cursor, Error *error)
{
    static const char *const PLURALS[TOOL_COUNT] = {"swaps", "lifts", "links"};
    int count = 1;
    bool is_counted = take_count(cursor, &count);
    StepKind kind = 0;
    while (kind < TOOL_COUNT && !take_word(cursor, step_name(kind)) &&
           !take_word(cursor, PLURALS[kind])) {
        kind++;
    }
    if (kind == TOOL_COUNT) {
        return expect(cursor, "swap, lift or link", error);
    }
    if (cursor->translation->has_tool[kind]) {
        return token_refuse(&cursor->tokens.items[cursor->next - 1], error,
                            "this tool is given twice");
    }
    cursor->translation->has_tool[kind] = true;
    if (!is_counted) {
        take_count(cursor, &count);
    }

    Text *json = &cursor->translation->json;
    translation_add_item(cursor->translation, "");
    text_format(json, "\"%s\": {\"count\": %d", step_name(kind), count);
    bool read = read_tool_places(cursor, "at", add_place, error) &&
                read_tool_places(cursor, "between", lists_read_wall, error);
    text_add(json, "}");
    return read && (!is_at_name(cursor) || expect(cursor, "a comma", error));
}

static bool read_cycle(Cursor *cursor, Error *error)
{
    translation_add_item(cursor->translation, "[");
    while (!take_mark(cursor, ")")) {
        if (!is_at_name(cursor)) {
            return expect(cursor, "a place or )", error);
        }
        if (!add_place(cursor, error)) {
            return false;
        }
        take_mark(cursor, ",");
    }
    text_add(&cursor->translation->json, "]");
    return true;
}

/* "flip (a d) (b c) hole e". The name and the hole may be left out. */
bool lists_read_turn(Cursor *cursor, Error *error)
{
    Translation *translation = cursor->translation;
    translation_add_item(translation, "{");
    if (is_at_name(cursor)) {
        text_add(&translation->json, "\"name\": ");
        json_add_string(&translation->json, cursor->tokens.items[cursor->next++].name);
    }
    if (!token_is_mark(cursor_peek(cursor), "(")) {
        return expect(cursor, "a cycle of places such as (a b c)", error);
    }

    translation_add_item(translation, "\"cycles\": [");
    while (take_mark(cursor, "(")) {
        if (!read_cycle(cursor, error)) {
            return false;
        }
    }
    text_add(&translation->json, "]");

    int hole = NONE;
    if (take_word(cursor, "hole")) {
        if (!cursor_read_place(cursor, &hole, error)) {
            return false;
        }
        translation_add_id(translation, "\"hole\": ", hole);
    }
    text_add(&translation->json, "}");
    return true;
}

/* "A red". The label is read as it is in a drawing. */
bool lists_read_colour(Cursor *cursor, Error *error)
{
    Translation *translation = cursor->translation;
    const Token *label = cursor_peek(cursor);
    if (!is_at_name(cursor)) {
        return expect(cursor, "the label of a pebble", error);
    }
    if (!label->is_quoted) {
        rows_simplify_cell(label->name);
    }
    int known = names_count(&translation->coloured);
    if (names_add(&translation->coloured, label->name) < known) {
        return token_refuse(label, error, "\"%.80s\" has a colour already", label->name);
    }
    cursor->next++;
    if (!is_at_name(cursor)) {
        return expect(cursor, "a colour", error);
    }

    translation_add_item(translation, "");
    json_add_string(&translation->json, label->name);
    text_add(&translation->json, ": {\"colour\": ");
    json_add_string(&translation->json, cursor->tokens.items[cursor->next++].name);
    text_add(&translation->json, "}");
    return true;
}

bool lists_read(Translation *translation, TextKey key, ItemReader *read_item, Error *error)
{
    bool read = true;
    for (int i = 0; read && i < translation->sections.count; i++) {
        Cursor cursor = {.translation = translation, .section = &translation->sections.items[i]};
        read = cursor.section->key != key || tokens_read(cursor.section, &cursor.tokens, error);
        while (read && cursor_peek(&cursor)) {
            read = read_item(&cursor, error);
            take_mark(&cursor, ",;");
        }
        tokens_free(&cursor.tokens);
    }
    return read;
}
