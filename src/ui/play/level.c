#include "ui/play/level.h"

#include "format/read/load.h"
#include "ui/start.h"

Puzzle *level_load(const char *path, Error *error)
{
    return load_puzzle(path, &(LoadOptions){.holes = NONE}, error);
}

bool level_open(App *app, int level, Error *error)
{
    Levels levels = levels_list();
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
    levels_free(&levels);
    return puzzle != NULL;
}
