/*
 * Short plans where there is room to move. A sweep fills and closes the goal's vertices from the
 * farthest to the nearest from a root, so those still open stay connected. Several sweeps are
 * tried, and the best is kept.
 */
#include "base/random.h"
#include "graph/forest.h"
#include "group/labels.h"
#include "solve/short/many_holes/workspace.h"
#include "solve/short/methods.h"

#include <limits.h>

enum {
    SWEEP_WORK_PER_MOVE = 30, /* further sweeps may take this much for each move of the best plan */
    MAX_SWEEPS = 64,
    MAX_SPARE_WORK = 20000000,
    MAX_MISSES = 100
};

typedef struct {
    int root;
    int reserve; /* this many vertices round the root are kept for holes until the very end */
    bool is_backwards;
} Sweep;

typedef struct {
    Sweep sweep;
    Plan plan;
    int misses; /* the homes that had to take a wrong pebble; INT_MAX if it gave up */
} Attempt;

typedef struct {
    Instance instance;
    const Effort *effort;
    Distances distances;
    Attempt best;
    long long work;
} Contest;

typedef struct {
    const int *rank;
    int limit;
} Frontier;

static bool is_inside(const Workspace *workspace, int vertex, const void *context)
{
    (void)workspace;
    const Frontier *frontier = context;
    return frontier->rank[vertex] < frontier->limit;
}

/* Empties and closes whatever a pebble on the home would cut off from the root. */
static void close_pockets(Workspace *workspace, int home, const int *rank)
{
    Frontier frontier = {rank, rank[home]};
    FOR_EACH_NEIGHBOUR (next, workspace->graph, home) {
        workspace->use[home] = USE_CLOSED;
        bool is_cut_off = workspace->use[next] != USE_CLOSED &&
                          workspace_find(workspace, next, is_inside, &frontier) == NONE;
        workspace->use[home] = USE_ROUTE;
        if (is_cut_off) {
            IntList pocket = workspace_seen(workspace);
            workspace_clear(workspace, &pocket, NONE);
            for (int i = 0; i < pocket.count; i++) {
                workspace->use[pocket.items[i]] = USE_CLOSED;
            }
        }
    }
    workspace->use[home] = USE_FREE;
}

static bool is_occupied(const Workspace *workspace, int vertex, const void *context)
{
    (void)context;
    return workspace->pebble_on[vertex] != NONE;
}

/* The nearest pebble stands in, which leaves one exchange for another method. */
static bool fetch_stand_in(Workspace *workspace, int home)
{
    int nearest = workspace_find(workspace, home, is_occupied, NULL);
    workspace_trade_homes(workspace, home, workspace->pebble_on[nearest]);
    return workspace_fetch(workspace, home);
}

/* Returns the misses. */
static int fill_homes(Workspace *workspace, const int *order, int max_misses)
{
    int count = workspace->graph->vertex_count;
    int *rank = NEW_ARRAY(int, count);
    for (int i = 0; i < count; i++) {
        rank[order[i]] = i;
    }

    int misses = 0;
    for (int i = count - 1; i >= 0 && misses != INT_MAX; i--) {
        int home = order[i];
        if (workspace->goal[home] == HOLE) {
            continue;
        }
        if (i > 0 && !effort_is_spent(workspace->effort)) {
            close_pockets(workspace, home, rank);
            workspace_rematch(workspace, home);
        }
        if (effort_is_spent(workspace->effort) || workspace->plan.has_overflowed ||
            (!workspace_fetch(workspace, home) &&
             (++misses > max_misses || !fetch_stand_in(workspace, home)))) {
            misses = INT_MAX;
        }
        workspace->use[home] = USE_CLOSED;
    }
    free(rank);
    return workspace->plan.has_overflowed ? INT_MAX : misses;
}

/* Moves the goal's pebbles off the reserve, and returns the moves that put them back. */
static Plan draw_back(Contest *contest, int *goal, const IntList *reserve)
{
    const Graph *graph = contest->instance.graph;
    Workspace workspace =
        workspace_new((Instance){graph, goal, goal}, &contest->distances, contest->effort);
    workspace_clear(&workspace, reserve, NONE);
    Plan ending = workspace.plan;
    workspace.plan = (Plan){0};
    contest->work += workspace.work;
    workspace_free(&workspace);

    plan_replay(&ending, graph, goal);
    plan_reverse(&ending);
    return ending;
}

