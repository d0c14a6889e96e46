/* Every command of every key table, for the player to give other keys. */
#include "base/alloc.h"
#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/menu/screens.h"
#include "ui/preferences.h"
#include "ui/widgets/list_box.h"

#include <string.h>

enum {
    NAME_WIDTH = 20,
    KEY_WIDTH = 12,
    WIDEST = 78,
    MESSAGE_ROWS = 2
};

enum {
    REBIND_USUAL,
    REBIND_ALL_USUAL,
    REBIND_CLEAR
};
static const Binding BINDINGS[] = {
    [REBIND_USUAL] = {"reset", {'r'}, "reset", "reset this command"},
    [REBIND_ALL_USUAL] = {"reset-all", {'R'}, "reset all", "reset every command"},
    [REBIND_CLEAR] = {"clear", {PRESS_DELETE, PRESS_BACKSPACE}, "clear", "clear the second key"},
};
const KeyTable REBIND_KEYS = {"keys", "Changing keys", BINDINGS, COUNT_OF(BINDINGS), &LIST_KEYS};

typedef struct {
    Screen screen;
    KeySlot *rows; /* a heading has the command NONE */
    int row_capacity;
    ListBox list;
    int choice;
    bool is_listening;
    Text message;
} Form;

static const Help HELP = {"Each command can have two keys. Pick one, press {list.choose}, and then "
                          "press the new key. Commands that had it get the old key.",
                          {&LIST_KEYS, &REBIND_KEYS}};

static KeySlot current_slot(const Form *form)
{
    KeySlot slot = form->rows[form->list.current];
    slot.choice = form->choice;
    return slot;
}

static void add_command_name(Text *text, KeySlot slot)
{
    for (const char *name = slot.table->bindings[slot.command].name; *name; name++) {
        text_add_char(text, (char)(*name == '-' ? ' ' : *name));
    }
}

static void tell_of_clash(Text *message, KeySlot other, int key, bool is_traded)
{
    text_format(message, "%s %s to \"", keys_name_of(key).text, is_traded ? "belonged" : "belongs");
    add_command_name(message, other);
    text_format(message, "\" (%s)", other.table->title);

    int given = keys_get(other.table, other.command, other.choice);
    if (!is_traded) {
        text_add(message, ". Give that another key first. ");
    } else if (given != 0) {
        text_format(message, ", which now has %s. ", keys_name_of(given).text);
    } else {
        text_add(message, ", which keeps its first key. ");
    }
}

static void rebind(Form *form, KeySlot slot, int key)
{
    KeySlot other;
    bool is_done = keys_rebind(slot, key, &other);
    if (other.table && (other.table != slot.table || other.command != slot.command || !is_done)) {
        tell_of_clash(&form->message, other, key, is_done);
    }
}

static void keep(Form *form)
{
    preferences_keep(SETTING_KEYS);
    char *notice = stored_take_notice();
    text_add(&form->message, notice ? notice : "");
    free(notice);
}

static void take_key(Form *form, const Event *event)
{
    form->is_listening = false;
    if (event->kind != EVENT_KEY || event->key == PRESS_ESCAPE) {
        return;
    }

    if (keys_can_bind(event->key)) {
        rebind(form, current_slot(form), event->key);
        keep(form);
    } else {
        text_add(&form->message, "That key cannot be used.");
    }
}

static void run_command(Form *form, int command)
{
    KeySlot slot = current_slot(form);
    if (command == REBIND_ALL_USUAL) {
        keys_reset();
        text_add(&form->message, "Every command has its usual keys again.");
    } else if (command == REBIND_CLEAR) {
        keys_set((KeySlot){slot.table, slot.command, 1}, 0);
    } else {
        for (slot.choice = 0; slot.choice < KEYS_PER_COMMAND; slot.choice++) {
            rebind(form, slot, slot.table->bindings[slot.command].keys[slot.choice]);
        }
    }
    keep(form);
}

static int key_column(const Form *form, int choice)
{
    return form->list.area.x + form->list.area.width - (KEYS_PER_COMMAND - choice) * KEY_WIDTH;
}

