#include "ui/map/map.h"

#include "base/worker.h"
#include "draw/map/map.h"
#include "ui/board/label_keys.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/chrome.h"
#include "ui/play/play.h"
#include "ui/screen_layout.h"

/* The map listens to a few of the game's own keys, so that they are rebound together. */
static const Help HELP = {
    "Boards that moves join form a set: a move never leaves it, but a swap may. The boards of a "
    "set that have the holes home form a coset. The small "
    "board is a copy, so your game stays as you left it.\n"
    "{play.swap} swaps two pebbles, {play.restart} goes back to the first board, {play.distance} "
    "changes between picture and chart, and {play.map} closes the map.",
    {&BOARD_KEYS}};

typedef struct {
    Screen screen;
    BoardWidget widget;
    BoardView *goal_view;
    Worker *worker;
    StateMap *state_map; /* NULL until the worker is done */
    bool had_rules;
    bool prefers_chart;
    bool shows_picture;
} Map;

typedef struct {
    Graph graph;
    int *goal;
    Rules rules;
    StateMap *state_map;
} Job;

static void job_run(void *context, const atomic_bool *cancelled)
{
    Job *job = context;
    job->state_map = state_map_new(&job->graph, job->goal, &job->rules, STATE_MAP_MOST_BOARDS,
                                   &(Effort){.cancelled = cancelled});
}

static void job_free(void *context)
{
    Job *job = context;
    graph_free(&job->graph);
    free(job->goal);
    rules_free(&job->rules);
    state_map_free(job->state_map);
    free(job);
}

static double map_tick(Screen *screen)
{
    Map *map = (Map *)screen;
    Job *job = worker_collect(map->worker);
    if (job) {
        map->state_map = job->state_map;
        job->state_map = NULL;
        job_free(job);
    }
    return board_widget_tick(&map->widget, screen->app->now);
}

static void map_handle(Screen *screen, const Event *event)
{
    Map *map = (Map *)screen;
    Help help = turning_help(&map->widget, &HELP);
    int command = keys_find(&PLAY_KEYS, event);
    bool is_own = command == PLAY_SWAP || command == PLAY_RESTART || command == PLAY_DISTANCE ||
                  command == PLAY_MAP;
    if (label_keys_intercept(&map->widget, event, is_own ? &PLAY_KEYS : NULL) ||
        board_widget_handle(&map->widget, event, screen->app->now) ||
        chrome_handle(screen, event, &help)) {
        return;
    }

    switch (command) {
    case PLAY_SWAP:
        tools_begin(&map->widget, STEP_SWAP);
        map->widget.question.prompts[0] = "Swap which pebble? Click it, type it, or move to it.";
        break;
    case PLAY_RESTART:
        board_widget_restart(&map->widget);
        break;
    case PLAY_DISTANCE:
        if (map->shows_picture || map->prefers_chart) {
            map->prefers_chart = !map->prefers_chart;
        } else if (map->state_map) {
            board_widget_say(&map->widget, map->state_map->node_count > 0
                                               ? "A picture of every board needs a larger window."
                                           : rules_have_partial_goal(&map->widget.game->now->rules)
                                               ? "A partial goal has only the chart."
                                               : "There are too many boards to draw each one.");
        }
        break;
    case PLAY_MAP:
        app_close(screen);
        break;
    default:
        board_widget_handle_stray(&map->widget, event);
    }
}

/* The board before the last step if that was a swap, which the caller frees; else NULL. */
static int *board_before_swap(const Game *game)
{
    const GameStep *last = game->done > 0 ? &game->history[game->done - 1] : NULL;
    if (!last || last->kind != STEP_SWAP) {
        return NULL;
    }
    int *board = COPY_ARRAY(int, game->now->start, game->now->graph.vertex_count);
    swap_ints(&board[last->from], &board[last->to]);
    return board;
}

static void draw_state_map(Map *map, Canvas *canvas, Rect area, const MapScene *scene)
{
    Rect outer_clip = canvas_clip(canvas, area);
    Text heading = {0};
    map_add_heading(&heading, &map->state_map->count);
    canvas_centre(canvas, area, canvas_style(canvas, ROLE_HEADING), text_string(&heading));
    text_free(&heading);
    area.y++;
    area.height--;

    map->shows_picture = !map->prefers_chart && map_draw_picture(canvas, area, scene);
    if (!map->shows_picture) {
        map_draw_chart(canvas, area, scene);
    }
    canvas->clip = outer_clip;
}

static bool slides(const Map *map)
{
    const Puzzle *puzzle = map->widget.game->now;
    return puzzle->rules.turns.count == 0 && puzzle->shape.kind != SHAPE_CHESS;
}

static bool fits(BoardView *view, Rect area)
{
    board_view_place(view, area);
    return !board_view_scrolls(view);
}

static void draw_panel(Map *map, Canvas *canvas, Rect area)
{
    const int tallest_board = 14;
    BoardWidget *widget = &map->widget;
    if (map->had_rules) {
        screen_use_rows(&area, canvas_wrap(canvas, area, canvas_style(canvas, ROLE_WARNING),
                                           !slides(map)
                                               ? "The map has no tools or special edges."
                                               : "Plain sliding only: no tools or special edges."));
    }

    /* The goal takes what it needs of half the room, with its heading and a blank row. */
    Rect board = area;
    board_view_place(map->goal_view, (Rect){area.x, area.y, area.width, area.height / 2 - 2});
    int goal_rows = board_view_extent(map->goal_view).height + 2;
    board.height = clamp_int(area.height - goal_rows, 0, tallest_board);
    if (!fits(widget->view, board) && fits(widget->view, area)) { /* the board matters more */
        board_widget_draw(widget, canvas, area, (WidgetOptions){.hides_findings = true});
        return;
    }
    board_widget_draw(widget, canvas, board, (WidgetOptions){.hides_findings = true});
    screen_use_rows(&area, board.height);
    screen_draw_goal(canvas, area, map->goal_view, widget->game->now, NULL, widget->active_hole);
}

