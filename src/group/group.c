/* Logarithms come first, so that a number with millions of digits is never worked out. */
#include "group/group.h"

#include "engine/theta0.h"
#include "group/big_number.h"

#include <gmp.h>
#include <math.h>

enum {
    THETA0_INDEX = 6
};

bool class_is_swappable(const PebbleClass *pebble_class)
{
    return pebble_class->group == GROUP_SYMMETRIC || pebble_class->size <= 2;
}

void class_group_name(const PebbleClass *pebble_class, Text *name)
{
    static const char *const letters[] = {
        [GROUP_SYMMETRIC] = "S", [GROUP_ALTERNATING] = "A", [GROUP_CYCLIC] = "C"};

    if (pebble_class->size == 1) {
        text_add(name, "trivial");
    } else if (pebble_class->group == GROUP_PGL25) {
        text_add(name, "PGL(2,5)");
    } else {
        text_add(name, letters[pebble_class->group]);
        text_add_int(name, pebble_class->size);
    }
}

void group_name(const Analysis *analysis, Text *name)
{
    size_t start = name->length;

    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].size > 1) {
            text_add(name, name->length > start ? " × " : "");
            class_group_name(&analysis->classes[i], name);
        }
    }
    text_add(name, name->length > start ? "" : "trivial");
}

static double class_order_log10(const PebbleClass *pebble_class)
{
    switch (pebble_class->group) {
    case GROUP_CYCLIC:
        return log10(pebble_class->size);
    case GROUP_PGL25:
        return log10(THETA0_ORDER);
    case GROUP_ALTERNATING:
        return log10_factorial(pebble_class->size) - log10(2);
    case GROUP_SYMMETRIC:
        break;
    }
    return log10_factorial(pebble_class->size);
}

double group_order_log10(const Analysis *analysis)
{
    double sum = 0;
    for (int i = 0; i < analysis->class_count; i++) {
        sum += analysis->classes[i].size > 1 ? class_order_log10(&analysis->classes[i]) : 0;
    }
    return sum;
}

double group_orbits_log10(const Analysis *analysis)
{
    return fmax(0, log10_factorial(analysis->pebble_count) - group_order_log10(analysis));
}

static void class_order(mpz_t order, const PebbleClass *pebble_class)
{
    if (pebble_class->group == GROUP_CYCLIC) {
        mpz_set_ui(order, (unsigned long)pebble_class->size);
    } else if (pebble_class->group == GROUP_PGL25) {
        mpz_set_ui(order, THETA0_ORDER);
    } else {
        mpz_fac_ui(order, (unsigned long)pebble_class->size);
        mpz_divexact_ui(order, order, pebble_class->group == GROUP_ALTERNATING ? 2 : 1);
    }
}

/* Its share of p! / order: the ways to pick its pebbles from those so far, times its own index. */
static void class_orbits(mpz_t orbits, const PebbleClass *pebble_class)
{
    unsigned long size = (unsigned long)pebble_class->size;
    mpz_t index;

    mpz_init_set_ui(index, pebble_class->group == GROUP_ALTERNATING ? 2 : 1);
    if (pebble_class->group == GROUP_CYCLIC) {
        mpz_fac_ui(index, size - 1);
    } else if (pebble_class->group == GROUP_PGL25) {
        mpz_set_ui(index, THETA0_INDEX);
    }
    mpz_bin_uiui(orbits, (unsigned long)pebble_class->first + size, size);
    mpz_mul(orbits, orbits, index);
    mpz_clear(index);
}

static char *product_over_classes(const Analysis *analysis, double log10_estimate,
                                  void (*factor_of)(mpz_t, const PebbleClass *))
{
    if (log10_estimate > GROUP_MOST_DIGITS + 1) {
        return NULL;
    }

    mpz_t product;
    mpz_t factor;
    mpz_init_set_ui(product, 1);
    mpz_init(factor);
    for (int i = 0; i < analysis->class_count; i++) {
        factor_of(factor, &analysis->classes[i]);
        mpz_mul(product, product, factor);
    }

    char *digits = big_number_spell(product);
    mpz_clear(product);
    mpz_clear(factor);
    return digits;
}

char *group_order(const Analysis *analysis)
{
    return product_over_classes(analysis, group_order_log10(analysis), class_order);
}

char *group_orbits(const Analysis *analysis)
{
    return product_over_classes(analysis, group_orbits_log10(analysis), class_orbits);
}
