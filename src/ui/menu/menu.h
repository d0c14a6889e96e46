/* The main menu's state, shared by its files. */
#ifndef PEBBLES_UI_MENU_MENU_H
#define PEBBLES_UI_MENU_MENU_H

#include "store/catalogue.h"
#include "store/saves.h"
#include "ui/widgets/card.h"
#include "ui/widgets/list_box.h"

typedef struct {
    Screen screen;
    ListBox list;
    Card *kept_cards; /* by row, since a saved game or the daily puzzle is slow to make again */
    int kept_day;     /* on which those were made */
    Card card;
    int shown_row; /* that of the card, or NONE */
    char *notice;  /* until the next key; or NULL */

    /* Read afresh whenever another screen has been open. */
    long long push_count;
    Catalogue catalogue;
    SavedGames saves;
    int next_level; /* or NONE */
} Menu;

typedef struct {
    const char *title;
    const char *verb; /* what choosing it does */
    void (*open)(App *app);

    /* The card has this caption and a picture of this PUZZLE, unless `show` fills it. */
    const char *caption;
    const char *picture;
    void (*show)(Menu *menu);
    void (*act)(Menu *menu); /* in place of `open`, for an entry that needs the menu */
} MenuEntry;

/* entries.c. The first rows depend on how far the player has got. */
int menu_entry_count(const Menu *menu);
const MenuEntry *menu_entry(Menu *menu, int row);

#endif