static void draw_strip(Map *map, Canvas *canvas, Rect area, const MapScene *scene)
{
    Text headline = {0};
    Text detail = {0};
    if (map->state_map) {
        map_add_whereabouts(&headline, &detail, scene);
    }

    Strip strip = {ROLE_UNREACHABLE, "✗ UNREACHABLE", text_string(&headline), text_string(&detail),
                   board_widget_prompt(&map->widget)};
    if (map->had_rules) {
        strip.role = ROLE_TITLE_BAR;
        strip.badge = slides(map) ? "PLAIN SLIDING" : "PLAIN MOVES";
    } else if (game_is_solved(map->widget.game)) {
        strip.role = ROLE_SOLVED;
        strip.badge = "★ SOLVED";
    } else if (scene->verdict == VERDICT_UNDECIDED) {
        strip.role = ROLE_UNDECIDED;
        strip.badge = map->state_map ? "? UNDECIDED" : "CHECKING…";
    } else if (scene->verdict == VERDICT_REACHABLE) {
        strip.role = ROLE_REACHABLE;
        strip.badge = "✓ REACHABLE";
    }
    screen_draw_strip(canvas, area, strip);
    text_free(&headline);
    text_free(&detail);
}

static void draw_footer(Map *map, Canvas *canvas)
{
    Footer footer = {0};
    if (map->widget.question.count > 0) {
        tools_add_picking_keys(&footer);
    } else {
        turning_add_keys(&map->widget, &footer);
        footer_add(&footer, &PLAY_KEYS, PLAY_SWAP, NULL);
        footer_add(&footer, &BOARD_KEYS, BOARD_UNDO, NULL);
        if (map->shows_picture || map->prefers_chart) {
            footer_add(&footer, &PLAY_KEYS, PLAY_DISTANCE,
                       map->prefers_chart ? "picture" : "chart");
        }
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
        footer_add(&footer, &PLAY_KEYS, PLAY_RESTART, NULL);
    }
    footer_draw(&map->screen, canvas, &footer);
}

static Verdict verdict_here(Map *map)
{
    const StateMap *state_map = map->state_map;
    if (state_map && state_map_distance(state_map, map->widget.game->now->start) != NONE) {
        return VERDICT_REACHABLE;
    }
    if (state_map && state_map->layers && distance_layers_is_whole(state_map->layers)) {
        return VERDICT_UNREACHABLE;
    }
    KnownVerdicts known = board_widget_verdicts(&map->widget);
    return known.has_sliding ? known.sliding.verdict : VERDICT_UNDECIDED;
}

static void map_draw(Screen *screen, Canvas *canvas)
{
    Map *map = (Map *)screen;
    Game *game = map->widget.game;
    screen->app->wants_drags = true;
    ScreenLayout layout =
        screen_divide(canvas, chrome_title(canvas, game->puzzle->title, "map"), NULL);
    int *before = board_before_swap(game);
    MapScene scene = {map->state_map, game->now, verdict_here(map), before};

    if (map->state_map) {
        draw_state_map(map, canvas, layout.board, &scene);
    } else {
        canvas_centre(canvas, rect_centred(layout.board, layout.board.width, 1),
                      canvas_style(canvas, ROLE_QUIET), "Listing the boards…");
    }
    if (layout.panel.width > 0) {
        draw_panel(map, canvas, layout.panel);
    }
    draw_strip(map, canvas, layout.strip, &scene);
    draw_footer(map, canvas);
    free(before);
}

static void map_free(Screen *screen)
{
    Map *map = (Map *)screen;
    worker_free(map->worker);
    state_map_free(map->state_map);
    board_view_free(map->goal_view);
    board_widget_free(&map->widget);
}

static Puzzle *without_gates_and_tools(const Puzzle *puzzle)
{
    Puzzle *plain = puzzle_copy(puzzle);
    Rules kept = rules_without_tools(&puzzle->rules);
    kept.gates = (Gates){0};
    rules_free(&plain->rules);
    plain->rules = rules_copy(&kept);
    return plain;
}

static bool gates_stand(const Gates *gates)
{
    bool any = false;
    for (int i = 0; i < gates->count; i++) {
        any |= !gate_is_gone(&gates->items[i]);
    }
    return any;
}

void map_open(App *app, const Puzzle *puzzle)
{
    static const ScreenType type = {map_draw, map_handle, map_tick, map_free, false};

    Map *map = NEW(Map);
    map->had_rules = rules_have_tools(&puzzle->rules) || gates_stand(&puzzle->rules.gates);
    map->widget = board_widget_new(game_new(without_gates_and_tools(puzzle)));
    map->goal_view = board_view_new(map->widget.game->now, VIEW_MINIATURE);

    Job *job = NEW(Job);
    job->graph = graph_copy(&puzzle->graph);
    job->goal = COPY_ARRAY(int, puzzle->goal, puzzle->graph.vertex_count);
    job->rules = rules_copy(&map->widget.game->now->rules);
    map->worker = worker_new((WorkerType){job_run, job_free});
    worker_submit(map->worker, job);
    app_push(app, &map->screen, &type);
}

const Puzzle *map_board(const Screen *screen)
{
    return ((const Map *)screen)->widget.game->now;
}
