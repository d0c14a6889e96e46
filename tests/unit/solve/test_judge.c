/* Verdicts and plans under every rule. JUDGE_SOAK=N tries N times as many random boards. */
#include "rules/position.h"
#include "solve/ruled/judge.h"
#include "solve/ruled/search.h"
#include "support/brute_rules.h"
#include "support/sample_rules.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

enum {
    BOARDS_PER_MIX = 100,
    BOARDS_PER_WIDER_MIX = 8 * MIXES,
    BRUTE_LIMIT = 6000
};

static OwnedPosition position_on(Graph graph, int holes)
{
    return (OwnedPosition){.graph = graph,
                           .board = sample_sorted_board(graph.vertex_count, holes),
                           .goal = sample_sorted_board(graph.vertex_count, holes)};
}

static Verdict verdict_for(int fewest)
{
    return fewest == NONE ? VERDICT_UNREACHABLE : VERDICT_REACHABLE;
}

static void check_ruled_solution(Position position, const Step *previous, RuledSolution ruled,
                                 int fewest, int seed)
{
    REQUIRE(ruled.outcome == (fewest == NONE ? SOLVE_UNREACHABLE : SOLVE_DONE) &&
                ruled.has_plan == (fewest != NONE),
            "seed %d: outcome %d for %d moves", seed, ruled.outcome, fewest);
    REQUIRE(!ruled.has_plan ||
                (brute_rules_length(position, previous, &ruled.steps) == ruled.slides &&
                 ruled.lower_bound <= fewest && fewest <= ruled.slides),
            "seed %d: a bad plan or bound", seed);
    steps_free(&ruled.steps);
}

static void check_optimal(Position position, const Step *previous, RuledSolution ruled, int fewest,
                          int seed)
{
    REQUIRE(fewest == NONE || (ruled.slides == fewest && ruled.lower_bound == fewest),
            "seed %d: %d moves for %d", seed, ruled.slides, fewest);
    check_ruled_solution(position, previous, ruled, fewest, seed);
}

/* The solvers may stop before they come to this search, or hide a bound of its that is too high. */
static void check_search(Position position, const Step *previous, int fewest, int seed)
{
    StateSearch *search =
        state_search_new(position, previous, SEARCH_SHORTEST, JUDGE_USUAL_SEARCH, &ENDLESS);
    RuledSolution ruled = {0};
    SearchEnd end = state_search_run(search, &ruled.steps);
    ruled.has_plan = end == SEARCH_FOUND;
    ruled.outcome = end == SEARCH_EXHAUSTED ? SOLVE_UNREACHABLE : SOLVE_DONE;
    ruled.lower_bound = state_search_lower_bound(search);
    ruled.slides = fewest;
    check_optimal(position, previous, ruled, fewest, seed);
    state_search_free(search);
}

static void check_position(Optimiser *optimiser, Position position, int fewest, int seed)
{
    Verdict truth = verdict_for(fewest);
    REQUIRE(judge_with_tools(position, JUDGE_USUAL_SEARCH, &ENDLESS).verdict == truth,
            "seed %d: a wrong verdict for %d moves", seed, fewest);
    for (int limit = JUDGE_NO_SEARCH; limit < 5000; limit = 12 * limit + 7) {
        Verdict verdict = judge_with_tools(position, limit, &ENDLESS).verdict;
        REQUIRE(verdict == truth || verdict == VERDICT_UNDECIDED, "seed %d: a guess", seed);
    }

    check_optimal(position, NULL, solve_ruled_optimal(optimiser, position, &ENDLESS), fewest, seed);
    check_ruled_solution(position, NULL, solve_ruled_short(position, &ENDLESS), fewest, seed);
}

static int soak_factor(void)
{
    const char *soak = getenv("JUDGE_SOAK");
    return soak ? (int)strtol(soak, NULL, 10) : 1;
}

TEST_EACH(every_mix_of_rules_agrees_with_brute_force, MIXES)
{
    int boards = sample_size(BOARDS_PER_MIX) * (row & WITH_GATES ? 2 : 1) * soak_factor();
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    int tally[2] = {0};

    for (int seed = row; seed < boards * MIXES; seed += MIXES) {
        Random random = {(uint64_t)seed};
        OwnedPosition owned = sample_position(&random, row);
        Position position = position_view(&owned);
        int fewest = brute_rules_fewest_moves(position, NULL, BRUTE_LIMIT);
        if (fewest != BRUTE_TOO_MANY) {
            check_position(optimiser, position, fewest, seed);
            tally[verdict_for(fewest)]++;
        }
        position_free(&owned);
    }
    optimiser_free(optimiser);
    ck_assert_int_gt(min_int(tally[0], tally[1]), boards / 100);
    ck_assert_int_gt(tally[0] + tally[1], boards * 3 / 4);
}

