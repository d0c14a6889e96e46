/* The levels with the player's results. Each file is read only once it is asked for. */
#ifndef PEBBLES_STORE_CATALOGUE_H
#define PEBBLES_STORE_CATALOGUE_H

#include "base/error.h"
#include "format/levels/levels.h"
#include "store/records.h"

typedef struct {
    Puzzle *puzzle; /* NULL if the file is bad */
    char *problem;  /* what is wrong with it then */
    Record record;
    int stars;
} ShelfItem;

typedef struct {
    Levels levels;
    ShelfItem *items;
} Shelf;

typedef struct {
    int levels;
    int solved;
    int stars;
} ShelfTotal;

Shelf shelf_open(void);
void shelf_free(Shelf *shelf);
const ShelfItem *shelf_item(Shelf *shelf, int level);

/* The level's title, or its name if it has none or cannot be read. */
const char *shelf_title(Shelf *shelf, int level);
bool shelf_starts_chapter(const Shelf *shelf, int level);

/* Of the chapter that starts at this level, or of all the shipped levels. */
ShelfTotal shelf_chapter_total(Shelf *shelf, int first);
ShelfTotal shelf_total(Shelf *shelf);

/* The first shipped level from `from` on that is yet to be won, or NONE. */
int shelf_next_unsolved(Shelf *shelf, int from);

/* Such as "★★·". */
const char *shelf_stars(int stars);

#endif
