#ifndef PEBBLES_SOLVE_TURNS_THREE_CYCLE_H
#define PEBBLES_SOLVE_TURNS_THREE_CYCLE_H

#include "solve/turns/products.h"

/* Looks for a cheap 3-cycle on the points from `first` up to `end`, which are an orbit. */
bool three_cycle_find(Products *products, int first, int end, const Effort *effort, Product *found);

#endif
