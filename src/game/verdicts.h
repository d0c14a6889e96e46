/* Both verdicts on a puzzle's start, for callers that can wait for a search. */
#ifndef PEBBLES_GAME_VERDICTS_H
#define PEBBLES_GAME_VERDICTS_H

#include "engine/analysis.h"
#include "game/puzzle.h"
#include "solve/ruled/judge.h"

typedef struct {
    GroundedVerdict sliding;
    Verdict with_tools; /* the same, where there are none */
} Verdicts;

/* The verdict by sliding alone, as if every edge were a plain one. */
GroundedVerdict verdict_by_engine(const Analysis *analysis);

/* The analysis is of the start. Where there are no gates, it gives the verdict by sliding. */
Verdicts verdicts_find(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                       const Effort *effort);

/* A search for a plan may settle what the judge left undecided. */
void verdicts_learn(Verdicts *verdicts, const RuledSolution *ruled);

#endif
