/* Sorts each class by the steps that its group allows. */
#include "solve/short/construct/work.h"

/* Here each pebble is labelled with its target, plus one. */
static int target_of(const Work *work, int vertex)
{
    return work->board[vertex] - 1;
}

static bool is_astray(const Work *work, int vertex)
{
    return work->board[vertex] != HOLE && target_of(work, vertex) != vertex;
}

/* The index of the first of the vertices, from `index` on, whose pebble is astray; or `count`. */
static int next_astray(const Work *work, const int *vertices, int index, int count)
{
    while (index < count && !is_astray(work, vertices[index])) {
        index++;
    }
    return index;
}

/* Each swap sends a pebble home. One that does not would be a bug, which the replay reports. */
static void sort_by_swaps(Work *work)
{
    for (int vertex = 0; vertex < work->graph->vertex_count; vertex++) {
        while (is_astray(work, vertex)) {
            int target = target_of(work, vertex);
            construct_swap(work, vertex, target);
            work_commit(work);
            if (work_must_stop(work) || target_of(work, target) != target) {
                return;
            }
        }
    }
}

/* Moves each pebble on to where the next one stands. The ring ends with a hole. */
static void step_round(Work *work, const IntList *ring)
{
    int first = 0;
    int last = ring->count - 1;
    while (work->board[ring->items[first]] == HOLE) {
        first++;
    }

    IntList *path = &work->path;
    path->count = 0;
    for (int i = first; i <= last; i++) {
        list_add(path, ring->items[i]);
    }
    work_shift(work, path);
    for (int i = 0; i <= first; i++) {
        work_slide(work, ring->items[i == 0 ? last : i - 1], ring->items[i]);
    }
}

/* The ring is a hole and then the given vertices. It turns the shorter way. */
static void sort_ring(Work *work, int hole, const int *vertices, int count)
{
    IntList ring = {0};
    IntList filled = {0};
    for (int i = 0; i < count; i++) {
        list_add(&ring, vertices[i]);
        if (work->board[vertices[i]] != HOLE) {
            list_add(&filled, vertices[i]);
        }
    }

    int steps = filled.count > 0 ? list_find(&filled, target_of(work, filled.items[0])) : 0;
    if (2 * steps > filled.count) {
        steps = filled.count - steps;
        list_reverse(&ring);
    }
    list_add(&ring, hole);
    for (; steps > 0 && !work_must_stop(work); steps--) {
        step_round(work, &ring);
    }
    list_free(&ring);
    list_free(&filled);
}

/* Uses the search to mark the vertices seen. */
static bool is_odd(Work *work, const int *members, int count)
{
    bool odd = false;
    bfs_clear(&work->bfs);
    for (int i = 0; i < count; i++) {
        for (int vertex = members[i]; !bfs_has_reached(&work->bfs, vertex);) {
            bfs_reach(&work->bfs, vertex, NONE);
            odd ^= vertex != members[i];
            vertex = target_of(work, vertex);
        }
    }
    return odd;
}

/* An edge of the block whose ends are equally far from its head, and so closes an odd cycle. */
static Edge find_odd_edge(Work *work, const Blocks *blocks, int block)
{
    Bfs *bfs = &work->bfs;
    bfs_start(bfs, blocks->items[block].head);

    for (;;) {
        int vertex = bfs_take(bfs);
        FOR_EACH_NEIGHBOUR (other, work->graph, vertex) {
            if (bfs->depth[other] == bfs->depth[vertex]) {
                return (Edge){vertex, other};
            }
            if (blocks->block_of[other] == block) {
                bfs_reach(bfs, other, vertex);
            }
        }
    }
}

/* Takes the hole from the block's head round an odd cycle and back, which changes the parity. */
static void change_parity(Work *work, const Blocks *blocks, int block)
{
    Edge edge = find_odd_edge(work, blocks, block);
    IntList *walk = &work->path;

    walk->count = 0;
    bfs_trace(&work->bfs, edge.from, walk);
    list_reverse(walk);
    bfs_trace(&work->bfs, edge.to, walk);
    work_walk_hole(work, walk->items, 0, walk->count - 1);
}

/* The permutation is even. Each turn sends two pebbles home, or one of two that want to trade. */
static void sort_by_turns(Work *work, int hole, const int *members, int count)
{
    int first = next_astray(work, members, 0, count);

    for (int turns = 0; turns < count && first < count && !work_must_stop(work); turns++) {
        int second = target_of(work, members[first]);
        int third = target_of(work, second);
        for (int i = first; third == members[first] || third == second;) {
            i = next_astray(work, members, i + 1, count);
            third = members[i];
        }

        construct_turn(work, hole, (int[]){members[first], second, third});
        work_commit(work);
        first = next_astray(work, members, first, count);
    }
}

/* With one hole: takes it to the head of the class's block, sorts the block, and takes it back. */
static void sort_block(Work *work, const Analysis *analysis, int class_index)
{
    const int *members = class_members(analysis, class_index);
    int count = analysis->classes[class_index].size;
    if (next_astray(work, members, 0, count) == count) {
        return;
    }

    int block = analysis->blocks.block_of[members[0]];
    int head = analysis->blocks.items[block].head;
    IntList way = forest_path(&analysis->forest, analysis->forest.order[0], head);
    work_walk_hole(work, way.items, 0, way.count - 1);

    if (block_is_cycle(&analysis->blocks.items[block])) {
        sort_ring(work, head, members, count);
    } else if (analysis->classes[class_index].group == GROUP_PGL25) {
        int targets[] = {target_of(work, members[0]), target_of(work, members[1]),
                         target_of(work, members[2])};
        construct_theta0(work, head, members, targets);
    } else {
        if (is_odd(work, members, count)) {
            change_parity(work, &analysis->blocks, block);
        }
        sort_by_turns(work, head, members, count);
    }

    if (!work_must_stop(work)) {
        work_walk_hole(work, way.items, way.count - 1, 0);
    }
    work_commit(work);
    list_free(&way);
}

void construct_sort(Work *work, const Analysis *analysis)
{
    int count = work->graph->vertex_count;
    for (int vertex = 0; vertex < count; vertex++) {
        work->board[vertex] = work->board[vertex] == HOLE ? HOLE : analysis->target[vertex] + 1;
    }

    if (analysis->components[0].decided_by == CASE_CYCLE) {
        sort_ring(work, analysis->blocks.order[0], analysis->blocks.order + 1, count - 1);
        work_commit(work);
    } else if (analysis->components[0].holes > 1) {
        sort_by_swaps(work);
    } else {
        for (int i = 0; i < analysis->class_count && !work_must_stop(work); i++) {
            sort_block(work, analysis, i);
        }
    }
}
