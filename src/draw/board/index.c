/* A tree of boxes over the vertices, which are taken along a Z-shaped space-filling curve. */
#include "draw/board/index.h"

#include <stdint.h>

enum {
    LEAF_SIZE = 8,
    CURVE_BITS = 16
};

/* Positions are wild past these: a coordinate, and a drawing's span in spacings per vertex. */
#define LARGEST_COORDINATE 1e12
#define LEAST_SPACING 1e-12
#define WIDEST_SPREAD 12.0

static const Box NO_BOX = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};

static Box box_joined(Box a, Box b)
{
    return box_around((Point[]){a.low, a.high, b.low, b.high}, b.low.x > b.high.x ? 2 : 4);
}

static double longer_side(Point size)
{
    return fmax(fabs(size.x), fabs(size.y));
}

static uint64_t place_on_curve(Point point, Box bounds)
{
    double side = fmax(longer_side(box_size(bounds)), LEAST_SPACING);
    Point share = point_times(point_minus(point, bounds.low), ((1 << CURVE_BITS) - 1) / side);
    uint64_t x = (uint64_t)share.x;
    uint64_t y = (uint64_t)share.y;

    uint64_t place = 0;
    for (int bit = 0; bit < CURVE_BITS; bit++) {
        place |= (x >> bit & 1) << 2 * bit | (y >> bit & 1) << (2 * bit + 1);
    }
    return place;
}

static int compare_keys(const void *left, const void *right)
{
    uint64_t a = *(const uint64_t *)left;
    uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void sort_along_curve(BoardIndex *index)
{
    uint64_t *keys = NEW_ARRAY(uint64_t, index->count);
    for (int vertex = 0; vertex < index->count; vertex++) {
        keys[vertex] = place_on_curve(index->points[vertex], index->bounds) << 32 | vertex;
    }

    qsort(keys, index->count, sizeof *keys, compare_keys);
    for (int i = 0; i < index->count; i++) {
        index->order[i] = (int)(keys[i] & UINT32_MAX);
    }
    free(keys);
}

static Box leaf_box(const BoardIndex *index, const Graph *graph, IndexLayer layer, int leaf)
{
    Box box = NO_BOX;
    for (int i = leaf * LEAF_SIZE; i < min_int((leaf + 1) * LEAF_SIZE, index->count); i++) {
        int vertex = index->order[i];
        box = box_joined((Box){index->points[vertex], index->points[vertex]}, box);
        if (layer == INDEX_POINTS) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            if (other > vertex) {
                box = box_joined((Box){index->points[other], index->points[other]}, box);
            }
        }
    }
    return box;
}

static void grow_tree(BoardIndex *index, const Graph *graph, IndexLayer layer)
{
    Box *boxes = RESIZE_ARRAY(Box, index->boxes[layer], 2 * index->leaf_count);
    for (int leaf = 0; leaf < index->leaf_count; leaf++) {
        boxes[index->leaf_count + leaf] = leaf_box(index, graph, layer, leaf);
    }

    /* Empty leaves come last, so a node is empty if its left child is. */
    for (int node = index->leaf_count - 1; node >= 1; node--) {
        Box left = boxes[2 * node];
        boxes[node] = left.low.x > left.high.x ? NO_BOX : box_joined(left, boxes[2 * node + 1]);
    }
    index->boxes[layer] = boxes;
}

static void find_below(const BoardIndex *index, const Box *boxes, int node, Box box, IntList *found)
{
    if (!boxes_near(boxes[node], box, 0)) {
        return;
    }
    if (node < index->leaf_count) {
        find_below(index, boxes, 2 * node, box, found);
        find_below(index, boxes, 2 * node + 1, box, found);
        return;
    }

    int first = (node - index->leaf_count) * LEAF_SIZE;
    for (int i = first; i < min_int(first + LEAF_SIZE, index->count); i++) {
        list_add(found, index->order[i]);
    }
}

