/* A component with each island shrunk to a point, its corridors, and the classes on it. */
#include "draw/explain/internal.h"
#include "words/labels.h"

typedef struct {
    Explanation *explanation;
    const Analysis *analysis;
    int component;
    int *node_of;     /* by vertex of the component */
    IntList vertices; /* by node: a vertex that it stands for */
    int *number_of;   /* by site: the number in its name */
    int site_count;
} Shrinking;

static bool is_island(const Shrinking *tree, int site)
{
    return site < tree->analysis->blocks.island_count;
}

static void add_site(const Shrinking *tree, Text *text, int site)
{
    text_format(text, "%s%d", is_island(tree, site) ? "I" : "J", tree->number_of[site]);
}

static void number_nodes(Shrinking *tree)
{
    const Analysis *analysis = tree->analysis;
    int *node_of_site = alloc_filled(analysis->sites.vertices.count, NONE);
    int junctions = 0;

    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int site = analysis->sites.site_of[vertex];
        if (analysis->forest.component[vertex] != tree->component) {
            continue;
        }
        if (site != NONE && node_of_site[site] != NONE) {
            tree->node_of[vertex] = node_of_site[site];
            continue;
        }
        tree->node_of[vertex] = tree->vertices.count;
        list_add(&tree->vertices, vertex);
        if (site != NONE) {
            node_of_site[site] = tree->node_of[vertex];
            tree->number_of[site] = is_island(tree, site) ? site + 1 : ++junctions;
            tree->site_count++;
        }
    }
    free(node_of_site);
}

/* With no island to shrink, the tree keeps the board's own drawing. */
static Puzzle *shrunk_puzzle(const Shrinking *tree)
{
    const Puzzle *puzzle = tree->explanation->findings.puzzle;
    const Forest *forest = &tree->analysis->forest;
    int size = forest_size(forest, tree->component);
    int count = tree->vertices.count;
    EdgeList edges = {0};
    for (int i = 1; i < size; i++) {
        int vertex = forest_vertices(forest, tree->component)[i];
        edges_add(&edges, tree->node_of[vertex], tree->node_of[forest->parent[vertex]]);
    }

    Puzzle *shrunk = puzzle_new();
    shrunk->graph = graph_build(count, &edges);
    shrunk->start = NEW_ARRAY(int, count);
    edges_free(&edges);
    if (puzzle->shape.points && count == size) {
        shrunk->shape.points = NEW_ARRAY(Point, count);
        for (int node = 0; node < count; node++) {
            shrunk->shape.points[node] = puzzle->shape.points[tree->vertices.items[node]];
        }
    } else if (puzzle->shape.points) {
        puzzle_lay_out(shrunk);
    }
    return shrunk;
}

/* Sites have their names, and other nodes a dot. */
static ExplainStage *add_stage(const Shrinking *tree, ExplainKind kind, const char *title)
{
    ExplainStage *stage = explain_add(tree->explanation, kind, title, tree->explanation->tree);
    illustration_clear(&stage->picture);

    for (int node = 0; node < tree->vertices.count; node++) {
        int site = tree->analysis->sites.site_of[tree->vertices.items[node]];
        if (site == NONE) {
            illustration_write(&stage->picture, node, "·", NONE, NONE);
        } else if (is_island(tree, site)) {
            illustration_write(&stage->picture, node, "I", tree->number_of[site], site);
        } else {
            illustration_write(&stage->picture, node, "J", tree->number_of[site], NONE);
        }
    }
    return stage;
}

static void add_shrinking(const Shrinking *tree)
{
    const Component *component = &tree->analysis->components[tree->component];
    bool shrinks = component->decided_by == CASE_CONTRACTED_TREE;
    ExplainStage *stage = add_stage(tree, EXPLAIN_TREE, shrinks ? "Shrink to a tree" : "The tree");

    if (shrinks) {
        text_add(&stage->idea, "Shrink each island to a point, I. No loop is left, so this is a "
                               "tree. (Yu's paper makes each an edge with one composite pebble.) ");
        text_format(&stage->working, "%d vertices shrink to %d\n", component->vertices,
                    tree->vertices.count);
    }
    text_add(
        &stage->idea,
        shrinks
            ? "Islands are passing places. So are junctions, J, where three bridges or more meet. "
            : "The junctions, J, are passing places. ");
    text_add(&stage->idea, "The rest is corridors, where pebbles keep their "
                           "order.");
    text_format(&stage->working, "%d passing place%s", tree->site_count, plural(tree->site_count));
    if (tree->site_count == 0) {
        text_add(&stage->result, "This is one corridor, so no pebble can ever pass another.");
    }
}

static void add_corridor_row(const Shrinking *tree, Text *text, int index)
{
    const Sites *sites = &tree->analysis->sites;
    const Corridor *corridor = &sites->corridors[index];
    add_site(tree, text, sites->site_of[corridor_path(sites, index)[0]]);
    text_add(text, "–");
    add_site(tree, text, sites->site_of[corridor_path(sites, index)[corridor->length]]);
    text_format(text, ": %d edge%s, needs %d holes: %s", corridor->length, plural(corridor->length),
                corridor->length + SPARE_HOLES_TO_CROSS, corridor->merges ? "open" : "shut");
}

