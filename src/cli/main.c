#include "base/memory.h"
#include "cli/arguments.h"
#include "cli/complete.h"
#include "cli/help.h"
#include "cli/output.h"
#include "cli/source.h"
#include "format/data.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

static Status run(const Command *command, bool is_named, char **words, int count)
{
    Arguments arguments;
    Error error;
    Status status = STATUS_YES;

    if (!arguments_parse(command, words, count, &arguments, &error)) {
        status = output_complain("%s", error.message);
        fprintf(stderr, "Try \"pebbles %s%s--help\".\n", is_named ? command->name : "",
                is_named ? " " : "");
    } else if (arguments_has(&arguments, &help_option)) {
        help_print(is_named ? command : NULL);
    } else if (arguments_has(&arguments, &version_option)) {
        output_print(PACKAGE_STRING "\n");
    } else {
        status = command->run(&arguments);
    }
    arguments_free(&arguments);
    return status;
}

/* A word that names nothing was meant as a command if it is like one, or if operands follow it. */
static bool is_meant_as_command(char **words, int count)
{
    bool is_word = words[0][strspn(words[0], "abcdefghijklmnopqrstuvwxyz")] == '\0';
    bool has_operands = arguments_first_operand(words + 1, count - 1) != NONE;
    return (command_nearest(words[0]) || (is_word && has_operands)) && !source_exists(words[0]);
}

/* The first operand names the command. If it does not, the command is play. */
static Status dispatch(char **words, int count)
{
    if (count > 0 && strcmp(words[0], COMPLETE_WORD) == 0) {
        return complete(words + 1, count - 1);
    }

    int first = arguments_first_operand(words, count);
    const Command *command = first == NONE ? NULL : command_find(words[first]);

    bool is_puzzle = command && command->yields_to_puzzle &&
                     source_is_file_or_level(words[first]) &&
                     arguments_first_operand(words + first + 1, count - first - 1) == NONE;
    if (command && !is_puzzle) {
        memmove(words + 1, words, (size_t)first * sizeof *words);
        return run(command, true, words + 1, count - 1);
    }
    if (first != NONE && is_meant_as_command(words + first, count - first)) {
        return command_unknown(words[first]);
    }
    return run(&play_command, false, words, count);
}

/* Characters alone: numbers are read and written the same way in every locale. So are keywords in
 * any case, which rules out Turkish, where the small form of I is not i. */
static void adopt_locale(void)
{
    setlocale(LC_CTYPE, "");
    if (tolower('I') != 'i' &&
        (strcmp(nl_langinfo(CODESET), "UTF-8") != 0 || !setlocale(LC_CTYPE, "C.UTF-8"))) {
        setlocale(LC_CTYPE, "C");
    }
}

int main(int argc, char **argv)
{
    adopt_locale();
    memory_check_libraries();
    data_set_program(argc > 0 ? argv[0] : PACKAGE_NAME);

    return output_finish(dispatch(argv + 1, max_int(0, argc - 1)));
}
