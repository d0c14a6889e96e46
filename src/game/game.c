#include "game/game.h"

#include "game/impossible_claim.h"
#include "graph/cells.h"
#include "rules/step.h"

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
    census_free(game->census);
    puzzle_free(game->puzzle);
    puzzle_free(game->now);
    free(game->history);
    free(game->undo_records);
    free(game);
}

static bool is_sandbox_swap(const Game *game, GameStep step)
{
    return step.kind == STEP_SWAP && game->now->rules.tools[STEP_SWAP].count == 0;
}

Refusal game_refusal(const Game *game, GameStep step)
{
    static const Rules SANDBOX = {.tools[STEP_SWAP].count = 1};
    Position position = puzzle_position(game->now);
    if (is_sandbox_swap(game, step)) {
        position.rules = &SANDBOX;
    }
    return position_refusal(position, plain_step(step));
}

bool game_allows(const Game *game, GameStep step)
{
    return game_refusal(game, step) == REFUSAL_NONE;
}

/* A link that only takes a wall away makes no new edge. */
static bool is_new_edge(const Puzzle *puzzle, int from, int to)
{
    const Point *points = puzzle->shape.points;
    return !graph_has_edge(&puzzle->graph, from, to) &&
           !cells_are_joined(&puzzle->shape, points[from], points[to]);
}

/* A tray has no way to show a new edge, and a free graph that has changed is no longer a family. */
static void settle_shape(Game *game)
{
    const Puzzle *first = game->puzzle;
    Puzzle *now = game->now;

    now->shape.kind = game->new_edges > 0 ? SHAPE_FREE : first->shape.kind;
    bool is_family = now->shape.kind != SHAPE_FREE || graph_equals(&now->graph, &first->graph);
    free(now->family);
    now->family = is_family ? alloc_string(first->family) : NULL;
}

/* A group of turns is too slow to work out at each move, and no turn or slide changes it. */
static void update_census(Game *game, Step step, int way)
{
    const Rules *rules = &game->now->rules;
    if (game->census && turn_group_applies(rules) && step.kind >= TOOL_COUNT) {
        census_follow(game->census, &rules->turns, way > 0 ? step : step_inverse(step));
    } else {
        census_free(game->census);
        game->census = NULL;
    }
}

/* `way` is 1 going forth and -1 going back. */
static const GameStep *apply(Game *game, int index, int way)
{
    Puzzle *now = game->now;
    const GameStep *step = &game->history[index];
    UndoRecord *undo = &game->undo_records[index];
    OwnedPosition owned = {now->graph, now->start, now->goal, now->rules};

    if (way > 0) {
        *undo = position_apply(&owned, plain_step(*step));
    } else {
        position_undo(&owned, plain_step(*step), undo);
    }
    bool has_other_edges = owned.graph.edge_count != now->graph.edge_count;
    now->graph = owned.graph;
    now->rules = owned.rules;

    game->done += way;
    Step previous = index > 0 ? plain_step(step[-1]) : (Step){0};
    game->moves +=
        way * step_cost_after(&now->rules, index > 0 ? &previous : NULL, plain_step(*step));
    game->swaps += step->kind == STEP_SWAP && !undo->spent_tool ? way : 0;
    game->revision += undo->changed_setting;
    if (step->kind == STEP_LINK && is_new_edge(game->puzzle, step->from, step->to)) {
        game->new_edges += way;
    }
    if (has_other_edges) {
        settle_shape(game);
    }

    analysis_free(game->analysis);
    game->analysis = NULL;
    update_census(game, plain_step(*step), way);
    return step;
}

bool game_act(Game *game, GameStep step)
{
    if (!game_allows(game, step)) {
        return false;
    }

    RESERVE(game->history, game->done, game->history_capacity);
    game->history[game->done] = step;
    game->history_count = game->done + 1;
    game_redo(game);
    return true;
}

const GameStep *game_undo(Game *game)
{
    return game->done > 0 ? apply(game, game->done - 1, -1) : NULL;
}

const GameStep *game_redo(Game *game)
{
    if (game->done == game->history_count) {
        return NULL;
    }
    RESERVE(game->undo_records, game->done, game->undo_capacity);
    return apply(game, game->done, 1);
}

void game_restart(Game *game)
{
    while (game->done > 0) {
        game_undo(game);
    }
    /* Help with the moves is gone with them, but a verdict once seen stays seen. */
    if (game->was_helped) {
        game->history_count = 0;
        game->was_helped = game->puzzle->hides_verdict || claim_wins(game->puzzle);
    }
}

bool game_is_solved(const Game *game)
{
    return position_is_solved(puzzle_position(game->now));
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

const Census *game_census(Game *game)
{
    if (!game->census) {
        game->census = census_new(puzzle_position(game->now), game_analysis(game));
    }
    return game->census;
}
