#include "format/write/lint.h"

#include "format/json/json.h"
#include "format/write/report.h"
#include "group/count_reachable.h"
#include "words/notation.h"
#include "words/quality.h"

#include <math.h>

enum {
    MOST_DIGITS_IN_PROSE = 15
};

static void add_remarks(Text *out, const Lint *lint, bool errors)
{
    const char *comma = "";

    text_format(out, ", \"%s\": [", errors ? "errors" : "warnings");
    for (int i = 0; i < lint->remark_count; i++) {
        const Remark *remark = &lint->remarks[i];
        if (lint_is_error(remark->code) == errors) {
            text_format(out, "%s{\"code\": \"%s\", \"text\": ", comma,
                        lint_code_name(remark->code));
            json_add_string(out, remark->text);
            text_add_char(out, '}');
            comma = ", ";
        }
    }
    text_add_char(out, ']');
}

static void add_moves(Text *out, const char *key, long long moves)
{
    text_format(out, ", \"%s\": ", key);
    if (moves == NONE) {
        text_add(out, "null");
    } else {
        text_add_int(out, moves);
    }
}

static void add_figures(Text *out, const Lint *lint)
{
    char *boards =
        rules_engine_is_exact(&lint->puzzle->rules) ? count_reachable(lint->analysis) : NULL;

    text_add(out, ", ");
    report_add_verdicts(out, lint->puzzle, &lint->verdicts);
    add_moves(out, "par", lint->puzzle->par);
    add_moves(out, "length", lint->most_moves);
    add_moves(out, "lower_bound", lint->least_moves);
    text_format(out, ", \"optimal\": %s", lint_has_shortest(lint) ? "true" : "false");
    text_format(out, boards ? ", \"boards\": \"%s\"" : ", \"boards\": %s",
                boards ? boards : "null");

    text_add(out, ", \"difficulty\": ");
    if (lint->difficulty.name) {
        text_format(out, "{\"points\": %d, \"name\": \"%s\"}", lint->difficulty.points,
                    lint->difficulty.name);
    } else {
        text_add(out, "null");
    }
    free(boards);
}

static void add_vertex(Text *out, const Puzzle *puzzle, int vertex)
{
    Text id = {0};
    puzzle_add_vertex_id(puzzle, vertex, &id);
    json_add_string(out, text_string(&id));
    text_free(&id);
}

static void add_part(Text *out, const Puzzle *puzzle, const LevelPart *part)
{
    if (part->kind == PART_TOOL) {
        json_add_string(out, step_name(part->step.kind));
    } else if (part->kind == PART_EDGE) {
        text_add_char(out, '[');
        add_vertex(out, puzzle, part->step.from);
        text_add(out, ", ");
        add_vertex(out, puzzle, part->step.to);
        text_add_char(out, ']');
    } else {
        text_add(out, "{\"label\": ");
        json_add_string(out, puzzle_label(puzzle, puzzle->start[part->step.from]));
        text_add(out, ", \"vertex\": ");
        add_vertex(out, puzzle, part->step.from);
        text_add_char(out, '}');
    }
}

static void add_parts(Text *out, const char *key, const Lint *lint, Difference difference)
{
    const Parts *parts = &lint->quality.parts;
    text_format(out, ", \"%s\": {", key);
    for (LevelPartKind kind = PART_EDGE; kind < PART_KINDS; kind++) {
        const char *comma = "";
        text_format(out, "%s\"%ss\": [", kind > PART_EDGE ? ", " : "", quality_part_noun(kind));
        for (int i = 0; i < parts->count; i++) {
            if (parts->items[i].kind == kind && parts->items[i].difference == difference) {
                text_add(out, comma);
                add_part(out, lint->puzzle, &parts->items[i]);
                comma = ", ";
            }
        }
        text_add_char(out, ']');
    }
    text_add_char(out, '}');
}

