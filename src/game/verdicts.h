/* Both verdicts on a puzzle's start, for callers that can wait for a search. */
#ifndef PEBBLES_GAME_VERDICTS_H
#define PEBBLES_GAME_VERDICTS_H

#include "engine/analysis.h"
#include "game/puzzle.h"
#include "solve/ruled/judge.h"

typedef struct {
    Judgement sliding;
    Verdict with_tools; /* the same, where there are none */
} Appraisal;

/* The verdict by sliding alone, as if every edge were a plain one. */
Judgement appraisal_by_engine(const Analysis *analysis);

/* The analysis is of the start. Where there are no gates, it gives the verdict by sliding. */
Appraisal appraisal_new(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                        const Effort *effort);

/* A search for a plan may settle what the judge left undecided. */
void appraisal_learn(Appraisal *appraisal, const Strategy *strategy);

#endif
