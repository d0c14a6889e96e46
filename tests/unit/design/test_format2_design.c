/* Turns, partial goals and metrics in the editor's model, the map, the dealer, DOT and codes. */
#include "unit/harness.h"

#include "design/edit/edit.h"
#include "design/generate/generate.h"
#include "format/code.h"
#include "format/read/json.h"
#include "format/read/load.h"
#include "format/write/dot.h"
#include "format/write/json.h"
#include "rules/position.h"
#include "solve/state_map.h"

#include <string.h>

/* In these files a single quote stands for a double one. */
#define TRAY(more) "{'graph': 'grid:3x2', 'start': [1, 2, 0, 3, 4, 0], " more "}"
#define FULL(more) "{'graph': 'grid:3x2', 'start': [1, 2, 3, 4, 5, 0], " more "}"
#define TWINS(more) "{'graph': 'path:5', 'start': [1, 1, 2, 0, 0], " more "}"
#define WHOLE "'goal': [2, 1, 0, 3, 0, 4]"
#define CORNER "'goal': {'5': 1}, 'partial_goal': true"
#define TURNS                                                                                      \
    "'turns': [{'name': 'a \\'b', 'cycles': [[0, 1, 4, 3]]},"                                      \
    "{'name': 'c', 'cycles': [[2, 5], [1, 4]], 'hole': 5}]"

static const char *const LEVELS[] = {
    TRAY(WHOLE ", 'metric': 'runs'"),
    TRAY(WHOLE ", 'metric': 'lines'"),
    TRAY(WHOLE ", 'slides': false, " TURNS),
    TRAY(CORNER),
    TRAY(CORNER ", 'metric': 'lines', " TURNS),
    TRAY(CORNER ", 'slides': false, " TURNS),
    FULL("'goal': [1, 2, 3, 4, 5, 0], 'slides': false, " TURNS),
    FULL("'goal': [1, 2, 3, 4, 5, 0], 'turns': [{'cycles': [[0, 1, 2]]}]"),
    FULL("'goal': {'0': 2, '1': 1, '3': 4}, 'partial_goal': true, 'metric': 'lines'"),
    TWINS("'goal': {'3': 1}, 'partial_goal': true, 'metric': 'runs'"),
    "topspin:6,3",
};

static Puzzle *load(const char *source)
{
    Error error;
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = load_line(text, &(LoadOptions){.holes = NONE}, &error);
    REQUIRE(puzzle, "%s", error.message);
    free(text);
    return puzzle;
}

/* Brute force: every arrangement, with distances relaxed until none improves. */
enum {
    SIZE = 6,
    MOST_BOARDS = 720,
    FAR = 1000
};

typedef struct {
    const Puzzle *puzzle;
    int boards[MOST_BOARDS][SIZE];
    int distances[MOST_BOARDS];
    int count;
} Brute;

static int brute_find(const Brute *brute, const int *board)
{
    size_t size = (size_t)brute->puzzle->graph.vertex_count * sizeof *board;
    for (int i = 0; i < brute->count; i++) {
        if (memcmp(brute->boards[i], board, size) == 0) {
            return i;
        }
    }
    return NONE;
}

static void brute_list(Brute *brute, int *board, int fixed)
{
    int size = brute->puzzle->graph.vertex_count;
    if (fixed == size && brute_find(brute, board) == NONE) {
        memcpy(brute->boards[brute->count++], board, (size_t)size * sizeof *board);
    }
    for (int i = fixed; i < size; i++) {
        swap_ints(&board[fixed], &board[i]);
        brute_list(brute, board, fixed + 1);
        swap_ints(&board[fixed], &board[i]);
    }
}

/* Joins the board to each that one step leads to, and to those of the free steps after it. */
static void brute_join(const Brute *brute, int from, OwnedPosition *owned, const Step *last,
                       int depth, EdgeList *arcs)
{
    for (StepKind kind = STEP_SLIDE; depth < SIZE && kind <= STEP_TURN; kind++) {
        StepList steps = position_legal_steps(position_view(owned), kind);
        for (int i = 0; i < steps.count; i++) {
            Step step = steps.items[i];
            if (!last || step_cost_after(&owned->rules, last, step) == 0) {
                UndoRecord undo = position_apply(owned, step);
                edges_add(arcs, from, brute_find(brute, owned->board));
                brute_join(brute, from, owned, &step, depth + 1, arcs);
                position_undo(owned, step, &undo);
            }
        }
        steps_free(&steps);
    }
}

