#include "ui/map/map.h"

#include "base/worker.h"
#include "draw/map/map.h"
#include "ui/chrome.h"
#include "ui/board/tools.h"
#include "ui/play/play.h"
#include "ui/screen_layout.h"
#include "ui/wake.h"

/* The map listens to a few of the game's own keys, so that they are rebound together. */
static const Help HELP = {
    "Boards that slides join form an orbit, which the lab calls a coset: a slide never leaves it, "
    "but a swap may. The small "
    "board is a copy, so your game stays as you left it.\n"
    "{play.swap} swaps two pebbles, {play.restart} goes back to the first board, {play.distance} "
    "changes between picture and chart, and {play.map} closes the map.",
    {&FIELD_KEYS}};

typedef struct {
    Screen screen;
    Field field;
    BoardView *goal_view;
    Worker *worker;
    Terrain *terrain; /* NULL until the worker is done */
    bool had_rules;
    bool prefers_chart;
    bool shows_picture;
} Map;

typedef struct {
    Graph graph;
    int *goal;
    Terrain *terrain;
} Job;

static void job_run(void *context, const atomic_bool *cancelled)
{
    Job *job = context;
    job->terrain =
        terrain_new(&job->graph, job->goal, TERRAIN_MOST_BOARDS, &(Effort){.cancelled = cancelled});
}

static void job_free(void *context)
{
    Job *job = context;
    graph_free(&job->graph);
    free(job->goal);
    terrain_free(job->terrain);
    free(job);
}

static double map_tick(Screen *screen)
{
    Map *map = (Map *)screen;
    Job *job = worker_collect(map->worker);
    if (job) {
        map->terrain = job->terrain;
        job->terrain = NULL;
        job_free(job);
    }
    return field_tick(&map->field, screen->app->now);
}

static void map_handle(Screen *screen, const Event *event)
{
    Map *map = (Map *)screen;
    if (field_handle(&map->field, event, screen->app->now) || chrome_handle(screen, event, &HELP)) {
        return;
    }

    switch (keys_find(&PLAY_KEYS, event)) {
    case PLAY_SWAP:
        tools_begin(&map->field, STEP_SWAP);
        map->field.question.prompts[0] = "Swap which pebble? Click it, type it, or move to it.";
        break;
    case PLAY_RESTART:
        field_restart(&map->field);
        break;
    case PLAY_DISTANCE:
        if (map->shows_picture || map->prefers_chart) {
            map->prefers_chart = !map->prefers_chart;
        } else if (map->terrain) {
            field_say(&map->field, map->terrain->node_count > 0
                                       ? "A picture of every board needs a larger window."
                                       : "There are too many boards to draw each one.");
        }
        break;
    case PLAY_MAP:
        app_close(screen);
        break;
    default:
        field_handle_stray(&map->field, event);
    }
}

/* The board before the last action if that was a swap, which the caller frees; else NULL. */
static int *board_before_swap(const Game *game)
{
    const Action *last = game->done > 0 ? &game->actions[game->done - 1] : NULL;
    if (!last || last->kind != STEP_SWAP) {
        return NULL;
    }
    int *board = COPY_ARRAY(int, game->now->start, game->now->graph.vertex_count);
    swap_ints(&board[last->from], &board[last->to]);
    return board;
}

