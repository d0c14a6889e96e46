/* Private to the files that set one board for print. */
#ifndef PEBBLES_DRAW_PRINT_INTERNAL_H
#define PEBBLES_DRAW_PRINT_INTERNAL_H

#include "draw/print/figure.h"
#include "graph/geometry.h"

typedef struct {
    Figure figure;
    const Puzzle *puzzle;
    bool is_tray;
    Point pebble;  /* its size */
    Point step;    /* points for each unit of the puzzle's positions */
    Point low;     /* the least of those positions */
    double margin; /* round the outermost pebbles */
} Sketch;

/* board.c */
Point sketch_centre(const Sketch *sketch, int vertex);

/* Whether the edge leaves a torus, to come in at the far side. */
bool sketch_wraps(const Sketch *sketch, int from, int to);

/* The line that is drawn from one end of an edge: all of it, or a stub where it wraps. */
Point sketch_way(const Sketch *sketch, int from, int to);

/* How far a pebble reaches from its centre in a direction of length 1. */
double sketch_rim(const Sketch *sketch, Point direction);

void sketch_add_box(Sketch *sketch, Point centre, Point size, FigureMark look);

/* Uses up the text. */
void sketch_add_text(Sketch *sketch, Point centre, Point size, int ink, Text *text);

/* rules.c */
void sketch_style_gate(const Gate *gate, FigureMark *line);
void sketch_add_gates(Sketch *sketch);

/* Where tools work: pairs go under the pebbles, and places on top. */
void sketch_add_pairs(Sketch *sketch);
void sketch_add_places(Sketch *sketch);

#endif
