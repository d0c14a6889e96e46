#include "cli/output.h"

#include "base/unicode.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The errno of the first write that failed. */
static int failure;

void output_print(const char *string)
{
    if (!failure && fputs(string, stdout) == EOF) {
        failure = errno;
    }
}

void output_expect_much(void)
{
    static char buffer[1 << 16];
    if (!isatty(STDOUT_FILENO)) {
        setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    }
}

void output_drain(Text *text)
{
    output_print(text_string(text));
    text_cut(text, 0);
}

void output_flush(void)
{
    if (!failure && fflush(stdout) == EOF) {
        failure = errno;
    }
}

bool output_has_failed(void)
{
    return failure != 0;
}

Status output_finish(Status status)
{
    output_flush();

    /* A reader that has left, such as head, is no news. */
    if (failure && failure != EPIPE) {
        output_complain("cannot write to standard output: %s", strerror(failure));
    }
    return failure ? STATUS_TROUBLE : status;
}

Status output_complain(const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);

    char *line = text_take(&message);
    unicode_make_safe(line);
    output_flush(); /* keeps the two streams in order */
    fprintf(stderr, "pebbles: %s\n", line);
    free(line);
    return STATUS_TROUBLE;
}

void output_warn(Text *lines)
{
    for (const char *line = text_string(lines); *line;) {
        int length = (int)strcspn(line, "\n");
        output_complain("warning: %.*s", length, line);
        line += length + (line[length] == '\n');
    }
    text_cut(lines, 0);
}

void output_warn_of_spelling(int characters, const char *better_format)
{
    if (characters > 0) {
        output_complain("warning: pdflatex lacks some of these characters, so they are written as "
                        "codes such as [U+4E2D]; --to %s keeps them",
                        better_format);
    }
}
