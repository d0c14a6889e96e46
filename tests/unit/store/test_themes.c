#include "unit/harness.h"

#include "draw/palette.h"
#include "format/theme_file.h"
#include "store/themes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* WCAG's least contrast for text, and for graphics. No one colour reaches the first on both. */
#define TEXT_CONTRAST 4.5
#define GRAPHIC_CONTRAST 3.0

enum {
    DARK = 0x1E1E1E,
    LIGHT = 0xFAFAFA
};

static const struct {
    const char *name;
    int background;
    double least; /* of an ink on that background */
} uses[] = {
    {"default", DARK, GRAPHIC_CONTRAST},       {"default", LIGHT, GRAPHIC_CONTRAST},
    {"colour-blind", DARK, GRAPHIC_CONTRAST},  {"colour-blind", LIGHT, GRAPHIC_CONTRAST},
    {"high-contrast", DARK, GRAPHIC_CONTRAST}, {"high-contrast", LIGHT, GRAPHIC_CONTRAST},
    {"light", LIGHT, TEXT_CONTRAST},
};

static Theme shipped(const char *name)
{
    setenv("PEBBLES_DATA", source_path("."), 1);
    setenv("XDG_CONFIG_HOME", source_path("tests"), 1);

    Theme theme;
    Text warnings = {0};
    Error error = {0};
    ck_assert_msg(themes_load(name, &theme, &warnings, &error), "%s", error.message);
    ck_assert_str_eq(text_string(&warnings), "");
    return theme;
}

static double contrast_within(Style style)
{
    return palette_contrast(palette_rgb(style.ink), palette_rgb(style.paper));
}

TEST(the_palette_has_its_known_values)
{
    ck_assert_int_eq(palette_rgb(75), 0x5FAFFF);
    ck_assert_int_eq(palette_rgb(244), 0x808080);
    ck_assert_int_eq(palette_nearest(0xFEB001), 214);
    ck_assert_double_eq_tol(palette_contrast(0x000000, 0xFFFFFF), 21, 1e-9);
    ck_assert_double_eq_tol(palette_contrast(0xFFFFFF, 0x767676), 4.54, 0.005);
}

TEST_EACH(shipped_themes_are_readable, COUNT_OF(uses))
{
    Theme theme = shipped(uses[row].name);
    for (int i = 0; i < ROLE_COUNT + theme.class_count; i++) {
        Style style = i < ROLE_COUNT ? theme.roles[i] : theme.classes[i - ROLE_COUNT];
        bool is_line = i == ROLE_RULE || i == ROLE_HOLE;
        ck_assert(style_is_filled(style) == (i >= ROLE_COUNT || role_is_filled(i)));

        if (style.paper != COLOUR_DEFAULT) {
            ck_assert_msg(contrast_within(style) >= TEXT_CONTRAST, "%s: %d", theme.name, i);
        } else if (style.ink != COLOUR_DEFAULT) {
            double contrast = palette_contrast(palette_rgb(style.ink), uses[row].background);
            ck_assert_msg(contrast >= (is_line ? GRAPHIC_CONTRAST : uses[row].least), "%s: %d",
                          theme.name, i);
        }
    }
}

TEST_EACH(labels_in_a_class_colour_are_readable, COUNT_OF(uses))
{
    Theme theme = shipped(uses[row].name);
    for (int i = 0; i < theme.class_count; i++) {
        int ink = style_lettering(theme.classes[i]).ink;
        double contrast = palette_contrast(palette_rgb(ink), uses[row].background);
        ck_assert_msg(contrast >= uses[row].least, "%s: %d has %.2f", theme.name, i, contrast);
    }
}

static void assert_classes_differ(const Theme *theme, int colour_count)
{
    ck_assert_int_ge(theme->class_count, 6);
    for (int i = 0; i < theme->class_count; i++) {
        Style style = theme->classes[i];
        ck_assert(style.paper >= 0 && style.paper < colour_count && style.ink < colour_count);
        ck_assert_double_ge(contrast_within(style), GRAPHIC_CONTRAST);
        for (int j = NONE; j < i; j++) {
            ck_assert_int_ne(style.paper, theme_class(theme, j).paper);
        }
    }
}

