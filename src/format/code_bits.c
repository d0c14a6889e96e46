#include "format/code_bits.h"

#include "base/alloc.h"

#include <ctype.h>
#include <string.h>

/* Crockford's base 32, which leaves out the letters that look like digits. */
static const char ALPHABET[] = "0123456789abcdefghjkmnpqrstvwxyz";

/* Text is a run of four-bit symbols: one of these characters, or one of the three below. */
static const char COMMON[] = "0123456789,\"x";

/* A copy may come from this, which stands before the text. */
static const char PRIMER[] =
    "\"hide_verdict\":true,\"unreachable\":true,\"par\":\"tools\":{\"swap\":{\"count\":1,\"at\":["
    "\"lift\":\"link\":\"between\":[[{\"from\":,\"to\":,\"one_way\":true},\"uses\":"
    "{\"format\":1,\"title\":\"\",\"graph\":{\"vertices\":[{\"id\":0,\"x\":0,\"y\":0},{\"id\":"
    "}],\"edges\":[[0,1],[]]},\"start\":[],\"goal\":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,0]}"
    "random-tree:random-web:random-islands:bipartite:complete:triangle:tadpole:petersen"
    "prism:theta0theta:cubehex:star:path:wheel:cycle:torus:grid:5x5grid:3x3grid:4x4";

enum {
    SYMBOL_BYTE = sizeof COMMON - 1,
    SYMBOL_COPY,
    SYMBOL_END,

    SYMBOL_BITS = 4,
    BYTE_BITS = 8,
    DISTANCE_BITS = 10,
    MOST_COUNT_BITS = 30,
    LONGEST_COPY = 255,
    COPY_BITS = SYMBOL_BITS + DISTANCE_BITS + 5, /* about */

    LETTER_BITS = 5,
    GROUP_LETTERS = 4,
    CHECK_BITS = 15,
    CHECK_POLYNOMIAL = 0x4599
};

void bits_put(Bits *bits, uint64_t value, int width)
{
    for (int bit = width - 1; bit >= 0; bit--) {
        text_add_char(&bits->digits, value >> bit & 1 ? '1' : '0');
    }
}

uint64_t bits_get(Bits *bits, int width)
{
    uint64_t value = 0;
    for (int bit = 0; bit < width; bit++) {
        bits->is_bad |= bits->next >= bits->digits.length;
        value = value << 1 | (!bits->is_bad && bits->digits.chars[bits->next++] == '1');
    }
    return value;
}

/* Elias's gamma code. */
void bits_put_count(Bits *bits, int count)
{
    int width = 0;
    while (count >> width > 1) {
        width++;
    }
    bits_put(bits, (uint64_t)count, 2 * width + 1);
}

int bits_get_count(Bits *bits)
{
    int width = 0;
    while (width < MOST_COUNT_BITS && !bits_get(bits, 1)) {
        width++;
    }
    return 1 << width | (int)bits_get(bits, width);
}

/* The length of the longest earlier copy of what stands at `at`. */
static int find_copy(const char *all, size_t at, int *distance)
{
    int longest = 0;
    for (int back = 1; back <= 1 << DISTANCE_BITS && (size_t)back <= at; back++) {
        const char *here = all + at;
        int length = 0;
        while (length < LONGEST_COPY && here[length] && here[length] == here[length - back]) {
            length++;
        }
        if (length > longest) {
            longest = length;
            *distance = back;
        }
    }
    return longest;
}

static int plain_bits(const char *text, int length)
{
    int total = 0;
    for (int i = 0; i < length; i++) {
        total += SYMBOL_BITS + (strchr(COMMON, text[i]) ? 0 : BYTE_BITS);
    }
    return total;
}

