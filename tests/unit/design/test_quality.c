/* The measures of a level, against brute force. QUALITY_SOAK=N tries N times as many boards. */
#include "design/quality.h"
#include "solve/ruled/judge.h"
#include "support/brute_rules.h"
#include "support/pilot.h"
#include "support/sample_rules.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

enum {
    BOARDS_PER_MIX = 3 * MIXES,
    BRUTE_LIMIT = 1000
};

/* The fewest moves once the pebble has left the start, and its label the place in the goal. */
static int without_pebble(Position position, int vertex, int place)
{
    OwnedPosition owned = position_copy(position);
    owned.board[vertex] = owned.goal[place] = HOLE;
    int fewest = brute_rules_fewest_moves(position_view(&owned), NULL, BRUTE_LIMIT);
    position_free(&owned);
    return fewest;
}

static int without_part(Position position, const LevelPart *part)
{
    Step step = part->step;
    int fewest = NONE;
    if (part->kind != PART_PEBBLE) {
        OwnedPosition owned = position_copy(position);
        if (part->kind == PART_TOOL) {
            owned.rules.tools[step.kind].count = 0;
        } else {
            graph_cut(&owned.graph, step.from, step.to);
            if (gates_find(&owned.rules.gates, step.from, step.to)) {
                gates_remove(&owned.rules.gates, step.from, step.to);
            }
        }
        fewest = brute_rules_fewest_moves(position_view(&owned), NULL, BRUTE_LIMIT);
        position_free(&owned);
        return fewest;
    }
    for (int place = 0; place < position.instance.graph->vertex_count; place++) {
        if (position.instance.goal[place] == position.instance.start[step.from]) {
            int moves = without_pebble(position, step.from, place);
            if (rules_leave_open(position.rules, place)) {
                return moves;
            }
            fewest = fewest == NONE || (moves != NONE && moves < fewest) ? moves : fewest;
        }
    }
    return fewest;
}

static void check_parts(Position position, const Parts *parts, int fewest, int seed)
{
    for (int i = 0; i < parts->count; i++) {
        const LevelPart *part = &parts->items[i];
        int moves = without_part(position, part);
        REQUIRE(moves == BRUTE_TOO_MANY ||
                    part->difference == (moves == fewest ? DIFFERENCE_NONE : DIFFERENCE_SOME),
                "seed %d: part %d is %d, for %d moves and %d", seed, i, part->difference, fewest,
                moves);
    }
}

/* Steps that lead to one position count once, so the counts bound each other. */
static void check_first_moves(Position position, FirstMoves found, int seed)
{
    int tally[2] = {0};
    bool is_too_large = false;
    for (int kind = 0; kind < STEP_KINDS; kind++) {
        StepList legal = position_legal_steps(position, (StepKind)kind);
        for (int i = 0; i < legal.count; i++) {
            OwnedPosition owned = position_copy(position);
            position_apply(&owned, legal.items[i]);
            int fewest = brute_rules_fewest_moves(position_view(&owned), NULL, BRUTE_LIMIT);
            tally[fewest == NONE]++;
            is_too_large |= fewest == BRUTE_TOO_MANY;
            position_free(&owned);
        }
        steps_free(&legal);
    }
    if (is_too_large) {
        return;
    }
    int safe = found.count - found.losing;
    bool has_repeats = position.rules->turns.count > 0 || rules_have_partial_goal(position.rules);
    REQUIRE(found.undecided == 0 &&
                (has_repeats || (safe == tally[0] && found.losing == tally[1])) &&
                safe <= tally[0] && found.losing <= tally[1] && !safe == !tally[0] &&
                !found.losing == !tally[1],
            "seed %d: %d of %d lose, not %d", seed, found.losing, found.count, tally[1]);
}

