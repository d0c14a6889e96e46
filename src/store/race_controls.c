#include "store/races.h"
#include "store/stored.h"

enum {
    FORMAT = 1
};

static const char *const KEYS[CONTROL_COUNT] = {"wasd", "hover"};

typedef struct {
    RaceControls stored;
    RaceControl changed;
    bool is_on;
} Update;

static bool read_file(const cJSON *root, void *state, Error *error)
{
    RaceControls controls = {0};
    for (int i = 0; i < CONTROL_COUNT; i++) {
        if (!json_bool(json_get(root, KEYS[i]), &controls.is_on[i], error)) {
            return false;
        }
    }
    ((Update *)state)->stored = controls;
    return true;
}

static void write_file(void *state, Text *out)
{
    Update *update = state;
    update->stored.is_on[update->changed] = update->is_on;
    text_format(out, "{\"format\": %d", FORMAT);
    for (int i = 0; i < CONTROL_COUNT; i++) {
        text_format(out, ", \"%s\": %s", KEYS[i], update->stored.is_on[i] ? "true" : "false");
    }
    text_add(out, "}\n");
}

static const StoredFile CONTROLS_FILE = {USER_CONFIG, "race.json", FORMAT, read_file, write_file};

RaceControls race_controls_read(void)
{
    Update update = {0};
    stored_read(&CONTROLS_FILE, &update);
    return update.stored;
}

void race_controls_keep(RaceControl control, bool is_on)
{
    static const char *const losses[CONTROL_COUNT] = {"your choice of WASD was not saved",
                                                      "your choice of hovering was not saved"};
    Update update = {.changed = control, .is_on = is_on};
    stored_update(&CONTROLS_FILE, &update, (Loss){"settings", losses[control]});
}
