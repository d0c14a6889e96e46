/* A component's tree instance, its corridors and classes, and those classes on the board. */
#include "draw/explain/folding.h"
#include "words/labels.h"

static bool has_islands(const Folding *folding)
{
    return folding->tree->hubs.count > 0;
}

/* A tree that came from islands is drawn beside the board. Returns the picture of the tree. */
static Illustration *add_stage(Folding *folding, ExplainKind kind, const char *title,
                               ExplainStage **stage)
{
    Illustration tree = folding_draw(folding, folding->tree->hubs.count);
    if (!has_islands(folding)) {
        *stage = explain_add_picture(folding->explanation, kind, title, tree);
        return &(*stage)->picture;
    }
    *stage = explain_add_picture(folding->explanation, kind, title, folding_draw_board(folding));
    (*stage)->second = tree;
    return &(*stage)->second;
}

static void add_tree(Folding *folding)
{
    const TreeInstance *tree = folding->tree;
    int junctions = tree->analysis->sites.vertices.count;
    ExplainStage *stage;
    add_stage(folding, EXPLAIN_TREE, has_islands(folding) ? "Yu's tree" : "The tree", &stage);

    if (has_islands(folding)) {
        folding_colour_islands(folding, &stage->picture, NULL, tree->hubs.count);
        folding_colour_islands(folding, &stage->second, folding->place_of, tree->hubs.count);
        text_add(&stage->idea, "Each island is now a heavy edge, so this is a tree. Yu proves that "
                               "it has the board's classes, if a composite pebble counts as all "
                               "that it stands for. ");
        text_format(&stage->working, "%d vertices become %d",
                    folding->analysis->components[tree->component].vertices,
                    tree->graph.vertex_count);
    }
    text_add(&stage->idea,
             "On a tree, pebbles can pass only at a junction, where three edges or more meet.");
    if (junctions == 0) {
        text_add(&stage->result, "It has no junction, so none of its pebbles can pass another.");
    } else {
        text_format(&stage->result, "It has %d junction%s.", junctions, plural(junctions));
    }
}

/* A junction that is a hub goes by its island's letter. */
static void add_junction(const Folding *folding, Text *text, const int *number_of, int node)
{
    if (folding->island_at[node] != NONE) {
        explain_add_island(text, folding_island_number(folding, folding->island_at[node]));
    } else {
        text_format(text, "J%d", number_of[node]);
    }
}

/* Returns the number of each junction that is no hub. */
static int *name_junctions(const Folding *folding, Illustration *picture)
{
    int nodes = folding->tree->graph.vertex_count;
    int *number_of = NEW_ARRAY(int, nodes);
    int count = 0;
    Text name = {0};

    for (int node = 0; node < nodes; node++) {
        text_cut(&name, 0);
        if (folding->tree->analysis->sites.site_of[node] == NONE) {
            text_add(&name, "·");
        } else {
            count += folding->island_at[node] == NONE;
            number_of[node] = count;
            add_junction(folding, &name, number_of, node);
        }
        illustration_name(picture, node, text_string(&name), NONE, NONE);
    }
    text_free(&name);
    return number_of;
}

static void add_corridors(Folding *folding)
{
    const Sites *sites = &folding->tree->analysis->sites;
    ExplainStage *stage;
    Illustration *picture =
        add_stage(folding, EXPLAIN_CORRIDORS, "Holes for each corridor", &stage);
    int *number_of = name_junctions(folding, picture);
    EdgeList heavy = {0};
    int row = 0;
    int open = 0;

    for (int i = 0; i < sites->corridor_count; i++) {
        const int *path = corridor_path(sites, i);
        int length = sites->corridors[i].length;
        if (sites->site_of[path[0]] == NONE || sites->site_of[path[length]] == NONE) {
            continue;
        }
        if (explain_start_row(&stage->working, row++, sites->vertices.count - 1)) {
            add_junction(folding, &stage->working, number_of, path[0]);
            text_add(&stage->working, "–");
            add_junction(folding, &stage->working, number_of, path[length]);
            text_format(&stage->working, ": %d edge%s, needs %d holes: %s", length, plural(length),
                        length + SPARE_HOLES_TO_CROSS,
                        sites->corridors[i].merges ? "open" : "shut");
        }
        if (row == 1) {
            stage->picture.focus = folding->drawn_at[path[0]];
            picture->focus = path[0];
        }
        open += sites->corridors[i].merges;
        for (int step = 0; sites->corridors[i].merges && step < length; step++) {
            edges_add(&heavy, path[step], path[step + 1]);
        }
    }
    illustration_stress(picture, &heavy);
    free(number_of);

    text_add(&stage->idea,
             "A corridor joins two junctions. For pebbles from its two sides to "
             "trade places takes a hole for each edge, and one at each end to step aside into.");
    text_format(&stage->result, "There are %d holes. Open corridors: %d of %d%s",
                folding->tree->analysis->components[0].holes, open, row,
                open > 0 ? ", drawn heavy." : ".");
}

