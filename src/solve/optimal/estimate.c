#include "solve/optimal/estimate.h"

enum {
    MOST_VERTICES = 4096,
    ENTRIES_PER_WORK = 8,
    ENTRIES_PER_BYTE = 4,
    VERTICES_PER_WORK = 2,
    STEPS_PER_WORK = 32
};

long long estimate_cost(const Problem *problem, int group_size, size_t memory)
{
    int count = problem->graph.vertex_count;
    if (count > MOST_VERTICES || group_size > min_int(LARGEST_GROUP, problem->pebble_count)) {
        return NONE;
    }

    double sets = 1;
    double orders = 1;
    for (int i = 0; i < group_size; i++) {
        sets = sets * (count - i) / (i + 1);
        orders *= i + 1;
    }
    int groups = problem->pebble_count / group_size;
    double entries = sets * orders * groups;
    double steps = sets * group_size * problem->most_neighbours;
    double regions = problem->hole_count == 1 ? sets * count : 0;
    double rounds = (double)group_size * problem->reach;
    double turns = orders * group_size * group_size;

    double bytes = entries / ENTRIES_PER_BYTE + sets * groups * sizeof(ResidueBlock) +
                   steps * sizeof(uint32_t) + (regions + turns) * sizeof(uint16_t);
    if (sets > MOST_SHAPES || bytes > (double)memory) {
        return NONE;
    }
    return (long long)(entries / ENTRIES_PER_WORK + steps * groups * rounds / STEPS_PER_WORK +
                       (regions + turns) / VERTICES_PER_WORK);
}

size_t estimate_memory(const Estimate *estimate)
{
    if (!estimate) {
        return 0;
    }
    size_t bytes = shapes_memory(&estimate->full) + shapes_memory(&estimate->rest);
    for (int group = 0; group < estimate->group_count; group++) {
        bytes += pattern_database_size(&estimate->tables[group]);
    }
    return bytes;
}

static void form_groups(Estimate *estimate)
{
    const Problem *problem = estimate->problem;
    int *seats = choose_seats(problem, estimate->group_size);
    for (int home = 0; home < problem->graph.vertex_count; home++) {
        if (seats[home] != NONE) {
            PatternDatabase *table = &estimate->tables[seats[home] / LARGEST_GROUP];
            table->labels[seats[home] % LARGEST_GROUP] = problem->goal[home];
        }
    }
    estimate->view_count = choose_views(problem, seats, estimate->views);
    free(seats);
}

static bool fill_tables(Estimate *estimate, Budget *budget, bool may_build)
{
    for (int group = 0; group < estimate->group_count; group++) {
        PatternDatabase *table = &estimate->tables[group];
        /* A small table is never stored, and it is no reason to give up on those that are. */
        bool is_small = group > 0 && pattern_database_size(table) < SMALLEST_STORED_TABLE;
        if (!pattern_database_get(table, budget, may_build || is_small)) {
            return false;
        }
    }
    return true;
}

Estimate *estimate_new(const Problem *problem, int group_size, Budget *budget, size_t memory,
                       bool may_build)
{
    int full_groups = problem->pebble_count / group_size;
    int rest = problem->pebble_count % group_size;
    Estimate *estimate = NEW(Estimate);
    *estimate = (Estimate){problem, group_size, .group_count = full_groups + (rest > 0)};
    estimate->tables = NEW_ARRAY(PatternDatabase, estimate->group_count);
    for (int group = 0; group < estimate->group_count; group++) {
        estimate->tables[group].shapes = group < full_groups ? &estimate->full : &estimate->rest;
    }

    if (shapes_build(&estimate->full, problem, group_size, budget, memory) &&
        (rest == 0 || shapes_build(&estimate->rest, problem, rest, budget, memory)) &&
        estimate_memory(estimate) + pattern_database_scratch(estimate->tables) <= memory) {
        form_groups(estimate);
        if (fill_tables(estimate, budget, may_build)) {
            return estimate;
        }
    }
    estimate_free(estimate);
    return NULL;
}

void estimate_free(Estimate *estimate)
{
    if (!estimate) {
        return;
    }
    for (int group = 0; group < estimate->group_count; group++) {
        free(estimate->tables[group].blocks);
    }
    for (int view = 0; view < estimate->view_count; view++) {
        view_free(&estimate->views[view]);
    }
    shapes_free(&estimate->full);
    shapes_free(&estimate->rest);
    free(estimate->tables);
    free(estimate);
}

static Placing place_group(const PatternDatabase *table, const int *positions, int hole)
{
    const Orders *orders = &table->shapes->orders;
    uint8_t slots[LARGEST_GROUP] = {0};
    int vertices[LARGEST_GROUP] = {0};
    for (int pebble = 0; pebble < orders->size; pebble++) {
        for (int other = 0; other < orders->size; other++) {
            slots[pebble] += positions[other] < positions[pebble];
        }
        vertices[slots[pebble]] = positions[pebble];
    }

    Placing placing = {.shape = (uint32_t)shape_number(table->shapes, vertices, hole),
                       .order = (uint16_t)order_number(slots, orders->size)};
    return pattern_database_read(table, placing);
}

int estimate_place(const Estimate *estimate, const View *view, const int *homes, Placing *placings)
{
    int *positions = NEW_ARRAY(int, estimate->group_count *LARGEST_GROUP);
    int hole = NONE;
    for (int vertex = 0; vertex < estimate->problem->graph.vertex_count; vertex++) {
        *(homes[vertex] == NONE ? &hole : &positions[view->seats[homes[vertex]]]) =
            view->image[vertex];
    }

    int sum = 0;
    for (int group = 0; group < estimate->group_count; group++) {
        placings[group] =
            place_group(&estimate->tables[group], positions + group * LARGEST_GROUP, hole);
        sum += pattern_database_distance(&estimate->tables[group], placings[group]);
    }
    free(positions);
    return sum;
}
