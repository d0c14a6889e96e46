#include "ui/play/level.h"

#include "base/alloc.h"
#include "format/read/load.h"
#include "ui/play/play.h"
#include "ui/start.h"

Puzzle *level_load(const Level *level, Error *error)
{
    return load_level(level, &(LoadOptions){.holes = NONE}, error);
}

bool level_open(App *app, const char *pack, int level, Error *error)
{
    Levels levels = pack ? levels_list_pack(pack) : levels_list();
    Puzzle *puzzle = NULL;
    Reading reading = {0};
    if (level < levels.count) {
        LoadOptions options = {.holes = NONE, .reading = &reading};
        puzzle = load_level(&levels.items[level], &options, error);
    } else {
        error_set(error, "that level's file has gone");
    }

    if (puzzle && reading.is_shuffled) {
        play_open_any_deal(app, puzzle);
    } else if (puzzle) {
        play_open_or_resume(app, puzzle);
    }

    /* A game finds its level by its puzzle, but one puzzle may be in several packs. */
    if (puzzle) {
        Play *play = (Play *)app->screens[app->screen_count - 1];
        play->pack = alloc_string(pack);
        play->level = level;
        play->has_next_level = levels_have_next(&levels, level);
    }
    levels_free(&levels);
    return puzzle != NULL;
}
