/* A class list, as spreadsheets and learning platforms save it. */
#ifndef PEBBLES_FORMAT_HOMEWORK_CLASS_LIST_H
#define PEBBLES_FORMAT_HOMEWORK_CLASS_LIST_H

#include "format/json/json.h"

/*
 * An object with the "delimiter", and the "students". Each has a "name", and "cells": an object
 * from the headings of the columns that say who it is to their text. NULL on an error, which names
 * the file. `warnings` gains a line for each doubt.
 */
cJSON *class_list_read(const char *path, Text *warnings, Error *error);

/* By the first column of ids that both have filled, or else by name. */
bool class_list_is_same(const cJSON *student, const cJSON *other);

#endif
