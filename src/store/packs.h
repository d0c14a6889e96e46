/* The installed packs. Each is one file in the user's data, so a change is all or nothing. */
#ifndef PEBBLES_STORE_PACKS_H
#define PEBBLES_STORE_PACKS_H

#include "format/levels/pack.h"

typedef enum {
    PACK_ADDED,
    PACK_REPLACED,
    PACK_UNCHANGED,  /* the very same was there */
    PACK_IN_THE_WAY, /* another is installed under that name, and may be replaced */
    PACK_MISNAMED,   /* only another name will do */
    PACK_UNWRITTEN
} PackOutcome;

/* Installs a loaded pack under its name. The last three outcomes fill the error, and change
 * nothing. */
PackOutcome packs_add(const Pack *pack, bool may_replace, Error *error);

/* Removes only what packs_add installed: never a folder, nor what a link points to. */
bool packs_remove(const char *name, Error *error);

#endif
