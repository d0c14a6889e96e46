/* Says why the rules refuse a step of a plan. */
#include "format/replay_internal.h"

#include "rules/step.h"

static bool refuse_slide(Run *run, Step step, Refusal refusal, const char *from, const char *to)
{
    if (refusal == REFUSAL_NO_SLIDES) {
        return error_set(run_fault(run, "no_slides"),
                         "no pebble slides in this puzzle; it has only turns");
    }
    if (refusal == REFUSAL_CRUMBLED) {
        return error_set(run_fault(run, "crumbled"),
                         "the edge from vertex %.80s to %.80s has crumbled", from, to);
    }
    if (refusal == REFUSAL_WRONG_WAY) {
        return error_set(run_fault(run, "wrong_way"),
                         "the edge is one-way, from vertex %.80s to %.80s", to, from);
    }
    if (!graph_has_edge(&run->owned.graph, step.from, step.to)) {
        return error_set(run_fault(run, "no_edge"), "no edge leads from vertex %.80s to %.80s",
                         from, to);
    }
    return error_set(
        run_fault(run, "occupied"),
        "pebble %.80s cannot slide from vertex %.80s to %.80s, where pebble %.80s stands",
        run_label_on(run, step.from), from, to, run_label_on(run, step.to));
}

static bool refuse_tool(Run *run, Step step, Refusal refusal, const char *from, const char *to)
{
    const char *tool = step_name(step.kind);
    bool was_granted = step.kind < TOOL_COUNT && run->puzzle->rules.tools[step.kind].count > 0;

    switch (refusal) {
    case REFUSAL_NO_TOOL:
        return error_set(run_fault(run, "no_tool"),
                         was_granted ? "no %s is left" : "this puzzle grants no %s", tool);
    case REFUSAL_NO_PEBBLE:
    case REFUSAL_NO_PARTNER:
        return error_set(run_fault(run, "no_pebble"), "there is no pebble on vertex %.80s to %s",
                         refusal == REFUSAL_NO_PEBBLE ? from : to, tool);
    case REFUSAL_SAME_VERTEX:
        return error_set(run_fault(run, "same_vertex"), "a %s needs two different vertices", tool);
    case REFUSAL_IDENTICAL:
        return error_set(run_fault(run, "identical"),
                         "the pebbles on vertices %.80s and %.80s are identical", from, to);
    case REFUSAL_NOT_WANTED:
        return error_set(run_fault(run, "not_wanted"),
                         "the goal does not have pebble %.80s on vertex %.80s",
                         run_label_on(run, step.from), to);
    case REFUSAL_JOINED:
        return error_set(run_fault(run, "joined"), "an edge already joins vertices %.80s and %.80s",
                         from, to);
    default:
        return step.kind == STEP_LIFT
                   ? error_set(run_fault(run, "wrong_place"),
                               "the lift does not work on vertex %.80s", from)
                   : error_set(run_fault(run, "wrong_place"),
                               "the %s does not work between vertices %.80s and %.80s", tool, from,
                               to);
    }
}

static bool refuse_turn(Run *run, Step step)
{
    const Turn *turn = &run->puzzle->rules.turns.items[step.from];
    int hole = turn_needed_hole(turn, step.to);
    Text id = {0};
    puzzle_add_vertex_id(run->puzzle, hole, &id);
    error_set(run_fault(run, "occupied"),
              "the turn %.80s%s needs vertex %.80s empty, but pebble %.80s stands there",
              turn->name, step.to ? " back" : "", id.chars, run_label_on(run, hole));
    text_free(&id);
    return false;
}

bool run_refuse(Run *run, Step step, Refusal refusal)
{
    if (STEP_TYPES[step.kind]->names_turn) {
        return refuse_turn(run, step);
    }

    Text ids[2] = {0};
    puzzle_add_vertex_id(run->puzzle, step.from, &ids[0]);
    puzzle_add_vertex_id(run->puzzle, step.to, &ids[1]);
    const char *from = text_string(&ids[0]);
    const char *to = text_string(&ids[1]);

    if (step.kind != STEP_SLIDE) {
        refuse_tool(run, step, refusal, from, to);
    } else if (run->owned.board[step.from] == HOLE) {
        error_set(run_fault(run, "no_pebble"),
                  "there is no pebble on vertex %.80s to slide to %.80s", from, to);
    } else {
        refuse_slide(run, step, refusal, from, to);
    }
    text_free(&ids[0]);
    text_free(&ids[1]);
    return false;
}
