/* A game is a puzzle and a list of steps. Everything else follows from those. */
#ifndef PEBBLES_GAME_GAME_H
#define PEBBLES_GAME_GAME_H

#include "engine/analysis.h"
#include "game/puzzle.h"
#include "group/census.h"
#include "rules/position.h"

/* A step, as a game records it. */
typedef struct {
    StepKind kind;
    int from;
    int to;
    bool is_joined; /* it is undone together with the step before it, as in a row of slides */
} GameStep;

static inline Step plain_step(GameStep step)
{
    return (Step){step.kind, step.from, step.to};
}

typedef struct {
    Puzzle *puzzle; /* as the game began */
    Puzzle *now;    /* the same, with the boards, graph, gates and tools as they stand */

    GameStep *history;
    int done; /* those past this many were undone, and can be redone */
    int history_count;
    int history_capacity;

    UndoRecord *undo_records; /* one for each step that is done */
    int undo_capacity;

    /* Grows whenever the graph, the gates, the goal or the shape of `now` changes: a view that was
     * built before that is stale. */
    long long revision;

    int moves;          /* in the puzzle's metric */
    int swaps;          /* sandbox swaps: those made with no swap tool left */
    int new_edges;      /* links where the level had no edge */
    bool was_helped;    /* by the solver; undoing does not take that back */
    Analysis *analysis; /* NULL while stale */
    Census *census;     /* likewise */
} Game;

/* Takes the puzzle, and lays it out. */
Game *game_new(Puzzle *puzzle);
void game_free(Game *game);

/* With no swap tool left, any two unlike pebbles can be swapped, and the game is then assisted. */
Refusal game_refusal(const Game *game, GameStep step);
bool game_allows(const Game *game, GameStep step);

/* Does nothing, and returns false, if the step is not allowed. */
bool game_act(Game *game, GameStep step);

/* Each takes one step back or forth, and returns it; NULL if there is none. */
const GameStep *game_undo(Game *game);
const GameStep *game_redo(Game *game);

/* Undoes everything. It can all be redone, unless the solver helped. */
void game_restart(Game *game);

bool game_is_solved(const Game *game);
bool game_is_assisted(const Game *game);

/* Of the board as it stands. Valid until the next change. */
const Analysis *game_analysis(Game *game);
const Census *game_census(Game *game);

#endif
