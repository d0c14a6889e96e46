/* The level browser: the chapters, the user's own levels and the packs, or one pack alone. Nothing
 * is locked. */
#include "format/data.h"
#include "format/read/load.h"
#include "store/catalogue.h"
#include "store/saves.h"
#include "ui/chrome.h"
#include "ui/menu/screens.h"
#include "ui/play/level.h"
#include "ui/start.h"
#include "ui/widgets/card.h"
#include "ui/widgets/list_box.h"

enum {
    LEAST_LIST_WIDTH = 30,
    MOST_LIST_WIDTH = 40,
    MOST_WORDS_ROWS = 4
};

enum {
    BROWSER_REPLAY,
    BROWSER_EDIT
};
static const Binding BINDINGS[] = {
    [BROWSER_REPLAY] = {"replay", {'r'}, "replay", "watch your best game"},
    [BROWSER_EDIT] = {"edit", {'e'}, "edit", "edit it, or a copy"},
};
const KeyTable BROWSER_KEYS = {"levels", "Among the levels", BINDINGS, COUNT_OF(BINDINGS),
                               &LIST_KEYS};

typedef struct {
    int level;     /* for a heading, the chapter's first */
    char *heading; /* or NULL */
} Row;

typedef struct {
    Screen screen;
    char *pack; /* the path of the only pack to show, or NULL */
    Catalogue catalogue;
    SavedGames saves;
    Row *rows;
    ListBox list;
    Card card;
    int shown_row;        /* that of the card, or NONE */
    long long push_count; /* of the app, when the catalogue was read */
} Browser;

static const Help HELP = {
    "Play the levels in any order. {list.left} and {list.right} go from chapter to chapter. A win "
    "at par earns three stars, one within half as much again earns two, and any other earns one. "
    "A game with hints earns none.",
    {&LIST_KEYS, &BROWSER_KEYS}};

static bool is_heading(const void *context, int row)
{
    return ((const Browser *)context)->rows[row].heading != NULL;
}

static int current_level(const Browser *browser)
{
    return browser->list.count > 0 ? browser->rows[browser->list.current].level : NONE;
}

static void go_to_level(Browser *browser, int level)
{
    for (int row = 0; row < browser->list.count; row++) {
        if (browser->rows[row].level <= max_int(level, 0)) {
            browser->list.current = row;
        }
    }
}

static void forget_levels(Browser *browser)
{
    for (int row = 0; row < browser->list.count; row++) {
        free(browser->rows[row].heading);
    }
    free(browser->rows);
    browser->list.count = 0;
    catalogue_free(&browser->catalogue);
    saves_free(&browser->saves);
    card_clear(&browser->card);
    browser->shown_row = NONE;
}

static void read_levels(Browser *browser)
{
    forget_levels(browser);
    browser->catalogue = catalogue_open_pack(browser->pack);
    browser->saves = saves_list();
    browser->push_count = browser->screen.app->push_count;

    const Levels *levels = &browser->catalogue.levels;
    browser->rows = NEW_ARRAY(Row, 2 * levels->count);
    for (int level = 0; level < levels->count; level++) {
        if (catalogue_starts_chapter(&browser->catalogue, level)) {
            browser->rows[browser->list.count++] =
                (Row){level, levels_chapter_title(&levels->items[level])};
        }
        browser->rows[browser->list.count++] = (Row){level, NULL};
    }
}

static void show_level(Browser *browser, int level)
{
    const CatalogueItem *item = catalogue_item(&browser->catalogue, level);
    Card *card = &browser->card;
    if (!item->puzzle) {
        card_clear(card);
        text_add(&card->title, "This file cannot be played");
        text_add(&card->problem, item->problem);
        return;
    }

    card_show(card, puzzle_copy(item->puzzle));
    card_add_record(card, &item->record);
    if (saves_find(&browser->saves, item->puzzle) != NONE) {
        text_add(card_next_fact(card), "under way");
    }
}

/* Whatever was open above may have won levels, or made some. */
static double browser_tick(Screen *screen)
{
    Browser *browser = (Browser *)screen;
    if (browser->push_count != screen->app->push_count) {
        int level = current_level(browser);
        int solved = catalogue_total(&browser->catalogue).solved;
        read_levels(browser);
        if (browser->pack && catalogue_total(&browser->catalogue).solved > solved) {
            int next = catalogue_next_unsolved(&browser->catalogue, level);
            level = next != NONE ? next : level;
        }
        go_to_level(browser, level);
    }
    if (browser->list.count > 0 && browser->shown_row != browser->list.current) {
        browser->shown_row = browser->list.current;
        show_level(browser, current_level(browser));
    }
    return NEVER;
}

static void go_to_chapter(Browser *browser, int step)
{
    int level = current_level(browser);
    do {
        level = wrap_int(level + step, browser->catalogue.levels.count);
    } while (!catalogue_starts_chapter(&browser->catalogue, level));
    go_to_level(browser, level);
    browser->list.top = browser->list.current - 1;
}

/* The user's own file is edited in place, even half-made. A copy is offered a place beside those.
 */
