/* A question of a sheet. What is typed, chosen or moved is the answer, with no key to submit it. */
#include "ui/board/turning.h"
#include "ui/lesson/sheet.h"
#include "ui/screen_layout.h"

#include <ctype.h>

enum {
    LONGEST_LISTED = 16 /* in bytes: a longer answer is listed only as "answered" */
};

/* Rewords LESSON_KEYS, without those that help. */
static const Binding BINDINGS[] = {
    {"next", {0}, "next", "go to the next one"},
    {"previous", {0}, "back", "go back one"},
    {"choice-1", {0}, "choose", "choose an answer"},
    {"choice-2", {0}, NULL, NULL},
    {"choice-3", {0}, NULL, NULL},
    {"choice-4", {0}, NULL, NULL},
    {"choice-5", {0}, NULL, NULL},
    {"restart", {0}, "reset", "put the board back"},
    {"swap", {0}, "swap", "swap, where allowed"},
    {"word", {0}, "loops", "play loops by name"},
    {"yes", {0}, "yes", "answer yes, if asked"},
    {"no", {0}, "no", "answer no, if asked"},
};
static const KeyTable KEYS = {NULL, "In a question", BINDINGS, COUNT_OF(BINDINGS), &LESSON_KEYS};

const Help SHEET_QUESTION_HELP = {
    "What you type or choose is your answer, and Backspace takes typing back. The board is for "
    "trying things out, and a question is about the board as it opened. If you are asked for "
    "moves, those that you leave on the board are your answer.",
    {&KEYS, &BOARD_KEYS}};

/* A step's text may point at the panel, so that keeps what only spells the board another way,
 * unless that is the question. A coset's number is a verdict, and stays only beside moves to make.
 */
static int harmless_panels(const LessonStep *step)
{
    if (!homework_is_question(step)) {
        return SHOW_GOAL | SHOW_PERMUTATION | SHOW_MOBIUS;
    }
    if (lesson_asks_for_moves(step)) {
        return SHOW_GOAL | SHOW_COSET | SHOW_CYCLES | SHOW_MOBIUS;
    }
    bool asks_about_spelling =
        step->task == TASK_PERMUTATION || step->task == TASK_MOVED || step->task == TASK_REACHABLE;
    return SHOW_GOAL | (asks_about_spelling ? 0 : SHOW_CYCLES);
}

void sheet_remove_help(Lesson *lesson)
{
    for (int i = 0; i < lesson->step_count; i++) {
        LessonStep *step = &lesson->steps[i];
        step->shows &= harmless_panels(step);
        step->reveals = 0;
        free(step->after);
        step->after = NULL;
    }
}

/* A choice in words goes by its letter, and any other as the author spelled it. */
static char *spell_choice(const LessonStep *step, int choice)
{
    return step->task == TASK_CHOICE ? text_new("%c", 'a' + choice)
                                     : alloc_string(names_get(&step->choices, choice));
}

static int find_choice(const LessonStep *step, const char *typed)
{
    int found = NONE;
    for (int i = 0; typed && i < names_count(&step->choices); i++) {
        char *spelling = spell_choice(step, i);
        found = strcmp(spelling, typed) == 0 ? i : found;
        free(spelling);
    }
    return found;
}

Game *sheet_restore(LessonScreen *self)
{
    answers_refresh(&self->sheet->answers);
    const Response *response = &self->sheet->answers.hand_in.responses[self->index];
    self->sheet->list.current = self->index;
    text_add(&self->typed, response->typed ? response->typed : "");
    return lesson_play(lesson_screen_step(self), &response->moves);
}

void sheet_record(LessonScreen *self)
{
    const char *typed = text_string(&self->typed);
    const Game *game = self->widget.game;
    Response response = {typed[strspn(typed, " ,")] ? alloc_string(typed) : NULL, {0}};
    for (int i = 0; lesson_asks_for_moves(lesson_screen_step(self)) && i < game->done; i++) {
        steps_add(&response.moves, plain_step(game->history[i]));
    }
    answers_change(&self->sheet->answers, self->index, response);
}

void sheet_choose(LessonScreen *self, int choice)
{
    char *spelling = spell_choice(lesson_screen_step(self), choice);
    text_cut(&self->typed, 0);
    text_add(&self->typed, spelling);
    free(spelling);
}

int sheet_chosen(const LessonScreen *self)
{
    return find_choice(lesson_screen_step(self), text_string(&self->typed));
}

static bool is_legible(const LessonStep *step, const char *typed, Error *error)
{
    char *spelling = lesson_spell(step, typed, error);
    bool is_spelled = spelling != NULL;
    free(spelling);
    return is_spelled;
}

