/* A student's answers so far, in one file for each version of an assignment. */
#ifndef PEBBLES_STORE_ANSWERS_H
#define PEBBLES_STORE_ANSWERS_H

#include "teach/homework.h"

typedef struct {
    HandIn hand_in;
    bool is_unsaved; /* the file is behind, and must not replace what is here */
} Answers;

/* As they were left, with a response for each step of the version. Free them with hand_in_free. */
Answers answers_open(const Lesson *version);

/* Takes in what another window has changed. */
void answers_refresh(Answers *answers);

/* Takes the response, and keeps it if it differs from the step's last one. */
void answers_change(Answers *answers, int step, Response response);

/* Delivers the hand-in as a file in the current folder, and never over another. Gives its name, to
 * be freed, or NULL on an error. */
char *answers_deliver(const Answers *answers, const Lesson *version, Error *error);

/* Has the platform show the hand-in's code, ready to copy. False if it has no way to. */
bool answers_offer_code(const Answers *answers);

#endif
