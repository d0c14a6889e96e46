/* The history is a list of whole puzzles, so undo cannot restore anything inexactly. */
#include "design/edit/internal.h"

#include "base/unicode.h"
#include "graph/cells.h"

typedef struct {
    Puzzle *puzzle;
    long long revision;
    size_t bytes;
} State;

struct Edit {
    State *states;
    int count;
    int capacity;
    int now;
    size_t bytes; /* of all the states */

    long long last_revision;
    long long saved_revision; /* or NONE */
    int group_depth;
    bool group_has_step;
    Origin origin;
};

static size_t names_bytes(const Names *names)
{
    return names->chars.capacity +
           sizeof(int) * ((size_t)names->starts.capacity + (size_t)names->slot_count);
}

static size_t prose_bytes(const char *prose)
{
    return prose ? strlen(prose) : 0;
}

static size_t puzzle_bytes(const Puzzle *puzzle)
{
    size_t bytes = sizeof *puzzle + names_bytes(&puzzle->vertex_ids) + names_bytes(&puzzle->labels);
    bytes += prose_bytes(puzzle->title) + prose_bytes(puzzle->description) +
             prose_bytes(puzzle->closing) + prose_bytes(puzzle->author) +
             prose_bytes(puzzle->solution) + names_bytes(&puzzle->guidance.hints);
    bytes += (size_t)puzzle->graph.vertex_count * (3 * sizeof(int) + sizeof(Point));
    bytes += (size_t)puzzle->graph.edge_count * sizeof(Edge);
    bytes += (size_t)puzzle->rules.gates.capacity * sizeof(Gate);
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = &puzzle->rules.tools[kind];
        bytes += (size_t)tool->at.capacity * sizeof(int);
        bytes += (size_t)tool->between.capacity * sizeof(Edge);
    }
    for (int i = 0; i < puzzle->rules.turns.count; i++) {
        const Turn *turn = &puzzle->rules.turns.items[i];
        bytes += sizeof *turn + (size_t)(turn->points.count + turn->ends.count) * sizeof(int);
    }
    bytes += (size_t)(puzzle->rules.is_open.count + puzzle->rules.cells.count) * sizeof(int);
    for (int i = 0; i < puzzle->unknown_keys.count; i++) {
        bytes += 2 * sizeof(UnknownKey) + strlen(puzzle->unknown_keys.items[i].json);
    }
    return bytes;
}

static void forget(Edit *edit, int first, int count)
{
    for (int i = first; i < first + count; i++) {
        edit->bytes -= edit->states[i].bytes;
        puzzle_free(edit->states[i].puzzle);
    }
    edit->count -= count;
    for (int i = first; count > 0 && i < edit->count; i++) {
        edit->states[i] = edit->states[i + count];
    }
}

static void remember_origin(Edit *edit)
{
    const Puzzle *puzzle = edit_puzzle(edit);
    if (puzzle->family) {
        free(edit->origin.family);
        edit->origin.family = alloc_string(puzzle->family);
    }
    if (cells_name(puzzle->shape.kind)) {
        edit->origin.cells = puzzle->shape.kind;
    }
}

static void push(Edit *edit, Puzzle *puzzle)
{
    int first_dropped = edit->group_has_step ? edit->now : edit->now + 1;
    forget(edit, first_dropped, edit->count - first_dropped);
    edit->group_has_step = edit->group_depth > 0;

    puzzle->is_draft = edit_is_half_made(puzzle);
    State state = {puzzle, ++edit->last_revision, puzzle_bytes(puzzle)};
    RESERVE(edit->states, edit->count, edit->capacity);
    edit->states[edit->count++] = state;
    edit->bytes += state.bytes;

    while (edit->count > 2 &&
           (edit->bytes > EDIT_HISTORY_BYTES || edit->count > EDIT_HISTORY_STEPS + 1)) {
        forget(edit, 0, 1);
    }
    edit->now = edit->count - 1;
    remember_origin(edit);
}

/* A game's position may hold crumbled edges, which a level cannot. In a tray they are walls. */
static void clear_rubble(Puzzle *puzzle)
{
    Gates *gates = &puzzle->rules.gates;
    int kept = 0;
    for (int i = 0; i < gates->count; i++) {
        Gate gate = gates->items[i];
        if (gate_is_gone(&gate)) {
            unknown_keys_drop_edge(&puzzle->unknown_keys, (Edge){gate.from, gate.to});
        } else {
            gates->items[kept++] = gate;
        }
    }
    gates->count = kept;
}

static void settle_metric(Puzzle *puzzle)
{
    Error error;
    if (!puzzle_set_metric(puzzle, puzzle->rules.metric, &error)) {
        puzzle_set_metric(puzzle, METRIC_SLIDES, &error);
    }
}

static Puzzle *adopt(const Puzzle *puzzle)
{
    Puzzle *copy = puzzle ? puzzle_copy(puzzle) : puzzle_new();
    if (!puzzle) {
        copy->graph = graph_build(0, &(EdgeList){0});
        copy->start = NEW_ARRAY(int, 0);
        copy->goal = NEW_ARRAY(int, 0);
    }
    clear_rubble(copy);
    settle_metric(copy);
    if (!copy->shape.points) {
        edit_lay_out_afresh(copy);
    }
    return copy;
}

