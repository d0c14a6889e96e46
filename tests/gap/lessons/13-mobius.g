# The pebbles keep their numbers here. The lesson calls them by these points, with 5 for ∞. Its
# first two steps hold the program to the same names.
points := [3, 0, 5, 1, 2, 4];;
At := x -> Position(points, x);;
Cycled := cycles -> Product(cycles, c -> CycleFromList(List(c, At)));;
Mobius := function(a, b, c, d)
  return PermList(List(points, function(x)
    local v;
    v := [[a * x + b, c * x + d], [a, c]][QuoInt(x, 5) + 1] mod 5;
    if v[2] = 0 then
      return At(5);
    fi;
    return At(v[1] / v[2] mod 5);
  end));
end;;
maps := Set(Filtered(Tuples([0 .. 4], 4), m -> (m[1] * m[4] - m[2] * m[3]) mod 5 <> 0), m -> CallFuncList(Mobius, m));;
lines := SetX([1 .. 4], [0 .. 4], {a, b} -> Mobius(a, b, 0, 1));;

Step(1);
  Says("A clockwise lap of the bottom half doubles", B = Mobius(2, 0, 0, 1));
  Says("Doubling takes 1 to 2, 2 to 4, 4 to 3 and 3 to 1", B = Cycled([[1, 2, 4, 3]]));
Step(2);
  Answer(Concatenation("(", JoinStringsWithSeparator(List(Cycle(Mobius(1, 2, 1, 0), At(0)), p -> ["0", "1", "2", "3", "4", "∞"][points[p] + 1]), " "), ")"));
  Says("1/2 = 3, 1/3 = 2 and 1/4 = 4", List([2 .. 4], x -> 1 / x mod 5) = [3, 2, 4]);
  Says("That is T", T = Mobius(1, 2, 1, 0) and NrMovedPoints(T) = 4);
Step(3);
  Says("(2x + 2)/(2x), which is (x + 1)/x", B * T = Mobius(2, 2, 2, 0) and B * T = Mobius(1, 1, 1, 0));
  Says("always gives a third", Set(Group(maps)) = maps);
  Says("made of laps of the two halves", group = Group(T, B));
Step(4);
  S := T^-1 * B * T * B;;
  Says("x → x + 1, which is (0 1 2 3 4)", S = Mobius(1, 1, 0, 1) and S = Cycled([[0 .. 4]]));
  Says("Both leave ∞ at home", not At(5) in MovedPoints([S, B]));
Step(5);
  Answer(Size(Group(B, S)));
  Says("you can make each map x → ax + b", SetX([0 .. 3], [0 .. 4], {i, j} -> B^i * S^j) = lines);
  Says("all the Möbius maps that leave ∞ at home", Filtered(maps, m -> At(5)^m = At(5)) = lines);
Step(6);
  Says("T takes ∞ to place 1. Doubling carries it on", At(5)^T = At(1) and At(1)^(B^2) = At(4));
  Says("each of the six places", Set(Group(S), s -> points[At(5)^(T * s)]) = [0 .. 4]);
Step(7);
  Answer(Size(group));
  Says("every Möbius map, and nothing else", Set(group) = maps);
  Says("called PGL(2,5)", IsConjugate(Sym(6), group, PGL(2, 5)));
Step(8);
  Answer(Size(Stabilizer(group, List([5, 0, 1], At), OnTuples)));
  Says("That many leave ∞ and 0 at home", Size(Stabilizer(group, List([5, 0], At), OnTuples)) = 4);
  Says("120 different triples", Set(group, p -> OnTuples(List([5, 0, 1], At), p)) = Arrangements([1 .. 6], 3));
Step(9);
  Answer(Cycled([[2, 3]]) in group);
  Says("So sliding makes neither", not ForAny(group, p -> NrMovedPoints(p) in [2, 3]));
Step(10);
  Answer(Cycled([[0, 5], [1, 2], [3, 4]]) in group);
  Says("A map that swaps 0 and ∞ is x → a/x", Filtered(maps, m -> OnTuples([At(0), At(5)], m) = [At(5), At(0)]) = Set([1 .. 4], a -> Mobius(0, a, 1, 0)));
  Says("It is x → 2/x", Cycled([[0, 5], [1, 2], [3, 4]]) = Mobius(0, 2, 1, 0));
