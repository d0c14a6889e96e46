#include "group/big_number.h"

#include "group/group.h"

#include <math.h>

double log10_factorial(int number)
{
#if HAVE_DECL_LGAMMA_R
    int sign; /* which lgamma would put in a global, from any thread */
    return lgamma_r(number + 1.0, &sign) / log(10);
#else
    return lgamma(number + 1.0) / log(10);
#endif
}

char *big_number_spell(const mpz_t number)
{
    char *digits = NEW_ARRAY(char, mpz_sizeinbase(number, 10) + 2);

    mpz_get_str(digits, 10, number);
    if (strlen(digits) > GROUP_MOST_DIGITS) {
        free(digits);
        return NULL;
    }
    return digits;
}
