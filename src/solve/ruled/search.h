/*
 * A best-first search of a maze. After each step that cannot be taken back it asks the engine,
 * which often settles all that lies beyond.
 */
#ifndef PEBBLES_SOLVE_RULED_SEARCH_H
#define PEBBLES_SOLVE_RULED_SEARCH_H

#include "rules/position.h"
#include "base/effort.h"

typedef enum {
    QUEST_ANY,      /* steps to where proof_by_sliding says REACHABLE */
    QUEST_OPENINGS, /* each use of tools alone that sliding may follow up, in turn */
    QUEST_SHORTEST  /* steps to the goal, with the fewest slides */
} QuestAim;

typedef enum {
    QUEST_FOUND,
    QUEST_EXHAUSTED,
    QUEST_GAVE_UP
} QuestEnd;

typedef struct Quest Quest;

/* Borrows the position. A board of over 64 vertices counts as several towards the limit. */
Quest *quest_new(Position position, QuestAim aim, long long limit, const Effort *effort);
void quest_free(Quest *quest);

/* Replaces `steps` if it finds some. Only a quest for openings may go on afterwards. */
QuestEnd quest_run(Quest *quest, Steps *steps);

/* Whether some tool may be needed after a slide. */
bool quest_has_late_tools(const Quest *quest);

long long quest_boards(const Quest *quest);

/* For QUEST_SHORTEST: no plan has fewer slides. */
int quest_lower_bound(const Quest *quest);

#endif
