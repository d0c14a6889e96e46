/* With few colours a theme keeps its hues rather than its shades, as hue is what tells roles apart.
 */
#include "draw/theme.h"

#include "base/common.h"
#include "draw/palette.h"

#include <limits.h>
#include <stdlib.h>

enum {
    BLUE = 4,
    BRIGHT_WHITE = PALETTE_WHITE + PALETTE_BRIGHT,
    RGB_BLACK = 0x000000,
    RGB_WHITE = 0xFFFFFF,
    WRONG_SHADE_COST = 20 /* in degrees of hue */
};

static const unsigned char plain_flags[ROLE_COUNT] = {
    [ROLE_HEADING] = STYLE_BOLD,      [ROLE_KEY] = STYLE_BOLD,
    [ROLE_BAD] = STYLE_BOLD,          [ROLE_WARNING] = STYLE_BOLD,
    [ROLE_TITLE_BAR] = STYLE_REVERSE, [ROLE_CHOSEN] = STYLE_REVERSE,
    [ROLE_REACHABLE] = STYLE_REVERSE, [ROLE_UNREACHABLE] = STYLE_REVERSE,
    [ROLE_UNDECIDED] = STYLE_REVERSE, [ROLE_SOLVED] = STYLE_REVERSE,
    [ROLE_ACTIVE_HOLE] = STYLE_BOLD,  [ROLE_TRAY] = STYLE_REVERSE,
    [ROLE_PEBBLE] = STYLE_REVERSE,    [ROLE_SELECTED] = STYLE_BOLD,
    [ROLE_FAULT] = STYLE_BOLD,
};

bool role_is_filled(Role role)
{
    return plain_flags[role] & STYLE_REVERSE;
}

Theme theme_plain(void)
{
    Theme theme = {.name = "plain", .classes = {style_plain(STYLE_REVERSE)}, .class_count = 1};
    for (int role = 0; role < ROLE_COUNT; role++) {
        theme.roles[role] = style_plain(plain_flags[role]);
    }
    return theme;
}

static bool is_light(int colour)
{
    int rgb = palette_rgb(colour);
    return palette_contrast(rgb, RGB_BLACK) > palette_contrast(rgb, RGB_WHITE);
}

/* The nearest hue outside the bit set `taken`, or NONE if all are taken. */
static short nearest_hue(int colour, int colour_count, unsigned taken)
{
    short best = NONE;
    int least = INT_MAX;
    for (int other = 0; other < colour_count; other++) {
        if (palette_hue(other) == NONE || taken >> other & 1) {
            continue;
        }

        int turn = abs(palette_hue(other) - palette_hue(colour));
        int cost = other == colour ? NONE : min_int(turn, 360 - turn);

        /* Plain blue is all but invisible on black, and the other bright shades on white. */
        bool is_bright = other >= PALETTE_BRIGHT;
        if (other != colour && is_bright != (other % PALETTE_BRIGHT == BLUE)) {
            cost += WRONG_SHADE_COST;
        }
        if (cost < least) {
            least = cost;
            best = (short)other;
        }
    }
    return best;
}

/* Black or white, whichever reads better. Bold black shows as grey on many small terminals. */
static Style filled_with(int paper, int flags, int colour_count)
{
    if (is_light(paper)) {
        return (Style){PALETTE_BLACK, (short)paper, flags & ~STYLE_BOLD};
    }
    return (Style){colour_count > BRIGHT_WHITE ? BRIGHT_WHITE : PALETTE_WHITE, (short)paper, flags};
}

/* A grey could match the terminal's background, so the terminal's own ink stands in for it. */
static Style reduced_style(Style style, int colour_count)
{
    if (style.ink < colour_count && style.paper < colour_count) {
        return style;
    }

    bool has_paper = style.paper != COLOUR_DEFAULT;
    int colour = has_paper ? style.paper : style.ink;
    if (colour_count == 0 || palette_hue(colour) == NONE) {
        return style_plain(style.flags | (has_paper ? STYLE_REVERSE : 0));
    }

    short nearest = nearest_hue(colour, colour_count, 0);
    return has_paper ? filled_with(nearest, style.flags, colour_count)
                     : (Style){nearest, COLOUR_DEFAULT, style.flags};
}

/* Each class in turn takes the nearest hue that is still free. When none is, the list ends. */
static void reduce_classes(Theme *theme, int colour_count)
{
    unsigned taken = 0;
    for (int i = 0; i < theme->class_count; i++) {
        Style *style = &theme->classes[i];
        if (style->paper == COLOUR_DEFAULT) {
            *style = reduced_style(*style, colour_count);
            continue;
        }

        int paper = nearest_hue(style->paper, colour_count, taken);
        if (paper == NONE) {
            *style = style_plain(STYLE_REVERSE);
            theme->class_count = max_int(i, 1);
            return;
        }
        taken |= 1U << paper;
        *style = filled_with(paper, style->flags, colour_count);
    }
}

Theme theme_reduced(const Theme *theme, int colour_count)
{
    Theme reduced = *theme;
    if (colour_count >= PALETTE_SIZE) {
        return reduced;
    }

    for (int role = 0; role < ROLE_COUNT; role++) {
        reduced.roles[role] = reduced_style(theme->roles[role], colour_count);
        if (colour_count == 0) {
            reduced.roles[role].flags |= plain_flags[role];
        }
    }
    reduce_classes(&reduced, colour_count);
    return reduced;
}

Style theme_class(const Theme *theme, int colour)
{
    return colour < 0 ? theme->roles[ROLE_PEBBLE] : theme->classes[colour % theme->class_count];
}

Style style_outline(Style filled)
{
    bool fills_with_ink = filled.flags & STYLE_REVERSE || filled.paper == COLOUR_DEFAULT;
    Style outline = style_plain(0);
    outline.ink = (short)(fills_with_ink ? filled.ink : filled.paper);
    return outline;
}

Style style_lettering(Style filled)
{
    Style lettering = style_outline(filled);
    if (lettering.ink >= PALETTE_BASIC) {
        lettering.ink = (short)palette_deepened(lettering.ink);
    }
    return lettering;
}

Style style_without_coloured_underline(Style style)
{
    bool is_coloured = style.ink != COLOUR_DEFAULT || style.paper != COLOUR_DEFAULT;
    if (is_coloured && style.flags & STYLE_UNDERLINE) {
        style.flags ^= STYLE_UNDERLINE | STYLE_REVERSE;
    }
    return style;
}
