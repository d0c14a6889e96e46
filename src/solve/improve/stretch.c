#include "solve/improve/stretch.h"

#include "solve/improve/wide_beam.h"

enum {
    SHORTEST_FINISHED = 500, /* moves: on a shorter stretch, a beam that stalls has lost */
    WIDTH_TO_FINISH = 2000,  /* a narrower one is cheaper to run again, wider */
    WORK_PER_WIDTH = 8,      /* for fresh memory, which a beam touches even if it never fills */
    SETUP_SHARE = 3,         /* pairs of paths compared for each board of the search */
    SETUP_WORK = 30          /* for each pair of vertices */
};

/* Some vertices, numbered afresh, and the edges among them. */
typedef struct {
    const Graph *whole;
    int *number; /* by vertex of the whole; NONE outside */
    int vertices[MOST_BEAM_VERTICES];
    int count;
    EdgeList edges;
} Patch;

/* False if there is no room. */
static bool patch_add(Patch *patch, int vertex)
{
    if (patch->number[vertex] != NONE) {
        return true;
    }
    if (patch->count == MOST_BEAM_VERTICES) {
        return false;
    }
    int edge_count = patch->edges.count;
    FOR_EACH_NEIGHBOUR (other, patch->whole, vertex) {
        if (patch->number[other] != NONE) {
            edges_add(&patch->edges, patch->number[other], patch->count);
        }
    }
    if (patch->edges.count > MOST_BEAM_EDGES) {
        patch->edges.count = edge_count;
        return false;
    }
    patch->number[vertex] = patch->count;
    patch->vertices[patch->count++] = vertex;
    return true;
}

/* Returns how many of the moves it had room for. */
static int patch_cover(Patch *patch, const Move *moves, int most)
{
    int count = 0;
    while (count < most && patch_add(patch, moves[count].from) &&
           patch_add(patch, moves[count].to)) {
        count++;
    }
    return count;
}

static void patch_widen(Patch *patch)
{
    for (int i = 0, count = patch->count; i < count; i++) {
        FOR_EACH_NEIGHBOUR (other, patch->whole, patch->vertices[i]) {
            if (!patch_add(patch, other)) {
                return;
            }
        }
    }
}

static void patch_free(Patch *patch)
{
    for (int i = 0; i < patch->count; i++) {
        patch->number[patch->vertices[i]] = NONE;
    }
    edges_free(&patch->edges);
}

int stretch_length(const Graph *graph, const Move *moves, int most, int *number)
{
    Patch patch = {.whole = graph};
    patch.number = number;
    int count = patch_cover(&patch, moves, most);
    patch_free(&patch);
    return count;
}

/* The stretch as a puzzle of its own. Each pebble's home is where the old moves take it. */
typedef struct {
    Graph graph;
    int start[MOST_BEAM_VERTICES];
    int goal[MOST_BEAM_VERTICES];
    int homes[MOST_BEAM_VERTICES];
} Excerpt;

static Excerpt excerpt_new(const Patch *patch, const int *board, const Plan *moves,
                           bool is_backwards)
{
    Excerpt excerpt = {.graph = graph_build(patch->count, &patch->edges)};
    int origin[MOST_BEAM_VERTICES];
    for (int i = 0; i < patch->count; i++) {
        origin[i] = i;
    }
    for (int i = 0; i < moves->count; i++) {
        int from = patch->number[moves->moves[i].from];
        int to = patch->number[moves->moves[i].to];
        int hole = origin[to];
        origin[to] = origin[from];
        origin[from] = hole;
    }
    for (int i = 0; i < patch->count; i++) {
        int first = is_backwards ? i : origin[i];
        int last = is_backwards ? origin[i] : i;
        excerpt.start[first] = excerpt.goal[last] = board[patch->vertices[origin[i]]];
        excerpt.homes[first] = last;
    }
    return excerpt;
}

