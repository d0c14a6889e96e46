/* Makes a plan shorter for as long as it is allowed to. */
#ifndef PEBBLES_SOLVE_IMPROVE_IMPROVE_H
#define PEBBLES_SOLVE_IMPROVE_IMPROVE_H

#include "solve/optimal/optimal.h"

/*
 * Works on the solution's plan until the effort or the options' work is spent, or the plan meets
 * its lower bound. It shares out the time before a deadline, so the plan then varies from run to
 * run. With a limit on work alone, it depends only on the options, which must have no defaults
 * left.
 */
void improve_solution(Instance instance, const OptimalOptions *options, const Effort *effort,
                      Solution *solution);

#endif
