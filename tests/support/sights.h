/* Every kind of screen, and a way to open each on a board picked at random. */
#ifndef PEBBLES_TESTS_SIGHTS_H
#define PEBBLES_TESTS_SIGHTS_H

#include "base/random.h"
#include "ui/app.h"
#include "ui/keys.h"

typedef enum {
    SIGHT_MENU,
    SIGHT_BROWSER,
    SIGHT_GAMES,
    SIGHT_CALENDAR,
    SIGHT_FAMILY_FORM,
    SIGHT_SETTINGS,
    SIGHT_KEY_FORM,
    SIGHT_PLAY,
    SIGHT_REPLAY,
    SIGHT_RACE,
    SIGHT_RACE_RESULTS,
    SIGHT_PROJECTOR,
    SIGHT_QUIZ,
    SIGHT_WHY,
    SIGHT_LAB,
    SIGHT_MAP,
    SIGHT_LESSON_LIST,
    SIGHT_LESSON,
    SIGHT_SHEET,
    SIGHT_EDITOR,
    SIGHT_HUNT,
    SIGHT_HELP,
    SIGHT_CHOICE_BOX,
    SIGHT_TEXT_BOX,
    SIGHT_COUNT /* stands for a screen that is not listed */
} Sight;

typedef struct {
    const char *name;
    void (*open)(App *app, Random *random);
    const KeyTable *keys[2]; /* that it listens to, or NULL */
} SightInfo;

extern const SightInfo SIGHTS[SIGHT_COUNT + 1];

/* The first call opens one screen of each kind, to learn what they look like. */
Sight sight_of(const Screen *screen);

#endif
