/* The tree keeps the board's drawing, so that the eye can go from one to the other. */
#include "draw/explain/folding.h"

#include "graph/geometry.h"

enum {
    MOST_BRIDGES_AVOIDED = 8
};

/* From the island's vertices outwards. */
static EdgeList bridges_of(const Folding *folding, const IntList *vertices)
{
    const int *island_of = folding->analysis->blocks.island_of;
    EdgeList bridges = {0};
    for (int i = 0; i < vertices->count; i++) {
        FOR_EACH_NEIGHBOUR (other, &folding->puzzle->graph, vertices->items[i]) {
            if (island_of[other] != island_of[vertices->items[i]]) {
                edges_add(&bridges, vertices->items[i], other);
            }
        }
    }
    return bridges;
}

static int nearest_to_bridges(const Point *points, const IntList *vertices, const EdgeList *bridges)
{
    Point middle = {0};
    for (int i = 0; i < bridges->count; i++) {
        middle =
            point_plus(middle, point_times(points[bridges->items[i].from], 1.0 / bridges->count));
    }

    int best = bridges->items[0].from;
    for (int i = 0; i < vertices->count; i++) {
        int vertex = vertices->items[i];
        if (point_distance(points[vertex], middle) < point_distance(points[best], middle)) {
            best = vertex;
        }
    }
    return best;
}

static int farthest_from_bridges(const Point *points, const IntList *vertices,
                                 const EdgeList *bridges, int hub)
{
    int best = NONE;
    double most = 0;
    for (int i = 0; i < vertices->count; i++) {
        int vertex = vertices->items[i];
        double room = point_distance(points[hub], points[vertex]);
        for (int j = 0; j < min_int(bridges->count, MOST_BRIDGES_AVOIDED); j++) {
            room = fmin(
                room, segment_distance(points[hub], points[bridges->items[j].to], points[vertex]));
        }
        if (vertex != hub && (best == NONE || room > most)) {
            best = vertex;
            most = room;
        }
    }
    return best;
}

static void position_edge(Folding *folding, int hub)
{
    const Point *points = folding->puzzle->shape.points;
    IntList vertices = {0};
    list_add(&vertices, folding->tree->first_vertex.items[hub]);
    FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, folding->tree, leaf_of_hub(hub)) {
        list_add(&vertices, vertex);
    }

    EdgeList bridges = bridges_of(folding, &vertices);
    folding->drawn_at[hub] = nearest_to_bridges(points, &vertices, &bridges);
    folding->drawn_at[leaf_of_hub(hub)] =
        farthest_from_bridges(points, &vertices, &bridges, folding->drawn_at[hub]);
    edges_free(&bridges);
    list_free(&vertices);
}

Folding folding_new(Explanation *explanation, const TreeInstance *tree)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    int nodes = tree->graph.vertex_count;
    Folding folding = {explanation,
                       puzzle,
                       explanation->findings.analysis,
                       &explanation->contraction,
                       tree,
                       .island_at = alloc_filled(nodes, NONE),
                       .drawn_at = COPY_ARRAY(int, tree->first_vertex.items, nodes),
                       .place_of = alloc_filled(puzzle->graph.vertex_count, NONE)};

    for (int island = 0; island < tree->hubs.count; island++) {
        int hub = tree->hubs.items[island];
        folding.island_at[hub] = island;
        folding.island_at[leaf_of_hub(hub)] = island;
        if (puzzle->shape.points) {
            position_edge(&folding, hub);
        }
    }
    return folding;
}

void folding_free(Folding *folding)
{
    free(folding->island_at);
    free(folding->drawn_at);
    free(folding->place_of);
}

int folding_island_number(const Folding *folding, int island)
{
    int vertex = folding->tree->first_vertex.items[folding->tree->hubs.items[island]];
    return folding->explanation->island_numbers[folding->analysis->blocks.island_of[vertex]];
}

static int filled_label(const Folding *folding, int vertex)
{
    int origin = folding->contraction->origin[vertex];
    return origin == NONE ? HOLE : folding->puzzle->start[origin];
}

static bool is_leaf(const Folding *folding, int node)
{
    int island = folding->island_at[node];
    return island != NONE && folding->tree->hubs.items[island] != node;
}

void folding_add_pebble(const Folding *folding, Text *text, int node)
{
    if (is_leaf(folding, node)) {
        text_add(text, "{");
        explain_add_island(text, folding_island_number(folding, folding->island_at[node]));
        text_add(text, "}");
    } else {
        explain_add_label(folding->explanation, text, "",
                          filled_label(folding, folding->tree->first_vertex.items[node]));
    }
}

void folding_open(const Folding *folding, int node, IntList *labels)
{
    FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, folding->tree, node) {
        list_add(labels, filled_label(folding, vertex));
    }
}

static void write_caption(const Folding *folding, Illustration *picture, const char *name,
                          int vertices)
{
    int holes = folding->analysis->components[folding->tree->component].holes;
    text_format(&picture->caption, "%s: %d pebble%s, %d holes", name, vertices - holes,
                plural(vertices - holes), holes);
}

