/* The shipped lessons, puzzles/lessons/NN-name.json, the user's own, and which are finished. */
#ifndef PEBBLES_STORE_LESSONS_H
#define PEBBLES_STORE_LESSONS_H

#include "format/levels/levels.h"
#include "teach/lesson.h"

/* The index of the lesson with this name, or this number from 1. Else NONE, and an error. */
int lessons_find(const Levels *lessons, const char *name, Error *error);

/* Read and prepared. NULL on an error, which names the file. `warnings` may be NULL. */
Lesson *lessons_load(const char *path, Text *warnings, Error *error);

/* The text of the file, for the caller to free, if it is meant as a lesson. Otherwise NULL. */
char *lessons_read_if_lesson(const char *path);

/* One flag for each lesson, which the caller frees. */
bool *lessons_finished(const Levels *lessons);
void lessons_keep_finished(const Level *lesson);

#endif
