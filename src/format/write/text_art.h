/* Puts a graph on a grid of characters, with as many of its edges as straight strokes can show. */
#ifndef PEBBLES_FORMAT_WRITE_TEXT_ART_H
#define PEBBLES_FORMAT_WRITE_TEXT_ART_H

#include "game/puzzle.h"

typedef struct {
    int columns;
    int rows;
    char *strokes;   /* row by row; 0 for none */
    int *vertex_at;  /* row by row: the vertex whose label has its middle there, or NONE */
    EdgeList listed; /* the edges that the strokes do not show, or not in full */
    int shown;       /* the edges that have strokes */
} TextArt;

/* `widths` are those of each vertex's widest label. The result has no rows if nothing fits. */
TextArt text_art_new(const Puzzle *puzzle, const Point *points, const int *widths,
                     bool has_diagonals);

/* Appends one drawing, with a label for each vertex. */
void text_art_add(const TextArt *art, char *const *labels, Text *out);
void text_art_free(TextArt *art);

#endif
