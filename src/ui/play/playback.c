/* The replay of a best game. Its moves are all made and undone first, so a step is a redo. */
#include "ui/board/hint_view.h"
#include "ui/menu/screens.h"
#include "ui/screen_layout.h"
#include "ui/start.h"
#include "words/metric.h"

static const double FIRST_PAUSE = 0.8;

enum {
    USUAL_SPEED = 2,
    TOP_SPEED = 64
};

typedef struct {
    Screen screen;
    BoardWidget widget;
    BoardView *goal_view; /* made for each revision of the game */
    long long goal_revision;
    int moves;
    int speed; /* in steps a second */
    bool is_paused;
    double next_step_at;
} Playback;

static const Help HELP = {"Your game with the fewest moves.", {&WATCH_KEYS}};

static bool is_over(const Playback *playback)
{
    return playback->widget.game->done == playback->widget.game->history_count;
}

/* What is left becomes a puzzle of its own, so it cannot set the level's record. */
static void take_over(Playback *playback)
{
    const Game *game = playback->widget.game;
    bool is_midway = game->done > 0 && !is_over(playback);
    Puzzle *puzzle = puzzle_copy(is_midway ? game->now : game->puzzle);
    if (is_midway) {
        puzzle->par = NONE;
        puzzle->meant_unreachable = false;
    }
    app_close(&playback->screen);
    play_open(playback->screen.app, puzzle);
}

static void pause_or_go_on(Playback *playback)
{
    playback->is_paused = !playback->is_paused && !is_over(playback);
    if (is_over(playback)) {
        board_widget_restart(&playback->widget);
    }
}

static void playback_handle(Screen *screen, const Event *event)
{
    Playback *playback = (Playback *)screen;
    int command = keys_find(&WATCH_KEYS, event);
    if (command == NONE) {
        chrome_handle(screen, event, &HELP);
        return;
    }

    board_widget_tick(&playback->widget, screen->app->now);
    if (command == WATCH_PAUSE) {
        pause_or_go_on(playback);
    } else if (command == WATCH_BACK || command == WATCH_FORTH) {
        playback->is_paused = true;
        (command == WATCH_BACK ? board_widget_undo : board_widget_redo)(&playback->widget);
    } else if (command == WATCH_TAKE_OVER) {
        take_over(playback);
    } else {
        int speed = command == WATCH_FASTER ? playback->speed * 2 : playback->speed / 2;
        playback->speed = clamp_int(speed, 1, TOP_SPEED);
    }
    playback->next_step_at = screen->app->now + 1.0 / playback->speed;
}

static double playback_tick(Screen *screen)
{
    Playback *playback = (Playback *)screen;
    double now = screen->app->now;

    board_widget_tick(&playback->widget, now);
    if (!playback->is_paused && now >= playback->next_step_at) {
        board_widget_redo(&playback->widget);
        playback->next_step_at = now + 1.0 / playback->speed;
    }
    playback->is_paused = playback->is_paused || is_over(playback);
    return fmin(board_widget_tick(&playback->widget, now),
                playback->is_paused ? NEVER : playback->next_step_at);
}

static void draw_strip(Playback *playback, Canvas *canvas, Rect area)
{
    const Game *game = playback->widget.game;
    char *speed =
        text_new("Playing at %d move%s a second.", playback->speed, plural(playback->speed));
    Strip strip = {ROLE_TITLE_BAR, "▶ REPLAY", playback->is_paused ? "Paused." : speed, "", ""};
    if (game_is_solved(game)) {
        strip = (Strip){ROLE_SOLVED, "★ SOLVED", "That was your best game.", "", ""};
    }
    screen_draw_strip(canvas, area, strip);
    free(speed);
}

static void playback_draw(Screen *screen, Canvas *canvas)
{
    Playback *playback = (Playback *)screen;
    BoardWidget *widget = &playback->widget;
    const Game *game = widget->game;
    if (!playback->goal_view || playback->goal_revision != game->revision) {
        board_view_free(playback->goal_view);
        playback->goal_view = board_view_new(game->now, VIEW_MINIATURE);
        playback->goal_revision = game->revision;
    }

    char *status = text_new("%s %d of %d", metric_unit(game->puzzle->rules.metric), game->moves,
                            playback->moves);
    ScreenLayout layout =
        screen_divide(canvas, chrome_title(canvas, game->puzzle->title, status), NULL);
    free(status);
    board_widget_draw(widget, canvas, layout.board, (WidgetOptions){.hides_zone = true});
    if (layout.panel.width > 0) {
        Findings findings = board_widget_findings(widget);
        screen_draw_goal(canvas, layout.panel, playback->goal_view, game->now, &findings,
                         widget->active_hole);
    }
    draw_strip(playback, canvas, layout.strip);

    Footer footer = {0};
    const char *going_on = is_over(playback) ? "again" : "go on";
    footer_add(&footer, &WATCH_KEYS, WATCH_PAUSE, playback->is_paused ? going_on : NULL);
    footer_add(&footer, &WATCH_KEYS, WATCH_BACK, NULL);
    footer_add(&footer, &WATCH_KEYS, WATCH_SLOWER, NULL);
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_add(&footer, &WATCH_KEYS, WATCH_TAKE_OVER, is_over(playback) ? "play" : NULL);
    footer_draw(screen, canvas, &footer);
}

static void playback_free(Screen *screen)
{
    Playback *playback = (Playback *)screen;
    board_view_free(playback->goal_view);
    board_widget_free(&playback->widget);
}

void playback_open(App *app, const Puzzle *puzzle, const Record *record)
{
    static const ScreenType type = {playback_draw, playback_handle, playback_tick, playback_free,
                                    false};

    Game *game = game_new(puzzle_copy(puzzle));
    for (int i = 0; i < record->history_count; i++) {
        if (!game_act(game, record->history[i])) {
            break;
        }
    }

    Playback *playback = NEW(Playback);
    playback->moves = game->moves;
    playback->speed = USUAL_SPEED;
    playback->next_step_at = app->now + FIRST_PAUSE;
    game_restart(game);
    playback->widget = board_widget_new(game);
    app_push(app, &playback->screen, &type);
}
