/* The rules that depend on more of the puzzle than its graph. */
#include "game/puzzle.h"

bool puzzle_set_metric(Puzzle *puzzle, Metric metric, Error *error)
{
    const Shape *shape = &puzzle->shape;
    if (metric == METRIC_LINES && shape->kind != SHAPE_TRAY) {
        return error_set(error, "only a tray has lines; count slides or runs on this board");
    }

    Rules *rules = &puzzle->rules;
    rules->metric = metric;
    list_free(&rules->cells);
    for (int vertex = 0; metric == METRIC_LINES && vertex < puzzle->graph.vertex_count; vertex++) {
        Point point = shape->points[vertex];
        list_add(&rules->cells, (int)point.y * (shape->columns + 1) + (int)point.x);
    }
    return true;
}

/* Puts each spare pebble of the start on an open place: its own if that is open. */
static void place_spare_pebbles(Puzzle *puzzle, int *spare)
{
    int count = puzzle->graph.vertex_count;
    const int *start = puzzle->start;
    int *goal = puzzle->goal;
    for (int vertex = 0; vertex < count; vertex++) {
        if (goal[vertex] == HOLE && spare[start[vertex]] > 0) {
            goal[vertex] = start[vertex];
            spare[start[vertex]]--;
        }
    }

    for (int vertex = 0, place = 0; vertex < count; vertex++) {
        for (; spare[start[vertex]] > 0; spare[start[vertex]]--) {
            while (goal[place] != HOLE) {
                place++;
            }
            goal[place] = start[vertex];
        }
    }
}

bool puzzle_open_goal(Puzzle *puzzle, Error *error)
{
    int count = puzzle->graph.vertex_count;
    int *spare = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < count; vertex++) {
        spare[puzzle->start[vertex]] += puzzle->start[vertex] != HOLE;
    }

    int lacking = NONE;
    list_free(&puzzle->rules.is_open);
    for (int vertex = 0; vertex < count; vertex++) {
        int label = puzzle->goal[vertex];
        list_add(&puzzle->rules.is_open, label == HOLE);
        if (label != HOLE && spare[label]-- == 0 && lacking == NONE) {
            lacking = vertex;
        }
    }

    if (lacking == NONE) {
        place_spare_pebbles(puzzle, spare);
    } else {
        Text id = {0};
        puzzle_add_vertex_id(puzzle, lacking, &id);
        error_set(error,
                  "vertex \"%.80s\" wants the pebble \"%.80s\", but the start has none left for it",
                  id.chars, puzzle_label(puzzle, puzzle->goal[lacking]));
        text_free(&id);
    }
    free(spare);
    return lacking == NONE;
}
