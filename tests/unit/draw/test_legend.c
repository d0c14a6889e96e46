#include "draw/legend.h"
#include "support/named.h"
#include "support/samples.h"
#include "unit/harness.h"
#include "words/labels.h"
#include "words/notation.h"

#include <string.h>

enum {
    PANEL_COLUMNS = 25
};

static int (*const SECTIONS[])(Canvas *, Rect, const Findings *) = {
    legend_draw_classes, legend_draw_group, legend_draw_left_to_do};

/* The three sections, each given that many rows. Frees the puzzle. */
static void assert_panel(Puzzle *puzzle, int rows, const char *expected)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Legend legend = legend_new(puzzle, analysis);
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(PANEL_COLUMNS, COUNT_OF(SECTIONS) * rows, &theme, false);
    Text text = {0};

    for (int i = 0, y = 0; i < COUNT_OF(SECTIONS); i++) {
        y += SECTIONS[i](&canvas, (Rect){0, y, PANEL_COLUMNS, rows},
                         &(Findings){puzzle, analysis, &legend});
    }
    canvas_print(&canvas, false, &text);
    ck_assert_msg(strstr(text_string(&text), expected), "\n%s", text_string(&text));

    text_free(&text);
    canvas_free(&canvas);
    legend_free(&legend);
    analysis_free(analysis);
    puzzle_free(puzzle);
}

static const struct {
    const char *graph, *start, *goal;
    int rows;
    const char *expected;
} PANELS[] = {
    {"grid:4x4", "1 2 3 4 5 6 7 8 9 10 11 12 13 15 14 .", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 .",
     5,
     "Classes\n"
     " ♣  1–15              A₁₅\n"
     "    no two can swap\n"
     "Group\nA₁₅\norder 653,837,184,000\n1 in 2 shuffles can be\nwon\n"
     "Left to do\n(14 15)\n"},
    {"islands:3,2,3", "2 4 . 3 . 1 5", "2 1 . 3 . 4 5", 5,
     "Classes\n"
     " ♣  2 4                S₂\n"
     " ♥  1 5                S₂\n"
     "    classmates can swap\n"
     " ·  3               alone\n"
     "Group\nS₂ × S₂, order 4\n1 in 30 shuffles can be\nwon\n"
     "Left to do\n(1 4)\n"},
    {"islands:3,0,4", "1 2 . 3 4 5", "1 2 . 3 4 5", 5,
     "C₂\n    any two can swap\n ♥  3–5                C₃\n    no two can swap\n"},
    {"islands:3,0,4", "1 2 . 3 4 5", "1 2 . 3 4 5", 3, " swaps\n ♥  3–5          no swaps\n"},
    {"grid:3x2", "a a b c d .", "a a b c d .", 5, "twins may allow swaps"},
    {"grid:3x2", "a a b c d .", "a a b c d .", 5, "at least 1 in 2"},
    {"grid:3x2", "a a b c d .", "a a b c d .", 5, "Left to do\nnothing\n"},
    {"grid:3x2", "1 2 3 4 . 5", "1 2 3 4 5 .", 5, "Left to do\njust get the hole home\n"},
    {"grid:3x2", "2 3 1 4 . .", "1 2 3 4 . .", 5,
     "every shuffle can be won\nLeft to do\n(1 2 3)\n"},
    {"0-1 2-3", "1 . 2 .", "2 . 1 .", 5, "Left to do\na jump between parts\n"},
    {"path:2", ". .", ". .", 5, "Classes\nno pebbles\nGroup\ntrivial, order 1\n"},
};

TEST_EACH(panels_read_as_they_should, COUNT_OF(PANELS))
{
    assert_panel(named_puzzle(PANELS[row].graph, PANELS[row].start, PANELS[row].goal),
                 PANELS[row].rows, PANELS[row].expected);
}

TEST(twins_keep_their_own_colours_in_a_goal_that_is_out_of_reach)
{
    Puzzle *puzzle = named_puzzle("0-1 1-2 2-3 3-0 4-5 5-6 6-4", "x 1 2 . x 3 .", "x 2 1 . 3 x .");
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Legend legend = legend_new(puzzle, analysis);
    int *colours = legend_goal_colours(&(Findings){puzzle, analysis, &legend});
    const int expected[] = {0, 0, 0, NONE, 1, 1, NONE};

    ck_assert(!analysis_reachable(analysis));
    ck_assert_mem_eq(colours, expected, sizeof expected);
    free(colours);
    legend_free(&legend);
    analysis_free(analysis);
    puzzle_free(puzzle);
}

