#include "ui/board/hint_view.h"

#include "store/table_cache.h"
#include "ui/board/tools.h"
#include "ui/wake.h"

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
const KeyTable WATCH_KEYS = {"watch", "Watching a solution", BINDINGS, COUNT_OF(BINDINGS)};

Coach coach_new(void)
{
    return (Coach){.adviser = adviser_new(terminal_wake, &table_cache),
                   .speed = USUAL_SPEED,
                   .shortest = NONE};
}

void coach_free(Coach *coach)
{
    adviser_free(coach->adviser);
}

bool coach_is_watching(const Coach *coach)
{
    return coach->state == COACH_PLAYING || coach->state == COACH_PAUSED;
}

static void stop(Coach *coach)
{
    adviser_withdraw(coach->adviser);
    coach->state = COACH_IDLE;
    coach->steps_owed = 0;
}

/* Once the game is won, what is left to find out is how short the win could have been. */
static void track(Coach *coach, const Game *game)
{
    bool looks_back = game_is_solved(game) && coach->shortest == NONE;
    adviser_track(coach->adviser, puzzle_position(looks_back ? game->puzzle : game->now));
    if (coach->shortest == NONE && (looks_back || game->done == 0)) {
        coach->shortest = route_distance(adviser_route(coach->adviser));
    }
}

static void make_next_move(Coach *coach, Field *field)
{
    Step step = route_next(adviser_route(coach->adviser));
    field->game->was_helped = true;
    field_act(field, (Action){step.kind, step.from, step.to, false});
    track(coach, field->game);
}

static void start(Coach *coach, Field *field, CoachState state)
{
    field->question.count = 0;
    coach->state = state;
    coach->next_move_at = field->now;
    track(coach, field->game);
    adviser_ask(coach->adviser);
}

void coach_hint(Coach *coach, Field *field)
{
    if (coach->state == COACH_HINTING) {
        make_next_move(coach, field);
    }
    start(coach, field, COACH_SEEKING_HINT);
}

void coach_watch(Coach *coach, Field *field)
{
    start(coach, field, COACH_PLAYING);
}

static bool handle_watching(Coach *coach, Field *field, const Event *event)
{
    switch (keys_find(&WATCH_KEYS, event)) {
    case WATCH_PAUSE:
        coach->state = coach->state == COACH_PLAYING ? COACH_PAUSED : COACH_PLAYING;
        coach->next_move_at = field->now;
        return true;
    case WATCH_BACK:
        coach->state = COACH_PAUSED;
        coach->steps_owed = 0;
        field_undo(field);
        return true;
    case WATCH_FORTH:
        coach->state = COACH_PAUSED;
        coach->steps_owed++;
        return true;
    case WATCH_SLOWER:
        coach->speed = max_int(coach->speed - 1, 0);
        return true;
    case WATCH_FASTER:
        coach->speed = min_int(coach->speed + 1, COUNT_OF(MOVES_PER_SECOND) - 1);
        return true;
    case WATCH_TAKE_OVER:
        stop(coach);
        field_say(field, "Your turn.");
        return true;
    default:
        return false;
    }
}

bool coach_handle(Coach *coach, Field *field, const Event *event)
{
    int common = keys_find(&COMMON_KEYS, event);
    bool is_deliberate = event->kind == EVENT_KEY || event->kind == EVENT_CLICK;
    if (coach->state == COACH_IDLE || !is_deliberate || common == COMMON_HELP) {
        return false;
    }
    if (coach_is_watching(coach) && handle_watching(coach, field, event)) {
        return true;
    }

    /* Whatever else the player does, they have taken over. */
    stop(coach);
    field_say(field, "%s", "");
    if (common == COMMON_BACK) {
        field->question.count = 0;
        field->selected = NONE;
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
        text_format(text, "slide pebble %s into the marked hole", pebble);
    }
}

static void show_hint(Coach *coach, Field *field)
{
    Step step = route_next(adviser_route(coach->adviser));
    coach->state = COACH_HINTING;
    field->game->was_helped = true;
    if (step.kind == STEP_SLIDE) {
        field->selected = step.from;
        field->active_hole = step.to;
    } else {
        tools_propose(field, step);
    }

    field_say(field, "Hint: ");
    add_advice(&field->message, field->game->now, step);
    text_add(&field->message, ".\nAsk again, and the move is made for you.");
}

