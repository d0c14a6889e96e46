/* Yu's contraction, step by step: the islands are filled, and each folds into an edge. */
#include "draw/explain/folding.h"
#include "words/labels.h"

/* The islands from `first` up to but not including `end`. */
typedef struct {
    int first;
    int end;
} IslandRange;

static int hub_vertex(const Folding *folding, int island)
{
    return folding->tree->first_vertex.items[folding->tree->hubs.items[island]];
}

static void add_filling(const Folding *folding)
{
    const Forest *forest = &folding->analysis->forest;
    Illustration start = folding_draw_board(folding);
    Illustration filled = folding_draw_board(folding);
    int moved = 0;

    for (int i = 0; i < forest_size(forest, folding->tree->component); i++) {
        int vertex = forest_vertices(forest, folding->tree->component)[i];
        int origin = folding->contraction->origin[vertex];
        start.puzzle.start[vertex] = folding->puzzle->start[vertex];
        if (origin != NONE && origin != vertex) {
            start.colours[origin] = filled.colours[vertex] = 0;
            start.focus = filled.focus = vertex;
            moved++;
        }
    }
    if (moved == 0) {
        illustration_free(&start);
        illustration_free(&filled);
        return;
    }

    text_cut(&start.caption, 0);
    text_add(&start.caption, "The start");
    text_cut(&filled.caption, 0);
    text_add(&filled.caption, "With the islands filled");
    ExplainStage *stage =
        explain_add_picture(folding->explanation, EXPLAIN_FILL, "Fill the islands", start);
    stage->second = filled;
    text_add(&stage->idea, "Go back to the start, and move until no island has more than one "
                           "hole. In this case there are always enough pebbles for that.");
    text_format(&stage->working, "%d pebble%s moved, shown in colour", moved, plural(moved));
    text_add(&stage->result, "Moves can be undone, so no pebble has changed its class.");
}

/* Draws the edges of these islands heavy. In a folded picture, it lists each pebble's way too. */
static void stress_islands(const Folding *folding, Illustration *picture, const int *place_of,
                           IslandRange range, EdgeList *ways)
{
    const int *island_of = folding->analysis->blocks.island_of;
    EdgeList heavy = graph_edges(&picture->heavy);
    for (int node = 0; node < folding->tree->graph.vertex_count; node++) {
        if (folding->island_at[node] < range.first || folding->island_at[node] >= range.end) {
            continue;
        }
        FOR_EACH_VERTEX_OF_NODE (vertex, folding->contraction, folding->tree, node) {
            int place = place_of ? place_of[vertex] : vertex;
            FOR_EACH_NEIGHBOUR (other, &folding->puzzle->graph, vertex) {
                if (island_of[other] == island_of[vertex]) {
                    edges_add(&heavy, place, place_of ? place_of[other] : other);
                }
            }
            if (place_of && folding->tree->start[node] != HOLE) {
                edges_add(ways, place, place_of[folding->drawn_at[node]]);
            }
        }
    }
    illustration_stress(picture, &heavy);
}

static ExplainStage *add_fold(Folding *folding, IslandRange range, const char *title)
{
    int hub = folding->tree->hubs.items[range.first];
    ExplainStage *stage =
        explain_add_picture(folding->explanation, EXPLAIN_FOLD, title, folding_draw_board(folding));
    stress_islands(folding, &stage->picture, NULL, range, NULL);
    folding_colour_islands(folding, &stage->picture, NULL, range.end);
    stage->picture.focus = folding->drawn_at[hub];

    stage->unfolded = folding_draw(folding, range.first);
    stress_islands(folding, &stage->unfolded, folding->place_of, range, &stage->ways);
    folding_colour_islands(folding, &stage->unfolded, folding->place_of, range.end);
    stage->unfolded.focus = folding->place_of[folding->drawn_at[hub]];

    stage->second = folding_draw(folding, range.end);
    folding_colour_islands(folding, &stage->second, folding->place_of, range.end);
    stage->second.focus = folding->place_of[hub_vertex(folding, range.first)];
    return stage;
}

static void add_island_row(const Folding *folding, Text *text, int island)
{
    int hub = folding->tree->hubs.items[island];
    IntList labels = {0};
    folding_open(folding, leaf_of_hub(hub), &labels);

    explain_add_island(text, folding_island_number(folding, island));
    text_format(text, ": %d vertices, %s. ", labels.count + 1,
                folding->tree->start[hub] == HOLE ? "1 hole" : "no hole");
    folding_add_pebble(folding, text, leaf_of_hub(hub));
    text_add(text, " stands for ");
    labels_add_runs(text, folding->puzzle, &labels, EXPLAIN_LIST_COLUMNS);
    list_free(&labels);
}

static void fold_one(Folding *folding, int island)
{
    int hub = folding->tree->hubs.items[island];
    Text title = {0};
    text_add(&title, "Fold island ");
    explain_add_island(&title, folding_island_number(folding, island));
    ExplainStage *stage = add_fold(folding, (IslandRange){island, island + 1}, "");
    stage->title = stage->own_title = text_take(&title);
    illustration_mark(&stage->picture, hub_vertex(folding, island), MARK_PICKED);
    illustration_mark(&stage->second, stage->second.focus, MARK_PICKED);

    text_add(&stage->idea, "The island becomes one edge. The marked end, its hub, takes over the "
                           "bridges. The pebbles on its other vertices can all swap, so one "
                           "composite pebble at the other end stands for them.");
    add_island_row(folding, &stage->working, island);
    if (folding->tree->start[hub] == HOLE) {
        text_add(&stage->result, "The island's hole goes on the hub.");
    } else {
        folding_add_pebble(folding, &stage->result, hub);
        text_add(&stage->result, " goes on the hub: it is at a bridge with a hole beyond, and can "
                                 "leave first.");
    }
}

static void fold_the_rest(Folding *folding, IslandRange range)
{
    int count = range.end - range.first;
    ExplainStage *stage = add_fold(folding, range, "Fold the other islands");
    text_format(&stage->idea, "The other %d islands fold in the same way.", count);
    for (int row = 0; row < count && explain_start_row(&stage->working, row, count); row++) {
        add_island_row(folding, &stage->working, range.first + row);
    }
}

void explain_folds(Folding *folding)
{
    int islands = folding->tree->hubs.count;
    int singly = islands <= EXPLAIN_MOST_FOLDS ? islands : EXPLAIN_MOST_FOLDS - 1;

    add_filling(folding);
    for (int island = 0; island < singly; island++) {
        fold_one(folding, island);
    }
    if (singly < islands) {
        fold_the_rest(folding, (IslandRange){singly, islands});
    }
}
