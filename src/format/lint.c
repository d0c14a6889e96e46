/* To add a check, give it a code, call it from check_level, and list it in docs/validating.md. */
#include "format/lint.h"

#include "base/unicode.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "format/read/load.h"
#include "format/replay.h"
#include "graph/crowding.h"
#include "words/labels.h"
#include "words/verdict.h"

#include <math.h>

enum {
    LABEL_COLUMNS = 60,
    GRACE_SHARE = 10
};

static const double MOST_GRACE_SECONDS = 0.25;

/* What the player does when no tool is used. */
static const char *plain_moves(const Lint *lint)
{
    return lint->puzzle->rules.turns.count > 0 ? "moving" : "sliding";
}

static void check_tools(Lint *lint)
{
    Text tools = {0};
    verdict_add_tool_list(&tools, &lint->puzzle->rules);

    if (lint->verdicts.with_tools == VERDICT_UNREACHABLE) {
        lint_add_remark(lint, LINT_UNWINNABLE,
                        text_new("Even with %s, no plan reaches the goal.", tools.chars));
    } else if (lint->verdicts.sliding.verdict == VERDICT_REACHABLE) {
        lint_add_remark(lint, LINT_NEEDLESS_TOOLS,
                        text_new("The level grants %s, but %s alone can win it.", tools.chars,
                                 plain_moves(lint)));
    }
    text_free(&tools);
}

static const char *advice(const Lint *lint)
{
    switch (lint->outcome) {
    case SOLVE_STOPPED:
        return "A longer --time-limit may settle it.";
    case SOLVE_NO_ROOM:
        return "It reached its limit on memory, which \"pebbles solve --memory\" can raise.";
    case SOLVE_TOO_LONG:
        return "The plan grew past the limit on its length.";
    default:
        return "It reached its limit on boards, and a --search-limit of up to 30000000 may settle "
               "it.";
    }
}

static void check_goal(Lint *lint, bool is_shuffled)
{
    const Puzzle *puzzle = lint->puzzle;
    Verdict verdict = lint->verdicts.sliding.verdict;
    bool has_tools = rules_have_tools(&puzzle->rules);

    if (has_tools) {
        check_tools(lint);
    }
    if (verdict == VERDICT_UNDECIDED || lint->verdicts.with_tools == VERDICT_UNDECIDED) {
        lint_add_remark(
            lint, LINT_UNDECIDED,
            text_new("The search stopped before it could tell whether %s can reach the goal. %s",
                     verdict == VERDICT_UNDECIDED ? plain_moves(lint) : "the tools", advice(lint)));
    }

    if (verdict == VERDICT_UNREACHABLE && !puzzle->meant_unreachable && !has_tools) {
        Reason reason =
            verdict_reason(puzzle, lint->analysis, lint->verdicts.sliding, REASON_IN_PRINT);
        lint_add_remark(lint, LINT_UNREACHABLE,
                        text_new("%s %s%sIf that is the idea, add \"unreachable\": true.",
                                 text_string(&reason.headline), text_string(&reason.detail),
                                 reason.detail.length > 0 ? " " : ""));
        reason_free(&reason);
    } else if (verdict == VERDICT_REACHABLE && puzzle->meant_unreachable) {
        lint_add_remark(lint, LINT_REACHABLE,
                        text_new("The level says \"unreachable\": true, but %s can reach its goal.",
                                 plain_moves(lint)));
    }

    if (is_shuffled) {
        lint_add_remark(
            lint, LINT_SHUFFLED,
            text_new("There is no fixed start. The figures are for the shuffle of --seed 0."));
    } else if (position_is_solved(puzzle_position(lint->puzzle))) {
        lint_add_remark(lint, LINT_ALREADY_SOLVED,
                        text_new(rules_have_partial_goal(&puzzle->rules)
                                     ? "The start meets the goal already."
                                     : "The start is the same as the goal."));
    }
}

/* Returns the stored solution's steps if they win, and no plan otherwise. */
static RuledSolution check_solution(Lint *lint)
{
    const Puzzle *puzzle = lint->puzzle;
    RuledSolution stored = {.outcome = SOLVE_DONE};
    Replay replay;
    Error error;
    if (!puzzle->solution) {
        return stored;
    }
    if (!replay_solution(puzzle, &replay, &stored.steps, &error)) {
        lint_add_remark(lint, LINT_BAD_SOLUTION,
                        text_new("The stored solution cannot be read: %s.", error.message));
        return stored;
    }

    stored.has_plan = replay.is_valid;
    stored.slides = (int)replay.length;
    if (!replay.is_valid) {
        lint_add_remark(
            lint, LINT_BAD_SOLUTION,
            text_new("The stored solution does not win. %s", text_string(&replay.reason)));
    } else if (puzzle->par != NONE && stored.slides > puzzle->par) {
        lint_add_remark(lint, LINT_LONG_SOLUTION,
                        text_new("The stored solution takes %d move%s, but the par is %d.",
                                 stored.slides, plural(stored.slides), puzzle->par));
    }
    text_free(&replay.reason);
    return stored;
}

