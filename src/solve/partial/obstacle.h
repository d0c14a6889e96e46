/* Why a partial goal is out of reach. It speaks of places in the goal, so no slide outdates it. */
#ifndef PEBBLES_SOLVE_PARTIAL_OBSTACLE_H
#define PEBBLES_SOLVE_PARTIAL_OBSTACLE_H

typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_UNKNOWN,   /* the work ran out */
    OBSTACLE_COMPONENT, /* a component has too few pebbles of one label */
    OBSTACLE_NO_HOLE,   /* this and the next two: no pebble of the label can get to one place */
    OBSTACLE_BLOCK,
    OBSTACLE_CORRIDOR,
    OBSTACLE_TOGETHER, /* each place can get its pebble, but not all at once */
    OBSTACLE_RING,     /* this and the rest: a class's group cannot order its pebbles so */
    OBSTACLE_THETA0,
    OBSTACLE_PARITY,
} ObstacleKind;

enum {
    OBSTACLE_MOST_LISTED = 6
};

/* Places that cannot all be filled, even if the goal asked for nothing else. Unless the board is
 * large, none of them can be left out. */
typedef struct {
    ObstacleKind kind;
    int count;
    int places[OBSTACLE_MOST_LISTED];  /* the first of them */
    int labels[OBSTACLE_MOST_LISTED];  /* that those want */
    int pebbles[OBSTACLE_MOST_LISTED]; /* room for verdict_blamed to say where such pebbles are now
                                        */
} Obstacle;

#endif
