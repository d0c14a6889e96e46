/* Bytes are read in blocks, converted, and cut into lines. A whole file is its lines joined. */
#include "format/input.h"

#include "base/alloc.h"
#include "base/platform.h"
#include "base/unicode.h"
#include "format/encoding.h"

#include <errno.h>
#include <string.h>

enum {
    BLOCK_BYTES = 1 << 16,
    MAX_MEBIBYTES = INPUT_MAX_BYTES >> 20
};

struct LineReader {
    char *path;
    int handle;
    size_t size; /* 0 if unknown */
    int failure; /* the errno of a failed read */
    bool started;
    bool ended;

    Encoding encoding;
    unsigned char raw[BLOCK_BYTES];
    size_t raw_length; /* read, but not yet converted */
    Text block;
    size_t at; /* in the block */

    Text line;
    long long line_number;
    bool after_return; /* so a line feed next belongs to the last line */
    bool in_bad_line;  /* whose rest is still to be skipped */

    bool has_utf8;
    bool is_foreign;
    long long stray_line; /* the first that is not UTF-8, or 0 */
    unsigned stray_byte;
};

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

const char *input_name(const char *path)
{
    return is_standard_input(path) ? "standard input" : path;
}

static bool refuse_file(const char *path, int cause, Error *error)
{
    error_set(error, "%s", cause == EISDIR ? "this is a folder, not a file" : strerror(cause));
    return error_locate(error, "%s", input_name(path));
}

LineReader *input_open(const char *path, Error *error)
{
    size_t size;
    int handle = platform.storage->open(is_standard_input(path) ? NULL : path, &size);
    if (handle < 0) {
        refuse_file(path, errno, error);
        return NULL;
    }

    LineReader *reader = NEW(LineReader);
    reader->path = alloc_string(path);
    reader->handle = handle;
    reader->size = size;
    return reader;
}

void input_close(LineReader *reader)
{
    if (!reader) {
        return;
    }
    platform.storage->close(reader->handle);
    free(reader->path);
    text_free(&reader->block);
    text_free(&reader->line);
    free(reader);
}

static void read_raw(LineReader *reader)
{
    ssize_t count = platform.storage->read(reader->handle, reader->raw + reader->raw_length,
                                           sizeof reader->raw - reader->raw_length);
    if (count > 0) {
        reader->raw_length += (size_t)count;
    } else if (count == 0 || errno != EINTR) {
        reader->failure = count == 0 ? 0 : errno;
        reader->ended = true;
    }
}

static void read_block(LineReader *reader)
{
    do {
        read_raw(reader);
    } while (!reader->started && !reader->ended && reader->raw_length < ENCODING_SIGNATURE_BYTES);
    if (!reader->started) {
        reader->encoding = encoding_detect(reader->raw, reader->raw_length);
        reader->started = true;
    }

    text_cut(&reader->block, 0);
    reader->at = 0;
    size_t used =
        encoding_convert(reader->encoding, reader->raw, reader->raw_length, &reader->block);
    reader->raw_length -= used;
    memmove(reader->raw, reader->raw + used, reader->raw_length);

    if (reader->ended && reader->raw_length > 0) {
        text_add_char(&reader->block, '\0'); /* half a character is not text */
    }
}

/* Whether there is a byte at `at`, once more has been read if need be. */
static bool has_more(LineReader *reader)
{
    while (reader->at == reader->block.length && !reader->ended) {
        read_block(reader);
    }
    return reader->at < reader->block.length;
}

/* Takes bytes up to the next line ending or NUL, which it returns, or else NONE. */
static int take_piece(LineReader *reader)
{
    const char *piece = reader->block.chars + reader->at;
    size_t length = strcspn(piece, "\r\n");
    if (!reader->in_bad_line) {
        text_add_bytes(&reader->line, piece, length);
    }

    reader->at += length;
    if (reader->at == reader->block.length) {
        return NONE;
    }
    reader->at++;
    reader->after_return = piece[length] == '\r';
    return piece[length];
}

