/* Finds what a booklet says about one puzzle. */
#include "format/replay.h"
#include "format/write/booklet.h"

static bool take_stored_solution(const Puzzle *puzzle, RuledSolution *solution)
{
    Replay replay = {0};
    Error ignored;
    StepList steps = {0};
    bool is_valid = replay_solution(puzzle, &replay, &steps, &ignored) && replay.is_valid;
    text_free(&replay.reason);
    if (is_valid) {
        *solution = (RuledSolution){SOLVE_DONE, true, steps, steps_cost(&puzzle->rules, &steps), 0};
    } else {
        steps_free(&steps);
    }
    return is_valid;
}

BookletEntry booklet_entry_new(const Puzzle *puzzle, const char *name, Optimiser *optimiser,
                               const Effort *effort)
{
    BookletEntry entry = {.puzzle = puzzle, .name = name};
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    entry.has_bad_solution = puzzle->solution && !take_stored_solution(puzzle, &entry.solution);
    entry.verdicts = verdicts_find(
        puzzle, analysis,
        entry.solution.has_plan ? JUDGE_NO_SEARCH : effort_boards(effort, JUDGE_USUAL_SEARCH),
        effort);
    analysis_free(analysis);

    if (!entry.solution.has_plan && entry.verdicts.with_tools != VERDICT_UNREACHABLE) {
        entry.solution = solve_ruled_optimal(optimiser, puzzle_position(puzzle), effort);
        verdicts_learn(&entry.verdicts, &entry.solution);
    }
    return entry;
}

void booklet_entry_free(BookletEntry *entry)
{
    steps_free(&entry->solution.steps);
}
