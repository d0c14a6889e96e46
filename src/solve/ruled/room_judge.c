#include "solve/ruled/room_judge.h"

#include "group/labels.h"
#include "solve/ruled/variants.h"

enum {
    FIRST_TURN = 500, /* boards */
    BLUR_AFTER = 50,  /* the share of the limit that is spent first */
    BLUR_SHARE = 400, /* for each label */
    FORWARDS = 0,
    BACKWARDS = 1
};

static bool is_lost_when_blurred(Position position, long long limit, const Effort *effort,
                                 long long *boards)
{
    int labels = labels_limit(position.instance.start, position.instance.graph->vertex_count);
    bool is_lost = false;
    for (int sharp = HOLE; sharp < labels && !is_lost && !effort_is_spent(effort); sharp++) {
        OwnedPosition blurred = position_blur(position, sharp);
        RoomSearch *search = room_search_new(position_view(&blurred), effort);
        is_lost = room_search_run(search, limit) == SEARCH_EXHAUSTED;
        *boards += room_search_boards(search);
        room_search_free(search);
        position_free(&blurred);
    }
    return is_lost;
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

static SearchEnd replay(Position position, RoomSearch *search, int direction, StepList *win)
{
    room_search_retrace(search, win);
    if (direction == BACKWARDS) {
        reverse_steps(win);
    }
    if (steps_win(position, win)) {
        return SEARCH_FOUND;
    }
    steps_free(win);
    return SEARCH_GAVE_UP;
}

/* A trap near the goal costs a search from the start dear, and one from the goal almost nothing.
 * So the two directions take turns. */
SearchEnd rooms_judge(Position position, long long limit, const Effort *effort, StepList *win,
                      long long *boards)
{
    OwnedPosition reverse = position_reverse(position);
    int directions = 1 + position_is_reversible(position);
    RoomSearch *searches[] = {[FORWARDS] = room_search_new(position, effort),
                              [BACKWARDS] = room_search_new(position_view(&reverse), effort)};
    SearchEnd end = SEARCH_GAVE_UP;
    long long blurring = 0;
    long long each = 0;
    bool is_over = false;

    for (bool has_blurred = false; !is_over && !effort_is_spent(effort);) {
        long long most = (limit - blurring) / directions;
        each += each / 4 + FIRST_TURN;
        each = each < most ? each : most;
        for (int direction = 0; direction < directions && !is_over; direction++) {
            end = room_search_run(searches[direction], each);
            is_over = end != SEARCH_GAVE_UP;
            end = end == SEARCH_FOUND ? replay(position, searches[direction], direction, win) : end;
        }
        if (!is_over && !has_blurred && each * directions >= limit / BLUR_AFTER) {
            has_blurred = true;
            is_over = is_lost_when_blurred(position, limit / BLUR_SHARE, effort, &blurring);
            end = is_over ? SEARCH_EXHAUSTED : end;
        }
        is_over |= each == most;
    }

    *boards += blurring;
    for (int direction = 0; direction < COUNT_OF(searches); direction++) {
        *boards += room_search_boards(searches[direction]);
        room_search_free(searches[direction]);
    }
    position_free(&reverse);
    return end;
}