static void check_after_a_slide(Optimiser *optimiser, Random *random, OwnedPosition *owned,
                                int seed)
{
    Position position = position_view(owned);
    StepList slides = position_legal_steps(position, STEP_SLIDE);
    if (slides.count > 0) {
        const Step *slide = &slides.items[random_below(random, slides.count)];
        position_apply(owned, *slide);
        int fewest = brute_rules_fewest_moves(position, slide, BRUTE_LIMIT);
        if (fewest != BRUTE_TOO_MANY) {
            check_optimal(position, slide, solve_ruled_after(optimiser, position, slide, &ENDLESS),
                          fewest, seed);
            check_search(position, slide, fewest, seed);
        }
    }
    steps_free(&slides);
}

/* Half of the boards have no gates and no tools, as the exact methods ask. */
TEST_EACH(turns_partial_goals_and_metrics_agree_with_brute_force, WIDER_MIXES)
{
    int boards = sample_size(BOARDS_PER_WIDER_MIX) * soak_factor();
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    int tally[2] = {0};

    for (int board = 0; board < boards; board++) {
        int seed = board * WIDER_MIXES + row;
        Random random = {(uint64_t)seed};
        OwnedPosition owned = sample_position(&random, board % 2 ? board / 2 % MIXES : 0);
        sample_widen_rules(&random, &owned, row);
        Position position = position_view(&owned);
        int fewest = brute_rules_fewest_moves(position, NULL, BRUTE_LIMIT);
        if (fewest != BRUTE_TOO_MANY) {
            check_position(optimiser, position, fewest, seed);
            check_search(position, NULL, fewest, seed);
            tally[verdict_for(fewest)]++;
        }
        if (owned.rules.metric != METRIC_SLIDES) {
            check_after_a_slide(optimiser, &random, &owned, seed);
        }
        position_free(&owned);
    }
    optimiser_free(optimiser);
    ck_assert_int_gt(min_int(tally[0], tally[1]), boards / 100);
    ck_assert_int_gt(tally[0] + tally[1], boards * 3 / 4);
}

static void expect(const OwnedPosition *owned, long long limit, Verdict verdict, Grounds grounds)
{
    GroundedVerdict grounded = judge_with_tools(position_view(owned), limit, &ENDLESS);
    ck_assert_int_eq(grounded.verdict, verdict);
    ck_assert_int_eq(grounded.grounds, grounds);
}

static void expect_plan(const OwnedPosition *owned)
{
    RuledSolution ruled = solve_ruled_short(position_view(owned), &ENDLESS);
    ck_assert(ruled.has_plan && steps_win(position_view(owned), &ruled.steps));
    steps_free(&ruled.steps);
}

TEST(each_verdict_names_its_grounds)
{
    OwnedPosition owned = position_on(sample_named("0-1 1-2 2-3"), 2);
    sample_add_gate(&owned, 2, 3, true, UNLIMITED);
    swap_ints(&owned.board[1], &owned.board[2]);
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_SAFE_PART);

    swap_ints(&owned.board[2], &owned.board[3]);
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_CUT_OFF);
    ck_assert_int_eq(judge_sliding(position_view(&owned), 0, &ENDLESS).pebble, 3);

    swap_ints(&owned.board[0], &owned.board[3]);
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_RELAXED);
    position_free(&owned);
}

TEST(a_link_mends_an_edge_only_once_it_has_crumbled)
{
    OwnedPosition owned = position_on(sample_named("0-1 1-2 2-3"), 2);
    sample_add_gate(&owned, 1, 2, false, 1);
    swap_ints(&owned.goal[0], &owned.goal[2]);
    swap_ints(&owned.goal[1], &owned.goal[3]);
    expect(&owned, JUDGE_USUAL_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);

    owned.rules.tools[STEP_LINK].count = 1;
    edges_add(&owned.rules.tools[STEP_LINK].between, 1, 2);
    expect(&owned, JUDGE_USUAL_SEARCH, VERDICT_REACHABLE, GROUNDS_SEARCH);
    ck_assert_int_eq(judge_sliding(position_view(&owned), 100, &ENDLESS).verdict,
                     VERDICT_UNREACHABLE);
    expect_plan(&owned);

    atomic_bool cancelled = true;
    Effort spent = {.cancelled = &cancelled};
    ck_assert_int_eq(judge_with_tools(position_view(&owned), 100, &spent).verdict,
                     VERDICT_UNDECIDED);
    ck_assert_int_eq(solve_ruled_short(position_view(&owned), &spent).outcome, SOLVE_STOPPED);
    position_free(&owned);
}

