/* From whatever a user gives as PUZZLE to a puzzle. */
#ifndef PEBBLES_FORMAT_READ_LOAD_H
#define PEBBLES_FORMAT_READ_LOAD_H

#include "base/error.h"
#include "format/levels/levels.h"
#include "format/read/reading.h"

#include <stdint.h>

typedef struct {
    int holes;            /* for a family; NONE when not given */
    uint64_t seed;        /* for a family's shuffle */
    bool seed_given;      /* by the user, so that it is an error where nothing is shuffled */
    bool may_deal_solved; /* as stored codes and lessons need: their seeds mean the first draw */
    const char *from;     /* the name of the format; NULL to tell it from the text */
    const char *goal;     /* a board to use as the goal, or a name such as "snail", or NULL */
    const char *scenario; /* the file of agents for a MovingAI map, or NULL */
    int agents;           /* how many of them to take; 0 for all */
    Text *warnings;       /* gathers one line for each warning; NULL drops them */
    Reading *reading;     /* is told how the source was understood; may be NULL */
    bool for_editing;     /* accepts a half-made level, and gives no title where there is none */
} LoadOptions;

/* `source` is a file, "-", a level's name, a family or a one-line board. NULL on error. */
Puzzle *load_puzzle(const char *source, const LoadOptions *options, Error *error);

/* A listed level, wherever it lies. */
Puzzle *load_level(const Level *level, const LoadOptions *options, Error *error);

/* What to give as the source to open this level, in a new string: its name, or CHAPTER/NAME if the
 * name alone means something else. */
char *load_level_name(const Levels *levels, int index);

/* The names that `from` takes, and NULL after the last. */
const char *load_format_name(int index);

/* One line of a batch: JSON, or any source but "-". The error does not name the line. */
Puzzle *load_line(const char *line, const LoadOptions *options, Error *error);

/* What a file holds, once it is decoded. `name` stands for the file in messages. */
Puzzle *load_text(const char *text, const char *name, const LoadOptions *options, Error *error);

#endif
