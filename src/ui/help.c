#include "ui/help.h"

#include "base/alloc.h"
#include "ui/widgets/list_box.h"

#include <string.h>

enum {
    COLUMN_WIDTH = 37,
    KEYS_WIDTH = 13,
    MOST_ROWS = 128
};

/* A command of a table, the table's title if that is NONE, or a blank with no table. */
typedef struct {
    const KeyTable *table;
    int command;
    const char *words; /* in place of the table's; or NULL */
} Row;

typedef struct {
    Screen screen;
    char *intro; /* or NULL */
    Row rows[MOST_ROWS];
    Rect places[MOST_ROWS]; /* of the rows' words, as last drawn; empty if out of sight */
    int row_count;
    int scroll;
    int most_scroll;
    bool is_brief;
    Help all; /* that follows a brief help */
} HelpScreen;

static void add_row(HelpScreen *help, const KeyTable *table, int command)
{
    const App *app = help->screen.app;
    bool is_way_home = table == &COMMON_KEYS && command == COMMON_QUIT && app->stays_open;
    const char *way_home = app->lacks_menu ? "go to the list" : "go to the menu";
    if (help->row_count < MOST_ROWS) {
        help->rows[help->row_count++] = (Row){table, command, is_way_home ? way_home : NULL};
    }
}

static const KeyTable *owner_of(const KeyTable *table)
{
    return table->name ? table : table->beside;
}

/* An earlier table may have reworded the command. */
static bool is_listed(const HelpScreen *help, const KeyTable *table, int command)
{
    for (const Row *row = help->rows; row < help->rows + help->row_count; row++) {
        if (row->command != NONE && row->table != table &&
            owner_of(row->table) == owner_of(table) &&
            strcmp(row->table->bindings[row->command].name, table->bindings[command].name) == 0) {
            return true;
        }
    }
    return false;
}

/* A table with no title goes on under the one before. */
static void add_table(HelpScreen *help, const KeyTable *table)
{
    if (table->title && help->row_count > 0) {
        add_row(help, NULL, NONE);
    }
    if (table->title) {
        add_row(help, table, NONE);
    }
    for (int command = 0; command < table->count; command++) {
        if (table->bindings[command].label && !is_listed(help, table, command)) {
            add_row(help, table, command);
        }
    }
}

static void draw_row(Canvas *canvas, int x, int y, Row row)
{
    if (!row.table) {
        return;
    }
    if (row.command == NONE) {
        canvas_text(canvas, x, y, canvas_style(canvas, ROLE_HEADING),
                    row.words ? row.words : row.table->title);
        return;
    }

    Text keys = {0};
    keys_add_row(&keys, row.table, row.command, 0);
    size_t first_length = keys.length;
    text_add(&keys, " ");
    keys_add_row(&keys, row.table, row.command, 1);

    /* Second keys that are crowded out of their column follow the words, if they fit there. */
    const int words_width = COLUMN_WIDTH - KEYS_WIDTH - 1;
    const char *help = row.words ? row.words : row.table->bindings[row.command].help;
    char *longer = text_new("%s (%s)", help, keys.chars + first_length + 1);
    if (canvas_text_width(canvas, text_string(&keys)) >= KEYS_WIDTH) {
        bool has_second = keys.length > first_length + 1;
        help = has_second && canvas_text_width(canvas, longer) <= words_width ? longer : help;
        text_cut(&keys, first_length);
    }

    canvas_fit(canvas, (Rect){x, y, KEYS_WIDTH - 1, 1}, canvas_style(canvas, ROLE_KEY),
               text_string(&keys) + strspn(text_string(&keys), " "));
    canvas_fit(canvas, (Rect){x + KEYS_WIDTH, y, words_width, 1}, canvas_style(canvas, ROLE_TEXT),
               help);
    free(longer);
    text_free(&keys);
}

/* The last row of the first column. It is the blank one nearest the middle, unless only a break
 * within a table lets both columns fit in `room` rows. */
static int column_break(const HelpScreen *help, int room)
{
    int best = help->row_count;
    for (int i = 0; i < help->row_count; i++) {
        if (!help->rows[i].table &&
            abs(2 * i - help->row_count) < abs(2 * best - help->row_count)) {
            best = i;
        }
    }
    int half = (help->row_count + 1) / 2;
    bool fits = max_int(best, help->row_count - best - 1) <= room;
    return fits || half > room ? best : half - 1;
}

