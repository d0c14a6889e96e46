#include "solve/turns/products.h"

#include "base/heap.h"
#include "base/key_set.h"

enum {
    FEW_GENERATORS = 64, /* are all kept */
    MOST_SHORT_WORDS = 20000
};

static bool generates(const TurnGroup *group, const int *loops, int count)
{
    Permutation *generators = NEW_ARRAY(Permutation, count);
    for (int i = 0; i < count; i++) {
        generators[i] = group->generators[loops[i]];
    }
    Subgroup *subgroup = subgroup_new(generators, count);
    mpz_t order;
    mpz_init(order);
    subgroup_order(subgroup, order);
    bool is_whole = mpz_cmp(order, group->order) == 0;
    mpz_clear(order);
    subgroup_free(subgroup);
    free(generators);
    return is_whole;
}

static int loop_cost(const TurnGroup *group, int loop)
{
    StepList steps = turn_group_steps(group, loop);
    int cost = steps.count;
    steps_free(&steps);
    return cost;
}

static IntList cheapest_loops(const TurnGroup *group)
{
    Heap heap = {0};
    for (int loop = 0; loop < group->generator_count; loop++) {
        heap_add(&heap, loop_cost(group, loop), group->generator_count - loop);
    }
    IntList loops = {0};
    int wanted = FEW_GENERATORS;
    do {
        while (loops.count < wanted && heap.count > 0) {
            list_add(&loops, group->generator_count - heap_take(&heap));
        }
        wanted *= 2;
    } while (heap.count > 0 && !generates(group, loops.items, loops.count));
    free(heap.keys);
    return loops;
}

static void list_short_words(Products *products)
{
    Product *words = products->short_words = NEW_ARRAY(Product, MOST_SHORT_WORDS);
    words[0].node = NONE;
    for (int point = 0; point < products->points; point++) {
        words[0].image[point] = (unsigned char)point;
    }

    uint64_t key[SUBGROUP_MOST_POINTS / sizeof(uint64_t) + 1] = {0};
    KeySet seen = {.words = products->points / (int)sizeof *key + 1};
    memcpy(key, words[0].image, (size_t)products->points);
    key_set_add(&seen, key);
    for (int i = 0; i < seen.count; i++) {
        for (int letter = 0; letter < products->letter_count && seen.count < MOST_SHORT_WORDS;
             letter++) {
            int count = seen.count;
            int mark = products->factors.count;
            words[count] = product_multiply(products, &words[i], &products->letters[letter]);
            memcpy(key, words[count].image, (size_t)products->points);
            if (key_set_add(&seen, key) < count) {
                products->factors.count = mark;
            }
        }
    }
    products->short_word_count = seen.count;
    key_set_free(&seen);
}

Products products_new(const TurnGroup *group)
{
    Products products = {.group = group,
                         .points = subgroup_base(group->subgroup)->count,
                         .loops = cheapest_loops(group)};
    products.letter_count = 2 * products.loops.count;
    products.letters = NEW_ARRAY(Product, products.letter_count);

    for (int letter = 0; letter < products.letter_count; letter += 2) {
        int loop = products.loops.items[letter / 2];
        Product *forward = &products.letters[letter];
        *forward = product_from(&products, &group->generators[loop]);
        forward->node = letter;
        forward->cost = loop_cost(group, loop);
        products.letters[letter + 1] = product_inverse(&products, forward);
        list_add(&products.factors, NONE);
        list_add(&products.factors, NONE);
    }
    list_short_words(&products);
    return products;
}

void products_free(Products *products)
{
    list_free(&products->loops);
    list_free(&products->factors);
    free(products->letters);
    free(products->short_words);
}

Product product_from(const Products *products, const Permutation *element)
{
    const IntList *base = subgroup_base(products->group->subgroup);
    Product product = {.node = NONE};
    for (int point = 0; point < base->count; point++) {
        product.image[point] = (unsigned char)list_find(base, element->image[base->items[point]]);
    }
    return product;
}

Product product_multiply(Products *products, const Product *first, const Product *second)
{
    Product product = {.node = max_int(first->node, second->node),
                       .cost = min_int(first->cost + second->cost, PRODUCT_MOST_COST + 1)};
    for (int point = 0, count = products->points; point < count; point++) {
        product.image[point] = second->image[first->image[point]];
    }
    if (first->node != NONE && second->node != NONE) {
        product.node = products->factors.count;
        list_add(&products->factors, first->node);
        list_add(&products->factors, second->node);
    }
    return product;
}

Product product_inverse(const Products *products, const Product *product)
{
    Product inverse = {.node = product->node == NONE ? NONE : product->node ^ 1,
                       .cost = product->cost};
    for (int point = 0, count = products->points; point < count; point++) {
        inverse.image[product->image[point]] = (unsigned char)point;
    }
    return inverse;
}

Product product_conjugate(Products *products, const Product *product, const Product *by)
{
    Product back = product_inverse(products, by);
    Product half = product_multiply(products, &back, product);
    return product_multiply(products, &half, by);
}

Product product_power(Products *products, const Product *product, int exponent)
{
    if (exponent == 1) {
        return *product;
    }
    Product root = product_power(products, product, exponent / 2);
    Product square = product_multiply(products, &root, &root);
    return exponent % 2 == 1 ? product_multiply(products, &square, product) : square;
}

void product_spell(const Products *products, int node, IntList *word)
{
    IntList stack = {0};
    if (node != NONE) {
        list_add(&stack, node);
    }
    while (stack.count > 0) {
        node = stack.items[--stack.count];
        int is_inverse = node & 1;
        if (node < products->letter_count) {
            list_add(word, node);
        } else {
            list_add(&stack, products->factors.items[node ^ 1] ^ is_inverse);
            list_add(&stack, products->factors.items[node] ^ is_inverse);
        }
    }
    list_free(&stack);
}
