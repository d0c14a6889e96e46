/* Permutations and subgroups, against repeated multiplication of plain arrays. */
#include "group/coset.h"
#include "group/subgroup.h"
#include "support/named.h"
#include "support/samples.h"
#include "unit/harness.h"
#include "words/notation.h"

enum {
    POINTS = 6,
    CODES = 1 << 3 * POINTS,
    MOST_ELEMENTS = 720
};

/* Moves at most `most` points, so that small groups come up too. */
static Permutation draw(Random *random, int size, int most)
{
    Permutation drawn = permutation_identity(size);
    int *points = sample_permutation(random, size);
    int *order = sample_permutation(random, most);
    for (int i = 0; i < most; i++) {
        drawn.image[points[i]] = points[order[i]];
    }
    free(points);
    free(order);
    return drawn;
}

static int count_inversions(const Permutation *permutation)
{
    int inversions = 0;
    for (int i = 0; i < permutation->size; i++) {
        for (int j = 0; j < i; j++) {
            inversions += permutation->image[j] > permutation->image[i];
        }
    }
    return inversions;
}

TEST(products_read_left_to_right)
{
    Permutation product = permutation_compose(&(Permutation){3, (int[]){1, 0, 2}},
                                              &(Permutation){3, (int[]){0, 2, 1}});
    ck_assert(product.image[0] == 2 && product.image[1] == 0 && product.image[2] == 1);
    permutation_free(&product);
}

static void check_powers(const Permutation *base)
{
    int walked[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    int exponent = 0;

    for (bool is_back = false; !is_back;) {
        exponent++;
        Permutation power = permutation_power(base, exponent);
        Permutation negative = permutation_power(base, -exponent);
        is_back = true;
        for (int point = 0; point < base->size; point++) {
            walked[point] = base->image[walked[point]];
            is_back &= walked[point] == point;
            REQUIRE(power.image[point] == walked[point], "a power is wrong");
            REQUIRE(negative.image[walked[point]] == point, "a negative power is wrong");
        }
        permutation_free(&power);
        permutation_free(&negative);
    }

    mpz_t order;
    mpz_init(order);
    permutation_order(base, order);
    REQUIRE(mpz_get_si(order) == exponent, "the order is not %d", exponent);
    mpz_clear(order);
}

TEST(powers_orders_and_signs_match_their_definitions)
{
    Random random = {61};
    for (int round = 0; round < 300; round++) {
        Permutation base = draw(&random, round % 11, round % 11);
        check_powers(&base);
        REQUIRE(permutation_sign(&base) == 1 - 2 * (count_inversions(&base) % 2), "a wrong sign");
        permutation_free(&base);
    }
}

static int code_of(const int *image)
{
    int code = 0;
    for (int point = 0; point < POINTS; point++) {
        code |= image[point] << 3 * point;
    }
    return code;
}

/* Marks every product of the generators, and counts them. */
static int close_up(const Permutation *generators, int count, bool *seen)
{
    int elements[MOST_ELEMENTS + 1][POINTS] = {{0, 1, 2, 3, 4, 5}};
    int found = 1;

    seen[code_of(elements[0])] = true;
    for (int next = 0; next < found; next++) {
        for (int g = 0; g < count; g++) {
            for (int point = 0; point < POINTS; point++) {
                elements[found][point] = generators[g].image[elements[next][point]];
            }
            int code = code_of(elements[found]);
            found += !seen[code];
            seen[code] = true;
        }
    }
    return found;
}

static void require_order(const Subgroup *subgroup, const char *expected)
{
    mpz_t order;
    Text text = {0};
    mpz_init(order);
    subgroup_order(subgroup, order);
    notation_add_number(&text, order);
    ck_assert_str_eq(text_string(&text), expected);
    text_free(&text);
    mpz_clear(order);
}

TEST(subgroups_count_the_products_of_their_generators)
{
    Random random = {62};
    for (int round = 0; round < 200; round++) {
        Permutation generators[3] = {0};
        int count = round % 4;
        for (int g = 0; g < count; g++) {
            generators[g] = draw(&random, POINTS, 2 + random_below(&random, POINTS - 1));
        }
        bool *seen = NEW_ARRAY(bool, CODES);
        char *order = text_new("%d", close_up(generators, count, seen));
        Subgroup *subgroup = subgroup_new(generators, count);

        require_order(subgroup, order);
        for (int g = 0; g < count; g++) {
            permutation_free(&generators[g]);
        }
        subgroup_free(subgroup);
        free(order);
        free(seen);
    }
}

/* A swap and a long cycle generate the symmetric group, and 256! is 8.58×10⁵⁰⁶. */
TEST_EACH(a_subgroup_may_move_points_up_to_the_limit, 2)
{
    int moved = SUBGROUP_MOST_POINTS + row;
    Permutation generators[] = {permutation_identity(600), permutation_identity(600)};
    swap_ints(&generators[0].image[300], &generators[0].image[301]);
    for (int i = 0; i < moved; i++) {
        generators[1].image[300 + i] = 300 + (i + 1) % moved;
    }

    Subgroup *subgroup = subgroup_new(generators, 2);
    ck_assert_int_eq(subgroup != NULL, row == 0);
    if (subgroup) {
        require_order(subgroup, "about 8.6×10⁵⁰⁶");
    }
    subgroup_free(subgroup);
    permutation_free(&generators[0]);
    permutation_free(&generators[1]);
}

static const struct {
    const char *board;
    int most_labels;
    const char *so_far;
    const char *left_to_do;
} spelled[] = {
    {"a b c d e .", 9, "()", ""},
    {"a b c d . e", 9, "()", ""},
    {"c a b e d .", 9, "(a b c) (d e)", "(a c b) (d e)"},
    {"c a b e . d", 4, "(a b c) (d …", "(a c b) (d …"},
};

TEST_EACH(so_far_is_spelled_as_the_inverse_of_left_to_do, COUNT_OF(spelled))
{
    Puzzle *puzzle = named_puzzle("grid:3x2", spelled[row].board, "a b c d e .");
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    Permutation so_far = {0};
    Text text = {0};

    ck_assert(coset_so_far(&puzzle->graph, puzzle->goal, puzzle->start, &so_far) == COSET_FOUND);
    notation_add_permutation(&text, puzzle, puzzle->goal, &so_far, spelled[row].most_labels);
    ck_assert_str_eq(text_string(&text), spelled[row].so_far);
    text_cut(&text, 0);
    notation_add_cycles(&text, puzzle, analysis, spelled[row].most_labels);
    ck_assert_str_eq(text_string(&text), spelled[row].left_to_do);

    text_free(&text);
    permutation_free(&so_far);
    analysis_free(analysis);
    puzzle_free(puzzle);
}
