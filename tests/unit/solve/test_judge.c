/* Verdicts and plans under gates and tools. JUDGE_SOAK=N tries N times as many random boards. */
#include "rules/position.h"
#include "solve/ruled/judge.h"
#include "support/brute_rules.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

enum {
    MIXES = 16, /* a bit for each tool, and one for gates */
    WITH_GATES = 8,
    BOARDS_PER_MIX = 100,
    REFEREE_LIMIT = 6000
};

static Course course_on(Graph graph, int holes)
{
    return (Course){.graph = graph,
                    .board = sample_sorted_board(graph.vertex_count, holes),
                    .goal = sample_sorted_board(graph.vertex_count, holes)};
}

static void add_gate(Course *course, int from, int to, bool is_one_way, int uses)
{
    gates_add(&course->rules.gates, (Passage){from, to, is_one_way, uses});
    gates_settle(&course->rules.gates, NULL);
}

static void add_random_gates(Random *random, Course *course)
{
    EdgeList edges = graph_edges(&course->graph);
    int crumbling = random_below(random, 4);

    for (int left = edges.count > 0 ? 1 + random_below(random, 7) : 0; left > 0; left--) {
        Edge edge = edges.items[random_below(random, edges.count)];
        bool crumbles = random_below(random, 3) < crumbling;
        if (random_below(random, 2)) {
            swap_ints(&edge.from, &edge.to);
        }
        add_gate(course, edge.from, edge.to, !crumbles || random_below(random, 3) == 0,
                 crumbles ? 1 + random_below(random, 5) / 2 : UNLIMITED);
    }
    edges_free(&edges);
}

static void add_random_tool(Random *random, Course *course, StepKind kind)
{
    Tool *tool = &course->rules.tools[kind];
    const Gates *gates = &course->rules.gates;
    int count = course->graph.vertex_count;
    tool->count = 1 + (random_below(random, 4) == 0);

    for (int left = random_below(random, 2) * (1 + random_below(random, 3)); left > 0; left--) {
        list_add(&tool->at, random_below(random, count));
    }
    for (int left = kind == STEP_LIFT ? 0 : random_below(random, 5) - 2; left > 0; left--) {
        int from = random_below(random, count);
        Edge pair = {from, (from + 1 + random_below(random, count - 1)) % count};
        if (gates->count > 0 && random_below(random, 2)) {
            const Gate *gate = &gates->items[random_below(random, gates->count)];
            pair = (Edge){gate->from, gate->to};
        }
        edges_add(&tool->between, pair.from, pair.to);
    }
    tool_settle(tool);
}

/* Some steps into a game, so that there may be rubble. */
static Course random_course(Random *random, int mix)
{
    int count = 3 + random_below(random, 5);
    int holes = random_below(random, 12) == 0 ? 0 : 1 + random_below(random, count / 2 + 1);
    int labels = random_below(random, 3) == 0 ? 1 + random_below(random, 3) : count;
    Course course = {.graph = sample_glued(random, count, 1 + (random_below(random, 5) == 0)),
                     .board = sample_board(random, count, holes, labels)};

    course.goal = COPY_ARRAY(int, course.board, count);
    if (random_below(random, 3) == 0) {
        sample_walk(random, &course.graph, course.goal, 100);
    } else {
        random_shuffle(random, course.goal, count);
    }
    if (mix & WITH_GATES) {
        add_random_gates(random, &course);
    }
    for (StepKind kind = STEP_SWAP; kind < TOOL_COUNT; kind++) {
        if (mix >> kind & 1) {
            add_random_tool(random, &course, kind);
        }
    }
    for (int tries = 10 * random_below(random, 3); tries > 0; tries--) {
        Step step = {STEP_SLIDE, random_below(random, count), 0};
        step.to = random_below(random, count);
        course_follow(&course, &(Steps){&step, 1, 1});
    }
    return course;
}

static Verdict verdict_for(int fewest)
{
    return fewest == NONE ? VERDICT_UNREACHABLE : VERDICT_REACHABLE;
}

static void check_strategy(Position position, Strategy strategy, int fewest, int seed)
{
    REQUIRE(strategy.outcome == (fewest == NONE ? SOLVE_UNREACHABLE : SOLVE_DONE) &&
                strategy.has_plan == (fewest != NONE),
            "seed %d: outcome %d for %d slides", seed, strategy.outcome, fewest);
    REQUIRE(!strategy.has_plan || (referee_accepts(position, &strategy.steps) &&
                                   strategy.lower_bound <= fewest && fewest <= strategy.slides),
            "seed %d: a bad plan or bound", seed);
    steps_free(&strategy.steps);
}

