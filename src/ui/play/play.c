/* The play screen: its keys, and the moment of winning. */
#include "ui/play/play.h"

#include "design/generate/daily.h"
#include "design/generate/generate.h"
#include "ui/board/label_keys.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/classroom/classroom.h"
#include "ui/help.h"
#include "ui/lab/lab.h"
#include "ui/map/map.h"
#include "ui/play/level.h"
#include "ui/preferences.h"
#include "ui/start.h"

#include <string.h>

static const double CELEBRATION_SECONDS = 1.8;
static const double CELEBRATION_FRAME = 0.04;

static const Binding BINDINGS[] = {
    [PLAY_RESTART] = {"restart", {'r'}, "restart", "start again"},
    [PLAY_SHUFFLE] = {"shuffle", {'n'}, "new shuffle", "deal a new shuffle"},
    [PLAY_SWAP] = {"swap", {'s'}, "swap", "swap two pebbles"},
    [PLAY_LIFT] = {"lift", {'x'}, "lift", "lift a pebble out"},
    [PLAY_LINK] = {"link", {'c'}, "link", "link with a new edge"},
    [PLAY_REWIND] = {"rewind", {'z'}, "rewind", "rewind a lost game"},
    [PLAY_CLAIM] = {"call", {'!'}, "impossible", "call it impossible"},
    [PLAY_HINT] = {"hint", {'t'}, "hint", "get a hint"},
    [PLAY_WATCH] = {"watch", {'p'}, "solution", "watch a solution"},
    [PLAY_DISTANCE] = {"distance", {'d'}, "to go", "hide or show 'to go'"},
    [PLAY_HIDE] = {"hide", {'v'}, "verdict", "hide or show verdict"},
    [PLAY_LAB] = {"lab", {'g'}, "group lab", "open the group lab"},
    [PLAY_MAP] = {"map", {'m'}, "map", "map all the boards"},
    [PLAY_PROJECTOR] = {"projector", {'o'}, "projector", "show it to a class"},
    [PLAY_WHY] = {"why", {'w'}, "why", "see why, step by step"},
    [PLAY_CODE] = {"code", {'#'}, "code", "get a code to share"},
    [PLAY_EDIT] = {"edit", {'e'}, "edit", "edit this level"},
    [PLAY_PANELS] = {"panels", {'i'}, "panels", "all panels, or fewer"},
    [PLAY_GOAL] = {"goal", {'='}, "goal", "flip to the goal"},
};
const KeyTable PLAY_KEYS = {"play", "The game", BINDINGS, COUNT_OF(BINDINGS), &BOARD_KEYS};

static const Help HELP = {
    "Slide the pebbles until the board looks like the goal. Use {board.left*}, click or drag a "
    "pebble, or type its label. A place's corner names the pebble that belongs there. Pebbles of a "
    "class can take each other's places. A zone is everywhere that a pebble can go.",
    {&PLAY_KEYS, &BOARD_KEYS}};

static const Help WATCH_HELP = {"Any other key, or a click on the board, takes over too.",
                                {&WATCH_KEYS}};

/* Returns the game that was in play, if any. */
static Game *begin(Play *play, Game *game)
{
    Game *before = play->widget.game;
    if (before) {
        play->widget.game = NULL;
        board_widget_free(&play->widget);
        board_view_free(play->goal_view);
    }

    play->widget = board_widget_new(game);
    play->goal_view = board_view_new(game->now, VIEW_MINIATURE);
    play->seconds = 0;
    play->seconds_set_aside = 0;
    play->hints.shortest = NONE;
    hint_view_forget(&play->hints);
    play->sentences_read = 0;
    play->shows_sentence = false;
    play->goal_revision = game->revision;
    play->hides_verdict |= game->puzzle->hides_verdict;
    play->is_claimed = false;
    play->is_won = false;
    play_progress_begin(play);
    return before;
}

/* The generator knows nothing of gates, so under them a deal must be proved winnable; else NULL. */
static Puzzle *deal(const Puzzle *puzzle)
{
    const double longest_wait = 0.1;
    const long long boards_per_deal = 5000;
    Effort effort = {.deadline = clock_seconds() + longest_wait};
    do {
        Puzzle *dealt = generate_shuffled(puzzle, random_fresh_seed());
        if (puzzle->rules.gates.count == 0 ||
            judge_with_tools(puzzle_position(dealt), boards_per_deal, &effort).verdict ==
                VERDICT_REACHABLE) {
            return dealt;
        }
        puzzle_free(dealt);
    } while (!effort_is_spent(&effort));
    return NULL;
}

