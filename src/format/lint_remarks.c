/* The remarks that the checks of levels and of lessons make, and their names. */
#include "format/lint.h"

#include "base/unicode.h"

const char *lint_code_name(LintCode code)
{
    static const char *const names[LINT_CODE_COUNT] = {
        [LINT_UNREADABLE] = "unreadable",     [LINT_UNREACHABLE] = "unreachable",
        [LINT_REACHABLE] = "reachable",       [LINT_ALREADY_SOLVED] = "already_solved",
        [LINT_WRONG_PAR] = "wrong_par",       [LINT_BAD_TASK] = "bad_task",
        [LINT_UNPROVED_PAR] = "unproved_par", [LINT_STUCK_PEBBLES] = "stuck_pebbles",
        [LINT_OVERLAP] = "overlap",           [LINT_TOO_LARGE] = "too_large",
        [LINT_SHUFFLED] = "shuffled",         [LINT_UNWINNABLE] = "unwinnable",
        [LINT_UNDECIDED] = "undecided",       [LINT_NEEDLESS_TOOLS] = "needless_tools",
        [LINT_UNKNOWN_KEY] = "unknown_key",   [LINT_READER] = "reader",
        [LINT_BAD_SOLUTION] = "bad_solution", [LINT_LONG_SOLUTION] = "long_solution",
    };
    return names[code];
}

const char *lint_result_name(LintResult result)
{
    static const char *const names[] = {"valid", "undecided", "invalid", "unreadable"};
    return names[result];
}

void lint_add_remark(Lint *lint, LintCode code, char *text)
{
    unicode_make_safe(text);
    RESERVE(lint->remarks, lint->remark_count, lint->remark_capacity);
    lint->remarks[lint->remark_count++] = (Remark){code, text};
}

Lint lint_unreadable(const char *message)
{
    Lint lint = {.result = RESULT_UNREADABLE, .least_moves = NONE, .most_moves = NONE};
    lint_add_remark(&lint, LINT_UNREADABLE, alloc_string(message));
    return lint;
}
