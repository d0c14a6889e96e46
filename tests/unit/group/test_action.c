#include "group/board_group.h"
#include "group/cayley.h"
#include "group/cycles_parse.h"
#include "group/mobius.h"
#include "rules/position.h"
#include "support/pilot.h"
#include "teach/element.h"
#include "unit/harness.h"

#include <stdio.h>
#include <sys/wait.h>

enum {
    POINTS = 6,
    MOST = 720
};

/* A group as a plain list, closed by multiplying until nothing is new. */
typedef struct {
    int items[MOST + 1][POINTS];
    int count;
} Closure;

static int closure_find(const Closure *closure, const int *image)
{
    for (int i = 0; i < closure->count; i++) {
        if (memcmp(closure->items[i], image, sizeof closure->items[i]) == 0) {
            return i;
        }
    }
    return NONE;
}

static Closure *closure_new(const Permutation *generators, int count)
{
    Closure *closure = NEW(Closure);
    *closure = (Closure){{{0, 1, 2, 3, 4, 5}}, 1};
    for (int i = 0; i < closure->count; i++) {
        for (int g = 0; g < count; g++) {
            int *product = closure->items[closure->count];
            for (int point = 0; point < POINTS; point++) {
                product[point] = generators[g].image[closure->items[i][point]];
            }
            closure->count += closure_find(closure, product) == NONE;
        }
    }
    return closure;
}

/* Whether `other` is gh, or hg, for some h of the closure. */
static bool is_in_coset(const Closure *closure, CosetSide side, const int *g, const int *other)
{
    for (int i = 0; i < closure->count; i++) {
        const int *h = closure->items[i];
        int same = 0;
        for (int point = 0; point < POINTS; point++) {
            same += other[point] == (side == COSET_LEFT ? h[g[point]] : g[h[point]]);
        }
        if (same == POINTS) {
            return true;
        }
    }
    return false;
}

static void draw_pair(Random *random, Permutation pair[2])
{
    for (int g = 0; g < 2; g++) {
        pair[g] = permutation_identity(POINTS);
        for (int swaps = random_below(random, 4); swaps > 0; swaps--) {
            int first = random_below(random, POINTS);
            swap_ints(&pair[g].image[first], &pair[g].image[random_below(random, POINTS)]);
        }
    }
}

static void assert_word_makes(const Permutation *generators, const IntList *word,
                              const Permutation *element)
{
    Permutation made = permutation_identity(element->size);
    for (int i = 0; i < word->count; i++) {
        Permutation letter =
            permutation_power(&generators[word->items[i] / 2], word->items[i] % 2 ? -1 : 1);
        Permutation next = permutation_compose(&made, &letter);
        permutation_free(&made);
        permutation_free(&letter);
        made = next;
    }
    ck_assert_mem_eq(made.image, element->image, sizeof(int) * (size_t)made.size);
    permutation_free(&made);
}

TEST(orbits_and_stabilizers_are_those_of_the_closure)
{
    Random random = {5};
    for (int round = 0; round < 60; round++) {
        Permutation pair[2];
        draw_pair(&random, pair);
        Closure *closure = closure_new(pair, 2);
        Subgroup *group = subgroup_new(pair, 2);
        int points[] = {random_below(&random, POINTS), random_below(&random, POINTS)};
        IntList fixed = {points, 1 + round % 2, 2};
        Subgroup *stabilizer = subgroup_stabilizer(group, &fixed);
        IntList orbit = subgroup_orbit(group, points[0]);

        int fixing = 0;
        int reached = 0;
        for (int i = 0; i < closure->count; i++) {
            int *image = closure->items[i];
            int last = points[fixed.count - 1];
            bool fixes = image[points[0]] == points[0] && image[last] == last;
            ck_assert_int_eq(subgroup_contains(stabilizer, &(Permutation){POINTS, image}), fixes);
            ck_assert_int_ne(list_find(&orbit, image[points[0]]), NONE);
            fixing += fixes;
            reached |= 1 << image[points[0]];
        }
        mpz_t images;
        mpz_init(images);
        subgroup_count_images(group, &fixed, images);
        ck_assert_int_eq(subgroup_small_order(stabilizer, MOST), fixing);
        ck_assert_int_eq(mpz_get_si(images) * fixing, closure->count);
        ck_assert_int_eq(orbit.count, __builtin_popcount((unsigned)reached));

        mpz_clear(images);
        list_free(&orbit);
        subgroup_free(stabilizer);
        subgroup_free(group);
        free(closure);
        permutation_free(&pair[0]);
        permutation_free(&pair[1]);
    }
}

