/* The editor's state, shared by its files. */
#ifndef PEBBLES_UI_EDITOR_EDITOR_H
#define PEBBLES_UI_EDITOR_EDITOR_H

#include "base/worker.h"
#include "design/difficulty.h"
#include "design/edit/edit.h"
#include "design/repairs.h"
#include "draw/board/editor_grid.h"
#include "draw/legend.h"
#include "game/hint_search.h"
#include "solve/ruled/judge.h"
#include "store/drafts.h"
#include "ui/chrome.h"

/* What is done at the cursor. Both runs of four are in the order of Direction. */
enum {
    CURSOR_LEFT,
    CURSOR_UP,
    CURSOR_DOWN,
    CURSOR_RIGHT,
    CURSOR_DRAW_LEFT,
    CURSOR_DRAW_UP,
    CURSOR_DRAW_DOWN,
    CURSOR_DRAW_RIGHT,
    CURSOR_ACT,
    CURSOR_DELETE,
    CURSOR_JOIN,
    CURSOR_ONE_WAY,
    CURSOR_CRUMBLE,
    CURSOR_MOVE,
    CURSOR_RELABEL,
    CURSOR_MATTERS,
    CURSOR_OTHER_BOARD,
    CURSOR_UNDO,
    CURSOR_REDO
};
extern const KeyTable CURSOR_KEYS;

/* What is done to the whole level. The repairs are in the order of RepairKind. */
enum {
    COMMAND_MENU,
    COMMAND_FILL,
    COMMAND_SHUFFLE,
    COMMAND_COPY,
    COMMAND_LAY_OUT,
    COMMAND_TITLE,
    COMMAND_DESCRIPTION,
    COMMAND_CLOSING,
    COMMAND_WORDS,
    COMMAND_PAR,
    COMMAND_TOOLS,
    COMMAND_TURNS,
    COMMAND_RULES,
    COMMAND_HIDE,
    COMMAND_MEANT,
    COMMAND_TEST,
    COMMAND_SAVE,
    COMMAND_SAVE_AS,
    COMMAND_FAMILY,
    COMMAND_LEVEL,
    COMMAND_CLEAR,
    COMMAND_SWAP_REPAIR,
    COMMAND_EDGE_REPAIR,
    COMMAND_REMOVAL_REPAIR,

    /* Last, so that a key which older settings gave to another command stays with that. */
    COMMAND_HUNT,
    COMMAND_MEASURE
};
extern const KeyTable COMMAND_KEYS;

/* A vertex, or free ground if that is NONE. */
typedef struct {
    int vertex;
    Point point;
} Site;

/* What has been picked up, and will be put down at the cursor. */
typedef enum {
    HOLD_NOTHING,
    HOLD_PEBBLE,
    HOLD_EDGE,
    HOLD_ONE_WAY,
    HOLD_CRUMBLE,
    HOLD_VERTEX,
    HOLD_DRAGGED /* by the mouse: an edge if it ends on a vertex, and else the vertex */
} Hold;

/* What the places that the designer picks are for. */
typedef enum {
    MARKING_NOTHING,
    MARKING_TOOL,   /* it works there */
    MARKING_CYCLES, /* of a turn */
    MARKING_HOLE    /* that a turn needs */
} Marking;

typedef enum {
    BUTTON_UP,
    BUTTON_ON_VERTEX,
    BUTTON_ON_CURSOR,
    BUTTON_DRAWING
} ButtonState;

/* Where the work stands, and so what to do next. A verdict here takes the tools into account. */
typedef enum {
    PHASE_EMPTY,
    PHASE_NO_PEBBLES,
    PHASE_MISMATCHED,
    PHASE_SOLVED,
    PHASE_JUDGING, /* from here on, it can be played */
    PHASE_UNDECIDED,
    PHASE_UNREACHABLE,
    PHASE_REACHABLE
} Phase;

/* All that follows from one state of the level. */
typedef struct {
    Puzzle *puzzle;
    Puzzle judged; /* borrows from `puzzle`; a draft's has the board in hand as start and goal */
    long long revision;
    EditBoard board;
    Phase phase;
    Analysis *analysis; /* NULL if there is no vertex */
    Legend legend;
    GroundedVerdict sliding; /* once the phase is past judging */
    BoardView *view;
    BoardView *miniature;
    Repairs repairs;
    bool has_repairs;      /* they come from the background */
    Difficulty difficulty; /* at `rated_moves`, once it has a name: turns make it slow to find */
    int rated_moves;
} AnalysedLevel;

typedef enum {
    THEN_STAY,
    THEN_GO_BACK,
    THEN_QUIT
} Afterwards;

