/* Plays every shipped lesson through the screen, by keys and clicks alone. */
#include "format/data.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "support/pilot.h"
#include "ui/lesson/layout.h"
#include "ui/lesson/lesson.h"
#include "ui/map/map.h"
#include "unit/harness.h"

#include <stdio.h>

static LessonScreen *open_lesson(Pilot *pilot, int index)
{
    Levels lessons = levels_list_lessons();
    Error error;
    Lesson *lesson = lessons_load(lessons.items[index].path, NULL, &error);
    ck_assert_msg(lesson, "%s", error.message);
    lesson_open(&pilot->app, lesson, index);
    levels_free(&lessons);
    pilot_screen(pilot);
    return (LessonScreen *)pilot->app.screens[pilot->app.screen_count - 1];
}

static void click(Pilot *pilot, const LessonScreen *self, EventKind kind, int vertex)
{
    Rect tile = board_view_tile(self->widget.view, vertex);
    pilot_send(pilot, (Event){kind, 0, tile.x + tile.width / 2, tile.y + tile.height / 2});
}

static void give(Pilot *pilot, const LessonStep *step, const char *answer)
{
    for (int i = 0; i < names_count(&step->choices); i++) {
        Error error;
        char *choice = lesson_spell(step, names_get(&step->choices, i), &error);
        if (strcmp(choice, answer) == 0) {
            pilot_send(pilot, (Event){.kind = EVENT_KEY, .key = 'a' + i});
        }
        free(choice);
    }
    if (names_count(&step->choices) == 0) {
        pilot_type(pilot, answer);
        pilot_press(pilot, "Enter");
    }
}

static void predict(Pilot *pilot, const LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    ASSERT_SEES(pilot, "PREDICT");
    ck_assert_int_eq(pilot_sees(pilot, "REACHABLE"), (step->shows & SHOW_VERDICT) != 0);
    pilot_press(pilot, "w m");
    ck_assert_int_eq(pilot->app.screen_count, 1);

    for (int i = 0; i < step->slip_count; i++) {
        give(pilot, step, step->slips[i].answer);
        ASSERT_SEES(pilot, "NOT QUITE");
        ck_assert_str_eq(text_string(&self->reply), step->slips[i].words);
    }
    if (lesson_reply(step) == REPLY_NUMBER && lesson_screen_takes_typing(self)) {
        give(pilot, step, "987654");
        ASSERT_SEES(pilot, "NOT QUITE");
    }
    give(pilot, step, step->answer);
    ASSERT_SEES(pilot, "RIGHT");
}

/* A turn that moves a hole is made by its pebble's label, and the first two others by arrows. */
static void turn_by_hand(Pilot *pilot, const LessonScreen *self, Step move)
{
    static const char *const arrows[][2] = {{"→", "←"}, {"↓", "↑"}};
    const Puzzle *now = self->widget.game->now;
    const Turn *turn = &now->rules.turns.items[move.from];
    int hole = turn_needed_hole(turn, move.to);
    if (hole == NONE) {
        pilot_press(pilot, arrows[move.from][move.to]);
        return;
    }
    pilot_type(pilot, puzzle_label(now, now->start[turn_image(turn, move.to, hole)]));
    pilot_press(pilot, "Enter");
}

/* The task may be done before the last of the step's own moves. */
static void do_by_hand(Pilot *pilot, const LessonScreen *self)
{
    const StepList *moves = &lesson_screen_step(self)->moves;
    for (int i = 0; i < moves->count && !lesson_screen_is_done(self); i++) {
        Step move = moves->items[i];
        if (move.kind == STEP_TURN) {
            turn_by_hand(pilot, self, move);
            continue;
        }
        if (move.kind == STEP_SWAP) {
            pilot_press(pilot, "s");
        }
        click(pilot, self, move.kind == STEP_SWAP ? EVENT_CLICK : EVENT_OTHER_CLICK, move.from);
        click(pilot, self, EVENT_CLICK, move.to);
    }
    ASSERT_SEES(pilot, "DONE");
}

static void do_step(Pilot *pilot, const LessonScreen *self)
{
    const LessonStep *step = lesson_screen_step(self);
    if (lesson_reply(step) != REPLY_NONE) {
        predict(pilot, self);
    } else if (step->task == TASK_WATCH) {
        pilot_press(pilot, "Enter");
        ASSERT_LACKS(pilot, "DONE");
        pilot_press(pilot, "Enter");
        ck_assert_int_eq(self->widget.game->moves, step->moves.count);
    } else if (step->task != TASK_READ) {
        do_by_hand(pilot, self);
    }
    ck_assert_int_eq(self->outcomes[self->index], OUTCOME_EARNED);
}

