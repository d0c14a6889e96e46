/*
 * The random families. Each grows on squared paper and joins only cells that touch, so it comes
 * with a drawing that has no crossings. Vertices are numbered in reading order at the end.
 */
#include "graph/blocks.h"
#include "graph/family/builder.h"

enum {
    SIDES = 4, /* the first of the STEPS */
    LEAST_ROWS = 3,
    SMALLEST_ISLAND = 4,
    TRIES_PER_ISLAND = 400,
    THINNED_ONE_IN = 3
};

typedef struct {
    int x;
    int y;
} Spot;

static const Spot STEPS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

typedef struct {
    Random *random;
    int wanted;
    int columns;
    int rows;
    int *vertex_at; /* by cell; NONE where it is free */
    Spot *spots;    /* by vertex, in order of growth */
    int count;
    EdgeList edges;
} Paper;

/* A landscape sheet with at least `percent` cells for each hundred vertices. */
static Paper paper_new(FamilyBuilder *builder, int percent)
{
    Paper paper = {&builder->random, builder->size[0], .columns = LEAST_ROWS, .rows = LEAST_ROWS};
    while (100 * paper.columns * paper.rows < percent * paper.wanted) {
        if (paper.columns < 2 * paper.rows - 1) {
            paper.columns++;
        } else {
            paper.rows++;
        }
    }
    paper.vertex_at = alloc_filled(paper.columns * paper.rows, NONE);
    paper.spots = NEW_ARRAY(Spot, paper.wanted);
    return paper;
}

static void paper_free(Paper *paper)
{
    free(paper->vertex_at);
    free(paper->spots);
    edges_free(&paper->edges);
}

static void paper_finish(Paper *paper, FamilyBuilder *builder)
{
    int *number = NEW_ARRAY(int, paper->count);
    builder_start(builder, paper->count, paper->edges.count);

    for (int cell = 0, next = 0; cell < paper->columns * paper->rows; cell++) {
        int vertex = paper->vertex_at[cell];
        if (vertex != NONE) {
            number[vertex] = next;
            builder->shape.points[next++] = (Point){paper->spots[vertex].x, paper->spots[vertex].y};
        }
    }
    for (int i = 0; i < paper->edges.count; i++) {
        Edge edge = paper->edges.items[i];
        edges_add(&builder->edges, number[edge.from], number[edge.to]);
    }
    free(number);
    paper_free(paper);
}

static Spot beyond(Spot spot, Spot step, int times)
{
    return (Spot){spot.x + times * step.x, spot.y + times * step.y};
}

static bool is_on_paper(const Paper *paper, Spot spot)
{
    return spot.x >= 0 && spot.x < paper->columns && spot.y >= 0 && spot.y < paper->rows;
}

static int vertex_at(const Paper *paper, Spot spot)
{
    return is_on_paper(paper, spot) ? paper->vertex_at[spot.y * paper->columns + spot.x] : NONE;
}

static bool is_free(const Paper *paper, Spot spot)
{
    return is_on_paper(paper, spot) && vertex_at(paper, spot) == NONE;
}

/* Adds a vertex, joined to `parent` unless that is NONE. */
static int place(Paper *paper, Spot spot, int parent)
{
    paper->spots[paper->count] = spot;
    paper->vertex_at[spot.y * paper->columns + spot.x] = paper->count;
    if (parent != NONE) {
        edges_add(&paper->edges, parent, paper->count);
    }
    return paper->count++;
}

static Spot middle(const Paper *paper)
{
    return (Spot){paper->columns / 2, paper->rows / 2};
}

static void grow_twigs(Paper *paper)
{
    while (paper->count < paper->wanted) {
        int parent = random_below(paper->random, paper->count);
        Spot spot = beyond(paper->spots[parent], STEPS[random_below(paper->random, SIDES)], 1);
        if (is_free(paper, spot)) {
            place(paper, spot, parent);
        }
    }
}

/* It starts from a fork, because on a bare path no pebble can pass another. */
void build_random_tree(FamilyBuilder *builder)
{
    Paper paper = paper_new(builder, 150);
    int fork = place(&paper, middle(&paper), NONE);
    int gap = random_below(paper.random, SIDES);

    for (int side = 1; side < SIDES; side++) {
        place(&paper, beyond(middle(&paper), STEPS[(gap + side) % SIDES], 1), fork);
    }
    grow_twigs(&paper);
    paper_finish(&paper, builder);
}

/* Adds the cell if it can be joined to two vertices or more. Only cells of one chessboard colour
 * have diagonals, so no two cross. */
