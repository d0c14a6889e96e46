#include "words/reason_internal.h"

#include "words/labels.h"

void wording_add_pebble(const Wording *wording, Text *text, const char *before, int vertex,
                        const char *after)
{
    int label = wording->analysis->instance.start[vertex];
    text_add(text, before);
    label_add_clipped(text, puzzle_label(wording->puzzle, label), wording->label_columns);
    text_add(text, after);
}

void wording_add_region(const Wording *wording, Text *text, const char *before,
                        const NamedRegion *region, const char *after)
{
    const Puzzle *puzzle = wording->puzzle;
    bool is_whole = region->vertices.count == puzzle->graph.vertex_count;

    text_add(text, before);
    if (is_whole || (wording->medium == REASON_ON_SCREEN && puzzle->shape.points)) {
        region_add_pointed(text, puzzle, region);
    } else {
        region_add_listed(text, puzzle, region);
    }
    text_add(text, after);
}

bool wording_hole_is_home(const Wording *wording, int component)
{
    const Analysis *analysis = wording->analysis;
    return analysis->instance.start[forest_vertices(&analysis->forest, component)[0]] == HOLE;
}
