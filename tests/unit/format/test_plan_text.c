#include "base/random.h"
#include "format/read/load.h"
#include "format/replay.h"
#include "format/write/plan.h"
#include "unit/harness.h"

#define EASY "1 2 3/4 0 6/7 5 8"
#define WORDS "a b c/e 0 f/g d h"
#define TWO_HOLES "{\"graph\": \"path:4\", \"start\": [0, \"d\", 0, 2], \"goal\": [\"d\", 0, 2, 0]}"
#define ACCENTS                                                                                    \
    "{\"graph\": {\"vertices\": [\"\u00e9\", 1], \"edges\": [[\"\u00e9\", 1]]}, \"start\": "       \
    "[\"\u00f1\", 0], \"goal\": [0, \"\u00f1\"]}"

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle = load_puzzle(source, &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

/* "KIND after LENGTH", or the error. */
static char *judge(const Puzzle *puzzle, const char *plan)
{
    Error error;
    Replay replay;
    PlanReader *reader = read_plan_open(plan, &error);
    bool read = reader && replay_plan(puzzle, reader, LETTERS_TILE, &replay, &error);
    if (reader) {
        read_plan_close(reader);
    }
    if (!read) {
        return alloc_string(error.message);
    }
    text_free(&replay.reason);
    return text_new("%s after %lld", replay.kind, replay.length);
}

static const char *const SPELLINGS[][3] = {
    {EASY, "U L", "solved after 2"},
    {EASY, "ul", "solved after 2"},
    {EASY, "U1,l1", "solved after 2"},
    {EASY, "URL2", "solved after 4"},
    {EASY, "U # up\nR; L L", "solved after 4"},
    {EASY, "7->4, 8 -> 7", "solved after 2"},
    {EASY, "1. Slide 5 from 7 to 4\n2. slide from \"8\" to 7", "solved after 2"},
    {EASY, "7 -> 4 L", "solved after 2"},
    {EASY, "[[7, \"4\"], [8, 7.0]]", "solved after 2"},
    {EASY, "{\"a\": {\"moves\": \"]\\\"\"}, \"b\": 1,\n\"moves\": [[7,4],[8,7]]}",
     "solved after 2"},

    {EASY, "5 8", "solved after 2"},
    {EASY, "5,8", "solved after 2"},
    {EASY, "1. 5; 2. \"8\"", "solved after 2"},
    {EASY, "[5, \"8\"]", "solved after 2"},
    {EASY, "[5, [8, 7]]", "solved after 2"},
    {EASY, "5 5 U 8", "solved after 4"},
    {EASY, "5 1", "no_hole after 1"},
    {EASY, "5 9", "not \"9\""},
    {EASY, "[5, 9]", "move 2: there is no pebble \"9\""},
    {EASY, "5 \"\"", "there is no pebble"},
    {WORDS, "e e d d", "unfinished after 4"},
    {"1 2 2/1 0 2/3 3 3", "1 1", "move 2: \"1\" could mean 2 different slides"},
    {"1 1/0 2", "2", "solved after 1"},
    {TWO_HOLES, "2 d", "solved after 2"},
    {TWO_HOLES, "d 2", "move 1: \"d\" could mean 2 different slides"},
    {ACCENTS, "slide n\u0303 from e\u0301 to 1", "solved after 1"},
    {ACCENTS, "n\u0303", "solved after 1"},

    {EASY, "", "unfinished after 0"},
    {EASY, "[]", "unfinished after 0"},
    {EASY, "U L R", "unfinished after 3"},
    {EASY, "U R99999999999999999999999", "no_pebble after 2"},
    {EASY, "4 -> 7", "no_pebble after 0"},
    {EASY, "0 -> 4", "no_edge after 0"},
    {EASY, "7 -> 7", "no_edge after 0"},
    {EASY, "7 -> 8", "occupied after 0"},
    {EASY, "[[7, 4], [9, 7]]", "no_vertex after 1"},
    {EASY, "slide 8 from 7 to 4", "wrong_pebble after 0"},

    {EASY, "U R0", "a count of 1 or more"},
    {EASY, "U 2L", "not \"2L\""},
    {EASY, "U ULX", "not \"ULX\""},
    {EASY, "7 ->", "expected a vertex, but the line ends"},
    {EASY, "slide 5 to 4", "expected \"from\""},
    {EASY, "slide \"5 from 7 to 4", "expected a pebble"},
    {EASY, "slide \"\\q\" from 7 to 4", "escapes"},
    {EASY, "[[7, 4], [8]]", "move 2: expected a pair"},
    {EASY, "[[7, 4], [8, 7.5]]", "move 2: expected a whole number"},
    {EASY, "[[7, 4]", "line 1"},
    {EASY, "{\"length\": 2}", "\"moves\" is missing"},
    {EASY, "{\"moves\": 2}", "must be a list"},
    {"1 0/0 2", "L", "needs a grid with one hole"},
    {"cycle:4", "L", "needs a grid with one hole"},
};

TEST_EACH(each_spelling_gets_its_verdict, COUNT_OF(SPELLINGS))
{
    Puzzle *puzzle = load(SPELLINGS[row][0]);
    char *verdict = judge(puzzle, SPELLINGS[row][1]);
    REQUIRE(strstr(verdict, SPELLINGS[row][2]), "%s gave: %s", SPELLINGS[row][1], verdict);
    free(verdict);
    puzzle_free(puzzle);
}

static const struct {
    const char *puzzle, *plan;
    Letters letters;
    const char *ending; /* of the reason */
} READINGS[] = {
    {"1 0 5/7 4 2/8 6 3", "rddllururdd", LETTERS_TILE, "the hole moves: use --letters hole."},
    {"1 0 5/7 4 2/8 6 3", "rddllururdd", LETTERS_HOLE, "reaches the goal in 11 moves."},
    {"1 0 5/7 4 2/8 6 3", "rddllururd", LETTERS_TILE, "none above the hole."},
    {EASY, "D R", LETTERS_TILE, "use --letters hole."},
    {EASY, "U L", LETTERS_HOLE, "use --letters tile."},
    {EASY, "U U", LETTERS_HOLE, "U moves the hole up, but there is no tile above it."},
    {"a b/0 d", "d", LETTERS_TILE, "if it means the pebble, use --letters labels."},
    {"a b/0 d", "d", LETTERS_LABELS, "reaches the goal in 1 move."},
};

TEST_EACH(another_meaning_of_letters_is_offered_but_never_assumed, COUNT_OF(READINGS))
{
    Error error;
    Replay replay;
    Puzzle *puzzle = load(READINGS[row].puzzle);
    PlanReader *reader = read_plan_open(READINGS[row].plan, &error);
    ck_assert(replay_plan(puzzle, reader, READINGS[row].letters, &replay, &error));

    const char *reason = text_string(&replay.reason);
    const char *ending = strstr(reason, READINGS[row].ending);
    REQUIRE(ending && strcmp(ending, READINGS[row].ending) == 0, "%s", reason);
    ck_assert(replay.is_valid == (strstr(ending, "reaches the goal") != NULL));
    text_free(&replay.reason);
    read_plan_close(reader);
    puzzle_free(puzzle);
}

/* A random walk of the hole, whose end becomes the goal. */
static Plan wander(Puzzle *puzzle, int moves, Random *random)
{
    const Graph *graph = &puzzle->graph;
    Plan plan = {0};
    int hole = 0;
    while (puzzle->start[hole] != HOLE) {
        hole++;
    }

    memcpy(puzzle->goal, puzzle->start, (size_t)graph->vertex_count * sizeof(int));
    while (plan.count < moves) {
        int from =
            graph->neighbours[graph->first[hole] + random_below(random, graph_degree(graph, hole))];
        plan_add(&plan, from, hole);
        swap_ints(&puzzle->goal[from], &puzzle->goal[hole]);
        hole = from;
    }
    return plan;
}

static void expect_round_trips(Puzzle *puzzle, Random *random)
{
    Solution solution = {.has_plan = true, .plan = wander(puzzle, 60, random)};
    Answer answer = {.puzzle = puzzle, .solution = &solution};
    Text texts[3] = {{0}};
    write_plan_json(&texts[0], &answer);
    write_plan_text(&texts[1], &answer, true);
    write_plan_text(&texts[2], &answer, false);

    for (int i = 0; i < COUNT_OF(texts); i++) {
        char *verdict = judge(puzzle, texts[i].chars);
        REQUIRE(strcmp(verdict, "solved after 60") == 0, "%s: %.900s", verdict, texts[i].chars);
        free(verdict);
        text_free(&texts[i]);
    }
    plan_free(&solution.plan);
}

static void add_awkward_name(Names *names, Random *random)
{
    static const char *const PIECES[] = {"from", "to", "slide", "R", "1",  "0",  ".", ",", ";",
                                         "#",    " ",  "-",     ">", "\"", "\\", "[", "{", "é"};
    Text name = {0};
    do {
        text_add(&name, PIECES[random_below(random, COUNT_OF(PIECES))]);
    } while (random_below(random, 2) || names_find(names, name.chars) != NONE);
    names_add(names, name.chars);
    text_free(&name);
}

TEST(whatever_is_written_reads_back)
{
    Random random = {1};
    for (int trial = 0; trial < 300; trial++) {
        Puzzle *puzzle = load("grid:4x3");
        names_free(&puzzle->labels);
        names_add(&puzzle->labels, "");
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            add_awkward_name(&puzzle->vertex_ids, &random);
            add_awkward_name(&puzzle->labels, &random);
        }
        expect_round_trips(puzzle, &random);
        puzzle_free(puzzle);
    }
}
