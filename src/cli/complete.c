#include "cli/complete.h"

#include "base/alloc.h"
#include "cli/appearance.h"
#include "cli/arguments.h"
#include "cli/output.h"
#include "format/read/load.h"
#include "graph/family/family.h"
#include "store/themes.h"

#include <string.h>

/* The word being typed. In "--to=s", the value starts at `kept`. */
typedef struct {
    const char *word;
    int kept;
} Typed;

/* What the words before it leave open. */
typedef struct {
    const Command *command; /* NULL while none is named */
    const Option *option;   /* that waits for its value */
    const char *last_operand;
    int operand_count;
    bool has_ended_options;
} Context;

static bool begins_with(const char *text, const char *beginning)
{
    return strncmp(text, beginning, strlen(beginning)) == 0;
}

/* A name from a user's folder may hold anything, and must not break the lines. */
static void offer(Typed typed, const char *name, const char *description)
{
    if (begins_with(name, typed.word + typed.kept) && !strpbrk(name, "\t\n\033")) {
        char *line = text_new("%.*s%s\t%s\n", typed.kept, typed.word, name, description);
        output_print(line);
        free(line);
    }
}

static void offer_files(void)
{
    output_print(":files\n");
}

static void offer_commands(Typed typed)
{
    for (const Command *const *command = commands; *command; command++) {
        offer(typed, (*command)->name, (*command)->summary);
    }
}

static void offer_options(Typed typed, const Command *command)
{
    for (const Option *const *option = command->options; *option; option++) {
        offer(typed, (*option)->name, (*option)->help);
    }
    offer(typed, help_option.name, help_option.help);
    offer(typed, version_option.name, version_option.help);
}

/* Frees the list. */
static void offer_levels(Typed typed, Levels levels, char *(*name_of)(const Levels *, int),
                         const char *description)
{
    for (int i = 0; i < levels.count; i++) {
        char *name = name_of(&levels, i);
        offer(typed, name, description);
        free(name);
    }
    levels_free(&levels);
}

static void offer_packs(Typed typed, bool only_installed)
{
    Levels levels = levels_list();
    for (int i = 0; i < levels.count; i++) {
        const Level *level = &levels.items[i];
        bool is_first = level->pack && (i == 0 || !levels_are_of_one_kind(level - 1, level));
        if (is_first && (!only_installed || level->text || level->trouble)) {
            offer(typed, level->chapter, "a pack");
        }
    }
    levels_free(&levels);
}

static void offer_pack_operands(Typed typed, const Context *context)
{
    if (context->operand_count == 0) {
        offer(typed, "make", "write a folder of levels as one file");
        offer(typed, "add", "install a pack");
        offer(typed, "remove", "remove an installed pack");
    } else if (context->operand_count == 1 && strcmp(context->last_operand, "remove") == 0) {
        offer_packs(typed, true);
    } else if (context->operand_count == 1) {
        offer_files();
    }
}

/* A family that takes a size is offered up to its colon. */
static void offer_families(Typed typed)
{
    for (int i = 0; i < family_count(); i++) {
        const FamilyInfo *family = family_info(i);
        char *name = text_new("%s%s", family->name, strchr(family->syntax, ':') ? ":" : "");
        char *description = text_new("%s, as in %s", family->summary, family->example);
        offer(typed, name, strchr(name, ':') ? description : family->summary);
        free(description);
        free(name);
    }
}

static void offer_puzzles(Typed typed)
{
    offer_levels(typed, levels_list(), load_level_name, "a level");
    offer_packs(typed, false);
    offer(typed, "daily", "today's puzzle");
    offer_families(typed);
    offer_files();
}

static void offer_values(Typed typed, const Option *option)
{
    if (option->kind == OPTION_CHOICE) {
        for (int i = 0; option_choice(option, i); i++) {
            offer(typed, option_choice(option, i), "");
        }
    } else if (option == &theme_option) {
        Names themes = themes_list();
        for (int i = 0; i < names_count(&themes); i++) {
            offer(typed, names_get(&themes, i), "");
        }
        names_free(&themes);
        if (typed.word[typed.kept] != '\0') {
            offer_files();
        }
    } else if (option->kind == OPTION_TEXT && strcmp(option->value, "FILE") == 0) {
        offer_files();
    }
}

/* The usage line says what each operand is. */
static void offer_operands(Typed typed, const Command *command, int index)
{
    if (index >= command->most_operands) {
        return;
    }

    bool follows_another_kind = index > 0 && strchr(command->operands, ' ');
    /* A FILE may be any puzzle, but until a letter is typed those would bury the files. */
    if (follows_another_kind || (strstr(command->operands, "FILE") && typed.word[0] == '\0')) {
        offer_files();
    } else if (strstr(command->operands, "COMMAND")) {
        offer_commands(typed);
    } else if (strcmp(command->operands, "[FAMILY]") == 0) {
        offer_families(typed);
    } else if (strstr(command->operands, "LESSON")) {
        offer_levels(typed, levels_list_lessons(), levels_unique_name, "a lesson");
        offer_files();
    } else {
        offer_puzzles(typed);
    }
}

static Context read_context(char **words, int count)
{
    int first = arguments_first_operand(words, count);
    Context context = {.command = first == NONE ? NULL : command_find(words[first])};

    for (int at = 0; at < count; at++) {
        const char *word = words[at];
        if (context.option || (context.command && at == first)) {
            context.option = NULL;
        } else if (context.has_ended_options || word[0] != '-' || word[1] == '\0') {
            context.operand_count++;
            context.last_operand = word;
        } else if (strcmp(word, "--") == 0) {
            context.has_ended_options = true;
        } else if (!strchr(word, '=')) {
            const Option *option =
                command_find_option(context.command ? context.command : &play_command, word);
            context.option = option && option->kind != OPTION_FLAG ? option : NULL;
        }
    }
    return context;
}

Status complete(char **words, int count)
{
    Typed typed = {.word = count > 0 ? words[count - 1] : ""};
    Context context = read_context(words, max_int(0, count - 1));
    const Command *command = context.command ? context.command : &play_command;
    bool is_option = typed.word[0] == '-' && !context.has_ended_options;
    const char *equals = strchr(typed.word, '=');

    if (context.option) {
        offer_values(typed, context.option);
    } else if (is_option && equals) {
        const Option *option = command_find_option(command, typed.word);
        typed.kept = (int)(equals + 1 - typed.word);
        if (option) {
            offer_values(typed, option);
        }
    } else if (is_option) {
        offer_options(typed, command);
    } else if (!context.command && context.operand_count == 0 && !context.has_ended_options) {
        /* Until a letter is typed, the puzzles would bury the commands. */
        offer_commands(typed);
        if (typed.word[0] != '\0') {
            offer_puzzles(typed);
        }
    } else if (command == &pack_command) {
        offer_pack_operands(typed, &context);
    } else {
        offer_operands(typed, command, context.operand_count);
    }
    return STATUS_YES;
}
