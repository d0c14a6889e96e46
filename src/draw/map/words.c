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
        add_counted(text, count->orbits, "set");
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

static void add_headline(Text *text, const MapScene *scene)
{
    const DistanceLayers *layers = scene->state_map->layers;
    const Rules *rules = &scene->puzzle->rules;
    bool is_partial = rules_have_partial_goal(rules);
    int distance = state_map_distance(scene->state_map, scene->puzzle->start);
    int farthest = layers ? distance_layers_farthest(layers) : 0;

    if (scene->verdict == VERDICT_UNREACHABLE && is_partial) {
        text_add(text, "No board that you can reach meets the goal.");
    } else if (scene->verdict == VERDICT_UNREACHABLE) {
        text_format(text, "You are outside the goal's set of boards, and no %s leads into it.",
                    rules->turns.count > 0 || scene->puzzle->shape.kind == SHAPE_CHESS ? "move"
                                                                                       : "slide");
    } else if (position_is_solved(puzzle_position(scene->puzzle))) {
        text_add(text, "You are at the goal.");
    } else if (distance != NONE) {
        add_distance(text, layers, distance);
    } else if (!layers) {
        text_add(text, "The map cannot tell how far you are from the goal.");
    } else if (scene->verdict == VERDICT_UNDECIDED) {
        text_format(text, "The goal is more than %d move%s away, or out of reach.", farthest,
                    plural(farthest));
    } else {
        text_format(text, "You are %s, more than %d move%s away.",
                    is_partial ? "within reach of the goal" : "in the goal's set of boards",
                    farthest, plural(farthest));
    }
}

static void add_partial_goal(Text *text, const StateMap *state_map)
{
    const DistanceLayers *layers = state_map->layers;
    if (layers) {
        int goals = distance_layers_layer(layers, 0).count;
        add_counted(text, amount_of(goals), "board");
        text_format(text, " meet%s the goal. ", goals == 1 ? "s" : "");
    }
    text_add(text, "Pebbles that it does not name count as alike.");
}

void map_add_whereabouts(Text *headline, Text *detail, const MapScene *scene)
{
    const StateMap *state_map = scene->state_map;
    add_headline(headline, scene);
    if (rules_have_partial_goal(&scene->puzzle->rules)) {
        add_partial_goal(detail, state_map);
        return;
    }

    int farthest = distance_layers_farthest(state_map->layers);
    if (!distance_layers_is_whole(state_map->layers)) {
        text_add(detail, "The goal's set of boards is too large to list in full.");
    } else if (farthest == 0) {
        text_add(detail, "No pebble can move in the goal, so it is a set by itself.");
    } else {
        text_add(detail, "The goal's set has ");
        add_counted(detail, state_map->count.reachable, "board");
        text_format(detail, ", up to %d move%s out.", farthest, plural(farthest));
    }
}
