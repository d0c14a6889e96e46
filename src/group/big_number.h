/* What the counts of groups and of boards have in common. */
#ifndef PEBBLES_GROUP_BIG_NUMBER_H
#define PEBBLES_GROUP_BIG_NUMBER_H

#include <gmp.h>

double log10_factorial(int number);

/* A decimal string, which the caller frees; NULL past GROUP_MOST_DIGITS digits. */
char *big_number_spell(const mpz_t number);

#endif
