/* How each family draws its graph. Private to the family files. */
#ifndef PEBBLES_GRAPH_FAMILY_BUILDER_H
#define PEBBLES_GRAPH_FAMILY_BUILDER_H

#include "base/alloc.h"
#include "base/limits.h"
#include "base/random.h"
#include "graph/graph.h"
#include "graph/shape.h"
#include "graph/turns.h"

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
    const char *fault; /* why these sizes make no graph, or NULL */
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

#define FAMILY(draw, ...) void draw(FamilyBuilder *builder);
#define TOY(draw, turns, ...) FAMILY(draw, 0) void turns(const int *size, Turns *list);
#include "graph/family/families.def"
#undef TOY
#undef FAMILY

#endif