/* The second row asks to be shown every step. */
TEST_EACH(every_lesson_is_played_to_its_end, 2)
{
    Levels lessons = levels_list_lessons();
    ck_assert_int_ge(lessons.count, 8);
    for (int index = 0; index < lessons.count; index++) {
        Pilot *pilot = pilot_new();
        const LessonScreen *self = open_lesson(pilot, index);
        for (int step = 0; step < self->lesson->step_count; step++) {
            ck_assert_int_eq(self->index, step);
            if (row == 0) {
                do_step(pilot, self);
            } else {
                pilot_press(pilot, "p");
            }
            pilot_press(pilot, lesson_screen_is_playing(self) ? "Enter Enter" : "Enter");
            pilot_screen(pilot);
        }
        ASSERT_SEES(pilot, "FINISHED");
        ck_assert_int_eq(pilot_sees(pilot, "You did 0 of"), row);

        bool *is_finished = lessons_finished(&lessons);
        ck_assert(is_finished[index] && (index + 1 == lessons.count || !is_finished[index + 1]));
        free(is_finished);
        pilot_press(pilot, "Enter");
        ASSERT_SEES(pilot, lessons_next(&lessons, index) != NONE ? "step 1 of" : "Lessons");
        pilot_free(pilot);
    }
    levels_free(&lessons);
}

TEST(the_path_takes_the_lessons_class_by_class)
{
    static const int numbers[] = {1, 2, 3, 4, 9, 5, 10, 11, 15, 16, 6, 7, 8, 12, 13, 14};
    Levels lessons = levels_list_lessons();
    ck_assert_int_eq(lessons.count, COUNT_OF(numbers));
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        ck_assert_int_eq(lessons_next(&lessons, numbers[i] - 1),
                         i + 1 < COUNT_OF(numbers) ? numbers[i + 1] - 1 : NONE);
    }
    levels_free(&lessons);

    Pilot *pilot = pilot_new();
    lesson_list_open(&pilot->app);
    ASSERT_SEES(pilot, "Wilson and Yu");
    pilot_press(pilot, "j j j j j");
    ASSERT_SEES(pilot, "Lesson 5");
    pilot_press(pilot, "j Enter");
    ASSERT_SEES(pilot, "Orbit and stabilizer");
    ASSERT_SEES(pilot, "step 1 of");
    pilot_free(pilot);
}

TEST(skipped_steps_leave_a_lesson_unfinished_at_any_size)
{
    static const int sizes[][2] = {{1, 1}, {20, 6}, {50, 14}, {140, 45}};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        Pilot *pilot = pilot_new();
        pilot->width = sizes[i][0];
        pilot->height = sizes[i][1];
        const LessonScreen *self = open_lesson(pilot, 3);
        while (!lesson_screen_is_closing(self)) {
            pilot_press(pilot, ">");
            pilot_screen(pilot);
        }
        pilot_press(pilot, "Enter");
        ck_assert(!lesson_screen_is_closing(self) && !lesson_screen_is_done(self));
        pilot_free(pilot);
    }
}

TEST(the_panel_names_order_and_sign_only_from_the_lessons_that_teach_them)
{
    for (int index = 0; index < 4; index++) {
        Pilot *pilot = pilot_new();
        const LessonScreen *self = open_lesson(pilot, index);
        while (!(lesson_screen_step(self)->shows & SHOW_CYCLES)) {
            pilot_press(pilot, ">");
        }
        ASSERT_SEES(pilot, "  ()");
        ck_assert_int_eq(pilot_sees(pilot, "order 1"), index >= 1);
        ck_assert_int_eq(pilot_sees(pilot, "even, order 1"), index >= 3);
        pilot_free(pilot);
    }
}

TEST(a_blank_row_parts_the_text_from_the_board)
{
    static const char *const texts[] = {"a", "a\nb", "a\nb\nc", "a\nb\nc\nd"};
    Theme theme = theme_plain();
    Canvas canvas = canvas_new(80, 24, &theme, false);
    for (int i = 0; i < COUNT_OF(texts); i++) {
        LessonStep step = {.text = alloc_string(texts[i])};
        LessonLayout layout = lesson_layout(&canvas, &step);
        ck_assert_int_eq(layout.board.y, layout.text.y + (i + 1) + 1);
        free(step.text);
    }
    canvas_free(&canvas);
}

