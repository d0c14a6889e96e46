/*
 * A plan for every reachable instance. The pebbles are carried on to the vertices that the goal
 * fills, and the engine says what permutation is left. Each class then sorts itself by the steps
 * that its group allows. docs/solvers.md gives the argument.
 */
#include "solve/short/construct/work.h"
#include "solve/short/methods.h"

/*
 * Fills a hole of the goal's, and returns the vertex that this empties, or NONE. If `exactly`, it
 * takes a pebble that belongs there and has a clear way; if not, the nearest one off the frame.
 */
static int fill(Work *work, const int *goal, int hole, bool exactly)
{
    Bfs *bfs = &work->bfs;
    bfs_start(bfs, hole);

    FOR_EACH_QUEUED (vertex, bfs) {
        int label = work->board[vertex];

        if (label != HOLE && label != goal[vertex] &&
            (exactly ? label == goal[hole] : goal[vertex] == HOLE)) {
            work->path.count = 0;
            bfs_trace(bfs, vertex, &work->path);
            work_shift(work, &work->path);
            work_commit(work);
            return vertex;
        }
        if (label == HOLE || !exactly) {
            bfs_expand(bfs, work->graph, vertex);
        }
    }
    return NONE;
}

static void carry(Work *work, const int *goal, bool exactly)
{
    for (int vertex = 0; vertex < work->graph->vertex_count; vertex++) {
        int hole = vertex;
        while (hole != NONE && work->board[hole] == HOLE && goal[hole] != HOLE &&
               !work_must_stop(work)) {
            hole = fill(work, goal, hole, exactly);
        }
    }
}

static Work start_by_carrying(Instance instance, const Effort *effort, Plan *plan)
{
    Work work = work_start(instance, effort, plan);
    carry(&work, instance.goal, true);
    carry(&work, instance.goal, false);
    return work;
}

void construct_carry(Instance instance, const Effort *effort, Plan *plan)
{
    Work work = start_by_carrying(instance, effort, plan);
    work_free(&work);
}

void construct_plan(Instance instance, const Effort *effort, Plan *plan)
{
    Work work = start_by_carrying(instance, effort, plan);

    int *carried = COPY_ARRAY(int, work.board, instance.graph->vertex_count);
    Instance rest = {instance.graph, carried, instance.goal};
    if (!instance_is_solved(&rest) && !work_must_stop(&work)) {
        Analysis *analysis = analysis_new(rest);
        if (analysis_reachable(analysis)) {
            construct_sort(&work, analysis);
        }
        analysis_free(analysis);
    }

    free(carried);
    work_free(&work);
}