static void add_corridors(const Shrinking *tree)
{
    const Sites *sites = &tree->analysis->sites;
    ExplainStage *stage = add_stage(tree, EXPLAIN_CORRIDORS, "Holes for each corridor");
    EdgeList heavy = {0};
    int row = 0;
    int open = 0;

    for (int i = 0; i < sites->corridor_count; i++) {
        const int *path = corridor_path(sites, i);
        int length = sites->corridors[i].length;
        if (tree->analysis->forest.component[path[0]] != tree->component ||
            sites->site_of[path[0]] == NONE || sites->site_of[path[length]] == NONE) {
            continue;
        }
        if (explain_start_row(&stage->working, row++, tree->site_count - 1)) {
            add_corridor_row(tree, &stage->working, i);
        }
        open += sites->corridors[i].merges;
        for (int step = 0; sites->corridors[i].merges && step < length; step++) {
            edges_add(&heavy, tree->node_of[path[step]], tree->node_of[path[step + 1]]);
        }
    }
    illustration_stress(&stage->picture, &heavy);

    text_add(&stage->idea, "To go right through a corridor between two passing places, a pebble "
                           "needs a hole for each edge, one more to get in, and one to get out.");
    text_format(&stage->result, "There are %d holes. Open corridors: %d of %d%s",
                tree->analysis->components[tree->component].holes, open, row,
                open > 0 ? ", drawn heavy." : ".");
}

/* Lists each cluster's class, and returns the class of each cluster, or NONE. */
static int *list_homes(const Shrinking *tree, ExplainStage *stage)
{
    const Analysis *analysis = tree->analysis;
    int *class_of_cluster = alloc_filled(analysis->sites.vertices.count, NONE);
    IntList homed = {0};
    int confined = 0;

    for (int i = 0; i < analysis->class_count; i++) {
        if (analysis->forest.component[class_members(analysis, i)[0]] != tree->component) {
            continue;
        }
        if (analysis->classes[i].home_kind == HOME_SITE) {
            class_of_cluster[analysis->classes[i].home] = i;
            list_add(&homed, i);
        } else {
            confined++;
        }
    }
    for (int row = 0; row < homed.count && explain_start_row(&stage->working, row, homed.count);
         row++) {
        IntList labels = labels_of_class(analysis, homed.items[row]);
        add_site(tree, &stage->working, analysis->classes[homed.items[row]].home);
        text_add(&stage->working, " can be used by {");
        labels_add_runs(&stage->working, tree->explanation->findings.puzzle, &labels,
                        EXPLAIN_LIST_COLUMNS);
        text_add(&stage->working, "}");
        list_free(&labels);
    }
    if (confined > 0) {
        text_format(&stage->result, "%d pebble%s can use none, and only shuttle%s in a corridor.",
                    confined, plural(confined), confined == 1 ? "s" : "");
    }
    list_free(&homed);
    return class_of_cluster;
}

/* Sites keep their names, and take the colour of the class that is at home there. */
static void add_classes(const Shrinking *tree)
{
    const Explanation *explanation = tree->explanation;
    const Analysis *analysis = tree->analysis;
    ExplainStage *stage = add_stage(tree, EXPLAIN_TREE_CLASSES, "The classes on the tree");
    Illustration *picture = &stage->picture;
    int *class_of_cluster = list_homes(tree, stage);

    picture->shows_symbols = explanation->legend.by_colour.count > 1;
    for (int node = 0; node < tree->vertices.count; node++) {
        int vertex = tree->vertices.items[node];
        int site = analysis->sites.site_of[vertex];
        int own = site == NONE ? analysis->class_of[vertex]
                               : class_of_cluster[analysis->sites.cluster_of[site]];
        int colour = own == NONE ? NONE : explain_class_colour(explanation, own);

        if (site != NONE) {
            picture->colours[node] = colour;
        } else if (own == NONE) {
            picture->puzzle.start[node] = HOLE;
        } else {
            int label = carried_label(analysis, vertex);
            illustration_write(picture, node, puzzle_label(explanation->findings.puzzle, label),
                               NONE, colour);
        }
    }
    free(class_of_cluster);

    text_add(&stage->idea, "A pebble can use a passing place if it can get there with a hole to "
                           "spare. Pebbles that use the same one can swap, and form a class.");
    if (tree->site_count > 1) {
        text_add(&stage->idea, " Places that an open corridor joins count as one.");
    }
}

void explain_tree(Explanation *explanation, int component)
{
    const Analysis *analysis = explanation->findings.analysis;
    Shrinking tree = {explanation, analysis, component,
                      .node_of = NEW_ARRAY(int, analysis->instance.graph->vertex_count),
                      .number_of = NEW_ARRAY(int, analysis->sites.vertices.count)};
    number_nodes(&tree);
    explanation->tree = shrunk_puzzle(&tree);

    add_shrinking(&tree);
    if (tree.site_count > 1) {
        add_corridors(&tree);
    }
    if (tree.site_count > 0) {
        add_classes(&tree);
    }
    free(tree.node_of);
    free(tree.number_of);
    list_free(&tree.vertices);
}
