/*
 * A *room* is a tree of a spanning forest of the safe part. Slides within a room can be taken back,
 * and on a tree they put the pebbles of each of the engine's classes in any order. So the labels
 * in each class are all that matters about a room.
 */
#ifndef PEBBLES_SOLVE_RULED_ROOMS_H
#define PEBBLES_SOLVE_RULED_ROOMS_H

#include "base/key_set.h"
#include "rules/rules.h"

enum {
    ROOMS_MOST_VERTICES = 64
};

typedef uint64_t VertexSet;

static inline VertexSet vertex_bit(int vertex)
{
    return (VertexSet)1 << vertex;
}

static inline int lowest_vertex(VertexSet set)
{
    return __builtin_ctzll(set);
}

static inline int vertices_in(VertexSet set)
{
    return __builtin_popcountll(set);
}

#define FOR_EACH_VERTEX_IN(vertex, set)                                                            \
    for (VertexSet vertex##_left = (set), (vertex) = 0;                                            \
         vertex##_left != 0 && ((vertex) = (VertexSet)lowest_vertex(vertex##_left), true);         \
         vertex##_left &= vertex##_left - 1)

/* The codes of a state's pebbles. */
typedef struct {
    uint8_t at[ROOMS_MOST_VERTICES];
} SmallBoard;

typedef struct {
    SmallBoard *items;
    int count;
    int capacity;
} SmallBoards;

typedef struct RoomClasses RoomClasses;

typedef struct {
    Graph forest;
    VertexSet room_of[ROOMS_MOST_VERTICES];
    KeySet fillings;      /* sets of full vertices, each within one room */
    RoomClasses *classes; /* by filling */
    int capacity;
    long long work; /* boards made so far */
} Rooms;

Rooms rooms_new(Position position);
void rooms_free(Rooms *rooms);

/* Rearranges one room into the board that stands for all those that its slides lead to. */
void rooms_normalise(Rooms *rooms, VertexSet room, SmallBoard *board);

/* Sorts the codes within each room, whether or not slides can do so. */
void rooms_sort(const Rooms *rooms, SmallBoard *board);

bool rooms_have_hole(const SmallBoard *board, VertexSet room);

/* For each pebble of a normal board: the vertices that slides in its room can take it to. */
void rooms_find_ranges(Rooms *rooms, const SmallBoard *board, VertexSet *ranges);

/* What a step does to one room. */
typedef struct {
    VertexSet ends;   /* one or two vertices */
    VertexSet before; /* those of them that must be full */
    VertexSet after;  /* those that it leaves full */
} RoomChange;

/*
 * Lists the ways to get the room ready for the step: at least one for each different outcome.
 * If there are more than about `most`, it returns false, and lists some with small `distances`,
 * which are by code and then vertex.
 */
bool rooms_prepare(Rooms *rooms, const SmallBoard *board, RoomChange change, int most,
                   const int *distances, SmallBoards *boards);

#endif
