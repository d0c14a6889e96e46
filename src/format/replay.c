#include "format/replay.h"

#include "base/limits.h"
#include "format/compass.h"
#include "format/json/json.h"
#include "format/replay_internal.h"
#include "graph/cells.h"
#include "rules/step.h"

static Run run_new(const Puzzle *puzzle, bool follows_hole)
{
    Run run = {.puzzle = puzzle,
               .owned = position_copy(puzzle_position(puzzle)),
               .hole = compass_hole(puzzle),
               .follows_hole = follows_hole,
               .cost = NONE,
               .places = alloc_filled(names_count(&puzzle->labels), NONE)};
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int *place = &run.places[puzzle->start[vertex]];
        *place = *place == NONE ? vertex : SEVERAL;
    }
    return run;
}

static void run_free(Run *run)
{
    position_free(&run->owned);
    free(run->places);
}

static bool find_vertex(Run *run, const char *id, int *vertex)
{
    *vertex = puzzle_find_vertex(run->puzzle, id);
    return *vertex != NONE ||
           error_set(run_fault(run, "no_vertex"), "there is no vertex \"%.80s\"", id);
}

static bool check_names(Run *run, const WrittenStep *written, Step *step)
{
    const char *from = text_string(&written->from);
    step->kind = written->step_kind;
    if (STEP_TYPES[step->kind]->names_turn) {
        step->from = turns_find(&run->puzzle->rules.turns, from);
        step->to = written->is_back;
        return step->from != NONE ||
               error_set(run_fault(run, "no_turn"), "there is no turn called \"%.80s\"", from);
    }
    if (!find_vertex(run, from, &step->from) ||
        !find_vertex(run, text_string(&written->to), &step->to)) {
        return false;
    }

    const char *label = run_label_on(run, step->from);
    return written->label.length == 0 || run->owned.board[step->from] == HOLE ||
           names_find(&run->puzzle->labels, written->label.chars) == run->owned.board[step->from] ||
           error_set(run_fault(run, "wrong_pebble"),
                     "the pebble on vertex %.80s is %.80s, not %.80s", from, label,
                     written->label.chars);
}

/* Whether the tray has a cell from which a tile would go that way into the hole, joined or not. */
static bool has_cell_behind(const Run *run, char letter)
{
    const Shape *shape = &run->puzzle->shape;
    for (int from = 0; from < run->puzzle->graph.vertex_count; from++) {
        if (cells_are_joined(shape, shape->points[from], shape->points[run->hole]) &&
            compass_letter(run->puzzle, (Move){from, run->hole}) == letter) {
            return true;
        }
    }
    return false;
}

static bool check_letter(Run *run, char letter, Step *step)
{
    static const char LETTERS[] = "RLDU";
    static const char *const WORDS[][2] = {{"right", "to the left of"},
                                           {"left", "to the right of"},
                                           {"down", "above"},
                                           {"up", "below"}};

    /* The tile goes against the hole, and opposite letters are neighbours in the list. */
    int written = (int)(strchr(LETTERS, letter) - LETTERS);
    int way = written ^ run->follows_hole;
    *step = (Step){STEP_SLIDE, compass_source(run->puzzle, run->hole, LETTERS[way]), run->hole};
    if (step->from == NONE && has_cell_behind(run, LETTERS[way])) {
        return error_set(run_fault(run, "no_edge"), "%c is blocked by the wall %s the hole", letter,
                         WORDS[way][1]);
    }
    return step->from != NONE ||
           error_set(run_fault(run, "no_pebble"),
                     run->follows_hole ? "%c moves the hole %s, but there is no tile %s it"
                                       : "%c slides a tile %s, but there is none %s the hole",
                     letter, WORDS[written][0], WORDS[way][1]);
}

/* Counts the legal slides of the pebbles with this label. `step` becomes one of them, or else a
 * slide into a hole that the rules refuse, if there is one. */
static int count_slides(const Run *run, int label, Step *step)
{
    int place = run->places[label];
    int end = place == SEVERAL ? run->puzzle->graph.vertex_count : place + 1;
    int count = 0;
    for (int from = max_int(place, 0); from < end; from++) {
        if (run->owned.board[from] != label) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (to, &run->owned.graph, from) {
            if (run->owned.board[to] == HOLE) {
                Step slide = {STEP_SLIDE, from, to};
                bool is_legal = position_refusal(position_view(&run->owned), slide) == REFUSAL_NONE;
                *step = is_legal || count == 0 ? slide : *step;
                count += is_legal;
            }
        }
    }
    return count;
}

