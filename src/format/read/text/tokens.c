#include "format/read/text/internal.h"

#include "base/unicode.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

static uint32_t plain_mark(uint32_t character)
{
    static const uint32_t FANCY[] = U"─━–—−│┃╱╲←→↑↓┌┐└┘╭╮╰╯";
    static const char PLAIN[] = "-----||/\\<>^v++++++++";
    for (int i = 0; FANCY[i]; i++) {
        if (FANCY[i] == character) {
            return (uint32_t)PLAIN[i];
        }
    }
    return character;
}

bool text_is_word_character(uint32_t character)
{
    if (character <= '~') {
        return isalnum((int)character) || (character && strchr("_.'#?*@$%&!", (int)character));
    }
    bool is_arrow = character >= U'←' && character <= U'⇿';
    bool is_box = character >= U'─' && character <= U'╿';
    return !is_arrow && !is_box && character != U'“' && character != U'”' &&
           plain_mark(character) == character && unicode_is_safe(character) &&
           !text_is_space(character);
}

static int width_between(const char *start, const char *end)
{
    int width = 0;
    while (start < end) {
        width += utf8proc_charwidth((utf8proc_int32_t)unicode_next(&start));
    }
    return max_int(width, 1);
}

int text_width(const char *string)
{
    return width_between(string, string + strlen(string));
}

bool token_refuse(const Token *token, Error *error, const char *format, ...)
{
    Text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&cause, format, arguments);
    va_end(arguments);
    error_set(error, "line %d, column %d: %s", token->line, token->column, cause.chars);
    text_free(&cause);
    return false;
}

/* Steps past a name in quotes, which is spelled as in JSON. */
static bool read_quoted(const char **at, Token *token, Error *error)
{
    const char *end = *at + 1;
    while (*end && *end != '"' && *end != '\n') {
        end += end[0] == '\\' && end[1] && end[1] != '\n' ? 2 : 1;
    }
    if (*end != '"') {
        return token_refuse(token, error, "this quote is never closed");
    }

    char *spelling = text_new("%.*s", (int)(end + 1 - *at), *at);
    cJSON *string = json_parse(spelling, error);
    bool is_sound = string && unicode_string_is_safe(string->valuestring);
    token->name = is_sound ? alloc_string(string->valuestring) : NULL;
    token->is_quoted = true;
    cJSON_Delete(string);
    free(spelling);
    *at = end + 1;
    return is_sound || token_refuse(token, error,
                                    "this name has a control character or a stray backslash; "
                                    "write \\\\ for a backslash");
}

static void read_bare(const char **at, Token *token)
{
    const char *start = *at;
    uint32_t first = unicode_next(at);
    if (text_is_word_character(first)) {
        for (const char *next = *at; text_is_word_character(unicode_next(&next));) {
            *at = next;
        }
    } else {
        token->mark = plain_mark(first);
    }
    token->name = text_new("%.*s", (int)(*at - start), start);
}

bool tokens_read(const Section *section, Tokens *tokens, Error *error)
{
    int line = section->line;
    int column = 1;
    for (const char *at = text_string(&section->body); *at;) {
        if (*at == ' ' || *at == '\n') {
            line += *at == '\n';
            column = *at++ == '\n' ? 1 : column + 1;
            continue;
        }

        const char *start = at;
        Token token = {.line = line, .column = column};
        if (*at != '"') {
            read_bare(&at, &token);
        } else if (!read_quoted(&at, &token, error)) {
            return false;
        }
        token.width = token.mark ? 1 : width_between(start, at);
        column += token.width;
        tokens_add(tokens, token);
    }
    return true;
}

void tokens_add(Tokens *tokens, Token token)
{
    RESERVE(tokens->items, tokens->count, tokens->capacity);
    tokens->items[tokens->count++] = token;
}

int tokens_find(const Tokens *tokens, int line, int column)
{
    for (int low = 0, high = tokens->count; low < high;) {
        int middle = low + (high - low) / 2;
        const Token *token = &tokens->items[middle];
        if (token->line != line ? token->line > line : token->column > column) {
            high = middle;
        } else if (token->line < line || token->column + token->width <= column) {
            low = middle + 1;
        } else {
            return middle;
        }
    }
    return NONE;
}

void tokens_free(Tokens *tokens)
{
    for (int i = 0; i < tokens->count; i++) {
        free(tokens->items[i].name);
    }
    free(tokens->items);
    *tokens = (Tokens){0};
}

bool token_is(const Token *token, const char *word)
{
    return token && !token->mark && !token->is_quoted && strcasecmp(token->name, word) == 0;
}

bool token_is_mark(const Token *token, const char *marks)
{
    return token && token->mark && token->mark <= '~' && strchr(marks, (int)token->mark);
}
