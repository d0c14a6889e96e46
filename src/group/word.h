/* Loops of the holes as named elements of the group, and expressions in them. */
#ifndef PEBBLES_GROUP_WORD_H
#define PEBBLES_GROUP_WORD_H

#include "base/error.h"
#include "group/permutation.h"
#include "group/subgroup.h"
#include "rules/plan.h"
#include "rules/rules.h"

enum {
    WORD_MOST_MOVES = 10000,
    WORD_MOST_NAMES = 52
};

/* It can be played on any board whose holes are home, and leaves them there. */
typedef struct {
    Plan plan;               /* no move undoes the one before */
    Permutation permutation; /* of the vertices; holes are fixed points */
    bool is_too_long;        /* past WORD_MOST_MOVES: the plan is empty, the permutation right */
} Word;

void word_free(Word *word);
bool word_is_name(char character);

/* The named loops from one home board. */
typedef struct {
    const Graph *graph;              /* borrowed */
    int *home;                       /* as from board_told_apart */
    char names[WORD_MOST_NAMES + 1]; /* a letter for each word, oldest first */
    Word words[WORD_MOST_NAMES];
    int count;
} Alphabet;

Alphabet *alphabet_new(const Graph *graph, const int *home);
void alphabet_free(Alphabet *alphabet);

/*
 * The loop that plays `path` from home, and then takes the holes back by coset_way_home. So its
 * permutation is the permutation so far. Fails on an illegal move.
 */
bool word_from_path(const Alphabet *alphabet, const Plan *path, Word *word, Error *error);

/*
 * The word of slides and turns that leave the holes home. In its plan a turn is a move between two
 * negative numbers, so that reversing the move inverts the turn; word_step reads either kind.
 */
Word word_from_steps(const Alphabet *alphabet, const Turns *turns, const StepList *steps);
Step word_step(Move move);

/* Takes over the word, even on failure. The name is an ASCII letter; its old word is replaced. */
bool alphabet_define(Alphabet *alphabet, char name, Word *word, Error *error);
void alphabet_forget(Alphabet *alphabet, char name);

/* NULL if there is none. */
const Word *alphabet_find(const Alphabet *alphabet, char name);

/* The first unused letter of a-z and A-Z, or '\0'. */
char alphabet_next_name(const Alphabet *alphabet);

/* What all its words generate; NULL as from subgroup_new. */
Subgroup *alphabet_subgroup(const Alphabet *alphabet);

/* These make new words. */
Word word_identity(const Alphabet *alphabet);
Word word_product(const Word *first, const Word *second);
Word word_power(const Word *word, int exponent);

/*
 * In word_parse.c. The conventions are GAP's:
 *
 *     ab  a b  a*b     a, then b
 *     a^3  a^-1  a'    powers and the inverse; also a³ and a⁻¹
 *     a^b              b' a b
 *     [a,b]            a' b' a b
 *     ()               the identity
 *
 * Powers and conjugates bind tighter than products, and apply from the left: a^b^2 is (a^b)^2. An
 * error names the column and the cause.
 */
bool word_parse(const Alphabet *alphabet, const char *expression, Word *word, Error *error);

#endif
