/*
 * Words for a full group. A few generators set the signs right, and 3-cycles do the rest. Every
 * 3-cycle on an orbit is a conjugate of any other, and one search over triples of points prices
 * them all. A 3-cycle may go anywhere in the word, so each goes where its three pebbles happen to
 * stand best.
 */
#include "base/heap.h"
#include "solve/turns/small_support.h"

#include <limits.h>

enum {
    MOST_MOMENTS = 4000, /* in the word, that are tried for one 3-cycle */
    TRIPLES_PER_CHECK = 1024
};

typedef struct {
    int points[3];
} Triple;

typedef struct {
    Products *products;
    int orbit_of[SUBGROUP_MOST_POINTS];
    IntList movers[SUBGROUP_MOST_POINTS]; /* by point: the letters that move it */
    Product seeds[SIGNS_MOST_ORBITS];     /* a 3-cycle on each orbit of three points or more */

    /* By a triple's rank. The letter takes it towards the seed's triple, which has NONE. */
    int *costs;
    int *letters;

    /* By pebble: the one whose place it is to have at the end of the word. */
    int successor[SUBGROUP_MOST_POINTS];
} Inserter;

static int count_triples(int points)
{
    return points * (points - 1) * (points - 2) / 6;
}

/* Whatever the order of its points. */
static inline int rank_triple(Triple triple)
{
    const int *points = triple.points;
    int low = min_int(points[0], min_int(points[1], points[2]));
    int high = max_int(points[0], max_int(points[1], points[2]));
    int middle = points[0] + points[1] + points[2] - low - high;
    return count_triples(high) + middle * (middle - 1) / 2 + low;
}

static Triple move_triple(Triple triple, const unsigned char *image)
{
    return (Triple){{image[triple.points[0]], image[triple.points[1]], image[triple.points[2]]}};
}

static void label_triple(Inserter *inserter, Heap *heap, Triple triple, int cost, int letter)
{
    int rank = rank_triple(triple);
    inserter->costs[rank] = cost;
    inserter->letters[rank] = letter;
    heap_add(heap, cost, triple.points[0] << 16 | triple.points[1] << 8 | triple.points[2]);
}

/* Returns how many had no price before. Only a letter that moves one of the points leads on. */
static int label_neighbours(Inserter *inserter, Heap *heap, Triple triple, int cost)
{
    int fresh = 0;
    for (int corner = 0; corner < COUNT_OF(triple.points); corner++) {
        const IntList *movers = &inserter->movers[triple.points[corner]];
        for (int i = 0; i < movers->count; i++) {
            const Product *letter = &inserter->products->letters[movers->items[i]];
            Triple next = move_triple(triple, letter->image);
            if ((corner > 0 && next.points[0] != triple.points[0]) ||
                (corner > 1 && next.points[1] != triple.points[1])) {
                continue; /* it was tried for an earlier corner */
            }
            int old_cost = inserter->costs[rank_triple(next)];
            if (cost + 2 * letter->cost < old_cost) {
                fresh += old_cost == INT_MAX;
                label_triple(inserter, heap, next, cost + 2 * letter->cost, letter->node ^ 1);
            }
        }
    }
    return fresh;
}

/* Dijkstra's search, which stops as soon as each triple of the orbit has some price. */
static bool price_triples(Inserter *inserter, const Product *seed, int left, const Effort *effort)
{
    int point = 0;
    while (seed->image[point] == point) {
        point++;
    }
    Heap heap = {0};
    label_triple(inserter, &heap,
                 (Triple){{point, seed->image[point], seed->image[seed->image[point]]}}, seed->cost,
                 NONE);
    left--;

    for (int taken = 1; left > 0 && (taken % TRIPLES_PER_CHECK != 0 || !effort_is_spent(effort));
         taken++) {
        int cost = heap_least(&heap);
        int packed = heap_take(&heap);
        Triple triple = {{packed >> 16, packed >> 8 & UCHAR_MAX, packed & UCHAR_MAX}};
        if (inserter->costs[rank_triple(triple)] == cost) {
            left -= label_neighbours(inserter, &heap, triple, cost);
        }
    }
    free(heap.keys);
    return left == 0;
}

/* The base lists the points orbit by orbit. */
static bool prepare_orbits(Inserter *inserter, const Effort *effort)
{
    const Subgroup *subgroup = inserter->products->group->subgroup;
    const Orbits *orbits = subgroup_orbits(subgroup);
    bool is_ready = true;
    for (int first = 0, size = 0; is_ready && first < inserter->products->points; first += size) {
        int orbit = orbits->orbit_of[subgroup_base(subgroup)->items[first]];
        size = orbits->points[orbit].count;
        for (int i = 0; i < size; i++) {
            inserter->orbit_of[first + i] = orbit;
        }
        if (size >= 3) {
            Product *small = small_support_find(inserter->products, first, first + size, effort);
            inserter->seeds[orbit] = small[3];
            is_ready = small[3].node != NONE && !effort_is_spent(effort) &&
                       price_triples(inserter, &small[3], count_triples(size), effort);
            free(small);
        }
    }
    return is_ready;
}

