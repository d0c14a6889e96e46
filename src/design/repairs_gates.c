/* Repairs are sought on the plain graph, where more is possible than gates allow. */
#include "design/repairs.h"
#include "solve/ruled/judge.h"

enum {
    SEARCH_LIMIT = JUDGE_USUAL_SEARCH / 10
};

static bool works(const Repair *repair, const Puzzle *puzzle, const Effort *effort)
{
    Puzzle *mended = puzzle_copy(puzzle);
    repair_apply(repair, mended);
    Verdict verdict = judge_sliding(puzzle_position(mended), SEARCH_LIMIT, effort).verdict;
    puzzle_free(mended);
    return verdict == VERDICT_REACHABLE;
}

/* Lower bounds carry over. So does "impossible", but for an edge, which might go beside a gate. */
void repair_heed_gates(Repair *repair, const Puzzle *puzzle, const Effort *effort)
{
    if (rules_engine_is_exact(&puzzle->rules)) {
        return;
    }
    if (repair->status == REPAIR_FOUND ? !works(repair, puzzle, effort)
                                       : repair->kind == REPAIR_EDGE) {
        repair_free(repair);
    }
}
