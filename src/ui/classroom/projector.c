/* The projector view of a game. The play screen beneath it keeps the clock and the saved game. */
#include "ui/classroom/classroom.h"

#include "game/impossible_claim.h"
#include "ui/board/tools.h"
#include "ui/play/play.h"
#include "ui/classroom/vote_view.h"
#include "ui/start.h"

typedef struct {
    Screen screen;
    Play *play;
    Podium podium;
    int changes; /* as last counted */
} Projector;

static const Help HELP = {
    "Let the class vote, and then reveal the verdict. Slide as in the game. Press {play.swap} to "
    "swap two pebbles and vote again, or {play.restart} to start again.",
    {&PODIUM_KEYS, &FIELD_KEYS}};

/* The steps so far that are not slides. */
static int count_changes(const Game *game)
{
    return game->done - game->moves;
}

static void projector_draw(Screen *screen, Canvas *canvas)
{
    Projector *projector = (Projector *)screen;
    Podium *podium = &projector->podium;
    Rect area = canvas_area(canvas);
    area.y = chrome_mark_unsaved(canvas) > 0;
    area.height = max_int(0, area.height - 1 - area.y);
    podium_draw(podium, canvas, area, "", ROLE_TEXT);

    Footer footer = {0};
    if (podium->field->question.count > 0) {
        tools_add_picking_keys(&footer);
    } else {
        podium_add_keys(podium, &footer);
        if (podium->is_revealed) {
            footer_add(&footer, &PODIUM_KEYS, PODIUM_REVEAL, "hide");
        }
        footer_add(&footer, &FIELD_KEYS, FIELD_LEFT, NULL);
        footer_add(&footer, &PLAY_KEYS, PLAY_SWAP, NULL);
        footer_add(&footer, &PODIUM_KEYS, PODIUM_PROJECTOR, "leave");
    }
    footer_draw(screen, canvas, &footer);
}

/* The game's own keys work only where they cannot give the verdict away. */
static void run_game_key(Projector *projector, const Event *event)
{
    Field *field = projector->podium.field;
    int command = keys_find(&PLAY_KEYS, event);
    if (command == PLAY_RESTART) {
        play_restart(projector->play);
    } else if (command >= PLAY_SWAP && command <= PLAY_LINK) {
        tools_begin(field, (StepKind)(command - PLAY_SWAP));
    } else if (command == NONE) {
        field_handle_stray(field, event);
    }
}

static void reveal(Projector *projector)
{
    Game *game = projector->podium.field->game;
    projector->podium.is_revealed = true;
    game->was_helped |=
        (game->puzzle->hides_verdict || call_wins(game->puzzle)) && !projector->play->is_won;
}

static void run_key(Projector *projector, const Event *event)
{
    Podium *podium = &projector->podium;
    switch (keys_find(&PODIUM_KEYS, event)) {
    case PODIUM_HANDS:
        podium_ask_for_hands(podium, projector->screen.app);
        break;
    case PODIUM_REVEAL:
        if (podium->is_revealed) {
            podium_cover(podium);
        } else {
            reveal(projector);
        }
        break;
    case PODIUM_WHY:
        podium_explain(podium, projector->screen.app);
        break;
    case PODIUM_PROJECTOR:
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

    int changes = count_changes(projector->podium.field->game);
    if (changes != projector->changes) {
        podium_cover(&projector->podium);
        projector->changes = changes;
    }
    return next;
}

static void projector_handle(Screen *screen, const Event *event)
{
    Projector *projector = (Projector *)screen;
    if (!field_handle(projector->podium.field, event, screen->app->now) &&
        !chrome_handle(screen, event, &HELP)) {
        run_key(projector, event);
    }
    play_settle_restart(projector->play, event);
    projector_tick(screen);
    projector->podium.field->is_large = !screen->is_closed;
}

static void projector_free(Screen *screen)
{
    podium_free(&((Projector *)screen)->podium);
    free(screen);
}

void projector_open(Play *play)
{
    static const ScreenType type = {projector_draw, projector_handle, projector_tick,
                                    projector_free, false};

    Projector *projector = NEW(Projector);
    projector->screen.type = &type;
    projector->play = play;
    projector->podium.field = &play->field;
    projector->changes = count_changes(play->field.game);
    play->field.is_large = true;
    app_push(play->screen.app, &projector->screen);
}

void projector_open_game(App *app, Puzzle *puzzle)
{
    play_open(app, puzzle);
    Play *play = (Play *)app->screens[app->screen_count - 1];
    play->hides_verdict = true; /* so that a stray Esc gives nothing away */
    projector_open(play);
}
