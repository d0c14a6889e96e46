/* Shared by the files of the loader. */
#ifndef PEBBLES_FORMAT_READ_LOAD_INTERNAL_H
#define PEBBLES_FORMAT_READ_LOAD_INTERNAL_H

#include "format/json/json.h"
#include "format/read/load.h"

/* One loading. Each step fills in `puzzle`, which is freed in one place if any of them fails. */
typedef struct {
    Puzzle *puzzle;
    const LoadOptions *options;
    Warnings warnings; /* its `file` is NULL for text that came from none */
    Reading reading;
    bool is_random; /* the graph is from a random family */
} Load;

/* load_text.c: tells the format from the text, reads it, and applies the options. */
bool load_read_text(Load *load, const char *text, Error *error);

/* load_options.c: the first is for a puzzle that came with both its boards. The second gives a bare
 * graph its goal and a shuffled start. */
bool load_apply_options(Load *load, Error *error);
bool load_deal(Load *load, Error *error);
bool load_refuse_scenario(const LoadOptions *options, Error *error);

#endif
