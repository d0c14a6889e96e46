/* The player's settings, in ~/.config/pebbles/settings.json. Trouble becomes a notice. */
#ifndef PEBBLES_STORE_SETTINGS_H
#define PEBBLES_STORE_SETTINGS_H

#include <stdbool.h>

enum {
    SETTINGS_KEYS_PER_COMMAND = 2
};

/* Such as "board.undo", with "z" and "" for no second key. */
typedef struct {
    char *command;
    char *keys[SETTINGS_KEYS_PER_COMMAND];
} KeySetting;

typedef enum {
    TRAY_BY_ROW,
    TRAY_BY_FRINGE,
    TRAY_PLAIN,
    TRAY_COLOURING_COUNT
} TrayColouring;

extern const char *const TRAY_COLOURING_NAMES[TRAY_COLOURING_COUNT];

/* What the play screen shows. All are zero at first. */
typedef struct {
    bool shows_all_panels;
    bool shows_distance_in_levels;
    bool hides_distance; /* outside the levels */
    bool hides_verdict;
    TrayColouring tray_colours;
} ViewChoices;

/* `Settings settings = {0}` has the defaults. */
typedef struct {
    char *theme; /* or NULL */
    bool arrows_move_hole;
    bool is_still;
    ViewChoices view;

    KeySetting *keys;
    int key_count;
    int key_capacity;
} Settings;

typedef enum {
    SETTING_THEME,
    SETTING_ARROWS,
    SETTING_ANIMATION,
    SETTING_KEYS,
    SETTING_PANELS,
    SETTING_DISTANCE_IN_LEVELS,
    SETTING_TRAY_COLOURS,
    SETTING_DISTANCE,
    SETTING_VERDICT
} SettingKind;

Settings settings_read(void);
void settings_free(Settings *settings);

/* Copies the strings. */
void settings_add_keys(Settings *settings, const char *command, const char *first,
                       const char *second);

/* Stores one of the settings. The rest stay as they are in the file, which another game may have
 * changed. */
void settings_keep(const Settings *settings, SettingKind which);

#endif
