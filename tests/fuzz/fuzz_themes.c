/* What shapes the terminal and comes from it: themes, settings and keys. */
#include "fuzz/targets.h"

#include "draw/palette.h"
#include "format/theme_file.h"
#include "frontend/curses/decoder.h"
#include "ui/keys.h"
#include "ui/preferences.h"

static void promise_colours(Style style, int count)
{
    PROMISE(style.ink >= COLOUR_DEFAULT && style.ink < count && style.paper >= COLOUR_DEFAULT &&
                style.paper < count,
            "%d on %d is not among %d colours", style.ink, style.paper, count);
}

static bool try_theme(const char *text)
{
    static const int COLOUR_COUNTS[] = {0, 8, 16, PALETTE_SIZE};
    Theme theme = theme_plain();
    Text warnings = {0};
    Error error = {0};
    bool is_read = theme_file_parse(text, &theme, &(Warnings){&warnings, SAMPLE_FILE}, &error);
    promise_safe_lines(&warnings);

    for (int i = 0; is_read && i < COUNT_OF(COLOUR_COUNTS); i++) {
        Theme reduced = theme_reduced(&theme, COLOUR_COUNTS[i]);
        for (int role = 0; role < ROLE_COUNT; role++) {
            promise_colours(reduced.roles[role], COLOUR_COUNTS[i]);
            PROMISE(!role_is_filled(role) || style_is_filled(reduced.roles[role]),
                    "role %d is not filled", role);
        }
        for (int colour = 0; colour < THEME_MOST_CLASSES; colour++) {
            promise_colours(theme_class(&reduced, colour), COLOUR_COUNTS[i]);
        }
    }
    return promise_outcome(is_read, &error);
}

/* Loads the settings, and spells every key that is then in force. */
static char *load_keys(void)
{
    Text warnings = {0};
    Text keys = {0};
    preferences_load(&warnings);
    promise_safe_lines(&warnings);

    for (const KeyTable *const *table = ALL_KEY_TABLES; *table; table++) {
        for (int command = 0; command < (*table)->count; command++) {
            for (int choice = 0; choice < KEYS_PER_COMMAND; choice++) {
                text_add_int(&keys, keys_get(*table, command, choice));
                text_add_char(&keys, ' ');
            }
        }
    }
    return text_take(&keys);
}

static bool try_settings(const Sample *sample)
{
    char *path = sample_store(sample, USER_CONFIG, ".", "settings.json");
    Settings settings = settings_read();
    bool is_read = sample_is_kept(path);
    promise_safe(settings.theme);

    if (settings.key_count > 0) {
        char *keys = load_keys();
        preferences_keep(SETTING_KEYS);
        char *again = load_keys();
        PROMISE(strcmp(keys, again) == 0, "saving changes the keys");
        free(keys);
        free(again);
    }
    settings_free(&settings);
    return is_read;
}

/* Spells the events, when the bytes arrive so many at a time. */
static char *decode(const Sample *sample, size_t piece)
{
    Decoder decoder = {0};
    Text events = {0};
    for (size_t at = 0; at < sample->size; at += piece) {
        text_add_bytes(&decoder.pending, sample->bytes + at, piece);
        for (Event event; decoder_next(&decoder, at + piece == sample->size, &event);) {
            PROMISE(event.x >= 0 && event.y >= 0 && event.key >= 0 && event.key <= PRESS_DELETE,
                    "an event is out of range");
            int fields[] = {(int)event.kind, event.key, event.x, event.y};
            for (int i = 0; i < COUNT_OF(fields); i++) {
                text_add_int(&events, fields[i]);
                text_add_char(&events, ' ');
            }
        }
    }
    PROMISE(decoder.pending.length == 0, "the decoder still waits when it is late");
    text_free(&decoder.pending);
    return text_take(&events);
}

static void try_keys(const Sample *sample)
{
    char *at_once = decode(sample, sample->size);
    char *slowly = decode(sample, 1);
    PROMISE(strcmp(at_once, slowly) == 0, "a slow line gives other keys: %s/ %s", at_once, slowly);
    free(at_once);
    free(slowly);
}

/* JSON is a theme and a file of settings. Anything else is typed as well. */
bool fuzz_themes(const Sample *sample)
{
    bool is_taken = sample->text && try_theme(sample->text);
    if (sample->size > 0 && sample->bytes[0] == '{') {
        return try_settings(sample) || is_taken;
    }
    try_keys(sample);
    return is_taken;
}