static bool check_label(Run *run, const char *name, Step *step)
{
    *step = (Step){STEP_SLIDE, NONE, NONE};
    count_slides(run, names_find(&run->puzzle->labels, name), step);
    return step->from != NONE ||
           error_set(run_fault(run, "no_hole"), "pebble %.80s is not next to a hole", name);
}

static void note_place(Run *run, int vertex)
{
    int *place = &run->places[run->owned.board[vertex]];
    *place = *place == SEVERAL ? SEVERAL : vertex;
}

/* The step must have passed check_meaning. */
static bool take_step(Run *run, const WrittenStep *written)
{
    Step step = {0};
    if (!(written->kind == WRITTEN_LETTER  ? check_letter(run, written->letter, &step)
          : written->kind == WRITTEN_LABEL ? check_label(run, text_string(&written->label), &step)
                                           : check_names(run, written, &step))) {
        return false;
    }
    Refusal refusal = position_refusal(position_view(&run->owned), step);
    if (refusal != REFUSAL_NONE) {
        return run_refuse(run, step, refusal);
    }

    position_apply(&run->owned, step);
    run->cost = step_cost_after(&run->owned.rules, run->cost == NONE ? NULL : &run->last, step);
    run->last = step;
    if (STEP_TYPES[step.kind]->names_turn) {
        const IntList *moved = &run->owned.rules.turns.items[step.from].points;
        for (int i = 0; i < moved->count; i++) {
            note_place(run, moved->items[i]);
        }
        run->hole = run->hole == NONE ? NONE : run->places[HOLE];
        return true;
    }

    note_place(run, step.from);
    note_place(run, step.to);
    if (run->hole != NONE && step.kind == STEP_SLIDE) {
        run->hole = step.from;
    } else if (step.kind == STEP_LIFT) {
        run->hole = NONE;
    }
    return true;
}

static long long next_number(const Replay *replay)
{
    return replay->steps + 1;
}

static void judge_illegal(const Run *run, const WrittenStep *step, Replay *replay)
{
    replay->has_illegal_move = true;
    replay->kind = run->kind;
    text_format(&replay->reason, "%s %lld",
                replay->steps > replay->length || step->step_kind < TOOL_COUNT ? "Step" : "Move",
                next_number(replay));
    if (step->line > 0) {
        text_format(&replay->reason, ", on line %lld,", step->line);
    }
    text_format(&replay->reason, " is illegal: %s.", run->fault.message);
}

static int count_astray(const Run *run)
{
    int astray = 0;
    for (int vertex = 0; vertex < run->puzzle->graph.vertex_count; vertex++) {
        int label = run->owned.board[vertex];
        bool counts = rules_have_partial_goal(&run->owned.rules)
                          ? !rules_leave_open(&run->owned.rules, vertex)
                          : label != HOLE;
        astray += counts && label != run->owned.goal[vertex];
    }
    return astray;
}

static void judge_end(const Run *run, Replay *replay)
{
    int astray = count_astray(run);
    long long length = replay->length;
    replay->is_valid = position_is_solved(position_view(&run->owned));
    replay->kind = replay->is_valid ? "solved" : "unfinished";
    if (replay->is_valid) {
        text_format(&replay->reason, "The plan reaches the goal in %lld move%s", length,
                    plural(length));
        if (replay->tool_uses > 0) {
            text_format(&replay->reason, ", with %lld use%s of a tool", replay->tool_uses,
                        plural(replay->tool_uses));
        }
        text_add_char(&replay->reason, '.');
    } else {
        text_format(&replay->reason,
                    "The plan misses the goal: after %lld legal move%s, %d %s out of place.",
                    length, plural(length), astray, astray == 1 ? "pebble is" : "pebbles are");
    }
}

/* Fails for a step that means nothing here, or two things. Such a plan is bad input, not invalid.
 */
static bool check_meaning(const Run *run, const WrittenStep *step, long long number, Error *error)
{
    if (number > MAX_READ_STEPS) {
        return error_set(error, "the plan is longer than the limit of %d moves", MAX_READ_STEPS);
    }
    if (step->kind == WRITTEN_LETTER && run->hole == NONE) {
        return error_set(
            error, "a move such as %c needs a grid with one hole; write this plan as FROM -> TO",
            step->letter);
    }
    if (step->kind != WRITTEN_LABEL) {
        return true;
    }

    const char *name = text_string(&step->label);
    int label = names_find(&run->puzzle->labels, name);
    if (label == NONE || label == HOLE) {
        return error_set(error, "move %lld: there is no pebble \"%.80s\"", number, name);
    }
    int count = count_slides(run, label, &(Step){0});
    return count < 2 ||
           error_set(
               error,
               "move %lld: \"%.80s\" could mean %d different slides; write this move as FROM -> TO",
               number, name, count);
}

