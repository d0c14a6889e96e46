/* The questions and the printed key, against brute force. The key is read as a pupil would. */
#include "format/write/worksheet.h"
#include "support/pilot.h"
#include "support/space.h"
#include "unit/harness.h"

static const struct {
    const char *line;
    int holes;
    const char *check; /* words that some answer's working must have */
} SHAPES[] = {
    {"grid:3x2", 1, "The cycles are"},
    {"cube", 1, "The cycles are"},
    {"theta0", 1, "but for"},
    {"cycle:6", 1, "start reads"},
    {"cycle:7", 3, "start reads"},
    {"islands:3,2,4", 1, "to reach the goal"},
    {"islands:3,2,3", 3, NULL},
    {"path:6", 2, NULL},
    {"tree:7", 2, NULL},
    {"star:5", 1, "to reach the goal"},
};

static Quiz *quiz_of(const char *line, int holes, QuizRequest request, Error *error)
{
    Puzzle *puzzle = pilot_puzzle(line, holes);
    Quiz *quiz = quiz_new(puzzle, request, error);
    puzzle_free(puzzle);
    return quiz;
}

static char *sheet_of(const char *line, QuizRequest request)
{
    Error error;
    Text sheet = {0};
    Quiz *quiz = quiz_of(line, NONE, request, &error);
    write_worksheet(quiz, DOCUMENT_HTML, &sheet, NULL);
    quiz_free(quiz);
    return text_take(&sheet);
}

static int place_of(const Puzzle *puzzle, const int *board, int label)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (board[vertex] == label) {
            return vertex;
        }
    }
    ck_abort_msg("no label %d", label);
}

/* Reads the next name, and the space before it. NONE if there is none. */
static int read_label(const Puzzle *puzzle, const char **cursor)
{
    const char *start = *cursor + strspn(*cursor, " ");
    char *name = text_new("%.*s", (int)strcspn(start, " ).<"), start);
    int label = strcmp(name, "hole") == 0 ? HOLE : names_find(&puzzle->labels, name);
    label = name[0] ? label : NONE;
    *cursor = label == NONE ? *cursor : start + strlen(name);
    free(name);
    return label;
}

static void follow_slides(const Puzzle *puzzle, const char *cursor, int *board)
{
    for (int label; (label = read_label(puzzle, &cursor)) != NONE;) {
        int from = place_of(puzzle, board, label);
        int to = place_of(puzzle, board, HOLE);
        REQUIRE(graph_has_edge(&puzzle->graph, from, to), "an illegal slide before %s", cursor);
        swap_ints(&board[from], &board[to]);
    }
}

/* Undoes cycles in which each pebble stands on the next one's home. Returns the swaps taken. */
static int follow_cycles(const Puzzle *puzzle, const char *cursor, int *board)
{
    int swaps = 0;
    for (; strncmp(cursor, " (", 2) == 0; cursor++) {
        cursor += 2;
        int home = place_of(puzzle, puzzle->goal, read_label(puzzle, &cursor));
        for (int label; (label = read_label(puzzle, &cursor)) != NONE; swaps++) {
            int next_home = place_of(puzzle, puzzle->goal, label);
            swap_ints(&board[home], &board[next_home]);
            home = next_home;
        }
    }
    return swaps;
}

static const char *after(const char *text, const char *words)
{
    const char *found = strstr(text, words);
    return found ? found + strlen(words) : NULL;
}

static int steps_from_home(const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    int from[SPACE_MOST_VERTICES];
    int to[SPACE_MOST_VERTICES];
    for (int vertex = 0; vertex < count; vertex++) {
        from[vertex] = puzzle->start[vertex] == HOLE;
        to[vertex] = puzzle->goal[vertex] == HOLE;
    }
    Space *space = space_explore(&puzzle->graph, from, count + 1);
    int steps = space_distance(space, to);
    space_free(space);
    return steps;
}

