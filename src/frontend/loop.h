/* The steps that the loop of every front end takes. */
#ifndef PEBBLES_FRONTEND_LOOP_H
#define PEBBLES_FRONTEND_LOOP_H

#include "ui/app.h"

/* Before each drawing. Returns when the app next needs a tick, by clock_seconds, or NEVER. */
double loop_tick(App *app);

/* The caller frees the canvas, which is for showing and has no theme to draw more with. */
Canvas loop_draw(App *app, int width, int height);

/* True if a screen has opened. It learns where things are by drawing them, so it must be ticked and
 * drawn before the next event. */
bool loop_handle(App *app, const Event *event);

#endif
