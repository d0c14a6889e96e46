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
    GroundedVerdict sliding;
    Verdict with_tools;
} KnownVerdicts;

/* Where a lost game could last be won. */
typedef struct {
    int done;      /* the steps up to there; NONE if it never could, or that is not yet known */
    bool is_fatal; /* the very next step is proved to have lost it */
} TurningPoint;

typedef struct VerdictTracker VerdictTracker;

/* For one game. The platform is woken when there is news to collect. */
VerdictTracker *verdict_tracker_new(void);
void verdict_tracker_free(VerdictTracker *tracker);

/* Takes in what a search has found. Never call it while drawing: a frame must show one set of
 * verdicts. */
void verdict_tracker_collect(VerdictTracker *tracker);

/* Catches up with the game. The answer holds until the game changes, or news is collected. */
KnownVerdicts verdict_tracker_track(VerdictTracker *tracker, Game *game);

/* These are as of the last tracking. */
TurningPoint verdict_tracker_turning_point(const VerdictTracker *tracker);
bool verdict_tracker_is_busy(const VerdictTracker *tracker);

static inline bool is_known_lost(KnownVerdicts known)
{
    return known.has_with_tools && known.with_tools == VERDICT_UNREACHABLE;
}

#endif
