/* Verdicts under gates and tools, in plain words. */
#ifndef PEBBLES_WORDS_VERDICT_H
#define PEBBLES_WORDS_VERDICT_H

#include "solve/ruled/judge.h"
#include "words/reason.h"

/* "reachable" for scripts, and "REACHABLE" for people. */
const char *verdict_name(Verdict verdict);
const char *verdict_badge(Verdict verdict);

/* The fixed word that scripts see, such as "cut-off". */
const char *verdict_grounds_name(Grounds grounds);

/*
 * As reason_new, for a verdict by sliding alone. The analysis is of the same boards, on the
 * graph with every edge made plain.
 */
Reason verdict_reason(const Puzzle *puzzle, const Analysis *analysis, GroundedVerdict grounded,
                      ReasonMedium medium);

/* Whether that reason is the engine's, so that the pebbles of its fault are the ones to mark. */
static inline bool verdict_is_engines(GroundedVerdict grounded)
{
    return grounded.grounds == GROUNDS_ENGINE ||
           (grounded.grounds == GROUNDS_RELAXED && grounded.obstacle.kind == OBSTACLE_NONE);
}

/* The vertices of the pebbles that the reason blames, in a view that owns nothing. */
IntList verdict_blamed(const Analysis *analysis, GroundedVerdict *grounded);

/* Appends the uses that are left, as in "1 swap and 2 links", or "no tools". */
void verdict_add_tool_list(Text *text, const Rules *rules);

/* Appends a sentence of at most 64 columns on whether the tools that are left can win. */
void verdict_add_tools(Text *text, const Rules *rules, Verdict sliding, Verdict with_tools);

/* What the colours and the group describe, in at most 64 columns; NULL if no gate is standing. */
const char *verdict_gates_note(const Rules *rules);

#endif
