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

static inline bool verdicts_are_undecided(const Verdicts *verdicts)
{
    return verdicts->sliding.verdict == VERDICT_UNDECIDED ||
           verdicts->with_tools == VERDICT_UNDECIDED;
}

/* The verdict by sliding alone, as if every edge were a plain one. */
GroundedVerdict verdict_by_engine(const Analysis *analysis);

/* The analysis is of the start. Where there are no gates, it gives the verdict by sliding. */
Verdicts verdicts_find(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                       const Effort *effort);

/* The limit for a command that only mentions the verdict, and should answer within a second. */
long long verdicts_brief_search(const Puzzle *puzzle);

/* A search for a plan may settle what the judge left undecided. */
void verdicts_learn(Verdicts *verdicts, const RuledSolution *ruled);

#endif
