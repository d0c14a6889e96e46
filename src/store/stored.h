/*
 * The JSON files that the program keeps for its user. Each has a "format" and is written
 * atomically. A damaged one is set aside, and one from a later version is left alone. No trouble
 * here stops a game: it becomes a notice, for a screen to show. For one thread only.
 */
#ifndef PEBBLES_STORE_STORED_H
#define PEBBLES_STORE_STORED_H

#include "base/platform.h"
#include "format/data.h"
#include "format/json/json.h"

typedef struct {
    UserFolder folder;
    const char *name; /* within the program's folder, such as "settings.json" */
    int format;       /* the newest that this version knows */

    /* Takes the file into `state`. False means damaged, and must leave `state` as it was. */
    bool (*read)(const cJSON *root, void *state, Error *error);

    /* Makes the caller's change to `state`, and appends the whole new file, with its "format".
     * Appending nothing leaves the file as it is. */
    void (*write)(void *state, Text *out);
} StoredFile;

/* What the user is told if a change cannot be stored: see base/unsaved.h. The sentence is also the
 * key, so making the same change again withdraws it. */
typedef struct {
    const char *kind;
    const char *sentence;
} Loss;

/* False, with `state` untouched, if there is no usable file. */
bool stored_read(const StoredFile *file, void *state);

/* Reads, then writes, under a lock, so that two games lose none of each other's changes. `write`
 * runs exactly once, even where nothing can be kept. False if the change is not on the disk. */
bool stored_update(const StoredFile *file, void *state, Loss loss);

/* What the player has yet to be told, which the caller frees; or NULL. */
char *stored_take_notice(void);

/* For files that are not plain JSON. */

/* Writes text to the platform's storage. An error names the file and the cause. */
bool atomic_file_write(const char *path, const char *text, WriteMode mode, Error *error);

/* For a user's work: a crash or a full disk leaves all of the old file or all of the new. */
bool atomic_file_save(const char *path, const char *text, Error *error);

/* The same for a file that the user has asked for, which a browser then offers as a download. */
bool atomic_file_deliver(const char *path, const char *text, Error *error);

/* Whether delivered files reach the user as downloads, and not by their paths. */
bool stored_delivers_downloads(void);

/* Shows the platform's file picker. False if it has none. */
bool stored_pick_file(void);

/* Delivers a file of one line in the user's state. Gives its path, to be freed, or NULL on failure.
 */
char *stored_keep_line(const char *name, const char *line);

void stored_note(const char *lead, const char *detail);

/* A notice that something cannot be kept. A run gives only the first. */
void stored_note_failure(const Error *cause);

/* Deals with a file that could not be read: it is set aside unless it `is_later` or is only
 * closed to us, and there is a notice. True if its name is now free. */
bool stored_refuse(const char *path, bool is_later, const Error *cause);

/* Whether the JSON has a "format" above `newest`. */
bool stored_is_later(const char *text, int newest);

/* Renames the file to STEM.damaged, or the like if that is taken. Gives where it now is. */
char *stored_set_aside(const char *path, const char *stem);

/* Gives the file such a name too, so that its contents outlast its being replaced. */
void stored_keep_copy(const char *path);

#endif