/* A title that names one start must not pass to another. */
static void retitle(Puzzle *shuffled, const Puzzle *before)
{
    bool is_daily = strncmp(before->title, DAILY_TITLE, strlen(DAILY_TITLE)) == 0;
    if (is_daily || before->par != NONE || before->meant_unreachable) {
        free(shuffled->title);
        shuffled->title =
            is_daily ? alloc_string("A random shuffle") : text_new("%s, shuffled", before->title);
    }
}

static void shuffle(Play *play)
{
    Puzzle *shuffled = deal(play->widget.game->puzzle);
    if (!shuffled) {
        board_widget_say(&play->widget, "No shuffle turned up that can be won with these edges.");
        return;
    }

    retitle(shuffled, play->widget.game->puzzle);
    game_free(play->before_shuffle);
    play->before_shuffle = begin(play, game_new(shuffled));
    board_widget_say(&play->widget, "A new shuffle. Undo brings back the last board.");
}

static bool undo_shuffle(Play *play, const Event *event)
{
    if (!play->before_shuffle || play->widget.game->done > 0 || play->widget.typing.is_active ||
        keys_find(&BOARD_KEYS, event) != BOARD_UNDO) {
        return false;
    }
    game_free(begin(play, play->before_shuffle));
    play->before_shuffle = NULL;
    return true;
}

static void show_map(void *context, int choice)
{
    Play *play = context;
    if (choice == 0) {
        play->widget.game->was_helped |= play_has_stars_to_lose(play);
        play_ask_solver(play);
        map_open(play->screen.app, play->widget.game->now);
    }
}

static void open_map(Play *play)
{
    if (play_has_stars_to_lose(play)) {
        play_ask_before_help(
            play, "Show the map?",
            "It tells how far the goal is. That counts as help, so this game would "
            "earn no stars.",
            show_map);
    } else {
        show_map(play, 0);
    }
}

static void run_command(Play *play, int command)
{
    BoardWidget *widget = &play->widget;
    switch (command) {
    case PLAY_RESTART:
        play_restart(play);
        break;
    case PLAY_SHUFFLE:
        shuffle(play);
        break;
    case PLAY_SWAP:
    case PLAY_LIFT:
    case PLAY_LINK:
        tools_begin(widget, (StepKind)(command - PLAY_SWAP));
        break;
    case PLAY_REWIND:
        widget->question.count = 0;
        play_rewind(play);
        break;
    case PLAY_CLAIM:
        widget->question.count = 0;
        play_claim_impossible(play);
        break;
    case PLAY_HINT:
        play_hint(play);
        break;
    case PLAY_WATCH:
        play_offer_solution(play);
        break;
    case PLAY_LAB:
        play_ask_solver(play);
        lab_open(play->screen.app, puzzle_copy(widget->game->now));
        break;
    case PLAY_MAP:
        open_map(play);
        break;
    case PLAY_PROJECTOR:
        projector_open(play);
        break;
    case PLAY_WHY:
        play_explain(play);
        break;
    case PLAY_GOAL:
        play->shows_goal = true;
        break;
    case PLAY_CODE:
        play_show_code(play);
        break;
    case PLAY_EDIT:
        play_ask_solver(play);
        editor_open_from_game(&play->screen, widget->game->puzzle);
        break;
    case PLAY_DISTANCE:
        play_toggle_distance(play);
        break;
    case PLAY_PANELS:
        play_toggle_panels(play);
        break;
    default:
        play_toggle_verdict(play);
    }
}

bool play_ends_by_going_back(const Play *play)
{
    bool is_last = play->progress.is_trial || (play->pack && !play->has_next_level);
    return is_last && &play->screen != play->screen.app->screens[0];
}

static void go_on(Play *play)
{
    if (play_ends_by_going_back(play)) {
        app_close(&play->screen);
        return;
    }
    if (!play->has_next_level) {
        shuffle(play);
        return;
    }

    Error error;
    if (level_open(play->screen.app, play->pack, play->level + 1, &error)) {
        app_close(&play->screen);
    } else {
        board_widget_say(&play->widget, "%s", error.message);
    }
}

static void notice_win(Play *play)
{
    const Game *game = play->widget.game;
    bool is_won = play->is_claimed || (game->done > 0 && game_is_solved(game));
    if (is_won && !play->is_won) {
        play->won_at = play->screen.app->now;
    }
    play->is_won = is_won;
}

