#include "ui/board/typing.h"

#include "base/unicode.h"
#include "ui/event.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const double PAUSE_SECONDS = 0.7;

typedef struct {
    int whole; /* the label that was typed in full, or NONE */
    int longer_count;
    int last_longer;
} Matches;

static Matches find_matches(const Text *typed, const Names *labels)
{
    Matches matches = {NONE, 0, NONE};
    if (typed->length == 0) {
        return matches;
    }

    for (int label = 0; label < names_count(labels); label++) {
        const char *name = names_get(labels, label);
        if (strncasecmp(name, typed->chars, typed->length) != 0) {
            continue;
        }
        if (name[typed->length] != '\0') {
            matches.longer_count++;
            matches.last_longer = label;
        } else if (matches.whole == NONE || strcmp(name, typed->chars) == 0) {
            matches.whole = label;
        }
    }
    return matches;
}

bool typing_accepts(const Typing *typing, const Names *labels, int key)
{
    if (key < ' ' || key >= PRESS_LEFT || key == PRESS_BACKSPACE) {
        return false;
    }

    Text longer = {0};
    text_add(&longer, text_string(&typing->typed));
    unicode_add(&longer, (uint32_t)key);
    Matches matches = find_matches(&longer, labels);
    text_free(&longer);
    return matches.whole != NONE || matches.longer_count > 0;
}

bool typing_add(Typing *typing, const Names *labels, int key, double now)
{
    unicode_add(&typing->typed, (uint32_t)key);
    Matches matches = find_matches(&typing->typed, labels);

    typing->is_active = true;
    typing->doubted_key = 0;
    typing->deadline = matches.whole != NONE ? now + PAUSE_SECONDS : INFINITY;
    return matches.whole != NONE && matches.longer_count == 0;
}

int typing_peek(const Typing *typing, const Names *labels)
{
    Matches matches = find_matches(&typing->typed, labels);
    if (matches.whole != NONE) {
        return matches.whole;
    }
    return matches.longer_count == 1 ? matches.last_longer : NONE;
}

int typing_finish(Typing *typing, const Names *labels)
{
    int label = typing_peek(typing, labels);
    typing_cancel(typing);
    return label;
}

void typing_cancel(Typing *typing)
{
    text_free(&typing->typed);
    *typing = (Typing){0};
}
