#include "format/levels/match.h"

#include "format/read/load.h"

int level_match(const Levels *levels, const char *digits, Puzzle **puzzle)
{
    for (int i = 0; i < levels->count; i++) {
        Error error;
        Puzzle *level = load_level(&levels->items[i], &(LoadOptions){.holes = NONE}, &error);
        bool matches = level && strncmp(fingerprint_of(level).digits, digits, strlen(digits)) == 0;

        if (matches && puzzle) {
            *puzzle = level;
        } else {
            puzzle_free(level);
        }
        if (matches) {
            return i;
        }
    }
    return NONE;
}
