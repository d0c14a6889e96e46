/*
 * A level being made, with undo. Each operation is one step, takes O(V + E), and returns whether it
 * changed anything; one that changes nothing leaves no step. After every step:
 *   - each vertex has a position of its own, and keeps its id;
 *   - the puzzle is a family or a tray only if that is true;
 *   - moves are counted in lines only on a tray;
 *   - a stated par is gone if the step may have changed it;
 *   - `is_draft` says whether the level is half-made.
 */
#ifndef PEBBLES_DESIGN_EDIT_EDIT_H
#define PEBBLES_DESIGN_EDIT_EDIT_H

#include "base/error.h"
#include "base/random.h"
#include "game/puzzle.h"

typedef struct Edit Edit;

typedef enum {
    EDIT_START,
    EDIT_GOAL,
} EditBoard;

typedef enum {
    EDIT_TITLE,
    EDIT_DESCRIPTION,
    EDIT_CLOSING,
    EDIT_AUTHOR,
} EditText;

enum {
    /* The oldest steps are forgotten past either limit, but the last one never is. */
    EDIT_HISTORY_BYTES = 128 << 20,
    EDIT_HISTORY_STEPS = 10000
};

/* Copies the puzzle; NULL gives an empty canvas, with no vertices. It counts as saved. */
Edit *edit_new(const Puzzle *puzzle);
void edit_free(Edit *edit);

/* Valid until the next operation, undo or redo. */
const Puzzle *edit_puzzle(const Edit *edit);

/* Differs between any two states of the puzzle; undo brings the earlier number back. */
long long edit_revision(const Edit *edit);

bool edit_undo(Edit *edit);
bool edit_redo(Edit *edit);
bool edit_can_undo(const Edit *edit);

/* All that happens between these is one step: a drag, say, or a vertex with its edge. */
void edit_begin_group(Edit *edit);
void edit_end_group(Edit *edit);

bool edit_has_changes(const Edit *edit);
void edit_mark_saved(Edit *edit);
void edit_mark_unsaved(Edit *edit); /* for recovered work */

/* Takes a copy of another puzzle, texts and par included; NULL gives an empty canvas. */
bool edit_replace(Edit *edit, const Puzzle *puzzle);

/* Empty text removes it. Unsafe characters become question marks. */
bool edit_set_text(Edit *edit, EditText which, const char *text);
bool edit_set_unreachable(Edit *edit, bool is_meant);

/* The graph, in graph.c. A tray's corner stays at (0, 0), so all of its positions may shift:
 * hold on to a vertex, not to a point. */

/* The new vertex, which is the last; NONE if the point is taken or out of range. On a tray, a new
 * cell at a whole-number position is joined to those that it touches. */
int edit_add_vertex(Edit *edit, Point point);

/* Its edges stay as they are. False if the point is taken or out of range. */
bool edit_move_vertex(Edit *edit, int vertex, Point point);

/* With its edges and what stands on it in both boards. Later vertices move down by one. */
bool edit_delete_vertex(Edit *edit, int vertex);

bool edit_join(Edit *edit, int from, int to);
bool edit_cut(Edit *edit, int from, int to);

/* A family or a tray is laid out already, and stays as it is. */
bool edit_lay_out(Edit *edit);

/* Gates and tools, in rules.c. Cutting an edge takes its gate. Deleting the last place where a
 * tool works takes the tool away, since with no places it would work everywhere. */

/* How the edge between two joined vertices works; a one-way edge comes in its own direction. Of
 * several edges between them, it gives the first. */
Passage edit_passage(const Puzzle *puzzle, int from, int to);

/* Makes this the only edge between its ends. False unless they are joined and its uses are from 1
 * to MAX_USES, or UNLIMITED. */
bool edit_set_passage(Edit *edit, Passage passage);

/* From 0 to MAX_TOOL_USES. The tool keeps its places. */
bool edit_set_tool(Edit *edit, StepKind tool, int count);

/* Each adds the place to those where the tool works, or removes it. A lift has no pairs. */
bool edit_toggle_tool_at(Edit *edit, StepKind tool, int vertex);
bool edit_toggle_tool_between(Edit *edit, StepKind tool, int from, int to);

