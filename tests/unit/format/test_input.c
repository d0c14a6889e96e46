#include "format/input.h"
#include "unit/harness.h"

#include "base/alloc.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static void feed_standard_input(const char *bytes, size_t length)
{
    FILE *file = tmpfile();
    ck_assert_ptr_nonnull(file);
    ck_assert_uint_eq(fwrite(bytes, 1, length, file), length);
    ck_assert_int_eq(fflush(file), 0);
    ck_assert_int_eq(dup2(fileno(file), STDIN_FILENO), STDIN_FILENO);
    ck_assert_int_eq(fclose(file), 0);
    ck_assert_int_eq(lseek(STDIN_FILENO, 0, SEEK_SET), 0);
}

static const struct {
    const char *bytes;
    size_t length;
    const char *text; /* NULL if it is refused */
} FILES[] = {
    {BYTES(""), ""},
    {BYTES("a"), "a\n"},
    {BYTES("a\r\nb\rc\n\r\nd"), "a\nb\nc\n\nd\n"},
    {BYTES("\xEF\xBB\xBFé\n"), "é\n"},
    {BYTES("\x80\x9F\xE9"), "€Ÿé\n"},
    {BYTES("\xFF\xFE\xE9\0\r\0\n\0\x3D\xD8\x00\xDE"), "é\n😀\n"},
    {BYTES("\xFE\xFF\0\xE9\xD8\x3D\xDE\x00"), "é😀\n"},
    {BYTES("x\0y\0"), "xy\n"},
    {BYTES("\0x\0y"), "xy\n"},
    {BYTES("xy\0z"), NULL},
    {BYTES("\xFF\xFEx\0y"), NULL},
    {BYTES("\xFF\xFE\x3D\xD8x\0"), NULL},
    {BYTES("\xFF\xFE\0\0x\0\0\0"), NULL},
};

TEST_EACH(files_are_decoded_or_refused, COUNT_OF(FILES))
{
    Error error;
    feed_standard_input(FILES[row].bytes, FILES[row].length);
    char *text = input_read("-", &error);

    ck_assert_pstr_eq(text, FILES[row].text);
    if (!text) {
        ck_assert_str_eq(error.message,
                         "standard input: line 1: this is not plain text; save it as UTF-8");
    }
    free(text);
}

/* Lines of ten bytes put every kind of seam on the end of some block. */
TEST(characters_and_line_endings_may_straddle_blocks)
{
    const int count = 40000;
    Text bytes = {0};
    for (int i = 0; i < count; i++) {
        text_add_bytes(&bytes, BYTES("x\0\x3D\xD8\x00\xDE\r\0\n\0"));
    }
    feed_standard_input(bytes.chars, bytes.length);

    Error error;
    const char *line;
    LineReader *reader = input_open("-", &error);
    while (input_next_line(reader, &line, &error) == LINE_READ) {
        REQUIRE(strcmp(line, "x😀") == 0, "line %lld is %s", input_line_number(reader), line);
    }
    ck_assert_int_eq(input_line_number(reader), count);
    input_close(reader);
    text_free(&bytes);
}

TEST(a_stream_goes_on_after_a_bad_line_and_never_reads_ahead)
{
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    ck_assert_int_eq(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    ck_assert_int_gt(write(ends[1], BYTES("one\nt\0o\nthree\r\n")), 0);

    Error error;
    const char *line;
    LineReader *reader = input_open("-", &error);
    ck_assert_int_eq(input_next_line(reader, &line, &error), LINE_READ);
    ck_assert_int_eq(input_next_line(reader, &line, &error), LINE_BAD);
    ck_assert_int_eq(input_next_line(reader, &line, &error), LINE_READ);
    ck_assert_str_eq(line, "three");
    ck_assert_int_eq(input_line_number(reader), 3);
    ck_assert(input_may_wait(reader));

    close(ends[1]);
    ck_assert_int_eq(input_next_line(reader, &line, &error), LINE_END);
    input_close(reader);
}

TEST(a_folder_is_named_as_one)
{
    Error error;
    ck_assert_ptr_null(input_read("/", &error));
    ck_assert_str_eq(error.message, "/: this is a folder, not a file");
}
