#include "base/alloc.h"
#include "cli/output.h"
#include "cli/source.h"
#include "store/packs.h"

#include <string.h>

static const Option replace_option = {
    .name = "--replace", .help = "Let add replace an installed pack of the same name."};

static const Option name_option = {.name = "--name",
                                   .kind = OPTION_TEXT,
                                   .value = "NAME",
                                   .help = "Call the pack this, and not after its folder."};

/* NULL, after saying why, on an error. */
static Pack *load(const Arguments *arguments)
{
    Text warnings = {0};
    Error error;
    Pack *pack = pack_load(arguments->operands[1], &warnings, &error);
    const char *name = arguments_text(arguments, &name_option);
    output_warn(&warnings);
    text_free(&warnings);
    if (!pack) {
        output_complain("%s", error.message);
        return NULL;
    }

    if (!pack_check_name(name ? name : pack->name, &error)) {
        output_complain("%s; give the pack another with --name", error.message);
        pack_free(pack);
        return NULL;
    }
    if (name && strcmp(pack->title, pack->name) == 0) {
        free(pack->title);
        pack->title = alloc_string(name);
    }
    if (name) {
        free(pack->name);
        pack->name = alloc_string(name);
    }
    return pack;
}

static Status make(const Arguments *arguments)
{
    Pack *pack = load(arguments);
    if (!pack) {
        return STATUS_TROUBLE;
    }
    Text text = {0};
    pack_write(pack, &text);
    output_drain(&text);
    text_free(&text);
    pack_free(pack);
    return STATUS_YES;
}

static void report_added(const Pack *pack, PackOutcome outcome)
{
    static const char *const LEADS[] = {[PACK_ADDED] = "Installed",
                                        [PACK_REPLACED] = "Updated",
                                        [PACK_UNCHANGED] = "You already have"};
    Text text = {0};
    text_format(&text, "%s \"%s\"%s%s, with %d level%s.\n", LEADS[outcome], pack->title,
                pack->author ? " by " : "", pack->author ? pack->author : "", pack->count,
                plural(pack->count));
    if (outcome == PACK_REPLACED) {
        text_add(&text, "Levels that play as before keep their stars.\n");
    }
    text_add(&text, "To play it, type: pebbles ");
    source_add_pack_word(&text, pack->name);
    text_add(&text, "\n");
    output_drain(&text);
    text_free(&text);
}

static Status add(const Arguments *arguments)
{
    Pack *pack = load(arguments);
    if (!pack) {
        return STATUS_TROUBLE;
    }

    Error error;
    PackOutcome outcome = packs_add(pack, arguments_has(arguments, &replace_option), &error);
    Status status = STATUS_YES;
    if (outcome == PACK_IN_THE_WAY) {
        status =
            output_complain("%s; --replace updates it, and --name NAME keeps both", error.message);
    } else if (outcome == PACK_MISNAMED) {
        status = output_complain("%s; install it under another with --name NAME", error.message);
    } else if (outcome == PACK_UNWRITTEN) {
        status = output_complain("%s", error.message);
    } else {
        report_added(pack, outcome);
    }
    pack_free(pack);
    return status;
}

static Status remove_pack(const Arguments *arguments)
{
    Error error;
    const char *word = arguments->operands[1];
    size_t length = strlen(word);
    char *name = text_new("%.*s", (int)length - (length > 1 && word[length - 1] == '/'), word);
    bool is_removed = packs_remove(name, &error);
    free(name);
    if (!is_removed) {
        return output_complain("%s", error.message);
    }
    output_print("Removed the pack. Your stars are kept, in case you add it again.\n");
    return STATUS_YES;
}

static Status run_pack(const Arguments *arguments)
{
    const char *action = arguments->operand_count == 2 ? arguments->operands[0] : "";
    if (strcmp(action, "add") == 0) {
        return add(arguments);
    }
    if (strcmp(action, "make") != 0 && strcmp(action, "remove") != 0) {
        return output_complain("expected \"pack make FOLDER\", \"pack add FILE\" or \"pack remove "
                               "NAME\"; \"pebbles list\" shows the packs");
    }
    if (arguments_has(arguments, &replace_option)) {
        return output_complain("--replace is only for \"pack add\"");
    }
    if (strcmp(action, "make") == 0) {
        return make(arguments);
    }
    return arguments_has(arguments, &name_option)
               ? output_complain("--name is only for \"pack make\" and \"pack add\"")
               : remove_pack(arguments);
}

const Command pack_command = {
    .name = "pack",
    .operands = "make FOLDER | add FILE | remove NAME",
    .most_operands = 2,
    .summary = "Make, install or remove a pack of levels.",
    .description =
        "A pack is a folder of levels, played in the order of their file names. A file pack.txt "
        "beside them may give its Title:, Author: and Description:.\n\n"
        "\"make\" reads every level, and writes the pack as one file to standard output. \"add\" "
        "installs such a file, or a folder, as a chapter of its own. \"remove\" takes an installed "
        "pack away, and keeps your stars. \"pebbles PACK\" plays a pack, installed or not.",
    .examples = "pebbles pack make yard > yard.pack\n"
                "pebbles pack add yard.pack\n"
                "pebbles pack remove yard",
    .options = (const Option *const[]){&replace_option, &name_option, NULL},
    .yields_to_puzzle = true,
    .run = run_pack,
};
