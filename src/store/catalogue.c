#include "store/catalogue.h"

#include "base/alloc.h"
#include "format/read/load.h"

#include <string.h>

Shelf shelf_open(void)
{
    Levels levels = levels_list();
    return (Shelf){levels, NEW_ARRAY(ShelfItem, levels.count)};
}

void shelf_free(Shelf *shelf)
{
    for (int i = 0; i < shelf->levels.count; i++) {
        puzzle_free(shelf->items[i].puzzle);
        free(shelf->items[i].problem);
        record_free(&shelf->items[i].record);
    }
    free(shelf->items);
    levels_free(&shelf->levels);
    *shelf = (Shelf){0};
}

const ShelfItem *shelf_item(Shelf *shelf, int level)
{
    ShelfItem *item = &shelf->items[level];
    if (item->puzzle || item->problem) {
        return item;
    }

    Error error;
    item->puzzle =
        load_puzzle(shelf->levels.items[level].path, &(LoadOptions){.holes = NONE}, &error);
    if (item->puzzle) {
        item->record = record_find(item->puzzle);
        item->stars = record_stars(&item->record, item->puzzle->par);
    } else {
        item->problem = alloc_string(error.message);
        item->record = (Record){.moves = NONE, .seconds = NONE, .wrong_calls = NONE};
    }
    return item;
}

const char *shelf_title(Shelf *shelf, int level)
{
    const Puzzle *puzzle = shelf_item(shelf, level)->puzzle;
    return puzzle && puzzle->title[0] != '\0' ? puzzle->title : shelf->levels.items[level].name;
}

bool shelf_starts_chapter(const Shelf *shelf, int level)
{
    const Level *levels = shelf->levels.items;
    return level == 0 || levels[level].is_own != levels[level - 1].is_own ||
           strcmp(levels[level].chapter, levels[level - 1].chapter) != 0;
}

static void count_level(Shelf *shelf, int level, ShelfTotal *total)
{
    int stars = shelf_item(shelf, level)->stars;
    total->levels++;
    total->solved += stars > 0;
    total->stars += stars;
}

ShelfTotal shelf_chapter_total(Shelf *shelf, int first)
{
    ShelfTotal total = {0};
    int level = first;
    do {
        count_level(shelf, level++, &total);
    } while (level < shelf->levels.count && !shelf_starts_chapter(shelf, level));
    return total;
}

static bool is_shipped(const Shelf *shelf, int level)
{
    return level < shelf->levels.count && !shelf->levels.items[level].is_own;
}

ShelfTotal shelf_total(Shelf *shelf)
{
    ShelfTotal total = {0};
    for (int level = 0; is_shipped(shelf, level); level++) {
        count_level(shelf, level, &total);
    }
    return total;
}

int shelf_next_unsolved(Shelf *shelf, int from)
{
    for (int level = from; is_shipped(shelf, level); level++) {
        const ShelfItem *item = shelf_item(shelf, level);
        if (item->puzzle && item->stars == 0) {
            return level;
        }
    }
    return NONE;
}

const char *shelf_stars(int stars)
{
    static const char *const rows[MOST_STARS + 1] = {"···", "★··", "★★·", "★★★"};
    return rows[stars];
}
