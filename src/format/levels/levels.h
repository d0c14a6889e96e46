/*
 * The campaign's levels, found as puzzles/NN-chapter/NN-name.json; the extras, which have left it
 * and lie alike under puzzles/extras; and the user's own.
 */
#ifndef PEBBLES_FORMAT_LEVELS_LEVELS_H
#define PEBBLES_FORMAT_LEVELS_LEVELS_H

#include <stdbool.h>

/* The chapter of the files in ~/.local/share/pebbles/levels. */
#define OWN_CHAPTER "yours"

typedef struct {
    char *name;    /* "loyd" */
    char *chapter; /* "parity" */
    char *path;
    bool is_own;
    bool is_extra; /* it keeps its old chapter, which is part of its full name */
} Level;

typedef struct {
    Level *items;
    int count;
    int capacity;
} Levels;

static inline bool level_is_in_campaign(const Level *level)
{
    return !level->is_own && !level->is_extra;
}

/* Both are in the campaign, or both extras, or both the user's own. */
static inline bool levels_are_of_one_kind(const Level *a, const Level *b)
{
    return a->is_own == b->is_own && a->is_extra == b->is_extra;
}

/* In playing order, then the extras, and then the user's own. Reads only the folders. */
Levels levels_list(void);

/* The same for the lessons, which are kept alike. */
Levels levels_list_lessons(void);
void levels_free(Levels *levels);

/* A name by which levels_find gives this level and no earlier one, in a new string. */
char *levels_unique_name(const Levels *levels, int index);

/* The same, always with its chapter. */
char *levels_full_name(const Levels *levels, int index);

/* The index of the level called NAME, CHAPTER/NAME or CHAPTER/FILE, in any letter case; or NONE.
 * FILE is the file's name with any number in front, and without ".json". A shipped level
 * answers to any number, as it may have moved within its chapter since a release. */
int levels_find(const Levels *levels, const char *name);

/* The first line of title.txt beside the level, or else `chapter`; for an extra, "Extras". The
 * caller frees it. */
char *levels_chapter_title(const Level *level);

#endif
