#include "game/verdicts.h"

GroundedVerdict verdict_by_engine(const Analysis *analysis)
{
    Verdict verdict = analysis_reachable(analysis) ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;
    return (GroundedVerdict){.verdict = verdict, .grounds = GROUNDS_ENGINE, .pebble = NONE};
}

static GroundedVerdict judge_start(const Puzzle *puzzle, const Analysis *analysis,
                                   long long search_limit, const Effort *effort)
{
    if (!rules_engine_is_exact(&puzzle->rules)) {
        return judge_sliding(puzzle_position(puzzle), search_limit, effort);
    }
    return verdict_by_engine(analysis);
}

Verdicts verdicts_find(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                       const Effort *effort)
{
    GroundedVerdict sliding = judge_start(puzzle, analysis, search_limit, effort);
    if (sliding.verdict == VERDICT_REACHABLE || !rules_have_tools(&puzzle->rules)) {
        return (Verdicts){sliding, sliding.verdict};
    }
    return (Verdicts){sliding,
                      judge_with_tools(puzzle_position(puzzle), search_limit, effort).verdict};
}

void verdicts_learn(Verdicts *verdicts, const RuledSolution *ruled)
{
    if (!ruled->has_plan && ruled->outcome != SOLVE_UNREACHABLE) {
        return;
    }
    verdicts->with_tools = ruled->has_plan ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;

    bool uses_tools = false;
    for (int i = 0; i < ruled->steps.count; i++) {
        uses_tools |= ruled->steps.items[i].kind < TOOL_COUNT;
    }
    if (verdicts->sliding.verdict == VERDICT_UNDECIDED && !uses_tools) {
        verdicts->sliding = (GroundedVerdict){
            .verdict = verdicts->with_tools, .grounds = GROUNDS_SEARCH, .pebble = NONE};
    }
}
