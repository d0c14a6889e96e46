#include "group/labels.h"
#include "solve/repair/search.h"
#include "solve/ruled/gate_analysis.h"
#include "solve/ruled/partial_proof.h"
#include "solve/ruled/proof.h"
#include "solve/ruled/room_judge.h"
#include "solve/ruled/rooms.h"
#include "solve/ruled/variants.h"
#include "solve/turns/turns.h"

/* The limit is shared out: a glance, the search over rooms, the blurred puzzles, and what is left
 * for the search over all boards. */
enum {
    GLANCE_SHARE = 1000,
    BLUR_SHARE = 40,
    MOST_BLURS = 20
};

static void conclude(SearchEnd end, GroundedVerdict *grounded)
{
    if (end != SEARCH_GAVE_UP) {
        grounded->verdict = end == SEARCH_FOUND ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;
        grounded->grounds = GROUNDS_SEARCH;
    }
}

static void search(Position position, long long limit, const Effort *effort, StepList *opening,
                   GroundedVerdict *grounded)
{
    StateSearch *search = state_search_new(position, NULL, SEARCH_ANY, limit, effort);
    SearchEnd end = state_search_run(search, opening);
    grounded->boards += state_search_boards(search);
    state_search_free(search);

    conclude(end, grounded);
}

static bool is_lost_when_blurred(Position position, int sharp, long long limit,
                                 const Effort *effort, long long *boards)
{
    OwnedPosition blurred = position_blur(position, sharp);
    StepList steps = {0};
    GroundedVerdict grounded = grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
    search(position_view(&blurred), limit, effort, &steps, &grounded);
    *boards += grounded.boards;
    steps_free(&steps);
    position_free(&blurred);
    return grounded.verdict == VERDICT_UNREACHABLE;
}

static void search_all_boards(Position position, long long limit, const Effort *effort,
                              StepList *opening, GroundedVerdict *grounded)
{
    int blurs = min_int(
        MOST_BLURS, labels_limit(position.instance.start, position.instance.graph->vertex_count));
    for (int sharp = HOLE;
         sharp < blurs && grounded->verdict == VERDICT_UNDECIDED && !effort_is_spent(effort);
         sharp++) {
        if (is_lost_when_blurred(position, sharp, limit / BLUR_SHARE, effort, &grounded->boards)) {
            grounded->verdict = VERDICT_UNREACHABLE;
            grounded->grounds = GROUNDS_SEARCH;
        }
    }
    if (grounded->verdict == VERDICT_UNDECIDED && !effort_is_spent(effort)) {
        search(position, limit - grounded->boards, effort, opening, grounded);
    }
}

static bool has_safe_cycle(Position position)
{
    Graph safe = gates_safe_part(position);
    Rooms rooms = rooms_new(position);
    bool has_cycle = rooms.forest.edge_count < safe.edge_count;
    rooms_free(&rooms);
    graph_free(&safe);
    return has_cycle;
}

/* Rooms are trees, so gain less where the safe part has cycles. There they get only half. */
static void search_in_stages(Position position, long long limit, const Effort *effort,
                             StepList *opening, GroundedVerdict *grounded)
{
    search(position, limit / GLANCE_SHARE, effort, opening, grounded);
    if (grounded->verdict == VERDICT_UNDECIDED && limit > JUDGE_SEEDED_SEARCH &&
        room_search_applies(position)) {
        bool is_shared = has_safe_cycle(position);
        long long left = (limit < JUDGE_MOST_SEARCH ? limit : JUDGE_MOST_SEARCH) - grounded->boards;
        conclude(
            rooms_judge(position, is_shared ? left / 2 : left, effort, opening, &grounded->boards),
            grounded);
        if (!is_shared) {
            return;
        }
    }
    search_all_boards(position, limit, effort, opening, grounded);
}

GroundedVerdict judge_opening(Position position, long long search_limit, const Effort *effort,
                              StepList *opening)
{
    GroundedVerdict grounded = slides_to_partial_goal(position.rules)
                                   ? partial_proof(position, search_limit, effort)
                                   : proof_by_sliding(position);
    if (grounded.verdict != VERDICT_REACHABLE && rules_have_tools(position.rules)) {
        grounded = rules_are_modelled(position.rules)
                       ? proof_by_tools(position, search_limit == JUDGE_NO_SEARCH, effort, opening)
                       : grounded_verdict(VERDICT_UNDECIDED, GROUNDS_NONE);
    }
    if (grounded.verdict == VERDICT_UNDECIDED && search_limit > 0) {
        search_in_stages(position, search_limit, effort, opening, &grounded);
    }
    return grounded;
}

GroundedVerdict judge_with_tools(Position position, long long search_limit, const Effort *effort)
{
    Verdict by_group = turns_judge(position, search_limit == JUDGE_NO_SEARCH);
    if (by_group != VERDICT_UNDECIDED) {
        return grounded_verdict(by_group, GROUNDS_GROUP);
    }

    StepList opening = {0};
    GroundedVerdict grounded = judge_opening(position, search_limit, effort, &opening);
    steps_free(&opening);
    return grounded;
}

GroundedVerdict judge_sliding(Position position, long long search_limit, const Effort *effort)
{
    Rules no_tools = rules_without_tools(position.rules);
    return judge_with_tools((Position){position.instance, &no_tools}, search_limit, effort);
}
