#include "ui/widgets/list_box.h"

#include <stdlib.h>

static const Binding BINDINGS[] = {
    [LIST_UP] = {"up", {PRESS_UP, 'k'}, "choose", "go up or down"},
    [LIST_DOWN] = {"down", {PRESS_DOWN, 'j'}, NULL, NULL},
    [LIST_LEFT] = {"left", {PRESS_LEFT, 'h'}, "change", "change a value"},
    [LIST_RIGHT] = {"right", {PRESS_RIGHT, 'l'}, NULL, NULL},
    [LIST_PAGE_UP] = {"page-up", {PRESS_PAGE_UP}, "page", "go a page at a time"},
    [LIST_PAGE_DOWN] = {"page-down", {PRESS_PAGE_DOWN}, NULL, NULL},
    [LIST_CHOOSE] = {"choose", {PRESS_ENTER, ' '}, "open", "open the current row"},
};
const KeyTable LIST_KEYS = {"list", "In a list", BINDINGS, COUNT_OF(BINDINGS), NULL};

int list_box_step(const Event *event)
{
    const int page = 10;
    if (event->kind == EVENT_WHEEL) {
        return event->key == PRESS_UP ? -1 : 1;
    }

    switch (keys_find(&LIST_KEYS, event)) {
    case LIST_UP:
        return -1;
    case LIST_DOWN:
        return 1;
    case LIST_PAGE_UP:
        return -page;
    case LIST_PAGE_DOWN:
        return page;
    default:
        return 0;
    }
}

static bool is_heading(const ListBox *list, int row)
{
    return list->is_heading && row >= 0 && list->is_heading(list->context, row);
}

bool list_box_handle(ListBox *list, const Event *event)
{
    if (list->count == 0) {
        return false;
    }

    if (event->kind == EVENT_CLICK && rect_contains(list->area, event->x, event->y)) {
        int row = list->top + event->y - list->area.y;
        bool is_again = row == list->current;
        list->current = row < list->count && !is_heading(list, row) ? row : list->current;
        return is_again;
    }

    int step = list_box_step(event);
    bool wraps = event->kind == EVENT_KEY && (step == 1 || step == -1);
    list->current = wraps ? wrap_int(list->current + step, list->count)
                          : clamp_int(list->current + step, 0, list->count - 1);
    if (is_heading(list, list->current)) {
        bool goes_up = step < 0 && (wraps || list->current > 0);
        list->current = wrap_int(list->current + (goes_up ? -1 : 1), list->count);
    }
    return keys_find(&LIST_KEYS, event) == LIST_CHOOSE;
}

void list_box_place(ListBox *list, Canvas *canvas, Rect area)
{
    list->area = area;
    if (is_heading(list, list->current - 1)) {
        list->top = min_int(list->top, list->current - 1);
    }
    list->top = clamp_int(list->top, list->current - area.height + 1, list->current);
    list->top = clamp_int(list->top, 0, list->count - area.height);

    Style quiet = canvas_style(canvas, ROLE_QUIET);
    if (list->top > 0) {
        canvas_text(canvas, area.x + area.width, area.y, quiet, "↑");
    }
    if (list->top + area.height < list->count) {
        canvas_text(canvas, area.x + area.width, area.y + area.height - 1, quiet, "↓");
    }
}

void list_box_draw_row(const ListBox *list, Canvas *canvas, int row, const char *text,
                       const char *aside)
{
    if (row < list->top || row >= list->top + list->area.height) {
        return;
    }

    bool is_current = row == list->current;
    Role role = is_heading(list, row) ? ROLE_HEADING : ROLE_TEXT;
    int indent = role == ROLE_HEADING ? 0 : 2;
    Style style = canvas_style(canvas, is_current ? ROLE_CHOSEN : role);
    Rect line = {list->area.x, list->area.y + row - list->top, list->area.width, 1};
    int aside_width = canvas_text_width(canvas, aside);
    int aside_x = line.x + line.width - 1 - aside_width;

    canvas_fill(canvas, line, style);
    canvas_text(canvas, line.x, line.y, style, is_current ? "›" : "");
    canvas_fit(canvas,
               (Rect){line.x + indent, line.y, aside_x - line.x - indent - (aside_width > 0), 1},
               style, text);
    canvas_text(canvas, aside_x, line.y, is_current ? style : canvas_style(canvas, ROLE_QUIET),
                aside);
}

void list_box_draw_value(const ListBox *list, App *app, Canvas *canvas, int row, const char *name,
                         const char *value)
{
    char *aside = text_new("‹ %s ›", value);
    list_box_draw_row(list, canvas, row, name, aside);

    if (row == list->current) {
        int end = list->area.x + list->area.width;
        int y = list->area.y + row - list->top;
        app_add_button(app, (Rect){end - 2 - canvas_text_width(canvas, aside), y, 3, 1},
                       keys_get(&LIST_KEYS, LIST_LEFT, 0));
        app_add_button(app, (Rect){end - 3, y, 3, 1}, keys_get(&LIST_KEYS, LIST_RIGHT, 0));
    }
    free(aside);
}
