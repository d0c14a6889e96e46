/*
 * A reachable board is a choice of filled vertices in each component, and a pattern of labels that
 * each class's group can make on the frame. The count is a product of factorials and small numbers,
 * above and below the line, so one walk can add up either its logarithm or its digits.
 */
#include "group/count_all.h"

#include "engine/ring.h"
#include "engine/theta0.h"
#include "group/big_number.h"
#include "group/count_reachable.h"
#include "group/group.h"
#include "group/labels.h"

#include <gmp.h>
#include <math.h>

static const double MOST_EXACT_DIGITS = 15;

typedef struct {
    double log10;
    mpz_ptr exact; /* or NULL */
} Product;

static void multiply(Product *product, int factor)
{
    product->log10 += log10(factor);
    if (product->exact) {
        mpz_mul_ui(product->exact, product->exact, (unsigned long)factor);
    }
}

static void halve(Product *product)
{
    product->log10 -= log10(2);
    if (product->exact) {
        mpz_divexact_ui(product->exact, product->exact, 2);
    }
}

static void multiply_by_choices(Product *product, int all, int chosen)
{
    if (chosen == 0 || chosen == all) {
        return;
    }

    product->log10 +=
        log10_factorial(all) - log10_factorial(chosen) - log10_factorial(all - chosen);
    if (product->exact) {
        mpz_t choices;
        mpz_init(choices);
        mpz_bin_uiui(choices, (unsigned long)all, (unsigned long)chosen);
        mpz_mul(product->exact, product->exact, choices);
        mpz_clear(choices);
    }
}

/* Every order of the labels. Returns whether two are alike, and leaves `tally` zero. */
static bool multiply_by_orders(Product *product, const int *labels, int size, int *tally)
{
    int placed = 0;
    bool has_twins = false;

    for (int i = 0; i < size; i++) {
        tally[labels[i]]++;
    }
    for (int i = 0; i < size; i++) {
        int alike = tally[labels[i]];
        tally[labels[i]] = 0;
        placed += alike;
        has_twins |= alike > 1;
        multiply_by_choices(product, placed, alike);
    }
    return has_twins;
}

/* The group's order, over the number of its elements that change nothing. */
static int theta0_patterns(const Analysis *analysis, int class_index, const int *labels)
{
    Theta0Element elements[THETA0_ORDER];
    int unseen = 1; /* the identity comes first */

    theta0_elements(analysis, class_index, elements);
    for (int i = 1; i < THETA0_ORDER; i++) {
        bool is_same = true;
        for (int member = 0; member < THETA0_PEBBLES; member++) {
            is_same &= labels[elements[i].from[member]] == labels[member];
        }
        unseen += is_same;
    }
    return THETA0_ORDER / unseen;
}

static void multiply_by_class(Product *product, const Analysis *analysis, int class_index,
                              const int *labels, int *tally)
{
    const PebbleClass *pebble_class = &analysis->classes[class_index];

    if (pebble_class->group == GROUP_CYCLIC) {
        multiply(product, ring_period(labels, pebble_class->size));
    } else if (pebble_class->group == GROUP_PGL25) {
        multiply(product, theta0_patterns(analysis, class_index, labels));
    } else if (!multiply_by_orders(product, labels, pebble_class->size, tally) &&
               pebble_class->group == GROUP_ALTERNATING) {
        halve(product);
    }
}

static void multiply_by_all(Product *product, const Analysis *analysis)
{
    int *labels = NEW_ARRAY(int, analysis->pebble_count);
    for (int i = 0; i < analysis->pebble_count; i++) {
        labels[i] = carried_label(analysis, analysis->members[i]);
    }

    int *tally = NEW_ARRAY(int, labels_limit(labels, analysis->pebble_count));
    for (int i = 0; i < analysis->class_count; i++) {
        multiply_by_class(product, analysis, i, labels + analysis->classes[i].first, tally);
    }
    for (int i = 0; i < analysis->forest.component_count; i++) {
        const Component *component = &analysis->components[i];
        multiply_by_choices(product, component->vertices, component->holes);
    }
    free(tally);
    free(labels);
}

