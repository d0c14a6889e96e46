/* What every reader promises, whatever it is given. */
#include "fuzz/targets.h"

#include "base/unicode.h"
#include "format/read/json.h"
#include "format/write/json.h"
#include "words/verdict.h"

#include <stdio.h>

enum {
    MOST_BOARDS_SEARCHED = 50
};

void promise_broken(const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);

    unicode_make_safe(message.chars);
    fprintf(stderr, "broken promise: %s\n", message.chars);
    abort();
}

void promise_safe(const char *string)
{
    PROMISE(!string || unicode_string_is_safe(string), "not safe to print: %s", string);
}

void promise_safe_lines(Text *lines)
{
    for (size_t i = 0; i < lines->length; i++) {
        if (lines->chars[i] == '\n') {
            lines->chars[i] = ' ';
        }
    }
    promise_safe(lines->chars);
    text_free(lines);
}

void promise_cause(const Error *error)
{
    size_t length = strlen(error->message);
    PROMISE(length > 2 && strcmp(error->message + length - 2, ": ") != 0,
            "a refusal gives no cause: %s", error->message);
    promise_safe(error->message);
}

static void promise_safe_names(const Names *names)
{
    for (int i = 0; i < names_count(names); i++) {
        promise_safe(names_get(names, i));
    }
}

static void promise_same_pebbles(const Puzzle *puzzle)
{
    int *surplus = NEW_ARRAY(int, names_count(&puzzle->labels));
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        surplus[puzzle->start[vertex]]++;
        surplus[puzzle->goal[vertex]]--;
    }
    for (int label = 0; label < names_count(&puzzle->labels); label++) {
        PROMISE(surplus[label] == 0, "the boards differ in \"%s\"", puzzle_label(puzzle, label));
    }
    free(surplus);
}

static void promise_verdict(const Puzzle *puzzle)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Instance back = {&puzzle->graph, puzzle->goal, puzzle->start};
    PROMISE(engine_reachable(back) == analysis_reachable(analysis),
            "the way back has another verdict");

    GroundedVerdict grounded =
        judge_sliding(puzzle_position(puzzle), MOST_BOARDS_SEARCHED, &(Effort){0});
    Reason reason = verdict_reason(puzzle, analysis, grounded, REASON_IN_PRINT);
    promise_safe(reason.headline.chars);
    promise_safe(reason.detail.chars);
    reason_free(&reason);
    analysis_free(analysis);
}

static void promise_loads_back(const Puzzle *puzzle)
{
    Text json = {0};
    Error error = {0};
    Puzzle *again = puzzle_new();
    write_json(puzzle, &json);
    PROMISE(read_json_puzzle(json.chars, puzzle->is_draft, again, NULL, &error),
            "its JSON is refused: %s: %s", error.message, json.chars);
    PROMISE(puzzle_equals(puzzle, again), "its JSON is another puzzle: %s", json.chars);
    puzzle_free(again);
    text_free(&json);
}

void promise_sound_puzzle(const Puzzle *puzzle)
{
    promise_safe(puzzle->title);
    promise_safe(puzzle->description);
    promise_safe(puzzle->closing);
    promise_safe(puzzle->author);
    promise_safe(puzzle->solution);
    promise_safe_names(&puzzle->guidance.hints);
    promise_safe_names(&puzzle->labels);
    promise_safe_names(&puzzle->vertex_ids);
    if (!puzzle->is_draft) {
        promise_same_pebbles(puzzle);
        promise_verdict(puzzle);
    }
    promise_loads_back(puzzle);
}
