/*
 * nauty's one-line spellings of a graph: graph6, and sparse6, which starts with a colon.
 * Each character from ? to ~ carries six bits. The number of vertices comes first. In graph6 one
 * bit for each pair follows, and in sparse6 a list of steps. nauty's formats.txt defines both.
 */
#include "base/limits.h"
#include "format/read/formats.h"
#include "format/read/reader_common.h"

#include <ctype.h>
#include <string.h>

#define SPACE " \t\n"

enum {
    BITS_EACH = 6,
    LONGER_SIZE = 63,
    LONGEST_TITLE = 40
};

typedef struct {
    bool has_header;
    char mark; /* ':' for sparse6, ';' for incremental sparse6, '&' for digraph6, else 0 */
    const char *chars;
    long long length;
    long long bits_read;
    long long vertex_count; /* NONE if the line ends before it */
} Code;

static long long bits_left(const Code *code)
{
    return code->length * BITS_EACH - code->bits_read;
}

/* NONE if there are too few. */
static long long take_bits(Code *code, int count)
{
    if (bits_left(code) < count) {
        return NONE;
    }

    long long value = 0;
    for (; count > 0; count--, code->bits_read++) {
        int six = code->chars[code->bits_read / BITS_EACH] - '?';
        value = 2 * value + (six >> (BITS_EACH - 1 - code->bits_read % BITS_EACH) & 1);
    }
    return value;
}

/* One character, or ~ and three, or ~~ and six. */
static long long take_size(Code *code)
{
    long long size = take_bits(code, BITS_EACH);
    if (size != LONGER_SIZE) {
        return size;
    }
    if (code->chars[1] != '~') {
        return take_bits(code, 3 * BITS_EACH);
    }
    code->bits_read += BITS_EACH;
    return take_bits(code, 6 * BITS_EACH);
}

static Code begin(const char *text)
{
    static const char *const HEADERS[] = {">>graph6<<", ">>sparse6<<", ">>digraph6<<"};
    Code code = {0};

    text += strspn(text, SPACE);
    for (int i = 0; *text == '>' && i < COUNT_OF(HEADERS); i++) {
        if (strncmp(text, HEADERS[i], strlen(HEADERS[i])) == 0) {
            text += strlen(HEADERS[i]);
            text += strspn(text, SPACE);
            code.has_header = true;
        }
    }
    if (*text == ':' || *text == ';' || *text == '&') {
        code.mark = *text++;
    }

    code.chars = text;
    while (text[code.length] >= '?' && text[code.length] <= '~') {
        code.length++;
    }
    code.vertex_count = take_size(&code);
    return code;
}

static const char *after(const Code *code)
{
    return code->chars + code->length + strspn(code->chars + code->length, " \t");
}

static long long pair_count(const Code *code)
{
    return code->vertex_count * (code->vertex_count - 1) / 2;
}

/* Whether there is a bit for each pair, and then only zeros to fill the last character. */
static bool is_exact(Code code)
{
    if (code.vertex_count == NONE || code.vertex_count > MAX_VERTICES) {
        return false;
    }
    long long spare = bits_left(&code) - pair_count(&code);
    code.bits_read += pair_count(&code);
    return spare >= 0 && spare < BITS_EACH && take_bits(&code, (int)spare) == 0;
}

/* An incremental line is empty if its graph is the same as the last. */
static bool fills_line(const Code *code)
{
    return (code->length > 0 || code->mark == ';') &&
           (*after(code) == '\0' || *after(code) == '\n');
}

/* Also true of a damaged line that could be nothing else, so that it gets the right error. */
static bool graph6_recognises(const char *text)
{
    Code code = begin(text);
    if (code.has_header || !fills_line(&code)) {
        return code.has_header;
    }

    /* A title above a board may look like graph6, but the row below it does not. */
    const char *rest = after(&code) + strspn(after(&code), SPACE);
    if (*rest) {
        Code next = begin(rest);
        return (code.mark || is_exact(code)) && fills_line(&next) && (next.mark || is_exact(next));
    }
    return code.mark || is_exact(code) ||
           (isupper((unsigned char)*code.chars) && strpbrk(code.chars, "?@[]^`{|}~"));
}

static bool read_pairs(Code *code, EdgeList *edges, Error *error)
{
    long long wanted = (code->bits_read + pair_count(code) + BITS_EACH - 1) / BITS_EACH;
    if (wanted != code->length) {
        return error_set(error, "graph6 for %lld vertices has %lld characters, but this has %lld",
                         code->vertex_count, wanted, code->length);
    }
    if (!is_exact(*code)) {
        return error_set(error, "the last character of this graph6 has stray bits");
    }

    for (int to = 1; to < code->vertex_count; to++) {
        for (int from = 0; from < to && edges->count <= MAX_EDGES; from++) {
            if (take_bits(code, 1)) {
                edges_add(edges, from, to);
            }
        }
    }
    return true;
}

/* A step may move on by one vertex. It then names a later one to jump to, or else a neighbour. */
static void read_steps(Code *code, EdgeList *edges)
{
    int width = 0;
    while ((code->vertex_count - 1) >> width > 0) {
        width++;
    }

    long long current = 0;
    while (bits_left(code) > width && current < code->vertex_count && edges->count <= MAX_EDGES) {
        current += take_bits(code, 1);
        long long other = take_bits(code, width);
        if (other > current) {
            current = other;
        } else if (current < code->vertex_count) {
            edges_add(edges, (int)other, (int)current);
        }
    }
}

/* Whether this line or a later one only lists changes to the graph before it. */
static bool is_incremental(const Code *code)
{
    return code->mark == ';' || strstr(code->chars, "\n;");
}

static bool check_line(const Code *code, Error *error)
{
    if (is_incremental(code)) {
        return error_set(error, "this is incremental sparse6, which pebbles does not read; write "
                                "each graph in full with nauty's \"copyg -s\", and use --batch");
    }
    if (code->mark == '&') {
        return error_set(
            error,
            "this is digraph6, which pebbles does not read; give one-way edges in DOT or JSON");
    }
    if (*after(code) && *after(code) != '\n') {
        return error_set(error, "graph6 has only the characters from ? to ~, but found \"%.20s\"",
                         after(code));
    }
    if (after(code)[strspn(after(code), SPACE)]) {
        return error_set(error, "there is a graph on each line, so use --batch");
    }
    return (code->vertex_count >= 1 && code->vertex_count <= MAX_VERTICES) ||
           error_set(error, "graph6 must start with a number of vertices from 1 to %d",
                     MAX_VERTICES);
}

static bool read_graph6(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    (void)warnings;
    Code code = begin(text);
    EdgeList edges = {0};
    bool read = check_line(&code, error) && (code.mark || read_pairs(&code, &edges, error));
    if (read && code.mark) {
        read_steps(&code, &edges);
    }

    read = read && (edges.count <= MAX_EDGES ||
                    error_set(error, "there are more edges than the limit of %d", MAX_EDGES));
    if (read) {
        reader_use_edges(puzzle, (int)code.vertex_count, &edges);
    }
    if (read && code.length <= LONGEST_TITLE) {
        char *title = text_new("%s%.*s", code.mark ? ":" : "", (int)code.length, code.chars);
        reader_set_title(puzzle, title);
        free(title);
    }
    edges_free(&edges);
    return read;
}

const Format graph6_format = {"graph6", "graph6", graph6_recognises, .read_graph = read_graph6};
