/* The steps from which a layout is made. Private to the layout files.
 * Each takes a connected graph and a point for each vertex, and aims at edges of length 1. */
#ifndef PEBBLES_GRAPH_LAYOUT_INTERNAL_H
#define PEBBLES_GRAPH_LAYOUT_INTERNAL_H

#include "base/random.h"
#include "graph/distances.h"
#include "graph/geometry.h"
#include "graph/graph.h"

/* The width over the height of the page that a drawing should fill. */
#define PAGE_ASPECT 1.6

/* The room wanted between a vertex and an edge that passes it. */
#define EDGE_CLEARANCE 0.5

enum {
    FEW_VERTICES = 40 /* past this, no graph fits a small window, and a contest has few rounds */
};

static inline Box box_between(Point a, Point b)
{
    return (Box){{a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y},
                 {a.x < b.x ? b.x : a.x, a.y < b.y ? b.y : a.y}};
}

/* seeds.c: first drawings. */
void layout_project(const Graph *graph, const Pivots *pivots, Point *points);
void layout_scatter(const Graph *graph, Random *random, Point *points);

/* Tutte's drawing: pins the cycle to a circle, and moves each other vertex to the mean of its
 * neighbours, that many times. */
void layout_barycentres(const Graph *graph, const IntList *cycle, int sweeps, Point *points);

/* Pins a short cycle to a circle and lets the rest hang inside. False if it found no cycle. */
bool layout_hang(const Graph *graph, Random *random, Point *points);

/* Round a circle, in depth-first order, with the hub (or NONE) at its centre. */
void layout_ring(const Graph *graph, int hub, Point *points);

/* embed.c: one of the graph's drawings without crossings, which may be very crowded. False, with no
 * drawing, if the graph is not planar. It must have at least three vertices. */
bool layout_embed(const Graph *graph, Random *random, Point *points);

/* layers.c: rows by distance from the centre. False, with no drawing, unless the graph is a
 * cactus: one in which no edge is on two cycles. */
bool layout_layers(const Graph *graph, Point *points);

/* stress.c: brings distances on the page close to distances in the graph. */
void layout_relax(const Graph *graph, const Pivots *pivots, int sweeps, Point *points);

/* turn.c */
void layout_scale(const Graph *graph, double factor, Point *points);

/* Lays a tall drawing on its side, and puts its heavier half below. */
void layout_make_landscape(const Graph *graph, Point *points);

/* Turns the drawing so that its edges are as level and upright as they can be. */
void layout_turn_level(const Graph *graph, Point *points);

/* Turns the drawing onto the first of its near mirror lines from number `*line` on, and makes the
 * symmetry exact. False if there are no more. */
bool layout_turn_mirrored(const Graph *graph, int *line, Point *points);

/* How many mirror lines the drawing has, up to a few; 0 unless one is level or upright. */
int layout_mirrors(const Graph *graph, const Point *points);

/* lattice.c: whole rows, and whole or half columns, with all points at least 1 apart. */
void layout_snap(const Graph *graph, bool half_columns, Point *points);

/* Redraws a level drawing with unit steps along the axes. False, with no change, if that fails. */
bool layout_square(const Graph *graph, Point *points);

/* A small graph, with what polishing and scoring ask about it again and again. */
typedef struct {
    const Graph *graph;
    EdgeList edges;
    Pivots pivots; /* every vertex is one */
    const int *island_of;
    bool is_cactus; /* then no edges may cross */
} LayoutInput;

static inline bool share_island(const LayoutInput *input, int a, int b)
{
    return input->island_of[a] == input->island_of[b] && input->island_of[a] != NONE;
}

/* polish.c: improves a snapped drawing, and presses it towards a page of that height. */
void layout_polish(const LayoutInput *input, double page_height, Random *random, Point *points);

typedef struct {
    Point size;
    Point step; /* of its lattice */
} LayoutPage;

/* spread.c: gives every vertex and edge what room the page has, and adds no crossing. */
void layout_spread(const LayoutInput *input, LayoutPage page, int sweeps, Random *random,
                   Point *points);

/* score.c */
int layout_crossings(const EdgeList *edges, const Point *points);

/* How many times too large the drawing is for a small window: from 1, where no edge grazes a tile.
 * It is 1 too for a graph that has no hope of fitting. */
double layout_crowding(const LayoutInput *input, const Point *points);

/* Scales the drawing until it has just enough room, and says how bad it is: infinite where a vertex
 * lies on another, or on an edge. */
double layout_score(const LayoutInput *input, int crossings, Point *points);

/* contest.c: the best drawing from all these steps. `effort` is from 0 to 1. */
void layout_contest(const Graph *graph, double effort, Point *best);

/* connected.c: a contest, or a quicker way where the graph is large or plain. */
void layout_connected(const Graph *graph, double effort, Point *points);

#endif
