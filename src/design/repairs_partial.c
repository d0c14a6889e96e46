/*
 * Repairs of a partial goal, by trying each change, then each two, and so on while the work lasts.
 * Each change is the step of a tool, and the judge's quick proof says whether it is enough.
 */
#include "design/repairs.h"
#include "graph/geometry.h"
#include "rules/position.h"
#include "solve/repair/search.h"
#include "solve/ruled/proof.h"

enum {
    ENGINE_RUNS_PER_TRIAL = 2
};

typedef struct {
    OwnedPosition owned;
    StepKind kind;
    RepairBudget budget;
    bool *matters;  /* by label */
    bool has_doubt; /* some change was not tried, or not decided */
    bool has_tried; /* some change, at the depth in hand */
    EdgeList steps;
} Trials;

static bool is_mended(Trials *trials)
{
    Verdict verdict = proof_by_sliding(position_view(&trials->owned)).verdict;
    trials->has_doubt |= verdict == VERDICT_UNDECIDED;
    trials->has_tried = true;
    return verdict == VERDICT_REACHABLE;
}

static bool can_afford(Trials *trials, long long work)
{
    bool can = repair_budget_spend(&trials->budget, work);
    trials->has_doubt |= !can;
    return can;
}

static bool wants_more_than(const Rules *rules, int place)
{
    bool wants = false;
    for (int vertex = 0; !wants && vertex < rules->is_open.count; vertex++) {
        wants = vertex != place && !rules_leave_open(rules, vertex);
    }
    return wants;
}

/* A swap of two pebbles that do not matter changes nothing, and a goal must still ask for one. */
static bool is_worth_trying(const Trials *trials, int from, int to)
{
    const OwnedPosition *owned = &trials->owned;
    int label = owned->board[from];
    if (label == HOLE) {
        return false;
    }
    if (trials->kind == STEP_LIFT) {
        return owned->goal[to] == label &&
               (rules_leave_open(&owned->rules, to) || wants_more_than(&owned->rules, to));
    }
    int other = owned->board[to];
    return trials->matters[label] && other != HOLE && other != label &&
           (from < to || !trials->matters[other]);
}

/* Looks for so many more steps, and adds them last first. */
static bool deepen(Trials *trials, int depth, int first)
{
    int count = trials->owned.graph.vertex_count;
    long long price = ENGINE_RUNS_PER_TRIAL * repair_budget_price(&trials->owned.graph);
    if (depth == 0) {
        return can_afford(trials, price) && is_mended(trials);
    }

    for (int from = first; from < count; from++) {
        bool may_move = trials->kind == STEP_LIFT || trials->matters[trials->owned.board[from]];
        if (may_move && !can_afford(trials, count / ENGINE_RUNS_PER_TRIAL)) {
            return false;
        }
        for (int to = 0; may_move && to < count && trials->budget.work > 0; to++) {
            if (!is_worth_trying(trials, from, to)) {
                continue;
            }
            Step step = {trials->kind, from, to};
            bool is_spare = step.kind == STEP_LIFT && rules_leave_open(&trials->owned.rules, to);
            UndoRecord undo = position_apply(&trials->owned, step);
            bool works = deepen(trials, depth - 1, step.kind == STEP_LIFT ? from + 1 : 0);
            position_undo(&trials->owned, step, &undo);
            if (works) {
                edges_add(&trials->steps, from, is_spare ? NONE : to);
                return true;
            }
        }
    }
    trials->has_doubt |= trials->budget.work <= 0;
    return false;
}

static void find_fewest(Trials *trials, Repair *repair)
{
    trials->has_tried = true;
    for (int depth = 1; trials->has_tried; depth++) {
        trials->has_tried = false;
        if (deepen(trials, depth, 0)) {
            repair->status = REPAIR_FOUND;
            for (int i = depth - 1; i >= 0; i--) {
                edges_add(&repair->steps, trials->steps.items[i].from, trials->steps.items[i].to);
            }
            return;
        }
        repair->at_least += !trials->has_doubt;
    }
}

/* The shortest that works, where the vertices have positions. */
static void find_edge(Trials *trials, const Point *points, Repair *repair)
{
    const Graph *graph = &trials->owned.graph;
    double shortest = INFINITY;

    for (int to = 1; to < graph->vertex_count && can_afford(trials, to); to++) {
        for (int from = to - 1; from >= 0; from--) {
            double length = points ? point_length(point_minus(points[from], points[to])) : 0;
            if (length >= shortest || graph_has_edge(graph, from, to) ||
                gates_find(&trials->owned.rules.gates, from, to)) {
                continue;
            }
            graph_join(&trials->owned.graph, from, to);
            if (deepen(trials, 0, 0)) {
                shortest = length;
                repair->steps.count = 0;
                edges_add(&repair->steps, from, to);
            }
            graph_cut(&trials->owned.graph, from, to);
            if (trials->budget.work <= 0) {
                trials->has_doubt = true;
                break;
            }
        }
    }
    bool is_sure = !trials->has_doubt && trials->owned.rules.gates.count == 0;
    repair->status = repair->steps.count > 0 ? REPAIR_FOUND
                     : is_sure               ? REPAIR_IMPOSSIBLE
                                             : REPAIR_UNKNOWN;
}

Repair repair_partial_goal(RepairKind kind, const Puzzle *puzzle, const Effort *effort)
{
    Trials trials = {.owned = position_copy(puzzle_position(puzzle)),
                     .kind = kind == REPAIR_SWAPS ? STEP_SWAP : STEP_LIFT,
                     .budget = repair_budget_for(&puzzle->graph, effort),
                     .matters = NEW_ARRAY(bool, names_count(&puzzle->labels))};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        trials.matters[puzzle_wanted(puzzle, vertex)] = puzzle_wanted(puzzle, vertex) != HOLE;
    }

    Repair repair = {.kind = kind, .status = REPAIR_UNKNOWN, .at_least = 1};
    if (kind == REPAIR_EDGE) {
        find_edge(&trials, puzzle->shape.points, &repair);
    } else {
        find_fewest(&trials, &repair);
    }
    position_free(&trials.owned);
    free(trials.matters);
    edges_free(&trials.steps);
    return repair;
}