bool sheet_may_go_on(LessonScreen *self)
{
    Error error;
    if (!self->sheet->answers.hand_in.responses[self->index].typed) {
        return false;
    }
    if (!lesson_screen_takes_typing(self) ||
        is_legible(lesson_screen_step(self), text_string(&self->typed), &error)) {
        return true;
    }
    error.message[0] = (char)toupper((unsigned char)error.message[0]);
    board_widget_say(&self->widget, "%s.", error.message);
    return false;
}

bool sheet_is_answered(const Sheet *sheet, int step)
{
    const Response *response = &sheet->answers.hand_in.responses[step];
    return response->typed || response->moves.count > 0;
}

/* Only a goal that is on view may be called reached. */
static TaskState visible_state(const LessonStep *step, const Game *game)
{
    return step->task == TASK_SOLVE || step->task == TASK_PLAY ? lesson_judge(step, game)
                                                               : BOARD_TASK_UNDONE;
}

static char *describe_moves(const LessonStep *step, const StepList *moves)
{
    static const char *const endings[] = {[BOARD_TASK_UNDONE] = ", not at the goal",
                                          [BOARD_TASK_TOO_LONG] = ", over the limit",
                                          [BOARD_TASK_DONE] = " to the goal"};
    Game *game = lesson_play(step, moves);
    char *words = text_new("  %d move%s%s", game->moves, plural(game->moves),
                           step->task == TASK_MAKE ? "" : endings[visible_state(step, game)]);
    game_free(game);
    return words;
}

char *sheet_standing(const Sheet *sheet, int step)
{
    const LessonStep *asked = &sheet->lesson->steps[step];
    const Response *response = &sheet->answers.hand_in.responses[step];
    if (!homework_is_question(asked)) {
        return alloc_string(asked->task == TASK_READ ? "  to read" : "  to watch");
    }
    if (!response->typed) {
        return response->moves.count > 0 ? describe_moves(asked, &response->moves)
                                         : alloc_string("  not answered");
    }
    if (asked->task != TASK_CHOICE && !is_legible(asked, response->typed, &(Error){0})) {
        return alloc_string("  cannot be read");
    }
    return strlen(response->typed) > LONGEST_LISTED ? alloc_string("  answered")
                                                    : text_new("  answer: %s", response->typed);
}

void sheet_draw_title(const LessonScreen *self, Canvas *canvas)
{
    const Version *version = &self->lesson->version;
    char *title = text_new("%s · %s", version->student, self->lesson->title);
    char *status = text_new("%s  %s %d of %d", version->id,
                            homework_is_question(lesson_screen_step(self)) ? "question" : "step",
                            self->index + 1, self->lesson->step_count);
    chrome_title(canvas, title, status);
    free(status);
    free(title);
}

void sheet_draw_badge(const LessonScreen *self, Canvas *canvas, Rect area)
{
    TaskState state = visible_state(lesson_screen_step(self), self->widget.game);
    if (state == BOARD_TASK_DONE) {
        screen_draw_badge(canvas, area, ROLE_REACHABLE, "AT THE GOAL");
    } else if (state == BOARD_TASK_TOO_LONG) {
        screen_draw_badge(canvas, area, ROLE_UNDECIDED, "OVER THE LIMIT");
    } else {
        screen_draw_badge(canvas, area, ROLE_TITLE_BAR,
                          lesson_asks_for_moves(lesson_screen_step(self)) ? "YOUR MOVES"
                                                                          : "YOUR ANSWER");
    }
}

static void add_keys(const LessonScreen *self, Footer *footer)
{
    const LessonStep *step = lesson_screen_step(self);
    if (step->task == TASK_WATCH) {
        footer_add(footer, &BOARD_KEYS, BOARD_CONFIRM,
                   lesson_screen_is_done(self) ? "next" : "watch");
    }
    footer_add(footer, &LESSON_KEYS, LESSON_NEXT, "next");
    if (self->index > 0) {
        footer_add(footer, &LESSON_KEYS, LESSON_PREVIOUS, NULL);
    }
    footer_add(footer, &COMMON_KEYS, COMMON_BACK, "list");
    if (lesson_swaps(step) > 0) {
        footer_add(footer, &LESSON_KEYS, LESSON_SWAP, NULL);
    }
    if (lesson_screen_offers_words(self)) {
        footer_add(footer, &LESSON_KEYS, LESSON_WORD, NULL);
    }
    footer_add(footer, &BOARD_KEYS, BOARD_UNDO, NULL);
    footer_add(footer, &LESSON_KEYS, LESSON_RESTART, NULL);
    turning_add_keys(&self->widget, footer);
}

void sheet_draw_footer(LessonScreen *self, Canvas *canvas)
{
    Footer footer = {0};
    add_keys(self, &footer);
    footer_draw(&self->screen, canvas, &footer);
}
