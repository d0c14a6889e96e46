#include "engine/analysis.h"
#include "group/coset.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"

static const struct {
    const char *graph;
    int holes;
    int cosets;
} known[] = {
    {"theta0", 1, 6},
    {"grid:3x2", 1, 2},
    {"grid:3x2", 2, 1},
    {"cycle:6", 1, 24},
    {"cycle:6", 2, 6},
    {"path:5", 1, 24},
    {"star:5", 2, 1},
    {"complete:4", 0, 24},
    {"0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4", 2, 30},
    {"0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4", 3, 6},
    {"0-1 1-2 2-3 3-0 3-4 4-5 5-3", 1, 20},
};

static int number_of(const Graph *graph, const int *board, const int *goal)
{
    Coset coset = coset_find((Instance){graph, board, goal});
    int number = coset.small_number;
    REQUIRE(number >= 0 && number < coset.small_count, "%d is no coset's number", number);
    coset_free(&coset);
    return number;
}

static void shuffle_on_frame(Random *random, const int *goal, int count, int *board)
{
    memcpy(board, goal, (size_t)count * sizeof *board);
    for (int vertex = 0; vertex < count; vertex++) {
        int other = random_below(random, vertex + 1);
        if (board[vertex] != HOLE && board[other] != HOLE) {
            swap_ints(&board[vertex], &board[other]);
        }
    }
}

/*
 * Draws boards, and searches all that each can reach. Boards in one search must share a number, and
 * a board with that number must be in it. Returns how many numbers came up.
 */
static int check_numbers(Random *random, const Graph *graph, const int *goal, int draws)
{
    IntList numbers = {0};
    Space **spaces = NEW_ARRAY(Space *, draws);
    int board[SPACE_MOST_VERTICES];

    REQUIRE(number_of(graph, goal, goal) == 0, "the goal's number is not 0");
    for (int draw = 0; draw < draws; draw++) {
        shuffle_on_frame(random, goal, graph->vertex_count, board);
        sample_walk(random, graph, board, 20);
        int number = number_of(graph, board, goal);
        int index = list_find(&numbers, number);
        if (index != NONE) {
            REQUIRE(space_find(spaces[index], board) != NONE, "two orbits share a number");
            continue;
        }

        Space *space = spaces[numbers.count] = space_explore(graph, board, 1000000);
        list_add(&numbers, number);
        for (int state = 0; state < space->count; state += 1 + space->count / 30) {
            space_board(space, state, board);
            REQUIRE(number_of(graph, board, goal) == number, "slides changed the number");
        }
    }

    int found = numbers.count;
    for (int i = 0; i < found; i++) {
        space_free(spaces[i]);
    }
    free((void *)spaces);
    list_free(&numbers);
    return found;
}

TEST_EACH(every_coset_has_its_own_number, COUNT_OF(known))
{
    Random random = {63};
    Graph graph = sample_named(known[row].graph);
    int *goal = sample_board(&random, graph.vertex_count, known[row].holes, graph.vertex_count);
    Coset coset = coset_find((Instance){&graph, goal, goal});

    ck_assert_int_eq(coset.small_count, known[row].cosets);
    ck_assert_int_eq(check_numbers(&random, &graph, goal, 400), known[row].cosets);
    coset_free(&coset);
    free(goal);
    graph_free(&graph);
}

TEST(numbers_match_the_search_on_glued_graphs)
{
    Random random = {64};
    for (int round = 0; round < 40; round++) {
        int count = 6 + round % 2;
        Graph graph = sample_glued(&random, count, 1 + round % 5 / 4);
        int *goal = sample_board(&random, count, 1 + round % 3, count);
        check_numbers(&random, &graph, goal, 20);
        free(goal);
        graph_free(&graph);
    }
}

/* The way home is legal, performs the permutation so far, and leaves its inverse to do. */
TEST(the_way_home_performs_the_permutation_so_far)
{
    Random random = {65};
    for (int round = 0; round < 1000; round++) {
        int count = 3 + round % 30;
        Graph graph = round % 2 ? sample_tree(&random, count) : sample_glued(&random, count, 2);
        int *home = sample_board(&random, count, 1 + random_below(&random, count - 1), count);
        int *board = COPY_ARRAY(int, home, count);
        sample_walk(&random, &graph, board, 20 * count);

        Permutation so_far = {0};
        REQUIRE(coset_so_far(&graph, home, board, &so_far) == COSET_FOUND, "no permutation");
        Analysis *analysis = analysis_new((Instance){&graph, board, home});
        Plan way = coset_way_home(&graph, home, board);
        REQUIRE(plan_replay(&way, &graph, board) == way.count, "an illegal move");
        for (int vertex = 0; vertex < count; vertex++) {
            int now = so_far.image[vertex];
            REQUIRE(board[now] == home[vertex], "round %d ends elsewhere", round);
            REQUIRE(home[vertex] == HOLE ? now == vertex : analysis->target[now] == vertex,
                    "round %d disagrees with the engine", round);
        }

        plan_free(&way);
        analysis_free(analysis);
        permutation_free(&so_far);
        free(board);
        free(home);
        graph_free(&graph);
    }
}

TEST(a_board_with_no_coset_says_why)
{
    Graph graph = sample_named("0-1 2-3");
    Coset twins = coset_find((Instance){&graph, (int[]){1, 0, 1, 0}, (int[]){0, 1, 0, 1}});
    Coset apart = coset_find((Instance){&graph, (int[]){1, 2, 0, 0}, (int[]){0, 1, 0, 2}});
    Coset other = coset_find((Instance){&graph, (int[]){1, 0, 3, 0}, (int[]){0, 1, 0, 2}});

    ck_assert(twins.status == COSET_TWINS && !twins.number && twins.small_number == NONE);
    ck_assert(apart.status == COSET_NO_WAY && other.status == COSET_NO_WAY);
    graph_free(&graph);
}

/* Reversed, a ring of k pebbles is in the last of its (k - 1)! cosets. */
TEST_EACH(large_counts_are_exact_up_to_a_limit, 2)
{
    Graph graph = sample_named(row == 0 ? "cycle:22" : "cycle:600");
    int count = graph.vertex_count;
    int *goal = sample_sorted_board(count, 1);
    int *board = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        board[vertex] = goal[count - 1 - vertex];
    }

    Coset coset = coset_find((Instance){&graph, board, goal});
    ck_assert_int_eq(coset.status, row == 0 ? COSET_FOUND : COSET_TOO_MANY);
    ck_assert_pstr_eq(coset.count, row == 0 ? "2432902008176640000" : NULL);
    ck_assert_pstr_eq(coset.number, row == 0 ? "2432902008176639999" : NULL);
    ck_assert_int_eq(coset.small_count, NONE);

    coset_free(&coset);
    free(board);
    free(goal);
    graph_free(&graph);
}
