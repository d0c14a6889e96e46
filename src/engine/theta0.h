/* θ0, a hexagon with a centre joined to two opposite corners, as a block with one hole. */
#ifndef PEBBLES_ENGINE_THETA0_H
#define PEBBLES_ENGINE_THETA0_H

#include "engine/results.h"

enum {
    THETA0_PEBBLES = 6,
    THETA0_ORDER = 120
};

/* The class's member i receives the pebble of its member from[i]. */
typedef struct {
    unsigned char from[THETA0_PEBBLES];
} Theta0Element;

/* For a class whose home is a block. */
bool theta0_is_class(const Analysis *analysis, int class_index);

/* Lists the whole group, the identity first, and then the trips round two loops that make it. */
void theta0_elements(const Analysis *analysis, int class_index,
                     Theta0Element elements[THETA0_ORDER]);

/* Like ring_test, for a class whose group is that of θ0. */
bool theta0_test(Analysis *analysis, int class_index);

#endif
