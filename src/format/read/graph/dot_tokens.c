#include "format/read/graph/dot_tokens.h"

#include <string.h>
#include <strings.h>

static bool starts_with(const char *at, const char *start)
{
    return *at == *start && strncmp(at, start, strlen(start)) == 0;
}

static bool is_digit(const char *at)
{
    return *at >= '0' && *at <= '9';
}

static bool is_letter(const char *at)
{
    return (*at >= 'a' && *at <= 'z') || (*at >= 'A' && *at <= 'Z') || *at == '_' ||
           ((unsigned char)*at > 0x7F && !starts_with(at, DOT_NO_BREAK_SPACE));
}

static const char *skip_gap(const char *at)
{
    for (;;) {
        at += strspn(at, " \t\r\n");
        if (starts_with(at, "/*")) {
            const char *end = strstr(at + 2, "*/");
            at = end ? end + 2 : at + strlen(at);
        } else if (*at == '#' || starts_with(at, "//") || starts_with(at, "```")) {
            at += strcspn(at, "\n");
        } else if (starts_with(at, DOT_NO_BREAK_SPACE)) {
            at += strlen(DOT_NO_BREAK_SPACE);
        } else {
            return at;
        }
    }
}

/* NULL if the text ends first. */
static const char *skip_string(const char *at)
{
    if (*at == '"') {
        for (at++; *at && *at != '"'; at++) {
            at += at[0] == '\\' && at[1];
        }
    } else {
        for (int depth = 1; depth > 0 && *++at;) {
            depth += (*at == '<') - (*at == '>');
        }
    }
    return *at ? at + 1 : NULL;
}

/* Stays at `start` if no name or number is there. */
static const char *skip_word(const char *start)
{
    const char *at = start;
    if (is_letter(at)) {
        while (is_letter(at) || is_digit(at)) {
            at++;
        }
        return at;
    }

    at += *at == '-';
    if (!is_digit(at + (*at == '.'))) {
        return start;
    }
    for (bool has_point = false; is_digit(at) || (*at == '.' && !has_point); at++) {
        has_point |= *at == '.';
    }
    return at;
}

DotToken dot_token(const char *at)
{
    at = skip_gap(at);
    if (!*at) {
        return (DotToken){DOT_END, at, at};
    }
    if (*at == '"' || *at == '<') {
        const char *end = skip_string(at);
        return (DotToken){end ? DOT_STRING : DOT_UNCLOSED, at, end ? end : at + strlen(at)};
    }
    if (starts_with(at, "--") || starts_with(at, "->")) {
        return (DotToken){DOT_EDGE, at, at + 2};
    }

    const char *end = skip_word(at);
    return end > at ? (DotToken){DOT_WORD, at, end} : (DotToken){DOT_SIGN, at, at + 1};
}

bool dot_is_keyword(DotToken token, const char *keyword)
{
    size_t length = strlen(keyword);
    return token.kind == DOT_WORD && (size_t)(token.end - token.start) == length &&
           strncasecmp(token.start, keyword, length) == 0;
}

/* Within quotes, a backslash protects a quote or joins two lines. Any other stays. */
static void add_unquoted(DotToken string, Text *name)
{
    for (const char *at = string.start + 1; at < string.end - 1; at++) {
        bool is_escape = *string.start == '"' && *at == '\\';
        at += is_escape;
        if (is_escape && *at != '"' && *at != '\n') {
            text_add_char(name, '\\');
        }
        if (!is_escape || *at != '\n') {
            text_add_char(name, *at);
        }
    }
}

DotToken dot_take_name(DotToken token, Text *name)
{
    if (token.kind == DOT_WORD) {
        text_add_bytes(name, token.start, (size_t)(token.end - token.start));
        return dot_token(token.end);
    }

    while (token.kind == DOT_STRING) {
        add_unquoted(token, name);
        token = dot_token(token.end);
        if (!dot_is_sign(token, '+')) {
            break;
        }
        token = dot_token(token.end);
    }
    return token;
}
