/* The shipped levels, found as puzzles/NN-chapter/NN-name.json, and the user's own. */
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
} Level;

typedef struct {
    Level *items;
    int count;
    int capacity;
} Levels;

/* In playing order, with the user's own last. Reads the folders, and none of the files. */
Levels levels_list(void);

/* The same for the lessons, which are kept alike. */
Levels levels_list_lessons(void);
void levels_free(Levels *levels);

/* A name by which levels_find gives this level and no earlier one, in a new string. */
char *levels_unique_name(const Levels *levels, int index);

/* The same, always with its chapter. */
char *levels_full_name(const Levels *levels, int index);

/* The index of the level called NAME, CHAPTER/NAME or CHAPTER/FILE, in any letter case; or NONE.
 * FILE is the file's name with any number in front, and without ".json". */
int levels_find(const Levels *levels, const char *name);

/* The first line of title.txt beside the level, or else `chapter`. The caller frees it. */
char *levels_chapter_title(const Level *level);

#endif
