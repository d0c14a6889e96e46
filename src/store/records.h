/* The player's best results, one file a puzzle. Trouble becomes a notice (see stored.h). */
#ifndef PEBBLES_STORE_RECORDS_H
#define PEBBLES_STORE_RECORDS_H

#include "game/game.h"

enum {
    MOST_STARS = 3,
    MOST_PASSING_RECORDS = 200
};

/* Each best is NONE until there is one. */
typedef struct {
    int moves;
    double seconds;   /* not always of the game with the fewest moves */
    int wrong_claims; /* before it was rightly called impossible */

    GameStep *history; /* of the game with the fewest moves, for game_act to replay */
    int history_count;
} Record;

/* Reads one small file. The caller frees the result, even if the puzzle was never won. */
Record record_find(const Puzzle *puzzle);
void record_free(Record *record);

static inline bool record_is_won(const Record *record)
{
    return record->moves != NONE || record->wrong_claims != NONE;
}

/* 0 if it was never won. 3 at par, 2 within one and a half times par, and else 1; any win earns 3
 * where the par is NONE. For a claim that it is impossible: 3 with no wrong claim, 2 with one, and
 * else 1. */
int record_stars(const Record *record, int par);

/* Merges an unassisted win, which it borrows, into the record. Gives the record as it was before,
 * for the caller to free. Of records that are not `lasting`, only the newest are kept. */
Record record_add(const Puzzle *puzzle, const Record *win, bool is_lasting, bool *is_kept);

typedef struct {
    const char *fingerprint;
    const char *title; /* of the puzzle at its last win */
    double time;       /* of that win, in seconds since 1970 */
    const Record *record;
} ListedRecord;

/* Reads every lasting record, and lends each to `take`. */
void records_list(void (*take)(const ListedRecord *listed, void *context), void *context);

/* Gives `record` whatever is better in `other`. False if nothing is. */
bool record_merge(Record *record, const Record *other);

#endif
