/* A live board: a game that takes keys and clicks, and draws itself. Any screen can hold one. */
#ifndef PEBBLES_UI_BOARD_WIDGET_H
#define PEBBLES_UI_BOARD_WIDGET_H

#include "draw/board/board.h"
#include "draw/legend.h"
#include "game/steer.h"
#include "game/verdict_tracker.h"
#include "ui/board/typing.h"
#include "ui/keys.h"

/* The first four are in the order of Direction. */
enum {
    BOARD_LEFT,
    BOARD_UP,
    BOARD_DOWN,
    BOARD_RIGHT,
    BOARD_NEXT_HOLE,
    BOARD_PREVIOUS_HOLE,
    BOARD_PREVIOUS_NEIGHBOUR,
    BOARD_NEXT_NEIGHBOUR,
    BOARD_PREVIOUS_PEBBLE,
    BOARD_NEXT_PEBBLE,
    BOARD_CONFIRM,
    BOARD_TYPE,
    BOARD_UNDO,
    BOARD_REDO
};
extern const KeyTable BOARD_KEYS;

/* A second set of arrows, in the order of Direction, for boards with turns. */
extern const KeyTable TURN_KEYS;

enum {
    WIDGET_MOST_GLIDES = 32,
    WIDGET_MOST_PICKS = 3
};

typedef struct BoardWidget BoardWidget;

/* Asks the player to point at vertices. */
typedef struct {
    int count;
    bool takes_holes;
    const char *prompts[WIDGET_MOST_PICKS]; /* one for each pick */
    void (*done)(void *context, const int *vertices);
    void *context;

    /* Optional: why the vertex cannot be the next pick, or NULL if it can. */
    const char *(*objection)(const BoardWidget *widget, int vertex);
    bool marks_places; /* those with no objection */
    Step step;         /* for a tool: as much of it as is known */
} Question;

/* The state of the controls for turns. A step's `from` is NONE where there is none. */
typedef struct {
    int chosen;    /* a turn, or NONE */
    int cursor;    /* on a grid: the vertex whose row and column shift */
    bool is_loose; /* the plain arrows move that cursor, and not its pebble */
    int held;      /* where the pebble is that the mouse holds, or NONE */
    int dragged;   /* the last turn that this drag made, or NONE */
    Step proposed;
    Step moving;
    double progress;
} Turning;

/* The state of sending a pebble. */
typedef struct {
    int pebble; /* where the one in hand stands, or NONE; it counts only while it is selected */
    int aim;    /* the place that the mouse has offered, or NONE */
    bool is_clicked;
    bool is_clicked_again;
    IntList trail;     /* of a drag, from the pebble on; empty while the button is up */
    bool *is_in_reach; /* by vertex, while the player is asked for a place */
} Sending;

struct BoardWidget {
    Game *game;
    VerdictTracker *tracker;
    BoardView *view;
    long long view_revision; /* the game's, when the view was made */
    bool is_large;           /* see board_view_enlarge */
    Legend legend;           /* stale while its colours are NULL */

    int active_hole; /* NONE if there is no hole */
    int selected;    /* the cursor, or NONE */
    int last_moved;  /* where the last pebble to slide now stands, or NONE */
    Turning turning;
    Sending sending;
    Typing typing;
    IntList command_keys; /* those that begin a label, but were chosen for their commands */
    double label_ended; /* when a typed label ended with no Enter; -INFINITY after any other key */
    Text message;       /* an answer to the last key */

    Question question; /* none while its count is 0 */
    int picks[WIDGET_MOST_PICKS];
    int pick_count;

    double now;
    Glide glides[WIDGET_MOST_GLIDES];
    int glide_count;
    double glide_start;
};

/* widget.c: the state. The widget takes the game. */
BoardWidget board_widget_new(Game *game);
void board_widget_free(BoardWidget *widget);

/* These act, undo and redo with the animation, and keep the active hole where the last slide was.
 */
bool board_widget_act(BoardWidget *widget, GameStep step);
bool board_widget_undo(BoardWidget *widget);
bool board_widget_redo(BoardWidget *widget);
void board_widget_restart(BoardWidget *widget);

void board_widget_say(BoardWidget *widget, const char *format, ...) PRINTF_LIKE(2, 3);
void board_widget_ask(BoardWidget *widget, Question question);

/* Why the open question would refuse the vertex, or NULL. */
const char *board_widget_objection(const BoardWidget *widget, int vertex);

/* What the player should be told just now, or "". */
const char *board_widget_prompt(const BoardWidget *widget);

/* The verdicts that are shown for the position as it stands. */
KnownVerdicts board_widget_verdicts(BoardWidget *widget);

/* Valid until the game next changes. */
Findings board_widget_findings(BoardWidget *widget);

/* input.c. False if the event is left for the screen. */
bool board_widget_handle(BoardWidget *widget, const Event *event, double now);

/* Until then, an Enter belongs to the label that was just typed, and not to what that set off. */
double board_widget_enter_deadline(const BoardWidget *widget);

/* True, once, for an Enter that comes before that deadline. */
bool board_widget_takes_late_enter(BoardWidget *widget, const Event *event, double now);

/* Acts on the label that is being typed, if any, unless its first key may have meant a command. */
void board_widget_end_label(BoardWidget *widget);

/* For a key that neither the widget nor the screen knows: it may begin a label. */
void board_widget_handle_stray(BoardWidget *widget, const Event *event);

/* Animates, and takes in any verdict that has arrived. Returns when it next needs a tick. */
double board_widget_tick(BoardWidget *widget, double now);

/* draw.c */
typedef struct {
    bool hides_findings; /* no classes, zones or faults */
    bool hides_zone;
    const int *colours; /* by vertex, in place of the classes'; or NULL */
    bool hides_faults;
    const unsigned char *marks; /* by vertex, beside the widget's own; or NULL */
    bool hides_ticks;
    bool shows_wanted;    /* each place bears the label that belongs there */
    FaceChoice faces;     /* at least by label, unless there are `colours` */
    bool hides_next_turn; /* its cursor and its line */
    const int *goal;      /* for the ticks, in place of the game's; or NULL */
} WidgetOptions;

void board_widget_draw(BoardWidget *widget, Canvas *canvas, Rect area, WidgetOptions options);

#endif
