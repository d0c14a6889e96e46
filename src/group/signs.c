#include "group/signs.h"

Orbits orbits_new(const Permutation *generators, int count, int size)
{
    Orbits orbits = {.points = NEW_ARRAY(IntList, size / 2 + 1),
                     .orbit_of = alloc_filled(size, NONE)};
    for (int first = 0; first < size; first++) {
        if (orbits.orbit_of[first] != NONE) {
            continue;
        }
        IntList points = {0};
        list_add(&points, first);
        orbits.orbit_of[first] = orbits.count;
        for (int i = 0; i < points.count; i++) {
            for (int g = 0; g < count; g++) {
                int image = generators[g].image[points.items[i]];
                if (orbits.orbit_of[image] == NONE) {
                    orbits.orbit_of[image] = orbits.count;
                    list_add(&points, image);
                }
            }
        }
        if (points.count > 1) {
            list_sort(&points);
            orbits.points[orbits.count++] = points;
        } else {
            orbits.orbit_of[first] = NONE;
            list_free(&points);
        }
    }
    return orbits;
}

void orbits_free(Orbits *orbits)
{
    for (int i = 0; i < orbits->count; i++) {
        list_free(&orbits->points[i]);
    }
    free(orbits->points);
    free(orbits->orbit_of);
}

Signs signs_of(const Orbits *orbits, const Permutation *permutation)
{
    Signs signs = {0};
    Cycles cycles = permutation_cycles(permutation);
    for (int i = 0; i < cycles.count; i++) {
        if (cycle_length(&cycles, i) % 2 == 0) {
            signs_flip(&signs, orbits->orbit_of[cycle_points(&cycles, i)[0]]);
        }
    }
    cycles_free(&cycles);
    return signs;
}

static void add_to(Signs *sum, Signs term)
{
    for (int i = 0; i < COUNT_OF(sum->bits); i++) {
        sum->bits[i] ^= term.bits[i];
    }
}

/* Clears the pivots from the vector, and returns the first bit that is left, or NONE. */
static int reduce(const SignSpace *space, Signs *signs, Signs *sum)
{
    *sum = (Signs){0};
    for (int row = 0; row < space->rank; row++) {
        if (signs_has(*signs, space->pivots[row])) {
            add_to(signs, space->rows[row]);
            add_to(sum, space->sums[row]);
        }
    }
    for (int orbit = 0; orbit < SIGNS_MOST_ORBITS; orbit++) {
        if (signs_has(*signs, orbit)) {
            return orbit;
        }
    }
    return NONE;
}

bool sign_space_add(SignSpace *space, Signs signs)
{
    Signs sum;
    int pivot = reduce(space, &signs, &sum);
    if (pivot == NONE) {
        return false;
    }
    signs_flip(&sum, space->rank);
    for (int row = 0; row < space->rank; row++) {
        if (signs_has(space->rows[row], pivot)) {
            add_to(&space->rows[row], signs);
            add_to(&space->sums[row], sum);
        }
    }
    space->pivots[space->rank] = pivot;
    space->rows[space->rank] = signs;
    space->sums[space->rank++] = sum;
    return true;
}

bool sign_space_holds(const SignSpace *space, Signs signs, Signs *answer)
{
    int left = reduce(space, &signs, answer);
    if (left == NONE) {
        return true;
    }
    *answer = (Signs){0};
    signs_flip(answer, left);
    for (int row = 0; row < space->rank; row++) {
        if (signs_has(space->rows[row], left)) {
            signs_flip(answer, space->pivots[row]);
        }
    }
    return false;
}
