/* The shipped lessons, puzzles/lessons/NN-name.json, the user's own, and which are finished. */
#ifndef PEBBLES_STORE_LESSONS_H
#define PEBBLES_STORE_LESSONS_H

#include "format/levels/levels.h"
#include "teach/lesson.h"

/* The index of the lesson with this name, or this number from 1. Else NONE, and an error. */
int lessons_find(const Levels *lessons, const char *name, Error *error);

/* The lessons' indices as a student takes them: the course part by part, and then any others. */
IntList lessons_path(const Levels *lessons);

/* The one after this on the path, or NONE. */
int lessons_next(const Levels *lessons, int index);

/* The title of the part of the path that holds the lesson. */
const char *lessons_part(const Level *lesson);

/* Read and prepared. NULL on an error, which names the file. `warnings` may be NULL. */
Lesson *lessons_load(const char *path, Text *warnings, Error *error);

/* The text of the file, for the caller to free, if it is meant as a lesson. Otherwise NULL. */
char *lessons_read_if_lesson(const char *path);

/* One flag for each lesson, which the caller frees. */
bool *lessons_finished(const Levels *lessons);
void lessons_keep_finished(const Level *lesson);

#endif
