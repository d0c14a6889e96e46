/*
 * The bytes that a terminal sends, as events. Curses cannot do this job: it knows only the mouse
 * protocol that TERM declares, which under tmux ends at column 223, and it passes on the sequence
 * of a key that it does not know as if its letters had been typed.
 */
#ifndef PEBBLES_FRONTEND_CURSES_DECODER_H
#define PEBBLES_FRONTEND_CURSES_DECODER_H

#include "base/text.h"
#include "ui/event.h"

/* Add bytes to `pending` as they arrive, and free it at the end. Start with `{0}`. */
typedef struct {
    Text pending;
    size_t used;
} Decoder;

/* False once no whole event is left. If `is_late`, the rest of a sequence is no longer awaited. */
bool decoder_next(Decoder *decoder, bool is_late, Event *event);

/* How many seconds the rest of a sequence is worth waiting for; INFINITY if none is begun. */
double decoder_patience(const Decoder *decoder);

#endif
