/* Where files live: those shipped with the program, and the user's own. */
#ifndef PEBBLES_FORMAT_DATA_H
#define PEBBLES_FORMAT_DATA_H

#include "base/names.h"

/* Borrows argv[0], by which the program finds itself on a system without /proc. */
void data_set_program(const char *invoked_as);

/* The shipped folder "puzzles" or "themes": under $PEBBLES_DATA if that is set, or else in the
 * build tree that the program runs from, or else installed. The caller frees it. NULL if missing.
 */
char *data_shipped_folder(const char *name);

typedef enum {
    USER_CONFIG,
    USER_DATA,
    USER_STATE,
    USER_CACHE,
} UserFolder;

/* Such as ~/.config/pebbles/RELATIVE, by the XDG rules; it need not exist. The caller frees it.
 * NULL if the user has no home. */
char *data_user_path(UserFolder folder, const char *relative);

/* A typed path in a new string, with a leading ~/ replaced as a shell would. */
char *data_expand_home(const char *typed);

/* The entries of a folder that end in `suffix`, without it, in natural order. Hidden entries are
 * left out. Empty if `folder` is NULL or cannot be read. */
Names data_list(const char *folder, const char *suffix);

#endif
