/* Loading a PUZZLE, with the options that every command has for it. */
#ifndef PEBBLES_CLI_SOURCE_H
#define PEBBLES_CLI_SOURCE_H

#include "cli/arguments.h"
#include "format/read/reading.h"

extern const Option from_option;
extern const Option holes_option;
extern const Option seed_option;
extern const Option goal_option;
extern const Option scenario_option;
extern const Option agents_option;
extern const Option metric_option; /* only for the commands that count moves */

#define SOURCE_OPTIONS                                                                             \
    &from_option, &holes_option, &seed_option, &goal_option, &scenario_option, &agents_option

typedef struct {
    Puzzle *puzzle; /* the caller frees it */
    Reading reading;
} Source;

/* Both print any warnings. A line is one of a batch: see load_line. */
bool source_load(const Arguments *arguments, const char *name, Source *source, Error *error);
bool source_load_line(const Arguments *arguments, const char *line, uint64_t seed, Source *source,
                      Error *error);

/* Like source_load, but `seed` stands in for a missing --seed. */
bool source_load_seeded(const Arguments *arguments, const char *name, uint64_t seed, Source *source,
                        Error *error);

/* For when there is no PUZZLE. False, after saying so, if an option needs one. */
bool source_has_no_options(const Arguments *arguments);

/* For a `name` that is not one puzzle but `noun`, such as "a pack". False if an option needs one.
 */
bool source_refuse_options(const Arguments *arguments, const char *name, const char *noun,
                           Error *error);

bool source_is_file_or_level(const char *name);

/* Whether a file, a level, a family or a pack has this name. */
bool source_exists(const char *name);

/* Appends what to type in a shell to play the listed pack of this name. */
void source_add_pack_word(Text *out, const char *name);

#endif
