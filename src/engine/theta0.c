/*
 * The group comes from the block itself, so any numbering of its vertices works: the hole's trips
 * round the block's cycles generate it.
 */
#include "engine/theta0.h"

#include <limits.h>

/* Within the block, the class's members are 0 .. 5 and the head, where the hole is, comes last. */
enum {
    VERTICES = 7,
    EDGES = 8,
    HEAD = THETA0_PEBBLES,
    GENERATORS = EDGES - VERTICES + 1
};
enum {
    CODES = 6 * 6 * 6 * 6 * 6
};

typedef struct {
    bool joined[VERTICES][VERTICES];
    int degree[VERTICES];
} SmallGraph;

static SmallGraph block_graph(const Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    int head = analysis->blocks.items[analysis->classes[class_index].home].head;
    SmallGraph block = {0};

    for (int i = 0; i < THETA0_PEBBLES; i++) {
        FOR_EACH_NEIGHBOUR (other, analysis->instance.graph, members[i]) {
            for (int j = i + 1; j < VERTICES; j++) {
                if (other == (j == HEAD ? head : members[j])) {
                    block.joined[i][j] = block.joined[j][i] = true;
                    block.degree[i]++;
                    block.degree[j]++;
                }
            }
        }
    }
    return block;
}

/* Four blocks have 7 vertices and 8 edges. One is bipartite, and two have their forks joined. */
bool theta0_is_class(const Analysis *analysis, int class_index)
{
    const Block *block = &analysis->blocks.items[analysis->classes[class_index].home];
    if (block->vertex_count != VERTICES || block->edge_count != EDGES || !block->has_odd_cycle) {
        return false;
    }

    SmallGraph graph = block_graph(analysis, class_index);
    for (int i = 0; i < VERTICES; i++) {
        for (int j = 0; j < i; j++) {
            if (graph.joined[i][j] && graph.degree[i] > 2 && graph.degree[j] > 2) {
                return false;
            }
        }
    }
    return true;
}

static void span(const SmallGraph *graph, int parent[VERTICES])
{
    int queue[VERTICES] = {HEAD};
    int end = 1;

    for (int vertex = 0; vertex < VERTICES; vertex++) {
        parent[vertex] = vertex == HEAD ? HEAD : NONE;
    }
    for (int next = 0; next < end; next++) {
        for (int other = 0; other < VERTICES; other++) {
            if (graph->joined[queue[next]][other] && parent[other] == NONE) {
                parent[other] = queue[next];
                queue[end++] = other;
            }
        }
    }
}

/* The hole goes down the tree to `out`, across to `back`, and up the tree again. */
static Theta0Element round_trip(const int parent[VERTICES], int out, int back)
{
    int pebbles[VERTICES] = {0, 1, 2, 3, 4, 5, HEAD};

    for (int vertex = out; vertex != HEAD; vertex = parent[vertex]) {
        swap_ints(&pebbles[out], &pebbles[parent[vertex]]);
    }
    swap_ints(&pebbles[out], &pebbles[back]);
    for (int vertex = back; vertex != HEAD; vertex = parent[vertex]) {
        swap_ints(&pebbles[vertex], &pebbles[parent[vertex]]);
    }

    Theta0Element element;
    for (int i = 0; i < THETA0_PEBBLES; i++) {
        element.from[i] = (unsigned char)pebbles[i];
    }
    return element;
}

static int find_generators(const SmallGraph *graph, Theta0Element generators[GENERATORS])
{
    int parent[VERTICES];
    int count = 0;

    span(graph, parent);
    for (int i = 0; i < VERTICES; i++) {
        for (int j = 0; j < i; j++) {
            if (graph->joined[i][j] && parent[i] != j && parent[j] != i) {
                generators[count++] = round_trip(parent, i, j);
            }
        }
    }
    return count;
}

/* Marks the element, and says whether it is new. Its first five entries fix the sixth. */
static bool first_sight(unsigned char *seen, const Theta0Element *element)
{
    int code = 0;
    for (int i = 0; i < THETA0_PEBBLES - 1; i++) {
        code = code * THETA0_PEBBLES + element->from[i];
    }

    unsigned char bit = (unsigned char)(1U << code % CHAR_BIT);
    bool is_new = !(seen[code / CHAR_BIT] & bit);
    seen[code / CHAR_BIT] |= bit;
    return is_new;
}

void theta0_elements(const Analysis *analysis, int class_index,
                     Theta0Element elements[THETA0_ORDER])
{
    SmallGraph graph = block_graph(analysis, class_index);
    Theta0Element generators[GENERATORS];
    int generator_count = find_generators(&graph, generators);
    unsigned char seen[CODES / CHAR_BIT] = {0};
    int count = 1;

    elements[0] = (Theta0Element){{0, 1, 2, 3, 4, 5}};
    first_sight(seen, &elements[0]);
    for (int next = 0; next < count; next++) {
        for (int g = 0; g < generator_count; g++) {
            Theta0Element product;
            for (int i = 0; i < THETA0_PEBBLES; i++) {
                product.from[i] = elements[next].from[generators[g].from[i]];
            }
            if (first_sight(seen, &product)) {
                elements[count++] = product;
            }
        }
    }
}

static bool sorts_class(const Analysis *analysis, const int *members, const Theta0Element *element)
{
    for (int i = 0; i < THETA0_PEBBLES; i++) {
        if (carried_label(analysis, members[element->from[i]]) != analysis->frame[members[i]]) {
            return false;
        }
    }
    return true;
}

bool theta0_test(Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    Theta0Element elements[THETA0_ORDER] = {0};
    theta0_elements(analysis, class_index, elements);

    for (int e = 0; e < THETA0_ORDER; e++) {
        if (sorts_class(analysis, members, &elements[e])) {
            for (int i = 0; i < THETA0_PEBBLES; i++) {
                analysis->target[members[elements[e].from[i]]] = members[i];
            }
            return true;
        }
    }
    return false;
}
