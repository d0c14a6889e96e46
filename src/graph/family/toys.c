/* The families whose moves are turns. Their edges are only drawn. */
#include "graph/family/builder.h"

#include "base/text.h"

#include <math.h>

enum {
    RING_SIZE = 20, /* of a Hungarian ring */
    CROSSING_GAP = 5,
    PLANE_POINTS = 13,
    LINE_POINTS = 4
};

/* Its 13 shifts are the lines of the projective plane of order 3. */
static const int DIFFERENCE_SET[LINE_POINTS] = {0, 1, 3, 9};

/* Clockwise from the right, in parts of a whole circle. */
static Point on_circle(Point centre, double radius, double angle)
{
    return (Point){centre.x + radius * cos(2 * M_PI * angle),
                   centre.y + radius * sin(2 * M_PI * angle)};
}

static void add_cycle(Turns *turns, const char *name, int first, int stride, int count)
{
    Turn *turn = turns_add(turns, name);
    for (int i = 0; i < count; i++) {
        list_add(&turn->points, first + i * stride);
    }
    turn_end_cycle(turn);
}

/* The turntable holds the first K places. */
void turns_topspin(const int *size, Turns *turns)
{
    add_cycle(turns, "ring", 0, 1, size[0]);
    Turn *flip = turns_add(turns, "flip");
    for (int vertex = 0; vertex < size[1] / 2; vertex++) {
        list_add(&flip->points, vertex);
        list_add(&flip->points, size[1] - 1 - vertex);
        turn_end_cycle(flip);
    }
}

/* An oval of two straights and two ends, on a lattice. The turntable is in the middle of the upper
 * straight, with room for its rim. */
static Point topspin_place(int count, int turntable, int vertex)
{
    const double pitch = 5;
    const double row_height = 4;
    double straight = fmin(0.3 * count, 2 + 0.2 * count);
    int beside = max_int(0, (int)lround((straight - turntable) / 2));
    int upper = turntable + 2 * beside;
    int end = max_int((count - 2 * upper + 1) / 2, count - upper > 2);
    int lower = count - upper - 2 * end;

    if (upper == count && count > 2) { /* a straight alone would not close */
        return on_circle((Point){0, 0}, count, (vertex + 0.5) / count + 0.25);
    }

    int place = (vertex + beside) % count;
    if (place < upper) {
        int rim = (place >= beside + turntable) - (place < beside);
        return (Point){pitch * (place - (upper - 1) / 2.0) + rim, 0};
    }
    place -= upper;
    if (place >= end && place < end + lower) {
        return (Point){pitch * ((lower - 1) / 2.0 - (place - end)),
                       row_height * max_int(end + 1, 2)};
    }

    int row = place < end ? place + 1 : 2 * end + lower - place;
    double bulge = fmax(pitch, 3.5 + 0.6 * end) * pow(sin(M_PI * row / (end + 1)), 0.75);
    double x = pitch * (upper - 1) / 2 + 1 + round(bulge);
    return (Point){place < end ? x : -x, row_height * row};
}

void build_topspin(FamilyBuilder *builder)
{
    int count = builder->size[0];
    int turntable = builder->size[1];
    if (turntable > count) {
        builder->fault = "the turntable K cannot hold more than the N pebbles";
    } else if (builder_start(builder, count, count)) {
        for (int vertex = 0; vertex < count; vertex++) {
            edges_add(&builder->edges, vertex, (vertex + 1) % count);
            builder->shape.points[vertex] = topspin_place(count, turntable, vertex);
        }
    }
}

/* Both rings run clockwise from the upper crossing, vertex 0. The left has vertices 0 to 19. */
void turns_hungarian(const int *size, Turns *turns)
{
    (void)size;
    add_cycle(turns, "left", 0, 1, RING_SIZE);
    Turn *right = turns_add(turns, "right");
    for (int i = 0, next = RING_SIZE; i < RING_SIZE; i++) {
        list_add(&right->points, i == 0                          ? 0
                                 : i == RING_SIZE - CROSSING_GAP ? CROSSING_GAP
                                                                 : next++);
    }
    turn_end_cycle(right);
}

