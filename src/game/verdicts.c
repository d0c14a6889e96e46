#include "game/verdicts.h"

Judgement appraisal_by_engine(const Analysis *analysis)
{
    Verdict verdict = analysis_reachable(analysis) ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;
    return (Judgement){verdict, GROUNDS_ENGINE, NONE, 0};
}

static Judgement judge_start(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                             const Effort *effort)
{
    if (puzzle->rules.gates.count > 0) {
        return judge_sliding(puzzle_position(puzzle), search_limit, effort);
    }
    return appraisal_by_engine(analysis);
}

Appraisal appraisal_new(const Puzzle *puzzle, const Analysis *analysis, long long search_limit,
                        const Effort *effort)
{
    Judgement sliding = judge_start(puzzle, analysis, search_limit, effort);
    if (sliding.verdict == VERDICT_REACHABLE || !rules_have_tools(&puzzle->rules)) {
        return (Appraisal){sliding, sliding.verdict};
    }
    return (Appraisal){sliding,
                       judge_with_tools(puzzle_position(puzzle), search_limit, effort).verdict};
}

void appraisal_learn(Appraisal *appraisal, const Strategy *strategy)
{
    if (!strategy->has_plan && strategy->outcome != SOLVE_UNREACHABLE) {
        return;
    }
    appraisal->with_tools = strategy->has_plan ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;

    bool uses_tools = strategy->has_plan && strategy->steps.count > strategy->slides;
    if (appraisal->sliding.verdict == VERDICT_UNDECIDED && !uses_tools) {
        appraisal->sliding = (Judgement){appraisal->with_tools, GROUNDS_SEARCH, NONE, 0};
    }
}
