/* A student's version of an assignment, through the screen. */
#include "format/hand_in.h"
#include "format/input.h"
#include "format/lint.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/launch.h"
#include "ui/lesson/layout.h"
#include "ui/lesson/sheet.h"
#include "unit/harness.h"

#include <unistd.h>

#define SAMPLE "tests/stored/homework-version-1.json"
#define HAND_IN "hand-in-K7M2-Q9XD"

static Pilot *open_version(void)
{
    Error error;
    Pilot *pilot = pilot_new();
    ck_assert_msg(launch_open(&pilot->app, source_path(SAMPLE), &error), "%s", error.message);
    pilot_screen(pilot);
    return pilot;
}

static char *read_home(const char *name)
{
    Error error;
    char *text = input_read(home_path(name), &error);
    ck_assert_msg(text, "%s", error.message);
    return text;
}

static void expect_the_answers(Pilot *pilot)
{
    ASSERT_SEES(pilot, "5 of 6 answered");
    ASSERT_SEES(pilot, "answer: no");
    ASSERT_SEES(pilot, "answer: b");
    ASSERT_SEES(pilot, "2 moves to the goal");
    ASSERT_SEES(pilot, "answer: (1 2 3)");
    ASSERT_SEES(pilot, "not answered");
}

static void answer(Pilot *pilot)
{
    pilot_press(pilot, "Enter y n Enter b > ← ← > >");
    pilot_type(pilot, "(1 2 3)");
    pilot_press(pilot, "Enter > → Esc");
}

TEST(answers_can_be_changed_and_are_there_on_return)
{
    Pilot *pilot = open_version();
    ASSERT_SEES(pilot, "Version K7M2-Q9XD, for Student 01");
    answer(pilot);
    pilot_free(pilot);

    pilot = open_version();
    expect_the_answers(pilot);
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "[●] no");
    pilot_press(pilot, "> >");
    ASSERT_SEES(pilot, "AT THE GOAL");
    pilot_press(pilot, "→ ←");
    ASSERT_SEES(pilot, "OVER THE LIMIT");
    pilot_press(pilot, "u u u > > Backspace");
    pilot_type(pilot, " 9");
    pilot_press(pilot, "Backspace 1 Enter");
    ASSERT_SEES(pilot, "Pebble 1 comes twice");
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "1 move, not at the goal");
    ASSERT_SEES(pilot, "cannot be read");
    pilot_free(pilot);
}

TEST(nothing_gives_an_answer_away)
{
    static const char *const telling[] = {"REACHABLE", "RIGHT", "NOT QUITE", "SHOWN", "Coset",
                                          "Class",     "Group", "order 2",   "hint ", "show me"};
    Pilot *pilot = open_version();
    pilot_press(pilot, "Enter");
    for (int step = 0; step < 7; step++) {
        pilot_press(pilot, step == 3 ? "t p w m" : "t p w m a b");
        ck_assert_int_eq(pilot->app.screen_count, 2);
        for (int i = 0; i < COUNT_OF(telling); i++) {
            ASSERT_LACKS(pilot, telling[i]);
        }
        ck_assert_int_eq(pilot_sees(pilot, "o loops"), step == 3 || step == 6);
        ck_assert(step == 2 || step == 3 || step == 6 || !pilot_sees(pilot, "✓"));
        pilot_press(pilot, ">");
    }
    ASSERT_SEES(pilot, "2 of 6 answered");
    pilot_free(pilot);
}

TEST(a_panel_stays_unless_it_answers_the_question)
{
    const int all = SHOW_VERDICT | SHOW_COSET | SHOW_PERMUTATION;
    LessonStep steps[] = {{.task = TASK_MAKE, .shows = all},
                          {.task = TASK_ORDER, .shows = all},
                          {.task = TASK_PERMUTATION, .shows = all}};
    sheet_remove_help(&(Lesson){.steps = steps, .step_count = COUNT_OF(steps)});
    ck_assert_int_eq(steps[0].shows, SHOW_COSET | SHOW_CYCLES);
    ck_assert_int_eq(steps[1].shows, SHOW_CYCLES);
    ck_assert_int_eq(steps[2].shows, 0);
}

