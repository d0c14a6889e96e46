/* Trees and cacti, in rows and without a crossing.
 *
 * A breadth-first tree hangs from the centre, and each subtree has columns of its own. An edge
 * outside the tree closes a cycle, whose two arms hang from one vertex. With the arms side by side,
 * and all else that hangs from them on their outer sides, nothing comes between the edge's ends. */
#include "graph/bfs.h"
#include "graph/layout/internal.h"

/* A row drops by this much of its widest edge, so that a fan of edges stays open. */
#define LEAST_SLOPE 0.5

/* A vertex's place among its parent's children. */
typedef enum {
    PLACE_FIRST,  /* on a right arm */
    PLACE_ANY,    /* on no arm, or at the top of a left one */
    PLACE_LAST,   /* on a left arm */
    PLACE_PAIRED, /* at the top of a right arm: straight after the top of the left one */
} Place;

typedef struct {
    int parent;
    int partner; /* at the top of a left arm: the top of the right one */
    Place place;
    bool on_arm;
    int left; /* its subtree's first column */
    int width;
} Node;

typedef struct {
    const Graph *graph;
    Bfs bfs;
    Node *nodes;
} Tree;

static int nearer_neighbour(const Tree *tree, int vertex)
{
    FOR_EACH_NEIGHBOUR (other, tree->graph, vertex) {
        if (tree->bfs.depth[other] < tree->bfs.depth[vertex]) {
            return other;
        }
    }
    return NONE;
}

static void hang_from_centre(Tree *tree)
{
    int centre = bfs_run(&tree->bfs, tree->graph, bfs_run(&tree->bfs, tree->graph, 0));
    for (int steps = tree->bfs.depth[centre] / 2; steps > 0; steps--) {
        centre = nearer_neighbour(tree, centre);
    }

    bfs_run(&tree->bfs, tree->graph, centre);
    for (int vertex = 0; vertex < tree->graph->vertex_count; vertex++) {
        tree->nodes[vertex] =
            (Node){.parent = nearer_neighbour(tree, vertex), .partner = NONE, .place = PLACE_ANY};
    }
}

/* Climbs both arms of the cycle that an edge closes. False if it shares an edge with another. */
static bool mark_arms(Tree *tree, int left, int right)
{
    int left_top = left;
    int right_top = right;

    while (left != right) {
        bool on_left = tree->bfs.depth[left] >= tree->bfs.depth[right];
        Node *node = &tree->nodes[on_left ? left : right];
        if (node->on_arm) {
            return false;
        }
        node->on_arm = true;
        node->place = on_left ? PLACE_LAST : PLACE_FIRST;
        if (on_left) {
            left_top = left;
            left = node->parent;
        } else {
            right_top = right;
            right = node->parent;
        }
    }
    tree->nodes[left_top].place = PLACE_ANY;
    tree->nodes[left_top].partner = right_top;
    tree->nodes[right_top].place = PLACE_PAIRED;
    return true;
}

static bool mark_cycles(Tree *tree)
{
    for (int vertex = 0; vertex < tree->graph->vertex_count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, tree->graph, vertex) {
            bool in_tree =
                tree->nodes[vertex].parent == other || tree->nodes[other].parent == vertex;
            if (vertex < other && !in_tree && !mark_arms(tree, vertex, other)) {
                return false;
            }
        }
    }
    return true;
}

static void share_columns(Tree *tree, int vertex)
{
    int column = tree->nodes[vertex].left;
    for (Place place = PLACE_FIRST; place <= PLACE_LAST; place++) {
        FOR_EACH_NEIGHBOUR (other, tree->graph, vertex) {
            if (tree->nodes[other].parent != vertex || tree->nodes[other].place != place) {
                continue;
            }
            for (int child = other; child != NONE; child = tree->nodes[child].partner) {
                tree->nodes[child].left = column;
                column += tree->nodes[child].width;
            }
        }
    }
}

static void set_columns(Tree *tree, Point *points)
{
    int count = tree->graph->vertex_count;
    for (int i = count - 1; i > 0; i--) {
        Node *node = &tree->nodes[tree->bfs.order[i]];
        node->width = max_int(node->width, 1);
        tree->nodes[node->parent].width += node->width;
    }
    for (int i = 0; i < count; i++) {
        int vertex = tree->bfs.order[i];
        share_columns(tree, vertex);
        points[vertex].x = tree->nodes[vertex].left + (tree->nodes[vertex].width - 1) / 2.0;
    }
}

static void set_rows(const Tree *tree, Point *points)
{
    int count = tree->graph->vertex_count;
    double *row_y = NEW_ARRAY(double, count);

    for (int i = 1; i < count; i++) {
        int vertex = tree->bfs.order[i];
        int row = tree->bfs.depth[vertex];
        FOR_EACH_NEIGHBOUR (other, tree->graph, vertex) {
            if (tree->bfs.depth[other] < row) {
                double drop = round(LEAST_SLOPE * fabs(points[vertex].x - points[other].x));
                row_y[row] = fmax(row_y[row], row_y[row - 1] + fmax(1, drop));
            }
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        points[vertex].y = row_y[tree->bfs.depth[vertex]];
    }
    free(row_y);
}

bool layout_layers(const Graph *graph, Point *points)
{
    int count = graph->vertex_count;
    Tree tree = {graph, bfs_new(count), NEW_ARRAY(Node, count)};

    hang_from_centre(&tree);
    bool is_cactus = mark_cycles(&tree);
    if (is_cactus) {
        set_columns(&tree, points);
        set_rows(&tree, points);
    }
    bfs_free(&tree.bfs);
    free(tree.nodes);
    return is_cactus;
}
