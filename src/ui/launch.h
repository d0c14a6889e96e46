/* How a front end starts the app, and opens whatever its user names. */
#ifndef PEBBLES_UI_LAUNCH_H
#define PEBBLES_UI_LAUNCH_H

#include "base/error.h"
#include "game/puzzle.h"
#include "ui/app.h"

/* The theme of this name or path; for NULL, the one in the settings. */
bool launch_load_theme(const char *name, Theme *theme, Text *warnings, Error *error);

/* An app with no screen yet, with that theme and the player's settings and keys. */
bool launch_prepare(App *app, const char *theme, Text *warnings, Error *error);

/* The menu, and the offer of any work that an editor left behind. */
void launch_menu(App *app, Text *warnings);

/* The start of an app that cannot be quit. `opening` is borrowed, and may be NULL. It is opened
 * over the menu, which gains a row that leads back to it. Homework gets no menu, which would
 * lead to the solver. */
void launch_page(App *app, const char *opening);

/* Takes a puzzle that was loaded from `source`, and goes on with its unfinished game if there is
 * one. With `is_any_deal`, a game of another shuffle counts too. */
void launch_puzzle(App *app, const char *source, Puzzle *puzzle, bool is_any_deal);

/* Whether the pack of this path or name can be read. */
bool launch_check_pack(const char *source, Error *error);

/* Whether the file is a student's version of an assignment, sound or not. */
bool launch_is_homework(const char *path);

/* Opens a lesson's file, a puzzle or a pack over the top screen. The last two may be anything that
 * names one, such as a file or a share code. */
bool launch_open(App *app, const char *source, Error *error);

/* The same, with any error in a box. */
void launch_open_or_explain(App *app, const char *source);

#endif
