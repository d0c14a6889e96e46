/* A pack is a folder of levels: every file in it, or below it, whose name ends in .json. */
#ifndef PEBBLES_FORMAT_LEVELS_PACK_H
#define PEBBLES_FORMAT_LEVELS_PACK_H

#include <stdbool.h>

/* `trouble` is NULL for a level, and otherwise says why the path gives none. */
typedef void PackVisitor(void *context, const char *path, const char *trouble);

/* Visits in natural order, passing over hidden names. False if `path` is no folder. */
bool pack_visit(const char *path, PackVisitor *visit, void *context);

#endif