TEST(a_page_of_homework_has_no_menu)
{
    Pilot *pilot = pilot_new();
    launch_page(&pilot->app, source_path(SAMPLE));
    pilot_press(pilot, "Enter");
    ASSERT_LACKS(pilot, "menu");
    pilot_press(pilot, "?");
    ASSERT_SEES(pilot, "go to the list");
    pilot_press(pilot, "q q Esc");
    ck_assert_int_eq(pilot->app.screen_count, 1);
    ASSERT_SEES(pilot, "0 of 6 answered");
    pilot_free(pilot);
}

TEST(the_file_holds_the_code_and_replaces_nothing)
{
    Error error;
    Pilot *pilot = open_version();
    ck_assert_int_eq(chdir(home_path("")), 0);
    ck_assert(atomic_file_save(HAND_IN ".txt", "mine\n", &error));
    answer(pilot);
    pilot_click(pilot, "save to hand in");
    pilot_click(pilot, "save to hand in");
    ASSERT_SEES(pilot, HAND_IN "-2.txt");
    char *other = read_home(HAND_IN ".txt");
    ck_assert_str_eq(other, "mine\n");

    HandIn hand_in;
    char *file = read_home(HAND_IN "-2.txt");
    pilot_click(pilot, "c code");
    ck_assert(hand_in_read(hand_in_find(pilot_screen(pilot)), &hand_in, &error));
    char *code = hand_in_write(&hand_in);
    ck_assert_ptr_nonnull(strstr(file, code));
    ck_assert_str_eq(hand_in.responses[0].typed, "no");
    ck_assert_int_eq(hand_in.responses[2].moves.count, 2);
    hand_in_free(&hand_in);
    free(code);
    free(file);
    free(other);
    pilot_free(pilot);
}

TEST(two_windows_lose_none_of_each_others_answers)
{
    Pilot *first = open_version();
    Pilot *second = open_version();
    pilot_press(first, "Enter");
    pilot_press(second, "↓ Enter b");
    pilot_press(first, "n Esc");
    ASSERT_SEES(first, "2 of 6 answered");
    pilot_free(first);
    pilot_free(second);
}

TEST(answers_that_cannot_be_stored_can_still_be_handed_in)
{
    Pilot *pilot = open_version();
    const char *later = "{\"format\": 2}\n";
    const char *name = ".local/state/pebbles/homework/K7M2-Q9XD.json";
    ck_assert(atomic_file_save(home_path(name), later, &(Error){0}));
    answer(pilot);
    ASSERT_SEES(pilot, "homework not saved");
    expect_the_answers(pilot);
    char *kept = read_home(name);
    ck_assert_str_eq(kept, later);
    free(kept);
    pilot_free(pilot);
}

TEST(the_first_format_of_answers_still_opens)
{
    Error error;
    char *stored = input_read(source_path("tests/stored/answers-1.json"), &error);
    ck_assert(stored && atomic_file_save(home_path(".local/state/pebbles/homework/K7M2-Q9XD.json"),
                                         stored, &error));
    Pilot *pilot = open_version();
    expect_the_answers(pilot);
    pilot_free(pilot);
    free(stored);
}

TEST(a_version_is_valid_without_its_answers)
{
    LintOptions options = {.step_fits = lesson_step_fits, .closing_fits = lesson_closing_fits};
    char *text = input_read(source_path(SAMPLE), &(Error){0});
    Lint lint = lint_lesson(text, source_path(SAMPLE), &options, NULL);
    ck_assert_int_eq(lint.steps, 7);
    ck_assert_int_eq(lint.remark_count, 0);
    lint_free(&lint);
    free(text);
}
