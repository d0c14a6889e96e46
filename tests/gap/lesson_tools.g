# What the files in tests/gap/lessons are written with. Each has one line for each mathematical
# claim of its lesson, and checks a general law on small cases. Nothing here trusts the engine.
# A board lists each vertex's pebble, or 0. Pebbles are named by the numbers that they bear, and a
# permutation sends each to the pebble whose place it takes.

steps := rec();;
held := 0;;

# The lesson and the step in hand, its board's group, and what stands on the board. Step also
# gives each loop that is a list of vertices to the variable of its name.
lesson := fail;; here := fail;; group := fail;; shown := fail;;

Swapped := function(board, pair)
  return Permuted(board, (pair[1], pair[2]));
end;;

PathEdges := path -> List([2 .. Length(path)], i -> Set(path{[i - 1, i]}));;

Slides := function(edges, board)
  return List(Filtered(edges, e -> Number(board{e}, p -> p = 0) = 1), e -> Swapped(board, e));
end;;

# The permutation that turns one board into another with the same holes.
Between := function(before, after)
  return MappingPermListList(Filtered(after, p -> p <> 0), Filtered(before, p -> p <> 0));
end;;

# Visits every placing of the holes. Each second way to one is a generator (Schreier's lemma).
SlidingGroup := function(edges, board)
  local first, queue, found, next, holes;
  first := NewDictionary([1], true);
  AddDictionary(first, Positions(board, 0), board);
  queue := [board];
  found := [()];
  for board in queue do
    for next in Slides(edges, board) do
      holes := Positions(next, 0);
      if KnowsDictionary(first, holes) then
        AddSet(found, Between(LookupDictionary(first, holes), next));
      else
        AddDictionary(first, holes, next);
        Add(queue, next);
      fi;
    od;
  od;
  return Group(found);
end;;

# The boards that are exactly so many steps of `next` away, with steps back allowed.
After := function(count, next, board)
  local boards, i;
  boards := [board];
  for i in [1 .. count] do
    boards := Union(List(boards, next));
  od;
  return boards;
end;;

SolvedIn := count -> here.goal in After(count, b -> Slides(here.edges, b), here.start);;

# The board after the pebbles that bear these numbers have slid, in turn, into its only hole.
Slid := function(pebbles)
  local board, pebble, pair;
  board := here.start;
  for pebble in pebbles do
    pair := Set([Position(board, pebble), Position(board, 0)]);
    if not pair in here.edges then
      Error("pebble ", pebble, " is not beside the hole");
    fi;
    board := Swapped(board, pair);
  od;
  return board;
end;;

# The board after a pebble has gone along each path of vertices, in turn.
Route := function(paths)
  local board, pair;
  board := here.start;
  for pair in Concatenation(List(paths, PathEdges)) do
    if not pair in here.edges or Number(board{pair}, p -> p = 0) <> 1 then
      Error("no slide along ", pair);
    fi;
    board := Swapped(board, pair);
  od;
  return board;
end;;

Makes := pebbles -> Between(here.start, Slid(pebbles));;
Sym := SymmetricGroup;;
Swaps := n -> List(Combinations([1 .. n], 2), pair -> (pair[1], pair[2]));;
SwapsMake := {count, n} -> After(count, p -> p * Swaps(n), ());;
CountCycles := {p, n} -> Length(Cycles(p, [1 .. n]));;
ThreeCycles := points -> Set(Arrangements(points, 3), CycleFromList);;

# The pebbles of a ring, in order from pebble 1.
Reading := function(board)
  local from;
  from := Position(board, 1);
  return Filtered(Concatenation(board, board){[from .. from + Length(board) - 1]}, p -> p <> 0);
end;;

# Every board that the step's start can slide to.
Reachable := function()
  local all, new;
  all := [];
  new := [here.start];
  while new <> [] do
    UniteSet(all, new);
    new := Difference(Union(List(new, board -> Slides(here.edges, board))), all);
  od;
  return all;
end;;

# The group of a graph with so many holes.
WithHoles := function(edges, holes)
  local count;
  count := Maximum(Flat(edges)) - holes;
  return SlidingGroup(edges, Concatenation([1 .. count], 0 * [1 .. holes]));
end;;

HolesNeeded := function(edges)
  local n;
  n := Maximum(Flat(edges));
  return First([1 .. n], holes -> Size(WithHoles(edges, holes)) = Factorial(n - holes));
end;;

# Whether the edges among these vertices join them all.
IsJoined := function(edges, vertices)
  edges := Filtered(edges, e -> IsSubset(vertices, e));
  return Set(Orbit(Group(List(edges, e -> (e[1], e[2])), ()), vertices[1])) = vertices;
end;;

CanBeSplit := edges -> ForAny(Union(edges), v -> not IsJoined(edges, Difference(Union(edges), [v])));;
HasTwoColours := edges -> ForAny(Combinations(Union(edges)), black -> ForAll(edges, e -> Size(Intersection(e, black)) = 1));;

# Two rings of n places, and a corridor of so many lines.
Islands := function(n, lines)
  local last;
  last := 2 * n + lines - 1;
  return Union(PathEdges([1 .. last]), [[1, n], [n + lines, last]]);
end;;

