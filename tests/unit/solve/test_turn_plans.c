/* The group of turns, its verdicts and its plans, against a list of all the boards. */
#include "unit/harness.h"

#include "format/read/load.h"
#include "group/turn_group.h"
#include "solve/turns/turns.h"

enum {
    MOST_VERTICES = 7,
    BITS = 3,
    CODES = 1 << BITS * MOST_VERTICES,
    MOST_BOARDS = 5040,
    MOST_TURNS = 3
};

static const Effort ENDLESS = {0};

/* A position, and what the brute force knows of it in plain arrays. */
typedef struct {
    OwnedPosition owned;
    int size;
    int turn_count;
    int images[MOST_TURNS][MOST_VERTICES];
    int holes[MOST_TURNS];
    bool is_edge[MOST_VERTICES][MOST_VERTICES];

    int boards[MOST_BOARDS][MOST_VERTICES];
    int board_count;
} Trial;

static int code_of(const int *board, int size)
{
    int code = 0;
    for (int vertex = 0; vertex < size; vertex++) {
        code = code << BITS | board[vertex];
    }
    return code;
}

static void reach(Trial *trial, bool *is_seen, const int *board)
{
    if (!is_seen[code_of(board, trial->size)]) {
        is_seen[code_of(board, trial->size)] = true;
        memcpy(trial->boards[trial->board_count++], board, (size_t)trial->size * sizeof *board);
    }
}

static void list_boards(Trial *trial, const int *start)
{
    static bool is_seen[CODES];
    trial->board_count = 0;
    reach(trial, is_seen, start);
    for (int i = 0; i < trial->board_count; i++) {
        const int *board = trial->boards[i];
        int next[MOST_VERTICES];
        int previous[MOST_VERTICES];
        for (int turn = 0; turn < trial->turn_count; turn++) {
            for (int vertex = 0; vertex < trial->size; vertex++) {
                next[trial->images[turn][vertex]] = board[vertex];
                previous[vertex] = board[trial->images[turn][vertex]];
            }
            int hole = trial->holes[turn];
            reach(trial, is_seen, hole == NONE || board[hole] == 0 ? next : board);
            reach(trial, is_seen, hole == NONE || previous[hole] == 0 ? previous : board);
        }
        for (int pair = 0; pair < trial->size * trial->size; pair++) {
            int from = pair / trial->size;
            int to = pair % trial->size;
            if (trial->is_edge[from][to] && board[to] == 0) {
                memcpy(next, board, sizeof next);
                next[to] = board[from];
                next[from] = 0;
                reach(trial, is_seen, next);
            }
        }
    }
    for (int i = 0; i < trial->board_count; i++) {
        is_seen[code_of(trial->boards[i], trial->size)] = false;
    }
}

static void add_random_turn(Trial *trial, Random *random)
{
    int order[MOST_VERTICES];
    int *image = trial->images[trial->turn_count];
    for (int vertex = 0; vertex < trial->size; vertex++) {
        order[vertex] = image[vertex] = vertex;
    }
    random_shuffle(random, order, trial->size);

    Turn *turn = turns_add(&trial->owned.rules.turns, (char[]){(char)('a' + trial->turn_count), 0});
    for (int first = 0, length = 0;
         first + 2 <= trial->size && (first == 0 || random_below(random, 3)); first += length) {
        length = 2 + random_below(random, 1 + random_below(random, trial->size - first - 1));
        for (int i = 0; i < length; i++) {
            list_add(&turn->points, order[first + i]);
            image[order[first + i]] = order[first + (i + 1) % length];
        }
        turn_end_cycle(turn);
    }
    turn->hole = random_below(random, 3) == 0 ? random_below(random, trial->size) : NONE;
    trial->holes[trial->turn_count++] = turn->hole;
}

static Trial *random_trial(Random *random, bool are_distinct)
{
    Trial *trial = NEW(Trial);
    int size = trial->size = 3 + random_below(random, MOST_VERTICES - 2);
    OwnedPosition *owned = &trial->owned;
    for (int count = 1 + random_below(random, MOST_TURNS); count > 0; count--) {
        add_random_turn(trial, random);
    }

    EdgeList edges = {0};
    owned->rules.has_no_slides = random_below(random, 2);
    for (int count = random_below(random, size); count > 0; count--) {
        int from = random_below(random, size);
        int to = random_below(random, size);
        edges_add(&edges, from, to);
        trial->is_edge[from][to] = trial->is_edge[to][from] = !owned->rules.has_no_slides;
    }
    owned->graph = graph_build(size, &edges);
    edges_free(&edges);

    int holes = random_below(random, 3);
    owned->board = NEW_ARRAY(int, size);
    for (int vertex = holes, label = 1; vertex < size; vertex++) {
        owned->board[vertex] = label;
        label += are_distinct || random_below(random, 3) > 0;
    }
    owned->goal = COPY_ARRAY(int, owned->board, size);
    random_shuffle(random, owned->board, size);
    random_shuffle(random, owned->goal, size);
    list_boards(trial, owned->board);
    return trial;
}