/* 9999! is 2.846... times 10 to the 35655. */
TEST(a_huge_group_has_a_power_of_ten_for_its_order)
{
    Puzzle *puzzle = named_by_number(sample_named("grid:100x100"), sample_sorted_board(10000, 1),
                                     sample_sorted_board(10000, 1), "");
    assert_panel(puzzle, 5,
                 "1–9999          A₉₉₉₉\n    no two can swap\nGroup\nA₉₉₉₉\n"
                 "order about 1.4×10³⁵⁶⁵⁵\n");
}

static const struct {
    const char *labels;
    int columns;
    const char *expected;
} RUNS[] = {
    {"3 1 2 5 6 1000", 20, "1–3 5 6 1000"},     {"1 2 3 4 4 5", 20, "1–3 4×2 5"},
    {"b10 b9 7 a a 07", 20, "7 07 a×2 b9 b10"}, {"1 3 5 7 9 11", 12, "1 3 5 7 9 11"},
    {"1 3 5 7 9 11", 11, "1 3 5 7 9 …"},        {"f e d c b a", 5, "a b …"},
    {"locomotive-one x y z 1 2", 3, "1 …"},
};

TEST_EACH(labels_are_listed_in_order_with_ranges, COUNT_OF(RUNS))
{
    Puzzle *puzzle = named_puzzle("path:6", RUNS[row].labels, RUNS[row].labels);
    Text text = {0};

    labels_add_runs(&text, puzzle, &(IntList){puzzle->start, 6, 6}, RUNS[row].columns);
    ck_assert_str_eq(text_string(&text), RUNS[row].expected);
    text_free(&text);
    puzzle_free(puzzle);
}

TEST(ordinals_and_powers_round_properly)
{
    static const int numbers[] = {2, 3, 4, 11, 21, 112};
    Text text = {0};

    for (int i = 0; i < COUNT_OF(numbers); i++) {
        notation_add_ordinal(&text, numbers[i]);
    }
    notation_add_power(&text, 19.9999);
    ck_assert_str_eq(text_string(&text), "2nd3rd4th11th21st112thabout 1.0×10²⁰");
    text_free(&text);
}

static int *colours_by_label(const Puzzle *puzzle, const int *board)
{
    int count = puzzle->graph.vertex_count;
    Analysis *analysis = analysis_new((Instance){&puzzle->graph, board, puzzle->goal});
    Legend legend = legend_new(puzzle, analysis);
    int *colours = NEW_ARRAY(int, count + 1);

    for (int vertex = 0; vertex < count; vertex++) {
        colours[board[vertex]] = legend.colours[vertex];
    }
    legend_free(&legend);
    analysis_free(analysis);
    return colours;
}

static Puzzle *random_puzzle(Random *random)
{
    int count = 5 + random_below(random, 30);
    int holes = 1 + random_below(random, 4);
    Graph graph = sample_glued(random, count, 2);
    int *start = sample_board(random, count, holes, count);
    return named_by_number(graph, start, sample_board(random, count, holes, count), "");
}

TEST(sliding_never_changes_a_colour)
{
    Random random = {4};

    for (int round = 0; round < 500; round++) {
        Puzzle *puzzle = random_puzzle(&random);
        int *before = colours_by_label(puzzle, puzzle->start);
        sample_walk(&random, &puzzle->graph, puzzle->start, 300);
        int *after = colours_by_label(puzzle, puzzle->start);

        for (int label = 0; label <= puzzle->graph.vertex_count; label++) {
            REQUIRE(before[label] == after[label], "round %d, pebble %d", round, label);
        }
        free(before);
        free(after);
        puzzle_free(puzzle);
    }
}

TEST(sections_stay_within_the_rows_that_they_report)
{
    Random random = {5};
    Theme theme = theme_plain();

    for (int round = 0; round < 900; round++) {
        Puzzle *puzzle = random_puzzle(&random);
        Analysis *analysis = analysis_new(puzzle_instance(puzzle));
        Legend legend = legend_new(puzzle, analysis);
        Canvas canvas = canvas_new(40, 10, &theme, round % 2);
        Rect area = {1, 1, random_below(&random, 36), 0};
        area.height = random_below(&random, 8);

        int rows = SECTIONS[round % 3](&canvas, area, &(Findings){puzzle, analysis, &legend});
        REQUIRE(rows >= 0 && rows <= area.height, "round %d: %d rows", round, rows);
        area.height = rows;
        for (int i = 0; i < canvas.width * canvas.height; i++) {
            REQUIRE(rect_contains(area, i % canvas.width, i / canvas.width) ||
                        strcmp(canvas.cells[i].text, " ") == 0,
                    "round %d: cell %d", round, i);
        }
        canvas_free(&canvas);
        legend_free(&legend);
        analysis_free(analysis);
        puzzle_free(puzzle);
    }
}
