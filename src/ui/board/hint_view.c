#include "ui/board/hint_view.h"

#include "store/table_cache.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"

static const int MOVES_PER_SECOND[] = {1, 2, 4, 8, 16, 60, 250, 1000};

enum {
    USUAL_SPEED = 2
};

static const Binding BINDINGS[] = {
    [WATCH_PAUSE] = {"pause", {' ', 'p'}, "pause", "pause, or go on"},
    [WATCH_BACK] = {"back", {PRESS_LEFT, 'h'}, "step", "step back or forth"},
    [WATCH_FORTH] = {"forth", {PRESS_RIGHT, 'l'}, NULL, NULL},
    [WATCH_SLOWER] = {"slower", {PRESS_DOWN, '-'}, "speed", "go slower or faster"},
    [WATCH_FASTER] = {"faster", {PRESS_UP, '+'}, NULL, NULL},
    [WATCH_TAKE_OVER] = {"take-over", {PRESS_ENTER}, "take over", "play on from here"},
};
const KeyTable WATCH_KEYS = {"watch", "Watching a solution", BINDINGS, COUNT_OF(BINDINGS), NULL};

HintView hint_view_new(void)
{
    return (HintView){
        .hint_search = hint_search_new(&table_cache), .speed = USUAL_SPEED, .shortest = NONE};
}

void hint_view_free(HintView *hints)
{
    hint_search_free(hints->hint_search);
}

bool hint_view_is_watching(const HintView *hints)
{
    return hints->state == HINTS_PLAYING || hints->state == HINTS_PAUSED;
}

static void stop(HintView *hints)
{
    hint_search_withdraw(hints->hint_search);
    hints->state = HINTS_IDLE;
    hints->steps_owed = 0;
}

void hint_view_forget(HintView *hints)
{
    stop(hints);
    hints->subgoal = (Subgoal){0};
    hints->gives_moves = false;
}

/* Once the game is won, what is left to find out is how short the win could have been. */
static void track(HintView *hints, const Game *game)
{
    bool looks_back = game_is_solved(game) && hints->shortest == NONE;
    bool has_last = !looks_back && game->done > 0;
    Step last = has_last ? plain_step(game->history[game->done - 1]) : (Step){0};
    hint_search_track_after(hints->hint_search,
                            puzzle_position(looks_back ? game->puzzle : game->now),
                            has_last ? &last : NULL);
    if (hints->shortest == NONE && (looks_back || game->done == 0)) {
        hints->shortest = hint_plan_distance(hint_search_plan(hints->hint_search));
    }
}

static void make_next_move(HintView *hints, BoardWidget *widget)
{
    Step step = hint_plan_next(hint_search_plan(hints->hint_search));
    widget->game->was_helped = true;
    board_widget_act(widget, (GameStep){step.kind, step.from, step.to, false});
    track(hints, widget->game);
}

static void start(HintView *hints, BoardWidget *widget, HintViewState state)
{
    widget->question.count = 0;
    hints->state = state;
    hints->next_move_at = widget->now;
    track(hints, widget->game);
    hint_search_ask(hints->hint_search);
}

void hint_view_hint(HintView *hints, BoardWidget *widget)
{
    if (hints->state == HINTS_HINTING) {
        make_next_move(hints, widget);
    }
    hints->gives_moves |= hints->subgoal.kind != SUBGOAL_NONE;
    hints->subgoal = (Subgoal){0};
    start(hints, widget, HINTS_SEEKING_HINT);
}

void hint_view_watch(HintView *hints, BoardWidget *widget)
{
    start(hints, widget, HINTS_PLAYING);
}

