/* The dialog that asks for a line of text. */
#include "base/list.h"
#include "base/unicode.h"
#include "ui/widgets/dialog.h"

enum {
    ERROR_ROWS = 3
};

typedef struct {
    Screen screen;
    char *title;
    char *text;
    bool (*entered)(void *context, const char *line, Error *error);
    void *context;

    IntList before; /* the characters before the caret */
    IntList after;  /* and those after it, last first */
    bool is_selected;
    Error error;
} Entry;

static void pass_character(IntList *from, IntList *to)
{
    if (from->count > 0) {
        list_add(to, from->items[--from->count]);
    }
}

static void pass_all(IntList *from, IntList *to)
{
    while (from->count > 0) {
        pass_character(from, to);
    }
}

/* Adds the characters from `first` on, counted from the start of the line. */
static void spell(const Entry *entry, int first, int end, Text *text)
{
    int caret = entry->before.count;
    for (int i = first; i < min_int(end, caret + entry->after.count); i++) {
        unicode_add(text,
                    (uint32_t)(i < caret ? entry->before.items[i]
                                         : entry->after.items[entry->after.count - 1 - i + caret]));
    }
}

static int draw_part(const Entry *entry, Canvas *canvas, Rect line, Style style, int first, int end)
{
    Text part = {0};
    spell(entry, first, end, &part);
    int x = canvas_text(canvas, line.x, line.y, style, text_string(&part));
    text_free(&part);
    return x;
}

/* A long line scrolls, to keep the caret in sight. */
static void draw_line(const Entry *entry, Canvas *canvas, Rect line)
{
    Style style = style_with(canvas_style(canvas, ROLE_TEXT), STYLE_UNDERLINE);
    Style chosen = canvas_style(canvas, ROLE_CHOSEN);
    int caret = entry->before.count;
    int first = caret;
    for (int width = 2; first > 0 && width < line.width - 1; first--) {
        width += unicode_width((uint32_t)entry->before.items[first - 1]);
    }

    Rect kept = canvas_clip(canvas, line);
    canvas_fill(canvas, line, style);
    line.x = draw_part(entry, canvas, line, entry->is_selected ? chosen : style, first, caret);
    canvas_text(canvas, line.x, line.y, chosen, " ");
    line.x = draw_part(entry, canvas, line, chosen, caret, caret + 1);
    draw_part(entry, canvas, line, style, caret + 1, caret + line.width);
    canvas->clip = kept;
}

static void entry_draw(Screen *screen, Canvas *canvas)
{
    Entry *entry = (Entry *)screen;
    bool has_failed = entry->error.message[0] != '\0';
    Rect room = dialog_frame(canvas, entry->title, entry->text, has_failed ? 2 + ERROR_ROWS : 1);

    draw_line(entry, canvas, (Rect){room.x, room.y, room.width, min_int(1, room.height)});
    canvas_wrap(canvas, (Rect){room.x, room.y + 2, room.width, max_int(0, room.height - 2)},
                canvas_style(canvas, ROLE_BAD), entry->error.message);
    dialog_footer(screen, canvas, "OK");
    screen->app->wants_text = true;
}

static void submit(Entry *entry)
{
    Text line = {0};
    spell(entry, 0, entry->before.count + entry->after.count, &line);
    if (entry->entered(entry->context, text_string(&line), &entry->error)) {
        app_close(&entry->screen);
    }
    text_free(&line);
}

static void entry_handle(Screen *screen, const Event *event)
{
    Entry *entry = (Entry *)screen;
    if (event->kind != EVENT_KEY) {
        return;
    }

    int key = event->key;
    bool is_character = key < PRESS_LEFT && unicode_is_safe((uint32_t)key);
    bool overwrites = is_character || key == PRESS_BACKSPACE || key == PRESS_DELETE;
    if (key == PRESS_CONTROL('u') || (entry->is_selected && overwrites)) {
        entry->before.count = 0;
    }
    entry->is_selected = false;

    if (is_character) {
        list_add(&entry->before, key);
    } else if (key == PRESS_BACKSPACE) {
        entry->before.count = max_int(0, entry->before.count - 1);
    } else if (key == PRESS_DELETE) {
        entry->after.count = max_int(0, entry->after.count - 1);
    } else if (key == PRESS_LEFT) {
        pass_character(&entry->before, &entry->after);
    } else if (key == PRESS_RIGHT) {
        pass_character(&entry->after, &entry->before);
    } else if (key == PRESS_HOME || key == PRESS_CONTROL('a')) {
        pass_all(&entry->before, &entry->after);
    } else if (key == PRESS_END || key == PRESS_CONTROL('e')) {
        pass_all(&entry->after, &entry->before);
    } else if (key == PRESS_ENTER) {
        submit(entry);
    } else if (key == PRESS_ESCAPE) {
        app_close(screen);
    }
}

static void entry_free(Screen *screen)
{
    Entry *entry = (Entry *)screen;
    list_free(&entry->before);
    list_free(&entry->after);
    free(entry->title);
    free(entry->text);
}

void dialog_ask(App *app, TextRequest request)
{
    static const ScreenType type = {
        .draw = entry_draw, .handle = entry_handle, .free = entry_free, .is_overlay = true};

    Entry *entry = NEW(Entry);
    *entry = (Entry){.title = alloc_string(request.title),
                     .text = alloc_string(request.text),
                     .entered = request.entered,
                     .context = request.context,
                     .is_selected = true};
    for (const char *rest = request.initial; rest && *rest != '\0';) {
        uint32_t character = unicode_next(&rest);
        list_add(&entry->before, unicode_is_safe(character) ? (int)character : ' ');
    }
    app_push(app, &entry->screen, &type);
}
