#include "solve/short/few_holes/ears.h"

#include "graph/bfs.h"
#include "graph/forest.h"

typedef struct {
    const Graph *graph;
    Forest forest; /* from the root */
    bool *is_inside;
    int *contacts; /* how many neighbours are inside */
    Bfs bfs;       /* for an ear */
    int settled;   /* so many at the start of the forest's order are all inside */
    Ears ears;
} Growth;

static void take_in(Growth *growth, int vertex)
{
    growth->is_inside[vertex] = true;
    list_add(&growth->ears.order, vertex);
    FOR_EACH_NEIGHBOUR (other, growth->graph, vertex) {
        growth->contacts[other]++;
    }
}

/* Nooks are filled before anything else, nearest the root first, which keeps the region compact. */
static int next_vertex(Growth *growth)
{
    while (growth->is_inside[growth->forest.order[growth->settled]]) {
        growth->settled++;
    }

    int nearest = NONE;
    for (int i = growth->settled; i < growth->graph->vertex_count; i++) {
        int vertex = growth->forest.order[i];
        if (growth->is_inside[vertex]) {
            continue;
        }
        if (growth->contacts[vertex] >= 2) {
            return vertex;
        }
        nearest = nearest == NONE ? vertex : nearest;
    }
    return nearest;
}

/* Takes in a shortest ear that starts with `first`. */
static void add_ear(Growth *growth, int first)
{
    int anchor = growth->forest.parent[first];
    int last = growth->contacts[first] >= 2 ? first : NONE;
    int loop_end = first;
    Bfs *bfs = &growth->bfs;

    bfs_start(bfs, first);
    while (bfs->next < bfs->count && last == NONE) {
        int vertex = bfs_take(bfs);
        FOR_EACH_NEIGHBOUR (other, growth->graph, vertex) {
            if (other == anchor) {
                loop_end = loop_end == first ? vertex : loop_end;
            } else if (growth->is_inside[other]) {
                last = vertex;
            } else {
                bfs_reach(bfs, other, vertex);
            }
        }
    }

    /* Only the first ear of a block has to come back to where it left. */
    for (last = last == NONE ? loop_end : last; last != NONE; last = bfs->parent[last]) {
        take_in(growth, last);
    }
}

Ears ears_grow(const Graph *graph, int root, const Effort *effort)
{
    int count = graph->vertex_count;
    Growth growth = {
        .graph = graph,
        .forest = forest_grow(graph, &(IntList){&root, 1, 1}),
        .is_inside = NEW_ARRAY(bool, count),
        .contacts = NEW_ARRAY(int, count),
        .bfs = bfs_new(count),
    };

    take_in(&growth, root);
    list_add(&growth.ears.sizes, 1);
    while (growth.ears.order.count < count && !effort_is_spent(effort)) {
        add_ear(&growth, next_vertex(&growth));
        list_add(&growth.ears.sizes, growth.ears.order.count);
    }

    forest_free(&growth.forest);
    free(growth.is_inside);
    free(growth.contacts);
    bfs_free(&growth.bfs);
    return growth.ears;
}

void ears_free(Ears *ears)
{
    list_free(&ears->order);
    list_free(&ears->sizes);
}
