/* Yu's tree instance: its classes, opened out, against the engine's and against brute force. */
#include "engine/contraction.h"
#include "support/audit.h"
#include "support/census.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <limits.h>

typedef struct {
    const Analysis *analysis;
    const Contraction *contraction;
    const int *classes; /* the engine's, by vertex of the start */
} Trial;

typedef struct {
    Random random;
    int contracted;
    int moved;
    int full_islands;
    int merged; /* trees on which two pebbles share a class */
} Survey;

/* `make check-8` asks for the long run. */
static bool is_long_run(void)
{
    return getenv("FULL_CENSUS") != NULL;
}

/* The paper's conditions, from the counts alone. */
static const char *audit_choice(const Trial *trial, int component)
{
    const Analysis *analysis = trial->analysis;
    int vertices = forest_size(&analysis->forest, component);
    int pebbles = 0;
    int on_islands = 0;
    int islands[2] = {INT_MAX, NONE}; /* the lowest and the highest */
    for (int i = 0; i < vertices; i++) {
        int vertex = forest_vertices(&analysis->forest, component)[i];
        int island = analysis->blocks.island_of[vertex];
        pebbles += analysis->instance.start[vertex] != HOLE;
        if (island != NONE) {
            on_islands++;
            islands[0] = min_int(islands[0], island);
            islands[1] = max_int(islands[1], island);
        }
    }
    bool is_excepted =
        islands[0] == islands[1] && (on_islands == vertices || pebbles == on_islands - 2);
    bool applies =
        pebbles > 0 && pebbles >= on_islands - 2 && pebbles <= vertices - 2 && !is_excepted;
    CLAIM(applies == (contraction_tree(trial->contraction, component) != NULL));
    return NULL;
}

/* The tree's classes and the engine's match one to one, and every pebble is stood for. */
static const char *audit_classes(const Trial *trial, const TreeInstance *tree, int *match)
{
    const Component *own = &trial->analysis->components[tree->component];
    const Analysis *on_tree = tree->analysis;
    int pebbles = 0;
    CLAIM(on_tree->forest.component_count == 1);
    CLAIM(tree->graph.edge_count == tree->graph.vertex_count - 1);
    CLAIM(on_tree->components[0].holes == own->holes);

    for (int i = 0; i < on_tree->class_count; i++) {
        int first = tree->first_vertex.items[class_members(on_tree, i)[0]];
        int wanted = trial->classes[trial->contraction->origin[first]];
        CLAIM(match[wanted] == NONE);
        match[wanted] = i;
        for (int j = 0; j < on_tree->classes[i].size; j++) {
            FOR_EACH_VERTEX_OF_NODE (vertex, trial->contraction, tree,
                                     class_members(on_tree, i)[j]) {
                CLAIM(trial->contraction->origin[vertex] != NONE);
                CLAIM(trial->classes[trial->contraction->origin[vertex]] == wanted);
                pebbles++;
            }
        }
    }
    CLAIM(pebbles == own->vertices - own->holes);
    return NULL;
}

/* Search alone, on the board and on the tree. The graph is connected. */
static const char *audit_by_search(const Trial *trial, const Oracle *board, const Oracle *on_tree)
{
    const int *origin = trial->contraction->origin;
    const int *node_of = trial->contraction->node_of;
    int filled[ORACLE_MOST_VERTICES];
    for (int first = 0; first < board->vertex_count; first++) {
        filled[first] = origin[first] + 1;
        for (int second = 0; origin[first] != NONE && second < first; second++) {
            CLAIM(origin[second] == NONE ||
                  set_has(board->class_of[origin[first]], origin[second]) ==
                      set_has(on_tree->class_of[node_of[first]], node_of[second]));
        }
    }
    CLAIM(space_find(board->space, filled) != NONE);
    return NULL;
}