/* Lets identical pebbles trade homes wherever that brings them nearer. */
static void trade_homes(Excerpt *excerpt, const Geodesics *geodesics)
{
    int size = geodesics->size;
    for (int a = 0; a < size; a++) {
        for (int b = 0; b < a && excerpt->start[a] != HOLE; b++) {
            const uint8_t *to_a = geodesics->distance + excerpt->homes[a] * size;
            const uint8_t *to_b = geodesics->distance + excerpt->homes[b] * size;
            bool are_connected = geodesics->distance[a * size + b] > 0;
            if (excerpt->start[a] == excerpt->start[b] && are_connected &&
                to_a[b] * to_a[b] + to_b[a] * to_b[a] < to_a[a] * to_a[a] + to_b[b] * to_b[b]) {
                int home = excerpt->homes[a];
                excerpt->homes[a] = excerpt->homes[b];
                excerpt->homes[b] = home;
            }
        }
    }
}

static double mean_distance(const Excerpt *excerpt, const Geodesics *geodesics)
{
    double steps = 0;
    int pebbles = 0;
    for (int i = 0; i < geodesics->size; i++) {
        if (excerpt->start[i] != HOLE) {
            steps += geodesics->distance[excerpt->homes[i] * geodesics->size + i];
            pebbles++;
        }
    }
    return steps / max_int(pebbles, 1);
}

static bool spend(void *budget, long long work)
{
    return budget_spend(budget, work);
}

/* On a large board, a beam can go most of the way well, and then stall on a few pebbles. */
static void finish_stalled(Instance instance, Budget *budget, Plan *plan)
{
    int board[MOST_BEAM_VERTICES];
    memcpy(board, instance.start, (size_t)instance.graph->vertex_count * sizeof *board);
    plan_replay(plan, instance.graph, board);
    Solution rest = solve_short((Instance){instance.graph, board, instance.goal}, &budget->effort);
    plan_append_cancelling(plan, &rest.plan);
    plan_free(&rest.plan);
}

static Plan search_excerpt(Stretch *stretch, Excerpt *excerpt, Budget *budget)
{
    Instance instance = {&excerpt->graph, excerpt->start, excerpt->goal};
    int length = stretch->moves.count;
    Geodesics geodesics =
        geodesics_new(instance.graph, (long long)SETUP_SHARE * stretch->width * length);
    budget_spend(budget, (long long)SETUP_WORK * geodesics.size * geodesics.size);
    if (stretch->variant / 2 % 2 == 0) {
        trade_homes(excerpt, &geodesics);
    }

    long long widest = min_long((long long)(stretch->memory / wide_beam_bytes(instance)),
                                wide_beam_most_width(instance));
    BeamTask task = {instance,
                     &geodesics,
                     excerpt->homes,
                     weights_choose(mean_distance(excerpt, &geodesics), stretch->variant),
                     (int)max_long(1, min_long(stretch->width, widest)),
                     length,
                     stretch->finish_by,
                     spend,
                     budget};
    budget_spend(budget, (long long)WORK_PER_WIDTH * task.width);
    Plan plan = {0};
    bool is_found = wide_beam_search(&task, &plan);
    geodesics_free(&geodesics);

    if (!is_found && length >= SHORTEST_FINISHED && task.width >= WIDTH_TO_FINISH &&
        plan.count < length * 0.85 && plan.count > length / 3 && budget_spend(budget, 0)) {
        finish_stalled(instance, budget, &plan);
    }
    stretch->is_found = plan.count <= length && plan_solves(&plan, instance);
    return plan;
}

void stretch_search(Stretch *stretch, const Graph *graph, const int *board, int *number,
                    Budget *budget)
{
    Patch patch = {.whole = graph};
    patch.number = number;
    patch_cover(&patch, stretch->moves.moves, stretch->moves.count);
    patch_widen(&patch);

    bool is_backwards = stretch->variant % 2 == 1;
    Excerpt excerpt = excerpt_new(&patch, board, &stretch->moves, is_backwards);
    Plan plan = search_excerpt(stretch, &excerpt, budget);
    if (is_backwards) {
        plan_reverse(&plan);
    }
    for (int i = 0; stretch->is_found && i < plan.count; i++) {
        plan_add(&stretch->better, patch.vertices[plan.moves[i].from],
                 patch.vertices[plan.moves[i].to]);
    }
    plan_free(&plan);
    graph_free(&excerpt.graph);
    patch_free(&patch);
}