/* That of the pebbles which the node stands for, or NONE if one is alone in its class. */
static int colour_of_node(const Folding *folding, int node)
{
    int origin = folding->contraction->origin[folding->tree->first_vertex.items[node]];
    return origin == NONE ? NONE : folding->explanation->legend.colours[origin];
}

static void colour_tree(const Folding *folding, Illustration *picture)
{
    picture->shows_symbols = folding->explanation->legend.by_colour.count > 1;
    for (int node = 0; node < folding->tree->graph.vertex_count; node++) {
        picture->colours[node] = colour_of_node(folding, node);
    }
}

static void add_tree_pebbles(const Folding *folding, Text *text, int class_index)
{
    const Analysis *on_tree = folding->tree->analysis;
    size_t end = text->length + EXPLAIN_LIST_COLUMNS;
    for (int i = 0; i < on_tree->classes[class_index].size; i++) {
        text_add(text, i > 0 ? " " : "");
        if (text->length > end) {
            text_add(text, "…");
            return;
        }
        folding_add_pebble(folding, text, class_members(on_tree, class_index)[i]);
    }
}

static void add_board_pebbles(const Folding *folding, Text *text, int class_index)
{
    const Analysis *on_tree = folding->tree->analysis;
    IntList labels = {0};
    for (int i = 0; i < on_tree->classes[class_index].size; i++) {
        folding_open(folding, class_members(on_tree, class_index)[i], &labels);
    }
    labels_add_runs(text, folding->puzzle, &labels, EXPLAIN_LIST_COLUMNS);
    list_free(&labels);
}

/* A row for each class with a colour. Returns how many others there are. */
static int list_classes(const Folding *folding, Text *text, bool opens)
{
    const Analysis *on_tree = folding->tree->analysis;
    IntList listed = {0};
    for (int i = 0; i < on_tree->class_count; i++) {
        if (colour_of_node(folding, class_members(on_tree, i)[0]) != NONE) {
            list_add(&listed, i);
        }
    }
    for (int row = 0; row < listed.count && explain_start_row(text, row, listed.count); row++) {
        int index = listed.items[row];
        board_add_symbol(text, colour_of_node(folding, class_members(on_tree, index)[0]));
        text_add(text, " ");
        add_tree_pebbles(folding, text, index);
        if (opens) {
            text_add(text, "  →  ");
            add_board_pebbles(folding, text, index);
        }
    }

    int others = on_tree->class_count - listed.count;
    list_free(&listed);
    return others;
}

static void add_classes(Folding *folding)
{
    const Analysis *on_tree = folding->tree->analysis;
    ExplainStage *stage;
    colour_tree(folding,
                add_stage(folding, EXPLAIN_TREE_CLASSES, "The classes on the tree", &stage));

    text_add(&stage->idea, "Pebbles that can get to the same junction with a hole to spare can "
                           "swap there, and form a class. Any other is a class by itself.");
    if (on_tree->sites.vertices.count > 1) {
        text_add(&stage->idea, " Junctions that an open corridor joins count as one.");
    }
    list_classes(folding, &stage->working, false);
    text_format(&stage->result, "The tree has %d class%s.", on_tree->class_count,
                on_tree->class_count == 1 ? "" : "es");
}

static void add_opening(Folding *folding)
{
    const Forest *forest = &folding->analysis->forest;
    ExplainStage *stage;
    colour_tree(folding, add_stage(folding, EXPLAIN_OPENED, "Back to the board", &stage));
    stage->picture.shows_symbols = stage->second.shows_symbols;
    for (int i = 0; i < forest_size(forest, folding->tree->component); i++) {
        int vertex = forest_vertices(forest, folding->tree->component)[i];
        stage->picture.colours[vertex] =
            stage->second.colours[folding->contraction->node_of[vertex]];
    }

    text_add(&stage->idea, "Open each composite pebble out, into the pebbles that it stands for. "
                           "They all take its class.");
    int alone = list_classes(folding, &stage->working, true);
    text_add(&stage->result, "These are the classes of the board.");
    if (alone > 0) {
        text_format(&stage->result, " %d more pebble%s in a class of one.", alone,
                    alone == 1 ? " is" : "s are each");
    }
}

void explain_tree(Explanation *explanation, const TreeInstance *tree)
{
    Folding folding = folding_new(explanation, tree);
    int junctions = tree->analysis->sites.vertices.count;

    if (has_islands(&folding)) {
        explain_folds(&folding);
    }
    add_tree(&folding);
    if (junctions > 1) {
        add_corridors(&folding);
    }
    if (junctions > 0 || has_islands(&folding)) {
        add_classes(&folding);
    }
    if (has_islands(&folding)) {
        add_opening(&folding);
    }
    folding_free(&folding);
}
