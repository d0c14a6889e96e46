/*
 * The text of a saved game: a heading, the puzzle, and then entries, each a line of JSON. An entry
 * says how many of the earlier steps still stand, and adds to them. The game stands as the last
 * good entry left it: the first damaged one, and all after it, do not count.
 */
#ifndef PEBBLES_STORE_SAVE_FILE_H
#define PEBBLES_STORE_SAVE_FILE_H

#include "base/error.h"
#include "store/saves.h"

void save_file_add_heading(const Puzzle *puzzle, Text *out);
void save_file_add_entry(const Game *game, int kept, Tally tally, Text *out);

/* What had to be left out at the end. */
typedef enum {
    TAIL_SOUND,
    TAIL_TORN,   /* nothing that looks like an entry: a line cut short, or NUL bytes */
    TAIL_DAMAGED /* whole entries, which someone may yet want to mend */
} SaveTail;

/* The file's text, with a stand-in for each line that is not text. NULL on an error. */
char *save_file_load(const char *path, Error *error);

/* These take the text apart. The first reads only the heading and the last good entry; the caller
 * frees the title, also after an error. */
bool save_file_summarise(char *text, SavedGame *summary, Error *error);
Game *save_file_read(char *text, Tally *tally, SaveTail *tail, Error *error);

/* Whether a later version wrote it. Ask before the text is taken apart. */
bool save_file_is_later(const char *text);

#endif
