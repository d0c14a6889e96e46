/* Answers as people type them, and their plain spellings. */
#include "base/collate.h"
#include "base/unicode.h"
#include "teach/lesson.h"

#include <strings.h>

#define GAPS " ,"

static const char *name_on(const LessonStep *step, int vertex)
{
    return puzzle_label(step->puzzle, lesson_home(step)[vertex]);
}

/* The vertices with pebbles, in the order of their labels. */
static IntList in_label_order(const LessonStep *step)
{
    IntList order = {0};
    for (int vertex = 0; vertex < step->puzzle->graph.vertex_count; vertex++) {
        if (lesson_home(step)[vertex] == HOLE) {
            continue;
        }
        list_add(&order, vertex);
        for (int i = order.count - 1;
             i > 0 && collate(name_on(step, order.items[i - 1]), name_on(step, vertex)) > 0; i--) {
            swap_ints(&order.items[i - 1], &order.items[i]);
        }
    }
    return order;
}

/* Letter case counts only between labels that differ by it. An i stands for ∞. */
static int find_pebble(const LessonStep *step, const char *name, size_t length)
{
    int found = NONE;
    for (int vertex = 0; vertex < step->puzzle->graph.vertex_count; vertex++) {
        const char *label = name_on(step, vertex);
        if (strlen(label) == length && strncasecmp(label, name, length) == 0 &&
            (found == NONE || strncmp(label, name, length) == 0)) {
            found = vertex;
        }
    }
    bool may_be_infinity = found == NONE && length == 1 && strchr("iI", *name);
    const char *infinity = mobius_point_name(MOBIUS_INFINITY);
    return may_be_infinity ? find_pebble(step, infinity, strlen(infinity)) : found;
}

static bool has_short_labels(const LessonStep *step)
{
    for (int vertex = 0; vertex < step->puzzle->graph.vertex_count; vertex++) {
        const char *rest = name_on(step, vertex);
        unicode_next(&rest);
        if (*rest) {
            return false;
        }
    }
    return true;
}

/* Reads labels up to a bracket or the end. Those of one character need no gaps, as in (123). */
static bool read_labels(const LessonStep *step, const char **cursor, IntList *vertices,
                        Error *error)
{
    bool are_short = has_short_labels(step);
    for (*cursor += strspn(*cursor, GAPS); !strchr("()", **cursor);
         *cursor += strspn(*cursor, GAPS)) {
        const char *name = *cursor;
        if (are_short) {
            unicode_next(cursor);
        } else {
            *cursor += strcspn(name, GAPS "()");
        }

        int length = (int)(*cursor - name);
        int vertex = find_pebble(step, name, (size_t)length);
        if (vertex == NONE) {
            return error_set(error, "there is no pebble %.*s", min_int(length, 40), name);
        }
        if (list_find(vertices, vertex) != NONE) {
            return error_set(error, "pebble %s comes twice; name each pebble at most once",
                             name_on(step, vertex));
        }
        list_add(vertices, vertex);
    }
    return true;
}

bool lesson_read_cycles(const LessonStep *step, const char *typed, Permutation *permutation,
                        Error *error)
{
    Permutation result = permutation_identity(step->puzzle->graph.vertex_count);
    IntList seen = {0};
    bool read = true;

    for (; read && *typed; typed += strspn(typed, GAPS "()")) {
        int first = seen.count;
        read = read_labels(step, &typed, &seen, error);
        for (int i = first; i < seen.count; i++) {
            result.image[seen.items[i]] = seen.items[i + 1 < seen.count ? i + 1 : first];
        }
    }
    list_free(&seen);
    if (read) {
        *permutation = result;
    } else {
        permutation_free(&result);
    }
    return read;
}

