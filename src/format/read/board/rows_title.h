/* Tells a file's heading from its first row. */
#ifndef PEBBLES_FORMAT_READ_BOARD_ROWS_TITLE_H
#define PEBBLES_FORMAT_READ_BOARD_ROWS_TITLE_H

#include "format/read/table.h"

typedef enum {
    HEADING_NONE,
    HEADING_SIZE, /* "3" or "2 4", as many solvers' files begin */
    HEADING_CAPTION,
    HEADING_TITLE,
    HEADING_LIKELY_TITLE, /* it has as many words as the board has columns */
} Heading;

/* Any character beyond ASCII counts as one. */
bool rows_has_letter(const char *text);

/* Whether the line could stand above another heading: it is one number, or has words. */
bool rows_may_head_heading(const char *line);

/* `body` is what follows the line. A title is put in a new string. */
Heading rows_judge_heading(const char *line, char delimiter, const Table *body, char **title);

#endif
