#include "game/hint_plan.h"

void route_free(Route *route)
{
    steps_free(&route->steps);
    *route = (Route){0};
}

Step route_next(const Route *route)
{
    return route->steps.items[route->steps.count - 1];
}

/* No slide brings the goal more than one slide nearer. */
static void loosen_bound(Route *route)
{
    route->lower_bound -= route->lower_bound > 0;
}

void route_advance(Route *route)
{
    if (route_next(route).kind == STEP_SLIDE) {
        route->slides--;
        loosen_bound(route);
    }
    route->steps.count--;
}

void route_stray(Route *route, Move move)
{
    loosen_bound(route);
    if (route->is_known) {
        steps_add(&route->steps, (Step){STEP_SLIDE, move.to, move.from});
        route->slides++;
    }
}

static void reverse(Steps *steps)
{
    for (int i = 0, j = steps->count - 1; i < j; i++, j--) {
        Step step = steps->items[i];
        steps->items[i] = steps->items[j];
        steps->items[j] = step;
    }
}

void route_offer(Route *route, Strategy *strategy)
{
    if (strategy->lower_bound > route->lower_bound) {
        route->lower_bound = strategy->lower_bound;
    }

    if (strategy->has_plan && (!route->is_known || strategy->slides < route->slides)) {
        steps_free(&route->steps);
        route->steps = strategy->steps;
        route->slides = strategy->slides;
        route->is_known = true;
        reverse(&route->steps);
    } else {
        steps_free(&strategy->steps);
    }
    *strategy = (Strategy){0};
}
