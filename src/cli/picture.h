/* A whole board on a printed page: wider than the page if need be, and never cut. */
#ifndef PEBBLES_CLI_PICTURE_H
#define PEBBLES_CLI_PICTURE_H

#include "cli/page.h"
#include "draw/board/board.h"

enum {
    PICTURE_MOST_CELLS = 4000000,
    PICTURE_MOST_SIDE = 8000,
    PICTURE_GAP = 4
};

typedef struct {
    BoardView *view; /* the caller frees it */
    Scene scene;
    Rect area; /* empty if the board is too large to print */
    Rect extent;
} Picture;

Picture picture_new(const Puzzle *puzzle, ViewKind kind, Scene scene, int width);

/* The same, but with an empty area unless a person can take it in at a glance: within the page's
 * width, or that of a wide terminal, and about a screen high. */
Picture picture_new_compact(const Puzzle *puzzle, ViewKind kind, Scene scene, int width);

/* A blank line, then the board, with its goal unless that is NULL. */
void picture_print(const Page *page, const Picture *board, const Picture *goal);

/* The second stands beside the first if there is room, and else below it. The first heading may be
 * empty. */
void picture_print_pair(const Page *page, const Picture *first, const char *first_heading,
                        const Picture *second, const char *second_heading);

#endif
