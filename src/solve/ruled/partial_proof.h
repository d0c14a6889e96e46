/* What solve/partial says about a position whose goal is partial. All of it ignores the tools. */
#ifndef PEBBLES_SOLVE_RULED_PARTIAL_PROOF_H
#define PEBBLES_SOLVE_RULED_PARTIAL_PROOF_H

#include "solve/ruled/judge.h"

/* As proof_by_sliding. It is quick, and names no place in its obstacle. */
GroundedVerdict partial_proof_quick(Position position);

/* With work in proportion to the judge's limit, and with the places to blame. */
GroundedVerdict partial_proof(Position position, long long search_limit, const Effort *effort);

/* The goal as solve/partial takes it, with a HOLE on each open place. The caller frees it. */
int *partial_wanted(Position position);

#endif
