#include "draw/map/map.h"
#include "words/notation.h"

void map_add_amount(Text *text, Amount amount)
{
    if (amount.exact == NONE) {
        notation_add_power(text, amount.log10);
        return;
    }
    char *digits = text_new("%lld", amount.exact);
    notation_add_digits(text, digits);
    free(digits);
}

static void add_counted(Text *text, Amount amount, const char *noun)
{
    map_add_amount(text, amount);
    text_format(text, " %s%s", noun, plural(amount.exact));
}

void map_add_heading(Text *text, const BoardCounts *count)
{
    add_counted(text, count->all, "board");
    if (count->orbits.exact != 0) {
        text_add(text, " in ");
        add_counted(text, count->orbits, "orbit");
    }
}

static void add_distance(Text *text, const DistanceLayers *layers, int distance)
{
    int alike = distance_layers_layer(layers, distance).count;
    text_format(text, "You are %d move%s from the goal, ", distance, plural(distance));
    if (alike == 1) {
        text_add(text, "on the only such board.");
    } else {
        text_add(text, "like ");
        add_counted(text, amount_of(alike - 1), "other board");
        text_add(text, ".");
    }
}

void map_add_whereabouts(Text *headline, Text *detail, const MapScene *scene)
{
    const StateMap *state_map = scene->state_map;
    int distance = state_map_distance(state_map, scene->puzzle->start);
    int farthest = distance_layers_farthest(state_map->layers);

    if (!scene->is_reachable) {
        text_add(headline, "You are outside the goal's orbit, and no slide leads into it.");
    } else if (distance == 0) {
        text_add(headline, "You are at the goal.");
    } else if (distance != NONE) {
        add_distance(headline, state_map->layers, distance);
    } else {
        text_format(headline, "You are in the goal's orbit, more than %d move%s away.", farthest,
                    plural(farthest));
    }

    if (!distance_layers_is_whole(state_map->layers)) {
        text_add(detail, "The goal's orbit is too large to list in full.");
    } else if (farthest == 0) {
        text_add(detail, "No pebble can move in the goal, so it is an orbit by itself.");
    } else {
        text_add(detail, "The goal's orbit has ");
        add_counted(detail, state_map->count.reachable, "board");
        text_format(detail, ", up to %d move%s out.", farthest, plural(farthest));
    }
}
