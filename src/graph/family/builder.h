/* How each family draws its graph. Private to the family files. */
#ifndef PEBBLES_GRAPH_FAMILY_BUILDER_H
#define PEBBLES_GRAPH_FAMILY_BUILDER_H

#include "base/random.h"
#include "graph/graph.h"
#include "graph/shape.h"

enum {
    FAMILY_MAX_SIZES = 3
};

/* A graph in the making. Each size is at least the family's least, and at most MAX_VERTICES. */
typedef struct {
    int size[FAMILY_MAX_SIZES];
    long long vertex_count;
    long long edge_count;
    EdgeList edges;
    Shape shape;
    Random random;
} Sketch;

/* Records the counts and makes room, or returns false if they are past the limits. */
bool sketch_start(Sketch *sketch, long long vertex_count, long long edge_count);

/* rows.c: vertices that stand in rows. */
void sketch_grid(Sketch *sketch);
void sketch_torus(Sketch *sketch);
void sketch_hex(Sketch *sketch);
void sketch_triangle(Sketch *sketch);
void sketch_path(Sketch *sketch);
void sketch_tree(Sketch *sketch);
void sketch_bipartite(Sketch *sketch);

/* rings.c: vertices that stand on circles. */
void sketch_cycle(Sketch *sketch);
void sketch_star(Sketch *sketch);
void sketch_wheel(Sketch *sketch);
void sketch_complete(Sketch *sketch);
void sketch_theta0(Sketch *sketch);
void sketch_theta(Sketch *sketch);
void sketch_petersen(Sketch *sketch);
void sketch_prism(Sketch *sketch);
void sketch_cube(Sketch *sketch);
void sketch_islands(Sketch *sketch);
void sketch_tadpole(Sketch *sketch);

/* random.c: another graph for each seed. */
void sketch_random_tree(Sketch *sketch);
void sketch_random_web(Sketch *sketch);
void sketch_random_islands(Sketch *sketch);

#endif
