#include "frontend/curses/decoder.h"

#include "base/unicode.h"

#include <math.h>
#include <string.h>

/* Escape alone is also a key, and must feel prompt. Any longer start can wait for a slow line. */
#define ESCAPE_DELAY 0.025
#define SEQUENCE_DELAY 0.5

enum {
    INCOMPLETE = 0, /* in place of a length */
    NO_KEY = 0,
    LARGEST_NUMBER = 99999,
    SHIFT_MODIFIER = 2,
    OLD_MOUSE_LENGTH = 6,
    OLD_MOUSE_OFFSET = 32
};

/* The bits of a mouse report's first number. */
enum {
    MOUSE_BUTTON = 3,
    MOUSE_MODIFIERS = 4 | 8 | 16,
    MOUSE_RIGHT = 2,
    MOUSE_MOTION = 32,
    MOUSE_WHEEL = 64
};

/* A sequence names its key by its last byte or, if that is a tilde, by its first number. */
static const int key_by_letter[128] = {
    ['A'] = PRESS_UP,          ['B'] = PRESS_DOWN,       ['C'] = PRESS_RIGHT,
    ['D'] = PRESS_LEFT,        ['a'] = PRESS_SHIFT_UP,   ['b'] = PRESS_SHIFT_DOWN,
    ['c'] = PRESS_SHIFT_RIGHT, ['d'] = PRESS_SHIFT_LEFT, ['H'] = PRESS_HOME,
    ['F'] = PRESS_END,         ['Z'] = PRESS_BACK_TAB,   ['M'] = PRESS_ENTER};

static const int key_by_number[] = {
    [1] = PRESS_HOME,      [3] = PRESS_DELETE, [4] = PRESS_END, [5] = PRESS_PAGE_UP,
    [6] = PRESS_PAGE_DOWN, [7] = PRESS_HOME,   [8] = PRESS_END};

/* Leaves the event alone for a report of no interest. */
static void read_mouse(int code, int column, int row, bool is_release, Event *event)
{
    Event mouse = {.x = column - 1, .y = row - 1};
    code &= ~MOUSE_MODIFIERS;

    if (code == 0) {
        mouse.kind = is_release ? EVENT_RELEASE : EVENT_CLICK;
    } else if (code == MOUSE_BUTTON) {
        mouse.kind = EVENT_RELEASE;
    } else if (code == MOUSE_MOTION) {
        mouse.kind = EVENT_DRAG;
    } else if (code == (MOUSE_MOTION | MOUSE_BUTTON)) {
        mouse.kind = EVENT_HOVER;
    } else if (code <= MOUSE_RIGHT && !is_release) {
        mouse.kind = EVENT_OTHER_CLICK;
    } else if (code == MOUSE_WHEEL || code == MOUSE_WHEEL + 1) {
        mouse.kind = EVENT_WHEEL;
        mouse.key = code == MOUSE_WHEEL ? PRESS_UP : PRESS_DOWN;
    } else {
        return;
    }

    if (mouse.x >= 0 && mouse.y >= 0) {
        *event = mouse;
    }
}

/* ESC [ M and three bytes, from terminals that lack the newer protocol. */
static size_t read_old_mouse(const unsigned char *bytes, size_t count, Event *event)
{
    if (count < OLD_MOUSE_LENGTH) {
        return INCOMPLETE;
    }
    read_mouse(bytes[3] - OLD_MOUSE_OFFSET, bytes[4] - OLD_MOUSE_OFFSET,
               bytes[5] - OLD_MOUSE_OFFSET, false, event);
    return OLD_MOUSE_LENGTH;
}

static int named_key(unsigned char last, const int *numbers)
{
    if (last == '~') {
        return numbers[0] < COUNT_OF(key_by_number) ? key_by_number[numbers[0]] : NO_KEY;
    }

    int key = key_by_letter[last];
    bool is_arrow = key >= PRESS_LEFT && key <= PRESS_DOWN;
    return is_arrow && numbers[1] == SHIFT_MODIFIER ? key - PRESS_LEFT + PRESS_SHIFT_LEFT : key;
}

