/* The lesson screen: going from step to step, and its keys. */
#include "ui/lesson/lesson.h"

#include "store/stored.h"
#include "ui/chrome.h"
#include "ui/board/tools.h"
#include "ui/map/map.h"
#include "ui/why/why.h"

static const Help HELP = {
    "The board is live: slide on it to try things out. A question is about the board as the step "
    "opened. Type an answer and press {board.confirm}. To pick pebbles, click them or type their "
    "labels. In (1 2 3), pebble 1 goes to where 2 stood.",
    {&LESSON_KEYS, &FIELD_KEYS}};

void tutor_say(Tutor *tutor, const char *words, bool was_wrong)
{
    text_cut(&tutor->reply, 0);
    text_add(&tutor->reply, words);
    tutor->was_wrong = was_wrong;
}

int tutor_count_open(const Tutor *tutor)
{
    int count = 0;
    for (int i = 0; i < tutor->lesson->step_count; i++) {
        count += tutor->outcomes[i] == OUTCOME_OPEN;
    }
    return count;
}

void tutor_settle(Tutor *tutor, StepOutcome outcome)
{
    bool was_open = !tutor_is_done(tutor);
    tutor_say(tutor, "", false);
    if (was_open) {
        tutor->outcomes[tutor->index] = outcome;
    }
    if (lesson_reply(tutor_step(tutor)) != REPLY_NONE || outcome == OUTCOME_SHOWN) {
        tutor_show_moves(tutor);
    }
    if (was_open && tutor->listed_at != NONE && tutor_count_open(tutor) == 0) {
        lessons_keep_finished(&tutor->lessons.items[tutor->listed_at]);
        char *notice = stored_take_notice();
        if (notice) {
            tutor_say(tutor, notice, true);
        }
        free(notice);
    }
}

static void go_to(Tutor *tutor, int index)
{
    tutor->index = clamp_int(index, 0, tutor->lesson->step_count);
    tutor->tried = 0;
    text_cut(&tutor->typed, 0);
    tutor_say(tutor, "", false);
    tutor_clear_film(tutor);
    if (tutor_is_closing(tutor)) {
        return;
    }

    const LessonStep *step = tutor_step(tutor);
    if (tutor->field.game) {
        field_free(&tutor->field);
        board_view_free(tutor->miniature);
    }
    tutor->field = field_new(game_new(puzzle_copy(step->puzzle)));
    tutor->miniature = board_view_new(step->puzzle, VIEW_MINIATURE);
    if (step->task == TASK_READ) {
        tutor_settle(tutor, OUTCOME_EARNED);
    }
}

/* Moves that are played for the learner count only once they are over. */
static void judge(Tutor *tutor)
{
    const LessonStep *step = tutor_step(tutor);
    if (tutor_is_done(tutor) || tutor_is_filming(tutor)) {
        return;
    }

    Deed deed = lesson_judge(step, tutor->field.game);
    if (deed == DEED_DONE || (step->task == TASK_WATCH && tutor->film.count > 0)) {
        tutor_settle(tutor, OUTCOME_EARNED);
    } else if (deed == DEED_TOO_LONG) {
        char *words = text_new("That is the right board, but it took %d moves, and %d will do. "
                               "Press %s to start again.",
                               tutor->field.game->moves, step->within,
                               keys_name(&LESSON_KEYS, LESSON_RESTART).text);
        tutor_say(tutor, words, true);
        free(words);
    } else if (lesson_reply(step) == REPLY_NONE && tutor->was_wrong) {
        tutor_say(tutor, "", false);
    }
}

static void finish_film(Tutor *tutor)
{
    while (tutor_is_filming(tutor)) {
        tutor_play_frame(tutor);
    }
    judge(tutor);
}

static void swap(Tutor *tutor)
{
    if (tutor->field.game->now->rules.tools[STEP_SWAP].count > 0) {
        tools_begin(&tutor->field, STEP_SWAP);
    } else {
        field_say(&tutor->field, lesson_swaps(tutor_step(tutor)) > 0
                                     ? "No swap is left. Undo gives one back."
                                     : "This step has no swaps.");
    }
}

static void run_command(Tutor *tutor, int command)
{
    const LessonStep *step = tutor_step(tutor);
    bool awaits_watching = step->task == TASK_WATCH && !tutor_is_done(tutor);
    if (command == LESSON_HINT) {
        tutor_say(tutor, step->hint ? step->hint : "This step has no hint.", false);
    } else if (command == LESSON_SHOW) {
        tutor_settle(tutor, OUTCOME_SHOWN);
    } else if (command == LESSON_RESTART) {
        field_restart(&tutor->field);
    } else if (command == LESSON_SWAP) {
        swap(tutor);
    } else if (command == LESSON_WORD && awaits_watching) {
        tutor_show_moves(tutor);
    } else if (command == LESSON_WORD && tutor_offers_words(tutor)) {
        tutor_ask_for_word(tutor);
    } else if (command == LESSON_WORD) {
        field_say(&tutor->field, "There are no loops to play by name just now.");
    } else if (command != LESSON_WHY && command != LESSON_MAP) {
        field_say(&tutor->field, "There is no such choice just now.");
    } else if (tutor_is_done(tutor)) {
        (command == LESSON_WHY ? why_open : map_open)(tutor->screen.app, tutor->field.game->now);
    } else {
        field_say(&tutor->field, "That would give the answer away. Do the task first.");
    }
}