static void check_position(Optimiser *optimiser, Position position, int fewest, int seed)
{
    Verdict truth = verdict_for(fewest);
    REQUIRE(judge_with_tools(position, JUDGE_USUAL_SEARCH, &ENDLESS).verdict == truth,
            "seed %d: a wrong verdict for %d slides", seed, fewest);
    for (int limit = JUDGE_NO_SEARCH; limit < 5000; limit = 12 * limit + 7) {
        Verdict verdict = judge_with_tools(position, limit, &ENDLESS).verdict;
        REQUIRE(verdict == truth || verdict == VERDICT_UNDECIDED, "seed %d: a guess", seed);
    }

    Strategy optimal = strategy_optimal(optimiser, position, &ENDLESS);
    REQUIRE(fewest == NONE || (optimal.slides == fewest && optimal.lower_bound == fewest),
            "seed %d: %d slides for %d", seed, optimal.slides, fewest);
    check_strategy(position, optimal, fewest, seed);
    check_strategy(position, strategy_short(position, &ENDLESS), fewest, seed);
}

TEST_EACH(every_mix_of_rules_agrees_with_brute_force, MIXES)
{
    const char *soak = getenv("JUDGE_SOAK");
    int boards = sample_size(BOARDS_PER_MIX) * (row & WITH_GATES ? 2 : 1) *
                 (soak ? (int)strtol(soak, NULL, 10) : 1);
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    int tally[2] = {0};

    for (int seed = row; seed < boards * MIXES; seed += MIXES) {
        Random random = {(uint64_t)seed};
        Course course = random_course(&random, row);
        Position position = course_position(&course);
        int fewest = referee_fewest_slides(position, REFEREE_LIMIT);
        if (fewest != REFEREE_TOO_MANY) {
            check_position(optimiser, position, fewest, seed);
            tally[verdict_for(fewest)]++;
        }
        course_free(&course);
    }
    optimiser_free(optimiser);
    ck_assert_int_gt(min_int(tally[0], tally[1]), boards / 100);
    ck_assert_int_gt(tally[0] + tally[1], boards * 3 / 4);
}

static void expect(const Course *course, long long limit, Verdict verdict, Grounds grounds)
{
    Judgement judgement = judge_with_tools(course_position(course), limit, &ENDLESS);
    ck_assert_int_eq(judgement.verdict, verdict);
    ck_assert_int_eq(judgement.grounds, grounds);
}

static void expect_plan(const Course *course)
{
    Strategy strategy = strategy_short(course_position(course), &ENDLESS);
    ck_assert(strategy.has_plan && steps_win(course_position(course), &strategy.steps));
    steps_free(&strategy.steps);
}

TEST(each_verdict_names_its_grounds)
{
    Course course = course_on(sample_named("0-1 1-2 2-3"), 2);
    add_gate(&course, 2, 3, true, UNLIMITED);
    swap_ints(&course.board[1], &course.board[2]);
    expect(&course, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_SAFE_PART);

    swap_ints(&course.board[2], &course.board[3]);
    expect(&course, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_CUT_OFF);
    ck_assert_int_eq(judge_sliding(course_position(&course), 0, &ENDLESS).pebble, 3);

    swap_ints(&course.board[0], &course.board[3]);
    expect(&course, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_RELAXED);
    course_free(&course);
}

TEST(a_link_mends_an_edge_only_once_it_has_crumbled)
{
    Course course = course_on(sample_named("0-1 1-2 2-3"), 2);
    add_gate(&course, 1, 2, false, 1);
    swap_ints(&course.goal[0], &course.goal[2]);
    swap_ints(&course.goal[1], &course.goal[3]);
    expect(&course, JUDGE_USUAL_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);

    course.rules.tools[STEP_LINK].count = 1;
    edges_add(&course.rules.tools[STEP_LINK].between, 1, 2);
    expect(&course, JUDGE_USUAL_SEARCH, VERDICT_REACHABLE, GROUNDS_SEARCH);
    ck_assert_int_eq(judge_sliding(course_position(&course), 100, &ENDLESS).verdict,
                     VERDICT_UNREACHABLE);
    expect_plan(&course);

    atomic_bool cancelled = true;
    Effort spent = {.cancelled = &cancelled};
    ck_assert_int_eq(judge_with_tools(course_position(&course), 100, &spent).verdict,
                     VERDICT_UNDECIDED);
    ck_assert_int_eq(strategy_short(course_position(&course), &spent).outcome, SOLVE_STOPPED);
    course_free(&course);
}

