/*
 * Keeps the cheapest known element that moves each number of points. A power of an element drops
 * some of its cycles. An element that moves few points nearly commutes with its conjugates, so
 * their products and commutators often move fewer still.
 */
#include "solve/turns/small_support.h"

enum {
    MOST_ROUNDS = 12,
    PARENTS = 4,        /* in each round */
    CONJUGATES = 4000,  /* of each parent, if the orbit has all the points */
    FEWEST_WORDS = 200, /* however small a share it has */
    MOST_EXPONENT = 100000
};

typedef struct {
    Products *products;
    int first;
    int end;
    Product best[SUBGROUP_MOST_POINTS + 1]; /* by the points that it moves */
    bool has_bred[SUBGROUP_MOST_POINTS + 1];
    int kept_factors;
    const Effort *effort;
} Breeder;

/* Reading the clock costs about as much as one product, so it is done only now and then. */
static bool goes_on(const Breeder *breeder, int step)
{
    const int steps_between_checks = 64;
    return step % steps_between_checks != 0 || !effort_is_spent(breeder->effort);
}

typedef struct {
    int count;
    int lengths[SUBGROUP_MOST_POINTS / 2];
    bool is_in_orbit[SUBGROUP_MOST_POINTS / 2];
} CycleType;

static void find_cycle_type(const Breeder *breeder, const Product *product, CycleType *type)
{
    bool is_seen[SUBGROUP_MOST_POINTS] = {0};
    type->count = 0;
    for (int start = 0; start < breeder->products->points; start++) {
        int length = 0;
        for (int point = start; !is_seen[point]; point = product->image[point]) {
            is_seen[point] = true;
            length++;
        }
        if (length > 1) {
            type->is_in_orbit[type->count] = start >= breeder->first && start < breeder->end;
            type->lengths[type->count++] = length;
        }
    }
}

static void offer_power(Breeder *breeder, const Product *product, const CycleType *type,
                        int exponent)
{
    int moved = 0;
    bool moves_orbit = false;
    for (int i = 0; i < type->count; i++) {
        if (exponent % type->lengths[i] != 0) {
            moved += type->lengths[i];
            moves_orbit |= type->is_in_orbit[i];
        }
    }
    if (moves_orbit && (long long)product->cost * exponent < breeder->best[moved].cost) {
        breeder->best[moved] = product_power(breeder->products, product, exponent);
        breeder->has_bred[moved] = false;
        breeder->kept_factors = breeder->products->factors.count;
    }
}

/* Tries the element, the powers that drop a cycle, and the largest that leave order 2 or 3. */
static void offer(Breeder *breeder, const Product *product)
{
    CycleType type;
    find_cycle_type(breeder, product, &type);
    offer_power(breeder, product, &type, 1);

    int order = 1;
    for (int i = 0; i < type.count; i++) {
        if (order % type.lengths[i] != 0) {
            offer_power(breeder, product, &type, type.lengths[i]);
        }
        for (int step = order; order <= MOST_EXPONENT && order % type.lengths[i] != 0;) {
            order += step;
        }
    }
    for (int prime = 2; prime <= 3 && order <= MOST_EXPONENT; prime++) {
        if (order % prime == 0) {
            offer_power(breeder, product, &type, order / prime);
        }
    }
}

static void breed(Breeder *breeder, Product parent, int conjugates)
{
    Products *products = breeder->products;
    Product inverse = product_inverse(products, &parent);
    for (int i = 1; i < min_int(conjugates, products->short_word_count) && goes_on(breeder, i);
         i++) {
        Product mate = product_conjugate(products, &parent, &products->short_words[i]);
        Product turned = product_conjugate(products, &parent, &mate);
        Product children[] = {product_multiply(products, &parent, &mate),
                              product_multiply(products, &inverse, &mate),
                              product_multiply(products, &inverse, &turned)};
        for (int k = 0; k < COUNT_OF(children); k++) {
            offer(breeder, &children[k]);
        }
        products->factors.count = breeder->kept_factors;
    }
}

/* The parents move the fewest points, among those that could still beat the best 3-cycle. */
static bool breed_round(Breeder *breeder, int conjugates)
{
    int parents = 0;
    int cheapest = PRODUCT_MOST_COST;
    for (int moved = 2; moved <= breeder->products->points && parents < PARENTS; moved++) {
        int cost = breeder->best[moved].cost;
        if (cost < cheapest && 2 * cost < breeder->best[3].cost && !breeder->has_bred[moved]) {
            breeder->has_bred[moved] = true;
            breed(breeder, breeder->best[moved], conjugates);
            parents++;
        }
        cheapest = min_int(cheapest, cost);
    }
    return parents > 0;
}

Product *small_support_find(Products *products, int first, int end, const Effort *effort)
{
    Breeder *breeder = NEW(Breeder);
    breeder->products = products;
    breeder->first = first;
    breeder->end = end;
    breeder->effort = effort;
    breeder->kept_factors = products->factors.count;
    for (int moved = 0; moved < COUNT_OF(breeder->best); moved++) {
        breeder->best[moved] = (Product){.node = NONE, .cost = PRODUCT_MOST_COST};
    }

    for (int i = 1; i < products->short_word_count && goes_on(breeder, i); i++) {
        offer(breeder, &products->short_words[i]);
    }
    int conjugates = max_int(FEWEST_WORDS, CONJUGATES * (end - first) / products->points);
    for (int round = 0; round < MOST_ROUNDS && !effort_is_spent(effort); round++) {
        if (!breed_round(breeder, conjugates)) {
            break;
        }
    }
    Product *found = COPY_ARRAY(Product, breeder->best, COUNT_OF(breeder->best));
    free(breeder);
    return found;
}
