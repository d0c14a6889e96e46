/* What `export` does for a booklet: it loads a pack or one puzzle, solves and writes. */
#ifndef PEBBLES_CLI_BOOKLET_H
#define PEBBLES_CLI_BOOKLET_H

#include "cli/arguments.h"
#include "format/write/document.h"

extern const Option booklet_time_limit_option;

/* The first operand names the pack or the puzzle. Prints any warnings. */
bool booklet_export(const Arguments *arguments, DocumentFormat format, Text *out, Error *error);

#endif
