#include "store/history.h"

#include "base/limits.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static const char MARKS[] = {
    [STEP_SWAP] = 's', [STEP_LIFT] = 'x', [STEP_LINK] = 'c', [STEP_SLIDE] = '>', '\0'};

void actions_add(Actions *actions, Action action)
{
    RESERVE(actions->items, actions->count, actions->capacity);
    actions->items[actions->count++] = action;
}

void actions_write(const Action *actions, int count, Text *out)
{
    text_add_char(out, '"');
    for (int i = 0; i < count; i++) {
        text_add(out, i > 0 ? " " : "");
        text_add(out, actions[i].is_joined ? "+" : "");
        text_add_int(out, actions[i].from);
        text_add_char(out, MARKS[actions[i].kind]);
        text_add_int(out, actions[i].to);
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

static bool read_action(const char **at, Action *action)
{
    action->is_joined = **at == '+';
    *at += action->is_joined;
    const char *mark = read_vertex(at, &action->from) && **at ? strchr(MARKS, *(*at)++) : NULL;
    if (!mark) {
        return false;
    }
    action->kind = (StepKind)(mark - MARKS);
    return read_vertex(at, &action->to) && (**at == ' ' || !**at);
}

bool actions_read(const char *text, Actions *actions, Error *error)
{
    for (const char *at = text; *at; at += strspn(at, " ")) {
        Action action = {0};
        if (!read_action(&at, &action)) {
            return error_set(error, "action %d is misspelt", actions->count + 1);
        }
        actions_add(actions, action);
    }
    return true;
}

void actions_write_seconds(double seconds, Text *out)
{
    text_add(out, ", \"seconds\": ");
    json_add_number(out, floor(seconds * 1000) / 1000);
}

bool actions_read_seconds(const cJSON *object, double *seconds, Error *error)
{
    const double longest = 1e9;
    const cJSON *item = json_get(object, "seconds");
    return json_number(item, seconds, error) &&
           (!item || (*seconds >= 0 && *seconds < longest) || json_expected(item, "a time", error));
}
