#include "store/history.h"

#include "base/limits.h"
#include "rules/step.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

void history_add(History *history, GameStep step)
{
    RESERVE(history->items, history->count, history->capacity);
    history->items[history->count++] = step;
}

void history_write(const GameStep *history, int count, Text *out)
{
    text_add_char(out, '"');
    for (int i = 0; i < count; i++) {
        text_add(out, i > 0 ? " " : "");
        text_add(out, history[i].is_joined ? "+" : "");
        text_add_int(out, history[i].from);
        text_add_char(out, STEP_TYPES[history[i].kind]->mark);
        text_add_int(out, history[i].to);
    }
    text_add_char(out, '"');
}

static bool read_vertex(const char **at, int *vertex)
{
    const char *start = *at;
    for (*vertex = 0; isdigit((unsigned char)**at) && *vertex < MAX_VERTICES; ++*at) {
        *vertex = *vertex * 10 + (**at - '0');
    }
    return *at > start && *vertex < MAX_VERTICES;
}

static bool read_game_step(const char **at, GameStep *step)
{
    step->is_joined = **at == '+';
    *at += step->is_joined;
    if (!read_vertex(at, &step->from)) {
        return false;
    }
    for (step->kind = 0; STEP_TYPES[step->kind]->mark != **at;) {
        if (++step->kind == STEP_KINDS) {
            return false;
        }
    }
    ++*at;
    return read_vertex(at, &step->to) && (**at == ' ' || !**at);
}

bool history_read(const char *text, History *history, Error *error)
{
    for (const char *at = text; *at; at += strspn(at, " ")) {
        GameStep step = {0};
        if (!read_game_step(&at, &step)) {
            return error_set(error, "action %d is misspelt", history->count + 1);
        }
        history_add(history, step);
    }
    return true;
}

void history_write_seconds(double seconds, Text *out)
{
    text_add(out, ", \"seconds\": ");
    json_add_number(out, floor(seconds * 1000) / 1000);
}

bool history_read_seconds(const cJSON *object, double *seconds, Error *error)
{
    const double longest = 1e9;
    const cJSON *item = json_get(object, "seconds");
    return json_number(item, seconds, error) &&
           (!item || (*seconds >= 0 && *seconds < longest) || json_expected(item, "a time", error));
}
