/*
 * What the files that word a verdict share. In all of them a pebble or hole is "home" when it
 * stands where the goal wants it.
 */
#ifndef PEBBLES_WORDS_REASON_INTERNAL_H
#define PEBBLES_WORDS_REASON_INTERNAL_H

#include "words/reason.h"
#include "words/region_names.h"

enum {
    REASON_LINE_COLUMNS = 64
};

typedef struct {
    const Puzzle *puzzle;
    const Analysis *analysis;
    ReasonMedium medium;
    int label_columns; /* longer labels are clipped */
    Text *headline;
    Text *detail;
} Wording;

/* Appends `before`, the label of the pebble that starts on the vertex, and `after`. */
void wording_add_pebble(const Wording *wording, Text *text, const char *before, int vertex,
                        const char *after);

/* Appends `before`, the place's name, and `after`. */
void wording_add_region(const Wording *wording, Text *text, const char *before,
                        const NamedRegion *region, const char *after);

/* Whether a component with one hole has it where the goal wants it. */
bool wording_hole_is_home(const Wording *wording, int component);

/* A pebble cannot get to its place: the first four kinds of fault. */
void reason_word_stray(const Wording *wording);

/* For FAULT_CORRIDOR in a dead end: how many pebbles lie deeper than the one that cannot leave. */
int reason_pebbles_behind(const Analysis *analysis, const NamedRegion *dead_end);

/* A class holds the right pebbles in an order that cannot be mended: the other three. */
void reason_word_order(const Wording *wording);

/* No fault, and not yet solved. */
void reason_word_reachable(const Wording *wording);

/* For a corridor fault: whether the stray, or the pebble on its place, only ever shuttles. */
bool reason_blames_trapped_pebble(const Analysis *analysis);

#endif
