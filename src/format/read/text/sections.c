#include "format/read/text/internal.h"

#include "base/unicode.h"
#include "format/read/reader_common.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    TAB_COLUMNS = 8,
    LONGEST_KEY = 24
};

static const struct {
    const char *name;
    const char *alias;
    bool repeats;
} KEYS[TEXT_KEY_COUNT] = {
    [TEXT_START] = {.name = "Start"},
    [TEXT_GOAL] = {.name = "Goal"},
    [TEXT_TITLE] = {.name = "Title"},
    [TEXT_AUTHOR] = {.name = "Author"},
    [TEXT_DESCRIPTION] = {.name = "Description"},
    [TEXT_CLOSING] = {.name = "Closing"},
    [TEXT_HINT] = {"Hint", "Hints", true},
    [TEXT_SOLUTION] = {.name = "Solution"},
    [TEXT_PAR] = {.name = "Par"},
    [TEXT_VERSION] = {.name = "Format"},
    [TEXT_METRIC] = {.name = "Metric"},
    [TEXT_UNREACHABLE] = {.name = "Unreachable"},
    [TEXT_HIDE_VERDICT] = {.name = "Hide verdict"},
    [TEXT_HIDE_REASON] = {.name = "Hide reason"},
    [TEXT_PANELS] = {.name = "Panels"},
    [TEXT_COLOURS] = {"Colours", "Colors", true},
    [TEXT_DRAFT] = {.name = "Draft"},
    [TEXT_SLIDES] = {.name = "Slides"},
    [TEXT_PARTIAL_GOAL] = {.name = "Partial goal"},
    [TEXT_TOOLS] = {"Tools", "Tool", true},
    [TEXT_TURN] = {"Turn", "Turns", true},
    [TEXT_GRAPH] = {.name = "Graph"},
    [TEXT_PLACES] = {.name = "Places"},
    [TEXT_ORDER] = {.name = "Order"},
    [TEXT_POSITIONS] = {.name = "Positions"},
    [TEXT_EDGES] = {"Edges", "Edge", true},
    [TEXT_WALLS] = {"Walls", "Wall", true},
};

static char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return (char *)line + (*line == '\n');
}

static bool is_blank(const char *line)
{
    char first = line[strspn(line, " ")];
    return first == '\n' || first == '\0';
}

bool text_is_space(uint32_t character)
{
    return character == ' ' || character == U'\u00A0' || character == U'\u202F' ||
           (character >= U'\u2000' && character <= U'\u200A');
}

/* Blanks a ">" at the start of every line, if every line has one. */
static bool unquote(char *text)
{
    bool is_quoted = false;
    for (const char *line = text; *line; line = next_line(line)) {
        if (!is_blank(line) && line[strspn(line, " ")] != '>') {
            return false;
        }
        is_quoted |= !is_blank(line);
    }
    for (char *line = text; *line; line = next_line(line)) {
        if (!is_blank(line)) {
            line[strspn(line, " ")] = ' ';
        }
    }
    return is_quoted;
}

char *sections_undress(const char *text)
{
    enum {
        DEEPEST_QUOTE = 8
    };
    Text plain = {0};
    for (int column = 0; *text;) {
        const char *start = text;
        uint32_t character = unicode_next(&text);
        if (character == '\t') {
            text_format(&plain, "%*s", TAB_COLUMNS - column % TAB_COLUMNS, "");
            column = 0;
        } else if (text_is_space(character)) {
            text_add_char(&plain, ' ');
            column++;
        } else if (character != '\r') {
            text_add_bytes(&plain, start, (size_t)(text - start));
            column = character == '\n' ? 0 : column + 1;
        }
    }

    char *lines = text_take(&plain);
    for (int depth = 0; depth < DEEPEST_QUOTE && unquote(lines);) {
        depth++;
    }
    for (char *line = lines; *line; line = next_line(line)) {
        const char *first = line + strspn(line, " ");
        if (strncmp(first, "```", 3) == 0 || strncmp(first, "~~~", 3) == 0) {
            memset(line, ' ', strcspn(line, "\n"));
        }
    }
    return lines;
}

/* The length of the words before a colon, or 0 if the text does not start like a key. */
static size_t key_length(const char *text)
{
    size_t length = 0;
    while (length < LONGEST_KEY && (isalpha((unsigned char)text[length]) ||
                                    (length > 0 && text[length] && strchr(" _-", text[length])))) {
        length++;
    }
    return text[length] == ':' ? length : 0;
}

static bool spells(const char *text, size_t length, const char *name)
{
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    bool same = name && strlen(name) == length;
    for (size_t i = 0; same && i < length; i++) {
        same = name[i] == ' ' ? !isalpha((unsigned char)text[i])
                              : tolower((unsigned char)text[i]) == tolower((unsigned char)name[i]);
    }
    return same;
}

int sections_key_at(const char *line)
{
    line += strspn(line, " ");
    size_t length = key_length(line);
    for (int key = 0; length > 0 && key < TEXT_KEY_COUNT; key++) {
        if (spells(line, length, KEYS[key].name) || spells(line, length, KEYS[key].alias)) {
            return key;
        }
    }
    return NONE;
}

bool text_starts_with_key(const char *line)
{
    return sections_key_at(line) != NONE;
}

const char *sections_key_name(TextKey key)
{
    return KEYS[key].name;
}

