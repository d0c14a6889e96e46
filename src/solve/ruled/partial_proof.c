#include "solve/ruled/partial_proof.h"

#include "solve/partial/partial.h"
#include "solve/ruled/gate_analysis.h"
#include "solve/ruled/proof.h"

#include <limits.h>

typedef struct {
    long long work;
    const Effort *effort;
    bool blames;
} Allowance;

int *partial_wanted(Position position)
{
    int count = position.instance.graph->vertex_count;
    int *wanted = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        wanted[vertex] =
            rules_leave_open(position.rules, vertex) ? HOLE : position.instance.goal[vertex];
    }
    return wanted;
}

static GroundedVerdict decide(Instance instance, Allowance allowance, Grounds grounds)
{
    Obstacle obstacle = allowance.blames
                            ? partial_obstacle(instance, allowance.work, allowance.effort)
                            : (Obstacle){.kind = partial_complete(instance, allowance.work,
                                                                  allowance.effort, NULL)};
    if (obstacle.kind == OBSTACLE_UNKNOWN) {
        return grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
    }
    return (GroundedVerdict){.verdict = obstacle.kind == OBSTACLE_NONE ? VERDICT_REACHABLE
                                                                       : VERDICT_UNREACHABLE,
                             .grounds = grounds,
                             .pebble = NONE,
                             .obstacle = obstacle};
}

/* Gates allow less than the whole graph, and more than its safe part. Turns allow more still. */
static GroundedVerdict decide_by_bounds(Position position, Instance whole, const Graph *safe,
                                        Allowance allowance)
{
    bool has_turns = position.rules->turns.count > 0;
    Allowance unblaming = {allowance.work, allowance.effort, false};
    GroundedVerdict grounded = decide((Instance){safe, whole.start, whole.goal}, unblaming,
                                      has_turns ? GROUNDS_SEARCH : GROUNDS_SAFE_PART);
    if (grounded.verdict == VERDICT_REACHABLE) {
        return grounded;
    }
    if (has_turns) {
        return grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
    }

    grounded = decide(whole, allowance, GROUNDS_RELAXED);
    if (grounded.verdict == VERDICT_UNREACHABLE) {
        return grounded;
    }
    int pebble = gates_cut_off(position);
    return pebble == NONE ? grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE)
                          : (GroundedVerdict){.verdict = VERDICT_UNREACHABLE,
                                              .grounds = GROUNDS_CUT_OFF,
                                              .pebble = pebble};
}

static GroundedVerdict prove(Position position, Allowance allowance)
{
    int *wanted = partial_wanted(position);
    Instance whole = {position.instance.graph, position.instance.start, wanted};
    Graph safe = gates_safe_part(position);
    bool is_plain = position.rules->turns.count == 0 && safe.edge_count == whole.graph->edge_count;
    GroundedVerdict grounded = is_plain ? decide(whole, allowance, GROUNDS_PARTIAL)
                                        : decide_by_bounds(position, whole, &safe, allowance);
    graph_free(&safe);
    free(wanted);
    return grounded;
}

GroundedVerdict partial_proof_quick(Position position)
{
    return prove(position, (Allowance){PARTIAL_QUICK_WORK, &(Effort){0}, false});
}

GroundedVerdict partial_proof(Position position, long long search_limit, const Effort *effort)
{
    long long boards = search_limit < INT_MAX ? search_limit : INT_MAX;
    return prove(position,
                 (Allowance){PARTIAL_QUICK_WORK + boards * PARTIAL_WORK_PER_BOARD, effort, true});
}