/* Each of these has millions of boards. */
TEST(a_pebble_that_cannot_be_spared_does_not_help_parity)
{
    OwnedPosition owned = position_on(sample_named("grid:4x4"), 1);
    graph_join(&owned.graph, 0, 5);
    graph_cut(&owned.graph, 0, 4);
    sample_add_gate(&owned, 0, 1, true, UNLIMITED);
    sample_add_gate(&owned, 0, 5, true, UNLIMITED);
    swap_ints(&owned.board[13], &owned.board[14]);
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);
    position_free(&owned);
}

TEST(one_pebble_is_enough_to_show_that_a_swap_is_in_the_wrong_place)
{
    OwnedPosition owned = position_on(sample_named("grid:4x4"), 1);
    graph_cut(&owned.graph, 0, 4);
    swap_ints(&owned.board[0], &owned.board[9]);
    owned.rules.tools[STEP_SWAP].count = 1;
    edges_add(&owned.rules.tools[STEP_SWAP].between, 5, 6);
    expect(&owned, JUDGE_USUAL_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);
    position_free(&owned);
}

TEST_EACH(one_way_streets_get_a_plan_beyond_any_search, 3)
{
    enum {
        SIDE = 8
    };
    OwnedPosition owned = position_on(sample_named("grid:8x8"), 1 + 4 * row * row);
    for (int line = 0; line < SIDE; line++) {
        for (int i = 0; i + 1 < SIDE; i++) {
            int odd = line % 2;
            sample_add_gate(&owned, line * SIDE + i + odd, line * SIDE + i + !odd, true, UNLIMITED);
            sample_add_gate(&owned, (i + !odd) * SIDE + line, (i + odd) * SIDE + line, true,
                            UNLIMITED);
        }
    }
    sample_walk(&(Random){1}, &owned.graph, owned.board, 100000);
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_ENGINE);
    expect_plan(&owned);
    position_free(&owned);
}

TEST_EACH(one_tool_mends_a_large_grid_with_no_search, TOOL_COUNT)
{
    OwnedPosition owned = position_on(sample_named("grid:30x30"), 1);
    swap_ints(&owned.board[897], &owned.board[898]);
    owned.rules.tools[row].count = 1;
    expect(&owned, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_SEARCH);
    expect_plan(&owned);
    position_free(&owned);
}

/* Too deep for a glance, so the optimiser tries the openings. */
TEST_EACH(the_best_use_of_a_tool_is_proved, TOOL_COUNT)
{
    OwnedPosition owned = position_on(sample_named("grid:4x3"), 1);
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    sample_walk(&(Random){2}, &owned.graph, owned.board, 5000);
    owned.rules.tools[row].count = 1;
    if (row == STEP_LINK) {
        edges_add(&owned.rules.tools[row].between, 0, 5);
        edges_add(&owned.rules.tools[row].between, 3, 11);
    }

    Position position = position_view(&owned);
    int fewest = INT_MAX;
    for (int pair = 0; pair < 12 * 12; pair++) {
        Step step = {(StepKind)row, pair / 12, pair % 12};
        if (position_refusal(position, step) == REFUSAL_NONE &&
            (row == STEP_LIFT || step.from < step.to)) {
            OwnedPosition after = position_copy(position);
            position_apply(&after, step);
            Solution solution =
                optimiser_solve(optimiser, position_view(&after).instance, &ENDLESS);
            fewest = solution.has_plan ? min_int(fewest, solution.plan.count) : fewest;
            plan_free(&solution.plan);
            position_free(&after);
        }
    }

    Solution unaided = optimiser_solve(optimiser, position.instance, &ENDLESS);
    RuledSolution ruled = solve_ruled_optimal(optimiser, position, &ENDLESS);
    ck_assert_int_eq(ruled.slides, min_int(fewest, unaided.plan.count));
    ck_assert_int_eq(ruled.lower_bound, ruled.slides);
    ck_assert_int_eq(brute_rules_length(position, NULL, &ruled.steps), ruled.slides);
    plan_free(&unaided.plan);
    steps_free(&ruled.steps);
    optimiser_free(optimiser);
    position_free(&owned);
}
