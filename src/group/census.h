/*
 * The classes and the group of a position, as they are shown. The engine fills them in for plain
 * sliding, and Schreier and Sims for turns. All pebbles count as distinct.
 */
#ifndef PEBBLES_GROUP_CENSUS_H
#define PEBBLES_GROUP_CENSUS_H

#include "base/names.h"
#include "engine/analysis.h"
#include "group/turn_group.h"

/* Which pairs of a class can trade places and leave all else alone. */
typedef enum {
    SWAPS_ANY,
    SWAPS_SOME,
    SWAPS_NONE
} Swaps;

typedef struct {
    int first; /* its pebbles stand on members[first .. first + size - 1] */
    int size;
    unsigned swaps : 2; /* a Swaps; packed, since a long path has a class for each pebble */
    unsigned name : 30; /* in the census's `class_names` */
} CensusClass;

typedef struct {
    char *digits; /* NULL past GROUP_MOST_DIGITS */
    double log10;
} Count;

/* It borrows nothing. */
typedef struct {
    bool is_by_engine; /* then its classes have the numbers of the analysis's */
    bool is_known;     /* or else there are no classes, and no counts */
    bool has_partial_goal;
    int vertex_count;
    int pebble_count;

    CensusClass *classes;
    int class_count;
    Names class_names;
    int *members; /* vertices, class by class */

    char *name;      /* such as "S3 × C4"; or NULL */
    bool is_product; /* of its classes' groups */
    Count order;
    Count orbits; /* one in this many arrangements of the pebbles on their vertices is reachable */

    /* Unless by the engine: what the group says of the goal. Here the odd classes go by number. */
    TurnVerdict verdict;
} Census;

/* Whether slides are the only moves, and so the engine has something to say. */
static inline bool census_is_by_engine(const Rules *rules)
{
    return rules->turns.count == 0 && !rules->has_no_slides;
}

/* The analysis is of the same boards, and is read only if the census is by the engine. */
Census *census_new(Position position, const Analysis *analysis);
void census_free(Census *census);

/* A slide or a turn moves the pebbles, and changes nothing else in a census of turns. O(V). */
void census_follow(Census *census, const Turns *turns, Step step);

static inline const int *census_members(const Census *census, int class_index)
{
    return census->members + census->classes[class_index].first;
}

/* The class on each vertex, or NONE for a hole. The caller frees them. */
int *census_classes_by_vertex(const Census *census);

/* Of the class's group, such as "A15"; empty if that has none. */
static inline const char *census_class_name(const Census *census, const CensusClass *pebble_class)
{
    return names_get(&census->class_names, (int)pebble_class->name);
}

/* The labels that the board has on a class's vertices. */
IntList census_labels(const Census *census, int class_index, const int *board);

/* Whether two pebbles are identical, in a class or, for NONE, on the whole board. */
bool census_has_twins(const Census *census, int class_index, const int *board);

bool count_is_one(Count count);

#endif