static void trial_free(Trial *trial)
{
    position_free(&trial->owned);
    free(trial);
}

static bool has_holes_as(const Trial *trial, const int *board, const int *other)
{
    bool is_alike = true;
    for (int vertex = 0; vertex < trial->size; vertex++) {
        is_alike &= (board[vertex] == HOLE) == (other[vertex] == HOLE);
    }
    return is_alike;
}

static bool is_listed(const Trial *trial, const int *board)
{
    for (int i = 0; i < trial->board_count; i++) {
        if (memcmp(trial->boards[i], board, (size_t)trial->size * sizeof *board) == 0) {
            return true;
        }
    }
    return false;
}

static void check_classes(const Trial *trial, const TurnGroup *group)
{
    const int *start = trial->owned.board;
    for (int from = 0; from < trial->size; from++) {
        bool can_swap = true;
        for (int to = 0; start[from] != HOLE && to < trial->size; to++) {
            bool can_go = false;
            for (int i = 0; i < trial->board_count; i++) {
                can_go |= trial->boards[i][to] == start[from] &&
                          has_holes_as(trial, trial->boards[i], start);
            }
            REQUIRE(can_go == (group->class_of[from] == group->class_of[to]), "wrong classes");

            int swapped[MOST_VERTICES];
            memcpy(swapped, start, (size_t)trial->size * sizeof *start);
            swap_ints(&swapped[from], &swapped[to]);
            can_swap &= !can_go || is_listed(trial, swapped);
        }
        REQUIRE(start[from] == HOLE ||
                    can_swap == group->classes[group->class_of[from]].is_swappable,
                "wrong about swaps");
    }
}

static void check_generators(const Trial *trial, const TurnGroup *group)
{
    for (int g = 0; g < group->generator_count; g++) {
        OwnedPosition copy = position_copy(position_view(&trial->owned));
        StepList steps = turn_group_steps(group, g);
        REQUIRE(position_follow(&copy, &steps) == steps.count, "a step is refused");
        for (int vertex = 0; vertex < trial->size; vertex++) {
            REQUIRE(copy.board[group->generators[g].image[vertex]] == trial->owned.board[vertex],
                    "the steps make another permutation");
        }
        steps_free(&steps);
        position_free(&copy);
    }
}

TEST(the_group_is_the_boards_with_the_holes_at_home)
{
    Random random = {1};
    for (int i = 0; i < sample_size(900); i++) {
        Trial *trial = random_trial(&random, true);
        TurnGroup *group = turn_group_new(position_view(&trial->owned));
        int order = 0;
        for (int k = 0; k < trial->board_count; k++) {
            order += has_holes_as(trial, trial->boards[k], trial->owned.board);
        }
        int arrangements = 1;
        for (int k = 2; k <= group->pebble_count; k++) {
            arrangements *= k;
        }
        REQUIRE(mpz_cmp_si(group->order, order) == 0, "case %d: the order is %d", i, order);
        REQUIRE(mpz_get_si(group->index) * order == arrangements, "case %d: wrong index", i);
        REQUIRE(group->patterns->count * order == trial->board_count, "case %d: wrong patterns", i);
        check_classes(trial, group);
        check_generators(trial, group);
        turn_group_free(group);
        trial_free(trial);
    }
}

/* With `only_holes`, any pebble will do for any other. */
static bool meets_goal(const Trial *trial, const int *board, bool only_holes)
{
    bool meets = true;
    for (int vertex = 0; vertex < trial->size; vertex++) {
        int wanted = trial->owned.goal[vertex];
        meets &= rules_leave_open(&trial->owned.rules, vertex) || board[vertex] == wanted ||
                 (only_holes && board[vertex] != HOLE && wanted != HOLE);
    }
    return meets;
}

/* The pebble of a reason is followed through the boards with all the labels made distinct. */
static void check_verdict(Trial *trial, const TurnVerdict *verdict)
{
    bool is_reachable = false;
    bool holes_can_fit = false;
    for (int k = 0; k < trial->board_count; k++) {
        is_reachable |= meets_goal(trial, trial->boards[k], false);
        holes_can_fit |= meets_goal(trial, trial->boards[k], true);
    }
    REQUIRE(verdict->finding != TURNS_GAVE_UP, "it gave up");
    REQUIRE(is_reachable == (verdict->finding == TURNS_REACHABLE), "wrong verdict");
    REQUIRE(holes_can_fit == (verdict->finding != TURNS_HOLES), "wrong about the holes");
    if (verdict->finding != TURNS_PEBBLE) {
        return;
    }

    int distinct[MOST_VERTICES];
    for (int vertex = 0; vertex < trial->size; vertex++) {
        distinct[vertex] = trial->owned.board[vertex] == HOLE ? HOLE : vertex + 1;
    }
    list_boards(trial, distinct);
    REQUIRE(trial->owned.board[verdict->pebble] == trial->owned.goal[verdict->place], "not wanted");
    for (int k = 0; k < trial->board_count; k++) {
        REQUIRE(!meets_goal(trial, trial->boards[k], true) ||
                    trial->boards[k][verdict->place] != verdict->pebble + 1,
                "the pebble can get there");
    }
}

