/* Verdicts on boards with turns or without slides, in plain words. */
#ifndef PEBBLES_WORDS_REASON_TURNS_H
#define PEBBLES_WORDS_REASON_TURNS_H

#include "group/census.h"
#include "solve/ruled/judge.h"
#include "words/reason.h"

/* The census is the puzzle's. Where the group gave up, the verdict rests on a search. */
Reason reason_for_turns(const Puzzle *puzzle, const Census *census, Verdict verdict,
                        ReasonMedium medium);

/* What the player does: "sliding", "jumping" on a chessboard, "turning", or else "moving". */
const char *reason_moving(const Puzzle *puzzle);

/* The same, to begin a sentence. */
const char *reason_moving_capital(const Puzzle *puzzle);

#endif
