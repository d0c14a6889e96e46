#include "base/natural_sort.h"

#include "base/alloc.h"
#include "base/collate.h"
#include "base/names.h"
#include "base/unicode.h"

static int compare_names(const void *first, const void *second)
{
    return collate(*(const char *const *)first, *(const char *const *)second);
}

/* The name's value if it is a plainly written number from 1 to `limit`, or else NONE. */
static int small_number(const char *name, int limit)
{
    long long value = 0;
    const char *cursor = name;
    for (; is_digit(*cursor) && value <= limit; cursor++) {
        value = 10 * value + (*cursor - '0');
    }
    return *cursor == '\0' && *name > '0' && value <= limit ? (int)value : NONE;
}

static bool sort_by_counting(const char **names, int count)
{
    struct Tally {
        const char *name;
        int copies;
    } *tallies = NEW_ARRAY(struct Tally, count + 1);

    for (int i = 0; i < count; i++) {
        int value = small_number(names[i], count);
        if (value == NONE) {
            free(tallies);
            return false;
        }
        tallies[value].name = names[i];
        tallies[value].copies++;
    }

    for (int value = 1; value <= count; value++) {
        for (int copy = 0; copy < tallies[value].copies; copy++) {
            *names++ = tallies[value].name;
        }
    }
    free(tallies);
    return true;
}

/* Gives each name its first spelling, so that all of its copies sort together. */
static void spell_alike(const char **names, int count)
{
    Names seen = {0};
    int *firsts = alloc_filled(count, NONE);
    for (int i = 0; i < count; i++) {
        if (!unicode_is_ascii(names[i])) {
            int number = names_add(&seen, names[i]);
            firsts[number] = firsts[number] == NONE ? i : firsts[number];
            names[i] = names[firsts[number]];
        }
    }
    free(firsts);
    names_free(&seen);
}

void natural_sort(const char **names, int count)
{
    if (!sort_by_counting(names, count)) {
        spell_alike(names, count);
        qsort((void *)names, (size_t)count, sizeof *names, compare_names);
    }
}
