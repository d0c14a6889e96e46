/*
 * The campaign's levels, found as puzzles/NN-chapter/NN-name.json; the extras, which have left it
 * and lie alike under puzzles/extras; the user's own; and those of the packs.
 */
#ifndef PEBBLES_FORMAT_LEVELS_LEVELS_H
#define PEBBLES_FORMAT_LEVELS_LEVELS_H

#include <stdbool.h>
#include <string.h>

/* The chapter of the files in ~/.local/share/pebbles/levels. */
#define OWN_CHAPTER "yours"

/* In the user's data, with a file NAME.json for each installed pack. */
#define PACKS_FOLDER "packs"

typedef struct {
    char *name;    /* "loyd" */
    char *chapter; /* "parity" */
    char *path;
    bool is_own;   /* and not shipped */
    bool is_extra; /* it keeps its old chapter, which is part of its full name */

    /* These are NULL outside a pack. In one, `chapter` is the pack's name. */
    char *pack;  /* its path */
    char *title; /* the pack's, like the next two */
    char *author;
    char *description;
    char *text;    /* the level itself, if the pack is one file */
    char *trouble; /* why the pack cannot be read; it is then listed as this one level */
} Level;

typedef struct {
    Level *items;
    int count;
    int capacity;
} Levels;

static inline bool level_is_in_campaign(const Level *level)
{
    return !level->is_own && !level->is_extra && !level->pack;
}

/* Both are in the campaign, or both extras, or both the user's own, or both in one pack. */
static inline bool levels_are_of_one_kind(const Level *a, const Level *b)
{
    if (a->pack || b->pack) {
        return a->pack && b->pack && strcmp(a->pack, b->pack) == 0;
    }
    return a->is_own == b->is_own && a->is_extra == b->is_extra;
}

/* Neither the extras, the user's own levels nor a pack follow on from what is listed before. */
static inline bool levels_have_next(const Levels *levels, int index)
{
    return index + 1 < levels->count &&
           levels_are_of_one_kind(&levels->items[index], &levels->items[index + 1]);
}

/* The campaign in playing order, the extras, the user's own, and then the packs. Reads no puzzle.
 */
Levels levels_list(void);

/* The first two of those. */
Levels levels_list_built_in(void);

/* The levels of the pack at this path alone. */
Levels levels_list_pack(const char *path);

/* The path of the pack that `source` is the path or the name of, in a new string; or NULL. */
char *levels_find_pack(const char *source);

typedef enum {
    PACK_HAND_MADE, /* a subfolder of the user's levels */
    PACK_INSTALLED,
    PACK_SHIPPED
} PackKind;

/* The same for a name, in any letter case, among the packs of one kind. */
char *levels_find_pack_of_kind(const char *name, PackKind kind);

/* The same for the lessons, which are kept alike. */
Levels levels_list_lessons(void);
void levels_free(Levels *levels);

/* A name by which levels_find gives this level and no earlier one, in a new string. */
char *levels_unique_name(const Levels *levels, int index);

/* The same, always with its chapter. */
char *levels_full_name(const Levels *levels, int index);

/* The index of the level called NAME, CHAPTER/NAME or CHAPTER/FILE, in any letter case; or NONE.
 * FILE is the file's name with any number in front, and without ".json". A shipped level
 * answers to any number, as it may have moved within its chapter since a release. A level of
 * a pack answers only to PACK/NAME, and only if no other level does. */
int levels_find(const Levels *levels, const char *name);

/* The first line of title.txt beside the level, or else `chapter`; for an extra, "Extras", and
 * in a pack, its title. The caller frees it. */
char *levels_chapter_title(const Level *level);

/* Whether it is a JSON file of the user's, which the editor may save over. */
bool level_is_editable(const Level *level);

#endif
