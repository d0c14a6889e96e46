/* The option --search-limit, for every command that searches under gates, tools or a metric. */
#ifndef PEBBLES_CLI_SEARCH_LIMIT_H
#define PEBBLES_CLI_SEARCH_LIMIT_H

#include "cli/arguments.h"

extern const Option search_limit_option;

/* The boards that were asked for. If that is more than a search can hold, it warns, and gives the
 * most. `option` is the one above, or a command's own version of it. */
long long search_limit_read(const Arguments *arguments, const Option *option, long long otherwise);

#endif
