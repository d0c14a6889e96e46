#include "format/write/gap.h"

#include "group/group.h"
#include "group/loops.h"

enum {
    MOST_VERTICES = 1024,
    ITEMS_PER_LINE = 8
};

static const char preface[] =
    "# A pebble puzzle for GAP. Read this file, then try:\n"
    "#   Size(G);  Orbits(G);  leftToDo in G;  PebblesAgrees();\n"
    "# Vertices count from 1, and G permutes those that the start fills. A board gives each\n"
    "# vertex a place in `labels`, or 0 for a hole. A move [a,b] slides a pebble from a to b.\n\n";

/* The same for every puzzle. Only the last function reads the engine's claims. */
static const char program[] =
    "# The board after the moves, each of which must be legal.\n"
    "PebblesPlay := function(edges, board, moves)\n"
    "  local move;\n"
    "  board := ShallowCopy(board);\n"
    "  for move in moves do\n"
    "    if not Set(move) in edges or board[move[1]] = 0 or board[move[2]] <> 0 then\n"
    "      Error(\"illegal move \", move);\n"
    "    fi;\n"
    "    board{move} := board{Reversed(move)};\n"
    "  od;\n"
    "  return board;\n"
    "end;;\n"
    "\n"
    "# Takes each pebble's vertex to where the loop leaves it.\n"
    "PebblesPermutation := function(puzzle, loop)\n"
    "  local full, board;\n"
    "  full := PositionsProperty(puzzle.start, label -> label <> 0);\n"
    "  board := 0 * puzzle.start;\n"
    "  board{full} := full;\n"
    "  board := PebblesPlay(puzzle.edges, board, loop);\n"
    "  if 0 in board{full} then\n"
    "    Error(\"a loop does not put the holes back\");\n"
    "  fi;\n"
    "  return MappingPermListList(board{full}, full);\n"
    "end;;\n"
    "\n"
    "# A permutation that turns the start into the goal, once the goal's holes are where the\n"
    "# start's are. Identical pebbles leave a choice: it is in the group if any is.\n"
    "PebblesLeftToDo := function(puzzle, group)\n"
    "  local goal, holes, parts, from, to, any, found, step, i;\n"
    "  goal := PebblesPlay(puzzle.edges, puzzle.goal, puzzle.carry);\n"
    "  holes := [Positions(puzzle.start, 0), Positions(goal, 0)];\n"
    "  if holes[1] <> holes[2] then\n"
    "    parts := Orbits(Group(List(puzzle.edges, e -> (e[1], e[2])), ()), [1 .. Length(goal)]);\n"
    "    if ForAll(parts, p -> Size(Intersection(p, holes[1])) = Size(Intersection(p, holes[2]))) "
    "then\n"
    "      Error(\"the holes could have been carried to their places\");\n"
    "    fi;\n"
    "  fi;\n"
    "\n"
    "  from := List(Set(goal), label -> Positions(puzzle.start, label));\n"
    "  to := List(Set(goal), label -> Positions(goal, label));\n"
    "  any := MappingPermListList(Concatenation(from), Concatenation(to));\n"
    "  if holes[1] <> holes[2] or IsDuplicateFree(Filtered(goal, label -> label <> 0)) then\n"
    "    return any;\n"
    "  fi;\n"
    "\n"
    "  found := ();\n"
    "  for i in [1 .. Length(from)] do\n"
    "    step := RepresentativeAction(group, OnSets(from[i], found), to[i], OnSets);\n"
    "    if step = fail then\n"
    "      return any;\n"
    "    fi;\n"
    "    found := found * step;\n"
    "    group := Stabilizer(group, to[i], OnSets);\n"
    "  od;\n"
    "  return found;\n"
    "end;;\n"
    "\n"
    "G := Group(List(puzzle.loops, loop -> PebblesPermutation(puzzle, loop)), ());;\n"
    "leftToDo := PebblesLeftToDo(puzzle, G);;\n"
    "\n"
    "# Whether GAP finds what pebbles claims.\n"
    "PebblesAgrees := function()\n"
    "  return (leftToDo in G) = puzzle.claims.reachable\n"
    "    and puzzle.claims.order in [fail, Size(G)]\n"
    "    and Set(Orbits(G, PositionsProperty(puzzle.start, label -> label <> 0)), Set)\n"
    "      = Set(puzzle.claims.classes, Set);\n"
    "end;;\n";

static void add_string(Text *out, const char *string)
{
    text_add_char(out, '"');
    for (; *string; string++) {
        text_add(out, *string == '"' || *string == '\\' ? "\\" : "");
        text_add_char(out, *string);
    }
    text_add_char(out, '"');
}

