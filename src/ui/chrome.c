#include "ui/chrome.h"

#include "base/alloc.h"
#include "base/unicode.h"
#include "base/unsaved.h"
#include "ui/help.h"

#include <string.h>

enum {
    FOOTER_GAP = 2
};

int chrome_mark_unsaved(Canvas *canvas)
{
    const char *kind = unsaved_kind();
    if (!kind) {
        return 0;
    }

    char *mark = text_new(" ! %s not saved ", kind);
    int end = canvas_text(canvas, 0, 0, canvas_style(canvas, ROLE_UNREACHABLE), mark);
    free(mark);
    return end;
}

Rect chrome_title(Canvas *canvas, const char *title, const char *status)
{
    const int least_title = 12;
    Style style = canvas_style(canvas, ROLE_TITLE_BAR);
    canvas_fill(canvas, (Rect){0, 0, canvas->width, 1}, style);
    int left = chrome_mark_unsaved(canvas);
    int status_width =
        min_int(canvas_text_width(canvas, status), canvas->width - left - least_title);
    int status_x = canvas->width - 1 - max_int(0, status_width);

    canvas_fit(canvas, (Rect){left + 1, 0, status_x - left - 3, 1}, style, title);
    canvas_fit(canvas, (Rect){status_x, 0, status_width, 1}, style, status);
    return rect_inset(canvas_area(canvas), 0, 1);
}

void chrome_add_time(Text *text, double seconds)
{
    int whole = (int)seconds;
    if (whole >= 3600) {
        text_format(text, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    } else {
        text_format(text, "%d:%02d", whole / 60, whole % 60);
    }
}

void footer_add(Footer *footer, const KeyTable *table, int command, const char *label)
{
    if (footer->count < FOOTER_MOST_KEYS) {
        footer->keys[footer->count++] =
            (FooterKey){table, command, label ? label : table->bindings[command].label};
    }
}

static int footer_key_width(const Canvas *canvas, const FooterKey *key)
{
    Text name = {0};
    keys_add_row(&name, key->table, key->command, 0);
    int width = canvas_text_width(canvas, text_string(&name)) + 1 +
                canvas_text_width(canvas, key->label) + FOOTER_GAP;
    text_free(&name);
    return width;
}

/* Where several keys share a label, each name is a button. The label presses the only key, or the
 * second of a pair, which goes forwards. */
static void add_buttons(App *app, const Canvas *canvas, Rect area, const FooterKey *key,
                        const char *names)
{
    const KeyTable *table = key->table;
    int end = key->command + 1;
    while (end < table->count && !table->bindings[end].label) {
        end++;
    }

    int x = area.x - 1;
    const char *rest = names;
    for (int command = key->command; end - key->command > 1 && command < end; command++) {
        KeyName name = keys_name(table, command);
        const char *found = strstr(rest, name.text);
        if (found) {
            rest = found + strlen(name.text);
        } else if (*rest != '\0') {
            unicode_next(&rest); /* an arrow that shares its "Shift-" */
        }
        int next = area.x + canvas_text_width(canvas, names) - canvas_text_width(canvas, rest);
        app_add_button(app, (Rect){x, area.y, next - x, 1}, keys_get(table, command, 0));
        x = next;
    }
    if (end - key->command <= 2) {
        app_add_button(app, area, keys_get(table, end - 1, 0));
    }
}

static int footer_key_draw(Screen *screen, Canvas *canvas, int x, const FooterKey *key)
{
    int y = canvas->height - 1;
    Text name = {0};
    keys_add_row(&name, key->table, key->command, 0);
    int end = canvas_text(canvas, x, y, canvas_style(canvas, ROLE_KEY), text_string(&name));
    end = canvas_text(canvas, end + 1, y, canvas_style(canvas, ROLE_QUIET), key->label);
    add_buttons(screen->app, canvas, (Rect){x, y, end - x, 1}, key, text_string(&name));
    text_free(&name);
    return end + FOOTER_GAP;
}

void footer_draw(Screen *screen, Canvas *canvas, const Footer *footer)
{
    Footer last = {0};
    footer_add(&last, &COMMON_KEYS, COMMON_HELP, NULL);
    if (!screen->app->stays_open) {
        footer_add(&last, &COMMON_KEYS, COMMON_QUIT, NULL);
    } else if (screen != screen->app->screens[0] && !screen->app->lacks_menu) {
        footer_add(&last, &COMMON_KEYS, COMMON_QUIT, "menu");
    }
    int room = canvas->width + FOOTER_GAP - 1;
    for (int i = 0; i < last.count; i++) {
        room -= footer_key_width(canvas, &last.keys[i]);
    }

    int x = 1;
    for (int i = 0; i < footer->count; i++) {
        if (x + footer_key_width(canvas, &footer->keys[i]) <= room) {
            x = footer_key_draw(screen, canvas, x, &footer->keys[i]);
        }
    }
    x = max_int(x, room);
    for (int i = 0; i < last.count; i++) {
        x = footer_key_draw(screen, canvas, x, &last.keys[i]);
    }
}

bool chrome_handle(Screen *screen, const Event *event, const Help *help)
{
    switch (keys_find(&COMMON_KEYS, event)) {
    case COMMON_BACK:
        /* A stray Esc never ends the program. */
        if (screen != screen->app->screens[0]) {
            app_close(screen);
        }
        return true;
    case COMMON_HELP:
        help_open(screen->app, help);
        return true;
    case COMMON_QUIT:
        app_ask_to_quit(screen->app);
        return true;
    default:
        return false;
    }
}