static Brute *brute_new(const Puzzle *puzzle)
{
    Brute *brute = NEW(Brute);
    OwnedPosition owned = position_copy(puzzle_position(puzzle));
    EdgeList arcs = {0};
    brute->puzzle = puzzle;
    brute_list(brute, owned.board, 0);
    for (int i = 0; i < brute->count; i++) {
        memcpy(owned.board, brute->boards[i], (size_t)puzzle->graph.vertex_count * sizeof(int));
        brute->distances[i] = position_is_solved(position_view(&owned)) ? 0 : FAR;
        brute_join(brute, i, &owned, NULL, 0, &arcs);
    }
    for (bool improved = true; improved;) {
        improved = false;
        for (int i = 0; i < arcs.count; i++) {
            int through = brute->distances[arcs.items[i].to] + 1;
            int *distance = &brute->distances[arcs.items[i].from];
            improved |= through < *distance;
            *distance = min_int(*distance, through);
        }
    }
    edges_free(&arcs);
    position_free(&owned);
    return brute;
}

TEST_EACH(the_map_has_the_distances_of_brute_force, COUNT_OF(LEVELS))
{
    Puzzle *puzzle = load(LEVELS[row]);
    Brute *brute = brute_new(puzzle);
    StateMap *map = state_map_new(&puzzle->graph, puzzle->goal, &puzzle->rules,
                                  STATE_MAP_MOST_BOARDS, &(Effort){0});
    int reachable = 0;
    for (int i = 0; i < brute->count; i++) {
        int distance = brute->distances[i];
        reachable += distance < FAR;
        ck_assert_int_eq(state_map_distance(map, brute->boards[i]),
                         distance < FAR ? distance : NONE);
    }

    BoardCounts foreseen = state_map_count(&puzzle->graph, puzzle->goal, &puzzle->rules);
    ck_assert_int_eq(map->count.reachable.exact * brute->count, map->count.all.exact * reachable);
    ck_assert(!foreseen.is_split || foreseen.reachable.exact == map->count.reachable.exact);
    state_map_free(map);
    free(brute);
    puzzle_free(puzzle);
}

TEST(the_first_layers_of_m13_are_the_known_ones)
{
    static const int COUNTS[] = {1, 12, 108, 918, 7344, 57852};
    Puzzle *puzzle = load("m13");
    DistanceLayers *layers = distance_layers_new(&puzzle->graph, puzzle->goal, &puzzle->rules);
    distance_layers_extend(layers, COUNT_OF(COUNTS) - 1, STATE_MAP_MOST_BOARDS, &(Effort){0});
    for (int i = 0; i < COUNT_OF(COUNTS); i++) {
        ck_assert_int_eq(distance_layers_layer(layers, i).count, COUNTS[i]);
    }

    BoardCounts count = state_map_count(&puzzle->graph, puzzle->goal, &puzzle->rules);
    ck_assert_int_eq(count.reachable.exact, 1235520);
    ck_assert_int_eq(count.orbits.exact, 5040);
    distance_layers_free(layers);
    puzzle_free(puzzle);
}

/* The distance of the start that is dealt, or NONE if it is proved that there is none. */
static int dealt_distance(const Brute *brute, DealRequest request, uint64_t seed)
{
    Error error;
    Puzzle *level;
    Dealer *dealer = dealer_new(brute->puzzle, request, seed);
    DealOutcome outcome = dealer_next(dealer, &(Effort){0}, &level, &error);
    REQUIRE(outcome != DEAL_UNSURE, "%s", error.message);

    int distance = level ? brute->distances[brute_find(brute, level->start)] : NONE;
    ck_assert(!level || rules_equal(&level->rules, &brute->puzzle->rules));
    ck_assert(!level || level->par == NONE || level->par == distance);
    puzzle_free(level);
    dealer_free(dealer);
    return distance;
}

TEST_EACH(each_kind_of_start_is_what_was_asked, COUNT_OF(LEVELS))
{
    Puzzle *puzzle = load(LEVELS[row]);
    Brute *brute = brute_new(puzzle);
    int farthest = 0;
    int lost = NONE;
    for (int i = 0; i < brute->count; i++) {
        lost = brute->distances[i] == FAR ? FAR : lost;
        farthest = max_int(farthest, brute->distances[i] % FAR);
    }

    for (uint64_t seed = 0; seed < 3; seed++) {
        int shuffled = dealt_distance(brute, (DealRequest){.kind = DEAL_SHUFFLE}, seed);
        ck_assert(shuffled > 0 && shuffled < FAR);
        ck_assert_int_eq(dealt_distance(brute, (DealRequest){.kind = DEAL_HARDEST}, seed),
                         farthest);
        ck_assert_int_eq(dealt_distance(brute, (DealRequest){.kind = DEAL_UNREACHABLE}, seed),
                         lost);
        ck_assert_int_eq(dealt_distance(brute, (DealRequest){DEAL_MOVES, .moves = 1}, seed), 1);
    }
    ck_assert_int_eq(dealt_distance(brute, (DealRequest){DEAL_MOVES, .moves = farthest + 1}, 0),
                     NONE);
    free(brute);
    puzzle_free(puzzle);
}

