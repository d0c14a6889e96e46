#include "cli/command.h"

#include "base/nearest.h"
#include "cli/output.h"

#include <string.h>

const Command *const commands[] = {
    &play_command,     &race_command,    &check_command,
    &show_command,     &explain_command, &solve_command,
    &verify_command,   &edit_command,    &validate_command,
    &generate_command, &export_command,  &pack_command,
    &lab_command,      &quiz_command,    &worksheet_command,
    &homework_command, &mark_command,    &learn_command,
    &list_command,     &help_command,    NULL,
};

const Option help_option = {.name = "--help", .help = "Print this help."};
const Option version_option = {.name = "--version", .help = "Print the version."};

const Command *command_find(const char *name)
{
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0) {
            return *command;
        }
    }
    return NULL;
}

const Command *command_nearest(const char *typed)
{
    Nearest nearest = {.typed = typed};
    for (const Command *const *command = commands; *command; command++) {
        nearest_offer(&nearest, (*command)->name);
    }
    return nearest.best ? command_find(nearest.best) : NULL;
}

Status command_unknown(const char *typed)
{
    const Command *nearest = command_nearest(typed);
    if (nearest) {
        return output_complain("unknown command \"%s\"; did you mean \"%s\"?", typed,
                               nearest->name);
    }
    return output_complain("unknown command \"%s\"; \"pebbles --help\" lists them", typed);
}

static bool is_named(const Option *option, const char *word)
{
    size_t length = strcspn(word, "=");
    return strlen(option->name) == length && strncmp(option->name, word, length) == 0;
}

const Option *command_find_option(const Command *command, const char *word)
{
    for (const Option *const *option = command->options; *option; option++) {
        if (is_named(*option, word)) {
            return *option;
        }
    }
    if (is_named(&help_option, word) || strcmp(word, "-h") == 0) {
        return &help_option;
    }
    return is_named(&version_option, word) ? &version_option : NULL;
}
