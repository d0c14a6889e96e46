#include "format/read/board/rows.h"

#include "base/collate.h"
#include "base/names.h"

#include <string.h>

/* NONE if it is no whole number, and at most `most`. */
static int number_of(const char *label, int most)
{
    long long number = 0;
    for (; is_digit(*label); label++) {
        number = number > most ? number : 10 * number + (*label - '0');
    }
    return *label ? NONE : (int)(number > most ? most : number);
}

LabelTally tally_labels(const char *const *labels, int count)
{
    LabelTally tally = {0};
    bool *seen = NEW_ARRAY(bool, count + 2);

    for (int i = 0; i < count; i++) {
        int number = number_of(labels[i], count + 1);
        if (number == 0) {
            tally.holes++;
        } else if (number != NONE) {
            tally.numbers++;
            tally.largest = max_int(tally.largest, number);
            tally.numbers_repeat |= seen[number];
            seen[number] = true;
        } else if (strcmp(labels[i], WALL) != 0) {
            tally.has_one_mark =
                !tally.mark || (tally.has_one_mark && strcmp(labels[i], tally.mark) == 0);
            tally.mark = tally.mark ? tally.mark : labels[i];
            tally.marks++;
        }
    }
    free(seen);
    return tally;
}

bool tally_counts_up(const LabelTally *tally)
{
    return tally->numbers > 0 && !tally->numbers_repeat && tally->largest == tally->numbers;
}

bool tally_is_numbered_puzzle(const LabelTally *tally)
{
    return tally_counts_up(tally) && tally->holes > 0 && tally->marks == 0;
}

bool labels_are_numbered_puzzle(const char *const *labels, int count)
{
    LabelTally tally = tally_labels(labels, count);
    return tally_is_numbered_puzzle(&tally);
}

bool labels_are_distinct(const char *const *labels, int count)
{
    Names names = {0};
    int pebbles = 0;
    for (int i = 0; i < count && pebbles == names_count(&names); i++) {
        if (*labels[i] && strcmp(labels[i], WALL) != 0) {
            names_add(&names, labels[i]);
            pebbles++;
        }
    }
    bool are_distinct = pebbles == names_count(&names);
    names_free(&names);
    return are_distinct;
}

bool labels_are_distinct_puzzle(const char *const *labels, int count)
{
    LabelTally tally = tally_labels(labels, count);
    return tally.holes > 0 && tally.numbers + tally.marks > 2 && labels_are_distinct(labels, count);
}

int labels_in_common(const char *const *first, const char *const *second, int count)
{
    Names names = {0};
    int *unpaired = NEW_ARRAY(int, count);
    for (int i = 0; i < count; i++) {
        unpaired[names_add(&names, first[i])]++;
    }

    int common = 0;
    for (int i = 0; i < count; i++) {
        int name = names_find(&names, second[i]);
        common += name != NONE && unpaired[name]-- > 0;
    }
    names_free(&names);
    free(unpaired);
    return common;
}