static void form_handle(Screen *screen, const Event *event)
{
    Form *form = (Form *)screen;
    if (event->kind == EVENT_RELEASE || event->kind == EVENT_DRAG) {
        return;
    }
    text_cut(&form->message, 0);

    int move = keys_find(&LIST_KEYS, event);
    int command = keys_find(&REBIND_KEYS, event);
    if (form->is_listening) {
        take_key(form, event);
    } else if (move == LIST_LEFT || move == LIST_RIGHT) {
        form->choice = move == LIST_RIGHT;
    } else if (command != NONE) {
        run_command(form, command);
    } else if (!chrome_handle(screen, event, &HELP)) {
        form->choice = event->kind == EVENT_CLICK ? event->x >= key_column(form, 1) : form->choice;
        form->is_listening = list_box_handle(&form->list, event);
    }
}

static void draw_command(Form *form, Canvas *canvas, int row)
{
    KeySlot slot = form->rows[row];
    const char *help = slot.table->bindings[slot.command].help;
    bool is_current = row == form->list.current;
    int x = form->list.area.x + 2 + NAME_WIDTH;
    int y = form->list.area.y + row - form->list.top;

    Text name = {0};
    add_command_name(&name, slot);
    text_add(&name, keys_are_changed(slot.table, slot.command) ? " •" : "");
    list_box_draw_row(&form->list, canvas, row, text_string(&name), "");
    text_free(&name);
    canvas_fit(canvas, (Rect){x, y, max_int(0, key_column(form, 0) - x - 1), 1},
               canvas_style(canvas, is_current ? ROLE_CHOSEN : ROLE_QUIET), help ? help : "");

    for (int choice = 0; choice < KEYS_PER_COMMAND; choice++) {
        KeyName key = keys_name_of(keys_get(slot.table, slot.command, choice));
        bool is_marked = is_current && choice == form->choice;
        canvas_format(canvas, key_column(form, choice), y,
                      canvas_style(canvas, is_current ? ROLE_CHOSEN : ROLE_KEY),
                      is_marked ? "‹%s›" : " %s", is_marked && form->is_listening ? "…" : key.text);
    }
}

static void draw_footer(Form *form, Canvas *canvas)
{
    if (form->is_listening) {
        canvas_text(canvas, 1, canvas->height - 1, canvas_style(canvas, ROLE_KEY),
                    "Press the new key. Esc cancels.");
        return;
    }

    Footer footer = {0};
    footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, "change");
    footer_add(&footer, &LIST_KEYS, LIST_LEFT, "column");
    footer_add(&footer, &REBIND_KEYS, REBIND_USUAL, NULL);
    footer_add(&footer, &REBIND_KEYS, REBIND_ALL_USUAL, NULL);
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(&form->screen, canvas, &footer);
}

static void form_draw(Screen *screen, Canvas *canvas)
{
    Form *form = (Form *)screen;
    Rect area = rect_inset(chrome_title(canvas, "Keys", ""), 1, 1);
    area = rect_centred(area, WIDEST, area.height);
    area.height = max_int(0, area.height - MESSAGE_ROWS);

    ListBox *list = &form->list;
    list_box_place(list, canvas, area);
    for (int row = list->top; row < min_int(list->count, list->top + area.height); row++) {
        if (form->rows[row].command == NONE) {
            list_box_draw_row(list, canvas, row, form->rows[row].table->title, "");
        } else {
            draw_command(form, canvas, row);
        }
    }
    canvas_wrap(canvas, (Rect){area.x, area.y + area.height + 1, area.width, MESSAGE_ROWS},
                canvas_style(canvas, ROLE_WARNING), text_string(&form->message));
    draw_footer(form, canvas);
}

static void form_free(Screen *screen)
{
    Form *form = (Form *)screen;
    text_free(&form->message);
    free(form->rows);
}

static bool is_heading(const void *context, int row)
{
    return ((const Form *)context)->rows[row].command == NONE;
}

void key_form_open(App *app)
{
    static const ScreenType type = {.draw = form_draw, .handle = form_handle, .free = form_free};

    Form *form = NEW(Form);
    form->list = (ListBox){.current = 1, .is_heading = is_heading, .context = form};
    for (const KeyTable *const *table = ALL_KEY_TABLES; *table; table++) {
        for (int command = NONE; command < (*table)->count; command++) {
            RESERVE(form->rows, form->list.count, form->row_capacity);
            form->rows[form->list.count++] = (KeySlot){*table, command, 0};
        }
    }
    app_push(app, &form->screen, &type);
}
