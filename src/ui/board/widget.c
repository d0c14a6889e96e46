#include "ui/board/widget.h"

#include "ui/board/sending.h"
#include "ui/board/turning.h"

#include <math.h>

void board_widget_free(BoardWidget *widget)
{
    verdict_tracker_free(widget->tracker);
    board_view_free(widget->view);
    legend_free(&widget->legend);
    sending_drop(widget);
    typing_cancel(&widget->typing);
    list_free(&widget->command_keys);
    text_free(&widget->message);
    game_free(widget->game);
    *widget = (BoardWidget){0};
}

static void forget_findings(BoardWidget *widget)
{
    legend_free(&widget->legend);
    widget->legend = (Legend){0};
}

static void add_glide(BoardWidget *widget, int from, int to)
{
    if (widget->glide_count < WIDGET_MOST_GLIDES) {
        widget->glides[widget->glide_count++] = (Glide){from, to, 0};
    }
}

/* A pebble that slides on glides once, from its first place to its last. */
static void add_slide(BoardWidget *widget, int from, int to)
{
    if (widget->glide_count > 0 && widget->glides[widget->glide_count - 1].to == from) {
        widget->glides[widget->glide_count - 1].to = to;
    } else {
        add_glide(widget, from, to);
    }
}

/* A new move cuts the last one's animation short, so that keys are never kept waiting. */
static void start_glides(BoardWidget *widget)
{
    widget->glide_count = 0;
    widget->turning.moving.from = NONE;
    widget->turning.proposed.from = NONE;
    widget->glide_start = widget->now;
}

/* The first hole that a pebble can slide into, or else any hole. */
static int first_hole(const Game *game)
{
    const Puzzle *puzzle = game->now;
    StepList slides = position_legal_steps(puzzle_position(puzzle), STEP_SLIDE);
    int found = slides.count > 0 ? slides.items[0].to : NONE;
    for (int vertex = puzzle->graph.vertex_count - 1; found == NONE && vertex >= 0; vertex--) {
        found = puzzle->start[vertex] == HOLE ? vertex : NONE;
    }
    steps_free(&slides);
    return found;
}

/* Catches up with a step that was made or undone. What was said or asked before it is stale. */
static void follow(BoardWidget *widget, const GameStep *step, bool is_undone)
{
    StepKind kind = step->kind;
    int from = is_undone ? step->to : step->from;
    int to = is_undone ? step->from : step->to;
    forget_findings(widget);
    sending_drop(widget);
    text_cut(&widget->message, 0);
    widget->selected = NONE;

    if (kind == STEP_SLIDE) {
        add_slide(widget, from, to);
        widget->active_hole = from;
        widget->last_moved = to;
    } else if (kind == STEP_SWAP) {
        add_glide(widget, from, to);
        add_glide(widget, to, from);
    } else if (kind == STEP_LIFT) {
        widget->active_hole = first_hole(widget->game);
        widget->last_moved = NONE;
    } else if (kind == STEP_TURN) {
        turning_follow(widget, (Step){kind, step->from, step->to != is_undone});
    }
}

bool board_widget_act(BoardWidget *widget, GameStep step)
{
    if (!game_act(widget->game, step)) {
        return false;
    }
    if (!step.is_joined) {
        start_glides(widget);
    }
    follow(widget, &step, false);
    return true;
}

bool board_widget_undo(BoardWidget *widget)
{
    if (widget->game->done == 0) {
        return false;
    }

    start_glides(widget);
    const GameStep *step;
    do {
        step = game_undo(widget->game);
        follow(widget, step, true);
    } while (step->is_joined && widget->game->done > 0);
    return true;
}

bool board_widget_redo(BoardWidget *widget)
{
    Game *game = widget->game;
    if (game->done == game->history_count) {
        return false;
    }

    start_glides(widget);
    do {
        follow(widget, game_redo(game), false);
    } while (game->done < game->history_count && game->history[game->done].is_joined);
    return true;
}

BoardWidget board_widget_new(Game *game)
{
    BoardWidget widget = {.game = game,
                          .tracker = verdict_tracker_new(),
                          .view = board_view_new(game->now, VIEW_BOARD),
                          .view_revision = game->revision,
                          .active_hole = first_hole(game),
                          .selected = NONE,
                          .last_moved = NONE,
                          .sending = {.pebble = NONE, .aim = NONE},
                          .label_ended = -INFINITY};
    turning_begin(&widget);
    return widget;
}

void board_widget_restart(BoardWidget *widget)
{
    game_restart(widget->game);
    forget_findings(widget);
    start_glides(widget);
    sending_drop(widget);
    widget->question.count = 0;
    widget->selected = NONE;
    widget->last_moved = NONE;
    widget->active_hole = first_hole(widget->game);
    turning_begin(widget);
}

void board_widget_say(BoardWidget *widget, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_cut(&widget->message, 0);
    text_format_list(&widget->message, format, arguments);
    va_end(arguments);
}

const char *board_widget_objection(const BoardWidget *widget, int vertex)
{
    if (widget->game->now->start[vertex] == HOLE && !widget->question.takes_holes) {
        return "That is a hole. Pick a pebble.";
    }
    return widget->question.objection ? widget->question.objection(widget, vertex) : NULL;
}

/* The cursor starts where the player last was, if that can be picked. */
void board_widget_ask(BoardWidget *widget, Question question)
{
    int count = widget->game->now->graph.vertex_count;
    int cursor = widget->selected != NONE ? widget->selected : widget->last_moved;
    widget->question = question;
    widget->pick_count = 0;

    for (int next = 0; cursor == NONE || board_widget_objection(widget, cursor); cursor = next++) {
        if (next == count) {
            widget->question.count = 0;
            board_widget_say(
                widget, question.marks_places
                            ? "That only works on the marked places. Move a pebble there first."
                            : "There are no pebbles on this board.");
            return;
        }
    }
    widget->selected = cursor;
}

const char *board_widget_prompt(const BoardWidget *widget)
{
    if (widget->message.length == 0 && widget->question.count > 0) {
        return widget->question.prompts[widget->pick_count];
    }
    return text_string(&widget->message);
}

KnownVerdicts board_widget_verdicts(BoardWidget *widget)
{
    return verdict_tracker_track(widget->tracker, widget->game);
}

Findings board_widget_findings(BoardWidget *widget)
{
    const Analysis *analysis = game_analysis(widget->game);
    if (!widget->legend.colours) {
        widget->legend = legend_of_census(game_census(widget->game), analysis);
    }
    widget->legend.census = game_census(widget->game);
    return (Findings){widget->game->now, analysis, &widget->legend};
}
