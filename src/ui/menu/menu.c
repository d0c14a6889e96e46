/* The first screen: a list of entries, and a card for the current one. */
#include "ui/menu/menu.h"

#include "design/generate/daily.h"
#include "draw/banner.h"
#include "format/read/load.h"
#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/screen_layout.h"
#include "ui/start.h"

enum {
    LIST_WIDTH = 29,
    WIDEST = 116,
    TALLEST = 34,
    TOTAL_ROWS = 3
};

static const Help HELP = {"Slide pebbles along the lines until the board looks like the goal. The "
                          "game always knows whether that can be done, and why.",
                          {&LIST_KEYS}};

static void forget_cards(Menu *menu)
{
    for (int row = 0; menu->kept_cards && row < menu->list.count; row++) {
        card_clear(&menu->kept_cards[row]);
    }
    free(menu->kept_cards);
    menu->kept_cards = NULL;
    card_clear(&menu->card);
    menu->shown_row = NONE;
}

static void read_progress(Menu *menu)
{
    forget_cards(menu);
    catalogue_refresh(&menu->catalogue);
    saves_free(&menu->saves);
    menu->saves = saves_list();
    menu->next_level = catalogue_next_unsolved(&menu->catalogue, 0);
    menu->push_count = menu->screen.app->push_count;

    /* The second row comes and goes, and the current entry stays the same. */
    int count = menu_entry_count(menu);
    menu->list.current += menu->list.current > 0 ? count - menu->list.count : 0;
    menu->list.count = count;
}

static void show_current(Menu *menu)
{
    const MenuEntry *entry = menu_entry(menu, menu->list.current);
    if (!menu->kept_cards || menu->kept_day != daily_today()) {
        forget_cards(menu);
        menu->kept_cards = NEW_ARRAY(Card, menu->list.count);
        menu->kept_day = daily_today();
    }
    if (menu->shown_row != NONE) {
        menu->kept_cards[menu->shown_row] = menu->card;
    }
    menu->shown_row = menu->list.current;
    menu->card = menu->kept_cards[menu->shown_row];
    menu->kept_cards[menu->shown_row] = (Card){0};
    if (menu->card.preview.puzzle) {
        return;
    }

    card_clear(&menu->card);
    if (entry->show) {
        entry->show(menu);
        return;
    }

    Error error;
    preview_set(&menu->card.preview,
                load_line(entry->picture, &(LoadOptions){.holes = NONE}, &error));
    text_add(&menu->card.title, entry->title);
    text_add(&menu->card.caption, entry->caption);
}

/* Only the card that is about to be drawn is ever made. */
static double menu_tick(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    if (menu->push_count != screen->app->push_count) {
        read_progress(menu);
    }
    if (menu->shown_row != menu->list.current) {
        show_current(menu);
    }
    menu->notice = menu->notice ? menu->notice : stored_take_notice();
    return NEVER;
}

static void draw_total(Menu *menu, Canvas *canvas, Rect area)
{
    CatalogueTotal total = catalogue_total(&menu->catalogue);
    if (total.solved == 0 || area.height < TOTAL_ROWS - 1) {
        return;
    }

    int filled = max_int(1, area.width * total.solved / total.levels);
    for (int x = 0; x < area.width; x++) {
        canvas_text(canvas, area.x + x, area.y,
                    canvas_style(canvas, x < filled ? ROLE_GOOD : ROLE_RULE),
                    x < filled ? "━" : "─");
    }
    char *line = text_new("%d of %d solved · ★ %d", total.solved, total.levels, total.stars);
    canvas_centre(canvas, (Rect){area.x, area.y + 1, area.width, 1},
                  canvas_style(canvas, ROLE_QUIET), line);
    free(line);
}

static void draw_column(Menu *menu, Canvas *canvas, Rect area)
{
    ListBox *list = &menu->list;
    if (area.height > list->count + BANNER_HEIGHT + 1) {
        area = rect_centred(area, area.width, BANNER_HEIGHT + 3 + list->count + TOTAL_ROWS);
        int rows = banner_draw(canvas, area, "PEBBLES", 0);
        canvas_centre(canvas, (Rect){area.x, area.y + rows, area.width, 1},
                      canvas_style(canvas, ROLE_QUIET), "Can it be done?");
        screen_use_rows(&area, rows + 1);
    }

    area = rect_inset(area, 2, 0);
    list_box_place(list, canvas,
                   (Rect){area.x, area.y, area.width, min_int(area.height, list->count)});
    for (int row = 0; row < list->count; row++) {
        list_box_draw_row(list, canvas, row, menu_entry(menu, row)->title, "");
    }
    screen_use_rows(&area, list->count);
    draw_total(menu, canvas, area);
}

/* Takes the rows that it uses off the bottom of the area. */
static void draw_notice(const char *notice, Canvas *canvas, Rect *area)
{
    int rows = min_int(canvas_wrapped_height(canvas, area->width, notice), area->height / 3);
    area->height -= rows;
    canvas_wrap(canvas, (Rect){area->x, area->y + area->height, area->width, rows},
                canvas_style(canvas, ROLE_WARNING), notice);
}

static void menu_draw(Screen *screen, Canvas *canvas)
{
    Menu *menu = (Menu *)screen;
    Rect area = rect_centred(rect_inset(canvas_area(canvas), 1, 1), WIDEST, TALLEST);
    chrome_mark_unsaved(canvas);
    if (menu->notice) {
        draw_notice(menu->notice, canvas, &area);
    }
    draw_column(menu, canvas, (Rect){area.x, area.y, min_int(LIST_WIDTH, area.width), area.height});
    card_draw(&menu->card, canvas,
              (Rect){area.x + LIST_WIDTH + 2, area.y, area.width - LIST_WIDTH - 2, area.height});

    Footer footer = {0};
    footer_add(&footer, &LIST_KEYS, LIST_UP, NULL);
    footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, menu_entry(menu, menu->list.current)->verb);
    footer_draw(screen, canvas, &footer);
}

static void menu_handle(Screen *screen, const Event *event)
{
    Menu *menu = (Menu *)screen;
    if (menu->push_count != screen->app->push_count) {
        read_progress(menu);
    }
    if (event->kind == EVENT_KEY || event->kind == EVENT_CLICK) {
        free(menu->notice);
        menu->notice = NULL;
    }
    if (chrome_handle(screen, event, &HELP) || !list_box_handle(&menu->list, event)) {
        return;
    }

    const MenuEntry *entry = menu_entry(menu, menu->list.current);
    if (entry->open) {
        entry->open(screen->app);
    } else {
        entry->act(menu);
    }
}

static void menu_free(Screen *screen)
{
    Menu *menu = (Menu *)screen;
    catalogue_free(&menu->catalogue);
    saves_free(&menu->saves);
    forget_cards(menu);
    free(menu->notice);
}

void menu_open(App *app)
{
    static const ScreenType type = {menu_draw, menu_handle, menu_tick, menu_free, false};

    Menu *menu = NEW(Menu);
    app_push(app, &menu->screen, &type);
    menu_tick(&menu->screen);
}
