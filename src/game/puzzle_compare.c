/* Puzzles are compared by what their files would say: labels and ids by name, not by number. */
#include "game/puzzle.h"

static bool same_string(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "") == 0;
}

/* Whether each label of `a` stands where one and the same label of `b` does. */
static bool labels_map_onto(const Puzzle *a, const Puzzle *b)
{
    int *image = alloc_filled(names_count(&a->labels), NONE);
    bool maps = true;

    image[HOLE] = HOLE;
    for (int side = 0; side < 2; side++) {
        for (int vertex = 0; maps && vertex < a->graph.vertex_count; vertex++) {
            int from = side ? puzzle_wanted(a, vertex) : a->start[vertex];
            int to = side ? puzzle_wanted(b, vertex) : b->start[vertex];
            maps = image[from] == NONE || image[from] == to;
            image[from] = to;
        }
    }
    free(image);
    return maps;
}

bool puzzle_plays_alike(const Puzzle *a, const Puzzle *b)
{
    return graph_equals(&a->graph, &b->graph) && rules_equal(&a->rules, &b->rules) &&
           labels_map_onto(a, b) && labels_map_onto(b, a);
}

static bool same_vertices(const Puzzle *a, const Puzzle *b)
{
    const Point *points = a->shape.points;
    const Point *others = b->shape.points;
    bool has_ids = names_count(&a->vertex_ids) > 0 || names_count(&b->vertex_ids) > 0;
    bool same = a->graph.vertex_count == 0 || !points == !others;
    Text id = {0};

    for (int i = 0; same && i < a->graph.vertex_count; i++) {
        same = same_string(puzzle_label(a, a->start[i]), puzzle_label(b, b->start[i])) &&
               same_string(puzzle_label(a, puzzle_wanted(a, i)),
                           puzzle_label(b, puzzle_wanted(b, i))) &&
               (!points || !others || (points[i].x == others[i].x && points[i].y == others[i].y));
        if (same && has_ids) {
            text_cut(&id, 0);
            puzzle_add_vertex_id(a, i, &id);
            same = puzzle_find_vertex(b, text_string(&id)) == i;
        }
    }
    text_free(&id);
    return same;
}

static bool same_unknown_keys(const UnknownKeys *a, const UnknownKeys *b)
{
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++) {
        const UnknownKey *item = &a->items[i];
        const UnknownKey *other = &b->items[i];
        /* An edge that has been made one-way is written in its own direction. */
        same = item->place == other->place && same_string(item->json, other->json) &&
               min_int(item->at.from, item->at.to) == min_int(other->at.from, other->at.to) &&
               max_int(item->at.from, item->at.to) == max_int(other->at.from, other->at.to);
    }
    return same;
}

bool puzzle_equals(const Puzzle *a, const Puzzle *b)
{
    return same_string(a->title, b->title) && same_string(a->description, b->description) &&
           same_string(a->closing, b->closing) && same_string(a->family, b->family) &&
           same_string(a->author, b->author) && same_string(a->solution, b->solution) &&
           a->par == b->par && a->meant_unreachable == b->meant_unreachable &&
           a->hides_verdict == b->hides_verdict && rules_equal(&a->rules, &b->rules) &&
           a->shape.kind == b->shape.kind && graph_equals(&a->graph, &b->graph) &&
           guidance_equals(&a->guidance, &b->guidance) &&
           same_unknown_keys(&a->unknown_keys, &b->unknown_keys) && same_vertices(a, b);
}
