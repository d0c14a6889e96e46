#include "game/label_colours.h"

const char *const HUE_NAMES[HUE_COUNT] = {"red",    "orange", "yellow", "green", "cyan",  "blue",
                                          "purple", "pink",   "brown",  "grey",  "white", "black"};

void label_colours_set(LabelColours *colours, const char *label, Hue hue)
{
    int number = names_add(&colours->labels, label);
    if (number == colours->hues.count) {
        list_add(&colours->hues, NONE);
    }
    colours->hues.items[number] = (int)hue;
}

int label_colours_get(const LabelColours *colours, const char *label)
{
    int number = colours->hues.count > 0 ? names_find(&colours->labels, label) : NONE;
    return number != NONE ? colours->hues.items[number] : NONE;
}

LabelColours label_colours_copy(const LabelColours *colours)
{
    LabelColours copy = {0};
    for (int i = 0; i < colours->hues.count; i++) {
        label_colours_set(&copy, names_get(&colours->labels, i), (Hue)colours->hues.items[i]);
    }
    return copy;
}

void label_colours_free(LabelColours *colours)
{
    names_free(&colours->labels);
    list_free(&colours->hues);
}