static bool handle_watching(HintView *hints, BoardWidget *widget, const Event *event)
{
    switch (keys_find(&WATCH_KEYS, event)) {
    case WATCH_PAUSE:
        hints->state = hints->state == HINTS_PLAYING ? HINTS_PAUSED : HINTS_PLAYING;
        hints->next_move_at = widget->now;
        return true;
    case WATCH_BACK:
        hints->state = HINTS_PAUSED;
        hints->steps_owed = 0;
        board_widget_undo(widget);
        return true;
    case WATCH_FORTH:
        hints->state = HINTS_PAUSED;
        hints->steps_owed++;
        return true;
    case WATCH_SLOWER:
        hints->speed = max_int(hints->speed - 1, 0);
        return true;
    case WATCH_FASTER:
        hints->speed = min_int(hints->speed + 1, COUNT_OF(MOVES_PER_SECOND) - 1);
        return true;
    case WATCH_TAKE_OVER:
        stop(hints);
        board_widget_say(widget, "Your turn.");
        return true;
    default:
        return false;
    }
}

bool hint_view_handle(HintView *hints, BoardWidget *widget, const Event *event)
{
    int common = keys_find(&COMMON_KEYS, event);
    bool is_deliberate = event->kind == EVENT_KEY || event->kind == EVENT_CLICK ||
                         (event->kind == EVENT_WHEEL && widget->game->now->rules.turns.count > 0);
    if (hints->state == HINTS_IDLE || !is_deliberate || common == COMMON_HELP) {
        return false;
    }
    if (hint_view_is_watching(hints) && handle_watching(hints, widget, event)) {
        return true;
    }

    /* Whatever else the player does, they have taken over. */
    stop(hints);
    board_widget_say(widget, "%s", "");
    if (common == COMMON_BACK) {
        widget->question.count = 0;
        widget->selected = NONE;
    }
    return common == COMMON_BACK;
}

static void add_advice(Text *text, const Puzzle *puzzle, Step step)
{
    const char *pebble = puzzle_label(puzzle, puzzle->start[step.from]);
    switch (step.kind) {
    case STEP_SWAP:
        text_format(text, "swap pebbles %s and %s", pebble,
                    puzzle_label(puzzle, puzzle->start[step.to]));
        break;
    case STEP_LIFT:
        text_format(text, "lift pebble %s out", pebble);
        break;
    case STEP_LINK:
        text_add(text, "link the two highlighted places");
        break;
    default:
        text_format(text,
                    puzzle->shape.kind == SHAPE_CHESS ? "jump pebble %s to the marked square"
                                                      : "slide pebble %s into the marked hole",
                    pebble);
    }
}

static void show_hint(HintView *hints, BoardWidget *widget)
{
    Step step = hint_plan_next(hint_search_plan(hints->hint_search));
    hints->state = HINTS_HINTING;
    widget->game->was_helped = true;
    if (step.kind == STEP_SLIDE) {
        widget->selected = step.from;
        widget->active_hole = step.to;
    } else if (step.kind == STEP_TURN) {
        turning_propose(widget, step);
    } else {
        tools_propose(widget, step);
    }

    board_widget_say(widget, "Hint: ");
    if (step.kind == STEP_TURN) {
        turning_add_advice(&widget->message, widget, step);
    } else {
        add_advice(&widget->message, widget->game->now, step);
    }
    text_add(&widget->message, ".\nAsk again, and the move is made for you.");
}

/* False if a move is due instead. */
static bool set_subgoal(HintView *hints, BoardWidget *widget)
{
    if (!hints->gives_moves) {
        hints->subgoal =
            subgoal_find(puzzle_position(widget->game->now), hint_search_plan(hints->hint_search));
    }
    if (hints->subgoal.kind == SUBGOAL_NONE) {
        return false;
    }
    widget->game->was_helped = true;
    stop(hints);
    board_widget_say(widget, "%s", "");
    return true;
}

static void play_on(HintView *hints, BoardWidget *widget, double now)
{
    const double longest_lag = 0.1;
    const HintPlan *plan = hint_search_plan(hints->hint_search);
    int speed = MOVES_PER_SECOND[hints->speed];

    hints->next_move_at = fmax(hints->next_move_at, now - longest_lag);
    while (hints->state == HINTS_PLAYING && hints->next_move_at <= now) {
        hints->steps_owed++;
        hints->next_move_at += 1.0 / speed;
    }
    for (; hints->steps_owed > 0 && plan->steps.count > 0; hints->steps_owed--) {
        make_next_move(hints, widget);
    }

    const char *kind = hint_plan_distance(plan) != NONE ? "a shortest solution" : "a solution";
    board_widget_say(widget, "%s %s: %d move%s to go, %d a second.",
                     hints->state == HINTS_PLAYING ? "Playing" : "Paused in", kind,
                     hint_plan_length(plan), plural(hint_plan_length(plan)), speed);
}

