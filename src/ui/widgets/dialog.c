/* The box that all dialogs share, and the one that offers choices. */
#include "ui/widgets/dialog.h"

#include "base/alloc.h"
#include "ui/widgets/list_box.h"

enum {
    DIALOG_WIDTH = 56
};

Rect dialog_frame(Canvas *canvas, const char *title, const char *text, int rows)
{
    Rect room = rect_inset(canvas_area(canvas), 0, 1);
    int width = clamp_int(room.width - 4, 1, DIALOG_WIDTH - 4);
    int text_rows = text ? canvas_wrapped_height(canvas, width, text) + 1 : 0;
    Rect box = rect_centred(room, width + 4, text_rows + rows + 2);
    canvas_fill(canvas, rect_inset(box, -1, 0), canvas_style(canvas, ROLE_TEXT));
    canvas_box(canvas, box, canvas_style(canvas, ROLE_KEY), title);

    /* In a low window, the words give way to the answers. */
    Rect inside = rect_inset(box, 2, 1);
    text_rows = clamp_int(text_rows, 0, max_int(inside.height - rows, inside.height / 2));
    if (text) {
        canvas_wrap(canvas, (Rect){inside.x, inside.y, inside.width, text_rows},
                    canvas_style(canvas, ROLE_TEXT), text);
    }
    return (Rect){inside.x, inside.y + text_rows, inside.width, inside.height - text_rows};
}

static int draw_button(Screen *screen, Canvas *canvas, int x, int key, const char *label)
{
    int y = canvas->height - 1;
    int end = canvas_text(canvas, x, y, canvas_style(canvas, ROLE_KEY), keys_name_of(key).text);
    end = canvas_text(canvas, end + 1, y, canvas_style(canvas, ROLE_QUIET), label);
    app_add_button(screen->app, (Rect){x, y, end - x, 1}, key);
    return end + 2;
}

void dialog_footer(Screen *screen, Canvas *canvas, const char *verb)
{
    canvas_fill(canvas, (Rect){0, canvas->height - 1, canvas->width, 1},
                canvas_style(canvas, ROLE_TEXT));
    int x = draw_button(screen, canvas, 1, PRESS_ENTER, verb);
    draw_button(screen, canvas, x, PRESS_ESCAPE, "cancel");
}

typedef struct {
    Screen screen;
    char *title;
    char *text;
    char **labels;
    int *keys;
    ListBox list;
    void (*chosen)(void *context, int choice);
    void *context;
    void (*free)(void *context);
} Chooser;

static void chooser_draw(Screen *screen, Canvas *canvas)
{
    Chooser *chooser = (Chooser *)screen;
    list_box_place(&chooser->list, canvas,
                   dialog_frame(canvas, chooser->title, chooser->text, chooser->list.count));

    for (int row = 0; row < chooser->list.count; row++) {
        list_box_draw_row(&chooser->list, canvas, row, chooser->labels[row],
                          keys_name_of(chooser->keys[row]).text);
    }
    dialog_footer(screen, canvas, "choose");
}

static int choice_made(Chooser *chooser, const Event *event)
{
    ListBox *list = &chooser->list;
    for (int row = 0; event->kind == EVENT_KEY && row < list->count; row++) {
        if (chooser->keys[row] == event->key) {
            return row;
        }
    }

    /* One click is enough: there is no preview to look at first. */
    int clicked = list->top + event->y - list->area.y;
    if (event->kind == EVENT_CLICK && rect_contains(list->area, event->x, event->y)) {
        return clicked < list->count ? clicked : NONE;
    }
    bool is_enter = event->kind == EVENT_KEY && event->key == PRESS_ENTER;
    return is_enter || list_box_handle(list, event) ? list->current : NONE;
}

static void chooser_handle(Screen *screen, const Event *event)
{
    Chooser *chooser = (Chooser *)screen;
    int choice = choice_made(chooser, event);
    if (choice != NONE) {
        app_close(screen);
        if (chooser->chosen) {
            chooser->chosen(chooser->context, choice);
        }
    } else if (keys_find(&COMMON_KEYS, event) == COMMON_BACK || event->key == PRESS_ESCAPE) {
        app_close(screen);
    }
}

static void chooser_free(Screen *screen)
{
    Chooser *chooser = (Chooser *)screen;
    for (int row = 0; row < chooser->list.count; row++) {
        free(chooser->labels[row]);
    }
    if (chooser->free) {
        chooser->free(chooser->context);
    }
    free(chooser->labels);
    free(chooser->keys);
    free(chooser->title);
    free(chooser->text);
}

void dialog_choose(App *app, ChoiceRequest request)
{
    static const ScreenType type = {
        .draw = chooser_draw, .handle = chooser_handle, .free = chooser_free, .is_overlay = true};

    Chooser *chooser = NEW(Chooser);
    *chooser = (Chooser){.title = alloc_string(request.title),
                         .text = alloc_string(request.text),
                         .labels = NEW_ARRAY(char *, request.count),
                         .keys = NEW_ARRAY(int, request.count),
                         .list.count = request.count,
                         .chosen = request.chosen,
                         .context = request.context,
                         .free = request.free};
    for (int row = 0; row < request.count; row++) {
        chooser->labels[row] = alloc_string(request.choices[row].label);
        chooser->keys[row] = request.choices[row].key;
    }
    app_push(app, &chooser->screen, &type);
}
