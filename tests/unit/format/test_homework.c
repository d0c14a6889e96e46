/* A whole round for 30 made-up students, from the class list to the gradebook. */
#include "format/hand_in.h"
#include "format/homework/class_list.h"
#include "format/homework/marking.h"
#include "format/homework/tree.h"
#include "unit/harness.h"

#include <stdio.h>
#include <unistd.h>

enum {
    STUDENTS = 30,
    QUESTIONS = 14 /* in the assignment "parity" */
};

static cJSON *list_of(const char *text)
{
    char path[] = "/tmp/pebbles-class-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    fputs(text, file);
    fclose(file);
    Error error;
    cJSON *list = class_list_read(path, NULL, &error);
    unlink(path);
    ck_assert_msg(list, "%s", error.message);
    return list;
}

static cJSON *keys_for(const char *name, int count)
{
    Text text = {0};
    text_add(&text, "Student,ID\n    Points Possible,\n");
    for (int number = 1; number <= count; number++) {
        text_format(&text, "Student %02d,%04d\n", number, number);
    }
    Error error;
    cJSON *list = list_of(text.chars);
    Assignment *assignment = assignment_load(name, NULL, &error);
    ck_assert_msg(assignment, "%s", error.message);
    cJSON *keys = keys_new(assignment, list, 7);
    ck_assert_msg(keys_add_students(keys, assignment, list, &error), "%s", error.message);
    assignment_free(assignment);
    cJSON_Delete(list);
    text_free(&text);
    return keys;
}

/* A reason is picked by its words, to suit the verdict on the step before. */
static char *choose_reason(const LessonStep *step, bool is_yes)
{
    for (int i = 0; i < names_count(&step->choices); i++) {
        const char *choice = names_get(&step->choices, i);
        if ((choice[0] == 'Y') == is_yes &&
            (strstr(choice, "hole home") || strstr(choice, "sequence"))) {
            return text_new("%c", 'a' + i);
        }
    }
    return NULL;
}

/* From the student's own sheet, and never from the key. */
static Response respond(LessonStep *step, bool is_right)
{
    Error error;
    if (step->task == TASK_CHOICE) {
        return (Response){.typed = choose_reason(step, (step[-1].answer[0] == 'y') == is_right)};
    }
    ck_assert_ptr_null(step->answer);
    ck_assert_msg(lesson_prepare_step(step, &error), "%s", error.message);
    if (step->task == TASK_SOLVE) {
        Response response = {0};
        ck_assert_int_le(step->moves.count, step->within);
        for (int i = 0; i < step->moves.count - !is_right; i++) {
            steps_add(&response.moves, step->moves.items[i]);
        }
        return response;
    }
    const char *other = lesson_reply(step) == REPLY_CYCLES ? "()" : "1";
    if (names_count(&step->choices) == 2) {
        other = names_get(&step->choices, strcmp(names_get(&step->choices, 0), step->answer) == 0);
    }
    return (Response){.typed = alloc_string(is_right ? step->answer : other)};
}

/* The first `wrong` questions are answered wrongly. */
static char *code_for(const cJSON *student, int wrong)
{
    Error error;
    Lesson *lesson = keys_lesson(student, false, &error);
    HandIn hand_in = {.responses = NEW_ARRAY(Response, lesson->step_count)};
    memcpy(hand_in.version, lesson->version.id, VERSION_ID_SIZE);
    for (; hand_in.count < lesson->step_count; hand_in.count++) {
        hand_in.responses[hand_in.count] =
            respond(&lesson->steps[hand_in.count], hand_in.count >= wrong);
    }
    char *code = hand_in_write(&hand_in);
    hand_in_free(&hand_in);
    lesson_free(lesson);
    return code;
}

static void hand_in_as(Gradebook *marking, int number, int wrong, double time, bool is_cut)
{
    char *code = code_for(marking->scripts[number - 1].student, wrong);
    code[strlen(code) - (is_cut ? 3 : 0)] = '\0';
    marking_add_text(marking, code, time > 1 ? "late.txt" : "work.txt", time);
    free(code);
}

static void assert_row(const Gradebook *marking, const char *gradebook, int number)
{
    const char *status = number == 28 ? "duplicate" : number == 29 ? "damaged" : "missing";
    int wrong = number == 28 ? 0 : number % (QUESTIONS + 1);
    Text row = {0};
    text_format(&row, ",%s,", number < 28 ? "marked" : status);
    text_format(&row, number <= 28 ? "%d,14" : ",14", QUESTIONS - wrong);
    for (int i = 0; i < QUESTIONS; i++) {
        text_add(&row, number > 28 ? "," : i < wrong ? ",0" : ",1");
    }
    char *start = text_new("\nStudent %02d,\"=\"\"%04d\"\"\",", number, number);
    const char *line = strstr(gradebook, start);
    ck_assert_ptr_nonnull(line);
    const char *version = strstr(line, marking->scripts[number - 1].lesson->version.id);
    const char *marks = strchr(version, ',');
    ck_assert_msg(strncmp(marks, row.chars, row.length) == 0 && marks[row.length] == '\r',
                  "%.80s lacks %s", line, row.chars);
    free(start);
    text_free(&row);
}

