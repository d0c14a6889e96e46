/* Each kind of text is read as what it means, or else named. A reading is summed up as
 * "FORMAT WxH START > GOAL" for a board, and as "FORMAT V vertices, E edges" for a bare graph. */
#include "format/read/load.h"
#include "unit/harness.h"

#include <string.h>

#define START "3x3 1 _ 5 7 4 2 8 6 3"
#define BOARD "board " START " > 1 2 3 4 5 6 7 8 _"
#define ROWS "1 0 5\n7 4 2\n8 6 3\n"
#define GOAL_ROWS "0 1 2\n3 4 5\n6 7 8\n"
#define PAIR "start-goal " START " > _ 1 2 3 4 5 6 7 8"
#define HOUSE " 6 vertices, 7 edges"
#define EDGES "0 1\n1 2\n2 3\n3 4\n4 0\n1 3\n4 5\n"
#define MATRIX "0 1 0 0 1 0\n1 0 1 1 0 0\n0 1 0 1 0 0\n0 1 1 0 1 0\n1 0 0 1 0 1\n0 0 0 0 1 0\n"
#define HEX "board 4x4 1 2 3 _ 5 a 6 4 9 b 8 7 d e f c > 1 2 3 4 5 6 7 8 9 a b c d e f _"
#define RING "3x3 2 1 3 4 5 6 7 _ > 1 2 3 4 5 6 7 _"

typedef struct {
    const char *text;
    const char *expected; /* the whole summary; or, after a "!", a part of the error */
    const char *from;
    const char *goal;
} Reads;

