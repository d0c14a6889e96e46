/*
 * A running program's hold on one of several files in a state folder. The file is STEM.ENDING and
 * may be replaced at any time, so the lock is on STEM.lock beside it. The kernel drops the lock
 * however the program ends.
 */
#ifndef PEBBLES_STORE_FILE_LOCK_H
#define PEBBLES_STORE_FILE_LOCK_H

#include "base/error.h"

/* `Claim claim = {0}` holds nothing. */
typedef struct {
    char *path; /* of the file, which need not exist; NULL while nothing is held */
    char *lock_path;
    int lock;
} Claim;

/* Gives 0 or an errno, which is EWOULDBLOCK if another holds it. */
int claim_take(Claim *claim, const char *stem, const char *ending);

/* Claims a name that no file has, in this folder of the user's state. */
bool claim_take_new(Claim *claim, const char *folder, const char *ending, Error *error);

/* Both accept a claim that holds nothing. The second removes the file first. */
void claim_release(Claim *claim);
void claim_discard(Claim *claim);

#endif
