#include "solve/short/many_holes/workspace.h"

int workspace_find(Workspace *workspace, int source, VertexTest *test, const void *context)
{
    bfs_start(&workspace->bfs, source);
    FOR_EACH_QUEUED (vertex, &workspace->bfs) {
        if (test(workspace, vertex, context)) {
            return vertex;
        }
        workspace->work += work_of_vertex(workspace->graph, vertex);
        FOR_EACH_NEIGHBOUR (next, workspace->graph, vertex) {
            if (workspace->use[next] != USE_CLOSED) {
                bfs_reach(&workspace->bfs, next, vertex);
            }
        }
    }
    return NONE;
}

Workspace workspace_new(Instance instance, Distances *distances, const Effort *effort)
{
    int count = instance.graph->vertex_count;
    Workspace workspace = {.graph = instance.graph,
                           .effort = effort,
                           .distances = distances,
                           .goal = instance.goal,
                           .pebble_on = alloc_filled(count, NONE),
                           .place_of = alloc_filled(count, NONE),
                           .has_twin = NEW_ARRAY(bool, count),
                           .use = NEW_ARRAY(Use, count),
                           .route.at = NEW_ARRAY(Reach, count),
                           .push.at = NEW_ARRAY(Reach, count),
                           .bfs = bfs_new(count),
                           .work = count};
    workspace_match(&workspace, instance.start);
    return workspace;
}

void workspace_free(Workspace *workspace)
{
    free(workspace->pebble_on);
    free(workspace->place_of);
    free(workspace->has_twin);
    free(workspace->use);
    free(workspace->route.at);
    free(workspace->route.heap.keys);
    free(workspace->push.at);
    free(workspace->push.heap.keys);
    bfs_free(&workspace->bfs);
    plan_free(&workspace->plan);
}

static void slide(Workspace *workspace, int from, int to)
{
    workspace_put(workspace, workspace->pebble_on[from], to);
    workspace->pebble_on[from] = NONE;
}

void workspace_move(Workspace *workspace, int from, int to)
{
    plan_add(&workspace->plan, from, to);
    slide(workspace, from, to);
}

void workspace_rewind(Workspace *workspace, int count)
{
    while (workspace->plan.count > count && !workspace->plan.has_overflowed) {
        Move move = workspace->plan.moves[--workspace->plan.count];
        slide(workspace, move.to, move.from);
    }
}