/* The rows are each mix of identical pebbles and a partial goal. */
TEST_EACH(verdicts_are_exact_and_each_reachable_board_gets_a_plan, 4)
{
    Random random = {(uint64_t)row};
    int findings[TURNS_GAVE_UP] = {0};
    for (int i = 0; i < sample_size(900); i++) {
        Trial *trial = random_trial(&random, row % 2 == 0);
        for (int vertex = 0; row >= 2 && vertex < trial->size; vertex++) {
            list_add(&trial->owned.rules.is_open, random_below(&random, 3) == 0);
        }
        Position position = position_view(&trial->owned);
        TurnVerdict verdict = turn_verdict(position);
        check_verdict(trial, &verdict);

        if (findings[verdict.finding]++ % 8 == 0) {
            RuledSolution solution = turns_solve(position, &ENDLESS);
            REQUIRE(verdict.finding == TURNS_REACHABLE
                        ? solution.has_plan && steps_win(position, &solution.steps)
                        : solution.outcome == SOLVE_UNREACHABLE,
                    "case %d: wrong plan", i);
            steps_free(&solution.steps);
        }
        trial_free(trial);
    }
    for (int finding = 0; finding < COUNT_OF(findings); finding++) {
        REQUIRE(findings[finding] > 0, "no case has finding %d", finding);
    }
}

TEST(shuffles_deal_each_reachable_board_as_often)
{
    enum {
        FEWEST = 6,
        MOST = 24,
        DRAWS_EACH = 100 /* so the deviation is at most 10 */
    };
    Random random = {2};
    for (int tried = 0; tried < 8;) {
        Trial *trial = random_trial(&random, false);
        int counts[MOST] = {0};
        int boards =
            trial->board_count >= FEWEST && trial->board_count <= MOST ? trial->board_count : 0;
        for (int draw = 0; draw < boards * DRAWS_EACH; draw++) {
            int board[MOST_VERTICES];
            REQUIRE(turn_shuffle(position_view(&trial->owned), &random, board), "it gave up");
            REQUIRE(is_listed(trial, board), "the board is unreachable");
            for (int k = 0; k < boards; k++) {
                counts[k] += code_of(board, trial->size) == code_of(trial->boards[k], trial->size);
            }
        }
        for (int k = 0; k < boards; k++) {
            REQUIRE(abs(counts[k] - DRAWS_EACH) < 45, "a board came %d times", counts[k]);
        }
        tried += boards > 0;
        trial_free(trial);
    }
}

