#include "solve/state_map.h"
#include "support/pilot.h"
#include "support/samples.h"
#include "support/space.h"
#include "ui/play/play.h"
#include "ui/start.h"
#include "unit/harness.h"

enum {
    MOST_VERTICES = 7
};

/* Every board with the goal's labels, by placing them one by one, and the orbit of each. */
typedef struct {
    const Graph *graph;
    int left[MOST_VERTICES + 1]; /* by label */
    int board[MOST_VERTICES];
    int boards;
    Space *orbits[STATE_MAP_MOST_NODES];
    int orbit_count;
    const StateMap *state_map;
} Brute;

static int orbit_of(const StateMap *state_map, int node)
{
    int orbit = 0;
    while (state_map->orbit_ends.items[orbit] <= node) {
        orbit++;
    }
    return orbit;
}

static void check_node(Brute *brute)
{
    const StateMap *state_map = brute->state_map;
    int node = state_map_find(state_map, brute->board);
    REQUIRE(node != NONE, "a board has no node");

    bool is_new = true;
    for (int i = 0; i < brute->orbit_count; i++) {
        is_new &= space_find(brute->orbits[i], brute->board) == NONE;
    }
    Space *orbit = space_explore(brute->graph, brute->board, STATE_MAP_MOST_NODES);
    for (int other = 0; other < state_map->node_count; other++) {
        int distance = space_distance(orbit, state_map_board(state_map, other));
        REQUIRE(graph_has_edge(&state_map->moves, node, other) == (distance == 1), "a wrong line");
        REQUIRE((orbit_of(state_map, node) == orbit_of(state_map, other)) == (distance != NONE),
                "a wrong orbit");
    }
    if (is_new) {
        brute->orbits[brute->orbit_count++] = orbit;
    } else {
        space_free(orbit);
    }
}

static void place_from(Brute *brute, int vertex)
{
    if (vertex == brute->graph->vertex_count) {
        brute->boards++;
        if (brute->state_map->node_count > 0) {
            check_node(brute);
        }
        return;
    }
    for (int label = 0; label <= MOST_VERTICES; label++) {
        if (brute->left[label] > 0) {
            brute->left[label]--;
            brute->board[vertex] = label;
            place_from(brute, vertex + 1);
            brute->left[label]++;
        }
    }
}

static void check_layers(const StateMap *state_map, const Space *space)
{
    int board[MOST_VERTICES];
    REQUIRE(state_map->count.reachable.exact == space->count, "a wrong size of orbit");
    for (int i = 0; i < space->count; i++) {
        space_board(space, i, board);
        Layer layer = distance_layers_layer(state_map->layers, space->states[i].distance);
        REQUIRE(state_map_distance(state_map, board) == space->states[i].distance,
                "a wrong distance");
        REQUIRE(layer.first <= i && i < layer.first + layer.count, "a wrong layer");
    }
}

static void check_against_brute_force(const Graph *graph, const int *goal)
{
    StateMap *state_map =
        state_map_new(graph, goal, &(Rules){0}, STATE_MAP_MOST_BOARDS, &(Effort){0});
    Space *space = space_explore(graph, goal, STATE_MAP_MOST_BOARDS);
    Brute brute = {.graph = graph, .state_map = state_map};
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        brute.left[goal[vertex]]++;
    }
    place_from(&brute, 0);
    check_layers(state_map, space);

    BoardCounts count = count_all_boards(graph, goal);
    REQUIRE(count.all.exact == brute.boards, "a wrong number of boards");
    REQUIRE(!count.is_split || (count.reachable.exact == space->count &&
                                count.elsewhere.exact == brute.boards - space->count),
            "%lld reachable, not %d", count.reachable.exact, space->count);
    REQUIRE(count.orbits.exact == 0 || count.orbits.exact * space->count == brute.boards,
            "a wrong number of cosets");
    if (brute.boards <= STATE_MAP_MOST_NODES) {
        REQUIRE(state_map->node_count == brute.boards && state_map_find(state_map, goal) == 0,
                "nodes");
        REQUIRE(state_map->count.orbits.exact == brute.orbit_count, "a wrong number of orbits");
    }

    for (int i = 0; i < brute.orbit_count; i++) {
        space_free(brute.orbits[i]);
    }
    space_free(space);
    state_map_free(state_map);
}

