/*
 * Individualisation and refinement. Each node has a hash of all that is known of its surroundings,
 * and an isomorphism can only pair nodes with equal hashes. Where several share one, each pairing
 * is tried. Hashes that collide cost only time.
 */
#include "graph/isomorphism.h"

enum {
    ARC_WORDS = 2, /* the ends, and the colour */
    HALF = 32,
    INVARIANT_ROUNDS = 8
};

static uint64_t pack(int high, int low)
{
    return (uint64_t)(uint32_t)high << HALF | (uint32_t)low;
}

void coloured_graph_add(ColouredGraph *graph, int from, int to, int kind, int value)
{
    graph->arcs.words = ARC_WORDS;
    key_set_add(&graph->arcs, (uint64_t[]){pack(from, to), pack(kind, value)});
}

void coloured_graph_free(ColouredGraph *graph)
{
    key_set_free(&graph->arcs);
}

/* Mixes the hashes of each node's neighbours into its own. */
static void spread(const ColouredGraph *graph, uint64_t *hashes)
{
    uint64_t *sums = NEW_ARRAY(uint64_t, graph->node_count);
    for (int i = 0; i < graph->arcs.count; i++) {
        const uint64_t *arc = key_set_get(&graph->arcs, i);
        uint32_t from = (uint32_t)(arc[0] >> HALF);
        uint32_t to = (uint32_t)arc[0];
        sums[from] += hash_add(hash_add(hash_add(1, hashes[to]), arc[1]), 1);
        sums[to] += hash_add(hash_add(hash_add(2, hashes[from]), arc[1]), 2);
    }
    for (int node = 0; node < graph->node_count; node++) {
        hashes[node] = hash_add(hash_add(1, hashes[node]), sums[node]);
    }
    free(sums);
}

static uint64_t total(const uint64_t *hashes, int count)
{
    uint64_t sum = 0;
    for (int node = 0; node < count; node++) {
        sum += hashes[node];
    }
    return sum;
}

uint64_t coloured_graph_invariant(const ColouredGraph *graph)
{
    uint64_t *hashes = NEW_ARRAY(uint64_t, graph->node_count);
    for (int round = 0; round < INVARIANT_ROUNDS; round++) {
        spread(graph, hashes);
    }
    uint64_t invariant = total(hashes, graph->node_count);
    free(hashes);
    return invariant;
}

/* Counts the different hashes. `twin` becomes a node whose hash another has too, or NONE. */
static int count_classes(const uint64_t *hashes, int count, int *twin)
{
    KeySet classes = {.words = 1};
    *twin = NONE;
    for (int node = 0; node < count; node++) {
        int known = classes.count;
        if (key_set_add(&classes, &hashes[node]) < known && *twin == NONE) {
            *twin = node;
        }
    }
    int class_count = classes.count;
    key_set_free(&classes);
    return class_count;
}

typedef struct {
    const ColouredGraph *graphs[2];
    int count;
    const Effort *effort;
} Matcher;

/* The first graph's hashes all differ, so they leave one way to pair the nodes. */
static bool pairing_holds(const Matcher *matcher, const uint64_t *first, const uint64_t *second)
{
    KeySet nodes = {.words = 1};
    for (int node = 0; node < matcher->count; node++) {
        key_set_add(&nodes, &second[node]);
    }
    int *image = NEW_ARRAY(int, matcher->count);
    bool holds = true;
    for (int node = 0; node < matcher->count; node++) {
        image[node] = key_set_find(&nodes, &first[node]);
        holds &= image[node] != NONE;
    }
    for (int i = 0; holds && i < matcher->graphs[0]->arcs.count; i++) {
        const uint64_t *arc = key_set_get(&matcher->graphs[0]->arcs, i);
        uint64_t mapped[] = {pack(image[arc[0] >> HALF], image[(uint32_t)arc[0]]), arc[1]};
        holds = key_set_find(&matcher->graphs[1]->arcs, mapped) != NONE;
    }
    free(image);
    key_set_free(&nodes);
    return holds;
}

/* The hashes are the first graph's and then the second's. It changes them. */
static Isomorphism match(const Matcher *matcher, uint64_t *hashes)
{
    int count = matcher->count;
    uint64_t *second = hashes + count;
    int twin = NONE;
    for (int before = NONE, classes = 0; classes > before;) {
        spread(matcher->graphs[0], hashes);
        spread(matcher->graphs[1], second);
        if (total(hashes, count) != total(second, count)) {
            return ISOMORPHISM_NONE;
        }
        if (effort_is_spent(matcher->effort)) {
            return ISOMORPHISM_UNKNOWN;
        }
        before = classes;
        classes = count_classes(hashes, count, &twin);
    }
    if (twin == NONE) {
        return pairing_holds(matcher, hashes, second) ? ISOMORPHISM_FOUND : ISOMORPHISM_NONE;
    }

    Isomorphism result = ISOMORPHISM_NONE;
    for (int node = 0; node < count && result == ISOMORPHISM_NONE; node++) {
        if (second[node] == hashes[twin]) {
            uint64_t *paired = COPY_ARRAY(uint64_t, hashes, 2 * count);
            paired[twin] = paired[count + node] = hashes[twin] + 1;
            result = match(matcher, paired);
            free(paired);
        }
    }
    return result;
}

Isomorphism coloured_graphs_match(const ColouredGraph *first, const ColouredGraph *second,
                                  const Effort *effort)
{
    if (first->node_count != second->node_count || first->arcs.count != second->arcs.count) {
        return ISOMORPHISM_NONE;
    }
    uint64_t *hashes = NEW_ARRAY(uint64_t, 2 * first->node_count);
    Isomorphism result = match(&(Matcher){{first, second}, first->node_count, effort}, hashes);
    free(hashes);
    return result;
}
