/* Giving an answer. There is no mode for it: a key that can be part of one is. */
#include "base/unicode.h"
#include "ui/lesson/sheet.h"

#include <ctype.h>
#include <strings.h>

enum {
    LONGEST_ANSWER = 1200
};

static void grade(LessonScreen *self, const char *typed)
{
    const LessonStep *step = lesson_screen_step(self);
    Error error;
    char *answer = lesson_spell(step, typed, &error);
    if (!answer) {
        error.message[0] = (char)toupper((unsigned char)error.message[0]);
        board_widget_say(&self->widget, "%s.", error.message);
    } else if (strcmp(answer, step->answer) == 0) {
        lesson_screen_settle(self, OUTCOME_EARNED);
    } else {
        self->has_missed[self->index] = true;
        const char *words = lesson_slip(step, answer);
        words = words ? words : step->hint;
        lesson_screen_say(self, words ? words : "Try it out on the board, and answer again.", true);
        text_cut(&self->typed, 0);
    }
    free(answer);
}

void lesson_screen_submit(LessonScreen *self)
{
    const char *typed = text_string(&self->typed);
    if (typed[strspn(typed, " ,")] != '\0') {
        grade(self, typed);
    }
}

void lesson_screen_choose(LessonScreen *self, int choice)
{
    if (self->sheet) {
        sheet_choose(self, choice);
        return;
    }
    self->tried |= 1U << choice;
    grade(self, names_get(&lesson_screen_step(self)->choices, choice));
}

/* The only choice that opens with this word, or NONE. */
static int find_by_first_word(const Names *choices, const char *word)
{
    int found = NONE;
    int count = 0;
    for (int i = 0; i < names_count(choices); i++) {
        const char *choice = names_get(choices, i);
        if (strncasecmp(choice, word, strlen(word)) == 0 && strchr(",.:;", choice[strlen(word)])) {
            found = i;
            count++;
        }
    }
    return count == 1 ? found : NONE;
}

int lesson_screen_find_choice(const LessonScreen *self, int command)
{
    const Names *choices = &lesson_screen_step(self)->choices;
    int choice = command - LESSON_CHOICE;
    if (lesson_screen_is_done(self)) {
        return NONE;
    }
    if (command == LESSON_YES || command == LESSON_NO) {
        return find_by_first_word(choices, command == LESSON_YES ? "yes" : "no");
    }
    return choice >= 0 && choice < names_count(choices) ? choice : NONE;
}

/* The place on lesson_home of the pebble that is now on this vertex. */
static int home_of(const LessonScreen *self, int vertex)
{
    int home = 0;
    while (lesson_home(lesson_screen_step(self))[home] != self->widget.game->now->start[vertex]) {
        home++;
    }
    return home;
}

unsigned char *lesson_screen_marks(const LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    const Puzzle *now = self->widget.game->now;
    unsigned char *marks = NEW_ARRAY(unsigned char, now->graph.vertex_count);
    bool is_picked[LESSON_MOST_VERTICES] = {false};
    Error error;
    if (lesson_reply(step) != REPLY_PEBBLES) {
        return marks;
    }

    lesson_read_pebbles(step,
                        lesson_screen_is_done(self) ? step->answer : text_string(&self->typed),
                        is_picked, &error);
    for (int vertex = 0; vertex < now->graph.vertex_count; vertex++) {
        marks[vertex] = is_picked[home_of(self, vertex)] ? MARK_PICKED : 0;
    }
    return marks;
}

static bool toggle(LessonScreen *self, int vertex)
{
    const LessonStep *step = lesson_screen_step(self);
    bool is_picked[LESSON_MOST_VERTICES] = {false};
    Error error;
    if (vertex == NONE || self->widget.game->now->start[vertex] == HOLE) {
        return false;
    }

    lesson_read_pebbles(step, text_string(&self->typed), is_picked, &error);
    is_picked[home_of(self, vertex)] = !is_picked[home_of(self, vertex)];
    char *spelling = lesson_spell_pebbles(step, is_picked);
    text_cut(&self->typed, 0);
    text_format(&self->typed, "%s%s", spelling, *spelling ? " " : "");
    free(spelling);
    self->widget.selected = NONE;
    return true;
}

/* A label's letter that is also a command is the command, until the answer has begun. */
static bool belongs(const LessonScreen *self, const Event *event, const char *character)
{
    const LessonStep *step = lesson_screen_step(self);
    bool has_begun = self->typed.length > 0;
    if (lesson_reply(step) == REPLY_NUMBER) {
        return strchr("0123456789", *character) || (has_begun && *character == ',');
    }
    if (strchr(lesson_reply(step) == REPLY_CYCLES ? "() " : " ", *character) ||
        (has_begun && *character == ',')) {
        return true;
    }

    bool is_free = has_begun || (keys_find(&LESSON_KEYS, event) == NONE &&
                                 keys_find(&BOARD_KEYS, event) == NONE &&
                                 keys_find(&COMMON_KEYS, event) == NONE);
    const Names *labels = &step->puzzle->labels;
    for (int label = 0; is_free && label < names_count(labels); label++) {
        const char *name = names_get(labels, label);
        bool is_infinity = strcmp(name, mobius_point_name(MOBIUS_INFINITY)) == 0;
        if (strstr(name, character) || (is_infinity && *character == 'i') ||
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

bool lesson_screen_type(LessonScreen *self, const Event *event)
{
    if (!lesson_screen_takes_typing(self)) {
        return false;
    }
    bool picks = lesson_reply(lesson_screen_step(self)) == REPLY_PEBBLES;
    if (event->kind != EVENT_KEY) {
        return picks && event->kind == EVENT_CLICK &&
               toggle(self, board_view_vertex_at(self->widget.view, event->x, event->y));
    }
    if (picks && keys_find(&BOARD_KEYS, event) == BOARD_CONFIRM &&
        toggle(self, self->widget.selected)) {
        return true;
    }

    if (event->key == PRESS_BACKSPACE) {
        erase(&self->typed);
        return true;
    }
    if (event->key == PRESS_ESCAPE && self->typed.length > 0 && !self->sheet) {
        text_cut(&self->typed, 0);
        return true;
    }
    if (event->key >= PRESS_LEFT || !unicode_is_safe((uint32_t)event->key)) {
        return false;
    }

    Text character = {0};
    unicode_add(&character, (uint32_t)event->key);
    bool is_taken = belongs(self, event, character.chars);
    if (is_taken && self->typed.length < LONGEST_ANSWER) {
        text_add(&self->typed, character.chars);
        self->widget.selected = NONE;
    }
    text_free(&character);
    return is_taken;
}