static void play_on(Coach *coach, Field *field, double now)
{
    const double longest_lag = 0.1;
    const Route *route = adviser_route(coach->adviser);
    int speed = MOVES_PER_SECOND[coach->speed];

    coach->next_move_at = fmax(coach->next_move_at, now - longest_lag);
    while (coach->state == COACH_PLAYING && coach->next_move_at <= now) {
        coach->steps_owed++;
        coach->next_move_at += 1.0 / speed;
    }
    for (; coach->steps_owed > 0 && route->steps.count > 0; coach->steps_owed--) {
        make_next_move(coach, field);
    }

    const char *kind = route_distance(route) != NONE ? "a shortest solution" : "a solution";
    field_say(field, "%s %s: %d move%s to go, %d a second.",
              coach->state == COACH_PLAYING ? "Playing" : "Paused in", kind, route_length(route),
              plural(route_length(route)), speed);
}

static const char *excuse(const Game *game, Outcome outcome)
{
    bool is_plain = rules_are_plain(&game->puzzle->rules);
    if (outcome == SOLVE_UNREACHABLE) {
        return is_plain         ? "No slides can reach the goal from here. A swap might help."
               : game->done > 0 ? "There is no way to win from here. Go back, and ask again."
                                : "There is no way to reach the goal.";
    }
    if (outcome == SOLVE_NO_ROOM) {
        return is_plain ? "The solution has too many moves to keep in memory."
                        : "The search gave up before it found a way. There may still be one.";
    }
    return "The solver failed on this board, which is a bug.";
}

/* Says why not, if there is no next move to give. */
static bool has_next_move(Coach *coach, Field *field)
{
    /* Stepping back leaves the route sound, and watching need not wait for a better one. */
    bool is_known = adviser_route(coach->adviser)->is_known;
    if (ruling_is_lost(field_ruling(field))) {
        stop(coach);
        field_say(field, "%s", excuse(field->game, SOLVE_UNREACHABLE));
    } else if (!adviser_has_answer(coach->adviser) && !(is_known && coach_is_watching(coach))) {
        adviser_ask(coach->adviser);
        field_say(field, "Looking for a solution… %s gives up.",
                  keys_name(&COMMON_KEYS, COMMON_BACK).text);
    } else if (!is_known) {
        stop(coach);
        field_say(field, "%s", excuse(field->game, adviser_outcome(coach->adviser)));
    } else {
        return true;
    }
    return false;
}

static bool awaits_verdict(Field *field)
{
    if (rules_are_plain(&field->game->puzzle->rules)) {
        return false;
    }
    field_ruling(field);
    return referee_is_busy(field->referee);
}

double coach_tick(Coach *coach, Field *field, double now)
{
    const double frame = 1.0 / 60;

    /* The verdict comes first: two searches at once could leave no core for the keys. */
    adviser_defer(coach->adviser, awaits_verdict(field));
    track(coach, field->game);
    bool has_work = coach->state != COACH_IDLE && coach->state != COACH_HINTING &&
                    !game_is_solved(field->game) && has_next_move(coach, field);

    if (has_work && coach->state == COACH_SEEKING_HINT) {
        show_hint(coach, field);
    } else if (has_work) {
        play_on(coach, field, now);
    }

    if (coach->state != COACH_IDLE && game_is_solved(field->game)) {
        stop(coach);
        field_say(field, "%s", "");
    }
    return has_work && coach->state == COACH_PLAYING ? fmax(coach->next_move_at, now + frame)
                                                     : NEVER;
}

int coach_distance(const Coach *coach, const Field *field)
{
    return game_is_solved(field->game) ? NONE : route_distance(adviser_route(coach->adviser));
}

void coach_add_keys(const Coach *coach, Footer *footer)
{
    footer_add(footer, &WATCH_KEYS, WATCH_PAUSE, coach->state == COACH_PAUSED ? "play" : NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_BACK, NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_SLOWER, NULL);
    footer_add(footer, &WATCH_KEYS, WATCH_TAKE_OVER, NULL);
}
