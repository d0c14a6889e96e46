/*
 * After "pbh1-" and the version come bits, spelled as in a share code: the number of letters, a
 * digest of the version, and the responses. The number tells where the code ends, so that line
 * breaks may fall inside it and any text may follow it.
 */
#include "format/hand_in.h"

#include "base/collate.h"
#include "base/unicode.h"
#include "format/code_bits.h"

#include <ctype.h>
#include <strings.h>
#include <time.h>

#define PREFIX "pbh"
#define SAVED "Saved: "

enum {
    FORMAT = 1,
    LETTER_BITS = 5,
    LENGTH_LETTERS = 4,
    CHECK_LETTERS = 3,
    DIGEST_BITS = 15,
    KIND_BITS = 3,
    MOST_PLACE_BITS = 30
};

/* The check covers only the bits, so this brings the version under it. */
static unsigned digest_of(const char *version)
{
    unsigned digest = 0;
    for (; *version; version++) {
        digest = (digest * 37 + (unsigned)toupper((unsigned char)*version)) % (1U << DIGEST_BITS);
    }
    return digest;
}

static int place_bits(const StepList *moves)
{
    int width = 1;
    for (int i = 0; i < moves->count; i++) {
        while (max_int(moves->items[i].from, moves->items[i].to) >> width > 0) {
            width++;
        }
    }
    return width;
}

/* Most moves slide into the place that the last one left, and need only say where they start. */
static void put_moves(Bits *bits, const StepList *moves)
{
    int width = place_bits(moves);
    bits_put_count(bits, moves->count + 1);
    bits_put_count(bits, width);
    for (int i = 0; i < moves->count; i++) {
        Step move = moves->items[i];
        bool follows = i > 0 && move.kind == STEP_SLIDE && move.to == moves->items[i - 1].from;
        bits_put(bits, follows, 1);
        bits_put(bits, (uint64_t)move.from, width);
        if (!follows) {
            bits_put(bits, (uint64_t)move.to, width);
            bits_put(bits, move.kind, KIND_BITS);
        }
    }
}

static void get_moves(Bits *bits, StepList *moves)
{
    int count = bits_get_count(bits) - 1;
    int width = bits_get_count(bits);
    bits->is_bad |= width > MOST_PLACE_BITS;
    for (int i = 0; i < count && !bits->is_bad; i++) {
        bool follows = bits_get(bits, 1);
        Step move = {STEP_SLIDE, (int)bits_get(bits, width), i > 0 ? moves->items[i - 1].from : 0};
        if (!follows) {
            move.to = (int)bits_get(bits, width);
            move.kind = (StepKind)bits_get(bits, KIND_BITS);
        }
        bits->is_bad |= move.kind >= STEP_KINDS || (follows && i == 0);
        steps_add(moves, move);
    }
}

char *hand_in_write(const HandIn *hand_in)
{
    Bits body = {0};
    bits_put(&body, digest_of(hand_in->version), DIGEST_BITS);
    bits_put_count(&body, hand_in->count + 1);
    for (int i = 0; i < hand_in->count; i++) {
        const Response *response = &hand_in->responses[i];
        bits_put(&body, response->typed != NULL, 1);
        if (response->typed) {
            bits_put_text(&body, response->typed);
        }
        put_moves(&body, &response->moves);
    }

    Bits bits = {0};
    Text code = {0};
    size_t letters = (body.digits.length + LETTER_BITS - 1) / LETTER_BITS;
    bits_put(&bits, LENGTH_LETTERS + letters + CHECK_LETTERS, LENGTH_LETTERS * LETTER_BITS);
    text_add(&bits.digits, text_string(&body.digits));
    text_format(&code, PREFIX "%d-%s", FORMAT, hand_in->version);
    bits_spell(&bits, &code);
    text_free(&bits.digits);
    text_free(&body.digits);
    return text_take(&code);
}

char *hand_in_write_file(const char *code, const Lesson *version, double time)
{
    char date[sizeof "2000-01-01 00:00:00 UTC"] = "";
    struct tm parts;
    if (gmtime_r(&(time_t){(time_t)time}, &parts)) {
        strftime(date, sizeof date, "%Y-%m-%d %H:%M:%S UTC", &parts);
    }
    return text_new("Homework: %s\nStudent: %s\nVersion: %s\n" SAVED "%s\n\n%s\n", version->title,
                    version->version.student, version->version.id, date, code);
}

static bool read_time(const char *text, double *time)
{
    static const char gaps[] = "-- :: ";
    int fields[sizeof gaps - 1];
    for (int i = 0; i < COUNT_OF(fields); i++) {
        size_t digits = i == 0 ? 4 : 2;
        if (strspn(text, DIGITS) != digits || text[digits] != gaps[i]) {
            return false;
        }
        fields[i] = (int)strtol(text, NULL, 10);
        text += digits + 1;
    }
    *time = (double)timegm(&(struct tm){.tm_year = fields[0] - 1900,
                                        .tm_mon = fields[1] - 1,
                                        .tm_mday = fields[2],
                                        .tm_hour = fields[3],
                                        .tm_min = fields[4],
                                        .tm_sec = fields[5]});
    return true;
}

