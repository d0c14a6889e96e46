/* The search over rooms and its proofs. JUDGE_SOAK=N tries N times as many random boards. */
#include "solve/ruled/proof.h"
#include "solve/ruled/refinement.h"
#include "solve/ruled/room_judge.h"
#include "solve/ruled/routing.h"
#include "solve/ruled/variants.h"
#include "support/brute_rules.h"
#include "support/sample_rules.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <stdio.h>

static const Effort ENDLESS = {0};

enum {
    BOARDS_PER_MIX = 120,
    BRUTE_LIMIT = 4000,
    REFINEMENT_LIMIT = 600 /* so small that the trials of single labels leave much open */
};

/* How often each proof fired, where the quick tests had no verdict. */
typedef struct {
    int routed_out;
    int exhausted[2]; /* forwards and backwards */
    int won;
    int refined; /* settled by refinement alone */
} Tally;

static int soak_factor(void)
{
    const char *soak = getenv("JUDGE_SOAK");
    return soak ? (int)strtol(soak, NULL, 10) : 1;
}

/* Nearly a tree, with more gates than sample_position has, and a goal that the plain graph allows.
 */
static OwnedPosition sample_gated(Random *random, int tools)
{
    OwnedPosition small = sample_position(random, tools);
    int count = small.graph.vertex_count + 2;
    int labels = random_below(random, 3) == 0 ? 2 + random_below(random, 3) : count;
    EdgeList edges = {0};
    for (int vertex = 1; vertex < count; vertex++) {
        edges_add(&edges, vertex, random_below(random, vertex));
    }
    for (int more = random_below(random, 4); more > 0; more--) {
        edges_add(&edges, random_below(random, count), random_below(random, count));
    }
    OwnedPosition owned = {.graph = graph_build(count, &edges),
                           .board =
                               sample_board(random, count, 1 + random_below(random, 3), labels),
                           .rules = rules_copy(&small.rules)};
    owned.goal = COPY_ARRAY(int, owned.board, count);
    sample_walk(random, &owned.graph, owned.goal, 10 + random_below(random, 300));

    int share = 3 + random_below(random, 8);
    for (int i = 0; i < edges.count; i++) {
        Edge edge = edges.items[i];
        bool is_one_way = random_below(random, 4) == 0;
        bool lasts = is_one_way && random_below(random, 2);
        if (random_below(random, 2)) {
            swap_ints(&edge.from, &edge.to);
        }
        if (edge.from != edge.to && random_below(random, 10) < share) {
            sample_add_gate(&owned, edge.from, edge.to, is_one_way,
                            lasts ? UNLIMITED : 1 + random_below(random, 3));
        }
    }
    edges_free(&edges);
    position_free(&small);
    return owned;
}

/* Routing says nothing about a tool that is used before the first slide. */
static bool is_routed_out(Position position)
{
    StateWord *state = NULL;
    StateSpace space = state_space_new(position, METRIC_SLIDES, NULL, &state);
    bool is_out = routing_find(&space, state, INT_MAX).is_impossible;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        is_out &=
            position.rules->tools[kind].count == 0 || (kind != STEP_LINK && !space.is_early[kind]);
    }
    state_space_free(&space);
    free(state);
    return is_out;
}

/* Returns whether it was exhausted. */
static bool check_direction(Position position, bool can_win, int seed)
{
    RoomSearch *search = room_search_new(position, &ENDLESS);
    SearchEnd end = SEARCH_GAVE_UP;
    for (int limit = 1; end == SEARCH_GAVE_UP && limit < JUDGE_USUAL_SEARCH; limit *= 2) {
        end = room_search_run(search, limit);
    }
    REQUIRE(end == (can_win ? SEARCH_FOUND : SEARCH_EXHAUSTED), "seed %d: end %d", seed, end);
    if (can_win) {
        StepList win = {0};
        room_search_retrace(search, &win);
        REQUIRE(brute_rules_length(position, NULL, &win) != NONE, "seed %d: a bad win", seed);
        steps_free(&win);
    }
    room_search_free(search);
    return !can_win;
}

