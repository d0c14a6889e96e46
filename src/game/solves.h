/* Timed solves, and their averages as speed-cubers count them. Times are in milliseconds. */
#ifndef PEBBLES_GAME_SOLVES_H
#define PEBBLES_GAME_SOLVES_H

#include "base/text.h"

#include <limits.h>

/* A result is a time, or DNF ("did not finish"), which is worse than any; or NONE. */
enum {
    DNF = INT_MAX,
    SHORT_AVERAGE = 5,
    LONG_AVERAGE = 12
};

typedef struct {
    double date; /* of its end, in seconds since 1970 */
    int seed;    /* that dealt the start */
    bool is_finished;
    int milliseconds; /* until it was finished or abandoned */
    int moves;

    /* Spelled as they are stored, since only a replay needs them: see store/races.h. */
    char *steps;
    char *times;
} Solve;

/* Oldest first. `Solves solves = {0}` is empty. */
typedef struct {
    Solve *items;
    int count;
    int capacity;
} Solves;

Solve solve_copy(const Solve *solve);

/* Takes the solve's strings. */
void solves_add(Solves *solves, Solve solve);
void solves_free(Solves *solves);

/* The result of the `size` solves that end with `last`, or NONE if there are too few. Size 1 gives
 * that solve's own. From size 3, the best and the worst are dropped and the rest averaged, so one
 * DNF is forgiven and a second makes the average a DNF. */
int solves_average(const Solves *solves, int last, int size);

/* The `last` with the best such result, and the earliest of equals; NONE if none is a time. */
int solves_best(const Solves *solves, int size);

/* Moves a second, in thousandths; NONE if no time has passed. */
int solves_pace(int moves, int milliseconds);

/* For display: `result_name(time).text` is such as "7.250", "1:07.250", "DNF" or "-". */
typedef struct {
    char text[24];
} Numeral;
Numeral result_name(int result);
Numeral pace_name(int pace);

#endif
