/*
 * A slide is *ready* when every earlier slide at its two vertices has been made. Any order of ready
 * slides is legal, and ends on the same board. This one goes on with a move for as long as it can,
 * and otherwise keeps the plan's order.
 */
#include "solve/ruled/regroup.h"

#include "rules/step.h"

typedef struct {
    const Step *slides;
    int *waiting; /* by vertex: the first slide there that is yet to be made, or NONE */
    Edge *later;  /* by slide: the next slide at each of its ends, or NONE */
} Schedule;

static bool is_ready(const Schedule *schedule, int index)
{
    return index != NONE && schedule->waiting[schedule->slides[index].from] == index &&
           schedule->waiting[schedule->slides[index].to] == index;
}

/* Makes the slide, and returns a ready one that would be part of the same move, or NONE. */
static int make(Schedule *schedule, const Rules *rules, int index)
{
    Step slide = schedule->slides[index];
    Edge later = schedule->later[index];
    schedule->waiting[slide.from] = later.from;
    schedule->waiting[slide.to] = later.to;

    int next = rules->metric == METRIC_RUNS ? later.to : later.from;
    return is_ready(schedule, next) && step_cost_after(rules, &slide, schedule->slides[next]) == 0
               ? next
               : NONE;
}

/* The order is kept unless the new one has fewer moves. */
static void reorder(Position position, StepList *slides)
{
    Schedule schedule = {slides->items, alloc_filled(position.instance.graph->vertex_count, NONE),
                         NEW_ARRAY(Edge, slides->count)};
    for (int i = slides->count - 1; i >= 0; i--) {
        Step slide = slides->items[i];
        schedule.later[i] = (Edge){schedule.waiting[slide.from], schedule.waiting[slide.to]};
        schedule.waiting[slide.from] = schedule.waiting[slide.to] = i;
    }

    StepList order = {0};
    for (int first = 0; first < slides->count; first++) {
        for (int index = is_ready(&schedule, first) ? first : NONE; index != NONE;
             index = make(&schedule, position.rules, index)) {
            steps_add(&order, slides->items[index]);
        }
    }
    if (order.count > 0 &&
        steps_cost(position.rules, &order) < steps_cost(position.rules, slides)) {
        memcpy(slides->items, order.items, (size_t)order.count * sizeof(Step));
    }
    steps_free(&order);
    free(schedule.waiting);
    free(schedule.later);
}

/* Played backwards, a run is still a run and a line a line. */
static void reverse(StepList *slides)
{
    for (int low = 0, high = slides->count - 1; low <= high; low++, high--) {
        Step early = slides->items[low];
        slides->items[low] = step_inverse(slides->items[high]);
        slides->items[high] = step_inverse(early);
    }
}

void regroup_slides(Position position, StepList *steps)
{
    enum {
        PASSES = 4 /* an even number, as each turns the plan round */
    };
    int first = steps->count;
    while (first > 0 && steps->items[first - 1].kind == STEP_SLIDE) {
        first--;
    }
    if (position.rules->metric == METRIC_SLIDES || first == steps->count) {
        return;
    }

    StepList slides = {.items = steps->items + first, .count = steps->count - first};
    for (int pass = 0; pass < PASSES; pass++) {
        reorder(position, &slides);
        reverse(&slides);
    }
}
