#include "ui/keys.h"

#include "base/alloc.h"
#include "base/unicode.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const Binding COMMON[] = {
    [COMMON_BACK] = {"back", {PRESS_ESCAPE}, "back", "cancel, or go back"},
    [COMMON_HELP] = {"help", {'?'}, "help", "show the keys"},
    [COMMON_QUIT] = {"quit", {'q'}, "quit", "quit"},
};
const KeyTable COMMON_KEYS = {"common", "Anywhere", COMMON, COUNT_OF(COMMON), NULL};

static const struct {
    int key;
    const char *name;
} KEY_NAMES[] = {
    {' ', "Space"},
    {PRESS_TAB, "Tab"},
    {PRESS_ENTER, "Enter"},
    {PRESS_ESCAPE, "Esc"},
    {PRESS_BACKSPACE, "Backspace"},
    {PRESS_LEFT, "←"},
    {PRESS_RIGHT, "→"},
    {PRESS_UP, "↑"},
    {PRESS_DOWN, "↓"},
    {PRESS_SHIFT_LEFT, "Shift-←"},
    {PRESS_SHIFT_RIGHT, "Shift-→"},
    {PRESS_SHIFT_UP, "Shift-↑"},
    {PRESS_SHIFT_DOWN, "Shift-↓"},
    {PRESS_BACK_TAB, "Shift-Tab"},
    {PRESS_HOME, "Home"},
    {PRESS_END, "End"},
    {PRESS_PAGE_UP, "PgUp"},
    {PRESS_PAGE_DOWN, "PgDn"},
    {PRESS_DELETE, "Del"},
};

/* The player's own keys, which stand in for those of the tables. */
typedef struct {
    const Binding *binding;
    int keys[KEYS_PER_COMMAND];
} Change;

static Change *changes;
static int change_count;
static int change_capacity;

static Change *find_change(const Binding *binding)
{
    for (int i = 0; i < change_count; i++) {
        if (changes[i].binding == binding) {
            return &changes[i];
        }
    }
    return NULL;
}

int keys_get(const KeyTable *table, int command, int choice)
{
    for (int i = 0; !table->name && i < table->beside->count; i++) {
        if (strcmp(table->beside->bindings[i].name, table->bindings[command].name) == 0) {
            return keys_get(table->beside, i, choice);
        }
    }
    const Change *change = find_change(&table->bindings[command]);
    return change ? change->keys[choice] : table->bindings[command].keys[choice];
}

void keys_set(KeySlot slot, int key)
{
    const Binding *binding = &slot.table->bindings[slot.command];
    Change *change = find_change(binding);
    if (!change) {
        RESERVE(changes, change_count, change_capacity);
        change = &changes[change_count++];
        change->binding = binding;
        memcpy(change->keys, binding->keys, sizeof change->keys);
    }
    change->keys[slot.choice] = key;
}

bool keys_are_changed(const KeyTable *table, int command)
{
    const Change *change = find_change(&table->bindings[command]);
    return change && memcmp(change->keys, change->binding->keys, sizeof change->keys) != 0;
}

void keys_reset(void)
{
    free(changes);
    changes = NULL;
    change_count = 0;
    change_capacity = 0;
}

int keys_find(const KeyTable *table, const Event *event)
{
    if (event->kind != EVENT_KEY || event->key == 0) {
        return NONE;
    }

    for (int command = 0; command < table->count; command++) {
        for (int choice = 0; choice < KEYS_PER_COMMAND; choice++) {
            if (keys_get(table, command, choice) == event->key) {
                return command;
            }
        }
    }
    return NONE;
}

static void add_name(Text *text, int key)
{
    for (int i = 0; i < COUNT_OF(KEY_NAMES); i++) {
        if (KEY_NAMES[i].key == key) {
            text_add(text, KEY_NAMES[i].name);
            return;
        }
    }

    if (key < ' ') {
        text_format(text, "Ctrl-%c", key + '@');
    } else {
        unicode_add(text, (uint32_t)key);
    }
}

KeyName keys_name_of(int key)
{
    KeyName name;
    Text text = {0};
    if (key != 0) {
        add_name(&text, key);
    }
    snprintf(name.text, sizeof name.text, "%s", text_string(&text));
    text_free(&text);
    return name;
}

KeyName keys_name(const KeyTable *table, int command)
{
    return keys_name_of(keys_get(table, command, 0));
}

bool keys_can_bind(int key)
{
    return key != 0 && key != PRESS_CONTROL('c') && key != PRESS_CONTROL('l') &&
           key != PRESS_CONTROL('z') && keys_from_name(keys_name_of(key).text) == key;
}

int keys_from_name(const char *name)
{
    for (int i = 0; i < COUNT_OF(KEY_NAMES); i++) {
        if (strcasecmp(KEY_NAMES[i].name, name) == 0) {
            return KEY_NAMES[i].key;
        }
    }

    const size_t prefix = strlen("Ctrl-");
    if (strncasecmp(name, "Ctrl-", prefix) == 0 && strlen(name) == prefix + 1) {
        return PRESS_CONTROL(name[prefix]);
    }
    uint32_t character = unicode_next(&name);
    return *name == '\0' && unicode_is_safe(character) ? (int)character : 0;
}

static bool is_arrow(int key)
{
    return key >= PRESS_LEFT && key <= PRESS_DOWN;
}

static bool is_shifted_arrow(int key)
{
    return key >= PRESS_SHIFT_LEFT && key <= PRESS_SHIFT_DOWN;
}

void keys_add_row(Text *text, const KeyTable *table, int command, int choice)
{
    int before = 0;
    do {
        int key = keys_get(table, command, choice);
        if (is_shifted_arrow(before) && is_shifted_arrow(key)) {
            add_name(text, key - PRESS_SHIFT_LEFT + PRESS_LEFT);
        } else if (key != 0) {
            text_add(text, before == 0 || (is_arrow(before) && is_arrow(key)) ? "" : " ");
            add_name(text, key);
        }
        before = key != 0 ? key : before;
        command++;
    } while (command < table->count && !table->bindings[command].label);
}
