/*
 * The group of a board with turns: how its pebbles can be permuted by steps that bring the holes
 * back to where they are. All pebbles count as distinct, and tools are ignored. Whatever is said
 * here is proved.
 */
#ifndef PEBBLES_GROUP_TURN_GROUP_H
#define PEBBLES_GROUP_TURN_GROUP_H

#include "base/random.h"
#include "group/hole_patterns.h"
#include "group/subgroup.h"

/* An orbit of the group. */
typedef struct {
    IntList vertices; /* that its pebbles stand on, in order */

    /* Of what the group does to this orbit alone. */
    mpz_t order;
    char *name; /* such as "trivial", "C5", "D6" (of order 12), "A9" or "M12"; or NULL */

    bool is_swappable; /* any two of its pebbles can trade places and leave all else alone */
} TurnClass;

/* It borrows nothing. */
typedef struct {
    int vertex_count;
    int pebble_count;

    TurnClass *classes; /* single pebbles too, by their first vertices */
    int class_count;
    int *class_of; /* by vertex; NONE for a hole */

    /* To print these, use big_number_spell. */
    mpz_t order;
    mpz_t index; /* one in this many arrangements of the pebbles on their vertices is reachable */
    char *name;  /* such as "S20" or "A5 × C3"; or NULL */
    bool is_product; /* of its classes' groups, so that each class moves independently */

    /* Permutations of all the vertices, which fix the holes. None is the identity or repeats. */
    const Permutation *generators;
    int generator_count;

    HolePatterns *patterns;
    Subgroup *subgroup;
} TurnGroup;

/* Whether the rules have turns or lack slides, and no gate hinders a slide. */
bool turn_group_applies(const Rules *rules);

/*
 * Looks at the start and not at the goal. NULL if it does not apply, if more than
 * SUBGROUP_MOST_POINTS pebbles move, or if the holes can lie in too many ways.
 */
TurnGroup *turn_group_new(Position position);
void turn_group_free(TurnGroup *group);

/* The steps that make a generator from the start. The caller frees them. */
StepList turn_group_steps(const TurnGroup *group, int generator);

typedef enum {
    TURNS_REACHABLE,
    TURNS_HOLES,  /* the holes cannot get to where the goal needs them */
    TURNS_PEBBLE, /* with the holes where the goal needs them, `pebble` is never on `place` */
    TURNS_PARITY, /* the goal is an odd permutation of `odd_classes`, and every move is even */
    TURNS_NOT_IN_GROUP, /* nothing simpler is wrong, but no element of the group meets the goal */
    TURNS_GAVE_UP
} TurnFinding;

enum {
    TURN_MOST_ODD_CLASSES = SUBGROUP_MOST_POINTS / 2
};

/* It owns no memory. */
typedef struct {
    TurnFinding finding;

    /* For TURNS_PEBBLE; else NONE. Both are vertices: the pebble's on the start, and one where the
     * goal wants its label. With identical pebbles, too few of that label can get to the places. */
    int pebble;
    int place;

    /* For TURNS_PARITY: the classes whose pebbles, taken together, are only ever permuted evenly.
     * Each is given by its first vertex. */
    int odd_classes[TURN_MOST_ODD_CLASSES];
    int odd_class_count;
} TurnVerdict;

static inline bool turn_verdict_is_unreachable(const TurnVerdict *verdict)
{
    return verdict->finding != TURNS_REACHABLE && verdict->finding != TURNS_GAVE_UP;
}

/*
 * Heeds identical pebbles and partial goals. `group` is the position's, and may be NULL if that
 * gave up: where no step needs a hole, there may be a verdict all the same.
 */
TurnVerdict turn_group_verdict(const TurnGroup *group, Position position);

/* The same, for a caller that has no other use for the group. */
TurnVerdict turn_verdict(Position position);

/*
 * Fills `board` with one that is drawn uniformly from those that the position's start can reach,
 * and so can be reached from. False, with `board` untouched, if the group is not known.
 */
bool turn_shuffle(Position position, Random *random, int *board);

/*
 * Where no step needs a hole, holes move just as pebbles do, and are best treated as pebbles of one
 * more label. This is a copy of the position, with its holes filled if that is so.
 */
OwnedPosition turn_fill_holes(Position position);

/* A way to the goal: permute the pebbles by an element of the group, and then move the holes. */
typedef struct {
    Permutation element;
    int pattern;
} TurnTarget;

/* Like turn_group_verdict, for a group that is known. If reachable, the caller frees the element.
 */
TurnVerdict turn_group_target(const TurnGroup *group, Position position, TurnTarget *target);

#endif