/* In these files a single quote stands for a double one. */
static Puzzle *load(const char *source)
{
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Error error;
    Puzzle *puzzle = load_line(text, &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(puzzle, "%s", error.message);
    free(text);
    return puzzle;
}

#define TURNING(size, labels, first, second)                                                       \
    "{'graph': 'cycle:" size "', 'start': [" labels "], 'goal': [" labels "], 'slides': false, "   \
    "'turns': [{'name': 'a', 'cycles': [" first "]}, {'name': 'b', 'cycles': [" second "]}]}"
#define ON_SIX(first, second) TURNING("6", "1, 2, 3, 4, 5, 6", first, second)

static const char *const NAMED[][3] = {
    {"m13", "M12", "95040"},
    {"topspin:20,4", "S20", "2432902008176640000"},
    {"topspin:9,4", "A9", "181440"},
    {"topspin:8,8", "D8", "16"},
    {"topspin:8,3", NULL, "1152"},
    {"hungarian", "S38", "523022617466601111760007224100074291200000000"},
    {"loopover:3x3", "A9", "181440"},
    {"loopover:4x4", "S16", "20922789888000"},
    {"loopover:5x5", "A25", "7755605021665492992000000"},
    {ON_SIX("[0, 1, 2, 3, 4]", "[0, 5], [1, 2], [3, 4]"), "PGL(2,5)", "120"},
    {ON_SIX("[0, 1, 2, 3, 4]", "[0, 5], [1, 4]"), NULL, "60"},
    {ON_SIX("[0, 1, 2], [3, 4, 5]", "[0, 3], [1, 4], [2, 5]"), "C6", "6"},
    {ON_SIX("[0, 1, 2], [3, 4, 5]", "[0, 1]"), "S3 × C3", "18"},
    {ON_SIX("[0, 1, 2], [3, 4, 5]", "[0, 1], [3, 4]"), "S3", "6"},
    {ON_SIX("[0, 1, 2, 3], [4, 5]", "[0, 1, 2]"), "S4", "24"},
    {ON_SIX("[0, 1], [2, 3]", "[2, 3], [4, 5]"), "C2 × C2", "4"},
};

TEST_EACH(groups_have_their_names_and_their_boards_get_plans, COUNT_OF(NAMED))
{
    Puzzle *puzzle = load(NAMED[row][0]);
    Position position = puzzle_position(puzzle);
    TurnGroup *group = turn_group_new(position);
    char order[64];
    ck_assert_pstr_eq(group->name, NAMED[row][1]);
    ck_assert_str_eq(mpz_get_str(order, 10, group->order), NAMED[row][2]);
    turn_group_free(group);

    Random random = {3};
    ck_assert(turn_shuffle(position, &random, puzzle->start));
    RuledSolution solutions[] = {turns_solve(position, &ENDLESS), turns_solve(position, &ENDLESS)};
    ck_assert(solutions[0].has_plan && steps_win(position, &solutions[0].steps));
    ck_assert_int_eq(solutions[0].steps.count, solutions[1].steps.count);
    for (int i = 0; i < solutions[0].steps.count; i++) {
        ck_assert_mem_eq(&solutions[0].steps.items[i], &solutions[1].steps.items[i], sizeof(Step));
    }
    steps_free(&solutions[0].steps);
    steps_free(&solutions[1].steps);
    puzzle_free(puzzle);
}

TEST(a_spent_effort_gives_no_plan_and_no_verdict)
{
    Puzzle *puzzle = load("hungarian");
    swap_ints(&puzzle->start[0], &puzzle->start[9]);
    atomic_bool is_cancelled = true;
    RuledSolution solution =
        solve_ruled_short(puzzle_position(puzzle), &(Effort){.cancelled = &is_cancelled});
    ck_assert(!solution.has_plan);
    ck_assert_int_eq(solution.outcome, SOLVE_STOPPED);
    puzzle_free(puzzle);
}

/* There are too many patterns of holes for the group, but no turn needs a hole. */
TEST(many_holes_are_judged_as_pebbles)
{
    Puzzle *puzzle = load("loopover:7x7");
    for (int vertex = 0; vertex < 49; vertex++) {
        puzzle->start[vertex] = vertex < 20 ? vertex + 1 : HOLE;
        puzzle->goal[48 - vertex] = puzzle->start[vertex];
    }
    Position position = puzzle_position(puzzle);
    ck_assert_int_eq(turn_group_verdict(NULL, position).finding, TURNS_REACHABLE);
    RuledSolution solution = turns_solve(position, &ENDLESS);
    ck_assert(solution.has_plan && steps_win(position, &solution.steps));
    steps_free(&solution.steps);
    puzzle_free(puzzle);
}

/* No board of M13 is more than 9 moves from the goal, and most are 7. */
TEST(m13_gets_its_shortest_plans)
{
    Puzzle *puzzle = load("m13");
    Position position = puzzle_position(puzzle);
    Random random = {4};
    int counts[10] = {0};
    for (int i = 0; i < 20; i++) {
        turn_shuffle(position, &random, puzzle->start);
        RuledSolution solution = solve_ruled_short(position, &ENDLESS);
        ck_assert(solution.has_plan && solution.slides == solution.lower_bound);
        ck_assert_int_lt(solution.slides, COUNT_OF(counts));
        counts[solution.slides]++;
        steps_free(&solution.steps);
    }
    ck_assert_int_ge(counts[7], 8);
    puzzle_free(puzzle);
}

/* With an odd turntable, the pebbles on even places stay together. The order is 2 × (n/2)!². */
TEST(a_large_imprimitive_group_is_exact_and_gives_plans)
{
    Puzzle *puzzle = load("topspin:40,3");
    Position position = puzzle_position(puzzle);
    TurnGroup *group = turn_group_new(position);
    mpz_t order;
    mpz_init(order);
    mpz_fac_ui(order, 20);
    mpz_mul(order, order, order);
    mpz_mul_ui(order, order, 2);
    ck_assert_int_eq(mpz_cmp(order, group->order), 0);
    mpz_clear(order);

    turn_shuffle(position, &(Random){5}, puzzle->start);
    RuledSolution solution = turns_solve(position, &ENDLESS);
    ck_assert(solution.has_plan && steps_win(position, &solution.steps));
    steps_free(&solution.steps);
    swap_ints(&puzzle->start[0], &puzzle->start[1]);
    ck_assert_int_eq(turn_group_verdict(group, position).finding, TURNS_NOT_IN_GROUP);
    turn_group_free(group);
    puzzle_free(puzzle);
}