static void check_parity(const Puzzle *puzzle, const char *working, int *board, bool is_reachable)
{
    int swaps = follow_cycles(puzzle, after(working, "cycles are"), board);
    int steps = steps_from_home(puzzle);
    const char *stated_steps = after(working, "The hole is ");
    REQUIRE(strtol(after(working, "): "), NULL, 10) == swaps, "%s", working);
    REQUIRE(strtol(stated_steps, NULL, 10) == steps, "%s", working);
    REQUIRE(((swaps + steps) % 2 == 0) == is_reachable, "%s", working);
    REQUIRE(strstr(working, is_reachable ? "is even." : "is odd."), "%s", working);
}

static void check_ring(const char *working, bool is_reachable)
{
    const char *start = after(working, "start reads");
    const char *goal = after(working, "goal reads");
    REQUIRE((strncmp(start, goal, strcspn(goal, ".")) == 0) == is_reachable, "%s", working);
}

static void check_working(const Puzzle *puzzle, const char *working, bool is_reachable)
{
    int board[SPACE_MOST_VERTICES];
    memcpy(board, puzzle->start, (size_t)puzzle->graph.vertex_count * sizeof *board);
    if (strstr(working, "start reads")) {
        check_ring(working, is_reachable);
        return;
    }

    if (strstr(working, "Slide")) {
        follow_slides(puzzle, after(working, "Slide"), board);
    }
    if (strstr(working, "cycles are")) {
        check_parity(puzzle, working, board, is_reachable);
    } else if (strstr(working, "but for")) {
        int at_home = 0;
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            at_home += board[vertex] != HOLE && board[vertex] == puzzle->goal[vertex];
        }
        REQUIRE(at_home >= 3 && at_home < 6 && !is_reachable, "%s", working);
        follow_cycles(puzzle, after(working, "but for"), board);
    }
    REQUIRE(instance_is_solved(&(Instance){&puzzle->graph, board, puzzle->goal}), "%s", working);
}

TEST_EACH(the_key_agrees_with_brute_force_and_its_working_holds, 2 * COUNT_OF(SHAPES))
{
    const int count = 24;
    Error error;
    Quiz *quiz = quiz_of(SHAPES[row / 2].line, SHAPES[row / 2].holes,
                         (QuizRequest){count, (uint64_t)row, row % 2}, &error);
    ck_assert_msg(quiz, "%s", error.message);
    Text sheet = {0};
    write_worksheet(quiz, DOCUMENT_HTML, &sheet, NULL);
    Space *space = space_explore(&quiz->questions[0]->graph, quiz->questions[0]->goal, 100000);

    int reachable = 0;
    for (int i = 0; i < count; i++) {
        const Puzzle *puzzle = quiz->questions[i];
        int distance = space_distance(space, puzzle->start);
        char *verdict =
            text_new("<b>%d. %s.</b>", i + 1, distance > 0 ? "Reachable" : "Unreachable");
        const char *rest = after(sheet.chars, verdict);
        REQUIRE(rest && distance != 0, "no %s", verdict);

        char *answer = text_new("%.*s", (int)strcspn(rest, "\n"), rest);
        if (strstr(answer, "Check:")) {
            check_working(puzzle, after(answer, "Check:"), distance > 0);
        }
        reachable += distance > 0;
        free(answer);
        free(verdict);
    }
    ck_assert_int_le(abs(reachable - count / 2), 1);
    ck_assert(!SHAPES[row / 2].check || strstr(sheet.chars, SHAPES[row / 2].check));
    space_free(space);
    text_free(&sheet);
    quiz_free(quiz);
}

/* The fact that the working for θ₀ leans on. */
TEST(on_theta0_only_the_goal_has_the_hole_and_three_pebbles_home)
{
    Puzzle *puzzle = pilot_puzzle("theta0", 1);
    Space *space = space_explore(&puzzle->graph, puzzle->goal, 1000);
    int hole = place_of(puzzle, puzzle->goal, HOLE);
    ck_assert_int_eq(space->count, 840);

    for (int state = 1; state < space->count; state++) {
        int board[SPACE_MOST_VERTICES];
        int at_home = 0;
        space_board(space, state, board);
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            at_home += vertex != hole && board[vertex] == puzzle->goal[vertex];
        }
        REQUIRE(board[hole] != HOLE || at_home < 3, "state %d", state);
    }
    space_free(space);
    puzzle_free(puzzle);
}

