/* The user's theme and settings, for printed pages and the full screen alike. */
#ifndef PEBBLES_CLI_APPEARANCE_H
#define PEBBLES_CLI_APPEARANCE_H

#include "cli/arguments.h"
#include "ui/app.h"

extern const Option theme_option;
extern const Option ascii_option;
extern const Option projector_option;

#define APPEARANCE_OPTIONS &theme_option, &ascii_option

/* Whether to draw in ASCII, and the theme as chosen. The second prints any warning or error. */
bool appearance_is_ascii(const Arguments *arguments);
bool appearance_load_theme(const Arguments *arguments, Theme *theme);

/* An app with no screen yet, with that look and the player's settings. */
bool appearance_prepare_app(const Arguments *arguments, App *app);

/* Tells of any trouble with stored files that no screen has shown. */
void appearance_print_notices(void);

/* Runs the app on the terminal and frees it. Then it prints the notices, and any error. */
Status appearance_run_app(App *app);

#endif