double count_reachable_log10(const Analysis *analysis)
{
    Product product = {0};
    multiply_by_all(&product, analysis);
    return product.log10;
}

char *count_reachable(const Analysis *analysis)
{
    if (count_reachable_log10(analysis) > GROUP_MOST_DIGITS + 1) {
        return NULL;
    }

    mpz_t exact;
    mpz_init_set_ui(exact, 1);
    multiply_by_all(&(Product){.exact = exact}, analysis);
    char *digits = big_number_spell(exact);
    mpz_clear(exact);
    return digits;
}

Amount amount_of(long long count)
{
    return (Amount){count, count > 0 ? log10((double)count) : -INFINITY};
}

Amount amount_of_product(const mpz_t count, int factor)
{
    double digits = big_number_log10(count, factor);
    return digits < MOST_EXACT_DIGITS ? amount_of((long long)mpz_get_d(count) * factor)
                                      : (Amount){NONE, digits};
}

Amount count_arrangements(const int *board, int size)
{
    int *tally = NEW_ARRAY(int, labels_limit(board, size));
    Product product = {0};
    multiply_by_orders(&product, board, size, tally);

    Amount amount = {NONE, product.log10};
    if (product.log10 < MOST_EXACT_DIGITS) {
        mpz_t exact;
        mpz_init_set_ui(exact, 1);
        multiply_by_orders(&(Product){.exact = exact}, board, size, tally);
        amount = amount_of((long long)mpz_get_d(exact));
        mpz_clear(exact);
    }
    free(tally);
    return amount;
}

/* A count of which the logarithm is known. It is spelled out only if it is small. */
static Amount amount_from(const Analysis *analysis, double digits, char *(*spell)(const Analysis *))
{
    char *exact = digits < MOST_EXACT_DIGITS ? spell(analysis) : NULL;
    Amount count = exact ? amount_of(strtoll(exact, NULL, 10)) : (Amount){NONE, digits};
    free(exact);
    return count;
}

static bool has_theta0_twins(const Analysis *analysis)
{
    bool has_twins = false;
    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->classes[i].group == GROUP_PGL25) {
            int labels[THETA0_PEBBLES];
            for (int member = 0; member < THETA0_PEBBLES; member++) {
                labels[member] = analysis->frame[class_members(analysis, i)[member]];
            }
            has_twins |= labels_most_alike(labels, THETA0_PEBBLES) > 1;
        }
    }
    return has_twins;
}

void board_counts_split(BoardCounts *count, Amount reachable)
{
    /* The rounding of the logarithms grows with them. */
    double same = fmax(1e-9, 1e-12 * count->all.log10);
    double gap = count->all.log10 - reachable.log10;

    count->is_split = true;
    count->reachable = reachable;
    if (count->all.exact != NONE && reachable.exact != NONE) {
        count->elsewhere = amount_of(count->all.exact - reachable.exact);
    } else if (gap < same) {
        count->elsewhere = amount_of(0);
    } else {
        count->elsewhere = (Amount){NONE, count->all.log10 + log10(1 - pow(10, -gap))};
    }
}

BoardCounts count_all_boards(const Graph *graph, const int *goal)
{
    BoardCounts count = {.all = count_arrangements(goal, graph->vertex_count)};
    Analysis *analysis = analysis_new((Instance){graph, goal, goal});
    if (!has_theta0_twins(analysis)) {
        board_counts_split(&count,
                           amount_from(analysis, count_reachable_log10(analysis), count_reachable));
    }
    if (labels_most_alike(goal, graph->vertex_count) <= 1 &&
        analysis->forest.component_count == 1) {
        count.orbits = amount_from(analysis, group_orbits_log10(analysis), group_orbits);
    }
    analysis_free(analysis);
    return count;
}