typedef struct {
    Screen screen;
    Edit *edit;
    AnalysedLevel analysed;
    HintSearch *hint_search;
    Worker *judge;
    Worker *repairer;
    Worker *measurer;

    EditBoard board; /* the one in hand */
    EditorGrid grid;
    Rect area;
    Site cursor;
    Hold hold;
    int held; /* the vertex that it came from */
    ButtonState button;
    Text message;    /* lasts until the next key or click */
    IntList changed; /* by a repair, and marked as long as the message */
    EditText asked_text;
    int asked_hint;
    Edge asked_edge;
    Marking marking;
    StepKind tool; /* that a box asks about, or that is being marked */
    int turn;      /* the same; it is the count of turns until a new one moves something */
    bool is_turn_new;
    IntList picks;     /* for its cycles, in order, with NONE after each that is closed */
    bool hunts_unique; /* for starts with only one shortest solution */

    char *path;          /* the file that saving replaces unasked, or NULL */
    char *proposed_path; /* what "save as" offers, or is about to replace; or NULL */
    Recovery *recovery;
    bool has_no_copy; /* the last attempt to keep one failed */
    Afterwards afterwards;
} Editor;

static inline EditBoard editor_other_board(const Editor *editor)
{
    return editor->board == EDIT_START ? EDIT_GOAL : EDIT_START;
}

static inline bool editor_is_on_pebble(const Editor *editor)
{
    int vertex = editor->cursor.vertex;
    return vertex != NONE && edit_pebble(editor->analysed.puzzle, editor->board, vertex) != HOLE;
}

/* editor.c */
Editor *editor_new(App *app, const Puzzle *puzzle, const char *path);
void editor_say(Editor *editor, const char *format, ...) PRINTF_LIKE(2, 3);

/* analysis.c */
extern const WorkerType EDITOR_JUDGE;
extern const WorkerType EDITOR_REPAIRER;

/* Catches up with the edit. Call it after any change. */
void editor_refresh(Editor *editor);

/* The same for a board that may be quite new: it gets a fresh grid, with the cursor on it. */
void editor_refit(Editor *editor);

/* Takes what the background has found. */
void editor_collect(Editor *editor);
void analysed_level_free(AnalysedLevel *analysed);

/* cursor.c */
void editor_use_cursor(Editor *editor, int command);

/* The vertex near a position, or else the nearest free ground. */
Site editor_site_near(const Editor *editor, Point position);

/* Moves the cursor, and leaves a vertex at each end and an edge between. */
void editor_draw_to(Editor *editor, Site site);

/* pebbles.c: these keep the two boards matched. */
void editor_add_pebble(Editor *editor, int vertex);
void editor_remove_pebble(Editor *editor, int vertex);
void editor_fill(Editor *editor);
void editor_toggle_wanted(Editor *editor);

/* gates.c: the first two join the vertices if need be. */
void editor_toggle_one_way(Editor *editor, Edge edge);
void editor_ask_crossings(Editor *editor, Edge edge);
void editor_open_edge(Editor *editor, Edge edge);

/* An empty line counts as 0. */
bool editor_read_count(const char *line, int most, int *count, Error *error);

/* tools.c */
void editor_open_tools(Editor *editor);

/* Adds a place or a pair to those of the tool that is being marked, or removes it. */
void editor_mark(Editor *editor, int vertex, int other);

/* Marks the places of the tool that is being marked, or else of all. Returns their pairs. */
EdgeList editor_show_tools(const Editor *editor, unsigned char *marks);

/* turns.c */
void editor_open_turns(Editor *editor);

/* Takes the vertex as the next of a cycle, or as the hole that the turn needs. */
void editor_pick_for_turn(Editor *editor, int vertex);
void editor_unpick(Editor *editor);
void editor_finish_turn(Editor *editor);

/* The first place of the cycle that is being drawn, or NONE. */
int editor_cycle_start(const Editor *editor);

/* Marks the places of the turn in hand, and adds the pairs that follow each other. */
void editor_show_turn(const Editor *editor, unsigned char *marks, EdgeList *pairs);

/* A finished turn that has no track of its own shows while the cursor is on one of its places.
 * Gives that turn or NONE, and marks its places on a tray, where no lines can be drawn. */
int editor_show_finished_turn(const Editor *editor, unsigned char *marks);

/* quality.c */
extern const WorkerType EDITOR_MEASURER;
void editor_measure(Editor *editor);

/* Opens the box with the measures, once they are in. */
void editor_collect_quality(Editor *editor);

/* rules.c */
void editor_open_rules(Editor *editor);

/* hunt.c */
void editor_open_hunt(Editor *editor);

/* mouse.c */
void editor_use_mouse(Editor *editor, const Event *event);
void editor_release_button(Editor *editor);

/* commands.c */
void editor_run_command(Editor *editor, int command);

/* files.c */
void editor_save(Editor *editor, Afterwards afterwards);
void editor_save_as(Editor *editor, Afterwards afterwards);
void editor_ask_to_leave(Editor *editor, Afterwards afterwards);

/* Brings the recovery copy up to date. */
void editor_keep_copy(Editor *editor);

/* draw.c and advice.c */
void editor_draw(Screen *screen, Canvas *canvas);
void editor_draw_strip(Editor *editor, Canvas *canvas, Rect area);
void editor_draw_footer(Editor *editor, Canvas *canvas);

/* In words.c. */
void editor_ask_text(Editor *editor, EditText which);
void editor_open_words(Editor *editor);

#endif
