#include "unit/harness.h"

#include "design/edit/edit.h"
#include "engine/analysis.h"
#include "format/read/load.h"
#include "format/write/dot.h"
#include "format/write/json.h"
#include "format/write/text.h"

static const char *const LABELS[] = {"007", "_",  ".",  "-0",     "-3",   "1",
                                     "1.0", "00", "赤", "é \"\\", "null", "1234567890123456789"};

static const char WITH_KEYS[] =
    "{\"x\": [1.10], \"graph\": {\"g\": 1, \"vertices\": [{\"id\": \"北\", \"v\": 1}, 0, \"007\", "
    "{\"id\": \"_\", \"v\": 2}],"
    "\"edges\": [{\"from\": 0, \"to\": \"北\", \"e\": 1}, {\"from\": \"_\", \"to\": 0, \"e\": 2}]},"
    "\"start\": {\"0\": \"a\"}, \"goal\": {\"_\": \"a\"}}";

static const char WITH_RULES[] =
    "{\"graph\": {\"family\": \"grid:2x2\", \"g\": 1, \"edges\": ["
    "{\"from\": 1, \"to\": 0, \"uses\": 1, \"e\": 1}, {\"from\": 0, \"to\": 1, \"uses\": 2, \"e\": "
    "2}]},"
    "\"start\": [1, 2, 0, 0], \"goal\": [0, 0, 2, 1],"
    "\"tools\": {\"hammer\": 1, \"swap\": {\"at\": [0, 3], \"t\": 1}}}";

static const char *const SOURCES[] = {"grid:3x3", "torus:3x3", "cycle:5",  "theta0",
                                      "1 2/3 0",  WITH_KEYS,   WITH_RULES, NULL};

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle = load_line(source, &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    REQUIRE(puzzle, "%s in %s", error.message, source);
    return puzzle;
}

static Edit *open_edit(const char *source)
{
    Puzzle *puzzle = source ? load(source) : NULL;
    Edit *edit = edit_new(puzzle);
    puzzle_free(puzzle);
    return edit;
}

static char *spell(const Puzzle *puzzle)
{
    Text text = {0};
    write_json(puzzle, &text);
    return text_take(&text);
}

static void require_spelling(const Puzzle *puzzle, const char *wanted)
{
    char *text = spell(puzzle);
    REQUIRE(strcmp(text, wanted) == 0, "%s is not %s", text, wanted);
    free(text);
}

