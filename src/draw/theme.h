/* How things look, by the role that they play. Drawing code never names a colour. */
#ifndef PEBBLES_DRAW_THEME_H
#define PEBBLES_DRAW_THEME_H

#include <stdbool.h>

/* A colour is a number in the 256-colour palette, or the terminal's own ink or paper. */
enum {
    COLOUR_DEFAULT = -1,
    THEME_MOST_CLASSES = 16
};

enum {
    STYLE_BOLD = 1,
    STYLE_DIM = 2,
    STYLE_REVERSE = 4,
    STYLE_UNDERLINE = 8
};

typedef struct {
    short ink;
    short paper;
    unsigned char flags;
} Style;

/* A "filled" role has a paper colour or, where there is no colour, is reversed. */
typedef enum {
    ROLE_TEXT,
    ROLE_QUIET, /* secondary text */
    ROLE_HEADING,
    ROLE_KEY, /* a key's name, or another accent */
    ROLE_GOOD,
    ROLE_BAD,
    ROLE_WARNING,
    ROLE_RULE,      /* dividing lines and the frames of boxes */
    ROLE_TITLE_BAR, /* filled */
    ROLE_CHOSEN,    /* filled: the current row of a list */
    ROLE_REACHABLE, /* filled, like the next three: the verdict's badge */
    ROLE_UNREACHABLE,
    ROLE_UNDECIDED,
    ROLE_SOLVED,
    ROLE_EDGE,
    ROLE_HOLE,
    ROLE_ACTIVE_HOLE,
    ROLE_TRAY,   /* filled: the wooden frame */
    ROLE_PEBBLE, /* filled: a pebble whose class has no colour */
    ROLE_SELECTED,
    ROLE_FAULT,
    ROLE_ZONE,
    ROLE_ONE_WAY,
    ROLE_CRUMBLING,
    ROLE_RUBBLE,
    ROLE_TOOL, /* where one works */
    ROLE_COUNT
} Role;

typedef struct {
    char name[48];
    Style roles[ROLE_COUNT];
    Style classes[THEME_MOST_CLASSES]; /* filled */
    int class_count;                   /* at least 1 */
} Theme;

/* Needs no colour and no file. */
Theme theme_plain(void);

/* The nearest that a terminal of 0, 8, 16 or 256 colours can show. Filled roles stay filled. */
Theme theme_reduced(const Theme *theme, int colour_count);

/* The filled style of a class's colour, which repeats past the theme's last; NONE for no colour. */
Style theme_class(const Theme *theme, int colour);

/* Draws in the colour that a filled style fills with: for half blocks and lines. */
Style style_outline(Style filled);

/* The same for text, where a pale fill would fade into a light background. */
Style style_lettering(Style filled);

/* For a terminal that cannot underline in colour: such text swaps its ink and paper instead. */
Style style_without_coloured_underline(Style style);

bool role_is_filled(Role role);

/* In the terminal's own colours. */
static inline Style style_plain(int flags)
{
    return (Style){COLOUR_DEFAULT, COLOUR_DEFAULT, flags};
}

static inline bool style_equals(Style a, Style b)
{
    return a.ink == b.ink && a.paper == b.paper && a.flags == b.flags;
}

static inline bool style_is_filled(Style style)
{
    return style.paper != COLOUR_DEFAULT || style.flags & STYLE_REVERSE;
}

static inline Style style_with(Style style, int flags)
{
    style.flags |= flags;
    return style;
}

#endif