/* Once the game is won, a key too many must not spoil the board. */
static bool handle_when_won(Play *play, const Event *event)
{
    int command = keys_find(&BOARD_KEYS, event);
    if (command == BOARD_CONFIRM) {
        if (!board_widget_takes_late_enter(&play->widget, event, play->screen.app->now)) {
            go_on(play);
        }
        return true;
    }
    if (command == BOARD_UNDO && play->is_claimed) {
        play->is_claimed = false;
        return true;
    }
    return command == BOARD_UNDO &&
           board_widget_handle(&play->widget, event, play->screen.app->now);
}

static Help help_for(const Play *play)
{
    if (hint_view_is_watching(&play->hints)) {
        return WATCH_HELP;
    }
    Help help = turning_help(&play->widget, &HELP);
    const char *introduction = turning_introduction(&play->widget);
    help.intro = introduction ? introduction : help.intro;
    return help;
}

/* Answers the help key on a level, and says whether it did. */
static bool open_level_help(Play *play, const Event *event, const Help *all)
{
    bool is_level = play->level != NONE || panels_hide_any(play->panels);
    if (!is_level || keys_find(&COMMON_KEYS, event) != COMMON_HELP ||
        hint_view_is_watching(&play->hints)) {
        return false;
    }

    Footer keys = {0};
    play_add_keys(play, &keys);
    play_keep_taught_keys(play, &keys);
    if (panels_hide_any(play->panels)) {
        footer_add(&keys, &PLAY_KEYS, PLAY_PANELS, NULL);
    }
    help_open_brief(play->screen.app,
                    "Move the pebbles until the board looks like the goal. You can click them too.",
                    &keys, all);
    return true;
}

static void play_handle(Screen *screen, const Event *event)
{
    Play *play = (Play *)screen;
    int command = keys_find(&PLAY_KEYS, event);
    Help help = help_for(play);
    bool is_handled =
        play_flip_back(play, event) ||
        (command != PLAY_HINT && hint_view_handle(&play->hints, &play->widget, event)) ||
        (!play->is_won && label_keys_intercept(&play->widget, event, &PLAY_KEYS)) ||
        undo_shuffle(play, event) ||
        (play->is_won ? handle_when_won(play, event)
                      : board_widget_handle(&play->widget, event, screen->app->now)) ||
        open_level_help(play, event, &help) || chrome_handle(screen, event, &help);

    if (!is_handled && command != NONE &&
        !(play->is_won && command >= PLAY_SWAP && command <= PLAY_WATCH)) {
        run_command(play, command);
    } else if (!is_handled && !play->is_won) {
        board_widget_handle_stray(&play->widget, event);
    }
    hint_view_tick(&play->hints, &play->widget, screen->app->now);
    play_settle_restart(play, event);
    notice_win(play);
    play_count_distance_as_help(play);
    play_progress_follow(play);
}

double play_celebration(const Play *play)
{
    return play->is_won && !preferences.is_still
               ? (play->screen.app->now - play->won_at) / CELEBRATION_SECONDS
               : 1;
}

static double play_tick(Screen *screen)
{
    Play *play = (Play *)screen;
    double now = screen->app->now;

    /* The widget ticks on both sides: it gives the hint view the time, and animates what that
     * moves. */
    board_widget_tick(&play->widget, now);
    double next = hint_view_tick(&play->hints, &play->widget, now);
    next = fmin(next, board_widget_tick(&play->widget, now));

    notice_win(play);
    next = fmin(next, play_run_clock(play, now));
    play_count_distance_as_help(play);
    play_progress_follow(play);
    return play_celebration(play) < 1 ? fmin(next, now + CELEBRATION_FRAME) : next;
}

static void play_free(Screen *screen)
{
    Play *play = (Play *)screen;
    if (play->last_push_count != screen->app->push_count && isfinite(play->last_tick)) {
        play_run_clock(play, screen->app->now);
        play_progress_follow(play);
    }
    play_progress_end(play);
    board_view_free(play->goal_view);
    board_widget_free(&play->widget);
    hint_view_free(&play->hints);
    game_free(play->before_shuffle);
    free(play->pack);
}

Play *play_push(App *app, Game *game, int level, bool has_next)
{
    static const ScreenType type = {play_draw, play_handle, play_tick, play_free, false};

    Play *play = NEW(Play);
    play->hints = hint_view_new();
    play->level = level;
    play->panels = game->puzzle->guidance.panels;
    play->hides_verdict = preferences.view.hides_verdict;
    play->has_next_level = has_next;
    play->last_tick = -INFINITY;
    begin(play, game);
    app_push(app, &play->screen, &type);
    return play;
}
