#include "solve/short/many_holes/workspace.h"

bool yard_flood(Yard *yard, int source, VertexTest *test, const void *context, IntList *seen)
{
    probe_begin(&yard->push);
    probe_improve(&yard->push, source, NONE, 0);
    seen->count = 0;
    list_add(seen, source);
    for (int i = 0; i < seen->count; i++, yard->work++) {
        int vertex = seen->items[i];
        if (test(yard, vertex, context)) {
            seen->count = i + 1;
            return true;
        }
        FOR_EACH_NEIGHBOUR (next, yard->graph, vertex) {
            if (yard->use[next] != USE_CLOSED && probe_improve(&yard->push, next, vertex, 0)) {
                list_add(seen, next);
            }
        }
    }
    return false;
}

Yard yard_new(Instance instance, Ruler *ruler, const Effort *effort)
{
    int count = instance.graph->vertex_count;
    Yard yard = {.graph = instance.graph,
                 .effort = effort,
                 .ruler = ruler,
                 .goal = instance.goal,
                 .pebble_on = alloc_filled(count, NONE),
                 .place_of = alloc_filled(count, NONE),
                 .has_twin = NEW_ARRAY(bool, count),
                 .use = NEW_ARRAY(Use, count),
                 .route.at = NEW_ARRAY(Reach, count),
                 .push.at = NEW_ARRAY(Reach, count),
                 .work = count};
    yard_match(&yard, instance.start);
    return yard;
}

void yard_free(Yard *yard)
{
    free(yard->pebble_on);
    free(yard->place_of);
    free(yard->has_twin);
    free(yard->use);
    free(yard->route.at);
    free(yard->route.agenda.keys);
    free(yard->push.at);
    free(yard->push.agenda.keys);
    plan_free(&yard->plan);
}

static void slide(Yard *yard, int from, int to)
{
    yard_put(yard, yard->pebble_on[from], to);
    yard->pebble_on[from] = NONE;
}

void yard_move(Yard *yard, int from, int to)
{
    plan_add(&yard->plan, from, to);
    slide(yard, from, to);
}

void yard_rewind(Yard *yard, int count)
{
    while (yard->plan.count > count && !yard->plan.has_overflowed) {
        Move move = yard->plan.moves[--yard->plan.count];
        slide(yard, move.to, move.from);
    }
}
