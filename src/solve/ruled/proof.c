#include "solve/ruled/proof.h"

#include "rules/position.h"
#include "solve/repair/search.h"
#include "solve/ruled/gate_analysis.h"
#include "solve/ruled/partial_proof.h"

enum {
    HURRY = 30,       /* how many times less work is allowed */
    MOST_PLACES = 100 /* of a link, for all its edges to be laid at once */
};

static const RepairKind REPAIR_OF[TOOL_COUNT] = {
    [STEP_SWAP] = REPAIR_SWAPS, [STEP_LIFT] = REPAIR_REMOVAL, [STEP_LINK] = REPAIR_EDGE};

static Instance played_on(const Graph *graph, Position position)
{
    return (Instance){graph, position.instance.start, position.instance.goal};
}

static GroundedVerdict by_engine(Instance instance)
{
    return grounded_verdict(engine_reachable(instance) ? VERDICT_REACHABLE : VERDICT_UNREACHABLE,
                            GROUNDS_ENGINE);
}

static GroundedVerdict by_bounds(Position position, const Graph *safe)
{
    if (!engine_reachable(position.instance)) {
        return grounded_verdict(VERDICT_UNREACHABLE, GROUNDS_RELAXED);
    }
    if (engine_reachable(played_on(safe, position))) {
        return grounded_verdict(VERDICT_REACHABLE, GROUNDS_SAFE_PART);
    }
    int pebble = gates_cut_off(position);
    if (pebble != NONE) {
        return (GroundedVerdict){
            .verdict = VERDICT_UNREACHABLE, .grounds = GROUNDS_CUT_OFF, .pebble = pebble};
    }

    Graph useful = gates_useful_part(position);
    bool is_lost = useful.edge_count < position.instance.graph->edge_count &&
                   !engine_reachable(played_on(&useful, position));
    graph_free(&useful);
    return is_lost ? grounded_verdict(VERDICT_UNREACHABLE, GROUNDS_SEARCH)
                   : grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
}

/* Turns only add ways to win, so the engine's no means nothing under them. */
static bool slides_suffice(Position position)
{
    bool suffice = position_is_solved(position);
    if (!suffice && !position.rules->has_no_slides) {
        Graph safe = gates_safe_part(position);
        suffice = engine_reachable(played_on(&safe, position));
        graph_free(&safe);
    }
    return suffice;
}

GroundedVerdict proof_by_sliding(Position position)
{
    if (slides_to_partial_goal(position.rules)) {
        return partial_proof_quick(position);
    }
    if (!rules_are_modelled(position.rules)) {
        return slides_suffice(position) ? grounded_verdict(VERDICT_REACHABLE, GROUNDS_SEARCH)
                                        : grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
    }
    if (rules_engine_is_exact(position.rules)) {
        return by_engine(position.instance);
    }

    Graph safe = gates_safe_part(position);
    GroundedVerdict grounded = safe.edge_count == position.instance.graph->edge_count
                                   ? by_engine(position.instance)
                                   : by_bounds(position, &safe);
    graph_free(&safe);
    return grounded;
}

static Repair find_repair(StepKind kind, Instance instance, bool is_hurried, const Effort *effort)
{
    RepairBudget budget = repair_budget_for(instance.graph, effort);
    budget.work /= is_hurried ? HURRY : 1;

    Analysis *analysis = analysis_new(instance);
    Repair repair = repair_search(REPAIR_OF[kind], analysis, NULL, budget);
    analysis_free(analysis);
    return repair;
}

