/* Claiming that a puzzle is impossible: the reasons that the player picks from. */
#ifndef PEBBLES_GAME_IMPOSSIBLE_CLAIM_H
#define PEBBLES_GAME_IMPOSSIBLE_CLAIM_H

#include "engine/analysis.h"
#include "game/puzzle.h"
#include "group/census.h"
#include "solve/partial/obstacle.h"

/* The more plausible come first. */
typedef enum {
    CLAIM_GATES,
    CLAIM_PARITY,
    CLAIM_BOTTLENECK,
    CLAIM_RING,
    CLAIM_APART,
    CLAIM_FROZEN,
    CLAIM_HOLE,
    CLAIM_THETA0,
    CLAIM_LABELS,
    CLAIM_CLASS, /* this and the rest are only for turns */
    CLAIM_ORDER,
    CLAIM_EMPTY_PLACES,
    CLAIM_COUNT
} Claim;

enum {
    MOST_CLAIM_CHOICES = 4
};

typedef struct {
    Claim claims[MOST_CLAIM_CHOICES];
    int count;
    int right; /* the index of the one true claim; NONE if sliding can win, when all are false */
} ClaimChoices;

/* The same board always gets the same claims. `is_lost` is the verdict by sliding alone. */
ClaimChoices claim_choices_new(const Puzzle *puzzle, const Analysis *analysis, bool is_lost);
ClaimChoices claim_choices_for_partial_goal(const Puzzle *puzzle, const Analysis *analysis,
                                            ObstacleKind obstacle, bool is_lost);

/* The same for a board with turns or without slides. */
ClaimChoices claim_choices_for_turns(const Puzzle *puzzle, const Census *census, bool is_lost);

/* Whether the level is won by a right claim. */
bool claim_wins(const Puzzle *puzzle);

#endif
