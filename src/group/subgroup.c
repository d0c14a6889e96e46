/*
 * A chain of stabilisers, built as in Knuth's "Efficient representation of perm groups". The moved
 * points are renumbered from 0. Level k is the subgroup that fixes every point below k, and keeps
 * one element for each place that it can take k to. The order is the product of those counts.
 */
#include "group/subgroup.h"

typedef struct {
    unsigned char image[SUBGROUP_MOST_POINTS];
} Element;

typedef struct {
    Element *generators;
    int count;
    int capacity;

    IntList orbit; /* the places that the level's point can go to */

    /* These are indexed by place. */
    bool reaches[SUBGROUP_MOST_POINTS];
    Element there[SUBGROUP_MOST_POINTS];
    Element back[SUBGROUP_MOST_POINTS];
} Level;

struct Subgroup {
    IntList points; /* the moved points, by their new numbers */
    Level *levels;
};

static Element identity(void)
{
    Element element;
    for (int point = 0; point < SUBGROUP_MOST_POINTS; point++) {
        element.image[point] = (unsigned char)point;
    }
    return element;
}

static Element multiply(const Element *first, const Element *second)
{
    Element product;
    for (int point = 0; point < SUBGROUP_MOST_POINTS; point++) {
        product.image[point] = second->image[first->image[point]];
    }
    return product;
}

static void add_place(Level *level, int place, const Element *there)
{
    list_add(&level->orbit, place);
    level->reaches[place] = true;
    level->there[place] = *there;
    for (int point = 0; point < SUBGROUP_MOST_POINTS; point++) {
        level->back[place].image[there->image[point]] = (unsigned char)point;
    }
}

/* Whether a level holds the element, which fixes the points below it. */
static bool sifts(const Subgroup *subgroup, int depth, Element element)
{
    for (int point = depth; point < subgroup->points.count; point++) {
        const Level *level = &subgroup->levels[point];
        int place = element.image[point];
        if (!level->reaches[place]) {
            return false;
        }
        if (place != point) {
            element = multiply(&element, &level->back[place]);
        }
    }
    return true;
}

/*
 * Adds a generator to a level. Each pair of a place and a generator is met once: it leads to a new
 * place, or else to one of Schreier's generators of the next level.
 */
static void extend(Subgroup *subgroup, int depth, Element generator)
{
    if (sifts(subgroup, depth, generator)) {
        return;
    }
    Level *level = &subgroup->levels[depth];
    int old_places = level->orbit.count;
    RESERVE(level->generators, level->count, level->capacity);
    level->generators[level->count++] = generator;

    for (int i = 0; i < level->orbit.count; i++) {
        for (int g = i < old_places ? level->count - 1 : 0; g < level->count; g++) {
            Element step = multiply(&level->there[level->orbit.items[i]], &level->generators[g]);
            int place = step.image[depth];
            if (level->reaches[place]) {
                extend(subgroup, depth + 1, multiply(&step, &level->back[place]));
            } else {
                add_place(level, place, &step);
            }
        }
    }
}

/* A generator, on the numbers that its points have among those that move. */
static Element renumber(const IntList *points, const Permutation *generator)
{
    Element element = identity();
    for (int i = 0; i < points->count; i++) {
        element.image[i] = (unsigned char)list_find(points, generator->image[points->items[i]]);
    }
    return element;
}

static IntList moved_points(const Permutation *generators, int count)
{
    IntList points = {0};
    for (int point = 0; count > 0 && point < generators[0].size; point++) {
        for (int g = 0; g < count; g++) {
            if (generators[g].image[point] != point) {
                list_add(&points, point);
                break;
            }
        }
    }
    return points;
}

Subgroup *subgroup_new(const Permutation *generators, int count)
{
    IntList points = moved_points(generators, count);
    if (points.count > SUBGROUP_MOST_POINTS) {
        list_free(&points);
        return NULL;
    }

    Subgroup *subgroup = NEW(Subgroup);
    *subgroup = (Subgroup){points, NEW_ARRAY(Level, points.count)};
    Element element = identity();
    for (int point = 0; point < points.count; point++) {
        add_place(&subgroup->levels[point], point, &element);
    }
    for (int g = 0; g < count; g++) {
        extend(subgroup, 0, renumber(&points, &generators[g]));
    }
    return subgroup;
}

void subgroup_free(Subgroup *subgroup)
{
    if (!subgroup) {
        return;
    }
    for (int point = 0; point < subgroup->points.count; point++) {
        free(subgroup->levels[point].generators);
        list_free(&subgroup->levels[point].orbit);
    }
    free(subgroup->levels);
    list_free(&subgroup->points);
    free(subgroup);
}

void subgroup_order(const Subgroup *subgroup, mpz_t order)
{
    mpz_set_ui(order, 1);
    for (int point = 0; point < subgroup->points.count; point++) {
        mpz_mul_ui(order, order, (unsigned long)subgroup->levels[point].orbit.count);
    }
}
