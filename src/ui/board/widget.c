#include "ui/board/widget.h"

#include "ui/wake.h"

#include <math.h>

void field_free(Field *field)
{
    referee_free(field->referee);
    board_view_free(field->view);
    legend_free(&field->legend);
    typing_cancel(&field->typing);
    text_free(&field->message);
    game_free(field->game);
    *field = (Field){0};
}

static void forget_findings(Field *field)
{
    legend_free(&field->legend);
    field->legend = (Legend){0};
}

static void add_glide(Field *field, int from, int to)
{
    if (field->glide_count < FIELD_MOST_GLIDES) {
        field->glides[field->glide_count++] = (Glide){from, to, 0};
    }
}

/* A new move cuts the last one's animation short, so that keys are never kept waiting. */
static void start_glides(Field *field)
{
    field->glide_count = 0;
    field->glide_start = field->now;
}

/* The first hole that a pebble can slide into, or else any hole. */
static int first_hole(const Game *game)
{
    const Puzzle *puzzle = game->now;
    int found = NONE;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (puzzle->start[vertex] != HOLE) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, vertex) {
            if (game_allows(game, (Action){STEP_SLIDE, other, vertex, false})) {
                return vertex;
            }
        }
        found = vertex;
    }
    return found;
}

/* Catches up with an action. Undoing one gives its ends the other way round. */
static void follow(Field *field, StepKind kind, int from, int to)
{
    forget_findings(field);
    field->selected = NONE;

    if (kind == STEP_SLIDE) {
        add_glide(field, from, to);
        field->active_hole = from;
        field->last_moved = to;
    } else if (kind == STEP_SWAP) {
        add_glide(field, from, to);
        add_glide(field, to, from);
    } else if (kind == STEP_LIFT) {
        field->active_hole = first_hole(field->game);
        field->last_moved = NONE;
    }
}

bool field_act(Field *field, Action action)
{
    if (!game_act(field->game, action)) {
        return false;
    }
    if (!action.is_joined) {
        start_glides(field);
    }
    follow(field, action.kind, action.from, action.to);
    return true;
}

bool field_undo(Field *field)
{
    if (field->game->done == 0) {
        return false;
    }

    start_glides(field);
    const Action *action;
    do {
        action = game_undo(field->game);
        follow(field, action->kind, action->to, action->from);
    } while (action->is_joined && field->game->done > 0);
    return true;
}

bool field_redo(Field *field)
{
    Game *game = field->game;
    if (game->done == game->action_count) {
        return false;
    }

    start_glides(field);
    do {
        const Action *action = game_redo(game);
        follow(field, action->kind, action->from, action->to);
    } while (game->done < game->action_count && game->actions[game->done].is_joined);
    return true;
}

Field field_new(Game *game)
{
    return (Field){.game = game,
                   .referee = referee_new(terminal_wake),
                   .view = board_view_new(game->now, VIEW_BOARD),
                   .view_revision = game->revision,
                   .active_hole = first_hole(game),
                   .selected = NONE,
                   .last_moved = NONE,
                   .label_ended = -INFINITY};
}

void field_restart(Field *field)
{
    game_restart(field->game);
    forget_findings(field);
    start_glides(field);
    field->question.count = 0;
    field->selected = NONE;
    field->last_moved = NONE;
    field->active_hole = first_hole(field->game);
}

void field_say(Field *field, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_cut(&field->message, 0);
    text_format_list(&field->message, format, arguments);
    va_end(arguments);
}

const char *field_objection(const Field *field, int vertex)
{
    if (field->game->now->start[vertex] == HOLE && !field->question.takes_holes) {
        return "That is a hole. Pick a pebble.";
    }
    return field->question.objection ? field->question.objection(field, vertex) : NULL;
}

/* The cursor starts where the player last was, if that can be picked. */
void field_ask(Field *field, Question question)
{
    int count = field->game->now->graph.vertex_count;
    int cursor = field->selected != NONE ? field->selected : field->last_moved;
    field->question = question;
    field->pick_count = 0;

    for (int next = 0; cursor == NONE || field_objection(field, cursor); cursor = next++) {
        if (next == count) {
            field->question.count = 0;
            field_say(field,
                      question.marks_places
                          ? "That only works on the marked places. Slide a pebble there first."
                          : "There are no pebbles on this board.");
            return;
        }
    }
    field->selected = cursor;
}

const char *field_prompt(const Field *field)
{
    if (field->message.length == 0 && field->question.count > 0) {
        return field->question.prompts[field->pick_count];
    }
    return text_string(&field->message);
}

Ruling field_ruling(Field *field)
{
    return referee_track(field->referee, field->game);
}

Findings field_findings(Field *field)
{
    const Analysis *analysis = game_analysis(field->game);
    if (!field->legend.colours) {
        field->legend = legend_new(field->game->now, analysis);
    }
    return (Findings){field->game->now, analysis, &field->legend};
}
