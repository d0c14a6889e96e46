/* What needs every table at once: clashes between keys, and commands by their full names. */
#include "base/alloc.h"
#include "ui/keys.h"

#include <string.h>

static bool is_same_slot(KeySlot a, KeySlot b)
{
    return a.table == b.table && a.command == b.command && a.choice == b.choice;
}

/* Whether some screen listens to both tables at once. */
static bool work_together(const KeyTable *a, const KeyTable *b)
{
    return a == b || a->beside == b || b->beside == a || a == &COMMON_KEYS || b == &COMMON_KEYS;
}

KeySlot keys_clash(KeySlot slot, int key)
{
    for (const KeyTable *const *table = ALL_KEY_TABLES; key != 0 && *table; table++) {
        int count = work_together(slot.table, *table) ? (*table)->count : 0;
        for (int at = 0; at < count * KEYS_PER_COMMAND; at++) {
            KeySlot other = {*table, at / KEYS_PER_COMMAND, at % KEYS_PER_COMMAND};
            if (keys_get(other.table, other.command, other.choice) == key &&
                !is_same_slot(slot, other)) {
                return other;
            }
        }
    }
    return (KeySlot){0};
}

/* Several screens may each have a command on the key, and all of them get the old one. */
bool keys_rebind(KeySlot slot, int key, KeySlot *other)
{
    int old = keys_get(slot.table, slot.command, slot.choice);
    KeySlot *traders = NULL;
    int count = 0;
    int capacity = 0;
    bool is_fair = true;

    *other = keys_clash(slot, key);
    keys_set(slot, key);
    for (KeySlot next = *other; next.table && is_fair; next = keys_clash(slot, key)) {
        RESERVE(traders, count, capacity);
        traders[count++] = next;
        keys_set(next, old);
        bool is_left_keyless = old == 0 && next.choice == 0;
        is_fair = !is_left_keyless && !keys_clash(next, old).table;
    }

    for (int i = 0; i < count && !is_fair; i++) {
        keys_set(traders[i], key);
    }
    keys_set(slot, is_fair ? key : old);
    free(traders);
    return is_fair;
}

KeySlot keys_find_command(const char *name, size_t length)
{
    Text full = {0};
    KeySlot found = {0};
    for (const KeyTable *const *table = ALL_KEY_TABLES; *table; table++) {
        for (int command = 0; command < (*table)->count; command++) {
            text_cut(&full, 0);
            text_format(&full, "%s.%s", (*table)->name, (*table)->bindings[command].name);
            if (full.length == length && strncmp(full.chars, name, length) == 0) {
                found = (KeySlot){*table, command, 0};
            }
        }
    }
    text_free(&full);
    return found;
}

void keys_add_prose(Text *text, const char *prose)
{
    while (*prose) {
        size_t length = *prose == '{' ? strcspn(prose + 1, "{*}") : 0;
        KeySlot slot = length > 0 ? keys_find_command(prose + 1, length) : (KeySlot){0};
        if (slot.table && prose[length + 1] == '}') {
            text_add(text, keys_name(slot.table, slot.command).text);
            prose += length + strlen("{}");
        } else if (slot.table && strncmp(prose + length + 1, "*}", 2) == 0) {
            keys_add_row(text, slot.table, slot.command, 0);
            prose += length + strlen("{*}");
        } else {
            text_add_char(text, *prose++);
        }
    }
}
