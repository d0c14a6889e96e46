/* Where the lab's board stands in its group, and how that is written. */
#include "game/verdicts.h"
#include "ui/lab/internal.h"
#include "words/notation.h"

enum {
    MOST_CYCLE_LABELS = 200
};

int lab_hole_count(const Lab *lab)
{
    int count = 0;
    for (int vertex = 0; vertex < lab_now(lab)->graph.vertex_count; vertex++) {
        count += lab_home(lab)[vertex] == HOLE;
    }
    return count;
}

static bool holes_are_home(const Lab *lab)
{
    const Puzzle *now = lab_now(lab);
    for (int vertex = 0; vertex < now->graph.vertex_count; vertex++) {
        if (lab_home(lab)[vertex] == HOLE && now->start[vertex] != HOLE) {
            return false;
        }
    }
    return true;
}

static void forget_board(LabReading *reading)
{
    free(reading->board);
    permutation_free(&reading->so_far);
    coset_free(&reading->coset);
}

static void meet(LabReading *reading, const char *number)
{
    if (number && names_find(&reading->cosets_met, number) == NONE) {
        names_add(&reading->cosets_met, number);
    }
}

int lab_coset_number(const LabReading *reading, const Coset *coset)
{
    return 1 + (coset->small_number != NONE ? coset->small_number
                                            : names_find(&reading->cosets_met, coset->number));
}

/* Slides and swaps keep each component's holes, so there is always a permutation so far. */
const LabReading *lab_read(Lab *lab)
{
    const Puzzle *now = lab_now(lab);
    LabReading *reading = &lab->reading;
    if (!reading->board) {
        reading->goal_coset = lab->goal && !lab_has_turns(lab)
                                  ? coset_find((Instance){&now->graph, lab->goal, lab_home(lab)})
                                  : (Coset){.small_number = NONE};
        meet(reading, "0");
        meet(reading, reading->goal_coset.number);
    } else if (instance_is_solved(&(Instance){&now->graph, now->start, reading->board})) {
        return reading;
    }

    forget_board(reading);
    reading->board = COPY_ARRAY(int, now->start, now->graph.vertex_count);
    reading->holes_are_home = holes_are_home(lab);
    if (lab_has_turns(lab)) {
        lab_read_turns(lab, reading);
        return reading;
    }

    reading->coset = coset_find(puzzle_instance(now));
    reading->way_home = verdict_by_engine(game_analysis(lab->widget.game)).verdict;
    meet(reading, reading->coset.number);
    coset_so_far(&now->graph, lab_home(lab), now->start, &reading->so_far);
    return reading;
}

void lab_reading_free(LabReading *reading)
{
    forget_board(reading);
    coset_free(&reading->goal_coset);
    names_free(&reading->cosets_met);
    *reading = (LabReading){0};
}

void lab_add_cycles(Text *text, const Lab *lab, const Permutation *permutation)
{
    if (permutation_moved(permutation) == 0) {
        text_add(text, "the identity");
    } else {
        notation_add_permutation(text, lab_now(lab), lab_home(lab), permutation, MOST_CYCLE_LABELS);
    }
}

void lab_add_word(Text *text, const Lab *lab, const Word *word)
{
    Step step = word->plan.count == 1 ? word_step(word->plan.moves[0]) : (Step){0};
    if (step.kind == STEP_TURN && !step.to) {
        text_format(text, "%s ", lab_now(lab)->rules.turns.items[step.from].name);
    }
    lab_add_cycles(text, lab, &word->permutation);
}
