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
void progress_erase(ProgressLine *line);

#endif
