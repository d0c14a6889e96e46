#include "game/walls.h"

#include "graph/cells.h"
#include "graph/family/family.h"

EdgeList puzzle_walls(const Puzzle *puzzle)
{
    FamilyGraph family;
    Error ignored; /* it has been built before */
    if (puzzle->shape.kind != SHAPE_FREE || !puzzle->family ||
        !family_build(puzzle->family, &family, &ignored)) {
        return cells_walls(&puzzle->shape, &puzzle->graph);
    }

    EdgeList walls = graph_edges_beyond(&family.graph, &puzzle->graph);
    free(family.spec);
    free(family.shape.points);
    graph_free(&family.graph);
    return walls;
}

bool puzzle_has_walls(const Puzzle *puzzle)
{
    EdgeList walls = puzzle_walls(puzzle);
    bool has_walls = walls.count > 0;
    edges_free(&walls);
    return has_walls;
}

bool puzzle_lies_within(const Puzzle *puzzle, const Graph *whole)
{
    if (puzzle->graph.vertex_count != whole->vertex_count) {
        return false;
    }
    EdgeList beyond = graph_edges_beyond(&puzzle->graph, whole);
    bool is_within = beyond.count == 0;
    edges_free(&beyond);
    return is_within;
}