static bool check_position(Position position, int seed)
{
    int fewest = brute_rules_fewest_moves(position, NULL, BRUTE_LIMIT);
    if (fewest < 0) {
        REQUIRE(fewest != NONE ||
                    quality_count_solutions(position, NONE, QUALITY_USUAL_SEARCH, &ENDLESS) == 0,
                "seed %d: solutions where there are none", seed);
        return false;
    }
    Quality quality = quality_measure(position, NULL, QUALITY_USUAL_SEARCH, &ENDLESS);
    long long count = brute_rules_count_solutions(position, fewest, BRUTE_LIMIT);
    REQUIRE(count == BRUTE_TOO_MANY || quality.solutions == (double)count,
            "seed %d: %.0f solutions, not %lld", seed, quality.solutions, count);
    check_parts(position, &quality.parts, fewest, seed);
    check_first_moves(position, quality.first_moves, seed);

    /* With little room, each answer is the same or unknown. */
    int limit = 1 + seed % 97;
    double hurried = quality_count_solutions(position, fewest, limit, &ENDLESS);
    REQUIRE(hurried == NONE || hurried == quality.solutions, "seed %d: a guess", seed);
    RuledSolution plan = solve_ruled_short(position, &ENDLESS);
    Parts parts = parts_weigh(position, plan.slides == fewest ? &plan.steps : NULL, NULL,
                              8LL * limit, &ENDLESS);
    for (int i = 0; i < parts.count; i++) {
        REQUIRE(parts.items[i].difference == DIFFERENCE_UNKNOWN ||
                    parts.items[i].difference == quality.parts.items[i].difference,
                "seed %d: a guess at part %d", seed, i);
    }
    free(parts.items);
    steps_free(&plan.steps);
    quality_free(&quality);
    return count != BRUTE_TOO_MANY;
}

TEST_EACH(the_measures_agree_with_brute_force, WIDER_MIXES)
{
    const char *soak = getenv("QUALITY_SOAK");
    int boards = sample_size(BOARDS_PER_MIX) * (soak ? (int)strtol(soak, NULL, 10) : 1);
    int counted = 0;
    for (int board = 0; board < boards; board++) {
        int seed = board * WIDER_MIXES + row;
        Random random = {(uint64_t)seed};
        OwnedPosition owned = sample_position(&random, board % MIXES);
        sample_widen_rules(&random, &owned, row);
        counted += check_position(position_view(&owned), seed);
        position_free(&owned);
    }
    ck_assert_int_gt(counted, boards / 16);
}

/* Two pebbles on separate paths take their 30 slides each in any order: 60 choose 30. */
TEST(a_huge_count_is_not_lost)
{
    EdgeList edges = {0};
    for (int vertex = 0; vertex < 60; vertex++) {
        edges_add(&edges, vertex, vertex + 2);
    }
    Graph graph = graph_build(62, &edges);
    int start[62] = {1, 2};
    int goal[62] = {[60] = 1, 2};
    Rules plain = {0};
    Position position = {{&graph, start, goal}, &plain};
    ck_assert_double_eq_tol(quality_count_solutions(position, NONE, 5000, &ENDLESS),
                            118264581564861424.0, 1000);
    graph_free(&graph);
    edges_free(&edges);
}

TEST(a_spent_effort_leaves_the_measures_unknown)
{
    Puzzle *puzzle = pilot_puzzle("eight", NONE);
    atomic_bool cancelled = true;
    Quality quality = quality_measure(puzzle_position(puzzle), NULL, QUALITY_USUAL_SEARCH,
                                      &(Effort){.cancelled = &cancelled});
    ck_assert(quality.solutions == NONE && quality.greedy == GREEDY_UNDECIDED);
    ck_assert_int_eq(parts_count(&quality.parts, PART_EDGE, DIFFERENCE_UNKNOWN), 12);
    ck_assert_int_eq(parts_count(&quality.parts, PART_PEBBLE, DIFFERENCE_UNKNOWN), 8);
    quality_free(&quality);
    puzzle_free(puzzle);
}
