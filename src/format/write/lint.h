/* What `validate` says of one level. */
#ifndef PEBBLES_FORMAT_WRITE_LINT_H
#define PEBBLES_FORMAT_WRITE_LINT_H

#include "format/lint.h"

/* The earlier level that is the same up to symmetry. */
typedef struct {
    bool is_known;
    const char *name; /* NULL if there is none */
} Twin;

/* Appends one line, with its ending. */
void write_lint_json(Text *out, const char *file, const Lint *lint, Twin twin);

/* Appends such as "Shortest plan 14 moves; 181,440 boards; ...", for a readable level. */
void write_lint_figures(Text *out, const Lint *lint);

#endif
