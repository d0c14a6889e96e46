/* The ways into the menu, the game and the editor. */
#ifndef PEBBLES_UI_START_H
#define PEBBLES_UI_START_H

#include "game/puzzle.h"
#include "ui/app.h"

void menu_open(App *app);

/* Shows a pack's levels with the player's stars, at the first that is unsolved. `source` is its
 * folder, its file or its name. If it cannot be read, the screen says why. */
void pack_open(App *app, const char *source);

/* These take the puzzle. */
void play_open(App *app, Puzzle *puzzle);
void play_open_trial(App *app, Puzzle *puzzle); /* stores no game and no record */

/* Takes the puzzle, and goes on with its unfinished game if there is one. */
void play_open_or_resume(App *app, Puzzle *puzzle);

/* The same for a start that was dealt by chance, so that a game of any other deal counts too. */
void play_open_any_deal(App *app, Puzzle *puzzle);

/* Goes on with a game that saves_list names. False if it can no longer be had. */
bool play_continue(App *app, const char *name);

/* Edits a copy of the puzzle, or an empty canvas for NULL. Saving replaces `path` unasked; with
 * none, it asks for a name and suggests `proposed_path`. Either may be NULL. */
void editor_open(App *app, const Puzzle *puzzle, const char *path, const char *proposed_path);

/* Edits the top screen's puzzle, or goes back if that screen is the editor's own play-test. */
void editor_open_from_game(Screen *game, const Puzzle *puzzle);

/* Asks about work that an editor left behind, if there is any; that for `path` comes first. Taken
 * up, it opens over the top screen or in its place. `notes` gains a line for each damaged copy. */
void editor_offer_unsaved(App *app, const char *path, bool replaces_screen, Text *notes);

#endif
