/* A pebble's face is the look that goes with its label, whatever its class. */
#ifndef PEBBLES_DRAW_FACES_H
#define PEBBLES_DRAW_FACES_H

#include "draw/theme.h"
#include "game/puzzle.h"

typedef struct {
    int hue;  /* a Hue, or NONE */
    int rank; /* of that hue among the board's, from 0: it picks a pattern where colour is lacking
               */
    int home; /* the vertex that wants the label, on a tray with no hues and no twins; or NONE */
} Face;

/*
 * By label, or NULL if no label has a face; the caller frees them. The level's colours come first.
 * On a board of twins, the other labels get hues too, and "R" or "red" is red if it can be. O(V).
 */
Face *faces_new(const Puzzle *puzzle);

/* The filled style of a hue, in the theme's own tone. An inlay has the opposite tone, so that it
 * shows on any class's colour. */
Style face_style(const Theme *theme, Hue hue, bool is_inlay);

/* One cell of the pattern that stands for a hue, or NULL where the theme has colours. */
const char *face_pattern(const Theme *theme, int rank, bool ascii);

#endif
