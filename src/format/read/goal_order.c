#include "format/read/goal_order.h"

#include "base/natural_sort.h"

#include <strings.h>

#define ROWS "rows"
#define HOLE_FIRST "hole-first"
#define SNAIL "snail"

bool goal_order_is_named(const char *name)
{
    return strcasecmp(name, ROWS) == 0 || strcasecmp(name, HOLE_FIRST) == 0 ||
           strcasecmp(name, SNAIL) == 0;
}

/* The tray's vertices along the clockwise spiral from its top left. */
static void list_spiral(const Shape *shape, int count, IntList *path)
{
    int *vertex_at = alloc_filled(shape->columns * shape->rows, NONE);
    for (int vertex = 0; vertex < count; vertex++) {
        Point point = shape->points[vertex];
        vertex_at[(int)point.y * shape->columns + (int)point.x] = vertex;
    }

    /* Each side is one shorter than the last that ran the same way. */
    int strides[] = {1, shape->columns, -1, -shape->columns};
    int lengths[] = {shape->columns, shape->rows - 1};
    for (int side = 0, cell = -1; lengths[side % 2] > 0; lengths[side++ % 2]--) {
        for (int i = 0; i < lengths[side % 2]; i++) {
            cell += strides[side % COUNT_OF(strides)];
            if (vertex_at[cell] != NONE) {
                list_add(path, vertex_at[cell]);
            }
        }
    }
    free(vertex_at);
}

bool goal_order_apply(const char *name, Puzzle *puzzle, Error *error)
{
    int count = puzzle->graph.vertex_count;
    bool is_snail = strcasecmp(name, SNAIL) == 0;
    if (is_snail && puzzle->shape.kind == SHAPE_FREE) {
        return error_set(error, "--goal snail needs a board with rows and columns");
    }

    const char **pebbles = NEW_ARRAY(const char *, count);
    int pebble_count = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        if (puzzle->goal[vertex] != HOLE) {
            pebbles[pebble_count++] = puzzle_label(puzzle, puzzle->goal[vertex]);
        }
        puzzle->goal[vertex] = HOLE;
    }
    natural_sort(pebbles, pebble_count);

    IntList spiral = {0};
    if (is_snail) {
        list_spiral(&puzzle->shape, count, &spiral);
    }
    int first = strcasecmp(name, HOLE_FIRST) == 0 ? count - pebble_count : 0;
    for (int i = 0; i < pebble_count; i++) {
        puzzle->goal[i < spiral.count ? spiral.items[i] : first + i] =
            names_find(&puzzle->labels, pebbles[i]);
    }
    list_free(&spiral);
    free((void *)pebbles);
    return true;
}
