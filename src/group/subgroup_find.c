/* The search for an element that takes points to places with given labels. */
#include "group/chain.h"

typedef struct {
    const Subgroup *subgroup;
    int wanted[SUBGROUP_MOST_POINTS];
    int labels[SUBGROUP_MOST_POINTS];
    int depth; /* from which nothing is wanted */
    long long work;
    Element found;
} Backtrack;

/* `chosen` suits the points below `depth`, and so does any element of that level followed by it. */
static bool backtrack(Backtrack *search, int depth, const Element *chosen)
{
    if (depth == search->depth) {
        search->found = *chosen;
        return true;
    }
    const ChainLevel *level = &search->subgroup->levels[depth];
    int wanted = search->wanted[depth];
    for (int i = 0; i < level->orbit.count && search->work >= 0; i++) {
        if (wanted == NONE || search->labels[chosen->image[level->orbit.items[i]]] == wanted) {
            Element next = level->there.items[i];
            element_multiply(search->subgroup, 0, &next, chosen);
            search->work -= search->subgroup->points.count;
            if (backtrack(search, depth + 1, &next)) {
                return true;
            }
        }
    }
    return false;
}

bool subgroup_find(const Subgroup *subgroup, const int *wanted, const int *labels, long long *work,
                   Permutation *found)
{
    Backtrack search = {.subgroup = subgroup, .work = *work};
    for (int i = 0; i < subgroup->points.count; i++) {
        search.wanted[i] = wanted[subgroup->points.items[i]];
        search.labels[i] = labels[subgroup->points.items[i]];
        search.depth = search.wanted[i] == NONE ? search.depth : i + 1;
    }

    Element start = element_identity();
    bool is_found = backtrack(&search, 0, &start);
    for (int i = 0; is_found && i < subgroup->points.count; i++) {
        found->image[subgroup->points.items[i]] = subgroup->points.items[search.found.image[i]];
    }
    *work = search.work;
    return is_found;
}
