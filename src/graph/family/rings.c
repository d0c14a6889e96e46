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

static void place_ring(FamilyBuilder *builder, Ring ring)
{
    for (int i = 0; i < ring.count; i++) {
        Point point = point_on_circle(ring.radius, ring.start + (double)i / ring.count);
        builder->shape.points[ring.first + i] = (Point){ring.centre_x + point.x, point.y};
    }
}

/* Places the ring, and joins each vertex to the one `step` further round. */
static void add_ring(FamilyBuilder *builder, Ring ring, int step)
{
    place_ring(builder, ring);
    for (int i = 0; i < ring.count; i++) {
        edges_add(&builder->edges, ring.first + i, ring.first + (i + step) % ring.count);
    }
}

/* The vertices first .. first + count - 1, as a path that runs right from `from`. */
static void add_corridor(FamilyBuilder *builder, int from, int first, int count, double step)
{
    for (int vertex = first; vertex < first + count; from = vertex++) {
        builder->shape.points[vertex] = point_plus(builder->shape.points[from], (Point){step, 0});
        edges_add(&builder->edges, from, vertex);
    }
}

static Ring plain_ring(int count, double start)
{
    return (Ring){.count = count, .radius = ring_radius(count), .start = start};
}

void build_cycle(FamilyBuilder *builder)
{
    int count = builder->size[0];
    if (builder_start(builder, count, count)) {
        add_ring(builder, plain_ring(count, 0), 1);
    }
}

static void add_spokes(FamilyBuilder *builder, int hub)
{
    for (int vertex = 0; vertex < hub; vertex++) {
        edges_add(&builder->edges, vertex, hub);
    }
}

void build_star(FamilyBuilder *builder)
{
    int hub = builder->size[0] - 1;
    if (builder_start(builder, hub + 1, hub)) {
        place_ring(builder, plain_ring(hub, hub < 3 ? AT_LEFT : 0));
        add_spokes(builder, hub);
    }
}

void build_wheel(FamilyBuilder *builder)
{
    int hub = builder->size[0] - 1;
    if (builder_start(builder, hub + 1, 2 * hub)) {
        add_ring(builder, plain_ring(hub, 0), 1);
        add_spokes(builder, hub);
    }
}

void build_complete(FamilyBuilder *builder)
{
    int count = builder->size[0];
    if (builder_start(builder, count, count * (count - 1LL) / 2)) {
        place_ring(builder, plain_ring(count, count < 3 ? AT_LEFT : 0));
        for (int vertex = 1; vertex < count; vertex++) {
            add_spokes(builder, vertex);
        }
    }
}

void build_theta0(FamilyBuilder *builder)
{
    if (builder_start(builder, 7, 8)) {
        add_ring(builder, plain_ring(6, AT_LEFT), 1);
        edges_add(&builder->edges, 0, 6);
        edges_add(&builder->edges, 3, 6);
    }
}

/* Two hubs, left and right. The longer two paths make a ring from the left hub, numbered clockwise,
 * and the shortest runs straight across, as in theta0. */
void build_theta(FamilyBuilder *builder)
{
    int upper = builder->size[0];
    int across = builder->size[1];
    int lower = builder->size[2];
    if (upper < across) {
        swap_ints(&upper, &across);
    }
    if (lower < across) {
        swap_ints(&lower, &across);
    }
    int around = upper + lower + 2;
    if (!builder_start(builder, around + across, around + across + 1)) {
        return;
    }

    int right_hub = upper + 1;
    double radius = ring_radius(2 * (max_int(upper, lower) + 1));
    radius = fmax(radius, (across + 1) / 2.0);
    for (int vertex = 0; vertex < around; vertex++) {
        double half_turns = vertex <= right_hub ? (double)vertex / right_hub
                                                : 1 + (vertex - right_hub) / (lower + 1.0);
        builder->shape.points[vertex] = point_on_circle(radius, AT_LEFT + half_turns / 2);
        edges_add(&builder->edges, vertex, (vertex + 1) % around);
    }
    add_corridor(builder, 0, around, across, 2 * radius / (across + 1));
    edges_add(&builder->edges, across > 0 ? around + across - 1 : 0, right_hub);
}

/* One ring inside another, with spokes between them. */
static void add_two_rings(FamilyBuilder *builder, Ring inner, int inner_step)
{
    int count = inner.count;
    if (!builder_start(builder, 2 * count, 3 * count)) {
        return;
    }

    add_ring(builder, (Ring){.count = count, .radius = inner.radius + 1, .start = inner.start}, 1);
    inner.first = count;
    add_ring(builder, inner, inner_step);
    for (int vertex = 0; vertex < count; vertex++) {
        edges_add(&builder->edges, vertex, count + vertex);
    }
}

void build_petersen(FamilyBuilder *builder)
{
    add_two_rings(builder, (Ring){.count = 5, .radius = 0.9}, 2);
}

void build_prism(FamilyBuilder *builder)
{
    add_two_rings(builder, plain_ring(builder->size[0], 0), 1);
}

void build_cube(FamilyBuilder *builder)
{
    add_two_rings(builder, plain_ring(4, -1.0 / 8), 1);
}

void build_tadpole(FamilyBuilder *builder)
{
    int head = builder->size[0];
    int tail = builder->size[1];
    if (builder_start(builder, head + tail, head + tail)) {
        add_ring(builder, plain_ring(head, AT_RIGHT), 1);
        add_corridor(builder, 0, head, tail, 1);
    }
}

/* The corridor's last vertex is the second ring's first. With no corridor, the rings share it. */
void build_islands(FamilyBuilder *builder)
{
    int west = builder->size[0];
    int corridor = builder->size[1];
    int east = builder->size[2];
    int count = west + corridor + east - 1;
    if (!builder_start(builder, count, count + 1)) {
        return;
    }

    /* Start the first ring one step on, so that its last vertex faces the corridor. */
    add_ring(builder, plain_ring(west, AT_RIGHT + 1.0 / west), 1);
    add_corridor(builder, west - 1, west, corridor, 1);

    Ring ring = plain_ring(east, AT_LEFT);
    ring.first = west + corridor - 1;
    ring.centre_x = builder->shape.points[ring.first].x + ring.radius;
    add_ring(builder, ring, 1);
}
