#include "solve/short/construct/work.h"

Work work_start(Instance instance, const Effort *effort, Plan *plan)
{
    int count = instance.graph->vertex_count;
    return (Work){
        .graph = instance.graph,
        .effort = effort,
        .plan = plan,
        .board = COPY_ARRAY(int, instance.start, count),
        .bfs = bfs_new(2 * count),
        .fed_by = alloc_filled(count, NONE),
    };
}

void work_free(Work *work)
{
    free(work->board);
    free(work->trail);
    list_free(&work->reserved);
    bfs_free(&work->bfs);
    list_free(&work->path);
    free(work->fed_by);
}

bool work_must_stop(Work *work)
{
    work->plan->has_overflowed |= work->length > MAX_PLAN_MOVES;
    return work->plan->has_overflowed || effort_is_spent(work->effort);
}

static void move_pebble(Work *work, int from, int to)
{
    swap_ints(&work->board[from], &work->board[to]);
    for (int slot = 0; slot < WORK_SLOTS; slot++) {
        work->at[slot] = work->at[slot] == from ? to : work->at[slot];
    }
}

void work_slide(Work *work, int from, int to)
{
    if (!work->trail || work->length == work->capacity) {
        RESERVE(work->trail, work->length, work->capacity);
    }
    work->trail[work->length++] = (Move){from, to};
    move_pebble(work, from, to);
}

void work_walk_hole(Work *work, const int *path, int first, int last)
{
    int step = first < last ? 1 : -1;
    for (int i = first; i != last; i += step) {
        work_slide(work, path[i + step], path[i]);
    }
}

void work_shift(Work *work, const IntList *path)
{
    int unfilled = path->count - 1;
    for (int i = unfilled - 1; i >= 0; i--) {
        if (work->board[path->items[i]] != HOLE) {
            for (int j = i; j < unfilled; j++) {
                work_slide(work, path->items[j], path->items[j + 1]);
            }
            unfilled = i;
        }
    }
}

void work_rewind(Work *work, int length)
{
    while (work->length > length) {
        Move move = work->trail[--work->length];
        move_pebble(work, move.to, move.from);
    }
}

void work_mirror(Work *work, int first, int end)
{
    for (int i = end - 1; i >= first; i--) {
        work_slide(work, work->trail[i].to, work->trail[i].from);
    }
}

void work_commit(Work *work)
{
    plan_append_cancelling(work->plan, &(Plan){.moves = work->trail, .count = work->length});
    work->length = 0;
}

/* Starts a search that goes round the guarded pebbles, except any on `open`. */
static void restart_guarded(Work *work, int open)
{
    bfs_clear(&work->bfs);
    for (int slot = 0; slot < WORK_SLOTS; slot++) {
        if ((work->guarded >> slot & 1U) && work->at[slot] != open) {
            bfs_reach(&work->bfs, work->at[slot], NONE);
        }
    }
    work->bfs.next = work->bfs.count;
}

int work_clear_one(Work *work, const int *vertices, int count, int except)
{
    Bfs *bfs = &work->bfs;
    restart_guarded(work, NONE);

    for (int i = 0; i < count; i++) {
        if (vertices[i] != except && list_find(&work->reserved, vertices[i]) == NONE) {
            bfs_reach(bfs, vertices[i], NONE);
        }
    }
    FOR_EACH_QUEUED (vertex, bfs) {
        if (work->board[vertex] == HOLE && list_find(&work->reserved, vertex) == NONE) {
            work->path.count = 0;
            bfs_trace(bfs, vertex, &work->path);
            list_reverse(&work->path);
            work_shift(work, &work->path);
            return work->path.items[0];
        }
        bfs_expand(bfs, work->graph, vertex);
    }
    return NONE;
}

/* Empty if other guarded pebbles are in the way. */
static IntList route_between(Work *work, int from, int to)
{
    Bfs *bfs = &work->bfs;
    restart_guarded(work, from);

    bfs_expand(bfs, work->graph, to);
    while (bfs->next < bfs->count && !bfs_has_reached(bfs, from)) {
        bfs_expand(bfs, work->graph, bfs_take(bfs));
    }

    IntList route = {0};
    if (bfs_has_reached(bfs, from)) {
        bfs_trace(bfs, from, &route);
    }
    return route;
}

int work_approach(Work *work, int mover, int other, int *ahead)
{
    IntList route = route_between(work, work->at[mover], work->at[other]);
    int next = 1;

    for (; next < route.count - 1 && !work_must_stop(work); next++) {
        if (work_clear_one(work, &route.items[next], 1, NONE) == NONE) {
            break;
        }
        work_slide(work, work->at[mover], route.items[next]);
    }

    int distance = route.count - next;
    *ahead = distance > 0 ? route.items[next] : NONE;
    list_free(&route);
    return distance;
}
