/*
 * A chain of stabilizers, built as in Knuth's "Efficient representation of perm groups". The moved
 * points are renumbered from 0. Level k is the subgroup that fixes every point below k, and keeps
 * one element for each place that it can take k to. The order is the product of those counts.
 *
 * The time goes with the number of generators on a level, so each level is first given two random
 * elements, which most often generate it. Chance decides nothing else. A level is done when each of
 * its Schreier generators has been sifted, or when its order meets an upper bound.
 */
#include "group/chain.h"

#include <string.h>

enum {
    SEEDS = 2,
    POOL_SIZE = 8,
    POOL_STIRS = 80,
    FEW_PLACES = 24 /* are quicker to check than to bound */
};

static void elements_add(ElementList *list, const Element *element)
{
    RESERVE(list->items, list->count, list->capacity);
    list->items[list->count++] = *element;
}

static void add_place(Subgroup *subgroup, int depth, const Element *there)
{
    ChainLevel *level = &subgroup->levels[depth];
    Element back = *there;
    for (int point = depth; point < subgroup->points.count; point++) {
        back.image[there->image[point]] = (unsigned char)point;
    }
    level->index_of[there->image[depth]] = (short)level->orbit.count;
    list_add(&level->orbit, there->image[depth]);
    list_add(&level->checked, 0);
    elements_add(&level->there, there);
    elements_add(&level->back, &back);
}

static void add_generator(Subgroup *subgroup, int depth, const Element *generator)
{
    ChainLevel *level = &subgroup->levels[depth];
    elements_add(&level->generators, generator);

    mpz_divexact_ui(subgroup->order, subgroup->order, (unsigned long)level->orbit.count);
    for (int i = 0; i < level->orbit.count; i++) {
        for (int g = 0; g < level->generators.count; g++) {
            const Element *step = &level->generators.items[g];
            if (level->index_of[step->image[level->orbit.items[i]]] == NONE) {
                Element there = level->there.items[i];
                element_multiply(subgroup, depth, &there, step);
                add_place(subgroup, depth, &there);
            }
        }
    }
    mpz_mul_ui(subgroup->order, subgroup->order, (unsigned long)level->orbit.count);
}

/* Makes the element fix the level's point too. False if the level does not reach its place. */
static bool strip(const Subgroup *subgroup, int depth, Element *element)
{
    const ChainLevel *level = &subgroup->levels[depth];
    int index = level->index_of[element->image[depth]];
    if (index > 0) {
        element_multiply(subgroup, depth, element, &level->back.items[index]);
    }
    return index != NONE;
}

/* Whether a level holds the element, which fixes the points below it. */
static bool sifts(const Subgroup *subgroup, int depth, Element element)
{
    while (depth < subgroup->points.count && strip(subgroup, depth, &element)) {
        depth++;
    }
    return depth == subgroup->points.count;
}

Permutation element_to_permutation(const Subgroup *subgroup, int size, const Element *element)
{
    Permutation permutation = permutation_identity(size);
    for (int i = 0; i < subgroup->points.count; i++) {
        permutation.image[subgroup->points.items[i]] = subgroup->points.items[element->image[i]];
    }
    return permutation;
}

void chain_full_order(const Orbits *orbits, const SignSpace *signs, mpz_t order)
{
    mpz_set_ui(order, 1);
    for (int i = 0; i < orbits->count; i++) {
        for (int factor = 3; factor <= orbits->points[i].count; factor++) {
            mpz_mul_ui(order, order, (unsigned long)factor);
        }
    }
    mpz_mul_2exp(order, order, (mp_bitcnt_t)signs->rank);
}

SignSpace chain_span_signs(const Orbits *orbits, const Permutation *generators, int count)
{
    SignSpace space = {0};
    for (int g = 0; g < count && space.rank < orbits->count; g++) {
        sign_space_add(&space, signs_of(orbits, &generators[g]));
    }
    return space;
}

/* Whether the chain from this level down already holds all that its orbits and signs allow. */
static bool is_level_full(const Subgroup *subgroup, int depth)
{
    const ElementList *elements = &subgroup->levels[depth].generators;
    int size = subgroup->points.count;
    Permutation *generators = NEW_ARRAY(Permutation, elements->count);
    for (int g = 0; g < elements->count; g++) {
        generators[g] = permutation_identity(size);
        for (int point = depth; point < size; point++) {
            generators[g].image[point] = elements->items[g].image[point];
        }
    }
    Orbits orbits = orbits_new(generators, elements->count, size);
    SignSpace signs = chain_span_signs(&orbits, generators, elements->count);

    mpz_t index;
    mpz_init(index);
    chain_full_order(&orbits, &signs, index);
    for (int below = depth; below < size; below++) {
        mpz_cdiv_q_ui(index, index, (unsigned long)subgroup->levels[below].orbit.count);
    }
    bool is_full = mpz_cmp_ui(index, 1) == 0;
    mpz_clear(index);
    orbits_free(&orbits);
    permutations_free(generators, elements->count);
    return is_full;
}

static bool is_at_bound(const Subgroup *subgroup)
{
    return mpz_cmp(subgroup->order, subgroup->bound) == 0;
}

