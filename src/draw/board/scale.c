/* From positions to cells. */
#include "draw/board/internal.h"

enum {
    SHORTEST_CUT_LABEL = 4,
    LONGEST_FITTED_LABEL = 200,
    LONGEST_SCROLLING_LABEL = 12
};

/* Halves go away from the anchor, even after a rounding error, so mirror images stay so. */
static int cells_from_anchor(double offset, double factor)
{
    const double nudge = 1e-6;
    double cells = offset * factor;
    return (int)(cells + copysign(0.5 + nudge, cells));
}

Rect scale_tile(const Scale *scale, Point point)
{
    return (Rect){scale->shift.x + cells_from_anchor(point.x - scale->anchor.x, scale->factor.x),
                  scale->shift.y + cells_from_anchor(point.y - scale->anchor.y, scale->factor.y),
                  scale->tile.x, scale->tile.y};
}

Scale scale_around(Scale scale, Box bounds)
{
    scale.shift = (Spot){0, 0};
    Rect first = scale_tile(&scale, bounds.low);
    scale.shift = (Spot){scale.border.x - first.x, scale.border.y - first.y};

    Rect last = scale_tile(&scale, bounds.high);
    scale.sheet =
        (Spot){last.x + last.width + scale.border.x, last.y + last.height + scale.border.y};
    return scale;
}

/* Smaller tiles come first, then shorter labels, and scrolling last. */
Scale scale_choose(const BoardView *view, Spot room)
{
    bool is_tray = view_is_tray(view);
    int shortest = min_int(view->label_width, SHORTEST_CUT_LABEL);
    int longest = min_int(view->label_width, LONGEST_FITTED_LABEL);

    for (int width = longest; width >= shortest; width -= 1 + width / 12) {
        Scale scale;
        if (is_tray ? fit_tray(view, room, width, &scale) : fit_graph(view, room, width, &scale)) {
            scale.label_width = width;
            return scale;
        }
    }

    int width = min_int(view->label_width, LONGEST_SCROLLING_LABEL);
    Scale scale = is_tray ? scrolling_tray(view, width) : scrolling_graph(view, width);
    scale.label_width = width;
    return scale;
}
