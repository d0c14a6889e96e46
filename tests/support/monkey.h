/* Random keys, clicks, drags, wheel turns, resizes and pauses, with every verdict inspected. */
#ifndef PEBBLES_TESTS_MONKEY_H
#define PEBBLES_TESTS_MONKEY_H

#include "support/inspector.h"

typedef struct {
    uint64_t seed;
    int stream; /* tells apart the runs of one seed */
    int events;
    const Sight *starts; /* it opens each in turn, and wanders on from there */
    int start_count;
    bool is_traced; /* prints each event and each drawing */
} MonkeyPlan;

typedef struct {
    int step;
    Sight sight;                 /* that is on top */
    int events[SIGHT_COUNT + 1]; /* that each has had */
    Comparisons compared;
    int cursors[SIGHT_COUNT + 1]; /* drawings of a list that showed its one current row */
    int escapes[SIGHT_COUNT + 1]; /* presses of Esc that closed a box */
} MonkeyLog;

/*
 * Runs in a process of its own, with $HOME as its working folder, and writes nowhere else. False,
 * with the seed and the step in the error, on an untrue verdict, a list with no one current row, a
 * box that Esc does not close, a crash, a hang or a sanitizer's report.
 */
bool monkey_run(MonkeyPlan plan, MonkeyLog *log, Error *error);

#endif
