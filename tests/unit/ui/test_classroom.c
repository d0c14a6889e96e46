/* The projector view and the quiz screen. */
#include "support/pilot.h"
#include "support/space.h"
#include "ui/classroom/classroom.h"
#include "ui/start.h"
#include "unit/harness.h"

static const char ODD[] = "1 2 3/4 5 6/8 7 0";

static Pilot *project(const char *line)
{
    Pilot *pilot = pilot_new();
    projector_open_game(&pilot->app, pilot_puzzle(line, NONE));
    return pilot;
}

static Pilot *take_quiz(const char *line, int count, bool is_projected, bool *is_reachable)
{
    Error error;
    Puzzle *puzzle = pilot_puzzle(line, 1);
    Quiz *quiz = quiz_new(puzzle, (QuizRequest){count, 4, false}, &error);
    Space *space = space_explore(&puzzle->graph, puzzle->goal, 10000);
    for (int i = 0; i < count; i++) {
        is_reachable[i] = space_find(space, quiz->questions[i]->start) != NONE;
    }
    space_free(space);
    puzzle_free(puzzle);

    Pilot *pilot = pilot_new();
    quiz_open(&pilot->app, quiz, is_projected);
    return pilot;
}

/* The screen with its styles, and with every digit made a 0. */
static char *screen_without_labels(Pilot *pilot)
{
    Theme theme = theme_plain();
    theme.class_count = 2;
    theme.classes[0] = (Style){0, 4, 0};
    theme.classes[1] = (Style){0, 5, 0};
    pilot->app.theme = theme;
    pilot->app.colour_count = 256;

    Canvas canvas = canvas_new(pilot->width, pilot->height, &theme, false);
    app_draw(&pilot->app, &canvas);
    Text text = {0};
    for (int i = 0; i < canvas.width * canvas.height; i++) {
        const Cell *cell = &canvas.cells[i];
        bool is_digit = cell->text[0] >= '0' && cell->text[0] <= '9';
        text_format(&text, "%s%d,%d,%d ", is_digit ? "0" : cell->text, cell->style.ink,
                    cell->style.paper, cell->style.flags);
    }
    canvas_free(&canvas);
    return text_take(&text);
}

static bool look_alike(Pilot *first, Pilot *second)
{
    char *screens[] = {screen_without_labels(first), screen_without_labels(second)};
    bool are_alike = strcmp(screens[0], screens[1]) == 0;
    free(screens[0]);
    free(screens[1]);
    return are_alike;
}

/* Two boards with the same pebbles home: one is reachable, and the other is not. The labels have a
 * sign, which keeps them out of block letters. */
TEST(before_the_vote_only_the_labels_tell_two_boards_apart)
{
    static const char *const starts[] = {"\"~2\",\"~1\",\"~4\",\"~3\"",
                                         "\"~2\",\"~3\",\"~4\",\"~1\""};
    static const char *const keys[] = {
        "t", "p", "z", "!", "d", "w", "g", "m", "e", "#", "n", "]", "a 3 Space 4 Enter"};
    Pilot *pilots[2];
    for (int i = 0; i < 2; i++) {
        char *line = text_new("{\"title\":\"t\",\"graph\":\"grid:3x2\",\"start\":[%s,\"~5\",0],"
                              "\"goal\":[\"~1\",\"~2\",\"~3\",\"~4\",\"~5\",0]}",
                              starts[i]);
        pilots[i] = project(line);
        free(line);
    }

    ck_assert(look_alike(pilots[0], pilots[1]));
    for (int key = 0; key < COUNT_OF(keys); key++) {
        for (int i = 0; i < 2; i++) {
            pilot_press(pilots[i], keys[key]);
            pilot_wait(pilots[i], 0.2);
        }
        ck_assert_msg(look_alike(pilots[0], pilots[1]), "%s gives it away", keys[key]);
    }

    pilot_press(pilots[0], "v");
    pilot_press(pilots[1], "v");
    ck_assert(!look_alike(pilots[0], pilots[1]));
    ASSERT_SEES(pilots[0], "BOARD: REACHABLE");
    ASSERT_SEES(pilots[1], "BOARD: UNREACHABLE");
    pilot_free(pilots[0]);
    pilot_free(pilots[1]);
}

TEST(the_hands_are_counted_and_one_key_gives_the_verdict_and_its_reason)
{
    Pilot *pilot = project(ODD);
    pilot_press(pilot, "a 1 2 Enter");
    ASSERT_SEES(pilot, "Type two numbers");
    pilot_press(pilot, "Space 7 Enter");
    ASSERT_SEES(pilot, "12 for reachable, 7 for unreachable");
    ASSERT_LACKS(pilot, "cannot swap");

    pilot_press(pilot, "v");
    ASSERT_SEES(pilot, "UNREACHABLE");
    ASSERT_SEES(pilot, "Pebbles 7 and 8 cannot swap");
    pilot_free(pilot);
}

