/* The families whose vertices stand in rows, numbered from the top left. */
#include "graph/family/builder.h"
#include "graph/geometry.h"

/* Of a triangle with sides of 1, near enough, and exact in binary. */
#define TRIANGLE_HEIGHT 0.875

/* Starts a full tray, with room for `extra_edges` more. */
static bool start_tray(Sketch *sketch, long long extra_edges)
{
    int columns = sketch->size[0];
    int rows = sketch->size[1];
    long long cells = (long long)columns * rows;
    if (!sketch_start(sketch, cells, 2 * cells - columns - rows + extra_edges)) {
        return false;
    }

    for (int row = 0, vertex = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++, vertex++) {
            sketch->shape.points[vertex] = (Point){column, row};
            if (column > 0) {
                edges_add(&sketch->edges, vertex - 1, vertex);
            }
            if (row > 0) {
                edges_add(&sketch->edges, vertex - columns, vertex);
            }
        }
    }
    sketch->shape = (Shape){SHAPE_TRAY, columns, rows, sketch->shape.points};
    return true;
}

void sketch_grid(Sketch *sketch)
{
    start_tray(sketch, 0);
}

/* The ends of a line of one or two touch already, so only longer lines wrap round. */
void sketch_torus(Sketch *sketch)
{
    int columns = sketch->size[0];
    int rows = sketch->size[1];
    int wrapped_rows = columns > 2 ? rows : 0;
    int wrapped_columns = rows > 2 ? columns : 0;
    if (!start_tray(sketch, wrapped_rows + wrapped_columns)) {
        return;
    }

    for (int row = 0; row < wrapped_rows; row++) {
        edges_add(&sketch->edges, row * columns, row * columns + columns - 1);
    }
    for (int column = 0; column < wrapped_columns; column++) {
        edges_add(&sketch->edges, column, (rows - 1) * columns + column);
    }
    if (wrapped_rows + wrapped_columns > 0) {
        sketch->shape.kind = SHAPE_TORUS;
    }
}

/* A grid with every other row moved half a step right, and joined where the cells now touch. */
void sketch_hex(Sketch *sketch)
{
    int columns = sketch->size[0];
    int rows = sketch->size[1];
    if (!start_tray(sketch, (columns - 1LL) * (rows - 1))) {
        return;
    }

    for (int row = 0, vertex = 0; row < rows; row++) {
        bool moved = row % 2 == 1;
        for (int column = 0; column < columns; column++, vertex++) {
            int above = column + (moved ? 1 : -1);
            sketch->shape.points[vertex] = (Point){column + 0.5 * moved, row * TRIANGLE_HEIGHT};
            if (row > 0 && above >= 0 && above < columns) {
                edges_add(&sketch->edges, (row - 1) * columns + above, vertex);
            }
        }
    }
    sketch->shape = (Shape){.kind = SHAPE_FREE, .points = sketch->shape.points};
}

void sketch_triangle(Sketch *sketch)
{
    long long side = sketch->size[0];
    if (!sketch_start(sketch, side * (side + 1) / 2, 3 * side * (side - 1) / 2)) {
        return;
    }

    for (int row = 0, vertex = 0; row < side; row++) {
        for (int column = 0; column <= row; column++, vertex++) {
            sketch->shape.points[vertex] = (Point){column - row / 2.0, row * TRIANGLE_HEIGHT};
            if (column > 0) {
                edges_add(&sketch->edges, vertex - 1, vertex);
                edges_add(&sketch->edges, vertex - row - 1, vertex);
            }
            if (column < row) {
                edges_add(&sketch->edges, vertex - row, vertex);
            }
        }
    }
}

void sketch_path(Sketch *sketch)
{
    int count = sketch->size[0];
    if (!sketch_start(sketch, count, count - 1)) {
        return;
    }

    for (int vertex = 0; vertex < count; vertex++) {
        sketch->shape.points[vertex] = point_on_snake(vertex, count);
        if (vertex > 0) {
            edges_add(&sketch->edges, vertex - 1, vertex);
        }
    }
}

/* Each row is half as finely spaced as the one below, and the lowest is spaced by 1. */
void sketch_tree(Sketch *sketch)
{
    int count = sketch->size[0];
    if (!sketch_start(sketch, count, count - 1)) {
        return;
    }

    double spacing = ldexp(1, ilogb(count));
    double y = 0;
    for (int width = 1; width <= count; width *= 2) {
        for (int i = 0, vertex = width - 1; i < width && vertex < count; i++, vertex++) {
            sketch->shape.points[vertex] = (Point){(i + 0.5) * spacing, y};
            if (vertex > 0) {
                edges_add(&sketch->edges, (vertex - 1) / 2, vertex);
            }
        }
        spacing /= 2;
        y += fmax(1, spacing / 4);
    }
}

void sketch_bipartite(Sketch *sketch)
{
    int upper = sketch->size[0];
    int lower = sketch->size[1];
    if (!sketch_start(sketch, upper + lower, (long long)upper * lower)) {
        return;
    }

    double height = fmax(1, max_int(upper, lower) / 2.0);
    for (int i = 0; i < upper; i++) {
        sketch->shape.points[i] = (Point){i - upper / 2.0, 0};
    }
    for (int j = 0; j < lower; j++) {
        sketch->shape.points[upper + j] = (Point){j - lower / 2.0, height};
        for (int i = 0; i < upper; i++) {
            edges_add(&sketch->edges, i, upper + j);
        }
    }
}
