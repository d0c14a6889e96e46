/* The families whose vertices stand in rows, numbered from the top left. */
#include "graph/cells.h"
#include "graph/family/builder.h"
#include "graph/geometry.h"

/* Of a triangle with sides of 1, near enough, and exact in binary. */
#define TRIANGLE_HEIGHT 0.875

/* Starts a full tray, with room for `extra_edges` more. */
static bool start_tray(FamilyBuilder *builder, long long extra_edges)
{
    int columns = builder->size[0];
    int rows = builder->size[1];
    long long cells = (long long)columns * rows;
    if (!builder_start(builder, cells, 2 * cells - columns - rows + extra_edges)) {
        return false;
    }

    for (int row = 0, vertex = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++, vertex++) {
            builder->shape.points[vertex] = (Point){column, row};
            if (column > 0) {
                edges_add(&builder->edges, vertex - 1, vertex);
            }
            if (row > 0) {
                edges_add(&builder->edges, vertex - columns, vertex);
            }
        }
    }
    builder->shape = (Shape){SHAPE_TRAY, columns, rows, builder->shape.points};
    return true;
}

void build_grid(FamilyBuilder *builder)
{
    start_tray(builder, 0);
}

/* The ends of a line of one or two touch already, so only longer lines wrap round. */
void build_torus(FamilyBuilder *builder)
{
    int columns = builder->size[0];
    int rows = builder->size[1];
    int wrapped_rows = columns > 2 ? rows : 0;
    int wrapped_columns = rows > 2 ? columns : 0;
    if (!start_tray(builder, wrapped_rows + wrapped_columns)) {
        return;
    }

    for (int row = 0; row < wrapped_rows; row++) {
        edges_add(&builder->edges, row * columns, row * columns + columns - 1);
    }
    for (int column = 0; column < wrapped_columns; column++) {
        edges_add(&builder->edges, column, (rows - 1) * columns + column);
    }
    if (wrapped_rows + wrapped_columns > 0) {
        builder->shape.kind = SHAPE_TORUS;
    }
}

/* Each box of 2 by 3 squares, either way up, holds two jumps. */
void build_knight(FamilyBuilder *builder)
{
    int columns = builder->size[0];
    int rows = builder->size[1];
    long long boxes =
        (columns - 1LL) * max_int(rows - 2, 0) + (rows - 1LL) * max_int(columns - 2, 0);
    if (!builder_start(builder, (long long)columns * rows, 2 * boxes)) {
        return;
    }

    for (int row = 0, vertex = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++, vertex++) {
            builder->shape.points[vertex] = (Point){column, row};
        }
    }
    builder->shape = (Shape){SHAPE_CHESS, columns, rows, builder->shape.points};
    cells_add_edges(&builder->shape, columns * rows, &builder->edges);
}

/* A grid with every other row moved half a step right, and joined where the cells now touch. */
void build_hex(FamilyBuilder *builder)
{
    int columns = builder->size[0];
    int rows = builder->size[1];
    if (!start_tray(builder, (columns - 1LL) * (rows - 1))) {
        return;
    }

    for (int row = 0, vertex = 0; row < rows; row++) {
        bool moved = row % 2 == 1;
        for (int column = 0; column < columns; column++, vertex++) {
            int above = column + (moved ? 1 : -1);
            builder->shape.points[vertex] = (Point){column + 0.5 * moved, row * TRIANGLE_HEIGHT};
            if (row > 0 && above >= 0 && above < columns) {
                edges_add(&builder->edges, (row - 1) * columns + above, vertex);
            }
        }
    }
    builder->shape = (Shape){.kind = SHAPE_FREE, .points = builder->shape.points};
}

void build_triangle(FamilyBuilder *builder)
{
    long long side = builder->size[0];
    if (!builder_start(builder, side * (side + 1) / 2, 3 * side * (side - 1) / 2)) {
        return;
    }

    for (int row = 0, vertex = 0; row < side; row++) {
        for (int column = 0; column <= row; column++, vertex++) {
            builder->shape.points[vertex] = (Point){column - row / 2.0, row * TRIANGLE_HEIGHT};
            if (column > 0) {
                edges_add(&builder->edges, vertex - 1, vertex);
                edges_add(&builder->edges, vertex - row - 1, vertex);
            }
            if (column < row) {
                edges_add(&builder->edges, vertex - row, vertex);
            }
        }
    }
}

void build_path(FamilyBuilder *builder)
{
    int count = builder->size[0];
    if (!builder_start(builder, count, count - 1)) {
        return;
    }

    for (int vertex = 0; vertex < count; vertex++) {
        builder->shape.points[vertex] = point_on_snake(vertex, count);
        if (vertex > 0) {
            edges_add(&builder->edges, vertex - 1, vertex);
        }
    }
}

/* Each row is half as finely spaced as the one below, and the lowest is spaced by 1. */
void build_tree(FamilyBuilder *builder)
{
    int count = builder->size[0];
    if (!builder_start(builder, count, count - 1)) {
        return;
    }

    double spacing = ldexp(1, ilogb(count));
    double y = 0;
    for (int width = 1; width <= count; width *= 2) {
        for (int i = 0, vertex = width - 1; i < width && vertex < count; i++, vertex++) {
            builder->shape.points[vertex] = (Point){(i + 0.5) * spacing, y};
            if (vertex > 0) {
                edges_add(&builder->edges, (vertex - 1) / 2, vertex);
            }
        }
        spacing /= 2;
        y += fmax(1, spacing / 4);
    }
}

void build_bipartite(FamilyBuilder *builder)
{
    int upper = builder->size[0];
    int lower = builder->size[1];
    if (!builder_start(builder, upper + lower, (long long)upper * lower)) {
        return;
    }

    double height = fmax(1, max_int(upper, lower) / 2.0);
    for (int i = 0; i < upper; i++) {
        builder->shape.points[i] = (Point){i - upper / 2.0, 0};
    }
    for (int j = 0; j < lower; j++) {
        builder->shape.points[upper + j] = (Point){j - lower / 2.0, height};
        for (int i = 0; i < upper; i++) {
            edges_add(&builder->edges, i, upper + j);
        }
    }
}
