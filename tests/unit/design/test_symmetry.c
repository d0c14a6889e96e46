/* Levels that are the same up to symmetry. */
#include "design/symmetry.h"
#include "support/brute_rules.h"
#include "support/pilot.h"
#include "support/sample_rules.h"
#include "support/samples.h"
#include "unit/harness.h"

static const Effort ENDLESS = {0};

static bool are_alike(Position first, Position second)
{
    DistinctLevels levels = {0};
    ck_assert_int_eq(distinct_levels_add(&levels, first, 7, &ENDLESS), NONE);
    int twin = distinct_levels_add(&levels, second, 8, &ENDLESS);
    ck_assert(twin == 7 || twin == NONE);
    distinct_levels_free(&levels);
    return twin == 7;
}

static void renumber_rules(Rules *rules, const Rules *old, const int *number)
{
    for (int i = 0; i < rules->gates.count; i++) {
        Gate gate = rules->gates.items[i];
        int from = number[gate.from];
        int to = number[gate.to];
        rules->gates.items[i] = from < to ? (Gate){from, to, gate.forth, gate.back, gate.either}
                                          : (Gate){to, from, gate.back, gate.forth, gate.either};
    }
    Gates unsorted = rules->gates;
    rules->gates = (Gates){0};
    for (int i = 0; i < unsorted.count; i++) {
        gates_put(&rules->gates, unsorted.items[i]);
    }
    gates_free(&unsorted);

    for (Tool *tool = rules->tools; tool < rules->tools + TOOL_COUNT; tool++) {
        for (int i = 0; i < tool->at.count; i++) {
            tool->at.items[i] = number[tool->at.items[i]];
        }
        for (int i = 0; i < tool->between.count; i++) {
            Edge pair = tool->between.items[i];
            tool->between.items[i] = (Edge){number[pair.from], number[pair.to]};
        }
        tool_settle(tool);
    }
    for (int t = 0; t < rules->turns.count; t++) {
        Turn *turn = &rules->turns.items[t];
        turn->hole = turn->hole == NONE ? NONE : number[turn->hole];
        for (int i = 0; i < turn->points.count; i++) {
            turn->points.items[i] = number[turn->points.items[i]];
        }
    }
    for (int vertex = 0; vertex < old->is_open.count; vertex++) {
        rules->is_open.items[number[vertex]] = old->is_open.items[vertex];
    }
    for (int vertex = 0; vertex < old->cells.count; vertex++) {
        rules->cells.items[number[vertex]] = old->cells.items[vertex];
    }
}

static OwnedPosition disguise(Random *random, const OwnedPosition *old)
{
    int count = old->graph.vertex_count;
    int *number = sample_permutation(random, count);
    int *label = sample_permutation(random, count);
    OwnedPosition owned = position_copy(position_view(old));
    graph_free(&owned.graph);
    owned.graph = sample_renumbered(&old->graph, number);
    for (int vertex = 0; vertex < count; vertex++) {
        owned.board[number[vertex]] = old->board[vertex] ? 1 + label[old->board[vertex] - 1] : HOLE;
        owned.goal[number[vertex]] = old->goal[vertex] ? 1 + label[old->goal[vertex] - 1] : HOLE;
    }
    renumber_rules(&owned.rules, &old->rules, number);
    free(number);
    free(label);
    return owned;
}

/* Small boards often come up twice. Then they must at least take the same moves. */
TEST(a_disguised_level_is_known_and_twins_play_alike)
{
    enum {
        BOARDS = 1500
    };
    DistinctLevels levels = {0};
    OwnedPosition *all = NEW_ARRAY(OwnedPosition, BOARDS);
    int twins = 0;
    for (int seed = 0; seed < BOARDS; seed++) {
        Random random = {(uint64_t)seed};
        all[seed] = sample_position(&random, seed % MIXES);
        sample_widen_rules(&random, &all[seed], seed % 2 ? seed / MIXES % WIDER_MIXES : 0);
        Position position = position_view(&all[seed]);
        OwnedPosition other = disguise(&random, &all[seed]);
        REQUIRE(are_alike(position, position_view(&other)), "seed %d", seed);
        position_free(&other);

        int twin = distinct_levels_add(&levels, position, seed, &ENDLESS);
        twins += twin != NONE;
        REQUIRE(twin == NONE || brute_rules_fewest_moves(position, NULL, 5000) ==
                                    brute_rules_fewest_moves(position_view(&all[twin]), NULL, 5000),
                "seeds %d and %d", twin, seed);
    }
    ck_assert_int_gt(twins, 5);
    for (int seed = 0; seed < BOARDS; seed++) {
        position_free(&all[seed]);
    }
    free(all);
    distinct_levels_free(&levels);
}

