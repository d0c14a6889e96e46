/* The verdict on a partial goal in plain words. */
#ifndef PEBBLES_WORDS_REASON_PARTIAL_H
#define PEBBLES_WORDS_REASON_PARTIAL_H

#include "solve/partial/obstacle.h"
#include "words/reason.h"

/* For an obstacle that names its places, or for none. */
Reason reason_partial(const Puzzle *puzzle, const Obstacle *obstacle, ReasonMedium medium);

/* A pebble of the board for each place that is listed, in a view of the obstacle's own room. */
IntList reason_partial_blamed(Instance instance, Obstacle *obstacle);

/* The labels that the goal wants on places that do not hold them. */
IntList reason_partial_missing(const Puzzle *puzzle);

#endif
