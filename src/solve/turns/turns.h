/* Verdicts and plans from the group of a board with turns. Neither uses a tool. */
#ifndef PEBBLES_SOLVE_TURNS_TURNS_H
#define PEBBLES_SOLVE_TURNS_TURNS_H

#include "solve/ruled/judge.h"

/* UNDECIDED where the group does not settle it, and, if hurried, where that may take a while. */
Verdict turns_judge(Position position, bool is_hurried);

/* It need not be short, and proves no bound. SOLVE_NO_ROOM leaves the position to other methods. */
RuledSolution turns_solve(Position position, const Effort *effort);

#endif
