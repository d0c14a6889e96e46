/* Reads the reasons for random boards as a person would, and checks each claim that they make. */
#include "draw/canvas.h"
#include "support/named.h"
#include "support/oracle.h"
#include "support/samples.h"
#include "support/space.h"
#include "unit/harness.h"
#include "words/reason.h"

#include <limits.h>
#include <string.h>

enum {
    ROUNDS = 6000,
    MOST_BOARDS = 3000,
    SCREEN_COLUMNS = 64
};

typedef struct {
    const Puzzle *puzzle;
    const Analysis *analysis;
    const Space *space;
    const char *words;
} Trial;

/* The number that follows the phrase. */
static int after(const char *words, const char *phrase)
{
    const char *found = strstr(words, phrase);
    REQUIRE(found, "no '%s' in: %s", phrase, words);
    return (int)strtol(found + strlen(phrase), NULL, 10);
}

static bool ever_stands(const Trial *trial, int label, int vertex)
{
    int board[SPACE_MOST_VERTICES];
    for (int i = 0; i < trial->space->count; i++) {
        space_board(trial->space, i, board);
        if (board[vertex] == label) {
            return true;
        }
    }
    return false;
}

static bool never_gets_there(const Trial *trial)
{
    return !ever_stands(trial, after(trial->words, "Pebble "), after(trial->words, "to vertex "));
}

static bool never_all_home(const Trial *trial)
{
    int label = after(trial->words, strstr(trial->words, "marked") ? "marked " : "Pebble ");
    bool with_holes = strstr(trial->words, " and the hole");
    int board[SPACE_MOST_VERTICES];

    for (int i = 0; i < trial->space->count; i++) {
        bool home = true;
        space_board(trial->space, i, board);
        for (int vertex = 0; vertex < trial->space->vertex_count; vertex++) {
            bool counts = board[vertex] == label || (with_holes && board[vertex] == HOLE);
            home &= !counts || trial->puzzle->goal[vertex] == board[vertex];
        }
        if (home) {
            return false;
        }
    }
    return true;
}

static bool never_leaves(const Trial *trial)
{
    int label = after(trial->words, "Pebble ");
    int visited = 0;
    for (int vertex = 0; vertex < trial->space->vertex_count; vertex++) {
        visited += ever_stands(trial, label, vertex);
    }
    return visited == (strstr(trial->words, "one edge") ? 2 : 3);
}

/* The first or second neighbour of a corridor's end that is off the corridor. */
static int beside(const Graph *graph, const IntList *path, int end, int skip)
{
    FOR_EACH_NEIGHBOUR (other, graph, end) {
        if (list_find(path, other) == NONE && skip-- == 0) {
            return other;
        }
    }
    return NONE;
}

/* Whether the pebble at the corridor's start, or that deep in it, can swap with one beyond it. */
static bool can_cross(const Trial *trial, int holes)
{
    const Graph *graph = &trial->puzzle->graph;
    const char *ends = strstr(trial->words, "between vertices ");
    int far = after(ends, " and ");
    IntList path = forest_path(&trial->analysis->forest, after(ends, "vertices "), far);
    bool is_bridge = strstr(trial->words, "Mixing");
    int depth = is_bridge ? 0 : max_int(1, after(trial->words, "Replacing the "));
    int *start = sample_sorted_board(graph->vertex_count, 0);

    int first = is_bridge ? beside(graph, &path, path.items[0], 0) : path.items[depth - 1];
    int second = beside(graph, &path, far, 0);
    list_add(&path, beside(graph, &path, far, 1));
    REQUIRE(depth + holes <= path.count, "too many holes: %s", trial->words);
    for (int i = 0; i < holes; i++) {
        start[path.items[depth + i]] = HOLE;
    }

    int *goal = COPY_ARRAY(int, start, graph->vertex_count);
    swap_ints(&goal[first], &goal[second]);
    bool reachable = engine_reachable((Instance){graph, start, goal});
    free(start);
    free(goal);
    list_free(&path);
    return reachable;
}

static bool holes_are_just_enough(const Trial *trial)
{
    const int *component = trial->analysis->forest.component;
    int own = component[after(trial->words, "between vertices ")];
    int needed = after(trial->words, " takes ");
    int holes = 0;

    for (int vertex = 0; vertex < trial->space->vertex_count; vertex++) {
        holes += component[vertex] == own && trial->puzzle->start[vertex] == HOLE;
    }
    return holes == after(trial->words, " has ") && holes < needed && can_cross(trial, needed) &&
           !can_cross(trial, needed - 1);
}

/* Whether some pebble never leaves the named bridge, and has no classmate. */
static bool one_is_trapped(const Trial *trial)
{
    const char *ends = strstr(trial->words, "between vertices ");
    IntList path =
        forest_path(&trial->analysis->forest, after(ends, "vertices "), after(ends, " and "));
    Oracle *oracle = oracle_new(&trial->puzzle->graph, trial->puzzle->start, INT_MAX);
    int bridge = 0;
    bool is_trapped = false;
    for (int i = 0; i < path.count; i++) {
        bridge |= 1 << path.items[i];
    }
    for (int i = 0; i < path.count; i++) {
        int vertex = path.items[i];
        is_trapped |= set_has(oracle->frame, vertex) && oracle->class_of[vertex] == 1 << vertex &&
                      (oracle->zone_of[vertex] & ~bridge) == 0;
    }
    oracle_free(oracle);
    list_free(&path);
    return is_trapped;
}