# Three paths between vertices 1 and 2, with these numbers of inner vertices.
Theta := function(inner)
  local ends;
  ends := List([0 .. 3], i -> 2 + Sum(inner{[1 .. i]}));
  return Union(List([1 .. 3], i -> PathEdges(Concatenation([1], [ends[i] + 1 .. ends[i + 1]], [2]))));
end;;

# A permutation of the vertices, as one of the pebbles that the goal has on them.
OfPebbles := {step, p} -> Between(step.goal, Permuted(step.goal, p));;

# On a board with turns: the one of this name, which must leave the holes home.
Turn := name -> OfPebbles(here, First(here.turns, turn -> turn.name = name).permutation);;

# The turn that carries a hole between two vertices, as in M13.
HoleTurn := {turns, pair} -> First(turns, turn -> turn.hole in pair and OnSets(pair, turn.permutation) = pair).permutation;;

# The number of the pebble with this label. One that bears no number counts from 101.
Pebble := function(step, label)
  if Int(label) <> fail then
    return Int(label);
  fi;
  return 100 + Position(step.labels, label);
end;;

Label := pebble -> First(here.labels, label -> Pebble(here, label) = pebble);;

# Takes what `pebbles export --to gap` assigns, the step's loops, and its prose and answer.
AddStep := function(lesson, puzzle, exported, leftToDo, loops, step)
  local named, name, board, edge;
  step.edges := puzzle.edges;
  step.labels := puzzle.labels;
  step.reachable := leftToDo in exported;
  step.exported := exported;
  step.answered := step.answer = "";
  step.is_visited := false;
  step.loops := rec();
  if IsBound(puzzle.turns) then
    step.turns := puzzle.turns;
  fi;
  if IsDuplicateFree(Filtered(puzzle.start, label -> label <> 0)) then
    named := Concatenation([0], List(puzzle.labels, label -> Pebble(step, label)));
    step.start := named{puzzle.start + 1};
    step.goal := named{puzzle.goal + 1};
  else # twins: number the pebbles as they stand
    step.start := List([1 .. Length(puzzle.start)], v -> v * SignInt(puzzle.start[v]));
    step.goal := step.start;
  fi;
  for name in RecNames(loops) do
    board := step.goal;
    for edge in PathEdges(loops.(name) + 1) do
      if not 0 in board{edge} or not (IsBound(step.turns) or edge in step.edges) then
        Error(lesson, ": loop ", name, " is no walk of the hole");
      elif IsBound(step.turns) then
        board := Permuted(board, HoleTurn(step.turns, edge));
      else
        board := Swapped(board, edge);
      fi;
    od;
    step.loops.(name) := Between(step.goal, board);
  od;
  if not IsBound(steps.(lesson)) then
    steps.(lesson) := [];
  fi;
  step.name := Concatenation(lesson, " ", String(Length(steps.(lesson)) + 1));
  Add(steps.(lesson), step);
end;;

Step := function(number)
  local name;
  here := steps.(lesson)[number];
  here.is_visited := true;
  if IsBound(here.turns) then # the export finds the group from the turns, at the start's holes
    group := Group(List(GeneratorsOfGroup(here.exported), p -> Between(here.start, Permuted(here.start, p))), ());
  else
    group := SlidingGroup(here.edges, here.goal);
  fi;
  if Size(group) <> Size(here.exported) then
    Print(here.name, ": the exported group has another size\n");
  fi;
  shown := fail;
  if Positions(here.start, 0) = Positions(here.goal, 0) then
    shown := Between(here.goal, here.start);
  fi;
  for name in RecNames(here.loops) do
    ASS_GVAR(name, here.loops.(name));
  od;
end;;

# The step must hold these words, so that a claim cannot outlive its text.
Says := function(words, truth)
  if PositionSublist(here.prose, words) = fail then
    Print(here.name, ": never said: ", words, "\n");
  elif truth <> true then
    Print(here.name, ": false: ", words, "\n");
  else
    held := held + 1;
  fi;
end;;

# Spells a value as a lesson does, and compares it with the step's answer.
Answer := function(value)
  if IsBool(value) then
    value := ["yes", "no"][Position([true, false], value)];
  elif IsList(value) and not IsString(value) then
    value := JoinStringsWithSeparator(Set(value), " ");
  fi;
  value := ReplacedString(String(value), ",", " ");
  here.answered := true;
  if value = here.answer then
    held := held + 1;
  else
    Print(here.name, ": the answer is ", value, ", not ", here.answer, "\n");
  fi;
end;;

Parity := p -> ["even", "odd"][Position([1, -1], SignPerm(p))];;

# The one choice that passes the test.
Only := function(choices, test)
  choices := Filtered(choices, test);
  if Length(choices) <> 1 then
    Error(here.name, ": ", Length(choices), " choices fit");
  fi;
  return choices[1];
end;;

Finish := function()
  local lesson, step;
  for lesson in RecNames(steps) do
    if not ForAny(steps.(lesson), step -> step.is_visited) then
      Print(lesson, ": the lesson has no claims\n");
      continue;
    fi;
    for step in Filtered(steps.(lesson), step -> not step.answered) do
      Print(step.name, ": the answer is not checked\n");
    od;
  od;
  Print(held, " claims hold\n");
  QuitGap(0);
end;;
