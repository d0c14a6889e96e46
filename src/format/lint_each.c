/* From an operand of `validate` to the levels that it stands for. */
#include "format/lint.h"

#include "format/code.h"
#include "format/input.h"
#include "format/levels/pack.h"
#include "format/read/source.h"

#include <string.h>

#define BLANKS " \t\n"

typedef struct {
    const LintOptions *options;
    const LintVisitor *visitor;
} Walk;

static void hand_over(const Walk *walk, const char *name, Lint lint)
{
    walk->visitor->visit(walk->visitor->context, name, lint);
}

static bool goes_on(const Walk *walk)
{
    return walk->visitor->prepare(walk->visitor->context);
}

/* Whether the first of several lines looks like a whole puzzle. */
static bool may_be_lines(const char *text)
{
    text += strspn(text, BLANKS);
    size_t length = strcspn(text, "\n");
    bool has_more = text[length + strspn(text + length, BLANKS)] != '\0';
    while (length > 0 && strchr(BLANKS, text[length - 1])) {
        length--;
    }
    char *line = text_new("%.*s", (int)length, text);
    bool is_whole =
        has_more && ((line[0] == '{' && line[length - 1] == '}') || code_recognises(line) ||
                     (source_is_plain_board(line) && strchr(line, '/')));
    free(line);
    return is_whole;
}

static void visit_lines(const Walk *walk, const char *source, const char *text)
{
    for (int number = 1; *text; number++) {
        size_t length = strcspn(text, "\n");
        if (strspn(text, BLANKS) < length && goes_on(walk)) {
            char *line = text_new("%.*s\n", (int)length, text);
            char *name = text_new("%s:%d", source, number);
            char *place = text_new("%s:%d", input_name(source), number);
            hand_over(walk, name, lint_text(line, place, walk->options, NULL));
            free(place);
            free(name);
            free(line);
        }
        text += length + (text[length] == '\n');
    }
}

/* A text is one puzzle if it can be read as one. */
static void visit_file(const Walk *walk, const char *path)
{
    Error error;
    Text warnings = {0};
    char *text = input_read_warily(path, &warnings, &error);
    Lint lint = text ? lint_text(text, path, walk->options, text_string(&warnings))
                     : lint_unreadable(error.message);

    if (text && lint.result == RESULT_UNREADABLE && may_be_lines(text)) {
        lint_free(&lint);
        visit_lines(walk, path, text);
    } else {
        hand_over(walk, path, lint);
    }
    free(text);
    text_free(&warnings);
}

static void visit_source(void *context, const char *source, const char *trouble)
{
    const Walk *walk = context;
    if (!goes_on(walk)) {
        return;
    }
    if (trouble) {
        hand_over(walk, source, lint_unreadable(trouble));
    } else if (strcmp(source, "-") == 0 || source_is_file(source)) {
        visit_file(walk, source);
    } else {
        hand_over(walk, source, lint_source(source, walk->options));
    }
}

void lint_each(const char *source, const LintOptions *options, const LintVisitor *visitor)
{
    Walk walk = {options, visitor};
    if (strcmp(source, "-") == 0 || !pack_visit(source, visit_source, &walk)) {
        visit_source(&walk, source, NULL);
    }
}