/* The 2×2 has 11 reachable boards besides the goal, and 12 others. */
TEST(each_board_of_a_kind_is_as_likely_as_the_next)
{
    const int draws = 2300;
    int seen[4 * 4 * 4 * 4] = {0};
    Puzzle *puzzle = pilot_puzzle("grid:2x2", 1);
    for (int seed = 0; seed < draws; seed++) {
        Error error;
        Quiz *quiz = quiz_new(puzzle, (QuizRequest){1, (uint64_t)seed, false}, &error);
        const int *start = quiz->questions[0]->start;
        seen[start[0] + 4 * start[1] + 16 * start[2] + 64 * start[3]]++;
        quiz_free(quiz);
    }

    int boards = 0;
    for (int i = 0; i < COUNT_OF(seen); i++) {
        REQUIRE(seen[i] == 0 || (seen[i] > 60 && seen[i] < 140), "%d of board %d", seen[i], i);
        boards += seen[i] > 0;
    }
    ck_assert_int_eq(boards, 23);
    puzzle_free(puzzle);
}

TEST(near_boards_differ_from_the_goal_in_few_places)
{
    Error error;
    Quiz *quiz = quiz_of("grid:4x4", 1, (QuizRequest){40, 5, true}, &error);
    for (int i = 0; i < quiz->request.count; i++) {
        const Puzzle *puzzle = quiz->questions[i];
        int away = 0;
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            away += puzzle->start[vertex] != puzzle->goal[vertex];
        }
        REQUIRE(away >= 2 && away <= 6 && puzzle->start[15] == HOLE, "question %d", i);
    }
    quiz_free(quiz);
}

/* Only three reachable boards of this ring have the hole at home. */
TEST(the_hole_does_not_tell_the_answer_of_a_near_board)
{
    Error error;
    Quiz *quiz = quiz_of("cycle:5", 1, (QuizRequest){16, 5, true}, &error);
    Space *space = space_explore(&quiz->questions[0]->graph, quiz->questions[0]->goal, 100);
    int away[2] = {0};
    for (int i = 0; i < quiz->request.count; i++) {
        const int *start = quiz->questions[i]->start;
        away[space_find(space, start) != NONE] += start[4] != HOLE;
    }
    ck_assert(away[0] >= 3 && away[1] >= 3);
    space_free(space);
    quiz_free(quiz);
}

TEST(the_seed_decides_the_sheet)
{
    char *sheets[] = {sheet_of("theta0", (QuizRequest){6, 1, false}),
                      sheet_of("theta0", (QuizRequest){6, 1, false}),
                      sheet_of("theta0", (QuizRequest){6, 2, false})};
    ck_assert(strcmp(sheets[0], sheets[1]) == 0);
    size_t questions = (size_t)(strstr(sheets[0], "<section") - sheets[0]);
    ck_assert(strncmp(sheets[0], sheets[2], questions) != 0);
    for (int i = 0; i < COUNT_OF(sheets); i++) {
        free(sheets[i]);
    }
}

TEST(a_puzzle_with_one_kind_of_board_gets_advice)
{
    static const struct {
        const char *line;
        int holes;
        const char *advice;
    } cases[] = {{"grid:3x3", 3, "with 1 hole"},  {"islands:3,2,3", 5, "with 3 holes"},
                 {"wheel:6", 1, "another shape"}, {"grid:3x3", 0, "no pebble can move"},
                 {"grid:20x20", 1, "up to 150"},  {"roundabout", NONE, "plain sliding"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        ck_assert_ptr_null(
            quiz_of(cases[i].line, cases[i].holes, (QuizRequest){1, 1, false}, &error));
        ck_assert_msg(strstr(error.message, cases[i].advice), "%s", error.message);
    }
}
