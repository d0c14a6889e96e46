#include "group/big_number.h"

#include "group/group.h"

#include <float.h>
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

double big_number_log10(const mpz_t number, int factor)
{
    int bits = (int)mpz_sizeinbase(number, 2);
    int kept = min_int(bits, DBL_MANT_DIG);
    mpz_t leading;
    mpz_init(leading);
    mpz_tdiv_q_2exp(leading, number, (mp_bitcnt_t)(bits - kept));
    double fraction = ldexp(mpz_get_d(leading), -kept);
    mpz_clear(leading);
    return log10(fraction * factor) + bits * log10(2);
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