static void weave(Paper *paper, Spot spot)
{
    IntList touching = {0};
    for (int i = 0; i < ((spot.x + spot.y) % 2 == 0 ? COUNT_OF(STEPS) : SIDES); i++) {
        int other = vertex_at(paper, beyond(spot, STEPS[i], 1));
        if (other != NONE) {
            list_add(&touching, other);
        }
    }

    if (is_free(paper, spot) && touching.count >= 2) {
        int vertex = place(paper, spot, NONE);
        for (int i = 0; i < touching.count; i++) {
            edges_add(&paper->edges, vertex, touching.items[i]);
        }
    }
    list_free(&touching);
}

/* Whether it is 2-connected, and more than a ring. */
static bool is_web(const Paper *paper)
{
    Graph graph = graph_build(paper->count, &paper->edges);
    Forest forest = forest_grow(&graph, &(IntList){0});
    Blocks blocks = blocks_find(&graph, &forest);
    bool is_sound = blocks.count == 1 && graph.edge_count > graph.vertex_count;

    blocks_free(&blocks);
    forest_free(&forest);
    graph_free(&graph);
    return is_sound;
}

/* Cuts the diagonals that it can spare, or else some of the other edges. */
static void thin(Paper *paper, bool diagonals)
{
    EdgeList *edges = &paper->edges;
    for (int i = edges->count - 1; i >= 0; i--) {
        Edge edge = edges->items[i];
        Spot from = paper->spots[edge.from];
        Spot to = paper->spots[edge.to];

        if (diagonals ? from.x != to.x && from.y != to.y
                      : random_below(paper->random, THINNED_ONE_IN) == 0) {
            edges->items[i] = edges->items[--edges->count];
            if (!is_web(paper)) {
                edges_add(edges, edge.from, edge.to);
            }
        }
    }
}

void build_random_web(FamilyBuilder *builder)
{
    Paper paper = paper_new(builder, 130);
    int first = place(&paper, middle(&paper), NONE);
    place(&paper, beyond(middle(&paper), STEPS[random_below(paper.random, SIDES)], 1), first);

    while (paper.count < paper.wanted) {
        int x = random_below(paper.random, paper.columns);
        weave(&paper, (Spot){x, random_below(paper.random, paper.rows)});
    }
    thin(&paper, true);
    thin(&paper, false);
    paper_finish(&paper, builder);
}

/* From a random vertex: a corridor, then a ring of two rows, which may have a rung. Nothing if
 * they would not fit, or would take more than `most` vertices. */
static bool add_island(Paper *paper, int most)
{
    Random *random = paper->random;
    int last = paper->count > 0 ? random_below(random, paper->count) : NONE;
    int corridor = last == NONE ? 0 : random_below(random, 2);
    int length = 2 + random_below(random, 2);
    Spot out = STEPS[random_below(random, SIDES)];
    int side = random_below(random, SIDES);
    Spot along = STEPS[side];
    Spot across = STEPS[(side + 1 + 2 * random_below(random, 2)) % SIDES];

    Spot shore = last == NONE ? paper->spots[0] : paper->spots[last];
    Spot corner = beyond(shore, out, corridor + 1);
    bool fits = corridor + 2 * length <= most;
    Spot path[1 + 2 * 3] = {beyond(shore, out, 1)};
    for (int i = 0; i < length; i++) {
        path[corridor + i] = beyond(corner, along, i);
        path[corridor + 2 * length - 1 - i] = beyond(path[corridor + i], across, 1);
    }
    for (int i = 0; i < corridor + 2 * length; i++) {
        bool is_repeat = i > 0 && path[i].x == path[0].x && path[i].y == path[0].y;
        fits = fits && is_free(paper, path[i]) && !is_repeat;
    }
    if (!fits) {
        return false;
    }

    int first = paper->count + corridor;
    for (int i = 0; i < corridor + 2 * length; i++) {
        last = place(paper, path[i], last);
    }
    edges_add(&paper->edges, first, last);
    if (random_below(random, 2) == 0) {
        edges_add(&paper->edges, first + 1, last - 1);
    }
    return true;
}

/* Vertices that are left over become dead ends. */
void build_random_islands(FamilyBuilder *builder)
{
    for (;;) {
        Paper paper = paper_new(builder, 170);
        paper.spots[0].x = random_below(paper.random, paper.columns); /* near the first island */
        paper.spots[0].y = random_below(paper.random, paper.rows);

        int islands = 0;
        for (int tries = 0; tries < TRIES_PER_ISLAND; tries++) {
            int left = paper.wanted - paper.count;
            if (add_island(&paper, islands == 0 ? left - SMALLEST_ISLAND : left)) {
                islands++;
                tries = 0;
            }
        }
        if (islands >= 2) {
            grow_twigs(&paper);
            paper_finish(&paper, builder);
            return;
        }
        paper_free(&paper);
    }
}
