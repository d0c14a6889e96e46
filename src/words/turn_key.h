/* The sentences that explain a still picture's turns. */
#ifndef PEBBLES_WORDS_TURN_KEY_H
#define PEBBLES_WORDS_TURN_KEY_H

#include "game/puzzle.h"

/* Each sentence ends in a space. It adds nothing for a puzzle with no turns. The puzzle must be
 * laid out. */
void turn_key_add(Text *text, const Puzzle *puzzle);

#endif
