#ifndef PEBBLES_SOLVE_TURNS_SMALL_SUPPORT_H
#define PEBBLES_SOLVE_TURNS_SMALL_SUPPORT_H

#include "solve/turns/products.h"

/*
 * Looks for cheap elements that move few points, and among them one from `first` up to `end`. Item
 * k of the array, which the caller frees, moves k points, or else has no word. It has at least
 * four.
 */
Product *small_support_find(Products *products, int first, int end, const Effort *effort);

#endif
