#include "unit/harness.h"

#include "frontend/curses/decoder.h"

#include <math.h>

static const struct {
    const char *bytes;
    Event event;
} samples[] = {
    {"q", {.key = 'q'}},
    {"\r", {.key = PRESS_ENTER}},
    {"\b", {.key = PRESS_BACKSPACE}},
    {"石", {.key = 0x77F3}},
    {"\033[D", {.key = PRESS_LEFT}},
    {"\033OA", {.key = PRESS_UP}},
    {"\033[1;2B", {.key = PRESS_SHIFT_DOWN}},
    {"\033[Z", {.key = PRESS_BACK_TAB}},
    {"\033\t", {.key = PRESS_BACK_TAB}},
    {"\033\033[D", {.key = PRESS_LEFT}},
    {"\033\033OC", {.key = PRESS_RIGHT}},
    {"\033[6~", {.key = PRESS_PAGE_DOWN}},
    {"\033[<0;300;2M", {EVENT_CLICK, 0, 299, 1}},
    {"\033[<32;5;6M", {EVENT_DRAG, 0, 4, 5}},
    {"\033[<0;5;6m", {EVENT_RELEASE, 0, 4, 5}},
    {"\033[<2;1;1M", {EVENT_OTHER_CLICK, 0, 0, 0}},
    {"\033[<65;1;1M", {EVENT_WHEEL, PRESS_DOWN, 0, 0}},
    {"\033[M \xFF#", {EVENT_CLICK, 0, 222, 2}},

    /* What means nothing must not look like typing, nor swallow the next key. */
    {"\033[15;5~x", {.key = 'x'}},
    {"\033OPx", {.key = 'x'}},
    {"\033[[Ax", {.key = 'x'}},
    {"\033[<2;1;1mx", {.key = 'x'}},
    {"\033[99999999999999~x", {.key = 'x'}},
    {"\033[1\033[C", {.key = PRESS_RIGHT}},
    {"\xE9x", {.key = 'x'}},
    {"\033bx", {.key = 'x'}},
    {"\033\177x", {.key = 'x'}},
    {"\033\rx", {.key = 'x'}},
    {"\033石x", {.key = 'x'}},
};

TEST_EACH(bytes_that_trickle_in_give_one_event, COUNT_OF(samples))
{
    Decoder decoder = {0};
    Event event = {0};
    for (const char *byte = samples[row].bytes; *byte; byte++) {
        ck_assert(!decoder_next(&decoder, false, &event));
        text_add_char(&decoder.pending, *byte);
    }

    ck_assert(decoder_next(&decoder, false, &event));
    ck_assert_mem_eq(&event, &samples[row].event, sizeof event);
    ck_assert(!decoder_next(&decoder, true, &event));
    ck_assert(isinf(decoder_patience(&decoder)));
    text_free(&decoder.pending);
}

TEST(escape_is_a_key_once_nothing_can_follow)
{
    Decoder decoder = {0};
    Event event;
    text_add(&decoder.pending, "q\033");
    ck_assert(decoder_next(&decoder, false, &event) && event.key == 'q');
    ck_assert(!decoder_next(&decoder, false, &event));
    ck_assert_double_eq(decoder_patience(&decoder), 0.025);
    ck_assert(decoder_next(&decoder, true, &event) && event.key == PRESS_ESCAPE);
    text_free(&decoder.pending);
}

TEST(escape_held_down_counts_each_time)
{
    Decoder decoder = {0};
    Event event;
    text_add(&decoder.pending, "\033\033\033");
    ck_assert(decoder_next(&decoder, false, &event) && event.key == PRESS_ESCAPE);
    ck_assert(!decoder_next(&decoder, false, &event));
    ck_assert_double_eq(decoder_patience(&decoder), 0.025);
    for (int i = 0; i < 2; i++) {
        ck_assert(decoder_next(&decoder, true, &event) && event.key == PRESS_ESCAPE);
    }
    ck_assert(!decoder_next(&decoder, true, &event));
    text_free(&decoder.pending);
}

TEST(no_key_with_alt_is_escape_or_typing)
{
    for (int byte = 0; byte < 256; byte++) {
        Decoder decoder = {0};
        Event event;
        text_add_char(&decoder.pending, PRESS_ESCAPE);
        text_add_char(&decoder.pending, (char)byte);
        bool is_key = decoder_next(&decoder, true, &event);
        REQUIRE(is_key == (byte == '\t' || byte == PRESS_ESCAPE), "ESC and byte %d", byte);
        text_free(&decoder.pending);
    }
}