static void draw_terrain(Map *map, Canvas *canvas, Rect area, const MapScene *scene)
{
    Rect outer_clip = canvas_clip(canvas, area);
    Text heading = {0};
    map_add_heading(&heading, &map->terrain->count);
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

static void draw_panel(Map *map, Canvas *canvas, Rect area)
{
    const int tallest_board = 14;
    Field *field = &map->field;
    if (map->had_rules) {
        stage_use_rows(&area, canvas_wrap(canvas, area, canvas_style(canvas, ROLE_WARNING),
                                          "Plain sliding only: no tools or special edges."));
    }

    /* The goal takes what it needs of half the room, with its heading and a blank row. */
    Rect board = area;
    board_view_place(map->goal_view, (Rect){area.x, area.y, area.width, area.height / 2 - 2});
    int goal_rows = board_view_extent(map->goal_view).height + 2;
    board.height = clamp_int(area.height - goal_rows, 0, tallest_board);
    field_draw(field, canvas, board, (FieldLook){.hides_findings = true});
    stage_use_rows(&area, board.height);
    stage_draw_goal(canvas, area, map->goal_view, field->game->now, NULL, field->active_hole);
}

static void draw_strip(Map *map, Canvas *canvas, Rect area, const MapScene *scene)
{
    Text headline = {0};
    Text detail = {0};
    if (map->terrain) {
        map_add_whereabouts(&headline, &detail, scene);
    }

    Strip strip = {ROLE_UNREACHABLE, "✗ UNREACHABLE", text_string(&headline), text_string(&detail),
                   field_prompt(&map->field)};
    if (map->had_rules) {
        strip.role = ROLE_TITLE_BAR;
        strip.badge = "PLAIN SLIDING";
    } else if (game_is_solved(map->field.game)) {
        strip.role = ROLE_SOLVED;
        strip.badge = "★ SOLVED";
    } else if (scene->is_reachable) {
        strip.role = ROLE_REACHABLE;
        strip.badge = "✓ REACHABLE";
    }
    stage_draw_strip(canvas, area, strip);
    text_free(&headline);
    text_free(&detail);
}

static void draw_footer(Map *map, Canvas *canvas)
{
    Footer footer = {0};
    if (map->field.question.count > 0) {
        tools_add_picking_keys(&footer);
    } else {
        footer_add(&footer, &FIELD_KEYS, FIELD_LEFT, NULL);
        footer_add(&footer, &PLAY_KEYS, PLAY_SWAP, NULL);
        footer_add(&footer, &FIELD_KEYS, FIELD_UNDO, NULL);
        if (map->shows_picture || map->prefers_chart) {
            footer_add(&footer, &PLAY_KEYS, PLAY_DISTANCE,
                       map->prefers_chart ? "picture" : "chart");
        }
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
        footer_add(&footer, &PLAY_KEYS, PLAY_RESTART, NULL);
    }
    footer_draw(&map->screen, canvas, &footer);
}

static void map_draw(Screen *screen, Canvas *canvas)
{
    Map *map = (Map *)screen;
    Game *game = map->field.game;
    Stage stage = stage_divide(canvas, chrome_title(canvas, game->puzzle->title, "map"), NULL);
    int *before = board_before_swap(game);
    MapScene scene = {map->terrain, game->now, analysis_reachable(game_analysis(game)), before};

    if (map->terrain) {
        draw_terrain(map, canvas, stage.board, &scene);
    } else {
        canvas_centre(canvas, rect_centred(stage.board, stage.board.width, 1),
                      canvas_style(canvas, ROLE_QUIET), "Listing the boards…");
    }
    if (stage.panel.width > 0) {
        draw_panel(map, canvas, stage.panel);
    }
    draw_strip(map, canvas, stage.strip, &scene);
    draw_footer(map, canvas);
    free(before);
}

static void map_free(Screen *screen)
{
    Map *map = (Map *)screen;
    worker_free(map->worker);
    terrain_free(map->terrain);
    board_view_free(map->goal_view);
    field_free(&map->field);
    free(map);
}

static Puzzle *without_rules(const Puzzle *puzzle)
{
    Puzzle *plain = puzzle_copy(puzzle);
    for (int i = 0; i < plain->rules.gates.count; i++) {
        if (gate_is_gone(&plain->rules.gates.items[i])) {
            plain->shape.kind = SHAPE_FREE; /* a bare tray cannot show that an edge is missing */
        }
    }
    rules_free(&plain->rules);
    plain->rules = (Rules){0};
    return plain;
}

void map_open(App *app, const Puzzle *puzzle)
{
    static const ScreenType type = {map_draw, map_handle, map_tick, map_free, false};

    Map *map = NEW(Map);
    map->screen.type = &type;
    map->had_rules = !rules_are_plain(&puzzle->rules);
    map->field = field_new(game_new(without_rules(puzzle)));
    map->goal_view = board_view_new(map->field.game->now, VIEW_MINIATURE);

    Job *job = NEW(Job);
    job->graph = graph_copy(&puzzle->graph);
    job->goal = COPY_ARRAY(int, puzzle->goal, puzzle->graph.vertex_count);
    map->worker = worker_new((WorkerType){job_run, job_free, terminal_wake});
    worker_submit(map->worker, job);
    app_push(app, &map->screen);
}

const Puzzle *map_board(const Screen *screen)
{
    return ((const Map *)screen)->field.game->now;
}
