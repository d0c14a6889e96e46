/* What each turn looks like where its vertices stand. Drawing and controls both follow from it. */
#ifndef PEBBLES_GAME_TURN_SHAPE_H
#define PEBBLES_GAME_TURN_SHAPE_H

#include "game/steer.h"

typedef enum {
    TURN_LINE,     /* shifts a whole row or column of a tray by one cell */
    TURN_RING,     /* any other with a cycle of three or more */
    TURN_FLIP,     /* only exchanges pairs */
    TURN_HOLE_MOVE /* a flip that needs a hole, and brings something into it */
} TurnForm;

typedef struct {
    TurnForm form;
    bool is_upright;  /* a line that is a column */
    bool is_reversed; /* the turn itself goes left, up or anticlockwise */
    Point centre;

    /* A ring has a free middle of its own, or a flip is a half turn of a turntable. */
    bool has_room;
} TurnShape;

/* How four arrows reach all the turns. */
typedef enum {
    SCHEME_NONE,       /* there are no turns */
    SCHEME_PAIR,       /* left and right make the first, and up and down the last */
    SCHEME_GRID,       /* they shift the lines through a cursor */
    SCHEME_HOLE_MOVES, /* they choose the pebble that is to move */
    SCHEME_LIST        /* up and down choose a turn, and left and right make it */
} TurnScheme;

typedef struct {
    TurnShape *items; /* one for each turn */
    int count;
    TurnScheme scheme;
} TurnShapes;

/* `points` has a position for each vertex. */
TurnShapes turn_shapes_new(const Puzzle *puzzle, const Point *points);
void turn_shapes_free(TurnShapes *shapes);

/* The step that goes right, down or clockwise, or else the other way. */
static inline Step turn_shape_step(const TurnShapes *shapes, int turn, bool is_onward)
{
    return (Step){STEP_TURN, turn, is_onward == shapes->items[turn].is_reversed};
}

static inline bool turn_shape_is_onward(const TurnShapes *shapes, Step step)
{
    return step.to == shapes->items[step.from].is_reversed;
}

/* The arrow that makes the step, once its turn is chosen. */
Direction turn_shape_arrow(const TurnShapes *shapes, Step step);

/* For each of the turn's points, that vertex and the next in its cycle. The caller frees them. */
EdgeList turn_hops(const Turn *turn);

/* The turn's vertices in order round their centre, for drawing the line of a hole move. */
IntList turn_outline(const Turn *turn, const Point *points);

#endif
