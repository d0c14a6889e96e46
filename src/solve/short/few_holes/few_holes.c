/*
 * Short plans with few holes. Ears are filled and taken off one by one, from the far side of the
 * graph towards the goal's hole, and what is left is solved in one piece.
 */
#include "graph/forest.h"
#include "graph/subgraph.h"
#include "solve/short/few_holes/ears.h"
#include "solve/short/few_holes/region.h"
#include "solve/short/methods.h"

#include <math.h>

enum {
    MOST_VERTICES = 12000, /* for the table of distances */
    MOST_HOLES = 6,   /* on a board that needs peeling; with more, many_holes_plan does better */
    MOST_DEGREE = 32, /* beyond it, a beam is spent on the choices of a single move */
    LONGEST_EAR = 12,
    LAST_SIZE = 25,      /* a region this small is finished in one piece */
    MOST_FINISHED = 200, /* and one this small, if it cannot be peeled */
    FINISH_WORK = 5500,
    TINY_SIZE = 12, /* a second, wider beam sees much of so small a space */
    TINY_WORK = 64000,

    PEELING_BUDGET = 8000000,
    LEAST_WORK = 100,
    MOST_WORK = 5000,
    GROUP_SIZE = 4 /* pebbles fetched at once */
};

/* Moves a board's holes to the first vertices of the order. */
static Plan gather_holes(const Graph *graph, const int *order, int hole_count, int *board)
{
    Plan plan = {0};

    for (int i = 0, spare = hole_count; i < hole_count; i++) {
        if (board[order[i]] != HOLE) {
            int vertex = order[i];
            Forest forest = forest_grow(graph, &(IntList){&vertex, 1, 1});
            while (board[order[spare]] != HOLE) {
                spare++;
            }
            IntList path = forest_path(&forest, order[spare], vertex);
            plan_shift(&plan, board, &path);
            list_free(&path);
            forest_free(&forest);
        }
    }
    return plan;
}

static Region region_new(Instance instance, const int *order, const Effort *effort)
{
    int size = instance.graph->vertex_count;
    int *number = NEW_ARRAY(int, size);
    Region region = {
        .graph = subgraph_of(instance.graph, order, size, number),
        .board = NEW_ARRAY(int, size),
        .goal = NEW_ARRAY(int, size),
        .label = NEW_ARRAY(int, size),
        .effort = effort,
    };

    for (int i = 0; i < size; i++) {
        region.board[i] = instance.start[order[i]];
        region.label[i] = instance.goal[order[i]];
        region.goal[i] = region.label[i] == HOLE ? HOLE : i + 1;
        region.hole_count += region.label[i] == HOLE;
    }
    region_number_by_label(&region, region.board, region.board);

    free(number);
    return region;
}

static void region_free(Region *region)
{
    graph_free(&region->graph);
    free(region->board);
    free(region->goal);
    free(region->label);
    free(region->distances);
    plan_free(&region->plan);
}

/* Larger boards take more moves, so each move gets less thought. */
static int peeling_work(int size)
{
    return clamp_int((int)(PEELING_BUDGET / (size * sqrt(size))), LEAST_WORK, MOST_WORK);
}

/* Takes off the last few ears, or else the last one. */
static bool peel(Region *region, IntList *sizes, int work)
{
    int size = region_size(region);
    int one = sizes->count - 2;
    int few = one;
    int moves = region->plan.count;

    while (size - sizes->items[few] < GROUP_SIZE &&
           sizes->items[few] > LAST_SIZE + region->hole_count) {
        few--;
    }
    if (few < one && region_peel(region, sizes->items[few], work, false)) {
        sizes->count = few + 1;
        return true;
    }
    if (region_peel(region, sizes->items[one], work, true)) {
        sizes->count = one + 1;
        return true;
    }
    region->plan.count = moves;
    return false;
}

static bool can_peel(const Region *region, const IntList *sizes)
{
    int rest = sizes->items[sizes->count - 2];

    for (int vertex = rest; vertex < region_size(region); vertex++) {
        if (region->goal[vertex] == HOLE) {
            return false;
        }
    }
    return rest > region->hole_count && region_size(region) - rest <= LONGEST_EAR;
}

static bool solve_region(Region *region, IntList *sizes)
{
    int work = peeling_work(region_size(region));
    int finish_size = LAST_SIZE;
    int matched_size = 0;

    while (!effort_is_spent(region->effort)) {
        int size = region_size(region);
        bool is_last = !can_peel(region, sizes);

        if (size <= finish_size || (is_last && size <= MOST_FINISHED)) {
            if (region_finish(region, FINISH_WORK) ||
                (size <= TINY_SIZE && region_finish(region, TINY_WORK))) {
                return true;
            }
            finish_size = size * 3 / 4;
        }
        if (is_last) {
            return false;
        }

        /* Distances grow stale as the region shrinks, and so does the choice among twins. */
        if (matched_size == 0 || size <= matched_size * 4 / 5) {
            region_measure(region, 0);
            if (!region_match(region) && matched_size == 0) {
                return false;
            }
            matched_size = size;
        }
        if (!peel(region, sizes, work)) {
            return false;
        }
    }
    return false;
}

/* The mean degree that a wandering hole meets. It visits a vertex in proportion to its degree. */
static long long degree_met(const Graph *graph)
{
    long long squares = 0;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        squares += (long long)graph_degree(graph, vertex) * graph_degree(graph, vertex);
    }
    return squares / (2LL * max_int(1, graph->edge_count));
}

static bool suits_beam(const Graph *graph, int hole_count)
{
    return graph->vertex_count <= LAST_SIZE ||
           (graph->vertex_count <= MOST_VERTICES && hole_count <= MOST_HOLES &&
            degree_met(graph) <= MOST_DEGREE);
}

void few_holes_plan(Instance instance, const Effort *effort, Plan *plan)
{
    int size = instance.graph->vertex_count;
    int hole_count = 0;
    int root = NONE;

    for (int vertex = 0; vertex < size; vertex++) {
        if (instance.goal[vertex] == HOLE) {
            hole_count++;
            root = vertex;
        }
    }
    if (!suits_beam(instance.graph, hole_count) || instance_is_solved(&instance)) {
        return;
    }

    Ears ears = ears_grow(instance.graph, root, effort);
    if (ears.order.count < size) {
        ears_free(&ears);
        return;
    }

    const int *order = ears.order.items;
    int *goal = COPY_ARRAY(int, instance.goal, size);

    /* The last region needs every hole, so the plan aims at a goal that has them there. */
    Plan ending =
        size > LAST_SIZE ? gather_holes(instance.graph, order, hole_count, goal) : (Plan){0};
    Region region = region_new((Instance){instance.graph, instance.start, goal}, order, effort);
    bool is_solved = solve_region(&region, &ears.sizes);

    for (int i = 0; i < region.plan.count; i++) {
        plan_add(plan, order[region.plan.moves[i].from], order[region.plan.moves[i].to]);
    }
    if (is_solved) {
        plan_reverse(&ending);
        plan_append(plan, &ending);
    }

    region_free(&region);
    plan_free(&ending);
    free(goal);
    ears_free(&ears);
}