/* A stored solution stands in where the search finds none as short. */
static void measure_plans(Lint *lint, const RuledSolution *stored, const LintOptions *options,
                          const Effort *effort)
{
    Position position = puzzle_position(lint->puzzle);
    RuledSolution found = solve_ruled_optimal(options->optimiser, position, effort);
    const RuledSolution *best =
        stored->has_plan && (!found.has_plan || stored->slides < found.slides) ? stored : &found;

    verdicts_learn(&lint->verdicts, best);
    lint->outcome = found.outcome;
    lint->least_moves = found.outcome == SOLVE_UNREACHABLE ? NONE : found.lower_bound;
    lint->most_moves = best->has_plan ? best->slides : NONE;
    if (lint->verdicts.with_tools == VERDICT_REACHABLE) {
        lint->difficulty = difficulty_of(position, lint->least_moves);
    }
    if (lint->verdicts.with_tools == VERDICT_REACHABLE && options->boards > 0) {
        /* The quick measures get a moment even if the proof has used up the time. */
        double grace = fmin(options->seconds / GRACE_SHARE, MOST_GRACE_SECONDS);
        Effort rest = {.deadline = fmax(effort->deadline, clock_seconds() + grace)};
        lint->quality = quality_measure(position, lint_has_shortest(lint) ? &best->steps : NULL,
                                        options->boards, &rest);
    }
    steps_free(&found.steps);
}

static void measure(Lint *lint, const LintOptions *options)
{
    Effort effort = {.deadline = clock_seconds() + options->seconds,
                     .search_limit = options->boards > JUDGE_LONG_SEARCH ? options->boards : 0};
    long long boards = options->boards > JUDGE_USUAL_SEARCH ? options->boards : JUDGE_USUAL_SEARCH;
    RuledSolution stored = check_solution(lint);

    lint->verdicts = verdicts_find(lint->puzzle, lint->analysis, boards, &effort);
    if (lint->verdicts.with_tools != VERDICT_UNREACHABLE) {
        measure_plans(lint, &stored, options, &effort);
    }
    steps_free(&stored.steps);
}

/* A par outside the bounds is wrong, even where the search has not finished. */
static void check_par(Lint *lint)
{
    int par = lint->puzzle->par;
    long long least = lint->least_moves;
    long long most = lint->most_moves;
    if (par == NONE || (lint_has_shortest(lint) && par == most)) {
        return;
    }

    LintCode code = LINT_WRONG_PAR;
    Text text = {0};
    text_format(&text, "The par is %d, but ", par);
    if (least == NONE) {
        text_format(&text, "no number of %s reaches the goal.",
                    lint->puzzle->rules.turns.count > 0 ? "moves" : "slides");
    } else if (lint_has_shortest(lint)) {
        text_format(&text, "the shortest plan has %lld move%s.", most, plural(most));
    } else if (par < least) {
        text_format(&text, "every plan has at least %lld move%s.", least, plural(least));
    } else if (most != NONE && par > most) {
        text_format(&text, "there is a plan of %lld move%s.", most, plural(most));
    } else {
        code = LINT_UNPROVED_PAR;
        text_format(&text, "the search stopped before it could prove that right or wrong. %s",
                    advice(lint));
    }
    lint_add_remark(lint, code, text_take(&text));
}

/* A hole can be led to any vertex that is joined to it, and so moves any pebble there. A tool or a
 * turn can free a pebble that no hole gets to. */
static void check_stuck_pebbles(Lint *lint)
{
    const Puzzle *puzzle = lint->puzzle;
    const Forest *forest = &lint->analysis->forest;
    IntList stuck = {0};

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if (lint->analysis->components[forest->component[vertex]].holes == 0) {
            list_add(&stuck, puzzle->start[vertex]);
        }
    }
    if (stuck.count > 0) {
        Text text = {0};
        text_format(&text, "%d pebble%s can never move, as no path leads to a hole: ", stuck.count,
                    plural(stuck.count));
        labels_add_runs(&text, puzzle, &stuck, LABEL_COLUMNS);
        lint_add_remark(lint, LINT_STUCK_PEBBLES, text_take(&text));
    }
    list_free(&stuck);
}

