#include "unit/harness.h"

#include "design/edit/edit.h"
#include "format/read/load.h"
#include "format/write/json.h"
#include "game/game.h"
#include "rules/step.h"

/* In these files a single quote stands for a double one. */
#define BOARDS "'start': [1, 2, 1, 0], 'goal': [0, 1, 1, 2]"
#define WITH_TOOLS(tools) "{'graph': 'path:4', " BOARDS ", 'tools': " tools "}"
#define WITH_EDGES(edges) "{'graph': {'family': 'grid:2x2', 'edges': [" edges "]}, " BOARDS "}"

/* 0 1
 * 2 3 */
static const char LEVEL[] =
    "{'graph': {'family': 'grid:2x2', 'edges': [{'from': 3, 'to': 1, 'one_way': true},"
    "{'from': 2, 'to': 3, 'uses': 1}]}, " BOARDS ", 'par': 3, 'tools': {'swap': {'at': [1, 2]},"
    "'lift': 1, 'link': {'between': [[3, 0], [2, 3]]}}}";

static Puzzle *try_load(const char *source, Error *error)
{
    char *text = alloc_string(source);
    for (char *quote = text; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Puzzle *puzzle = load_text(text, "f", &(LoadOptions){.holes = NONE}, error);
    free(text);
    return puzzle;
}

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle = try_load(source, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

static const char *const BAD_FILES[][2] = {
    {WITH_TOOLS("['swap']"), "\"tools\": expected an object such as"},
    {WITH_TOOLS("{'swap': true}"), "\"tools\": \"swap\": expected a count, or an object"},
    {WITH_TOOLS("{'lift': {'count': 1.5}}"), "\"lift\": \"count\": expected a whole number"},
    {WITH_TOOLS("{'swap': {'at': 1}}"), "\"swap\": \"at\": expected a list"},
    {WITH_TOOLS("{'swap': {'at': []}}"), "\"at\" is empty"},
    {WITH_TOOLS("{'swap': {'at': [0, 4]}}"), "\"at\", item 2: there is no vertex \"4\""},
    {WITH_TOOLS("{'lift': {'between': [[0, 1]]}}"), "give \"at\" in place of"},
    {WITH_TOOLS("{'link': {'between': [0, 2]}}"), "item 1: expected a pair"},
    {WITH_TOOLS("{'link': {'between': [[0]]}}"), "this one lists 1"},
    {WITH_TOOLS("{'link': {'between': [[2, 2]]}}"), "two different vertices"},
    {WITH_EDGES("{'from': 0, 'to': 3, 'uses': 1}"), "\"0\" and \"3\" are not neighbours"},
    {WITH_EDGES("[0, 1]"), "\"0\" and \"2\" are neighbours but are not listed"},
#ifdef HAVE_CGRAPH
    {"graph { tools=swap; a -- b }", "tools must be JSON"},
    {"graph { tools=<{'lift': {'at': ['c']}}>; a -- b }", "there is no vertex \"c\""},
#endif
};

TEST_EACH(bad_rules_are_named, COUNT_OF(BAD_FILES))
{
    Error error;
    ck_assert(!try_load(BAD_FILES[row][0], &error));
    ck_assert_msg(strstr(error.message, BAD_FILES[row][1]), "%s", error.message);
}

static const struct {
    const char *file;
    Gate gate; /* all 0 for none */
} MERGES[] = {
    {WITH_EDGES("{'from': 1, 'to': 0, 'one_way': true}"), {0, 1, 0, UNLIMITED, 0}},
    {WITH_EDGES("{'from': 1, 'to': 0, 'uses': 2}, {'from': 0, 'to': 1, 'uses': 3}"),
     {0, 1, 0, 0, 5}},
    {WITH_EDGES("{'from': 1, 'to': 0, 'one_way': true}, {'from': 0, 'to': 1, 'one_way': true}"),
     {0}},
    {WITH_EDGES("{'from': 1, 'to': 0, 'uses': 1}, [0, 1], [0, 2], [1, 3], [2, 3]"), {0}},
    {WITH_EDGES("{'from': 1, 'to': 1, 'uses': 1}"), {0}},
#ifdef HAVE_CGRAPH
    {"digraph { a -> b }", {0, 1, UNLIMITED, 0, 0}},
    {"digraph { a -> b -> a }", {0}},
    {"digraph { a -> b [dir=both, uses=2]; b -> a [uses=1] }", {0, 1, 0, 1, 2}},
    {"graph { a -- b [dir=back] }", {0, 1, 0, UNLIMITED, 0}},
    {"graph { a; b -- a [dir=forward] }", {0, 1, 0, UNLIMITED, 0}},
#endif
};

TEST_EACH(edges_merge_into_gates, COUNT_OF(MERGES))
{
    Puzzle *puzzle = load(MERGES[row].file);
    Gate gate = MERGES[row].gate;
    ck_assert(gates_equal(&puzzle->rules.gates, &(Gates){&gate, !gate_is_gone(&gate), 1}));
    ck_assert(rules_are_plain(&puzzle->rules) == gate_is_gone(&gate));
    puzzle_free(puzzle);
}

static const struct {
    Step step;
    Refusal refusal;
} REFUSALS[] = {
    {{STEP_SLIDE, 2, 3}, REFUSAL_NONE},       {{STEP_SLIDE, 2, 4}, REFUSAL_NO_VERTEX},
    {{STEP_SLIDE, 3, 1}, REFUSAL_NO_PEBBLE},  {{STEP_SLIDE, 0, 1}, REFUSAL_OCCUPIED},
    {{STEP_SLIDE, 0, 3}, REFUSAL_NO_EDGE},    {{STEP_SLIDE, 1, 3}, REFUSAL_WRONG_WAY},
    {{STEP_SWAP, 1, 1}, REFUSAL_SAME_VERTEX}, {{STEP_SWAP, 1, 3}, REFUSAL_NO_PARTNER},
    {{STEP_SWAP, 0, 2}, REFUSAL_IDENTICAL},   {{STEP_SWAP, 0, 1}, REFUSAL_WRONG_PLACE},
    {{STEP_LIFT, 0, 3}, REFUSAL_NOT_WANTED},  {{STEP_LINK, 3, 1}, REFUSAL_JOINED},
    {{STEP_LINK, 1, 2}, REFUSAL_WRONG_PLACE}, {{STEP_LINK, 0, 3}, REFUSAL_NONE},
};

TEST_EACH(a_refused_step_says_why, COUNT_OF(REFUSALS))
{
    Puzzle *puzzle = load(LEVEL);
    ck_assert_int_eq(position_refusal(puzzle_position(puzzle), REFUSALS[row].step),
                     REFUSALS[row].refusal);
    puzzle_free(puzzle);
}

TEST(a_replay_stops_at_the_first_refused_step)
{
    Puzzle *puzzle = load(LEVEL);
    Position position = puzzle_position(puzzle);
    Step items[] = {{STEP_SWAP, 1, 2}, {STEP_SLIDE, 2, 3}, {STEP_SLIDE, 0, 2}, {STEP_SWAP, 2, 3}};
    ck_assert(steps_win(position, &(StepList){items, 3, 4}));
    ck_assert(!steps_win(position, &(StepList){items, 2, 4}));
    ck_assert(!steps_win(position, &(StepList){items, 4, 4}));

    OwnedPosition owned = position_copy(position);
    ck_assert_int_eq(position_follow(&owned, &(StepList){items, 4, 4}), 3);
    ck_assert_int_eq(position_refusal(position_view(&owned), items[3]), REFUSAL_NO_TOOL);
    ck_assert_int_eq(position_refusal(position_view(&owned), items[1]), REFUSAL_CRUMBLED);
    position_free(&owned);
    puzzle_free(puzzle);
}

static void require_saves(const Puzzle *puzzle)
{
    Text text = {0};
    write_json(puzzle, &text);
    Puzzle *again = load(text.chars);
    ck_assert(graph_equals(&puzzle->graph, &again->graph));

    Edit *edit = edit_new(puzzle);
    ck_assert(puzzle_equals(edit_puzzle(edit), again));
    edit_free(edit);
    puzzle_free(again);
    text_free(&text);
}

TEST(a_game_is_a_family_or_tray_only_while_that_can_be_drawn)
{
    Game *game = game_new(load(LEVEL));
    ck_assert(game_act(game, (GameStep){STEP_SLIDE, 2, 3, false}));
    ck_assert(game->now->family && game->now->shape.kind == SHAPE_TRAY);
    require_saves(game->now);

    ck_assert(game_act(game, (GameStep){STEP_LINK, 0, 3, false}));
    ck_assert(game->now->shape.kind == SHAPE_FREE && game->new_edges == 1);
    ck_assert_int_eq(game->now->rules.tools[STEP_LINK].count,
                     game->puzzle->rules.tools[STEP_LINK].count - 1);
    require_saves(game->now);

    game_undo(game);
    ck_assert(game_act(game, (GameStep){STEP_LINK, 3, 2, false}));
    ck_assert(game->now->family && game->now->shape.kind == SHAPE_TRAY);
    require_saves(game->now);
    game_free(game);
}

TEST(rules_follow_their_vertices_in_the_editor)
{
    Puzzle *puzzle = load(LEVEL);
    Edit *edit = edit_new(puzzle);
    Passage worn = edit_passage(puzzle, 1, 3);
    worn.uses = 4;
    ck_assert(edit_set_passage(edit, worn) && edit_puzzle(edit)->par == NONE);
    ck_assert(!edit_set_passage(edit, (Passage){1, 3, false, 0}));
    ck_assert(!edit_set_passage(edit, (Passage){0, 3, true, UNLIMITED}));

    edit_delete_vertex(edit, 0);
    const Rules *rules = &edit_puzzle(edit)->rules;
    Passage passage = edit_passage(edit_puzzle(edit), 0, 2);
    ck_assert(passage.is_one_way && passage.from == 2 && passage.uses == 4);
    ck_assert(rules_allow_place(rules, (Step){STEP_SWAP, 0, 1}));
    ck_assert(rules_allow_place(rules, (Step){STEP_LINK, 1, 2}));
    ck_assert_int_eq(rules->tools[STEP_LINK].between.count, 1);

    edit_delete_vertex(edit, 1);
    edit_cut(edit, 0, 1);
    rules = &edit_puzzle(edit)->rules;
    ck_assert(rules->tools[STEP_LINK].count == 0 && rules->gates.count == 0);
    edit_free(edit);
    puzzle_free(puzzle);
}

static bool lists(const StepList *steps, Step step)
{
    bool is_listed = false;
    for (int i = 0; i < steps->count; i++) {
        Step other = steps->items[i];
        bool is_unordered = step.kind == STEP_SWAP || step.kind == STEP_LINK;
        is_listed |= (other.from == step.from && other.to == step.to) ||
                     (is_unordered && other.from == step.to && other.to == step.from);
    }
    return is_listed;
}

/* Returns how many legal steps it tried. */
static int explore(OwnedPosition *owned, StepKind kind, int depth)
{
    int count = owned->graph.vertex_count;
    StepList steps = position_legal_steps(position_view(owned), kind);
    for (int pair = 0; pair < count * count; pair++) {
        Step step = {kind, pair / count, pair % count};
        REQUIRE(lists(&steps, step) ==
                    (position_refusal(position_view(owned), step) == REFUSAL_NONE),
                "%s %d %d", step_name(kind), step.from, step.to);
    }

    int tried = steps.count;
    OwnedPosition before = position_copy(position_view(owned));
    for (int i = 0; i < steps.count; i++) {
        UndoRecord undo = position_apply(owned, steps.items[i]);
        for (StepKind next = 0; depth > 0 && next < STEP_KINDS; next++) {
            tried += explore(owned, next, depth - 1);
        }
        position_undo(owned, steps.items[i], &undo);
        REQUIRE(memcmp(owned->board, before.board, (size_t)count * sizeof(int)) == 0 &&
                    memcmp(owned->goal, before.goal, (size_t)count * sizeof(int)) == 0 &&
                    graph_equals(&owned->graph, &before.graph) &&
                    rules_equal(&owned->rules, &before.rules),
                "undoing a %s left a trace", step_name(kind));
    }
    position_free(&before);
    steps_free(&steps);
    return tried;
}

TEST_EACH(each_kind_lists_its_legal_steps_and_undoes_them, STEP_SLIDE + 1)
{
    Puzzle *puzzle = load(LEVEL);
    OwnedPosition owned = position_copy(puzzle_position(puzzle));
    ck_assert_int_gt(explore(&owned, (StepKind)row, 4), 0);
    position_free(&owned);
    puzzle_free(puzzle);
}
