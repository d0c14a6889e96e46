/* The lesson reader, and the engine's answers against values worked out on paper. */
#include "format/read/lesson.h"
#include "unit/harness.h"

/* `keys` use single quotes, to be readable. */
static Lesson *prepare(const char *keys, Error *error)
{
    char *text = text_new("{'format': 2, 'title': 'T', 'steps': [{'text': 'x', %s}]}", keys);
    for (char *quote = strchr(text, '\''); quote; quote = strchr(quote, '\'')) {
        *quote = '"';
    }
    Lesson *lesson = read_lesson_text(text, "l.json", NULL, error);
    free(text);
    if (lesson && !lesson_prepare(lesson, error)) {
        lesson_free(lesson);
        return NULL;
    }
    return lesson;
}

/* Loop a takes 3 down, 1 to where 3 stood, and 2 to where 1 stood. */
#define SQUARE "'board': '1 2/3 0', 'loops': {'a': [3, 2, 0, 1, 3]}, "
#define TRAY "'board': '1 2 3/4 5 0', 'loops': {'a': [5, 4, 1, 2, 5]}, "
#define SPIN "'board': 'topspin:6,4', 'sorted': true, "
#define LINE "'board': 'theta0', 'sorted': true, 'projective': true, "

static const char *const ANSWERS[][2] = {
    {SQUARE "'task': 'permutation', 'word': 'a'", "(1 3 2)"},
    {SQUARE "'task': 'permutation', 'setup': 'a'", "(1 3 2)"},
    {SQUARE "'task': 'permutation', 'word': 'a^3'", "()"},
    {SQUARE "'task': 'order', 'word': 'a a'", "3"},
    {SQUARE "'task': 'sign', 'start': [2, 1, 3, 0]", "odd"},
    {SQUARE "'task': 'reachable', 'start': [2, 1, 3, 0]", "no"},
    {SQUARE "'task': 'fewest_swaps', 'start': [2, 1, 3, 0]", "1"},
    {SQUARE "'task': 'fewest_moves', 'setup': 'a'", "4"},
    {SQUARE "'task': 'holes_needed'", "2"},
    {TRAY "'task': 'moved', 'word': 'a'", "2 3 5"},
    {TRAY "'task': 'group_order'", "60"},
    {TRAY "'task': 'group_order', 'of': ['a']", "3"},
    {TRAY "'task': 'cosets', 'of': ['a']", "20"},
    {TRAY "'Task': 'Can swap', 'pebbles': [1, 2]", "no"},
    {"'board': 'theta0', 'task': 'cosets'", "6"},
    {"'board': 'wheel:5', 'task': 'can_swap', 'pebbles': [1, 2]", "yes"},
    {"'board': 'path:4', 'task': 'classes'", "3"},
    {"'board': 'path:4', 'task': 'class', 'pebbles': [2]", "2"},
    {"'board': 'path:4', 'task': 'holes_needed'", "3"},
    {"'board': 'cycle:5', 'task': 'class', 'pebbles': [2], 'answer': [4, 3, 2, 1]", "1 2 3 4"},
    {SQUARE "'task': 'permutation', 'word': 'a', 'answer': '(321)'", "(1 3 2)"},
    {"'board': 'grid:3x3', 'task': 'group_order', 'answer': '20,160'", "20160"},
    {TRAY "'task': 'permutation', 'word': '(1 2 3)(2 4)'", "(1 4 2 3)"},
    {TRAY "'task': 'permutation', 'permutations': {'p': '(1 2 3)'}, 'word': 'p^-1'", "(1 3 2)"},
    {TRAY "'task': 'orbit', 'pebbles': [2], 'of': ['a']", "2 3 5"},
    {TRAY "'task': 'orbit', 'pebbles': [2], 'fixes': [1, 4]", "2 3 5"},
    {TRAY "'task': 'orbit', 'pebbles': [2], 'fixes': [1, 3, 4]", "2"},
    {TRAY "'task': 'group_order', 'fixes': [1]", "12"},
    {TRAY "'task': 'cosets', 'fixes': [1, 2]", "20"},
    {TRAY "'task': 'member', 'word': '(1 2)'", "no"},
    {TRAY "'task': 'member', 'word': '(1 2 3)'", "yes"},
    {TRAY "'task': 'member', 'word': '(1 2 3)', 'of': ['a']", "no"},
    {TRAY "'task': 'same_coset', 'of': ['(1 2)'], 'words': ['(1 3)', '(1 3)(1 2)']", "yes"},
    {TRAY "'task': 'same_coset', 'of': ['(1 2)'], 'words': ['(1 3)', '(1 3)(1 2)'], "
          "'side': 'right'",
     "no"},
    {SPIN "'task': 'permutation', 'word': 'r f'", "(1 3) (4 5 6)"},
    {SPIN "'task': 'order', 'loops': {'x': {'turns': 'turn ring, turn ring'}}, 'word': 'x'", "3"},
    {SPIN "'task': 'can_swap', 'pebbles': [1, 2]", "yes"},
    {SPIN "'task': 'reachable', 'setup': '(1 2)'", "yes"},
    {SPIN "'task': 'fewest_moves', 'setup': 'r f'", "2"},
    {"'board': 'topspin:7,4', 'task': 'cosets'", "2"},
    {"'board': 'topspin:6,3', 'task': 'class', 'pebbles': [1]", "1 2 3 4 5 6"},
    {"'board': 'm13', 'task': 'group_order'", "95040"},
    {"'board': 'm13', 'sorted': true, 'loops': {'a': [12, 0, 1, 12]}, 'task': 'sign', 'word': 'a'",
     "even"},
    {LINE "'permutations': {'f': [0, 1, 1, 0]}, 'task': 'permutation', 'word': 'f', "
          "'answer': '(32)(i0)'",
     "(0 ∞) (2 3)"},
    {LINE "'task': 'member', 'word': '(0 1 2 3 4)'", "yes"},
};

