#include "format/write/plan.h"

#include "base/unicode.h"
#include "format/compass.h"
#include "format/json/json.h"
#include "format/read/plan.h"
#include "format/write/report.h"
#include "rules/step.h"
#include "words/verdict.h"

#include <inttypes.h>
#include <stdio.h>
#include <strings.h>

enum {
    DRAIN_BYTES = 1 << 16,
    COMMENT_WIDTH = 76,
    RUNS_IN_LINE = 20
};

static void drain_if_long(Text *out, const Answer *answer)
{
    if (answer->drain && out->length >= DRAIN_BYTES) {
        answer->drain(out);
    }
}

/* In the puzzle's metric. */
static int length_of(const Answer *answer)
{
    return answer->steps ? steps_cost(&answer->puzzle->rules, answer->steps)
                         : answer->solution->plan.count;
}

static bool is_optimal(const Answer *answer)
{
    return answer->solution->has_plan && length_of(answer) == answer->solution->lower_bound;
}

static const StopCause *outcome_stop(Outcome outcome)
{
    static const StopCause STOPS[SOLVE_BROKEN + 1] = {
        [SOLVE_STOPPED] = {"time", "--time-limit"},
        [SOLVE_TOO_MANY_BOARDS] = {"boards", "--search-limit"},
        [SOLVE_NO_ROOM] = {"memory", "--memory"},
        [SOLVE_TOO_LONG] = {"length", NULL}};
    return STOPS[outcome].name ? &STOPS[outcome] : NULL;
}

const StopCause *answer_stop(const Answer *answer)
{
    static const StopCause INTERRUPT = {"interrupt", NULL};
    if (is_optimal(answer)) {
        return NULL;
    }
    Outcome outcome = answer->solution->outcome;
    return outcome == SOLVE_STOPPED && answer->was_interrupted ? &INTERRUPT : outcome_stop(outcome);
}

static int step_count(const Answer *answer)
{
    return answer->steps ? answer->steps->count : answer->solution->plan.count;
}

static Step step_at(const Answer *answer, int index)
{
    if (answer->steps) {
        return answer->steps->items[index];
    }
    Move move = answer->solution->plan.moves[index];
    return (Step){STEP_SLIDE, move.from, move.to};
}

static Verdicts verdicts_of(const Answer *answer)
{
    Verdict verdict =
        answer->solution->outcome == SOLVE_UNREACHABLE ? VERDICT_UNREACHABLE : VERDICT_REACHABLE;
    return answer->verdicts
               ? *answer->verdicts
               : (Verdicts){{.verdict = verdict, .grounds = GROUNDS_ENGINE, .pebble = NONE},
                            verdict};
}

static void add_json_step(Text *out, const Puzzle *puzzle, Step step)
{
    if (STEP_TYPES[step.kind]->names_turn) {
        text_add(out, "{\"turn\": ");
        json_add_string(out, puzzle->rules.turns.items[step.from].name);
        text_add(out, step.to ? ", \"back\": true}" : "}");
        return;
    }

    bool is_slide = step.kind == STEP_SLIDE;
    if (is_slide) {
        text_add_char(out, '[');
    } else {
        text_format(out, "{\"tool\": \"%s\", \"from\": ", step_name(step.kind));
    }
    report_add_vertex(out, puzzle, step.from);
    text_add(out, is_slide ? ", " : ", \"to\": ");
    report_add_vertex(out, puzzle, step.to);
    text_add_char(out, is_slide ? ']' : '}');
}

static void add_json_moves(Text *out, const Answer *answer)
{
    text_add_char(out, '[');
    for (int i = 0; i < step_count(answer); i++) {
        if (i > 0) {
            text_add(out, ", ");
        }
        add_json_step(out, answer->puzzle, step_at(answer, i));
        drain_if_long(out, answer);
    }
    text_add_char(out, ']');
}

