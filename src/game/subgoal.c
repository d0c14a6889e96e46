#include "game/subgoal.h"

#include "rules/position.h"

enum {
    MOST_PLACES_READ = 30000, /* so that the key is answered at once */
    MOST_WORK_ON_PAIRS = 200000,
    AWAY = -1
};

/* By vertex, counted in steps. */
typedef struct {
    int *home_since; /* or AWAY */
    int *first_away; /* or 0 */
} Stays;

static bool is_home(Position position, int vertex)
{
    int label = position.instance.start[vertex];
    return label != HOLE && label == position.instance.goal[vertex] &&
           !rules_leave_open(position.rules, vertex);
}

static void note_place(Stays *stays, Position position, int vertex, int steps)
{
    if (is_home(position, vertex) == (stays->home_since[vertex] != AWAY)) {
        return;
    }
    stays->home_since[vertex] = is_home(position, vertex) ? steps : AWAY;
    if (stays->home_since[vertex] == AWAY && stays->first_away[vertex] == 0) {
        stays->first_away[vertex] = steps;
    }
}

/* Returns how many places it read. */
static int note_all_places(Stays *stays, Position position, int steps)
{
    int count = position.instance.graph->vertex_count;
    for (int vertex = 0; vertex < count; vertex++) {
        note_place(stays, position, vertex, steps);
    }
    return count;
}

static int wanted_at(Position position, int vertex)
{
    return rules_leave_open(position.rules, vertex) ? HOLE : position.instance.goal[vertex];
}

static Subgoal tool_subgoal(Position position, Step step, bool is_next)
{
    const int *board = position.instance.start;
    Subgoal subgoal = {.kind = SUBGOAL_TOOL,
                       .label = board[step.from],
                       .tool = step.kind,
                       .partner = step.kind == STEP_SWAP && !is_next ? board[step.to] : HOLE,
                       .tools_left = position.rules->tools[step.kind].count};
    if (step.kind == STEP_LINK) {
        int end = wanted_at(position, step.from) != HOLE ? step.from : step.to;
        subgoal.label = wanted_at(position, end);
    }
    return subgoal;
}

/* A pebble that is home after one step would give that step away, so it comes last. */
static int rank_of(int steps)
{
    return steps == 1 ? MOST_PLACES_READ : steps;
}

static Subgoal home_subgoal(Position position, const Stays *stays)
{
    const int *since = stays->home_since;
    int count = position.instance.graph->vertex_count;
    int best = NONE;
    for (int vertex = 0; vertex < count; vertex++) {
        if (since[vertex] != AWAY && !is_home(position, vertex) &&
            (best == NONE || rank_of(since[vertex]) < rank_of(since[best]))) {
            best = vertex;
        }
    }
    if (best == NONE) {
        return (Subgoal){0};
    }

    Subgoal subgoal = {.kind = SUBGOAL_HOME, .label = wanted_at(position, best), .place = best};
    for (int vertex = 0, soonest = since[best]; vertex < count; vertex++) {
        int leaves = stays->first_away[vertex];
        if (is_home(position, vertex) && leaves > 0 && leaves < soonest) {
            soonest = leaves;
            subgoal.displaced = position.instance.start[vertex];
        }
    }
    return subgoal;
}

static bool are_beside(Position position, int label, int partner)
{
    const Graph *graph = position.instance.graph;
    const int *board = position.instance.start;
    for (int from = 0; from < graph->vertex_count; from++) {
        for (int to = 0; board[from] == label && to < graph->vertex_count; to++) {
            if (board[to] == partner && graph_has_edge(graph, from, to)) {
                return true;
            }
        }
    }
    return false;
}

/* Of the goal's neighbours that are apart now, the pair that the plan joins first for good, if that
 * is before step `latest`. */
static Subgoal beside_subgoal(Position position, const HintPlan *plan, int latest)
{
    EdgeList edges = graph_edges(position.instance.graph);
    Subgoal subgoal = {0};
    for (int i = 0; i < edges.count; i++) {
        int label = wanted_at(position, edges.items[i].from);
        int partner = wanted_at(position, edges.items[i].to);
        if (label == HOLE || partner == HOLE || are_beside(position, label, partner)) {
            continue;
        }

        OwnedPosition owned = position_copy(position);
        int since = 1;
        for (int steps = 1; steps <= plan->steps.count; steps++) {
            position_apply(&owned, plan->steps.items[plan->steps.count - steps]);
            since = are_beside(position_view(&owned), label, partner) ? since : steps + 1;
        }
        position_free(&owned);
        if (since < latest) {
            latest = since;
            subgoal = (Subgoal){.kind = SUBGOAL_BESIDE, .label = label, .partner = partner};
        }
    }
    edges_free(&edges);
    return subgoal;
}

static bool suits_pairs(Position position, const HintPlan *plan)
{
    const Graph *graph = position.instance.graph;
    double work = (double)graph->edge_count * graph->vertex_count * plan->steps.count;
    return position.rules->turns.count > 0 && work <= MOST_WORK_ON_PAIRS;
}

Subgoal subgoal_find(Position position, const HintPlan *plan)
{
    int count = position.instance.graph->vertex_count;
    Stays stays = {alloc_filled(count, AWAY), alloc_filled(count, 0)};
    OwnedPosition owned = position_copy(position);
    Subgoal subgoal = {0};
    note_all_places(&stays, position, 0);

    for (int steps = 1, read = 0; steps <= plan->steps.count && read < MOST_PLACES_READ; steps++) {
        Step step = plan->steps.items[plan->steps.count - steps];
        if (step.kind < TOOL_COUNT) {
            subgoal = tool_subgoal(position_view(&owned), step, steps == 1);
            break;
        }
        position_apply(&owned, step);
        if (step.kind == STEP_SLIDE) {
            note_place(&stays, position_view(&owned), step.from, steps);
            note_place(&stays, position_view(&owned), step.to, steps);
            read += 2;
        } else {
            read += note_all_places(&stays, position_view(&owned), steps);
        }
    }
    if (subgoal.kind == SUBGOAL_NONE) {
        subgoal = home_subgoal(position, &stays);
    }
    if (subgoal.kind == SUBGOAL_HOME && suits_pairs(position, plan)) {
        Subgoal pair = beside_subgoal(position, plan, stays.home_since[subgoal.place]);
        subgoal = pair.kind != SUBGOAL_NONE ? pair : subgoal;
    }

    position_free(&owned);
    free(stays.home_since);
    free(stays.first_away);
    return subgoal;
}

bool subgoal_is_reached(const Subgoal *subgoal, Position position)
{
    if (subgoal->kind == SUBGOAL_BESIDE) {
        return are_beside(position, subgoal->label, subgoal->partner);
    }
    return subgoal->kind == SUBGOAL_TOOL
               ? position.rules->tools[subgoal->tool].count < subgoal->tools_left
               : subgoal->kind == SUBGOAL_HOME && is_home(position, subgoal->place);
}
