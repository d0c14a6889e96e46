#include "words/notation.h"

#include "base/collate.h"
#include "group/big_number.h"
#include "group/group.h"
#include "words/labels.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_EXACT_DIGITS = 15,
    WIDEST_CYCLE_LABEL = 16
};

static const char *const SUBSCRIPTS[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
static const char *const SUPERSCRIPTS[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

static void add_in_script(Text *text, int number, const char *const *script)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%u", (unsigned)number);
    for (const char *digit = digits; *digit; digit++) {
        text_add(text, script[*digit - '0']);
    }
}

void notation_add_superscript(Text *text, int number)
{
    add_in_script(text, number, SUPERSCRIPTS);
}

void notation_add_ordinal(Text *text, int number)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    bool is_regular = number % 10 >= COUNT_OF(endings) || number / 10 % 10 == 1;

    text_add_int(text, number);
    text_add(text, endings[is_regular ? 0 : number % 10]);
}

void notation_add_group(Text *text, const char *name)
{
    for (bool is_subscript = false; *name; name++) {
        if (is_subscript && is_digit(*name)) {
            text_add(text, SUBSCRIPTS[*name - '0']);
        } else {
            text_add_char(text, *name);
            is_subscript = *name >= 'A' && *name <= 'Z';
        }
    }
}

void notation_add_class_group(Text *text, const PebbleClass *pebble_class)
{
    Text name = {0};
    class_group_name(pebble_class, &name);
    notation_add_group(text, text_string(&name));
    text_free(&name);
}

void notation_add_digits(Text *text, const char *digits)
{
    for (size_t left = strlen(digits); left > 0; left--) {
        text_add_char(text, *digits++);
        text_add(text, left > 1 && left % 3 == 1 ? "," : "");
    }
}

void notation_add_power(Text *text, double log10_value)
{
    int exponent = (int)log10_value;
    int tenths = (int)lround(10 * pow(10, log10_value - exponent));
    if (tenths == 100) {
        tenths = 10;
        exponent++;
    }

    text_format(text, "about %d.%d×10", tenths / 10, tenths % 10);
    add_in_script(text, exponent, SUPERSCRIPTS);
}

void notation_add_count(Text *text, Count count)
{
    if (count.log10 >= MOST_EXACT_DIGITS) {
        notation_add_power(text, count.log10);
    } else {
        notation_add_digits(text, count.digits);
    }
}

void notation_add_number(Text *text, const mpz_t number)
{
    char *digits = big_number_spell(number);
    if (digits && strlen(digits) <= MOST_EXACT_DIGITS) {
        notation_add_digits(text, digits);
    } else {
        notation_add_power(text, big_number_log10(number, 1));
    }
    free(digits);
}

static void add_cycles(Text *text, const Puzzle *puzzle, const int *board,
                       const Permutation *permutation, int most_labels)
{
    Cycles cycles = permutation_cycles(permutation);
    int written = 0;

    for (int index = 0; index < cycles.count && written <= most_labels; index++) {
        int length = cycle_length(&cycles, index);
        for (int i = 0; i < length; i++) {
            text_add(text, written > 0 ? " " : "");
            if (written++ == most_labels) {
                text_add(text, "…");
                break;
            }
            text_add(text, i == 0 ? "(" : "");
            int label = board[cycle_points(&cycles, index)[i]];
            label_add_clipped(text, label == HOLE ? "○" : puzzle_label(puzzle, label),
                              WIDEST_CYCLE_LABEL);
            text_add(text, i == length - 1 ? ")" : "");
        }
    }
    cycles_free(&cycles);
}

void notation_add_permutation(Text *text, const Puzzle *puzzle, const int *board,
                              const Permutation *permutation, int most_labels)
{
    text_add(text, permutation_moved(permutation) == 0 ? "()" : "");
    add_cycles(text, puzzle, board, permutation, most_labels);
}

/* A cycle of identical pebbles changes nothing, so only those with a wrong label count. */
static Permutation left_to_do(const Analysis *analysis)
{
    Permutation left = permutation_identity(analysis->instance.graph->vertex_count);

    for (int place = 0; place < left.size; place++) {
        int label = analysis->frame[place];
        if (label != HOLE && carried_label(analysis, place) != label) {
            for (int at = place; left.image[at] == at; at = analysis->target[at]) {
                left.image[at] = analysis->target[at];
            }
        }
    }
    return left;
}

void notation_add_cycles(Text *text, const Puzzle *puzzle, const Analysis *analysis,
                         int most_labels)
{
    Permutation left = left_to_do(analysis);
    add_cycles(text, puzzle, analysis->frame, &left, most_labels);
    permutation_free(&left);
}

void notation_add_board_cycles(Text *text, const Puzzle *puzzle, const Analysis *analysis,
                               int most_labels)
{
    Permutation left = left_to_do(analysis);
    Permutation board = permutation_identity(left.size);
    for (int place = 0; place < left.size; place++) {
        board.image[left.image[place]] = place;
    }
    add_cycles(text, puzzle, analysis->frame, &board, most_labels);
    permutation_free(&board);
    permutation_free(&left);
}

void notation_add_sign_and_order(Text *text, const Permutation *permutation)
{
    mpz_t order;
    mpz_init(order);
    permutation_order(permutation, order);
    text_add(text, permutation_sign(permutation) > 0 ? "even, order " : "odd, order ");
    notation_add_number(text, order);
    mpz_clear(order);
}
