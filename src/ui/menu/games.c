/* The list of unfinished games, newest first. */
#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/menu/screens.h"
#include "ui/start.h"
#include "ui/widgets/card.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/list_box.h"
#include "words/metric.h"

enum {
    LEAST_LIST_WIDTH = 34,
    MOST_LIST_WIDTH = 44
};

enum {
    GAMES_DELETE
};
static const Binding BINDINGS[] = {
    [GAMES_DELETE] = {"delete", {PRESS_DELETE, PRESS_BACKSPACE}, "delete", "delete this game"},
};
const KeyTable GAMES_KEYS = {"games", "Among unfinished games", BINDINGS, COUNT_OF(BINDINGS),
                             &LIST_KEYS};

static const Help HELP = {
    "Every game that you leave unfinished stays here until you win it or delete it. The newest "
    "comes first. A game that is open in another window is not listed.",
    {&LIST_KEYS, &GAMES_KEYS}};

typedef struct {
    Screen screen;
    SavedGames saves;
    ListBox list;
    Card card;
    int shown_row;        /* that of the card, or NONE */
    long long push_count; /* of the app, when the games were listed */
} Games;

static void read_games(Games *games)
{
    saves_free(&games->saves);
    games->saves = saves_list();
    games->list.count = games->saves.count;
    games->list.current = max_int(0, min_int(games->list.current, games->list.count - 1));
    games->push_count = games->screen.app->push_count;
    games->shown_row = NONE;
}

static double games_tick(Screen *screen)
{
    Games *games = (Games *)screen;
    if (games->push_count != screen->app->push_count) {
        read_games(games);
    }
    if (games->list.count > 0 && games->shown_row != games->list.current) {
        games->shown_row = games->list.current;
        card_show_saved(&games->card, &games->saves.items[games->shown_row]);

        char *notice = stored_take_notice();
        if (notice) {
            text_cut(&games->card.caption, 0);
            text_add(&games->card.caption, notice);
        }
        free(notice);
    }
    return NEVER;
}

static void take_answer(void *context, int choice)
{
    Games *games = context;
    if (choice == 1) {
        saves_delete(games->saves.items[games->list.current].name);
        read_games(games);
    }
}

static void ask_to_delete(Games *games, const SavedGame *game)
{
    static const DialogChoice choices[] = {{'k', "Keep it"}, {'d', "Delete it"}};
    char *text = text_new("%s has %d %s%s so far. A deleted game cannot be brought back.",
                          game->title, game->moves, metric_unit(game->metric), plural(game->moves));
    dialog_choose(games->screen.app, (ChoiceRequest){"Delete this game?", text, choices,
                                                     COUNT_OF(choices), take_answer, games, NULL});
    free(text);
}

static void games_handle(Screen *screen, const Event *event)
{
    Games *games = (Games *)screen;
    if (chrome_handle(screen, event, &HELP) || games->list.count == 0) {
        return;
    }

    if (keys_find(&GAMES_KEYS, event) == GAMES_DELETE) {
        ask_to_delete(games, &games->saves.items[games->list.current]);
    } else if (list_box_handle(&games->list, event)) {
        if (play_continue(screen->app, games->saves.items[games->list.current].name)) {
            games->list.current = 0; /* where the game will be, once it has been played */
        } else {
            read_games(games);
        }
    }
}

static void games_draw(Screen *screen, Canvas *canvas)
{
    Games *games = (Games *)screen;
    ListBox *list = &games->list;
    char *status = text_new("%d game%s", list->count, plural(list->count));
    Rect area = rect_inset(chrome_title(canvas, "Unfinished games", status), 1, 1);
    free(status);

    int width = min_int(area.width, clamp_int(area.width / 3, LEAST_LIST_WIDTH, MOST_LIST_WIDTH));
    list_box_place(list, canvas, (Rect){area.x, area.y, width, area.height});
    for (int row = list->top; row < min_int(list->count, list->top + area.height); row++) {
        const SavedGame *game = &games->saves.items[row];
        char *aside =
            text_new("%d %s%s", game->moves, metric_unit(game->metric), plural(game->moves));
        list_box_draw_row(list, canvas, row, game->title, aside);
        free(aside);
    }

    Footer footer = {0};
    if (list->count == 0) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), "No game is left unfinished.");
    } else {
        card_draw(&games->card, canvas,
                  (Rect){area.x + width + 2, area.y, area.width - width - 2, area.height});
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, "continue");
        footer_add(&footer, &GAMES_KEYS, GAMES_DELETE, NULL);
    }
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(screen, canvas, &footer);
}

static void games_free(Screen *screen)
{
    Games *games = (Games *)screen;
    saves_free(&games->saves);
    card_clear(&games->card);
}

void games_open(App *app)
{
    static const ScreenType type = {games_draw, games_handle, games_tick, games_free, false};

    Games *games = NEW(Games);
    app_push(app, &games->screen, &type);
    read_games(games);
}
