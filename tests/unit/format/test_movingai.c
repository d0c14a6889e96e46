#include "format/read/movingai.h"
#include "unit/harness.h"

#define HEADER "type octile\nheight 2\nwidth 3\nmap\n"
#define MAP HEADER "S@G\n..T\n"
#define AGENT(cells) "0\tmy own.map\t3\t2\t" cells "\t1.5\n"

static const Warnings QUIET = {0};

static int vertex(const Puzzle *puzzle, const char *id)
{
    int found = puzzle_find_vertex(puzzle, id);
    REQUIRE(found != NONE, "no vertex %s", id);
    return found;
}

TEST(free_cells_are_joined_only_side_by_side)
{
    Error error;
    Puzzle *puzzle = puzzle_new();
    ck_assert(movingai_is_map(MAP));
    ck_assert(movingai_read_map(MAP, puzzle, &QUIET, &error));
    ck_assert(movingai_read_scenario("version 1\n" AGENT("0\t0\t1\t1") "not read", 1, puzzle,
                                     &QUIET, &error));

    ck_assert_int_eq(puzzle->graph.vertex_count, 4);
    ck_assert_int_eq(puzzle->graph.edge_count, 2);
    ck_assert(graph_has_edge(&puzzle->graph, vertex(puzzle, "0,0"), vertex(puzzle, "0,1")));
    ck_assert(graph_has_edge(&puzzle->graph, vertex(puzzle, "0,1"), vertex(puzzle, "1,1")));
    ck_assert_int_eq(puzzle->shape.kind, SHAPE_TRAY);
    ck_assert(puzzle->shape.points[vertex(puzzle, "2,0")].x == 2);
    ck_assert_str_eq(puzzle_label(puzzle, puzzle->start[vertex(puzzle, "0,0")]), "1");
    ck_assert_str_eq(puzzle_label(puzzle, puzzle->goal[vertex(puzzle, "1,1")]), "1");
    puzzle_free(puzzle);
}

TEST(a_board_of_words_is_no_map)
{
    ck_assert(!movingai_is_map("type this\nword 0\n"));
    ck_assert(!movingai_is_scenario("version 2\n1 2\n3 0\n"));
}

static const char *const FAULTS[][3] = {
    {"type octile\nwidth 3\nmap\n...\n", "", "needs a height"},
    {"type octile\nheight -2\n", "", "line 2: the height must be a whole number"},
    {"height 99999\nwidth 99999\nmap\n", "", "the limit is"},
    {"height 1\nwidth 3\n...\n", "", "line 3: expected type, height, width or map"},
    {HEADER "...\n", "", "has 1 row, but its height is 2"},
    {HEADER "...\n....\n", "", "line 6: the row has 4 cells"},
    {MAP "...\n", "", "line 7: the map has more rows"},
    {HEADER "@@@\n@@@\n", "", "all walls"},
    {MAP, "version 1\n", "no agents"},
    {MAP, "version 1\n0 0 1 1\n", "line 2: expected 9 fields"},
    {MAP, "0 a.map 4 2 0 0 1 1 2\n", "for a map of 4 by 2"},
    {MAP, "0 a.map 6 4 0 0 1 1 2\n", "does not scale maps; give \"a.map\" at that size"},
    {HEADER "WW.\n...\n", AGENT("0\t0\t1\t0"), "water (W), which pebbles does not let"},
    {MAP, AGENT("1\t0\t1\t1"), "the start, 1,0, is a wall"},
    {MAP, AGENT("0\t0\t3\t0"), "the goal, 3,0, is off the map"},
    {MAP, AGENT("0\t0\t1\t1") AGENT("0\t1\t1\t1"), "line 2: agents 1 and 2 have the same goal"},
};

TEST_EACH(a_fault_is_named, COUNT_OF(FAULTS))
{
    Error error;
    Puzzle *puzzle = puzzle_new();
    ck_assert(!movingai_read_map(FAULTS[row][0], puzzle, &QUIET, &error) ||
              !movingai_read_scenario(FAULTS[row][1], NONE, puzzle, &QUIET, &error));
    REQUIRE(strstr(error.message, FAULTS[row][2]), "%s", error.message);
    puzzle_free(puzzle);
}

static const struct {
    const char *rows, *file, *named;
    int vertex_count;
    const char *warnings;
} DOUBTS[] = {
    {".SE\nG@O\n", "maps/my own.map", "dao/my own.map", 4, ""},
    {"..T\n..W\n", "a.1.map.txt", "C:\\maps\\A.1.map", 4, ""},
    {"...\n...\n", "standard input", "b.map", 6, ""},
    {"...\n...\n", "a.1.map", "a.2.map", 6,
     "a.1.map: line 1 of the scenario is for another map, \"a.2.map\"\n"},
    {"..é\n.éé\n", "a.map", "a.map", 3,
     "a.map: line 5: \"é\" is not a map character, so it is read as a wall; write \".\" for a free "
     "cell and \"@\" for a wall\n"},
};

TEST_EACH(a_doubt_gets_one_warning, COUNT_OF(DOUBTS))
{
    Error error;
    Text lines = {0};
    Warnings warnings = {&lines, DOUBTS[row].file};
    Puzzle *puzzle = puzzle_new();
    char *map = text_new(HEADER "%s", DOUBTS[row].rows);
    char *scenario =
        text_new("0 %s 3 2 0 0 1 0 1\n0 %s 3 2 1 0 0 0 1\n", DOUBTS[row].named, DOUBTS[row].named);

    ck_assert(movingai_read_map(map, puzzle, &warnings, &error));
    ck_assert(movingai_read_scenario(scenario, NONE, puzzle, &warnings, &error));
    ck_assert_int_eq(puzzle->graph.vertex_count, DOUBTS[row].vertex_count);
    ck_assert_str_eq(text_string(&lines), DOUBTS[row].warnings);
    free(map);
    free(scenario);
    text_free(&lines);
    puzzle_free(puzzle);
}
