#include "group/hole_patterns.h"

#include "base/key_set.h"

/* Both count the vertices of whole boards. */
enum {
    MOST_WORK = 100000000,
    MOST_KEPT = 12000000
};

typedef struct {
    Position position;
    int size;
    HolePatterns *patterns;
    KeySet seen_patterns; /* a bit for each vertex */
    KeySet seen_loops;    /* two images in each word */
    uint64_t *key;
    int loop_capacity;
    int arc_capacity;
} Explorer;

void step_permute(const Turns *turns, Step step, int *items)
{
    if (step.kind == STEP_TURN) {
        turn_apply(&turns->items[step.from], step.to, items);
    } else {
        swap_ints(&items[step.from], &items[step.to]);
    }
}

void steps_list_reversible(Position position, const int *items, int hole, StepList *steps)
{
    const Graph *graph = position.instance.graph;
    const Turns *turns = &position.rules->turns;

    steps->count = 0;
    for (int i = 0; i < 2 * turns->count; i++) {
        int needed = turn_needed_hole(&turns->items[i / 2], i % 2);
        if (needed == NONE || items[needed] == hole) {
            steps_add(steps, (Step){STEP_TURN, i / 2, i % 2});
        }
    }
    for (int to = 0; !position.rules->has_no_slides && to < graph->vertex_count; to++) {
        if (items[to] != hole) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (from, graph, to) {
            if (items[from] != hole) {
                steps_add(steps, (Step){STEP_SLIDE, from, to});
            }
        }
    }
}

static void add_loop(Explorer *explorer, PatternArc arc, const int *origin)
{
    HolePatterns *patterns = explorer->patterns;
    const int *home = patterns->items[arc.to].origin;
    Permutation loop = permutation_identity(explorer->size);
    Permutation inverse = permutation_identity(explorer->size);
    for (int vertex = 0; vertex < explorer->size; vertex++) {
        if (origin[vertex] != NONE) {
            loop.image[origin[vertex]] = home[vertex];
            inverse.image[home[vertex]] = origin[vertex];
        }
    }

    /* A loop and its inverse share a key. */
    size_t bytes = (size_t)explorer->size * sizeof(int);
    explorer->key[explorer->seen_loops.words - 1] = 0;
    memcpy(explorer->key, memcmp(loop.image, inverse.image, bytes) < 0 ? loop.image : inverse.image,
           bytes);
    permutation_free(&inverse);
    if (permutation_moved(&loop) == 0 ||
        key_set_add(&explorer->seen_loops, explorer->key) < patterns->loop_count) {
        permutation_free(&loop);
        return;
    }
    RESERVE(patterns->loops, patterns->loop_count, explorer->loop_capacity);
    RESERVE(patterns->closing_arcs, patterns->loop_count, explorer->arc_capacity);
    patterns->loops[patterns->loop_count] = loop;
    patterns->closing_arcs[patterns->loop_count++] = arc;
}

/* `origin` is as the step leaves it. */
static void arrive(Explorer *explorer, int from, Step step, const int *origin)
{
    HolePatterns *patterns = explorer->patterns;
    memset(explorer->key, 0, (size_t)explorer->seen_patterns.words * sizeof *explorer->key);
    for (int vertex = 0; vertex < explorer->size; vertex++) {
        explorer->key[vertex / 64] |= (uint64_t)(origin[vertex] == NONE) << vertex % 64;
    }

    PatternArc arc = {from, key_set_add(&explorer->seen_patterns, explorer->key), step};
    if (arc.to == patterns->count) {
        RESERVE(patterns->items, patterns->count, patterns->capacity);
        patterns->items[patterns->count++] =
            (HolePattern){arc, COPY_ARRAY(int, origin, explorer->size)};
    } else if (arc.to >= from) { /* or else its inverse has been met */
        add_loop(explorer, arc, origin);
    }
}

static bool explore(Explorer *explorer)
{
    HolePatterns *patterns = explorer->patterns;
    long long size = explorer->size;
    int *origin = NEW_ARRAY(int, size);
    for (int vertex = 0; vertex < size; vertex++) {
        origin[vertex] = explorer->position.instance.start[vertex] == HOLE ? NONE : vertex;
    }
    arrive(explorer, NONE, (Step){0}, origin);

    StepList steps = {0};
    long long work = 0;
    bool has_room = true;
    for (int from = 0; has_room && from < patterns->count; from++) {
        steps_list_reversible(explorer->position, patterns->items[from].origin, NONE, &steps);
        for (int i = 0; has_room && i < steps.count; i++) {
            memcpy(origin, patterns->items[from].origin, (size_t)size * sizeof *origin);
            step_permute(&explorer->position.rules->turns, steps.items[i], origin);
            arrive(explorer, from, steps.items[i], origin);
            work += size;
            has_room =
                work <= MOST_WORK && (patterns->count + patterns->loop_count) * size <= MOST_KEPT;
        }
    }
    steps_free(&steps);
    free(origin);
    return has_room;
}

HolePatterns *hole_patterns_new(Position position)
{
    int size = position.instance.graph->vertex_count;
    Explorer explorer = {.position = position,
                         .size = size,
                         .patterns = NEW(HolePatterns),
                         .seen_patterns.words = size / 64 + 1,
                         .seen_loops.words = size / 2 + 1,
                         .key = NEW_ARRAY(uint64_t, size / 2 + 1)};
    if (!explore(&explorer)) {
        hole_patterns_free(explorer.patterns);
        explorer.patterns = NULL;
    }
    key_set_free(&explorer.seen_patterns);
    key_set_free(&explorer.seen_loops);
    free(explorer.key);
    return explorer.patterns;
}

void hole_patterns_free(HolePatterns *patterns)
{
    if (!patterns) {
        return;
    }
    for (int i = 0; i < patterns->count; i++) {
        free(patterns->items[i].origin);
    }
    for (int i = 0; i < patterns->loop_count; i++) {
        permutation_free(&patterns->loops[i]);
    }
    free(patterns->items);
    free(patterns->loops);
    free(patterns->closing_arcs);
    free(patterns);
}

void hole_patterns_add_path(const HolePatterns *patterns, int pattern, StepList *steps)
{
    int first = steps->count;
    for (; pattern > 0; pattern = patterns->items[pattern].arc.from) {
        steps_add(steps, patterns->items[pattern].arc.step);
    }
    for (int last = steps->count - 1; first < last; first++, last--) {
        Step kept = steps->items[first];
        steps->items[first] = steps->items[last];
        steps->items[last] = kept;
    }
}

void hole_patterns_add_loop(const HolePatterns *patterns, int loop, StepList *steps)
{
    PatternArc arc = patterns->closing_arcs[loop];
    hole_patterns_add_path(patterns, arc.from, steps);
    steps_add(steps, arc.step);
    for (int pattern = arc.to; pattern > 0; pattern = patterns->items[pattern].arc.from) {
        steps_add(steps, step_inverse(patterns->items[pattern].arc.step));
    }
}
