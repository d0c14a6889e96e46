/* One line on standard error that shows how a search is going, if that is a terminal. */
#ifndef PEBBLES_CLI_PROGRESS_H
#define PEBBLES_CLI_PROGRESS_H

#include "solve/optimal/optimal.h"

typedef struct {
    double started; /* by clock_seconds */
    int shown;      /* columns on the screen */
} ProgressLine;

/* Suits OptimalOptions.report, with a ProgressLine for the context. Quick work shows nothing. */
void progress_show(void *context, const Progress *progress);
void progress_say(ProgressLine *line, const char *words);
void progress_erase(ProgressLine *line);

/* Between these, Ctrl-C spends the effort and sets the flag. It is caught only while there is work
 * to save, so it still ends a wait for input. */
extern atomic_bool progress_interrupted;
Effort progress_begin(ProgressLine *line, double seconds);
void progress_end(ProgressLine *line);

#endif
