#include "words/quality.h"

#include "words/notation.h"

#include <math.h>

enum {
    MOST_NAMES = 12, /* of one kind, in a sentence */
    PERCENT = 100
};

const char *quality_part_noun(LevelPartKind kind)
{
    static const char *const nouns[PART_KINDS] = {"edge", "tool", "pebble"};
    return nouns[kind];
}

static void add_solutions(Text *text, double count)
{
    if (count == NONE) {
        text_add(text, "The number of shortest solutions is unknown.");
    } else if (count == 1) {
        text_add(text, "There is only one shortest solution.");
    } else if (count < QUALITY_MOST_EXACT) {
        char *digits = text_new("%.0f", count);
        text_add(text, "There are ");
        notation_add_digits(text, digits);
        text_add(text, " shortest solutions.");
        free(digits);
    } else {
        text_format(text, "There are about 10^%.0f shortest solutions.", round(log10(count)));
    }
}

static void add_first_moves(Text *text, FirstMoves moves, bool has_tools)
{
    const char *tools = has_tools ? ", counting uses of a tool" : "";
    if (moves.losing + moves.undecided == 0) {
        text_format(text, "No first move%s loses.", has_tools ? " or use of a tool" : "");
        return;
    }
    text_format(text, "Of %d first move%s%s, %d %s", moves.count, plural(moves.count), tools,
                moves.losing, moves.losing == 1 ? "loses" : "lose");
    if (moves.undecided > 0) {
        text_format(text, ", and it is unknown whether %d more %s.", moves.undecided,
                    moves.undecided == 1 ? "does" : "do");
    } else {
        text_format(text, " (%.0f%%).", (double)PERCENT * moves.losing / moves.count);
    }
}

void quality_add_measures(Text *text, const Puzzle *puzzle, const Quality *quality)
{
    static const char *const GREEDY[] = {[GREEDY_WINS] = "A greedy player wins.",
                                         [GREEDY_STUCK] = "A greedy player gets stuck.",
                                         [GREEDY_UNDECIDED] =
                                             "It is unknown whether a greedy player wins."};
    if (!quality->is_measured) {
        text_format(text, "A board of over %d vertices is not measured.", QUALITY_MOST_VERTICES);
        return;
    }
    add_solutions(text, quality->solutions);
    text_add_char(text, ' ');
    add_first_moves(text, quality->first_moves, rules_have_tools(&puzzle->rules));
    text_format(text, " %s", GREEDY[quality->greedy]);
}

void quality_add_part_name(Text *text, const Puzzle *puzzle, const LevelPart *part)
{
    if (part->kind == PART_TOOL) {
        text_add(text, step_name(part->step.kind));
    } else if (part->kind == PART_EDGE) {
        puzzle_add_vertex_id(puzzle, part->step.from, text);
        text_add(text, "–");
        puzzle_add_vertex_id(puzzle, part->step.to, text);
    } else {
        int label = puzzle->start[part->step.from];
        int alike = 0;
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            alike += puzzle->start[vertex] == label;
        }
        text_add(text, puzzle_label(puzzle, label));
        if (alike > 1) {
            text_add(text, " on ");
            puzzle_add_vertex_id(puzzle, part->step.from, text);
        }
    }
}

static const char *separator(int index, int count)
{
    return index == 0 ? "" : index + 1 < count ? ", " : " and ";
}

static void add_spare(Text *text, const Puzzle *puzzle, const Parts *parts, LevelPartKind kind)
{
    int count = parts_count(parts, kind, DIFFERENCE_NONE);
    int shown = count > MOST_NAMES ? MOST_NAMES - 2 : count;
    text_format(text, "the %s%s ", quality_part_noun(kind), plural(count));
    for (int i = 0, done = 0; done < shown; i++) {
        if (parts->items[i].kind == kind && parts->items[i].difference == DIFFERENCE_NONE) {
            text_add(text, separator(done++, count));
            quality_add_part_name(text, puzzle, &parts->items[i]);
        }
    }
    if (shown < count) {
        text_format(text, " and %d more", count - shown);
    }
}

static int count_kinds(const Parts *parts, Difference difference)
{
    int kinds = 0;
    for (int kind = 0; kind < PART_KINDS; kind++) {
        kinds += parts_count(parts, (LevelPartKind)kind, difference) > 0;
    }
    return kinds;
}

void quality_add_parts(Text *text, const Puzzle *puzzle, const Quality *quality)
{
    const Parts *parts = &quality->parts;
    int spare_kinds = count_kinds(parts, DIFFERENCE_NONE);
    int unknown_kinds = count_kinds(parts, DIFFERENCE_UNKNOWN);
    if (spare_kinds + unknown_kinds == 0) {
        text_add(text, "Every edge, tool and pebble makes a difference.");
    }

    for (int kind = 0, done = 0; done < spare_kinds; kind++) {
        if (parts_count(parts, (LevelPartKind)kind, DIFFERENCE_NONE) > 0) {
            text_add(text,
                     done++ > 0 ? "; " : "Taken away one at a time, these make no difference: ");
            add_spare(text, puzzle, parts, (LevelPartKind)kind);
            text_add(text, done < spare_kinds ? "" : unknown_kinds > 0 ? ". " : ".");
        }
    }
    for (int kind = 0, done = 0; done < unknown_kinds; kind++) {
        int count = parts_count(parts, (LevelPartKind)kind, DIFFERENCE_UNKNOWN);
        if (count > 0) {
            text_add(text, done > 0 ? separator(done, unknown_kinds) : "The effect of ");
            text_format(text, "%d %s%s", count, quality_part_noun((LevelPartKind)kind),
                        plural(count));
            text_add(text, ++done < unknown_kinds ? "" : " is unknown.");
        }
    }
    if (names_count(&puzzle->vertex_ids) == 0 && puzzle_is_in_reading_order(puzzle) &&
        parts_count(parts, PART_EDGE, DIFFERENCE_NONE) > 0) {
        text_add(text, " Places count from 0, row by row.");
    }
}
