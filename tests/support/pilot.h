/* Drives screens with no terminal: keys and clicks go in, and the cells come out as text. */
#ifndef PEBBLES_TESTS_PILOT_H
#define PEBBLES_TESTS_PILOT_H

#include "game/puzzle.h"
#include "ui/app.h"

#include <time.h>

typedef struct {
    App app;
    int width;
    int height;
    Text screen;
} Pilot;

/* An 80×24 app in the plain theme, with no screen yet. */
Pilot *pilot_new(void);
void pilot_free(Pilot *pilot);

/* Any one-line PUZZLE, shuffled with seed 1. Aborts if it is bad. */
Puzzle *pilot_puzzle(const char *line, int holes);

/* Keys by the names that the help shows ("u", "Tab", "←", "Ctrl-R"), with spaces between. */
void pilot_press(Pilot *pilot, const char *keys);
void pilot_type(Pilot *pilot, const char *text);
void pilot_send(Pilot *pilot, Event event);

/* Clicks the first place where the text shows. Aborts if there is none. */
void pilot_click(Pilot *pilot, const char *text);

/* Lets time pass, with the ticks that the app asks for. */
void pilot_wait(Pilot *pilot, double seconds);

/* Draws again and again until the work in the background is done. Aborts after a minute. */
void pilot_settle(Pilot *pilot, bool (*is_busy)(Pilot *pilot));

/* One short sleep of a wait that began at `start`. Aborts once that is a minute ago. */
void pilot_nap(time_t start);

/* Valid until the pilot is next used. */
const char *pilot_screen(Pilot *pilot);
bool pilot_sees(Pilot *pilot, const char *text);

#define ASSERT_SEES(pilot, text)                                                                   \
    ck_assert_msg(pilot_sees((pilot), (text)), "no '%s' in\n%.3000s", (text), pilot_screen(pilot))
#define ASSERT_LACKS(pilot, text)                                                                  \
    ck_assert_msg(!pilot_sees((pilot), (text)), "'%s' in\n%.3000s", (text), pilot_screen(pilot))

#endif
