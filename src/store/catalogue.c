#include "store/catalogue.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "format/read/load.h"

#include <string.h>

Catalogue catalogue_open(void)
{
    return catalogue_open_pack(NULL);
}

Catalogue catalogue_open_pack(const char *path)
{
    Levels levels = path ? levels_list_pack(path) : levels_list();
    return (Catalogue){levels, NEW_ARRAY(CatalogueItem, levels.count), path != NULL};
}

void catalogue_free(Catalogue *catalogue)
{
    for (int i = 0; i < catalogue->levels.count; i++) {
        puzzle_free(catalogue->items[i].puzzle);
        free(catalogue->items[i].problem);
        record_free(&catalogue->items[i].record);
    }
    free(catalogue->items);
    levels_free(&catalogue->levels);
    *catalogue = (Catalogue){0};
}

static double time_written(const Level *level)
{
    return level_is_in_campaign(level) ? platform.storage->status(level->path).time : 0;
}

static void read_record(CatalogueItem *item)
{
    item->record = record_find(item->puzzle);
    item->stars = record_stars(&item->record, item->puzzle->par);
}

void catalogue_refresh(Catalogue *catalogue)
{
    Catalogue old = *catalogue;
    *catalogue = catalogue_open();
    for (int i = 0; i < min_int(old.levels.count, catalogue->levels.count); i++) {
        const Level *level = &catalogue->levels.items[i];
        CatalogueItem *before = &old.items[i];
        if (before->puzzle && level_is_in_campaign(level) &&
            strcmp(level->path, old.levels.items[i].path) == 0 &&
            before->written == time_written(level)) {
            catalogue->items[i] =
                (CatalogueItem){.puzzle = before->puzzle, .written = before->written};
            before->puzzle = NULL;
            read_record(&catalogue->items[i]);
        }
    }
    catalogue_free(&old);
}

const CatalogueItem *catalogue_item(Catalogue *catalogue, int level)
{
    CatalogueItem *item = &catalogue->items[level];
    if (item->puzzle || item->problem) {
        return item;
    }

    Error error;
    item->written = time_written(&catalogue->levels.items[level]);
    item->puzzle =
        load_level(&catalogue->levels.items[level], &(LoadOptions){.holes = NONE}, &error);
    if (item->puzzle) {
        read_record(item);
    } else {
        item->problem = alloc_string(error.message);
        item->record = (Record){.moves = NONE, .seconds = NONE, .wrong_claims = NONE};
    }
    return item;
}

const char *catalogue_title(Catalogue *catalogue, int level)
{
    const Puzzle *puzzle = catalogue_item(catalogue, level)->puzzle;
    return puzzle && puzzle->title[0] != '\0' ? puzzle->title : catalogue->levels.items[level].name;
}

bool catalogue_starts_chapter(const Catalogue *catalogue, int level)
{
    const Level *levels = catalogue->levels.items;
    if (level == 0 || !levels_are_of_one_kind(&levels[level], &levels[level - 1])) {
        return true;
    }
    return !levels[level].is_extra && strcmp(levels[level].chapter, levels[level - 1].chapter) != 0;
}

static void count_level(Catalogue *catalogue, int level, CatalogueTotal *total)
{
    int stars = catalogue_item(catalogue, level)->stars;
    total->levels++;
    total->solved += stars > 0;
    total->stars += stars;
}

CatalogueTotal catalogue_chapter_total(Catalogue *catalogue, int first)
{
    CatalogueTotal total = {0};
    int level = first;
    do {
        count_level(catalogue, level++, &total);
    } while (level < catalogue->levels.count && !catalogue_starts_chapter(catalogue, level));
    return total;
}

static bool is_in_campaign(const Catalogue *catalogue, int level)
{
    return level < catalogue->levels.count &&
           (catalogue->is_one_pack || level_is_in_campaign(&catalogue->levels.items[level]));
}

CatalogueTotal catalogue_total(Catalogue *catalogue)
{
    CatalogueTotal total = {0};
    for (int level = 0; is_in_campaign(catalogue, level); level++) {
        count_level(catalogue, level, &total);
    }
    return total;
}

int catalogue_next_unsolved(Catalogue *catalogue, int from)
{
    for (int level = from; is_in_campaign(catalogue, level); level++) {
        const CatalogueItem *item = catalogue_item(catalogue, level);
        if (item->puzzle && item->stars == 0) {
            return level;
        }
    }
    return NONE;
}

const char *catalogue_stars(int stars)
{
    static const char *const rows[MOST_STARS + 1] = {"···", "★··", "★★·", "★★★"};
    return rows[stars];
}
