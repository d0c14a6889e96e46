/* Replays a plan as it is read, and says what is wrong with it. It trusts no solver. */
#ifndef PEBBLES_FORMAT_REPLAY_H
#define PEBBLES_FORMAT_REPLAY_H

#include "format/read/plan.h"
#include "game/puzzle.h"

typedef struct {
    bool is_valid;
    bool has_illegal_move; /* it is the one after the legal steps */
    long long length;      /* the legal slides */
    long long steps;       /* that were legal, whatever they cost */
    long long tool_uses;   /* the other legal steps */
    const char *kind;      /* the fixed word that scripts see, such as "occupied" */
    Text reason;           /* a sentence that is safe to print; the caller frees it */
} Replay;

/* What a letter such as "d" stands for, in the order of the choices of --letters. */
typedef enum {
    LETTERS_TILE,  /* the way that the tile goes */
    LETTERS_HOLE,  /* the way that the hole goes */
    LETTERS_LABELS /* the pebble with that label */
} Letters;

/* False, with nothing to free, if the plan cannot be read, or a label in it could mean two moves.
 */
bool replay_plan(const Puzzle *puzzle, PlanReader *reader, Letters letters, Replay *replay,
                 Error *error);

/* The same for moves in a string. The legal steps are added to `taken`, unless that is NULL. */
bool replay_text(const Puzzle *puzzle, const char *moves, Replay *replay, StepList *taken,
                 Error *error);

/* The puzzle must have a stored solution. */
static inline bool replay_solution(const Puzzle *puzzle, Replay *replay, StepList *taken,
                                   Error *error)
{
    return replay_text(puzzle, puzzle->solution, replay, taken, error);
}

/* One line, with its ending. */
void replay_add_json(Text *out, const Replay *replay);

#endif
