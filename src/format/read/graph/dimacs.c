/* A line "p KIND VERTICES EDGES", then a line for each edge. The vertices are numbered from 1. */
#include "base/limits.h"
#include "format/read/formats.h"
#include "format/read/reader_common.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define SPACES " \t\r"

/* From the DIMACS challenges, and then from PACE's, whose edges have no letter before them. */
static const char *const KINDS[] = {"edge", "edges", "col", "clq", "sp", "max", "min",
                                    "asn",  "tw",    "td",  "tdp", "ds", "cep", "tww"};

typedef struct {
    const char *at;
    int line;
    long vertices; /* as the "p" line has them */
    long edges;
    PassageList passages;
} Reader;

static bool ends_word(char character)
{
    return !character || isspace((unsigned char)character);
}

static bool take_word(Reader *reader, const char *word)
{
    size_t length = strlen(word);
    if (strncasecmp(reader->at, word, length) != 0 || !ends_word(reader->at[length])) {
        return false;
    }
    reader->at += length + strspn(reader->at + length, SPACES);
    return true;
}

static bool take_number(Reader *reader, long *number)
{
    if (!isdigit((unsigned char)*reader->at)) {
        return false;
    }
    char *end;
    *number = strtol(reader->at, &end, 10);
    reader->at = end + strspn(end, SPACES);
    return ends_word(*end);
}

/* Steps over comments and blank lines. False at the end of the text. */
static bool find_statement(Reader *reader)
{
    for (;;) {
        reader->at += strspn(reader->at, SPACES);
        if (!*reader->at || !strchr("cC#%\n", *reader->at)) {
            return *reader->at != '\0';
        }
        reader->at += strcspn(reader->at, "\n");
        reader->line += *reader->at == '\n';
        reader->at += *reader->at == '\n';
    }
}

static bool take_kind(Reader *reader)
{
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        if (take_word(reader, KINDS[i])) {
            return true;
        }
    }
    return false;
}

static bool dimacs_recognises(const char *text)
{
    Reader reader = {.at = text};
    return find_statement(&reader) && take_word(&reader, "p") &&
           (take_kind(&reader) || take_word(&reader, "cnf"));
}

static bool read_problem(Reader *reader, Error *error)
{
    bool is_problem = find_statement(reader) && take_word(reader, "p");
    if (is_problem && take_word(reader, "cnf")) {
        return error_set(error, "line %d: \"p cnf\" starts a formula for a SAT solver, not a graph",
                         reader->line);
    }
    if (!is_problem || !take_kind(reader) || !take_number(reader, &reader->vertices) ||
        !take_number(reader, &reader->edges)) {
        return error_set(error,
                         "line %d: expected the numbers of vertices and edges, as in "
                         "\"p edge 6 7\"",
                         reader->line);
    }
    return (reader->vertices >= 1 && reader->vertices <= MAX_VERTICES &&
            reader->edges <= MAX_EDGES) ||
           error_set(error, "line %d: a graph needs from 1 to %d vertices, and at most %d edges",
                     reader->line, MAX_VERTICES, MAX_EDGES);
}

static bool read_end(Reader *reader, int *vertex, Error *error)
{
    const char *word = reader->at;
    long number;
    if (!take_number(reader, &number)) {
        return error_set(error, "line %d: expected an edge between two numbers, as in \"e 1 2\"",
                         reader->line);
    }
    if (number < 1 || number > reader->vertices) {
        return error_set(error, "line %d: there is no vertex %.*s; they are numbered from 1 to %ld",
                         reader->line, (int)strcspn(word, SPACES "\n"), word, reader->vertices);
    }
    *vertex = (int)number - 1;
    return true;
}

static bool read_edge(Reader *reader, Puzzle *puzzle, Error *error)
{
    Passage edge = {.is_one_way = !take_word(reader, "e") && take_word(reader, "a"),
                    .uses = UNLIMITED};
    if (!read_end(reader, &edge.from, error) || !read_end(reader, &edge.to, error)) {
        return false;
    }
    reader_add_passage(puzzle, &reader->passages, edge);
    return reader->passages.all.count <= MAX_EDGES ||
           error_set(error, "line %d: a graph can have at most %d edges", reader->line, MAX_EDGES);
}

/* Weights mean nothing here, whether they follow an edge or stand on a vertex's "n" or "v" line. */
static bool read_edge_lines(Reader *reader, Puzzle *puzzle, Error *error)
{
    for (;;) {
        reader->at += strcspn(reader->at, "\n");
        if (!find_statement(reader)) {
            return true;
        }
        if (take_word(reader, "p")) {
            return error_set(error, "line %d: a second graph starts here; give one in each file",
                             reader->line);
        }
        if (!take_word(reader, "n") && !take_word(reader, "v") &&
            !read_edge(reader, puzzle, error)) {
            return false;
        }
    }
}

static void use_graph(Reader *reader, Puzzle *puzzle)
{
    Text id = {0};
    for (int number = 1; number <= reader->vertices; number++) {
        text_cut(&id, 0);
        text_add_int(&id, number);
        names_add(&puzzle->vertex_ids, id.chars);
    }
    text_free(&id);
    gates_settle(&puzzle->rules.gates, &reader->passages.plain);
    reader_use_edges(puzzle, (int)reader->vertices, &reader->passages.all);
}

static bool read_dimacs(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error)
{
    (void)warnings;
    Reader reader = {.at = text, .line = 1};
    bool read = read_problem(&reader, error);
    int line = reader.line;
    read = read && read_edge_lines(&reader, puzzle, error);
    if (read) {
        use_graph(&reader, puzzle);
    }

    /* Some files list each edge both ways. Of those, some count the lines and some the edges. */
    int listed = reader.passages.all.count;
    if (read && reader.edges != listed && reader.edges != puzzle->graph.edge_count) {
        read = error_set(error,
                         "line %d announces %ld edge%s, but the file lists %d; if the list is "
                         "whole, correct that line",
                         line, reader.edges, plural(reader.edges), listed);
    }
    reader_free_passages(&reader.passages);
    return read;
}

const Format dimacs_format = {"dimacs", "a DIMACS graph", dimacs_recognises,
                              .read_graph = read_dimacs};
