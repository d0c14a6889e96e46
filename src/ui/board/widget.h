/* A live board: a game that takes keys and clicks, and draws itself. Any screen can hold one. */
#ifndef PEBBLES_UI_BOARD_WIDGET_H
#define PEBBLES_UI_BOARD_WIDGET_H

#include "draw/board/board.h"
#include "draw/legend.h"
#include "game/verdict_tracker.h"
#include "game/steer.h"
#include "ui/keys.h"
#include "ui/board/typing.h"

/* The first four are in the order of Direction. */
enum {
    FIELD_LEFT,
    FIELD_UP,
    FIELD_DOWN,
    FIELD_RIGHT,
    FIELD_NEXT_HOLE,
    FIELD_PREVIOUS_HOLE,
    FIELD_PREVIOUS_NEIGHBOUR,
    FIELD_NEXT_NEIGHBOUR,
    FIELD_PREVIOUS_PEBBLE,
    FIELD_NEXT_PEBBLE,
    FIELD_CONFIRM,
    FIELD_TYPE,
    FIELD_UNDO,
    FIELD_REDO
};
extern const KeyTable FIELD_KEYS;

enum {
    FIELD_MOST_GLIDES = 32,
    FIELD_MOST_PICKS = 3
};

typedef struct Field Field;

/* Asks the player to point at vertices. */
typedef struct {
    int count;
    bool takes_holes;
    const char *prompts[FIELD_MOST_PICKS]; /* one for each pick */
    void (*done)(void *context, const int *vertices);
    void *context;

    /* Optional: why the vertex cannot be the next pick, or NULL if it can. */
    const char *(*objection)(const Field *field, int vertex);
    bool marks_places; /* those with no objection */
    Step step;         /* for a tool: as much of it as is known */
} Question;

struct Field {
    Game *game;
    Referee *referee;
    BoardView *view;
    long long view_revision; /* the game's, when the view was made */
    bool is_large;           /* see board_view_enlarge */
    Legend legend;           /* stale while its colours are NULL */

    int active_hole; /* NONE if there is no hole */
    int selected;    /* the cursor, or NONE */
    int last_moved;  /* where the last pebble to slide now stands, or NONE */
    Typing typing;
    double label_ended; /* when a typed label ended with no Enter; -INFINITY after any other key */
    Text message;       /* an answer to the last key */

    Question question; /* none while its count is 0 */
    int picks[FIELD_MOST_PICKS];
    int pick_count;

    double now;
    Glide glides[FIELD_MOST_GLIDES];
    int glide_count;
    double glide_start;
};

/* widget.c: the state. The field takes the game. */
Field field_new(Game *game);
void field_free(Field *field);

/* These act, undo and redo with the animation, and keep the active hole where the action is. */
bool field_act(Field *field, Action action);
bool field_undo(Field *field);
bool field_redo(Field *field);
void field_restart(Field *field);

void field_say(Field *field, const char *format, ...) PRINTF_LIKE(2, 3);
void field_ask(Field *field, Question question);

/* Why the open question would refuse the vertex, or NULL. */
const char *field_objection(const Field *field, int vertex);

/* What the player should be told just now, or "". */
const char *field_prompt(const Field *field);

/* The verdicts that are shown for the position as it stands. */
Ruling field_ruling(Field *field);

/* Valid until the game next changes. */
Findings field_findings(Field *field);

/* input.c. False if the event is left for the screen. */
bool field_handle(Field *field, const Event *event, double now);

/* Until then, an Enter belongs to the label that was just typed, and not to what that set off. */
double field_enter_deadline(const Field *field);

/* True, once, for an Enter that comes before that deadline. */
bool field_takes_late_enter(Field *field, const Event *event, double now);

/* For a key that neither the field nor the screen knows: it may begin a label. */
void field_handle_stray(Field *field, const Event *event);

/* Animates, and takes in any verdict that has arrived. Returns when it next needs a tick. */
double field_tick(Field *field, double now);

/* draw.c */
typedef struct {
    bool hides_findings; /* no classes, zones or faults */
    bool hides_zone;
    const int *colours; /* by vertex, in place of the classes'; or NULL */
    bool hides_faults;
    const unsigned char *marks; /* by vertex, beside the field's own; or NULL */
    bool hides_ticks;
    const int *goal; /* for the ticks, in place of the game's; or NULL */
} FieldLook;

void field_draw(Field *field, Canvas *canvas, Rect area, FieldLook look);

#endif
