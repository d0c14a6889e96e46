/* Digits and letters in blocks, at any size, to be read from the back of a room. */
#ifndef PEBBLES_DRAW_LETTERING_H
#define PEBBLES_DRAW_LETTERING_H

#include "draw/canvas.h"

/* A dot of size 1 is a column wide and half a row high. */
enum {
    LETTERING_DOTS_HIGH = 5
};

/* In columns; 0 if it is empty, or has more than ASCII letters, digits, spaces and ()+×=/∞. */
int lettering_width(const char *word, int size);

/* The largest size at which the word fits the blocks, whose y and height count half rows; or 0. */
int lettering_size(const Canvas *canvas, const char *word, Rect blocks);

/* Centres the word in capitals, in the colour that `fill` fills with. The size must fit. */
void lettering_draw(Canvas *canvas, Rect blocks, const char *word, int size, Style fill);

#endif