TEST(a_slide_keeps_the_verdict_in_view_and_a_swap_calls_for_a_new_vote)
{
    Pilot *pilot = project(ODD);
    pilot_press(pilot, "v ↓");
    ASSERT_SEES(pilot, "UNREACHABLE");
    pilot_press(pilot, "s Enter ← Enter");
    ASSERT_LACKS(pilot, "REACHABLE");
    pilot_press(pilot, "v");
    ASSERT_SEES(pilot, "BOARD: REACHABLE");
    pilot_free(pilot);
}

TEST(leaving_a_game_that_began_on_the_projector_gives_nothing_away)
{
    Pilot *pilot = project(ODD);
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "HIDDEN");
    pilot_free(pilot);
}

TEST(moves_on_the_projector_count_in_the_game)
{
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle("1 2 3/4 5 6/7 0 8", NONE));
    pilot_press(pilot, "o");
    ASSERT_LACKS(pilot, "REACHABLE");
    ASSERT_LACKS(pilot, "to go");
    pilot_press(pilot, "← o");
    ASSERT_SEES(pilot, "1 move in");
    pilot_free(pilot);
}

TEST(the_score_counts_first_answers)
{
    bool is_reachable[6];
    Pilot *pilot = take_quiz("theta0", COUNT_OF(is_reachable), false, is_reachable);
    for (int i = 0; i < COUNT_OF(is_reachable); i++) {
        bool errs = i % 3 == 0;
        pilot_press(pilot, "Enter w p");
        ASSERT_SEES(pilot, "Can the goal be reached?");
        ASSERT_LACKS(pilot, "REACHABLE");
        pilot_press(pilot, is_reachable[i] != errs ? "y n" : "n y");
        ASSERT_SEES(pilot, is_reachable[i] ? "BOARD: REACHABLE" : "BOARD: UNREACHABLE");
        ASSERT_SEES(pilot, errs ? "Wrong" : "Right");
        pilot_press(pilot, "Enter");
    }
    ASSERT_SEES(pilot, "4 of 6 right");
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "question 1 of 6   0 right");
    pilot_free(pilot);
}

TEST(the_majority_answers_for_a_class_and_a_tie_is_not_scored)
{
    bool is_reachable[3];
    Pilot *pilot = take_quiz("cycle:6", COUNT_OF(is_reachable), true, is_reachable);
    pilot_press(pilot, is_reachable[0] ? "a 9 , 2 Enter v Enter" : "a 2 , 9 Enter v Enter");
    pilot_press(pilot, is_reachable[1] ? "a 2 , 9 Enter v Enter" : "a 9 , 2 Enter v Enter");
    pilot_press(pilot, "a 5 , 5 Enter v Enter");
    ASSERT_SEES(pilot, "1 of 2 right, and 1 not answered");
    pilot_free(pilot);
}

TEST(the_argument_opens_only_after_the_verdict)
{
    bool is_reachable[1];
    Pilot *pilots[] = {project(ODD), take_quiz("theta0", 1, false, is_reachable)};
    for (int i = 0; i < COUNT_OF(pilots); i++) {
        int screens = pilots[i]->app.screen_count;
        pilot_press(pilots[i], "w");
        ASSERT_SEES(pilots[i], "would give the verdict away");
        pilot_press(pilots[i], "v w");
        ck_assert_int_eq(pilots[i]->app.screen_count, screens + 1);
        pilot_press(pilots[i], "Esc");
        ASSERT_SEES(pilots[i], "BOARD: ");
        pilot_free(pilots[i]);
    }
}

TEST(the_form_leads_to_a_quiz)
{
    Pilot *pilot = pilot_new();
    quiz_open_form(&pilot->app);
    pilot_press(pilot, "Enter 1");
    ASSERT_SEES(pilot, "question 1 of 10");
    pilot_free(pilot);
}

TEST(both_screens_are_drawn_at_any_size)
{
    static const int sizes[][2] = {{1, 1}, {3, 2}, {12, 40}, {40, 7}, {80, 24}, {160, 48}};
    bool is_reachable[1];
    Pilot *pilots[] = {project("grid:4x4"), project("roundabout"),
                       take_quiz("islands:3,2,3", 1, true, is_reachable)};

    for (int i = 0; i < COUNT_OF(pilots); i++) {
        for (int stage = 0; stage < 3; stage++) {
            for (int size = 0; size < COUNT_OF(sizes); size++) {
                pilots[i]->width = sizes[size][0];
                pilots[i]->height = sizes[size][1];
                pilots[i]->app.ascii = (size + stage) % 2;
                pilot_screen(pilots[i]);
            }
            ASSERT_SEES(pilots[i], "quit");
            pilot_press(pilots[i], stage == 0 ? "v" : "Enter");
        }
        pilot_free(pilots[i]);
    }
}
