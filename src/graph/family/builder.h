/* How each family draws its graph. Private to the family files. */
#ifndef PEBBLES_GRAPH_FAMILY_BUILDER_H
#define PEBBLES_GRAPH_FAMILY_BUILDER_H

#include "base/alloc.h"
#include "base/limits.h"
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
} FamilyBuilder;

/* Records the counts and makes room, or returns false if they are past the limits. */
static inline bool builder_start(FamilyBuilder *builder, long long vertex_count,
                                 long long edge_count)
{
    builder->vertex_count = vertex_count;
    builder->edge_count = edge_count;
    if (vertex_count > MAX_VERTICES || edge_count > MAX_EDGES) {
        return false;
    }

    builder->edges = (EdgeList){NEW_ARRAY(Edge, edge_count), 0, (int)edge_count};
    builder->shape.points = NEW_ARRAY(Point, vertex_count);
    return true;
}

/* rows.c: vertices that stand in rows. */
void build_grid(FamilyBuilder *builder);
void build_torus(FamilyBuilder *builder);
void build_hex(FamilyBuilder *builder);
void build_triangle(FamilyBuilder *builder);
void build_path(FamilyBuilder *builder);
void build_tree(FamilyBuilder *builder);
void build_bipartite(FamilyBuilder *builder);

/* rings.c: vertices that stand on circles. */
void build_cycle(FamilyBuilder *builder);
void build_star(FamilyBuilder *builder);
void build_wheel(FamilyBuilder *builder);
void build_complete(FamilyBuilder *builder);
void build_theta0(FamilyBuilder *builder);
void build_theta(FamilyBuilder *builder);
void build_petersen(FamilyBuilder *builder);
void build_prism(FamilyBuilder *builder);
void build_cube(FamilyBuilder *builder);
void build_islands(FamilyBuilder *builder);
void build_tadpole(FamilyBuilder *builder);

/* random.c: another graph for each seed. */
void build_random_tree(FamilyBuilder *builder);
void build_random_web(FamilyBuilder *builder);
void build_random_islands(FamilyBuilder *builder);

#endif
