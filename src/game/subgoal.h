/* Something to aim for that lies on a real plan, and says less than the plan's next step. */
#ifndef PEBBLES_GAME_SUBGOAL_H
#define PEBBLES_GAME_SUBGOAL_H

#include "game/hint_plan.h"

typedef enum {
    SUBGOAL_NONE,
    SUBGOAL_HOME,
    SUBGOAL_BESIDE,
    SUBGOAL_TOOL
} SubgoalKind;

/* Labels are HOLE where there is none. */
typedef struct {
    SubgoalKind kind;
    int label; /* that goes home, or that the tool takes; for a link, that belongs at one end */

    int place;     /* its home */
    int displaced; /* a label that is home now, and must leave before then */

    StepKind tool;
    int partner; /* to get beside, or in a swap that takes some moves to prepare */
    int tools_left;
} Subgoal;

/* The plan's first use of a tool, or else the first pebble that it brings home to stay. Turns may
 * bring all home at the end, so under them it may be two pebbles that come together to stay. It
 * reads only so much of a long plan, and finds none if nothing gets home in that part. */
Subgoal subgoal_find(Position position, const HintPlan *plan);

bool subgoal_is_reached(const Subgoal *subgoal, Position position);

#endif
