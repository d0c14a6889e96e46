/*
 * The whole group of a board, by slides or by turns, as a subgroup and loops that generate it. All
 * pebbles count as distinct, and tools and gates are ignored.
 */
#ifndef PEBBLES_GROUP_BOARD_GROUP_H
#define PEBBLES_GROUP_BOARD_GROUP_H

#include "group/subgroup.h"
#include "rules/rules.h"

typedef struct {
    Subgroup *subgroup; /* NULL, with no generators, if the group is too large to work in */
    Permutation *generators;
    StepList *loops; /* the steps that make each generator */
    int count;
} BoardGroup;

/* The holes are home where the position's start has them. */
BoardGroup board_group_new(Position position);
void board_group_free(BoardGroup *group);

#endif