void bits_put_text(Bits *bits, const char *text)
{
    char *all = text_new("%s%s", PRIMER, text);
    for (size_t at = sizeof PRIMER - 1; all[at];) {
        int distance = 0;
        int length = find_copy(all, at, &distance);
        const char *common = strchr(COMMON, all[at]);

        if (plain_bits(all + at, length) > COPY_BITS) {
            bits_put(bits, SYMBOL_COPY, SYMBOL_BITS);
            bits_put(bits, (uint64_t)distance - 1, DISTANCE_BITS);
            bits_put_count(bits, length);
            at += (size_t)length;
        } else {
            bits_put(bits, common ? (uint64_t)(common - COMMON) : SYMBOL_BYTE, SYMBOL_BITS);
            bits_put(bits, (unsigned char)all[at++], common ? 0 : BYTE_BITS);
        }
    }
    bits_put(bits, SYMBOL_END, SYMBOL_BITS);
    free(all);
}

static void get_copy(Bits *bits, Text *all)
{
    size_t distance = bits_get(bits, DISTANCE_BITS) + 1;
    int length = bits_get_count(bits);
    bits->is_bad |= distance > all->length || length > LONGEST_COPY;
    for (int i = 0; i < length && !bits->is_bad; i++) {
        text_add_char(all, all->chars[all->length - distance]);
    }
}

char *bits_get_text(Bits *bits)
{
    Text all = {0};
    text_add(&all, PRIMER);
    for (uint64_t symbol; (symbol = bits_get(bits, SYMBOL_BITS)) != SYMBOL_END && !bits->is_bad;) {
        if (symbol == SYMBOL_COPY) {
            get_copy(bits, &all);
        } else if (symbol == SYMBOL_BYTE) {
            text_add_char(&all, (char)bits_get(bits, BYTE_BITS));
        } else {
            text_add_char(&all, COMMON[symbol]);
        }
    }

    char *text = alloc_string(all.chars + sizeof PRIMER - 1);
    text_free(&all);
    return text;
}

/* A cyclic redundancy check: it catches any mistake within three letters running. It is 0 for bits
 * that end in their own check. */
static unsigned check_of(const Bits *bits)
{
    const unsigned mask = (1U << CHECK_BITS) - 1;
    unsigned check = mask;
    for (size_t i = 0; i < bits->digits.length; i++) {
        bool differs = (check >> (CHECK_BITS - 1) == 1) != (bits->digits.chars[i] == '1');
        check = (check << 1 & mask) ^ (differs ? CHECK_POLYNOMIAL : 0);
    }
    return check;
}

void bits_spell(Bits *bits, Text *out)
{
    while (bits->digits.length % LETTER_BITS != 0) {
        bits_put(bits, 0, 1);
    }
    bits_put(bits, check_of(bits), CHECK_BITS);

    for (size_t letter = 0; bits->next < bits->digits.length; letter++) {
        text_add(out, letter % GROUP_LETTERS == 0 ? "-" : "");
        text_add_char(out, ALPHABET[bits_get(bits, LETTER_BITS)]);
    }
}

bool bits_read_unchecked(const char *spelling, Bits *bits, Error *error)
{
    for (const char *at = spelling; *at; at++) {
        int letter = tolower((unsigned char)*at);
        letter = letter == 'o' ? '0' : letter == 'i' || letter == 'l' ? '1' : letter;
        const char *found = strchr(ALPHABET, letter);

        if (found) {
            bits_put(bits, (uint64_t)(found - ALPHABET), LETTER_BITS);
        } else if (letter != '-' && !isspace(letter)) {
            return error_set(error, "it has a typing mistake at \"%.8s\"", at);
        }
    }
    return true;
}

bool bits_read(const char *spelling, Bits *bits, Error *error)
{
    if (!bits_read_unchecked(spelling, bits, error)) {
        return false;
    }
    if (bits->digits.length <= CHECK_BITS || check_of(bits) != 0) {
        return error_set(error, "it has a typing mistake, or a part is missing");
    }
    text_cut(&bits->digits, bits->digits.length - CHECK_BITS);
    return true;
}