#define LEVEL(graph, rest) "{\"graph\":" graph ",\"start\":[1,0,0,0],\"goal\":[0,0,1,0]" rest "}"
#define RING(rest) LEVEL("\"cycle:4\"", rest)
#define GATED(edge) LEVEL("{\"vertices\":4,\"edges\":[" edge ",[1,2],[2,3],[3,0]]}", "")
#define TURNED(turn) RING(",\"turns\":[{\"name\":\"a\",\"cycles\":" turn "}]")
#define SWAP(rest) RING(",\"tools\":{\"swap\":{\"count\":1," rest "}}")

static const struct {
    const char *first;
    const char *second;
    bool are_alike;
} PAIRS[] = {
    {"1 2 3/4 5 6/7 0 8", "1 2 3/4 5 0/7 8 6", true},
    {"1 2 3/4 5 6/0 7 8", "1 2 3/4 0 6/7 5 8", false},
    {RING(""), RING(",\"title\":\"Other\""), true},
    {RING(""), RING(",\"metric\":\"runs\""), false},
    {RING(""), RING(",\"partial_goal\":true"), false},
    {RING(",\"tools\":{\"swap\":1}"), RING(",\"tools\":{\"swap\":2}"), false},
    {RING(",\"tools\":{\"swap\":1}"), RING(",\"tools\":{\"lift\":1}"), false},
    {SWAP("\"at\":[0,1]"), SWAP("\"at\":[0,3]"), true},
    {SWAP("\"at\":[0,1]"), SWAP("\"at\":[1,2]"), false},
    {SWAP("\"between\":[[0,1]]"), SWAP("\"between\":[[1,2]]"), false},
    {GATED("{\"from\":0,\"to\":1,\"one_way\":true}"),
     GATED("{\"from\":1,\"to\":0,\"one_way\":true}"), false},
    {GATED("{\"from\":0,\"to\":1,\"uses\":1}"), GATED("{\"from\":1,\"to\":0,\"uses\":1}"), true},
    {GATED("{\"from\":0,\"to\":1,\"uses\":1}"), GATED("{\"from\":0,\"to\":1,\"uses\":2}"), false},
    {TURNED("[[0,1,2]]"), TURNED("[[2,1,0]]"), true},
    {TURNED("[[0,1,2,3]]"), TURNED("[[0,2,1,3]]"), false},
    {TURNED("[[0,1,2]]"), TURNED("[[0,1,2]],\"hole\":1"), false},
};

TEST_EACH(every_rule_tells_levels_apart, COUNT_OF(PAIRS))
{
    Puzzle *first = pilot_puzzle(PAIRS[row].first, NONE);
    Puzzle *second = pilot_puzzle(PAIRS[row].second, NONE);
    ck_assert(are_alike(puzzle_position(first), puzzle_position(second)) == PAIRS[row].are_alike);
    puzzle_free(first);
    puzzle_free(second);
}

/* The rook's graph and Shrikhande's are strongly regular alike, so refinement alone fails. */
TEST(graphs_with_one_invariant_are_still_told_apart)
{
    ColouredGraph rook = {.node_count = 16};
    ColouredGraph shrikhande = {.node_count = 16};
    for (int from = 0; from < 16; from++) {
        for (int to = 0; to < 16; to++) {
            int across = (to - from) & 3;
            int down = (to / 4 - from / 4) & 3;
            if (!across != !down) {
                coloured_graph_add(&rook, from, to, 0, 0);
            }
            if ((across | down) % 2 && (!across || !down || across == down)) {
                coloured_graph_add(&shrikhande, from, to, 0, 0);
            }
        }
    }
    ck_assert(coloured_graph_invariant(&rook) == coloured_graph_invariant(&shrikhande));
    ck_assert_int_eq(coloured_graphs_match(&rook, &shrikhande, &ENDLESS), ISOMORPHISM_NONE);
    ck_assert_int_eq(coloured_graphs_match(&rook, &rook, &ENDLESS), ISOMORPHISM_FOUND);
    coloured_graph_free(&rook);
    coloured_graph_free(&shrikhande);
}
