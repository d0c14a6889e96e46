/* The tokens of DOT, split as Graphviz splits them. This needs no libcgraph. */
#ifndef PEBBLES_FORMAT_READ_GRAPH_DOT_TOKENS_H
#define PEBBLES_FORMAT_READ_GRAPH_DOT_TOKENS_H

#include "base/text.h"

#define DOT_NO_BREAK_SPACE "\u00A0"

typedef enum {
    DOT_END,
    DOT_WORD,    /* a keyword, or a bare name or number */
    DOT_STRING,  /* in quotes or in <> */
    DOT_EDGE,    /* -- or -> */
    DOT_SIGN,    /* any other character */
    DOT_UNCLOSED /* a string that runs to the end of the text */
} DotTokenKind;

typedef struct {
    DotTokenKind kind;
    const char *start;
    const char *end;
} DotToken;

/* The first token from `at` on. No-break spaces and Markdown's fences, which come with text pasted
 * from a page, are passed over like spaces and comments. */
DotToken dot_token(const char *at);

static inline bool dot_is_sign(DotToken token, char sign)
{
    return token.kind == DOT_SIGN && *token.start == sign;
}

/* In any letter case. */
bool dot_is_keyword(DotToken token, const char *keyword);

/* Adds the name that starts with `token`, which may be "in" + "parts". Returns the next token. */
DotToken dot_take_name(DotToken token, Text *name);

#endif