static bool any_two_swap(const Trial *trial)
{
    int count = trial->space->vertex_count;
    int *board = COPY_ARRAY(int, trial->puzzle->start, count);
    bool all = true;

    for (int first = 0; first < count; first++) {
        for (int second = 0; second < first; second++) {
            swap_ints(&board[first], &board[second]);
            all &= !board[first] || !board[second] || space_find(trial->space, board) != NONE;
            swap_ints(&board[first], &board[second]);
        }
    }
    free(board);
    return all;
}

/* The theorem's conditions, by brute force: one hole, a fork, and nothing that holds a pebble back.
 */
static bool wilson_applies(const Trial *trial)
{
    const Graph *graph = &trial->puzzle->graph;
    int pebble = 0;
    while (trial->puzzle->start[pebble] == HOLE) {
        pebble++;
    }
    const int *component = trial->analysis->forest.component;
    int holes = 0;
    bool has_fork = false;
    bool goes_everywhere = true;
    for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (component[vertex] == component[pebble]) {
            holes += trial->puzzle->start[vertex] == HOLE;
            has_fork |= graph_degree(graph, vertex) > 2;
            goes_everywhere &= ever_stands(trial, trial->puzzle->start[pebble], vertex);
        }
    }
    return holes == 1 && has_fork && goes_everywhere;
}

static const struct {
    const char *phrase;
    bool (*holds)(const Trial *trial);
} CLAIMS[] = {
    {"cannot get to vertex", never_gets_there},
    {"cannot all get home", never_all_home},
    {"be home at once", never_all_home},
    {"it can never leave the triangle", never_leaves},
    {"it can do no more than step", never_leaves},
    {"Mixing", holes_are_just_enough},
    {"Replacing", holes_are_just_enough},
    {"is trapped on", one_is_trapped},
    {"Wilson's theorem", wilson_applies},
    {"Any two pebbles can swap", any_two_swap},
    {"every pattern can be reached", any_two_swap},
};

static Puzzle *random_puzzle(Random *random, int most_vertices, const char *prefix)
{
    int count = 4 + random_below(random, most_vertices - 3);
    int holes = random_below(random, 5);
    int labels = random_below(random, 3) == 0 ? 3 : count;
    Graph graph = sample_glued(random, count, random_below(random, 4) == 0 ? 2 : 1);
    int *goal = sample_board(random, count, holes, labels);
    int *start = COPY_ARRAY(int, goal, count);

    for (int swaps = random_below(random, 3); swaps > 0; swaps--) {
        int first = random_below(random, count);
        swap_ints(&start[first], &start[random_below(random, count)]);
    }
    sample_walk(random, &graph, start, 10 * count);
    return named_by_number(graph, start, goal, prefix);
}

TEST(every_claim_in_a_reason_is_true)
{
    Random random = {2};
    int checked[COUNT_OF(CLAIMS)] = {0};

    for (int round = 0; round < ROUNDS; round++) {
        Puzzle *puzzle = random_puzzle(&random, 9, "");
        Space *space = space_explore(&puzzle->graph, puzzle->start, MOST_BOARDS);
        Analysis *analysis = analysis_new(puzzle_instance(puzzle));
        Reason reason = reason_new(puzzle, analysis, REASON_IN_PRINT);
        char *words = text_new("%s %s", text_string(&reason.headline), text_string(&reason.detail));

        for (int i = 0; space && i < COUNT_OF(CLAIMS); i++) {
            if (strstr(words, CLAIMS[i].phrase)) {
                REQUIRE(CLAIMS[i].holds(&(Trial){puzzle, analysis, space, words}), "round %d: %s",
                        round, words);
                checked[i]++;
            }
        }
        free(words);
        reason_free(&reason);
        analysis_free(analysis);
        if (space) {
            space_free(space);
        }
        puzzle_free(puzzle);
    }
    for (int i = 0; i < COUNT_OF(CLAIMS); i++) {
        ck_assert_msg(checked[i] > 0, "never met: %s", CLAIMS[i].phrase);
    }
}

TEST(reasons_fit_the_screen_with_any_labels)
{
    Random random = {3};
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(1, 1, &theme, false);

    for (int round = 0; round < ROUNDS; round++) {
        Puzzle *puzzle = random_puzzle(&random, 24, round % 2 ? "" : "a-rather-long-carriage-");
        puzzle->shape.points = NEW_ARRAY(Point, puzzle->graph.vertex_count);
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            puzzle->shape.points[vertex].x = (double)random_below(&random, 2);
            puzzle->shape.points[vertex].y = (double)random_below(&random, 2);
        }
        Analysis *analysis = analysis_new(puzzle_instance(puzzle));
        Reason reason = reason_new(puzzle, analysis, REASON_ON_SCREEN);
        const char *headline = text_string(&reason.headline);
        const char *detail = text_string(&reason.detail);

        REQUIRE(*headline && canvas_text_width(&canvas, headline) <= SCREEN_COLUMNS, "%s",
                headline);
        REQUIRE(*detail && canvas_wrapped_height(&canvas, SCREEN_COLUMNS, detail) <= 2, "%s",
                detail);
        REQUIRE(!strstr(headline, " vert") && !strstr(detail, " vert"), "%s %s", headline, detail);
        reason_free(&reason);
        analysis_free(analysis);
        puzzle_free(puzzle);
    }
    canvas_free(&canvas);
}
