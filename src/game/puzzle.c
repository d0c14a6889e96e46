#include "game/puzzle.h"

#include "graph/layout/layout.h"

#include <ctype.h>

Puzzle *puzzle_new(void)
{
    Puzzle *puzzle = NEW(Puzzle);
    puzzle->title = alloc_string("");
    puzzle->par = NONE;
    names_add(&puzzle->labels, "");
    return puzzle;
}

Puzzle *puzzle_copy(const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    Puzzle *copy = COPY_ARRAY(Puzzle, puzzle, 1);

    copy->title = alloc_string(puzzle->title);
    copy->author = alloc_string(puzzle->author);
    copy->solution = alloc_string(puzzle->solution);
    copy->description = alloc_string(puzzle->description);
    copy->closing = alloc_string(puzzle->closing);
    copy->family = alloc_string(puzzle->family);
    copy->graph = graph_copy(&puzzle->graph);
    copy->shape.points =
        puzzle->shape.points ? COPY_ARRAY(Point, puzzle->shape.points, count) : NULL;
    copy->vertex_ids = names_copy(&puzzle->vertex_ids);
    copy->labels = names_copy(&puzzle->labels);
    copy->colours = label_colours_copy(&puzzle->colours);
    copy->start = COPY_ARRAY(int, puzzle->start, count);
    copy->goal = COPY_ARRAY(int, puzzle->goal, count);
    copy->rules = rules_copy(&puzzle->rules);
    copy->guidance = guidance_copy(&puzzle->guidance);
    copy->unknown_keys = unknown_keys_copy(&puzzle->unknown_keys);
    return copy;
}

void puzzle_free(Puzzle *puzzle)
{
    if (!puzzle) {
        return;
    }
    free(puzzle->title);
    free(puzzle->author);
    free(puzzle->solution);
    free(puzzle->description);
    free(puzzle->closing);
    free(puzzle->family);
    graph_free(&puzzle->graph);
    free(puzzle->shape.points);
    names_free(&puzzle->vertex_ids);
    names_free(&puzzle->labels);
    label_colours_free(&puzzle->colours);
    free(puzzle->start);
    free(puzzle->goal);
    rules_free(&puzzle->rules);
    guidance_clear(&puzzle->guidance);
    unknown_keys_free(&puzzle->unknown_keys);
    free(puzzle);
}

void puzzle_forget_answers(Puzzle *puzzle)
{
    free(puzzle->solution);
    puzzle->solution = NULL;
    puzzle->par = NONE;
}

void puzzle_add_vertex_id(const Puzzle *puzzle, int vertex, Text *text)
{
    if (names_count(&puzzle->vertex_ids) > 0) {
        text_add(text, names_get(&puzzle->vertex_ids, vertex));
    } else {
        text_add_int(text, vertex);
    }
}

int puzzle_find_vertex(const Puzzle *puzzle, const char *id)
{
    if (names_count(&puzzle->vertex_ids) > 0) {
        return names_find(&puzzle->vertex_ids, id);
    }
    if (!isdigit((unsigned char)id[0]) || (id[0] == '0' && id[1] != '\0')) {
        return NONE;
    }

    char *end;
    long number = strtol(id, &end, 10);
    return *end == '\0' && number < puzzle->graph.vertex_count ? (int)number : NONE;
}

bool puzzle_is_in_reading_order(const Puzzle *puzzle)
{
    const Point *points = puzzle->shape.points;
    bool is_ordered = points != NULL;
    for (int i = 1; is_ordered && i < puzzle->graph.vertex_count; i++) {
        is_ordered = points[i].y == points[i - 1].y ? points[i].x > points[i - 1].x
                                                    : points[i].y > points[i - 1].y;
    }
    return is_ordered;
}

void puzzle_lay_out(Puzzle *puzzle)
{
    if (!puzzle->shape.points) {
        puzzle->shape.points = layout_graph(&puzzle->graph);
    }
}