TEST_EACH(fewer_colours_keep_fills_and_keep_classes_apart, COUNT_OF(uses))
{
    static const int counts[] = {0, 8, 16, 256};
    Theme theme = shipped(uses[row].name);

    for (int i = 0; i < COUNT_OF(counts); i++) {
        Theme reduced = theme_reduced(&theme, counts[i]);
        for (int role = 0; role < ROLE_COUNT; role++) {
            Style style = reduced.roles[role];
            ck_assert(style.ink < counts[i] && style.paper < counts[i]);
            ck_assert(style_is_filled(style) == role_is_filled(role));
        }
        if (counts[i] > 0) {
            assert_classes_differ(&reduced, counts[i]);
        } else {
            ck_assert(style_equals(theme_class(&reduced, 3), style_plain(STYLE_REVERSE)));
        }
    }
}

/* Machado, Oliveira and Fernandes (2009), on linear RGB: no red cones, then no green cones. */
static const double lacking_cones[2][3][3] = {
    {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
    {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}}};

static double seen_level(const double weights[3], int colour)
{
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        sum += weights[i] * pow((palette_rgb(colour) >> (16 - 8 * i) & 0xFF) / 255.0, 2.2);
    }
    return pow(fmax(sum, 0), 1 / 2.2);
}

TEST_EACH(colour_blind_classes_differ_without_red_or_green, COUNT_OF(lacking_cones))
{
    Theme theme = shipped("colour-blind");
    for (int i = 0; i < theme.class_count; i++) {
        for (int j = NONE; j < i; j++) {
            double distance = 0;
            for (int channel = 0; channel < 3; channel++) {
                const double *weights = lacking_cones[row][channel];
                distance = hypot(distance, seen_level(weights, theme.classes[i].paper) -
                                               seen_level(weights, theme_class(&theme, j).paper));
            }
            ck_assert_msg(distance > 0.25, "classes %d and %d: %.2f", i, j, distance);
        }
    }
}

TEST(mono_has_no_colour)
{
    Theme theme = shipped("mono");
    for (int role = 0; role < ROLE_COUNT; role++) {
        ck_assert(style_equals(theme.roles[role], style_plain(theme.roles[role].flags)));
    }
    ck_assert(style_equals(theme_class(&theme, 5), style_plain(STYLE_REVERSE)));
}

TEST(themes_are_listed_and_near_names_suggested)
{
    Theme theme = shipped(NULL);
    Names names = themes_list();
    ck_assert_int_eq(names_count(&names), 5);
    ck_assert_str_eq(names_get(&names, 0), theme.name);
    names_free(&names);

    Error error;
    ck_assert(!themes_load("color-blind", &theme, NULL, &error));
    ck_assert_pstr_ne(strstr(error.message, "did you mean \"colour-blind\""), NULL);
}

TEST(a_file_changes_only_what_it_mentions)
{
    const char *text = "{\"roles\": {\"key\": {\"ink\": \"#ff0000\", \"underline\": true},"
                       "\"tray\": {\"ink\": 3}, \"qiuet\": {}}}";
    Theme theme = theme_plain();
    Text lines = {0};
    Error error;
    ck_assert(theme_file_parse(text, &theme, &(Warnings){&lines, NULL}, &error));
    ck_assert(style_equals(theme.roles[ROLE_KEY], (Style){196, COLOUR_DEFAULT, STYLE_UNDERLINE}));
    ck_assert(style_equals(theme.roles[ROLE_TRAY], (Style){3, COLOUR_DEFAULT, STYLE_REVERSE}));
    ck_assert(style_equals(theme.roles[ROLE_HEADING], style_plain(STYLE_BOLD)));
    ck_assert_pstr_ne(strstr(text_string(&lines), "\"quiet\""), NULL);
    text_free(&lines);
}

static const char *const faults[][2] = {
    {"{\"format\": 2}", "upgrade"},
    {"{\"roles\": []}", "\"roles\""},
    {"{\"roles\": {\"key\": 3}}", "role \"key\""},
    {"{\"roles\": {\"key\": {\"ink\": 256}}}", "role \"key\": \"ink\""},
    {"{\"roles\": {\"key\": {\"bold\": \"very\"}}}", "role \"key\": \"bold\""},
    {"{\"classes\": []}", "expected 1 to 16 styles"},
    {"{\"classes\": [{}, {\"paper\": \"#12345\"}]}", "class 2: \"paper\""},
};

TEST_EACH(a_bad_file_is_refused_by_place, COUNT_OF(faults))
{
    Theme theme = theme_plain();
    Error error;
    ck_assert(!theme_file_parse(faults[row][0], &theme, &(Warnings){0}, &error));
    ck_assert_msg(strstr(error.message, faults[row][1]), "%s", error.message);
}