void board_index_find(const BoardIndex *index, IndexLayer layer, Box box, IntList *found)
{
    found->count = 0;
    find_below(index, index->boxes[layer], 1, box, found);
}

/* The least distance between two points, or some distance below `least` once it meets one. */
static double measure_spacing(BoardIndex *index, double least)
{
    double spacing = index->count > 1 ? longer_side(box_size(index->bounds)) : 1;
    IntList near = {0};
    for (int i = 0; i < index->count && spacing >= least; i++) {
        Point point = index->points[index->order[i]];
        Point reach = {spacing, spacing};
        board_index_find(index, INDEX_POINTS,
                         (Box){point_minus(point, reach), point_plus(point, reach)}, &near);
        for (int j = 0; j < near.count; j++) {
            double apart = longer_side(point_minus(index->points[near.items[j]], point));
            if (near.items[j] != index->order[i] && apart <= spacing) {
                spacing = apart;
                index->closest = (Edge){index->order[i], near.items[j]};
            }
        }
    }
    list_free(&near);
    return spacing;
}

/* The longest step of which two lengths are both multiples, near enough. */
static double common_step(double a, double b, double tolerance)
{
    while (b > tolerance) {
        double rest = fabs(remainder(a, b));
        a = b;
        b = rest;
    }
    return a;
}

static Point measure_step(const BoardIndex *index)
{
    Point step = {0, 0};
    for (int vertex = 0; vertex < index->count; vertex++) {
        Point offset = point_minus(index->points[vertex], index->bounds.low);
        step.x = common_step(step.x, offset.x, index->spacing / 1000);
        step.y = common_step(step.y, offset.y, index->spacing / 1000);
    }
    return step;
}

/* False if the points cannot be drawn as they are. */
static bool index_points(BoardIndex *index, const Graph *graph, ShapeKind kind)
{
    index->bounds = box_around(index->points, max_int(1, index->count));
    if (kind != SHAPE_FREE) {
        grow_tree(index, graph, INDEX_POINTS);
        return true;
    }

    sort_along_curve(index);
    grow_tree(index, graph, INDEX_POINTS);
    double span = longer_side(box_size(index->bounds));
    double least = fmax(LEAST_SPACING, span / (WIDEST_SPREAD * max_int(1, index->count)));
    index->spacing = measure_spacing(index, least);
    return index->spacing >= least;
}

static double tamed(double coordinate)
{
    return isnan(coordinate) ? 0 : fmax(-LARGEST_COORDINATE, fmin(coordinate, LARGEST_COORDINATE));
}

BoardIndex board_index_new(const Graph *graph, const Shape *shape)
{
    int count = graph->vertex_count;
    BoardIndex index = {.count = count, .kind = shape->kind, .spacing = 1, .leaf_count = 1};
    while (index.leaf_count * LEAF_SIZE < count) {
        index.leaf_count *= 2;
    }

    index.points = NEW_ARRAY(Point, count + 1);
    index.order = NEW_ARRAY(int, count + 1);
    for (int vertex = 0; vertex < count; vertex++) {
        Point point = shape->points[vertex];
        index.points[vertex] = (Point){tamed(point.x), tamed(point.y)};
        index.order[vertex] = vertex;
    }

    if (!index_points(&index, graph, shape->kind)) {
        board_untangle(graph, index.points);
        index_points(&index, graph, shape->kind);
    }
    if (shape->kind == SHAPE_FREE) {
        index.step = measure_step(&index);
        grow_tree(&index, graph, INDEX_EDGES);
    }
    return index;
}

void board_index_refresh(BoardIndex *index, const Graph *graph, const Shape *shape)
{
    if (shape->kind != index->kind) {
        board_index_free(index);
        *index = board_index_new(graph, shape);
    } else if (shape->kind == SHAPE_FREE) {
        grow_tree(index, graph, INDEX_EDGES);
    }
}

void board_index_free(BoardIndex *index)
{
    free(index->points);
    free(index->order);
    free(index->boxes[INDEX_POINTS]);
    free(index->boxes[INDEX_EDGES]);
}