static const Reads READS[] = {
    {"3\n1 0 5 # top\n7 4 2 // middle\n8 6 3 % last\n", BOARD, NULL, NULL},
    {"Hard one\n3\n3\n" ROWS, BOARD, NULL, NULL},
    {"8\n" ROWS, BOARD, NULL, NULL},
    {"3\n1 0 5 7 4 2 8 6 3\n", BOARD, NULL, NULL},
    {"1-_-5\n7-4-2\n8-6-3\n", BOARD, NULL, NULL},
    {"1-0-5/7-4-2/8-6-3", BOARD, NULL, NULL},
    {"[[1, None, 5], [7, 4, 2], [8, 6, 3]]", BOARD, NULL, NULL},
    {"[[\"1\", null, \"5\"], ['7', '4', '2'], [8, 6, 3,],]", BOARD, NULL, NULL},
    {"[['1', '', '5'], ['7', '4', '2'], ['8', '6', '3']]", BOARD, NULL, NULL},
    {"1 x 5 7 4 2 8 6 3", BOARD, NULL, NULL},
    {"1 -1 5\n7 4 2\n8 6 3\n", BOARD, NULL, NULL},
    {"1,blank,5\n7,4,2\n8,6,3\n", BOARD, NULL, NULL},
    {"1x5742863", BOARD, NULL, NULL},
    {"[1 0 5; 7 4 2; 8 6 3]", BOARD, NULL, NULL},
    {"A = [1,0,5;7,4,2;8,6,3];", BOARD, NULL, NULL},
    {"1 0 5; 7 4 2; 8 6 3", BOARD, NULL, NULL},
    {"array([[1, 0, 5],\n       [7, 4, 2],\n       [8, 6, 3]], dtype=int8)\n", BOARD, NULL, NULL},
    {"[[1. 0. 5.]\n [7. 4. 2.]\n [8. 6. 3.]]\n", BOARD, NULL, NULL},
    {"int board[3][3] = {\n  {1, 0, 5},\n  {7, 4, 2},\n  {8, 6, 3}\n};\n", BOARD, NULL, NULL},
    {"(1, 0, 5, 7, 4, 2, 8, 6, 3)", BOARD, NULL, NULL},
    {"3\n 1\t0  5 \n 7  4  2 \n 8  6  3", BOARD, NULL, NULL},
    {"105 742 863", BOARD, NULL, NULL},
    {"+---+---+---+\n| 1 |   | 5 |\n+---+---+---+\n| 7 | 4 | 2 |\n| 8 | 6 | 3 |\n", BOARD, NULL,
     NULL},
    {"12305a649b87defc", HEX, NULL, NULL},
    {"1230\n5a64\n9b87\ndefc\n", HEX, NULL, NULL},
    {"A B\n* C\n", "board 2x2 A B _ C > A B C _", NULL, NULL},
    {"AB/_C", "board 2x2 A B _ C > A B C _", NULL, NULL},
    {"a\tb\tc\nd\tn/a\t0\n", "board 3x2 a b c d n/a _ > a b c d n/a _", NULL, NULL},
    {"a\tn/a\tc\nd\te\t0\n", "board 3x2 a n/a c d e _ > a c d e n/a _", NULL, NULL},
    {"a\tb\nc, d\t0\n", "board 2x2 a b c, d _ > a b c, d _", NULL, NULL},
    {"1/2,1/3\n0,1/4\n", "board 2x2 1/2 1/3 _ 1/4 > 1/2 1/3 1/4 _", NULL, NULL},

    /* Identical pebbles and several holes are nothing odd. */
    {"1 1 2\n2 0 3\n3 0 1\n", "board 3x3 1 1 2 2 _ 3 3 _ 1 > 1 1 1 2 2 3 3 _ _", NULL, NULL},
    {"1 1 1\n1 0 1\n1 1 1\n", "board 3x3 1 1 1 1 _ 1 1 1 1 > 1 1 1 1 1 1 1 1 _", NULL, NULL},
    {"r r\nb b\n\nr 0\n", "board 2x3 r r b b r _ > b b r r r _", NULL, NULL},
    {"3 x x\n1 2 x\nx x 0\n", "board 3x3 3 x x 1 2 x x x _ > 1 2 3 x x x x x _", NULL, NULL},
    {"0 1 1/1 0 1/1 1 0", "board 3x3 _ 1 1 1 _ 1 1 1 _ > 1 1 1 1 1 1 _ _ _", NULL, NULL},
    {"1 0 1 0/3 2 3 2", "board 4x2 1 _ 1 _ 3 2 3 2 > 1 1 2 2 3 3 _ _", NULL, NULL},
    {"r\nr\n0\n", "board 1x3 r r _ > r r _", NULL, NULL},
    {"b a\nd c\n0 0\n", "board 2x3 b a d c _ _ > a b c d _ _", NULL, NULL},
    {"red blue 0\nred cat 0\n", "board 3x2 red blue _ red cat _ > blue cat red red _ _", NULL,
     NULL},
    {"1 0 5\n\n7 4 2\n\n8 6 3\n", BOARD, NULL, NULL},

    {ROWS "\n" GOAL_ROWS, PAIR, NULL, NULL},
    {"3\n" ROWS "3\n" GOAL_ROWS, PAIR, NULL, NULL},
    {"Start:\n" ROWS "Goal state\n" GOAL_ROWS, PAIR, NULL, NULL},
    {"# goal\n" GOAL_ROWS "# start\n" ROWS, PAIR, NULL, NULL},
    {ROWS "-----\n" GOAL_ROWS, PAIR, NULL, NULL},
    {"1,0,5\n7,4,2\n8,6,3\n,,\n0,1,2\n3,4,5\n6,7,8\n", PAIR, NULL, NULL},
    {"Initial: 1 0 5 7 4 2 8 6 3\nTarget: 0 1 2 3 4 5 6 7 8\n", PAIR, NULL, NULL},
    {"start = [[1,0,5],[7,4,2],[8,6,3]]\ngoal = [[0,1,2],[3,4,5],[6,7,8]]\n", PAIR, NULL, NULL},
    {"105/742/863\n\n012/345/678\n", PAIR, NULL, NULL},
    {"a a b\nb 0 a\n\nb b a\na a 0\n", "start-goal 3x2 a a b b _ a > b b a a a _", NULL, NULL},
    {ROWS "\n0 1 2\n3 4 5\n6 7 7\n", "!\"8\" is in the start but not in the goal", NULL, NULL},
    {ROWS GOAL_ROWS, "!looks like a start and a goal; if it is, add --from start-goal", NULL, NULL},
    {ROWS GOAL_ROWS, PAIR, "start-goal", NULL},
    {"1 0 5  0 1 2\n7 4 2  3 4 5\n8 6 3  6 7 8\n", "!--from start-goal", NULL, NULL},
    {"1 0 5  0 1 2\n7 4 2  3 4 5\n8 6 3  6 7 8\n", PAIR, "start-goal", NULL},
    {ROWS "\n" GOAL_ROWS "\n" ROWS, "!several puzzles", NULL, NULL},
    {"105742863\n012345678\n", "!--batch", NULL, NULL},
    {"1 0 5 7 4 2 8 6 3\n0 1 2 3 4 5 6 7 8\n", "!--from start-goal", NULL, NULL},
    {"1 0 5 7 4 2 8 6 3\n0 1 2 3 4 5 6 7 8\n", PAIR, "start-goal", NULL},

    {"# This puzzle is solvable\n3\n" ROWS, "!add --goal snail", NULL, NULL},
    {"# This puzzle is unsolvable\n3\n" ROWS, "board " START " > 1 2 3 8 _ 4 7 6 5", NULL, "snail"},
    {ROWS, "board " START " > _ 1 2 3 4 5 6 7 8", NULL, "hole-first"},
    {"1 2 3 4/5 6 7 8/9 10 0 0", "board 4x3 1 2 3 4 5 6 7 8 9 10 _ _ > 1 2 3 4 10 _ _ 5 9 8 7 6",
     NULL, "snail"},
    {"2/1/0", "board 1x3 2 1 _ > 1 2 _", NULL, "snail"},
    {EDGES, "!needs a board with rows and columns", NULL, "snail"},

    {"2 1 3\n4 @ 5\n6 7 0\n", "!is a wall; if it is, add --from walls", NULL, NULL},
    {"2 1 3\n4 X 5\n6 7 0\n", "walls " RING, "walls", NULL},
    {"2 1 3\n4 # 5\n6 7 0\n", "board " RING, NULL, NULL},
    {"2 1 3\n4 # 5\n6 7 0\n", "!its walls are not where", NULL, "# 1 2/3 4 5/6 7 0"},
    {"1 2 =\n3 4 =\n5 6 0\n", "!--from walls", NULL, NULL},
    {"1 2 3\n4 @ 5\n6 7 0\n", "board 3x3 1 2 3 4 @ 5 6 7 _ > 1 2 3 4 5 6 7 @ _", "board", NULL},
    {"0,1,2\n1,0,5\n7,4,2\n8,6,3\n", "!a header row or an index column", NULL, NULL},
    {"1,1,0,5\n2,7,4,2\n3,8,6,3\n", "!--from headed", NULL, NULL},
    {"0,1,2\n1,0,5\n7,4,2\n8,6,3\n", "headed " START " > 1 2 3 4 5 6 7 8 _", "headed", NULL},
    {",0,1,2\n0,1,0,5\n1,7,4,2\n2,8,6,3\n", "headed " START " > 1 2 3 4 5 6 7 8 _", NULL, NULL},
    {"1 1 0 5 7 4 2 8 6 3 11\n2 1 2 3 4 0 8 5 7 6 14\n", "!--batch FILE --from numbered", NULL,
     NULL},
    {"7 1 0 5 7 4 2 8 6 3", "!use --from numbered", NULL, NULL},
    {"7 1 0 5 7 4 2 8 6 3 11", "numbered " START " > 1 2 3 4 5 6 7 8 _", "numbered", NULL},

    {EDGES, "edges" HOUSE, NULL, NULL},
    {"[(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (1, 3), (4, 5)]", "edges" HOUSE, NULL, NULL},
    {"edges = [('a', 'b'), ('b', 'c')]", "edges 3 vertices, 2 edges", NULL, NULL},
    {"6\n7\n" EDGES, "counted-edges" HOUSE, NULL, NULL},
    {"6 7\n" EDGES, "counted-edges" HOUSE, NULL, NULL},
    {"6\n" EDGES, "counted-edges" HOUSE, NULL, NULL},
    {"7\n" EDGES, "counted-edges" HOUSE, NULL, NULL},
    {"9 7\n" EDGES, "counted-edges 9 vertices, 7 edges", NULL, NULL},
    {"4 3\n1 2\n2 3\n2 4\n", "!add --from counted-edges; to read it as an edge list", NULL, NULL},
    {"4 3\n1 2\n2 3\n2 4\n", "edges 4 vertices, 4 edges", "edges", NULL},
    {"3 2\n1 2 10\n2 3 20\n", "counted-edges 3 vertices, 2 edges", NULL, NULL},
    {"%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2\n",
     "counted-edges 4 vertices, 2 edges", NULL, NULL},
    {"0 1 0.5\n1 2 1.0\n2 0 2\n", "edges 3 vertices, 3 edges", NULL, NULL},
    {"a,b,7\nb,c,0\n", "edges 3 vertices, 2 edges", NULL, NULL},
    {"0 1 4\n1 2 1\n2 3 7\n3 0 2\n", "!looks like an edge list", NULL, NULL},
    {"0 1 4 9\n1 2 1 9\n", "edges 3 vertices, 2 edges", "edges", NULL},
    {MATRIX, "!looks like an adjacency matrix; if it is, add --from matrix", NULL, NULL},
    {"6\n" MATRIX, "matrix" HOUSE, "matrix", NULL},
    {"[[0, 5, 2], [5, 0, 0], [2, 0, 0]]", "!adjacency matrix", NULL, NULL},
    {"011\n100\n100\n", "!adjacency matrix", NULL, NULL},
    {",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "matrix 3 vertices, 2 edges", NULL, NULL},
    {"0 1\n0 0\n", "matrix 2 vertices, 1 edges, one-way", "matrix", NULL},
    {ROWS "1 2 3\n1 2 3\n", "!a square of numbers", "matrix", NULL},
    {"0 1 4\n1 2 3\n2 3\n3 4\n4 5\n5\n", "adjacency" HOUSE, NULL, NULL},
    {"a: b, c\nb: a, c\nc: a, b\n", "adjacency 3 vertices, 3 edges", NULL, NULL},
    {"{0: [1, 2], 1: [0], 2: [0]}", "adjacency 3 vertices, 2 edges", NULL, NULL},
    {"0 1 3\n1 0 2\n2 1 3\n3 2 0\n", "!--from adjacency", NULL, NULL},
    {".....\n.@.@.\n.....\n", "bare-map 13 vertices, 14 edges", NULL, NULL},
    {"..... \n.@.@.\t\n  \n..... \n", "bare-map 13 vertices, 14 edges", NULL, NULL},
    {"% asym positive\n% 2 3 3\n1 2 5 900\n2 3 0.5 901\n", "edges 3 vertices, 2 edges", NULL, NULL},
    {"% bip unweighted\n1 1\n1 2\n2 1\n", "!bipartite", NULL, NULL},
    {"# A web\n# FromNodeId\tToNodeId\n0\t0\n0\t4\n0\t7\n", "edges 3 vertices, 2 edges", NULL,
     NULL},
    {",,,,\n,a,b,c,\na,0,1,1,\nb,1,0,0,\nc,1,0,0,\n,,,,\n", "matrix 3 vertices, 2 edges", NULL,
     NULL},
    {"0,1,1,\n1,0,0,\n1,0,0,\n", "!--from matrix", NULL, NULL},
    {",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\nSum,2,1,1\n", "!have the same names", NULL, NULL},
    {"nodedef>name VARCHAR\na\nb\nedgedef>node1,node2\na,b\n", "!GDF", NULL, NULL},
    {"dl n=2\ndata:\n0 1\n1 0\n", "!UCINET", NULL, NULL},
    {"#####\n#...#\n#####\n", "bare-map 3 vertices, 2 edges", NULL, NULL},

    {"SAVEFILE:41:x\nGAME    :7:Fifteen\nCPARAMS :3:3x3\nDESC    :17:1,0,5,7,4,2,8,6,3\n",
     "tatham " START " > 1 2 3 4 5 6 7 8 _", NULL, NULL},
    {"SAVEFILE:41:x\nGAME    :7:Sixteen\n", "!a save of \"Sixteen\"", NULL, NULL},
    {"; a toy\n(define (problem small)\n)\n", "!PDDL", NULL, NULL},
    {"map:\n  dimensions: [4, 2]\nagents:\n- name: a\n", "!YAML", NULL, NULL},
    {"*Vertices 2\n*Edges\n1 2\n", "!Pajek", NULL, NULL},
    {"1 a\n2 b\n#\n1 2\n", "!Trivial Graph Format", NULL, NULL},
    {"<html><p>1 0</p></html>", "!XML or HTML", NULL, NULL},
    {"not a puzzle, this\n", "!cannot make a square board", NULL, NULL},
    {"these are just words\n", "!it has no 0 for a hole", NULL, NULL},
    {"0.5 1.5 0 2\n2.5 -3 1 4\n", "!decimals", NULL, NULL},
};

static void add_board(const Puzzle *puzzle, const int *board, Text *text)
{
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        text_format(text, " %s", board[vertex] == HOLE ? "_" : puzzle_label(puzzle, board[vertex]));
    }
}

