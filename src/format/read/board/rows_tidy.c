/*
 * Takes from a table the dress that programs and people give it: comments, frames, brackets and
 * lookalike characters. Every line keeps its number. A row that ends inside a line, as at a closing
 * bracket, ends with ROW_BREAK.
 */
#include "format/read/board/rows.h"

#include "base/collate.h"
#include "base/unicode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define BLANK " \t"
#define OPENERS "[({"
#define CLOSERS "])}"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* The first bytes of the characters that add_lookalike replaces. */
#define LOOKALIKE_LEADS "\xC2\xE3\xEF"

typedef struct {
    Text plain;
    bool has_content;  /* some earlier line was more than a comment */
    bool is_bracketed; /* brackets are punctuation from here on, and no part of a label */
} Tidier;

static bool is_one_of(char character, const char *set)
{
    return character != '\0' && strchr(set, character);
}

static bool starts_with_word(const char *text, const char *word)
{
    size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && !isalpha((unsigned char)text[length]);
}

Caption rows_caption(const char *line)
{
    static const char *const STARTS[] = {"start", "initial", "init", "begin", "scrambled"};
    static const char *const GOALS[] = {"goal", "target", "final", "end", "solved"};

    line += strspn(line, BLANK "#\"[");
    for (int i = 0; i < COUNT_OF(STARTS); i++) {
        if (starts_with_word(line, STARTS[i]) || starts_with_word(line, GOALS[i])) {
            return starts_with_word(line, STARTS[i]) ? CAPTION_START : CAPTION_GOAL;
        }
    }
    return CAPTION_NONE;
}

/* A comment has words in it, unlike a row that starts with a wall. Excel writes the "sep=", and
 * Markdown the fence. */
static bool is_comment(const char *line)
{
    if (rows_is_sheet_error(line)) {
        return false;
    }
    bool is_bare = !line[1 + strspn(line + 1, " ")];
    return (*line == '#' && (is_bare || line[strspn(line, "#" DIGITS BLANK ",;_./")])) ||
           strncasecmp(line, "sep=", strlen("sep=")) == 0 ||
           strncmp(line, "```", strlen("```")) == 0;
}

/* Such as "+---+---+", "=====" or "->". */
static bool is_rule(const char *line)
{
    size_t length = strspn(line, "-=+>|:" BLANK);
    return !line[length] && (strstr(line, "--") || strstr(line, "==") || strchr(line, '>'));
}

/* After numbers, any letter makes a remark. After words, a "#" may be a wall among letters. */
static void cut_remark(char *line)
{
    bool quoted = false;
    bool has_letters = false;
    for (char *at = line; *at; at++) {
        quoted ^= *at == '"';
        has_letters |= isalpha((unsigned char)*at) != 0;
        size_t mark = *at == '#' || *at == '%' ? 1 : at[0] == '/' && at[1] == '/' ? 2 : 0;
        if (mark == 0 || quoted || at == line || !strchr(BLANK, at[-1])) {
            continue;
        }

        const char *word = strpbrk(at, LETTERS);
        bool is_prose = word && at[mark] == ' ' && strspn(word, LETTERS) > 1;
        if (is_prose || (word && !has_letters && !rows_is_sheet_error(at) && word - at < 4)) {
            *at = '\0';
            return;
        }
    }
}

/* Makes "| 1 | 2 |" cells between tabs. */
static void unframe(char *line)
{
    char *last = strrchr(line, '|');
    if (*line != '|' || last == line || last[1 + strspn(last + 1, BLANK)]) {
        return;
    }
    *line = ' ';
    *last = '\0';
    for (char *at = line; (at = strchr(at, '|')) != NULL;) {
        *at = '\t';
    }
}

/* Steps past the name of a function that wraps a list, as in "np.array([". */
static const char *skip_call(const char *at)
{
    size_t name = strspn(at, LETTERS "._");
    return at[name] == '(' && at[name + 1] == '[' ? at + name : at;
}

/* Puts "Start:" or "int board[3][3] =" on a row of its own, and returns what follows it. */
static const char *add_caption(Tidier *tidier, const char *line)
{
    size_t length = isalpha((unsigned char)*line) ? strspn(line, LETTERS DIGITS " _[]") : 0;
    if (length == 0 || !is_one_of(line[length], ":=")) {
        return line;
    }

    const char *rest = skip_call(line + length + 1 + strspn(line + length + 1, BLANK));
    if (!is_one_of(*rest, OPENERS) && rows_caption(line) == CAPTION_NONE) {
        return line;
    }
    text_add_bytes(&tidier->plain, line, length);
    text_format(&tidier->plain, ":%c", ROW_BREAK);
    tidier->has_content = false;
    return rest;
}

