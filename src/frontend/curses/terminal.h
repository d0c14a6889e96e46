/* The one way to the real terminal. Curses, signals and the decoding of input lie behind it. */
#ifndef PEBBLES_FRONTEND_CURSES_TERMINAL_H
#define PEBBLES_FRONTEND_CURSES_TERMINAL_H

#include "base/error.h"
#include "ui/app.h"

/* Whether there is a terminal to take over. Standard input may be a pipe that held the puzzle. */
bool terminal_is_available(void);

/* Whether output goes there. Its fonts lack Braille, ticks and half blocks, so it needs ASCII. */
bool terminal_is_linux_console(void);

/*
 * Runs the app until it quits, a signal ends it or the terminal hangs up. Every way out puts the
 * terminal back and frees the app's screens, so that they can save. False if it could not start.
 */
bool terminal_run(App *app, Error *error);

#endif