/* Returns whether it came to a verdict. */
static bool check_refinement(Position position, bool can_win, int seed)
{
    StepList win = {0};
    SearchEnd end = refinement_judge(position, REFINEMENT_LIMIT, &ENDLESS, &win, &(long long){0});
    REQUIRE(end != (can_win ? SEARCH_EXHAUSTED : SEARCH_FOUND), "seed %d: refined wrongly", seed);
    REQUIRE(end != SEARCH_FOUND || brute_rules_length(position, NULL, &win) != NONE,
            "seed %d: a bad refined win", seed);
    steps_free(&win);
    return end != SEARCH_GAVE_UP;
}

static void check_position(Position position, bool can_win, int seed, Tally *tally)
{
    bool is_open =
        judge_with_tools(position, JUDGE_NO_SEARCH, &ENDLESS).verdict == VERDICT_UNDECIDED;
    bool is_out = is_routed_out(position);
    REQUIRE(!is_out || !can_win, "seed %d: routing rules out a win", seed);
    tally->routed_out += is_open && is_out;
    tally->won += is_open && can_win;
    tally->exhausted[0] += check_direction(position, can_win, seed) && is_open && !is_out;
    tally->refined += is_open && check_refinement(position, can_win, seed);

    StepList win = {0};
    SearchEnd end = rooms_judge(position, 100, &ENDLESS, &win, &(long long){0});
    REQUIRE(end != (can_win ? SEARCH_EXHAUSTED : SEARCH_FOUND), "seed %d: a guess", seed);
    steps_free(&win);

    if (position_is_reversible(position)) {
        OwnedPosition reverse = position_reverse(position);
        tally->exhausted[1] +=
            check_direction(position_view(&reverse), can_win, seed) && is_open && !is_out;
        position_free(&reverse);
    }
}

TEST_EACH(each_direction_and_routing_agree_with_brute_force, WITH_GATES + 2)
{
    int soak = soak_factor();
    int tools = row % WITH_GATES * (row < WITH_GATES);
    int boards = sample_size(BOARDS_PER_MIX) * soak / (tools == 0 ? 1 : 3);
    Tally tally = {0};

    for (int board = 0; board < boards; board++) {
        int seed = board * MIXES + row;
        Random random = {(uint64_t)seed};
        OwnedPosition owned = board % 4 == 0 ? sample_position(&random, tools | WITH_GATES)
                                             : sample_gated(&random, tools);
        Position position = position_view(&owned);
        int fewest = brute_rules_fewest_moves(position, NULL, BRUTE_LIMIT * min_int(soak, 5));
        if (fewest != BRUTE_TOO_MANY) {
            check_position(position, fewest != NONE, seed, &tally);
        }
        position_free(&owned);
    }
    if (soak > 1) {
        printf("tools %d: %d routed out, %d and %d exhausted, %d won, %d refined\n", tools,
               tally.routed_out, tally.exhausted[0], tally.exhausted[1], tally.won, tally.refined);
        fflush(stdout);
    }
    ck_assert_int_gt(tally.routed_out + tally.exhausted[0] + tally.won, boards / 20);
    ck_assert_int_gt(tally.refined, 0);
}

/* One pebble must cross vertex 1, whose own pebble has a way out but no way back. */
TEST(a_pebble_at_home_needs_a_round_trip_to_make_way)
{
    OwnedPosition owned = {.graph = sample_named("0-1 1-2 1-3"),
                           .board = sample_sorted_board(4, 2),
                           .goal = sample_sorted_board(4, 2)};
    swap_ints(&owned.goal[0], &owned.goal[2]);
    for (int leaf = 0; leaf < 4; leaf += 1 + (leaf == 0)) {
        sample_add_gate(&owned, 1, leaf, false, 1);
    }
    ck_assert(is_routed_out(position_view(&owned)));
    sample_add_gate(&owned, 1, 3, false, 1);
    ck_assert(!is_routed_out(position_view(&owned)));
    position_free(&owned);
}
