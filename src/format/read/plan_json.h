/* Private to plan.c. */
#ifndef PEBBLES_FORMAT_READ_PLAN_JSON_H
#define PEBBLES_FORMAT_READ_PLAN_JSON_H

#include "format/read/plan.h"

typedef struct {
    const char *at; /* within the list of moves; NULL if there is none */
    long long count;
} JsonPlan;

/* Borrows the text. Fills `seed` if the plan has one. */
bool read_plan_json_open(const char *text, JsonPlan *plan, Text *seed, Error *error);
bool read_plan_json_next(JsonPlan *plan, WrittenStep *step, Error *error);

/* The length of the string that the text starts with, quotes and all; 0 if it is not closed. */
size_t read_plan_string_length(const char *text);

#endif
