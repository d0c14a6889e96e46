/* Private to the files that set one board for print. */
#ifndef PEBBLES_DRAW_PRINT_INTERNAL_H
#define PEBBLES_DRAW_PRINT_INTERNAL_H

#include "draw/faces.h"
#include "draw/print/figure.h"
#include "game/turn_shape.h"
#include "graph/geometry.h"

typedef struct {
    Figure figure;
    const Puzzle *puzzle;
    bool is_tray;
    Point pebble;  /* its size */
    Point step;    /* points for each unit of the puzzle's positions */
    Point low;     /* the least of those positions */
    double margin; /* round the outermost pebbles */
    TurnShapes turns;
    Face *faces; /* by label, or NULL */
} BoardFigure;

/* Whether labels fill a pebble of this size to its rim, and leave an arrow no room on it. */
static inline bool board_figure_is_wide(Point pebble)
{
    return pebble.x > pebble.y;
}

/* board_parts.c */
Point board_figure_centre(const BoardFigure *drawing, int vertex);

/* Whether the edge leaves a torus, to come in at the far side. */
bool board_figure_wraps(const BoardFigure *drawing, int from, int to);

/* The line that is drawn from one end of an edge: all of it, or a stub where it wraps. */
Point board_figure_way(const BoardFigure *drawing, int from, int to);

/* How far a pebble reaches from its centre in a direction of length 1. */
double board_figure_rim(const BoardFigure *drawing, Point direction);

void board_figure_add_box(BoardFigure *drawing, Point centre, Point size, FigureMark appearance);

/* Uses up the text. */
void board_figure_add_text(BoardFigure *drawing, Point centre, Point size, int ink, Text *text);

/* Words on a white plate. */
void board_figure_add_tag(BoardFigure *drawing, Point centre, int ink, double size,
                          const char *words);

/* moves.c. A turn goes under the pebbles, and other steps over them. `steps` may be NULL. */
void board_figure_add_turn_steps(BoardFigure *drawing, const FigureSteps *steps);
void board_figure_add_steps(BoardFigure *drawing, const FigureSteps *steps);

/* walls.c */
void board_figure_add_walls(BoardFigure *drawing);

/* turns.c. Tracks go under the edges, and the rest of the turns over them. */
void board_figure_add_tracks(BoardFigure *drawing);
void board_figure_add_turns(BoardFigure *drawing, const int *board);

/* What turns need round the outermost pebbles, and whether their arrows run between pebbles. */
double board_figure_turn_margin(const TurnShapes *shapes);
bool board_figure_turns_need_gaps(const TurnShapes *shapes);

/* rules.c */
void board_figure_style_gate(const Gate *gate, FigureMark *line);
void board_figure_add_gates(BoardFigure *drawing);

/* Where tools work: pairs go under the pebbles, and places on top, with any names. */
void board_figure_add_pairs(BoardFigure *drawing);
void board_figure_add_places(BoardFigure *drawing, const bool *is_named);

#endif
