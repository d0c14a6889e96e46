/* The one board renderer, for every screen and for `show`. */
#ifndef PEBBLES_DRAW_BOARD_BOARD_H
#define PEBBLES_DRAW_BOARD_BOARD_H

#include "draw/canvas.h"
#include "game/turn_shape.h"

/* What a vertex can be marked with. Each mark has a shape of its own, and not just a colour. */
enum {
    MARK_ACTIVE = 1,   /* the hole that the arrows fill */
    MARK_SELECTED = 2, /* the cursor */
    MARK_PICKED = 4,   /* the first of a pair, or a pebble that the program points at */
    MARK_FAULT = 8,
    MARK_ZONE = 16,
    MARK_FADED = 32, /* of no interest just now */
    MARK_TOOL = 64,  /* a tool works here */
    MARK_NAME = 128  /* the label names the place, and is written bare: it is no pebble */
};

/* The pebble on `to` is drawn part of the way from `from`. */
typedef struct {
    int from;
    int to;
    double progress; /* from 0 to 1 */
} Glide;

typedef struct {
    Style style;
    bool is_heavy; /* stands out without colour too */
} EdgeAppearance;

/* The turns of a board that is in play. A step's `from` is NONE where there is none. */
typedef struct {
    int chosen;   /* the turn that the keys would make, or NONE */
    int crossing; /* a second one, on a grid; or NONE */
    Step lit;     /* as a hint */
    Step moving;  /* the board has had this turn, but its pebbles are still on their way */
    double progress;
} TurnScene;

/* Which faces the pebbles show. The last two add colours to a tray whose labels all differ. */
typedef enum {
    FACES_NONE,
    FACES_BY_LABEL,
    FACES_BY_ROW,   /* of the pebble's home */
    FACES_BY_FRINGE /* the top row with the left column, then the same of what remains */
} FaceChoice;

/* Arrays go by vertex. All but `board` may be NULL. */
typedef struct {
    const int *board;
    const int *goal;    /* a pebble that is home gets a mark */
    bool is_goal;       /* the board is the goal, so a partial goal's open places show as such */
    const int *colours; /* of each pebble's class, or NONE */
    bool shows_symbols; /* a coloured pebble then bears its colour's symbol */
    FaceChoice faces;
    bool classes_lead; /* their colours fill the pebbles, and faces give way */
    bool shows_wanted; /* each place bears the label that the puzzle's goal wants there */
    const unsigned char *marks;
    const Glide *glides;
    int glide_count;
    const TurnScene *turns;
    const EdgeList *links; /* pairs that a link may join: drawn as faint lines until it does */

    /* May change how an edge looks. */
    void (*style_edge)(const void *context, Edge edge, EdgeAppearance *appearance);
    const void *context;
} Scene;

typedef enum {
    VIEW_BOARD,    /* tiles as large as fit */
    VIEW_MINIATURE /* bare labels, as close as they can stand: for the goal, or a preview */
} ViewKind;

/* Where each vertex is on the screen. Drawing costs what is in sight, not the whole graph. */
typedef struct BoardView BoardView;

/*
 * The puzzle must be laid out. Make a new view once its vertices, positions or labels change. Its
 * gates are drawn as they are at the time, with the crossings that they have left.
 */
BoardView *board_view_new(const Puzzle *puzzle, ViewKind kind);
void board_view_free(BoardView *view);

/* Follows a change of the edges, the gates or the shape's kind. Place the view again after it. */
void board_view_refresh(BoardView *view);

/* For a projector: tiles grow without limit, in the strongest contrast, with labels in blocks. */
void board_view_enlarge(BoardView *view, bool is_large);

/* Fits the board to the area, or scrolls if it cannot. Costs nothing if the area is as before. */
void board_view_place(BoardView *view, Rect area);

/* The part of the area that the drawing takes up. */
Rect board_view_extent(const BoardView *view);
bool board_view_scrolls(const BoardView *view);

/* Makes a miniature that scrolls do without its edges, if its labels alone fit, until it is
 * resized. False if it is still not all in sight. */
bool board_view_shed_edges(BoardView *view);
bool board_view_hides_edges(const BoardView *view);

/* Scrolls no further than it takes to have the vertex and its surroundings in sight. */
void board_view_follow(BoardView *view, int vertex);

/* Scrolls by so many cells, as far as there is board. */
void board_view_pan(BoardView *view, int across, int down);

/* The vertex whose tile covers this cell, or NONE. */
int board_view_vertex_at(const BoardView *view, int x, int y);
Rect board_view_tile(const BoardView *view, int vertex);

const TurnShapes *board_view_turns(const BoardView *view);

/* A turn's button, or its name. The step's `from` is NONE if the cell has neither. */
typedef struct {
    Step step;
    bool is_name;
} TurnControl;
TurnControl board_view_turn_at(const BoardView *view, int chosen, int x, int y);

void board_draw(Canvas *canvas, const BoardView *view, const Scene *scene);

/* Appends the shape that stands for a colour, or several shapes past the fifth. A letter or a digit
 * could be taken for a label. */
void board_add_symbol(Text *text, int colour);

#endif
