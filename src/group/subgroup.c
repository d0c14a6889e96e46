/*
 * A chain of stabilisers, built as in Knuth's "Efficient representation of perm groups". The moved
 * points are renumbered from 0. Level k is the subgroup that fixes every point below k, and keeps
 * one element for each place that it can take k to. The order is the product of those counts.
 *
 * The time goes with the number of generators on a level, so each level is first given two random
 * elements, which most often generate it. Chance decides nothing else. A level is done when each of
 * its Schreier generators has been sifted, or when its order meets an upper bound.
 */
#include "group/subgroup.h"

#include <string.h>

enum {
    SEEDS = 2,
    POOL_SIZE = 8,
    POOL_STIRS = 80,
    FEW_PLACES = 24 /* are quicker to check than to bound */
};

typedef struct {
    unsigned char image[SUBGROUP_MOST_POINTS];
} Element;

typedef struct {
    Element *items;
    int count;
    int capacity;
} ElementList;

typedef struct {
    ElementList generators;

    /* The places that the level's point can go to, and elements that take it there and back. */
    IntList orbit;
    ElementList there;
    ElementList back;
    IntList checked; /* with how many of the generators each has given Schreier's generator */

    short index_of[SUBGROUP_MOST_POINTS]; /* by place: its index in those lists, or NONE */
} Level;

struct Subgroup {
    int size;       /* of the generators */
    IntList points; /* the moved points, by their new numbers */
    Level *levels;
    Orbits orbits;
    SignSpace signs;

    mpz_t order; /* of the chain so far */
    mpz_t bound; /* which the order cannot pass */
};

static void elements_add(ElementList *list, const Element *element)
{
    RESERVE(list->items, list->count, list->capacity);
    list->items[list->count++] = *element;
}

static void permutations_free(Permutation *permutations, int count)
{
    for (int i = 0; i < count; i++) {
        permutation_free(&permutations[i]);
    }
    free(permutations);
}

static Element identity(void)
{
    Element element;
    for (int point = 0; point < SUBGROUP_MOST_POINTS; point++) {
        element.image[point] = (unsigned char)point;
    }
    return element;
}

/* Follows `element`, in place, by `second`. Both fix the points below `depth`. */
static void multiply(const Subgroup *subgroup, int depth, Element *restrict element,
                     const Element *restrict second)
{
    for (int point = depth, count = subgroup->points.count; point < count; point++) {
        element->image[point] = second->image[element->image[point]];
    }
}

static void add_place(Subgroup *subgroup, int depth, const Element *there)
{
    Level *level = &subgroup->levels[depth];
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
    Level *level = &subgroup->levels[depth];
    elements_add(&level->generators, generator);

    mpz_divexact_ui(subgroup->order, subgroup->order, (unsigned long)level->orbit.count);
    for (int i = 0; i < level->orbit.count; i++) {
        for (int g = 0; g < level->generators.count; g++) {
            const Element *step = &level->generators.items[g];
            if (level->index_of[step->image[level->orbit.items[i]]] == NONE) {
                Element there = level->there.items[i];
                multiply(subgroup, depth, &there, step);
                add_place(subgroup, depth, &there);
            }
        }
    }
    mpz_mul_ui(subgroup->order, subgroup->order, (unsigned long)level->orbit.count);
}

