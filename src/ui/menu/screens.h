/* The screens behind the main menu. */
#ifndef PEBBLES_UI_MENU_SCREENS_H
#define PEBBLES_UI_MENU_SCREENS_H

#include "store/records.h"
#include "ui/app.h"
#include "ui/keys.h"

extern const KeyTable BROWSER_KEYS;
extern const KeyTable GAMES_KEYS;
extern const KeyTable REBIND_KEYS;

void browser_open(App *app);
void games_open(App *app);
void settings_form_open(App *app);
void key_form_open(App *app);

/* Plays the record's game back. Copies what it needs. */
void playback_open(App *app, const Puzzle *puzzle, const Record *record);

#endif