TEST_EACH(the_engine_answers, COUNT_OF(ANSWERS))
{
    Error error;
    Lesson *lesson = prepare(ANSWERS[row][0], &error);
    ck_assert_msg(lesson, "%s", error.message);
    ck_assert_str_eq(lesson->steps[0].answer, ANSWERS[row][1]);
    lesson_free(lesson);
}

static const char *const MISTAKES[][2] = {
    {"'task': 'order'", "l.json: step 1: \"board\" is missing"},
    {SQUARE "'task': 'ordre'", "did you mean \"order\""},
    {SQUARE "'task': 'order', 'within': 3", "takes no \"within\""},
    {SQUARE "'task': 'order', 'word': 'b'", "the word \"b\""},
    {SQUARE "'task': 'order', 'word': 'a', 'answer': 4", "the engine computes 3"},
    {SQUARE "'task': 'order', 'word': 'a', 'choices': [1, 2]", "none of the \"choices\""},
    {SQUARE "'task': 'order', 'word': 'a', 'wrong': {'03': 'x'}", "is the right answer"},
    {SQUARE "'task': 'permutation', 'answer': '(1 2)(2 3)'", "comes twice"},
    {SQUARE "'task': 'solve'", "before any move"},
    {SQUARE "'task': 'solve', 'start': [2, 1, 3, 0]", "unreachable"},
    {SQUARE "'task': 'solve', 'setup': 'a', 'within': 3", "at least 4 moves"},
    {SQUARE "'task': 'solve', 'setup': 'a', 'word': 'a'", "does not do the task"},
    {TRAY "'task': 'make', 'sign': 'odd'", "cannot be done"},
    {TRAY "'task': 'make', 'cycles': [3], 'within': 3", "takes 4 moves"},
    {"'board': '1 2/3 0', 'loops': {'a': [3, 0, 3]}", "vertex 0 has no edge"},
    {"'board': '1 2/3 0', 'loops': {'a': [3, 2, 0]}", "end there again"},
    {"'board': '1 1/3 0', 'task': 'sign'", "distinct"},
    {TRAY "'task': 'make', 'fixes': [1, 2, 3]", "cannot be done"},
    {TRAY "'task': 'make', 'sends': {'9': 1}", "there is no pebble 9"},
    {TRAY "'task': 'make', 'order': 3, 'coset': 'a'", "needs a subgroup"},
    {TRAY "'task': 'watch', 'word': '(1 2 3)'", "must be made of moves"},
    {TRAY "'task': 'cosets', 'of': ['(1 2)']", "not in the board's group"},
    {TRAY "'projective': true", "PGL(2,5)"},
    {TRAY "'show': ['mobius']", "projective"},
    {LINE "'permutations': {'f': [1, 2, 2, 4]}", "no permutation"},
    {SPIN "'task': 'holes_needed'", "no turns"},
};

