/* Tables of keys. Input, the footer, the help and the manual's test all read the same ones. */
#ifndef PEBBLES_UI_KEYS_H
#define PEBBLES_UI_KEYS_H

#include "base/text.h"
#include "ui/event.h"

enum {
    KEYS_PER_COMMAND = 2
};

/* A command with no label shares the row of the one before it, as the four arrows do. */
typedef struct {
    const char *name;
    int keys[KEYS_PER_COMMAND]; /* 0 where there is none */
    const char *label;          /* a word or two, for the footer */
    const char *help;
} Binding;

/* A command is an index into `bindings`. A table with no name only rewords commands of the table
 * beside it, for a footer or a help, and has their keys. */
typedef struct KeyTable {
    const char *name;
    const char *title;
    const Binding *bindings;
    int count;
    const struct KeyTable *beside; /* one that its screen listens to at the same time; or NULL */
} KeyTable;

/* What every screen understands. */
enum {
    COMMON_BACK,
    COMMON_HELP,
    COMMON_QUIT
};
extern const KeyTable COMMON_KEYS;

/* Every table in the program, and then NULL. */
extern const KeyTable *const ALL_KEY_TABLES[];

/* The command that the event asks for, or NONE. */
int keys_find(const KeyTable *table, const Event *event);

/* The key with a name such as "u", "Tab" or "Ctrl-R"; or 0. */
int keys_from_name(const char *name);

/* Appends the first or second keys of a row, such as "←↑↓→" or "hkjl". */
void keys_add_row(Text *text, const KeyTable *table, int command, int choice);

/* The first key of a command, for a message: `keys_name(table, command).text`. */
typedef struct {
    char text[16];
} KeyName;
KeyName keys_name(const KeyTable *table, int command);

/* The same for any key; "" for 0. */
KeyName keys_name_of(int key);

/* Whether a command can have this key: it has a name, and the terminal does not keep it. */
bool keys_can_bind(int key);

/* The player can change any key, so read one with keys_get, never from its table. */

/* One of a command's keys. With no table, it stands for none. */
typedef struct {
    const KeyTable *table;
    int command;
    int choice;
} KeySlot;

int keys_get(const KeyTable *table, int command, int choice);
void keys_set(KeySlot slot, int key);
bool keys_are_changed(const KeyTable *table, int command);
void keys_reset(void);

/* Another slot that has this key, on a screen where `slot` works too. */
KeySlot keys_clash(KeySlot slot, int key);

/* Sets the key. If others had it, they get the old one, and `other` is the first; or, where that
 * would make a new clash or leave a command with no key, nothing changes and the result is false.
 */
bool keys_rebind(KeySlot slot, int key, KeySlot *other);

/* The first slot of the command with a name such as "board.undo". */
KeySlot keys_find_command(const char *name, size_t length);

/* Appends prose, with the key in place of each name in braces: "{board.undo}". "{board.left*}" is
 * the whole row, "←↑↓→". Other braces stay as they are. */
void keys_add_prose(Text *text, const char *prose);

#endif
