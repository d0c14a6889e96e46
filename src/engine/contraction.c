#include "engine/contraction.h"

#include "engine/carry.h"

typedef struct {
    const Analysis *analysis;
    const int *island_of;
    const int *component;
    int count; /* of vertices */
    Contraction *result;
} Builder;

static TreeInstance *tree_at(const Builder *builder, int vertex)
{
    int index = builder->result->tree_of[builder->component[vertex]];
    return index == NONE ? NULL : &builder->result->trees[index];
}

/*
 * Each island must get a pebble for all its vertices but one. The case leaves at most two too few
 * to fill them all, so this fails only for a lone island, where every goal is reachable.
 */
static void choose_components(const Builder *builder)
{
    const Analysis *analysis = builder->analysis;
    Contraction *result = builder->result;
    int components = analysis->forest.component_count;
    int *needed = NEW_ARRAY(int, components);
    bool *is_met = NEW_ARRAY(bool, analysis->blocks.island_count);
    for (int vertex = 0; vertex < builder->count; vertex++) {
        int island = builder->island_of[vertex];
        if (island != NONE) {
            needed[builder->component[vertex]] += is_met[island];
            is_met[island] = true;
        }
    }

    result->tree_of = alloc_filled(components, NONE);
    for (int i = 0; i < components; i++) {
        const Component *own = &analysis->components[i];
        if ((own->decided_by == CASE_TREE || own->decided_by == CASE_CONTRACTED_TREE) &&
            own->vertices - own->holes >= needed[i]) {
            result->tree_of[i] = result->count++;
        }
    }
    result->trees = NEW_ARRAY(TreeInstance, result->count);
    for (int i = 0; i < components; i++) {
        if (result->tree_of[i] != NONE) {
            result->trees[result->tree_of[i]].component = i;
        }
    }
    free(is_met);
    free(needed);
}

/* Carries pebbles from corridors and full islands to all but the first hole of each island.
 * Returns each island's hole, or NONE if it is full. */
static int *fill_islands(const Builder *builder)
{
    const Analysis *analysis = builder->analysis;
    int *filled = COPY_ARRAY(int, analysis->instance.start, builder->count);
    int *hole_of = alloc_filled(analysis->blocks.island_count, NONE);
    int *owed = NEW_ARRAY(int, analysis->forest.component_count);

    for (int vertex = 0; vertex < builder->count; vertex++) {
        int island = builder->island_of[vertex];
        if (island == NONE || filled[vertex] != HOLE || !tree_at(builder, vertex)) {
            continue;
        }
        if (hole_of[island] == NONE) {
            hole_of[island] = vertex;
        } else {
            filled[vertex] = !HOLE;
            owed[builder->component[vertex]]++;
        }
    }
    for (int vertex = 0; vertex < builder->count; vertex++) {
        int island = builder->island_of[vertex];
        bool can_spare = filled[vertex] != HOLE && (island == NONE || hole_of[island] == NONE);
        if (can_spare && owed[builder->component[vertex]] > 0) {
            owed[builder->component[vertex]]--;
            filled[vertex] = HOLE;
            if (island != NONE) {
                hole_of[island] = vertex;
            }
        }
    }

    builder->result->origin = carry_pebbles(&analysis->forest, analysis->instance.start, filled);
    free(owed);
    free(filled);
    return hole_of;
}

static void offer_for_hub(const Builder *builder, int *hub_vertex, int vertex)
{
    int island = builder->island_of[vertex];
    if (island != NONE && hub_vertex[island] == NONE) {
        hub_vertex[island] = vertex;
    }
}

/*
 * The hub of a full island stands for the end of a bridge with a hole beyond it. That pebble has to
 * leave before any other can move, and so may be in another class than theirs.
 */
static void choose_hubs_of_full_islands(const Builder *builder, int *hub_vertex)
{
    const Forest *forest = &builder->analysis->forest;
    int *holes_below = NEW_ARRAY(int, builder->count);

    for (int i = builder->count - 1; i >= 0; i--) {
        int vertex = forest->order[i];
        int parent = forest->parent[vertex];
        if (parent == NONE) {
            continue;
        }
        holes_below[vertex] += builder->result->origin[vertex] == NONE;
        holes_below[parent] += holes_below[vertex];
        if (builder->island_of[vertex] == builder->island_of[parent]) {
            continue;
        }
        if (holes_below[vertex] > 0) {
            offer_for_hub(builder, hub_vertex, parent);
        }
        if (holes_below[vertex] < builder->analysis->components[builder->component[vertex]].holes) {
            offer_for_hub(builder, hub_vertex, vertex);
        }
    }
    free(holes_below);
}

