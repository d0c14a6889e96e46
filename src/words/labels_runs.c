/*
 * A class can have thousands of labels, and its list is made on every key. So numbers, which may
 * all fold into one range, are sorted by radix, and of the words only the first few are kept.
 */
#include "base/unicode.h"
#include "words/labels.h"

#include <string.h>

enum {
    RADIX_BITS = 8,
    RADIX = 1 << RADIX_BITS,
    SHORTEST_RANGE = 3,
    ELLIPSIS_COLUMNS = 2, /* with its space */
    NARROWEST_WORD = 5,
};

typedef struct {
    Text *text;
    size_t start;
    size_t safe_length; /* up to here, an ellipsis still fits after it */
    int columns_left;
    bool is_cut;
    Text item;
} Line;

/* Moves the pending item, which stands for that many pebbles of one name, onto the line. */
static void flush_item(Line *line, int copies)
{
    if (copies > 1) {
        text_format(&line->item, "×%d", copies);
    }
    bool is_first = line->text->length == line->start;
    line->columns_left -= unicode_string_width(text_string(&line->item)) + !is_first;

    if (line->columns_left < 0) {
        text_cut(line->text, line->safe_length);
        text_add(line->text, line->safe_length > line->start ? " …" : "…");
        line->is_cut = true;
    } else {
        text_add(line->text, is_first ? "" : " ");
        text_add(line->text, text_string(&line->item));
        if (line->columns_left >= ELLIPSIS_COLUMNS) {
            line->safe_length = line->text->length;
        }
    }
    text_cut(&line->item, 0);
}

static void sort_numbers(IntList *numbers)
{
    int *sorted = NEW_ARRAY(int, numbers->count);
    int all_bits = 0;
    for (int i = 0; i < numbers->count; i++) {
        all_bits |= numbers->items[i];
    }

    for (int shift = 0; all_bits > 0; shift += RADIX_BITS, all_bits >>= RADIX_BITS) {
        int starts[RADIX + 1] = {0};
        for (int i = 0; i < numbers->count; i++) {
            starts[(numbers->items[i] >> shift) % RADIX + 1]++;
        }
        for (int digit = 0; digit < RADIX; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int i = 0; i < numbers->count; i++) {
            sorted[starts[(numbers->items[i] >> shift) % RADIX]++] = numbers->items[i];
        }
        memcpy(numbers->items, sorted, (size_t)numbers->count * sizeof *sorted);
    }
    free(sorted);
}

/* A range holds each of its numbers exactly once. */
static void add_numbers(Line *line, const IntList *numbers)
{
    const int *items = numbers->items;

    for (int first = 0, end; first < numbers->count && !line->is_cut; first = end) {
        end = first + 1;
        while (end < numbers->count && items[end] == items[first]) {
            end++;
        }
        int copies = end - first;
        while (copies == 1 && end < numbers->count && items[end] == items[end - 1] + 1 &&
               (end + 1 == numbers->count || items[end + 1] != items[end])) {
            end++;
        }

        text_add_int(&line->item, items[first]);
        if (copies == 1 && end - first >= SHORTEST_RANGE) {
            text_format(&line->item, "–%d", items[end - 1]);
        } else {
            end = first + copies;
        }
        flush_item(line, copies);
    }
}

/* Keeps `words` in order, and no longer than `most`. */
static void insert_word(const Puzzle *puzzle, IntList *words, int label, int most)
{
    const char *name = puzzle_label(puzzle, label);
    int at = words->count;

    list_add(words, label);
    for (; at > 0 && label_compare(name, puzzle_label(puzzle, words->items[at - 1])) < 0; at--) {
        swap_ints(&words->items[at], &words->items[at - 1]);
    }
    words->count = min_int(words->count, most);
}

void labels_add_runs(Text *text, const Puzzle *puzzle, const IntList *labels, int columns)
{
    int *copies_of = NEW_ARRAY(int, names_count(&puzzle->labels));
    int more_than_fit = max_int(0, columns) / 2 + 2;
    IntList numbers = {0};
    IntList words = {0};

    for (int i = 0; i < labels->count; i++) {
        int label = labels->items[i];
        int number = label_number(puzzle_label(puzzle, label));
        if (number != NONE) {
            list_add(&numbers, number);
        } else if (copies_of[label]++ == 0) {
            insert_word(puzzle, &words, label, more_than_fit);
        }
    }
    sort_numbers(&numbers);

    Line line = {text, text->length, text->length, .columns_left = columns};
    int word_columns = labels->count == 1 ? columns : columns - ELLIPSIS_COLUMNS;
    add_numbers(&line, &numbers);
    for (int i = 0; i < words.count && !line.is_cut; i++) {
        label_add_clipped(&line.item, puzzle_label(puzzle, words.items[i]),
                          max_int(NARROWEST_WORD, word_columns));
        flush_item(&line, copies_of[words.items[i]]);
    }

    text_free(&line.item);
    list_free(&numbers);
    list_free(&words);
    free(copies_of);
}
