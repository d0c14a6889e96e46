#include "store/settings.h"

#include "base/alloc.h"
#include "store/stored.h"

#include <string.h>

enum {
    FORMAT = 1
};

const char *const TRAY_COLOURING_NAMES[TRAY_COLOURING_COUNT] = {"rows", "fringes", "plain"};

typedef struct {
    Settings stored;
    const Settings *wanted;
    SettingKind which;
} Update;

void settings_free(Settings *settings)
{
    for (int i = 0; i < settings->key_count; i++) {
        free(settings->keys[i].command);
        free(settings->keys[i].keys[0]);
        free(settings->keys[i].keys[1]);
    }
    free(settings->keys);
    free(settings->theme);
    *settings = (Settings){0};
}

void settings_add_keys(Settings *settings, const char *command, const char *first,
                       const char *second)
{
    RESERVE(settings->keys, settings->key_count, settings->key_capacity);
    settings->keys[settings->key_count++] =
        (KeySetting){alloc_string(command), {alloc_string(first), alloc_string(second)}};
}

static bool read_keys(const cJSON *keys, Settings *settings, Error *error)
{
    if (keys && !cJSON_IsObject(keys)) {
        return json_expected(keys, "an object", error);
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, keys) {
        const char *first = "";
        const char *second = "";
        if (!cJSON_IsArray(item) || cJSON_GetArraySize(item) > SETTINGS_KEYS_PER_COMMAND) {
            return json_expected(item, "a list of one or two keys", error);
        }
        if (!json_string(cJSON_GetArrayItem(item, 0), &first, error) ||
            !json_string(cJSON_GetArrayItem(item, 1), &second, error)) {
            return error_locate(error, "\"%s\"", item->string);
        }
        settings_add_keys(settings, item->string, first, second);
    }
    return true;
}

static bool read_arrows(const cJSON *item, Settings *settings, Error *error)
{
    const char *arrows = "tile";
    if (!json_string(item, &arrows, error)) {
        return false;
    }
    settings->arrows_move_hole = strcmp(arrows, "hole") == 0;
    return settings->arrows_move_hole || strcmp(arrows, "tile") == 0 ||
           json_expected(item, "\"tile\" or \"hole\"", error);
}

static bool read_tray_colours(const cJSON *item, TrayColouring *colouring, Error *error)
{
    const char *name = TRAY_COLOURING_NAMES[TRAY_BY_ROW];
    if (!json_string(item, &name, error)) {
        return false;
    }
    for (*colouring = 0; *colouring < TRAY_COLOURING_COUNT; (*colouring)++) {
        if (strcmp(name, TRAY_COLOURING_NAMES[*colouring]) == 0) {
            return true;
        }
    }
    return json_expected(item, "\"rows\", \"fringes\" or \"plain\"", error);
}

static bool read_view(const cJSON *root, ViewChoices *view, Error *error)
{
    return json_bool(json_get(root, "all_panels"), &view->shows_all_panels, error) &&
           json_bool(json_get(root, "to_go_in_levels"), &view->shows_distance_in_levels, error) &&
           json_bool(json_get(root, "hide_to_go"), &view->hides_distance, error) &&
           json_bool(json_get(root, "hide_verdict"), &view->hides_verdict, error) &&
           read_tray_colours(json_get(root, "tray_colours"), &view->tray_colours, error);
}

static bool read_file(const cJSON *root, void *state, Error *error)
{
    Settings settings = {0};
    bool is_animated = true;
    if (!json_prose(json_get(root, "theme"), &settings.theme, error) ||
        !read_arrows(json_get(root, "arrows"), &settings, error) ||
        !json_bool(json_get(root, "animation"), &is_animated, error) ||
        !read_view(root, &settings.view, error) ||
        !read_keys(json_get(root, "keys"), &settings, error)) {
        settings_free(&settings);
        return false;
    }

    settings.is_still = !is_animated;
    ((Update *)state)->stored = settings;
    return true;
}

static void write_keys(const Settings *settings, Text *out)
{
    text_add(out, "  \"keys\": {");
    for (int i = 0; i < settings->key_count; i++) {
        const KeySetting *setting = &settings->keys[i];
        text_add(out, i > 0 ? ",\n    " : "\n    ");
        json_add_string(out, setting->command);
        text_add(out, ": [");
        json_add_string(out, setting->keys[0]);
        if (setting->keys[1][0] != '\0') {
            text_add(out, ", ");
            json_add_string(out, setting->keys[1]);
        }
        text_add(out, "]");
    }
    text_add(out, settings->key_count > 0 ? "\n  }\n" : "}\n");
}

static const Settings *source_of(const Update *update, SettingKind setting)
{
    return setting == update->which ? update->wanted : &update->stored;
}

static void write_flag(const char *key, bool is_set, Text *out)
{
    if (is_set) {
        text_format(out, "  \"%s\": true,\n", key);
    }
}

static void write_view(const Update *update, Text *out)
{
    write_flag("all_panels", source_of(update, SETTING_PANELS)->view.shows_all_panels, out);
    write_flag("to_go_in_levels",
               source_of(update, SETTING_DISTANCE_IN_LEVELS)->view.shows_distance_in_levels, out);
    write_flag("hide_to_go", source_of(update, SETTING_DISTANCE)->view.hides_distance, out);
    write_flag("hide_verdict", source_of(update, SETTING_VERDICT)->view.hides_verdict, out);

    TrayColouring colouring = source_of(update, SETTING_TRAY_COLOURS)->view.tray_colours;
    if (colouring != TRAY_BY_ROW) {
        text_format(out, "  \"tray_colours\": \"%s\",\n", TRAY_COLOURING_NAMES[colouring]);
    }
}

static void write_file(void *state, Text *out)
{
    const char *theme = source_of(state, SETTING_THEME)->theme;
    text_format(out, "{\n  \"format\": %d,\n", FORMAT);
    if (theme) {
        text_add(out, "  \"theme\": ");
        json_add_string(out, theme);
        text_add(out, ",\n");
    }
    text_format(out, "  \"arrows\": \"%s\",\n  \"animation\": %s,\n",
                source_of(state, SETTING_ARROWS)->arrows_move_hole ? "hole" : "tile",
                source_of(state, SETTING_ANIMATION)->is_still ? "false" : "true");
    write_view(state, out);
    write_keys(source_of(state, SETTING_KEYS), out);
    text_add(out, "}\n");
}

static const StoredFile SETTINGS_FILE = {USER_CONFIG, "settings.json", FORMAT, read_file,
                                         write_file};

Settings settings_read(void)
{
    Update update = {0};
    stored_read(&SETTINGS_FILE, &update);
    return update.stored;
}

void settings_keep(const Settings *settings, SettingKind which)
{
    static const char *const losses[] = {
        [SETTING_THEME] = "your choice of theme was not saved",
        [SETTING_ARROWS] = "your choice of what the arrows move was not saved",
        [SETTING_ANIMATION] = "your choice of animation was not saved",
        [SETTING_KEYS] = "your choice of keys was not saved",
        [SETTING_PANELS] = "your choice of panels was not saved",
        [SETTING_DISTANCE_IN_LEVELS] = "your choice of 'to go' in levels was not saved",
        [SETTING_TRAY_COLOURS] = "your choice of tray colours was not saved",
        [SETTING_DISTANCE] = "your choice of 'to go' was not saved",
        [SETTING_VERDICT] = "your choice of hiding the verdict was not saved"};
    Update update = {.wanted = settings, .which = which};
    stored_update(&SETTINGS_FILE, &update, (Loss){"settings", losses[which]});
    settings_free(&update.stored);
}
