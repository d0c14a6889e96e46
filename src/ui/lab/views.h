/* The lab's views of two groups: G, which all loops make, and H, which the kept loops make. */
#ifndef PEBBLES_UI_LAB_VIEWS_H
#define PEBBLES_UI_LAB_VIEWS_H

#include "ui/lab/internal.h"

/* What a view has yet to fill, from the top down. */
typedef struct {
    Lab *lab;
    Canvas *canvas;
    Rect rest;
} LabPane;

/* groups.c. These are worked out when first asked for. */
const BoardGroup *lab_whole_group(Lab *lab);
const LabGroup *lab_group(Lab *lab, bool is_subgroup);

static inline const LabGroup *lab_shown_group(Lab *lab)
{
    return lab_group(lab, lab->views.shows_subgroup);
}

/* Fills an array of WORD_MOST_NAMES with the kept loops' permutations, which it borrows. */
void lab_list_letters(const Lab *lab, Permutation *generators);
void lab_add_order(Text *text, const Subgroup *subgroup);

/* Such as "a²b⁻¹", or "()" for the identity; the letters are as in group/cayley.h. */
void lab_add_letters(Text *text, const Lab *lab, const IntList *word);

/* The permutation so far; NULL if it cannot be read while the holes are away. */
const Permutation *lab_here(Lab *lab);

/* pane.c */
void lab_pane_say(LabPane *pane, Role role, const char *format, ...) PRINTF_LIKE(3, 4);
void lab_pane_skip(LabPane *pane);

/* In block letters on a projector, if they fit. Returns false, with nothing drawn, otherwise. */
bool lab_pane_enlarge(LabPane *pane, const char *text);

/* The switch between G and H, and the order. NULL, with the reason, if the group is not known. */
const LabGroup *lab_pane_choose_group(LabPane *pane);

/* A click there calls `act`, until the next drawing. */
void lab_add_spot(Lab *lab, Rect area, void (*act)(Lab *lab, int value), int value);

/* The views. */
void lab_draw_orbits(LabPane *pane);
void lab_draw_elements(LabPane *pane);
void lab_draw_cosets(LabPane *pane);
void lab_draw_cayley(LabPane *pane);
void lab_draw_mobius(LabPane *pane);

/* member.c. These play an element from the start; the number is in the shown group's list. */
void lab_play_element(Lab *lab, const Permutation *element);
void lab_play_numbered(Lab *lab, int number);
Permutation lab_numbered_element(Lab *lab, const LabGroup *group, int number);

#endif