static void sum_up(const Puzzle *puzzle, const Reading *reading, Text *text)
{
    text_add(text, reading->format);
    if (reading->is_shuffled) {
        text_format(text, " %d vertices, %d edges%s", puzzle->graph.vertex_count,
                    puzzle->graph.edge_count, puzzle->rules.gates.count > 0 ? ", one-way" : "");
        return;
    }
    text_format(text, " %dx%d", puzzle->shape.columns, puzzle->shape.rows);
    add_board(puzzle, puzzle->start, text);
    text_add(text, " >");
    add_board(puzzle, puzzle->goal, text);
}

/* Any warning spoils the summary, so these all read with no noise. */
TEST_EACH(each_text_is_read_as_it_is_meant_or_else_named, COUNT_OF(READS))
{
    const Reads *test = &READS[row];
    Text summary = {0};
    Reading reading;
    Error error = {""};
    LoadOptions options = {.holes = NONE,
                           .from = test->from,
                           .goal = test->goal,
                           .warnings = &summary,
                           .reading = &reading};

    Puzzle *puzzle = load_text(test->text, "f", &options, &error);
    if (puzzle) {
        sum_up(puzzle, &reading, &summary);
    }
    bool is_right = test->expected[0] == '!' ? !puzzle && strstr(error.message, test->expected + 1)
                                             : strcmp(text_string(&summary), test->expected) == 0;
    ck_assert_msg(is_right, "%s gave %s%s", test->text, text_string(&summary),
                  puzzle ? "" : error.message);
    puzzle_free(puzzle);
    text_free(&summary);
}