static void add_quality(Text *out, const Lint *lint)
{
    static const char *const GREEDY[] = {
        [GREEDY_WINS] = "true", [GREEDY_STUCK] = "false", [GREEDY_UNDECIDED] = "null"};
    const Quality *quality = &lint->quality;
    FirstMoves first = quality->first_moves;
    if (!quality->is_measured) {
        text_add(out, ", \"quality\": null");
        return;
    }

    text_add(out, ", \"quality\": {\"shortest_solutions\": ");
    if (quality->solutions == NONE) {
        text_add(out, "null");
    } else {
        text_format(out, quality->solutions < QUALITY_MOST_EXACT ? "%.0f" : "%.6e",
                    quality->solutions);
    }
    text_format(out, ", \"first_moves\": {\"count\": %d, \"losing\": %d, \"unknown\": %d",
                first.count, first.losing, first.undecided);
    if (first.undecided > 0) {
        text_add(out, ", \"losing_share\": null");
    } else {
        text_format(out, ", \"losing_share\": %.4g",
                    (double)first.losing / max_int(1, first.count));
    }
    text_format(out, "}, \"greedy_wins\": %s", GREEDY[quality->greedy]);
    add_parts(out, "no_difference", lint, DIFFERENCE_NONE);
    add_parts(out, "unknown_difference", lint, DIFFERENCE_UNKNOWN);
    text_add_char(out, '}');
}

static void add_twin(Text *out, Twin twin)
{
    text_format(out, ", \"repeated\": %s, \"same_as\": ",
                !twin.is_known ? "null"
                : twin.name    ? "true"
                               : "false");
    if (twin.name) {
        json_add_string(out, twin.name);
    } else {
        text_add(out, "null");
    }
}

void write_lint_json(Text *out, const char *file, const Lint *lint, Twin twin)
{
    text_add(out, "{\"file\": ");
    json_add_string(out, file);
    text_format(out, ", \"result\": \"%s\", \"valid\": %s", lint_result_name(lint->result),
                lint->result == RESULT_VALID ? "true" : "false");
    add_remarks(out, lint, true);
    add_remarks(out, lint, false);
    if (lint->puzzle) {
        add_figures(out, lint);
        add_quality(out, lint);
        add_twin(out, twin);
    } else if (lint->steps > 0) {
        text_format(out, ", \"steps\": %d, \"tasks\": %d", lint->steps, lint->tasks);
    }
    text_add(out, "}\n");
}

static void add_boards(Text *out, const Analysis *analysis)
{
    double digits = count_reachable_log10(analysis);
    if (digits >= MOST_DIGITS_IN_PROSE) {
        text_format(out, "about 10^%.0f boards", round(digits));
        return;
    }

    char *boards = count_reachable(analysis);
    notation_add_digits(out, boards);
    text_add(out, strcmp(boards, "1") == 0 ? " board" : " boards");
    free(boards);
}

void write_lint_figures(Text *out, const Lint *lint)
{
    if (lint->steps > 0) {
        text_format(out, "A lesson of %d step%s, with %d task%s.", lint->steps, plural(lint->steps),
                    lint->tasks, plural(lint->tasks));
        return;
    }

    long long least = lint->least_moves;
    const Rules *rules = &lint->puzzle->rules;

    if (lint->verdicts.with_tools == VERDICT_UNDECIDED) {
        text_add(out, "Undecided");
    } else if (least == NONE) {
        text_add(out, lint->puzzle->meant_unreachable ? "Unreachable on purpose" : "Unreachable");
    } else if (lint_has_shortest(lint)) {
        text_format(out, "Shortest plan %lld move%s", least, plural(least));
    } else if (lint->most_moves != NONE) {
        text_format(out, "Shortest plan %lld to %lld moves", least, lint->most_moves);
    } else {
        text_format(out, "Shortest plan %lld or more moves", least);
    }
    if (lint->verdicts.with_tools != VERDICT_UNDECIDED && least != NONE &&
        rules->metric != METRIC_SLIDES) {
        text_format(out, ", counting %s", METRIC_NAMES[rules->metric]);
    }

    if (rules_engine_is_exact(rules)) {
        text_add(out, "; ");
        add_boards(out, lint->analysis);
        text_add(out, rules_have_tools(rules) ? " by sliding alone" : "");
    }
    if (lint->difficulty.name) {
        text_format(out, "; difficulty %s%d, %s", lint_has_shortest(lint) ? "" : "at least ",
                    lint->difficulty.points, lint->difficulty.name);
    }
    text_add_char(out, '.');
}
