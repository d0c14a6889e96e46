/* "Reachable or not?": the questions of a quiz or a worksheet. They depend on the seed alone. */
#ifndef PEBBLES_TEACH_QUIZ_H
#define PEBBLES_TEACH_QUIZ_H

#include "base/error.h"
#include "game/puzzle.h"

enum {
    QUIZ_USUAL_COUNT = 10,
    QUIZ_MOST_QUESTIONS = 200,
    QUIZ_MOST_VERTICES = 150
};

typedef struct {
    int count;
    uint64_t seed;
    bool is_near; /* a few swaps from the goal, in place of uniform among the boards of its kind */
} QuizRequest;

typedef struct {
    QuizRequest request;
    Puzzle **questions; /* laid out; none starts at its goal */
} Quiz;

/* Deals new starts for the puzzle's goal, of which about half can reach it. NULL, with advice on
 * what to change, if the puzzle has no boards of one kind. */
Quiz *quiz_new(const Puzzle *puzzle, QuizRequest request, Error *error);
void quiz_free(Quiz *quiz);

#endif
