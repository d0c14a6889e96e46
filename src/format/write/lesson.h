/* A lesson as one file that opens on any machine. */
#ifndef PEBBLES_FORMAT_WRITE_LESSON_H
#define PEBBLES_FORMAT_WRITE_LESSON_H

#include "base/error.h"
#include "base/text.h"

/* Appends the lesson at `path`. A board that comes from another of the
 * user's files is written into its step. If there is none, the text is the file's own. */
bool write_lesson_whole(const char *path, Text *out, Error *error);

#endif
