/* The group lab's state, shared by its files. */
#ifndef PEBBLES_UI_LAB_INTERNAL_H
#define PEBBLES_UI_LAB_INTERNAL_H

#include "base/worker.h"
#include "group/board_group.h"
#include "group/cayley.h"
#include "group/coset.h"
#include "group/mobius.h"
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
    LAB_WHY,
    LAB_MEMBER,
    LAB_GROUP,
    LAB_FIX,
    LAB_PREVIOUS_PAGE,
    LAB_NEXT_PAGE,
    LAB_INFINITY
};

enum {
    LAB_VIEW_LOOPS,
    LAB_VIEW_ORBITS,
    LAB_VIEW_ELEMENTS,
    LAB_VIEW_COSETS,
    LAB_VIEW_CAYLEY,
    LAB_VIEW_MOBIUS, /* only on θ0 */
    LAB_VIEW_COUNT
};

typedef struct Lab Lab;

typedef struct {
    const char *name;         /* "G" or "H"; NULL until it is worked out */
    const Subgroup *subgroup; /* borrowed; NULL if it is too large */
    Cayley *cayley;           /* NULL unless it is small */
    bool has_letters;         /* its generators are the kept loops */
} LabGroup;

/* The part of a Cayley diagram that fits an area. */
typedef struct {
    Rect area;
    Point *points; /* NULL until it is laid out */
    int count;
    int centre; /* the element on the first node */
} LabDiagram;

typedef struct {
    Rect area;
    void (*act)(Lab *lab, int value);
    int value;
} LabSpot;

typedef struct {
    int current;
    bool shows_subgroup;
    bool has_whole;
    BoardGroup whole;
    LabGroup groups[2]; /* G, and H */

    IntList fixed;        /* places */
    Subgroup *stabilizer; /* of those in the shown group; NULL until it is worked out */

    int first_row; /* of the list of elements */
    int page_rows;
    int followed; /* the element to which the list last turned by itself */
    LabDiagram diagram;

    bool has_line;
    ProjectiveLine line;
    Names other_labels; /* 0 to 4 and ∞; or, in the Möbius view, the puzzle's own */

    LabSpot *spots; /* that take clicks */
    int spot_count;
    int spot_capacity;
} LabViews;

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
struct Lab {
    Screen screen;
    BoardWidget widget;
    int *goal; /* the puzzle's own, in the lab's labels; NULL if that is home or means nothing */
    bool has_goal; /* false if it means nothing */
    bool had_rules;
    bool had_twins;
    LabReading reading;

    Alphabet *loops;
    int turn_count;   /* how many of them were turns to begin with */
    Subgroup *kept;   /* what the loops generate; NULL if too large */
    Text generated;   /* its order; empty if too large */
    bool is_complete; /* that is the whole group */
    char *expression; /* the last one typed, or NULL */

    Show show;
    Worker *trader;
    Worker *speller;

    LabViews views;
    Text images;   /* the size of the fixed pebbles' orbit, while there is a stabilizer */
    bool is_large; /* for a projector */
};

static inline bool lab_is_searching(const Lab *lab)
{
    return worker_is_busy(lab->trader) || worker_is_busy(lab->speller);
}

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

/* member.c */
extern const WorkerType LAB_SPELLER;
void lab_ask_member(Lab *lab);
void lab_collect_word(Lab *lab);

/* views.c */
void lab_next_view(Lab *lab);
void lab_free_views(Lab *lab);
bool lab_click_view(Lab *lab, const Event *event);
void lab_draw_tabs(Lab *lab, Canvas *canvas, Rect line);
void lab_draw_view(Lab *lab, Canvas *canvas, Rect area);
const char *lab_view_summary(const Lab *lab);
const char *lab_view_advice(const Lab *lab);

/* groups.c: drops what was worked out from the kept loops, or for the shown group. */
void lab_forget_groups(Lab *lab);

/* pane.c and elements.c */
void lab_show_group(Lab *lab, int is_subgroup);
void lab_turn_page(Lab *lab, int pages);

/* orbits.c. The caller frees the colours. Both they and the marks go by vertex. */
void lab_ask_fix(Lab *lab);
int *lab_orbit_colours(Lab *lab, unsigned char *marks);

/* mobius.c */
void lab_find_line(Lab *lab);
void lab_exchange_labels(Lab *lab);
void lab_leave_mobius(Lab *lab);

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
