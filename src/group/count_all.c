#include "group/count_all.h"

#include "engine/theta0.h"
#include "group/big_number.h"
#include "group/count_reachable.h"
#include "group/group.h"
#include "group/labels.h"

#include <math.h>

static const double MOST_EXACT_DIGITS = 15;

Amount amount_of(long long count)
{
    return (Amount){count, count > 0 ? log10((double)count) : -INFINITY};
}

static Amount times(Amount a, Amount b)
{
    double digits = a.log10 + b.log10;
    bool is_exact = a.exact != NONE && b.exact != NONE && digits < MOST_EXACT_DIGITS;
    return (Amount){is_exact ? a.exact * b.exact : NONE, digits};
}

static Amount choices(int from, int chosen)
{
    double digits =
        log10_factorial(from) - log10_factorial(chosen) - log10_factorial(from - chosen);
    if (digits >= MOST_EXACT_DIGITS) {
        return (Amount){NONE, digits};
    }

    long long count = 1;
    for (int i = 0; i < min_int(chosen, from - chosen); i++) {
        count = count * (from - i) / (i + 1);
    }
    return amount_of(count);
}

/* The different orders of the board's labels. */
static Amount orders(const int *board, int size)
{
    IntList labels = {COPY_ARRAY(int, board, size), size, size};
    Amount count = amount_of(1);
    list_sort(&labels);
    for (int first = 0, end = 1; end <= size; end++) {
        if (end == size || labels.items[end] != labels.items[first]) {
            count = times(count, choices(end, end - first));
            first = end;
        }
    }
    list_free(&labels);
    return count;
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
    BoardCounts count = {.all = orders(goal, graph->vertex_count)};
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
