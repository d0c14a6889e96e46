/* Naming a pebble by typing its label. Letter case counts only between labels that differ by it. */
#ifndef PEBBLES_UI_BOARD_TYPING_H
#define PEBBLES_UI_BOARD_TYPING_H

#include "base/names.h"

/* `Typing typing = {0}` is idle. */
typedef struct {
    bool is_active;
    Text typed;
    double deadline; /* when a whole label that begins a longer one is taken as it is */
    int doubted_key; /* the only key so far, if it has a command too; else 0 */
} Typing;

/* Whether some label goes on with this key. */
bool typing_accepts(const Typing *typing, const Names *labels, int key);

/* Adds an accepted key. True if a label is now whole, and begins no other. */
bool typing_add(Typing *typing, const Names *labels, int key, double now);

/* The label typed, or the only one that begins so; else NONE. The second also goes idle. */
int typing_peek(const Typing *typing, const Names *labels);
int typing_finish(Typing *typing, const Names *labels);
void typing_cancel(Typing *typing);

#endif
