/* The lesson screen: going from step to step, and its keys. */
#include "ui/lesson/lesson.h"

#include "store/stored.h"
#include "ui/board/label_keys.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/chrome.h"
#include "ui/lesson/sheet.h"
#include "ui/map/map.h"
#include "ui/why/why.h"

static const Help HELP = {
    "The board is live: move on it to try things out. A question is about the board as the step "
    "opened. Type an answer and press {board.confirm}. To pick pebbles, click them or type their "
    "labels. In (1 2 3), pebble 1 goes to where 2 stood.",
    {&LESSON_KEYS, &BOARD_KEYS}};

void lesson_screen_say(LessonScreen *self, const char *words, bool was_wrong)
{
    if (*words && strcmp(words, text_string(&self->reply)) != 0) {
        text_cut(&self->widget.message, 0);
    }
    text_cut(&self->reply, 0);
    text_add(&self->reply, words);
    self->was_wrong = was_wrong;
}

int lesson_screen_count_open(const LessonScreen *self)
{
    int count = 0;
    for (int i = 0; i < self->lesson->step_count; i++) {
        count += self->outcomes[i] == OUTCOME_OPEN;
    }
    return count;
}

void lesson_screen_settle(LessonScreen *self, StepOutcome outcome)
{
    bool was_open = !lesson_screen_is_done(self);
    lesson_screen_say(self, "", false);
    if (was_open) {
        self->outcomes[self->index] = outcome;
    }
    if (lesson_reply(lesson_screen_step(self)) != REPLY_NONE || outcome == OUTCOME_SHOWN) {
        lesson_screen_show_moves(self);
    }
    text_cut(&self->widget.message, 0); /* or a toy's words on its next move would hide "after" */
    if (was_open && self->listed_at != NONE && lesson_screen_count_open(self) == 0) {
        lessons_keep_finished(&self->lessons.items[self->listed_at]);
        char *notice = stored_take_notice();
        if (notice) {
            lesson_screen_say(self, notice, true);
        }
        free(notice);
    }
}

static void go_to(LessonScreen *self, int index)
{
    if (self->sheet && index == self->lesson->step_count) {
        app_close(&self->screen);
        return;
    }

    self->index = clamp_int(index, 0, self->lesson->step_count);
    self->tried = 0;
    text_cut(&self->typed, 0);
    lesson_screen_say(self, "", false);
    lesson_screen_clear_playback(self);
    if (lesson_screen_is_closing(self)) {
        return;
    }

    const LessonStep *step = lesson_screen_step(self);
    if (self->widget.game) {
        board_widget_free(&self->widget);
        board_view_free(self->miniature);
    }
    self->widget =
        board_widget_new(self->sheet ? sheet_restore(self) : game_new(puzzle_copy(step->puzzle)));
    self->widget.is_large = self->is_projected;
    self->miniature = board_view_new(step->puzzle, VIEW_MINIATURE);
    if (step->task == TASK_READ) {
        lesson_screen_settle(self, OUTCOME_EARNED);
    }
}

/* Moves that are played for the learner count only once they are over. */
static void judge(LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    if (lesson_screen_is_done(self) || lesson_screen_is_playing(self)) {
        return;
    }

    if (self->sheet && homework_is_question(step)) {
        sheet_record(self);
        return;
    }

    TaskState state = lesson_judge(step, self->widget.game);
    if (state == BOARD_TASK_DONE || (step->task == TASK_WATCH && self->playback.count > 0)) {
        lesson_screen_settle(self, OUTCOME_EARNED);
    } else if (state == BOARD_TASK_TOO_LONG) {
        char *words = text_new("That is the right board, but it took %d moves, and %d will do. "
                               "Press %s to start again.",
                               self->widget.game->moves, step->within,
                               keys_name(&LESSON_KEYS, LESSON_RESTART).text);
        lesson_screen_say(self, words, true);
        free(words);
    } else if (lesson_reply(step) == REPLY_NONE && self->was_wrong) {
        lesson_screen_say(self, "", false);
    }
}

static void finish_playback(LessonScreen *self)
{
    while (lesson_screen_is_playing(self)) {
        lesson_screen_play_frame(self);
    }
    judge(self);
}