/* Place `index` of a ring, clockwise from the top. The ring is round to the eye, but stands on a
 * lattice, so that a terminal spaces it evenly. */
static Point hungarian_place(int index)
{
    static const Point QUARTER[RING_SIZE / 4] = {
        {2.5, 8}, {6.5, 7}, {9.5, 5}, {12.5, 3}, {12.5, 1}};
    const double row_height = 1.625;
    int from_top = min_int(index, RING_SIZE - 1 - index);
    Point point = QUARTER[min_int(from_top, RING_SIZE / 2 - 1 - from_top)];
    return (Point){index < RING_SIZE / 2 ? point.x : -point.x,
                   (from_top < RING_SIZE / 4 ? -point.y : point.y) * row_height};
}

void build_hungarian(FamilyBuilder *builder)
{
    const int crossings[] = {CROSSING_GAP / 2, RING_SIZE - 1 - CROSSING_GAP / 2};
    Turns rings = {0};
    turns_hungarian(builder->size, &rings);

    builder_start(builder, 2 * RING_SIZE - 2, 2 * RING_SIZE);
    for (int side = 0; side < COUNT_OF(crossings); side++) {
        const int *ring = rings.items[side].points.items;
        for (int i = 0; i < RING_SIZE; i++) {
            Point point = hungarian_place((crossings[side] + i) % RING_SIZE);
            point.x -= hungarian_place(crossings[side]).x;
            builder->shape.points[ring[i]] = point;
            edges_add(&builder->edges, ring[i], ring[(i + 1) % RING_SIZE]);
        }
    }
    turns_free(&rings);
}

/* Rows shift to the right, and columns down. */
void turns_loopover(const int *size, Turns *turns)
{
    int width = size[0];
    int height = size[1];
    for (int i = 0; i < height + width; i++) {
        bool is_row = i < height;
        int line = is_row ? i : i - height;
        char *name = text_new("%s%d", is_row ? "row" : "column", line + 1);
        add_cycle(turns, name, is_row ? line * width : line, is_row ? 1 : width, size[!is_row]);
        free(name);
    }
}

/* The pebble on one point of a line slides to the hole on another, and the other two change places.
 * The inverse is the same move with the hole at the other end. */
static void add_plane_move(Turns *turns, const int *line, int first, int second)
{
    int low = min_int(line[first], line[second]);
    int high = max_int(line[first], line[second]);
    char *name = text_new("%d-%d", low, high);
    Turn *turn = turns_add(turns, name);
    turn->hole = low;
    list_add(&turn->points, low);
    list_add(&turn->points, high);
    turn_end_cycle(turn);
    for (int i = 0; i < LINE_POINTS; i++) {
        if (i != first && i != second) {
            list_add(&turn->points, line[i]);
        }
    }
    turn_end_cycle(turn);
    free(name);
}

void turns_m13(const int *size, Turns *turns)
{
    (void)size;
    for (int shift = 0; shift < PLANE_POINTS; shift++) {
        int line[LINE_POINTS];
        for (int i = 0; i < LINE_POINTS; i++) {
            line[i] = (shift + DIFFERENCE_SET[i]) % PLANE_POINTS;
        }
        for (int second = 1; second < LINE_POINTS; second++) {
            for (int first = 0; first < second; first++) {
                add_plane_move(turns, line, first, second);
            }
        }
    }
}

/* The last point, where the goal has its hole, is at the top. */
void build_m13(FamilyBuilder *builder)
{
    builder_start(builder, PLANE_POINTS, 0);
    for (int point = 0; point < PLANE_POINTS; point++) {
        builder->shape.points[point] =
            on_circle((Point){0, 0}, PLANE_POINTS, (point + 1.0) / PLANE_POINTS - 0.25);
    }
}
