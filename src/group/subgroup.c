/* Making a subgroup, and reading facts and elements off its chain. */
#include "group/chain.h"

#include <string.h>

/* Small orbits come first: they may need many generators, which the large ones are then spared. */
static IntList usual_base(const Orbits *orbits, int size)
{
    IntList base = {0};
    for (int length = 2; length <= min_int(size, SUBGROUP_MOST_POINTS); length++) {
        for (int i = 0; i < orbits->count; i++) {
            for (int k = 0; orbits->points[i].count == length && k < length; k++) {
                list_add(&base, orbits->points[i].items[k]);
            }
        }
    }
    return base;
}

/* The base and the order may be NULL. */
static Subgroup *generate(const Permutation *generators, int count, const IntList *base,
                          mpz_srcptr order)
{
    int size = count > 0 ? generators[0].size : 0;
    Orbits orbits = orbits_new(generators, count, size);
    int moved = 0;
    for (int i = 0; i < orbits.count; i++) {
        moved += orbits.points[i].count;
    }
    if (moved > SUBGROUP_MOST_POINTS) {
        orbits_free(&orbits);
        return NULL;
    }

    Subgroup *subgroup = NEW(Subgroup);
    subgroup->size = size;
    subgroup->orbits = orbits;
    subgroup->points = base ? list_copy(base) : usual_base(&orbits, size);
    subgroup->signs = chain_span_signs(&orbits, generators, count);
    mpz_init_set_ui(subgroup->order, 1);
    mpz_init(subgroup->bound);
    if (order) {
        mpz_set(subgroup->bound, order);
    } else {
        chain_full_order(&orbits, &subgroup->signs, subgroup->bound);
    }
    chain_build(subgroup, generators, count);
    return subgroup;
}

Subgroup *subgroup_new(const Permutation *generators, int count)
{
    return generate(generators, count, NULL, NULL);
}

/* Few elements, which generate the group. */
static ElementList top_generators(const Subgroup *subgroup)
{
    return subgroup->points.count > 0 ? subgroup->levels[0].generators : (ElementList){0};
}

/* On one orbit, or else on all with the base. */
static Subgroup *regenerate(const Subgroup *subgroup, int orbit, const IntList *base)
{
    ElementList top = top_generators(subgroup);
    Permutation *generators = NEW_ARRAY(Permutation, top.count);
    for (int g = 0; g < top.count; g++) {
        generators[g] = element_to_permutation(subgroup, subgroup->size, &top.items[g]);
        for (int point = 0; !base && point < subgroup->size; point++) {
            if (subgroup->orbits.orbit_of[point] != orbit) {
                generators[g].image[point] = point;
            }
        }
    }
    bool is_same = base || subgroup->orbits.count == 1;
    Subgroup *made = generate(generators, top.count, base, is_same ? subgroup->order : NULL);
    permutations_free(generators, top.count);
    return made;
}

Subgroup *subgroup_on_orbit(const Subgroup *subgroup, int orbit)
{
    return regenerate(subgroup, orbit, NULL);
}

Subgroup *subgroup_with_base(const Subgroup *subgroup, const IntList *base)
{
    return regenerate(subgroup, NONE, base);
}

void subgroup_free(Subgroup *subgroup)
{
    if (!subgroup) {
        return;
    }
    for (int depth = 0; depth < subgroup->points.count; depth++) {
        ChainLevel *level = &subgroup->levels[depth];
        free(level->generators.items);
        free(level->there.items);
        free(level->back.items);
        list_free(&level->orbit);
        list_free(&level->checked);
    }
    free(subgroup->levels);
    list_free(&subgroup->points);
    orbits_free(&subgroup->orbits);
    mpz_clear(subgroup->order);
    mpz_clear(subgroup->bound);
    free(subgroup);
}

void subgroup_order(const Subgroup *subgroup, mpz_t order)
{
    mpz_set(order, subgroup->order);
}

int subgroup_small_order(const Subgroup *subgroup, int most)
{
    return mpz_cmp_si(subgroup->order, most) <= 0 ? (int)mpz_get_si(subgroup->order) : NONE;
}

const Orbits *subgroup_orbits(const Subgroup *subgroup)
{
    return &subgroup->orbits;
}

const SignSpace *subgroup_signs(const Subgroup *subgroup)
{
    return &subgroup->signs;
}

const IntList *subgroup_base(const Subgroup *subgroup)
{
    return &subgroup->points;
}

int subgroup_places(const Subgroup *subgroup, int depth)
{
    return subgroup->levels[depth].orbit.count;
}

bool subgroup_is_full(const Subgroup *subgroup)
{
    mpz_t full;
    mpz_init(full);
    chain_full_order(&subgroup->orbits, &subgroup->signs, full);
    bool is_full = mpz_cmp(full, subgroup->order) == 0;
    mpz_clear(full);
    return is_full;
}

/* It is if the generators commute, and the least common multiple of their orders is its order. */
bool subgroup_is_cyclic(const Subgroup *subgroup)
{
    ElementList top = top_generators(subgroup);
    bool commute = true;
    mpz_t exponent;
    mpz_t order;
    mpz_init_set_ui(exponent, 1);
    mpz_init(order);

    for (int g = 0; commute && g < top.count; g++) {
        for (int other = 0; other < g; other++) {
            Element products[] = {top.items[g], top.items[other]};
            element_multiply(subgroup, 0, &products[0], &top.items[other]);
            element_multiply(subgroup, 0, &products[1], &top.items[g]);
            commute &= memcmp(&products[0], &products[1], sizeof *products) == 0;
        }
        Permutation generator = element_to_permutation(subgroup, subgroup->size, &top.items[g]);
        permutation_order(&generator, order);
        mpz_lcm(exponent, exponent, order);
        permutation_free(&generator);
    }
    bool is_cyclic = commute && mpz_cmp(exponent, subgroup->order) == 0;
    mpz_clear(exponent);
    mpz_clear(order);
    return is_cyclic;
}

bool subgroup_contains(const Subgroup *subgroup, const Permutation *permutation)
{
    return chain_contains(subgroup, permutation);
}

/* Each choice of one place on every level gives a different element. `random` may be NULL. */
static Permutation choose_element(const Subgroup *subgroup, int size, int number, Random *random)
{
    Element element = element_identity();
    for (int depth = subgroup->points.count - 1; depth >= 0; depth--) {
        const ElementList *there = &subgroup->levels[depth].there;
        int index = random ? random_below(random, there->count) : number % there->count;
        number /= there->count;
        if (index > 0) {
            element_multiply(subgroup, depth, &element, &there->items[index]);
        }
    }
    return element_to_permutation(subgroup, size, &element);
}

Permutation subgroup_element(const Subgroup *subgroup, int size, int number)
{
    return choose_element(subgroup, size, number, NULL);
}

Permutation subgroup_random(const Subgroup *subgroup, int size, Random *random)
{
    return choose_element(subgroup, size, 0, random);
}