static void swap(LessonScreen *self)
{
    if (self->widget.game->now->rules.tools[STEP_SWAP].count > 0) {
        tools_begin(&self->widget, STEP_SWAP);
    } else {
        board_widget_say(&self->widget, lesson_swaps(lesson_screen_step(self)) > 0
                                            ? "No swap is left. Undo gives one back."
                                            : "This step has no swaps.");
    }
}

static void explain(LessonScreen *self, void (*show)(App *app, const Puzzle *puzzle))
{
    Puzzle *subject = lesson_subject(lesson_screen_step(self), self->widget.game->now);
    if (subject) {
        show(self->screen.app, subject);
    } else {
        board_widget_say(&self->widget, "The explanation and the map cover all the moves of a "
                                        "board, and this question is about a subgroup or a coset.");
    }
    puzzle_free(subject);
}

static void run_command(LessonScreen *self, int command)
{
    const LessonStep *step = lesson_screen_step(self);
    bool awaits_watching = step->task == TASK_WATCH && !lesson_screen_is_done(self);
    bool is_help = command == LESSON_HINT || command == LESSON_SHOW || command == LESSON_WHY ||
                   command == LESSON_MAP;
    if (self->sheet && is_help) {
        board_widget_say(&self->widget, "Homework has no hints, answers, explanations or maps.");
    } else if (command == LESSON_HINT) {
        lesson_screen_say(self, step->hint ? step->hint : "This step has no hint.", false);
    } else if (command == LESSON_SHOW) {
        lesson_screen_settle(self, OUTCOME_SHOWN);
    } else if (command == LESSON_RESTART) {
        board_widget_restart(&self->widget);
    } else if (command == LESSON_SWAP) {
        swap(self);
    } else if (command == LESSON_WORD && awaits_watching) {
        lesson_screen_show_moves(self);
    } else if (command == LESSON_WORD && lesson_screen_offers_words(self)) {
        lesson_screen_ask_for_word(self);
    } else if (command == LESSON_WORD) {
        board_widget_say(&self->widget, "There are no loops to play by name just now.");
    } else if (command != LESSON_WHY && command != LESSON_MAP) {
        board_widget_say(&self->widget, "There is no such choice just now.");
    } else if (lesson_screen_is_done(self)) {
        explain(self, command == LESSON_WHY ? why_open : map_open);
    } else {
        board_widget_say(&self->widget, "That would give the answer away. Do the task first.");
    }
}

static void confirm(LessonScreen *self)
{
    if (lesson_screen_is_done(self)) {
        go_to(self, self->index + 1);
    } else if (lesson_screen_step(self)->task == TASK_WATCH) {
        lesson_screen_show_moves(self);
    } else if (self->sheet) {
        if (sheet_may_go_on(self)) {
            go_to(self, self->index + 1);
        }
    } else if (lesson_screen_takes_typing(self)) {
        lesson_screen_submit(self);
    }
}

/* While moves are played, the board takes no keys; confirm jumps to their end. */
static void handle_step(LessonScreen *self, const Event *event)
{
    BoardWidget *widget = &self->widget;
    int command = keys_find(&LESSON_KEYS, event);
    int board_command = keys_find(&BOARD_KEYS, event);
    if (lesson_screen_is_playing(self) && keys_find(&COMMON_KEYS, event) == NONE) {
        finish_playback(self);
        if (command == NONE) {
            return;
        }
    }

    /* A toy would take every Enter, so the lesson's own use of it comes first. */
    bool keeps_enter = board_command == BOARD_CONFIRM && turning_has_arrows(widget) &&
                       !widget->typing.is_active && widget->question.count == 0 &&
                       (lesson_screen_is_done(self) || lesson_screen_takes_typing(self) ||
                        lesson_screen_step(self)->task == TASK_WATCH);
    int choice = lesson_screen_find_choice(self, command);
    Help help = turning_help(widget, self->sheet ? &SHEET_QUESTION_HELP : &HELP);
    if (!widget->typing.is_active && lesson_screen_type(self, event)) {
        text_cut(&widget->message, 0);
    } else if (!widget->typing.is_active && choice != NONE) {
        text_cut(&widget->message, 0);
        lesson_screen_choose(self, choice);
    } else if (label_keys_intercept(widget, event, &LESSON_KEYS) ||
               (!keeps_enter && board_widget_handle(widget, event, self->screen.app->now)) ||
               chrome_handle(&self->screen, event, &help)) {
        return;
    } else if (command == LESSON_NEXT || command == LESSON_PREVIOUS) {
        go_to(self, self->index + (command == LESSON_NEXT ? 1 : -1));
    } else if (command != NONE) {
        run_command(self, command);
    } else if (board_command == BOARD_CONFIRM) {
        confirm(self);
    } else {
        board_widget_handle_stray(widget, event);
    }
}