TEST(thirty_students_get_the_marks_that_they_earned)
{
    cJSON *keys = keys_for("parity", STUDENTS);
    Gradebook marking;
    ck_assert(marking_begin(&marking, keys, &(Error){0}));
    hand_in_as(&marking, 28, 0, 2, false);
    for (int number = 1; number < STUDENTS; number++) {
        hand_in_as(&marking, number, number % (QUESTIONS + 1), 1, number == 29);
    }
    char *foreign = hand_in_write(&(HandIn){"AAAA-AAAA", &(Response){0}, 1});
    marking_add_text(&marking, foreign, "other.txt", 1);
    ck_assert_int_eq(marking_end(&marking), TROUBLE_KINDS);

    Text out = {0};
    marking_write_table(&marking, TABLE_GRADEBOOK, &out);
    for (int number = 1; number <= STUDENTS; number++) {
        assert_row(&marking, out.chars, number);
    }
    marking_write_summary(&marking, &out);
    const char *const parts[] = {
        "marked 28 of 30",          "Damaged:\n  Student 29",
        "Duplicate:\n  Student 28", "Foreign:\n  other.txt",
        "Missing:\n  Student 30",   "Missed most:\n  Question 1 (product 6): 26 of 28"};
    for (int i = 0; i < COUNT_OF(parts); i++) {
        ck_assert_msg(strstr(out.chars, parts[i]), "%s", parts[i]);
    }

    for (int step = 5; step < QUESTIONS; step++) {
        int lead = 0;
        for (int i = 0; i < STUDENTS; i++) {
            const char *answer = marking.scripts[i].lesson->steps[step].answer;
            lead += (strchr("yYe", *answer) != NULL) - (strchr("nNo", *answer) != NULL);
        }
        ck_assert_int_le(abs(lead), step >= 12 ? 2 : 14);
    }
    free(foreign);
    text_free(&out);
    marking_free(&marking);
    cJSON_Delete(keys);
}

TEST(the_hand_in_saved_last_counts_whatever_the_dates_of_the_files)
{
    cJSON *keys = keys_for("parity", 1);
    Gradebook marking;
    ck_assert(marking_begin(&marking, keys, &(Error){0}));
    const Script *script = marking.scripts;
    const double noon = 1800000000;
    for (int wrong = 0; wrong < 3; wrong++) {
        char *code = code_for(script->student, wrong);
        char *file = hand_in_write_file(code, script->lesson, noon + (wrong == 1));
        marking_add_text(&marking, file, "work.txt", noon + 10 + wrong);
        free(file);
        free(code);
    }
    ck_assert_int_eq(script->score, QUESTIONS - 1);
    marking_free(&marking);
    cJSON_Delete(keys);
}

TEST(moves_must_be_legal_and_few_enough)
{
    cJSON *keys = keys_for("parity", 1);
    Lesson *lesson = keys_lesson(json_get(keys, "students")->child, false, &(Error){0});
    LessonStep *step = &lesson->steps[7];
    RuledSolution best = lesson_search(step, step->puzzle->goal);
    Step last = best.steps.items[best.steps.count - 1];
    ck_assert_int_eq(best.steps.count, 8);
    for (int detours = 0; detours <= 2; detours++) {
        ck_assert_int_eq(homework_replay(step, &best.steps),
                         detours < 2 ? BOARD_TASK_DONE : BOARD_TASK_TOO_LONG);
        steps_add(&best.steps, (Step){STEP_SLIDE, last.to, last.from});
        steps_add(&best.steps, last);
    }
    best.steps.count = 9;
    best.steps.items[8] = (Step){STEP_SLIDE, 0, 99};
    ck_assert_int_eq(homework_replay(step, &best.steps), BOARD_TASK_UNDONE);
    steps_free(&best.steps);
    lesson_free(lesson);
    cJSON_Delete(keys);
}

TEST(lists_are_read_as_platforms_save_them)
{
    static const char *const lists[] = {
        "\xEF\xBB\xBFName;ID\r\nStudent 01;1\r\n;\r\nStudent 02;2\r\n",
        "Student,ID,SIS User ID,Section,Quiz (1)\n,,,,Manual Posting\n    Points Possible,,,,10\n"
        "Student 01,1,,A,3\nStudent 02,2,,A,\n\"Student, Test\",3,,A,\n",
        "\"First name\",Surname,\"ID number\",\"Email address\"\nStudent,01,,a@example.org\n"
        "Student,02,,b@example.org\n",
        "Last Name,First Name,Email Address,Quiz\nDate,,,1 May\nPoints,,,10\n"
        "01,Student,a@example.org,3\n02,Student,b@example.org,4\n",
        "Algebra, spring\n\nID\tFull name\n1\tStudent 01\n2\tStudent 02\n",
        "Name,Notes\nStudent 01,\"one, \"\"two\"\"\nthree\"\n\"Student\n02\",\n",
        "Student 01\nStudent 02\n"};
    for (int i = 0; i < COUNT_OF(lists); i++) {
        cJSON *list = list_of(lists[i]);
        const cJSON *students = json_get(list, "students");
        ck_assert_int_eq(cJSON_GetArraySize(students), 2);
        ck_assert_str_eq(tree_text(students->child, "name"), "Student 01");
        ck_assert_str_eq(tree_text(students->child->next, "name"), "Student 02");
        cJSON_Delete(list);
    }
}
