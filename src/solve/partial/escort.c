#include "solve/partial/escort.h"

#include "graph/bfs.h"

typedef struct {
    const Graph *graph;
    int *board;
    bool *is_locked;
    Bfs from_place;
    Bfs to_hole;
    IntList path;
    Plan *plan;
} Escort;

/* The nearest vertex that holds the label, among those that are not locked; or NONE. */
static int search(const Escort *escort, Bfs *bfs, int label)
{
    FOR_EACH_QUEUED (vertex, bfs) {
        if (escort->board[vertex] == label) {
            return vertex;
        }
        FOR_EACH_NEIGHBOUR (other, escort->graph, vertex) {
            if (!escort->is_locked[other]) {
                bfs_reach(bfs, other, vertex);
            }
        }
    }
    return NONE;
}

/* Moves the pebble one step nearer its place, by whichever way is quickest to clear. Returns where
 * it then stands, or NONE if no hole can get in front of it. */
static int advance(Escort *escort, int pebble)
{
    const int *distance = escort->from_place.depth;
    bfs_clear(&escort->to_hole);
    FOR_EACH_NEIGHBOUR (other, escort->graph, pebble) {
        if (distance[other] == distance[pebble] - 1) {
            bfs_reach(&escort->to_hole, other, NONE);
        }
    }
    escort->is_locked[pebble] = true;
    int hole = search(escort, &escort->to_hole, HOLE);
    escort->is_locked[pebble] = false;
    if (hole == NONE) {
        return NONE;
    }

    escort->path.count = 0;
    bfs_trace(&escort->to_hole, hole, &escort->path);
    list_add(&escort->path, pebble);
    plan_shift(escort->plan, escort->board, &escort->path);
    return escort->path.items[escort->path.count - 2];
}

static void fill(Escort *escort, int place, int label)
{
    bfs_start(&escort->from_place, place);
    int pebble = search(escort, &escort->from_place, label);
    while (pebble != NONE && pebble != place) {
        pebble = advance(escort, pebble);
    }
    escort->is_locked[place] = pebble == place;
}

/* The wanted places, those farthest from the open part first, so that they wall nothing in. */
static IntList order_places(Instance instance)
{
    Bfs bfs = bfs_new(instance.graph->vertex_count);
    for (int vertex = 0; vertex < instance.graph->vertex_count; vertex++) {
        if (instance.goal[vertex] == HOLE) {
            bfs_reach(&bfs, vertex, NONE);
        }
    }

    IntList places = {0};
    FOR_EACH_QUEUED (vertex, &bfs) {
        bfs_expand(&bfs, instance.graph, vertex);
        if (instance.goal[vertex] != HOLE) {
            list_add(&places, vertex);
        }
    }
    list_reverse(&places);
    bfs_free(&bfs);
    return places;
}

void escort_plan(Instance instance, const Effort *effort, Plan *plan)
{
    int count = instance.graph->vertex_count;
    Escort escort = {.graph = instance.graph,
                     .board = COPY_ARRAY(int, instance.start, count),
                     .is_locked = NEW_ARRAY(bool, count),
                     .from_place = bfs_new(count),
                     .to_hole = bfs_new(count),
                     .plan = plan};
    IntList places = order_places(instance);

    for (int i = 0; i < places.count && !plan->has_overflowed && !effort_is_spent(effort); i++) {
        fill(&escort, places.items[i], instance.goal[places.items[i]]);
    }

    list_free(&places);
    free(escort.board);
    free(escort.is_locked);
    bfs_free(&escort.from_place);
    bfs_free(&escort.to_hole);
    list_free(&escort.path);
}
