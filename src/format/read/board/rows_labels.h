/* What the labels of a board are like, as evidence for what the text means. */
#ifndef PEBBLES_FORMAT_READ_BOARD_ROWS_LABELS_H
#define PEBBLES_FORMAT_READ_BOARD_ROWS_LABELS_H

#include <stdbool.h>

/* Walls are not counted. A mark is any label but a whole number. */
typedef struct {
    int holes;
    int numbers;
    int largest; /* of the numbers; one that is larger than the board counts as one past its size */
    bool numbers_repeat;
    int marks;
    const char *mark;  /* the first */
    bool has_one_mark; /* there are marks, and all are the same */
} LabelTally;

LabelTally tally_labels(const char *const *labels, int count);

/* Whether the numbers are 1, 2, 3 and so on, each once. */
bool tally_counts_up(const LabelTally *tally);

/* Whether the labels are such numbers, at least one hole, and nothing else. */
bool tally_is_numbered_puzzle(const LabelTally *tally);
bool labels_are_numbered_puzzle(const char *const *labels, int count);

/* Whether no two pebbles are alike. */
bool labels_are_distinct(const char *const *labels, int count);

/* Whether there is a hole, and no two pebbles are alike. */
bool labels_are_distinct_puzzle(const char *const *labels, int count);

/* How many of the second labels can be paired off with the first. */
int labels_in_common(const char *const *first, const char *const *second, int count);

#endif