TEST(the_map_agrees_with_brute_force)
{
    static const char *const named[] = {"theta0", "cycle:7", "grid:3x2", "cycle:5"};
    Random random = {6};
    for (int i = 0; i < 160; i++) {
        Graph graph = i % 2 ? sample_named(named[i / 2 % COUNT_OF(named)])
                            : sample_glued(&random, 2 + i / 2 % (MOST_VERTICES - 1), 2);
        int holes = i % 3 ? 1 : (int)random_below(&random, 3);
        int labels = 2 + (int)random_below(&random, MOST_VERTICES - 1);
        int *goal = sample_board(&random, graph.vertex_count, holes, labels);
        check_against_brute_force(&graph, goal);
        free(goal);
        graph_free(&graph);
    }
}

TEST_EACH(huge_spaces_are_split_by_logarithms, 2)
{
    Graph graph = sample_named("grid:40x40");
    int *goal = sample_sorted_board(graph.vertex_count, 1 + row);
    BoardCounts count = count_all_boards(&graph, goal);
    ck_assert_int_eq(count.orbits.exact, 2 - row);
    if (row == 0) {
        ck_assert_double_eq_tol(count.elsewhere.log10, count.all.log10 - log10(2), 1e-6);
    } else {
        ck_assert_int_eq(count.elsewhere.exact, 0);
    }
    free(goal);
    graph_free(&graph);
}

static bool is_listing(Pilot *pilot)
{
    return pilot_sees(pilot, "Listing the boards");
}

static Pilot *start(const char *line, int holes)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle(line, holes));
    pilot_press(pilot, "m");
    if (pilot_sees(pilot, "Show the map?")) {
        pilot_press(pilot, "y");
    }
    pilot_settle(pilot, is_listing);
    return pilot;
}

static const Game *game_below(const Pilot *pilot)
{
    return ((const Play *)pilot->app.screens[0])->widget.game;
}

TEST(a_swap_jumps_to_the_other_ring_of_the_two_by_two)
{
    Pilot *pilot = start("1 2/0 3", NONE);
    ASSERT_SEES(pilot, "24 boards in 2 sets");
    ASSERT_SEES(pilot, "1 move from the goal, like 1 other board");
    ASSERT_SEES(pilot, "▶1 2◀");
    ASSERT_SEES(pilot, "▶· 3◀");

    pilot_press(pilot, "s 1 2");
    ASSERT_SEES(pilot, "▶2 1◀");
    ASSERT_SEES(pilot, "your swap");
    ASSERT_SEES(pilot, "outside the goal's set");
    pilot_press(pilot, "u ←");
    ASSERT_SEES(pilot, "You are at the goal");
    pilot_press(pilot, "d");
    ASSERT_SEES(pilot, "12 out of reach");

    pilot_press(pilot, "m");
    ck_assert_int_eq(pilot->app.screen_count, 1);
    ck_assert(game_below(pilot)->history_count == 0 && !game_is_assisted(game_below(pilot)));
    pilot_free(pilot);
}

TEST(the_eight_puzzle_is_charted_in_full)
{
    Pilot *pilot = start("8 6 7/2 5 4/3 0 1", NONE);
    ASSERT_SEES(pilot, "31 moves from the goal, like 1 other board");
    ASSERT_SEES(pilot, "181,440 boards, up to 31 moves out");
    ASSERT_SEES(pilot, "181,440 out of reach");
    pilot_press(pilot, "←");
    ASSERT_SEES(pilot, "30 moves from the goal, like 220 other boards");
    pilot_free(pilot);
}

TEST(past_the_bound_the_map_says_so)
{
    Pilot *pilot = start("grid:4x4", 1);
    ASSERT_SEES(pilot, "Too many to chart");
    ASSERT_SEES(pilot, "you are farther out");
    ASSERT_SEES(pilot, "10,461,394,944,000 out of reach");
    pilot_free(pilot);
}

TEST(under_rules_the_map_gives_no_verdict)
{
    Pilot *pilot = start("smugglers", NONE);
    ASSERT_SEES(pilot, "Plain sliding only");
    ASSERT_LACKS(pilot, "REACHABLE");
    pilot_free(pilot);
}

TEST(a_hidden_verdict_is_not_given_away_for_free)
{
    Pilot *pilot = start("odd-one", NONE);
    ck_assert(game_is_assisted(game_below(pilot)));
    pilot_free(pilot);
}

TEST_EACH(any_window_will_do, 5)
{
    static const char *const puzzles[] = {"grid:2x2", "theta0", "path:2", "cycle:5", "banana"};
    Pilot *pilot = start(puzzles[row], NONE);
    for (int size = 1; size < 45; size++) {
        pilot->width = size < 8 ? size : 3 * size;
        pilot->height = size;
        pilot->app.ascii = size % 2;
        pilot_press(pilot, "d");
        pilot_screen(pilot);
    }
    ASSERT_SEES(pilot, "you are here");
    pilot_free(pilot);
}
