#include "group/mobius.h"

#include "group/subgroup.h"

#include <limits.h>
#include <string.h>

enum {
    PRIME = 5,
    MAPS = 120,
    NAMINGS = 720
};

int mobius_apply(Mobius map, int x)
{
    static const int inverses[PRIME] = {0, 1, 3, 2, 4};
    int above = x == MOBIUS_INFINITY ? map.a : (map.a * x + map.b) % PRIME;
    int below = x == MOBIUS_INFINITY ? map.c : (map.c * x + map.d) % PRIME;
    return below == 0 ? MOBIUS_INFINITY : above * inverses[below] % PRIME;
}

static bool agrees(const ProjectiveLine *line, const Permutation *permutation, Mobius map)
{
    for (int x = 0; x < MOBIUS_POINTS; x++) {
        if (permutation->image[line->places[x]] != line->places[mobius_apply(map, x)]) {
            return false;
        }
    }
    return true;
}

/* The denominator is 0 at the point that goes to ∞. A map with ad = bc agrees with no permutation.
 */
bool mobius_of(const ProjectiveLine *line, const Permutation *permutation, Mobius *map)
{
    int pole = 0;
    while (pole < MOBIUS_INFINITY &&
           permutation->image[line->places[pole]] != line->places[MOBIUS_INFINITY]) {
        pole++;
    }
    int moved = 0;
    for (int x = 0; x < MOBIUS_POINTS; x++) {
        moved += permutation->image[line->places[x]] != line->places[x];
    }
    bool has_pole = pole < MOBIUS_INFINITY;
    for (int i = 0; i < PRIME * PRIME; i++) {
        *map = (Mobius){i / PRIME, i % PRIME, has_pole, has_pole ? (PRIME - pole) % PRIME : 1};
        if (agrees(line, permutation, *map)) {
            return moved == permutation_moved(permutation);
        }
    }
    return false;
}

static void add_linear(Text *text, int slope, int constant, bool is_in_fraction)
{
    bool has_brackets = is_in_fraction && slope > 0 && constant > 0;
    text_add(text, has_brackets ? "(" : "");
    if (slope > 1) {
        text_add_int(text, slope);
    }
    text_add(text, slope == 0 ? "" : constant > 0 ? "x+" : "x");
    if (constant > 0) {
        text_add_int(text, constant);
    }
    text_add(text, has_brackets ? ")" : "");
}

void mobius_add_formula(Text *text, Mobius map)
{
    add_linear(text, map.a, map.b, map.c != 0);
    if (map.c != 0) {
        text_add(text, "/");
        add_linear(text, map.c, map.d, true);
    }
}

const char *mobius_point_name(int x)
{
    static const char *const names[MOBIUS_POINTS] = {"0", "1", "2", "3", "4", "∞"};
    return names[x];
}

/* The namings are numbered in dictionary order. */
static ProjectiveLine name_places(const IntList *places, int number)
{
    ProjectiveLine line;
    memcpy(line.places, places->items, sizeof line.places);
    for (int x = 0, later = NAMINGS; x < MOBIUS_POINTS; x++) {
        later /= MOBIUS_POINTS - x;
        for (int i = x + number / later; i > x; i--) {
            swap_ints(&line.places[i], &line.places[i - 1]);
        }
        number %= later;
    }
    return line;
}

/* INT_MAX if a generator has no formula. */
static int formulas_length(const ProjectiveLine *line, const Permutation *generators, int count)
{
    Text formulas = {0};
    Mobius map;
    int g = 0;
    for (; g < count && mobius_of(line, &generators[g], &map); g++) {
        mobius_add_formula(&formulas, map);
    }
    int length = g == count ? (int)formulas.length : INT_MAX;
    text_free(&formulas);
    return length;
}

bool mobius_line_find(const Permutation *generators, int count, ProjectiveLine *line)
{
    Orbits orbits = orbits_new(generators, count, count > 0 ? generators[0].size : 0);
    bool has_six = orbits.count == 1 && orbits.points[0].count == MOBIUS_POINTS;
    Subgroup *group = has_six ? subgroup_new(generators, count) : NULL;
    bool may_be = group && subgroup_small_order(group, MAPS) == MAPS;

    int shortest = INT_MAX;
    for (int number = 0; may_be && number < NAMINGS; number++) {
        ProjectiveLine named = name_places(&orbits.points[0], number);
        int length = formulas_length(&named, generators, count);
        if (length < shortest) {
            shortest = length;
            *line = named;
        }
    }
    subgroup_free(group);
    orbits_free(&orbits);
    return shortest < INT_MAX;
}