TEST_EACH(dot_and_codes_read_back_the_same, COUNT_OF(LEVELS))
{
    Error error;
    Text dot = {0};
    Puzzle *puzzle = load(LEVELS[row]);
    char *code = code_write(puzzle);
    ck_assert(code);
    Puzzle *read = code_read(code, &error);
    ck_assert(read && puzzle_plays_alike(read, puzzle));
    puzzle_free(read);

    write_dot(puzzle, &dot);
    read = load_text(dot.chars, "a.dot", &(LoadOptions){.holes = NONE}, &error);
    ck_assert_msg(read ? puzzle_plays_alike(read, puzzle) : !!strstr(error.message, "libcgraph"),
                  "%s", dot.chars);
    puzzle_free(read);
    text_free(&dot);
    free(code);
    puzzle_free(puzzle);
}

static void assert_written(const Edit *edit, const char *part)
{
    Text json = {0};
    write_json_line(edit_puzzle(edit), &json);
    ck_assert_msg(strstr(json.chars, part), "%s", json.chars);
    text_free(&json);
}

TEST(a_deleted_vertex_leaves_turns_and_open_places_right)
{
    Puzzle *puzzle = load(TRAY(CORNER ", 'metric': 'lines', " TURNS));
    Edit *edit = edit_new(puzzle);
    edit_delete_vertex(edit, 3);
    assert_written(edit, "[[0, 1, 4]]");
    assert_written(edit, "[[2, 5], [1, 4]], \"hole\": 5");
    assert_written(edit, "\"goal\": [0, 0, 0, 0, 1]");
    ck_assert_int_eq(edit_puzzle(edit)->rules.cells.count, 5);

    edit_relabel(edit, EDIT_START, 0, "red");
    assert_written(edit, "\"goal\": [0, 0, 0, 0, \"red\"]");
    edit_delete_vertex(edit, 4);
    ck_assert_int_eq(edit_puzzle(edit)->rules.turns.count, 1);
    edit_move_vertex(edit, 0, (Point){-0.5, -0.5});
    ck_assert_int_eq(edit_puzzle(edit)->rules.metric, METRIC_SLIDES);
    edit_free(edit);
    puzzle_free(puzzle);
}

static void edit_at_random(Edit *edit, Random *random)
{
    int count = edit_puzzle(edit)->graph.vertex_count;
    int vertex = random_below(random, count);
    int other = random_below(random, count);
    EditBoard board = (EditBoard)random_below(random, 2);
    int points[] = {vertex, other};
    char name[] = {(char)('a' + other), '\0'};
    Turn turn = {name, {points, 2, 2}, {&(int){2}, 1, 1}, board ? vertex : NONE};

    switch (random_below(random, 12)) {
    case 0:
        edit_delete_vertex(edit, count > 2 ? vertex : NONE);
        break;
    case 1:
        edit_add_vertex(edit, (Point){vertex - 1, other - 1});
        break;
    case 2:
        edit_place(edit, board, vertex, NULL);
        break;
    case 3:
        edit_remove(edit, board, vertex);
        break;
    case 4:
        edit_relabel(edit, board, vertex, name);
        break;
    case 5:
        edit_move_pebble(edit, board, vertex, other);
        break;
    case 6:
        edit_toggle_wanted(edit, board, vertex);
        break;
    case 7:
        edit_set_partial_goal(edit, board == EDIT_GOAL);
        break;
    case 8:
        edit_set_turn(edit, random_below(random, 3), &turn);
        break;
    case 9:
        edit_set_metric(edit, (Metric)random_below(random, METRIC_COUNT));
        break;
    case 10:
        edit_copy_board(edit, board);
        break;
    default:
        edit_shuffle(edit, board, random);
    }
}

TEST_EACH(every_edit_is_saved_whole_and_undone_exactly, COUNT_OF(LEVELS))
{
    Puzzle *puzzle = load(LEVELS[row]);
    Edit *edit = edit_new(puzzle);
    Random random = {(uint64_t)row};
    for (int i = 0; i < 150; i++) {
        edit_at_random(edit, &random);
        Error error = {""};
        Text json = {0};
        Puzzle *read = puzzle_new();
        write_json(edit_puzzle(edit), &json);
        REQUIRE(read_json_puzzle(json.chars, true, read, NULL, &error) &&
                    puzzle_equals(read, edit_puzzle(edit)) &&
                    read->is_draft == edit_puzzle(edit)->is_draft,
                "%s %s", error.message, json.chars);
        puzzle_free(read);
        text_free(&json);
    }
    while (edit_can_undo(edit)) {
        edit_undo(edit);
    }
    ck_assert(puzzle_plays_alike(edit_puzzle(edit), puzzle));
    edit_free(edit);
    puzzle_free(puzzle);
}
