#include "design/quality.h"

#include "base/names.h"
#include "rules/position_key.h"
#include "solve/ruled/judge.h"
#include "solve/ruled/search.h"

enum {
    GREEDY_PRICE = 10 /* of a position, in boards */
};

typedef struct {
    StateSearch *search;
    const ShortestPlans *plans; /* NULL unless they were all found */
    StepList steps;             /* one of them */
    double count;
} Solutions;

static Solutions find_solutions(Position position, int moves, long long limit, const Effort *effort)
{
    Solutions found = {.search =
                           state_search_new(position, NULL, SEARCH_ALL_SHORTEST, limit, effort)};
    if (moves != NONE) {
        state_search_cap(found.search, moves);
    }
    SearchEnd end = state_search_run(found.search, &found.steps);
    found.count = end == SEARCH_EXHAUSTED ? 0 : NONE;
    if (end == SEARCH_FOUND) {
        found.plans = state_search_plans(found.search);
        found.count = shortest_plans_count(found.plans, position.rules, limit, effort);
    }
    return found;
}

static void solutions_free(Solutions *solutions)
{
    steps_free(&solutions->steps);
    state_search_free(solutions->search);
}

double quality_count_solutions(Position position, int moves, long long limit, const Effort *effort)
{
    Solutions found = find_solutions(position, moves, limit, effort);
    solutions_free(&found);
    return found.count;
}

static Verdict judge_within(Position position, long long *boards_left, const Effort *effort)
{
    if (effort_is_spent(effort)) {
        return VERDICT_UNDECIDED;
    }
    GroundedVerdict grounded =
        judge_with_tools(position, *boards_left > 0 ? *boards_left / 2 : JUDGE_NO_SEARCH, effort);
    *boards_left -= grounded.boards;
    return grounded.verdict;
}

static FirstMoves judge_first_moves(Position position, long long limit, const Effort *effort)
{
    OwnedPosition owned = position_copy(position);
    FirstMoves moves = {0};
    Names seen = {0};

    for (int kind = STEP_KINDS - 1; kind >= 0; kind--) {
        StepList legal = position_legal_steps(position, (StepKind)kind);
        for (int i = 0; i < legal.count; i++) {
            UndoRecord undo = position_apply(&owned, legal.items[i]);
            char *key = position_key(position_view(&owned));
            if (names_add_exact(&seen, key) == moves.count) {
                Verdict verdict = undo.is_reversible && !undo.spent_tool
                                      ? VERDICT_REACHABLE
                                      : judge_within(position_view(&owned), &limit, effort);
                moves.count++;
                moves.losing += verdict == VERDICT_UNREACHABLE;
                moves.undecided += verdict == VERDICT_UNDECIDED;
            }
            free(key);
            position_undo(&owned, legal.items[i], &undo);
        }
        steps_free(&legal);
    }
    names_free(&seen);
    position_free(&owned);
    return moves;
}

Quality quality_measure(Position position, const StepList *shortest, long long limit,
                        const Effort *effort)
{
    if (position.instance.graph->vertex_count > QUALITY_MOST_VERTICES) {
        return (Quality){0};
    }
    Quality quality = {.is_measured = true};
    quality.first_moves = judge_first_moves(position, limit, effort);
    quality.greedy = greedy_play(position, (int)(limit / GREEDY_PRICE), effort);

    Solutions found = find_solutions(
        position, shortest ? steps_cost(position.rules, shortest) : NONE, limit, effort);
    quality.solutions = found.count;
    quality.parts =
        parts_weigh(position, found.plans ? &found.steps : shortest, found.plans, limit, effort);
    solutions_free(&found);
    return quality;
}

void quality_free(Quality *quality)
{
    free(quality->parts.items);
    *quality = (Quality){0};
}
