/*
 * A command is data: parsing and help both come from its table. To add one, write its file, declare
 * it here, and list it in command.c and man/pebbles.6.
 */
#ifndef PEBBLES_CLI_COMMAND_H
#define PEBBLES_CLI_COMMAND_H

#include "base/common.h"

#include <limits.h>
#include <stdint.h>

/* The program's exit status. */
typedef enum {
    STATUS_YES = 0, /* reachable, solved, valid, or simply done */
    STATUS_NO = 1,
    STATUS_TROUBLE = 2,   /* bad usage, unreadable input or unwritable output */
    STATUS_UNFINISHED = 3 /* undecided, or stopped early */
} Status;

typedef enum {
    OPTION_FLAG,
    OPTION_TEXT,
    OPTION_NUMBER,
    OPTION_CHOICE
} OptionKind;

typedef struct {
    const char *name; /* "--holes" */
    OptionKind kind;
    const char *value; /* what help calls the value, unless this is a flag */
    const char *help;
    uint64_t least; /* of a number */
    uint64_t most;
    const char *const *choices;          /* ends with NULL */
    const char *(*choice_at)(int index); /* the same, for choices that another table holds */
} Option;

static inline const char *option_choice(const Option *option, int index)
{
    return option->choices ? option->choices[index] : option->choice_at(index);
}

enum {
    ANY_NUMBER = INT_MAX
};

typedef struct Arguments Arguments;

typedef struct {
    const char *name;
    const char *operands; /* as the usage line spells them */
    int least_operands;
    int most_operands;
    const char *summary;
    const char *description;
    const char *examples;         /* a command on each line */
    const Option *const *options; /* ends with NULL; every command has --help and --version too */
    bool deals_afresh;            /* so --seed suits a puzzle that has a start of its own */
    bool takes_drafts;            /* levels that are half-made */
    bool yields_to_puzzle; /* newer than release 1, where its name could open a file or a level */
    Status (*run)(const Arguments *arguments);
} Command;

extern const Command play_command;
extern const Command race_command;
extern const Command check_command;
extern const Command show_command;
extern const Command explain_command;
extern const Command solve_command;
extern const Command verify_command;
extern const Command edit_command;
extern const Command validate_command;
extern const Command generate_command;
extern const Command export_command;
extern const Command pack_command;
extern const Command lab_command;
extern const Command quiz_command;
extern const Command worksheet_command;
extern const Command homework_command;
extern const Command mark_command;
extern const Command learn_command;
extern const Command list_command;
extern const Command help_command;

/* Ends with NULL. */
extern const Command *const commands[];

extern const Option help_option;
extern const Option version_option;

/* NULL if there is none. */
const Command *command_find(const char *name);
const Command *command_nearest(const char *typed);

/* Says that there is no such command, with the nearest match. */
Status command_unknown(const char *typed);

/* The option that a word such as "--holes" or "--holes=2" names, or NULL. */
const Option *command_find_option(const Command *command, const char *word);

#endif
