#include "solve/split.h"

#include "graph/subgraph.h"

Split split_instance(Instance instance)
{
    int vertex_count = instance.graph->vertex_count;
    Forest forest = forest_grow(instance.graph, &(IntList){0});
    Split split = {instance, forest.component_count,
                   COPY_ARRAY(int, forest.starts.items, forest.starts.count),
                   NEW_ARRAY(int, vertex_count), NEW_ARRAY(int, vertex_count)};
    int *filled = NEW_ARRAY(int, split.count);

    for (int vertex = 0; vertex < vertex_count; vertex++) {
        int component = forest.component[vertex];
        split.place[vertex] = filled[component]++;
        split.vertices[split.starts[component] + split.place[vertex]] = vertex;
    }

    free(filled);
    forest_free(&forest);
    return split;
}

void split_free(Split *split)
{
    free(split->starts);
    free(split->vertices);
    free(split->place);
    *split = (Split){0};
}

Piece split_piece(const Split *split, int component)
{
    int size = split->starts[component + 1] - split->starts[component];
    Piece piece = {.start = NEW_ARRAY(int, size),
                   .goal = NEW_ARRAY(int, size),
                   .vertices = split->vertices + split->starts[component]};
    piece.graph = subgraph_of(split->whole.graph, piece.vertices, size, split->place);

    for (int i = 0; i < size; i++) {
        int vertex = piece.vertices[i];
        piece.start[i] = split->whole.start[vertex];
        piece.goal[i] = split->whole.goal[vertex];
    }
    return piece;
}

void piece_free(Piece *piece)
{
    graph_free(&piece->graph);
    free(piece->start);
    free(piece->goal);
    *piece = (Piece){0};
}

void piece_lift_plan(const Piece *piece, const Plan *plan, Plan *whole)
{
    for (int i = 0; i < plan->count; i++) {
        plan_add(whole, piece->vertices[plan->moves[i].from], piece->vertices[plan->moves[i].to]);
    }
    whole->has_overflowed |= plan->has_overflowed;
}
