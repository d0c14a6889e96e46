/* The replay of a game. Its moves are all made and undone first, so a step is a redo. */
#include "ui/play/playback.h"

#include "game/solves.h"
#include "ui/board/hint_view.h"
#include "ui/menu/screens.h"
#include "ui/screen_layout.h"
#include "ui/start.h"
#include "words/metric.h"

static const double FIRST_PAUSE = 0.8;
static const double LONGEST_DELAY = 0.25;

enum {
    USUAL_SPEED = 2,
    TRUE_SPEED = 8, /* at which a timed game takes as long as it did */
    TOP_SPEED = 64
};

typedef struct {
    Screen screen;
    BoardWidget widget;
    BoardView *goal_view; /* made for each revision of the game */
    long long goal_revision;
    int moves;
    IntList times; /* of each step, in milliseconds; empty unless the game was timed */
    int speed;     /* in steps a second, or else against TRUE_SPEED */
    bool is_paused;
    double next_step_at;
} Playback;

static const Help HELP = {"Your game with the fewest moves.", {&WATCH_KEYS}};
static const Help TIMED_HELP = {"Your solve, with each move at its own time.", {&WATCH_KEYS}};

static bool is_over(const Playback *playback)
{
    return playback->widget.game->done == playback->widget.game->history_count;
}

static bool is_timed(const Playback *playback)
{
    return playback->times.count > 0;
}

static double pause_before_next_step(const Playback *playback)
{
    int done = playback->widget.game->done;
    if (done == 0 || done >= playback->times.count) {
        return 1.0 / playback->speed;
    }
    const int *times = playback->times.items;
    return (times[done] - times[done - 1]) / 1000.0 * TRUE_SPEED / playback->speed;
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
        chrome_handle(screen, event, is_timed(playback) ? &TIMED_HELP : &HELP);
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
    playback->next_step_at = screen->app->now + pause_before_next_step(playback);
}

static double playback_tick(Screen *screen)
{
    Playback *playback = (Playback *)screen;
    double now = screen->app->now;

    board_widget_tick(&playback->widget, now);
    if (!playback->is_paused && now >= playback->next_step_at) {
        board_widget_redo(&playback->widget);

        /* A timed game makes up for a late tick, but not for a wait under another screen. */
        bool keeps_time = is_timed(playback) && now - playback->next_step_at < LONGEST_DELAY;
        playback->next_step_at =
            (keeps_time ? playback->next_step_at : now) + pause_before_next_step(playback);
    }
    playback->is_paused = playback->is_paused || is_over(playback);
    return fmin(board_widget_tick(&playback->widget, now),
                playback->is_paused ? NEVER : playback->next_step_at);
}

static char *describe_speed(const Playback *playback)
{
    int speed = playback->speed;
    if (!is_timed(playback)) {
        return text_new("Playing at %d move%s a second.", speed, plural(speed));
    }
    return speed == TRUE_SPEED  ? alloc_string("Playing at your own speed.")
           : speed > TRUE_SPEED ? text_new("Playing %d times as fast.", speed / TRUE_SPEED)
                                : text_new("Playing at 1/%d of your speed.", TRUE_SPEED / speed);
}

static char *describe_progress(const Playback *playback)
{
    const Game *game = playback->widget.game;
    Text text = {0};
    text_format(&text, "%s %d of %d", metric_unit(game->puzzle->rules.metric), game->moves,
                playback->moves);
    if (is_timed(playback)) {
        int clock = playback->times.items[max_int(0, game->done - 1)];
        text_format(&text, "   %s", result_name(clock).text);
    }
    return text_take(&text);
}

static void draw_strip(Playback *playback, Canvas *canvas, Rect area)
{
    const Game *game = playback->widget.game;
    char *speed = describe_speed(playback);
    Strip strip = {ROLE_TITLE_BAR, "▶ REPLAY", playback->is_paused ? "Paused." : speed, "", ""};
    if (game_is_solved(game)) {
        const char *end = is_timed(playback) ? "That was your solve." : "That was your best game.";
        strip = (Strip){ROLE_SOLVED, "★ SOLVED", end, "", ""};
    } else if (is_timed(playback) && is_over(playback)) {
        strip.headline = "You gave up here.";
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

    char *status = describe_progress(playback);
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
    list_free(&playback->times);
}

static Playback *playback_push(App *app, const Puzzle *puzzle, const GameStep *steps, int count)
{
    static const ScreenType type = {playback_draw, playback_handle, playback_tick, playback_free,
                                    false};

    Game *game = game_new(puzzle_copy(puzzle));
    for (int i = 0; i < count; i++) {
        if (!game_act(game, steps[i])) {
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
    return playback;
}

void playback_open(App *app, const Puzzle *puzzle, const Record *record)
{
    playback_push(app, puzzle, record->history, record->history_count);
}

void playback_open_timed(App *app, const Puzzle *puzzle, const History *history,
                         const IntList *times)
{
    Playback *playback = playback_push(app, puzzle, history->items, history->count);
    playback->times = list_copy(times);
    playback->speed = TRUE_SPEED;
}
