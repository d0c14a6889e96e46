/* Shortens a plan under runs or lines, by changing the order of slides that share no vertex. */
#ifndef PEBBLES_SOLVE_RULED_REGROUP_H
#define PEBBLES_SOLVE_RULED_REGROUP_H

#include "rules/rules.h"

/* Takes linear time. It leaves alone all up to the last step that is no slide. */
void regroup_slides(Position position, StepList *steps);

#endif
