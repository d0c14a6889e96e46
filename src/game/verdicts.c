#include "game/verdicts.h"

enum {
    BRIEF_VERTICES = 2500000, /* on all the boards of a brief search together */
    VERTICES_PER_BOARD = 64   /* past this, the judge itself counts a board as several */
};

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

/* Gates and tools are dear, since the engine is asked about each board that they lead to. */
long long verdicts_brief_search(const Puzzle *puzzle)
{
    if (puzzle->rules.gates.count == 0 && !rules_have_tools(&puzzle->rules)) {
        return JUDGE_USUAL_SEARCH;
    }
    return BRIEF_VERTICES / clamp_int(puzzle->graph.vertex_count, 2, VERTICES_PER_BOARD);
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
