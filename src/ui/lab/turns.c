/* The lab on a board with turns, which are its first generators. */
#include "draw/legend.h"
#include "ui/lab/internal.h"

static bool leaves_holes_home(const Lab *lab, const Turn *turn)
{
    const int *home = lab_home(lab);
    bool leaves = turn->hole == NONE || home[turn->hole] == HOLE;
    for (int i = 0; leaves && i < turn->points.count; i++) {
        int vertex = turn->points.items[i];
        leaves = home[vertex] != HOLE || home[turn_image(turn, false, vertex)] == HOLE;
    }
    return leaves;
}

void lab_name_turns(Lab *lab)
{
    const Turns *turns = &lab_now(lab)->rules.turns;
    for (int i = 0; i < turns->count && lab->loops->count < LAB_MOST_TURNS; i++) {
        if (leaves_holes_home(lab, &turns->items[i])) {
            Step step = {STEP_TURN, i, 0};
            Word word = word_from_steps(lab->loops, turns, &(StepList){&step, 1, 1});
            Error error;
            alphabet_define(lab->loops, alphabet_next_name(lab->loops), &word, &error);
        }
    }
    lab->turn_count = lab->loops->count;
}

Word lab_word_so_far(const Lab *lab)
{
    const Game *game = lab->widget.game;
    StepList steps = {0};
    for (int i = 0; i < game->done; i++) {
        steps_add(&steps, plain_step(game->history[i]));
    }
    Word word = word_from_steps(lab->loops, &game->now->rules.turns, &steps);
    steps_free(&steps);
    return word;
}

/* Cosets of turns have no numbers, so one can be pointed at only if it is home's or the only other.
 */
void lab_read_turns(Lab *lab, LabReading *reading)
{
    const Census *census = game_census(lab->widget.game);
    Permutation left;
    if (legend_find_left_to_do(lab_now(lab), &left)) {
        reading->so_far = permutation_power(&left, -1);
        permutation_free(&left);
    } else {
        reading->so_far = permutation_identity(census->vertex_count);
    }

    bool is_home = lab->widget.game->swaps == 0 || census->verdict.finding == TURNS_REACHABLE;
    reading->way_home = is_home                                    ? VERDICT_REACHABLE
                        : census->verdict.finding == TURNS_GAVE_UP ? VERDICT_UNDECIDED
                                                                   : VERDICT_UNREACHABLE;
    reading->coset = (Coset){.small_number = NONE, .small_count = NONE};
    if (census->orbits.digits && strcmp(census->orbits.digits, "2") == 0) {
        reading->coset = (Coset){.number = alloc_string(is_home ? "0" : "1"),
                                 .small_number = !is_home,
                                 .small_count = 2};
    }
}
