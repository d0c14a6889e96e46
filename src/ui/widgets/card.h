/* A framed picture of a puzzle with words about it, beside a menu's list. */
#ifndef PEBBLES_UI_WIDGETS_CARD_H
#define PEBBLES_UI_WIDGETS_CARD_H

#include "store/records.h"
#include "store/saves.h"
#include "ui/widgets/preview.h"

/* `Card card = {0}` is empty. */
typedef struct {
    Preview preview;
    Text title;
    Text facts; /* one line, such as the par */
    Text caption;
    Text problem; /* shown in place of the picture */
} Card;

void card_clear(Card *card);

/* Takes the puzzle, and shows its title, description and tools. */
void card_show(Card *card, Puzzle *puzzle);

/* Shows a listed game as it stands, with its moves, its clock and its date. */
void card_show_saved(Card *card, const SavedGame *saved);

/* Adds the par and the best results. A hidden verdict keeps its par back until it is won. */
void card_add_record(Card *card, const Record *record);

/* Starts another fact, for the caller to append. */
Text *card_next_fact(Card *card);

void card_draw(Card *card, Canvas *canvas, Rect area);

#endif
