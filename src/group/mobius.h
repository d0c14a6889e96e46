/* The group of θ0 as PGL(2,5): the maps x → (ax + b)/(cx + d) of 0 to 4 and ∞, modulo 5. */
#ifndef PEBBLES_GROUP_MOBIUS_H
#define PEBBLES_GROUP_MOBIUS_H

#include "base/text.h"
#include "group/permutation.h"

enum {
    MOBIUS_INFINITY = 5,
    MOBIUS_POINTS = 6
};

/* The vertices that stand for 0, 1, 2, 3, 4 and ∞. */
typedef struct {
    int places[MOBIUS_POINTS];
} ProjectiveLine;

/* ad - bc is not 0. Those that are found here have c = 1, or else c = 0 and d = 1. */
typedef struct {
    int a;
    int b;
    int c;
    int d;
} Mobius;

/*
 * Names six places so that the generators are Möbius maps, with formulas as short as can be. False
 * unless they move just six places, and make all 120 maps.
 */
bool mobius_line_find(const Permutation *generators, int count, ProjectiveLine *line);

/* The map that sends x to the place where the permutation takes the pebble on x; false if none. */
bool mobius_of(const ProjectiveLine *line, const Permutation *permutation, Mobius *map);
int mobius_apply(Mobius map, int x);

/* Such as "x+1", "2/x" or "(2x+1)/(x+3)". */
void mobius_add_formula(Text *text, Mobius map);
const char *mobius_point_name(int x);

#endif
