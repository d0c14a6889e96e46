/* Keeps the optimal solver's tables in the user's cache folder. Any thread may use it. */
#ifndef PEBBLES_STORE_TABLE_CACHE_H
#define PEBBLES_STORE_TABLE_CACHE_H

#include "solve/optimal/optimal.h"

enum {
    TABLE_CACHE_BYTES = 512 << 20
};

/* A load that fails may leave anything in the bytes. */
extern const TableStore table_cache;

#endif
