/* Orbits, stabilizers and cosets of a subgroup. */
#include "group/chain.h"

static int orbit_number(const Subgroup *subgroup, int point)
{
    return point < subgroup->size ? subgroup->orbits.orbit_of[point] : NONE;
}

IntList subgroup_orbit(const Subgroup *subgroup, int point)
{
    int orbit = orbit_number(subgroup, point);
    return list_copy(orbit == NONE ? &(IntList){&point, 1, 1} : &subgroup->orbits.points[orbit]);
}

/* The same group, with a chain whose first `depth` levels fix the points. */
static Subgroup *fix_first(const Subgroup *subgroup, const IntList *points, int *depth)
{
    IntList base = {0};
    for (int i = 0; i < points->count; i++) {
        int point = points->items[i];
        if (orbit_number(subgroup, point) != NONE && list_find(&base, point) == NONE) {
            list_add(&base, point);
        }
    }
    *depth = base.count;
    for (int i = 0; i < subgroup->points.count; i++) {
        if (list_find(points, subgroup->points.items[i]) == NONE) {
            list_add(&base, subgroup->points.items[i]);
        }
    }
    Subgroup *chain = subgroup_with_base(subgroup, &base);
    list_free(&base);
    return chain;
}

Subgroup *subgroup_stabilizer(const Subgroup *subgroup, const IntList *points)
{
    int depth;
    Subgroup *chain = fix_first(subgroup, points, &depth);
    ElementList level =
        depth < chain->points.count ? chain->levels[depth].generators : (ElementList){0};
    Permutation *generators = NEW_ARRAY(Permutation, level.count);
    for (int g = 0; g < level.count; g++) {
        generators[g] = element_to_permutation(chain, chain->size, &level.items[g]);
    }
    Subgroup *stabilizer = subgroup_new(generators, level.count);
    permutations_free(generators, level.count);
    subgroup_free(chain);
    return stabilizer;
}

void subgroup_count_images(const Subgroup *subgroup, const IntList *points, mpz_t count)
{
    int depth;
    Subgroup *chain = fix_first(subgroup, points, &depth);
    mpz_set_ui(count, 1);
    while (depth-- > 0) {
        mpz_mul_ui(count, count, (unsigned long)subgroup_places(chain, depth));
    }
    subgroup_free(chain);
}

void subgroup_index(const Subgroup *subgroup, const Subgroup *whole, mpz_t index)
{
    mpz_divexact(index, whole->order, subgroup->order);
}

/* aH is bH if H holds a⁻¹b, and Ha is Hb if it holds ba⁻¹. */
bool subgroup_same_coset(const Subgroup *subgroup, CosetSide side, const Permutation *first,
                         const Permutation *second)
{
    Permutation inverse = permutation_power(first, -1);
    Permutation quotient = side == COSET_LEFT ? permutation_compose(&inverse, second)
                                              : permutation_compose(second, &inverse);
    bool is_same = subgroup_contains(subgroup, &quotient);
    permutation_free(&inverse);
    permutation_free(&quotient);
    return is_same;
}

/* They do if hg lies in gH for each generator h. */
bool subgroup_cosets_agree(const Subgroup *subgroup, const Permutation *element)
{
    ElementList top =
        subgroup->points.count > 0 ? subgroup->levels[0].generators : (ElementList){0};
    bool agree = true;
    for (int g = 0; agree && g < top.count; g++) {
        Permutation generator = element_to_permutation(subgroup, element->size, &top.items[g]);
        Permutation product = permutation_compose(&generator, element);
        agree = subgroup_same_coset(subgroup, COSET_LEFT, element, &product);
        permutation_free(&generator);
        permutation_free(&product);
    }
    return agree;
}
