/* What the counts of groups and of boards have in common. The web page has only mini-gmp, so use no
 * function of GMP that mini-gmp lacks. */
#ifndef PEBBLES_GROUP_BIG_NUMBER_H
#define PEBBLES_GROUP_BIG_NUMBER_H

#include <gmp.h>

double log10_factorial(int number);

/* The logarithm of `number` times `factor`, however large that is. */
double big_number_log10(const mpz_t number, int factor);

/* A decimal string, which the caller frees; NULL past GROUP_MOST_DIGITS digits. */
char *big_number_spell(const mpz_t number);

#endif
