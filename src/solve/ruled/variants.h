/* Other positions whose verdicts say something about a given one. The caller frees them. */
#ifndef PEBBLES_SOLVE_RULED_VARIANTS_H
#define PEBBLES_SOLVE_RULED_VARIANTS_H

#include "rules/position.h"

/* All pebbles are alike but those of one label. There are far fewer boards, and no fewer wins. */
OwnedPosition position_blur(Position position, int sharp);

/* Whether the wins of the reverse are this position's wins played backwards, with links first. */
bool position_is_reversible(Position position);

/* From the goal to the start, with every arrow turned round. */
OwnedPosition position_reverse(Position position);

#endif
