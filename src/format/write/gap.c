#include "format/write/gap.h"

#include "format/write/gap_turns.h"
#include "game/verdicts.h"
#include "group/census.h"
#include "group/loops.h"

enum {
    MOST_VERTICES = 1024,
    MOST_PATTERNS = 20000,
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

static void add_turn(Text *out, const Turn *turn)
{
    text_add(out, "    rec(name := ");
    add_string(out, turn->name);
    text_add(out, ", hole := ");
    if (turn->hole == NONE) {
        text_add(out, "fail");
    } else {
        text_add_int(out, turn->hole + 1);
    }

    text_add(out, turn->ends.count > 0 ? ", permutation := " : ", permutation := ()");
    for (int cycle = 0; cycle < turn->ends.count; cycle++) {
        int first = turn_cycle_start(turn, cycle);
        text_add(out, "(");
        for (int i = first; i < turn->ends.items[cycle]; i++) {
            add_comma(out, i - first);
            text_add_int(out, turn->points.items[i] + 1);
        }
        text_add(out, ")");
    }
    text_add(out, ")");
}

static void add_turns(Text *out, const Rules *rules)
{
    text_format(out, "  slides := %s,\n  turns := [\n", rules->has_no_slides ? "false" : "true");
    for (int i = 0; i < rules->turns.count; i++) {
        add_turn(out, &rules->turns.items[i]);
        text_add(out, i + 1 < rules->turns.count ? ",\n" : "\n");
    }
    text_add(out, "  ],\n");
}

static void add_claims(Text *out, const Puzzle *puzzle)
{
    static const char *const verdicts[] = {[VERDICT_REACHABLE] = "true",
                                           [VERDICT_UNREACHABLE] = "false",
                                           [VERDICT_UNDECIDED] = "fail"};
    Position position = puzzle_position(puzzle);
    Analysis *analysis = analysis_new(position.instance);
    Census *census = census_new(position, analysis);
    Verdict verdict = judge_sliding(position, JUDGE_USUAL_SEARCH, &(Effort){0}).verdict;

    text_format(out,
                "\n  # What pebbles says. G and leftToDo owe nothing to it.\n"
                "  claims := rec(\n    reachable := %s,\n    order := %s,\n    classes := %s",
                verdicts[verdict], census->order.digits ? census->order.digits : "fail",
                census->is_known ? "[" : "fail");
    for (int i = 0; i < census->class_count; i++) {
        text_add(out, i > 0 ? ",\n      [" : "[");
        for (int member = 0; member < census->classes[i].size; member++) {
            add_comma(out, member);
            text_add_int(out, census_members(census, i)[member] + 1);
        }
        text_add(out, "]");
    }
    text_add(out, census->is_known ? "])\n" : ")\n");
    census_free(census);
    analysis_free(analysis);
}

static void add_puzzle(Text *out, const Puzzle *puzzle)
{
    const int anything = -1;
    int count = puzzle->graph.vertex_count;
    int *goal = NEW_ARRAY(int, count);
    for (int vertex = 0; vertex < count; vertex++) {
        goal[vertex] = rules_leave_open(&puzzle->rules, vertex) ? anything : puzzle->goal[vertex];
    }

    text_add(out, "puzzle := rec(\n");
    add_names(out, puzzle);
    add_edges(out, &puzzle->graph);
    add_board(out, "start", puzzle->start, count);
    add_board(out, "goal", goal, count);
    free(goal);
}

static bool write_with_loops(const Puzzle *puzzle, Text *out, Error *error)
{
    Loops loops = loops_find(&puzzle->graph, puzzle->start);
    if (loops_are_cut_short(&loops)) {
        loops_free(&loops);
        return error_set(error, "a GAP file holds up to %d moves, and this group needs more",
                         LOOPS_MOST_MOVES);
    }

    text_add(out, preface);
    add_puzzle(out, puzzle);
    add_moves(out, puzzle, &loops);
    add_claims(out, puzzle);
    text_format(out, ");;\n\n%s", program);
    loops_free(&loops);
    return true;
}

/* GAP finds the loops itself, by trying every way in which the holes can lie. */
static bool write_with_turns(const Puzzle *puzzle, Text *out, Error *error)
{
    HolePatterns *patterns = hole_patterns_new(puzzle_position(puzzle));
    bool fits = patterns && patterns->count <= MOST_PATTERNS;
    hole_patterns_free(patterns);
    if (!fits) {
        return error_set(error, "with turns or a partial goal, a GAP file tries every way in which "
                                "the holes can lie, and this puzzle has too many");
    }

    text_add(out, GAP_TURNS_PREFACE);
    add_puzzle(out, puzzle);
    add_turns(out, &puzzle->rules);
    add_claims(out, puzzle);
    text_format(out, ");;\n\n%s", GAP_TURNS_PROGRAM);
    return true;
}

bool write_gap(const Puzzle *puzzle, Text *out, Error *error)
{
    const Rules *rules = &puzzle->rules;
    int count = puzzle->graph.vertex_count;
    if (count > MOST_VERTICES) {
        return error_set(error, "a GAP file holds up to %d vertices, and this graph has %d",
                         MOST_VERTICES, count);
    }
    if (rules->gates.count > 0) {
        return error_set(error,
                         "a GAP file builds a group, where every move can be taken back, and "
                         "this puzzle has one-way or crumbling edges");
    }
    return census_is_by_engine(rules) && !rules_have_partial_goal(rules)
               ? write_with_loops(puzzle, out, error)
               : write_with_turns(puzzle, out, error);
}