static void confirm(Tutor *tutor)
{
    if (tutor_is_done(tutor)) {
        go_to(tutor, tutor->index + 1);
    } else if (tutor_step(tutor)->task == TASK_WATCH) {
        tutor_show_moves(tutor);
    } else if (tutor_takes_typing(tutor)) {
        tutor_submit(tutor);
    }
}

static bool is_choice_on_offer(const Tutor *tutor, int command)
{
    int choice = command - LESSON_CHOICE;
    return choice >= 0 && choice < names_count(&tutor_step(tutor)->choices) &&
           !tutor_is_done(tutor);
}

/* While moves are played, the board takes no keys; confirm jumps to their end. */
static void handle_step(Tutor *tutor, const Event *event)
{
    Field *field = &tutor->field;
    int command = keys_find(&LESSON_KEYS, event);
    int board_command = keys_find(&FIELD_KEYS, event);
    if (tutor_is_filming(tutor) && keys_find(&COMMON_KEYS, event) == NONE) {
        finish_film(tutor);
        if (command == NONE) {
            return;
        }
    }

    if (!field->typing.is_active && tutor_type(tutor, event)) {
        text_cut(&field->message, 0);
    } else if (!field->typing.is_active && is_choice_on_offer(tutor, command)) {
        text_cut(&field->message, 0);
        tutor_choose(tutor, command - LESSON_CHOICE);
    } else if (field_handle(field, event, tutor->screen.app->now) ||
               chrome_handle(&tutor->screen, event, &HELP)) {
        return;
    } else if (command == LESSON_NEXT || command == LESSON_PREVIOUS) {
        go_to(tutor, tutor->index + (command == LESSON_NEXT ? 1 : -1));
    } else if (command != NONE) {
        run_command(tutor, command);
    } else if (board_command == FIELD_CONFIRM) {
        confirm(tutor);
    } else {
        field_handle_stray(field, event);
    }
}

/* On to the first step left undone, or else to the next lesson, or else to the list. */
static void go_on(Tutor *tutor)
{
    for (int i = 0; i < tutor->lesson->step_count; i++) {
        if (tutor->outcomes[i] == OUTCOME_OPEN) {
            go_to(tutor, i);
            return;
        }
    }

    App *app = tutor->screen.app;
    int next = tutor_next_lesson(tutor);
    Error error;
    Lesson *lesson =
        next != NONE ? lessons_load(tutor->lessons.items[next].path, NULL, &error) : NULL;
    if (next != NONE && !lesson) {
        tutor_say(tutor, error.message, true);
        return;
    }

    bool is_alone = app->screens[0] == &tutor->screen;
    app_close(&tutor->screen);
    if (lesson) {
        lesson_open(app, lesson, next);
    } else if (is_alone) {
        lesson_list_open(app);
    }
}

static void tutor_handle(Screen *screen, const Event *event)
{
    Tutor *tutor = (Tutor *)screen;
    if (!tutor_is_closing(tutor)) {
        handle_step(tutor, event);
    } else if (keys_find(&LESSON_KEYS, event) == LESSON_PREVIOUS) {
        go_to(tutor, tutor->index - 1);
    } else if (keys_find(&FIELD_KEYS, event) == FIELD_CONFIRM) {
        go_on(tutor);
    } else {
        chrome_handle(screen, event, &HELP);
    }
    if (!tutor_is_closing(tutor)) {
        judge(tutor);
    }
}

static double tutor_tick(Screen *screen)
{
    Tutor *tutor = (Tutor *)screen;
    double now = screen->app->now;
    if (tutor_is_closing(tutor)) {
        return NEVER;
    }

    field_tick(&tutor->field, now);
    if (tutor_is_filming(tutor) && now >= tutor->next_frame_at) {
        tutor_play_frame(tutor);
    }
    judge(tutor);
    return fmin(field_tick(&tutor->field, now),
                tutor_is_filming(tutor) ? tutor->next_frame_at : NEVER);
}

static void tutor_draw(Screen *screen, Canvas *canvas)
{
    Tutor *tutor = (Tutor *)screen;
    (tutor_is_closing(tutor) ? tutor_draw_closing : tutor_draw_step)(tutor, canvas);
}

static void tutor_free(Screen *screen)
{
    Tutor *tutor = (Tutor *)screen;
    field_free(&tutor->field);
    board_view_free(tutor->miniature);
    lesson_free(tutor->lesson);
    levels_free(&tutor->lessons);
    text_free(&tutor->typed);
    text_free(&tutor->reply);
    steps_free(&tutor->film);
    free(tutor->outcomes);
    free(tutor);
}

void lesson_open(App *app, Lesson *lesson, int listed_at)
{
    static const ScreenType type = {tutor_draw, tutor_handle, tutor_tick, tutor_free, false};

    Tutor *tutor = NEW(Tutor);
    tutor->screen.type = &type;
    tutor->lesson = lesson;
    tutor->lessons = levels_list_lessons();
    tutor->listed_at = listed_at < tutor->lessons.count ? listed_at : NONE;
    tutor->outcomes = NEW_ARRAY(StepOutcome, lesson->step_count);
    app_push(app, &tutor->screen);
    go_to(tutor, 0);
}