/* Returns the hub of each island. */
static int *number_nodes(const Builder *builder, const int *hub_vertex)
{
    Contraction *result = builder->result;
    int *hub_of = alloc_filled(builder->analysis->blocks.island_count, NONE);
    result->node_of = alloc_filled(builder->count, NONE);
    result->next_vertex = alloc_filled(builder->count, NONE);

    for (int vertex = 0; vertex < builder->count; vertex++) {
        TreeInstance *tree = tree_at(builder, vertex);
        int island = builder->island_of[vertex];
        if (tree && island == NONE) {
            result->node_of[vertex] = tree->first_vertex.count;
            list_add(&tree->first_vertex, NONE);
        } else if (tree) {
            if (hub_of[island] == NONE) {
                hub_of[island] = tree->first_vertex.count;
                list_add(&tree->hubs, hub_of[island]);
                list_add(&tree->first_vertex, NONE);
                list_add(&tree->first_vertex, NONE);
            }
            result->node_of[vertex] =
                vertex == hub_vertex[island] ? hub_of[island] : leaf_of_hub(hub_of[island]);
        }
    }
    for (int vertex = builder->count - 1; vertex >= 0; vertex--) {
        TreeInstance *tree = tree_at(builder, vertex);
        if (tree) {
            int *first = &tree->first_vertex.items[result->node_of[vertex]];
            result->next_vertex[vertex] = *first;
            *first = vertex;
        }
    }
    return hub_of;
}

static int end_of_bridge(const Builder *builder, const int *hub_of, int vertex)
{
    int island = builder->island_of[vertex];
    return island == NONE ? builder->result->node_of[vertex] : hub_of[island];
}

/* A spanning tree has every bridge. Its other edges become loops, which a graph drops. */
static void build_tree(const Builder *builder, const int *hub_of, TreeInstance *tree)
{
    const Forest *forest = &builder->analysis->forest;
    int nodes = tree->first_vertex.count;
    EdgeList edges = {0};
    for (int i = 1; i < forest_size(forest, tree->component); i++) {
        int vertex = forest_vertices(forest, tree->component)[i];
        edges_add(&edges, end_of_bridge(builder, hub_of, vertex),
                  end_of_bridge(builder, hub_of, forest->parent[vertex]));
    }
    for (int i = 0; i < tree->hubs.count; i++) {
        edges_add(&edges, tree->hubs.items[i], leaf_of_hub(tree->hubs.items[i]));
    }
    tree->graph = graph_build(nodes, &edges);
    edges_free(&edges);

    int pebbles = 0;
    tree->start = NEW_ARRAY(int, nodes);
    for (int node = 0; node < nodes; node++) {
        if (builder->result->origin[tree->first_vertex.items[node]] != NONE) {
            tree->start[node] = ++pebbles;
        }
    }
    tree->analysis = analysis_new((Instance){&tree->graph, tree->start, tree->start});
}

Contraction contraction_new(const Analysis *analysis)
{
    Contraction result = {0};
    Builder builder = {analysis, analysis->blocks.island_of, analysis->forest.component,
                       analysis->instance.graph->vertex_count, &result};

    choose_components(&builder);
    int *hub_vertex = fill_islands(&builder);
    choose_hubs_of_full_islands(&builder, hub_vertex);
    int *hub_of = number_nodes(&builder, hub_vertex);
    for (int i = 0; i < result.count; i++) {
        build_tree(&builder, hub_of, &result.trees[i]);
    }

    free(hub_of);
    free(hub_vertex);
    return result;
}

void contraction_free(Contraction *contraction)
{
    for (int i = 0; i < contraction->count; i++) {
        TreeInstance *tree = &contraction->trees[i];
        analysis_free(tree->analysis);
        graph_free(&tree->graph);
        free(tree->start);
        list_free(&tree->first_vertex);
        list_free(&tree->hubs);
    }
    free(contraction->trees);
    free(contraction->tree_of);
    free(contraction->origin);
    free(contraction->node_of);
    free(contraction->next_vertex);
    *contraction = (Contraction){0};
}

const TreeInstance *contraction_tree(const Contraction *contraction, int component)
{
    int index = contraction->tree_of[component];
    return index == NONE ? NULL : &contraction->trees[index];
}

IntList parts_in_order(const Analysis *analysis)
{
    IntList parts = {0};
    bool *is_met = NEW_ARRAY(bool, analysis->forest.component_count);
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int component = analysis->forest.component[vertex];
        if (!is_met[component]) {
            is_met[component] = true;
            list_add(&parts, component);
        }
    }
    free(is_met);
    return parts;
}
