#include "group/turn_group.h"

#include "base/text.h"
#include "group/labels.h"

enum {
    MOST_LISTED = 2048, /* elements, to tell whether a group is dihedral */
    PGL25_POINTS = 6,
    PGL25_ORDER = 120,
    M12_POINTS = 12,
    M12_ORDER = 95040
};

bool turn_group_applies(const Rules *rules)
{
    return rules->has_no_slides || (rules->turns.count > 0 && rules->gates.count == 0);
}

/* Of order 2m, it is if one element has order m, and all that are not its powers have order 2. */
static bool is_dihedral(const Subgroup *subgroup, int size, int half)
{
    bool has_rotation = false;
    int involutions = 0;
    mpz_t order;
    mpz_init(order);
    for (int number = 0; number < 2 * half; number++) {
        Permutation element = subgroup_element(subgroup, size, number);
        permutation_order(&element, order);
        has_rotation |= mpz_cmp_si(order, half) == 0;
        involutions += mpz_cmp_si(order, 2) == 0;
        permutation_free(&element);
    }
    mpz_clear(order);
    return has_rotation && involutions == half + (half % 2 == 0);
}

/* A name that does not depend on how the group acts; or NULL. */
static char *abstract_name(const Subgroup *subgroup, int size, const mpz_t order)
{
    if (subgroup_is_cyclic(subgroup)) {
        char *digits = NEW_ARRAY(char, mpz_sizeinbase(order, 10) + 2);
        char *name = text_new("C%s", mpz_get_str(digits, 10, order));
        free(digits);
        return name;
    }
    int half =
        mpz_cmp_si(order, MOST_LISTED) <= 0 && mpz_even_p(order) ? (int)mpz_get_si(order) / 2 : 0;
    if (half > 0 && is_dihedral(subgroup, size, half)) {
        return half == 2 ? alloc_string("C2 × C2") : text_new("D%d", half);
    }
    return NULL;
}

/* PGL(2,5) and M12 are the only transitive groups of their degrees and orders. */
static char *transitive_name(const Subgroup *subgroup, int size, const mpz_t order)
{
    int degree = subgroup_base(subgroup)->count;
    bool has_odd = subgroup_signs(subgroup)->rank > 0;
    if (subgroup_is_full(subgroup) && (has_odd || degree > 3)) {
        return text_new("%c%d", has_odd ? 'S' : 'A', degree);
    }
    if (degree == PGL25_POINTS && mpz_cmp_si(order, PGL25_ORDER) == 0) {
        return alloc_string("PGL(2,5)");
    }
    if (degree == M12_POINTS && mpz_cmp_si(order, M12_ORDER) == 0) {
        return alloc_string("M12");
    }
    return abstract_name(subgroup, size, order);
}

static void describe_orbit(const TurnGroup *group, int orbit, TurnClass *turn_class)
{
    const Orbits *orbits = subgroup_orbits(group->subgroup);
    Subgroup *part = orbits->count > 1 ? subgroup_on_orbit(group->subgroup, orbit) : NULL;
    const Subgroup *own = part ? part : group->subgroup;

    turn_class->vertices = list_copy(&orbits->points[orbit]);
    subgroup_order(own, turn_class->order);
    turn_class->name = transitive_name(own, group->vertex_count, turn_class->order);

    /* If the orbit's own group is full, one swap has all the others among its conjugates. */
    Permutation swap = permutation_identity(group->vertex_count);
    swap_ints(&swap.image[turn_class->vertices.items[0]],
              &swap.image[turn_class->vertices.items[1]]);
    turn_class->is_swappable = subgroup_is_full(own) && subgroup_contains(group->subgroup, &swap);
    permutation_free(&swap);
    subgroup_free(part);
}

static void find_classes(TurnGroup *group, const int *board)
{
    group->classes = NEW_ARRAY(TurnClass, group->pebble_count);
    group->class_of = alloc_filled(group->vertex_count, NONE);

    for (int vertex = 0; vertex < group->vertex_count; vertex++) {
        if (board[vertex] == HOLE || group->class_of[vertex] != NONE) {
            continue;
        }
        TurnClass *turn_class = &group->classes[group->class_count];
        int orbit =
            group->generator_count > 0 ? subgroup_orbits(group->subgroup)->orbit_of[vertex] : NONE;
        mpz_init_set_ui(turn_class->order, 1);
        if (orbit == NONE) {
            list_add(&turn_class->vertices, vertex);
            turn_class->name = alloc_string("trivial");
            turn_class->is_swappable = true;
        } else {
            describe_orbit(group, orbit, turn_class);
        }
        for (int i = 0; i < turn_class->vertices.count; i++) {
            group->class_of[turn_class->vertices.items[i]] = group->class_count;
        }
        group->class_count++;
    }
}

