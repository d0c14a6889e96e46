/* The repairs of a whole puzzle. */
#ifndef PEBBLES_DESIGN_REPAIRS_H
#define PEBBLES_DESIGN_REPAIRS_H

#include "game/puzzle.h"
#include "solve/repair/repair.h"

typedef struct {
    Repair offers[REPAIR_KINDS]; /* by kind */
} Repairs;

/* Whether repair_apply can take the repairs, which needs slides towards a whole goal. With turns
 * or without slides, each is REPAIR_UNKNOWN. */
bool repairs_are_offered(const Rules *rules);

/* One of each kind. This only reads the puzzle, but a worker's job needs its own copy. */
Repairs repairs_find(const Puzzle *puzzle, const Effort *effort);
void repairs_free(Repairs *repairs);

/* For slides towards a partial goal. A removal has NONE for `to` if the goal can spare the pebble.
 */
Repair repair_partial_goal(RepairKind kind, const Puzzle *puzzle, const Effort *effort);

/* Withdraws what the puzzle's gates may make false. repairs_find calls it. */
void repair_heed_gates(Repair *repair, const Puzzle *puzzle, const Effort *effort);

/* Changes the puzzle for which the repair was found, and drops its par and any claim to be
 * unreachable. In the editor, apply it to a copy and pass that to edit_replace. */
void repair_apply(const Repair *repair, Puzzle *puzzle);

#endif