char *lesson_spell_cycles(const LessonStep *step, const Permutation *permutation)
{
    IntList order = in_label_order(step);
    bool *is_spelled = NEW_ARRAY(bool, permutation->size);
    Text text = {0};

    for (int i = 0; i < order.count; i++) {
        int first = order.items[i];
        if (is_spelled[first] || permutation->image[first] == first) {
            continue;
        }
        text_add(&text, text.length > 0 ? " (" : "(");
        for (int vertex = first; !is_spelled[vertex]; vertex = permutation->image[vertex]) {
            text_format(&text, "%s%s", vertex == first ? "" : " ", name_on(step, vertex));
            is_spelled[vertex] = true;
        }
        text_add_char(&text, ')');
    }
    text_add(&text, text.length > 0 ? "" : "()");
    free(is_spelled);
    list_free(&order);
    return text_take(&text);
}

bool lesson_read_pebbles(const LessonStep *step, const char *typed, bool *is_picked, Error *error)
{
    IntList seen = {0};
    bool read = read_labels(step, &typed, &seen, error) &&
                (!*typed || error_set(error, "name the pebbles without brackets"));
    for (int i = 0; i < seen.count; i++) {
        is_picked[seen.items[i]] = true;
    }
    list_free(&seen);
    return read;
}

char *lesson_spell_pebbles(const LessonStep *step, const bool *is_picked)
{
    IntList order = in_label_order(step);
    Text text = {0};
    text_add(&text, "");
    for (int i = 0; i < order.count; i++) {
        if (is_picked[order.items[i]]) {
            text_format(&text, "%s%s", text.length > 0 ? " " : "", name_on(step, order.items[i]));
        }
    }
    list_free(&order);
    return text_take(&text);
}

/* Commas and spaces may part the thousands. */
static char *spell_number(const char *typed, Error *error)
{
    if (typed[strspn(typed, GAPS "0123456789")] != '\0' || !strpbrk(typed, "0123456789")) {
        error_set(error, "expected a whole number, but found \"%.40s\"", typed);
        return NULL;
    }

    Text digits = {0};
    for (; *typed; typed++) {
        if (is_digit(*typed) && (*typed != '0' || digits.length > 0)) {
            text_add_char(&digits, *typed);
        }
    }
    text_add(&digits, digits.length > 0 ? "" : "0");
    return text_take(&digits);
}

static char *spell_either(const char *typed, const char *first, const char *second, Error *error)
{
    if (strcasecmp(typed, first) != 0 && strcasecmp(typed, second) != 0) {
        error_set(error, "expected \"%s\" or \"%s\", but found \"%.40s\"", first, second, typed);
        return NULL;
    }
    return alloc_string(strcasecmp(typed, first) == 0 ? first : second);
}

static char *respell_cycles(const LessonStep *step, const char *typed, Error *error)
{
    Permutation permutation;
    if (!lesson_read_cycles(step, typed, &permutation, error)) {
        return NULL;
    }
    char *spelling = lesson_spell_cycles(step, &permutation);
    permutation_free(&permutation);
    return spelling;
}

static char *respell_pebbles(const LessonStep *step, const char *typed, Error *error)
{
    bool is_picked[LESSON_MOST_VERTICES] = {false};
    return lesson_read_pebbles(step, typed, is_picked, error)
               ? lesson_spell_pebbles(step, is_picked)
               : NULL;
}

char *lesson_spell(const LessonStep *step, const char *typed, Error *error)
{
    switch (lesson_reply(step)) {
    case REPLY_YES_NO:
        return spell_either(typed, "yes", "no", error);
    case REPLY_SIGN:
        return spell_either(typed, "even", "odd", error);
    case REPLY_NUMBER:
        return spell_number(typed, error);
    case REPLY_CYCLES:
        return respell_cycles(step, typed, error);
    case REPLY_PEBBLES:
        return respell_pebbles(step, typed, error);
    default:
        if (names_find(&step->choices, typed) == NONE) {
            error_set(error, "\"%.80s\" is not one of the \"choices\"", typed);
            return NULL;
        }
        return alloc_string(typed);
    }
}

const char *lesson_slip(const LessonStep *step, const char *answer)
{
    for (int i = 0; i < step->slip_count; i++) {
        if (strcmp(step->slips[i].answer, answer) == 0) {
            return step->slips[i].words;
        }
    }
    return NULL;
}
