/* A level that has left the campaign keeps its names, and is listed apart. */
#include "format/read/source.h"
#include "game/fingerprint.h"
#include "store/catalogue.h"
#include "support/pilot.h"
#include "unit/harness.h"

#include <stdio.h>

static void assert_opens(char *name, const char *digits)
{
    Puzzle *puzzle = pilot_puzzle(name, NONE);
    REQUIRE(strcmp(fingerprint_of(puzzle).digits, digits) == 0, "%s opens another board", name);
    puzzle_free(puzzle);
    free(name);
}

/* Each line has a level's chapter, number, name and fingerprint. Records go by the last. */
TEST(every_released_name_opens_its_board)
{
    FILE *file = fopen(source_path("tests/stored/names-1.txt"), "r");
    ck_assert_ptr_nonnull(file);

    char chapter[100];
    char number[100];
    char name[100];
    char digits[100];
    int count = 0;
    for (; fscanf(file, "%99s %99s %99s %99s", chapter, number, name, digits) == 4; count++) {
        if (!source_is_family(name)) { /* "cube" has always meant the family */
            assert_opens(alloc_string(name), digits);
        }
        assert_opens(text_new("%s/%s", chapter, name), digits);
        assert_opens(text_new("%s/%s-%s", chapter, number, name), digits);
    }
    ck_assert(feof(file) && count > 0);
    fclose(file);
}

TEST(extras_keep_their_stars_apart_from_the_campaign)
{
    Puzzle *puzzle = pilot_puzzle("anagram", NONE);
    bool is_kept = false;
    Record win = {.moves = puzzle->par, .seconds = 1, .wrong_claims = NONE};
    Record before = record_add(puzzle, &win, true, &is_kept);

    Catalogue catalogue = catalogue_open();
    CatalogueTotal campaign = catalogue_total(&catalogue);
    CatalogueTotal extras = catalogue_chapter_total(&catalogue, campaign.levels);
    ck_assert_int_eq(campaign.stars, 0);
    ck_assert_int_eq(extras.stars, MOST_STARS);
    Levels built_in = levels_list_built_in();
    ck_assert_int_eq(campaign.levels + extras.levels, built_in.count);
    levels_free(&built_in);
    ck_assert_int_eq(catalogue_next_unsolved(&catalogue, campaign.levels), NONE);

    catalogue_free(&catalogue);
    record_free(&before);
    puzzle_free(puzzle);
}

TEST(a_refreshed_catalogue_has_new_stars_and_reads_only_changed_levels)
{
    Catalogue catalogue = {0};
    catalogue_refresh(&catalogue);
    const Puzzle *first = catalogue_item(&catalogue, 0)->puzzle;
    ck_assert_int_eq(catalogue_total(&catalogue).stars, 0);

    bool is_kept = false;
    Record win = {.moves = first->par, .seconds = 1, .wrong_claims = NONE};
    Record before = record_add(first, &win, true, &is_kept);
    catalogue.items[1].written -= 1;
    catalogue_refresh(&catalogue);
    ck_assert_ptr_eq(catalogue.items[0].puzzle, first);
    ck_assert_ptr_null(catalogue.items[1].puzzle);
    ck_assert_int_eq(catalogue_total(&catalogue).stars, MOST_STARS);

    catalogue_free(&catalogue);
    record_free(&before);
}