/* Lets the tool work everywhere. */
bool edit_clear_tool_places(Edit *edit, StepKind tool);

bool edit_set_hides_verdict(Edit *edit, bool hides);

/* Either way, every other panel shows. */
bool edit_set_hides_reason(Edit *edit, bool hides);

/* An empty text removes the hint, and the index after the last adds one. */
bool edit_set_hint(Edit *edit, int index, const char *text);

/* Sets the par, or NONE, with a plan that meets it, or NULL. */
bool edit_set_answers(Edit *edit, int par, const char *solution);

bool edit_set_slides(Edit *edit, bool has_slides);

/* False for lines, unless the board is a tray. */
bool edit_set_metric(Edit *edit, Metric metric);

/* Turns, in turns.c. A deleted vertex leaves its cycles, which close up. A turn goes once it moves
 * nothing, or when the vertex that it needs empty is deleted. */

/* Whether the turn at `index` can have this name. */
bool edit_check_turn_name(const Puzzle *puzzle, int index, const char *name, Error *error);

/* A name that no turn has, which the caller frees. */
char *edit_next_turn_name(const Puzzle *puzzle);

/* Puts a copy at `index`, which may be the count of turns. False if it moves nothing, or has a
 * vertex twice, an unknown vertex or a bad name. */
bool edit_set_turn(Edit *edit, int index, const Turn *turn);
bool edit_delete_turn(Edit *edit, int index);

/* The pebbles, in pebbles.c. A partial goal holds only the pebbles that matter. */

static inline int edit_pebble(const Puzzle *puzzle, EditBoard board, int vertex)
{
    return board == EDIT_START ? puzzle->start[vertex] : puzzle_wanted(puzzle, vertex);
}

/* Those of every vertex. The caller frees them. */
int *edit_board(const Puzzle *puzzle, EditBoard board);

/* A goal that becomes partial keeps its pebbles. One that becomes whole gains the start's others.
 */
bool edit_set_partial_goal(Edit *edit, bool is_partial);

/* Takes this pebble out of a partial goal, or puts it in. A whole goal becomes partial, with only
 * this pebble in it. */
bool edit_toggle_wanted(Edit *edit, EditBoard board, int vertex);

/* Whether a pebble can have this label. "0" and "" cannot, since they spell a hole. */
bool edit_check_label(const char *label, Error *error);

/* The label to offer for a new pebble, which the caller frees: one that this board lacks and the
 * other has, or else the least unused number. */
char *edit_next_label(const Puzzle *puzzle, EditBoard board);

/* Puts a pebble there, in place of any other. NULL takes edit_next_label. False for a bad label. */
bool edit_place(Edit *edit, EditBoard board, int vertex, const char *label);
bool edit_remove(Edit *edit, EditBoard board, int vertex);

/* Exchanges what stands on two vertices, pebble or hole. */
bool edit_move_pebble(Edit *edit, EditBoard board, int from, int to);

/* Relabels this pebble and its partner on the other board, so that boards that match still do. Of
 * identical partners, it takes the one on the same vertex, or else the first. A pebble
 * that the other board has too few of has no partner. */
bool edit_relabel(Edit *edit, EditBoard board, int vertex, const char *label);

/* Makes the other board the same as `from`. Here and in a shuffle, the same pebbles still matter.
 */
bool edit_copy_board(Edit *edit, EditBoard from);

/* Draws `board` from those that the other one can reach, and avoids a solved level where it can.
 * It takes no notice of gates or tools. If the other board is empty, it first becomes a copy of
 * this one. */
bool edit_shuffle(Edit *edit, EditBoard board, Random *random);

/* Half-made levels, in missing.c. */

/* Appends what the level lacks, such as "the goal still needs pebbles 3 and 4", with no capital or
 * full stop. False if it lacks nothing. A level with no pebbles lacks them, yet is no draft. */
bool edit_add_missing(const Puzzle *puzzle, Text *text);

bool edit_has_pebbles(const Puzzle *puzzle, EditBoard board);

/* Works out what `is_draft` should say: there is no vertex, or the boards' labels differ. A
 * partial goal may lack any of the start's. */
bool edit_is_half_made(const Puzzle *puzzle);

#endif
