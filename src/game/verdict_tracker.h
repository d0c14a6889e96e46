/*
 * The verdicts on a game as it goes, and the step that lost it. What is not settled at a glance is
 * searched for in the background, and no call waits for that.
 */
#ifndef PEBBLES_GAME_VERDICT_TRACKER_H
#define PEBBLES_GAME_VERDICT_TRACKER_H

#include "game/game.h"
#include "solve/ruled/judge.h"

/* Always of the position as it stands. A verdict means nothing until its flag is set. */
typedef struct {
    bool has_sliding;
    bool has_with_tools; /* never before the other */
    Judgement sliding;
    Verdict with_tools;
} Ruling;

/* Where a lost game could last be won. */
typedef struct {
    int done;      /* the actions up to there; NONE if it never could, or that is not yet known */
    bool is_fatal; /* the very next action is proved to have lost it */
} Turn;

typedef struct Referee Referee;

/* For one game. `wake`, or NULL, is called from another thread when there is news to collect. */
Referee *referee_new(void (*wake)(void));
void referee_free(Referee *referee);

/* Takes in what a search has found. Never call it while drawing: a frame must show one ruling. */
void referee_collect(Referee *referee);

/* Catches up with the game. The answer holds until the game changes, or news is collected. */
Ruling referee_track(Referee *referee, Game *game);

/* These are as of the last tracking. */
Turn referee_turn(const Referee *referee);
bool referee_is_busy(const Referee *referee);

static inline bool ruling_is_lost(Ruling ruling)
{
    return ruling.has_with_tools && ruling.with_tools == VERDICT_UNREACHABLE;
}

#endif