TEST(an_enter_just_after_a_typed_last_move_stays_on_the_step)
{
    Pilot *pilot = pilot_new();
    const LessonScreen *self = open_lesson(pilot, 0);
    pilot_press(pilot, "1 3 2 1 Enter");
    ck_assert(lesson_screen_is_done(self) && self->index == 0);
    pilot_press(pilot, "Enter");
    ck_assert_int_eq(self->index, 1);
    pilot_free(pilot);
}

TEST(the_sample_of_finished_lessons_is_read)
{
    Error error;
    char *sample = input_read(source_path("tests/stored/lessons-1.json"), &error);
    char *path = data_user_path(USER_STATE, "lessons.json");
    lessons_keep_finished(&(Level){.name = (char[]){"makes the folder"}});
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    ck_assert(fputs(sample, file) >= 0 && fclose(file) == 0);

    Pilot *pilot = pilot_new();
    lesson_list_open(&pilot->app);
    ASSERT_SEES(pilot, "finished 1 of");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "step 1 of");
    pilot_free(pilot);
    free(path);
    free(sample);
}

/* `keys` use single quotes, to be readable. */
static LessonScreen *open_step(Pilot *pilot, const char *keys, bool is_projected)
{
    char *text =
        text_new("{'format': %d, 'title': 'T', 'steps': [{'text': 'x', %s}]}", LESSON_FORMAT, keys);
    for (char *quote = strchr(text, '\''); quote; quote = strchr(quote, '\'')) {
        *quote = '"';
    }
    Error error;
    Lesson *lesson = read_lesson_text(text, "l.json", NULL, &error);
    ck_assert_msg(lesson && lesson_prepare(lesson, &error), "%s", error.message);
    free(text);
    lesson_present(&pilot->app, lesson, NONE, is_projected);
    pilot_screen(pilot);
    return (LessonScreen *)pilot->app.screens[pilot->app.screen_count - 1];
}

#define SWAP_ON_A_SQUARE "'board': '1 2/3 0', 'task': 'can_swap', 'pebbles': [1, 2]"

TEST(why_and_the_map_are_about_the_question_and_not_the_live_board)
{
    Pilot *pilot = pilot_new();
    open_step(pilot, SWAP_ON_A_SQUARE, false);
    pilot_press(pilot, "j n w End");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_press(pilot, "Esc m");
    const Puzzle *mapped = map_board(pilot->app.screens[1]);
    ck_assert_str_eq(puzzle_label(mapped, mapped->start[0]), "2");
    ck_assert_str_eq(puzzle_label(mapped, mapped->start[1]), "1");
    pilot_free(pilot);
}

TEST_EACH(only_a_first_answer_counts_in_the_tally, 3)
{
    static const char *const keys[] = {"n Enter", "y n Enter", "y > < b Enter"};
    Pilot *pilot = pilot_new();
    open_step(pilot, SWAP_ON_A_SQUARE, false);
    ASSERT_SEES(pilot, "[y] yes");
    pilot_press(pilot, keys[row]);
    ASSERT_SEES(pilot, row == 0 ? "You did 1 of 1" : "You did 0 of 1");
    pilot_free(pilot);
}

TEST(a_projected_lesson_has_larger_pebbles)
{
    int heights[2];
    for (int is_projected = 0; is_projected < 2; is_projected++) {
        Pilot *pilot = pilot_new();
        pilot->width = 160;
        pilot->height = 60;
        const LessonScreen *self = open_step(pilot, SWAP_ON_A_SQUARE, is_projected);
        heights[is_projected] = board_view_tile(self->widget.view, 0).height;
        pilot_free(pilot);
    }
    ck_assert_int_gt(heights[1], heights[0]);
}

TEST(a_projective_board_shows_its_mobius_map_and_takes_i_for_infinity)
{
    Pilot *pilot = pilot_new();
    open_step(pilot,
              "'board': 'theta0', 'sorted': true, 'projective': true, 'show': ['mobius'], "
              "'permutations': {'f': [0, 1, 1, 0]}, 'setup': 'f', 'task': 'permutation'",
              false);
    ASSERT_SEES(pilot, "x → 1/x");
    pilot_type(pilot, "(0 i)(2 3)");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "RIGHT");
    pilot_free(pilot);
}

TEST(the_verdict_of_a_board_with_turns_is_not_that_of_sliding)
{
    Pilot *pilot = pilot_new();
    open_step(pilot, "'board': 'topspin:6,4', 'start': [2, 1, 3, 4, 5, 6], 'show': ['verdict']",
              false);
    ASSERT_SEES(pilot, "REACHABLE");
    ASSERT_LACKS(pilot, "UNREACHABLE");
    pilot_free(pilot);
}
