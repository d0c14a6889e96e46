/* Results go to standard output, and messages to standard error, only through here. */
#ifndef PEBBLES_CLI_OUTPUT_H
#define PEBBLES_CLI_OUTPUT_H

#include "base/text.h"
#include "cli/command.h"

/* Writes the text, and empties it for the next. */
void output_drain(Text *text);
void output_print(const char *string);
void output_flush(void);

/* Before any output: makes the writes to a pipe or a file fewer and larger. */
void output_expect_much(void);

/* Once a write has failed, later ones are dropped, and long work should stop. */
bool output_has_failed(void);

/* Flushes. Returns `status`, or STATUS_TROUBLE if any output was lost. */
Status output_finish(Status status);

/* Prints one line that is safe for a terminal, and returns STATUS_TROUBLE. */
Status output_complain(const char *format, ...) PRINTF_LIKE(1, 2);

/* Prints each line as a warning, and empties the text. */
void output_warn(Text *lines);

/* Warns if TeX had to spell out any characters, and names a format for --to that keeps them. */
void output_warn_of_spelling(int characters, const char *better_format);

#endif
