#include "group/cycles_parse.h"

#include "base/unicode.h"
#include "engine/board.h"

#include <string.h>

typedef struct {
    const char *text;
    const char *at;
    const Names *labels;
    const int *home;
    int size;
    Error *error;
} Parser;

/* Puts the column before the cause. */
static bool locate(const Parser *parser)
{
    int column = 1;
    for (const char *cursor = parser->text; cursor < parser->at; unicode_next(&cursor)) {
        column++;
    }
    return error_locate(parser->error, "column %d", column);
}

static bool fail(const Parser *parser, const char *cause)
{
    error_set(parser->error, "%s", cause);
    return locate(parser);
}

static bool is_end_of_label(char character)
{
    return character == '\0' || strchr(" \t,()", character);
}

/* The length of the name, if the text goes on with it as a whole word; or else 0. */
static size_t match(const char *at, const char *name)
{
    size_t length = strlen(name);
    return strncmp(at, name, length) == 0 && is_end_of_label(at[length]) ? length : 0;
}

/* A label may hold spaces or commas, so the longest that fits is taken. */
static int find_label(const Parser *parser, size_t *length)
{
    size_t word_length = strcspn(parser->at, " \t,()");
    char *word = text_new("%.*s", (int)word_length, parser->at);
    int label = names_find(parser->labels, word);
    if (label == NONE && strcmp(word, "inf") == 0) {
        label = names_find(parser->labels, "∞");
    }
    free(word);

    *length = word_length;
    for (int other = HOLE + 1; other < names_count(parser->labels); other++) {
        size_t matched = match(parser->at, names_get(parser->labels, other));
        if (matched > *length) {
            *length = matched;
            label = other;
        }
    }
    return label;
}

static bool parse_place(Parser *parser, IntList *cycle)
{
    size_t length;
    int label = find_label(parser, &length);
    int place = NONE;
    int count = 0;
    for (int vertex = 0; label > HOLE && vertex < parser->size; vertex++) {
        place = parser->home[vertex] == label ? vertex : place;
        count += parser->home[vertex] == label;
    }
    if (length == 0) {
        return fail(parser, "expected a pebble's label or \")\"");
    }
    if (count != 1 || list_find(cycle, place) != NONE) {
        error_set(parser->error, "%s \"%.*s\"",
                  count == 0  ? "no pebble has the label"
                  : count > 1 ? "several pebbles have the label"
                              : "the cycle already has",
                  (int)length, parser->at);
        return locate(parser);
    }
    list_add(cycle, place);
    parser->at += length;
    return true;
}

static bool parse_cycle(Parser *parser, IntList *cycle)
{
    if (*parser->at != '(') {
        return fail(parser, "expected \"(\", as in (1 2 3)");
    }
    for (parser->at++;;) {
        parser->at += strspn(parser->at, " \t,");
        if (*parser->at == ')') {
            parser->at++;
            return true;
        }
        if (*parser->at == '\0') {
            return fail(parser, "expected \")\" to close the cycle");
        }
        if (!parse_place(parser, cycle)) {
            return false;
        }
    }
}

static void follow_by_cycle(Permutation *permutation, const IntList *cycle)
{
    for (int point = 0; point < permutation->size; point++) {
        int index = list_find(cycle, permutation->image[point]);
        if (index != NONE) {
            permutation->image[point] = cycle->items[(index + 1) % cycle->count];
        }
    }
}

bool cycles_parse(const char *text, const Names *labels, const int *home, int size,
                  Permutation *permutation, Error *error)
{
    Parser parser = {text, text + strspn(text, " \t"), labels, home, size, error};
    IntList cycle = {0};
    bool is_read;
    *permutation = permutation_identity(size);
    do {
        cycle.count = 0;
        is_read = parse_cycle(&parser, &cycle);
        follow_by_cycle(permutation, &cycle);
        parser.at += strspn(parser.at, " \t*");
    } while (is_read && *parser.at != '\0');

    list_free(&cycle);
    if (!is_read) {
        permutation_free(permutation);
    }
    return is_read;
}
