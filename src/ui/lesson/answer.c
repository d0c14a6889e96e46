/* Giving an answer. There is no mode for it: a key that can be part of one is. */
#include "base/unicode.h"
#include "ui/lesson/lesson.h"

#include <ctype.h>

enum {
    LONGEST_ANSWER = 1200
};

static void grade(Tutor *tutor, const char *typed)
{
    const LessonStep *step = tutor_step(tutor);
    Error error;
    char *answer = lesson_spell(step, typed, &error);
    if (!answer) {
        error.message[0] = (char)toupper((unsigned char)error.message[0]);
        field_say(&tutor->field, "%s.", error.message);
    } else if (strcmp(answer, step->answer) == 0) {
        tutor_settle(tutor, OUTCOME_EARNED);
    } else {
        const char *words = lesson_slip(step, answer);
        words = words ? words : step->hint;
        tutor_say(tutor, words ? words : "Try it out on the board, and answer again.", true);
        text_cut(&tutor->typed, 0);
    }
    free(answer);
}

void tutor_submit(Tutor *tutor)
{
    const char *typed = text_string(&tutor->typed);
    if (typed[strspn(typed, " ,")] != '\0') {
        grade(tutor, typed);
    }
}

void tutor_choose(Tutor *tutor, int choice)
{
    tutor->tried |= 1U << choice;
    grade(tutor, names_get(&tutor_step(tutor)->choices, choice));
}

/* The place on lesson_home of the pebble that is now on this vertex. */
static int home_of(const Tutor *tutor, int vertex)
{
    int home = 0;
    while (lesson_home(tutor_step(tutor))[home] != tutor->field.game->now->start[vertex]) {
        home++;
    }
    return home;
}

unsigned char *tutor_marks(const Tutor *tutor)
{
    const LessonStep *step = tutor_step(tutor);
    const Puzzle *now = tutor->field.game->now;
    unsigned char *marks = NEW_ARRAY(unsigned char, now->graph.vertex_count);
    bool is_picked[LESSON_MOST_VERTICES] = {false};
    Error error;
    if (lesson_reply(step) != REPLY_PEBBLES) {
        return marks;
    }

    lesson_read_pebbles(step, tutor_is_done(tutor) ? step->answer : text_string(&tutor->typed),
                        is_picked, &error);
    for (int vertex = 0; vertex < now->graph.vertex_count; vertex++) {
        marks[vertex] = is_picked[home_of(tutor, vertex)] ? MARK_PICKED : 0;
    }
    return marks;
}

static bool toggle(Tutor *tutor, int vertex)
{
    const LessonStep *step = tutor_step(tutor);
    bool is_picked[LESSON_MOST_VERTICES] = {false};
    Error error;
    if (vertex == NONE || tutor->field.game->now->start[vertex] == HOLE) {
        return false;
    }

    lesson_read_pebbles(step, text_string(&tutor->typed), is_picked, &error);
    is_picked[home_of(tutor, vertex)] = !is_picked[home_of(tutor, vertex)];
    char *spelling = lesson_spell_pebbles(step, is_picked);
    text_cut(&tutor->typed, 0);
    text_format(&tutor->typed, "%s%s", spelling, *spelling ? " " : "");
    free(spelling);
    tutor->field.selected = NONE;
    return true;
}

/* A label's letter that is also a command is the command, until the answer has begun. */
static bool belongs(const Tutor *tutor, const Event *event, const char *character)
{
    const LessonStep *step = tutor_step(tutor);
    bool has_begun = tutor->typed.length > 0;
    if (lesson_reply(step) == REPLY_NUMBER) {
        return strchr("0123456789", *character) || (has_begun && *character == ',');
    }
    if (strchr(lesson_reply(step) == REPLY_CYCLES ? "() " : " ", *character) ||
        (has_begun && *character == ',')) {
        return true;
    }

    bool is_free = has_begun || (keys_find(&LESSON_KEYS, event) == NONE &&
                                 keys_find(&FIELD_KEYS, event) == NONE &&
                                 keys_find(&COMMON_KEYS, event) == NONE);
    const Names *labels = &step->puzzle->labels;
    for (int label = 0; is_free && label < names_count(labels); label++) {
        const char *name = names_get(labels, label);
        if (strstr(name, character) ||
            (!character[1] && strchr(name, toupper((unsigned char)*character)))) {
            return true;
        }
    }
    return false;
}

static void erase(Text *typed)
{
    size_t length = 0;
    for (const char *rest = text_string(typed); *rest; unicode_next(&rest)) {
        length = (size_t)(rest - typed->chars);
    }
    text_cut(typed, length);
}

bool tutor_type(Tutor *tutor, const Event *event)
{
    if (!tutor_takes_typing(tutor)) {
        return false;
    }
    bool picks = lesson_reply(tutor_step(tutor)) == REPLY_PEBBLES;
    if (event->kind != EVENT_KEY) {
        return picks && event->kind == EVENT_CLICK &&
               toggle(tutor, board_view_vertex_at(tutor->field.view, event->x, event->y));
    }
    if (picks && keys_find(&FIELD_KEYS, event) == FIELD_CONFIRM &&
        toggle(tutor, tutor->field.selected)) {
        return true;
    }

    if (event->key == PRESS_BACKSPACE) {
        erase(&tutor->typed);
        return true;
    }
    if (event->key == PRESS_ESCAPE && tutor->typed.length > 0) {
        text_cut(&tutor->typed, 0);
        return true;
    }
    if (event->key >= PRESS_LEFT || !unicode_is_safe((uint32_t)event->key)) {
        return false;
    }

    Text character = {0};
    unicode_add(&character, (uint32_t)event->key);
    bool is_taken = belongs(tutor, event, character.chars);
    if (is_taken && tutor->typed.length < LONGEST_ANSWER) {
        text_add(&tutor->typed, character.chars);
        tutor->field.selected = NONE;
    }
    text_free(&character);
    return is_taken;
}