/* A bad line is reported at once, and skipped later, because it may never end. */
static LineStatus gather_line(LineReader *reader, Error *error)
{
    while (has_more(reader)) {
        if (reader->after_return) {
            reader->after_return = false;
            reader->at += reader->block.chars[reader->at] == '\n';
            continue;
        }

        int stop = take_piece(reader);
        bool whole = stop == '\r' || stop == '\n';
        if (reader->in_bad_line) {
            reader->in_bad_line = !whole;
        } else if (stop == '\0' || reader->line.length > INPUT_MAX_BYTES) {
            reader->in_bad_line = !whole;
            if (stop == '\0') {
                error_set(error, "this is not plain text; save it as UTF-8");
            } else {
                error_set(error, "the line is longer than the limit of %d MiB", MAX_MEBIBYTES);
            }
            return LINE_BAD;
        } else if (whole) {
            return LINE_READ;
        }
    }

    if (reader->failure) {
        refuse_file(reader->path, reader->failure, error);
        return LINE_FAILED;
    }
    return reader->line.length > 0 ? LINE_READ : LINE_END;
}

static void note_signs(LineReader *reader, EncodingSigns signs)
{
    reader->has_utf8 |= signs.utf8_count > 0 && !signs.is_foreign;
    reader->is_foreign |= signs.is_foreign;
    if (signs.stray_count > 0 && reader->stray_line == 0) {
        reader->stray_line = reader->line_number;
        reader->stray_byte = signs.first_stray;
    }
}

void input_add_doubt(const LineReader *reader, Text *warnings)
{
    if (!warnings || reader->stray_line == 0 || !(reader->has_utf8 || reader->is_foreign)) {
        return;
    }

    char *name = alloc_string(input_name(reader->path));
    unicode_make_safe(name);
    text_format(warnings,
                "%s: line %lld: the byte 0x%02X is not UTF-8, so it is read as Windows-1252, but "
                "%s; names may be garbled until the file is saved as UTF-8\n",
                name, reader->stray_line, reader->stray_byte,
                reader->is_foreign ? "the text looks like another encoding, such as GBK"
                                   : "other characters are UTF-8");
    free(name);
}

LineStatus input_next_line(LineReader *reader, const char **line, Error *error)
{
    text_cut(&reader->line, 0);
    LineStatus status = gather_line(reader, error);

    reader->line_number += status == LINE_READ || status == LINE_BAD;
    if (status == LINE_READ) {
        note_signs(reader, encoding_repair(&reader->line));
    }
    *line = status == LINE_READ ? text_string(&reader->line) : "";
    return status;
}

long long input_line_number(const LineReader *reader)
{
    return reader->line_number;
}

bool input_may_wait(const LineReader *reader)
{
    const char *rest = text_string(&reader->block) + reader->at;
    rest += reader->after_return && *rest == '\n';
    return reader->in_bad_line || !strpbrk(rest, "\r\n");
}

static bool refuse_size(const char *name, Error *error)
{
    error_set(error, "this is larger than the limit of %d MiB", MAX_MEBIBYTES);
    return error_locate(error, "%s", name);
}

/* Takes at one go the whole lines ahead in the block that need no repair. */
static void take_plain_lines(LineReader *reader, Text *text)
{
    const char *start = text_string(&reader->block) + reader->at;
    size_t length = 0;
    int count = 0;
    for (size_t i = 0; !reader->after_return && (signed char)start[i] > 0 && start[i] != '\r';
         i++) {
        length = start[i] == '\n' ? i + 1 : length;
        count += start[i] == '\n';
    }
    text_add_bytes(text, start, length);
    reader->at += length;
    reader->line_number += count;
}

static bool join_lines(LineReader *reader, Text *text, Error *error)
{
    const char *name = input_name(reader->path);
    const char *line;
    LineStatus status;

    if (reader->size > INPUT_MAX_BYTES) {
        return refuse_size(name, error);
    }
    while ((status = input_next_line(reader, &line, error)) == LINE_READ) {
        if (text->chars) {
            text_add(text, line);
        } else {
            *text = reader->line; /* not copied, since it may be the whole file */
            reader->line = (Text){0};
        }
        text_add_char(text, '\n');
        take_plain_lines(reader, text);
        if (text->length > INPUT_MAX_BYTES) {
            return refuse_size(name, error);
        }
    }
    if (status == LINE_BAD) {
        error_locate(error, "%s: line %lld", name, reader->line_number);
    }
    return status == LINE_END;
}

char *input_read(const char *path, Error *error)
{
    return input_read_warily(path, NULL, error);
}

char *input_read_warily(const char *path, Text *warnings, Error *error)
{
    LineReader *reader = input_open(path, error);
    Text text = {0};
    char *whole = reader && join_lines(reader, &text, error) ? text_take(&text) : NULL;

    if (whole) {
        input_add_doubt(reader, warnings);
    }
    text_free(&text);
    input_close(reader);
    return whole;
}
