/* What the screens say of boards with turns. */
#include "base/random.h"
#include "game/impossible_claim.h"
#include "support/pilot.h"
#include "ui/lab/internal.h"
#include "ui/why/why.h"
#include "unit/harness.h"

static Pilot *open_lab(const char *family)
{
    Pilot *pilot = pilot_new();
    lab_open_sorted(&pilot->app, pilot_puzzle(family, NONE));
    return pilot;
}

static Lab *lab_of(const Pilot *pilot)
{
    return (Lab *)pilot->app.screens[0];
}

static void evaluate(Pilot *pilot, const char *expression)
{
    pilot_press(pilot, "=");
    pilot_type(pilot, expression);
    pilot_press(pilot, "Enter");
    lab_show_finish(lab_of(pilot));
}

/* The family in order, but for the pebbles on its first two vertices. */
static Puzzle *swapped(const char *family)
{
    Puzzle *puzzle = pilot_puzzle(family, NONE);
    memcpy(puzzle->start, puzzle->goal, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    swap_ints(&puzzle->start[0], &puzzle->start[1]);
    return puzzle;
}

TEST(the_lab_plays_words_in_the_turns_and_counts_subgroups)
{
    Pilot *pilot = open_lab("topspin:8,4");
    ASSERT_SEES(pilot, "b flip (1 4) (2 3)");
    ASSERT_SEES(pilot, "40,320");
    evaluate(pilot, "b^a");
    ASSERT_SEES(pilot, "(2 5) (3 4)");
    ck_assert_int_eq(lab_of(pilot)->widget.game->moves, 3);

    pilot_press(pilot, "o x a");
    ASSERT_SEES(pilot, "These make 10 of 40,320");
    pilot_free(pilot);
}

TEST(a_swap_in_the_lab_leaves_the_coset_of_even_turns)
{
    Pilot *pilot = open_lab("loopover:3x3");
    ASSERT_SEES(pilot, "Coset 1 of 2");
    board_widget_act(&lab_of(pilot)->widget, (GameStep){STEP_SWAP, 0, 1, false});
    ASSERT_SEES(pilot, "Coset 2 of 2");
    pilot_free(pilot);
}

TEST(the_lab_keeps_a_loop_of_the_hole)
{
    static const int TRIANGLE[] = {12, 0, 1, 12};
    Pilot *pilot = open_lab("m13");
    Lab *lab = lab_of(pilot);
    for (int i = 1; i < COUNT_OF(TRIANGLE); i++) {
        int from = TRIANGLE[i - 1];
        int to = TRIANGLE[i];
        char *name = text_new("%d-%d", min_int(from, to), max_int(from, to));
        int turn = turns_find(&lab_now(lab)->rules.turns, name);
        ck_assert(board_widget_act(&lab->widget, (GameStep){STEP_TURN, turn, from > to, false}));
        free(name);
    }
    int *after = COPY_ARRAY(int, lab_now(lab)->start, 13);
    pilot_press(pilot, "o");
    ASSERT_SEES(pilot, "Loops make 2 of 95,040");
    evaluate(pilot, "a^-1");
    ck_assert_mem_eq(lab_now(lab)->start, after, 13 * sizeof *after);
    free(after);
    pilot_free(pilot);
}

TEST(the_explanation_tests_membership)
{
    Pilot *pilot = pilot_new();
    Puzzle *puzzle = swapped("loopover:3x3");
    why_open(&pilot->app, puzzle);
    pilot_press(pilot, "→ → →");
    ASSERT_SEES(pilot, "A₉, order 181,440");
    pilot_press(pilot, "→");
    ASSERT_SEES(pilot, "It is not in the group.");
    puzzle_free(puzzle);
    pilot_free(pilot);
}

TEST(the_true_claim_is_the_groups)
{
    static const struct {
        const char *family;
        Claim truth;
    } cases[] = {{"loopover:3x3", CLAIM_PARITY}, {"topspin:6,3", CLAIM_ORDER}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Game *game = game_new(swapped(cases[i].family));
        ClaimChoices choices = claim_choices_for_turns(game->now, game_census(game), true);
        ck_assert_int_gt(choices.count, 1);
        ck_assert_int_eq(choices.claims[choices.right], cases[i].truth);
        game_free(game);
    }
}

/* The hole wanders along a path, of which one end turns. */
TEST(a_census_that_follows_the_game_agrees_with_a_new_one)
{
    Puzzle *puzzle = pilot_puzzle("path:6", 1);
    Turn *turn = turns_add(&puzzle->rules.turns, "ring");
    for (int vertex = 0; vertex < 3; vertex++) {
        list_add(&turn->points, vertex);
    }
    turn_end_cycle(turn);
    Game *game = game_new(puzzle);
    const Census *kept = game_census(game);
    Random random = {1};
    ck_assert_int_gt(kept->class_count, 1);

    for (int round = 0; round < 200; round++) {
        StepList steps = {0};
        steps_list_reversible(puzzle_position(game->now), game->now->start, HOLE, &steps);
        Step step = steps.items[random_below(&random, steps.count)];
        if (round % 3 == 2) {
            game_undo(game);
        } else {
            ck_assert(game_act(game, (GameStep){step.kind, step.from, step.to, false}));
        }
        ck_assert_ptr_eq(game->census, kept);

        Census *fresh = census_new(puzzle_position(game->now), NULL);
        ck_assert_int_eq(fresh->class_count, kept->class_count);
        int *class_of = census_classes_by_vertex(fresh);
        for (int i = 0; i < kept->class_count; i++) {
            const int *members = census_members(kept, i);
            for (int k = 0; k < kept->classes[i].size; k++) {
                ck_assert_int_eq(class_of[members[k]], class_of[members[0]]);
            }
        }
        free(class_of);
        census_free(fresh);
        steps_free(&steps);
    }
    game_free(game);
}