const Section *sections_find(const Sections *sections, TextKey key)
{
    for (int i = 0; i < sections->count; i++) {
        if (sections->items[i].key == key) {
            return &sections->items[i];
        }
    }
    return NULL;
}

static Section *add_section(Sections *sections, TextKey key, int line)
{
    RESERVE(sections->items, sections->count, sections->capacity);
    sections->items[sections->count] = (Section){.key = key, .line = line};
    return &sections->items[sections->count++];
}

static void add_line(Section *section, const char *line)
{
    text_add_bytes(&section->body, line, (size_t)(next_line(line) - line));
}

static bool open_section(Sections *sections, const char *line, int number, Error *error)
{
    TextKey key = (TextKey)sections_key_at(line);
    const Section *earlier = KEYS[key].repeats ? NULL : sections_find(sections, key);
    if (earlier) {
        return error_set(error, "line %d: line %d has \"%s:\" already; a text holds one level",
                         number, earlier->line, KEYS[key].name);
    }

    const char *value = strchr(line, ':') + 1;
    Section *section = add_section(sections, key, number);
    section->is_inline = !is_blank(value);
    text_format(&section->body, "%*s", (int)(value - line), "");
    add_line(section, value);
    return true;
}

static bool refuse_line(const char *line, int number, Error *error)
{
    line += strspn(line, " ");
    int length = (int)key_length(line);
    if (length == 0) {
        return error_set(error,
                         "line %d: expected a key, such as \"Title:\" or \"Start:\"; to go on "
                         "with the line above, indent this one",
                         number);
    }

    Names names = {0};
    for (int key = 0; key < TEXT_KEY_COUNT; key++) {
        names_add(&names, KEYS[key].name);
    }
    char *typed = text_new("%.*s", length, line);
    char *hint = reader_suggest(&names, typed);
    error_set(error, "line %d: a drawn level has no key \"%s\"%s", number, typed, hint);
    free(hint);
    free(typed);
    names_free(&names);
    return false;
}

static bool read_keyless(const char *text, Sections *sections, Error *error)
{
    bool follows_blank = true;
    int number = 1;
    for (const char *line = text; *line; line = next_line(line), number++) {
        if (!is_blank(line) && follows_blank && sections->count == 2) {
            return error_set(error,
                             "line %d: this is a third drawing; write \"Start:\" above the start "
                             "and \"Goal:\" above the goal",
                             number);
        }
        if (!is_blank(line) && follows_blank) {
            add_section(sections, sections->count == 0 ? TEXT_START : TEXT_GOAL, number);
        }
        follows_blank = is_blank(line);
        if (!follows_blank) {
            add_line(&sections->items[sections->count - 1], line);
        }
    }
    return true;
}

bool sections_read(const char *text, Sections *sections, Error *error)
{
    const char *line = text;
    while (*line && sections_key_at(line) == NONE) {
        line = next_line(line);
    }
    if (!*line) {
        return read_keyless(text, sections, error);
    }

    size_t key_indent = 0;
    int number = 1;
    for (line = text; *line; line = next_line(line), number++) {
        Section *last = sections->count > 0 ? &sections->items[sections->count - 1] : NULL;
        size_t indent = strspn(line, " ");
        bool is_drawing =
            last && (last->key == TEXT_START || last->key == TEXT_GOAL || last->key == TEXT_PLACES);
        bool goes_on = is_drawing ? key_length(line + indent) == 0 : indent > key_indent;
        if (sections_key_at(line) != NONE) {
            key_indent = indent;
            if (!open_section(sections, line, number, error)) {
                return false;
            }
        } else if (last && (goes_on || is_blank(line))) {
            add_line(last, line);
        } else if (!is_blank(line)) {
            return refuse_line(line, number, error);
        }
    }
    return true;
}

void sections_free(Sections *sections)
{
    for (int i = 0; i < sections->count; i++) {
        text_free(&sections->items[i].body);
    }
    free(sections->items);
}

/* Quotes are part of the prose, unless they enclose it all and it has an escape. */
char *section_prose(const Section *section)
{
    Text prose = {0};
    for (const char *line = text_string(&section->body); *line; line = next_line(line)) {
        const char *first = line + strspn(line, " ");
        size_t length = strcspn(first, "\n");
        while (length > 0 && first[length - 1] == ' ') {
            length--;
        }
        text_add(&prose, prose.length > 0 && length > 0 ? " " : "");
        text_add_bytes(&prose, first, length);
    }

    const char *value = text_string(&prose);
    Error ignored;
    cJSON *string = *value == '"' && strchr(value, '\\') ? json_parse(value, &ignored) : NULL;
    if (string) {
        text_cut(&prose, 0);
        text_add(&prose, string->valuestring);
    }
    cJSON_Delete(string);
    return text_take(&prose);
}

int section_flag(const Section *section)
{
    static const char *const ANSWERS[] = {"no", "yes", "false", "true"};
    char *value = section_prose(section);
    int flag = NONE;
    for (int i = 0; i < COUNT_OF(ANSWERS); i++) {
        flag = strcasecmp(value, ANSWERS[i]) == 0 ? i % 2 : flag;
    }
    free(value);
    return flag;
}

bool sections_say_yes(const Sections *sections, TextKey key)
{
    const Section *section = sections_find(sections, key);
    return section && section_flag(section) == 1;
}