TEST_EACH(a_mistake_is_named, COUNT_OF(MISTAKES))
{
    Error error;
    ck_assert_ptr_null(prepare(MISTAKES[row][0], &error));
    ck_assert_msg(strstr(error.message, MISTAKES[row][1]), "%s", error.message);
}

TEST(a_deed_counts_its_moves_and_its_swaps)
{
    Error error;
    Lesson *lesson = prepare(TRAY "'task': 'make', 'cycles': [2], 'swaps': 1, 'within': 1", &error);
    ck_assert_msg(lesson, "%s", error.message);
    const LessonStep *step = &lesson->steps[0];
    Game *game = game_new(puzzle_copy(step->puzzle));

    game_act(game, (GameStep){STEP_SWAP, 0, 1, false});
    ck_assert_int_eq(lesson_judge(step, game), BOARD_TASK_DONE);
    game_act(game, (GameStep){STEP_SLIDE, 4, 5, false});
    ck_assert_int_eq(lesson_judge(step, game), BOARD_TASK_UNDONE);
    game_act(game, (GameStep){STEP_SLIDE, 5, 4, false});
    ck_assert_int_eq(lesson_judge(step, game), BOARD_TASK_TOO_LONG);
    game_free(game);
    lesson_free(lesson);
}

/* A task, a word that does it, and one that does not. b is (1 4 2). */
static const char *const DEEDS[][3] = {
    {"'fixes': [1, 4]", "a", "a^3"},
    {"'fixes': [1, 4]", "a^-1", "b"},
    {"'sends': {'1': 4}", "b", "b^-1"},
    {"'outside': ['a']", "a b", "a a"},
    {"'inside': ['a']", "a a", "a b"},
    {"'inside': ['a'], 'coset': 'b'", "b a", "a b"},
    {"'inside': ['a'], 'coset': 'b', 'side': 'right'", "a b", "b a"},
    {"'permutation': 'a b'", "a b", "b a"},
};

TEST_EACH(an_element_is_judged_by_what_it_does, COUNT_OF(DEEDS))
{
    for (int column = 0; column < 3; column++) {
        char *word = column > 0 ? text_new(", 'word': '%s'", DEEDS[row][column]) : alloc_string("");
        char *keys = text_new("'board': '1 2 3/4 5 0', 'loops': {'a': [5, 4, 1, 2, 5], "
                              "'b': [5, 4, 3, 0, 1, 4, 5]}, 'task': 'make', %s%s",
                              DEEDS[row][0], word);
        Error error;
        Lesson *lesson = prepare(keys, &error);
        ck_assert_msg((lesson != NULL) == (column < 2), "%s", keys);
        ck_assert(lesson || strstr(error.message, "does not do the task"));
        lesson_free(lesson);
        free(keys);
        free(word);
    }
}

TEST(format_1_goes_on_ignoring_the_later_keys)
{
    Text warnings = {0};
    Error error;
    Lesson *lesson = read_lesson_text("{\"title\": \"T\", \"steps\": [{\"text\": \"x\", \"board\": "
                                      "\"1 2/3 0\", \"task\": \"group_order\", \"fixes\": [1]}]}",
                                      "l.json", &warnings, &error);
    ck_assert(lesson && lesson_prepare(lesson, &error));
    ck_assert_str_eq(lesson->steps[0].answer, "3");
    ck_assert_ptr_nonnull(strstr(text_string(&warnings), "needs \"format\": 2"));
    text_free(&warnings);
    lesson_free(lesson);
}
