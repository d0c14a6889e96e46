/* Not getopt_long: it accepts abbreviations, and each new option would break some of them. */
#include "cli/arguments.h"

#include "base/alloc.h"
#include "base/nearest.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] != '\0';
}

static bool ends_options(const char *word)
{
    return strcmp(word, "--") == 0;
}

/* The first command that has this option, or NULL. */
static const Command *owner_of(const char *word)
{
    const Command *const *command = commands;
    while (*command && !command_find_option(*command, word)) {
        command++;
    }
    return *command;
}

static bool refuse_option(const Command *command, const char *word, Error *error)
{
    char *name = text_new("%.*s", (int)strcspn(word, "="), word);
    const Command *owner = owner_of(word);

    /* The dashes would make any two short names look alike. */
    Nearest nearest = {.typed = name + strspn(name, "-")};
    for (const Option *const *option = command->options; *option; option++) {
        nearest_offer(&nearest, (*option)->name + strlen("--"));
    }
    nearest_offer(&nearest, help_option.name + strlen("--"));
    nearest_offer(&nearest, version_option.name + strlen("--"));

    if (owner) {
        error_set(error, "%s is an option of \"%s\", not of \"%s\"", name, owner->name,
                  command->name);
    } else if (nearest.best) {
        error_set(error, "unknown option \"%s\"; did you mean \"--%s\"?", name, nearest.best);
    } else {
        error_set(error, "unknown option \"%s\"", name);
    }
    free(name);
    return false;
}

static bool read_number(Setting *setting, Error *error)
{
    const Option *option = setting->option;
    const char *text = setting->text;

    errno = 0;
    setting->number = strtoumax(text, NULL, 10);
    if (text[strspn(text, "0123456789")] != '\0' || errno != 0 || setting->number < option->least ||
        setting->number > option->most) {
        return error_set(error,
                         "%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not \"%s\"",
                         option->name, option->least, option->most, text);
    }
    return true;
}

static bool read_choice(Setting *setting, Error *error)
{
    const Option *option = setting->option;
    for (int i = 0; option_choice(option, i); i++) {
        if (strcmp(option_choice(option, i), setting->text) == 0) {
            setting->number = (uint64_t)i;
            return true;
        }
    }

    Text listed = {0};
    for (int i = 0; option_choice(option, i); i++) {
        text_format(&listed, "%s%s",
                    i == 0                         ? ""
                    : option_choice(option, i + 1) ? ", "
                                                   : " or ",
                    option_choice(option, i));
    }
    error_set(error, "%s needs %s, not \"%s\"", setting->option->name, text_string(&listed),
              setting->text);
    text_free(&listed);
    return false;
}

static bool read_value(Setting *setting, Error *error)
{
    const Option *option = setting->option;

    if (option->kind == OPTION_FLAG) {
        return !setting->text || error_set(error, "%s takes no value", option->name);
    }
    if (!setting->text || setting->text[0] == '\0') {
        return error_set(error, "%s needs a value, as in %s %s", option->name, option->name,
                         option->value);
    }
    if (option->kind == OPTION_NUMBER) {
        return read_number(setting, error);
    }
    return option->kind != OPTION_CHOICE || read_choice(setting, error);
}

static bool check_operands(const Arguments *arguments, Error *error)
{
    const Command *command = arguments->command;

    if (arguments_has(arguments, &help_option) || arguments_has(arguments, &version_option)) {
        return true;
    }
    if (arguments->operand_count < command->least_operands) {
        return error_set(error, "%s needs %s", command->name, command->operands);
    }
    if (arguments->operand_count > command->most_operands) {
        return error_set(error, "\"%s\" is one argument too many for %s",
                         arguments->operands[command->most_operands], command->name);
    }
    return true;
}

bool arguments_parse(const Command *command, char **words, int count, Arguments *arguments,
                     Error *error)
{
    *arguments = (Arguments){.command = command,
                             .operands = NEW_ARRAY(const char *, count),
                             .settings = NEW_ARRAY(Setting, count)};

    int at = 0;
    while (at < count && !ends_options(words[at])) {
        const char *word = words[at++];
        if (!is_option(word)) {
            arguments->operands[arguments->operand_count++] = word;
            continue;
        }

        Setting setting = {.option = command_find_option(command, word)};
        if (!setting.option) {
            return refuse_option(command, word, error);
        }
        const char *equals = strchr(word, '=');
        if (equals) {
            setting.text = equals + 1;
        } else if (setting.option->kind != OPTION_FLAG && at < count &&
                   !command_find_option(command, words[at])) {
            setting.text = words[at++];
        }
        if (!read_value(&setting, error)) {
            return false;
        }
        arguments->settings[arguments->setting_count++] = setting;
    }

    while (++at < count) {
        arguments->operands[arguments->operand_count++] = words[at];
    }
    return check_operands(arguments, error);
}

void arguments_free(Arguments *arguments)
{
    free(arguments->operands);
    free(arguments->settings);
}

static const Setting *find_setting(const Arguments *arguments, const Option *option)
{
    for (int i = arguments->setting_count - 1; i >= 0; i--) {
        if (arguments->settings[i].option == option) {
            return &arguments->settings[i];
        }
    }
    return NULL;
}

bool arguments_has(const Arguments *arguments, const Option *option)
{
    return find_setting(arguments, option) != NULL;
}

const char *arguments_text(const Arguments *arguments, const Option *option)
{
    const Setting *setting = find_setting(arguments, option);
    return setting ? setting->text : NULL;
}

uint64_t arguments_number(const Arguments *arguments, const Option *option, uint64_t otherwise)
{
    const Setting *setting = find_setting(arguments, option);
    return setting ? setting->number : otherwise;
}

int arguments_first_operand(char **words, int count)
{
    for (int at = 0; at < count && !ends_options(words[at]); at++) {
        const char *word = words[at];
        if (!is_option(word)) {
            return at;
        }
        const Command *owner = owner_of(word);
        if (owner && command_find_option(owner, word)->kind != OPTION_FLAG && !strchr(word, '=')) {
            at++;
        }
    }
    return NONE;
}

bool arguments_seconds(const Arguments *arguments, const Option *option, double *seconds,
                       Error *error)
{
    const char *text = arguments_text(arguments, option);
    if (!text) {
        return true;
    }

    char *end;
    *seconds = strtod(text, &end);
    return (*end == '\0' && *seconds > 0) ||
           error_set(error, "%s needs a number of seconds above 0, such as 10 or 0.5, not \"%s\"",
                     option->name, text);
}
