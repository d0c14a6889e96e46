#include "ui/board/label_keys.h"

#include <math.h>

/* What the key does, in the words of the footer; NULL if it has no command in the table. */
static const char *command_name(const KeyTable *table, const Event *event)
{
    int command = table ? keys_find(table, event) : NONE;
    if (command == NONE) {
        return NULL;
    }
    while (!table->bindings[command].label) {
        command--;
    }
    return table == &BOARD_KEYS && command == BOARD_LEFT ? "move" : table->bindings[command].label;
}

static void ask(BoardWidget *widget, int key, const char *command)
{
    const Names *labels = &widget->game->now->labels;
    typing_add(&widget->typing, labels, key, widget->now);
    widget->typing.deadline = INFINITY;
    widget->typing.doubted_key = key;

    int label = typing_peek(&widget->typing, labels);
    if (label == NONE) {
        board_widget_say(widget, "Type the rest of the pebble's label");
    } else {
        board_widget_say(widget, "Press %s for pebble %s",
                         keys_name(&BOARD_KEYS, BOARD_CONFIRM).text, names_get(labels, label));
    }
    text_format(&widget->message, ", or %s again for “%s”.", keys_name_of(key).text, command);
    if (key >= 'a' && key <= 'z') {
        text_add(&widget->message, "\nType labels in capitals to skip this question.");
    }
}

bool label_keys_intercept(BoardWidget *widget, const Event *event, const KeyTable *table)
{
    Typing *typing = &widget->typing;
    const Names *labels = &widget->game->now->labels;
    /* A key that has a place is a click on the footer, and so is surely the command. */
    if (event->kind != EVENT_KEY || event->y > 0) {
        return false;
    }

    bool goes_on = typing->is_active && typing_accepts(typing, labels, event->key);
    if (typing->doubted_key == event->key && !goes_on) {
        list_add(&widget->command_keys, event->key);
        typing_cancel(typing);
    }
    if (goes_on || list_find(&widget->command_keys, event->key) != NONE ||
        !typing_accepts(&(Typing){0}, labels, event->key)) {
        return false;
    }

    const char *shared = command_name(&BOARD_KEYS, event);
    shared = shared ? shared : command_name(&COMMON_KEYS, event);
    const char *command = shared ? shared : command_name(table, event);
    if (!command) {
        return false;
    }

    board_widget_end_label(widget);
    if (widget->question.count > 0 && !shared) {
        board_widget_handle_stray(widget, event);
    } else {
        ask(widget, event->key, command);
    }
    return true;
}