/* Starts the word with generators that have, between them, the element's signs. */
static void match_signs(Inserter *inserter, const Permutation *element, IntList *word)
{
    Products *products = inserter->products;
    const Orbits *orbits = subgroup_orbits(products->group->subgroup);
    SignSpace space = {0};
    int letters[SIGNS_MOST_ORBITS] = {0};
    for (int i = 0; i < products->loops.count; i++) {
        if (sign_space_add(
                &space, signs_of(orbits, &products->group->generators[products->loops.items[i]]))) {
            letters[space.rank - 1] = 2 * i;
        }
    }

    Signs chosen;
    sign_space_holds(&space, signs_of(orbits, element), &chosen);
    Product made = products->short_words[0];
    for (int row = 0; row < space.rank; row++) {
        if (signs_has(chosen, row)) {
            list_add(word, letters[row]);
            made = product_multiply(products, &made, &products->letters[letters[row]]);
        }
    }
    Product wanted = product_from(products, element);
    Product back = product_inverse(products, &made);
    for (int pebble = 0; pebble < products->points; pebble++) {
        inserter->successor[pebble] = back.image[wanted.image[pebble]];
    }
}

/* The 3-cycles of pebbles that leave one fewer to make. A swapped pair needs another such pair. */
static int list_useful(const Inserter *inserter, Triple *useful)
{
    const int *successor = inserter->successor;
    int count = 0;
    for (int first = 0; first < inserter->products->points; first++) {
        int second = successor[first];
        int third = successor[second];
        for (int other = 0; second != first && third == first && other < inserter->products->points;
             other++) {
            if (inserter->orbit_of[other] == inserter->orbit_of[first] &&
                successor[other] != other && successor[successor[other]] == other &&
                other != first && other != second) {
                third = other;
            }
        }
        if (third != first) {
            useful[count++] = (Triple){{first, second, third}};
        }
    }
    return count;
}

typedef struct {
    int cost;
    int moment; /* how many letters come before it */
    Triple pebbles;
    Triple places;
} Insertion;

static Insertion cheapest_insertion(const Inserter *inserter, const IntList *word,
                                    const Triple *useful, int count)
{
    const Products *products = inserter->products;
    Product places = products->short_words[0];
    Insertion best = {.cost = INT_MAX};
    for (int moment = 0; moment <= min_int(word->count, MOST_MOMENTS); moment++) {
        for (int i = 0; i < count; i++) {
            Triple triple = move_triple(useful[i], places.image);
            int cost = inserter->costs[rank_triple(triple)];
            if (cost < best.cost) {
                best = (Insertion){cost, moment, useful[i], triple};
            }
        }
        for (int pebble = 0; moment < word->count && pebble < products->points; pebble++) {
            places.image[pebble] =
                products->letters[word->items[moment]].image[places.image[pebble]];
        }
    }
    return best;
}

/* Appends a word that takes each point of the triple to the next. */
static void spell_triple(const Inserter *inserter, Triple triple, IntList *word)
{
    int first = word->count;
    for (int letter; (letter = inserter->letters[rank_triple(triple)]) != NONE;) {
        list_add(word, letter);
        triple = move_triple(triple, inserter->products->letters[letter].image);
    }
    int end = word->count;
    const Product *seed = &inserter->seeds[inserter->orbit_of[triple.points[0]]];
    product_spell(inserter->products,
                  seed->node ^ (seed->image[triple.points[0]] != triple.points[1]), word);
    while (end > first) {
        list_add(word, word->items[--end] ^ 1);
    }
}

static void insert(Inserter *inserter, Insertion insertion, IntList *word)
{
    IntList longer = {0};
    for (int moment = 0; moment <= word->count; moment++) {
        if (moment == insertion.moment) {
            spell_triple(inserter, insertion.places, &longer);
        }
        if (moment < word->count) {
            list_add(&longer, word->items[moment]);
        }
    }
    list_free(word);
    *word = longer;

    /* Each of the three now ends where the next one did. */
    const int *pebbles = insertion.pebbles.points;
    for (int pebble = 0; pebble < inserter->products->points; pebble++) {
        int *successor = &inserter->successor[pebble];
        *successor = *successor == pebbles[0]   ? pebbles[2]
                     : *successor == pebbles[1] ? pebbles[0]
                     : *successor == pebbles[2] ? pebbles[1]
                                                : *successor;
    }
}

bool factor_by_three_cycles(Products *products, const Permutation *element, const Effort *effort,
                            IntList *word)
{
    Inserter *inserter = NEW(Inserter);
    inserter->products = products;
    inserter->costs = alloc_filled(count_triples(products->points), INT_MAX);
    inserter->letters = NEW_ARRAY(int, count_triples(products->points));

    for (int point = 0; point < products->points; point++) {
        for (int letter = 0; letter < products->letter_count; letter++) {
            if (products->letters[letter].image[point] != point) {
                list_add(&inserter->movers[point], letter);
            }
        }
    }

    bool is_going = prepare_orbits(inserter, effort);
    match_signs(inserter, element, word);
    Triple useful[SUBGROUP_MOST_POINTS];
    long long cost = 0;
    for (int count; is_going && (count = list_useful(inserter, useful)) > 0;) {
        Insertion insertion = cheapest_insertion(inserter, word, useful, count);
        insert(inserter, insertion, word);
        cost += insertion.cost;
        is_going = cost <= PRODUCT_MOST_COST && !effort_is_spent(effort);
    }
    for (int point = 0; point < products->points; point++) {
        list_free(&inserter->movers[point]);
    }
    free(inserter->costs);
    free(inserter->letters);
    free(inserter);
    return is_going;
}
