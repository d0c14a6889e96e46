/* A state map, drawn with "you are here": as a picture of every board, or as a chart by distance.
 */
#ifndef PEBBLES_DRAW_MAP_MAP_H
#define PEBBLES_DRAW_MAP_MAP_H

#include "draw/canvas.h"
#include "game/puzzle.h"
#include "solve/ruled/judge.h"
#include "solve/state_map.h"

typedef struct {
    const StateMap *state_map;
    const Puzzle *puzzle;   /* laid out; its start is "here" */
    Verdict verdict;        /* from here */
    const int *jumped_from; /* the board before a swap that was just made; or NULL */
} MapScene;

/* picture.c. False, with nothing drawn, if the area cannot keep the boards apart. */
bool map_draw_picture(Canvas *canvas, Rect area, const MapScene *scene);

/* Stretches up to STATE_MAP_MOST_NODES points over an area, as nodes one row high. Returns the
 * least gap between two, in columns, which is negative if they overlap. */
int map_place_nodes(const Point *points, int count, Rect area, int node_width, Rect *nodes);

/* chart.c */
void map_draw_chart(Canvas *canvas, Rect area, const MapScene *scene);

/* words.c. "181,440", or "about 7.8×10²⁴". */
void map_add_amount(Text *text, Amount amount);

/* How many boards there are, and in how many orbits. */
void map_add_heading(Text *text, const BoardCounts *count);

/* Where "here" is, in a sentence, and one more about the rest of the space. */
void map_add_whereabouts(Text *headline, Text *detail, const MapScene *scene);

/* thumbnail.c: a board as bare labels, in the rows and columns that its vertices stand in. */
enum {
    THUMBNAIL_MOST_VERTICES = 16
};

typedef struct {
    const Puzzle *puzzle;
    int width; /* 0 if the puzzle has no thumbnail */
    int height;
    Rect labels[THUMBNAIL_MOST_VERTICES];
} Thumbnail;

Thumbnail thumbnail_of(const Canvas *canvas, const Puzzle *puzzle);
void thumbnail_draw(Canvas *canvas, Rect cells, Style style, const Thumbnail *thumbnail,
                    const int *board);

#endif
