#include "game/game.h"

#include "game/impossible_claim.h"

Game *game_new(Puzzle *puzzle)
{
    Game *game = NEW(Game);
    puzzle_lay_out(puzzle);
    game->puzzle = puzzle;
    game->now = puzzle_copy(puzzle);
    return game;
}

void game_free(Game *game)
{
    if (!game) {
        return;
    }
    analysis_free(game->analysis);
    puzzle_free(game->puzzle);
    puzzle_free(game->now);
    free(game->actions);
    free(game->traces);
    free(game);
}

static bool is_sandbox_swap(const Game *game, Action action)
{
    return action.kind == STEP_SWAP && game->now->rules.tools[STEP_SWAP].count == 0;
}

Refusal game_refusal(const Game *game, Action action)
{
    static const Rules SANDBOX = {.tools[STEP_SWAP].count = 1};
    Position position = puzzle_position(game->now);
    if (is_sandbox_swap(game, action)) {
        position.rules = &SANDBOX;
    }
    return position_refusal(position, action_step(action));
}

bool game_allows(const Game *game, Action action)
{
    return game_refusal(game, action) == REFUSAL_NONE;
}

/* A changed graph is no longer its family, and a tray has no way to show a brand-new edge. */
static void settle_shape(Game *game)
{
    const Puzzle *first = game->puzzle;
    Puzzle *now = game->now;

    free(now->family);
    now->family = graph_equals(&now->graph, &first->graph) ? alloc_string(first->family) : NULL;
    now->shape.kind = game->new_edges > 0 ? SHAPE_FREE : first->shape.kind;
}

/* `way` is 1 going forth and -1 going back. */
static const Action *apply(Game *game, int index, int way)
{
    Puzzle *now = game->now;
    const Action *action = &game->actions[index];
    Trace *trace = &game->traces[index];
    Course course = {now->graph, now->start, now->goal, now->rules};

    if (way > 0) {
        *trace = course_take(&course, action_step(*action));
    } else {
        course_take_back(&course, action_step(*action), trace);
    }
    bool has_other_edges = course.graph.edge_count != now->graph.edge_count;
    now->graph = course.graph;
    now->rules = course.rules;

    game->done += way;
    game->moves += action->kind == STEP_SLIDE ? way : 0;
    game->swaps += action->kind == STEP_SWAP && !trace->spent_tool ? way : 0;
    game->revision += trace->changed_setting;
    if (action->kind == STEP_LINK &&
        !graph_has_edge(&game->puzzle->graph, action->from, action->to)) {
        game->new_edges += way;
    }
    if (has_other_edges) {
        settle_shape(game);
    }

    analysis_free(game->analysis);
    game->analysis = NULL;
    return action;
}

bool game_act(Game *game, Action action)
{
    if (!game_allows(game, action)) {
        return false;
    }

    RESERVE(game->actions, game->done, game->action_capacity);
    game->actions[game->done] = action;
    game->action_count = game->done + 1;
    game_redo(game);
    return true;
}

const Action *game_undo(Game *game)
{
    return game->done > 0 ? apply(game, game->done - 1, -1) : NULL;
}

const Action *game_redo(Game *game)
{
    if (game->done == game->action_count) {
        return NULL;
    }
    RESERVE(game->traces, game->done, game->trace_capacity);
    return apply(game, game->done, 1);
}

void game_restart(Game *game)
{
    while (game->done > 0) {
        game_undo(game);
    }
    /* Help with the moves is gone with them, but a verdict once seen stays seen. */
    if (game->was_helped) {
        game->action_count = 0;
        game->was_helped = game->puzzle->hides_verdict || call_wins(game->puzzle);
    }
}

bool game_is_solved(const Game *game)
{
    Instance instance = puzzle_instance(game->now);
    return instance_is_solved(&instance);
}

bool game_is_assisted(const Game *game)
{
    return game->swaps > 0 || game->was_helped;
}

const Analysis *game_analysis(Game *game)
{
    if (!game->analysis) {
        game->analysis = analysis_new(puzzle_instance(game->now));
    }
    return game->analysis;
}
