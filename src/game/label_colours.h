/* The colours that a level gives its labels. They go by name, so they outlast any renumbering. */
#ifndef PEBBLES_GAME_LABEL_COLOURS_H
#define PEBBLES_GAME_LABEL_COLOURS_H

#include "base/names.h"

typedef enum {
    HUE_RED,
    HUE_ORANGE,
    HUE_YELLOW,
    HUE_GREEN,
    HUE_CYAN,
    HUE_BLUE,
    HUE_PURPLE,
    HUE_PINK,
    HUE_BROWN,
    HUE_GREY,
    HUE_WHITE,
    HUE_BLACK,
    HUE_COUNT
} Hue;

extern const char *const HUE_NAMES[HUE_COUNT];

/* `LabelColours colours = {0}` has none. */
typedef struct {
    Names labels;
    IntList hues; /* of each of those */
} LabelColours;

void label_colours_set(LabelColours *colours, const char *label, Hue hue);

/* A Hue, or NONE. */
int label_colours_get(const LabelColours *colours, const char *label);

LabelColours label_colours_copy(const LabelColours *colours);
void label_colours_free(LabelColours *colours);

#endif
