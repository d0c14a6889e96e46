#include "solve/short/shorten/timetable.h"

enum {
    MOVE_SPACING = 1 << 30
};

static void add_stay(Stays *stays, Time arrival, Time departure, int pebble)
{
    RESERVE(stays->items, stays->count, stays->capacity);
    stays->items[stays->count++] = (Stay){arrival, departure, pebble, 0, 0};
}

static void arrive(Timetable *timetable, int pebble, Stop stop)
{
    track_add(&timetable->tracks[pebble], stop);
    add_stay(&timetable->stays[stop.vertex], stop.arrival, timetable->end, pebble);
}

Timetable timetable_new(int vertex_count, const int *start, const Plan *plan)
{
    Timetable timetable = {vertex_count, NEW_ARRAY(Track, vertex_count),
                           NEW_ARRAY(Stays, vertex_count), (plan->count + 1LL) * MOVE_SPACING};
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        add_stay(&timetable.stays[vertex], -1, -1, NONE);
        if (start[vertex] != HOLE) {
            arrive(&timetable, vertex, (Stop){vertex, 0});
        }
    }
    for (int i = 0; i < plan->count; i++) {
        Stays *stays = &timetable.stays[plan->moves[i].from];
        Stay *stay = &stays->items[stays->count - 1];
        stay->departure = (i + 1LL) * MOVE_SPACING;
        arrive(&timetable, stay->pebble, (Stop){plan->moves[i].to, stay->departure});
    }
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        add_stay(&timetable.stays[vertex], timetable.end, timetable.end, NONE);
    }
    return timetable;
}

void timetable_free(Timetable *timetable)
{
    for (int vertex = 0; vertex < timetable->vertex_count; vertex++) {
        free(timetable->tracks[vertex].items);
        free(timetable->stays[vertex].items);
    }
    free(timetable->tracks);
    free(timetable->stays);
}

typedef struct {
    Time time;
    Move move;
} TimedMove;

static int compare_moves(const void *first, const void *second)
{
    const TimedMove *a = first;
    const TimedMove *b = second;
    if (a->time != b->time) {
        return a->time < b->time ? -1 : 1;
    }
    return a->move.from - b->move.from;
}

void timetable_write(const Timetable *timetable, Plan *plan)
{
    TimedMove *moves = NEW_ARRAY(TimedMove, plan->count);
    plan->count = 0;
    for (int pebble = 0; pebble < timetable->vertex_count; pebble++) {
        const Stop *stops = timetable->tracks[pebble].items;
        for (int i = 1; i < timetable->tracks[pebble].count; i++) {
            moves[plan->count++] =
                (TimedMove){stops[i].arrival, {stops[i - 1].vertex, stops[i].vertex}};
        }
    }
    qsort(moves, (size_t)plan->count, sizeof *moves, compare_moves);
    for (int i = 0; i < plan->count; i++) {
        plan->moves[i] = moves[i].move;
    }
    free(moves);
}

int timetable_next(const Timetable *timetable, int vertex, Time time)
{
    const Stays *stays = &timetable->stays[vertex];
    int low = 0;
    for (int span = stays->count - 1; span > 1; span -= span / 2) {
        low += stays->items[low + span / 2].arrival <= time ? span / 2 : 0;
    }
    return low + 1;
}

void timetable_book(Timetable *timetable, int pebble, Stop stop, Time departure)
{
    Stays *stays = &timetable->stays[stop.vertex];
    int at = timetable_next(timetable, stop.vertex, stop.arrival);
    RESERVE(stays->items, stays->count, stays->capacity);
    memmove(stays->items + at + 1, stays->items + at, (size_t)(stays->count++ - at) * sizeof(Stay));
    stays->items[at] = (Stay){stop.arrival, departure, pebble, 0, 0};
}

void timetable_cancel(Timetable *timetable, Stop stop)
{
    Stays *stays = &timetable->stays[stop.vertex];
    int at = timetable_next(timetable, stop.vertex, stop.arrival) - 1;
    memmove(stays->items + at, stays->items + at + 1, (size_t)(--stays->count - at) * sizeof(Stay));
}
