/* The group lab's state, shared by its files. */
#ifndef PEBBLES_UI_LAB_INTERNAL_H
#define PEBBLES_UI_LAB_INTERNAL_H

#include "base/worker.h"
#include "group/coset.h"
#include "group/word.h"
#include "ui/board/widget.h"
#include "ui/lab/lab.h"

enum {
    LAB_MOST_LOOPS = 6, /* that the user keeps; the first so many letters have keys */
    LAB_MOST_TURNS = 20 /* that get letters to begin with */
};

enum {
    LAB_PLAY, /* one command for each loop, and then one for each inverse */
    LAB_INVERT = LAB_PLAY + LAB_MOST_LOOPS,
    LAB_KEEP = LAB_INVERT + LAB_MOST_LOOPS,
    LAB_EXPRESSION,
    LAB_FORGET,
    LAB_SWAP,
    LAB_TRADE,
    LAB_ADD_HOLE,
    LAB_FILL_HOLE,
    LAB_RESTART,
    LAB_BOARD,
    LAB_MAP,
    LAB_WHY
};

/* Slides that the lab makes by itself, and what it says of them until the next key. */
typedef struct {
    Plan plan;
    int made;
    double began;
    Text caption;
    IntList featured; /* the labels to follow with the eye */
} Show;

/* Where a board stands in the group. */
typedef struct {
    int *board; /* a copy of the one that was read; NULL before the first */
    Permutation so_far;
    Coset coset;
    Coset goal_coset; /* its number is NULL if there is no goal to mark */
    Names cosets_met; /* their numbers: home's, the goal's, and then as the boards came */
    bool holes_are_home;
    Verdict way_home; /* with turns: whether this is the start's coset */
} LabReading;

/* The widget's game has distinct pebbles, and no rules but turns. Its goal is its start, called
 * home. */
typedef struct {
    Screen screen;
    BoardWidget widget;
    int *goal; /* the puzzle's own, in the lab's labels; NULL if that is home or means nothing */
    bool has_goal; /* false if it means nothing */
    bool had_rules;
    bool had_twins;
    LabReading reading;

    Alphabet *loops;
    int turn_count;   /* how many of them were turns to begin with */
    Text generated;   /* the order of the subgroup that the loops generate; empty if too large */
    bool is_complete; /* that is the whole group */
    char *expression; /* the last one typed, or NULL */

    Show show;
    Worker *trader;
} Lab;

static inline const Puzzle *lab_now(const Lab *lab)
{
    return lab->widget.game->now;
}

/* Turns, or no slides: then the sliding engine has nothing to say. */
static inline bool lab_has_turns(const Lab *lab)
{
    return !census_is_by_engine(&lab_now(lab)->rules);
}

static inline const int *lab_home(const Lab *lab)
{
    return lab_now(lab)->goal;
}

static inline const char *lab_label_on(const Lab *lab, int vertex)
{
    return puzzle_label(lab_now(lab), lab_now(lab)->start[vertex]);
}

/* board.c. Loading takes the puzzle. */
void lab_load(Lab *lab, Puzzle *puzzle);
void lab_unload(Lab *lab);
void lab_add_hole(Lab *lab);
void lab_fill_hole(Lab *lab);

/* The board as it stands, with the puzzle's own goal or else home. The caller frees it. */
Puzzle *lab_puzzle(const Lab *lab);

/* reading.c. A reading is valid until the board next changes. */
const LabReading *lab_read(Lab *lab);
void lab_reading_free(LabReading *reading);

/* From 1, for home's. Where cosets are too many to spell out, they are counted as they are met. */
int lab_coset_number(const LabReading *reading, const Coset *coset);
int lab_hole_count(const Lab *lab);

/* Each place goes by the label that home has on it. */
void lab_add_cycles(Text *text, const Lab *lab, const Permutation *permutation);

/* Its cycles, after its name if it is a single turn. */
void lab_add_word(Text *text, const Lab *lab, const Word *word);

/* loops.c */
void lab_measure_subgroup(Lab *lab);
void lab_keep_loop(Lab *lab);
void lab_play_loop(Lab *lab, int loop, int exponent);
void lab_ask_expression(Lab *lab);
void lab_forget_loop(Lab *lab);

/* turns.c. This gives a letter to each turn that leaves the holes home. */
void lab_name_turns(Lab *lab);

/* All the slides and turns so far, as a word. The holes must be home. */
Word lab_word_so_far(const Lab *lab);

/* Fills in the permutation so far, which is the identity while the holes are away, and the coset.
 */
void lab_read_turns(Lab *lab, LabReading *reading);

/* show.c. One undo takes a whole show back. */
void lab_show(Lab *lab, const Plan *plan, const char *caption);
bool lab_is_showing(const Lab *lab);
double lab_show_tick(Lab *lab, double now);

/* Makes the slides that are left at once. */
void lab_show_finish(Lab *lab);
void lab_show_clear(Lab *lab);

/* trade.c */
extern const WorkerType LAB_TRADER;
void lab_ask_trade(Lab *lab);
void lab_collect_trade(Lab *lab);

/* tips.c: what has just happened, and what to try next. */
void lab_draw_tip(Lab *lab, Canvas *canvas, Rect area, const LabReading *reading);

/* panel.c */
void lab_draw_panel(Lab *lab, Canvas *canvas, Rect area, const LabReading *reading);

/* draw.c */
void lab_draw(Screen *screen, Canvas *canvas);

/* Whether "slide" is the word for a move. */
static inline bool lab_slides(const Lab *lab)
{
    return !lab_has_turns(lab) && lab_now(lab)->shape.kind != SHAPE_CHESS;
}

#endif
