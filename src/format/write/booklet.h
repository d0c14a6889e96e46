/* Puzzles as a document to print: the puzzles, then their hints, then their solutions. */
#ifndef PEBBLES_FORMAT_WRITE_BOOKLET_H
#define PEBBLES_FORMAT_WRITE_BOOKLET_H

#include "format/write/document.h"
#include "game/verdicts.h"

/* More would be too small to read. */
enum {
    BOOKLET_MOST_VERTICES = 400
};

typedef struct {
    const Puzzle *puzzle; /* laid out */
    const char *name;     /* stands in for an empty title */
    Verdicts verdicts;
    RuledSolution solution;
    bool has_bad_solution; /* the stored one does not reach the goal, and was passed over */
} BookletEntry;

/* Takes the puzzle's stored solution, or else searches for the shortest. Borrows its arguments. */
BookletEntry booklet_entry_new(const Puzzle *puzzle, const char *name, Optimiser *optimiser,
                               const Effort *effort);
void booklet_entry_free(BookletEntry *entry);

typedef struct {
    const char *title;       /* NULL for a single puzzle, which gets no cover and no number */
    const char *author;      /* or NULL */
    const char *description; /* or NULL */
    const BookletEntry *entries;
    int count; /* at least one */
} Booklet;

/* Returns how many characters TeX had to spell out: see tex_add_text. */
int write_booklet(const Booklet *booklet, DocumentFormat format, Text *out);

#endif
