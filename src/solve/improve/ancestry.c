#include "solve/improve/ancestry.h"

Ancestry ancestry_new(int capacity)
{
    Ancestry ancestry = {RESIZE_ARRAY(Trace, NULL, capacity), RESIZE_ARRAY(int, NULL, capacity),
                         .capacity = capacity};
    ancestry_add(&ancestry, (Trace){0});
    return ancestry;
}

void ancestry_free(Ancestry *ancestry)
{
    free(ancestry->traces);
    free(ancestry->new_place);
}

static void prune(Ancestry *ancestry, int live)
{
    Trace *traces = ancestry->traces;
    int count = ancestry->count;
    int *place = ancestry->new_place; /* at first, whether the trace is needed */

    memset(place, 0, (size_t)count * sizeof *place);
    place[ancestry->best] = true;
    for (int i = count - 1; i > 0; i--) {
        if (place[i] || i >= count - live) {
            place[i] = place[traces[i].previous] = true;
        }
    }
    ancestry->count = 1;
    place[0] = 0;
    for (int i = 1; i < count; i++) {
        if (place[i]) {
            place[i] = ancestry->count;
            ancestry_add(ancestry,
                         (Trace){place[traces[i].previous], traces[i].from, traces[i].to});
        }
    }
    ancestry->best = place[ancestry->best];
}

bool ancestry_make_room(Ancestry *ancestry, int live, int wanted)
{
    if (ancestry->count + wanted > ancestry->capacity) {
        prune(ancestry, live);
    }
    return ancestry->count + wanted <= ancestry->capacity;
}

Plan ancestry_best_plan(const Ancestry *ancestry)
{
    Plan plan = {0};
    for (int i = ancestry->best; i > 0; i = ancestry->traces[i].previous) {
        plan_add(&plan, ancestry->traces[i].to, ancestry->traces[i].from);
    }
    plan_reverse(&plan);
    return plan;
}
