/* The screens for a class. */
#ifndef PEBBLES_UI_CLASSROOM_CLASSROOM_H
#define PEBBLES_UI_CLASSROOM_CLASSROOM_H

#include "teach/quiz.h"
#include "ui/app.h"
#include "ui/keys.h"

struct Play;

extern const KeyTable QUIZ_KEYS;

/* Shows the game on the top screen in large, with the verdict hidden. Moves count in that game. */
void projector_open(struct Play *play);

/* Takes the puzzle, and starts a game in the projector view. */
void projector_open_game(App *app, Puzzle *puzzle);

/* Takes the quiz. */
void quiz_open(App *app, Quiz *quiz, bool is_projected);

/* The question that a quiz screen has in hand. */
const Puzzle *quiz_board(const Screen *screen);

/* Asks for a family first. */
void quiz_open_form(App *app);

#endif
