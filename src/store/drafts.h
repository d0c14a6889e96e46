/*
 * Keeps a designer's work: in its file, and until then in a recovery copy in the user's state
 * folder. Each running editor locks a copy of its own, so one that is not locked was left behind.
 */
#ifndef PEBBLES_STORE_DRAFTS_H
#define PEBBLES_STORE_DRAFTS_H

#include "base/error.h"
#include "game/puzzle.h"

#include <time.h>

/* Writes a level or a draft as tidy JSON, or drawn as text over a drawn level or in a new .txt
 * file. After an error, any old file is as it was. */
bool drafts_save(const Puzzle *puzzle, const char *path, Error *error);

/* As a shell would read it, and with an ending if it has none. The caller frees it. */
char *drafts_complete_path(const char *typed);
bool drafts_would_replace(const char *path);

typedef struct Recovery Recovery;

/* Touches no file until there is something to keep. */
Recovery *recovery_new(void);

/* Lets go of the copy, which stays for the next start unless it was discarded. Takes NULL. */
void recovery_free(Recovery *recovery);

/* Refreshes the copy, without waiting for the disk. `path` is the file that the work belongs to, or
 * NULL. After an error, the copy before is as it was, and the work counts as unsaved
 * (base/unsaved.h).
 */
bool recovery_keep(Recovery *recovery, const Puzzle *puzzle, const char *path, Error *error);

/* Removes the copy, once the work is saved or declined. The next recovery_keep makes another. */
void recovery_discard(Recovery *recovery);

/* The caller frees the puzzle and the path. */
typedef struct {
    Puzzle *puzzle;
    char *path; /* absolute, and not always safe to print; NULL if the work had no file yet */
    time_t when;
} Recovered;

/* Finds work that was left behind: the newest for the file `wanted` (which may be NULL), or else
 * the newest of all. NULL if there is none. The result holds that copy: go on with it in place of
 * recovery_new, or discard it if the user declines, or just free it to be asked again.
 * A damaged copy is set aside under another name. `notes` gains a line for each unreadable one. */
Recovery *recovery_find(const char *wanted, Recovered *found, Text *notes);

#endif
