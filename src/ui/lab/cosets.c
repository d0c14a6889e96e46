/* The view of the left and right cosets of H that hold the board so far. */
#include "ui/lab/views.h"
#include "words/notation.h"

enum {
    MOST_CHART_ROWS = 5
};

static void say_index(LabPane *pane, const Subgroup *whole, const Subgroup *kept)
{
    mpz_t index;
    mpz_init(index);
    subgroup_index(kept, whole, index);
    Text text = {0};
    notation_add_number(&text, index);
    text_add(&text, mpz_cmp_ui(index, 1) == 0 ? " coset of size " : " cosets of size ");
    lab_add_order(&text, kept);
    lab_pane_say(pane, ROLE_HEADING, "H splits G into %s.", text_string(&text));
    text_free(&text);
    mpz_clear(index);
}

static void play_in_whole(Lab *lab, int number)
{
    Permutation element = cayley_element(lab_group(lab, false)->cayley, number);
    lab_play_element(lab, &element);
    permutation_free(&element);
}

/* A cell for each element of G, with the left cosets set apart; nothing if they do not fit. */
static void draw_chart(LabPane *pane, const Cayley *cayley, const Subgroup *kept, int here)
{
    int size = subgroup_small_order(kept, cayley->count);
    int across = (pane->rest.width + 1) / (size + 1);
    int rows = across > 0 ? (cayley->count / size + across - 1) / across : 0;
    if (rows == 0 || rows > max_int(MOST_CHART_ROWS, pane->rest.height / 3)) {
        return;
    }

    int *left = NEW_ARRAY(int, cayley->count);
    int *right = NEW_ARRAY(int, cayley->count);
    int *filled = NEW_ARRAY(int, cayley_cosets(cayley, kept, COSET_LEFT, left));
    cayley_cosets(cayley, kept, COSET_RIGHT, right);
    for (int number = 0; number < cayley->count; number++) {
        int coset = left[number];
        bool is_left = here != NONE && coset == left[here];
        bool is_right = here != NONE && right[number] == right[here];
        Rect cell = {pane->rest.x + coset % across * (size + 1) + filled[coset]++,
                     pane->rest.y + coset / across, 1, 1};
        Role role = is_left && is_right ? ROLE_GOOD
                    : is_left           ? ROLE_KEY
                    : is_right          ? ROLE_BAD
                                        : ROLE_QUIET;
        canvas_text(pane->canvas, cell.x, cell.y, canvas_style(pane->canvas, role),
                    is_left    ? "■"
                    : is_right ? "●"
                               : "·");
        lab_add_spot(pane->lab, cell, play_in_whole, number);
    }
    while (rows-- > 0) {
        lab_pane_skip(pane);
    }
    free(left);
    free(right);
    free(filled);
}

/* A tick marks an element that the coset on the other side holds too. */
static void draw_coset(LabPane pane, const Subgroup *kept, const Permutation *here, CosetSide side)
{
    bool is_left = side == COSET_LEFT;
    Role own = is_left ? ROLE_KEY : ROLE_BAD;
    lab_pane_say(&pane, own, is_left ? "■ Left: gH" : "● Right: Hg");
    int count = subgroup_small_order(kept, pane.rest.height);
    int shown = count == NONE ? pane.rest.height - 1 : count;
    for (int number = 0; number < shown; number++) {
        Permutation member = subgroup_element(kept, here->size, number);
        Permutation element =
            is_left ? permutation_compose(here, &member) : permutation_compose(&member, here);
        bool is_shared =
            subgroup_same_coset(kept, is_left ? COSET_RIGHT : COSET_LEFT, here, &element);
        Text text = {0};
        text_add(&text, is_shared ? "✓ " : "  ");
        lab_add_cycles(&text, pane.lab, &element);
        canvas_fit(pane.canvas, pane.rest, canvas_style(pane.canvas, is_shared ? ROLE_GOOD : own),
                   text_string(&text));
        lab_pane_skip(&pane);
        text_free(&text);
        permutation_free(&member);
        permutation_free(&element);
    }
    if (count == NONE) {
        lab_pane_say(&pane, ROLE_QUIET, "  and more");
    }
}

static void draw_sides(LabPane *pane, const Subgroup *kept, const Permutation *here)
{
    bool agree = subgroup_cosets_agree(kept, here);
    Text cycles = {0};
    text_add(&cycles, "g = ");
    lab_add_cycles(&cycles, pane->lab, here);
    canvas_fit(pane->canvas, pane->rest, canvas_style(pane->canvas, ROLE_TEXT),
               text_string(&cycles));
    text_free(&cycles);
    lab_pane_skip(pane);
    if (!lab_pane_enlarge(pane, agree ? "SAME" : "DIFFERENT")) {
        lab_pane_say(pane, agree ? ROLE_GOOD : ROLE_WARNING,
                     agree ? "gH and Hg are the same."
                           : "gH and Hg differ. ✓ marks those in both.");
    }

    LabPane half = *pane;
    half.rest.width = pane->rest.width / 2 - 1;
    draw_coset(half, kept, here, COSET_LEFT);
    half.rest.x += pane->rest.width / 2;
    draw_coset(half, kept, here, COSET_RIGHT);
}

void lab_draw_cosets(LabPane *pane)
{
    Lab *lab = pane->lab;
    const LabGroup *whole = lab_group(lab, false);
    const Permutation *here = lab_here(lab);
    if (!whole->subgroup || !lab->kept) {
        lab_pane_say(pane, ROLE_TEXT, "G is too large to show here.");
        return;
    }
    say_index(pane, whole->subgroup, lab->kept);
    if (lab->loops->count == 0) {
        lab_pane_say(pane, ROLE_TEXT, "H is what the kept loops make. Make a loop, and press %s.",
                     keys_name(&LAB_KEYS, LAB_KEEP).text);
    } else if (lab->is_complete) {
        lab_pane_say(pane, ROLE_TEXT, "H is all of G. Press %s to forget a loop.",
                     keys_name(&LAB_KEYS, LAB_FORGET).text);
    } else if (whole->cayley) {
        draw_chart(pane, whole->cayley, lab->kept, here ? cayley_find(whole->cayley, here) : NONE);
    }
    lab_pane_skip(pane);
    if (here) {
        draw_sides(pane, lab->kept, here);
    } else {
        lab_pane_say(pane, ROLE_QUIET, "Move until every hole is home.");
    }
}
