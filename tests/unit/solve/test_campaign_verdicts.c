/*
 * No position of a shipped level is undecided. A search from any position meets only positions that
 * the start can reach, so it is enough that those are far fewer than the judge's limit.
 */
#include "rules/position.h"
#include "rules/position_key.h"
#include "solve/ruled/judge.h"
#include "ui/play/level.h"
#include "unit/harness.h"

#include <string.h>

enum {
    MOST_POSITIONS = 100000,
    JUDGED_ONE_IN = 997,
    LEAST_LEVELS_WITH_RULES = 12
};
_Static_assert(10 * MOST_POSITIONS < JUDGE_USUAL_SEARCH, "the judge needs room to spare");

/* The positions found so far, in order. */
typedef struct {
    OwnedPosition *items;
    int count;
    int capacity;
    Names keys;
} Found;

static void note(Found *found, const OwnedPosition *owned)
{
    char *key = position_key(position_view(owned));
    if (names_add(&found->keys, key) == found->count) {
        RESERVE(found->items, found->count, found->capacity);
        found->items[found->count++] = position_copy(position_view(owned));
    }
    free(key);
}

static void note_neighbours(Found *found, OwnedPosition *owned)
{
    for (int kind = 0; kind < STEP_KINDS; kind++) {
        StepList steps = position_legal_steps(position_view(owned), (StepKind)kind);
        for (int i = 0; i < steps.count; i++) {
            UndoRecord undo = position_apply(owned, steps.items[i]);
            note(found, owned);
            position_undo(owned, steps.items[i], &undo);
        }
        steps_free(&steps);
    }
}

/* Lists positions until there are no more, or too many. Returns whether it has listed them all. */
static bool explore(const Puzzle *puzzle, int most, long long search_limit)
{
    Found found = {0};
    OwnedPosition start = position_copy(puzzle_position(puzzle));
    note(&found, &start);
    position_free(&start);

    for (int i = 0; i < found.count; i++) {
        OwnedPosition owned = found.items[i];
        if (found.count < most) {
            note_neighbours(&found, &owned);
        }
        if (i % JUDGED_ONE_IN == 0) {
            Position position = position_view(&owned);
            Effort effort = {0};
            REQUIRE(judge_sliding(position, search_limit, &effort).verdict != VERDICT_UNDECIDED &&
                        judge_with_tools(position, search_limit, &effort).verdict !=
                            VERDICT_UNDECIDED,
                    "%s: position %d is undecided", puzzle->title, i);
        }
        position_free(&owned);
    }
    free(found.items);
    names_free(&found.keys);
    return found.count < most;
}

TEST(no_position_of_a_level_is_undecided)
{
    Levels levels = levels_list();
    int with_rules = 0;

    for (int level = 0; level < levels.count; level++) {
        Error error;
        Puzzle *puzzle = level_load(&levels.items[level], &error);
        ck_assert_msg(puzzle, "%s", error.message);

        /* Loyd's board is too big to list, but parity settles its one free swap. */
        if (strcmp(levels.items[level].name, "loyd") == 0) {
            explore(puzzle, JUDGED_ONE_IN * 10, JUDGED_ONE_IN * 10);
        } else if (puzzle->rules.gates.count > 0 || rules_have_tools(&puzzle->rules)) {
            ck_assert_msg(explore(puzzle, MOST_POSITIONS, JUDGE_USUAL_SEARCH), "%s is too big",
                          puzzle->title);
            with_rules++;
        }
        puzzle_free(puzzle);
    }
    ck_assert_int_ge(with_rules, LEAST_LEVELS_WITH_RULES);
    levels_free(&levels);
}
