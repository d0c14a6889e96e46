/* A puzzle as its author wrote it: the graph, both boards, and the names of things. */
#ifndef PEBBLES_GAME_PUZZLE_H
#define PEBBLES_GAME_PUZZLE_H

#include "base/error.h"
#include "base/names.h"
#include "engine/board.h"
#include "game/guidance.h"
#include "game/label_colours.h"
#include "game/unknown_keys.h"
#include "graph/shape.h"

#include "rules/rules.h"
#include <stdint.h>

/* Owns all that it points to. Every string is safe to print (see unicode_is_safe). */
typedef struct {
    char *title;       /* never NULL */
    char *author;      /* or NULL */
    char *description; /* or NULL */
    char *closing;     /* a line to show on winning, or NULL */
    char *family;      /* such as "grid:4x4" when the graph is that but for walls; else NULL */

    Graph graph;
    Shape shape;
    Names vertex_ids; /* empty when each vertex goes by its number */

    Names labels;         /* by the numbers on the boards; number HOLE is "" */
    LabelColours colours; /* from the key "pebbles", whose text is among the unknown keys */
    int *start;
    int *goal;
    Rules rules;

    int par;                /* the fewest moves, as the author states it; or NONE */
    char *solution;         /* a plan on one line, unchecked (see replay_solution); or NULL */
    bool meant_unreachable; /* the key "unreachable" */
    bool hides_verdict;     /* the key "hide_verdict" */
    bool is_draft; /* half-made, and no Instance: only the editor meets one (see design/edit/edit.h)
                    */
    Guidance guidance;
    UnknownKeys unknown_keys;

    uint64_t seed; /* that may have dealt the start: a hint for a short code, and in no file */
} Puzzle;

/* A puzzle with an empty title and no graph yet. */
Puzzle *puzzle_new(void);
Puzzle *puzzle_copy(const Puzzle *puzzle);
void puzzle_free(Puzzle *puzzle);

/* Drops the par and the solution, which a change to the boards or the rules outdates. */
void puzzle_forget_answers(Puzzle *puzzle);

/* In puzzle_compare.c. Whether the two would be written as the same file. */
bool puzzle_equals(const Puzzle *a, const Puzzle *b);

/* Whether they differ at most in names, texts and drawing, and so have the same plans. */
bool puzzle_plays_alike(const Puzzle *a, const Puzzle *b);

static inline Instance puzzle_instance(const Puzzle *puzzle)
{
    return (Instance){&puzzle->graph, puzzle->start, puzzle->goal};
}

static inline Position puzzle_position(const Puzzle *puzzle)
{
    return (Position){puzzle_instance(puzzle), &puzzle->rules};
}

static inline const char *puzzle_label(const Puzzle *puzzle, int label)
{
    return names_get(&puzzle->labels, label);
}

/* The label that the goal asks for on the vertex: HOLE where a partial goal asks for nothing. */
static inline int puzzle_wanted(const Puzzle *puzzle, int vertex)
{
    return rules_leave_open(&puzzle->rules, vertex) ? HOLE : puzzle->goal[vertex];
}

/* In puzzle_rules.c. This makes the goal partial: its holes become open, and the start's other
 * pebbles are put among them. It fails if the goal wants a pebble that the start lacks. */
bool puzzle_open_goal(Puzzle *puzzle, Error *error);

/* Call it again when a tray's cells change. */
bool puzzle_set_metric(Puzzle *puzzle, Metric metric, Error *error);

void puzzle_add_vertex_id(const Puzzle *puzzle, int vertex, Text *text);

/* The vertex with this id, or NONE. */
int puzzle_find_vertex(const Puzzle *puzzle, const char *id);

/* Whether the vertices have positions, and are numbered row by row. */
bool puzzle_is_in_reading_order(const Puzzle *puzzle);

/* Gives the vertices positions, if they have none. Call it before drawing. */
void puzzle_lay_out(Puzzle *puzzle);

#endif
