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
    double written; /* the time of the file that was read */
} CatalogueItem;

typedef struct {
    Levels levels;
    CatalogueItem *items;
    bool is_one_pack; /* which then stands for the campaign in totals and in what comes next */
} Catalogue;

typedef struct {
    int levels;
    int solved;
    int stars;
} CatalogueTotal;

Catalogue catalogue_open(void);

/* Of the pack at this path alone, or for NULL the same as catalogue_open. */
Catalogue catalogue_open_pack(const char *path);

/* Makes it what catalogue_open would give now, but does not read again a level of the campaign
 * whose file is unchanged. It may be `{0}`. */
void catalogue_refresh(Catalogue *catalogue);
void catalogue_free(Catalogue *catalogue);
const CatalogueItem *catalogue_item(Catalogue *catalogue, int level);

/* The level's title, or its name if it has none or cannot be read. */
const char *catalogue_title(Catalogue *catalogue, int level);
bool catalogue_starts_chapter(const Catalogue *catalogue, int level);

/* Of the chapter that starts at this level, or of the whole campaign. */
CatalogueTotal catalogue_chapter_total(Catalogue *catalogue, int first);
CatalogueTotal catalogue_total(Catalogue *catalogue);

/* The first level of the campaign from `from` on that is yet to be won, or NONE. */
int catalogue_next_unsolved(Catalogue *catalogue, int from);

/* Such as "★★·". */
const char *catalogue_stars(int stars);

#endif