static void check_cosets(const Cayley *cayley, const Permutation *generator, int chosen)
{
    Closure *closure = closure_new(generator, 1);
    Subgroup *subgroup = subgroup_new(generator, 1);
    int cosets[2][MOST];
    Permutation g = cayley_element(cayley, chosen);
    bool agree = true;
    for (CosetSide side = COSET_LEFT; side <= COSET_RIGHT; side++) {
        ck_assert_int_eq(cayley_cosets(cayley, subgroup, side, cosets[side]) * closure->count,
                         cayley->count);
    }
    for (int number = 0; number < cayley->count; number++) {
        Permutation other = cayley_element(cayley, number);
        bool is_in[2];
        for (CosetSide side = COSET_LEFT; side <= COSET_RIGHT; side++) {
            is_in[side] = is_in_coset(closure, side, g.image, other.image);
            ck_assert(is_in[side] == (cosets[side][number] == cosets[side][chosen]) &&
                      is_in[side] == subgroup_same_coset(subgroup, side, &g, &other));
        }
        agree &= is_in[COSET_LEFT] == is_in[COSET_RIGHT];
        permutation_free(&other);
    }
    ck_assert_int_eq(subgroup_cosets_agree(subgroup, &g), agree);
    permutation_free(&g);
    subgroup_free(subgroup);
    free(closure);
}

TEST(elements_words_and_cosets_are_those_of_the_closure)
{
    Random random = {6};
    for (int round = 0; round < 40; round++) {
        Permutation pair[2];
        draw_pair(&random, pair);
        Closure *closure = closure_new(pair, 2);
        Cayley *cayley = cayley_new(pair, 2, POINTS, closure->count);
        ck_assert_int_eq(cayley->count, closure->count);
        ck_assert_ptr_null(cayley_new(pair, 2, POINTS, closure->count - 1));
        for (int i = 0; i < closure->count; i++) {
            Permutation element = {POINTS, closure->items[i]};
            IntList word = cayley_word(cayley, cayley_find(cayley, &element));
            assert_word_makes(pair, &word, &element);
            list_free(&word);
        }
        check_cosets(cayley, &pair[0], random_below(&random, cayley->count));
        cayley_free(cayley);
        free(closure);
        permutation_free(&pair[0]);
        permutation_free(&pair[1]);
    }
}

static const struct {
    const char *board;
    const char *order;
} BOARDS[] = {{"theta0", "120"}, {"grid:3x3", "20160"},     {"cycle:6", "5"},
              {"m13", "95040"},  {"topspin:9,4", "181440"}, {"loopover:3x3", "181440"}};

TEST_EACH(an_element_of_a_boards_group_has_a_word_and_steps, COUNT_OF(BOARDS))
{
    Puzzle *puzzle = pilot_puzzle(BOARDS[row].board, NONE);
    Position home = {puzzle_instance(puzzle), &puzzle->rules};
    int size = puzzle->graph.vertex_count;
    BoardGroup group = board_group_new(home);
    ck_assert_int_eq(subgroup_small_order(group.subgroup, 1000000),
                     strtol(BOARDS[row].order, NULL, 10));

    Permutation element = subgroup_random(group.subgroup, size, &(Random){3});
    IntList word = {0};
    ck_assert(element_find_word(group.generators, group.count, &element, &(Effort){0}, &word));
    assert_word_makes(group.generators, &word, &element);

    StepList steps = {0};
    OwnedPosition played = position_copy(home);
    ck_assert_int_eq(element_find_steps(home, &element, &(Effort){0}, &steps), SOLVE_DONE);
    ck_assert_int_eq(position_follow(&played, &steps), steps.count);
    for (int vertex = 0; vertex < size; vertex++) {
        ck_assert_int_eq(played.board[element.image[vertex]], puzzle->start[vertex]);
    }

    position_free(&played);
    steps_free(&steps);
    list_free(&word);
    permutation_free(&element);
    board_group_free(&group);
    puzzle_free(puzzle);
}

/* (ax + b) = y(cx + d) modulo 5, where a point is a pair and ∞ is (1, 0). */
static bool sends(Mobius map, int x, int y)
{
    int from[] = {x == 5 ? 1 : x, x != 5};
    int onto[] = {y == 5 ? 1 : y, y != 5};
    int above = map.a * from[0] + map.b * from[1];
    int below = map.c * from[0] + map.d * from[1];
    return (above * onto[1] - below * onto[0]) % 5 == 0 && (map.a * map.d - map.b * map.c) % 5 != 0;
}

TEST(the_mobius_maps_are_just_the_group_of_theta0)
{
    Puzzle *puzzle = pilot_puzzle("theta0", NONE);
    BoardGroup group = board_group_new((Position){puzzle_instance(puzzle), &puzzle->rules});
    ProjectiveLine line;
    ck_assert(mobius_line_find(group.generators, group.count, &line));
    ck_assert(!mobius_line_find(group.generators, 1, &(ProjectiveLine){{0}}));

    Permutation pair[] = {permutation_identity(7), permutation_identity(7)};
    swap_ints(&pair[0].image[line.places[0]], &pair[0].image[line.places[1]]);
    for (int x = 0; x < MOBIUS_POINTS; x++) {
        pair[1].image[line.places[x]] = line.places[(x + 1) % MOBIUS_POINTS];
    }
    Cayley *all = cayley_new(pair, 2, 7, MOST);
    ck_assert_int_eq(all->count, MOST);
    for (int number = 0; number < all->count; number++) {
        Permutation element = cayley_element(all, number);
        Mobius map;
        bool is_map = mobius_of(&line, &element, &map);
        ck_assert_int_eq(is_map, subgroup_contains(group.subgroup, &element));
        for (int x = 0; is_map && x < MOBIUS_POINTS; x++) {
            IntList places = {line.places, MOBIUS_POINTS, MOBIUS_POINTS};
            ck_assert(sends(map, x, list_find(&places, element.image[line.places[x]])));
        }
        permutation_free(&element);
    }
    cayley_free(all);
    permutation_free(&pair[0]);
    permutation_free(&pair[1]);
    board_group_free(&group);
    puzzle_free(puzzle);
}

