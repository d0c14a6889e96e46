/* Draws under gates or tools, where only the judge can say whether a start reaches the goal. */
#include "design/generate/hunt.h"
#include "group/count_all.h"
#include "solve/board_moves.h"
#include "solve/ruled/judge.h"

/* These decide which board a seed deals. */
enum {
    BOARDS_PER_DRAW = 50000,
    SHUFFLE_DRAWS = 400,
    QUICK_DRAWS = 40,
    MOST_DRAWS = 20000
};

static Verdict judge_draw(const Puzzle *level, const Effort *effort)
{
    return judge_with_tools(puzzle_position(level), effort_boards(effort, BOARDS_PER_DRAW), effort)
        .verdict;
}

/* A level that is declared unreachable and has tools must be won with them. */
static Suitability judge_as_unreachable(const Puzzle *level, const Effort *effort)
{
    Verdict sliding =
        judge_sliding(puzzle_position(level), effort_boards(effort, BOARDS_PER_DRAW), effort)
            .verdict;
    if (sliding == VERDICT_REACHABLE) {
        return DOES_NOT_SUIT;
    }
    Verdict with_tools =
        rules_have_tools(&level->rules) ? judge_draw(level, effort) : VERDICT_REACHABLE;
    if (with_tools == VERDICT_UNREACHABLE) {
        return DOES_NOT_SUIT;
    }
    return sliding == VERDICT_UNDECIDED || with_tools == VERDICT_UNDECIDED ? MAY_SUIT : SUITS;
}

/* If a few draws fail and there are few arrangements, it tries them all. */
DealOutcome judged_unreachable(Puzzle *level, Random *random, const Effort *effort)
{
    int count = level->graph.vertex_count;
    long long all = count_arrangements(level->goal, count).exact;
    bool sweeps = all != NONE && all <= MOST_DRAWS;
    bool has_doubt = !sweeps;

    memcpy(level->start, level->goal, (size_t)count * sizeof(int));
    for (int draws = 0; draws < (sweeps ? QUICK_DRAWS + all : MOST_DRAWS); draws++) {
        if (sweeps && draws >= QUICK_DRAWS) {
            board_next_arrangement(level->start, count);
        } else {
            random_shuffle(random, level->start, count);
        }
        Suitability suitability = judge_as_unreachable(level, effort);
        if (suitability == SUITS) {
            return DEAL_DONE;
        }
        if (effort_is_spent(effort)) {
            return DEAL_UNSURE;
        }
        has_doubt |= suitability == MAY_SUIT;
    }
    return has_doubt ? DEAL_UNSURE : DEAL_IMPOSSIBLE;
}

/* Half of the draws are from all arrangements, and the rest from those that would do if the gates
 * were plain edges. */
bool judged_shuffle(Puzzle *level, Random *random, const Effort *effort)
{
    int count = level->graph.vertex_count;
    memcpy(level->start, level->goal, (size_t)count * sizeof(int));
    for (int draws = 0; draws < SHUFFLE_DRAWS && !effort_is_spent(effort); draws++) {
        if (draws < SHUFFLE_DRAWS / 2) {
            random_shuffle(random, level->start, count);
        } else {
            generate_start(level, random);
        }
        if (!position_is_solved(puzzle_position(level)) &&
            judge_draw(level, effort) == VERDICT_REACHABLE) {
            return true;
        }
    }
    return false;
}