/* Only the author's own positions are judged, so this comes before any layout. */
static void check_overlap(Lint *lint)
{
    const Puzzle *puzzle = lint->puzzle;
    if (!puzzle->shape.points || puzzle->shape.kind != SHAPE_FREE || puzzle->family) {
        return;
    }

    Edge pair = crowding_find(puzzle->shape.points, puzzle->graph.vertex_count);
    if (pair.from != NONE) {
        Text text = {0};
        text_add(&text, "Vertices \"");
        puzzle_add_vertex_id(puzzle, pair.from, &text);
        text_add(&text, "\" and \"");
        puzzle_add_vertex_id(puzzle, pair.to, &text);
        text_add(&text, "\" are almost in the same place.");
        lint_add_remark(lint, LINT_OVERLAP, text_take(&text));
    }
}

static void check_fit(Lint *lint, const LintOptions *options)
{
    puzzle_lay_out(lint->puzzle);
    if (!options->fits(lint->puzzle)) {
        lint_add_remark(
            lint, LINT_TOO_LARGE,
            text_new("The board does not fit a window of 80×24, so it will scroll there."));
    }
}

static void check_level(Lint *lint, bool is_shuffled, const LintOptions *options)
{
    lint->analysis = analysis_new(puzzle_instance(lint->puzzle));
    measure(lint, options);

    check_goal(lint, is_shuffled);
    check_par(lint);
    const Rules *rules = &lint->puzzle->rules;
    if (!rules_have_tools(rules) && rules->turns.count == 0 && !rules->has_no_slides) {
        check_stuck_pebbles(lint);
    }
    check_overlap(lint);
    check_fit(lint, options);
}

/* A reader's warnings are lines of text, so their words give the code. */
static void add_reader_warnings(Lint *lint, const char *lines)
{
    while (*lines) {
        int length = (int)strcspn(lines, "\n");
        char *line = text_new("%.*s", length, lines);
        LintCode code = strstr(line, "unknown key \"")            ? LINT_UNKNOWN_KEY
                        : strstr(line, " have the same position") ? LINT_OVERLAP
                                                                  : LINT_READER;
        lint_add_remark(lint, code, line);
        lines += length + (lines[length] == '\n');
    }
}

static LintResult result_of(LintCode code, bool is_strict)
{
    if (code == LINT_UNREADABLE) {
        return RESULT_UNREADABLE;
    }
    if (lint_is_error(code) || is_strict) {
        return RESULT_INVALID;
    }
    return code == LINT_UNPROVED_PAR || code == LINT_UNDECIDED ? RESULT_UNDECIDED : RESULT_VALID;
}

/* `text` is the source's, if that is a file: a pipe can be read only once. */
static Lint lint_level(const char *source, const char *text, const LintOptions *options,
                       Text *warnings)
{
    Error error;
    Reading reading = {0};
    LoadOptions loading = {
        .holes = NONE, .warnings = warnings, .from = options->from, .reading = &reading};
    Lint lint = {.puzzle = text ? load_text(text, input_name(source), &loading, &error)
                                : load_puzzle(source, &loading, &error),
                 .least_moves = NONE,
                 .most_moves = NONE};
    if (!lint.puzzle) {
        return lint_unreadable(error.message);
    }
    check_level(&lint, reading.is_shuffled, options);
    return lint;
}

Lint lint_text(const char *text, const char *path, const LintOptions *options, const char *warnings)
{
    Text lines = {0};
    text_add(&lines, warnings ? warnings : "");
    Lint lint = text && read_lesson_recognises(text) ? lint_lesson(text, path, options, &lines)
                                                     : lint_level(path, text, options, &lines);
    add_reader_warnings(&lint, text_string(&lines));
    text_free(&lines);

    for (int i = 0; i < lint.remark_count; i++) {
        LintResult result = result_of(lint.remarks[i].code, options->is_strict);
        lint.result = result > lint.result ? result : lint.result;
    }
    return lint;
}

Lint lint_source(const char *source, const LintOptions *options)
{
    return lint_text(NULL, source, options, NULL);
}

void lint_free(Lint *lint)
{
    for (int i = 0; i < lint->remark_count; i++) {
        free(lint->remarks[i].text);
    }
    free(lint->remarks);
    quality_free(&lint->quality);
    analysis_free(lint->analysis);
    puzzle_free(lint->puzzle);
    *lint = (Lint){0};
}