static Attempt run_sweep(Contest *contest, Sweep sweep)
{
    Instance whole = contest->instance;
    const int *start = sweep.is_backwards ? whole.goal : whole.start;
    int *goal =
        COPY_ARRAY(int, sweep.is_backwards ? whole.start : whole.goal, whole.graph->vertex_count);
    Forest forest = forest_grow(whole.graph, &(IntList){&sweep.root, 1, 1});
    Plan ending = draw_back(contest, goal, &(IntList){forest.order, sweep.reserve, sweep.reserve});

    /* Reversed, a plan that misses would not begin at the start. */
    int max_misses = sweep.is_backwards ? 0 : min_int(contest->best.misses, MAX_MISSES);
    Workspace workspace =
        workspace_new((Instance){whole.graph, start, goal}, &contest->distances, contest->effort);
    Attempt attempt = {sweep, {0}, fill_homes(&workspace, forest.order, max_misses)};
    attempt.plan = workspace.plan;
    workspace.plan = (Plan){0};
    plan_append(&attempt.plan, &ending);
    if (sweep.is_backwards) {
        plan_reverse(&attempt.plan);
    }

    contest->work += workspace.work;
    workspace_free(&workspace);
    plan_free(&ending);
    forest_free(&forest);
    free(goal);
    return attempt;
}

/* Says whether the sweep is the best yet. */
static bool enter(Contest *contest, Sweep sweep)
{
    Attempt attempt = run_sweep(contest, sweep);
    Attempt *best = &contest->best;
    bool wins = !attempt.plan.has_overflowed &&
                (attempt.misses < best->misses ||
                 (attempt.misses == best->misses && attempt.plan.count < best->plan.count));
    plan_free(wins ? &best->plan : &attempt.plan);
    if (wins) {
        *best = attempt;
    }
    return wins;
}

static bool can_afford_more(const Contest *contest)
{
    long long allowed = (long long)SWEEP_WORK_PER_MOVE * contest->best.plan.count;
    return contest->work < MAX_SPARE_WORK && !effort_is_spent(contest->effort) &&
           (contest->work < allowed || contest->best.misses > 0);
}

/* A sweep like the best one, from a root nearby. */
static Sweep vary(const Contest *contest, Random *random, int holes)
{
    const Graph *graph = contest->instance.graph;
    Sweep sweep = contest->best.sweep;
    for (int steps = random_below(random, 40); steps > 0; steps--) {
        int choice = random_below(random, graph_degree(graph, sweep.root));
        sweep.root = graph->neighbours[graph->first[sweep.root] + choice];
    }
    sweep.reserve = min_int(holes, sweep.reserve / 2 + random_below(random, sweep.reserve + 3));
    sweep.is_backwards = random_below(random, 2);
    return sweep;
}

void many_holes_plan(Instance instance, const Effort *effort, Plan *plan)
{
    if (instance_is_solved(&instance)) {
        return;
    }
    int holes = labels_count_holes(instance.goal, instance.graph->vertex_count);
    Contest contest = {instance, effort, distances_new(instance.graph), {.misses = INT_MAX}, 0};

    Sweep sweep = {.root = contest.distances.centre};
    contest.best.sweep = sweep;
    bool is_gaining = !effort_is_spent(effort) && enter(&contest, sweep);
    while (sweep.reserve < holes && !effort_is_spent(effort) &&
           (contest.best.misses > 0 || (is_gaining && can_afford_more(&contest)))) {
        sweep.reserve = min_int(holes, 3 * sweep.reserve + 4);
        is_gaining = enter(&contest, sweep);
    }

    Random random = {0};
    for (int i = 0; i < MAX_SWEEPS && contest.best.misses != INT_MAX && can_afford_more(&contest);
         i++) {
        enter(&contest, vary(&contest, &random, holes));
    }
    plan_append(plan, &contest.best.plan);
    plan_free(&contest.best.plan);
    distances_free(&contest.distances);
}