/* Sets `opening` to the repair's steps, if the rules allow them. */
static bool adopt(Position position, StepKind kind, const Repair *repair, StepList *opening)
{
    if (repair->status != REPAIR_FOUND || repair->steps.count > position.rules->tools[kind].count) {
        return false;
    }
    for (int i = 0; i < repair->steps.count; i++) {
        steps_add(opening, (Step){kind, repair->steps.items[i].from, repair->steps.items[i].to});
    }

    OwnedPosition owned = position_copy(position);
    bool works = position_follow(&owned, opening) == opening->count &&
                 proof_by_sliding(position_view(&owned)).verdict == VERDICT_REACHABLE;
    position_free(&owned);
    if (!works) {
        steps_free(opening);
    }
    return works;
}

/* Whether the search proves that so many uses cannot do it, wherever they are allowed. */
static bool rules_out(const Repair *repair, int uses)
{
    if (repair->kind == REPAIR_EDGE && uses > 1) {
        return false;
    }
    return repair->status == REPAIR_IMPOSSIBLE || repair->at_least > uses;
}

/* Every edge that a link with few places may add. False for one with many. */
static bool list_links(const Tool *link, EdgeList *edges)
{
    for (int i = 0; link->count > 0 && i < link->between.count; i++) {
        edges_add(edges, link->between.items[i].from, link->between.items[i].to);
    }
    if (link->count == 0 || link->between.count > 0) {
        return true;
    }
    for (int i = 0; link->at.count <= MOST_PLACES && i < link->at.count; i++) {
        for (int j = 0; j < i; j++) {
            edges_add(edges, link->at.items[i], link->at.items[j]);
        }
    }
    return edges->count > 0 || link->at.count == 1;
}

/* With every gate plain and every link laid, and swaps or lifts allowed anywhere. */
static bool is_hopeless(Position position, bool is_hurried, const Effort *effort)
{
    const Tool *tools = position.rules->tools;
    StepKind kind = tools[STEP_SWAP].count > 0 ? STEP_SWAP : STEP_LIFT;
    bool has_both = tools[STEP_SWAP].count > 0 && tools[STEP_LIFT].count > 0;
    bool is_proved = false;
    EdgeList links = {0};

    if (!has_both && list_links(&tools[STEP_LINK], &links)) {
        Graph widest = graph_with(position.instance.graph, &links);
        if (tools[kind].count == 0) {
            is_proved = !engine_reachable(played_on(&widest, position));
        } else {
            Repair repair = find_repair(kind, played_on(&widest, position), is_hurried, effort);
            is_proved = rules_out(&repair, tools[kind].count);
            repair_free(&repair);
        }
        graph_free(&widest);
    }
    edges_free(&links);
    return is_proved;
}

GroundedVerdict proof_by_tools(Position position, bool is_hurried, const Effort *effort,
                               StepList *opening)
{
    const Tool *tools = position.rules->tools;
    Graph safe = gates_safe_part(position);
    bool is_exact = safe.edge_count == position.instance.graph->edge_count;
    int kinds =
        (tools[STEP_SWAP].count > 0) + (tools[STEP_LIFT].count > 0) + (tools[STEP_LINK].count > 0);
    Verdict verdict = VERDICT_UNDECIDED;

    for (StepKind kind = STEP_SWAP; kind < TOOL_COUNT && verdict == VERDICT_UNDECIDED; kind++) {
        if (tools[kind].count == 0) {
            continue;
        }
        Repair repair = find_repair(kind, played_on(&safe, position), is_hurried, effort);
        if (adopt(position, kind, &repair, opening)) {
            verdict = VERDICT_REACHABLE;
        } else if (is_exact && kinds == 1 && rules_out(&repair, tools[kind].count)) {
            verdict = VERDICT_UNREACHABLE;
        }
        repair_free(&repair);
    }
    graph_free(&safe);

    if (verdict != VERDICT_UNDECIDED) {
        return grounded_verdict(verdict, GROUNDS_SEARCH);
    }
    bool is_known = is_exact && tools[STEP_LINK].count == 0;
    return !is_known && is_hopeless(position, is_hurried, effort)
               ? grounded_verdict(VERDICT_UNREACHABLE, GROUNDS_SEARCH)
               : grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
}
