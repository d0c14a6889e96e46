#include "solve/ruled/two_way_search.h"

#include "solve/ruled/variants.h"

enum {
    FIRST_TURN = 500, /* boards */
    FORWARDS = 0,
    BACKWARDS = 1
};

struct TwoWaySearch {
    Position position;
    OwnedPosition reverse;
    RoomSearch *searches[2];
    int directions;
    long long each; /* the limit of each direction so far */
    const Effort *effort;
};

TwoWaySearch *two_way_search_new(Position position, const Effort *effort)
{
    TwoWaySearch *search = NEW(TwoWaySearch);
    search->position = position;
    search->reverse = position_reverse(position);
    search->directions = 1 + position_is_reversible(position);
    search->effort = effort;
    for (int direction = 0; direction < search->directions; direction++) {
        search->searches[direction] = room_search_new(
            direction == FORWARDS ? position : position_view(&search->reverse), effort);
    }
    return search;
}

void two_way_search_free(TwoWaySearch *search)
{
    for (int direction = 0; direction < search->directions; direction++) {
        room_search_free(search->searches[direction]);
    }
    position_free(&search->reverse);
    free(search);
}

/* Makes a win of the reverse position into one of the position itself. */
static void reverse_steps(StepList *steps)
{
    StepList reversed = {0};
    for (int i = 0; i < steps->count; i++) {
        if (steps->items[i].kind == STEP_LINK) {
            steps_add(&reversed, steps->items[i]);
        }
    }
    for (int i = steps->count - 1; i >= 0; i--) {
        Step step = steps->items[i];
        if (step.kind != STEP_LINK) {
            steps_add(&reversed,
                      step.kind == STEP_SLIDE ? (Step){STEP_SLIDE, step.to, step.from} : step);
        }
    }
    steps_free(steps);
    *steps = reversed;
}

static SearchEnd replay(TwoWaySearch *search, int direction, StepList *win)
{
    room_search_retrace(search->searches[direction], win);
    if (direction == BACKWARDS) {
        reverse_steps(win);
    }
    if (steps_win(search->position, win)) {
        return SEARCH_FOUND;
    }
    steps_free(win);
    return SEARCH_GAVE_UP;
}

SearchEnd two_way_search_run(TwoWaySearch *search, long long limit, StepList *win)
{
    long long most = limit / search->directions;
    while (search->each < most && !effort_is_spent(search->effort)) {
        search->each += search->each / 4 + FIRST_TURN;
        search->each = search->each < most ? search->each : most;
        for (int direction = 0; direction < search->directions; direction++) {
            SearchEnd end = room_search_run(search->searches[direction], search->each);
            if (end != SEARCH_GAVE_UP) {
                return end == SEARCH_FOUND ? replay(search, direction, win) : end;
            }
        }
    }
    return SEARCH_GAVE_UP;
}

long long two_way_search_boards(const TwoWaySearch *search)
{
    long long boards = 0;
    for (int direction = 0; direction < search->directions; direction++) {
        boards += room_search_boards(search->searches[direction]);
    }
    return boards;
}
