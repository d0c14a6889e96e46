#include "group/cayley.h"

#include <string.h>

/* The images of the moved points, by their indices. Unused bytes are 0. */
typedef union {
    unsigned char image[SUBGROUP_MOST_POINTS];
    uint64_t words[SUBGROUP_MOST_POINTS / sizeof(uint64_t)];
} Key;

/* False if it moves a point that the group fixes. */
static bool pack(const Cayley *cayley, const Permutation *permutation, Key *key)
{
    *key = (Key){{0}};
    for (int point = 0; point < cayley->size; point++) {
        int number = cayley->number_of[point];
        if (number != NONE) {
            key->image[number] = (unsigned char)cayley->number_of[permutation->image[point]];
        } else if (permutation->image[point] != point) {
            return false;
        }
    }
    return true;
}

static Key key_of(const Cayley *cayley, int number)
{
    Key key = {{0}};
    memcpy(key.words, key_set_get(&cayley->elements, number),
           sizeof(uint64_t) * (size_t)cayley->elements.words);
    return key;
}

static Key multiply(const Cayley *cayley, Key first, const Key *second)
{
    for (int i = 0; i < cayley->points.count; i++) {
        first.image[i] = second->image[first.image[i]];
    }
    return first;
}

static int meet(Cayley *cayley, const Key *key, int parent, int letter)
{
    int number = key_set_add(&cayley->elements, key->words);
    if (number == cayley->count) {
        cayley->count++;
        list_add(&cayley->parents, parent);
        list_add(&cayley->letters, letter);
    }
    return number;
}

static void search(Cayley *cayley, const Permutation *generators, int most)
{
    int letter_count = 2 * cayley->generator_count;
    Key *letters = NEW_ARRAY(Key, letter_count);
    for (int letter = 0; letter < letter_count; letter++) {
        Permutation power = permutation_power(&generators[letter / 2], letter % 2 ? -1 : 1);
        pack(cayley, &power, &letters[letter]);
        permutation_free(&power);
    }

    Key identity = {{0}};
    for (int i = 0; i < cayley->points.count; i++) {
        identity.image[i] = (unsigned char)i;
    }
    meet(cayley, &identity, NONE, NONE);
    for (int number = 0; number < cayley->count && cayley->count <= most; number++) {
        for (int letter = 0; letter < letter_count; letter++) {
            Key product = multiply(cayley, key_of(cayley, number), &letters[letter]);
            int found = meet(cayley, &product, number, letter);
            if (letter % 2 == 0) {
                list_add(&cayley->steps, found);
            }
        }
    }
    free(letters);
}

Cayley *cayley_new(const Permutation *generators, int count, int size, int most)
{
    Cayley *cayley = NEW(Cayley);
    cayley->generator_count = count;
    cayley->size = size;
    cayley->number_of = alloc_filled(size, NONE);
    for (int point = 0; point < size; point++) {
        for (int g = 0; g < count && cayley->number_of[point] == NONE; g++) {
            if (generators[g].image[point] != point) {
                cayley->number_of[point] = cayley->points.count;
                list_add(&cayley->points, point);
            }
        }
    }

    if (cayley->points.count <= SUBGROUP_MOST_POINTS) {
        cayley->elements.words = 1 + max_int(0, cayley->points.count - 1) / (int)sizeof(uint64_t);
        search(cayley, generators, most);
    }
    if (cayley->count == 0 || cayley->count > most) {
        cayley_free(cayley);
        return NULL;
    }
    return cayley;
}

void cayley_free(Cayley *cayley)
{
    if (!cayley) {
        return;
    }
    list_free(&cayley->points);
    free(cayley->number_of);
    key_set_free(&cayley->elements);
    list_free(&cayley->steps);
    list_free(&cayley->parents);
    list_free(&cayley->letters);
    free(cayley);
}

Permutation cayley_element(const Cayley *cayley, int number)
{
    Key key = key_of(cayley, number);
    Permutation element = permutation_identity(cayley->size);
    for (int i = 0; i < cayley->points.count; i++) {
        element.image[cayley->points.items[i]] = cayley->points.items[key.image[i]];
    }
    return element;
}

int cayley_find(const Cayley *cayley, const Permutation *permutation)
{
    Key key;
    return pack(cayley, permutation, &key) ? key_set_find(&cayley->elements, key.words) : NONE;
}

IntList cayley_word(const Cayley *cayley, int number)
{
    IntList word = {0};
    for (; number > 0; number = cayley->parents.items[number]) {
        list_add(&word, cayley->letters.items[number]);
    }
    list_reverse(&word);
    return word;
}

int cayley_cosets(const Cayley *cayley, const Subgroup *subgroup, CosetSide side, int *coset_of)
{
    int order = subgroup_small_order(subgroup, cayley->count);
    Key *members = NEW_ARRAY(Key, order);
    for (int i = 0; i < order; i++) {
        Permutation member = subgroup_element(subgroup, cayley->size, i);
        pack(cayley, &member, &members[i]);
        permutation_free(&member);
    }
    for (int number = 0; number < cayley->count; number++) {
        coset_of[number] = NONE;
    }

    int count = 0;
    for (int number = 0; number < cayley->count; number++) {
        if (coset_of[number] != NONE) {
            continue;
        }
        Key first = key_of(cayley, number);
        for (int i = 0; i < order; i++) {
            Key product = side == COSET_LEFT ? multiply(cayley, first, &members[i])
                                             : multiply(cayley, members[i], &first);
            coset_of[key_set_find(&cayley->elements, product.words)] = count;
        }
        count++;
    }
    free(members);
    return count;
}
