/* The projector view of a game. The play screen beneath it keeps the clock and the saved game. */
#include "ui/classroom/classroom.h"

#include "game/impossible_claim.h"
#include "ui/board/label_keys.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/classroom/vote_view.h"
#include "ui/play/play.h"
#include "ui/start.h"

typedef struct {
    Screen screen;
    Play *play;
    VoteView vote;
    int changes; /* as last counted */
} Projector;

static const Help HELP = {
    "Let the students vote, and then reveal the verdict. Move as in the game. Press {play.swap} to "
    "swap two pebbles and vote again, or {play.restart} to start again.",
    {&VOTE_KEYS, &BOARD_KEYS}};

/* The steps so far that are tools, and so may have changed the verdict. */
static int count_changes(const Game *game)
{
    int changes = 0;
    for (int i = 0; i < game->done; i++) {
        changes += game->history[i].kind < TOOL_COUNT;
    }
    return changes;
}

static void projector_draw(Screen *screen, Canvas *canvas)
{
    Projector *projector = (Projector *)screen;
    VoteView *vote = &projector->vote;
    Rect area = canvas_area(canvas);
    screen->app->wants_drags = true;
    area.y = chrome_mark_unsaved(canvas) > 0;
    area.height = max_int(0, area.height - 1 - area.y);
    vote_view_draw(vote, canvas, area, "", ROLE_TEXT);

    Footer footer = {0};
    if (vote->widget->question.count > 0) {
        tools_add_picking_keys(&footer);
    } else {
        vote_view_add_keys(vote, &footer);
        if (vote->is_revealed) {
            footer_add(&footer, &VOTE_KEYS, VOTE_REVEAL, "hide");
        }
        turning_add_keys(vote->widget, &footer);
        footer_add(&footer, &PLAY_KEYS, PLAY_SWAP, NULL);
        footer_add(&footer, &VOTE_KEYS, VOTE_PROJECTOR, "leave");
    }
    footer_draw(screen, canvas, &footer);
}

/* The game's own keys work only where they cannot give the verdict away. */
static void run_game_key(Projector *projector, const Event *event)
{
    BoardWidget *widget = projector->vote.widget;
    int command = keys_find(&PLAY_KEYS, event);
    if (command == PLAY_RESTART) {
        play_restart(projector->play);
    } else if (command >= PLAY_SWAP && command <= PLAY_LINK) {
        tools_begin(widget, (StepKind)(command - PLAY_SWAP));
    } else {
        board_widget_handle_stray(widget, event);
    }
}

static void reveal(Projector *projector)
{
    Game *game = projector->vote.widget->game;
    projector->vote.is_revealed = true;
    game->was_helped |=
        (game->puzzle->hides_verdict || claim_wins(game->puzzle)) && !projector->play->is_won;
}

static void run_key(Projector *projector, const Event *event)
{
    VoteView *vote = &projector->vote;
    switch (keys_find(&VOTE_KEYS, event)) {
    case VOTE_HANDS:
        vote_view_ask_for_hands(vote, projector->screen.app);
        break;
    case VOTE_REVEAL:
        if (vote->is_revealed) {
            vote_view_cover(vote);
        } else {
            reveal(projector);
        }
        break;
    case VOTE_WHY:
        vote_view_explain(vote, projector->screen.app);
        break;
    case VOTE_PROJECTOR:
        app_close(&projector->screen);
        break;
    default:
        run_game_key(projector, event);
    }
}

static double projector_tick(Screen *screen)
{
    Projector *projector = (Projector *)screen;
    Screen *game = &projector->play->screen;
    double next = game->type->tick(game);

    int changes = count_changes(projector->vote.widget->game);
    if (changes != projector->changes) {
        vote_view_cover(&projector->vote);
        projector->changes = changes;
    }
    return next;
}

static void projector_handle(Screen *screen, const Event *event)
{
    Projector *projector = (Projector *)screen;
    Help help = turning_help(projector->vote.widget, &HELP);
    int command = keys_find(&PLAY_KEYS, event);
    bool is_games = command == PLAY_RESTART || (command >= PLAY_SWAP && command <= PLAY_LINK);
    if (!label_keys_intercept(projector->vote.widget, event, is_games ? &PLAY_KEYS : &VOTE_KEYS) &&
        !board_widget_handle(projector->vote.widget, event, screen->app->now) &&
        !chrome_handle(screen, event, &help)) {
        run_key(projector, event);
    }
    play_settle_restart(projector->play, event);
    projector_tick(screen);
    projector->vote.widget->is_large = !screen->is_closed;
}

static void projector_free(Screen *screen)
{
    vote_view_free(&((Projector *)screen)->vote);
}

void projector_open(Play *play)
{
    static const ScreenType type = {projector_draw, projector_handle, projector_tick,
                                    projector_free, false};

    Projector *projector = NEW(Projector);
    projector->play = play;
    projector->vote.widget = &play->widget;
    projector->changes = count_changes(play->widget.game);
    play->widget.is_large = true;
    app_push(play->screen.app, &projector->screen, &type);
}

void projector_open_game(App *app, Puzzle *puzzle)
{
    play_open(app, puzzle);
    Play *play = (Play *)app->screens[app->screen_count - 1];
    play->hides_verdict = true; /* so that a stray Esc gives nothing away */
    projector_open(play);
}
