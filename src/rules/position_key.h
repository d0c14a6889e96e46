/* Tells the positions of one game apart, for searches that are too small to need packed states. */
#ifndef PEBBLES_RULES_POSITION_KEY_H
#define PEBBLES_RULES_POSITION_KEY_H

#include "rules/rules.h"

/* Equal for two positions of a game exactly when they are the same. The caller frees it. */
char *position_key(Position position);

#endif