static bool is_product(const TurnGroup *group)
{
    mpz_t product;
    mpz_init_set_ui(product, 1);
    for (int i = 0; i < group->class_count; i++) {
        mpz_mul(product, product, group->classes[i].order);
    }
    bool is_equal = mpz_cmp(product, group->order) == 0;
    mpz_clear(product);
    return is_equal;
}

/* NULL unless every factor has a name. */
static char *product_name(const TurnGroup *group)
{
    Text name = {0};
    for (const TurnClass *factor = group->classes; factor < group->classes + group->class_count;
         factor++) {
        if (!factor->name) {
            text_free(&name);
            return NULL;
        }
        if (factor->vertices.count > 1) {
            text_format(&name, "%s%s", name.length > 0 ? " × " : "", factor->name);
        }
    }
    text_add(&name, name.length > 0 ? "" : "trivial");
    return text_take(&name);
}

static char *whole_name(const TurnGroup *group)
{
    if (group->is_product) {
        return product_name(group);
    }
    /* If one class tells all the elements apart, the others only follow it. */
    for (int i = 0; i < group->class_count; i++) {
        if (group->classes[i].name && mpz_cmp(group->classes[i].order, group->order) == 0) {
            return alloc_string(group->classes[i].name);
        }
    }
    return abstract_name(group->subgroup, group->vertex_count, group->order);
}

TurnGroup *turn_group_new(Position position)
{
    HolePatterns *patterns =
        turn_group_applies(position.rules) ? hole_patterns_new(position) : NULL;
    Subgroup *subgroup = patterns ? subgroup_new(patterns->loops, patterns->loop_count) : NULL;
    if (!subgroup) {
        hole_patterns_free(patterns);
        return NULL;
    }

    int size = position.instance.graph->vertex_count;
    TurnGroup *group = NEW(TurnGroup);
    *group = (TurnGroup){.vertex_count = size,
                         .pebble_count = size - labels_count_holes(position.instance.start, size),
                         .generators = patterns->loops,
                         .generator_count = patterns->loop_count,
                         .patterns = patterns,
                         .subgroup = subgroup};
    mpz_init(group->order);
    mpz_init(group->index);
    subgroup_order(subgroup, group->order);
    mpz_fac_ui(group->index, (unsigned long)group->pebble_count);
    mpz_divexact(group->index, group->index, group->order);

    find_classes(group, position.instance.start);
    group->is_product = is_product(group);
    group->name = whole_name(group);
    return group;
}

void turn_group_free(TurnGroup *group)
{
    if (!group) {
        return;
    }
    for (int i = 0; i < group->class_count; i++) {
        list_free(&group->classes[i].vertices);
        mpz_clear(group->classes[i].order);
        free(group->classes[i].name);
    }
    free(group->classes);
    free(group->class_of);
    mpz_clear(group->order);
    mpz_clear(group->index);
    free(group->name);
    hole_patterns_free(group->patterns);
    subgroup_free(group->subgroup);
    free(group);
}

StepList turn_group_steps(const TurnGroup *group, int generator)
{
    StepList steps = {0};
    hole_patterns_add_loop(group->patterns, generator, &steps);
    return steps;
}

OwnedPosition turn_fill_holes(Position position)
{
    OwnedPosition owned = position_copy(position);
    bool needs_holes = !position.rules->has_no_slides;
    for (int i = 0; i < position.rules->turns.count; i++) {
        needs_holes |= position.rules->turns.items[i].hole != NONE;
    }

    int label = labels_limit(owned.board, owned.graph.vertex_count);
    for (int vertex = 0; !needs_holes && vertex < owned.graph.vertex_count; vertex++) {
        owned.board[vertex] = owned.board[vertex] == HOLE ? label : owned.board[vertex];
        owned.goal[vertex] = owned.goal[vertex] == HOLE ? label : owned.goal[vertex];
    }
    return owned;
}

/* Each board comes from one pattern, and from as many elements as any other board. */
bool turn_shuffle(Position position, Random *random, int *board)
{
    OwnedPosition filled = turn_fill_holes(position);
    TurnGroup *group = turn_group_new(position_view(&filled));
    position_free(&filled);
    if (!group) {
        return false;
    }

    int size = group->vertex_count;
    int *labels = COPY_ARRAY(int, position.instance.start, size);
    const int *origin = group->patterns->items[random_below(random, group->patterns->count)].origin;
    Permutation element = subgroup_random(group->subgroup, size, random);
    for (int vertex = 0; vertex < size; vertex++) {
        board[vertex] = origin[vertex] == NONE ? HOLE : labels[element.image[origin[vertex]]];
    }
    permutation_free(&element);
    free(labels);
    turn_group_free(group);
    return true;
}