void write_plan_json(Text *out, const Answer *answer)
{
    const Solution *solution = answer->solution;
    Verdicts verdicts = verdicts_of(answer);

    text_add_char(out, '{');
    report_add_verdicts(out, answer->puzzle, &verdicts);
    if (verdicts.sliding.verdict != VERDICT_REACHABLE) {
        Analysis *analysis = analysis_new(puzzle_instance(answer->puzzle));
        report_add_reason(out, answer->puzzle, analysis, verdicts.sliding);
        analysis_free(analysis);
    }

    if (solution->has_plan) {
        text_format(out, ", \"length\": %d, \"optimal\": %s, \"moves\": ", length_of(answer),
                    is_optimal(answer) ? "true" : "false");
        add_json_moves(out, answer);
    } else {
        text_add(out, ", \"length\": null, \"optimal\": false, \"moves\": null");
    }

    if (solution->outcome != SOLVE_UNREACHABLE) {
        text_format(out, ", \"lower_bound\": %lld", solution->lower_bound);
    }
    if (answer->puzzle->rules.metric != METRIC_SLIDES) {
        text_format(out, ", \"metric\": \"%s\"", METRIC_NAMES[answer->puzzle->rules.metric]);
    }
    const StopCause *stop = answer_stop(answer);
    if (stop) {
        text_format(out, ", \"stopped\": \"%s\"", stop->name);
    }
    if (stop && stop->option) {
        text_format(out, ", \"limit_option\": \"%s\"", stop->option);
    }
    if (answer->reading) {
        reading_add_json(out, answer->reading);
    }
    text_add(out, "}\n");
}

static double bytes_of(uint32_t character)
{
    return 1 + (character > 0x7F) + (character > 0x7FF) + (character > 0xFFFF);
}

static void add_comment(Text *out, const char *prose)
{
    while (*prose) {
        const char *end = unicode_wrap(prose, COMMENT_WIDTH, bytes_of);
        text_format(out, "# %.*s\n", (int)(end - prose), prose);
        prose = end + strspn(end, " \n");
    }
}

static void add_reason(Text *out, const Puzzle *puzzle, GroundedVerdict grounded)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Reason reason = verdict_reason(puzzle, analysis, grounded, REASON_IN_PRINT);
    char *headline = text_new("%s%s: %s", verdict_badge(grounded.verdict),
                              rules_have_tools(&puzzle->rules) ? " by sliding alone" : "",
                              text_string(&reason.headline));

    add_comment(out, headline);
    add_comment(out, text_string(&reason.detail));
    free(headline);
    reason_free(&reason);
    analysis_free(analysis);
}

static void add_length(Text *out, const Answer *answer)
{
    static const char *const WHAT_COUNTS[METRIC_COUNT] = {
        [METRIC_SLIDES] = "",
        [METRIC_RUNS] = "# Consecutive slides of one pebble count as one move.\n",
        [METRIC_LINES] = "# Slides that shift a row or a column of tiles count as one move.\n"};
    const Solution *solution = answer->solution;
    int count = length_of(answer);
    int tool_uses = 0;
    for (int i = 0; answer->steps && i < answer->steps->count; i++) {
        tool_uses += answer->steps->items[i].kind < TOOL_COUNT;
    }

    if (!solution->has_plan) {
        text_format(
            out,
            "# The goal is reachable, but there is no plan yet. It takes at least %lld move%s.\n",
            solution->lower_bound, plural(solution->lower_bound));
    } else if (count == 0 && tool_uses == 0) {
        text_add(out, "# 0 moves: the start is the goal.\n");
    } else if (is_optimal(answer)) {
        text_format(out, "# %d move%s, which is optimal: no plan is shorter.\n", count,
                    plural(count));
    } else {
        text_format(out, "# %d move%s. The shortest plan has at least %lld.\n", count,
                    plural(count), solution->lower_bound);
    }
    text_add(out, WHAT_COUNTS[answer->puzzle->rules.metric]);
    if (tool_uses > 0) {
        text_add(out, "# Using a tool does not count as a move.\n");
    }
}

static void add_letters(Text *out, const Answer *answer)
{
    const Plan *plan = &answer->solution->plan;

    add_comment(out, "Tiles slide Left, Right, Up or Down into the hole; R2 means R R.");
    for (int at = 0, runs = 1; at < plan->count; runs++) {
        char letter = compass_letter(answer->puzzle, plan->moves[at]);
        int first = at;
        while (at < plan->count && compass_letter(answer->puzzle, plan->moves[at]) == letter) {
            at++;
        }

        text_add_char(out, letter);
        if (at - first > 1) {
            text_add_int(out, at - first);
        }
        text_add_char(out, at == plan->count || runs % RUNS_IN_LINE == 0 ? '\n' : ' ');
        drain_if_long(out, answer);
    }
}

/* An id or a label: bare if that reads back, or else quoted. */
static void add_name(Text *out, const char *name)
{
    bool is_bare =
        *name && name[read_plan_word_length(name)] == '\0' && strcasecmp(name, "from") != 0;
    if (is_bare) {
        text_add(out, name);
    } else {
        json_add_string(out, name);
    }
}

