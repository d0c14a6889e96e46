/* What the program asks of the browser. host.js defines these. */
#ifndef PEBBLES_FRONTEND_WEB_HOST_H
#define PEBBLES_FRONTEND_WEB_HOST_H

#include "ui/app.h"

double host_seconds(void);
double host_date(void);
void host_wake(void);

/* Gives a drawing to the page, with the seconds until the next is due. */
void host_show(const Cell *cells, const Button *buttons, int button_count, bool wants_hover,
               bool wants_text, bool wants_drags, double delay);

/* Has web_run_task called for the task in slices, each on the stack that ends at `stack_end`.
 * Between slices, its calls in progress are kept in `calls`. */
void host_start(void *task, void *stack_end, void *calls, size_t calls_size);

/* Runs what is left of the task at once. */
void host_finish(void *task);

/* Leaves the running task, if there is one and its slice is over, until its next slice. */
void host_yield(void);

/* The file was written or removed. False if the browser should have kept that and could not. */
bool host_keep(const char *path);

void host_offer_file(const char *path);
void host_pick_file(void);
void host_offer_code(const char *code);

/* The program is about to end, and this sentence says why. */
void host_fail(const char *message);

#endif
