#include "rules/position.h"

Course course_new(Position position)
{
    Instance instance = position.instance;
    int count = instance.graph->vertex_count;
    return (Course){graph_copy(instance.graph), COPY_ARRAY(int, instance.start, count),
                    COPY_ARRAY(int, instance.goal, count), rules_copy(position.rules)};
}

void course_free(Course *course)
{
    graph_free(&course->graph);
    free(course->board);
    free(course->goal);
    rules_free(&course->rules);
    *course = (Course){0};
}

/* Returns whether that wore the gate down. */
static bool cross(Course *course, const Gate *before, int from)
{
    Gate gate = *before;
    gate_cross(&gate, from);
    gates_put(&course->rules.gates, gate);
    if (gate_is_gone(&gate)) {
        graph_cut(&course->graph, gate.from, gate.to);
    }
    return gate_crossings(before, from) != UNLIMITED;
}

Trace course_take(Course *course, Step step)
{
    bool uses_edge = step.kind == STEP_SLIDE || step.kind == STEP_LINK;
    const Gate *gate = uses_edge ? gates_find(&course->rules.gates, step.from, step.to) : NULL;
    Trace trace = {.gate = gate ? *gate : (Gate){0},
                   .label = course->board[step.from],
                   .had_gate = gate != NULL};

    if (step.kind != STEP_SLIDE && course->rules.tools[step.kind].count > 0) {
        course->rules.tools[step.kind].count--;
        trace.spent_tool = true;
    }

    if (step.kind == STEP_LIFT) {
        course->board[step.from] = HOLE;
        course->goal[step.to] = HOLE;
        trace.changed_setting = true;
    } else if (step.kind == STEP_LINK) {
        gates_remove(&course->rules.gates, step.from, step.to);
        graph_join(&course->graph, step.from, step.to);
        trace.changed_setting = true;
    } else {
        swap_ints(&course->board[step.from], &course->board[step.to]);
        trace.changed_setting = trace.had_gate && cross(course, &trace.gate, step.from);
    }
    return trace;
}

void course_take_back(Course *course, Step step, const Trace *trace)
{
    if (step.kind == STEP_LIFT) {
        course->board[step.from] = trace->label;
        course->goal[step.to] = trace->label;
    } else if (step.kind == STEP_LINK) {
        graph_cut(&course->graph, step.from, step.to);
    } else {
        swap_ints(&course->board[step.from], &course->board[step.to]);
    }

    if (trace->had_gate) {
        gates_put(&course->rules.gates, trace->gate);
        if (step.kind == STEP_SLIDE && !graph_has_edge(&course->graph, step.from, step.to)) {
            graph_join(&course->graph, step.from, step.to);
        }
    }
    if (trace->spent_tool && step.kind != STEP_SLIDE) {
        course->rules.tools[step.kind].count++;
    }
}

int course_follow(Course *course, const Steps *steps)
{
    int taken = 0;
    while (taken < steps->count &&
           position_refusal(course_position(course), steps->items[taken]) == REFUSAL_NONE) {
        course_take(course, steps->items[taken++]);
    }
    return taken;
}

bool steps_win(Position position, const Steps *steps)
{
    Course course = course_new(position);
    Instance instance = course_position(&course).instance;
    bool wins = course_follow(&course, steps) == steps->count && instance_is_solved(&instance);
    course_free(&course);
    return wins;
}
