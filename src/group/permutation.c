#include "group/permutation.h"

Permutation permutation_identity(int size)
{
    Permutation identity = {size, NEW_ARRAY(int, size)};
    for (int point = 0; point < size; point++) {
        identity.image[point] = point;
    }
    return identity;
}

Permutation permutation_copy(const Permutation *permutation)
{
    return (Permutation){permutation->size, COPY_ARRAY(int, permutation->image, permutation->size)};
}

void permutation_free(Permutation *permutation)
{
    free(permutation->image);
    *permutation = (Permutation){0};
}

Permutation permutation_compose(const Permutation *first, const Permutation *second)
{
    Permutation product = {first->size, NEW_ARRAY(int, first->size)};
    for (int point = 0; point < first->size; point++) {
        product.image[point] = second->image[first->image[point]];
    }
    return product;
}

Permutation permutation_power(const Permutation *permutation, int exponent)
{
    Permutation power = permutation_identity(permutation->size);
    Cycles cycles = permutation_cycles(permutation);

    for (int index = 0; index < cycles.count; index++) {
        const int *points = cycle_points(&cycles, index);
        int length = cycle_length(&cycles, index);
        int turn = wrap_int(exponent, length);
        for (int i = 0; i < length; i++) {
            power.image[points[i]] = points[(i + turn) % length];
        }
    }
    cycles_free(&cycles);
    return power;
}

int permutation_moved(const Permutation *permutation)
{
    int moved = 0;
    for (int point = 0; point < permutation->size; point++) {
        moved += permutation->image[point] != point;
    }
    return moved;
}

/* The fewest swaps that make it. */
static int fewest_swaps(const Permutation *permutation)
{
    Cycles cycles = permutation_cycles(permutation);
    int swaps = cycles.points.count - cycles.count;
    cycles_free(&cycles);
    return swaps;
}

int permutation_sign(const Permutation *permutation)
{
    return fewest_swaps(permutation) % 2 == 0 ? 1 : -1;
}

void permutation_order(const Permutation *permutation, mpz_t order)
{
    Cycles cycles = permutation_cycles(permutation);
    mpz_set_ui(order, 1);
    for (int index = 0; index < cycles.count; index++) {
        mpz_lcm_ui(order, order, (unsigned long)cycle_length(&cycles, index));
    }
    cycles_free(&cycles);
}

Cycles permutation_cycles(const Permutation *permutation)
{
    Cycles cycles = {0};
    bool *seen = NEW_ARRAY(bool, permutation->size);

    list_add(&cycles.starts, 0);
    for (int first = 0; first < permutation->size; first++) {
        if (seen[first] || permutation->image[first] == first) {
            continue;
        }
        for (int point = first; !seen[point]; point = permutation->image[point]) {
            seen[point] = true;
            list_add(&cycles.points, point);
        }
        list_add(&cycles.starts, cycles.points.count);
        cycles.count++;
    }
    free(seen);
    return cycles;
}

void cycles_free(Cycles *cycles)
{
    list_free(&cycles->points);
    list_free(&cycles->starts);
    cycles->count = 0;
}
