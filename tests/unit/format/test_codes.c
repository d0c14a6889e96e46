/* Codes and daily puzzles. People keep both, so the values pinned here must never change. */
#include "design/generate/daily.h"
#include "design/generate/generate.h"
#include "format/code.h"
#include "format/code_bits.h"
#include "format/levels/levels.h"
#include "game/fingerprint.h"
#include "support/pilot.h"
#include "unit/harness.h"

#include <ctype.h>
#include <stdio.h>

static const char *const PINNED[][2] = {
    {"pb-4k7p-e48", "daily:2026-12-21"},
    {"pb-bg1r-hx00-0000-881g", "4x4:7,10,4,0,3,5,13,11,1,9,14,15,2,8,6,12"},
    {"pb-bh4r-p47m-0000-01cs-y", "random-web:10"},
    {"pb-fjdr-ax8z-g3tt-sf4x-gqqn-gvnf-b2qa-yp7f-jags-r2rz-axwm-cz6p-ke13-5wv0-9r51-yd"
     "k1-1sa0-cqq1-xn6x-0wjj-z5c1-450n-r2mk-g4bx-384y-gn63-nyxf-qr2w-7",
     "{\"title\":\"Gate\",\"graph\":{\"vertices\":[\"a\",\"b\",\"c\"],\"edges\":[["
     "\"a\",\"b\"],{\"from\":\"b\",\"to\":\"c\",\"one_way\":true}]},\"start\":{\"a\""
     ":\"é\"},\"goal\":{\"c\":\"é\"},\"tools\":{\"link\":1}}"},
};

TEST_EACH(old_codes_give_the_same_puzzles, COUNT_OF(PINNED))
{
    Puzzle *coded = pilot_puzzle(PINNED[row][0], NONE);
    Puzzle *plain = pilot_puzzle(PINNED[row][1], NONE);
    ck_assert(fingerprint_equals(fingerprint_of(coded), fingerprint_of(plain)));
    puzzle_free(coded);
    puzzle_free(plain);
}

/* Takes the puzzle. The code is read back in capitals. */
static void assert_round_trip(Puzzle *puzzle, size_t longest)
{
    puzzle_lay_out(puzzle);
    char *code = code_write(puzzle);
    ck_assert_uint_le(strlen(code), longest);
    for (char *at = code; *at; at++) {
        *at = (char)toupper(*at);
    }

    Puzzle *back = pilot_puzzle(code, NONE);
    ck_assert(fingerprint_equals(fingerprint_of(back), fingerprint_of(puzzle)));
    ck_assert_str_eq(back->title, puzzle->title);
    puzzle_free(back);
    puzzle_free(puzzle);
    free(code);
}

TEST(shuffles_and_dailies_have_short_codes)
{
    Puzzle *puzzle = pilot_puzzle("grid:30x30", 3);
    assert_round_trip(generate_shuffled(puzzle, 999999999), 32);
    assert_round_trip(generate_shuffled(puzzle, UINT64_MAX), 42);
    assert_round_trip(puzzle, 32);
    assert_round_trip(daily_puzzle(0), 11);
}

TEST(levels_have_short_codes_and_edited_ones_whole_codes)
{
    Levels levels = levels_list_built_in();
    ck_assert_int_gt(levels.count, 0);
    for (int i = 0; i < levels.count; i++) {
        Puzzle *edited = pilot_puzzle(levels.items[i].path, NONE);
        edited->rules.tools[STEP_LIFT].count += 7;
        assert_round_trip(edited, 2000);
        assert_round_trip(pilot_puzzle(levels.items[i].path, NONE), 12);
    }
    levels_free(&levels);
}

TEST(every_wrong_letter_and_exchange_is_noticed)
{
    Error error;
    char *code = alloc_string(PINNED[1][0]);
    for (char *at = code + strlen("pb-"); *at; at++) {
        char right = *at;
        for (const char *wrong = "0123456789abcdefghjkmnpqrstvwxyz?"; *wrong; wrong++) {
            *at = *wrong;
            REQUIRE(*wrong == right || !code_read(code, &error), "%s is accepted", code);
        }
        *at = right;

        if (isalnum(right) && isalnum(at[1]) && at[1] != right) {
            char *exchanged = text_new("%.*s%c%c%s", (int)(at - code), code, at[1], right, at + 2);
            ck_assert_ptr_null(code_read(exchanged, &error));
            free(exchanged);
        }
    }
    free(code);
}

TEST(nonsense_with_a_good_check_is_refused_cleanly)
{
    Random random = {3};
    for (int i = 0; i < 2000; i++) {
        Bits bits = {0};
        Text code = {0};
        Error error;
        bits_put(&bits, 2 + (uint64_t)random_below(&random, 3), 3);
        bits_put(&bits, random_next(&random), random_below(&random, 64));
        text_add(&code, "pb");
        bits_spell(&bits, &code);
        REQUIRE(!code_read(code.chars, &error), "%s is accepted", code.chars);
        text_free(&code);
        text_free(&bits.digits);
    }
}

/* Three weeks hold each weekday at each of its distances. */
TEST(daily_puzzles_never_change)
{
    Text digits = {0};
    for (int day = 0; day < 21; day++) {
        Puzzle *puzzle = daily_puzzle(daily_read_date("2027-01-01") + day);
        ck_assert_int_ge(puzzle->par, 8);
        text_format(&digits, "%.4s", fingerprint_of(puzzle).digits);
        puzzle_free(puzzle);
    }
    ck_assert_str_eq(text_string(&digits), "cdb614c794b0499f3e3e81f080e2d941f45448145c"
                                           "fafad5fb24053e5c0faffa2718d558f1af782afee8");
    text_free(&digits);
}

TEST(only_real_dates_are_read)
{
    ck_assert_int_eq(daily_read_date("2000-01-01"), 0);
    ck_assert_int_eq(daily_read_date("2000-03-01"), 60);
    const char *const bad[] = {"2100-02-29", "1999-12-31", "2179-01-01",
                               "2030-13-01", "2030-1-1",   ""};
    for (int i = 0; i < COUNT_OF(bad); i++) {
        ck_assert_int_eq(daily_read_date(bad[i]), NONE);
    }
}

/* Each line has a code, its puzzle's fingerprint, and what it was made from. */
TEST(the_codes_of_released_levels_and_families_still_hold)
{
    FILE *file = fopen(source_path("tests/stored/codes-1.txt"), "r");
    ck_assert_ptr_nonnull(file);

    char code[100];
    char digits[100];
    char name[100];
    int count = 0;
    for (; fscanf(file, "%99s %99s %99s", code, digits, name) == 3; count++) {
        Error error;
        Puzzle *puzzle = code_read(code, &error);
        REQUIRE(puzzle && strcmp(fingerprint_of(puzzle).digits, digits) == 0,
                "%s has changed, which breaks its code and its records", name);
        puzzle_free(puzzle);
    }
    ck_assert(feof(file) && count > 0);
    fclose(file);
}
