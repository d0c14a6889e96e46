/* The families whose vertices stand on circles. A hub comes last, so a goal has its hole there. */
#include "graph/family/builder.h"
#include "graph/geometry.h"

/* Places on a circle, in turns clockwise from its top. */
#define AT_RIGHT 0.25
#define AT_LEFT 0.75

/* The vertices first .. first + count - 1, evenly spaced and clockwise from `start`. */
typedef struct {
    int first;
    int count;
    double radius;
    double start;
    double centre_x;
} Ring;

static void place_ring(Sketch *sketch, Ring ring)
{
    for (int i = 0; i < ring.count; i++) {
        Point point = point_on_circle(ring.radius, ring.start + (double)i / ring.count);
        sketch->shape.points[ring.first + i] = (Point){ring.centre_x + point.x, point.y};
    }
}

/* Places the ring, and joins each vertex to the one `step` further round. */
static void add_ring(Sketch *sketch, Ring ring, int step)
{
    place_ring(sketch, ring);
    for (int i = 0; i < ring.count; i++) {
        edges_add(&sketch->edges, ring.first + i, ring.first + (i + step) % ring.count);
    }
}

/* The vertices first .. first + count - 1, as a path that runs right from `from`. */
static void add_corridor(Sketch *sketch, int from, int first, int count, double step)
{
    for (int vertex = first; vertex < first + count; from = vertex++) {
        sketch->shape.points[vertex] = point_plus(sketch->shape.points[from], (Point){step, 0});
        edges_add(&sketch->edges, from, vertex);
    }
}

static Ring plain_ring(int count, double start)
{
    return (Ring){.count = count, .radius = ring_radius(count), .start = start};
}

void sketch_cycle(Sketch *sketch)
{
    int count = sketch->size[0];
    if (sketch_start(sketch, count, count)) {
        add_ring(sketch, plain_ring(count, 0), 1);
    }
}

static void add_spokes(Sketch *sketch, int hub)
{
    for (int vertex = 0; vertex < hub; vertex++) {
        edges_add(&sketch->edges, vertex, hub);
    }
}

void sketch_star(Sketch *sketch)
{
    int hub = sketch->size[0] - 1;
    if (sketch_start(sketch, hub + 1, hub)) {
        place_ring(sketch, plain_ring(hub, hub < 3 ? AT_LEFT : 0));
        add_spokes(sketch, hub);
    }
}

void sketch_wheel(Sketch *sketch)
{
    int hub = sketch->size[0] - 1;
    if (sketch_start(sketch, hub + 1, 2 * hub)) {
        add_ring(sketch, plain_ring(hub, 0), 1);
        add_spokes(sketch, hub);
    }
}

void sketch_complete(Sketch *sketch)
{
    int count = sketch->size[0];
    if (sketch_start(sketch, count, count * (count - 1LL) / 2)) {
        place_ring(sketch, plain_ring(count, count < 3 ? AT_LEFT : 0));
        for (int vertex = 1; vertex < count; vertex++) {
            add_spokes(sketch, vertex);
        }
    }
}

void sketch_theta0(Sketch *sketch)
{
    if (sketch_start(sketch, 7, 8)) {
        add_ring(sketch, plain_ring(6, AT_LEFT), 1);
        edges_add(&sketch->edges, 0, 6);
        edges_add(&sketch->edges, 3, 6);
    }
}

/* Two hubs, left and right. The longer two paths make a ring from the left hub, numbered clockwise,
 * and the shortest runs straight across, as in theta0. */
void sketch_theta(Sketch *sketch)
{
    int upper = sketch->size[0];
    int across = sketch->size[1];
    int lower = sketch->size[2];
    if (upper < across) {
        swap_ints(&upper, &across);
    }
    if (lower < across) {
        swap_ints(&lower, &across);
    }
    int around = upper + lower + 2;
    if (!sketch_start(sketch, around + across, around + across + 1)) {
        return;
    }

    int right_hub = upper + 1;
    double radius = ring_radius(2 * (max_int(upper, lower) + 1));
    radius = fmax(radius, (across + 1) / 2.0);
    for (int vertex = 0; vertex < around; vertex++) {
        double half_turns = vertex <= right_hub ? (double)vertex / right_hub
                                                : 1 + (vertex - right_hub) / (lower + 1.0);
        sketch->shape.points[vertex] = point_on_circle(radius, AT_LEFT + half_turns / 2);
        edges_add(&sketch->edges, vertex, (vertex + 1) % around);
    }
    add_corridor(sketch, 0, around, across, 2 * radius / (across + 1));
    edges_add(&sketch->edges, across > 0 ? around + across - 1 : 0, right_hub);
}

/* One ring inside another, with spokes between them. */
static void add_two_rings(Sketch *sketch, Ring inner, int inner_step)
{
    int count = inner.count;
    if (!sketch_start(sketch, 2 * count, 3 * count)) {
        return;
    }

    add_ring(sketch, (Ring){.count = count, .radius = inner.radius + 1, .start = inner.start}, 1);
    inner.first = count;
    add_ring(sketch, inner, inner_step);
    for (int vertex = 0; vertex < count; vertex++) {
        edges_add(&sketch->edges, vertex, count + vertex);
    }
}

void sketch_petersen(Sketch *sketch)
{
    add_two_rings(sketch, (Ring){.count = 5, .radius = 0.9}, 2);
}

void sketch_prism(Sketch *sketch)
{
    add_two_rings(sketch, plain_ring(sketch->size[0], 0), 1);
}

void sketch_cube(Sketch *sketch)
{
    add_two_rings(sketch, plain_ring(4, -1.0 / 8), 1);
}

void sketch_tadpole(Sketch *sketch)
{
    int head = sketch->size[0];
    int tail = sketch->size[1];
    if (sketch_start(sketch, head + tail, head + tail)) {
        add_ring(sketch, plain_ring(head, AT_RIGHT), 1);
        add_corridor(sketch, 0, head, tail, 1);
    }
}

/* The corridor's last vertex is the second ring's first. With no corridor, the rings share it. */
void sketch_islands(Sketch *sketch)
{
    int west = sketch->size[0];
    int corridor = sketch->size[1];
    int east = sketch->size[2];
    int count = west + corridor + east - 1;
    if (!sketch_start(sketch, count, count + 1)) {
        return;
    }

    /* Start the first ring one step on, so that its last vertex faces the corridor. */
    add_ring(sketch, plain_ring(west, AT_RIGHT + 1.0 / west), 1);
    add_corridor(sketch, west - 1, west, corridor, 1);

    Ring ring = plain_ring(east, AT_LEFT);
    ring.first = west + corridor - 1;
    ring.centre_x = sketch->shape.points[ring.first].x + ring.radius;
    add_ring(sketch, ring, 1);
}