static const struct {
    const char *text;
    const char *result; /* the images of places 1 to 3, or the error */
} CYCLES[] = {
    {"(1 2 3)", "231"},
    {" (1,2)*(2, 3) ", "312"},
    {"()", "123"},
    {"", "column 1: expected \"(\", as in (1 2 3)"},
    {"(1 2", "column 5: expected \")\" to close the cycle"},
    {"(1 2 1)", "column 6: the cycle already has \"1\""},
    {"(123)", "column 2: no pebble has the label \"123\""},
    {"(1 (2))", "column 4: expected a pebble's label or \")\""},
};

TEST_EACH(cycles_are_read_from_left_to_right, COUNT_OF(CYCLES))
{
    Puzzle *puzzle = pilot_puzzle("1 2/3 0", NONE);
    Permutation read;
    Error error;
    if (cycles_parse(CYCLES[row].text, &puzzle->labels, puzzle->start, 4, &read, &error)) {
        error_set(&error, "%d%d%d", read.image[0] + 1, read.image[1] + 1, read.image[2] + 1);
        permutation_free(&read);
    }
    ck_assert_str_eq(error.message, CYCLES[row].result);
    puzzle_free(puzzle);
}

static void print_for_gap(FILE *gap, const char *name, const Permutation *permutation)
{
    fprintf(gap, "%s := PermList([", name);
    for (int point = 0; point < permutation->size; point++) {
        fprintf(gap, "%d,", permutation->image[point] + 1);
    }
    fprintf(gap, "]);;\n");
}

/* The group is that of two random elements of a board's, and H is that of the first. */
static void claim_for_gap(FILE *gap, const BoardGroup *whole, int size, Random *random)
{
    Permutation pair[] = {subgroup_random(whole->subgroup, size, random),
                          subgroup_random(whole->subgroup, size, random)};
    print_for_gap(gap, "a", &pair[0]);
    print_for_gap(gap, "b", &pair[1]);
    Subgroup *group = subgroup_new(pair, 2);
    Subgroup *cyclic = subgroup_new(pair, 1);
    int points[] = {random_below(random, size), random_below(random, size)};
    Subgroup *stabilizer = subgroup_stabilizer(group, &(IntList){points, 2, 2});
    mpz_t images;
    mpz_init(images);
    subgroup_count_images(group, &(IntList){points, 2, 2}, images);
    fprintf(gap,
            "G := Group(a, b);; H := Group(a);; p := [%d, %d];;\n"
            "if Size(Stabilizer(G, p, OnTuples)) <> %d or Size(Orbit(G, p, OnTuples)) <> %ld or\n"
            "(Set(H, h -> b * h) = Set(H, h -> h * b)) <> %s then QuitGap(1); fi;\n",
            points[0] + 1, points[1] + 1, subgroup_small_order(stabilizer, 1000000),
            mpz_get_si(images), subgroup_cosets_agree(cyclic, &pair[1]) ? "true" : "false");
    mpz_clear(images);
    subgroup_free(stabilizer);
    subgroup_free(cyclic);
    subgroup_free(group);
    permutation_free(&pair[0]);
    permutation_free(&pair[1]);
}

/* GAP ends with status 42 only if it read every claim. */
TEST(gap_agrees_on_stabilizers_and_cosets)
{
    if (system("command -v gap >/dev/null") != 0) { /* NOLINT(cert-env33-c) */
        fputs("skipped: GAP is not installed\n", stderr);
        return;
    }
    FILE *gap = popen("gap -q -b -A --quitonbreak", "w"); /* NOLINT(cert-env33-c) */
    Random random = {8};
    for (int i = 0; i < COUNT_OF(BOARDS); i++) {
        Puzzle *puzzle = pilot_puzzle(BOARDS[i].board, NONE);
        BoardGroup whole = board_group_new((Position){puzzle_instance(puzzle), &puzzle->rules});
        for (int round = 0; round < 3; round++) {
            claim_for_gap(gap, &whole, puzzle->graph.vertex_count, &random);
        }
        board_group_free(&whole);
        puzzle_free(puzzle);
    }
    fputs("QuitGap(42);\n", gap);
    int status = pclose(gap);
    ck_assert_int_eq(WEXITSTATUS(status), 42);
}
