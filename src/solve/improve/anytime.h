/* What `solve --improve` does with a plan: it tries for a proof, and then shortens the plan. */
#ifndef PEBBLES_SOLVE_IMPROVE_ANYTIME_H
#define PEBBLES_SOLVE_IMPROVE_ANYTIME_H

#include "solve/ruled/judge.h"

/* Each takes a solution that has a plan, and an effort with a deadline, which it uses up unless
 * the plan is proved shortest. The outcome changes only if a plan fails its replay. */
void anytime_improve(Optimiser *optimiser, Instance instance, const Effort *effort,
                     Solution *solution);

/* False if all it could do was to search for the shortest plan, and that did not finish. */
bool anytime_improve_ruled(Optimiser *optimiser, Position position, const Effort *effort,
                           RuledSolution *ruled);

#endif
