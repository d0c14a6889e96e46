#include "design/edit/internal.h"

#include "base/limits.h"
#include "graph/geometry.h"

/* Nearer than this, two vertices count as on the same point. */
#define SAME_POINT 0.002

static int find_other_at(const Puzzle *puzzle, Point point, int except)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (vertex != except && point_distance(puzzle->shape.points[vertex], point) < SAME_POINT) {
            return vertex;
        }
    }
    return NONE;
}

static bool has_room(const Puzzle *puzzle, Point point, int vertex)
{
    return fabs(point.x) <= POSITION_LIMIT && fabs(point.y) <= POSITION_LIMIT &&
           find_other_at(puzzle, point, vertex) == NONE;
}

/* A copy to change. A family's positions are about to be spelled out, so they are shortened. */
static Puzzle *begin(const Edit *edit)
{
    Puzzle *next = edit_copy_as_shown(edit);
    if (next->family) {
        edit_round_points(next);
    }
    return next;
}

/* Takes the edges. */
static bool finish(Edit *edit, Puzzle *next, int vertex_count, EdgeList *edges)
{
    graph_free(&next->graph);
    next->graph = graph_build(vertex_count, edges);
    edges_free(edges);
    return edit_commit_graph(edit, next);
}

/* The least number that is no id yet. */
static void add_fresh_id(Names *ids)
{
    Text id = {0};
    for (int number = 0, count = names_count(ids); names_count(ids) == count; number++) {
        text_cut(&id, 0);
        text_add_int(&id, number);
        names_add(ids, id.chars);
    }
    text_free(&id);
}

int edit_add_vertex(Edit *edit, Point point)
{
    int vertex = edit_puzzle(edit)->graph.vertex_count;
    if (vertex == MAX_VERTICES || !has_room(edit_puzzle(edit), point, NONE)) {
        return NONE;
    }

    Puzzle *next = begin(edit);
    next->shape.points = RESIZE_ARRAY(Point, next->shape.points, vertex + 1);
    next->start = RESIZE_ARRAY(int, next->start, vertex + 1);
    next->goal = RESIZE_ARRAY(int, next->goal, vertex + 1);
    next->shape.points[vertex] = point;
    next->start[vertex] = next->goal[vertex] = HOLE;
    if (names_count(&next->vertex_ids) > 0) {
        add_fresh_id(&next->vertex_ids);
    }

    EdgeList edges = graph_edges(&next->graph);
    for (int other = 0; other < vertex; other++) {
        if (edit_cells_are_joined(&next->shape, next->shape.points[other], point)) {
            edges_add(&edges, other, vertex);
        }
    }
    finish(edit, next, vertex + 1, &edges);
    return vertex;
}

bool edit_move_vertex(Edit *edit, int vertex, Point point)
{
    const Puzzle *puzzle = edit_puzzle(edit);
    if (!edit_has_vertex(edit, vertex) || !has_room(puzzle, point, vertex) ||
        point_distance(puzzle->shape.points[vertex], point) == 0) {
        return false;
    }

    Puzzle *next = begin(edit);
    next->shape.points[vertex] = point;
    return edit_commit_graph(edit, next);
}

static void drop_id(Puzzle *puzzle, int vertex)
{
    Names ids = {0};
    Text id = {0};
    for (int other = 0; other < puzzle->graph.vertex_count; other++) {
        if (other != vertex) {
            text_cut(&id, 0);
            puzzle_add_vertex_id(puzzle, other, &id);
            names_add_exact(&ids, id.chars);
        }
    }
    text_free(&id);
    names_free(&puzzle->vertex_ids);
    puzzle->vertex_ids = ids;
}

bool edit_delete_vertex(Edit *edit, int vertex)
{
    if (!edit_has_vertex(edit, vertex)) {
        return false;
    }

    Puzzle *next = begin(edit);
    int count = next->graph.vertex_count - 1;
    for (int later = vertex; later < count; later++) {
        next->shape.points[later] = next->shape.points[later + 1];
        next->start[later] = next->start[later + 1];
        next->goal[later] = next->goal[later + 1];
    }
    drop_id(next, vertex);
    unknown_keys_drop_vertex(&next->unknown_keys, vertex);
    edit_drop_from_rules(&next->rules, vertex);

    EdgeList edges = {0};
    for (int from = 0; from <= count; from++) {
        FOR_EACH_NEIGHBOUR (to, &next->graph, from) {
            if (from < to && from != vertex && to != vertex) {
                edges_add(&edges, from - (from > vertex), to - (to > vertex));
            }
        }
    }
    return finish(edit, next, count, &edges);
}

bool edit_join(Edit *edit, int from, int to)
{
    const Graph *graph = &edit_puzzle(edit)->graph;
    if (!edit_has_vertex(edit, from) || !edit_has_vertex(edit, to) || from == to ||
        graph->edge_count == MAX_EDGES || graph_has_edge(graph, from, to)) {
        return false;
    }

    Puzzle *next = begin(edit);
    graph_join(&next->graph, from, to);
    return edit_commit_graph(edit, next);
}

bool edit_cut(Edit *edit, int from, int to)
{
    const Graph *graph = &edit_puzzle(edit)->graph;
    if (!edit_has_vertex(edit, from) || !edit_has_vertex(edit, to) ||
        !graph_has_edge(graph, from, to)) {
        return false;
    }

    Puzzle *next = begin(edit);
    unknown_keys_drop_edge(&next->unknown_keys, (Edge){from, to});
    gates_remove(&next->rules.gates, from, to);
    graph_cut(&next->graph, from, to);
    return edit_commit_graph(edit, next);
}

bool edit_lay_out(Edit *edit)
{
    const Puzzle *puzzle = edit_puzzle(edit);
    if (puzzle->family || puzzle->shape.kind != SHAPE_FREE) {
        return false;
    }

    Puzzle *next = begin(edit);
    edit_lay_out_afresh(next);
    return edit_commit_graph(edit, next);
}
