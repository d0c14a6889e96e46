/* Tells what kind of thing a user has given as PUZZLE. */
#ifndef PEBBLES_FORMAT_READ_SOURCE_H
#define PEBBLES_FORMAT_READ_SOURCE_H

#include "base/error.h"
#include "base/platform.h"
#include "format/levels/levels.h"

/* Whether there is such a file. A folder is none. */
static inline bool source_is_file(const char *source)
{
    FileStatus status = platform.storage->status(source);
    return status.exists && !status.is_folder;
}

/* Whether it is spelled as a path is, though there may be no such file. */
bool source_is_path(const char *source);

/* Whether it is the CHAPTER/NAME of a level outside the packs. */
bool source_names_chapter(const char *source);

/* Whether it is numbers with marks between: so plainly a board that a batch skips the disk. */
bool source_is_plain_board(const char *source);

/* For what is not a file: whether it is a puzzle or a graph written out, rather than a name. */
bool source_is_text(const char *source);

/* Whether it is a family with any sizes that it needs. A bare "star" is left free for a level. */
bool source_is_family(const char *source);

/* The path of the level with this name, which the caller frees. Otherwise NULL, and an error with
 * the nearest level or family. */
char *source_find_level(const char *source, Error *error);

/* For PACK/LEVEL, lists that pack and gives the level's place in it. Otherwise NONE; and if the
 * source is a whole pack, or a level that its pack lacks, the error then says what to type. */
int source_find_in_pack(const char *source, Levels *levels, Error *error);

#endif