/* Makes the element fix the level's point too. False if the level does not reach its place. */
static bool strip(const Subgroup *subgroup, int depth, Element *element)
{
    const Level *level = &subgroup->levels[depth];
    int index = level->index_of[element->image[depth]];
    if (index > 0) {
        multiply(subgroup, depth, element, &level->back.items[index]);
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

static Permutation to_permutation(const Subgroup *subgroup, int size, const Element *element)
{
    Permutation permutation = permutation_identity(size);
    for (int i = 0; i < subgroup->points.count; i++) {
        permutation.image[subgroup->points.items[i]] = subgroup->points.items[element->image[i]];
    }
    return permutation;
}

/* How many permutations keep the orbits, and have signs in the space. */
static void full_order(const Orbits *orbits, const SignSpace *signs, mpz_t order)
{
    mpz_set_ui(order, 1);
    for (int i = 0; i < orbits->count; i++) {
        for (int factor = 3; factor <= orbits->points[i].count; factor++) {
            mpz_mul_ui(order, order, (unsigned long)factor);
        }
    }
    mpz_mul_2exp(order, order, (mp_bitcnt_t)signs->rank);
}

static SignSpace span_signs(const Orbits *orbits, const Permutation *generators, int count)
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
    SignSpace signs = span_signs(&orbits, generators, elements->count);

    mpz_t index;
    mpz_init(index);
    full_order(&orbits, &signs, index);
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
    Level *level = &subgroup->levels[depth];
    bool is_done = needs_no_check(subgroup, depth);
    for (int i = 0; i < level->orbit.count; i++) {
        for (int g = level->generators.count - 1; g >= level->checked.items[i] && !is_done; g--) {
            Element element = level->there.items[i];
            multiply(subgroup, depth, &element, &level->generators.items[g]);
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
        pool[i] = identity();
        for (int g = 0; g < generators->count; g++) {
            if (random_below(random, 2) || g % POOL_SIZE == i) {
                multiply(subgroup, depth, &pool[i], &generators->items[g]);
            }
        }
    }
    for (int i = 0; i < POOL_STIRS; i++) {
        int other = (i + 1 + random_below(random, POOL_SIZE - 1)) % POOL_SIZE;
        multiply(subgroup, depth, &pool[i % POOL_SIZE], &pool[other]);
    }
}

/* Each level's seeds come from the level above, so it is a subgroup of that one. */
static void seed_levels(Subgroup *subgroup, const ElementList *generators)
{
    Random random = {0};
    Element pool[POOL_SIZE];
    draw_elements(subgroup, 0, generators, &random, pool);

    for (int depth = 0; depth < subgroup->points.count; depth++) {
        Level *level = &subgroup->levels[depth];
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
    *element = identity();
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

static void build_chain(Subgroup *subgroup, const Permutation *generators, int count)
{
    subgroup->levels = NEW_ARRAY(Level, subgroup->points.count);
    Element element = identity();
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
    subgroup->signs = span_signs(&orbits, generators, count);
    mpz_init_set_ui(subgroup->order, 1);
    mpz_init(subgroup->bound);
    if (order) {
        mpz_set(subgroup->bound, order);
    } else {
        full_order(&orbits, &subgroup->signs, subgroup->bound);
    }
    build_chain(subgroup, generators, count);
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
        generators[g] = to_permutation(subgroup, subgroup->size, &top.items[g]);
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
        Level *level = &subgroup->levels[depth];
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
    full_order(&subgroup->orbits, &subgroup->signs, full);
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
            multiply(subgroup, 0, &products[0], &top.items[other]);
            multiply(subgroup, 0, &products[1], &top.items[g]);
            commute &= memcmp(&products[0], &products[1], sizeof *products) == 0;
        }
        Permutation generator = to_permutation(subgroup, subgroup->size, &top.items[g]);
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

/* Each choice of one place on every level gives a different element. `random` may be NULL. */
static Permutation choose_element(const Subgroup *subgroup, int size, int number, Random *random)
{
    Element element = identity();
    for (int depth = subgroup->points.count - 1; depth >= 0; depth--) {
        const ElementList *there = &subgroup->levels[depth].there;
        int index = random ? random_below(random, there->count) : number % there->count;
        number /= there->count;
        if (index > 0) {
            multiply(subgroup, depth, &element, &there->items[index]);
        }
    }
    return to_permutation(subgroup, size, &element);
}

Permutation subgroup_element(const Subgroup *subgroup, int size, int number)
{
    return choose_element(subgroup, size, number, NULL);
}

Permutation subgroup_random(const Subgroup *subgroup, int size, Random *random)
{
    return choose_element(subgroup, size, 0, random);
}

typedef struct {
    const Subgroup *subgroup;
    int wanted[SUBGROUP_MOST_POINTS];
    int labels[SUBGROUP_MOST_POINTS];
    int depth; /* from which nothing is wanted */
    long long work;
    Element found;
} Backtrack;

/* `chosen` suits the points below `depth`, and so does any element of that level followed by it. */
static bool backtrack(Backtrack *search, int depth, const Element *chosen)
{
    if (depth == search->depth) {
        search->found = *chosen;
        return true;
    }
    const Level *level = &search->subgroup->levels[depth];
    int wanted = search->wanted[depth];
    for (int i = 0; i < level->orbit.count && search->work >= 0; i++) {
        if (wanted == NONE || search->labels[chosen->image[level->orbit.items[i]]] == wanted) {
            Element next = level->there.items[i];
            multiply(search->subgroup, 0, &next, chosen);
            search->work -= search->subgroup->points.count;
            if (backtrack(search, depth + 1, &next)) {
                return true;
            }
        }
    }
    return false;
}

bool subgroup_find(const Subgroup *subgroup, const int *wanted, const int *labels, long long *work,
                   Permutation *found)
{
    Backtrack search = {.subgroup = subgroup, .work = *work};
    for (int i = 0; i < subgroup->points.count; i++) {
        search.wanted[i] = wanted[subgroup->points.items[i]];
        search.labels[i] = labels[subgroup->points.items[i]];
        search.depth = search.wanted[i] == NONE ? search.depth : i + 1;
    }

    Element start = identity();
    bool is_found = backtrack(&search, 0, &start);
    for (int i = 0; is_found && i < subgroup->points.count; i++) {
        found->image[subgroup->points.items[i]] = subgroup->points.items[search.found.image[i]];
    }
    *work = search.work;
    return is_found;
}