static void edit(App *app, const Level *level)
{
    Error error;
    Puzzle *puzzle = load_level(level, &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    char *name = text_new("levels/my-%s.json", level->name);
    char *proposed_path = data_user_path(USER_DATA, name);
    if (puzzle) {
        editor_open(app, puzzle, level_is_editable(level) ? level->path : NULL, proposed_path);
    }
    free(proposed_path);
    free(name);
    puzzle_free(puzzle);
}

static void browser_handle(Screen *screen, const Event *event)
{
    Browser *browser = (Browser *)screen;
    int level = current_level(browser);
    if (chrome_handle(screen, event, &HELP) || level == NONE) {
        return;
    }

    const CatalogueItem *item = catalogue_item(&browser->catalogue, level);
    int move = keys_find(&LIST_KEYS, event);
    int command = keys_find(&BROWSER_KEYS, event);
    Error error;
    if (move == LIST_LEFT || move == LIST_RIGHT) {
        go_to_chapter(browser, move == LIST_LEFT ? -1 : 1);
    } else if (command == BROWSER_EDIT) {
        edit(screen->app, &browser->catalogue.levels.items[level]);
    } else if (command == BROWSER_REPLAY && item->record.history_count > 0) {
        playback_open(screen->app, item->puzzle, &item->record);
    } else if (command == BROWSER_REPLAY) {
        text_cut(&browser->card.caption, 0);
        text_add(&browser->card.caption,
                 "There is no game to replay. Solve it without help first.");
    } else if (list_box_handle(&browser->list, event) &&
               !level_open(screen->app, browser->pack, level, &error)) {
        text_cut(&browser->card.problem, 0);
        text_add(&browser->card.problem, error.message);
    }
}

static void draw_row(Browser *browser, Canvas *canvas, int row)
{
    Catalogue *catalogue = &browser->catalogue;
    const ListBox *list = &browser->list;
    int level = browser->rows[row].level;
    if (browser->rows[row].heading) {
        CatalogueTotal total = catalogue_chapter_total(catalogue, level);
        char *aside = text_new("%d/%d", total.solved, total.levels);
        list_box_draw_row(list, canvas, row, browser->rows[row].heading, aside);
        free(aside);
        return;
    }

    const CatalogueItem *item = catalogue_item(catalogue, level);
    list_box_draw_row(list, canvas, row, catalogue_title(catalogue, level),
                      item->puzzle ? catalogue_stars(item->stars) : "error");
    for (int star = 0; star < item->stars && row != list->current; star++) {
        canvas_text(canvas, list->area.x + list->area.width - 1 - MOST_STARS + star,
                    list->area.y + row - list->top, canvas_style(canvas, ROLE_WARNING), "★");
    }
}

static void draw_footer(Browser *browser, Canvas *canvas)
{
    Footer footer = {0};
    int level = current_level(browser);
    const CatalogueItem *item = level != NONE ? catalogue_item(&browser->catalogue, level) : NULL;
    if (item && item->puzzle) {
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, "play");
        if (item->record.history_count > 0) {
            footer_add(&footer, &BROWSER_KEYS, BROWSER_REPLAY, NULL);
        }
        footer_add(&footer, &BROWSER_KEYS, BROWSER_EDIT,
                   level_is_editable(&browser->catalogue.levels.items[level]) ? NULL
                                                                              : "edit a copy");
    }
    if (!browser->pack) {
        footer_add(&footer, &LIST_KEYS, LIST_LEFT, "chapter");
    }
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(&browser->screen, canvas, &footer);
}

/* Who made the pack, and what they say of it. Gives the rows used. */
static int draw_pack_words(const Level *level, Canvas *canvas, Rect area)
{
    Text words = {0};
    if (level->author && level->author[0] != '\0') {
        text_format(&words, "A pack by %s%s", level->author,
                    level->author[strlen(level->author) - 1] == '.' ? " " : ". ");
    }
    text_add(&words, level->description ? level->description : "");
    area.height = min_int(area.height / 5, MOST_WORDS_ROWS);
    int rows = words.length > 0
                   ? canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET), words.chars)
                   : 0;
    text_free(&words);
    return rows > 0 ? min_int(rows, area.height) + 1 : 0;
}

static void browser_draw(Screen *screen, Canvas *canvas)
{
    Browser *browser = (Browser *)screen;
    CatalogueTotal total = catalogue_total(&browser->catalogue);
    char *status = text_new("solved %d of %d   ★ %d of %d", total.solved, total.levels, total.stars,
                            MOST_STARS * total.levels);
    const Level *first = browser->pack ? &browser->catalogue.levels.items[0] : NULL;
    Rect area = rect_inset(chrome_title(canvas, first ? first->title : "Levels", status), 1, 1);
    free(status);
    int used = first ? draw_pack_words(first, canvas, area) : 0;
    area = (Rect){area.x, area.y + used, area.width, area.height - used};

    ListBox *list = &browser->list;
    int width = min_int(area.width, clamp_int(area.width / 3, LEAST_LIST_WIDTH, MOST_LIST_WIDTH));
    list_box_place(list, canvas, (Rect){area.x, area.y, width, area.height});
    for (int row = list->top; row < min_int(list->count, list->top + area.height); row++) {
        draw_row(browser, canvas, row);
    }
    if (list->count == 0) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET),
                    "No levels were found. PEBBLES_DATA can name their folder.");
    } else {
        card_draw(&browser->card, canvas,
                  (Rect){area.x + width + 2, area.y, area.width - width - 2, area.height});
    }
    draw_footer(browser, canvas);
}

static void browser_free(Screen *screen)
{
    forget_levels((Browser *)screen);
    free(((Browser *)screen)->pack);
}

/* Takes `pack`. */
static void open_browser(App *app, char *pack)
{
    static const ScreenType type = {browser_draw, browser_handle, browser_tick, browser_free,
                                    false};

    Browser *browser = NEW(Browser);
    browser->pack = pack;
    browser->list = (ListBox){.is_heading = is_heading, .context = browser};
    app_push(app, &browser->screen, &type);
    read_levels(browser);
    go_to_level(browser, catalogue_next_unsolved(&browser->catalogue, 0));
}

void browser_open(App *app)
{
    open_browser(app, NULL);
}

void pack_open(App *app, const char *source)
{
    char *path = levels_find_pack(source);
    open_browser(app, path ? path : alloc_string(source));
}
