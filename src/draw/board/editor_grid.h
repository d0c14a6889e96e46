/*
 * The square grid under a board that is being drawn. It outlives the views of that board, so what
 * is on the screen stays where it is while vertices come and go.
 */
#ifndef PEBBLES_DRAW_BOARD_EDITOR_GRID_H
#define PEBBLES_DRAW_BOARD_EDITOR_GRID_H

#include "draw/board/board.h"

typedef struct {
    double unit;  /* the side of a square, in units of position */
    Point origin; /* where two of its lines cross */
    Point centre; /* the position in the middle of the area */
    int zoom;     /* how often it has had to shrink */
    Rect area;
} EditorGrid;

/* Its squares are as large as the nearest two vertices are apart. */
EditorGrid editor_grid_for(const BoardView *view);

/* False if the board is far too fine or too coarse for these squares. */
bool editor_grid_suits(const EditorGrid *grid, const BoardView *view);

/* In place of board_view_place. Shrinks or scrolls only to have the board and cursor in sight. */
void editor_grid_place(EditorGrid *grid, BoardView *view, Rect area, Point cursor);

/* The nearest place where lines cross. Round a tray, there is just one ring of them. */
Point editor_grid_snap(const EditorGrid *grid, const BoardView *view, Point position);

/* What is under a cell. Where no edge is drawn, both its ends are NONE. */
Point editor_grid_position(const BoardView *view, int x, int y);
Edge editor_grid_edge_at(const BoardView *view, int x, int y);

/* Whether a tile at the position would cover the cell. */
bool editor_grid_covers(const BoardView *view, Point position, int x, int y);

/* These go over the drawn board: dots on free ground, a cursor there, and an edge to be. */
void editor_grid_draw(Canvas *canvas, const EditorGrid *grid, const BoardView *view);
void editor_grid_draw_cursor(Canvas *canvas, const BoardView *view, Point position);
void editor_grid_draw_thread(Canvas *canvas, const BoardView *view, Point from, Point to);

#endif