/* What comes before an item of a list. */
static void add_comma(Text *out, int index)
{
    if (index > 0) {
        text_add(out, index % ITEMS_PER_LINE == 0 ? ",\n      " : ", ");
    }
}

static void add_pair(Text *out, int index, int from, int to)
{
    add_comma(out, index);
    text_format(out, "[%d,%d]", from + 1, to + 1);
}

static void add_plan(Text *out, const Plan *plan)
{
    text_add(out, "[");
    for (int i = 0; i < plan->count; i++) {
        add_pair(out, i, plan->moves[i].from, plan->moves[i].to);
    }
    text_add(out, "]");
}

static void add_names(Text *out, const Puzzle *puzzle)
{
    text_add(out, "  title := ");
    add_string(out, puzzle->title);

    Text id = {0};
    text_add(out, ",\n  vertices := [");
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        text_cut(&id, 0);
        puzzle_add_vertex_id(puzzle, vertex, &id);
        add_comma(out, vertex);
        add_string(out, text_string(&id));
    }
    text_free(&id);

    text_add(out, "],\n  labels := [");
    for (int label = 1; label < names_count(&puzzle->labels); label++) {
        add_comma(out, label - 1);
        add_string(out, puzzle_label(puzzle, label));
    }
    text_add(out, "],\n");
}

static void add_edges(Text *out, const Graph *graph)
{
    EdgeList edges = graph_edges(graph);
    text_add(out, "  edges := Set(Immutable([");
    for (int i = 0; i < edges.count; i++) {
        add_pair(out, i, edges.items[i].from, edges.items[i].to);
    }
    text_add(out, "])),\n");
    edges_free(&edges);
}

static void add_board(Text *out, const char *name, const int *board, int count)
{
    text_format(out, "  %s := [", name);
    for (int vertex = 0; vertex < count; vertex++) {
        add_comma(out, vertex);
        text_add_int(out, board[vertex]);
    }
    text_add(out, "],\n");
}

static void add_moves(Text *out, const Puzzle *puzzle, const Loops *loops)
{
    text_add(out, "\n  # Moves from the start that put the holes back.\n  loops := [\n");
    for (int i = 0; i < loops->count; i++) {
        text_add(out, "    ");
        add_plan(out, &loops->items[i].plan);
        text_format(out, "%s # %s\n", i + 1 < loops->count ? "," : "",
                    loops->items[i].kind == LOOP_TURN ? "a turn" : "an exchange");
    }

    Plan carry = loops_carry(&puzzle->graph, puzzle->goal, puzzle->start);
    text_add(out, "  ],\n\n  # Moves from the goal that take its holes to the start's.\n");
    text_add(out, "  carry := ");
    add_plan(out, &carry);
    text_add(out, ",\n");
    plan_free(&carry);
}

static void add_claims(Text *out, const Puzzle *puzzle)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    char *order = group_order(analysis);

    text_format(out,
                "\n  # What pebbles says. G and leftToDo owe nothing to it.\n"
                "  claims := rec(\n    reachable := %s,\n    order := %s,\n    classes := [",
                analysis_reachable(analysis) ? "true" : "false", order ? order : "fail");
    for (int i = 0; i < analysis->class_count; i++) {
        text_add(out, i > 0 ? ",\n      [" : "[");
        for (int member = 0; member < analysis->classes[i].size; member++) {
            add_comma(out, member);
            text_add_int(out, analysis->origin[class_members(analysis, i)[member]] + 1);
        }
        text_add(out, "]");
    }
    text_add(out, "])\n");
    free(order);
    analysis_free(analysis);
}

bool write_gap(const Puzzle *puzzle, Text *out, Error *error)
{
    int count = puzzle->graph.vertex_count;
    if (count > MOST_VERTICES) {
        return error_set(error, "a GAP file holds up to %d vertices, and this graph has %d",
                         MOST_VERTICES, count);
    }
    if (puzzle->rules.gates.count > 0) {
        return error_set(error, "a GAP file builds the group of plain sliding, and this puzzle has "
                                "one-way or crumbling edges");
    }
    Loops loops = loops_find(&puzzle->graph, puzzle->start);
    if (loops_are_cut_short(&loops)) {
        loops_free(&loops);
        return error_set(error, "a GAP file holds up to %d moves, and this group needs more",
                         LOOPS_MOST_MOVES);
    }

    text_format(out, "%spuzzle := rec(\n", preface);
    add_names(out, puzzle);
    add_edges(out, &puzzle->graph);
    add_board(out, "start", puzzle->start, count);
    add_board(out, "goal", puzzle->goal, count);
    add_moves(out, puzzle, &loops);
    add_claims(out, puzzle);
    text_format(out, ");;\n\n%s", program);
    loops_free(&loops);
    return true;
}
