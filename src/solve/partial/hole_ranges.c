#include "solve/partial/hole_ranges.h"

#include "solve/partial/internal.h"

HoleRanges hole_ranges_new(const Analysis *analysis, const int *wanted)
{
    int count = analysis->instance.graph->vertex_count;
    HoleRanges ranges = {.analysis = analysis,
                         .wanted = wanted,
                         .holes = count - analysis->pebble_count,
                         .required = NEW_ARRAY(HoleRange, count),
                         .possible = NEW_ARRAY(HoleRange, count)};
    for (int vertex = 0; vertex < count; vertex++) {
        ranges.required[vertex].most = ranges.holes;
    }
    ranges.required[analysis->blocks.order[0]].least = ranges.holes;
    return ranges;
}

void hole_ranges_free(HoleRanges *ranges)
{
    free(ranges->required);
    free(ranges->possible);
    list_free(&ranges->trail);
}

static HoleRange intersect(HoleRange a, HoleRange b)
{
    return (HoleRange){max_int(a.least, b.least), min_int(a.most, b.most)};
}

void hole_ranges_narrow(HoleRanges *ranges, int near, int far, HoleRange beyond)
{
    bool leads_down = ranges->analysis->blocks.parent[far] == near;
    HoleRange behind = {ranges->holes - beyond.most, ranges->holes - beyond.least};
    int vertex = leads_down ? far : near;
    HoleRange *range = &ranges->required[vertex];

    list_add(&ranges->trail, vertex);
    list_add(&ranges->trail, range->least);
    list_add(&ranges->trail, range->most);
    *range = intersect(*range, leads_down ? beyond : behind);
}

void hole_ranges_undo(HoleRanges *ranges, int length)
{
    while (ranges->trail.count > length) {
        ranges->trail.count -= 3;
        const int *entry = ranges->trail.items + ranges->trail.count;
        ranges->required[entry[0]] = (HoleRange){entry[1], entry[2]};
    }
}

bool hole_ranges_can_be_met(HoleRanges *ranges)
{
    const Blocks *blocks = &ranges->analysis->blocks;
    int count = ranges->analysis->instance.graph->vertex_count;
    HoleRange *possible = ranges->possible;

    for (int vertex = 0; vertex < count; vertex++) {
        possible[vertex] = (HoleRange){0, ranges->wanted[vertex] == HOLE};
    }
    for (int i = count - 1; i >= 0; i--) {
        int vertex = blocks->order[i];
        HoleRange range = intersect(possible[vertex], ranges->required[vertex]);
        if (range.least > range.most) {
            return false;
        }
        possible[vertex] = range;
        if (i > 0) {
            possible[blocks->parent[vertex]].least += range.least;
            possible[blocks->parent[vertex]].most += range.most;
        }
    }
    return true;
}

/* Moves a share as far towards `change` more as its range allows, and returns what is left over. */
static int adjust(int *share, HoleRange range, int change)
{
    int aim = *share + change;
    *share = max_int(range.least, min_int(range.most, aim));
    return aim - *share;
}

void hole_ranges_choose(const HoleRanges *ranges, int *frame)
{
    const Blocks *blocks = &ranges->analysis->blocks;
    Instance instance = ranges->analysis->instance;
    int count = instance.graph->vertex_count;
    int *below = NEW_ARRAY(int, count);

    for (int i = count - 1; i >= 0; i--) {
        int vertex = blocks->order[i];
        below[vertex] += instance.start[vertex] == HOLE;
        if (i > 0) {
            below[blocks->parent[vertex]] += below[vertex];
        }
    }
    for (int i = 0; i < count; i++) {
        int vertex = blocks->order[i];
        HoleRange here = {0, ranges->wanted[vertex] == HOLE};
        int own = instance.start[vertex] == HOLE && here.most > 0;
        int left = below[vertex] - own;
        FOR_EACH_NEIGHBOUR (child, instance.graph, vertex) {
            if (blocks->parent[child] == vertex) {
                adjust(&below[child], ranges->possible[child], 0);
                left -= below[child];
            }
        }

        left = adjust(&own, here, left);
        FOR_EACH_NEIGHBOUR (child, instance.graph, vertex) {
            if (blocks->parent[child] == vertex) {
                left = adjust(&below[child], ranges->possible[child], left);
            }
        }
        frame[vertex] = own ? HOLE : FILLED;
    }
    free(below);
}