Edit *edit_new(const Puzzle *puzzle)
{
    Edit *edit = NEW(Edit);
    edit->now = NONE;
    push(edit, adopt(puzzle));
    edit_mark_saved(edit);
    return edit;
}

void edit_free(Edit *edit)
{
    if (edit) {
        forget(edit, 0, edit->count);
        free(edit->states);
        free(edit->origin.family);
        free(edit);
    }
}

const Puzzle *edit_puzzle(const Edit *edit)
{
    return edit->states[edit->now].puzzle;
}

long long edit_revision(const Edit *edit)
{
    return edit->states[edit->now].revision;
}

bool edit_can_undo(const Edit *edit)
{
    return edit->now > 0;
}

static bool travel(Edit *edit, int steps)
{
    edit->now += steps;
    edit->group_has_step = false;
    remember_origin(edit);
    return true;
}

bool edit_undo(Edit *edit)
{
    return edit_can_undo(edit) && travel(edit, -1);
}

bool edit_redo(Edit *edit)
{
    return edit->now < edit->count - 1 && travel(edit, 1);
}

void edit_begin_group(Edit *edit)
{
    edit->group_depth++;
}

void edit_end_group(Edit *edit)
{
    edit->group_depth = max_int(edit->group_depth - 1, 0);
    edit->group_has_step &= edit->group_depth > 0;
}

bool edit_has_changes(const Edit *edit)
{
    return edit_revision(edit) != edit->saved_revision;
}

void edit_mark_saved(Edit *edit)
{
    edit->saved_revision = edit_revision(edit);
}

void edit_mark_unsaved(Edit *edit)
{
    edit->saved_revision = NONE;
}

static bool push_if_changed(Edit *edit, Puzzle *next)
{
    if (puzzle_equals(next, edit_puzzle(edit))) {
        puzzle_free(next);
        return false;
    }
    push(edit, next);
    return true;
}

bool edit_commit(Edit *edit, Puzzle *next)
{
    if ((next->par != NONE || next->solution) && !puzzle_plays_alike(next, edit_puzzle(edit))) {
        puzzle_forget_answers(next);
    }
    return push_if_changed(edit, next);
}

Puzzle *edit_copy_as_shown(const Edit *edit)
{
    Puzzle *copy = puzzle_copy(edit_puzzle(edit));
    for (int vertex = 0; vertex < copy->graph.vertex_count; vertex++) {
        copy->goal[vertex] = puzzle_wanted(copy, vertex);
    }
    return copy;
}

void edit_settle_goal(Puzzle *puzzle)
{
    if (rules_have_partial_goal(&puzzle->rules)) {
        puzzle_open_goal(puzzle, &(Error){0}); /* if that fails, the level is a draft */
    }
}

bool edit_commit_graph(Edit *edit, Puzzle *next)
{
    edit_settle_shape(next, &edit->origin);
    edit_settle_goal(next);
    settle_metric(next);
    return edit_commit(edit, next);
}

bool edit_replace(Edit *edit, const Puzzle *puzzle)
{
    if (!push_if_changed(edit, adopt(puzzle))) {
        return false;
    }
    ShapeKind kind = edit_puzzle(edit)->shape.kind;
    edit->origin.cells = cells_name(kind) ? kind : SHAPE_FREE;
    return true;
}

bool edit_set_text(Edit *edit, EditText which, const char *text)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    char **texts[] = {
        [EDIT_TITLE] = &next->title,
        [EDIT_AUTHOR] = &next->author,
        [EDIT_DESCRIPTION] = &next->description,
        [EDIT_CLOSING] = &next->closing,
    };

    free(*texts[which]);
    *texts[which] = *text || which == EDIT_TITLE ? alloc_string(text) : NULL;
    if (*text) {
        unicode_make_safe(*texts[which]);
    }
    return edit_commit(edit, next);
}

bool edit_set_hint(Edit *edit, int index, const char *text)
{
    const Names *hints = &edit_puzzle(edit)->guidance.hints;
    Names changed = {0};
    for (int i = 0; i <= names_count(hints); i++) {
        const char *hint = i == index ? text : i < names_count(hints) ? names_get(hints, i) : "";
        if (*hint) {
            names_add_exact(&changed, hint);
        }
    }

    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    names_free(&next->guidance.hints);
    next->guidance.hints = changed;
    return edit_commit(edit, next);
}

bool edit_set_answers(Edit *edit, int par, const char *solution)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    puzzle_forget_answers(next);
    next->solution = alloc_string(solution);
    next->par = max_int(par, NONE);
    return edit_commit(edit, next);
}

bool edit_set_unreachable(Edit *edit, bool is_meant)
{
    Puzzle *next = puzzle_copy(edit_puzzle(edit));
    next->meant_unreachable = is_meant;
    return edit_commit(edit, next);
}

bool edit_has_vertex(const Edit *edit, int vertex)
{
    return vertex >= 0 && vertex < edit_puzzle(edit)->graph.vertex_count;
}
