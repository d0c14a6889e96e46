/*
 * The teacher's record of an assignment: each student's version, whole, with its answers. Marking
 * reads nothing else, so it does not depend on how versions are dealt. pebbles(5) defines the file.
 */
#ifndef PEBBLES_FORMAT_HOMEWORK_KEYS_H
#define PEBBLES_FORMAT_HOMEWORK_KEYS_H

#include "format/homework/assignment.h"

/* Within the folder of an assignment. */
#define KEYS_FILE "keys/keys.json"

/* Keys are JSON, which the caller deletes. `list` is from class_list_read. */
cJSON *keys_new(const Assignment *assignment, const cJSON *list, uint64_t seed);

/* NULL on an error, which names the file. */
cJSON *keys_read(const char *path, Error *error);

/* Deals a version to each student of the list who has none, and leaves the others as they are. */
bool keys_add_students(cJSON *keys, const Assignment *assignment, const cJSON *list, Error *error);

/* The student's version, with the answers as they were stored if they are wanted. Or NULL. */
Lesson *keys_lesson(const cJSON *student, bool has_answers, Error *error);

/* A name for the student's files, which is safe on any system and ends in the version. It has no
 * ending, and the caller frees it. */
char *keys_file_name(const cJSON *student);

const char *keys_version(const cJSON *student);

#endif
