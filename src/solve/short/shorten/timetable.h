/* A plan seen from its vertices: who stays on each, and when. A move takes no time. */
#ifndef PEBBLES_SOLVE_SHORT_SHORTEN_TIMETABLE_H
#define PEBBLES_SOLVE_SHORT_SHORTEN_TIMETABLE_H

#include "rules/plan.h"

#include <stdint.h>

/* A plan's moves are spaced widely, so that others fit in between. */
typedef int64_t Time;

typedef struct {
    int vertex;
    Time arrival;
} Stop;

/* A pebble's stops, from where it starts. */
typedef struct {
    Stop *items;
    int count;
    int capacity;
} Track;

typedef struct {
    Time arrival;
    Time departure;
    int pebble;

    /* For searches, about the gap before this stay: the last to enter it, and how early. */
    int search;
    Time entered;
} Stay;

/* In order, between two stays of no pebble that mark the beginning and the end. */
typedef struct {
    Stay *items;
    int count;
    int capacity;
} Stays;

typedef struct {
    int vertex_count;
    Track *tracks; /* by the vertex that the pebble starts on; empty for a hole */
    Stays *stays;  /* by vertex */
    Time end;
} Timetable;

Timetable timetable_new(int vertex_count, const int *start, const Plan *plan);
void timetable_free(Timetable *timetable);

/* Overwrites the plan with the moves of the tracks, which must be no more. */
void timetable_write(const Timetable *timetable, Plan *plan);

/* The index of the first stay that begins after that time. */
int timetable_next(const Timetable *timetable, int vertex, Time time);
void timetable_book(Timetable *timetable, int pebble, Stop stop, Time departure);
void timetable_cancel(Timetable *timetable, Stop stop);

static inline void track_add(Track *track, Stop stop)
{
    RESERVE(track->items, track->count, track->capacity);
    track->items[track->count++] = stop;
}

static inline Time track_departure(const Timetable *timetable, const Track *track, int index)
{
    return index + 1 < track->count ? track->items[index + 1].arrival : timetable->end;
}

#endif