/* The mirror is a second run, which reads letters the other way round until that fails. */
static void follow(Run *mirror, const WrittenStep *step, long long number)
{
    Error ignored;
    if (!mirror->kind &&
        !(check_meaning(mirror, step, number, &ignored) && take_step(mirror, step))) {
        mirror->kind = "failed";
    }
}

/* Gives the step at which the replay stops: the end, or an illegal one. NULL on an error. */
static const WrittenStep *replay_steps(Run *run, Run *mirror, PlanReader *reader, Replay *replay,
                                       Error *error)
{
    const WrittenStep *step;
    while ((step = read_plan_next(reader, error)) != NULL && step->kind != WRITTEN_END) {
        if (!check_meaning(run, step, next_number(replay), error)) {
            return NULL;
        }
        follow(mirror, step, next_number(replay));
        if (!take_step(run, step)) {
            judge_illegal(run, step, replay);
            return step;
        }
        replay->length += run->cost;
        replay->steps++;
        if (run->taken) {
            steps_add(run->taken, run->last);
        }
        replay->tool_uses += step->step_kind < TOOL_COUNT;
    }
    if (step) {
        judge_end(run, replay);
    }
    return step;
}

/* Takes the mirror through the rest of a plan that has failed, and says so if it gets home. */
static void suggest_mirror(Run *mirror, PlanReader *reader, const WrittenStep *step, Replay *replay)
{
    Error ignored;
    long long number = next_number(replay);
    while (!mirror->kind && step && step->kind != WRITTEN_END) {
        step = read_plan_next(reader, &ignored);
        if (step && step->kind != WRITTEN_END) {
            follow(mirror, step, ++number);
        }
    }
    if (step && !mirror->kind && position_is_solved(position_view(&mirror->owned))) {
        const char *mover = mirror->follows_hole ? "hole" : "tile";
        text_format(
            &replay->reason,
            " The plan is valid if its letters give the way that the %s moves: use --letters %s.",
            mover, mover);
    }
}

static bool replay_into(const Puzzle *puzzle, PlanReader *reader, Letters letters, Replay *replay,
                        StepList *taken, Error *error)
{
    Run run = run_new(puzzle, letters == LETTERS_HOLE);
    run.taken = taken;
    bool has_directions = run.hole != NONE;
    Run mirror = has_directions ? run_new(puzzle, !run.follows_hole) : (Run){.kind = "failed"};
    *replay = (Replay){0};

    read_plan_allow_labels(reader, &puzzle->labels, letters == LETTERS_LABELS || !has_directions);
    const WrittenStep *last = replay_steps(&run, &mirror, reader, replay, error);
    if (last && !replay->is_valid) {
        suggest_mirror(&mirror, reader, last, replay);
        const char *label = read_plan_doubtful_label(reader);
        if (label) {
            text_format(
                &replay->reason,
                " \"%.80s\" was read as a direction; if it means the pebble, use --letters labels.",
                label);
        }
    }

    run_free(&run);
    if (has_directions) {
        run_free(&mirror);
    }
    return last != NULL;
}

bool replay_plan(const Puzzle *puzzle, PlanReader *reader, Letters letters, Replay *replay,
                 Error *error)
{
    return replay_into(puzzle, reader, letters, replay, NULL, error);
}

bool replay_text(const Puzzle *puzzle, const char *moves, Replay *replay, StepList *taken,
                 Error *error)
{
    PlanReader *reader = read_plan_open_text(moves, error);
    bool read = reader && replay_into(puzzle, reader, LETTERS_TILE, replay, taken, error);
    if (reader) {
        read_plan_close(reader);
    }
    return read;
}

void replay_add_json(Text *out, const Replay *replay)
{
    text_format(out, "{\"valid\": %s, \"length\": %lld, \"illegal_move\": ",
                replay->is_valid ? "true" : "false", replay->length);
    if (replay->has_illegal_move) {
        text_add_int(out, next_number(replay));
    } else {
        text_add(out, "null");
    }
    text_format(out, ", \"reason\": {\"kind\": \"%s\", \"text\": ", replay->kind);
    json_add_string(out, text_string(&replay->reason));
    text_add(out, "}}\n");
}