/* Whether a bound shows that the level's Schreier generators would all sift. */
static bool needs_no_check(const Subgroup *subgroup, int depth)
{
    return is_at_bound(subgroup) ||
           (subgroup->levels[depth].orbit.count > FEW_PLACES && is_level_full(subgroup, depth));
}

static void check_level(Subgroup *subgroup, int depth);

/* Whether the element was new. */
static bool extend(Subgroup *subgroup, int depth, const Element *element)
{
    if (sifts(subgroup, depth, *element)) {
        return false;
    }
    add_generator(subgroup, depth, element);
    check_level(subgroup, depth);
    return true;
}

/* Each pair of a place and a generator gives one of Schreier's generators of the next level. */
static void check_level(Subgroup *subgroup, int depth)
{
    ChainLevel *level = &subgroup->levels[depth];
    bool is_done = needs_no_check(subgroup, depth);
    for (int i = 0; i < level->orbit.count; i++) {
        for (int g = level->generators.count - 1; g >= level->checked.items[i] && !is_done; g--) {
            Element element = level->there.items[i];
            element_multiply(subgroup, depth, &element, &level->generators.items[g]);
            strip(subgroup, depth, &element);
            is_done = extend(subgroup, depth + 1, &element) && needs_no_check(subgroup, depth);
        }
        level->checked.items[i] = level->generators.count;
    }
}

/* By product replacement. The generators fix the points below `depth`. */
static void draw_elements(const Subgroup *subgroup, int depth, const ElementList *generators,
                          Random *random, Element pool[POOL_SIZE])
{
    for (int i = 0; i < POOL_SIZE; i++) {
        pool[i] = element_identity();
        for (int g = 0; g < generators->count; g++) {
            if (random_below(random, 2) || g % POOL_SIZE == i) {
                element_multiply(subgroup, depth, &pool[i], &generators->items[g]);
            }
        }
    }
    for (int i = 0; i < POOL_STIRS; i++) {
        int other = (i + 1 + random_below(random, POOL_SIZE - 1)) % POOL_SIZE;
        element_multiply(subgroup, depth, &pool[i % POOL_SIZE], &pool[other]);
    }
}

/* Each level's seeds come from the level above, so it is a subgroup of that one. */
static void seed_levels(Subgroup *subgroup, const ElementList *generators)
{
    Random random = {0};
    Element pool[POOL_SIZE];
    draw_elements(subgroup, 0, generators, &random, pool);

    for (int depth = 0; depth < subgroup->points.count; depth++) {
        ChainLevel *level = &subgroup->levels[depth];
        for (int i = 0; i < SEEDS; i++) {
            add_generator(subgroup, depth, &pool[i]);
        }
        draw_elements(subgroup, depth, &level->generators, &random, pool);
        for (int i = 0; i < SEEDS; i++) {
            strip(subgroup, depth, &pool[i]);
        }
    }
}

/* False if the permutation takes a point of the base outside it. */
static bool renumber(const Subgroup *subgroup, const int *number_of, const Permutation *permutation,
                     Element *element)
{
    *element = element_identity();
    for (int i = 0; i < subgroup->points.count; i++) {
        int number = number_of[permutation->image[subgroup->points.items[i]]];
        if (number == NONE) {
            return false;
        }
        element->image[i] = (unsigned char)number;
    }
    return true;
}

static int *number_points(const Subgroup *subgroup, int size)
{
    int *number_of = alloc_filled(size, NONE);
    for (int i = 0; i < subgroup->points.count; i++) {
        number_of[subgroup->points.items[i]] = i;
    }
    return number_of;
}

void chain_build(Subgroup *subgroup, const Permutation *generators, int count)
{
    subgroup->levels = NEW_ARRAY(ChainLevel, subgroup->points.count);
    Element element = element_identity();
    for (int depth = 0; depth < subgroup->points.count; depth++) {
        memset(subgroup->levels[depth].index_of, NONE, sizeof subgroup->levels[depth].index_of);
        add_place(subgroup, depth, &element);
    }

    ElementList elements = {0};
    int *number_of = number_points(subgroup, subgroup->size);
    for (int g = 0; g < count; g++) {
        renumber(subgroup, number_of, &generators[g], &element);
        elements_add(&elements, &element);
    }
    free(number_of);

    seed_levels(subgroup, &elements);
    for (int g = 0; g < count && !is_at_bound(subgroup); g++) {
        extend(subgroup, 0, &elements.items[g]);
    }
    for (int depth = 0; depth < subgroup->points.count; depth++) {
        check_level(subgroup, depth);
    }
    free(elements.items);
}

bool chain_contains(const Subgroup *subgroup, const Permutation *permutation)
{
    int *number_of = number_points(subgroup, permutation->size);
    Element element;
    bool contains =
        renumber(subgroup, number_of, permutation, &element) && sifts(subgroup, 0, element);
    for (int point = 0; point < permutation->size; point++) {
        contains &= number_of[point] != NONE || permutation->image[point] == point;
    }
    free(number_of);
    return contains;
}
