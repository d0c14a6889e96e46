/* A board that can reach the goal is a choice of holes in each component, and then an image of the
 * goal's labels under each class's group. */
#include "group/count_all.h"

#include "engine/ring.h"
#include "group/big_number.h"
#include "group/group.h"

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

/* The different orders of these labels, which it sorts. */
static Amount orders(IntList *labels, bool *has_twins)
{
    Amount count = amount_of(1);
    list_sort(labels);
    for (int first = 0, end = 1; end <= labels->count; end++) {
        if (end == labels->count || labels->items[end] != labels->items[first]) {
            count = times(count, choices(end, end - first));
            *has_twins |= end - first > 1 && labels->items[first] != HOLE;
            first = end;
        }
    }
    return count;
}

/* Multiplies by the images of the class's labels under its group. False if they are not known. */
static bool count_class(const Analysis *analysis, int index, Amount *count)
{
    const int theta0_index = 6;
    GroupKind group = analysis->classes[index].group;
    IntList labels = {0};
    for (int i = 0; i < analysis->classes[index].size; i++) {
        list_add(&labels, analysis->frame[class_members(analysis, index)[i]]);
    }

    bool has_twins = false;
    Amount images = group == GROUP_CYCLIC ? amount_of(ring_period(labels.items, labels.count))
                                          : orders(&labels, &has_twins);
    list_free(&labels);

    /* Twins undo parity: trading them makes an odd order even. */
    if (!has_twins && (group == GROUP_ALTERNATING || group == GROUP_PGL25)) {
        int share = group == GROUP_ALTERNATING ? 2 : theta0_index;
        images = images.exact != NONE ? amount_of((images.exact + share - 1) / share)
                                      : (Amount){NONE, images.log10 - log10(share)};
    }
    *count = times(*count, images);
    return group != GROUP_PGL25 || !has_twins;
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

static Amount cosets(const Analysis *analysis)
{
    double digits = group_orbits_log10(analysis);
    char *exact = digits < MOST_EXACT_DIGITS ? group_orbits(analysis) : NULL;
    Amount count = exact ? amount_of(strtoll(exact, NULL, 10)) : (Amount){NONE, digits};
    free(exact);
    return count;
}

BoardCounts count_all_boards(const Graph *graph, const int *goal)
{
    IntList labels = {0};
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        list_add(&labels, goal[vertex]);
    }
    bool has_twins = false;
    BoardCounts count = {.all = orders(&labels, &has_twins)};
    list_free(&labels);

    Analysis *analysis = analysis_new((Instance){graph, goal, goal});
    Amount reachable = amount_of(1);
    bool is_known = true;
    for (int i = 0; i < analysis->forest.component_count; i++) {
        const Component *component = &analysis->components[i];
        reachable = times(reachable, choices(component->vertices, component->holes));
    }
    for (int i = 0; i < analysis->class_count; i++) {
        is_known = count_class(analysis, i, &reachable) && is_known;
    }

    if (is_known) {
        board_counts_split(&count, reachable);
    }
    if (!has_twins && analysis->forest.component_count == 1) {
        count.orbits = cosets(analysis);
    }
    analysis_free(analysis);
    return count;
}