static const char *excuse(const Game *game, Outcome outcome)
{
    bool is_plain = rules_are_plain(&game->puzzle->rules);
    if (outcome == SOLVE_UNREACHABLE) {
        return is_plain         ? "No moves can reach the goal from here. A swap might help."
               : game->done > 0 ? "There is no way to win from here. Go back, and ask again."
                                : "There is no way to reach the goal.";
    }
    if (outcome == SOLVE_TOO_LONG) {
        return "The solution has too many moves to keep in memory.";
    }
    if (outcome == SOLVE_NO_ROOM || outcome == SOLVE_TOO_MANY_BOARDS) {
        return "The search gave up before it found a way. There may still be one.";
    }
    return "The solver failed on this board, which is a bug.";
}

/* Says why not, if there is no next move to give. */
static bool has_next_move(HintView *hints, BoardWidget *widget)
{
    /* Stepping back leaves the plan sound, and watching need not wait for a better one. */
    bool is_known = hint_search_plan(hints->hint_search)->is_known;
    if (is_known_lost(board_widget_verdicts(widget))) {
        stop(hints);
        board_widget_say(widget, "%s", excuse(widget->game, SOLVE_UNREACHABLE));
    } else if (!hint_search_has_answer(hints->hint_search) &&
               !(is_known && hint_view_is_watching(hints))) {
        hint_search_ask(hints->hint_search);
        board_widget_say(widget, "Looking for a solution… %s gives up.",
                         keys_name(&COMMON_KEYS, COMMON_BACK).text);
    } else if (!is_known) {
        stop(hints);
        board_widget_say(widget, "%s",
                         excuse(widget->game, hint_search_outcome(hints->hint_search)));
    } else {
        return true;
    }
    return false;
}

static bool awaits_verdict(BoardWidget *widget)
{
    if (rules_are_plain(&widget->game->puzzle->rules)) {
        return false;
    }
    board_widget_verdicts(widget);
    return verdict_tracker_is_busy(widget->tracker);
}

double hint_view_tick(HintView *hints, BoardWidget *widget, double now)
{
    const double frame = 1.0 / 60;

    /* The verdict comes first: two searches at once could leave no core for the keys. */
    hint_search_defer(hints->hint_search, awaits_verdict(widget));
    track(hints, widget->game);
    if (subgoal_is_reached(&hints->subgoal, puzzle_position(widget->game->now))) {
        hints->subgoal = (Subgoal){0};
    }
    bool has_work = hints->state != HINTS_IDLE && hints->state != HINTS_HINTING &&
                    !game_is_solved(widget->game) && has_next_move(hints, widget);

    if (has_work && hints->state == HINTS_SEEKING_HINT) {
        if (!set_subgoal(hints, widget)) {
            show_hint(hints, widget);
        }
    } else if (has_work) {
        play_on(hints, widget, now);
    }

    if (hints->state != HINTS_IDLE && game_is_solved(widget->game)) {
        stop(hints);
        board_widget_say(widget, "%s", "");
    }
    return has_work && hints->state == HINTS_PLAYING ? fmax(hints->next_move_at, now + frame)
                                                     : NEVER;
}

int hint_view_distance(const HintView *hints, const BoardWidget *widget)
{
    return game_is_solved(widget->game) ? NONE
                                        : hint_plan_distance(hint_search_plan(hints->hint_search));
}

void hint_view_add_keys(const HintView *hints, Footer *footer)
{
    footer_add(footer, &WATCH_KEYS, WATCH_PAUSE, hints->state == HINTS_PAUSED ? "play" : NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_BACK, NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_SLOWER, NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_TAKE_OVER, NULL);
}