static const char *search_both(const Trial *trial, const TreeInstance *tree)
{
    const Instance *instance = &trial->analysis->instance;
    Oracle *board = oracle_new(instance->graph, instance->start, INT_MAX);
    Oracle *on_tree = oracle_new(&tree->graph, tree->start, INT_MAX);
    const char *complaint = audit_by_search(trial, board, on_tree);
    oracle_free(on_tree);
    oracle_free(board);
    return complaint;
}

static void note_tree(Survey *survey, const Trial *trial, const TreeInstance *tree)
{
    if (tree->hubs.count > 0) {
        int vertex = tree->first_vertex.items[leaf_of_hub(tree->hubs.items[0])];
        survey->contracted++;
        survey->moved += trial->contraction->origin[vertex] != vertex;
        survey->full_islands += tree->start[tree->hubs.items[0]] != HOLE;
        survey->merged += tree->analysis->class_count < tree->analysis->pebble_count;
    }
}

static void try_board(Survey *survey, const Graph *graph, int holes, bool searches)
{
    int *start = sample_board(&survey->random, graph->vertex_count, holes, graph->vertex_count);
    int *goal = COPY_ARRAY(int, start, graph->vertex_count);
    sample_walk(&survey->random, graph, goal, 4 * graph->vertex_count);
    Analysis *analysis = analysis_new((Instance){graph, start, goal});
    Contraction contraction = contraction_new(analysis);
    int *classes = analysis_start_classes(analysis);
    int *match = alloc_filled(analysis->class_count, NONE);
    Trial trial = {analysis, &contraction, classes};

    const char *complaint = NULL;
    for (int i = 0; !complaint && i < analysis->forest.component_count; i++) {
        const TreeInstance *tree = contraction_tree(&contraction, i);
        complaint = audit_choice(&trial, i);
        if (tree && !complaint) {
            note_tree(survey, &trial, tree);
            complaint = audit_classes(&trial, tree, match);
            complaint = complaint || !searches ? complaint : search_both(&trial, tree);
        }
    }
    if (complaint) {
        Text text = {0};
        sample_describe(graph, start, goal, &text);
        ck_abort_msg("false: %s\non %.2000s", complaint, text_string(&text));
    }

    free(match);
    free(classes);
    contraction_free(&contraction);
    analysis_free(analysis);
    free(goal);
    free(start);
}

static void require_variety(const Survey *survey, int least)
{
    ck_assert_int_ge(survey->moved, least);
    ck_assert_int_ge(survey->full_islands, least);
    ck_assert_int_ge(survey->merged, least);
}

TEST(every_small_connected_graph_with_every_count_of_pebbles)
{
    Survey survey = {.random = {1}};
    for (int count = 1; count < CENSUS_MOST_VERTICES + is_long_run(); count++) {
        IntList codes = census_codes(count);
        for (int i = 0; i < codes.count; i++) {
            Graph standard = census_graph(count, codes.items[i]);
            for (int round = 0; round < (count + 1) * (is_long_run() ? 4 : 2); round++) {
                int *number = sample_permutation(&survey.random, count);
                Graph graph = sample_renumbered(&standard, number);
                try_board(&survey, &graph, round % (count + 1), true);
                graph_free(&graph);
                free(number);
            }
            graph_free(&standard);
        }
        list_free(&codes);
    }
    require_variety(&survey, 20);
}

TEST(large_glued_graphs)
{
    Survey survey = {.random = {2}};
    for (int round = 0; round < (is_long_run() ? 20000 : 600); round++) {
        int count = 10 + random_below(&survey.random, round % 30 == 0 ? 5000 : 150);
        int holes = 2 + random_below(&survey.random, round % 3 == 0 ? count / 2 : 6);
        Graph graph = sample_glued(&survey.random, count, round % 4 == 0 ? 3 : 1);
        try_board(&survey, &graph, holes, false);
        graph_free(&graph);
    }
    ck_assert_int_ge(survey.contracted, 300);
    require_variety(&survey, 20);
}
