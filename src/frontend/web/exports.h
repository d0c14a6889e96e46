/* What the scripts call. The makefile exports each function that is declared here. */
#ifndef PEBBLES_FRONTEND_WEB_EXPORTS_H
#define PEBBLES_FRONTEND_WEB_EXPORTS_H

#include <stdbool.h>

/* Once, before all else. The shipped files lie under `data`. The last folder is the working one. */
void web_prepare(const char *data, const char *home, const char *cache, const char *documents);

/* Opens the menu, and over it `opening`, which is a path that stays allocated, or NULL. */
void web_start(const char *opening, bool is_light);

/* The system has changed between light and dark. A theme that the user chose stays. */
void web_set_light(bool is_light);

/* The name of the theme in use. */
const char *web_theme(void);

/* A path or a share code. */
void web_open(const char *source);

void web_event(int kind, int key, int x, int y);

/* Ticks, draws, and calls host_show. */
void web_frame(int width, int height);

int web_colour(int colour);

/* For the benchmark: the least seconds that the engine takes on a puzzle, or -1 if it cannot be
 * loaded. */
double web_time_verdict(const char *source, int repeats, bool *is_reachable);

void web_run_task(void *task);

#endif