/* On to the first step left undone, or else to the next lesson, or else to the list. */
static void go_on(LessonScreen *self)
{
    for (int i = 0; i < self->lesson->step_count; i++) {
        if (self->outcomes[i] == OUTCOME_OPEN) {
            go_to(self, i);
            return;
        }
    }

    App *app = self->screen.app;
    int next = lesson_screen_next_lesson(self);
    Error error;
    Lesson *lesson =
        next != NONE ? lessons_load(self->lessons.items[next].path, NULL, &error) : NULL;
    if (next != NONE && !lesson) {
        lesson_screen_say(self, error.message, true);
        return;
    }

    bool is_alone = app->screens[0] == &self->screen;
    bool is_projected = self->is_projected;
    app_close(&self->screen);
    if (lesson) {
        lesson_present(app, lesson, next, is_projected);
    } else if (is_alone) {
        lesson_list_present(app, is_projected);
    }
}

static void lesson_screen_handle(Screen *screen, const Event *event)
{
    LessonScreen *self = (LessonScreen *)screen;
    if (!lesson_screen_is_closing(self)) {
        handle_step(self, event);
    } else if (keys_find(&LESSON_KEYS, event) == LESSON_PREVIOUS) {
        go_to(self, self->index - 1);
    } else if (keys_find(&BOARD_KEYS, event) == BOARD_CONFIRM) {
        go_on(self);
    } else {
        chrome_handle(screen, event, &HELP);
    }
    if (!lesson_screen_is_closing(self)) {
        judge(self);
    }
}

static double lesson_screen_tick(Screen *screen)
{
    LessonScreen *self = (LessonScreen *)screen;
    double now = screen->app->now;
    if (lesson_screen_is_closing(self)) {
        return NEVER;
    }

    board_widget_tick(&self->widget, now);
    if (lesson_screen_is_playing(self) && now >= self->next_frame_at) {
        lesson_screen_play_frame(self);
    }
    judge(self);
    return fmin(board_widget_tick(&self->widget, now),
                lesson_screen_is_playing(self) ? self->next_frame_at : NEVER);
}

static void lesson_screen_draw(Screen *screen, Canvas *canvas)
{
    LessonScreen *self = (LessonScreen *)screen;
    (lesson_screen_is_closing(self) ? lesson_screen_draw_closing : lesson_screen_draw_step)(self,
                                                                                            canvas);
}

static void lesson_screen_free(Screen *screen)
{
    LessonScreen *self = (LessonScreen *)screen;
    board_widget_free(&self->widget);
    board_view_free(self->miniature);
    lesson_free(self->sheet ? NULL : self->lesson);
    levels_free(&self->lessons);
    text_free(&self->typed);
    text_free(&self->reply);
    steps_free(&self->playback);
    free(self->outcomes);
    free(self->has_missed);
}

static LessonScreen *push(App *app, Lesson *lesson)
{
    static const ScreenType type = {lesson_screen_draw, lesson_screen_handle, lesson_screen_tick,
                                    lesson_screen_free, false};

    LessonScreen *self = NEW(LessonScreen);
    self->lesson = lesson;
    self->listed_at = NONE;
    self->outcomes = NEW_ARRAY(StepOutcome, lesson->step_count);
    self->has_missed = NEW_ARRAY(bool, lesson->step_count);
    app_push(app, &self->screen, &type);
    return self;
}

void lesson_open_question(App *app, Sheet *sheet, int index)
{
    LessonScreen *self = push(app, sheet->lesson);
    self->sheet = sheet;
    go_to(self, index);
}

void lesson_present(App *app, Lesson *lesson, int listed_at, bool is_projected)
{
    if (lesson_is_homework(lesson)) {
        sheet_open(app, lesson);
        return;
    }

    LessonScreen *self = push(app, lesson);
    self->lessons = levels_list_lessons();
    self->listed_at = listed_at < self->lessons.count ? listed_at : NONE;
    self->is_projected = is_projected;
    go_to(self, 0);
}

void lesson_open(App *app, Lesson *lesson, int listed_at)
{
    lesson_present(app, lesson, listed_at, false);
}