Illustration folding_draw_board(const Folding *folding)
{
    const Forest *forest = &folding->analysis->forest;
    Illustration picture = illustration_new(folding->puzzle);
    for (int vertex = 0; vertex < folding->puzzle->graph.vertex_count; vertex++) {
        picture.puzzle.start[vertex] = filled_label(folding, vertex);
        if (forest->component[vertex] != folding->tree->component) {
            picture.marks[vertex] = MARK_FADED;
        }
    }
    picture.focus = folding->drawn_at[0];
    write_caption(folding, &picture, forest->component_count > 1 ? "This part" : "The board",
                  forest_size(forest, folding->tree->component));
    return picture;
}

static bool is_folded(const Folding *folding, int node, int folded)
{
    return folding->island_at[node] != NONE && folding->island_at[node] < folded;
}

/* Returns, for each place, the vertex whose position it takes. */
static IntList number_places(Folding *folding, int folded)
{
    IntList drawn_at = {0};
    for (int node = 0; node < folding->tree->graph.vertex_count; node++) {
        bool is_one = is_folded(folding, node, folded);
        if (is_one) {
            list_add(&drawn_at, folding->drawn_at[node]);
        }
        FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, folding->tree, node) {
            if (!is_one) {
                list_add(&drawn_at, vertex);
            }
            folding->place_of[vertex] = drawn_at.count - 1;
        }
    }
    return drawn_at;
}

/* All the edges of a folded island end at its hub. */
static int end_of_edge(const Folding *folding, int vertex, int folded)
{
    int node = folding->contraction->node_of[vertex];
    return folding->place_of[vertex] - (is_folded(folding, node, folded) && is_leaf(folding, node));
}

static Puzzle *folded_graph(Folding *folding, int folded, EdgeList *new_edges)
{
    const Forest *forest = &folding->analysis->forest;
    const TreeInstance *tree = folding->tree;
    IntList drawn_at = number_places(folding, folded);
    EdgeList edges = {0};
    for (int i = 0; i < forest_size(forest, tree->component); i++) {
        int vertex = forest_vertices(forest, tree->component)[i];
        FOR_EACH_NEIGHBOUR (other, &folding->puzzle->graph, vertex) {
            edges_add(&edges, end_of_edge(folding, vertex, folded),
                      end_of_edge(folding, other, folded));
        }
    }
    for (int island = 0; island < folded; island++) {
        int hub = folding->place_of[tree->first_vertex.items[tree->hubs.items[island]]];
        edges_add(&edges, hub, leaf_of_hub(hub));
        edges_add(new_edges, hub, leaf_of_hub(hub));
    }

    Puzzle *puzzle = puzzle_new();
    puzzle->graph = graph_build(drawn_at.count, &edges);
    puzzle->start = NEW_ARRAY(int, drawn_at.count);
    if (folding->puzzle->shape.points) {
        puzzle->shape.points = NEW_ARRAY(Point, drawn_at.count);
        for (int place = 0; place < drawn_at.count; place++) {
            puzzle->shape.points[place] = folding->puzzle->shape.points[drawn_at.items[place]];
        }
    }
    edges_free(&edges);
    list_free(&drawn_at);
    return puzzle;
}

Illustration folding_draw(Folding *folding, int folded)
{
    const TreeInstance *tree = folding->tree;
    EdgeList new_edges = {0};
    Puzzle *puzzle = folded_graph(folding, folded, &new_edges);
    Illustration picture = illustration_new(puzzle);
    picture.own = puzzle;
    picture.focus = 0;
    illustration_clear(&picture);
    illustration_stress(&picture, &new_edges);

    Text name = {0};
    for (int node = 0; node < tree->graph.vertex_count; node++) {
        if (tree->start[node] == HOLE) {
            continue;
        }
        if (is_folded(folding, node, folded) && is_leaf(folding, node)) {
            text_cut(&name, 0);
            folding_add_pebble(folding, &name, node);
            illustration_write(&picture, folding->place_of[tree->first_vertex.items[node]],
                               text_string(&name), NONE, NONE);
            continue;
        }
        FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, tree, node) {
            illustration_write(&picture, folding->place_of[vertex],
                               puzzle_label(folding->puzzle, filled_label(folding, vertex)), NONE,
                               NONE);
        }
    }
    text_free(&name);
    write_caption(folding, &picture, folded == tree->hubs.count ? "The tree" : "So far",
                  puzzle->graph.vertex_count);
    return picture;
}

void folding_colour_islands(const Folding *folding, Illustration *picture, const int *place_of,
                            int end)
{
    for (int island = 0; island < end; island++) {
        int leaf = leaf_of_hub(folding->tree->hubs.items[island]);
        FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, folding->tree, leaf) {
            picture->colours[place_of ? place_of[vertex] : vertex] =
                folding_island_number(folding, island);
        }
    }
}