double hand_in_time(const char *text, const char *code, double usual)
{
    double time = usual;
    for (const char *at = code; at > text; at--) {
        if (strncmp(at - 1, SAVED, strlen(SAVED)) == 0 &&
            read_time(at - 1 + strlen(SAVED), &time)) {
            break;
        }
    }
    return time;
}

/* The length of "pbh1-", or 0 if the text does not start with the like. */
static size_t prefix_length(const char *text)
{
    size_t letters = strlen(PREFIX);
    size_t digits = strncasecmp(text, PREFIX, letters) == 0 ? strspn(text + letters, DIGITS) : 0;
    return digits > 0 && text[letters + digits] == '-' ? letters + digits + 1 : 0;
}

const char *hand_in_find(const char *text)
{
    while (*text && prefix_length(text) == 0) {
        text++;
    }
    return *text ? text : NULL;
}

/* Takes letters until there are `count` in all. False if the code ends before that. */
static bool take_letters(const char **cursor, size_t count, Text *letters)
{
    while (letters->length < count) {
        *cursor += strspn(*cursor, "- \t\r\n");
        if (!isalnum((unsigned char)**cursor) || prefix_length(*cursor) > 0) {
            return false;
        }
        text_add_char(letters, *(*cursor)++);
    }
    return true;
}

static bool read_version(const char **cursor, char *version)
{
    const int half = (VERSION_ID_SIZE - 2) / 2;
    Text letters = {0};
    bool is_read = take_letters(cursor, VERSION_ID_SIZE - 2, &letters);
    for (int i = 0; is_read && i < 2 * half; i++) {
        version[i + (i >= half)] = (char)toupper((unsigned char)letters.chars[i]);
        version[half] = '-';
    }
    text_free(&letters);
    return is_read;
}

/* Leaves the bits at the end of the number of letters. */
static bool read_bits(const char *cursor, Bits *bits, Error *error)
{
    Text letters = {0};
    Bits length = {0};
    bool is_whole =
        take_letters(&cursor, LENGTH_LETTERS, &letters) &&
        bits_read_unchecked(text_string(&letters), &length, error) &&
        take_letters(&cursor, bits_get(&length, LENGTH_LETTERS * LETTER_BITS), &letters);
    bool is_read = is_whole ? bits_read(letters.chars, bits, error)
                            : error_set(error, "a part is missing, or it has a typing mistake");
    bits_get(bits, LENGTH_LETTERS * LETTER_BITS);
    text_free(&length.digits);
    text_free(&letters);
    return is_read;
}

static bool read_responses(Bits *bits, HandIn *hand_in, Error *error)
{
    if (bits_get(bits, DIGEST_BITS) != digest_of(hand_in->version)) {
        hand_in->version[0] = '\0';
        return error_set(error, "its version has a typing mistake");
    }

    int count = bits_get_count(bits) - 1;
    bits->is_bad |= (size_t)count > bits->digits.length;
    hand_in->count = bits->is_bad ? 0 : count;
    hand_in->responses = NEW_ARRAY(Response, hand_in->count);
    for (int i = 0; i < hand_in->count && !bits->is_bad; i++) {
        Response *response = &hand_in->responses[i];
        response->typed = bits_get(bits, 1) ? bits_get_text(bits) : NULL;
        if (response->typed) {
            unicode_make_safe(response->typed);
        }
        get_moves(bits, &response->moves);
    }
    return !bits->is_bad || error_set(error, "its answers make no sense");
}

bool hand_in_read(const char *text, HandIn *hand_in, Error *error)
{
    *hand_in = (HandIn){0};
    const char *cursor = text + prefix_length(text);
    if (cursor == text) {
        return error_set(error, "a hand-in's code starts with \"" PREFIX "%d-\"", FORMAT);
    }
    if (strtol(text + strlen(PREFIX), NULL, 10) > FORMAT) {
        return error_set(error, "the code is from a newer version of pebbles; upgrade to read it");
    }

    HandIn read = {0};
    Bits bits = {0};
    bool is_read = (read_version(&cursor, read.version) || error_set(error, "a part is missing")) &&
                   read_bits(cursor, &bits, error) && read_responses(&bits, &read, error);
    text_free(&bits.digits);
    if (is_read) {
        *hand_in = read;
    } else {
        memcpy(hand_in->version, read.version, VERSION_ID_SIZE);
        hand_in_free(&read);
        error_locate(error, "the code is damaged");
    }
    return is_read;
}
