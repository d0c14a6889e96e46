#include "solve/optimal/shapes.h"

enum {
    TAKEN = UINT16_MAX,
    UNMARKED = UINT16_MAX - 1,
    SETS_BETWEEN_CHECKS = 64
};

bool next_choice(int *chosen, int size, int limit)
{
    for (int i = 0; i < size; i++) {
        if (++chosen[i] < (i + 1 < size ? chosen[i + 1] : limit)) {
            return true;
        }
        chosen[i] = i;
    }
    return false;
}

/* Pascal's triangle, which numbers the sets in the order of next_choice. Returns their count. */
static int count_choices(Shapes *shapes)
{
    int count = shapes->problem->graph.vertex_count;
    int size = shapes->orders.size;
    shapes->choices = NEW_ARRAY(int, size *count);

    int sum = 0;
    for (int slot = 0; slot < size; slot++) {
        sum = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            shapes->choices[slot * count + vertex] = sum;
            sum += slot == 0 ? 1 : shapes->choices[(slot - 1) * count + vertex];
        }
    }
    return sum;
}

static int set_number(const Shapes *shapes, const int *vertices)
{
    int number = 0;
    for (int slot = 0; slot < shapes->orders.size; slot++) {
        number += shapes->choices[slot * shapes->problem->graph.vertex_count + vertices[slot]];
    }
    return number;
}

/* Numbers the regions that these vertices leave, and counts them. */
static int mark_regions(const Shapes *shapes, const int *vertices, uint16_t *regions, int *stack)
{
    const Graph *graph = &shapes->problem->graph;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        regions[vertex] = UNMARKED;
    }
    for (int slot = 0; slot < shapes->orders.size; slot++) {
        regions[vertices[slot]] = TAKEN;
    }

    int count = 0;
    for (int seed = 0; seed < graph->vertex_count; seed++) {
        if (regions[seed] != UNMARKED) {
            continue;
        }
        regions[seed] = (uint16_t)count++;
        stack[0] = seed;
        for (int height = 1; height > 0;) {
            int vertex = stack[--height];
            FOR_EACH_NEIGHBOUR (other, graph, vertex) {
                if (regions[other] == UNMARKED) {
                    regions[other] = regions[seed];
                    stack[height++] = other;
                }
            }
        }
    }
    return count;
}

int shape_number(const Shapes *shapes, const int *vertices, int hole)
{
    int shape = shapes->first[set_number(shapes, vertices)];
    if (shapes->problem->hole_count == 1) {
        uint16_t *regions = NEW_ARRAY(uint16_t, shapes->problem->graph.vertex_count);
        int *stack = NEW_ARRAY(int, shapes->problem->graph.vertex_count);
        mark_regions(shapes, vertices, regions, stack);
        shape += regions[hole];
        free(regions);
        free(stack);
    }
    return shape;
}

/* `regions` has a row for each set of vertices, or is NULL if there are several holes. */
static size_t shape_with_hole(const Shapes *shapes, const uint16_t *regions, int set, int hole)
{
    size_t row = (size_t)set * (size_t)shapes->problem->graph.vertex_count;
    return (size_t)shapes->first[set] + (regions ? regions[row + hole] : 0);
}

/* Keeps the vertices in order. Returns the new slot, or NONE if the vertex is taken. */
static int move_slot(int *vertices, int size, int slot, int to)
{
    for (; slot > 0 && vertices[slot - 1] >= to; slot--) {
        if (vertices[slot - 1] == to) {
            return NONE;
        }
        vertices[slot] = vertices[slot - 1];
    }
    for (; slot + 1 < size && vertices[slot + 1] <= to; slot++) {
        if (vertices[slot + 1] == to) {
            return NONE;
        }
        vertices[slot] = vertices[slot + 1];
    }
    vertices[slot] = to;
    return slot;
}

static void find_steps(Shapes *shapes, const uint16_t *regions, int set, const int *vertices)
{
    const Graph *graph = &shapes->problem->graph;
    int size = shapes->orders.size;
    size_t row = (size_t)size * (size_t)shapes->ways;
    memset(shapes->steps + shapes->first[set] * row, UINT8_MAX,
           (shapes->first[set + 1] - shapes->first[set]) * row * sizeof *shapes->steps);

    for (int slot = 0; slot < size; slot++) {
        int from = vertices[slot];
        for (int way = 0; way < graph_degree(graph, from); way++) {
            int to = graph->neighbours[graph->first[from] + way];
            int moved[LARGEST_GROUP];
            memcpy(moved, vertices, sizeof moved);
            int new_slot = move_slot(moved, size, slot, to);
            if (new_slot != NONE) {
                size_t before = shape_with_hole(shapes, regions, set, to);
                size_t after = shape_with_hole(shapes, regions, set_number(shapes, moved), from);
                shapes->steps[before * row + slot * shapes->ways + way] =
                    (uint32_t)(after * LARGEST_GROUP + new_slot);
            }
        }
    }
}

static bool may_go_on(Budget *budget, int set)
{
    return set % SETS_BETWEEN_CHECKS != 0 || budget_spend(budget, 0);
}

bool shapes_build(Shapes *shapes, const Problem *problem, int size, Budget *budget, size_t memory)
{
    *shapes = (Shapes){problem, orders_new(size), .ways = problem->most_neighbours};
    size_t count = (size_t)problem->graph.vertex_count;
    int sets = count_choices(shapes);
    shapes->first = NEW_ARRAY(int, sets + 1);
    uint16_t *regions = problem->hole_count == 1 ? NEW_ARRAY(uint16_t, sets * count) : NULL;
    int *stack = NEW_ARRAY(int, count);
    int vertices[LARGEST_GROUP] = {0, 1, 2, 3, 4, 5, 6, 7};

    bool is_well = true;
    for (int set = 0; set < sets && is_well; set++) {
        shapes->count += regions ? mark_regions(shapes, vertices, regions + set * count, stack) : 1;
        shapes->first[set + 1] = shapes->count;
        next_choice(vertices, size, (int)count);
        is_well = shapes->count < MOST_SHAPES && may_go_on(budget, set);
    }

    is_well = is_well && shapes_memory(shapes) <= memory;
    if (is_well) {
        shapes->steps = NEW_ARRAY(uint32_t, (size_t)shapes->count * size * shapes->ways);
    }
    for (int set = 0; set < sets && is_well; set++) {
        find_steps(shapes, regions, set, vertices);
        next_choice(vertices, size, (int)count);
        is_well = may_go_on(budget, set);
    }
    free(regions);
    free(stack);
    return is_well;
}

void shapes_free(Shapes *shapes)
{
    orders_free(&shapes->orders);
    free(shapes->choices);
    free(shapes->first);
    free(shapes->steps);
}

size_t shapes_memory(const Shapes *shapes)
{
    size_t size = (size_t)shapes->orders.size;
    return (size_t)shapes->count * (size * shapes->ways + 1) * sizeof *shapes->steps +
           (size_t)shapes->orders.count * size * size * sizeof *shapes->orders.turns;
}
