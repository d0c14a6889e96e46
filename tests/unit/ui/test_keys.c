#include "base/unicode.h"
#include "format/input.h"
#include "support/pilot.h"
#include "ui/help.h"
#include "unit/harness.h"

#include <stdio.h>
#include <string.h>

TEST(the_help_cuts_no_line_short)
{
    for (int i = 0; ALL_KEY_TABLES[i]; i++) {
        Pilot *pilot = pilot_new();
        help_open(&pilot->app, &(Help){NULL, {ALL_KEY_TABLES[i]}});
        ASSERT_SEES(pilot, ALL_KEY_TABLES[i]->bindings[0].help);
        ASSERT_LACKS(pilot, "…");
        pilot_free(pilot);
    }
}

static void add_roff(Text *text, const char *string)
{
    while (*string) {
        uint32_t character = unicode_next(&string);
        if (character > '~' || character == '\\' || character == '"') {
            text_format(text, "\\[u%04X]", character);
        } else {
            text_add_char(text, (char)character);
        }
    }
}

static void add_manual_entry(Text *text, const KeyTable *table, int command)
{
    Text keys = {0};
    keys_add_row(&keys, table, command, 0);
    text_add(&keys, " or ");
    size_t length = keys.length;
    keys_add_row(&keys, table, command, 1);
    text_cut(&keys, keys.length > length ? keys.length : length - strlen(" or "));

    text_add(text, ".It \"\\&");
    add_roff(text, keys.chars);
    text_add(text, "\"\n");
    add_roff(text, table->bindings[command].help);
    text_add(text, "\n");
    text_free(&keys);
}

/* With UPDATE_MANUAL set, this rewrites the section in place of checking it. */
TEST(the_manual_lists_every_key)
{
    Text section = {0};
    text_add(&section, ".Sh KEYS\n");
    for (const KeyTable *const *table = ALL_KEY_TABLES; *table; table++) {
        text_format(&section, ".Ss %s\n.Bl -tag -width 20n -compact\n", (*table)->title);
        for (int command = 0; command < (*table)->count; command++) {
            if ((*table)->bindings[command].label) {
                add_manual_entry(&section, *table, command);
            }
        }
        text_add(&section, ".El\n");
    }
    text_add(&section, ".Sh ");

    Error error;
    char *manual = input_read(source_path("man/pebbles.6"), &error);
    ck_assert_ptr_nonnull(manual);
    if (getenv("UPDATE_MANUAL")) {
        const char *start = strstr(manual, ".Sh KEYS\n");
        const char *rest = strstr(start, "\n.Sh ") + strlen("\n.Sh ");
        FILE *file = fopen(source_path("man/pebbles.6"), "w");
        fprintf(file, "%.*s%s%s", (int)(start - manual), manual, section.chars, rest);
        ck_assert_int_eq(fclose(file), 0);
    } else {
        ck_assert_msg(strstr(manual, section.chars), "run: UPDATE_MANUAL=1 tests/unit/run keys");
    }
    free(manual);
    text_free(&section);
}
