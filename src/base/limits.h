/* The most that the program takes on (docs/limits.md). Within these, every count fits in an int. */
#ifndef PEBBLES_BASE_LIMITS_H
#define PEBBLES_BASE_LIMITS_H

enum {
#ifdef FUZZING /* a few bytes can ask for any size, and a fuzzer's runs must be quick */
    MAX_VERTICES = 500,
    MAX_EDGES = 2000
#else
    MAX_VERTICES = 20000000,
    MAX_EDGES = 50000000
#endif
};

enum {
    MAX_SEARCH_BOARDS = 30000000 /* in one search under rules, whatever limit is asked for */
};

enum {
    MAX_NAME_BYTES = 10000,    /* of a label or a vertex's id */
    MAX_READ_STEPS = 100000000 /* in a plan that is read; so too its lines */
};

#endif
