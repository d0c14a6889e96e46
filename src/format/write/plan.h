/* What `solve` prints. format/read/plan.h reads all of it back. */
#ifndef PEBBLES_FORMAT_WRITE_PLAN_H
#define PEBBLES_FORMAT_WRITE_PLAN_H

#include "format/read/reading.h"
#include "game/verdicts.h"
#include "solve/solve.h"

typedef struct {
    const Puzzle *puzzle;
    const Solution *solution;
    const Reading *reading; /* or NULL */
    bool was_interrupted;   /* tells Ctrl-C from the time limit */

    /* Called as a long plan grows, to write the text out and empty it; or NULL. */
    void (*drain)(Text *out);

    /* Both NULL under plain rules. Otherwise the solution holds just the slides of these steps. */
    const StepList *steps;
    const Verdicts *verdicts;
} Answer;

/* What can cut the work short. */
typedef struct {
    const char *name;   /* in JSON */
    const char *option; /* that raises the limit, or NULL */
} StopCause;

/* NULL unless the work was cut short. */
const StopCause *answer_stop(const Answer *answer);

/* One line, with its ending. */
void write_plan_json(Text *out, const Answer *answer);

/* Comments, then the moves: as letters if that is wanted and the puzzle allows, or one a line. */
void write_plan_text(Text *out, const Answer *answer, bool wants_letters);

/* The steps on one line, as a level stores its solution, in a new string. */
char *write_plan_line(const Puzzle *puzzle, const StepList *steps);

#endif