static void add_vertex(Text *out, const Puzzle *puzzle, int vertex)
{
    if (names_count(&puzzle->vertex_ids) > 0) {
        add_name(out, names_get(&puzzle->vertex_ids, vertex));
    } else {
        text_add_int(out, vertex);
    }
}

static void add_ends(Text *out, const Puzzle *puzzle, Step step)
{
    text_add(out, STEP_TYPES[step.kind]->before);
    text_add_char(out, ' ');
    add_vertex(out, puzzle, step.from);
    text_add_char(out, ' ');
    text_add(out, STEP_TYPES[step.kind]->between);
    text_add_char(out, ' ');
    add_vertex(out, puzzle, step.to);
}

static void add_step(Text *out, const Puzzle *puzzle, Step step, const int *board)
{
    text_add(out, step_name(step.kind));
    text_add_char(out, ' ');
    if (STEP_TYPES[step.kind]->names_turn) {
        add_name(out, puzzle->rules.turns.items[step.from].name);
        text_add(out, step.to ? " back\n" : "\n");
        return;
    }

    const char *label = puzzle_label(puzzle, board[step.from]);
    if (STEP_TYPES[step.kind]->names_pebble) {
        add_name(out, label);
        text_add_char(out, ' ');
    }
    add_ends(out, puzzle, step);
    if (step.kind == STEP_SWAP) {
        text_format(out, "  # pebbles %s and %s", label, puzzle_label(puzzle, board[step.to]));
    }
    text_add_char(out, '\n');
}

static void add_list(Text *out, const Answer *answer)
{
    OwnedPosition owned = position_copy(puzzle_position(answer->puzzle));
    int digits = snprintf(NULL, 0, "%d", step_count(answer));

    for (int i = 0; i < step_count(answer); i++) {
        text_format(out, "%*d. ", digits, i + 1);
        add_step(out, answer->puzzle, step_at(answer, i), owned.board);
        position_apply(&owned, step_at(answer, i));
        drain_if_long(out, answer);
    }
    position_free(&owned);
}

char *write_plan_line(const Puzzle *puzzle, const StepList *steps)
{
    OwnedPosition owned = position_copy(puzzle_position(puzzle));
    Text lines = {0};
    for (int i = 0; i < steps->count; i++) {
        Step step = steps->items[i];
        if (step.kind == STEP_SLIDE) {
            add_vertex(&lines, puzzle, step.from);
            text_add(&lines, " -> ");
            add_vertex(&lines, puzzle, step.to);
            text_add_char(&lines, '\n');
        } else {
            add_step(&lines, puzzle, step, owned.board);
        }
        position_apply(&owned, step);
    }
    position_free(&owned);

    char *line = read_plan_as_line(text_string(&lines));
    text_free(&lines);
    return line;
}

static void add_verdicts(Text *out, const Puzzle *puzzle, const Verdicts *verdicts)
{
    if (verdicts->sliding.verdict == VERDICT_REACHABLE) {
        return;
    }
    add_reason(out, puzzle, verdicts->sliding);
    if (rules_have_tools(&puzzle->rules)) {
        text_add(out, "# ");
        verdict_add_tools(out, &puzzle->rules, verdicts->sliding.verdict, verdicts->with_tools);
        text_add_char(out, '\n');
    }
}

void write_plan_text(Text *out, const Answer *answer, bool wants_letters)
{
    const Solution *solution = answer->solution;

    if (answer->reading && answer->reading->is_shuffled) {
        text_format(out, PLAN_SEED_COMMENT "%" PRIu64 "\n", answer->reading->seed);
    }
    Verdicts verdicts = verdicts_of(answer);
    add_verdicts(out, answer->puzzle, &verdicts);
    if (verdicts.with_tools == VERDICT_REACHABLE) {
        add_length(out, answer);
    }
    if (answer->reading) {
        text_add(out, "# ");
        reading_add_sentence(out, answer->reading, answer->puzzle);
        text_add_char(out, '\n');
    }

    if (!solution->has_plan || step_count(answer) == 0) {
        return;
    }
    bool only_slides = step_count(answer) == solution->plan.count;
    if (wants_letters && only_slides && compass_hole(answer->puzzle) != NONE) {
        add_letters(out, answer);
    } else {
        add_list(out, answer);
    }
}
