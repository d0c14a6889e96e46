/* The stages about the graph alone: its separate parts, its blocks and bridges, and its islands. */
#include "draw/explain/internal.h"

static void blame_part(Explanation *explanation, ExplainStage *stage)
{
    const Analysis *analysis = explanation->findings.analysis;
    const Instance *instance = &analysis->instance;
    int stray = analysis->fault.pebbles.items[0];
    int part = analysis->forest.component[stray];
    int held = 0;
    int wanted = 0;

    for (int i = 0; i < forest_size(&analysis->forest, part); i++) {
        int vertex = forest_vertices(&analysis->forest, part)[i];
        held += instance->start[vertex] == instance->start[stray];
        wanted += instance->goal[vertex] == instance->start[stray];
    }
    illustration_mark(&stage->picture, stray, MARK_FAULT);
    illustration_mark(&stage->picture, analysis->fault.wanted, MARK_PICKED);

    stage->result_role = ROLE_BAD;
    text_format(&stage->result, "One part holds %d pebble%s", held, plural(held));
    explain_add_label(explanation, &stage->result, " labelled ", instance->start[stray]);
    text_format(&stage->result,
                ", and the goal wants %d there. No path leads from the marked one to the other "
                "marked vertex, where one is wanted.",
                wanted);
}

void explain_parts(Explanation *explanation)
{
    const Puzzle *puzzle = explanation->findings.puzzle;
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add(explanation, EXPLAIN_PARTS, "Separate parts", puzzle);
    stage->picture.shows_goal = true;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        stage->picture.colours[vertex] = analysis->forest.component[vertex];
    }

    text_format(&stage->idea,
                "The board is in %d parts that no edge joins. No pebble ever leaves its part, so "
                "each must already hold the pebbles that the goal wants there.",
                analysis->forest.component_count);
    if (analysis->fault.kind == FAULT_COMPONENT) {
        blame_part(explanation, stage);
    } else {
        text_add(&stage->result, "Each does, so each part is a puzzle of its own.");
    }
}

static void stress_bridges(const Analysis *analysis, Illustration *picture)
{
    const Blocks *blocks = &analysis->blocks;
    EdgeList bridges = {0};
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int block = blocks->block_of[vertex];
        if (block != NONE && block_is_bridge(&blocks->items[block])) {
            edges_add(&bridges, vertex, blocks->items[block].head);
        }
    }
    illustration_stress(picture, &bridges);
}

static void write_block(Illustration *picture, int vertex, int number)
{
    if (picture->puzzle.start[vertex] == HOLE) {
        illustration_name(picture, vertex, "b", number + 1, number);
    } else {
        illustration_name(picture, vertex, "*", NONE, NONE);
    }
}

static void dot_the_rest(Illustration *picture)
{
    for (int vertex = 0; vertex < picture->puzzle.graph.vertex_count; vertex++) {
        if (picture->puzzle.start[vertex] == HOLE) {
            illustration_name(picture, vertex, "·", NONE, NONE);
        }
    }
}

/* Returns how many blocks are not bridges. */
static int draw_blocks(const Analysis *analysis, Illustration *picture)
{
    const Blocks *blocks = &analysis->blocks;
    int *number = alloc_filled(blocks->count, NONE);
    int count = 0;

    illustration_clear(picture);
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int block = blocks->block_of[vertex];
        if (block == NONE || block_is_bridge(&blocks->items[block])) {
            continue;
        }
        if (number[block] == NONE) {
            number[block] = count++;
            write_block(picture, blocks->items[block].head, number[block]);
        }
        write_block(picture, vertex, number[block]);
    }
    dot_the_rest(picture);
    stress_bridges(analysis, picture);
    free(number);
    return count;
}

static void add_islands(Explanation *explanation, int ringed_blocks)
{
    const Analysis *analysis = explanation->findings.analysis;
    const Blocks *blocks = &analysis->blocks;
    ExplainStage *stage =
        explain_add(explanation, EXPLAIN_ISLANDS, "Islands", explanation->findings.puzzle);
    int covered = 0;

    illustration_clear(&stage->picture);
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        int island = blocks->island_of[vertex];
        if (island != NONE) {
            Text name = {0};
            explain_add_island(&name, explanation->island_numbers[island]);
            illustration_name(&stage->picture, vertex, text_string(&name), NONE,
                              explanation->island_numbers[island]);
            text_free(&name);
            covered++;
        }
    }
    dot_the_rest(&stage->picture);
    stress_bridges(analysis, &stage->picture);

    text_add(&stage->idea,
             "Take away the bridges. Each piece that is left with a ring in it is an island, or "
             "2-edge-connected component: no one edge can cut it in two. ");
    text_add(&stage->idea, ringed_blocks == blocks->island_count
                               ? "Here each block with rings is an island by itself."
                               : "Blocks with rings that share a vertex are on the same island.");
    text_format(&stage->working, "%d island%s, with %d of the %d vertices", blocks->island_count,
                plural(blocks->island_count), covered, analysis->instance.graph->vertex_count);
    text_add(&stage->result, "Each vertex of an island bears that island's letter.");
}

void explain_blocks(Explanation *explanation)
{
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add(explanation, EXPLAIN_BLOCKS, "Blocks and bridges",
                                      explanation->findings.puzzle);
    int ringed = draw_blocks(analysis, &stage->picture);
    int bridges = analysis->blocks.count - ringed;

    text_add(&stage->idea,
             "First the shape, without the pebbles. A ring is a path that ends where it began, "
             "and repeats nothing. An edge on no ring is a bridge: the only way between its two "
             "sides. Rings that share an edge belong to one block.");
    text_format(&stage->working, "%d block%s with rings, %d bridge%s", ringed, plural(ringed),
                bridges, plural(bridges));

    if (ringed == 0) {
        text_add(&stage->result, "This board has no ring at all.");
    } else if (analysis->blocks.count == 1) {
        text_add(&stage->result,
                 "All the edges are in one block, b1: no one vertex or edge can cut it in two.");
    } else {
        bool shows_edges = stage->picture.puzzle.shape.kind == SHAPE_FREE;
        text_add(&stage->result, bridges > 0 && shows_edges ? "Bridges are drawn heavy. " : "");
        text_add(&stage->result, ringed > analysis->blocks.island_count
                                     ? "A * is shared by blocks, and a dot is on no ring."
                                     : "Blocks are numbered, and a dot is on no ring.");
        add_islands(explanation, ringed);
    }
}