static void require_round_trip(const Puzzle *puzzle)
{
    Text texts[2] = {{0}, {0}};
    write_json(puzzle, &texts[0]);
    write_json_line(puzzle, &texts[1]);
    REQUIRE(strchr(texts[1].chars, '\n')[1] == '\0', "not one line");

    for (int i = 0; i < COUNT_OF(texts); i++) {
        Puzzle *read = load(texts[i].chars);
        REQUIRE(puzzle_equals(puzzle, read), "changed: %s", texts[i].chars);
        REQUIRE(read->shape.columns == puzzle->shape.columns &&
                    read->shape.rows == puzzle->shape.rows,
                "resized");
        require_spelling(read, texts[0].chars);
        puzzle_free(read);
    }

    Error error;
    Puzzle *played = load_line(texts[1].chars, &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(!played == puzzle->is_draft, "wrongly marked: %s", texts[1].chars);
    puzzle_free(played);
    text_free(&texts[0]);
    text_free(&texts[1]);
}

static void require_text_round_trip(const Puzzle *puzzle)
{
    Text text = {0};
    Error error;
    write_text_exactly(puzzle, &text);
    Puzzle *read =
        load_text(text.chars, "f", &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    REQUIRE(read, "%s: %.2000s", error.message, text.chars);
    REQUIRE(puzzle->unknown_keys.count > 0 ? puzzle_plays_alike(puzzle, read)
                                           : puzzle_equals(puzzle, read),
            "changed: %.2000s", text.chars);
    puzzle_free(read);
    text_free(&text);
}

static void require_dot_round_trip(const Puzzle *puzzle)
{
#ifdef HAVE_CGRAPH
    bool reads_dot = true;
#else
    bool reads_dot = false;
#endif
    if (!reads_dot || puzzle->is_draft || puzzle->unknown_keys.count > 0) {
        return;
    }

    Text text = {0};
    Error error;
    write_dot(puzzle, &text);
    Puzzle *read =
        load_text(text.chars, "f", &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    REQUIRE(read && puzzle_equals(puzzle, read), "changed: %.2000s", text.chars);
    puzzle_free(read);
    text_free(&text);
}

static bool edit_rules_at_random(Edit *edit, Random *random, int a, int b)
{
    const Graph *graph = &edit_puzzle(edit)->graph;
    StepKind tool = (StepKind)random_below(random, TOOL_COUNT);
    int degree = graph->vertex_count > 0 ? graph_degree(graph, a) : 0;
    int neighbour = degree > 0 ? graph->neighbours[graph->first[a] + b % degree] : b;
    int count = random_below(random, 3);

    switch (random_below(random, 7)) {
    case 0:
        return edit_set_passage(edit, (Passage){a, neighbour, true, count > 0 ? count : UNLIMITED});
    case 1:
        return edit_set_passage(edit,
                                (Passage){a, neighbour, false, count > 0 ? count : UNLIMITED});
    case 2:
        return edit_set_tool(edit, tool, count);
    case 3:
        return edit_toggle_tool_at(edit, tool, a);
    case 4:
        return edit_toggle_tool_between(edit, tool, a, b);
    case 5:
        return edit_clear_tool_places(edit, tool);
    default:
        return edit_set_hides_verdict(edit, count > 0);
    }
}

static bool edit_at_random(Edit *edit, Random *random)
{
    int count = max_int(edit_puzzle(edit)->graph.vertex_count, 1);
    int a = random_below(random, count);
    int b = random_below(random, count);
    EditBoard board = random_below(random, 2) ? EDIT_START : EDIT_GOAL;
    const char *label = LABELS[random_below(random, COUNT_OF(LABELS))];
    Point point = {random_below(random, 5) - 1, random_below(random, 5) - 1};
    point.x += random_below(random, 6) == 0 ? 1.0 / 3 : 0;

    if (random_below(random, 3) == 0) {
        return edit_rules_at_random(edit, random, a, b);
    }
    switch (random_below(random, 15)) {
    case 0:
        return edit_add_vertex(edit, point) != NONE;
    case 1:
        return edit_move_vertex(edit, a, point);
    case 2:
        return edit_delete_vertex(edit, a);
    case 3:
        return edit_join(edit, a, b);
    case 4:
        return edit_cut(edit, a, b);
    case 5:
        return edit_place(edit, board, a, label);
    case 6:
        return edit_place(edit, board, a, NULL);
    case 7:
        return edit_remove(edit, board, a);
    case 8:
        return edit_move_pebble(edit, board, a, b);
    case 9:
        return edit_relabel(edit, board, a, label);
    case 10:
        return edit_copy_board(edit, board);
    case 11:
        return edit_shuffle(edit, board, random);
    case 12:
        return edit_lay_out(edit);
    case 13:
        return edit_set_text(edit, (EditText)random_below(random, 3), a ? label : "");
    default:
        return edit_set_answers(edit, a, NULL) || edit_set_unreachable(edit, a == b);
    }
}

TEST_EACH(random_edits_round_trip_and_undo_exactly, COUNT_OF(SOURCES))
{
    enum {
        RUNS = 10,
        TRIES = 30
    };
    Random random = {(uint64_t)row};

    for (int run = 0; run < RUNS; run++) {
        Edit *edit = open_edit(SOURCES[row]);
        char *states[TRIES + 1] = {spell(edit_puzzle(edit))};
        int steps = 0;

        for (int i = 0; i < TRIES; i++) {
            if (edit_at_random(edit, &random)) {
                states[++steps] = spell(edit_puzzle(edit));
                REQUIRE(strcmp(states[steps], states[steps - 1]) != 0, "an empty step");
            }
            const Puzzle *puzzle = edit_puzzle(edit);
            require_spelling(puzzle, states[steps]);
            require_round_trip(puzzle);
            require_dot_round_trip(puzzle);
            require_text_round_trip(puzzle);
            if (puzzle->graph.vertex_count > 0) {
                const int *start = puzzle->is_draft ? puzzle->goal : puzzle->start;
                analysis_free(analysis_new((Instance){&puzzle->graph, start, puzzle->goal}));
            }
        }
        for (int step = steps - 1; step >= 0; step--) {
            REQUIRE(edit_has_changes(edit) && edit_undo(edit), "cannot undo");
            require_spelling(edit_puzzle(edit), states[step]);
        }
        REQUIRE(!edit_has_changes(edit) && !edit_undo(edit), "not back at the start");
        for (int step = 0; step <= steps; step++) {
            require_spelling(edit_puzzle(edit), states[step]);
            REQUIRE(edit_redo(edit) == (step < steps), "wrong redo");
            free(states[step]);
        }
        edit_free(edit);
    }
}

TEST(a_family_or_tray_is_one_exactly_while_that_is_true)
{
    Edit *edit = open_edit("grid:3x3");
    edit_join(edit, 0, 4);
    ck_assert(!edit_puzzle(edit)->family && edit_puzzle(edit)->shape.kind == SHAPE_FREE);
    edit_cut(edit, 4, 0);
    ck_assert_str_eq(edit_puzzle(edit)->family, "grid:3x3");

    int added = edit_add_vertex(edit, (Point){-1, 0});
    const Puzzle *puzzle = edit_puzzle(edit);
    ck_assert(!puzzle->family && puzzle->shape.kind == SHAPE_TRAY && puzzle->shape.columns == 4);
    ck_assert(graph_has_edge(&puzzle->graph, 0, added));
    ck_assert(puzzle->shape.points[added].x == 0 && puzzle->shape.points[added].y == 0);

    edit_delete_vertex(edit, 4);
    ck_assert_int_eq(edit_puzzle(edit)->shape.kind, SHAPE_TRAY);
    ck_assert_int_eq(puzzle_find_vertex(edit_puzzle(edit), "5"), 4);
    edit_free(edit);
}

TEST(the_par_outlives_only_what_cannot_change_it)
{
    Edit *edit = open_edit("1 2/0 3");
    edit_set_answers(edit, 1, NULL);
    edit_set_text(edit, EDIT_TITLE, "One");
    edit_move_vertex(edit, 0, (Point){-2, 0});
    edit_relabel(edit, EDIT_START, 0, "red");
    ck_assert_int_eq(edit_puzzle(edit)->par, 1);

    for (int i = 0; i < 3; i++) {
        ck_assert(i == 0   ? edit_relabel(edit, EDIT_START, 1, "red")
                  : i == 1 ? edit_cut(edit, 0, 1)
                           : edit_move_pebble(edit, EDIT_GOAL, 0, 3));
        ck_assert_int_eq(edit_puzzle(edit)->par, NONE);
        edit_undo(edit);
    }
    edit_free(edit);
}

static void require_missing(const Edit *edit, const char *wanted)
{
    Text text = {0};
    ck_assert(edit_add_missing(edit_puzzle(edit), &text) == (*wanted != '\0'));
    ck_assert_str_eq(text_string(&text), wanted);
    text_free(&text);
}

TEST(a_half_made_level_says_what_it_lacks)
{
    Edit *edit = edit_new(NULL);
    require_missing(edit, "there are no vertices yet");
    for (int i = 0; i < 7; i++) {
        edit_add_vertex(edit, (Point){i, 0});
    }
    require_missing(edit, "there are no pebbles yet");
    ck_assert(!edit_place(edit, EDIT_START, 0, "0"));
    for (int i = 0; i < 6; i++) {
        edit_place(edit, EDIT_START, i, NULL);
    }
    require_missing(edit, "the goal still needs pebbles 1, 2, 3, 4 and 2 more");
    for (int i = 0; i < 6; i++) {
        edit_place(edit, EDIT_GOAL, i, i < 4 ? NULL : "red");
    }
    require_missing(
        edit,
        "the goal still needs pebbles 5 and 6; the start still needs pebbles red (2 of them)");
    edit_copy_board(edit, EDIT_GOAL);
    require_missing(edit, "");
    edit_free(edit);
}

TEST(a_shuffle_is_reachable_and_not_solved)
{
    Edit *edit = open_edit("3x1:2,1,0");
    Random random = {1};
    for (int i = 0; i < 20; i++) {
        edit_shuffle(edit, i % 2 ? EDIT_GOAL : EDIT_START, &random);
        Instance instance = puzzle_instance(edit_puzzle(edit));
        Analysis *analysis = analysis_new(instance);
        ck_assert(analysis_reachable(analysis) && !instance_is_solved(&instance));
        analysis_free(analysis);
    }
    edit_free(edit);
}

TEST(a_group_or_a_replacement_is_one_step)
{
    Edit *edit = open_edit("cycle:4");
    edit_begin_group(edit);
    edit_join(edit, 0, edit_add_vertex(edit, (Point){9, 9}));
    edit_end_group(edit);
    edit_mark_saved(edit);
    ck_assert(edit_replace(edit, NULL) && !edit_replace(edit, NULL) && edit_has_changes(edit));

    ck_assert(edit_undo(edit) && !edit_has_changes(edit));
    ck_assert(edit_undo(edit) && edit_has_changes(edit) && !edit_can_undo(edit));
    ck_assert_str_eq(edit_puzzle(edit)->family, "cycle:4");
    ck_assert(edit_cut(edit, 0, 1) && edit_has_changes(edit) && !edit_redo(edit));
    edit_free(edit);
}

TEST(a_big_graph_forgets_its_oldest_steps)
{
    enum {
        STEPS = 60
    };
    Edit *edit = open_edit("grid:250x250");
    for (int par = 0; par < STEPS; par++) {
        edit_set_answers(edit, par, NULL);
    }

    int undone = 0;
    while (edit_undo(edit)) {
        undone++;
    }
    ck_assert(undone > 10 && undone < STEPS);
    ck_assert_int_eq(edit_puzzle(edit)->par, STEPS - 1 - undone);
    edit_free(edit);
}

TEST(unknown_keys_follow_their_vertices_and_edges)
{
    Edit *edit = open_edit(WITH_KEYS);
    edit_delete_vertex(edit, 0);
    char *text = spell(edit_puzzle(edit));
    ck_assert(strstr(text, "{\"from\": \"_\", \"to\": 0, \"e\": 2}") && strstr(text, "\"v\": 2"));
    ck_assert(!strstr(text, "\"e\": 1") && !strstr(text, "\"v\": 1"));
    free(text);

    edit_cut(edit, 0, 2);
    edit_join(edit, 0, 2);
    ck_assert_int_eq(unknown_keys_last_place(&edit_puzzle(edit)->unknown_keys), KEY_IN_VERTEX);
    edit_free(edit);
}
