/*
 * Elements of a group that know how they were made from the generators. Each product is a node with
 * two factors, so a long word takes no more room than a short one until it is spelled out.
 */
#ifndef PEBBLES_SOLVE_TURNS_PRODUCTS_H
#define PEBBLES_SOLVE_TURNS_PRODUCTS_H

#include "base/effort.h"
#include "group/turn_group.h"

enum {
    PRODUCT_MOST_COST = 4000000 /* a cost past this only means too many */
};

/* It permutes the points that the group moves, numbered as in the base of its chain. */
typedef struct {
    unsigned char image[SUBGROUP_MOST_POINTS];
    int node; /* twice its number, and one more for its inverse; NONE for the empty word */
    int cost; /* in steps */
} Product;

typedef struct {
    const TurnGroup *group;
    int points;

    /* Letter 2k is generator loops[k], and 2k + 1 is its inverse. A letter is its own node. */
    IntList loops;
    Product *letters;
    int letter_count;

    IntList factors; /* two for each node. To forget the latest nodes, lower the count. */

    Product *short_words; /* distinct elements, breadth first from the identity */
    int short_word_count;
} Products;

/* Its letters are the cheapest of the group's generators, enough to generate it. */
Products products_new(const TurnGroup *group);
void products_free(Products *products);

/* An element of the group, with no word. */
Product product_from(const Products *products, const Permutation *element);

Product product_multiply(Products *products, const Product *first, const Product *second);
Product product_inverse(const Products *products, const Product *product);

/* The inverse of `by`, then `product`, then `by`. */
Product product_conjugate(Products *products, const Product *product, const Product *by);
Product product_power(Products *products, const Product *product, int exponent);

/* Appends the letters of a node. */
void product_spell(const Products *products, int node, IntList *word);

/* Two ways to write an element as a word. They are false if they give up. */

/* For a full group, by inserting 3-cycles. */
bool factor_by_three_cycles(Products *products, const Permutation *element, const Effort *effort,
                            IntList *word);

/* For any group, by Minkwitz's table. */
bool factor_by_table(Products *products, const Permutation *element, const Effort *effort,
                     IntList *word);

#endif
