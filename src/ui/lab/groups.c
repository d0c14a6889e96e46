/* The groups that the lab's views show. */
#include "ui/lab/views.h"
#include "words/notation.h"

enum {
    MOST_LISTED = 5040,
    MOST_SPELLED = 60 /* letters */
};

const BoardGroup *lab_whole_group(Lab *lab)
{
    LabViews *views = &lab->views;
    if (!views->has_whole) {
        const Puzzle *now = lab_now(lab);
        views->whole =
            board_group_new((Position){{&now->graph, lab_home(lab), lab_home(lab)}, &now->rules});
        views->has_whole = true;
    }
    return &views->whole;
}

void lab_list_letters(const Lab *lab, Permutation *generators)
{
    for (int i = 0; i < lab->loops->count; i++) {
        generators[i] = lab->loops->words[i].permutation;
    }
}

const LabGroup *lab_group(Lab *lab, bool is_subgroup)
{
    LabGroup *group = &lab->views.groups[is_subgroup];
    if (group->name) {
        return group;
    }

    Permutation letters[WORD_MOST_NAMES] = {0};
    lab_list_letters(lab, letters);
    group->name = is_subgroup ? "H" : "G";
    group->subgroup = is_subgroup ? lab->kept : lab_whole_group(lab)->subgroup;
    group->has_letters = is_subgroup || lab->is_complete;
    if (group->subgroup && subgroup_small_order(group->subgroup, MOST_LISTED) != NONE) {
        const BoardGroup *whole = &lab->views.whole;
        group->cayley = cayley_new(group->has_letters ? letters : whole->generators,
                                   group->has_letters ? lab->loops->count : whole->count,
                                   lab_now(lab)->graph.vertex_count, MOST_LISTED);
    }
    return group;
}

void lab_forget_groups(Lab *lab)
{
    LabViews *views = &lab->views;
    for (int i = 0; i < COUNT_OF(views->groups); i++) {
        cayley_free(views->groups[i].cayley);
        views->groups[i] = (LabGroup){0};
    }
    subgroup_free(views->stabilizer);
    views->stabilizer = NULL;
    free(views->diagram.points);
    views->diagram = (LabDiagram){0};
    views->first_row = 0;
    views->followed = NONE;
    views->spot_count = 0;
}

void lab_add_order(Text *text, const Subgroup *subgroup)
{
    mpz_t order;
    mpz_init(order);
    subgroup_order(subgroup, order);
    notation_add_number(text, order);
    mpz_clear(order);
}

void lab_add_letters(Text *text, const Lab *lab, const IntList *word)
{
    text_add(text, word->count == 0 ? "()" : "");
    int at = 0;
    while (at < min_int(word->count, MOST_SPELLED)) {
        int letter = word->items[at];
        int run = 0;
        for (; at < word->count && word->items[at] == letter; at++) {
            run++;
        }
        text_format(text, "%c%s", lab->loops->names[letter / 2], letter % 2 ? "⁻" : "");
        if (run > 1 || letter % 2) {
            notation_add_superscript(text, run);
        }
    }
    text_add(text, at < word->count ? "…" : "");
}

const Permutation *lab_here(Lab *lab)
{
    const LabReading *reading = lab_read(lab);
    return reading->holes_are_home || !lab_has_turns(lab) ? &reading->so_far : NULL;
}
