/*
 * The formats that a puzzle's text may be in. Each says how well a text fits it, and the best fit
 * is read. If two fit equally well, nothing is read: the user is told of both, and chooses.
 */
#ifndef PEBBLES_FORMAT_READ_FORMATS_H
#define PEBBLES_FORMAT_READ_FORMATS_H

#include "format/read/input_text.h"

typedef struct {
    const char *name; /* for --from; NULL if the format is only recognised, and never read */
    const char *noun;
    bool (*bears_mark)(const char *text); /* true is FIT_CERTAIN */
    Fit (*fit)(InputText *input);         /* for a format with no mark of its own */

    /* One of these fills a new puzzle. The first is for a graph with no pebbles. */
    bool (*read_graph)(const char *text, Puzzle *puzzle, const Warnings *warnings, Error *error);
    bool (*read)(InputText *input, Puzzle *puzzle, Error *error);

    bool takes_scenario;
    const char *advice; /* what to do in place of --from NAME */
} Format;

/* NULL if no format that can be read has this name. */
const Format *formats_find(const char *name);

/* The names of those that can, and NULL after the last. */
const char *formats_name(int index);

/* The one that fits best. NULL on an error, which names the likely meanings and what to type. */
const Format *formats_choose(InputText *input, Error *error);

bool formats_read(const Format *format, InputText *input, Puzzle *puzzle, Error *error);
bool formats_is_json(const char *text);

#endif
