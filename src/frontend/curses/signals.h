/* Signals, turned into requests that the loop takes up between events. */
#ifndef PEBBLES_FRONTEND_CURSES_SIGNALS_H
#define PEBBLES_FRONTEND_CURSES_SIGNALS_H

#include <stdbool.h>

/* Call it before curses starts, which then installs no handlers of its own. If the loop is too busy
 * to answer Ctrl-C, a later Ctrl-C runs `clean_up` and ends the program at once. */
void signals_catch(void (*clean_up)(void));

/* Puts the old handlers back. If a signal asked the program to end, it now does, by that signal. */
void signals_release(void);

bool signals_ask_to_end(void);

/* Each says whether the request came since it was last called. */
bool signals_take_stop(void);
bool signals_take_repaint(void);

/* Returns once the shell lets the job go on. `whole_job` takes a pipeline or a script along. */
void signals_stop(bool whole_job);

#endif
