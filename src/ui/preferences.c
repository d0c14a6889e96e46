#include "ui/preferences.h"

#include "base/alloc.h"
#include "base/error.h"
#include "ui/classroom/vote_view.h"
#include "ui/daily/calendar.h"
#include "ui/editor/editor.h"
#include "ui/lab/lab.h"
#include "ui/play/play.h"
#include "ui/race/race.h"

#include <string.h>

Preferences preferences;

FaceChoice preferences_faces(void)
{
    static const FaceChoice choices[] = {[TRAY_BY_ROW] = FACES_BY_ROW,
                                         [TRAY_BY_FRINGE] = FACES_BY_FRINGE,
                                         [TRAY_PLAIN] = FACES_BY_LABEL};
    return choices[preferences.view.tray_colours];
}

static bool set_keys(const KeySetting *setting, Error *error)
{
    KeySlot slot = keys_find_command(setting->command, strlen(setting->command));
    if (!slot.table) {
        return error_set(error, "there is no command \"%s\"", setting->command);
    }

    for (slot.choice = 0; slot.choice < KEYS_PER_COMMAND; slot.choice++) {
        const char *name = setting->keys[slot.choice];
        int key = name[0] != '\0' ? keys_from_name(name) : 0;
        if (name[0] != '\0' && !keys_can_bind(key)) {
            return error_set(error, "\"%s\" cannot have the key \"%s\"", setting->command, name);
        }
        keys_set(slot, key);
    }
    return true;
}

/* A file may be older than these screens. Its keys stand, and hide theirs. */
static bool gives_way(KeySlot other, KeySlot slot)
{
    if ((other.table == &PLAY_KEYS && other.command >= PLAY_PANELS) ||
        (other.table == &COMMAND_KEYS && other.command >= COMMAND_HUNT)) {
        return !keys_are_changed(other.table, other.command);
    }
    if ((other.table == &CALENDAR_KEYS || other.table == &RACE_KEYS) && slot.table != other.table) {
        return !keys_are_changed(other.table, other.command);
    }
    return slot.table == &BOARD_KEYS && (other.table == &LAB_KEYS || other.table == &VOTE_KEYS) &&
           !keys_are_changed(other.table, other.command);
}

static bool check_keys(const KeySetting *setting, Error *error)
{
    KeySlot slot = keys_find_command(setting->command, strlen(setting->command));
    for (slot.choice = 0; slot.choice < KEYS_PER_COMMAND; slot.choice++) {
        KeySlot other = keys_clash(slot, keys_get(slot.table, slot.command, slot.choice));
        if (other.table && !gives_way(other, slot)) {
            return error_set(error, "\"%s\" and \"%s.%s\" share the key \"%s\"", setting->command,
                             other.table->name, other.table->bindings[other.command].name,
                             setting->keys[slot.choice]);
        }
    }
    return true;
}

/* Keys that have been traded only make sense together, so it takes all of them or none. */
static bool take_keys(const Settings *settings, Error *error)
{
    bool is_fine = true;
    for (int i = 0; is_fine && i < settings->key_count; i++) {
        is_fine = set_keys(&settings->keys[i], error);
    }
    for (int i = 0; is_fine && i < settings->key_count; i++) {
        is_fine = check_keys(&settings->keys[i], error);
    }
    return is_fine;
}

void preferences_load(Text *warnings)
{
    Settings settings = settings_read();
    preferences = (Preferences){settings.arrows_move_hole, settings.is_still, settings.view};

    Error error;
    keys_reset();
    if (!take_keys(&settings, &error)) {
        keys_reset();
        text_format(warnings, "settings.json: %s, so the usual keys apply\n", error.message);
    }
    settings_free(&settings);
}

static void add_changed_keys(Settings *settings, const KeyTable *table)
{
    for (int command = 0; command < table->count; command++) {
        if (keys_are_changed(table, command)) {
            char *name = text_new("%s.%s", table->name, table->bindings[command].name);
            settings_add_keys(settings, name, keys_name(table, command).text,
                              keys_name_of(keys_get(table, command, 1)).text);
            free(name);
        }
    }
}

void preferences_keep(SettingKind which)
{
    Settings settings = {.arrows_move_hole = preferences.arrows_move_hole,
                         .is_still = preferences.is_still,
                         .view = preferences.view};
    for (const KeyTable *const *table = ALL_KEY_TABLES; *table; table++) {
        add_changed_keys(&settings, *table);
    }
    settings_keep(&settings, which);
    settings_free(&settings);
}
