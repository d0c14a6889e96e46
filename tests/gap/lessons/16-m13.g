# Point 13 is the hole's home, at the top. The lines are read off the turns.
PlaneMove := {from, to} -> HoleTurn(here.turns, Set([from, to]));;
Triangle := {p, q} -> PlaneMove(13, p) * PlaneMove(p, q) * PlaneMove(q, 13);;
Fixing := points -> Stabilizer(group, points, OnTuples);;

Step(1);
  planeLines := Set(here.turns, turn -> MovedPoints(turn.permutation));;
  Says("Any two of these 13 points lie on one line of four", ForAll(planeLines, l -> Length(l) = 4)
    and ForAll(Combinations([1 .. 13], 2), pair -> Number(planeLines, l -> IsSubset(l, pair)) = 1));
  Says("1 went home, and 3 and 9 swapped", PlaneMove(1, 13) = (1,13)(3,9) and Permuted(here.start, PlaneMove(1, 13)) = here.goal);
Step(2);
  Answer(Number(planeLines, l -> 13 in l));
  Says("1 3 9, then 2 8 12, then 4 5 7, and 6 10 11", Filtered(planeLines, l -> 13 in l) = [[1, 3, 9, 13], [2, 8, 12, 13], [4, 5, 7, 13], [6, 10, 11, 13]]);
  Says("13 lines are called a projective plane", Length(planeLines) = 13 and ForAll(Combinations(planeLines, 2), two -> Length(Intersection(two)) = 1));
Step(3);
  Says("(1 2)(3 9)(4 10)(8 12)", a = Triangle(1, 2) and a = (1,2)(3,9)(4,10)(8,12));
Step(4);
  Answer((1,2) in group);
  Says("Each move is two swaps", ForAll(here.turns, turn -> CycleStructurePerm(turn.permutation) = [2]));
  Says("every loop is even", IsSubgroup(AlternatingGroup(12), group));
Step(5);
  Says("A triangle can send 1 to most places", Filtered([2 .. 12], p -> 1^Triangle(1, p) <> p) = [3, 9]);
  Says("send 1 to place 2 first, and from there to place 3", 1^(Triangle(1, 2) * Triangle(2, 3)) = 3);
  Says("the orbit of 1 has all 12 places", Length(Orbit(group, 1)) = 12);
Step(6);
  Says("3, 4, 6 and 12 are on one line", [3, 4, 6, 12] in planeLines and OnTuples([1, 2, 3], Triangle(4, 6)) = [1, 2, 12]);
  Says("sends 2 to any of 11 places", Length(Orbit(Fixing([1]), 2)) = 11);
  Says("sends 3 to any of 10", Length(Orbit(Fixing([1, 2]), 3)) = 10);
Step(7);
  Says("the triangle through 4 and 11", OnTuples([1 .. 4], Triangle(4, 11)) = [1, 2, 3, 11]);
  Says("any of the 9 places", Length(Orbit(Fixing([1 .. 3]), 4)) = 9);
Step(8);
  Says("(5 7 6 8)(9 11 10 12) and (5 9 6 10)(7 12 8 11)", Fixing([1 .. 4]) = Group((5,7,6,8)(9,11,10,12), (5,9,6,10)(7,12,8,11)));
  Answer(Orbit(Fixing([1 .. 4]), 5));
  Says("only 8 elements", Size(Fixing([1 .. 4])) = 8);
  Says("a loop that fixes five pebbles fixes them all", Transitivity(group, [1 .. 12]) = 5 and IsTrivial(Fixing([1 .. 5])));
Step(9);
  Answer(Size(group));
  Says("one arrangement in 5,040", Factorial(12) / Size(group) = 5040);
  Says("the Mathieu group M₁₂", IsSimpleGroup(group) and IsomorphismTypeInfoFiniteSimpleGroup(group).name = "M(12)");
Step(10);
  # Each set of moves that leaves the hole on one point is a coset of the loops.
  Answer(Length(Set(Concatenation([()], List([1 .. 12], p -> PlaneMove(13, p))), g -> 13^g)) * Size(group));
  Says("They are not a group", Size(Group(List(here.turns, turn -> turn.permutation))) > 13 * Size(group));
