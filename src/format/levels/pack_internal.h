/* What the readers of a pack's two forms share. */
#ifndef PEBBLES_FORMAT_LEVELS_PACK_INTERNAL_H
#define PEBBLES_FORMAT_LEVELS_PACK_INTERNAL_H

#include "format/levels/pack.h"

#define PACK_WORDS_FILE "pack.txt"

/* Each fills an empty pack, which is still the caller's to free after an error. */
bool pack_read_folder(Pack *pack, const char *folder, Text *warnings, Error *error);
bool pack_read_file(Pack *pack, const char *path, Text *warnings, Error *error);

/* The path of a file in the folder, in a new string. */
char *pack_path_in(const char *folder, const char *file);

/* The files of a folder that are levels, in order. Any other gets a warning. */
Names pack_level_files(const char *folder, Text *warnings);

/* Whether no level has this name yet, in any letter case. */
static inline bool pack_lacks_level(const Pack *pack, const char *name)
{
    int level = 0;
    while (level < pack->count && !pack_names_match(pack->levels[level].name, name)) {
        level++;
    }
    return level == pack->count;
}

#endif