/* Whatever --from says, a text gives a puzzle or a cause, and the sanitizers watch the rest. */
TEST(every_format_takes_every_text)
{
    for (int i = 0; i < COUNT_OF(READS); i++) {
        for (int name = 0; load_format_name(name); name++) {
            Error error = {""};
            LoadOptions options = {.holes = NONE, .from = load_format_name(name)};
            Puzzle *puzzle = load_text(READS[i].text, "f", &options, &error);
            REQUIRE(puzzle || strlen(error.message) > strlen("f: "), "no cause for %s as %s",
                    READS[i].text, options.from);
            puzzle_free(puzzle);
        }
    }
}

TEST(a_shuffle_never_starts_solved_unless_nothing_can_move)
{
    int redrawn = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Error error;
        LoadOptions options = {.holes = NONE, .seed = seed};
        Puzzle *dealt = load_puzzle("complete:4", &options, &error);
        options.may_deal_solved = true;
        Puzzle *first = load_puzzle("complete:4", &options, &error);

        ck_assert_mem_ne(dealt->start, dealt->goal, 4 * sizeof(int));
        if (memcmp(first->start, first->goal, 4 * sizeof(int)) == 0) {
            redrawn++;
        } else {
            ck_assert_mem_eq(dealt->start, first->start, 4 * sizeof(int));
        }
        puzzle_free(dealt);
        puzzle_free(first);
    }
    ck_assert_int_gt(redrawn, 0);

    Error error;
    Puzzle *full = load_puzzle("complete:4", &(LoadOptions){.holes = 0}, &error);
    ck_assert_mem_eq(full->start, full->goal, 4 * sizeof(int));
    puzzle_free(full);
}