/* ESC [ or ESC O, then numbers between semicolons, then a last byte. */
static size_t read_sequence(const unsigned char *bytes, size_t count, Event *event)
{
    int numbers[3] = {0};
    int index = 0;
    size_t at = 2;
    for (; at < count && bytes[at] >= '0' && bytes[at] <= '?'; at++) {
        if (bytes[at] == ';') {
            index++;
        } else if (bytes[at] <= '9' && index < COUNT_OF(numbers)) {
            numbers[index] = min_int(10 * numbers[index] + bytes[at] - '0', LARGEST_NUMBER);
        }
    }
    if (at == count) {
        return INCOMPLETE;
    }

    unsigned char last = bytes[at];
    if (last < ' ' || last > '~') {
        return at; /* broken off by the next key */
    }
    if (last == '[') {
        return at + 1 < count ? at + 2 : INCOMPLETE; /* a Linux console's function key */
    }

    if (bytes[2] == '<') {
        read_mouse(numbers[0], numbers[1], numbers[2], last == 'm', event);
    } else {
        event->key = named_key(last, numbers);
    }
    return at + 1;
}

static size_t read_character(const char *bytes, size_t count, Event *event)
{
    const char *end = bytes;
    uint32_t character = unicode_next(&end);
    if (character != UNICODE_INVALID) {
        event->key = character == '\r'   ? PRESS_ENTER
                     : character == '\b' ? PRESS_BACKSPACE
                                         : (int)character;
        return character ? (size_t)(end - bytes) : 1;
    }

    /* The start of a character that is still arriving has only continuation bytes after it. */
    size_t length = 1;
    while (length < count && (bytes[length] & 0xC0) == 0x80) {
        length++;
    }
    return length == count && count < sizeof character ? INCOMPLETE : length;
}

/* Alt, or a Mac's Option, sends ESC before a key. Nothing is bound to that, so a character is
 * dropped, and a sequence is read as it is without Alt. ESC Tab is the Linux console's Shift-Tab.
 */
static size_t read_escaped(const char *text, size_t count, bool is_late, Event *event)
{
    bool is_doubled = text[1] == PRESS_ESCAPE;
    if (count == 1 || is_doubled) {
        char next = text[1 + is_doubled];
        if (count == 1U + is_doubled && !is_late) {
            return INCOMPLETE;
        }
        event->key = next == '[' || next == 'O' || next == '\t' ? NO_KEY : PRESS_ESCAPE;
        return 1;
    }

    size_t length = read_character(text + 1, count - 1, event);
    event->key = event->key == PRESS_TAB ? PRESS_BACK_TAB : NO_KEY;
    return length == INCOMPLETE ? INCOMPLETE : 1 + length;
}

/* Returns how many bytes it took. Those that mean nothing leave the event as NO_KEY. */
static size_t read_event(const char *text, size_t count, bool is_late, Event *event)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] != PRESS_ESCAPE) {
        return read_character(text, count, event);
    }
    if (strncmp(text, "\033[M", 3) == 0) {
        return read_old_mouse(bytes, count, event);
    }
    if (bytes[1] == '[' || bytes[1] == 'O') {
        return read_sequence(bytes, count, event);
    }
    return read_escaped(text, count, is_late, event);
}

bool decoder_next(Decoder *decoder, bool is_late, Event *event)
{
    while (decoder->used < decoder->pending.length) {
        size_t count = decoder->pending.length - decoder->used;
        *event = (Event){.kind = EVENT_KEY, .key = NO_KEY};
        size_t length = read_event(decoder->pending.chars + decoder->used, count, is_late, event);
        if (length == INCOMPLETE && !is_late) {
            return false;
        }

        decoder->used += length == INCOMPLETE ? count : length;
        if (event->kind != EVENT_KEY || event->key != NO_KEY) {
            return true;
        }
    }

    text_cut(&decoder->pending, 0);
    decoder->used = 0;
    return false;
}

double decoder_patience(const Decoder *decoder)
{
    size_t count = decoder->pending.length - decoder->used;
    if (count == 0) {
        return INFINITY;
    }
    return strspn(decoder->pending.chars + decoder->used, "\033") == count ? ESCAPE_DELAY
                                                                           : SEQUENCE_DELAY;
}