/* Steps past one character, making a no-break or full-width space, digit or comma a plain one. */
static const char *add_lookalike(const char *at, Text *plain)
{
    const char *next = at;
    uint32_t character = unicode_next(&next);

    if (character == U'\u00A0' || character == U'\u3000') {
        text_add_char(plain, ' ');
    } else if (character >= U'，' && character <= U'９') {
        unicode_add(plain, character - U'０' + '0');
    } else {
        text_add_bytes(plain, at, (size_t)(next - at));
    }
    return next;
}

/* Either kind of quote becomes the double one that a table knows. */
static const char *add_quoted(const char *at, Text *plain)
{
    const char *end = strchr(at + 1, *at);
    if (!end) {
        text_add_char(plain, *at);
        return at + 1;
    }
    text_format(plain, "\"%.*s\"", (int)(end - at - 1), at + 1);
    return end + 1;
}

/* Steps past one piece of a program's list, such as [[1, None], ['3', 2]]. */
static const char *add_list_piece(const char *at, bool starts_cell, Text *plain)
{
    static const char *const NOTHINGS[] = {"None", "null", "nil", "undefined"};

    if (is_one_of(*at, OPENERS)) {
        return at + 1;
    }
    if (is_one_of(at[strspn(at, BLANK ",")], CLOSERS)) {
        text_add_char(plain, ROW_BREAK);
        at += strspn(at, BLANK ",;" CLOSERS);
        return starts_with_word(at, "dtype") ? at + strlen(at) : at;
    }
    if (starts_cell && is_one_of(*at, "'\"")) {
        return add_quoted(at, plain);
    }
    for (int i = 0; starts_cell && i < COUNT_OF(NOTHINGS); i++) {
        size_t length = strlen(NOTHINGS[i]);
        if (strncmp(at, NOTHINGS[i], length) == 0 && strchr(BLANK ",;" CLOSERS, at[length])) {
            text_add_char(plain, '0');
            return at + length;
        }
    }
    return add_lookalike(at, plain);
}

/* As in MATLAB's "1 2; 3 0". Without brackets, "1,2;3,4" may be two numbers with decimal commas. */
static bool semicolons_end_rows(const char *line, bool is_bracketed)
{
    const char *cell = line + strspn(line, BLANK OPENERS);
    const char *gap = cell + strspn(cell, DIGITS "_.");
    const char *next = gap + strspn(gap, BLANK ",");
    return gap > cell && is_one_of(*next, DIGITS "_.") && strchr(line, ';') &&
           (is_bracketed || next[-1] == ' ');
}

static void add_line(Tidier *tidier, char *line)
{
    Text *plain = &tidier->plain;
    char *first = line + strspn(line, BLANK);
    if (!*first || is_comment(first) || is_rule(first)) {
        text_add(plain, *first ? "" : line);
        return;
    }
    cut_remark(first);
    unframe(first);

    text_add_bytes(plain, line, (size_t)(first - line));
    const char *at = skip_call(add_caption(tidier, first));
    tidier->is_bracketed |=
        is_one_of(*at, OPENERS) && (!tidier->has_content || strchr(OPENERS DIGITS " '\"", at[1]));
    tidier->has_content |= *at != '\0';

    bool breaks = semicolons_end_rows(at, tidier->is_bracketed);
    for (const char *start = at; *at;) {
        size_t ordinary = tidier->is_bracketed ? 0 : strcspn(at, ";" LOOKALIKE_LEADS);
        if (ordinary > 0) {
            text_add_bytes(plain, at, ordinary);
            at += ordinary;
        } else if (*at == ';' && breaks) {
            text_add_char(plain, ROW_BREAK);
            at++;
        } else if (tidier->is_bracketed) {
            at = add_list_piece(at, at == start || strchr(BLANK ",;:" OPENERS, at[-1]), plain);
        } else {
            at = add_lookalike(at, plain);
        }
    }
}

char *rows_tidy(const char *text)
{
    Tidier tidier = {0};
    Text line = {0};
    for (const char *at = text; *at;) {
        size_t length = strcspn(at, "\n");
        text_cut(&line, 0);
        text_add_bytes(&line, at, length);
        if (length > 0) {
            add_line(&tidier, line.chars);
        }

        at += length;
        if (*at) {
            text_add_char(&tidier.plain, *at++);
        }
    }
    text_free(&line);
    return text_take(&tidier.plain);
}
