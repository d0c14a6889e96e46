/*
 * A pack is a title, an author and levels in order. It is a folder of levels with an optional
 * pack.txt, or the one JSON file that pack_write makes. pebbles(5) defines both.
 */
#ifndef PEBBLES_FORMAT_LEVELS_PACK_H
#define PEBBLES_FORMAT_LEVELS_PACK_H

#include "game/puzzle.h"

enum {
    PACK_FORMAT = 1
};

typedef struct {
    char *name;     /* no other in the pack has it, in any letter case */
    char *path;     /* its file, or PACK-FILE/NAME; load_puzzle opens either */
    char *text;     /* its part of a pack file; NULL in a folder */
    Puzzle *puzzle; /* NULL unless pack_load made the pack */
} PackLevel;

/* Owns all that it points to. Its names and words are safe to print. */
typedef struct {
    char *name;
    char *title;       /* the name, if it has no other */
    char *author;      /* or NULL */
    char *description; /* or NULL */
    PackLevel *levels; /* at least one */
    int count;
    int capacity;
} Pack;

/* Reads a folder, a pack file or "-", but none of its puzzles. `warnings` gathers lines, and may be
 * NULL. NULL on an error, which names the file. */
Pack *pack_read(const char *path, Text *warnings, Error *error);
void pack_free(Pack *pack);

/* Whether the text is meant as a pack file. */
bool pack_recognises(const char *text);

/* Whether the path is a pack file, or a folder that holds levels. */
bool pack_is_at(const char *path);

/* In pack_name.c. A pack's name becomes that of a file, and both it and a level's are typed as
 * PACK/LEVEL. */
bool pack_check_name(const char *name, Error *error);

/* Whether they are one name, but for letter case and the spelling of accents. */
bool pack_names_match(const char *a, const char *b);

/* What follows the "NN-" that gives a folder or a file its place. */
const char *pack_without_number(const char *name);

/* In pack_load.c. `source` is a path, or the name of an installed or shipped pack. Reads every
 * puzzle too, and fails with the file, the place and the cause if one is unreadable. */
Pack *pack_load(const char *source, Text *warnings, Error *error);

/* Whether `source` stands for a pack. A puzzle keeps its name, so try load_puzzle first. */
bool pack_exists(const char *source);

/* Appends a loaded pack as one file, with a line for each level. */
void pack_write(const Pack *pack, Text *out);

/* In pack_visit.c. `trouble` is NULL for a level, and otherwise says why the path gives none. */
typedef void PackVisitor(void *context, const char *path, const char *trouble);

/* Visits the levels of a pack, or in natural order those in and below any folder. False if `path`
 * is neither. */
bool pack_visit(const char *path, PackVisitor *visit, void *context);

/* Whether a file with this name, less its ending, is a note such as a README, and no level. */
bool pack_is_note(const char *stem);

/* The first line of the folder's title.txt, in a new string; or NULL. */
char *pack_chapter_title(const char *folder);

#endif
