/* export --to html. */
#ifndef PEBBLES_CLI_WEB_EXPORT_H
#define PEBBLES_CLI_WEB_EXPORT_H

#include "base/text.h"
#include "cli/arguments.h"

/* Appends the page for the operand, or for the whole game if there is none. Prints any warnings. */
bool web_export(const Arguments *arguments, Text *out, Error *error);

#endif
