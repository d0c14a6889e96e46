/*
 * Minkwitz's table. For each point of the base and each place that the chain can take it to, it
 * keeps the cheapest known word that does so and fixes the earlier points. Short words are sifted
 * into it, then products and conjugates of its own entries, and conjugates of elements that move
 * few points. A sift is dropped when its cost passes a limit, which rises only while the table is
 * not filling. The chain says when the table is full.
 */
#include "solve/turns/small_support.h"

enum {
    FIRST_LIMIT = 8, /* times the cost of the dearest letter */
    SIFTS_BETWEEN_CHECKS = 100,
    FEWEST_SIFTS = 2000, /* in a round */
    SIFTS_PER_ENTRY = 4,
    POLISHING_ROUNDS = 20,
    MOST_PREFIXES = 2000,
    FEW_POINTS = 32, /* whose table fills without the help of small elements */
    SMALL_SHARE = 4
};

/* In images of points. */
static const long long MOST_WORK = 8000000000;
static const long long POLISHING_WORK = 300000000;

typedef struct {
    Products *products;
    int *index_of;    /* by depth and place: an index into `entries`, or NONE */
    Product *entries; /* each takes its place back to the point of the base */
    int count;
    int wanted;
    Product *small; /* elements that move few points, whose conjugates reach deep into the table */
    int small_count;
    int limit;
    int kept_factors;
    long long work;
} WordTable;

/* Keeps the element, which takes `place` to the point `depth`, if it is the best that does. */
static void offer(WordTable *table, int depth, int place, const Product *product)
{
    int *index = &table->index_of[depth * table->products->points + place];
    if (*index == NONE) {
        *index = table->count++;
    } else if (table->entries[*index].cost <= product->cost) {
        return;
    }
    table->entries[*index] = *product;
    table->kept_factors = table->products->factors.count;
}

static void sift(WordTable *table, Product product)
{
    Products *products = table->products;
    for (int depth = 0; depth < products->points && product.cost <= table->limit; depth++) {
        int place = product.image[depth];
        if (place == depth) {
            continue;
        }
        int index = table->index_of[depth * products->points + place];
        Product rest = index == NONE ? products->short_words[0]
                                     : product_multiply(products, &product, &table->entries[index]);
        Product inverse = product_inverse(products, &product);
        offer(table, depth, place, &inverse);
        offer(table, depth, inverse.image[depth], &product);
        table->work += 2LL * products->points;
        product = rest;
    }
    products->factors.count = table->kept_factors;
}

/* The cheaper of two. */
static const Product *pick_entry(const WordTable *table, Random *random)
{
    const Product *first = &table->entries[random_below(random, table->count)];
    const Product *second = &table->entries[random_below(random, table->count)];
    return first->cost <= second->cost ? first : second;
}

static void sift_small(WordTable *table, Random *random)
{
    Products *products = table->products;
    Product small = table->small[random_below(random, table->small_count)];
    if (small.cost <= table->limit) {
        const Product *first =
            &products->short_words[random_below(random, products->short_word_count)];
        const Product *second =
            &products->short_words[random_below(random, products->short_word_count)];
        Product by = product_multiply(products, first, second);
        sift(table, product_conjugate(products, &small, &by));
    }
}

static void find_small(WordTable *table, const Effort *effort)
{
    int points = table->products->points;
    table->small = small_support_find(table->products, 0, points, effort);
    table->kept_factors = table->products->factors.count;
    for (int moved = 2; moved <= points / SMALL_SHARE; moved++) {
        if (table->small[moved].node != NONE) {
            table->small[table->small_count++] = table->small[moved];
        }
    }
}

static void sift_round(WordTable *table, Random *random, const Effort *effort)
{
    Products *products = table->products;
    for (int letter = 0; letter < products->letter_count; letter += 2) {
        sift(table, products->letters[letter]);
    }
    int sifts = max_int(FEWEST_SIFTS, SIFTS_PER_ENTRY * table->wanted);
    for (int i = 0; i < sifts && (i % SIFTS_BETWEEN_CHECKS != 0 || !effort_is_spent(effort)); i++) {
        const Product *entry = &table->entries[random_below(random, table->count)];
        const Product *letter = &products->letters[random_below(random, products->letter_count)];
        sift(table, i % 3 == 0   ? product_multiply(products, entry, pick_entry(table, random))
                    : i % 3 == 1 ? product_conjugate(products, entry, pick_entry(table, random))
                                 : product_conjugate(products, entry, letter));
        table->work += 2LL * products->points;
        if (table->small_count > 0) {
            sift_small(table, random);
        }
    }
}

static bool fill(WordTable *table, const Effort *effort)
{
    Products *products = table->products;
    for (int i = 1; i < products->short_word_count; i++) {
        if (i % SIFTS_BETWEEN_CHECKS == 0 && effort_is_spent(effort)) {
            return false;
        }
        sift(table, products->short_words[i]);
    }

    if (products->points > FEW_POINTS) {
        find_small(table, effort);
    }

    Random random = {0};
    while (table->count < table->wanted && table->work < MOST_WORK && !effort_is_spent(effort)) {
        int before = table->count;
        sift_round(table, &random, effort);
        if (table->count - before <= (table->wanted - before) / 16) {
            table->limit = min_int(PRODUCT_MOST_COST, table->limit + table->limit / 4);
        }
    }
    table->work = 0;
    for (int i = 0;
         i < POLISHING_ROUNDS && table->count == table->wanted && table->work < POLISHING_WORK;
         i++) {
        sift_round(table, &random, effort);
    }
    return table->count == table->wanted && !effort_is_spent(effort);
}

/* The identity, with a word that undoes what the product has beyond its own word. */
static Product undo(const WordTable *table, Product product)
{
    Products *products = table->products;
    for (int depth = 0; depth < products->points; depth++) {
        if (product.image[depth] != depth) {
            int index = table->index_of[depth * products->points + product.image[depth]];
            product = product_multiply(products, &product, &table->entries[index]);
        }
    }
    return product;
}

/* Tries each short word as the start of the element's, which undoes its inverse. */
static Product cheapest_word(const WordTable *table, const Permutation *element)
{
    Products *products = table->products;
    Product wanted = product_from(products, element);
    Product inverse = product_inverse(products, &wanted);
    Product best = undo(table, inverse);
    for (int i = 1; i < min_int(MOST_PREFIXES, products->short_word_count); i++) {
        int mark = products->factors.count;
        Product rival =
            undo(table, product_multiply(products, &inverse, &products->short_words[i]));
        if (rival.cost < best.cost) {
            best = rival;
        } else {
            products->factors.count = mark;
        }
    }
    return best;
}

bool factor_by_table(Products *products, const Permutation *element, const Effort *effort,
                     IntList *word)
{
    WordTable table = {.products = products,
                       .index_of = alloc_filled(products->points * products->points, NONE),
                       .limit = FIRST_LIMIT * products->letters[products->letter_count - 1].cost,
                       .kept_factors = products->factors.count};
    for (int depth = 0; depth < products->points; depth++) {
        table.wanted += subgroup_places(products->group->subgroup, depth) - 1;
    }
    table.entries = NEW_ARRAY(Product, table.wanted);

    bool is_found = fill(&table, effort);
    if (is_found) {
        Product best = cheapest_word(&table, element);
        is_found = best.cost <= PRODUCT_MOST_COST;
        product_spell(products, is_found ? best.node : NONE, word);
    }
    free(table.index_of);
    free(table.entries);
    free(table.small);
    return is_found;
}
