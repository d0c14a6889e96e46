#include "base/alloc.h"
#include "base/list.h"
#include "base/random.h"
#include "game/solves.h"
#include "unit/harness.h"

#include <math.h>

static Solves solves_of(const int *results, int count)
{
    Solves solves = {0};
    for (int i = 0; i < count; i++) {
        bool is_finished = results[i] != DNF;
        solves_add(&solves, (Solve){.is_finished = is_finished,
                                    .milliseconds = is_finished ? results[i] : 1});
    }
    return solves;
}

static int average_by_sorting(const int *results, int size)
{
    IntList sorted = {0};
    for (int i = 0; i < size; i++) {
        list_add(&sorted, results[i]);
    }
    list_sort(&sorted);

    double sum = 0;
    for (int i = 1; i < size - 1; i++) {
        sum += sorted.items[i];
    }
    int average = sorted.items[size - 2] == DNF ? DNF : (int)lround(sum / (size - 2));
    list_free(&sorted);
    return average;
}

TEST(one_dnf_is_dropped_and_two_are_not)
{
    Solves solves = solves_of((int[]){9000, 1000, DNF, 2000, 4001, DNF}, 6);
    ck_assert_int_eq(solves_average(&solves, 3, 5), NONE);
    ck_assert_int_eq(solves_average(&solves, 4, 5), 5000);
    ck_assert_int_eq(solves_average(&solves, 5, 5), DNF);
    ck_assert_int_eq(solves_best(&solves, 1), 1);
    ck_assert_int_eq(solves_best(&solves, 5), 4);
    ck_assert_int_eq(solves_best(&solves, 12), NONE);
    solves_free(&solves);
}

TEST(averages_agree_with_sorting)
{
    int results[600];
    Random random = {1};
    for (int i = 0; i < COUNT_OF(results); i++) {
        results[i] = random_below(&random, 8) == 0 ? DNF : random_below(&random, i < 300 ? 9 : DNF);
    }

    Solves solves = solves_of(results, COUNT_OF(results));
    for (int first = 0; first + 12 <= solves.count; first++) {
        REQUIRE(solves_average(&solves, first + 4, 5) == average_by_sorting(results + first, 5) &&
                    solves_average(&solves, first + 11, 12) ==
                        average_by_sorting(results + first, 12),
                "from solve %d", first);
    }
    solves_free(&solves);
}

TEST(figures_are_spelled)
{
    ck_assert_str_eq(result_name(7005).text, "7.005");
    ck_assert_str_eq(result_name(67250).text, "1:07.250");
    ck_assert_str_eq(result_name(DNF).text, "DNF");
    ck_assert_str_eq(pace_name(solves_pace(20, 3000)).text, "6.67");
    ck_assert_str_eq(pace_name(solves_pace(1, 0)).text, "-");
}