/* Each of these has millions of boards. */
TEST(a_pebble_that_cannot_be_spared_does_not_help_parity)
{
    Course course = course_on(sample_named("grid:4x4"), 1);
    graph_join(&course.graph, 0, 5);
    graph_cut(&course.graph, 0, 4);
    add_gate(&course, 0, 1, true, UNLIMITED);
    add_gate(&course, 0, 5, true, UNLIMITED);
    swap_ints(&course.board[13], &course.board[14]);
    expect(&course, JUDGE_NO_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);
    course_free(&course);
}

TEST(one_pebble_is_enough_to_show_that_a_swap_is_in_the_wrong_place)
{
    Course course = course_on(sample_named("grid:4x4"), 1);
    graph_cut(&course.graph, 0, 4);
    swap_ints(&course.board[0], &course.board[9]);
    course.rules.tools[STEP_SWAP].count = 1;
    edges_add(&course.rules.tools[STEP_SWAP].between, 5, 6);
    expect(&course, JUDGE_USUAL_SEARCH, VERDICT_UNREACHABLE, GROUNDS_SEARCH);
    course_free(&course);
}

TEST_EACH(one_way_streets_get_a_plan_beyond_any_search, 3)
{
    enum {
        SIDE = 8
    };
    Course course = course_on(sample_named("grid:8x8"), 1 + 4 * row * row);
    for (int line = 0; line < SIDE; line++) {
        for (int i = 0; i + 1 < SIDE; i++) {
            int odd = line % 2;
            add_gate(&course, line * SIDE + i + odd, line * SIDE + i + !odd, true, UNLIMITED);
            add_gate(&course, (i + !odd) * SIDE + line, (i + odd) * SIDE + line, true, UNLIMITED);
        }
    }
    sample_walk(&(Random){1}, &course.graph, course.board, 100000);
    expect(&course, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_ENGINE);
    expect_plan(&course);
    course_free(&course);
}

TEST_EACH(one_tool_mends_a_large_grid_with_no_search, TOOL_COUNT)
{
    Course course = course_on(sample_named("grid:30x30"), 1);
    swap_ints(&course.board[897], &course.board[898]);
    course.rules.tools[row].count = 1;
    expect(&course, JUDGE_NO_SEARCH, VERDICT_REACHABLE, GROUNDS_SEARCH);
    expect_plan(&course);
    course_free(&course);
}

/* Too deep for a glance, so the optimiser tries the openings. */
TEST_EACH(the_best_use_of_a_tool_is_proved, TOOL_COUNT)
{
    Course course = course_on(sample_named("grid:4x3"), 1);
    Optimiser *optimiser = optimiser_new((OptimalOptions){.threads = 1});
    sample_walk(&(Random){2}, &course.graph, course.board, 5000);
    course.rules.tools[row].count = 1;
    if (row == STEP_LINK) {
        edges_add(&course.rules.tools[row].between, 0, 5);
        edges_add(&course.rules.tools[row].between, 3, 11);
    }

    Position position = course_position(&course);
    int fewest = INT_MAX;
    for (int pair = 0; pair < 12 * 12; pair++) {
        Step step = {(StepKind)row, pair / 12, pair % 12};
        if (position_refusal(position, step) == REFUSAL_NONE &&
            (row == STEP_LIFT || step.from < step.to)) {
            Course after = course_new(position);
            course_take(&after, step);
            Solution solution =
                optimiser_solve(optimiser, course_position(&after).instance, &ENDLESS);
            fewest = solution.has_plan ? min_int(fewest, solution.plan.count) : fewest;
            plan_free(&solution.plan);
            course_free(&after);
        }
    }

    Solution unaided = optimiser_solve(optimiser, position.instance, &ENDLESS);
    Strategy strategy = strategy_optimal(optimiser, position, &ENDLESS);
    ck_assert_int_eq(strategy.slides, min_int(fewest, unaided.plan.count));
    ck_assert_int_eq(strategy.lower_bound, strategy.slides);
    ck_assert(referee_accepts(position, &strategy.steps));
    plan_free(&unaided.plan);
    steps_free(&strategy.steps);
    optimiser_free(optimiser);
    course_free(&course);
}