static void help_draw(Screen *screen, Canvas *canvas)
{
    HelpScreen *help = (HelpScreen *)screen;
    int columns = !help->is_brief && canvas->width >= 2 * COLUMN_WIDTH + 4 ? 2 : 1;
    int width = min_int(columns * COLUMN_WIDTH, canvas->width - 4);
    int intro_height = help->intro ? canvas_wrapped_height(canvas, width, help->intro) + 1 : 0;
    int room = canvas->height - 2 - max_int(0, intro_height - 1);
    int split = columns == 2 ? column_break(help, room) : help->row_count;
    int first_rows = split + (split < help->row_count && help->rows[split].table);
    int height = intro_height + max_int(first_rows, help->row_count - split - 1);
    if (help->intro && height + 2 > canvas->height) { /* the blank row goes first */
        intro_height--;
        height--;
    }

    Rect box = rect_centred(canvas_area(canvas), width + 4, height + 2);
    Rect inside = rect_inset(box, 2, 1);
    help->most_scroll = height - inside.height;
    help->scroll = clamp_int(help->scroll, 0, help->most_scroll);

    /* Scraps of the screen below would only be noise round a box that nearly fills it. */
    if (canvas->width - box.width < KEYS_WIDTH) {
        canvas_fill(canvas, rect_inset(canvas_area(canvas), 0, 1), canvas_style(canvas, ROLE_TEXT));
    }
    canvas_box(canvas, box, canvas_style(canvas, ROLE_RULE), "Help");
    canvas_centre(canvas, (Rect){box.x + 1, box.y + box.height - 1, box.width - 2, 1},
                  canvas_style(canvas, ROLE_QUIET),
                  help->most_scroll > 0 ? " ↑↓ scroll, any other key closes "
                                        : " click a row to do it; any key closes ");

    Rect outer_clip = canvas_clip(canvas, inside);
    int top = inside.y - help->scroll;
    if (help->intro) {
        canvas_wrap(canvas, (Rect){inside.x, top, width, intro_height},
                    canvas_style(canvas, ROLE_TEXT), help->intro);
    }
    for (int i = 0; i < help->row_count; i++) {
        bool is_second = i > split;
        int x = inside.x + (is_second ? COLUMN_WIDTH + 1 : 0);
        int y = top + intro_height + (is_second ? i - split - 1 : i);
        draw_row(canvas, x, y, help->rows[i]);
        help->places[i] = (Rect){x, y, rect_contains(inside, x, y) ? COLUMN_WIDTH - 1 : 0, 1};
    }
    canvas->clip = outer_clip;
}

/* The key of the clicked row, or 0. A row of several keys, such as the arrows, has none. */
static int clicked_key(const HelpScreen *help, const Event *event)
{
    for (int i = 0; event->kind == EVENT_CLICK && i < help->row_count; i++) {
        Row row = help->rows[i];
        if (row.table && row.command != NONE &&
            rect_contains(help->places[i], event->x, event->y)) {
            bool is_shared =
                row.command + 1 < row.table->count && !row.table->bindings[row.command + 1].label;
            return is_shared ? 0 : keys_get(row.table, row.command, 0);
        }
    }
    return 0;
}

static void help_handle(Screen *screen, const Event *event)
{
    HelpScreen *help = (HelpScreen *)screen;
    int step = list_box_step(event);
    Event press = {EVENT_KEY, clicked_key(help, event), event->x, event->y};
    int common = keys_find(&COMMON_KEYS, press.key != 0 ? &press : event);

    if (step != 0 && help->most_scroll > 0) {
        help->scroll = clamp_int(help->scroll + step, 0, help->most_scroll);
    } else if (help->is_brief && common == COMMON_HELP) {
        App *app = screen->app;
        Help all = help->all;
        app_close(screen);
        help_open(app, &all);
    } else if (common == COMMON_QUIT) {
        app_ask_to_quit(screen->app);
    } else if (press.key != 0 && common != COMMON_HELP) {
        /* So a pointer reaches the commands that the footer has no room for. This frees the help.
         */
        app_close(screen);
        app_handle(screen->app, &press);
    } else if (event->kind == EVENT_KEY || event->kind == EVENT_CLICK) {
        app_close(screen);
    }
}

static void help_free(Screen *screen)
{
    free(((HelpScreen *)screen)->intro);
}

static HelpScreen *push_help(App *app, const char *intro)
{
    static const ScreenType type = {
        .draw = help_draw, .handle = help_handle, .free = help_free, .is_overlay = true};

    HelpScreen *screen = NEW(HelpScreen);
    if (intro) {
        Text words = {0};
        keys_add_prose(&words, intro);
        screen->intro = text_take(&words);
    }
    app_push(app, &screen->screen, &type);
    return screen;
}

void help_open(App *app, const Help *help)
{
    HelpScreen *screen = push_help(app, help->intro);
    for (int i = 0; i < COUNT_OF(help->tables) && help->tables[i]; i++) {
        add_table(screen, help->tables[i]);
    }
    add_table(screen, &COMMON_KEYS);
}

void help_open_brief(App *app, const char *intro, const Footer *keys, const Help *all)
{
    HelpScreen *screen = push_help(app, intro);
    screen->is_brief = true;
    screen->all = *all;

    screen->rows[screen->row_count++] = (Row){&COMMON_KEYS, NONE, "Keys for this level"};
    for (const FooterKey *key = keys->keys; key < keys->keys + keys->count; key++) {
        bool is_reworded = key->label != key->table->bindings[key->command].label;
        screen->rows[screen->row_count++] =
            (Row){key->table, key->command, is_reworded ? key->label : NULL};
    }
    screen->rows[screen->row_count++] = (Row){&COMMON_KEYS, COMMON_HELP, "list all the keys"};
}
