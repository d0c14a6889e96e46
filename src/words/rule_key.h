/* The rules in sentences, for a reader who has only a still picture. Each ends in a space. */
#ifndef PEBBLES_WORDS_RULE_KEY_H
#define PEBBLES_WORDS_RULE_KEY_H

#include "game/puzzle.h"

/* What a slide is on this kind of board. It adds nothing where no pebble slides. */
void rule_key_add_slide(Text *text, const Puzzle *puzzle);

/* The rest: open places, walls, the metric, turns, gates and tools. The puzzle must be laid out. */
void rule_key_add_signs(Text *text, const Puzzle *puzzle);

#endif
